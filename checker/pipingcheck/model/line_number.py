"""Line numbers such as 4"-1000-FW-0160-ATN0-N."""

from collections.abc import Callable, Collection, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from pipingcheck.language.patterns import regex
from pipingcheck.model.places import BadValue
from pipingcheck.model.quantity import LONGEST_VALUE, Notation, tidy
from pipingcheck.model.sizes import Size, readings

PARTS = ("size", "area", "fluid", "sequence", "class")
_MARK = r"""(?:["”“″]|''|’’|´´|\s?(?:in|mm|pulg)(?![a-z]))"""
_PIECE = regex(
    rf"""(?ix)
    [Øø]?(?:dn\s?\d{{1,4}}(?![\w.]) | (?:\d[ .\-]+)?\d/\d(?!\d){_MARK}? | \d{{1,4}}(?:[.,]\d{{1,3}})?{_MARK})
    | [^-_\s]+"""
)
_USUAL = regex(r'(?:(?:[0-9]{1,4}"|[0-9]++|[A-Za-z][A-Za-z0-9]*+)(?:-(?!\Z)|\Z))++')  # parted by dashes alone
_SEQUENCE = regex(r"\d+[A-Za-z]?")
_PLACEHOLDERS = frozenset({"HOLD", "TBD", "TBA", "TBC", *(mark * count for mark in "Xx?#" for count in range(2, 7))})
# By part: for each number, what its row and the legends allow that part to be.
Hints = Mapping[str, Sequence[Collection[object]]]


class LineNumber(NamedTuple):
    """A number's parts. `sizes` has two readings if a bare figure can be inches or millimetres."""

    sizes: tuple[Size, ...]
    parts: dict[str, str]


@lru_cache(maxsize=4096)
def sizes_of(piece: str) -> tuple[Size, ...]:
    """What a piece of a line number can be as a size. A figure with a leading zero is a sequence."""
    try:
        return () if piece[:1] == "0" and piece.isdigit() else tuple(readings(piece, Notation("in/mm")))
    except BadValue:
        return ()


def is_marked_size(piece: str) -> bool:
    return not piece.isdigit() and not piece.isalpha() and bool(sizes_of(piece))


def pieces_of(text: str) -> list[str]:
    if len(text) < LONGEST_VALUE and _USUAL.fullmatch(text):
        return text.split("-")
    return _PIECE.findall(text[:LONGEST_VALUE] if text.isascii() else tidy(text[:LONGEST_VALUE]))


def size_in_number(text: str) -> Size | None:
    """The size that a line number shows beyond doubt."""
    pieces = pieces_of(text)
    return next((sizes_of(piece)[0] for piece in pieces if is_marked_size(piece)), None) if len(pieces) > 2 else None


def in_order(pieces: list[str], order: tuple[str, ...]) -> LineNumber | None:
    parts = dict(zip(order, pieces))  # noqa: B905 - the keyword takes as long as the rest
    if not _PLACEHOLDERS.isdisjoint(pieces):
        parts = {part: piece for part, piece in parts.items() if piece not in _PLACEHOLDERS}
    if "size" not in order:
        return LineNumber((), parts) if len(pieces) >= len(order) else None
    return LineNumber(sizes, parts) if (sizes := sizes_of(parts.get("size", ""))) else None


def infer_order(numbers: Sequence[list[str]], hints: Hints) -> tuple[str, ...] | None:
    """The order of the parts of numbers that have equally many, or None if they are only tags."""
    columns = list(zip(*numbers, strict=True))
    order = ["other"] * len(columns)

    def take(part: str, share: Callable[[tuple[str, ...]], float], least: float = 0.5) -> None:
        """Give a part the free position that suits it best; of two that suit it equally, the first."""
        free = [position for position, name in enumerate(order) if name == "other"]
        best = max(free, key=lambda position: share(columns[position]), default=None)
        if part not in order and best is not None and share(columns[best]) > least:
            order[best] = part

    def among(test: Callable[[str], object]) -> Callable[[tuple[str, ...]], float]:
        def share(pieces: tuple[str, ...]) -> float:
            written = [piece for piece in pieces if piece not in _PLACEHOLDERS] or pieces
            return sum(map(bool, map(test, written))) / len(written)

        return share

    def agreeing(part: str) -> Callable[[tuple[str, ...]], float]:
        rows = hints.get(part) or [()] * len(numbers)
        return lambda pieces: (
            sum(
                not set(sizes_of(piece)).isdisjoint(known) if part == "size" else piece.casefold() in known
                for piece, known in zip(pieces, rows, strict=True)
            )
            / len(pieces)
        )

    take("size", among(is_marked_size))
    is_marked = "size" in order
    for part in ("fluid", "class", "area", "size"):
        take(part, agreeing(part), 0.4)
    if len(columns) < 3 or not (is_marked or len(columns) > 4 or (len(columns) > 3 and "fluid" in order)):
        return None
    if "size" not in order and order[0] == "other" and among(sizes_of)(columns[0]) > 0.9 and len(columns) > 4:
        order[0] = "size"
    take("fluid", among(lambda piece: piece.isalpha() and len(piece) > 1))
    # The sequence is the figure that varies most; in a very short list, the last one.
    counted = [at for at, name in enumerate(order) if name == "other" and among(_SEQUENCE.fullmatch)(columns[at]) > 0.5]
    if counted:
        order[max(counted, key=lambda at: (len(set(columns[at])) * (len(numbers) > 4), at))] = "sequence"
    take("area", among(str.isdigit))
    take("class", among(lambda piece: len(piece) > 1 and not piece.isdigit() and not piece.isalpha()))
    take("class", among(lambda piece: len(piece) > 1 and not piece.isdigit()))
    take("fluid", among(str.isalpha))
    take("area", among(lambda piece: any(map(str.isdigit, piece))))
    return tuple(order) if "fluid" in order and len(set(order) - {"other"}) > 2 else None


def parse_line_number(text: str, order: tuple[str, ...] | None = None) -> LineNumber | None:
    """The parts of a line number, or None if the text is only a tag. With no order given, its look decides."""
    pieces = pieces_of(text)
    order = order or infer_order([pieces], {})
    return in_order(pieces, order) if order else None
