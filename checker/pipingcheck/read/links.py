"""Joining the tables: ids, line numbers, fluids and classes that a list only names, and references."""

import unicodedata
from functools import cache
from typing import Any

from pipingcheck.language import problems
from pipingcheck.language.spelling import did_you_mean
from pipingcheck.model.forms import Reference, Several
from pipingcheck.model.line_number import parse_line_number
from pipingcheck.model.places import Remark
from pipingcheck.model.project import TABLES, Project
from pipingcheck.model.record import Record, key_of, specs
from pipingcheck.model.unknown import Unknown, known
from pipingcheck.read.sheet_rows import FLUID_NAME
from pipingcheck.read.vocabulary import recognise_fluid

# The records are still being built here, so these steps may complete their values in place.


def link(project: Project) -> None:
    for table in project.tables:
        project.tables[table] = _complete_and_unique(project, table)
    _read_line_numbers(project)
    _add_named(project, "fluids", "fluid")
    if not project.classes:
        _add_named(project, "classes", "piping_class")
    _recognise_services(project)
    for table in list(project.tables):
        _check_references(project, table)


def _folded(code: str) -> str:
    """A code without what typing varies: its case, its letters' width and a final point."""
    return (code if code.isascii() else unicodedata.normalize("NFKC", code)).casefold().rstrip(".")


def _is_from_a_sheet(record: Record) -> bool:
    return bool(record.source.columns)


def _complete_and_unique(project: Project, table: str) -> list[Any]:
    kept: list[Any] = []
    first: dict[str, Record] = {}
    counts: dict[str, int] = {}
    for record in project.tables[table]:
        values = vars(record)
        lacking = [name for name in record.required if not known(value := values.get(name, ())) or value == ()]
        for name in lacking:
            if known(values.get(name)):  # an unreadable value has its problem already
                project.problems.append(Remark(problems.REQUIRED(table=table, field=name), record.source.place(name)))
        if lacking:
            continue
        if "id" in values and first.setdefault(name := values["id"], record) is not record:
            while values["id"] in first:
                counts[name] = counts.get(name, 1) + 1
                values["id"] = f"{name} #{counts[name]}"
            first[values["id"]] = record
            if table == "lines" and _is_from_a_sheet(record):  # a size or class break
                project.notices.append(Remark(problems.SEVERAL_ROWS(id=name, new=values["id"]), record.source.place()))
            else:
                message = problems.DUPLICATE_ID(id=name, place=first[name].source.place())
                project.problems.append(Remark(message, record.source.place()))
        kept.append(record)
    return kept


def _read_line_numbers(project: Project) -> None:
    """Size, fluid, class and area come from the number where the table has no column for them."""
    order = vars(project.settings).get("line_number")
    order = order if isinstance(order, tuple) else None
    for line in project.lines:
        values, columns = vars(line), line.source.columns
        text = values["number"] if type(values.get("number")) is str else values["id"].partition(" #")[0]
        if (number := parse_line_number(text, order)) is None:
            continue
        if values.setdefault("number", text) is text:
            values["number_parts"] = number
        given = len(values)
        if len(number.sizes) == 1:
            values.setdefault("size", number.sizes[0])
        for part, name in (("fluid", "fluid"), ("class", "piping_class"), ("area", "area")):
            if name not in values and name not in columns and part in number.parts:
                # In YAML the number names a fluid or class only if the project has it.
                table = {"fluid": project.fluids, "class": project.classes}.get(part)
                if columns or table is None or any(row.id == number.parts[part] for row in table):
                    values[name] = number.parts[part]
        if len(values) > given:
            values["from_number"] = _keys(*list(values)[given:])


@cache
def _keys(*names: str) -> tuple[str, ...]:
    """One tuple for all the lines, so that they can be judged together."""
    return tuple(map(key_of, names))


def _add_named(project: Project, table: str, name: str) -> None:
    """A list's unknown fluid or class is no error: it becomes a row with nothing known about it."""
    rows = project.tables.setdefault(table, [])
    ids = {_folded(row.id) for row in rows}
    for line in project.lines:
        code = vars(line).get(name)
        if type(code) is str and _folded(code) not in ids and _is_from_a_sheet(line):
            ids.add(_folded(code))
            rows.append(TABLES[table].from_parsed({"id": code, "is_implied": True}, line.source))


def _recognise_services(project: Project) -> None:
    names: dict[str, dict[str, None]] = {}
    for line in project.lines:
        values = vars(line)
        if (name := values.pop(FLUID_NAME, None)) and type(values.get("fluid")) is str:
            names.setdefault(_folded(values["fluid"]), {})[name] = None
    for fluid in project.fluids:
        values = vars(fluid)
        if "service" in values:
            continue
        own = [name for name in (values.get("name"), fluid.id) if type(name) is str and recognise_fluid(name)]
        described = own[:1] or list(names.get(_folded(fluid.id), ()))
        # A description of what a line does ("Succión bomba de agua") must not outvote another.
        found = [recognise_fluid(name) for name in described]
        if found and found[0] and all(other == found[0] for other in found):
            values.update(found[0] | values, recognised_from=described[0])


def _check_references(project: Project, table: str) -> None:
    for name, spec in specs(TABLES[table]).items():
        form = spec.form.item if isinstance(spec.form, Several) else spec.form
        if not isinstance(form, Reference):
            continue
        records = [record for record in project.tables[table] if name in record.__dict__]
        if not records:
            continue
        ids = {row.id for row in getattr(project, form.table)}
        by_case = {_folded(id): id for id in sorted(ids)}
        for record in records:
            value = vars(record)[name]
            if not known(value) or value in ids:
                continue
            codes = value if isinstance(value, tuple) else (value,)
            found = tuple(code if code in ids else by_case.get(_folded(code)) for code in codes)
            if None not in found:
                vars(record)[name] = found if isinstance(value, tuple) else found[0]
            elif name != "piping_class" or not _is_from_a_sheet(record):  # a rule judges a list's unknown class
                code = codes[found.index(None)]
                hint = did_you_mean(code, sorted(ids)) if len(project.problems) < 100 else ""
                message = problems.NO_SUCH_ID(id=code, table=form.table, hint=hint)
                problem = problems.IN_FIELD(field=key_of(name), problem=message)
                if form.table not in project.unread:  # else the one cause is reported already
                    project.problems.append(Remark(problem, record.source.place(name)))
                vars(record)[name] = Unknown(f"{table}.{name}")
