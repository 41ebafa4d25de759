"""What the analysis needs of a line: its section, its masses, its temperatures and its occasional loads."""

import math
from typing import Any, NamedTuple, TypeVar

import numpy as np

from pipingcheck.analysis.loads import LEAST_SEISMIC
from pipingcheck.hydraulics.numerics import G
from pipingcheck.hydraulics.supports import tube_mass
from pipingcheck.language import Wording, stressing
from pipingcheck.model import catalogue, units
from pipingcheck.model.sizes import Size
from pipingcheck.model.unknown import Unknown, absent, blanks, known, least, needed

T = TypeVar("T")
_SHOP_TEMPERATURE, _HOT = units.ZERO_CELSIUS + 21, units.ZERO_CELSIUS + 60
_EXPANSION_GROWTH = 4e-9  # of a steel's mean coefficient, for each kelvin above 20 °C
_IMPACT = 2.0
_JOINTS = {"threaded": 2.3, "socket-weld": 1.3}  # intensification


class Pipe(NamedTuple):
    outside: float
    wall: float
    worn_wall: float
    modulus: float
    pressure: float
    mass: float  # for each metre, empty
    contents: float
    hot: float  # strains from its installation, running and stopped
    cold: float
    stopped_hot: float
    wind: float  # N/m
    seismic: float
    surge: float  # what a surge adds to its pressure
    joint: float


class Basis:
    """What was assumed for one line, and the checks that a blank leaves unable to pass."""

    def __init__(self, line: Any) -> None:
        self.line = line
        self.assumed: dict[str, Wording] = {}
        self.doubts: dict[str, Any] = {}
        self._pipes: dict[Any, Pipe] = {}

    def take(self, owner: Any, name: str, usual: T, worst: T, note: Wording) -> T:
        if owner.gives(name):
            return needed(getattr(owner, name))  # type: ignore[no-any-return]
        if usual != worst:
            self.assumed[f"{owner.table}.{name}"] = note
        return worst if self.line.design.is_cautious else usual

    def doubt(self, check: str, *values: Any) -> None:
        if (unknown := blanks(self.doubts.get(check), *values)) is not None:
            self.doubts[check] = unknown

    def pipe(self, size: Size | None = None) -> Pipe:
        """Of its own size, or of another that its isometric draws."""
        line = self.line
        size = None if size is None or not known(line.size) or line.size in (size, size.on(plastic=False)) else size
        if size not in self._pipes:
            self._pipes[size] = self._pipe(_resized(line, size) if size else line)
        return self._pipes[size]

    def _pipe(self, line: Any) -> Pipe:
        density = 0.0 if line.is_gas else line.density
        pressure = line.design_pressure if not line.is_channel else 0.0
        needed(sum((line.outside_diameter, line.wall, line.end_of_life_wall, density, pressure, line.lining_thickness)))
        outside, bore = line.outside_diameter, line.outside_diameter - 2 * line.wall
        hottest = needed(line.rating_temperature)
        cover, wool = self.insulation(line)
        on_supports = (row for row in self.line.features("supports") if row.gives("wind_load") and row.position)
        stated = [needed(row.wind_load / row.carried_length) for row in on_supports]
        wind = max([self._wind() * (outside + 2 * cover), *stated])
        mass = tube_mass(outside, line.wall, catalogue.DENSITIES[line.material]) + wool
        if line.lining_thickness:
            mass += tube_mass(bore, line.lining_thickness, catalogue.DENSITIES.get(needed(line.lining), 1200.0))
        modulus = needed(line.elastic_modulus if line.gives("elastic_modulus") else line.elasticity.modulus)
        joint = _JOINTS.get(line.joint, 1.0) if known(line.joint) else 1.0
        contents = density * math.pi / 4 * (bore - 2 * line.lining_thickness) ** 2
        seismic = max(
            LEAST_SEISMIC, needed(line.site.seismic_coefficient) if line.site.gives("seismic_coefficient") else 0
        )
        return Pipe(
            outside, line.wall, max(line.end_of_life_wall, 1e-4), modulus, max(pressure, 0.0), mass, contents,
            *self._strains(hottest), wind, seismic, self._surge(pressure), joint,
        )  # fmt: skip

    def insulation(self, line: Any) -> tuple[float, float]:
        """Its thickness, and its mass for each metre."""
        cover = self.take(line, "insulation", 0.0, 0.05 * (line.rating_temperature > _HOT), stressing.NO_INSULATION)
        density = self.take(line, "insulation_density", 150.0, 250.0, stressing.INSULATION_DENSITY) if cover else 0.0
        return cover, tube_mass(line.outside_diameter + 2 * cover, cover, density)

    def _strains(self, hottest: float) -> tuple[float, float, float]:
        line, site = self.line, self.line.site
        air = [heat for heat in (site.ambient_min, site.ambient_max) if known(heat)]
        is_in_the_sun = not absent(site.solar_temperature) and (line.exposure == "indoors") is not True
        for check in ("sustained", "expansion", "occasional"):
            self.doubt(check, site.ambient_min, site.ambient_max, *[site.solar_temperature] * is_in_the_sun)
        usual = sum(air) / len(air) if air else _SHOP_TEMPERATURE
        installed = self.take(site, "installation_temperature", usual, min(air, default=usual), stressing.INSTALLED)
        sun = [site.solar_temperature] if is_in_the_sun and known(site.solar_temperature) else []
        running = [hottest, *[line.temperature] * known(line.temperature)]
        coldest = [needed(line.lowest_surface_temperature)] if line.gives("lowest_surface_temperature") else []
        heats = max([*running, *air]), min([*running, *air, *coldest]), max([*air, *sun], default=installed)

        def strain(heat: float) -> float:
            if line.gives("expansion_coefficient"):
                return needed(line.expansion_coefficient) * (heat - installed)  # type: ignore[no-any-return]
            mean = catalogue.EXPANSIONS[line.material] + _EXPANSION_GROWTH * (heat - units.ZERO_CELSIUS - 20)
            return mean * (heat - installed)

        return strain(heats[0]), strain(heats[1]), strain(heats[2])

    def _wind(self) -> float:
        """The greater of the site's pressure and the one that its speed gives."""
        line, site = self.line, self.line.site
        if (line.exposure == "indoors") is True or (line.installation == "tunnel") is True:
            return 0.0
        pressures = site.wind_pressures(line.service)
        if all(map(absent, pressures)):
            self.doubt("occasional", site.wind_speed, line.exposure)
        self.doubt("occasional", *(pressure for pressure in pressures if not absent(pressure)))
        return max(filter(known, pressures), default=0.0)

    def _surge(self, pressure: float) -> float:
        counts = self.line.counts_surge
        peak = self.line.peak_pressure if counts is True else 0.0
        self.doubt("occasional", counts, peak)
        return max(peak - pressure, 0.0) if known(peak) else 0.0

    def surge_force(self, length: float) -> float:
        """On a straight leg: the difference of pressure between its ends as a wave passes, struck suddenly."""
        line = self.line
        if line.counts_surge is not True or not known(line.simulated) or not known(line.wave_speed):
            return 0.0
        crossing = length / line.wave_speed
        if line.simulated:
            head = max(_steepest(surge, crossing) for surge in line.simulated)
        else:
            closure = line.stop_time if line.is_closed_in_time else 0.0
            share = min(crossing / closure, 1.0) if known(closure) and closure else 1.0
            head = least(line.surge_rise, line.at_highest_flow.surge_head * share)  # it builds up at a V / (g t)
            self.doubt("occasional", head, closure)
        return _IMPACT * line.density * G * head * math.pi / 4 * line.inner_diameter**2 if known(head) else 0.0


def _steepest(surge: Any, time: float) -> float:
    """The most that an event changes the head in so long, by its trace where it starts."""
    times, highest, lowest = surge.event.transient.trace
    span = times[0]
    count = min(max(math.ceil(time / span), 1), len(times) - 1)
    change = max(np.abs(highest[count:] - lowest[:-count]).max(), np.abs(highest[:-count] - lowest[count:]).max())
    is_a_front = (highest - lowest).max() > (highest.max() - lowest.min()) / 2
    gradual = change * time / ((count + 1) * span)
    return float(min(change if is_a_front else gradual, (surge.highest - surge.lowest).max()))


def _resized(line: Any, size: Size) -> Any:
    """With its class's wall for that size, if it has one."""
    spec = line.piping_class.for_size(size) if known(line.piping_class) else None
    walls = {name: getattr(spec, name) for name in ("schedule", "wall") if spec is not None and spec.gives(name)}
    other = line.changed({"size": size}, [])
    for name in ("inner_diameter", "outside_diameter", "wall", *["schedule"] * bool(walls)):
        other.given.pop(name, None)
    other.given.update(walls)
    other.forget_derived()
    return other


def fitting_mass(kind: str, size: float, flange_class: Any) -> float:
    """A flanged gate valve's or a welding-neck flange's, by a fit to makers' tables for class 150."""
    heavier = (flange_class / 150) ** 0.7 if type(flange_class) is not Unknown else 1.0
    return heavier * (0.75 * size**1.57 if kind == "flange" else 3.3 * size**1.8)  # type: ignore[no-any-return]
