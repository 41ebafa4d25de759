"""JSON with one finding to a line: quick to write, and kind to a diff of a saved baseline."""

import io
import json
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import orjson


def render(document: Any) -> str:
    return as_bytes(document).decode()


def as_bytes(document: Any) -> bytes:
    """Row by row, as a large report's text would otherwise be held several times over."""
    written = io.BytesIO()
    written.writelines(_rows(document, b"") if isinstance(document, list) else _members(document, b"", is_top=True))
    written.write(b"\n")
    return written.getvalue()


def _encode(value: Any) -> bytes:
    """In ASCII, which survives a Windows shell's redirection."""
    with suppress(TypeError):  # such as for a file's name that is not valid Unicode
        encoded = orjson.dumps(value, default=float)
        if encoded.isascii():
            return encoded
        # Python's escapes are JSON's, but for \xb0 and \U0001f600.
        escaped = encoded.decode().encode("ascii", "backslashreplace")
        if b"\\x" not in encoded and b"\\U" not in escaped:
            return escaped.replace(b"\\x", b"\\u00")
    return json.dumps(value, allow_nan=False, separators=(",", ":")).encode()


def _rows(value: Any, indent: bytes) -> Iterator[bytes]:
    if isinstance(value, list) and value and isinstance(value[0], dict):
        for position, item in enumerate(value):
            yield b"%b\n%b %b" % (b"," if position else b"[", indent, _encode(item))
        yield b"\n%b]" % indent
    elif isinstance(value, dict) and value and all(isinstance(item, dict | list) for item in value.values()):
        yield from _members(value, indent)
    else:
        yield _encode(value)


def _members(value: dict[str, Any], indent: bytes, is_top: bool = False) -> Iterator[bytes]:
    for position, (key, item) in enumerate(value.items()):
        yield b"%b\n%b %b: " % (b"," if position else b"{", indent, _encode(key))
        yield from _rows(item, indent + b" ") if is_top or isinstance(item, list) else [_encode(item)]
    yield b"\n%b}" % indent
