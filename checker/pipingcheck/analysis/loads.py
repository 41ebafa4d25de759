"""The loads on a support, named and combined as the criterion's annex 3 does."""

import math
from typing import TYPE_CHECKING

from pipingcheck.analysis import typed
from pipingcheck.analysis.line import Line
from pipingcheck.analysis.subject import Subject, call, compute, derived
from pipingcheck.hydraulics import supports
from pipingcheck.hydraulics.numerics import G
from pipingcheck.language import equipment, notes, stressing
from pipingcheck.model import catalogue, units
from pipingcheck.model.unknown import Unknown, absent, greatest, is_said, known

if TYPE_CHECKING:

    class Base(Subject, typed.Support):
        """Tells a type checker what a support has."""
else:
    Base = Subject

LEAST_SEISMIC = 0.345  # g, by A3.3
LIGHT_AS = 1.0  # m of full pipe
_STEEL_ON_STEEL, _RUSTED = 0.3, 0.5
_PARTS = {"vertical_load": ("weight",), "horizontal_load": ("thrust", "thermal_load", "friction_load")}


def mass_per_metre(line: Line, asker: Subject) -> float:
    """Of pipe, lining and contents."""
    asker.note(equipment.HANDBOOK)
    density = catalogue.DENSITIES.get(line.material) or Unknown("supports.weight")
    mass = compute(supports.tube_mass, line.outside_diameter, line.wall, density)
    if line.lining_thickness > 0:
        lining = catalogue.DENSITIES[line.lining]
        mass += compute(supports.tube_mass, line.outside_diameter - 2 * line.wall, line.lining_thickness, lining)
    return mass + (0.0 if line.is_gas else math.pi / 4 * line.inner_diameter**2 * line.density)


def insulation_per_metre(line: Line, asker: Subject) -> float:
    if absent(line.insulation):
        return (
            asker.stretch(0.0, notes.INSULATION_NOT_WEIGHED, "lines.insulation") if is_said(line.is_insulated) else 0.0
        )
    if not line.insulation:
        return 0.0
    density = line.insulation_density
    if not line.gives("insulation_density"):
        density = asker.assume("lines.insulation_density", 150.0, 250.0, stressing.INSULATION_DENSITY)
    return compute(supports.tube_mass, line.insulated_diameter, line.insulation, density)


class Loads(Base):
    line: Line
    is_mass_drawn = False  # its added mass is that of the valves on its route

    @derived()
    def mass_per_metre(self) -> float:
        return mass_per_metre(self.line, self)

    def _given_or_none(self, name: str) -> float:
        if not self.gives(name):
            self.note(equipment.TAKEN_AS_NONE(field=self.terms[name].label(name)))
        return getattr(self, name) if self.gives(name) else 0.0

    @derived()
    def point_mass(self) -> float:
        """What is added to its span. Any listed valve or heavy fitting of its line that no route places may be."""
        masses = [valve.mass for valve in self.line.valves if not (self.gives("position") and valve.position)]
        weights = (fitting.weight for fitting in self.line.features("fittings"))
        masses += [weight for weight in weights if (weight <= LIGHT_AS * self.mass_per_metre) is not True]
        if not (masses := [mass for mass in masses if not absent(mass)]):
            return self._added_besides_insulation()
        own, heaviest = self._added_besides_insulation() if self.gives("added_mass") else 0.0, greatest(*masses)
        others = (support.field("added_mass") for support in self.line.features("supports"))
        if self.gives("added_mass") and any((mass >= heaviest) is True for mass in others):
            return own
        field = "lines.route" if self.gives("added_mass") and not self.gives("position") else "supports.added_mass"
        return self.assume(field, own, own + greatest(heaviest, *self._valves_in_one_span()), notes.VALVES_ELSEWHERE)

    def _valves_in_one_span(self) -> list[float]:
        """The mass of each group that is close enough together."""
        placed = [valve for valve in self.line.valves if not (valve.position or absent(valve.at + valve.mass))]
        if len(placed) < 2 or absent(self.span):
            return []
        return [sum(own.mass for own in placed if 0 <= own.at - first.at <= self.span) for first in placed]

    @derived()
    def insulation_per_metre(self) -> float:
        return insulation_per_metre(self.line, self)

    def _added_besides_insulation(self) -> float:
        """A mass that the designer gives includes the insulation, and cannot be less than that."""
        if not self.gives("added_mass") or self.is_mass_drawn or not self.insulation_per_metre:
            return self._given_or_none("added_mass")
        return greatest(self.added_mass - self.insulation_per_metre * self.carried_length, 0.0)

    @derived()
    def is_loaded(self) -> bool:
        return bool(self.point_mass or self.insulation_per_metre)

    @derived(units.LENGTH, "vano equivalente sin carga puntual", "√(L² + 2 M L / m)", "equivalent bare span")
    def bare_span(self) -> float:
        """That of bare pipe with the same bending moment, taking the added mass at mid-span. It also sags more."""
        if not self.is_loaded:
            return self.span
        spread = (self.mass_per_metre + self.insulation_per_metre) * self.span**2
        return ((spread + 2 * self.point_mass * self.span) / self.mass_per_metre) ** 0.5  # type: ignore[no-any-return]

    @derived()
    def is_analysed(self) -> bool:
        """Its loads are the flexibility analysis's, which needs its line's route and data. Else statics serve."""
        return self.gives("position") and is_said(self.line.is_stressed)

    def _analysed(self, combination: str, part: str) -> float:
        self.note(stressing.FROM_THE_ANALYSIS)
        return self.line.at_best(self.line.stress_system.load(self.id, combination, part))

    @derived()
    def carried_length(self) -> float:
        """On a route, half of each span beside it."""
        return self.span

    def loads_on(self, name: str) -> list[tuple[str, float]]:
        """What a capacity must hold, each with its name: that whole load, and its parts alone; ours, and as stated."""
        parts = _PARTS[name]
        is_enough = known(getattr(self, name)) or self.is_analysed
        ours = [(part, getattr(self, part)) for part in (name, *(() if is_enough else parts))]
        stated = [(f"stated.{part}", getattr(self.stated, part)) for part in (name, *parts)]
        return [ours[0], *((label, load) for label, load in (*ours[1:], *stated) if not absent(load))]

    @derived(units.FORCE, "peso lleno", "W = (m L + M) g", "weight full")
    def weight(self) -> float:
        if self.is_analysed:
            return self._analysed("weight", "vertical")
        return ((self.mass_per_metre + self.insulation_per_metre) * self.carried_length + self.point_mass) * G

    @derived()
    def friction_coefficient(self) -> float:
        return self.assume("supports.friction_coefficient", _STEEL_ON_STEEL, _RUSTED, equipment.USUAL_FRICTION)

    @derived(units.FORCE, "carga de roce", "μ W")
    def friction_load(self) -> float:
        """An anchor takes that of all the pipe that slides away from it."""
        if self.acts_as != "anchor":
            return self.friction_coefficient * self.weight
        return 0.0 if self.restrained else self.friction_coefficient * self.mass_per_metre * G * self.sliding_length

    @derived(units.TEMPERATURE_DIFFERENCE, "variación de temperatura")
    def temperature_change(self) -> float:
        """From installation to the hottest or the coldest that the pipe gets, running or stopped."""
        line, site = self.line, self.line.site
        extremes = [site.ambient_min, site.ambient_max, line.temperature]
        extremes += [line.design_temperature] * line.gives("design_temperature")
        extremes += [site.solar_temperature] * site.gives("solar_temperature")

        def since(installed: float) -> float:
            return greatest(*(abs(extreme - installed) for extreme in extremes))

        if site.gives("installation_temperature"):
            return since(site.installation_temperature)
        usual = since((site.ambient_min + site.ambient_max) / 2)
        worst = greatest(since(site.ambient_min), since(site.ambient_max))
        return self.assume("site.installation_temperature", usual, worst, equipment.INSTALLED_AT_THE_MEAN)

    @derived(units.FORCE, "carga térmica", "E A α ΔT")
    def thermal_load(self) -> float:
        if self.acts_as != "anchor" or not self.restrained:
            return 0.0
        line = self.line
        expansion = catalogue.EXPANSIONS.get(line.material) or self.blank("thermal_load")
        section = line.outside_diameter, line.wall
        return call(supports.restrained_force, *section, line.elasticity.modulus, expansion, self.temperature_change)

    def _thrust_of(self, pressure: float, flow: float) -> float:
        line = self.line
        return compute(supports.bend_thrust, pressure, line.inner_diameter, line.density, flow, self.bend_angle)

    @derived()
    def sustained_pressure(self) -> float:
        line = self.line
        if not line.gives("design_pressure"):
            return line.working_pressure
        return greatest(line.design_pressure, 0.0 if absent(line.working_pressure) else line.working_pressure)

    @derived(units.FORCE, "empuje", "2 (p A + ρ Q V) sin(θ/2)")
    def thrust(self) -> float:
        if not self._given_or_none("bend_angle"):
            return 0.0
        return self._thrust_of(self.sustained_pressure, self.line.at_highest_flow.flow)

    @derived(units.FORCE, "carga por golpe de ariete", "2 Δp A sin(θ/2)")
    def surge_load(self) -> float:
        if not self._given_or_none("bend_angle") or not self.line.counts_surge:
            return 0.0
        return self._thrust_of(greatest(self.line.peak_pressure - self.sustained_pressure, 0.0), 0.0)

    @derived(units.FORCE, "carga sísmica", "k W")
    def seismic_load(self) -> float:
        return greatest(self.line.site.seismic_coefficient, LEAST_SEISMIC) * self.weight

    def _wind(self) -> float:
        """The one given, unless the site's wind puts more on the pipe that it carries."""
        line, given = self.line, self._given_or_none("wind_load")
        if not is_said(line.exposure == "outdoors"):
            return given
        width = line.outside_diameter if absent(line.insulated_diameter) else line.insulated_diameter
        by_site = (pressure * width * self.carried_length for pressure in line.site.wind_pressures(line.service))
        ours = greatest(0.0, *(load for load in by_site if not absent(load)))
        if self.gives("wind_load") and ours > given:
            self.note(self.worse_source("wind_load", given, ours))
        return greatest(given, ours)

    @derived(units.FORCE, "carga vertical", "D")
    def vertical_load(self) -> float:
        return self._analysed("allowable", "vertical") if self.is_analysed else self.weight

    @derived(units.FORCE, "carga horizontal", "max(D + T, 0.75 (D + E/1.4 + T))")
    def horizontal_load(self) -> float:
        if self.is_analysed:
            return self._analysed("allowable", "horizontal")
        self.note(equipment.BY_STATICS)
        occasional = self.seismic_load + self.surge_load + self._wind()
        return call(supports.combined_load, self.friction_load, self.thermal_load + self.thrust, occasional)
