"""A sheet or a CSV file as rows of cells."""

import datetime
from dataclasses import dataclass, field
from typing import Any

from pipingcheck.language import Phrase, problems
from pipingcheck.model.places import InputError, Place
from pipingcheck.read import files


@dataclass(frozen=True)
class BadCell:
    """An error value, or a formula with no saved result."""

    message: Phrase

    def __str__(self) -> str:
        return "#"


@dataclass
class Grid:
    """Rows and columns count from 0, at cell A1. A cell is text, a float, a date or a `BadCell`."""

    file: str
    sheet: str | None
    rows: list[list[Any]]
    merged: list[tuple[int, int, int, int]] = field(default_factory=list)  # top, left, bottom, right
    hidden_rows: set[int] = field(default_factory=set)
    is_hidden: bool = False
    line_numbers: list[int] | None = None  # where a CSV's rows start

    def row_number(self, row: int) -> int:
        return self.line_numbers[row] if self.line_numbers else row + 1

    def place(self, row: int, column: int | None = None) -> Place:
        return Place(self.file, self.row_number(row), None if column is None else column_letter(column), self.sheet)

    def put(self, row: int, column: int, value: Any) -> None:
        self.rows += [[] for _ in range(row + 1 - len(self.rows))]
        self.rows[row] += [""] * (column + 1 - len(self.rows[row]))
        self.rows[row][column] = value

    def get(self, row: int, column: int) -> Any:
        return self.rows[row][column] if row < len(self.rows) and column < len(self.rows[row]) else ""

    def fill_merged_down(self) -> None:
        """A value merged down several rows applies to each of them."""
        for top, left, bottom, _ in self.merged:
            if (value := self.get(top, left)) != "":
                for row in range(top + 1, min(bottom + 1, len(self.rows))):
                    self.put(row, left, value)


def column_letter(column: int) -> str:
    return (column_letter(column // 26 - 1) if column >= 26 else "") + chr(65 + column % 26)


def column_index(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(letters))) - 1


def as_cell(value: Any) -> Any:
    """A library's cell value in the few types that a grid holds."""
    if type(value) in (str, float) or isinstance(value, datetime.date):
        return value
    return float(value) if type(value) is int else str(value).lower()


def check_extent(rows: int, columns: int, place: Place) -> None:
    if rows > files.MAX_ROWS:
        raise InputError(problems.TOO_MANY_ROWS(limit=files.MAX_ROWS), place)
    if rows * columns > files.MAX_CELLS:
        raise InputError(problems.TOO_MANY_CELLS(limit=files.MAX_CELLS), place)
