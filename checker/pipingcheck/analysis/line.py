"""A line as rules see it: its fields, the values of its parts, its variants, and its valves."""

import math
from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Iterable, Iterator
from typing import TYPE_CHECKING, Any, Self

from pipingcheck.analysis import sewers
from pipingcheck.analysis.connections import Connections
from pipingcheck.analysis.inheritance import Inheritance, parent_field
from pipingcheck.analysis.parts.components import Components
from pipingcheck.analysis.parts.contents import Contents
from pipingcheck.analysis.parts.flow import Flow
from pipingcheck.analysis.parts.part import members_of
from pipingcheck.analysis.parts.pipe import Pipe
from pipingcheck.analysis.parts.pressure import Pressure
from pipingcheck.analysis.parts.route import Route
from pipingcheck.analysis.parts.solids import Solids
from pipingcheck.analysis.parts.surge import Surge
from pipingcheck.analysis.parts.wall import Wall
from pipingcheck.analysis.site import Project, Site
from pipingcheck.analysis.solved import LineSurge, SolvedLine
from pipingcheck.analysis.subject import Origin, Subject, derived
from pipingcheck.language import notes, stressing
from pipingcheck.model import catalogue, units
from pipingcheck.model.line import PROCESS_AREAS
from pipingcheck.model.line_number import LineNumber, parse_line_number
from pipingcheck.model.piping_class import WALL_FIELDS
from pipingcheck.model.units import Amount
from pipingcheck.model.unknown import Missing, absent, blanks, first_pending, is_said, known, needed

if TYPE_CHECKING:

    class Engineering(Wall, Surge, Pressure, Solids, Flow, Components, Route, Contents, Pipe):
        """Tells a type checker what `members_of` gives a line."""
else:
    Engineering = type(
        "Engineering", (), members_of(Pipe, Contents, Route, Components, Flow, Solids, Pressure, Surge, Wall)
    )

_WIDEST_TRENCH = 2.0  # m


class Line(Connections, Engineering, table="lines"):
    """A pipe or channel, with what it inherits from its class and its fluid."""

    inheritance: Inheritance
    from_number: tuple[str, ...] = ()  # the fields that only its line number gives
    said_velocity = math.nan  # the stated one; no number, and not absent, so that lines with none stay with the rest
    has_no_design_flow = False  # its list gives only another flow, which stands for it
    has_a_free_surface = False  # by its other data, whatever its regime says
    also_laid: tuple[str, ...] = ()  # the installations that other tables imply, besides its own

    # What its route shows, if it has one.
    geometry: Any = None
    has_unmeasured_bends = False
    leaves_header_at: Any = None
    leaves_a_riser = False

    # What the network and surge stages have left, if they ran.
    solved: SolvedLine | None = None
    simulated: tuple[LineSurge, ...] = ()  # unknown if an event could not be run

    # Variants
    varied_from: Self | None = None
    flow_case = ""  # the field that holds the flow of this variant, if it is not the design flow
    trusts_stated = False

    @property
    def project(self) -> Project:
        return self.design.settings  # type: ignore[no-any-return]

    @property
    def site(self) -> Site:
        return self.design.site  # type: ignore[no-any-return]

    def varied(self, key: Hashable, change: Callable[[Self], dict[str, Any] | None]) -> Self:
        """This line with some values changed. Its batch varies with it, so the kernel still runs once."""
        name = f"variant {key}"
        if name not in self.__dict__:
            batch: list[Any] = []
            for line in self.batch:
                if name not in line.__dict__:
                    changes = change(line)
                    line.kept()[name] = line.changed(changes, batch) if changes else line
        return getattr(self, name)  # type: ignore[no-any-return]

    def changed(self, changes: dict[str, Any], batch: list[Any]) -> Self:
        changes = self.overrides | changes
        variant = self.of(self.design, self.record, self.given | changes | {"overrides": changes}, batch)
        variant.kept()["varied_from"] = self.as_designed
        return variant

    def redesigned(self, dropped: Collection[str], changes: dict[str, Any]) -> Self:
        """Another design of this line, in a batch of its own: some values left out, and others put in."""
        given = self.given.copy()
        for name in dropped:
            given.pop(name, None)
        given |= changes
        return self.of(self.design, self.record, given, [])

    @property
    def as_designed(self) -> Self:
        return self.varied_from or self

    def in_case(self, name: str) -> Self:
        """This line at its `flow_min` or `flow_max`; with no name, as it is."""
        return self if not name else self.at_lowest_flow if name == "flow_min" else self.at_highest_flow

    def _at(self, name: str) -> Self:
        if not self.gives(name):
            self.note(notes.NO_LOWEST_FLOW if name == "flow_min" else notes.NO_HIGHEST_FLOW)
            return self
        getattr(self, name)  # so that a finding lists it among its inputs
        return self.varied(
            name, lambda line: {"flow": getattr(line, name), "flow_case": name} if line.gives(name) else None
        )

    @derived()
    def at_lowest_flow(self) -> Self:
        """This line, run at its lowest flow. A lowest flow of nothing is a stop, not a case to judge."""
        slower = (speeds for pump in (*self.fed_by, *self.feeds) if not absent(speeds := pump.drive_speeds))
        if not self.gives("flow_min") and any(map(len, slower)):
            return self.stretch(self, notes.SLOWED_BY_A_DRIVE, "lines.flow_min")
        return self if self.gives("flow_min") and known(self.flow_min) and self.flow_min == 0 else self._at("flow_min")

    @derived()
    def at_highest_flow(self) -> Self:
        return self._at("flow_max")

    @derived()
    def reaches(self) -> tuple[Self, ...]:
        """A channel at each of its slopes, flattest first. One that rises carries no more than a level one."""
        slopes = sorted({max(round(slope, 6), 0.0) for slope in self.run_slopes}) if self.is_channel else []
        if len(slopes) == 1 and self.geometry and abs(self.slope - slopes[0]) > 1e-6:  # its cell is not its route's
            slopes = sorted({*slopes, max(self.slope, 0.0)})
        if len(slopes) < 2:
            return (self,)
        batch: list[Any] = []
        return tuple(self.changed({"slope": slope}, batch) for slope in slopes)

    def at_share_of_flow(self, share: float) -> Self:
        return self if share == 1 else self.varied(share, lambda line: {"flow": line.flow * share})

    @derived()
    def stress_system(self) -> Any:
        """The system that it was analysed with; or, in words, why it is not analysed. It must have a route."""
        return self.design.stressed[self.id]

    @derived()
    def is_stressed(self) -> bool:
        return hasattr(needed(self.stress_system), "runs")

    def at_best(self, extremes: Any) -> float:
        """One of the analysis's figures. A breach must hold at its least, and a pass at its most."""
        for field, note in self.stress_system.assumed.items():
            self.assume(field, False, True, note)
        least, most, field = extremes
        is_one = not known(least) or (most == least) is True
        return least if is_one else self.assume(field, least, most, stressing.AT_BEST)  # type: ignore[no-any-return]

    @derived(units.STRESS, "tensión sostenida", "SL = √((|Sa| + Sb)² + (2 St)²), with 0.75 i")
    def sustained_stress(self) -> float:
        return self.at_best(self.stress_system.stress(self.id, "sustained").extremes)

    @derived(units.STRESS, "rango de tensión por expansión", "SE = √((|Sa| + Sb)² + (2 St)²)", "expansion stress range")
    def expansion_stress(self) -> float:
        return self.at_best(self.stress_system.stress(self.id, "expansion").extremes)

    @derived(units.STRESS, "tensión ocasional", "SL + max(earthquake, wind, surge)")
    def occasional_stress(self) -> float:
        return self.at_best(self.stress_system.stress(self.id, "occasional").extremes)

    @derived()
    def drawn_sewer_clearance(self) -> float | None:
        """Of a sewer: the least that routes or spacings leave it under a water pipe. None if they show none near."""
        found = list(sewers.clearances(self))
        if not found:
            return None
        clearance, water = min(found, key=lambda pair: float(pair[0]))
        self.note(notes.NEAR_WATER(line=water.id, reach=Amount(sewers.REACH, units.LENGTH)))
        return round(clearance, 3)

    @derived()
    def length_with_no_manhole(self) -> float:
        return sewers.length_with_no_manhole(self)

    @derived()
    def longest_with_no_manhole(self) -> float:
        return sewers.length_with_no_manhole(self, at_junctions=True)

    def features(self, table: str) -> list[Any]:
        """The rows of a table that name this line."""
        if table == "supports":
            self.design.place_supports()
        return self.named_by(table, "line")

    @derived()
    def valves(self) -> list[Any]:
        return self.features("valves")

    @derived()
    def beside(self) -> list["Line"]:
        """The lines that a spacing puts next to it, unless it puts them farther than a trench is wide."""
        rows = self.design.subjects["spacings"] and self.named_by("spacings", "neighbour")
        pairs = (*((row, row.neighbour) for row in self.features("spacings")), *((row, row.line) for row in rows))
        if self.gives("route"):  # a pending one may run beside it
            needed(first_pending(*(line.given.get("route") for line in self.design.lines_on_hold)))
        return [line for row, line in pairs if known(line) and not is_said(row.distance > _WIDEST_TRENCH)]

    def valves_of_run(self, duty: str) -> list[Any]:
        """The valves of a duty anywhere on its run."""
        return self.run.valves(duty) if self.run else [valve for valve in self.valves if valve.has_duty(duty)]

    def valves_near(self, start: float, end: float) -> list[tuple[Any, float]]:
        """The valves that may lie between two distances from its start, on it or its neighbours, with their own."""
        found = [(valve, valve.at) for valve in self.valves if _is_along(valve)]
        found += [  # a vent or a drain may have a line number of its own
            (valve, branch.leaves_header_at.on_main)
            for branch in self.branches
            if branch.leaves_header_at
            for valve in branch.valves
            if valve.position and not valve.position.path.parent
        ]
        found += [  # with no route, nothing says where
            (valve, self.blank("route"))
            for branch in self.branches
            if not branch.leaves_header_at and branch.side_duty
            for valve in branch.valves
        ]
        found += self._valves_at_its_forks(start <= 0, end >= self.length)
        for step, room in (("upstream", -start), ("downstream", end - self.length)):
            line, covered, seen = self, 0.0, {self.id}
            while len(lines := getattr(line, step)) == 1 and lines[0].id not in seen and covered <= room:
                line = lines[0]
                seen.add(line.id)
                offset = -covered - line.length if step == "upstream" else self.length + covered
                found += [(valve, offset + valve.at) for valve in line.valves if _is_along(valve)]
                covered += line.length
                if not known(covered):
                    break
        return found

    def _valves_at_its_forks(self, at_its_start: bool, at_its_end: bool) -> list[tuple[Any, float]]:
        """On the other lines that leave its start, and on those that fork from its end."""
        beside = [other for before in self.upstream[:1] for other in before.downstream if other.id != self.id]
        after = self.downstream if len(self.downstream) > 1 else ()
        return [
            *((valve, -valve.at) for line in beside if at_its_start for valve in line.valves),
            *((valve, self.length + valve.at) for line in after if at_its_end for valve in line.valves),
        ]

    @derived()
    def unlisted_valve(self) -> Any:
        """Whether it has a valve that is not among its `valves`: no, if its isometric or the valve list is complete."""
        return self.unseen_pipe if self.geometry and self.geometry.is_drawn else self.project.unlisted_valve

    def has_valve(self, test: Callable[[Any], object], among: Iterable[Any] | None = None) -> bool:
        """Whether one of its valves, or of those given, passes a test. Only a complete list of them can say no."""
        doubts = []
        for valve in self.valves if among is None else among:
            try:
                if test(valve):
                    return True
            except Missing as missing:
                doubts.append(missing.unknown)
        return blanks(*doubts, self.unlisted_valve) if doubts else self.unlisted_valve  # type: ignore[no-any-return]

    def first_valve(self, duty: str) -> Any:
        """The valve of a duty that is nearest to the line's start, or None."""
        found = [valve for valve in self.valves if not valve.is_undrawn and valve.has_duty(duty)]
        return min(found, key=lambda valve: valve.at) if found else None

    @derived()
    def onward(self) -> tuple[Any, ...]:
        """This line and those that it goes on as."""
        return self.run.lines_from(self.id) if self.run else (self,)

    def has_condition(self, condition: str) -> bool:
        if self.gives("process_area") and (self.process_area == condition) is True:
            return True
        if condition in PROCESS_AREAS and not absent(self.process_area) and not known(self.process_area):
            return (known(self.conditions) and condition in self.conditions) or self.process_area  # type: ignore[return-value]
        return condition in self.conditions if known(self.conditions) else self.conditions  # type: ignore[return-value]

    @derived()
    def number_parts(self) -> LineNumber | None:
        order = self.project.line_number
        return parse_line_number(str(self.number), order if known(order) else None)

    @derived()
    def class_limits(self) -> Any:
        """Its class, as it is for this line's size."""
        return self.piping_class.for_size(self.size)

    @derived(units.THICKNESS, "espesor de su clase", en="its class's wall")
    def class_wall(self) -> float:
        """Where the line gives a wall of its own. Otherwise, or if the class has none, nothing."""
        if not any(map(self.writes, WALL_FIELDS)):
            return 0.0
        limits = self.class_limits
        if limits.gives("schedule") and not limits.gives("wall"):
            wall = catalogue.schedule_wall(needed(self.size), needed(limits.schedule), needed(self.material)) or 0.0
        elif limits.gives("pn") and not (limits.gives("wall") or limits.gives("sdr")):
            wall = self.redesigned(WALL_FIELDS, {"pn": limits.pn}).wall
        else:
            wall = limits.wall if limits.gives("wall") else self.outside_diameter / limits.sdr
        return 0.0 if absent(wall) else wall

    def writes(self, name: str) -> bool:
        """In a cell of its own."""
        return name in vars(self.record)

    def inherited(self, name: str) -> Origin | None:
        """The cell of its class or its fluid from which it has a value."""
        origin = self.inheritance.origins.get(name)
        return origin if origin and name not in vars(self.record) and name in self.given else None

    def origin_of(self, name: str) -> Origin:
        return self.inherited(name) or super().origin_of(name)

    def where_blank(self, name: str) -> tuple[str, str]:
        if (field := parent_field(name)) and name not in vars(self.record):
            if isinstance(parent := self.given.get(field), Subject):
                return parent.where_blank(name)
            if name == "service":
                return "lines.fluid", self.id
        return super().where_blank(name)

    def neighbours(self) -> Iterator[Subject]:
        linked = (self.given.get(name) for name in ("fluid", "piping_class", "cyclones", "header"))
        yield from (subject for subject in linked if isinstance(subject, Subject))
        yield from (*self.fed_by, *self.feeds, *self.upstream[:1], *self.downstream[:1])
        yield from (pump for pump, _ in self.pressurised_by)
        yield from self.valves
        yield from self.features("crossings")


def _is_along(valve: Any) -> bool:
    """On its line itself, for all that a route shows."""
    return not valve.is_undrawn and not (valve.position and valve.position.outlet.path.parent)


def batch_key(given: dict[str, Any]) -> Hashable:
    """The same for the lines of one service, which need the same kernel calls."""
    return id(given.get("service")), id(given.get("regime"))


def batch_together(lines: Iterable[Line]) -> None:
    """Let these lines share their kernel calls."""
    batches = defaultdict[Hashable, list[Line]](list)
    for line in lines:
        line.batch = batch = batches[batch_key(line.given)]
        batch.append(line)
