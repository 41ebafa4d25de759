"""Pressure along a line: the steady grade line, and surge."""

from itertools import dropwhile

from pipingcheck.analysis.solids import Solids
from pipingcheck.analysis.subject import call, compute, derived
from pipingcheck.hydraulics import pumps, walls
from pipingcheck.hydraulics.numerics import G
from pipingcheck.language import notes
from pipingcheck.model import catalogue, units
from pipingcheck.model.unknown import greatest, known, needed


class Pressure(Solids):
    @derived()
    def specific_weight(self) -> float:
        return self.density * G

    def losses_along(self) -> list[float]:
        """From the start to each point, with the fittings spread evenly."""
        return [needed(self.governing_loss) * distance / self.shape[-1][0] for distance, _ in self.shape]

    def grade_to_reach(self, end_grade: float) -> list[float]:
        """The grade at each point that arrives at `end_grade` and clears every summit."""
        elevations = [elevation for _, elevation in self.points]
        return [float(grade) for grade in pumps.grade_line(elevations, self.losses_along(), float(end_grade))]

    @derived()
    def end_grade(self) -> float:
        """What the rest of its pump's system needs at this line's end."""
        return self.fed_by[0].grade_after(self.id) if self.fed_by else self.blank("operating_pressure")

    @derived()
    def grade_line(self) -> tuple[float, ...]:
        """At each point of the shape, as if the pipe ran full throughout."""
        if not known(self.shape):
            return self.shape  # type: ignore[return-value]
        losses = self.losses_along()
        if known(self.points) and known(self.end_grade):
            start = self.end_grade + losses[-1]
        elif self.gives("source_level"):
            start = self.source_level - self.velocity_head + 0 * self.points[0][1]
        else:
            start = self.shape[0][1] + self.operating_pressure / self.specific_weight
        return tuple(needed(start - loss) for loss in losses)

    @derived()
    def pressures(self) -> tuple[float, ...]:
        """At each point of the shape. A pumped line's are raised enough to clear its summits."""
        is_pumped = known(self.points) and known(self.end_grade)
        grades = self.grade_to_reach(self.end_grade) if is_pumped else self.grade_line
        return tuple(needed(self.specific_weight) * (g - z) for g, (_, z) in zip(grades, self.shape, strict=True))

    @derived(units.PRESSURE, "presión mínima en el trazado", "p = ρ g (H − z)")
    def lowest_pressure(self) -> float:
        head = min(grade - z for grade, (_, z) in zip(self.grade_line, self.shape, strict=True))
        if head < -1e-6:
            self.note(notes.SLACK_FLOW)
        return self.specific_weight * (head if abs(head) > 1e-6 else 0.0)

    @derived(units.PRESSURE, "presión de llegada", "p = ρ g (H − z)")
    def outlet_pressure(self) -> float:
        if self.is_gas:
            return self.operating_pressure - self.pressure_drop
        if self.gives("source_level") and not self.gives("profile"):
            return self.specific_weight * (
                self.source_level - self.velocity_head - self.governing_loss - self.end_elevation
            )
        if self.fed_by and known(self.points) and known(self.end_grade):
            return self.pressures[-1] + self.specific_weight * self.fed_by[0].spare_head
        return self.specific_weight * (self.grade_line[-1] - self.shape[-1][1])

    @derived()
    def required_pressure(self) -> float:
        return self.cyclones.required_pressure if self.gives("cyclones") else self.blank("required_pressure")

    @derived(units.GRAIN, "tamaño de corte logrado", "Arterburn", "cut size reached")
    def cut_size(self) -> float:
        return self.cyclones.cut_size_at(self.outlet_pressure)  # type: ignore[no-any-return]

    @derived()
    def recomputed_pressure(self) -> float:
        if self.gives("source_level"):  # with the far end shut
            return self.specific_weight * (self.source_level - min(z for _, z in self.points))
        if known(self.pressures) and not self.is_gas:
            return max(self.pressures)
        if self.fed_by and self.line_before is None:
            return self.fed_by[0].discharge_pressure
        return self.blank("operating_pressure")

    @derived(units.PRESSURE, "presión máxima de trabajo")
    def working_pressure(self) -> float:
        """The highest steady pressure: the greater of the one given and the one recomputed."""
        ours = self.recomputed_pressure
        if not known(ours):
            self.note(notes.STATED_PRESSURE)
            return self.operating_pressure
        if self.gives("operating_pressure"):
            return greatest(self.operating_pressure, ours)
        self.note(notes.COMPUTED_PRESSURE)
        return ours

    @derived(units.PRESSURE, "presión a caudal cero", "p = ρ g (z_suction + H₀ − z)", "pump shut-off pressure")
    def shutoff_pressure(self) -> float:
        if not known(self.points):
            self.note(notes.NO_SUMMITS)
        lowest = [min(z for _, z in self.points) if known(self.points) else pump.elevation for pump in self.fed_by]
        heads = (pump.shutoff_grade - elevation for pump, elevation in zip(self.fed_by, lowest, strict=True))
        return self.specific_weight * greatest(*heads) if self.fed_by else self.blank("fed_by")

    @derived()
    def elasticity(self) -> catalogue.Elasticity:
        return catalogue.ELASTICITY.get(self.material) or self.blank("surge_pressure")  # type: ignore[return-value]

    @derived(units.VELOCITY, "celeridad", "a = √(B/ρ) / √(1 + B D / (E t))")
    def wave_speed(self) -> float:
        return call(
            walls.wave_speed, self.bulk_modulus, self.density, self.inner_diameter, self.wall, self.elasticity.modulus
        )

    @derived(units.HEAD, "sobrepresión de Joukowsky", "ΔH = a V / g", "Joukowsky surge")
    def surge_head(self) -> float:
        return call(walls.joukowsky_head, self.wave_speed, self.recomputed_velocity)

    @derived(units.HEAD, "golpe de ariete", "ΔH = (a V / g) min(1, 2L / (a t))", "surge")
    def surge_rise(self) -> float:
        self.note(notes.FORMULA_SURGE)
        if self.gives("surge_protection") and self.surge_protection:
            return self.blank("surge_pressure")  # no formula knows what the devices leave
        line = self.at_highest_flow
        if not self.gives("closure_time"):
            self.note(notes.SUDDEN_STOP)
            return line.surge_head  # type: ignore[no-any-return]
        reach = sum(other.length for other in self.fed_by[0].discharge) if self.fed_by else self.length
        return call(walls.michaud_head, line.wave_speed, line.recomputed_velocity, reach, self.closure_time)

    @derived()
    def surge_envelope(self) -> tuple[float, ...]:
        """At each point of the shape. A slow closure's surge fades to nothing at the open tank."""
        distances, whole = [distance for distance, _ in self.shape], needed(self.surge_rise)
        if not self.gives("closure_time") or not (self.fed_by or self.gives("source_level")):
            return (whole,) * len(distances)
        if self.fed_by:
            onward = dropwhile(lambda other: other.id != self.id, self.fed_by[0].discharge)
            rest = float(sum(other.length for other in onward))
            distances = [max(rest - distance, 0.0) for distance in distances]
        line = self.at_highest_flow
        stop = line.wave_speed, line.recomputed_velocity
        return tuple(compute(walls.michaud_head, *stop, x + 1e-9, self.closure_time) for x in distances)

    @derived()
    def counts_surge(self) -> bool:
        """A sudden stop of every short plant line would be noise, not a finding."""
        if self.is_gas or self.is_channel:
            return False
        if self.gives("closure_time") or self.gives("surge_pressure") or self.role in ("pipeline", "gravity-main"):
            return True
        self.note(notes.NO_SURGE)
        return False

    @derived(units.PRESSURE, "presión máxima transiente", "p + ρ g ΔH", "highest surge pressure")
    def peak_pressure(self) -> float:
        if self.gives("surge_pressure"):
            return self.surge_pressure
        return self.working_pressure + self.specific_weight * self.surge_rise

    @derived(units.PRESSURE, "presión mínima transiente", "p − ρ g ΔH", "lowest surge pressure")
    def trough_pressure(self) -> float:
        """Gauge; lower than a vacuum if the column would part."""
        if self.gives("surge_low_pressure"):
            return self.surge_low_pressure
        if self.gives("surge_pressure") or (self.gives("surge_protection") and self.surge_protection):
            return self.blank("surge_low_pressure")
        heads = zip(self.grade_line, self.shape, self.surge_envelope, strict=True)
        return self.specific_weight * min(grade - z - surge for grade, (_, z), surge in heads)
