"""Records from a grid. Each column is parsed once for each distinct value."""

from dataclasses import dataclass
from types import NoneType
from typing import Any

from pipingcheck.language import Listed, Wording, problems
from pipingcheck.model import units
from pipingcheck.model.forms import as_text
from pipingcheck.model.line_number import parse_line_number
from pipingcheck.model.places import BadValue, Place, Remark, Source
from pipingcheck.model.project import TABLES, Column, Project, TableReading
from pipingcheck.model.quantity import Notation, split_footnote
from pipingcheck.model.record import Record
from pipingcheck.model.sizes import Size, readings
from pipingcheck.model.unknown import Unknown
from pipingcheck.read.cells import decimal_marks, field_problem, make_record, read_cell, stated_among
from pipingcheck.read.grid import Grid, column_letter
from pipingcheck.read.headers import Header, Match, Matcher
from pipingcheck.read.row_kinds import sort_rows
from pipingcheck.read.vocabulary import header_key

# A "Servicio" column beside a "Fluido" column describes the fluid.
FLUID_NAME = "fluid_name"


@dataclass
class SheetRows:
    """Reads the table under one header."""

    project: Project
    grid: Grid
    header: Header
    matcher: Matcher
    decimal: str = ""

    def records(self) -> list[Record]:
        grid, table = self.grid, self.matcher.table
        columns = self._settle_columns()
        body = sort_rows(grid, self.header, self.matcher, columns)
        self.project.problems += [Remark(problems.TOO_MANY_FIELDS, grid.place(row)) for row in body.overlong]
        width = max(self.header.texts) + 1
        rows = [row if len(row := grid.rows[index]) >= width else row + [""] * width for index in body.data]
        by_column = list(zip(*rows, strict=False)) or [()] * width
        cells = {name: by_column[column] for name, column in columns.items()}
        marks = {name: decimal_marks(set(cells[name])) for name in cells if self._is_numeric(name)}
        everywhere = set().union(*marks.values())
        parsed = {}
        for name, column in columns.items():
            proven = marks.get(name) or everywhere
            decimal = self.decimal or (next(iter(proven)) if len(proven) == 1 else "")
            parsed[name] = self._parse_column(name, column, body.data, cells, decimal)
        unused = {column: text for column, text in self.header.texts.items() if column not in columns.values()}
        if unused:
            parsed["extra"] = [{text: as_text(row[c]) for c, text in unused.items() if row[c] != ""} for row in rows]
        described = self._fluid_name_column(columns)
        if described is not None:
            parsed[FLUID_NAME] = [as_text(row[described]) or None for row in rows]
        letters = {name: column_letter(column) for name, column in columns.items()}
        stated, no_lines, needs_id = stated_among(columns), dict[str, int](), "id" in TABLES[table].required
        with_blanks = [name for name, column in parsed.items() if NoneType in map(type, column)]
        records = []
        for index, found in zip(body.data, zip(*parsed.values(), strict=True), strict=False):
            values = dict(zip(parsed, found, strict=False))
            for name in with_blanks:
                if values[name] is None:
                    del values[name]
            if needs_id and type(values.get("id")) is not str:
                self._name_after_row(values, index)
            source = Source(grid.file, grid.row_number(index), grid.sheet, no_lines, letters)
            records.append(make_record(table, values, source, stated))
        self._report(columns, described, body.data, body.skipped)
        if body.next_header:
            records += SheetRows(self.project, grid, body.next_header, self.matcher, self.decimal).records()
        return records

    def _problem(self, message: Wording, row: int, column: int | None) -> None:
        self.project.problems.append(Remark(message, self.grid.place(row, column)))

    def _is_numeric(self, name: str) -> bool:
        return self.matcher.specs[name].form.kind not in (None, units.SIZE)

    def _settle_columns(self) -> dict[str, int]:
        """One column for each field. Two that could be one field are a question, not a guess."""
        claims: dict[str, list[int]] = {}
        for column, match in self.header.matches.items():
            if match.field:
                claims.setdefault(match.field, []).append(column)
        settled = {}
        for name, rivals in claims.items():
            rivals = [column for column in rivals if not self.header.matches[column].is_weak] or rivals
            label, match = self.matcher.specs[name].label(name), self.header.matches[rivals[0]]
            if len(rivals) > 1:
                named = Listed(f"{column_letter(column)} '{self.header.texts[column]}'" for column in rivals)
                self._problem(problems.TWO_COLUMNS(columns=named, field=label), self.header.bottom, rivals[1])
            elif match.unit_is_wrong:
                message = problems.COLUMN_WRONG_UNIT(
                    header=self.header.texts[rivals[0]], unit=match.unit, field=label, example=self._example(name)
                )
                self._problem(message, self.header.bottom, rivals[0])
            if name in TABLES[self.matcher.table].required or not (len(rivals) > 1 or match.unit_is_wrong):
                settled[name] = rivals[0]
        return settled

    def _example(self, name: str) -> str:
        kind = self.matcher.specs[name].form.kind
        return kind.shown if kind else ""

    def _fluid_name_column(self, columns: dict[str, int]) -> int | None:
        names = {header_key(text) for text in ("service", "fluid name", "nombre fluido", "descripcion fluido")}
        unused = (c for c in self.header.texts if c not in columns.values() and not self._is_ignored(c))
        found = (column for column in unused if header_key(self.header.texts[column]) in names)
        return next(found, None) if self.matcher.table == "lines" else None

    def _is_ignored(self, column: int) -> bool:
        return self.header.matches.get(column, Match("")).field is None

    def _parse_column(
        self, name: str, column: int, rows: list[int], cells: dict[str, tuple[Any, ...]], decimal: str
    ) -> list[Any]:
        spec = self.matcher.specs[name]
        notation = Notation(self.header.matches[column].unit, decimal)
        by_cell = {raw: read_cell(raw, name, spec, notation) for raw in set(cells[name])}
        values = list(map(by_cell.__getitem__, cells[name]))
        if spec.form.kind:
            self._note_footnotes(column, rows, cells[name], by_cell)
        bad = [value for value in by_cell.values() if isinstance(value, BadValue)]
        if not bad:
            return values
        unitless = [error for error in bad if error.message.en == problems.NO_UNIT.en]
        if unitless and not any(isinstance(value, float) and value for value in by_cell.values()):
            message = problems.COLUMN_NEEDS_UNIT(header=self.header.texts[column], example=self._example(name))
            self._problem(message, self.header.bottom, column)
        else:
            unitless = []
        told = set(map(id, unitless))
        for position, value in enumerate(values):
            if isinstance(value, BadValue):
                if value.message.en == problems.INCHES_OR_MILLIMETRES.en:
                    line = as_text(cells["id"][position]) if "id" in cells else ""
                    if size := self._settle_size(cells[name][position], notation, line, by_cell):
                        values[position] = size
                        continue
                if id(value) not in told:
                    self._problem(field_problem(name, spec, value), rows[position], column)
                values[position] = Unknown(f"{self.matcher.table}.{name}")
        return values

    @staticmethod
    def _settle_size(raw: Any, notation: Notation, line: str, by_cell: dict[Any, Any]) -> Size | None:
        """20 can be inches or millimetres: the line's number may say, or the rest of a DN column."""
        candidates = readings(raw, notation)
        number = parse_line_number(line)
        if number and len(number.sizes) == 1:
            return next((size for size in candidates if size == number.sizes[0]), None)
        is_metric = {size.millimetres is not None for size in by_cell.values() if isinstance(size, Size)}
        return candidates[is_metric.pop()] if notation.unit == "in/dn" and len(is_metric) == 1 else None

    def _note_footnotes(self, column: int, rows: list[int], cells: tuple[Any, ...], by_cell: dict[Any, Any]) -> None:
        noted = {
            raw: note
            for raw, value in by_cell.items()
            if isinstance(raw, str) and raw.rstrip()[-1:] in (")", "*") and isinstance(value, float)
            if (note := split_footnote(raw.strip())[1])
        }
        for row, raw in zip(rows, cells, strict=True) if noted else ():
            if raw in noted:
                message = problems.FOOTNOTE(value=raw, note=noted[raw])
                self.project.notices.append(Remark(message, self.grid.place(row, column)))

    def _name_after_row(self, values: dict[str, Any], row: int) -> None:
        values["id"] = f"{self.grid.sheet or self.grid.file}:{self.grid.row_number(row)}"
        self._problem(problems.ROW_WITHOUT_ID(id=values["id"]), row, None)

    def _report(self, columns: dict[str, int], described: int | None, data: list[int], skipped: list[Remark]) -> None:
        grid, header = self.grid, self.header
        fields = {column: name for name, column in columns.items()} | {described: FLUID_NAME}
        understood = tuple(
            Column(column_letter(c), text, fields.get(c), header.matches[c].unit if c in columns.values() else "")
            for c, text in header.texts.items()
        )
        top = grid.row_number(header.top)
        self.project.readings.append(
            TableReading(self.matcher.table, grid.file, grid.sheet, top, len(data), understood, tuple(skipped))
        )
        if hidden := [row for row in data if row in grid.hidden_rows]:
            message = problems.HIDDEN_ROWS(rows=Listed(map(grid.row_number, hidden), most=12))
            self.project.notices.append(Remark(message, grid.place(hidden[0])))
        if grid.is_hidden:
            self.project.notices.append(Remark(problems.HIDDEN_SHEET, Place(grid.file, sheet=grid.sheet)))
