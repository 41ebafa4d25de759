"""A pump station in the plant: its lines, its valves, its units and its flows."""

from itertools import takewhile
from typing import Any

from pipingcheck.analysis import typed
from pipingcheck.analysis.line import Line
from pipingcheck.analysis.runs import Placed, Run, first_along
from pipingcheck.analysis.solved import SolvedPump
from pipingcheck.analysis.subject import Subject, derived
from pipingcheck.language import notes
from pipingcheck.model import units
from pipingcheck.model.forms import Form
from pipingcheck.model.tags import station, tokens
from pipingcheck.model.unknown import absent, greatest, is_said, known

_ROUNDING = 0.02
_OF_AN_IMPELLER = ("impeller", "max_impeller", "best_efficiency_flow", "flow_type")
_DISPLACEMENT_STANDARDS = frozenset({"API 674", "API 675", "API 676"})


class PumpLines(Subject, typed.Pump):
    # False, or what must be known to follow its lines past a fork or a blank end.
    discharge_goes_on: Any = False
    suction_goes_on: Any = False
    tank: Any = None  # the one that it draws from
    solved: SolvedPump | None = None  # where it runs in a solved network

    @derived(Form(), "P&ID que la muestra", en="P&ID that shows it")
    def diagram(self) -> str:
        return self.blank("diagram")  # type: ignore[return-value]

    @derived()
    def is_rotodynamic(self) -> bool:
        """By its type or, with none given, as it has an impeller or is built to a displacement pump's standard."""
        if absent(self.type) and any(map(self.gives, _OF_AN_IMPELLER)):
            return True
        if absent(self.type) and known(self.standards) and not _DISPLACEMENT_STANDARDS.isdisjoint(self.standards):
            return False
        return self.type != "positive-displacement"

    @derived()
    def discharge_run(self) -> Run:
        return Run(self.discharge)

    @derived()
    def spool(self) -> tuple[Line, ...]:
        """Its discharge lines, up to the first that another pump's flow shares."""
        return tuple(takewhile(lambda line: len(line.fed_by) < 2, self.discharge)) or self.discharge[:1]

    @derived()
    def shares_a_header(self) -> bool:
        if any(len(line.fed_by) > 1 or len(line.upstream) > 1 or line.joined_by for line in self.discharge):
            return True
        return self.discharge_goes_on  # type: ignore[no-any-return]

    def first_valve(self, duty: str) -> Placed | None:
        """The first valve of a duty on its own spool, with its distance from the pump."""
        return first_along(self.spool, duty)

    def count_of_valves(self, duty: str) -> int:
        """On the lines that it feeds, and not past all of its line's block valves. V-1 A/B is two."""

        def counts(valve: Any) -> bool:
            blocks = [other for other in valve.line.valves if other.has_duty("block") is True]
            is_past = blocks and all(is_said(valve.at > block.at) for block in blocks)
            return valve.has_duty(duty) is True and not is_past

        lines = (line for line in self.design.plant.starting_at({self.id}) if line not in self.spool)
        valves = (valve for line in (*self.spool, *lines) for valve in line.valves if counts(valve))
        return sum(len(station(tokens(valve.written_tag))[1]) or 1 for valve in valves)

    @derived()
    def first_valves(self) -> tuple[str, ...]:
        """The ids of its own check valve and block valve."""
        return tuple(found.valve.id for duty in ("check", "block") if (found := self.first_valve(duty)))

    def valves_before(self, duty: str) -> list[Any]:
        """The valves between the pump and the first one of a duty, in flow order."""
        last = self.first_valve(duty)
        lines = self.spool[: last.line_number + 1] if last else self.spool
        valves = [valve for line in lines for valve in sorted(line.valves, key=lambda valve: valve.at)]
        return valves[: valves.index(last.valve)] if last else valves

    @derived()
    def standby(self) -> float:
        if station(tokens(self.written_tag))[1] != {"a", "b"} or self.gives("running") or self.in_series > 1:
            return self.blank("standby")
        self.note(notes.UNITS_IN_TAG)
        return 1.0

    @derived()
    def line(self) -> Line:
        """The line whose fluid and flow are the pump's."""
        lines = self.suction if absent(self.discharge) else self.discharge
        if not known(lines):
            return self.discharge  # type: ignore[no-any-return]
        if (self.field("running") > 1) is not True:
            return lines[0]  # type: ignore[no-any-return]
        whole = self.running * lines[0].flow  # its first line may be one unit's spool
        of_all = (line for line in lines[1:] if (abs(line.flow - whole) < _ROUNDING * whole) is True)
        return next(of_all, lines[0])  # type: ignore[no-any-return]

    @derived()
    def service(self) -> str:
        return self.line.service

    @derived()
    def running(self) -> float:
        self.note(notes.ONE_PUMP)
        return 1.0

    @derived()
    def in_series(self) -> float:
        return 1.0

    def _at_its_nozzles(self) -> list[Line]:
        return [self.line, *(self.suction[-1:] if known(self.suction) else ())]

    @derived()
    def frothy(self) -> bool:
        return any(line.has_froth for line in self._at_its_nozzles())

    @derived()
    def froth_factor(self) -> float:
        return (
            greatest(*(line.froth_factor for line in self._at_its_nozzles() if line.has_froth)) if self.frothy else 1.0
        )

    @derived(units.FLOW, "caudal por bomba", en="flow per pump")
    def flow(self) -> float:
        return (self.solved.flow if self.has_no_duty_asked else self.line.flow) * self.froth_factor / self.running  # type: ignore[union-attr]

    @derived()
    def has_no_duty_asked(self) -> bool:
        """Its flow is whatever its network takes, so its head meets the system's by definition."""
        return bool(self.solved and (self.line.solved is None or self.line.solved.listed_flow is None))

    @derived()
    def cannot_lift(self) -> bool:
        """It is switched on in a solved network, and gives no flow."""
        return bool(self.solved and self.solved.is_stalled)

    @derived(units.FLOW, "caudal máximo por bomba", en="highest flow per pump")
    def highest_flow(self) -> float:
        return self.flow * self._share_in("flow_max")

    @derived(units.FLOW, "mayor caudal por bomba", en="greatest flow per pump")
    def greatest_flow(self) -> float:
        """The highest of its lines', its box's, its rated one and the duty point that the designer states."""
        boxes = [box for box in self.design.subjects["boxes"] if box.gives("flow") and self._empties(box)]
        flows = self.rated_flow, self.stated.duty_point_flow, *(box.flow / self.running for box in boxes)
        flows += tuple(line.flow / self.running for line in self._only_its_own())
        others = (flow for flow in flows if not absent(flow))
        return greatest(self.highest_flow, *others)

    def _only_its_own(self) -> list[Line]:
        """Its discharge lines, up to the first that anything else flows into."""
        lines = self.spool if known(self.discharge) else ()
        return list(takewhile(lambda line: len(line.upstream) < 2 and not line.joined_by, lines))

    def _empties(self, box: Any) -> bool:
        """Alone."""
        return known(box.outlets) and [pump.id for outlet in box.outlets for pump in outlet.feeds] == [self.id]

    def _share_in(self, case: str) -> float:
        """How its flow in a case compares with its design flow, by the line of its own that departs most."""
        lines = [line for side in (self.suction, self.discharge) if known(side) for line in side] if case else []
        shares = [float(line.in_case(case).flow / line.flow) for line in lines if line.gives(case)]
        if case and not shares:
            self.note(notes.NO_LOWEST_FLOW if case == "flow_min" else notes.NO_HIGHEST_FLOW)
        return (min if case == "flow_min" else max)(shares, default=1.0)
