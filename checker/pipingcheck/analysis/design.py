"""Putting a project's records together as subjects."""

from collections import defaultdict
from typing import Any

from pipingcheck.analysis import features, site, vessels
from pipingcheck.analysis.contradictions import reject_contradictions
from pipingcheck.analysis.conversions import convert_dependent
from pipingcheck.analysis.line import FROM_CLASS, FROM_FLUID, Line, batch_together
from pipingcheck.analysis.metric_sizes import settle_sizes
from pipingcheck.analysis.pipe import WALL_FIELDS
from pipingcheck.analysis.pump import Pump
from pipingcheck.analysis.subject import Subject
from pipingcheck.model import layout
from pipingcheck.model.forms import Reference, Several
from pipingcheck.model.piping_class import PipingClass
from pipingcheck.model.places import Remark
from pipingcheck.model.project import Project
from pipingcheck.model.record import Record
from pipingcheck.model.unknown import known

SUBJECTS: dict[str, type[Subject]] = {
    subject.table: subject
    for subject in (
        site.Project, site.Fluid, site.PipingClass, Line, features.Valve, Pump, features.Support,
        features.Clearance, features.Tunnel, features.Fitting, features.Orifice, features.Rack, features.Spacing,
        features.Crossing, features.Station, vessels.Box, vessels.Cyclones, vessels.Tank,
    )
}  # fmt: skip


class Design:
    """Every subject of a project, linked to the others."""

    def __init__(self, project: Project) -> None:
        self.project = project
        self.problems: list[Remark] = []
        # By field, then by table and id: the rows of that table whose field names that id.
        self.naming = defaultdict[str, dict[tuple[str, str], list[Any]]](dict)
        self.subjects: dict[str, list[Any]] = {table: [] for table in SUBJECTS}
        self.site = site.Site.of(self, project.site, {**vars(project.site), "id": "site"}, [])
        given = {**vars(project.settings), "id": "project"}
        self.settings = site.Project.of(self, project.settings, given, self.subjects["project"])
        for table, kind in SUBJECTS.items():
            if table == "lines":
                self._add_lines()
            elif table != "project":
                for record in project.tables.get(table, ()):
                    kind.of(self, record, dict(vars(record)), self.subjects[table])
        self._imply_tunnels()
        self._link()
        settle_sizes(self)
        reject_contradictions(self)
        convert_dependent(self)

    def _add_lines(self) -> None:
        fluids = {fluid.id: _inheritable(fluid, FROM_FLUID) for fluid in self.project.fluids}
        classes = {row.id: _inheritable(row, FROM_CLASS) for row in self.project.classes}
        for record in self.project.lines:
            own = vars(record)
            fluid, pipe = (table.get(code, {}) if type(code := own.get(name)) is str else {}
                           for table, name in ((fluids, "fluid"), (classes, "piping_class")))  # fmt: skip
            given = {**fluid, **pipe, **own}
            for name in _outdated(own, fluid, pipe):
                del given[name]
            Line.of(self, record, given, self.subjects["lines"])
        batch_together(self.subjects["lines"])

    def _imply_tunnels(self) -> None:
        """A fuel line in a tunnel owes the tunnel's facts even if no row describes it."""
        described = {tunnel.line for tunnel in self.subjects["tunnels"] if known(tunnel.line)}
        for line in self.subjects["lines"]:
            facts = line.given.get("installation"), line.given.get("service")
            if all(map(known, facts)) and facts == ("tunnel", "fuel") and line.id not in described:
                record = layout.Tunnel.from_parsed({"id": line.id, "line": line.id}, line.record.source)
                features.Tunnel.of(self, record, dict(vars(record)), self.subjects["tunnels"])

    def _link(self) -> None:
        by_id = {table: {subject.id: subject for subject in subjects} for table, subjects in self.subjects.items()}
        for table, kind in SUBJECTS.items():
            for name, spec in kind.terms.items():
                form = spec.form.item if isinstance(spec.form, Several) else spec.form
                for subject in self.subjects[table] if isinstance(form, Reference) else ():
                    code, rows = subject.given.get(name), by_id[form.table]  # type: ignore[attr-defined]
                    if type(code) is tuple:
                        subject.settle(name, tuple(rows[item] for item in code) or subject.blank(name))
                    elif type(code) is str:
                        if code not in rows:  # only a list's class gets here
                            record = PipingClass.from_parsed({"id": code}, subject.record.source)
                            rows[code] = site.PipingClass.of(self, record, {"id": code, "is_undefined": True}, [])
                        subject.settle(name, rows[code])
                        self.naming[name].setdefault((table, code), []).append(subject)
        for pump in self.subjects["pumps"]:
            for side, link in (("discharge", "fed_by"), ("suction", "feeds")):
                for line in lines if known(lines := getattr(pump, side)) else ():
                    line.settle(link, (*getattr(line, link), pump))


def _inheritable(record: Record, names: frozenset[str]) -> dict[str, Any]:
    # An unreadable value is inherited as it is, so that no default takes its place.
    return {name: value for name, value in vars(record).items() if name in names}


def _outdated(own: dict[str, Any], fluid: dict[str, Any], pipe: dict[str, Any]) -> list[str]:
    """Inherited values that one of the line's own makes untrue."""

    def differs(name: str, parent: dict[str, Any]) -> bool:
        return name in own and name in parent and (own[name] == parent[name]) is not True

    stale: list[str] = []
    if pipe and not own.keys().isdisjoint(WALL_FIELDS):
        stale += WALL_FIELDS
    if differs("material", pipe):
        stale += ("grade", "roughness", "yield_strength", "allowable_stress", *WALL_FIELDS)
    if "vapour_pressure" in fluid and differs("temperature", fluid):
        stale.append("vapour_pressure")
    if differs("solids_by_weight", fluid):
        stale += ("density", "viscosity", "yield_stress")
    return (
        [name for name in dict.fromkeys(stale) if name not in own and (name in pipe or name in fluid)]
        if stale
        else stale
    )
