"""What a pump station works against: its levels, its losses, the head that they ask and the NPSH that they leave."""

from collections.abc import Callable
from typing import Any

from pipingcheck.analysis.pump_lines import PumpLines
from pipingcheck.analysis.subject import call, derived
from pipingcheck.hydraulics import pumps
from pipingcheck.language import notes, simulating
from pipingcheck.model import units
from pipingcheck.model.units import Amount
from pipingcheck.model.unknown import absent, first_pending, greatest, is_said, known, least

_SAME_LEVEL = 0.05  # m
_SYSTEM_CURVE_SHARES = tuple(step / 20 for step in range(41))
_OF_A_NOZZLE = 1.0  # m, from an axis


class PumpSystem(PumpLines):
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
        if absent(by_levels) and known(self.discharge):  # its discharge starts at its nozzle
            climb = self.delivery_elevation - self.discharge[0].end_elevations[0] - _OF_A_NOZZLE
            if is_said((more := climb - self.field("suction_head") - self.lift) > 0):
                by_levels = by_lift + more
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

    @derived()
    def head_to_its_branches(self) -> float:
        """The least that reaches the top of each branch of its discharge that has a flow. Nothing, if none shows it."""
        lines = self.discharge if known(self.discharge) else ()
        drawing = (branch for line in lines for branch in line.branches if is_said(branch.flow > 0))
        tops = [max(z for _, z in branch.points) for branch in drawing if not absent(branch.points)]
        return max(tops) - self.suction_grade if tops and not absent(self.suction_grade) else 0.0

    @derived(units.PRESSURE, "presión en la descarga de la bomba")
    def discharge_pressure(self) -> float:
        return self.line.specific_weight * (self.grade_after(None) - self.elevation)

    @derived()
    def highest_suction_loss(self) -> float:
        return self.known_suction_loss + self.suction_goes_on  # type: ignore[no-any-return]

    @derived()
    def known_suction_loss(self) -> float:
        """At the highest flow, and as far as its lines can be followed."""
        rise = self._share_in("flow_max")
        cases = (own.at_highest_flow if own.gives("flow_max") else own.at_share_of_flow(rise) for own in self.suction)
        return self._loss(cases)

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
            if absent(self.elevation) and known(self.suction):  # its suction ends at its nozzle
                level = self.suction_level - self.suction[-1].end_elevations[1] + _OF_A_NOZZLE
                level = level if (level >= self.suction_head) is not True else self.elevation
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
            loss = self.known_suction_loss
            self.note(notes.WORSE_SUCTION_LOSS if known(loss) else notes.SUCTION_LOSS_AS_GIVEN)
            return greatest(self.suction_loss * rise**2, 0.0 if absent(loss) else loss)
        self.note(notes.LOSS_FROM_LINES)
        return loss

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
    def system_curve(self) -> tuple[tuple[float, float], ...]:
        """The head needed from no flow to twice the design flow."""
        if self.solved:
            return self.solved.system_curve()

        def head_at(share: float) -> float:
            given = self.gives("suction_loss")
            suction = self.suction_loss * share**2 if given else self._loss(self.suction, share)
            return float(self.grade_after(None, share) + suction - self.suction_grade)

        return tuple((float(self.line.flow) * share, head_at(share)) for share in _SYSTEM_CURVE_SHARES)


def _pumps_before(pump: PumpSystem) -> list[Any]:
    """Those whose shut-off reaches its suction, with no relief valve between."""
    reaching = pump.suction[-1].pressurised_by if known(pump.suction) else ()
    return [other for other, relief in reaching if relief is None]


def _is_in_a_loop(pump: PumpSystem) -> bool:
    reached = _pumps_before(pump)
    for other in reached:
        reached += [before for before in _pumps_before(other) if before not in reached]
    return pump in reached
