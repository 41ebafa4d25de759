"""A pump station on its curves: the head that it gives, where it runs, and the power that it takes."""

import numpy as np

from pipingcheck.analysis import duty, typed
from pipingcheck.analysis.pump_system import PumpSystem
from pipingcheck.analysis.subject import Subject, call, compute, derived
from pipingcheck.hydraulics import pumps
from pipingcheck.language import Phrase, equipment, notes, simulating
from pipingcheck.model import units
from pipingcheck.model.unknown import absent, greatest, is_said, known, needed

_SAME_FLOW = 1.1
_WATER = 1000.0  # kg/m3
_VISCOUS = 0.1  # Pa·s, from which a centrifugal pump loses more head than its margin
_SAME_PEAK = 0.05  # of a flow, read off a flat curve


class Pump(PumpSystem, table="pumps"):
    """Heads are in metres of the pumped fluid, and are the whole station's unless said otherwise."""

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
    def shutoff_grade(self) -> float:
        return self.suction_grade + self.shutoff_head * self.in_series

    @derived()
    def station_curve(self) -> tuple[tuple[float, float], ...]:
        """All running pumps together, on the pumped fluid."""
        across, up = float(self.running / self.froth_factor), float(self.in_series * self.head_ratio)
        return tuple((flow * across, head * up) for flow, head in self.curve)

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

    @derived(units.POWER, "potencia al eje con agua", "P = ρ g Q H / η", "shaft power on water")
    def power_on_water(self) -> float:
        """At its rated point. Water is heavier than froth."""
        return compute(pumps.shaft_power, self.rated_flow, self.rated_head, _WATER, self.efficiency)

    @derived(
        units.POWER,
        "potencia al eje contra la presión de su línea",
        "P = Q Δp / η",
        "shaft power at its line's pressure",
    )
    def power_at_its_pressure(self) -> float:
        """A displacement pump keeps its flow against whatever its line runs at."""
        rise = self.line.operating_pressure - self.inlet_pressure
        return self._power(self.flow, rise / self.line.specific_weight / self.in_series)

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
    def flows_past_its_curve(self) -> tuple[duty.NoDutyPoint, ...]:
        return tuple(self.as_a_station.past_its_curve())

    @derived()
    def ranking(self) -> tuple[duty.Choice, ...]:
        """Its candidates, the best first."""
        choices = (duty.best_arrangement(self, offer) for offer in self.named_by("candidates", "pump"))
        return tuple(sorted(choices, key=lambda choice: choice.order))


class Candidate(Subject, typed.Candidate, table="candidates"):
    pass
