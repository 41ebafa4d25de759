"""Which sheets of a file hold which table."""

from dataclasses import dataclass, field
from pathlib import Path

from pipingcheck.language import problems
from pipingcheck.language.spelling import did_you_mean, plain
from pipingcheck.model.places import InputError, Place, Remark
from pipingcheck.model.project import TABLES, Project
from pipingcheck.model.record import Record, Spec, specs
from pipingcheck.read.grid import Grid
from pipingcheck.read.headers import SEARCHED_ROWS, Header, Match, Matcher, find_header
from pipingcheck.read.sheet_rows import SheetRows
from pipingcheck.read.vocabulary import table_named
from pipingcheck.read.workbooks import read_grids


@dataclass
class Options:
    """What a project says about one table file."""

    sheets: tuple[str, ...] = ()
    columns: dict[str, Match] = field(default_factory=dict)
    decimal: str = ""


class TableFiles:
    """Opens each file once, however many tables it holds."""

    def __init__(self, project: Project) -> None:
        self.project = project
        self.grids: dict[str, list[Grid]] = {}
        self.used: set[int] = set()

    def specs(self, table: str) -> dict[str, Spec]:
        return specs(TABLES[table]) | self.project.extra_fields.get(table, {})

    def open(self, path: Path, name: str) -> list[Grid]:
        if name not in self.grids:
            self.project.files[name] = path
            self.grids[name] = read_grids(path, name)
        return self.grids[name]

    def read(self, table: str, path: Path, name: str, options: Options) -> list[Record]:
        grids = self.open(path, name)
        matcher = Matcher(table, self.specs(table), options.columns)
        found = []
        for grid in self._candidates(table, grids, options):
            header = find_header(grid, matcher)
            is_chosen = options.sheets or len(grids) == 1 or table_named(grid.sheet or "") == table
            if header and (is_chosen or self._best_table(grid, header, table) == table):
                found.append((grid, header))
        if not found:
            raise self._no_header(table, name)
        headers = {plain(text) or text for _, header in found for text in header.texts.values()}
        for absent in sorted(set(options.columns) - headers):
            self.project.notices.append(Remark(problems.MAPPED_COLUMN_ABSENT(header=absent), Place(name)))
        return [row for grid, header in found for row in self._rows(grid, header, matcher, options.decimal)]

    def read_all(self, path: Path, name: str) -> None:
        """A file with no project: each sheet is the table that its name or its header says."""
        for grid in self.open(path, name):
            table = table_named(grid.sheet or "") or "lines"
            matcher = Matcher(table, self.specs(table))
            header = find_header(grid, matcher)
            if (
                header
                and not table_named(grid.sheet or "")
                and (best := self._best_table(grid, header, table)) != table
            ):
                matcher = Matcher(best, self.specs(best))
                header = find_header(grid, matcher)
            if header:
                self.project.tables.setdefault(matcher.table, []).extend(self._rows(grid, header, matcher, ""))
        if "lines" not in self.project.tables:
            raise self._no_header("lines", name)

    def note_unread_sheets(self) -> None:
        for grids in self.grids.values():
            for grid in grids:
                if id(grid) not in self.used and grid.sheet and not grid.is_hidden and any(map(any, grid.rows)):
                    self.project.notices.append(Remark(problems.SKIPPED_SHEET, Place(grid.file, sheet=grid.sheet)))

    def _rows(self, grid: Grid, header: Header, matcher: Matcher, decimal: str) -> list[Record]:
        self.used.add(id(grid))
        return SheetRows(self.project, grid, header, matcher, decimal).records()

    def _candidates(self, table: str, grids: list[Grid], options: Options) -> list[Grid]:
        if len(grids) == 1 and not options.sheets:
            return grids
        by_name = {plain(grid.sheet or ""): grid for grid in grids}
        for sheet in options.sheets:
            if plain(sheet) not in by_name:
                hint = did_you_mean(sheet, [grid.sheet or "" for grid in grids])
                raise InputError(problems.NO_SUCH_SHEET(sheet=sheet, hint=hint), Place(grids[0].file))
        chosen = [by_name[plain(sheet)] for sheet in options.sheets]
        return chosen or [grid for grid in grids if table_named(grid.sheet or "") in (table, None)]

    def _best_table(self, grid: Grid, header: Header, table: str) -> str:
        """A valve list has a tag, a line and a size too; the table that explains most columns wins."""
        if len(header.matches) == len(header.texts) and len(header.fields) == len(header.matches):
            return table
        scores = {table: header.score + 0.01}
        for other in ("lines", "valves", "pumps", "supports"):
            if other != table and (rival := find_header(grid, Matcher(other, self.specs(other)), header.top, 1)):
                scores[other] = rival.score
        return max(scores, key=scores.__getitem__)

    @staticmethod
    def _no_header(table: str, name: str) -> InputError:
        example = "N° Línea" if table == "lines" else TABLES[table].required[0]
        return InputError(problems.NO_HEADER(table=table, rows=SEARCHED_ROWS, example=example), Place(name, 1))
