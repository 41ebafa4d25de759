"""A pump station and the system that it works against."""

from collections.abc import Callable
from itertools import takewhile
from typing import Any

import numpy as np

from pipingcheck.analysis import duty, typed
from pipingcheck.analysis.line import Line
from pipingcheck.analysis.runs import Placed, Run, first_along
from pipingcheck.analysis.solved import SolvedPump
from pipingcheck.analysis.subject import Subject, call, compute, derived
from pipingcheck.hydraulics import pumps
from pipingcheck.language import Phrase, equipment, notes, simulating
from pipingcheck.model import units
from pipingcheck.model.forms import Form
from pipingcheck.model.tags import station, tokens
from pipingcheck.model.units import Amount
from pipingcheck.model.unknown import absent, first_pending, greatest, is_said, known, least, needed

_SAME_LEVEL = 0.05  # m
_SYSTEM_CURVE_SHARES = tuple(step / 20 for step in range(41))
_SAME_FLOW = 1.1
_VISCOUS = 0.1  # Pa·s, from which a centrifugal pump loses more head than its margin
_OF_A_NOZZLE = 1.0  # m, from an axis
_OF_AN_IMPELLER = ("impeller", "max_impeller", "best_efficiency_flow", "flow_type")
_DISPLACEMENT_STANDARDS = frozenset({"API 674", "API 675", "API 676"})
_SAME_PEAK = 0.05  # of a flow, read off a flat curve


class Pump(Subject, typed.Pump, table="pumps"):
    """Heads are in metres of the pumped fluid, and are the whole station's unless said otherwise."""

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
    def suction_level(self) -> float:
        levels = [self.tank.level] if self.tank is not None and self.tank.gives("level") else []
        levels += (
            [line.source_level for line in self.suction[:1] if line.gives("source_level")]
            if known(self.suction)
            else []
        )
        if levels:
            self.note(notes.LEVEL_OF_TANK)
        if self.gives("suction_head") and not absent(self.elevation):
            levels.append(self.elevation + self.suction_head)
        levels += self._levels_in_its_box()
        return least(*levels) if levels else self.blank("suction_level")

    def _levels_in_its_box(self) -> list[float]:
        """By a submergence that is given over the start of its suction."""
        boxes = [box for box in self.design.subjects["boxes"] if box.gives("submergence")]
        if not boxes or not known(self.suction) or absent(mouth := self.suction[0].end_elevations[0]):
            return []
        own = (box for box in boxes if not absent(box.outlet) and box.outlet.id == self.suction[0].id)
        return [mouth + box.submergence for box in own]

    @derived()
    def inlet_pressure(self) -> float:
        """With no flow. A booster's is the shut-off of the pumps before it."""
        ours = self.line.specific_weight * (self.suction_grade - self.elevation)
        if not absent(ours):
            return ours
        if (before := _pumps_before(self)) and not _is_in_a_loop(self):
            return greatest(*map(self.suction[-1].shutoff_pressure_of, before))
        if absent(self.suction[-1].operating_pressure):
            return ours
        self.note(notes.INLET_AS_LISTED)
        return self.suction[-1].operating_pressure  # type: ignore[no-any-return]

    @derived()
    def line(self) -> Line:
        """The line whose fluid and flow are the pump's."""
        lines = self.suction if absent(self.discharge) else self.discharge
        return lines[0] if known(lines) else self.discharge  # type: ignore[no-any-return]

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
        others = (flow for flow in flows if not absent(flow))
        return greatest(self.highest_flow, *others)

    def _empties(self, box: Any) -> bool:
        """Alone."""
        return known(box.outlets) and [pump.id for outlet in box.outlets for pump in outlet.feeds] == [self.id]

    def _loss(self, lines: Any, share: float = 1.0) -> float:
        return sum(line.at_share_of_flow(share * float(self.froth_factor)).governing_loss for line in lines)

    @derived()
    def suction_loss(self) -> float:
        self.note(notes.LOSS_FROM_LINES)
        return self._loss(self.suction) + self.suction_goes_on  # type: ignore[no-any-return]

    @derived()
    def greater_suction_loss(self) -> float:
        """The one given, unless its lines lose more."""
        if not self.gives("suction_loss") or not known(self.suction) or absent(by_lines := self._loss(self.suction)):
            return self.suction_loss
        return self._worse("suction_loss", self.suction_loss, by_lines, max)

    @derived(units.HEAD, "pérdidas totales")
    def losses(self) -> float:
        return self.greater_suction_loss + self._loss(self.discharge)

    @derived()
    def suction_pressure(self) -> float:
        self.note(notes.OPEN_TANK)
        return 0.0

    @derived()
    def delivery_pressure(self) -> float:
        if self.gives("delivery_head") and (self.delivery_head == 0) is not True:
            return self.delivery_head * self.line.specific_weight
        last = self.discharge[-1]
        if last.must_deliver_pressure:
            self.note(notes.AS_ITS_LINE(field=self.terms["delivery_pressure"].label("delivery_pressure")))
            return last.required_pressure  # type: ignore[no-any-return]
        if last.delivers_to:
            return last.back_pressure_at(self.delivery_elevation)  # type: ignore[no-any-return]
        self.note(notes.OPEN_DELIVERY)
        return self.blank("delivery_pressure") if self.gives("delivery_pressure") else 0.0

    @derived()
    def delivery_elevation(self) -> float:
        last = self.discharge[-1]
        end = last.end_elevation if last.gives("end_elevation") and not last.gives("profile") else last.points[-1][1]
        self.note(notes.AS_ITS_LINE(field=self.terms["delivery_elevation"].label("delivery_elevation")))
        return self.instead(end, "delivery_elevation")  # type: ignore[no-any-return]

    @derived()
    def suction_grade(self) -> float:
        return self.suction_level + self.suction_pressure / self.line.specific_weight

    @derived()
    def delivery_grade(self) -> float:
        return self.delivery_elevation + self.delivery_pressure / self.line.specific_weight

    def _grades(self, case: str = "", share: float = 1.0) -> dict[str | None, float]:
        """The grade needed at each discharge line's end and, under None, at the pump."""
        grades: dict[str | None, float] = {}
        grade = self.delivery_grade + self.discharge_goes_on
        share *= self._share_in(case)
        for line in reversed(list(self.discharge)):
            grades[line.id] = grade
            own = line.in_case(case) if case and line.gives(case) else line.at_share_of_flow(share)
            running = own.at_share_of_flow(float(self.froth_factor))
            if known(line.points) and known(grade) and known(running.governing_loss):
                grade = running.grade_to_reach(grade)[0]
            elif (doubt := first_pending(line.points)) is not None:
                grade = doubt
            else:
                self.note(notes.NO_SUMMITS)
                grade = grade + running.governing_loss
        return grades | {None: grade}

    def _share_in(self, case: str) -> float:
        """How its flow in a case compares with its design flow, by the line of its own that departs most."""
        lines = [line for side in (self.suction, self.discharge) if known(side) for line in side] if case else []
        shares = [float(line.in_case(case).flow / line.flow) for line in lines if line.gives(case)]
        if case and not shares:
            self.note(notes.NO_LOWEST_FLOW if case == "flow_min" else notes.NO_HIGHEST_FLOW)
        return (min if case == "flow_min" else max)(shares, default=1.0)

    @derived()
    def design_grades(self) -> dict[str | None, float]:
        return self._grades()

    @derived()
    def lowest_flow_grades(self) -> dict[str | None, float]:
        return self._grades("flow_min")

    @derived()
    def highest_flow_grades(self) -> dict[str | None, float]:
        return self._grades("flow_max")

    def grade_after(self, line_id: str | None, case: str | float = "") -> float:
        """The grade needed at a discharge line's end or, for None, at the pump; in a flow case, or at a share."""
        if not isinstance(case, str):
            return self._grades(share=case)[line_id]
        grades = (
            self.lowest_flow_grades if case == "flow_min" else self.highest_flow_grades if case else self.design_grades
        )
        return grades.get(line_id, self.blank("discharge"))

    @derived()
    def rise(self) -> float:
        """From the pump up to its delivery. A lift is from its suction level, which is taken for its own if unknown."""
        if not self.gives("lift") or not absent(self.delivery_elevation - self.elevation):
            return self.delivery_elevation - self.elevation
        return self.lift + (self.suction_head if self.gives("suction_head") else 0.0)

    @derived(units.HEAD, "altura estática")
    def static_head(self) -> float:
        by_levels = self.delivery_grade - self.suction_grade
        if not self.gives("lift"):
            return by_levels
        by_lift = self.lift + (self.delivery_pressure - self.suction_pressure) / self.line.specific_weight
        return by_lift if absent(by_levels) else self._worse("lift", by_lift, by_levels, max)

    def _worse(self, name: str, given: float, other: float, worse: Callable[[float, float], float]) -> float:
        """Of a height that is given, and the one that the elevations give."""
        if abs(given - other) <= _SAME_LEVEL:
            return other
        self.note(self.worse_source(name, given, other))
        return worse(given, other)

    @derived(units.HEAD, "altura dinámica total", "H = Δz + Δp/ρg + Σh", "system head")
    def head(self) -> float:
        if self.solved and self.has_no_duty_asked:
            self.note(simulating.SOLVED)
            return self.solved.head
        if self.gives("lift") and absent(self.delivery_grade - self.suction_grade):
            self.note(notes.NO_SUMMITS)
            return self.static_head + self.losses + self.discharge_goes_on  # type: ignore[no-any-return]
        more = self.static_head - (self.delivery_grade - self.suction_grade) if self.gives("lift") else 0.0
        return self.grade_after(None) + self.greater_suction_loss - self.suction_grade + more

    @derived(units.PRESSURE, "presión en la descarga de la bomba")
    def discharge_pressure(self) -> float:
        return self.line.specific_weight * (self.grade_after(None) - self.elevation)

    @derived()
    def highest_suction_loss(self) -> float:
        rise = self._share_in("flow_max")
        cases = (own.at_highest_flow if own.gives("flow_max") else own.at_share_of_flow(rise) for own in self.suction)
        return self._loss(cases) + self.suction_goes_on  # type: ignore[no-any-return]

    @derived(units.HEAD, "NPSH disponible", "(p_atm + p − p_v)/ρg + z − h", "NPSH available")
    def npsh_available(self) -> float:
        """At the lowest level and the highest flow."""
        return self._npsh_losing(self.npsh_loss)

    @derived()
    def npsh_with_no_loss(self) -> float:
        return self._npsh_losing(0.0)

    def _npsh_losing(self, loss: float) -> float:
        line = self.line
        liquid = self.suction[0] if known(self.suction) else line
        surface = line.site.atmospheric_pressure + self.suction_pressure
        others = (own.highest_vapour_pressure for own in self._at_its_nozzles())
        vapour = greatest(liquid.highest_vapour_pressure, *(pressure for pressure in others if not absent(pressure)))
        level = self.suction_level - self.elevation
        if self.gives("suction_head"):
            level = self.suction_head if absent(level) else self._worse("suction_head", self.suction_head, level, min)
        if (top := self._top_of_its_suction((surface - vapour) / liquid.specific_weight)) is not None:
            self.note(notes.SUCTION_RISES(top=Amount(top, units.ELEVATION)))
            level = least(level, self.suction_level - top)
        return call(pumps.npsh_available, surface, vapour, liquid.density, level, loss)

    def _top_of_its_suction(self, most_lift: float) -> float | None:
        """A summit that the liquid cannot be lifted over, or an end that is above the pump's own elevation."""
        lines = [line for line in self.suction if not absent(line.points)] if known(self.suction) else []
        if not lines or absent(self.suction_level):
            return None
        if is_said((summit := max(z for line in lines for _, z in line.points)) - self.suction_level > most_lift):
            return summit  # type: ignore[no-any-return]
        end = self.suction[-1].end_elevations[1]
        return end if is_said(end > self.elevation + _OF_A_NOZZLE) else None

    @derived()
    def npsh_as_its_line_states(self) -> float:
        """From the pressure that the designer gives for the end of its suction."""
        last = self.suction[-1]
        spare = last.site.atmospheric_pressure + last.stated.outlet_pressure - last.highest_vapour_pressure
        return spare / last.specific_weight + last.velocity_head  # type: ignore[no-any-return]

    def npsh_available_at(self, total: float) -> float:
        """At another flow of the whole station."""
        return self.npsh_available + self.npsh_loss * (1 - (total / (self.highest_flow * self.running)) ** 2)

    @derived()
    def npsh_loss(self) -> float:
        rise, loss = self._share_in("flow_max"), self.highest_suction_loss
        if self.gives("suction_loss"):  # the designer's figure counts, unless its lines lose more
            self.note(notes.WORSE_SUCTION_LOSS if known(loss) else notes.SUCTION_LOSS_AS_GIVEN)
            return greatest(self.suction_loss * rise**2, 0.0 if absent(loss) else loss)
        self.note(notes.LOSS_FROM_LINES)
        return loss

    @derived()
    def head_ratio(self) -> float:
        line = self.line
        if not line.is_slurry and line.gives("viscosity") and is_said(line.viscosity > _VISCOUS):
            return self.stretch(1.0, notes.VISCOUS, "pumps.head_ratio") if self.is_rotodynamic else 1.0
        if not line.is_slurry or self.type == "positive-displacement":
            return 1.0
        if self.frothy:
            return self.blank("head_ratio")
        self.note(notes.CAVE)
        return call(pumps.cave_head_ratio, line.solids_by_weight, line.density_ratio, line.d50)

    def _on_curve(self, flow: float) -> float:
        flows, heads = zip(*self.curve, strict=True)
        return float(np.interp(float(flow), flows, heads)) if flow <= flows[-1] * (1 + 1e-6) else 0.0

    def head_at(self, flow: float) -> float:
        """What the station gives, on the pumped fluid, with this flow through each running pump."""
        return self._on_curve(flow) * self.in_series * self.head_ratio

    @derived()
    def rated_head(self) -> float:
        if not self.gives("curve"):
            return self.blank("rated_head")
        self.note(notes.FROM_CURVE)
        return self._on_curve(self.flow)

    @derived()
    def shutoff_head(self) -> float:
        if not self.gives("curve") and self.gives("shutoff_head") and self.gives("rated_head"):
            return self.rated_head  # the least that it can be
        if not self.gives("curve") or self.curve[0][0] > 0:
            return self.blank("shutoff_head")
        self.note(notes.FROM_CURVE)
        return max(head for _, head in self.curve)

    @derived(units.HEAD, "altura entregada", "n H_rated H_R")
    def delivered_head(self) -> float:
        """What the station gives at design flow. If a curve and a rating disagree, the lower counts."""
        head = min(self.rated_head, self._on_curve(self.flow)) if self.gives("curve") else self.rated_head
        if not self.gives("curve") and known(head):
            self.note(notes.RATING_ONLY)
            if is_said(self.rated_flow * _SAME_FLOW < self.flow / self.froth_factor) is not False:
                head = self.stretch(head, notes.RATED_FOR_LESS, "pumps.curve")
        return head * self.in_series * self.head_ratio

    @derived()
    def spare_head(self) -> float:
        return self.delivered_head - self.head

    def spare_head_at(self, case: str) -> float:
        """What the pump gives, less what its system needs, in a flow case. With no curve, at its rated head."""
        if not case:
            return self.spare_head
        return self.lowest_flow_spare_head if case == "flow_min" else self.highest_flow_spare_head

    def _spare_head(self, case: str) -> float:
        share = self._share_in(case)
        gives = self.head_at(self.flow * share) if self.gives("curve") else self.delivered_head
        if self.gives("lift") and absent(self.delivery_grade - self.suction_grade):
            return gives - (self.static_head + self.losses * share**2)
        return gives - (self.grade_after(None, case) + self.suction_loss * share**2 - self.suction_grade)

    @derived()
    def lowest_flow_spare_head(self) -> float:
        return self._spare_head("flow_min")

    @derived()
    def highest_flow_spare_head(self) -> float:
        return self._spare_head("flow_max")

    @derived(
        units.THICKNESS,
        "rodete que pide el caudal máximo",
        "D₂/D₁ = Q₂/Q₁ = √(H₂/H₁)",
        "impeller that the highest flow needs",
    )
    def needed_impeller(self) -> float:
        """Its own, unless its curve falls short at the highest flow."""
        if not self.gives("curve") or self.solved:
            return self.impeller
        if absent(spare := self.highest_flow_spare_head) and self._share_in("flow_max") > 1:
            return self.stretch(self.impeller, notes.SYSTEM_UNKNOWN, spare.fields[0])  # type: ignore[attr-defined]
        if not is_said(spare < 0):
            return self.impeller
        flows, heads = np.array(self.curve).T
        asked = (self.head_at(self.highest_flow) - spare) / (self.in_series * self.head_ratio)
        share = pumps.speed_for(flows, heads, float(self.highest_flow), float(asked))
        return self.impeller * float(np.nanmax([share, self.highest_flow / flows[-1], 1.0]))

    @derived()
    def falls(self) -> dict[str, float]:
        """How far each discharge line is known to go below the pump, by slopes or by the delivery's elevation."""
        falls, level = {}, 0.0
        for line in self.discharge if known(self.discharge) else ():
            heights = [0.0] if absent(line.shape) else [z - line.shape[0][1] for _, z in line.shape]
            falls[line.id], level = max(-level - min(heights), 0.0), level + heights[-1]
        if falls and not absent(drop := self.elevation - self.given.get("delivery_elevation", self.elevation)):
            falls[self.discharge[-1].id] = max(falls[self.discharge[-1].id], drop)
        return falls

    @derived()
    def shutoff_grade(self) -> float:
        return self.suction_grade + self.shutoff_head * self.in_series

    @derived()
    def station_curve(self) -> tuple[tuple[float, float], ...]:
        """All running pumps together, on the pumped fluid."""
        across, up = float(self.running / self.froth_factor), float(self.in_series * self.head_ratio)
        return tuple((flow * across, head * up) for flow, head in self.curve)

    @derived()
    def system_curve(self) -> tuple[tuple[float, float], ...]:
        """The head needed from no flow to twice the design flow."""
        if self.solved:
            return self.solved.system_curve()

        def head_at(share: float) -> float:
            given = self.gives("suction_loss")
            suction = self.suction_loss * share**2 if given else self._loss(self.suction, share)
            return float(self.grade_after(None, share) + suction - self.suction_grade)

        return tuple((float(self.line.flow) * share, head_at(share)) for share in _SYSTEM_CURVE_SHARES)

    @derived()
    def has_duty_point(self) -> bool:
        """Whether its curve, as far as it is given, starts above the system's and meets it."""
        return not isinstance(self.as_a_station.crossing(), Phrase)

    @property
    def as_a_station(self) -> duty.Station:
        return duty.Station(self, self, needed(self.running), needed(self.in_series))

    @derived(units.FLOW, "caudal de operación por bomba", en="duty flow per pump")
    def duty_flow(self) -> float:
        """Where the curves meet, with no throttling."""
        if self.solved:
            self.note(simulating.SOLVED)
            return self.solved.flow * self.froth_factor / self.running
        if not self.has_duty_point:
            return self.blank("curve")
        return self.as_a_station.crossing()  # type: ignore[return-value]

    @derived(units.HEAD, "altura de operación")
    def duty_head(self) -> float:
        return self.solved.head if self.solved else self.head_at(self.duty_flow)

    @derived(units.POWER, "potencia al eje", "P = ρ g Q H / η")
    def shaft_power(self) -> float:
        """One pump's, at design flow and the system's head."""
        return self._power(self.flow, self.head / self.in_series)

    def _power(self, flow: float, head: float) -> float:
        return compute(pumps.shaft_power, flow, head, self.line.density / self.froth_factor, self.efficiency)

    @derived(units.POWER, "potencia al eje con su propia altura", "P = ρ g Q H / η", "shaft power at its own head")
    def own_power(self) -> float:
        """A throttled pump takes that of its rated point or its curve, whatever its system needs."""
        points = [(self.rated_flow if self.gives("rated_flow") else self.flow, self.rated_head)] * self.gives(
            "rated_head"
        )
        if self.gives("curve") and not self.gives("drive_speeds"):
            points.append((self.flow, self._on_curve(self.flow)))
        ratio = self.head_ratio
        if points and absent(ratio):
            ratio = self.assume("pumps.head_ratio", 0.0, 1.0, notes.RATIO_UNKNOWN)
        powers = [self._power(flow, head * ratio) for flow, head in points]
        return greatest(*powers) if powers else self.blank("rated_head")

    @derived(units.POWER, "potencia al eje con el caudal máximo", "P = ρ g Q H / η", "shaft power at the highest flow")
    def highest_power(self) -> float:
        if (share := self._share_in("flow_max")) == 1:
            return self.shaft_power
        return self._power(self.highest_flow, (self.head + self.losses * (share**2 - 1)) / self.in_series)

    @derived()
    def stated_duty_power(self) -> float:
        return self._power(self.stated.duty_point_flow, self.stated.duty_point_head / self.in_series)

    @derived(units.SPEED, "velocidad inversa", en="reverse speed")
    def reverse_speed(self) -> float:
        """The highest at which it turns backwards in our simulations of its trip."""
        trips = [surge.event for surge in self.line.simulated if self in surge.event.reverse_speeds]
        if not trips:
            return self.blank("inertia")
        worst = max(trips, key=lambda trip: needed(trip.reverse_speeds[self]))
        for note in worst.notes:
            self.note(note)
        return worst.reverse_speeds[self]  # type: ignore[no-any-return]

    @derived(units.VELOCITY, "velocidad periférica", "π D N")
    def tip_speed(self) -> float:
        return call(pumps.tip_speed, self.impeller, self.speed)

    @derived(units.FLOW, "caudal en el cruce de curvas")
    def duty_point_flow(self) -> float:
        return self.duty_flow

    @derived(units.HEAD, "altura en el cruce de curvas")
    def duty_point_head(self) -> float:
        return self.duty_head

    @derived()
    def efficiency_ratio(self) -> float:
        if self.line.is_slurry:
            self.note(equipment.RATIO_OF_HEAD)
        return self.head_ratio

    def _from_its_curve(self, name: str, curve: str, flow: float) -> float:
        if not self.gives(curve):
            return self.blank(name)
        self.note(equipment.FROM_ITS_CURVE(field=self.terms[name].label(name)))
        return duty.on_curve(self, curve, needed(flow))

    @derived()
    def efficiency(self) -> float:
        on_water = self._from_its_curve("efficiency", "efficiency_curve", self.flow)
        return on_water * self.efficiency_ratio if known(on_water) else on_water

    @derived()
    def npsh_required(self) -> float:
        flow = self.highest_flow
        if self.gives("npsh_curve") and is_said(self.stated.duty_point_flow > (1 + _SAME_PEAK) * flow):
            self.note(notes.AT_ITS_STATED_DUTY)
            flow = self.stated.duty_point_flow
        return self._from_its_curve("npsh_required", "npsh_curve", flow)

    @derived()
    def best_efficiency_flow(self) -> float:
        return duty.best_flow(self)

    @derived()
    def best_flows(self) -> tuple[float, float]:
        """The least and the greatest flow of best efficiency, where its cell and its curve disagree."""
        given = self.best_efficiency_flow
        if not (self.gives("best_efficiency_flow") and self.gives("efficiency_curve")):
            return given, given
        if (peak := duty.peak_flow(self.efficiency_curve)) is None or abs(peak - given) <= _SAME_PEAK * given:
            return given, given
        self.note(self.worse_source("best_efficiency_flow", given, peak))
        return min(given, peak), max(given, peak)

    @derived()
    def flow_cases(self) -> tuple[tuple[Phrase, float], ...]:
        """The station's design flow, and any lowest and highest that differ from it."""
        lines = [line for side in (self.suction, self.discharge) if known(side) for line in side]
        shares = {1.0: equipment.AT_DESIGN_FLOW}
        for case, name in (("flow_min", equipment.AT_LOWEST), ("flow_max", equipment.AT_HIGHEST)):
            if any(line.gives(case) for line in lines):
                shares.setdefault(self._share_in(case), name)
        total = needed(self.flow * self.running)
        if not total:
            return self.line.blank("flow")  # type: ignore[return-value]
        return tuple((name, total * share) for share, name in shares.items())

    @derived()
    def duty_points(self) -> tuple[duty.DutyPoint | duty.NoDutyPoint, ...]:
        if not self.gives("drive_speeds"):
            self.note(equipment.ONE_SPEED)
        return tuple(self.as_a_station.duty_points())

    @derived()
    def ranking(self) -> tuple[duty.Choice, ...]:
        """Its candidates, the best first."""
        choices = (duty.best_arrangement(self, offer) for offer in self.named_by("candidates", "pump"))
        return tuple(sorted(choices, key=lambda choice: choice.order))


def _pumps_before(pump: Pump) -> list[Pump]:
    """Those whose shut-off reaches its suction, with no relief valve between."""
    reaching = pump.suction[-1].pressurised_by if known(pump.suction) else ()
    return [other for other, relief in reaching if relief is None]


def _is_in_a_loop(pump: Pump) -> bool:
    reached = _pumps_before(pump)
    for other in reached:
        reached += [before for before in _pumps_before(other) if before not in reached]
    return pump in reached


class Candidate(Subject, typed.Candidate, table="candidates"):
    pass
