"""JSON with one finding to a line: quick to write, and kind to a diff of a saved baseline."""

import codecs
import io
import json
from collections.abc import Iterator
from typing import Any

import orjson


def _escaped(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return json.encoder.encode_basestring_ascii(error.object[error.start : error.end])[1:-1], error.end


codecs.register_error("json_escapes", _escaped)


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
    try:
        encoded = orjson.dumps(value, default=float)
    except TypeError:  # such as a file's name that is not valid Unicode
        return json.dumps(value, allow_nan=False, separators=(",", ":")).encode()
    return encoded if encoded.isascii() else encoded.decode().encode("ascii", "json_escapes")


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
