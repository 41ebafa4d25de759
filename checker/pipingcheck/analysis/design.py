"""Putting a project's records together as subjects."""

import math
import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from copy import copy
from functools import cache, cached_property
from itertools import chain, product
from typing import TYPE_CHECKING, Any

from pipingcheck.analysis import features, site, vessels
from pipingcheck.analysis.contradictions import check_cyclones, reject_contradictions, reject_stray_elevations
from pipingcheck.analysis.conversions import convert_dependent
from pipingcheck.analysis.cyclones import Cyclones
from pipingcheck.analysis.ends import is_tagged_as_a_junction
from pipingcheck.analysis.inheritance import Heirs
from pipingcheck.analysis.labels import imply_labels
from pipingcheck.analysis.line import Line, batch_key, batch_together
from pipingcheck.analysis.metric_sizes import settle_sizes
from pipingcheck.analysis.pending_routes import hold_what_routes_show
from pipingcheck.analysis.plant import Plant, lines_of
from pipingcheck.analysis.pump import Candidate, Pump
from pipingcheck.analysis.shutoff import mark_pressurised
from pipingcheck.analysis.subject import Context, Subject
from pipingcheck.analysis.two_sources import (
    hand_down_heat,
    heat_steam,
    load_box_outlets,
    load_channels,
    load_cyclone_feeds,
    load_merges,
    narrow_lined_bores,
    share_flow_ranges,
    take_the_thinner_air,
    take_the_worse,
)
from pipingcheck.model import layout
from pipingcheck.model.forms import Reference, Several
from pipingcheck.model.piping_class import PipingClass
from pipingcheck.model.project import Project
from pipingcheck.model.quantity import Dependent
from pipingcheck.model.tags import station
from pipingcheck.model.unknown import Unknown, first_pending, is_said, known
from pipingcheck.model.vessels import Junction

if TYPE_CHECKING:
    from pipingcheck.analysis.simulation.events import Events
    from pipingcheck.analysis.simulation.outcome import Runs

SUBJECTS: dict[str, type[Subject]] = {
    subject.table: subject
    for subject in (
        site.Project, site.Fluid, site.PipingClass, Line, features.Valve, Pump, features.Support,
        features.Clearance, features.Tunnel, features.Fitting, features.Orifice, features.Rack, features.Spacing,
        features.Crossing, features.Station, vessels.Box, Cyclones, vessels.Tank, vessels.Junction,
        features.Vessel, features.Event, Candidate, features.Mention,
    )
}  # fmt: skip
_UNSETTLED = frozenset({Dependent, Unknown})


class Design(Context):
    """Every subject of a project, linked to the others."""

    plant: Plant

    def __init__(
        self,
        project: Project,
        long_line: float = math.inf,
        is_cautious: bool = False,
        surge_limits: Sequence[Callable[..., Any]] = (),
    ) -> None:
        super().__init__(project, long_line, is_cautious, surge_limits)
        self.subjects = {table: [] for table in SUBJECTS}
        self.site = site.Site.of(self, project.site, {**vars(project.site), "id": "site"}, [])
        take_the_thinner_air(self.site)
        given = {**vars(project.settings), "id": "project"}
        self.settings = site.Project.of(self, project.settings, given, self.subjects["project"])
        for table, kind in SUBJECTS.items():
            if table == "lines":
                self._add_lines()
            elif table != "project":
                for record in project.tables.get(table, ()):
                    kind.of(self, record, dict(vars(record)), self.subjects[table])
        for mention in project.mentions:
            features.Mention.of(self, mention, dict(vars(mention)), self.subjects["mentions"])
        self._imply_tunnels()
        self._link()
        self._imply_installations()
        settle_sizes(self)
        reject_contradictions(self)
        convert_dependent(self)
        self._take_lone_points_for_ratings()
        self._join_the_plant()
        hold_what_routes_show(self)
        reject_stray_elevations(self)
        self._add_junctions()
        self._link_cyclones()
        self._mark_twins()
        imply_labels(self)
        narrow_lined_bores(self)
        load_cyclone_feeds(self)
        load_channels(self)
        load_box_outlets(self)
        load_merges(self)
        share_flow_ranges(self)
        heat_steam(self)
        hand_down_heat(self)
        take_the_worse(self)
        self._solve_networks()
        self.problems = list({(told.message.render("en"), told.place): told for told in self.problems}.values())
        for subject in chain(*(self.subjects[table] for table in ("lines", "pumps", "orifices", "boxes"))):
            subject.forget_derived()
        mark_pressurised(self.plant, self.subjects["pumps"], self.subjects["lines"])
        self.built_on_assumptions = frozenset(self.leaning)  # the ids of those whose given values may be assumed

    def at_worst(self, lines: list[Line]) -> "Design":
        """A cautious design with copies of these lines, which must stand alone and have no given value assumed."""
        other = copy(self)
        other.is_cautious, other.leaning, other.doubts = True, set(), {}
        copies = {line: Line.of(other, line.record, line.given, []) for line in lines}
        batch_together(copies.values())
        other.subjects, other.plant = self.subjects | {"lines": list(copies.values())}, self.plant.of_copies(copies)
        return other

    def simulate(self, runs: "Runs", **options: Any) -> "Events | None":
        """The surge stage. Its code is loaded only for a design that may have an event."""
        pumps = self.subjects["pumps"]
        lines = self.subjects["lines"] if pumps or "closure_time" in self.line_fields else []
        has_levels = (line for line in lines if "profile" in line.given or "end_elevation" in line.given)
        if not self.subjects["events"] and not any(pumps or line.gives("closure_time") for line in has_levels):
            return None
        from pipingcheck.analysis.simulation.events import run_events

        return run_events(self, runs, is_cautious=self.is_cautious, **options)

    @cached_property
    def stressed(self) -> dict[str, Any]:  # type: ignore[override]
        from pipingcheck.analysis.flexibility.stage import analyse

        return analyse(self)

    def _join_the_plant(self) -> None:
        if not self.project.routes:
            self.plant = Plant(self)
            return
        from pipingcheck.analysis.geometry.stage import add_geometry, finish_geometry

        add_geometry(self)
        self.plant = Plant(self)
        finish_geometry(self)

    def _solve_networks(self) -> None:
        lines, junctions = self.subjects["lines"], self.subjects["junctions"]
        has_demand = any(junction.gives("demand") for junction in junctions)
        has_levels = (
            any(tank.gives("level") for tank in self.subjects["tanks"])
            or any(pump.gives("suction_level") for pump in self.subjects["pumps"])
            or any(junction.gives("elevation") for junction in junctions)
        )
        if self.project.network or has_demand or (has_levels and not all(known(line.flow) for line in lines)):
            from pipingcheck.analysis.simulation.network import solve_networks

            solve_networks(self)

    def _take_lone_points_for_ratings(self) -> None:
        for pump in self.subjects["pumps"]:
            if known(pump.curve) and len(pump.curve) == 1:
                for name, value in zip(("rated_flow", "rated_head"), pump.given.pop("curve")[0], strict=True):
                    pump.settle(name, pump.given.get(name, value))
                pump.forget_derived()

    def _add_lines(self) -> None:
        """In one pass: on a long list, it is reaching a line in memory that takes the time."""
        heirs, batches = Heirs(self.project), defaultdict[Hashable, list[Line]](list)
        for record in self.project.lines:
            own = vars(record)
            inheritance = heirs.of(own)
            given = {**inheritance.values, **own, "inheritance": inheritance, "said_velocity": math.nan}
            if "stated" in own:
                self.stated_fields.update(stated := vars(own["stated"]))
                said = stated.get("velocity", math.nan)
                given["said_velocity"] = float(said) if known(said) else said
            self.subjects["lines"].append(line := Line.of(self, record, given, batches[batch_key(given)]))
            self.line_fields.update(own)
            if not _UNSETTLED.isdisjoint(map(type, given.values())):
                self._note_unsettled(line)
        self.line_fields |= heirs.fields()

    def _note_unsettled(self, line: Line) -> None:
        kinds = set(map(type, line.given.values()))
        self.lines_to_convert += [line] * (Dependent in kinds)
        self.lines_on_hold += [line] * (Unknown in kinds)

    def _add_junctions(self) -> None:
        listed = {junction.id: junction for junction in self.subjects["junctions"]}
        for name, (arriving, leaving) in sorted(self.plant.junctions.items()):
            is_a_tee = name in listed or is_tagged_as_a_junction(name)
            if name not in listed:
                line, side = (arriving[0], "destination") if arriving else (leaving[0], "origin")
                source = line.record.source
                record = Junction.from_parsed({"id": name}, source.borrowing({"id": source.place(side)}))
                listed[name] = vessels.Junction.of(self, record, {"id": name}, self.subjects["junctions"])
            listed[name].settle("arriving", tuple(arriving))
            listed[name].settle("leaving", tuple(leaving))
            for line in leaving:
                line.settle("starts_at_a_junction", True)
                line.settle("starts_at_a_tee", is_a_tee)

    def _link_cyclones(self) -> None:
        """A line that ends at a battery owes it its pressure, whichever of the two names the other."""
        batteries = self.subjects["cyclones"]
        listed = {line: b for b in reversed(batteries) if b.gives("feed") for line in lines_of(b, "feed")}
        for line in self.subjects["lines"] if batteries else ():
            battery = next((end for end in self.plant.destination(line).things if end.table == "cyclones"), None)
            if not line.gives("destination") and not line.downstream:
                battery = listed.get(line)
            if battery and not line.gives("cyclones"):
                line.settle("cyclones", battery)
                self.naming["cyclones"].setdefault(("lines", battery.id), []).append(line)
            if battery and line not in listed and battery.gives("feed") and known(battery.feed):
                battery.settle("feed", (*battery.feed, line))
        for battery in batteries:
            check_cyclones(battery)

    def _mark_twins(self) -> None:
        for line in self.lines_on_hold:
            if (number := first_pending(line.given.get("number"))) is not None:
                line.settle("twins", number)
        for table in ("valves", "pumps"):
            by_unit = defaultdict[object, list[Subject]](list)
            for subject in self.subjects[table]:
                key = tuple(re.findall(r"\d+|[^\W\d]+", subject.written_tag.casefold()))
                base, units = station(key) if "/" in subject.written_tag else (key, frozenset[str]())
                for own in [(*base, unit) for unit in units] or [key]:  # P-1 A/B is P-1A and P-1B
                    by_unit[own].append(subject)
            for same in (same for same in by_unit.values() if len(same) > 1):
                for subject in same:
                    subject.settle("twins", tuple(other for other in same[:6] if other is not subject))

    def _imply_tunnels(self) -> None:
        """A fuel line in a tunnel, or to a tank inside the mine, owes the tunnel's facts even with no row for it."""
        inside = {
            tank.id: tank.underground for tank in self.subjects["tanks"] if is_said(tank.underground) is not False
        }
        described = {tunnel.line for tunnel in self.subjects["tunnels"] if known(tunnel.line)}
        for line in self.subjects["lines"] if inside or "installation" in self.line_fields else ():
            if (is_fuel := is_said(line.given.get("service") == "fuel")) is False or line.id in described:
                continue
            enters = inside.get(line.destination, False) if known(line.destination) else is_said(line.destination)
            ways = is_said(line.installation == "tunnel"), enters if inside else False
            if any(way is not False for way in ways):
                record = layout.Tunnel.from_parsed({"id": line.id, "line": line.id}, line.record.source)
                tunnel = features.Tunnel.of(self, record, dict(vars(record)), self.subjects["tunnels"])
                if (held := first_pending(is_fuel, *(() if any(way is True for way in ways) else ways))) is not None:
                    tunnel.settle("service", held)  # so that its rules wait for that alone

    def _imply_installations(self) -> None:
        """A line that a rack or a tunnel lists, or that has headroom under it, is laid there for some of its way."""
        found = [(line, "rack") for rack in self.subjects["racks"] for line in lines_of(rack, "lines")]
        found += [(tunnel.line, "tunnel") for tunnel in self.subjects["tunnels"] if not tunnel.gives("service")]
        found += [(row.line, "overhead") for row in self.subjects["clearances"] if row.is_headroom is True]
        for line, way in found:
            if known(line) and way not in line.also_laid and (line.installation == way) is not True:
                line.settle("also_laid", (*line.also_laid, way))

    def _link(self) -> None:
        by_id = cache(lambda table: {subject.id: subject for subject in self.subjects[table]})
        for table, kind in SUBJECTS.items():
            targets = {}
            for name, spec in kind.terms.items() if self.subjects[table] else ():
                form = spec.form.item if isinstance(spec.form, Several) else spec.form
                if isinstance(form, Reference) and (table != "lines" or name in self.line_fields):
                    targets[name] = by_id(form.table)
            self._link_table(table, targets)

    def _link_table(self, table: str, targets: dict[str, dict[str, Any]]) -> None:
        """`targets` has, for each field that is a reference, the rows that it may name."""
        naming = {name: defaultdict[str, list[Subject]](list) for name in targets}
        for subject, (name, rows) in product(self.subjects[table], targets.items()):
            if type(code := subject.given.get(name)) is str:
                if code not in rows:  # only a list's class gets here
                    record = PipingClass.from_parsed({"id": code}, subject.record.source)
                    rows[code] = site.PipingClass.of(self, record, {"id": code, "is_undefined": True}, [])
                subject.settle(name, rows[code])
                naming[name][code].append(subject)
            elif type(code) is tuple:
                subject.settle(name, tuple(rows[item] for item in code) or subject.blank(name))
        for name, by_code in naming.items():
            self.naming[name] |= {(table, code): subjects for code, subjects in by_code.items()}
