"""A line's place in the plant: what it is joined to, and what that makes it."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from pipingcheck.analysis.ends import RELIEF_VALVE, RESERVOIR, TANK
from pipingcheck.analysis.parts.components import Components
from pipingcheck.analysis.parts.contents import Contents
from pipingcheck.analysis.parts.flow import Flow
from pipingcheck.analysis.parts.pipe import Pipe
from pipingcheck.analysis.parts.pressure import Pressure
from pipingcheck.analysis.parts.route import Route
from pipingcheck.analysis.parts.solids import Solids
from pipingcheck.analysis.parts.surge import Surge
from pipingcheck.analysis.parts.wall import Wall
from pipingcheck.analysis.runs import Run
from pipingcheck.analysis.subject import Subject, derived
from pipingcheck.language import notes
from pipingcheck.model.unknown import absent, first_pending, greatest, is_said, known, least

if TYPE_CHECKING:

    class Base(Subject, Wall, Surge, Pressure, Solids, Flow, Components, Route, Contents, Pipe):
        """Tells a type checker what a line has."""

        valves: list[Any]
        leaves_header_at: Any
        at_highest_flow: Any
        flow_case: str

        def features(self, table: str) -> list[Any]: ...
else:
    Base = Subject

_LONGEST_STUB, _LONGEST_LEG = 1.0, 15.0  # m, of a drain or a vent that is not called one


class Connections(Base):
    # What the plant graph knows. A line that meets no other has none of these.
    fed_by: tuple[Any, ...] = ()  # the pumps whose discharge it is part of
    feeds: tuple[Any, ...] = ()  # the pumps whose suction it is part of
    pressurised_by: tuple[tuple[Any, Any], ...] = ()  # pumps that reach it, each with the relief valve between, or None
    upstream: tuple[Any, ...] = ()  # the lines that flow into its start
    downstream: tuple[Any, ...] = ()  # the lines that its end flows into
    line_before_its_equipment: Any = None  # the one that alone brings its fluid to the filter that it starts at
    joined_by: tuple[Any, ...] = ()  # the lines that flow into its side
    branches: tuple[Any, ...] = ()  # the lines that leave it along the way
    run: Run | None = None  # the lines that it follows and goes on as, with no fork between
    is_on_a_branch = False
    draws_from: Any = None  # the tank at its start
    delivers_to: Any = None  # the tank at its end, if that has a level
    unknown_ends: tuple[str, ...] = ()  # blank ends, in a design that gives others
    may_be_suction = False  # its end is unknown, and some pump's suction is too
    unlisted_pump = ""  # the name of a pump that reaches it, and that no list holds
    held_takeoff: Any = False  # a pending size or flow, which may show it to be a branch of the line before
    leaves_an_unlisted_pump = False
    leaves_an_unlisted_header = False  # by its origin's name alone
    starts_at_a_junction = False
    starts_at_a_tee = False  # a junction that is listed or tagged as one, and so is surely no equipment
    ends_at = ""  # what its destination's name shows, such as `instrument` or `floor`; unknown if that is pending
    implied_role = ""  # by what it ends at

    @derived()
    def role(self) -> str:
        if self.feeds:
            return "suction"
        if self.implied_role:
            self.note(notes.ROLE_BY_ITS_END(role=self.terms["role"].form.show(self.implied_role)))
            return self.implied_role
        self.note(notes.GENERAL_ROLE)
        return "general"

    @derived()
    def is_branch(self) -> bool:
        """It has a header, says where it leaves one, or starts at one that no list holds."""
        if self.leaves_an_unlisted_header or self.held_takeoff is not False:
            return self.leaves_an_unlisted_header or self.held_takeoff
        return (self.gives("takeoff") and known(self.takeoff)) or self.has(
            "header", *["takeoff"] * self.gives("takeoff")
        )

    @derived()
    def main_at_its_junction(self) -> Any:
        """The one line that arrives where it starts, if another goes on at that one's size, or at twice this one's."""
        if self.design.project.network or not self.starts_at_a_junction:
            return None
        for main in self.upstream if len(self.upstream) == 1 else ():
            others = (other for other in main.downstream if other.id != self.id)
            goes_on = any(is_said(other.size >= least(main.size, 2 * self.size)) for other in others)
            if goes_on and is_said(self.size < main.size):
                return main
        return None

    @property
    def is_pumped(self) -> bool:
        """By a pump that is listed, or that only a line's origin names."""
        return bool(self.fed_by or self.pressurised_by or self.unlisted_pump)

    @derived()
    def leaves_a_tank(self) -> bool:
        """One that is listed, or that only its origin names. A drain does so all along its run."""
        first = self.run.lines[0] if self.run else self
        is_one_drain = first.id != self.id and first.role == "drain"
        return self.draws_from is not None or self._starts_at(TANK) or (is_one_drain and first.leaves_a_tank)

    @derived()
    def ends_at_a_tank(self) -> bool:
        plant = self.design.plant
        return known(self.destination) and (
            plant.destination(self).kind == TANK or self.destination in plant.unlisted[TANK]
        )

    @derived()
    def storage_at_its_ends(self) -> tuple[bool, bool]:
        """Whether it starts at a tank or a reservoir, and whether it ends at one."""
        is_into_one = (self.ends_at == RESERVOIR) is True
        return self.leaves_a_tank or self._starts_at(RESERVOIR), self.ends_at_a_tank or is_into_one

    @derived()
    def is_a_relief_discharge(self) -> bool:
        before = (valve for valve in self.design.subjects["valves"] if (valve.id == self.origin) is True)
        return self._starts_at(RELIEF_VALVE) or any(valve.has_duty("relief") is True for valve in before)

    def _starts_at(self, kind: str) -> bool:
        return known(self.origin) and self.origin in self.design.plant.unlisted[kind]

    @derived()
    def is_suction(self) -> bool:
        """By its role, or as a pump draws from it. A main is none for ending at a booster."""
        return self.role == "suction" or (bool(self.feeds) and self.role not in ("pipeline", "gravity-main"))

    @derived()
    def side_duty(self) -> str:
        """`drain`, `vent` or `relief`, for a branch that is only that to its header. Otherwise empty."""
        if not (self.gives("header") or self.gives("takeoff")):
            return "" if self.held_takeoff is False else self.held_takeoff
        is_called_one = self.role == "drain" if self.gives("role") else self.implied_role == "drain"
        if self.features("stations"):
            return ""
        if is_called_one or ((self.dead_end == "drain") is True and (self.length <= _LONGEST_STUB) is True):
            return "drain"
        if self.downstream or self.branches:
            return ""
        reliefs = (valve for valve in self.valves if valve.has_duty("relief") is True)
        is_a_stub = bool(self.valves) and is_said(self.length <= _LONGEST_STUB)
        own = [valve for valve in self.valves if is_a_stub or self._has_its_size(valve)]
        own += [valve for valve in reliefs if not is_said(3 * valve.size < self.size)]  # a far smaller one is thermal
        is_idle = (self.flow > 0) is not True and not (own and is_said(self.length > _LONGEST_LEG))
        said = [valve.duty for valve in own if known(valve.duty) or (is_idle and not absent(valve.duty))]
        duties = set(said) - {"block", "check"}
        return duties.pop() if duties == {"relief"} or (is_idle and duties in ({"drain"}, {"vent"})) else ""

    def _has_its_size(self, valve: Any) -> bool:
        """A pending size matters only in a valve that would make it a vent or a drain."""
        is_full = valve.size >= self.size
        return is_said(is_full) if known(valve.duty) and valve.duty in ("vent", "drain") else is_full is True

    def with_those_of(self, name: str, lines: Iterable[Any]) -> float:
        """A count or a flow of its own, or the sum of those of the lines that it serves, if that is more."""
        own, theirs = getattr(self, name), sum(value for line in lines if not absent(value := getattr(line, name)))
        if (theirs > own) is True:
            self.note(self.worse_source(name, own, theirs))
        return greatest(own, theirs)

    @derived()
    def draining_into_it(self) -> tuple[Any, ...]:
        """Of a sewer: those that lead to it, join it, name it as their header, or end at its first manhole."""
        at_its_start = self.design.plant.at_equipment.get(self.origin, ((), ())) if known(self.origin) else ((), ())
        through = at_its_start[0] if len(at_its_start[1]) == 1 else ()
        laterals = (line for line in self.branches if not line.gives("destination"))
        return tuple(dict.fromkeys((*self.upstream, *self.joined_by, *laterals, *through)))

    @derived()
    def unbroken_length(self) -> float:
        """That of its run, with the longest that leads to it and the longest that it leads into."""
        first, last = (self.run.lines[0], self.run.lines[-1]) if self.run else (self, self)
        sides = ([other for other in side if other.run is not self.run] for side in (first.upstream, last.downstream))
        lengths = ([length for other in side if not absent(length := other.over_its_run("length"))] for side in sides)
        return self.over_its_run("length") + first.along_its_header + sum(greatest(0.0, *side) for side in lengths)

    @derived()
    def along_its_header(self) -> float:
        """Where it leaves it, as far as their routes show."""
        if self.leaves_header_at:
            return self.leaves_header_at.on_main  # type: ignore[no-any-return]
        held = first_pending(self.field("route"), self.header.field("route")) if self.gives("header") else None
        return 0.0 if held is None else held

    @derived()
    def lines_it_meets(self) -> tuple[Any, ...]:
        """Its header, and those that it goes on from and into."""
        return (*[self.header] * self.gives("header"), *self.upstream, *self.downstream)

    @derived()
    def line_before(self) -> Any:
        """The line that this one goes on from."""
        return self.upstream[0] if self.upstream else None

    @derived()
    def ends_blind(self) -> bool:
        return self.has("dead_end", "end_closure")

    def before_it(self, name: str) -> float:
        """The sum of a value over the lines before this one in its run, at this one's flow case."""
        return self.run.sums(name, self.flow_case, self.id)[0] if self.run else 0.0

    def over_its_run(self, name: str) -> float:
        """The sum of a value over its whole run, such as its `length`."""
        return getattr(self, name) + self.rest_of_run(name)  # type: ignore[no-any-return]

    def worst_onward(self, name: str) -> float:
        """The sum of a value from its start on, by whichever way past its forks gives the most."""
        if not (self.run or self.downstream):  # with no use of its id, which would part it from the lines like it
            return getattr(self, name)  # type: ignore[no-any-return]
        sums, waiting, seen = [], [(self, 0.0)], {self.id}
        for line, before in waiting:
            sums.append(total := before + line.over_its_run(name) - line.before_it(name))
            last = line.run.lines[-1] if line.run else line
            onward = (other for other in last.downstream if other.id not in seen and last in other.upstream)
            waiting += [(other, total) for other in onward if other.is_channel is not True]
            seen.update(other.id for other in last.downstream)
        return greatest(*sums)

    def rest_of_run(self, name: str) -> float:
        return sum(self.run.sums(name, self.flow_case, self.id)) if self.run else 0.0

    @derived()
    def stage(self) -> Run | None:
        """The part of its run in which no valve reduces the pressure."""
        return self.run.stages[self.id] if self.run else None

    def rest_of_stage(self, name: str) -> float:
        return sum(self.stage.sums(name, self.flow_case, self.id)) if self.stage else 0.0

    @derived()
    def reach_around(self) -> tuple[float, float]:
        """The lengths of pipe that a pressure wave crosses before this line, and after it."""
        if self.fed_by:
            arounds = (pump.discharge_run.sums("length", "", self.id) for pump in self.fed_by)
            return max(arounds, key=lambda around: float(sum(around)))  # type: ignore[no-any-return]
        return self.run.sums("length", "", self.id) if self.run else (0.0, 0.0)
