"""Parting a document into its tables: lists, turned lists, class sheets and forms."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby

from pipingcheck.model.forms import as_text
from pipingcheck.model.places import Place
from pipingcheck.read.sources.grid import Grid
from pipingcheck.read.tables import prose, table_kinds
from pipingcheck.read.tables.class_sheets import Block, class_code, code_in, find_blocks, names_a_class
from pipingcheck.read.tables.forms import filled, is_a_figure, labels_of
from pipingcheck.read.tables.headers import SEARCHED_ROWS, Header, find_header
from pipingcheck.read.tables.relaid import Label, as_a_list, continued
from pipingcheck.read.tables.subjects import NAME_IN, forms_in
from pipingcheck.read.tables.table_kinds import OF_A_FLUID, OF_A_PUMP, best_list, has_several_codes, tags_under
from pipingcheck.read.tables.title_block import TitleBlock
from pipingcheck.read.tables.turned import labels_down, subjects_across
from pipingcheck.read.words.labels import Matcher
from pipingcheck.read.words.vocabulary import fluid_in, table_named

_MOST_LOOSE_ROWS = 20_000  # more are a list that is not understood, not forms
_HEADER_WITHIN = 8  # rows of a drawn table's start
# A form or a turned list is of a table if it has this many fields, and one of these.
_TELLING: dict[str, tuple[int, set[str] | None]] = {
    "lines": (3, None), "pumps": (3, OF_A_PUMP), "fluids": (2, OF_A_FLUID), "classes": (3, None), "site": (1, None),
}  # fmt: skip


@dataclass(eq=False)
class Section:
    """One table: some rows under a header, or blocks of classes. `grid` is `source`, or that laid out as a list."""

    grid: Grid
    table: str
    header: Header | None
    source: Grid
    titles: list[str] = field(default_factory=list)
    blocks: list[Block] = field(default_factory=list)
    title_block: TitleBlock = field(default_factory=dict)
    is_memo: bool = False

    @property
    def place(self) -> Place:
        if self.header is None:
            return self.grid.place(self.blocks[0].code.row)
        return self.grid.place(self.header.top, min(self.header.texts))


@dataclass
class Parts:
    sections: list[Section] = field(default_factory=list)
    unused: list[Sequence[int]] = field(default_factory=list)  # the rows of each table that is none of them


def find_parts(grid: Grid, matcher_for: Callable[[str], Matcher]) -> Parts:
    scan = _Scan(grid, matcher_for, minds_classes=True)
    parts = scan.parts()
    is_misled = scan.has_refused and not any(section.blocks for section in parts.sections)
    return _Scan(grid, matcher_for, minds_classes=False).parts() if is_misled else parts


def _stretches(grid: Grid) -> list[range]:
    """Each table that the format tells, or else each run of rows of several cells; and each other row by itself."""
    ends = {table.start: table.stop for table in grid.tables}
    found, row = [], 0
    while row < len(grid.rows):
        end = ends.get(row, row + 1)
        goes_on = not grid.spots and _is_wide(grid, row)
        while goes_on and end < len(grid.rows) and _is_wide(grid, end):
            end += 1
        found.append(range(row, end))
        row = end
    return found


def _is_wide(grid: Grid, row: int) -> bool:
    return len(grid.rows[row]) - grid.rows[row].count("") > 1


class _Scan:
    """Goes down a grid. What is in no list is left for the class sheets and the forms."""

    def __init__(self, grid: Grid, matcher_for: Callable[[str], Matcher], minds_classes: bool) -> None:
        self.grid, self.matcher_for = grid, matcher_for
        self.is_memo = table_kinds.is_a_memo(grid)
        self.minds_classes = minds_classes and not self.is_memo
        self.is_in_a_class = self.has_refused = False
        self.sections: list[Section] = []
        self.body: list[int] | None = None  # of the list that may go on
        self.loose: list[int] = []
        self.turned: dict[tuple[str, ...], tuple[Section, list[Label]]] = {}  # which may go on overleaf
        self.since = 0  # the row after the last list's

    def parts(self) -> Parts:
        stretches, taken = _stretches(self.grid), 0
        for position, rows in enumerate(stretches):
            if rows.start < taken:
                continue
            if not any(_is_wide(self.grid, row) for row in rows):
                self._leave(rows)
                self._add_to_list(rows)
            elif not self._goes_on(rows) and not self._list(rows):
                taken = self._turned(stretches[position:])
                self._leave(() if taken else rows)
        for section in self.sections:
            if section.header and not section.header.is_relaid and self.grid.tables:  # less the text after its end
                body = list(section.header.rows or ())
                section.header.rows = body[
                    : 1 + max((at for at, row in enumerate(body) if _is_wide(self.grid, row)), default=0)
                ]
        return self._with_forms(stretches)

    def _leave(self, rows: Sequence[int]) -> None:
        self.loose += rows
        if self.minds_classes and len(self.loose) < _MOST_LOOSE_ROWS:
            self.is_in_a_class |= any(code_in(self.grid, row, self.matcher_for("classes")) for row in rows)

    def _add_to_list(self, rows: Sequence[int]) -> None:
        if self.body is not None:
            self.body += rows
            self.since = rows[-1] + 1 if _is_wide(self.grid, rows[-1]) else self.since

    def _is_a_form(self, rows: Sequence[int]) -> bool:
        """Whether its rows start with labels."""
        cells = (
            (cell.cell for cell in filled(self.grid, row) if as_text(cell.cell).strip("0123456789."))
            for row in rows[:10]
        )
        firsts = [as_text(text) for row in cells for text in [next(row, "")] if text]
        matchers = [self.matcher_for(table) for table in _TELLING]
        labels = {text for text in firsts if any(matcher.is_a_label(text) for matcher in matchers)}
        return len(labels) >= max(0.4 * len(firsts), min(2, len(rows)))

    def _goes_on(self, rows: range) -> bool:
        """Takes them if they are more of the last list: after a gap, a title, or a page's foot and head."""
        grid, last = self.grid, self.sections[-1] if self.sections else None
        if self.body is None or last is None or last.header is None:
            return False
        header, first = last.header, grid.rows[rows.start]
        if grid.tables and len(first) != len(grid.rows[header.bottom]):
            return False
        repeated = [row for row in rows[:_HEADER_WITHIN] if grid.rows[row] == grid.rows[header.top]]
        if not repeated:
            is_wordy = all(isinstance(cell, str) and not cell[:1].isdigit() for cell in first)
            other = is_wordy and best_list(
                grid, self.matcher_for, self.since, rows[:1], range(rows.start, len(grid.rows))
            )
            if other and (other[0] != last.table or grid.tables or self.is_memo):
                return False
            if (grid.tables or self.is_memo) and (self._is_a_form(rows) or not self._has_tags_like(last, rows)):
                return False
        self._add_to_list(range(repeated[0], rows.stop) if repeated and grid.tables else rows)
        return True

    def _has_tags_like(self, section: Section, rows: range) -> bool:
        assert section.header is not None
        columns = [column for column, match in section.header.matches.items() if match.field == "id"]
        known = {tag.count("-") for tag in tags_under(self.grid, section.header)}
        texts = [text for row in rows for column in columns if (text := as_text(self.grid.get(row, column)))]
        alike = [text for text in texts if text.count("-") in known and len(text.split()) < 4]
        return not known or 2 * len(alike) > len(texts) or (section.table == "classes" and not texts)

    def _list(self, rows: range) -> bool:
        grid = self.grid
        tops = rows[:_HEADER_WITHIN] if grid.tables else rows[:SEARCHED_ROWS]
        if not grid.tables and rows.start > SEARCHED_ROWS and not self.is_memo and not self.is_in_a_class:
            tops = rows[:1]
        below = range(rows.start, rows.stop if self.is_memo and len(rows) > 2 else len(grid.rows))
        named = None if self.sections else table_named(grid.sheet or "")
        header = find_header(grid, self.matcher_for(named), tops.start, len(tops), rows=below) if named else None
        is_as_named = named and header and named != "classes"
        found = (named, header) if is_as_named else best_list(grid, self.matcher_for, self.since, tops, below)
        if not found or not found[0] or not found[1]:
            return False
        table, header = found[0], found[1]
        body = range(header.bottom + 1, max(rows.stop, header.bottom + 1))
        if self._is_of_a_form(table, header, body) or (self.is_memo and table_kinds.is_of_a_transient(grid, header)):
            return False
        if self.is_in_a_class and not self._ends_a_class(table, header):
            self.has_refused = True
            return False
        self.loose += range(rows.start, header.top)
        titles = table_kinds.titles(grid, self.since, header.top)
        self.sections.append(Section(grid, table, header, grid, titles, is_memo=self.is_memo))
        self.body = header.rows = list(body)
        self.is_in_a_class, self.since = False, body.stop
        return True

    def _is_of_a_form(self, table: str, header: Header, body: range) -> bool:
        """`Tag | P-101 | Service | Water` has a header's words too."""
        tags = [text for text in header.texts.values() if any(name_in(text) for name_in in list(NAME_IN.values())[:2])]
        if table == "classes" and code_in(self.grid, header.top, self.matcher_for(table)):
            return True
        if table == "classes":
            return not has_several_codes(self.grid, header) and self._is_a_form(body) and len(body) > 1
        return bool(tags) or (len(body) > 1 and not header.is_all_understood and self._is_a_form(body))

    def _ends_a_class(self, table: str, header: Header) -> bool:
        """A class sheet has tables of its own, of pipes and of valves."""
        if table == "classes":
            is_headed = any(names_a_class(text, self.matcher_for(table)) for text in header.texts.values())
            return is_headed and header.score > 3 and has_several_codes(self.grid, header)
        return header.score > 3 and (table in ("lines", "pumps") or "line" in header.fields)

    def _turned(self, stretches: list[range]) -> int:
        """The row after a turned list that starts here, or 0."""
        grid, rows = self.grid, stretches[0]
        classes = self.matcher_for("classes")
        for table, name_in in (NAME_IN | {"classes": lambda text: class_code(text, classes)}).items():
            subjects = subjects_across(grid, rows, name_in)
            is_a_form = len(subjects) == 1 and table != "pumps" and not self.is_memo  # `Fluido | - | Agua`
            if (
                not subjects
                or is_a_form
                or (table == "classes" and not names_a_class(as_text(filled(grid, subjects[0].row)[0].cell), classes))
            ):
                continue
            whole = range(rows.start, self._end_of_turned(stretches, name_in))
            labels = [Label("id", "", subjects), *labels_down(grid, whole, subjects)]
            key = (table, *(subject.cell for subject in subjects))
            earlier, above = (None if self.is_memo else self.turned.get(key)) or (None, labels[:1])
            labels = [*above, *labels[1:]]
            if section := self._relaid(table, labels):
                self.sections = [other for other in self.sections if other is not earlier]
                self.sections.append(section)
                self.turned[key] = section, labels
                self.body, self.since = None, whole.stop
                return whole.stop
        return 0

    def _end_of_turned(self, stretches: list[range], name_in: Callable[[str], str | None]) -> int:
        """Headings may part its rows."""
        grid, end = self.grid, stretches[0].stop
        for rows in stretches[1:]:
            if not any(_is_wide(grid, row) for row in rows):
                if rows.start > end + 1:
                    break
                continue
            is_alike = len(grid.rows[rows.start]) == len(grid.rows[end - 1])
            has_a_head = not any(is_a_figure(cell.cell) for row in rows[:3] for cell in filled(grid, row))
            if not is_alike or (has_a_head and not self._is_a_form(rows)) or subjects_across(grid, rows[:1], name_in):
                break
            end = rows.stop
        return end

    def _relaid(self, table: str, labels: list[Label]) -> Section | None:
        least, telling = _TELLING[table]
        if len(labels) < least:
            return None
        grid, header = as_a_list(self.grid, labels, self.matcher_for(table))
        fields = {str(match.field) for match in header.matches.values() if not match.odd_word}
        is_told = len(fields) >= least and (telling is None or fields & telling)
        return Section(grid, table, header, self.grid, is_memo=self.is_memo) if is_told else None

    def _with_forms(self, stretches: list[range]) -> Parts:
        grid, loose = self.grid, [row for row in self.loose[:_MOST_LOOSE_ROWS] if any(self.grid.rows[row])]
        if not loose:
            return Parts(self.sections)
        if blocks := find_blocks(grid, loose, self.matcher_for("classes")) if not self.is_memo else []:
            self.sections.append(Section(grid, "classes", None, grid, blocks=blocks))
        used = {row for block in blocks for row in block.rows}
        for section, rows in self._forms([row for row in loose if row not in used]):
            self.sections.append(section)
            used.update(rows)
        left = set(self.loose) - used
        groups = (
            list(rows) for stretch in stretches for is_left, rows in groupby(stretch, left.__contains__) if is_left
        )
        return Parts(self.sections, [rows for rows in groups if len(rows) > 1])

    def _in_prose(self, rows: list[int], tabled: list[Label], matcher: Matcher) -> list[Label]:
        """A table's figure leads. One that the sentences give twice may be of two cases, and is left."""

        def field_of(label: Label) -> str | None:
            return (matcher.match_stacked([*filter(None, label[:2])]) or (None,))[0]

        found = [label for text in prose.paragraphs(self.grid, rows) for label in prose.labels_in(text, matcher)]
        counts = Counter(map(field_of, (*tabled, *found)))
        return [label for label in found if counts[field_of(label)] == 1]

    def _forms(self, loose: list[int]) -> Iterator[tuple[Section, list[int]]]:
        grid = self.grid

        def labels(table: str, rows: list[int]) -> list[Label]:
            in_tables = [row for row in rows if not self.is_memo or len(grid.rows[row]) > 1]
            found = labels_of(grid, in_tables, self.matcher_for(table))
            return [label._replace(values=label.values[:1]) for label in found]

        for form in forms_in(grid, loose, self.matcher_for, self.is_memo):
            for table, subject in form.subjects.items():
                matcher = self.matcher_for(table)
                own = [x for x in labels(table, form.rows) if (matcher.match(x.text) or (None,))[0] != "id"]
                own += self._in_prose(form.rows, own, matcher) if self.is_memo and table == "pumps" else []
                if section := self._relaid(table, [Label("id", "", [subject]), *own]):
                    yield section, form.rows
        for paragraph in prose.paragraphs(grid, loose) if self.is_memo else ():  # `Tailings: density 1520 kg/m3, …`
            name, _, rest = paragraph.cell.partition(": ")
            if rest and (fluid := fluid_in(name)):
                stated = prose.labels_in(paragraph._replace(cell=rest), self.matcher_for("fluids"))
                if section := self._relaid("fluids", [Label("id", "", [paragraph._replace(cell=fluid)]), *stated]):
                    yield section, [paragraph.row]
        site = [
            label
            for label in labels("site", loose)
            if self.matcher_for("site").match_stacked([*filter(None, label[:2])])
        ]
        if section := self._relaid("site", site):
            yield section, [label.values[0].row for label in site]


def continuation(grid: Grid, before: Section) -> Section | None:
    """A sheet with no header of its own, whose tags are like those of the list on the sheet before."""
    header = before.header
    if header is None or header.is_relaid or before.table == "classes":
        return None
    column = next((column for column, match in header.matches.items() if match.field == "id"), 0)
    patterns = {re.sub(r"[^-]", "", tag) for tag in tags_under(before.grid, header) if re.search(r"\d", tag)} - {""}
    rows = [row for row in range(min(len(grid.rows), SEARCHED_ROWS)) if len(filled(grid, row)) > len(header.texts) / 2]
    alike = [row for row in rows if re.sub(r"[^-]", "", as_text(grid.get(row, column))) in patterns]
    if 2 * len(alike) <= len(rows):
        return None
    joined = continued(grid, before.grid, header)
    return Section(joined, before.table, replace(header, rows=None), grid, before.titles, is_memo=before.is_memo)
