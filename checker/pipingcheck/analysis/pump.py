"""A pump station and the system that it works against."""

from typing import Any

import numpy as np

from pipingcheck.analysis import typed
from pipingcheck.analysis.line import Line
from pipingcheck.analysis.subject import Subject, call, derived
from pipingcheck.hydraulics import pumps
from pipingcheck.language import notes
from pipingcheck.model import units
from pipingcheck.model.unknown import known

_SYSTEM_CURVE_SHARES = tuple(step / 20 for step in range(41))


class Pump(Subject, typed.Pump, table="pumps"):
    """Heads are in metres of the pumped fluid, and are the whole station's unless said otherwise."""

    @derived()
    def line(self) -> Line:
        """The line whose fluid and flow are the pump's."""
        lines = self.discharge if known(self.discharge) else self.suction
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

    @derived()
    def froth_factor(self) -> float:
        return self.line.froth_factor if self.line.frothy else 1.0

    @derived(units.FLOW, "caudal por bomba", en="flow per pump")
    def flow(self) -> float:
        return self.line.flow * self.froth_factor / self.running

    @derived(units.FLOW, "caudal máximo por bomba", en="highest flow per pump")
    def highest_flow(self) -> float:
        return self.line.at_highest_flow.flow * self.froth_factor / self.running  # type: ignore[no-any-return]

    def _loss(self, lines: Any, share: float = 1.0) -> float:
        return sum(line.at_share_of_flow(share * float(self.froth_factor)).governing_loss for line in lines)

    @derived()
    def suction_loss(self) -> float:
        self.note(notes.LOSS_FROM_LINES)
        return self._loss(self.suction)

    @derived(units.HEAD, "pérdidas totales")
    def losses(self) -> float:
        return self.suction_loss + self._loss(self.discharge)

    @derived()
    def suction_pressure(self) -> float:
        self.note(notes.OPEN_TANK)
        return 0.0

    @derived()
    def delivery_pressure(self) -> float:
        last = self.discharge[-1]
        if last.gives("required_pressure") or last.gives("cyclones"):
            self.note(notes.AS_ITS_LINE(field=self.terms["delivery_pressure"].label("delivery_pressure")))
            return last.required_pressure  # type: ignore[no-any-return]
        self.note(notes.OPEN_DELIVERY)
        return 0.0

    @derived()
    def delivery_elevation(self) -> float:
        points = self.discharge[-1].points
        self.note(notes.AS_ITS_LINE(field=self.terms["delivery_elevation"].label("delivery_elevation")))
        return points[-1][1] if known(points) else self.blank("delivery_elevation")

    @derived()
    def suction_grade(self) -> float:
        return self.suction_level + self.suction_pressure / self.line.specific_weight

    @derived()
    def delivery_grade(self) -> float:
        return self.delivery_elevation + self.delivery_pressure / self.line.specific_weight

    def grade_after(self, line_id: str | None, share: float = 1.0) -> float:
        """The grade needed at a discharge line's end or, for None, at the pump."""
        grade = self.delivery_grade
        for line in reversed(list(self.discharge)):
            if line.id == line_id:
                break
            running = line.at_share_of_flow(share * float(self.froth_factor))
            if known(line.points) and known(grade) and known(running.governing_loss):
                grade = running.grade_to_reach(grade)[0]
            else:
                self.note(notes.NO_SUMMITS)
                grade = grade + running.governing_loss
        return grade

    @derived(units.HEAD, "altura estática")
    def static_head(self) -> float:
        return self.delivery_grade - self.suction_grade

    @derived(units.HEAD, "altura dinámica total", "H = Δz + Δp/ρg + Σh", "system head")
    def head(self) -> float:
        return self.grade_after(None) + self.suction_loss - self.suction_grade

    @derived(units.PRESSURE, "presión en la descarga de la bomba")
    def discharge_pressure(self) -> float:
        return self.line.specific_weight * (self.grade_after(None) - self.elevation)

    @derived(units.HEAD, "NPSH disponible", "(p_atm + p − p_v)/ρg + z − h", "NPSH available")
    def npsh_available(self) -> float:
        """At the lowest level and the highest flow."""
        line = self.line
        if self.gives("suction_loss"):
            rise = 1.0 if line.at_highest_flow is line else line.at_highest_flow.flow / line.flow
            loss = self.suction_loss * rise**2
        else:
            loss = self._loss([suction.at_highest_flow for suction in self.suction])
        liquid = self.suction[0] if known(self.suction) else line
        surface = line.site.atmospheric_pressure + self.suction_pressure
        level = self.suction_level - self.elevation
        return call(pumps.npsh_available, surface, liquid.vapour_pressure, liquid.density, level, loss)

    @derived()
    def head_ratio(self) -> float:
        line = self.line
        if not line.is_slurry or self.type == "positive-displacement":
            return 1.0
        if line.frothy:
            return self.blank("head_ratio")
        self.note(notes.CAVE)
        return call(pumps.cave_head_ratio, line.solids_by_weight, line.density_ratio, line.d50)

    def _on_curve(self, flow: float) -> float:
        flows, heads = zip(*self.curve, strict=True)
        return float(np.interp(float(flow), flows, heads, right=0.0))

    @derived()
    def rated_head(self) -> float:
        if not self.gives("curve"):
            return self.blank("rated_head")
        self.note(notes.FROM_CURVE)
        return self._on_curve(self.flow)

    @derived()
    def shutoff_head(self) -> float:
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
        return head * self.in_series * self.head_ratio

    @derived()
    def spare_head(self) -> float:
        return self.delivered_head - self.head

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

        def head_at(share: float) -> float:
            given = self.gives("suction_loss")
            suction = self.suction_loss * share**2 if given else self._loss(self.suction, share)
            return float(self.grade_after(None, share) + suction - self.suction_grade)

        return tuple((float(self.line.flow) * share, head_at(share)) for share in _SYSTEM_CURVE_SHARES)

    @derived(units.FLOW, "caudal de operación por bomba", en="duty flow per pump")
    def duty_flow(self) -> float:
        """Where the curves meet, with no throttling."""
        (flows, heads), system = zip(*self.station_curve, strict=True), zip(*self.system_curve, strict=True)
        return pumps.duty_flow(flows, heads, *system) * self.froth_factor / self.running

    @derived(units.HEAD, "altura de operación")
    def duty_head(self) -> float:
        return self._on_curve(self.duty_flow) * self.in_series * self.head_ratio

    @derived(units.POWER, "potencia al eje", "P = ρ g Q H / η")
    def shaft_power(self) -> float:
        """One pump's, at design flow and the system's head."""
        density = self.line.density / self.froth_factor
        return call(pumps.shaft_power, self.flow, self.head / self.in_series, density, self.efficiency)

    @derived(units.VELOCITY, "velocidad periférica", "π D N")
    def tip_speed(self) -> float:
        return call(pumps.tip_speed, self.impeller, self.speed)
