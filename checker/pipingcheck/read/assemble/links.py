"""Joining the tables: ids, fluids and classes that a list only names, and references."""

import unicodedata
from collections import Counter
from collections.abc import Sequence
from functools import cache
from itertools import count, islice, repeat
from typing import Any

from pipingcheck.language import Listed, problems, reading
from pipingcheck.language.spelling import did_you_mean
from pipingcheck.model.forms import Reference, Several, as_text
from pipingcheck.model.places import Place, Question, Remark
from pipingcheck.model.project import TABLES, Project
from pipingcheck.model.quantity import is_pending
from pipingcheck.model.record import Record, key_of, specs
from pipingcheck.model.tags import Dangling, TagIndex, index_of
from pipingcheck.model.unknown import Unknown, known, pending
from pipingcheck.read.assemble.agreement import add_to_subjects
from pipingcheck.read.assemble.isometrics import add_drawn_lines
from pipingcheck.read.assemble.numbering import read_line_numbers
from pipingcheck.read.assemble.segments import name_segments
from pipingcheck.read.assemble.services import match_fluids, name_class_services, recognise_services
from pipingcheck.read.assemble.supplement import complete
from pipingcheck.read.sources.grid import Grid
from pipingcheck.read.values.doubts import Doubts

# The records are still being built here, so these steps may complete their values in place.

# In these lists a repeated tag or a reference that leads nowhere is the consultant's fault, which a rule reports.
_JUDGED = ("lines", "valves", "pumps")
_NAMED_BY_LINES = ("fluids", "classes")
_A_LONG_LIST = 10
_MOST_TOLD = 3  # of the tags in one column that are written another way


def link(
    project: Project,
    doubts: Doubts,
    grids: Sequence[Grid] = (),
    additions: dict[str, list[Record]] | None = None,
    elsewhere: dict[str, list[Record]] | None = None,
) -> None:
    """A reviewer's `additions` fill the blanks of the rows that they name, after what documents say `elsewhere`."""
    additions = additions or {}
    for table in project.tables:
        project.tables[table] = [record for record in project.tables[table] if _is_complete(project, record)]
    read_line_numbers(project, doubts)
    add_drawn_lines(project)
    match_fluids(project)
    _fill_from_numbers(project)
    for table in project.tables:
        _tell_apart(project, table)
    for table, rows in (elsewhere or {}).items():
        add_to_subjects(project, doubts, table, rows)
    for table in (table for table in additions if table not in _NAMED_BY_LINES):
        complete(project, table, additions[table])
    _add_named(project, "fluids", "fluid")
    if not project.classes or _is_another_projects(project, doubts):
        _add_named(project, "classes", "piping_class")
    elif unread := _classes_not_read(project, doubts, grids):
        _add_named(project, "classes", "piping_class", unread)
    for table in _NAMED_BY_LINES:
        complete(project, table, additions.get(table, []))
    for table in list(project.tables):
        _check_references(project, table)
    recognise_services(project, doubts, grids)
    name_class_services(project)


def _is_another_projects(project: Project, doubts: Doubts) -> bool:
    """A class specification that fits no line of a long list is one question, not a fail on each."""
    named = [code for line in project.lines if type(code := vars(line).get("piping_class")) is str]
    listed = {_folded(row.id) for row in project.classes}
    if (
        "classes" in project.named_tables
        or len(named) < _A_LONG_LIST
        or not listed.isdisjoint(map(_folded, set(named)))
    ):
        return False
    ids = [row.id for row in project.classes]
    message = reading.NO_CLASS_FITS(theirs=Listed(dict.fromkeys(named), most=3), listed=Listed(ids, most=3))
    doubts.ask(Question(message, project.classes[0].source.place(), ""))
    return True


def _classes_not_read(project: Project, doubts: Doubts, grids: Sequence[Grid]) -> set[str]:
    """Those of the lines that no class has, though the specification speaks of them: we may have misread it."""
    named = {code for line in project.lines if type(code := vars(line).get("piping_class")) is str}
    absent = set(map(_folded, named)) - {_folded(row.id) for row in project.classes}
    sheets = {(read.file, read.sheet) for read in project.readings if read.table == "classes"}
    sheets -= {(read.file, read.sheet) for read in project.readings if read.table in _JUDGED}
    found: dict[str, tuple[str, Place]] = {}
    for grid in (grid for grid in grids if absent and (grid.file, grid.sheet) in sheets):
        for row, cells in enumerate(grid.rows):
            for column, words in enumerate(as_text(cell).split() for cell in cells):
                for word in (word for word in words if len(words) < 5 and _folded(word) in absent):
                    found.setdefault(_folded(word), (word, grid.place(row, column)))
    for code, place in found.values():
        doubts.ask(Question(reading.CLASS_NOT_READ(id=code), place, ""))
    return set(found)


def _folded(code: str) -> str:
    """A code without what typing varies: its case, its letters' width and a final point."""
    return (code if code.isascii() else unicodedata.normalize("NFKC", code)).casefold().rstrip(".")


def _is_from_a_sheet(record: Record) -> bool:
    return bool(record.source.columns) or record.source.is_drawing


def _is_complete(project: Project, record: Record) -> bool:
    values = vars(record)
    if record.required == ("id",) and type(values.get("id")) is str:
        return True
    to_come = ("evidence",) if "evidence" in values else ()  # it holds up its rule, and is asked for
    asked = (name for name in record.required if name not in to_come)
    lacking = [name for name in asked if not known(value := values.get(name, ())) or value == ()]
    if lacking == ["line"] and record.table == "valves" and _is_from_a_sheet(record):
        return True  # its line is still to come, and the rules ask for it
    for name in lacking:
        if known(values.get(name)):  # an unreadable value has its problem already
            problem = problems.REQUIRED(table=record.table, field=name)
            project.problems.append(Remark(problem, record.source.place(name)))
    return not lacking


def _tell_apart(project: Project, table: str) -> None:
    records = project.tables[table] if "id" in specs(TABLES[table]) else []
    ids = [values["id"] for values in map(vars, records)]
    repeated: dict[str, list[Record]] = {id: [] for id, rows in Counter(ids).items() if rows > 1}
    for id, record in zip(ids, records, strict=True):
        if id in repeated:
            repeated[id].append(record)
    for id, (first, *others) in repeated.items():
        if table in _JUDGED and all(map(_is_from_a_sheet, others)):
            name_segments([first, *others])
            note = problems.SEVERAL_ROWS(id=id, new="', '".join(vars(row)["id"] for row in (first, *others[:5])))
            project.notices.append(Remark(note, others[0].source.place()))
            continue
        for number, record in enumerate(others, 2):
            vars(record).update(id=f"{id} #{number}", **{"tag": id} if table in _JUDGED else {})
            problem = problems.DUPLICATE_ID(id=id, place=first.source.place())
            project.problems.append(Remark(problem, record.source.place()))


def _fill_from_numbers(project: Project) -> None:
    """Size, fluid, class and area come from the number where the table has no column for them."""
    listed = {"fluid": {row.id for row in project.fluids}, "class": {row.id for row in project.classes}}
    for line in project.lines:
        values, columns = vars(line), line.source.columns
        if (number := values.get("number_parts")) is None:
            continue
        given = len(values)
        if len(number.sizes) == 1:
            values.setdefault("size", number.sizes[0])
        for part, name in (("fluid", "fluid"), ("class", "piping_class"), ("area", "area")):
            if name in columns or name in values or part not in number.parts:
                continue
            # In YAML the number names a fluid or class only if the project has it.
            if _is_from_a_sheet(line) or part not in listed or number.parts[part] in listed[part]:
                values[name] = number.parts[part]
        if len(values) > given:
            values["from_number"] = _keys(*islice(values, given, None))


@cache
def _keys(*names: str) -> tuple[str, ...]:
    """One tuple for all the lines, so that they can be judged together."""
    return tuple(map(key_of, names))


def _add_named(project: Project, table: str, name: str, only: set[str] | None = None) -> None:
    """A list's unknown fluid or class is no error: it becomes a row with nothing known about it."""
    rows = project.tables.setdefault(table, [])
    ids = {_folded(row.id) for row in rows}
    spellings: dict[str, Counter[str]] = {}
    firsts: dict[str, Record] = {}
    folded = cache(_folded)
    for line in project.lines:
        code = vars(line).get(name)
        if type(code) is str and (key := folded(code)) not in ids and _is_from_a_sheet(line):
            firsts.setdefault(key, line)
            (spellings.get(key) or spellings.setdefault(key, Counter()))[code] += 1
    for key, counts in (item for item in spellings.items() if only is None or item[0] in only):
        rows.append(
            TABLES[table].from_parsed({"id": counts.most_common(1)[0][0], "is_implied": True}, firsts[key].source)
        )


def _check_references(project: Project, table: str) -> None:
    rows = [vars(record) for record in project.tables[table]]
    given = set[str]().union(*rows)
    for name, spec in specs(TABLES[table]).items():
        form = spec.form.item if isinstance(spec.form, Several) else spec.form
        if name not in given or not isinstance(form, Reference):
            continue
        targets = _Targets(project, form.table)
        for record, value in zip(project.tables[table], map(dict.get, rows, repeat(name)), strict=True):
            if value is None or type(value) is Unknown or value in targets.rows:
                continue
            codes = value if isinstance(value, tuple) else (value,)
            found = [targets.find(code, record, name) for code in codes]
            if all(found):
                ids = tuple(id for some in found for id in some)
                vars(record)[name] = ids if isinstance(value, tuple) else targets.best_for(record, ids)
            elif name != "piping_class" or not _is_from_a_sheet(record):  # a rule judges a list's unknown class
                _dangle(project, record, name, codes[found.index([])], targets)


class _Targets:
    """The rows of the table that a field refers to."""

    def __init__(self, project: Project, table: str) -> None:
        self.project, self.table = project, table
        self.rows: dict[str, Any] = {row.id: row for row in getattr(project, table)}
        self._by_case = {_folded(id): id for id in sorted(self.rows)}
        self._told = count(1)
        self.index: TagIndex = index_of(self.rows.values() if table not in ("fluids", "classes") else ())

    def find(self, code: str, record: Record, name: str) -> list[str]:
        if id := code if code in self.rows else self._by_case.get(_folded(code)):
            return [id]
        ids = self.index.find(code)
        if not ids or not self.index.is_one_thing(ids):
            return []
        if vars(self.rows[ids[0]]).get("tag") != code and next(self._told) <= _MOST_TOLD:
            self.project.notices.append(Remark(reading.TAKEN_FOR(text=code, id=ids[0]), record.source.place(name)))
        return ids

    def best_for(self, record: Record, ids: Sequence[str]) -> str:
        """Of the rows of one line, that of a valve's own size; then the one that asks most of it."""

        def fit(id: str) -> tuple[bool, float, str]:
            values = vars(self.rows[id])
            pressure = values.get("design_pressure")
            return (
                (values.get("size") == vars(record).get("size")) is True,
                pressure if isinstance(pressure, float) else 0,
                id,
            )

        return max(ids, key=fit)


def _dangle(project: Project, record: Record, name: str, code: str, targets: _Targets) -> None:
    rivals = targets.index.find(code)
    if targets.table in project.unread or is_pending(code):  # the one cause is reported already, or there is none
        pass
    elif rivals:
        problem = problems.FITS_SEVERAL(text=code, ids=", ".join(rivals[:4]))
        project.problems.append(Remark(problem, record.source.place(name)))
    elif record.table in _JUDGED and targets.table in _JUDGED and _is_from_a_sheet(record):
        vars(record)["dangling"] = (*vars(record).get("dangling", ()), Dangling(name, code, targets.table))
    else:
        hint = did_you_mean(code, sorted(targets.rows)) if len(project.problems) < 100 else ""
        message = problems.NO_SUCH_ID(id=code, table=targets.table, hint=hint)
        project.problems.append(
            Remark(problems.IN_FIELD(field=key_of(name), problem=message), record.source.place(name))
        )
    vars(record)[name] = pending(f"{record.table}.{name}")
