"""The pending cells that would join a row to another, and what each may turn out to be."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import groupby
from operator import itemgetter
from typing import Any, NamedTuple

from pipingcheck.analysis.ends import EQUIPMENT, NOWHERE, SIDES, may_pass_a_flow
from pipingcheck.analysis.runs import spread
from pipingcheck.analysis.subject import Context, Subject
from pipingcheck.model.fluid import NARROWER
from pipingcheck.model.forms import Reference, Several
from pipingcheck.model.project import MODELS, Project
from pipingcheck.model.record import specs
from pipingcheck.model.unknown import first_pending, known

SHARED = ("project", "fluids", "classes")  # the tables whose rows are of many lines, and join none
# One name for each thing that `ends.looks_like` tells apart at that end.
_UNLISTED = {
    "origin": ("pump", "tank", "reservoir", "header", "relief valve", "overflow"),
    "destination": ("pump", "tank", "reservoir", "drain", "sewer", "floor", "overflow", "PT-0", "FCV-0"),
}
_EQUIPMENT = ("pumps", "tanks", "boxes", "junctions", "cyclones")
_ON_A_LINE = ("valves", "stations", "fittings", "orifices")
_MOST = 30  # values for one cell, as each takes a judging


class Link(NamedTuple):
    row: Subject
    field: str

    @property
    def doubt(self) -> Any:
        return vars(self.row.record)[self.field]


class Guess(NamedTuple):
    """The values that a pending cell may give its row, and the listed rows that they bear on."""

    values: dict[str, Any]
    rows: Sequence[Subject] = ()


@cache
def link_fields(table: str) -> dict[str, str]:
    """Each with the table that it names. An end may name any, and a fluid's name a service."""
    found = dict.fromkeys({"lines": SIDES, "fluids": ("name",)}.get(table, ()), "")
    for name, spec in specs(MODELS[table]).items():
        form = spec.form.item if isinstance(spec.form, Several) else spec.form
        found |= {name: form.table} if isinstance(form, Reference) else {}
    return found


def loose_links(design: Context, table: str) -> list[Link]:
    """A cell that names something unlisted is not pending: it is a finding."""
    rows = design.lines_on_hold if table == "lines" else design.subjects.get(table, ())
    return [
        Link(row, name)
        for row in rows
        for name in link_fields(table)
        if first_pending(vars(row.record).get(name)) is not None and all(own.field != name for own in row.dangling)
    ]


def guesses(design: Context, links: list[Link]) -> dict[Link, list[Guess]]:
    """The likeliest come first. Of those that are as likely as each other, all are given or, if too many, none."""
    by_kind: dict[object, list[Guess]] = {}
    found = {}
    for link in links:
        service = link.row.given.get("service")
        service = service if known(service) else None
        if link.field == "name":
            lines = link.row.named_by("lines", "fluid")
            found[link] = [Guess({"service": other}, lines) for other in NARROWER.get(service or "", ())]
            continue
        if (kind := (link.row.table, link.field, service)) not in by_kind:
            by_kind[kind] = []
            for alike in _at_an_end(design, link.field, service) if link.field in SIDES else _rows(design, link):
                by_kind[kind] += alike if len(by_kind[kind]) + len(alike) <= _MOST else ()
        found[link] = [guess for guess in by_kind[kind] if link.row not in guess.rows]
    return found


def _at_an_end(design: Context, side: str, service: str | None) -> Iterator[list[Guess]]:
    """Something unlisted; then what is of its service, and first what no line reaches on that side."""
    other_side, plant, lines = SIDES[side == "origin"], design.plant, design.subjects["lines"]
    reached = {getattr(plant, side)(line).name for line in lines}
    ranked: dict[str, tuple[tuple[bool, bool, int], Subject]] = {}

    def add(name: str, row: Any, is_reached: bool, kind: int) -> None:
        rank = service is not None and (row.given.get("service", service) == service) is False, is_reached, kind
        if name not in ranked or rank < ranked[name][0]:
            ranked[name] = rank, row

    for line in lines:
        if (end := getattr(plant, other_side)(line)).kind == EQUIPMENT:
            add(end.name, line, end.name in reached, 0 if may_pass_a_flow(end.name) else 3)
        add(line.id, line, end is not NOWHERE, 2)
    for row in (row for table in (*_EQUIPMENT, *_ON_A_LINE) for row in design.subjects[table]):
        add(row.id, row, row.id in reached, 1 if row.table in _EQUIPMENT else 4)
    yield [Guess({side: name}) for name in _UNLISTED[side]]
    in_order = sorted((rank, name) for name, (rank, _) in ranked.items())
    for _, alike in groupby(in_order, itemgetter(0)):
        yield [Guess({side: name}, [ranked[name][1]]) for _, name in alike]


def _rows(design: Context, link: Link) -> Iterator[list[Guess]]:
    """The lines that are joined to no pump come before the others. A list may hold all of those."""
    is_a_list = isinstance(link.row.terms[link.field].form, Several)
    rows = sorted(design.subjects[link_fields(link.row.table)[link.field]], key=str)
    for is_taken in (False, True):
        alike = [row for row in rows if bool(row.given.get("fed_by") or row.given.get("feeds")) is is_taken]
        together = Guess({link.field: tuple(row.id for row in alike)}, alike)
        singly = [Guess({link.field: (row.id,) if is_a_list else row.id}, [row]) for row in alike]
        yield singly + [together] * (is_a_list and not is_taken and len(alike) > 1)


class Parts:
    """Cuts out of a design what is joined to some rows, so that a trial need not judge the rest."""

    def __init__(self, design: Context) -> None:
        self._design, self._near = design, defaultdict[Subject, list[Subject]](list)
        for row in (row for table, rows in design.subjects.items() if table not in SHARED for row in rows):
            for other in self._joined_to(row):
                if other.table not in SHARED:
                    self._near[row].append(other)
                    self._near[other].append(row)

    def _joined_to(self, row: Any) -> Iterable[Subject]:
        if row.table != "lines":
            return Subject.neighbours(row)
        plant = self._design.plant
        named = (other for other in (row.header, row.cyclones) if known(other))
        onward = *plant.reached_from(row), *plant.through_equipment(row)
        return *named, *onward, *plant.origin(row).things, *plant.destination(row).things

    def around(self, rows: Iterable[Subject]) -> Project:
        project = self._design.project
        kept = {(row.table, row.id) for row in spread(list(rows), self._near.__getitem__, set())}
        cut = (table for table in project.tables if table in self._design.subjects and table not in SHARED)
        return replace(
            project, tables=project.tables | {t: [row for row in project.tables[t] if (t, row.id) in kept] for t in cut}
        )
