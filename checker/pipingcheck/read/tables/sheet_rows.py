"""Records from the rows under a header."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import repeat
from operator import is_
from typing import Any

from pipingcheck.language import Listed, Wording, problems, reading
from pipingcheck.model import units
from pipingcheck.model.forms import as_text
from pipingcheck.model.places import Place, Question, Source
from pipingcheck.model.project import MODELS, Column, TableReading
from pipingcheck.model.quantity import is_absent, split_footnote
from pipingcheck.model.record import Record, key_of
from pipingcheck.read.sources.grid import Grid, column_letter
from pipingcheck.read.tables import corrected
from pipingcheck.read.tables.column_choice import choose_columns
from pipingcheck.read.tables.footnotes import Note, meanings_in, units_for
from pipingcheck.read.tables.headers import Header
from pipingcheck.read.tables.row_kinds import Body, sort_rows
from pipingcheck.read.tables.unit_columns import join_units
from pipingcheck.read.values.cells import make_record, stated_among
from pipingcheck.read.values.columns import ColumnReader
from pipingcheck.read.values.decimal_marks import proven_marks
from pipingcheck.read.values.doubts import Doubts
from pipingcheck.read.values.pairs import PAIRS
from pipingcheck.read.words import trade
from pipingcheck.read.words.header_patterns import FLUID_NAME, PUMPED_FLUID, SOURCE_COLUMNS
from pipingcheck.read.words.labels import TOLD, Match, Matcher
from pipingcheck.read.words.lexicon import ideas_in

Row = tuple[dict[str, Any], Source]
# A memo works these out, where a list or a data sheet would specify them.
_WORKED_OUT = {"inner_diameter": "stated.inner_diameter", "rated_head": "stated.head"}
_PROSE = ("remarks", "condition")  # they may say more than is read from them
_KEPT_FOR_LATER = (FLUID_NAME, "component", "phase", "span", "discharge_head", "losses", "design_life", *PUMPED_FLUID)
_KEPT_AS_CODES = ("schedule", "grade", "code")


@dataclass
class SheetRows:
    """Reads the table under one header."""

    doubts: Doubts
    grid: Grid
    header: Header
    matcher: Matcher
    decimal: str = ""
    notes: list[Note] = field(default_factory=list)
    is_memo: bool = False

    def __post_init__(self) -> None:
        self.grid.repeat_dittos(self.header.rows or range(self.header.bottom + 1, len(self.grid.rows)))
        join_units(self.grid, self.header)
        self.counts = corrected.count_headers(self.grid, self.header, self.matcher.table, self.doubts)
        self.told = corrected.told_columns(self.grid, self.header, self.counts, self.matcher, self.doubts)

    def records(self) -> list[Record]:
        rows, table = self.rows(), self.matcher.table
        rows = [row for row in rows if "id" in row[0] or not self.is_memo or table == "site"]  # a memo's subtotals
        for values, source in rows if "id" in MODELS[table].required else ():
            if type(values.get("id")) is not str:
                values["id"] = f"{source.sheet or source.file}:{source.line}"
                place = Place(source.file, source.line, None, source.sheet, source.spot)
                self.doubts.problem(problems.ROW_WITHOUT_ID(id=values["id"]), place)
        stated = stated_among([field for name in self.columns for field in PAIRS.get(name, (name,))])
        records = [make_record(table, values, source, stated) for values, source in rows]
        return records + (rest.records() if (rest := self.rest()) else [])

    def rest(self) -> "SheetRows | None":
        """The table goes on further down, under other columns."""
        header = self.body.next_header
        rest = replace(self, header=header) if header else None
        if rest and not rest.has_tags():
            rest.ask_for_tags()
            return None
        return rest

    @cached_property
    def matches(self) -> dict[int, Match]:
        chosen = choose_columns(self.grid, self.header, self.matcher, self.doubts, self.told)
        for column, match in chosen.items() if self.is_memo else ():
            is_specified = "rated" in ideas_in(self.header.texts[column])[0]
            worked_out = _WORKED_OUT.get(str(match.field))
            if worked_out and not is_specified and all(other.field != worked_out for other in chosen.values()):
                chosen[column] = match._replace(field=worked_out)
        by_field = {match.field: column for column, match in chosen.items()}
        is_normal = {name: self._is_normal(by_field.get(name)) for name in ("flow", "stated.velocity")}
        if "flow" in by_field and is_normal["stated.velocity"] and not is_normal["flow"]:
            del chosen[by_field["stated.velocity"]]  # it is of another flow than the one that is judged
        taken = {match.field for match in self.told.values()}
        chosen = {column: match for column, match in chosen.items() if match.field not in taken} | self.told
        return {column: match for column, match in sorted(chosen.items()) if match.field}

    def has_tags(self) -> bool:
        required = MODELS[self.matcher.table].required[:1]
        return (
            not required
            or required[0] in self.columns
            or (self.matcher.table, True) == ("lines", "sequence" in self.columns)
        )

    def ask_for_tags(self) -> None:
        """No row can be read until a column names it."""
        self.body = Body()
        self._report()
        self.ask_which_column(reading.WHICH_HAS_TAGS, MODELS[self.matcher.table].required[0])

    def ask_which_column(self, message: Wording, name: str) -> None:
        among = tuple(self.grid.place(self.header.top, column) for column in self.header.texts)
        self.doubts.ask(Question(message, among[0], "", field=name, among=among))

    def _is_normal(self, column: int | None) -> bool:
        return column is not None and not ideas_in(self.header.texts[column])[0].isdisjoint(("normal", "operating"))

    @cached_property
    def columns(self) -> dict[str, int]:
        return {str(match.field): column for column, match in self.matches.items()}

    @cached_property
    def body(self) -> Body:
        body = sort_rows(self.grid, self.header, self.matcher, self.columns)
        return corrected.resort_rows(self.grid, self.header, body, self.doubts)

    @cached_property
    def cells(self) -> list[tuple[Any, ...]]:
        """By column."""
        width = max(self.header.texts) + 1
        rows = [row if len(row := self.grid.rows[index]) >= width else row + [""] * width for index in self.body.data]
        return list(zip(*rows, strict=False)) or [()] * width

    def rows(self) -> list[Row]:
        """Each row's values, with where they stand."""
        parsed: dict[str, list[Any]] = {}
        origins: dict[str, int] = {}
        by_column = {column: self._read(name, column) for name, column in self.columns.items()}
        # A field's own column comes first; words in another column only fill its blanks.
        ordered = sorted(
            ((name, column, values) for column, fields in by_column.items() for name, values in fields.items()),
            key=lambda item: self.columns.get(item[0]) != item[1],
        )
        for name, column, values in ordered:
            if name == "ranges" and name in parsed:
                values = [(own or []) + (other or []) or None for own, other in zip(parsed[name], values, strict=True)]
            elif name in parsed:
                values = [other if own is None else own for own, other in zip(parsed[name], values, strict=True)]
            if name not in SOURCE_COLUMNS.get(self.matcher.table, ()) or name in _KEPT_FOR_LATER:
                parsed[name] = values
                origins.setdefault(name, column)
        origins = self.columns | origins
        self._complete(parsed, origins)
        unused = {
            column: text
            for column, text in self.header.texts.items()
            if column not in self.matches or self.matches[column].field in _PROSE
        }
        if unused:
            texts = ([as_text(cell) for cell in self.cells[column]] for column in unused)
            parsed["extra"] = [
                {name: text for name, text in zip(unused.values(), row, strict=True) if text}
                for row in zip(*texts, strict=True)
            ]
        self._report()
        with_blanks = [name for name, column in parsed.items() if any(map(is_, column, repeat(None)))]
        rows = list(map(dict, map(zip, repeat(tuple(parsed)), zip(*parsed.values(), strict=True))))
        for own in rows if with_blanks else ():
            for name in with_blanks:
                if own[name] is None:
                    del own[name]
        return list(zip(rows, self._sources(origins), strict=False))

    def _complete(self, parsed: dict[str, list[Any]], origins: dict[str, int]) -> None:
        """Where a kind of list adds what its rows leave unsaid."""

    def _sources(self, origins: dict[str, int]) -> list[Source]:
        grid, no_lines = self.grid, dict[str, int]()
        letters = {name: column_letter(column) for name, column in origins.items()}
        if grid.has_addresses:
            return [Source(grid.file, grid.row_number(row), grid.sheet, no_lines, letters) for row in self.body.data]
        sources = []
        for row in self.body.data:
            places = {name: grid.place(row, column) for name, column in origins.items()}
            tag = places.get("id") or grid.place(row, 0)
            own = letters | {"id": tag.column or "A"} if self.header.is_relaid else letters
            sources.append(Source(grid.file, tag.line, grid.sheet, no_lines, own, places, tag.spot))
        return sources

    def _read(self, name: str, column: int) -> dict[str, list[Any]]:
        grid, match, data, text = self.grid, self.matches[column], self.body.data, self.header.texts[column]
        spec, place = self.matcher.specs[name], grid.place(self.header.bottom, column)
        fields = ColumnReader(
            self.doubts, self.matcher.table, name, spec, text, place, match.unit, self._cells_of(name, column),
            lambda position: grid.place(data[position], column), self.decimal, lambda: self._marks,
            self.cells[self.columns["id"]] if "id" in self.columns else (),
            None if match.unit or not spec.form.kind else self._noted_unit(name, text),
            self.header.is_relaid, match.rank == TOLD,
        ).read()  # fmt: skip
        if match.odd_word:
            message = reading.LOOSE_HEADER(header=text, field=spec.label(name), word=match.odd_word)
            without = dict.fromkeys(grid.place(row, column) for row in data)
            key = ("headers", self.matcher.table, text)
            self.doubts.ask(Question(message, place, key_of(name), key, name, without))
        return fields

    @cached_property
    def _marks(self) -> dict[str, str]:
        kinds = {column: self.matcher.specs[name].form.kind for name, column in self.columns.items()}
        numeric = (set(self.cells[column]) for column, kind in kinds.items() if kind not in (None, units.SIZE))
        return proven_marks(set().union(*numeric))

    def _noted_unit(self, name: str, header: str) -> tuple[str, str] | None:
        """The unit that a note such as "Presiones en kPa" gives a column."""
        general = (noted for noted in units_for(self.notes, header, self.matcher.specs[name]) if not noted.services)
        return next(((noted.unit, noted.note.text[:80]) for noted in general), None)

    def _cells_of(self, name: str, column: int) -> Sequence[Any]:
        """As the notes explain them: an abbreviation by its legend, and a figure in the unit of the note it cites."""
        cells, spec, header = self.cells[column], self.matcher.specs[name], self.header.texts[column]
        if not spec.form.kind and name not in _KEPT_AS_CODES and trade.has_vocabulary(self.matcher.table, name):
            meanings = {cell: self._spelled_out(name, cell) for cell in set(cells)}
            return list(map(meanings.__getitem__, cells))
        noted = (
            {x.note.mark: x.unit for x in units_for(self.notes, header, spec) if x.note.mark} if spec.form.kind else {}
        )

        def with_its_unit(cell: Any) -> Any:
            figure, note = split_footnote(cell) if isinstance(cell, str) else ("", "")
            marks = [mark for mark in re.findall(r"\d+|\*+", unicodedata.normalize("NFKC", note)) if mark in noted]
            return f"{figure} {noted[marks[0]]}" if marks and figure[-1:].isdigit() else cell

        return list(map(with_its_unit, cells)) if noted else cells

    def _spelled_out(self, name: str, cell: Any) -> Any:
        is_a_code = isinstance(cell, str) and len(cell) < 6 and cell.isupper()
        meanings = meanings_in(self.notes, cell) if is_a_code else ()
        return next((text for text in meanings if trade.read_wording(self.matcher.table, name, text)), cell)

    def _lines(self, rows: Sequence[int]) -> tuple[int, ...]:
        """Their numbers on this sheet. A continuation's header is on another."""
        if self.grid.places is None:
            return tuple(map(self.grid.row_number, rows))
        places = map(self.grid.place, () if self.header.is_relaid else rows)
        return tuple(place.line or 0 for place in places if place.sheet == self.grid.sheet)

    def _report(self) -> None:
        grid, header, body, doubts = self.grid, self.header, self.body, self.doubts
        for row in body.overlong:
            doubts.problem(problems.TOO_MANY_FIELDS, grid.place(row))
        doubts.project.notices += body.notes
        understood = tuple(
            Column(
                place.column or "", text, match.field, match.unit, place, _example(self.cells[column]),
                self.counts[column], column in self.told,
            )
            for column, text in header.texts.items()
            for match, place in [(self.matches.get(column, Match(None)), grid.place(header.top, column))]
        )  # fmt: skip
        top, count = grid.place(header.top, min(header.texts)), len(body.data)
        doubts.project.readings.append(
            TableReading(
                self.matcher.table,
                grid.file,
                grid.sheet,
                top.line or 1,
                count,
                understood,
                tuple(body.skipped),
                top.spot,
                self._lines(range(header.top, header.bottom + 1)),
                self._lines(body.data),
            )
        )
        left_out = [
            row for row in body.texts if len(grid.rows[row]) - grid.rows[row].count("") > len(self.columns) / 2 + 2
        ]
        if len(left_out) > max(0.1 * count, 3):
            doubts.problem(reading.MANY_SKIPPED(count=len(left_out), read=count), grid.place(left_out[0]))
        if hidden := [row for row in body.data if row in grid.hidden_rows]:
            doubts.note(problems.HIDDEN_ROWS(rows=Listed(map(grid.row_number, hidden), most=12)), grid.place(hidden[0]))
        if grid.is_hidden:
            doubts.note(problems.HIDDEN_SHEET, Place(grid.file, sheet=grid.sheet))


def _example(cells: Sequence[Any]) -> str:
    return next((text for text in map(as_text, cells) if not is_absent(text)), "")[:40]
