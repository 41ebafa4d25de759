"""Looking a case up in a table, and being honest about the table's gaps."""

import math
from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import cache, lru_cache, partial
from typing import TypeVar

from pipingcheck.engine.checks import (
    BROKEN,
    MET,
    NOT_APPLICABLE,
    OPEN,
    Check,
    attempt,
    for_a_person,
    reaches,
    undecided,
)
from pipingcheck.language import notes
from pipingcheck.model.sizes import Size
from pipingcheck.model.units import Amount, Kind
from pipingcheck.model.unknown import Unknown

Cell = TypeVar("Cell")


@cache
def span_of(key: str) -> tuple[float, float]:
    """A row's key as its two ends: `4`, `1 1/2..6`, `20..` or `..12`."""
    low, dots, high = key.partition("..")
    ends = [sum(map(Fraction, end.split())) if end.strip() else None for end in (low, high if dots else low)]
    return -math.inf if ends[0] is None else float(ends[0]), math.inf if ends[1] is None else float(ends[1])


@lru_cache(maxsize=4096)
def _row_holding(rows: tuple[str, ...], position: float) -> str | None:
    """Thousands of supports and valves ask for the same few sizes."""
    return next((row for row in sorted(rows, key=span_of) if _holds(row, position)), None)


def _holds(row: str, position: float) -> bool:
    low, high = span_of(row)
    return reaches(position, low) and reaches(-position, -high)


def by_row(
    table: Mapping[str, Cell], key: float, judge: Callable[[Cell], Check], kind: Kind | None = None, stricter: int = 0
) -> Check:
    """Judge by the row that holds `key`, which the table writes in the unit of `kind`.

    Between two rows there is a verdict only if both give it. Otherwise, and past the table's ends,
    the case goes to a person. Either way the finding says that the table has no row. If the table grows
    `stricter` towards its end (1) or its start (−1), what breaks the last row that way is a breach past it too.
    With the key unknown, only what breaks every row of a table that has no last size is one.
    """
    if type(key) is Unknown:  # type: ignore[comparison-overlap]
        return _in_any_row(table, judge) & undecided(key)
    position = kind.display(key) if kind else key
    if type(position) in (float, Size) and (row := _row_holding(tuple(table), position)) is not None:
        return judge(table[row])
    rows = sorted(table, key=span_of)
    for row in rows:
        if _holds(row, position):
            return judge(table[row])
    shown = Amount(key, kind) if kind else key
    before = [row for row in rows if span_of(row)[1] < position]
    if not before or len(before) == len(rows):
        nearest = judge(table[rows[-1 if before else 0]]) if stricter == (1 if before else -1) else for_a_person()
        return (nearest if nearest.state is BROKEN else for_a_person()).noting(notes.NO_ROW(key=shown))
    lower, upper = judge(table[before[-1]]), judge(table[rows[len(before)]])
    if OPEN in (lower.state, upper.state):
        return lower if lower.state is OPEN else upper
    if lower.state is upper.state and lower.state in (MET, BROKEN) and lower.side == upper.side:
        return lower.noting(notes.BETWEEN_ROWS(key=shown))
    return for_a_person(notes.NO_ROW(key=shown))


def _in_any_row(table: Mapping[str, Cell], judge: Callable[[Cell], Check]) -> Check:
    """The mildest breach, if there is one whatever the row."""
    is_endless = any(row.endswith("..") for row in table)
    checks = [attempt(partial(judge, cell)) for cell in table.values() if is_endless]
    if {check.side for check in checks} not in ({-1}, {1}):
        return NOT_APPLICABLE
    return max(checks, key=lambda check: check.side * check.limit)
