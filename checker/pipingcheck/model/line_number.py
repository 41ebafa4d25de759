"""Line numbers such as 4"-1000-FW-0160-ATN0-N."""

import re
from functools import lru_cache
from typing import NamedTuple

from pipingcheck.model.places import BadValue
from pipingcheck.model.quantity import LONGEST_VALUE, Notation, tidy
from pipingcheck.model.sizes import Size, readings

PARTS = ("size", "area", "fluid", "sequence", "class")
_SIZE = re.compile(
    r"""(?ix)(?<![^-\s_])
    (?:dn\s?\d{1,4} | (?:\d[ .\-]+)?\d/\d | \d{1,4}(?:[.,]\d{1,3})?)
    \s?(?:["”“″]|''|’’|´´|in|mm)?(?=\s?[-_]|$)"""
)
_SEPARATOR = re.compile(r"\s?[-_]\s?")


class LineNumber(NamedTuple):
    """A number's parts. `sizes` has two readings if a bare figure can be inches or millimetres."""

    sizes: tuple[Size, ...]
    parts: dict[str, str]


@lru_cache(maxsize=512)
def _sizes(text: str) -> tuple[Size, ...]:
    try:
        return tuple(readings(text, Notation("in/mm")))
    except BadValue:
        return ()


def parse_line_number(text: str, order: tuple[str, ...] | None = None) -> LineNumber | None:
    """The parts of a line number, or None if the text is only a tag.

    With no order given, the size comes first, and area and fluid stand either way round.
    """
    text = text[:LONGEST_VALUE] if text.isascii() else tidy(text[:LONGEST_VALUE])
    position = order.index("size") if order and "size" in order else 0
    if order and "size" not in order:
        pieces = _SEPARATOR.split(text)
        return LineNumber((), dict(zip(order, pieces, strict=False))) if len(pieces) >= len(order) else None
    *before, rest = _SEPARATOR.split(text, position) if position else [text]
    size = _SIZE.match(rest.lstrip("Øø"))
    if size is None or not (sizes := _sizes(size[0])):
        return None
    pieces = [*before, size[0], *filter(None, _SEPARATOR.split(rest.lstrip("Øø")[size.end() :].strip()))]
    if order is None:
        is_marked = not size[0].strip().isdigit()
        if len(pieces) < (3 if is_marked else 5) or pieces[1][0].isalpha() == pieces[2][0].isalpha():
            return None
        fluid_first = pieces[1][0].isalpha()
        if fluid_first and len(pieces) > 3 and pieces[3][0].isalpha():
            order = ("size", "fluid", "sequence", "class")
        else:
            order = ("size", "fluid", "area", "sequence", "class") if fluid_first else PARTS
    return LineNumber(sizes, dict(zip(order, pieces, strict=False)))
