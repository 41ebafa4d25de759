"""Steady pressure along a line."""

from typing import Any

import numpy as np

from pipingcheck.analysis.parts.contents import Contents
from pipingcheck.analysis.parts.flow import Flow
from pipingcheck.analysis.parts.part import Part, earlier
from pipingcheck.analysis.parts.route import Route
from pipingcheck.analysis.parts.solids import Solids
from pipingcheck.analysis.subject import derived
from pipingcheck.analysis.supply import Supply, supply_of
from pipingcheck.hydraulics import pumps
from pipingcheck.hydraulics.numerics import G
from pipingcheck.language import notes, simulating
from pipingcheck.model import units
from pipingcheck.model.unknown import Unknown, absent, blanks, first_pending, greatest, is_said, known, least, needed

_DENSEST = 2000.0  # kg/m3, of a slurry
_ITS_END = 0.95  # of its length
_SAME_PRESSURE = 0.05


class Pressure(Part):
    contents = earlier(Contents)
    route = earlier(Route)
    stream = earlier(Flow)
    solids = earlier(Solids)

    @derived()
    def specific_weight(self) -> float:
        return self.density * G

    def losses_along(self) -> list[float]:
        """From the start to each point, with the fittings spread evenly."""
        distances = [distance for distance, _ in self.route.shape]
        loss = needed(self.solids.governing_loss)
        return [loss * distance / distances[-1] for distance in distances]

    def grade_to_reach(self, end_grade: float) -> list[float]:
        """The grade at each point that arrives at `end_grade` and clears every summit."""
        elevations = [elevation for _, elevation in self.route.points]
        return [float(grade) for grade in pumps.grade_line(elevations, self.losses_along(), float(end_grade))]

    @derived()
    def end_grade(self) -> float:
        """What the rest of its pump's system needs at this line's end."""
        needs = (pump.grade_after(self.id, self.line.flow_case) for pump in self.line.fed_by)
        return greatest(*needs) if self.line.fed_by else self.blank("operating_pressure")

    @derived()
    def inlet_grade(self) -> float:
        """Of a line that a tank feeds, less what the lines before it have lost."""
        return self.source_level - self.stream.velocity_head - self.line.before_it("governing_loss")  # type: ignore[no-any-return]

    @derived()
    def inlet_pressure(self) -> float:
        """The one given, unless the lines that lead to it leave less."""
        line, given = self.line, self.operating_pressure
        if not known(given) or not (line.upstream or self.gives("header")) or self.contents.is_gas:
            return given
        left = line.run.pressure_left(line) if line.run else self.pressure_at_its_header
        if absent(left) or given - left <= _SAME_PRESSURE * abs(given):
            return given
        self.note(line.worse_source("operating_pressure", given, left))
        return left

    @derived()
    def initial_pressure(self) -> float:
        """That of the first line of its run, unless something has reduced it since."""
        own, stage = self.operating_pressure, self.line.stage
        return stage.lines[0].operating_pressure if stage and (stage.lines[0].operating_pressure > own) is True else own

    @derived()
    def supply(self) -> Supply | None:
        """Of a gas: what it has lost in the lines and headers that lead to its run. None if none do."""
        line = self.line
        return supply_of(line) if line.run or self.gives("header") or line.line_before_its_equipment else None

    @derived()
    def pressure_at_its_header(self) -> float:
        """The most that there can be where it leaves one: the header's at its inlet, and the fall from there."""
        if not self.gives("header"):
            return self.blank("header")
        fall = self.header.end_elevations[0] - self.route.end_elevations[0]
        return self.header.operating_pressure + self.specific_weight * fall  # type: ignore[no-any-return]

    @derived()
    def pressure_lost(self) -> float:
        """From its start to its end, by friction and by the height climbed."""
        shape = self.route.shape
        return self.specific_weight * (shape[-1][1] - shape[0][1] + self.solids.governing_loss)

    def _solved_heads(self) -> tuple[float, float]:
        self.note(simulating.SOLVED)
        return self.line.solved.heads_at(self.flow)  # type: ignore[no-any-return]

    @derived()
    def grade_line(self) -> tuple[float, ...]:
        """At each point of the shape, as if the pipe ran full throughout."""
        if not known(self.route.shape):
            return self.route.shape  # type: ignore[return-value]
        if self.line.solved:
            (start, end), points = self._solved_heads(), self.route.points
            return tuple(start + (end - start) * distance / points[-1][0] for distance, _ in points)
        losses = self.losses_along()
        if known(self.route.points) and not absent(self.end_grade):
            start = self.end_grade + losses[-1]
        elif self.gives("source_level") and (known(self.route.points) or not self.gives("operating_pressure")):
            start = self.inlet_grade + 0 * self.route.points[0][1]
        else:
            start = self.route.shape[0][1] + self.inlet_pressure / self.specific_weight
        return tuple(needed(start - loss) for loss in losses)

    @derived()
    def pressures(self) -> tuple[float, ...]:
        """At each point of the shape. A pumped line's are raised enough to clear its summits."""
        is_pumped = not self.line.solved and known(self.route.points) and not absent(self.end_grade)
        grades = self.grade_to_reach(self.end_grade) if is_pumped else self.grade_line
        return tuple(needed(self.specific_weight) * (g - z) for g, (_, z) in zip(grades, self.route.shape, strict=True))

    @derived(units.PRESSURE, "presión mínima en el trazado", "p = ρ g (H − z)")
    def lowest_pressure(self) -> float:
        head = min(grade - z for grade, (_, z) in zip(self.grade_line, self.route.shape, strict=True))
        head = self._past_its_throttle(head)
        if head < -1e-6:
            self.note(notes.SLACK_FLOW)
        return self.specific_weight * (head if abs(head) > 1e-6 else 0.0)

    def _past_its_throttle(self, head: float) -> float:
        """The lower of a head, and the least that the tank at its end keeps after its last control valve.

        A line from a pump that no list holds has no more all along it, as that of a listed pump.
        """
        line = self.line
        is_found_otherwise = line.fed_by or line.pressurised_by or line.solved or line.downstream
        if not line.delivers_to or is_found_otherwise:
            return head
        controls = [valve for valve in line.valves if is_said(valve.duty == "control")]
        is_unhindered = not line.features("orifices") and not self.gives("required_pressure")
        is_free = line.unlisted_pump and is_unhindered
        if not controls and is_unhindered and self.gives("source_level") and not absent(line.unlisted_valve):
            needed(line.unlisted_valve)
            controls = list(line.valves_in_its_flow)  # nothing else can hold its flow back
        if not (controls or is_free) or any(absent(valve.at) for valve in controls) or absent(self.route.points):
            return head
        valve = max(controls, key=lambda valve: valve.at, default=None)
        start = float(valve.at) if valve else 0.0
        distances, elevations = zip(*self.route.points, strict=True)
        after = [(start, np.interp(start, distances, elevations))]
        after += [(distance, z) for distance, z in self.route.points if distance > start]
        end, gradient = max(line.delivers_to.level, elevations[-1]), self.solids.governing_loss / distances[-1]
        lowest = float(min(end + gradient * (distances[-1] - distance) - z for distance, z in after))
        if lowest < head:
            self.note(notes.THROTTLED_AT(valve=valve.id) if valve else notes.INTO_ITS_TANK(tank=line.delivers_to.id))
        return min(lowest, head)

    def place_of_lowest_pressure(self) -> Any:
        """On its route, or None."""
        if not self.line.geometry:
            return None
        heads = ((grade - z, along) for grade, (along, z) in zip(self.grade_line, self.route.shape, strict=True))
        return self.route.place_on_route(min(heads)[1])

    @derived(units.PRESSURE, "presión de llegada", "p = ρ g (H − z)")
    def outlet_pressure(self) -> float:
        if self.contents.is_gas:
            return self.operating_pressure - self.stream.pressure_drop
        if self.line.solved:
            end = 0 if self.line.solved.flow < 0 else -1
            return self.specific_weight * (self._solved_heads()[end] - self.route.end_elevations[end])
        if self.gives("source_level") and not self.gives("profile") and not known(self.route.points):
            return self.specific_weight * (self.inlet_grade - self.solids.governing_loss - self.end_elevation)
        if self.line.fed_by and known(self.route.points) and not absent(self.end_grade):
            spare = least(*(pump.spare_head_at(self.line.flow_case) for pump in self.line.fed_by))
            return self.pressures[-1] + self.specific_weight * spare
        return self.specific_weight * (self.grade_line[-1] - self.route.shape[-1][1])

    @derived()
    def lossless_outlet(self) -> float:
        start, end = self.route.end_elevations
        return self.operating_pressure - (0.0 if self.contents.is_gas else self.specific_weight * (end - start))

    @derived()
    def stated_pressures(self) -> tuple[float, ...]:
        """Those that the designer gives for points of it past its inlet."""
        found = [orifice.downstream_pressure for orifice in self.line.features("orifices")]
        found += [self.stated.outlet_pressure] if "outlet_pressure" in self.project.stated_results else []
        return tuple(pressure for pressure in found if not absent(pressure))

    @derived()
    def must_deliver_pressure(self) -> bool:
        return self.gives("required_pressure") or self.gives("cyclones")

    @derived()
    def required_pressure(self) -> float:
        if self.gives("cyclones"):
            return self.cyclones.required_pressure  # type: ignore[no-any-return]
        if not self.line.delivers_to:
            return self.blank("required_pressure")
        return self.back_pressure_at(self.route.end_elevations[-1])

    def back_pressure_at(self, elevation: float) -> float:
        """Of the liquid that stands over its outlet, in the tank that it ends at."""
        self.note(notes.INTO_ITS_TANK(tank=self.line.delivers_to.id))
        return self.specific_weight * greatest(self.line.delivers_to.level - elevation, 0.0)

    @derived(units.GRAIN, "tamaño de corte logrado", "Arterburn", "cut size reached")
    def cut_size(self) -> float:
        return self.cyclones.cut_size_at(self.outlet_pressure)  # type: ignore[no-any-return]

    @derived()
    def recomputed_pressure(self) -> float:
        """At its worst flow: a line that falls sees most when it loses least."""
        worst = self.pressure_at_its_flow
        if not known(worst) and not (absent(worst) and known(self.route.shape) and absent(self.flow)):
            return worst  # another flow could not be worked out either
        for name, note in (("flow_min", notes.AT_LOWEST_FLOW), ("flow_max", notes.AT_HIGHEST_FLOW)):
            if self.gives(name) and not self.line.flow_case:
                is_stopped = known(self.flow_min) and name == "flow_min" and self.flow_min == 0 and not self.line.fed_by
                other = (
                    self.line.at_share_of_flow(0.0) if is_stopped else self.line.in_case(name)
                ).pressure_at_its_flow
                if not absent(other) and (absent(worst) or other > worst):
                    self.note(note)
                    worst = other
        if self.gives("closure_time") and not (self.line.is_pumped or self.line.flow_case) and known(self.route.points):
            shut = self.line.at_share_of_flow(0.0).pressure_at_its_flow  # it is shut at its end, and stands full
            worst = worst if absent(shut) else greatest(worst, shut)
        if not self.line.flow_case and not absent(worst) and is_said(self.shut_in_pressure > worst):
            worst = self.shut_in_pressure
        if not self.gives("flow_min") and known(worst):
            self.note(notes.NO_LOWEST_FLOW)
        return worst

    @derived()
    def shut_in_pressure(self) -> float:
        """Of a liquid that falls to a listed block valve, with nothing on the way to reduce it."""
        line = self.line
        if not line.design.subjects["valves"] or line.is_pumped or absent(self.route.points) or self.contents.is_gas:
            return self.blank("source_level")
        before = line.run.lines_before(line.id) if line.run else ()
        is_reduced = any(is_said(valve.duty == "control") for own in (*before, line) for valve in own.valves)
        blocks = [valve for own in line.onward for valve in own.valves if is_said(valve.duty == "block")]
        valve = next((v for v in blocks if v.line.id != line.id or is_said(v.at >= _ITS_END * self.length)), None)
        first = before[0] if before else line
        if valve is None or is_reduced or any(own.is_channel for own in before):
            return self.blank("source_level")
        self.note(notes.SHUT_IN(valve=valve.id))
        inlet = 0.0 if absent(first.operating_pressure) else first.operating_pressure
        return inlet + self.specific_weight * (first.end_elevations[0] - min(z for _, z in self.route.points))  # type: ignore[no-any-return]

    @derived()
    def pressure_at_its_flow(self) -> float:
        if (doubt := first_pending(self.route.points)) is not None:
            return doubt  # type: ignore[no-any-return]
        if (solved := self.line.solved) and known(self.route.points):
            static = self.specific_weight * (solved.top_head - min(z for _, z in self.route.points))
            return static if solved.is_by_gravity else max(self.pressures)
        if self.gives("source_level") and known(self.route.points):  # with the far end shut
            return self.specific_weight * (self.source_level - min(z for _, z in self.route.points))
        ends = [end for end in self.route.end_elevations if not absent(end)] if self.gives("source_level") else []
        if ends and not self.contents.is_gas:
            return self.specific_weight * (self.source_level - least(*ends))
        if known(self.pressures) and not self.contents.is_gas and known(self.route.points):
            return max(self.pressures)
        along = [max(self.pressures)] if not absent(self.pressures) and not self.contents.is_gas else []
        at_pumps = [pump.discharge_pressure for pump in self.line.fed_by if not self.line.upstream]
        found = [pressure for pressure in (*along, *at_pumps) if not absent(pressure)]
        return greatest(*found) if found else self.blank("operating_pressure")

    @derived(units.PRESSURE, "presión máxima de trabajo")
    def working_pressure(self) -> float:
        """The highest steady pressure: the greater of the one given and the one recomputed."""
        ours = self.recomputed_pressure
        if absent(ours):
            self.note(notes.STATED_PRESSURE)
            return self._with_its_fall(self.operating_pressure)
        if self.gives("operating_pressure"):
            return greatest(self.operating_pressure, ours)
        self.note(notes.COMPUTED_PRESSURE)
        return ours

    def _with_its_fall(self, inlet: float) -> float:
        """With its friction unknown, a liquid may gain all of its fall."""
        if not known(inlet) or absent(shape := self.route.shape) or self.contents.is_gas is True:
            return inlet
        if not known(shape):
            return shape  # type: ignore[return-value]
        weight = _DENSEST * G if absent(self.specific_weight) else self.specific_weight
        gain = weight * (shape[0][1] - min(z for _, z in shape))
        if (gain <= _SAME_PRESSURE * abs(inlet)) is True:
            return inlet
        doubt = blanks(self.solids.governing_loss, self.service)
        return inlet if doubt is None else self.assume(doubt.fields[0], inlet, inlet + gain, notes.FALL_NOT_COUNTED)

    @derived(units.PRESSURE, "presión a caudal cero", "p = ρ g (z_suction + H₀ − z)", "pump shut-off pressure")
    def shutoff_pressure(self) -> float:
        """The most that a pump can put on this line against a closed valve."""
        pressures = [self.shutoff_pressure_of(pump) for pump, _ in self.line.pressurised_by]
        return greatest(*pressures) if pressures else self.blank("fed_by")

    @derived()
    def unknown_shutoff(self) -> Any:
        """False, or what must be known of a pump that no list holds."""
        return Unknown("pumps.shutoff_head") if self.line.unlisted_pump else False

    def shutoff_pressure_of(self, pump: Any) -> float:
        if (doubt := first_pending(self.route.points, pump.shutoff_grade)) is not None:
            return doubt  # type: ignore[no-any-return]
        if known(self.route.points) and known(pump.shutoff_grade):
            return self.specific_weight * (pump.shutoff_grade - min(z for _, z in self.route.points))  # type: ignore[no-any-return]
        self.note(notes.LEVEL_WITH_PUMP)
        head = pump.shutoff_head * pump.in_series + pump.falls.get(self.id, 0.0)
        return self.specific_weight * head + pump.inlet_pressure  # type: ignore[no-any-return]
