"""A battery of cyclones: its pressure, its balance, and how many it needs."""

import math
from collections.abc import Iterator

import numpy as np

from pipingcheck.analysis import typed
from pipingcheck.analysis.line import Line
from pipingcheck.analysis.subject import Subject, call, compute, derived
from pipingcheck.hydraulics import cyclones, slurry
from pipingcheck.hydraulics.cyclones import Stream
from pipingcheck.language import equipment, notes
from pipingcheck.model import units
from pipingcheck.model.unknown import absent, first_pending, greatest, is_said, known, needed

_CHART_READING = 0.01  # a capacity is read off a chart, so this little over it needs no further cyclone


class Cyclones(Subject, typed.Cyclones, table="cyclones"):
    @derived()
    def feed(self) -> tuple[Line, ...]:
        return tuple(self.named_by("lines", "cyclones")) or self.blank("feed")  # type: ignore[return-value]

    @derived()
    def leaving(self) -> list[Line]:
        return self.design.plant.starting_at({self.id})  # type: ignore[no-any-return]

    @derived()
    def line(self) -> Line:
        return self.feed[0] if known(self.feed) else self.blank("required_pressure")  # type: ignore[return-value]

    @derived(formula="d50c = 2.84 D^0.66 C₁ C₂ C₃")
    def required_pressure(self) -> float:
        self.note(notes.ARTERBURN)
        line = self.line
        return call(slurry.cyclone_pressure, self.diameter, line.solids_by_volume, self.cut_size, line.density_ratio)

    def cut_size_at(self, pressure: float) -> float:
        line = self.line
        if not pressure > 0 or line.solids_by_volume >= 0.53:
            return self.blank("cut_size")
        return compute(slurry.cyclone_cut_size, self.diameter, line.solids_by_volume, pressure, line.density_ratio)

    @derived()
    def feed_flow(self) -> float:
        own = {line.id for line in self.feed} if known(self.feed) else set()
        loose = (line for line in self.design.settings.loose_lines if line.id not in own)
        held = first_pending(*(line.destination for line in loose if line.is_slurry is not False))
        if held is not None and absent(self.feed):
            return held  # type: ignore[no-any-return]
        total = sum(line.flow for line in self.feed)
        return total if held is None else self.stretch(total, notes.INLET_ON_HOLD, "lines.destination")

    @derived(units.DENSITY, "densidad de la alimentación")
    def feed_density(self) -> float:
        return self.feed_stream.density

    @derived(units.MASS_FLOW, "sólidos en la alimentación", "Q Cv ρs")
    def feed_solids(self) -> float:
        return self.feed_flow * needed(self.feed)[0].solids_by_volume * self.line.solids_density

    @derived()
    def feed_grading(self) -> tuple[tuple[float, float], ...]:
        if self.gives("feed_from"):
            before: Stream = needed(self.feed_from.products)[0]
            return tuple(zip(before.sizes.tolist(), (before.solids / before.total_solids).tolist(), strict=True))
        if not self.line.gives("grading"):
            return self.blank("feed_grading")  # type: ignore[return-value]
        self.note(notes.AS_ITS_LINE(field=self.terms["feed_grading"].label("feed_grading")))
        return self.line.grading

    @derived()
    def feed_stream(self) -> Stream:
        line, solids = self.line, needed(self.feed_solids)
        sizes, shares = np.array(needed(self.feed_grading)).T
        water = self.feed_flow * (1 - line.solids_by_volume) * line.carrier_density
        return Stream(sizes, solids * shares / shares.sum(), water, line.solids_density, line.carrier_density)

    @derived()
    def water_recovery(self) -> float:
        if not self.gives("underflow_by_weight"):
            return self.blank("water_recovery")
        feed, thickness = needed(self.feed_stream), needed(self.underflow_by_weight)
        return cyclones.water_recovery_for(feed, needed(self.cut_size), thickness)

    @derived()
    def products(self) -> tuple[Stream, Stream]:
        """The underflow and the overflow."""
        self.note(equipment.PARTITION)
        if not needed(self.feed_stream).total_solids:
            return self.blank("feed_flow")  # type: ignore[return-value]
        return cyclones.split(self.feed_stream, needed(self.cut_size), needed(self.water_recovery))

    @derived(units.FRACTION, "recuperación de sólidos", "Σ m (R' + Rw (1 − R')) / Σ m")
    def solids_recovery(self) -> float:
        return self.underflow_solids / self.feed_solids

    @derived(units.MASS_FLOW, "sólidos del underflow")
    def underflow_solids(self) -> float:
        return self.products[0].total_solids

    @derived(units.FLOW, "agua del underflow")
    def underflow_water(self) -> float:
        return self.products[0].water / self.line.carrier_density

    @derived(units.FLOW, "caudal del underflow")
    def underflow_flow(self) -> float:
        return self.products[0].flow

    @derived(units.FRACTION, "concentración del underflow")
    def underflow_by_weight(self) -> float:
        return self.products[0].by_weight

    @derived(units.DENSITY, "densidad del underflow")
    def underflow_density(self) -> float:
        return self.products[0].density

    @derived(units.GRAIN, "d50 del underflow")
    def underflow_d50(self) -> float:
        return self.products[0].size_passing(0.5)

    @derived(units.GRAIN, "d80 del underflow")
    def underflow_d80(self) -> float:
        return self.products[0].size_passing(0.8)

    @derived(units.MASS_FLOW, "sólidos del overflow")
    def overflow_solids(self) -> float:
        return self.products[1].total_solids

    @derived(units.FLOW, "agua del overflow")
    def overflow_water(self) -> float:
        return self.products[1].water / self.line.carrier_density

    @derived(units.FLOW, "caudal del overflow")
    def overflow_flow(self) -> float:
        return self.products[1].flow

    @derived(units.FRACTION, "concentración del overflow")
    def overflow_by_weight(self) -> float:
        return self.products[1].by_weight

    @derived(units.DENSITY, "densidad del overflow")
    def overflow_density(self) -> float:
        return self.products[1].density

    @derived(units.GRAIN, "d50 del overflow")
    def overflow_d50(self) -> float:
        return self.products[1].size_passing(0.5)

    @derived(units.GRAIN, "d80 del overflow")
    def overflow_d80(self) -> float:
        return self.products[1].size_passing(0.8)

    @derived(units.NUMBER, "ciclones requeridos", "Q / q", "cyclones needed")
    def units_needed(self) -> float:
        return self._units_for(self.feed_flow)

    def _units_for(self, flow: float) -> float:
        return float(max(math.ceil((1 - _CHART_READING) * needed(flow / self.unit_capacity)), 1))

    @derived()
    def highest_flow(self) -> float:
        highest = sum(line.at_highest_flow.flow for line in self.feed) if known(self.feed) else self.feed_flow
        highest = self.feed_flow if absent(highest) else highest
        lines = self.underflow if self.gives("underflow") else ()
        rises = [line.flow_max / line.flow for line in lines if line.gives("flow_max") and is_said(line.flow > 0)]
        return greatest(highest, *(self.feed_flow * rise for rise in rises))

    @derived(units.NUMBER, "ciclones requeridos con el caudal máximo", "Q / q", "cyclones needed at the highest flow")
    def most_units_needed(self) -> float:
        return self._units_for(self.highest_flow)

    @derived(units.FLOW, "caudal por ápex")
    def apex_flow(self) -> float:
        return self.underflow_flow / (self.operating if self.gives("operating") else self.units_needed)

    @derived(units.THICKNESS, "ápex requerido", "√(4 Q / π V)", "apex needed")
    def required_apex(self) -> float:
        self.note(equipment.APEX)
        return call(cyclones.apex_diameter, self.apex_flow)

    @derived(units.THICKNESS, "ápex requerido con el caudal máximo", "√(4 Q / π V)", "apex needed at the highest flow")
    def highest_apex(self) -> float:
        """With as many of its standby cyclones opened as keep each one's flow."""
        rise, running = self.highest_flow / self.feed_flow, self.underflow_flow / self.apex_flow
        room = 1 + self.standby / running
        return call(cyclones.apex_diameter, self.apex_flow * greatest(rise / room, 1.0))

    def sharing(self, side: str) -> list["Cyclones"]:
        """The batteries whose `underflow` or `overflow` goes into the same lines, itself among them."""
        own = {line.id for line in getattr(self, side)}
        others = (other for other in self.design.subjects["cyclones"] if other.gives(side))
        return [other for other in others if any(line.id in own for line in getattr(other, side))]

    def neighbours(self) -> Iterator[Subject]:
        yield from [self.line] if known(self.line) else []
        yield from super().neighbours()
