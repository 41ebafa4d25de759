"""JSON with one finding to a line: quick to write, and kind to a diff of a saved baseline."""

import io
import json
from collections.abc import Iterator
from typing import Any

import orjson

_ROWS_AT_ONCE = 32


def render(document: Any) -> str:
    return as_bytes(document).decode()


def as_bytes(document: Any) -> bytes:
    """Piece by piece, as a large report's text would otherwise be held several times over."""
    pieces = _rows(document, b"") if isinstance(document, list) else _members(document, b"", is_top=True)
    written = io.BytesIO()
    written.writelines(map(_in_ascii, pieces))
    written.write(b"\n")
    return written.getvalue()


def _in_ascii(piece: bytes) -> bytes:
    """ASCII survives a Windows shell's redirection. The other characters are few in kind: each kind goes at once."""
    text = piece.decode()
    while True:
        try:
            return text.encode("ascii")
        except UnicodeEncodeError as error:
            character = text[error.start]
            text = text.replace(character, json.dumps(character)[1:-1])


def _encode(value: Any) -> bytes:
    try:
        return orjson.dumps(value, default=float)
    except TypeError:  # such as for a file's name that is not valid Unicode
        return json.dumps(value, allow_nan=False, separators=(",", ":")).encode()


def _rows(value: Any, indent: bytes) -> Iterator[bytes]:
    if isinstance(value, list) and value and isinstance(value[0], dict):
        for start in range(0, len(value), _ROWS_AT_ONCE):
            yield b"%b\n%b " % (b"," if start else b"[", indent)
            yield (b",\n%b " % indent).join(map(_encode, value[start : start + _ROWS_AT_ONCE]))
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
