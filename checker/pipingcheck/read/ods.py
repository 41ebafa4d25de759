"""Surveys an .ods file's XML."""

import zipfile
from xml.parsers import expat

from pipingcheck.language import problems
from pipingcheck.model.places import Place
from pipingcheck.read.grid import BadCell, check_extent
from pipingcheck.read.survey import Survey

_CELLS = ("table:table-cell", "table:covered-table-cell")


class _Surveyor:
    def __init__(self, name: str) -> None:
        self.name = name
        self.surveys: dict[str, Survey] = {}
        self.sheet = ""
        self.row = self.repeats = self.column = self.widest = 0
        self.is_hidden = False

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag in _CELLS:
            self.cell(attributes)
        elif tag == "table:table-row":
            self.row += self.repeats
            self.repeats, self.column = int(attributes.get("table:number-rows-repeated", 1)), 0
            self.is_hidden = attributes.get("table:visibility", "visible") != "visible"
        elif tag == "table:table":
            self.sheet = attributes.get("table:name", "")
            self.surveys[self.sheet] = Survey()
            self.row = self.repeats = self.widest = 0

    def cell(self, attributes: dict[str, str]) -> None:
        left = self.column
        self.column += int(attributes.get("table:number-columns-repeated", 1))
        kind = attributes.get("office:value-type")
        if kind is None and "table:formula" not in attributes:
            return
        self.widest = max(self.widest, self.column)
        check_extent(self.row + self.repeats, self.widest, Place(self.name, sheet=self.sheet))
        found, rows = self.surveys[self.sheet], range(self.row, self.row + self.repeats)
        positions = ((row, column) for row in rows for column in range(left, self.column))
        if self.is_hidden:
            found.hidden_rows.update(rows)
        if attributes.get("calcext:value-type") == "error":
            found.bad |= dict.fromkeys(positions, BadCell(problems.ERROR_CELL(value="#")))
        elif kind is None:
            found.bad |= dict.fromkeys(positions, BadCell(problems.UNSAVED_FORMULA))
        elif kind == "percentage":
            found.percentages += positions
        down, across = (int(attributes.get(f"table:number-{way}-spanned", 1)) for way in ("rows", "columns"))
        if down > 1 or across > 1:
            found.merged.append((self.row, left, self.row + down - 1, left + across - 1))


def survey(archive: zipfile.ZipFile, name: str) -> dict[str, Survey]:
    with archive.open("content.xml") as stream:  # counting is quick, so a refusal is too
        rows = 0
        while chunk := stream.read(4_000_000):
            rows += chunk.count(b"</table:table-row>")
            check_extent(rows, 1, Place(name))
    surveyor = _Surveyor(name)
    parser = expat.ParserCreate()
    parser.StartElementHandler = surveyor.start
    with archive.open("content.xml") as stream:
        parser.ParseFile(stream)
    return surveyor.surveys
