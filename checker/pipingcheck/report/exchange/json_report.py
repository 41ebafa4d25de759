"""JSON with one finding to a line: quick to write, and kind to a diff of a saved baseline."""

import io
import json
from collections.abc import Callable, Iterator, Sequence
from itertools import repeat
from typing import Any

import orjson

from pipingcheck.engine.trail import Each

_ROWS_AT_ONCE = 32
_GAP = b"\0"  # JSON never holds one


def render(document: Any) -> str:
    return as_bytes(document).decode()


def as_bytes(document: Any) -> bytes:
    written = io.BytesIO()
    written.writelines(pieces(document))
    return written.getvalue()


def pieces(document: Any) -> Iterator[bytes]:
    """A large report's text need never be held whole."""
    yield from map(_in_ascii, _rows(document, b"") if isinstance(document, list) else _members(document, b"", True))
    yield b"\n"


def spread(calculation: dict[str, Any], count: int) -> list[dict[str, Any]]:
    """As `calculations.spread`, with each part written already: what the records share is encoded once."""
    cells: list[list[bytes]] = []
    numbers: dict[int, int] = {}

    def gap(each: Each) -> orjson.Fragment:
        if id(each) not in numbers:
            numbers[id(each)] = len(cells)
            cells.append(_each(each.values))
        return orjson.Fragment(b"%b%d%b" % (_GAP, numbers[id(each)], _GAP))

    made: list[dict[str, Any]] = [{} for _ in range(count)]
    for key, part in calculation.items():
        texts = _in_ascii(_encode(part, gap)).split(_GAP)
        by_piece = (cells[int(text)] if at % 2 else repeat(text, count) for at, text in enumerate(texts))
        for own, text in zip(made, map(b"".join, zip(*by_piece, strict=True)), strict=True):
            own[key] = orjson.Fragment(text)
    return made


def _in_ascii(piece: bytes) -> bytes:
    """ASCII survives a Windows shell's redirection. The other characters are few in kind: each kind goes at once."""
    if piece.isascii():
        return piece
    text = piece.decode()
    while True:
        try:
            return text.encode("ascii")
        except UnicodeEncodeError as error:
            text = text.replace(text[error.start], json.dumps(text[error.start])[1:-1])


def _encode(value: Any, default: Callable[[Any], Any] = float) -> bytes:
    try:
        return orjson.dumps(value, default)
    except TypeError:  # such as for a file's name that is not valid Unicode
        if isinstance(value, dict):
            members = (b"%b:%b" % (_encode(str(key)), _encode(item, default)) for key, item in value.items())
            return b"{%b}" % b",".join(members)
        if isinstance(value, list | tuple):
            return b"[%b]" % b",".join(_encode(item, default) for item in value)
        return json.dumps(value).encode()


def _each(values: Sequence[Any]) -> list[bytes]:
    """In one call, as orjson takes a large buffer for each."""
    with_gaps = [orjson.Fragment(_GAP)] * (2 * len(values) - 1)
    with_gaps[::2] = values
    return _in_ascii(_encode(with_gaps))[1:-1].split(b",%b," % _GAP)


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
