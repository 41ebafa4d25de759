"""What a line carries: the fluid's properties, at the line's own conditions."""

from typing import Any

from pipingcheck.analysis.parts.part import Part
from pipingcheck.analysis.subject import call, compute, derived
from pipingcheck.hydraulics import properties, slurry
from pipingcheck.language import notes
from pipingcheck.language.patterns import regex
from pipingcheck.language.spelling import plain
from pipingcheck.model import catalogue, units
from pipingcheck.model.fluid import SLURRIES
from pipingcheck.model.forms import Flag
from pipingcheck.model.unknown import absent, greatest, is_said, known, needed

WATERS = ("water", "potable-water", "fire-water", "sewage")
AIRS = ("air", "instrument-air")
GASES = (*AIRS, "steam", "gas")
BINGHAM_FROM = 5.0  # Pa

_HAZARDS = {
    "acid": "corrosive",
    "solution": "corrosive",
    "organic": "flammable",
    "fuel": "flammable",
    "gas": "flammable",
}
_OF_CONTENTS = {"caustic": "corrosive", "cyanide": "toxic"}
_NAMES = {
    "caustic": regex(
        r"caustic|\bnaoh\b|hidroxido de sodio|sodium hydroxide|hidroxido de (calcio|potasio)"
        r"|(calcium|potassium) hydroxide|agua de cal\b|lime ?water"
    ),
    "cyanide": regex(r"cianur|cyanide|\bnacn\b"),
}
_ITS_USE = regex(r" (?:a|hacia|to) (?:la |el |the )?(?:\w+ )?(?:planta|area|circuito|plant|circuit)\b")
_WITHOUT = regex(r"\b(sin|libre|free|non?|without)\b")
_BULK_MODULI = {"fuel": 1.5e9, "organic": 1.4e9, "acid": 3.0e9, "solution": 2.5e9}
_WATER_MODULUS, _ROCK_MODULUS = 2.2e9, 40e9
_VISCOSITY_BY_CONCENTRATION = {25: 3e-3, 45: 5e-3, 55: 8e-3, 70: 100e-3}  # per cent by weight: Pa·s
_THOMAS = {"concentrate": (497.52, 0.6269), "fine-ore": (11838.0, 1.1713), "coarse-ore": (11838.0, 1.1713)}
_THOMAS_TAILINGS = (3379.5, 1.1211)
_BRINE = 1.5  # water's vapour pressure over that of the strongest likely solution
_COMBUSTIBLE_UNDER = units.ZERO_CELSIUS + 93  # the top of NFPA 30's class IIIA
_SAME_PRESSURE = 0.05
_SAME_SOLIDS = 1.05


class Contents(Part):
    @derived()
    def is_slurry(self) -> bool:
        return self.service in SLURRIES

    @derived()
    def is_gas(self) -> bool:
        return self.service in GASES

    @derived()
    def named_contents(self) -> tuple[str, ...]:
        """What its fluid's name says that it contains."""
        written = self.fluid.name if known(self.fluid) else ""
        name = "" if absent(written) else _ITS_USE.split(plain(needed(written)))[0]
        return tuple(item for item, words in _NAMES.items() if words.search(name) and not _WITHOUT.search(name))

    @derived()
    def chemicals(self) -> tuple[str, ...]:
        """What it is said to contain, with what its name or its service shows. Lime is caustic."""
        shown = (*self.named_contents, *["caustic"] * bool(is_said(self.service == "lime")))
        return (
            tuple(dict.fromkeys((*shown, *(self.contains if known(self.contains) else ())))) if shown else self.contains
        )

    @derived()
    def chemicals_reaching_it(self) -> tuple[str, ...]:
        """Its own, with those of the tank, the header or the lines that it draws from."""
        line = self.line
        sources = [own.chemicals for own in (*line.upstream, *[line.header] * self.gives("header"))]
        sources += [line.draws_from.fluid.contains] if line.draws_from else []
        others = [item for own in sources if not absent(own) for item in own]
        own = () if others and absent(self.chemicals) else self.chemicals
        return tuple(dict.fromkeys((*own, *others))) if others else own

    @derived()
    def hazard(self) -> str:
        self.note(notes.HAZARD_BY_SERVICE)
        if self.service not in ("reagent", "other"):
            return _HAZARDS.get(self.service, "none")
        return next((_OF_CONTENTS[item] for item in self.named_contents), self.blank("hazard"))  # type: ignore[return-value]

    def has_hazard(self, kind: str) -> bool:
        """One hazard does not cancel another: acid that is called toxic is still corrosive."""
        if self.gives("contains") and any(_OF_CONTENTS[item] == kind for item in self.contains):
            return True
        if kind == "flammable" and (self.hazard == kind) is not True and self._flashes():
            return True
        is_its_nature = known(self.service) and _HAZARDS.get(self.service) == kind and not self._is_inert()
        if kind == "corrosive" and (self.hazard == kind) is not True and is_said(self.fluid.is_named_acid):
            return True
        if is_its_nature and self.service == "solution":  # only a solution can be harmless for all its name
            return self.hazard != "none"
        as_written = self.hazard == kind
        return is_its_nature or (self.service if as_written is False and not known(self.service) else as_written)  # type: ignore[return-value]

    def _flashes(self) -> bool:
        return is_said(self.flash_point < _COMBUSTIBLE_UNDER)

    @derived()
    def is_hydrocarbon(self) -> bool:
        """Whatever has a flash point, as a lubricating oil does, or is flammable."""
        return known(self.flash_point) or self.has_hazard("flammable")

    def _is_inert(self) -> bool:
        """A gas such as nitrogen, which is said to have no hazard."""
        return self.service == "gas" and (self.hazard == "none") is True and self.fluid.is_named_inert is True

    @derived()
    def corrodes_steel(self) -> bool:
        """Faster than fresh water does."""
        return self.has_hazard("corrosive") or self.service in ("slurry", "sewage") or is_said(self.fluid.is_named_salt)

    @derived()
    def is_hazardous(self) -> bool:
        if self.gives("contains") and self.contains:
            return True
        if (self.hazard != "none") is not True and (is_said(self.fluid.is_named_acid) or self._flashes()):
            return True
        is_its_nature = known(self.service) and self.service in _HAZARDS and self.service != "solution"
        is_its_nature = is_its_nature and not self._is_inert()
        as_written = self.hazard != "none"
        return is_its_nature or (self.service if as_written is False and not known(self.service) else as_written)  # type: ignore[return-value]

    @derived()
    def gas_pressure(self) -> float:
        """The one given, unless all the gas that reaches it has less."""
        line, given = self.line, self.operating_pressure
        feeders = [line.header] if self.gives("header") else line.upstream
        pressures = [feeder.operating_pressure for feeder in feeders]
        if not pressures or not known(given) or any(map(absent, pressures)):
            return given
        if (most := greatest(*pressures)) >= given - _SAME_PRESSURE * abs(given):
            return given
        self.note(line.worse_source("operating_pressure", given, most))
        return most

    @derived()
    def absolute_pressure(self) -> float:
        self.note(notes.GAS_AT_INLET)
        absolute = self.gas_pressure + self.site.atmospheric_pressure
        return absolute if absolute > 0 else self.blank("operating_pressure")

    @derived(units.TEMPERATURE, "temperatura de saturación", "IAPWS")
    def saturation_temperature(self) -> float:
        return call(properties.saturation_temperature, self.absolute_pressure)

    @derived()
    def temperature(self) -> float:
        if known(self.service) and self.service == "steam":
            self.note(notes.SATURATED_STEAM)
            return self.saturation_temperature
        return self.blank("temperature")

    @derived()
    def property_temperature(self) -> float:
        """Density and viscosity change little enough to assume a temperature. Vapour pressure does not."""
        if self.gives("temperature") or self.service == "steam":
            return self.temperature
        worst = 60.0 if self.is_gas else 1.0  # a hot gas is faster, and a cold liquid thicker
        return units.ZERO_CELSIUS + self.assume("lines.temperature", 20.0, worst, notes.ROOM_TEMPERATURE)

    @derived()
    def carrier_density(self) -> float:
        return call(properties.water_density, self.property_temperature)

    @derived()
    def carrier_viscosity(self) -> float:
        return call(properties.water_viscosity, self.property_temperature)

    @derived()
    def density_ratio(self) -> float:
        return self.solids_density / self.carrier_density

    @derived()
    def solids_by_weight(self) -> float:
        if not (self.gives("density") and self.gives("solids_density")):
            return self.blank("solids_by_weight")
        self.note(notes.SLURRY_DENSITY)
        share = self._solids_by_density()
        return share if 0 < share < 1 else self.blank("solids_by_weight")

    @derived(units.FRACTION, "concentración en volumen", "Cv = Cw / (Cw + S (1 − Cw))")
    def solids_by_volume(self) -> float:
        return call(slurry.volume_fraction, self.solids_by_weight, self.density_ratio)

    @derived()
    def density(self) -> float:
        service = self.service
        if service in WATERS:
            self.note(notes.WATER_PROPERTIES)
            return self.carrier_density
        if service in SLURRIES:
            self.note(notes.SLURRY_DENSITY)
            return call(slurry.mixture_density, self.solids_by_volume, self.solids_density, self.carrier_density)
        if service in AIRS or service == "steam":
            kernel = properties.air_density if service in AIRS else properties.steam_density
            return call(kernel, self.absolute_pressure, self.property_temperature)
        return self.blank("density")

    @derived()
    def viscosity(self) -> float:
        service = self.service
        if service in WATERS:
            self.note(notes.WATER_PROPERTIES)
            return self.carrier_viscosity
        if service in AIRS or service == "steam":
            self.note(notes.GAS_VISCOSITY)
            kernel = properties.air_viscosity if service in AIRS else properties.steam_viscosity
            return call(kernel, self.property_temperature)
        if service not in SLURRIES:
            return self.blank("viscosity")
        if self.gives("viscosity_model"):
            self.note(notes.MODEL_RHEOLOGY(model="Krieger-Dougherty"))
            constants = self.packing_fraction, self.intrinsic_viscosity
            return call(slurry.krieger_dougherty_viscosity, self.solids_by_volume, self.carrier_viscosity, *constants)
        share = 100 * needed(self.solids_by_weight)
        if not (tabled := catalogue.interpolate(_VISCOSITY_BY_CONCENTRATION, share)):
            return self.blank("viscosity")
        top_of_its_band = next(value for end, value in _VISCOSITY_BY_CONCENTRATION.items() if share <= end)
        return self.assume("lines.viscosity", tabled, top_of_its_band, notes.TABLE_VISCOSITY)

    @derived()
    def vapour_pressure(self) -> float:
        if self.service not in (*WATERS, *SLURRIES, "solution", "flocculant"):
            return self.blank("vapour_pressure")
        self.note(notes.WATER_PROPERTIES)
        return call(properties.water_vapour_pressure, self.temperature)

    @derived()
    def highest_vapour_pressure(self) -> float:
        """The one given, unless water boils far more readily at its temperature."""
        is_watery = known(self.service) and self.service in (*WATERS, *SLURRIES, "solution", "flocculant")
        if not (is_watery and self.gives("vapour_pressure")) or absent(self.temperature):
            return self.vapour_pressure
        of_water = compute(properties.water_vapour_pressure, self.temperature)
        if of_water <= _BRINE * self.vapour_pressure:
            return self.vapour_pressure
        self._tell_of_rivals("vapour_pressure", "temperature")
        return of_water

    @derived()
    def most_solids(self) -> float:
        """By weight: as given, unless its density shows more."""
        if not all(map(self.gives, ("solids_by_weight", "density", "solids_density"))):
            return self.solids_by_weight
        if self._solids_by_density() <= _SAME_SOLIDS * self.solids_by_weight:
            return self.solids_by_weight
        self._tell_of_rivals("solids_by_weight", "density")
        return self._solids_by_density()

    def _solids_by_density(self) -> float:
        return (1 - self.carrier_density / self.density) / (1 - 1 / self.density_ratio)

    def _tell_of_rivals(self, *names: str) -> None:
        first, second = (self.line.terms[name].label(name) for name in names)
        self.note(notes.WEAKER_GIVEN(first=first, second=second))

    @derived()
    def has_froth(self) -> bool:
        """As it is said to, or as its froth factor shows."""
        return self.frothy or (self.gives("froth_factor") and self.froth_factor > 1)

    @derived()
    def unsaid_froth(self) -> Any:
        """False, or the field to ask for: a concentrate is most often frothy, and this one does not say."""
        if self.gives("frothy") or self.gives("froth_factor"):
            return False
        return self.blank("frothy") if is_said(self.slurry_type == "concentrate") else False

    @derived()
    def bulk_modulus(self) -> float:
        self.note(notes.BULK_MODULUS)
        if self.is_slurry:
            return 1 / ((1 - self.solids_by_volume) / _WATER_MODULUS + self.solids_by_volume / _ROCK_MODULUS)
        return _BULK_MODULI.get(self.service, _WATER_MODULUS)

    @derived()
    def yield_stress(self) -> float:
        if not self.gives("yield_stress_model"):
            return self.blank("yield_stress")
        self.note(notes.MODEL_RHEOLOGY(model="Thomas"))
        constants = _THOMAS.get(self.slurry_type, _THOMAS_TAILINGS)
        return call(slurry.thomas_yield_stress, self.solids_by_volume, self.d50, *constants)

    @derived(Flag(), "plástico de Bingham", "τy ≥ 5 Pa", "Bingham plastic")
    def is_bingham(self) -> bool:
        return self.is_slurry and self.yield_stress >= BINGHAM_FROM

    @derived()
    def frothy(self) -> bool:
        if self.gives("froth_factor"):
            return self.froth_factor > 1
        if self.is_slurry:
            self.note(notes.NOT_FROTHY)
        return False

    @derived(units.VELOCITY, "velocidad del sonido", "c = √(1.4 R T)")
    def sound_speed(self) -> float:
        return call(properties.air_sound_speed, self.property_temperature)

    @derived()
    def lowest_surface_temperature(self) -> float:
        self.note(notes.COLD_AS_THE_AIR)
        return self.site.ambient_min

    @derived()
    def demand_basis(self) -> str:
        self.note(notes.STANDARD_DEMAND)
        return "standard"
