"""Water hammer: as it was simulated, or else by formula."""

from collections.abc import Callable
from itertools import chain
from operator import attrgetter

from pipingcheck.analysis.parts.components import Components
from pipingcheck.analysis.parts.contents import Contents
from pipingcheck.analysis.parts.flow import Flow
from pipingcheck.analysis.parts.part import Part, earlier
from pipingcheck.analysis.parts.pressure import Pressure
from pipingcheck.analysis.parts.route import Route
from pipingcheck.analysis.solved import LineSurge
from pipingcheck.analysis.subject import call, compute, derived
from pipingcheck.hydraulics import walls
from pipingcheck.language import Listed, Wording, notes, simulating
from pipingcheck.model import catalogue, units
from pipingcheck.model.units import Amount
from pipingcheck.model.unknown import absent, greatest, is_said, known, needed


class Surge(Part):
    contents = earlier(Contents)
    route = earlier(Route)
    components = earlier(Components)
    stream = earlier(Flow)
    steady = earlier(Pressure)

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
        return call(walls.joukowsky_head, self.wave_speed, self.stream.recomputed_velocity)

    @derived()
    def stop_time(self) -> float:
        """A closure stops all that flows to it, so the fastest counts of its own and those further along its run."""
        line = self.line
        if "closure_time" not in line.design.line_fields:
            return self.closure_time
        time = line.run.next_closures[self.id] if line.run else self.closure_time
        if not absent(time) and (self.closure_time == time) is not True:
            self.note(notes.CLOSED_FURTHER_ON)
        return time

    @derived()
    def is_closed_in_time(self) -> bool:
        return not absent(self.stop_time)

    @derived(units.HEAD, "golpe de ariete", "ΔH = (a V / g) min(1, 2L / (a t))", "surge")
    def surge_rise(self) -> float:
        self.note(notes.FORMULA_SURGE)
        if self.components.is_protected:
            return self.blank("surge_pressure")  # no formula knows what the devices leave
        line = self.at_highest_flow
        if not self.is_closed_in_time:
            self.note(notes.SUDDEN_STOP)
            return line.surge_head
        reach = sum(self.line.reach_around) + self.length
        return call(walls.michaud_head, line.wave_speed, line.stream.recomputed_velocity, reach, self.stop_time)

    @derived()
    def surge_envelope(self) -> tuple[float, ...]:
        """At each point of the shape. A slow closure's surge fades to nothing at the open tank."""
        distances, whole = [distance for distance, _ in self.route.shape], needed(self.surge_rise)
        if not self.is_closed_in_time or not (self.line.fed_by or self.gives("source_level")):
            return (whole,) * len(distances)
        before, after = map(float, self.line.reach_around)
        distances = [max(self.length + after - x, 0.0) if self.line.fed_by else before + x for x in distances]
        line = self.at_highest_flow
        stop = line.wave_speed, line.stream.recomputed_velocity
        return tuple(compute(walls.michaud_head, *stop, x + 1e-9, self.stop_time) for x in distances)

    @derived()
    def names_a_surge_method(self) -> bool:
        return is_said(self.surge_analysis != "none")

    @derived()
    def has_surge_described(self) -> bool:
        if self.is_closed_in_time or self.gives("surge_pressure") or self.route.is_pipeline is True:
            return True
        if "surge_head" in self.project.stated_results and not absent(self.stated.surge_head):
            return True
        if self.components.is_protected or self.names_a_surge_method is True or self._is_said_to_be_unprotected():
            return True
        return self.route.is_pipeline if self.names_a_surge_method is False else self.names_a_surge_method

    def _is_said_to_be_unprotected(self) -> bool:
        """Of a long pumped run, whatever its role."""
        return not absent(self.surge_protection) and self.route.is_long and self.line.is_pumped

    @derived()
    def is_simulated(self) -> bool:
        """Here, and not by the designer. True also if an event of its could not be run."""
        return not known(self.line.simulated) or bool(self.line.simulated)

    def _worst(self, key: Callable[[LineSurge], float], place: Callable[[LineSurge], float]) -> LineSurge:
        worst: LineSurge = max(needed(self.line.simulated), key=key)
        events = Listed((surge.event.name for surge in self.line.simulated), most=6)
        self.note(simulating.WORST_OF(event=worst.event.name, at=Amount(place(worst), units.LENGTH), events=events))
        for note in worst.event.notes:
            self.note(note)
        return worst

    @derived()
    def column_parting(self) -> Wording | None:
        """How its column parts in a simulation, if it does."""
        return next((surge.parting for surge in self.line.simulated if surge.parting), None)

    def surge_cures(self) -> list[Wording]:
        """For each simulated event that harms its system. Finding one takes a dozen runs."""
        simulated = self.line.simulated if known(self.line.simulated) else ()
        return [cure for surge in simulated if (cure := surge.event.cure)]

    @derived()
    def counts_surge(self) -> bool:
        """A sudden stop of every short plant line would be noise, not a finding."""
        if self.contents.is_gas or self.stream.is_channel:
            return False
        if self.is_simulated or self.has_surge_described:
            return True
        self.note(notes.NO_SURGE)
        return False

    @derived()
    def surge_beside_it(self) -> float:
        """The highest that the designer gives for its header or a line in a row with it, if it has none itself."""
        line = self.line
        if "surge_pressure" not in line.design.line_fields or self.gives("surge_pressure") or self.stream.is_channel:
            return 0.0
        peaks = (other.field("surge_pressure") for other in line.lines_it_meets)
        return greatest(0.0, *(peak for peak in peaks if not absent(peak)))

    @derived(units.PRESSURE, "presión máxima transiente", "p + ρ g ΔH", "highest surge pressure")
    def peak_pressure(self) -> float:
        if not self.gives("surge_pressure") or not known(self.line.simulated):
            return self.estimated_peak
        working = self.steady.working_pressure
        simulated = greatest(self.surge_pressure, 0.0 if absent(working) else working)
        if not absent(self.estimated_peak) and self.estimated_peak > simulated:
            return self._in_place_of(simulated, self.estimated_peak)
        if not known(self.estimated_peak):
            self.note(notes.AS_SIMULATED)
        return simulated

    def _in_place_of(self, theirs: float, ours: float) -> float:
        """Our worse figure. That of a sudden stop is only a worst case, and cannot belie a simulation."""
        if not self.is_simulated and not self.is_closed_in_time:
            return self.assume("lines.closure_time", theirs, ours, notes.UNTIMED_SURGE)
        self.note(simulating.OURS_IS_WORSE if self.is_simulated else notes.OURS_IS_WORSE)
        return ours

    @derived()
    def estimated_peak(self) -> float:
        if self.is_simulated:
            peak, working = self._worst(attrgetter("peak"), attrgetter("peak_at")).peak, self.steady.working_pressure
            if absent(self.operating_pressure) or absent(ours := self.steady.recomputed_pressure):
                return peak if absent(working) else max(peak, working)
            return max(peak + max(self.operating_pressure - ours, 0.0), working)  # on the higher steady pressure
        return self.steady.working_pressure + self.steady.specific_weight * self.surge_rise

    @derived(units.PRESSURE, "presión mínima transiente", "p − ρ g ΔH", "lowest surge pressure")
    def trough_pressure(self) -> float:
        """Gauge; lower than a vacuum if the column would part."""
        if not known(self.line.simulated):
            return self.estimated_trough
        if not self.gives("surge_low_pressure"):
            return (
                self.estimated_trough
                if not absent(self.estimated_trough) or not self._is_left_to_the_designer()
                else self.blank("surge_low_pressure")
            )
        if (
            not absent(ours := self.estimated_trough)
            and (ours < self.surge_low_pressure) is not False
            and self.counts_surge
        ):
            needed(ours + self.surge_low_pressure)
            return self._in_place_of(self.surge_low_pressure, ours)
        if not known(self.estimated_trough):
            self.note(notes.AS_SIMULATED)
        return self.surge_low_pressure

    def _is_left_to_the_designer(self) -> bool:
        return self.gives("surge_pressure") or self.components.is_protected

    @derived()
    def estimated_trough(self) -> float:
        if self.is_simulated:
            return self._worst(lambda surge: -surge.trough, attrgetter("trough_at")).trough
        cases = [self.line, *(self.line.in_case(name) for name in ("flow_min", "flow_max") if self.gives(name))]
        points = (zip(case.grade_line, self.route.shape, self.surge_envelope, strict=True) for case in cases)
        return self.steady.specific_weight * min(grade - z - surge for grade, (_, z), surge in chain(*points))  # type: ignore[no-any-return]
