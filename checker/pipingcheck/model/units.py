"""Units, and the kinds of quantity that use them. Values are held in SI."""

import math
import re
import unicodedata
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from typing import NamedTuple

from pipingcheck.language import Phrase, Wording, number
from pipingcheck.language.patterns import regex
from pipingcheck.model.unknown import known

YEAR = 365.25 * 86_400
ZERO_CELSIUS = 273.15
INCH = 0.0254
PSI = 6894.757293168


class Unit(NamedTuple):
    factor: float
    offset: float = 0.0
    basis: str = ""  # set where the value needs the site or the fluid to be converted


def _units(factors: dict[str, float], basis: str = "") -> dict[str, Unit]:
    return {name: Unit(factor, 0.0, basis) for names, factor in factors.items() for name in names.split()}


_LENGTH = _units({
    "m mt mts metro metros msnm masl mamsl": 1, "km": 1e3, "cm": 1e-2, "mm": 1e-3,
    "um micron microns micrones micras micra micrometros": 1e-6, 'in inch inches pulg pulgada pulgadas plg "': INCH,
    "ft pie pies feet ftamsl ftasl": 0.3048, "mil mils": INCH / 1000,
})  # fmt: skip
# A metre of water uses the kernel's g, so that 45 mca is exactly 45 m of head.
_PRESSURE = {
    "pa": 1, "kpa": 1e3, "mpa": 1e6, "gpa": 1e9, "bar": 1e5, "mbar": 100, "psi": PSI, "ksi": 1e3 * PSI,
    "kg/cm2 kgf/cm2": 98_066.5, "mca mh2o mwc": 9810, "kn/m2": 1e3, "lb/in2 lb/pulg2": PSI,
    "atm": 101_325, "mmhg": 133.322387,
}  # fmt: skip
_VOLUME = {"m3": 1.0, "l lt lts": 1e-3, "gal": 3.785411784e-3, "ft3": 0.3048**3}
_TIME = {"s seg sec": 1.0, "min": 60, "h hr hrs hora horas": 3600, "d dia dias day days": 86_400}
_YEARS = {"yr yrs y year years ano anos a": YEAR}


def _rates(amounts: dict[str, float], times: dict[str, float], after: str = "") -> dict[str, float]:
    return {
        f"{amount}/{time}{suffix}": top.factor / bottom.factor
        for amount, top in _units(amounts).items()
        for time, bottom in _units(times).items()
        for suffix in after.split() or [""]
    }


def _marked(marks: str, basis: str) -> dict[str, Unit]:
    units = _units(_PRESSURE, basis)
    return {name + mark: unit for name, unit in units.items() for mark in marks.split()}


_MASS = {"kg": 1.0, "t ton tm": 1e3, "lb": 0.45359237}
_DIMENSIONS: dict[str, dict[str, Unit]] = {
    "length": _LENGTH,
    "head": _LENGTH | _units({"mca mcf mcp mcl mlc mh2o mwc mcpulpa mslurry mfluid mliquid": 1}),
    "pressure": _units(_PRESSURE) | _marked("g man gauge -g rel", "gauge") | _marked("a abs", "absolute"),
    "stress": _units(_PRESSURE),
    "flow": _units(_rates(_VOLUME, _TIME))
    | _units({"lps": 1e-3, "lpm": 1e-3 / 60, "m3h cum/h cum/hr cmh": 1 / 3600, "gpm usgpm": 3.785411784e-3 / 60})
    | _units({"cfm acfm": 0.3048**3 / 60})
    | _units(_rates(_MASS, _TIME) | {"tph": 1 / 3.6, "tpd": 1 / 86.4}, "mass")
    | _units(_rates(_MASS, _TIME, "solids solidos secas dry") | {"tms/h": 1 / 3.6}, "solids")
    | _units(_rates(_MASS, _TIME, "slurry pulpa"), "slurry")
    | _units(_rates({"nm3": 1.0, "nl": 1e-3}, _TIME) | {"scfm": 0.3048**3 / 60 * 273.15 / 288.71}, "normal")
    | _units(_rates({"sm3": 273.15 / 288.15, "msm3": 1e6 * 273.15 / 288.15}, _TIME), "normal"),
    "velocity": _units(_rates({"m": 1.0, "ft": 0.3048, "cm": 0.01}, _TIME) | {"fps": 0.3048}),
    "temperature": {
        **dict.fromkeys(["°c", "c", "degc", "oc", "celsius"], Unit(1, ZERO_CELSIUS)),
        **dict.fromkeys(["°f", "f", "degf"], Unit(5 / 9, ZERO_CELSIUS - 32 * 5 / 9)),
        **_units({"k °k": 1}),
    },
    "temperature difference": _units({"k °c": 1}),
    "density": _units({"kg/m3 g/l": 1, "t/m3 ton/m3 g/cm3 gr/cm3 g/cc kg/l kg/dm3 sg ge": 1e3})
    | _units({"lb/ft3": 16.01846337}),
    "viscosity": _units({"pas kg/ms": 1, "cp mpas cps": 1e-3}) | _units({"cst mm2/s": 1e-6, "m2/s": 1}, "kinematic"),
    "fraction": _units({"% %p/p %w/w %wt wt% %w %peso %enpeso %masa %byweight %pp %m/m": 0.01, "ppm": 1e-6}),
    "slope": _units({"%": 0.01, "‰ mm/m m/km": 1e-3, "m/m": 1}),
    "time": _units(_TIME | _YEARS | {"meses months": YEAR / 12}),
    "power": _units({"w": 1, "kw": 1e3, "mw": 1e6, "hp bhp": 745.699872, "cv": 735.49875}),
    "speed": _units({"rpm r/min rev/min 1/min min-1": 1 / 60, "rps": 1}),
    "volume": _units(_VOLUME),
    "area": _units({"m2": 1, "cm2": 1e-4, "ft2": 0.3048**2}),
    "mass": _units(_MASS),
    "mass flow": _units(_rates(_MASS, _TIME) | {"tph": 1 / 3.6, "tpd": 1 / 86.4, "tms/h": 1 / 3.6}),
    "force": _units({"n": 1, "kn": 1e3, "kgf": 9.80665, "tf tonf": 9806.65, "lbf": 4.4482216}),
    "moment": _units({"nm": 1, "knm": 1e3, "kgfm": 9.80665, "tfm tonfm": 9806.65, "lbfft ftlbf ftlb lbft": 1.355818}),
    "expansion": _units({"um/m/k um/mk um/m/°c um/m°c": 1e-6, "mm/m/k mm/m/°c": 1e-3, "1/k /k 1/°c /°c": 1}),
    "inertia": _units({"kgm2": 1, "lbft2": 0.45359237 * 0.3048**2}),
    "angle": _units({"° deg grados degrees": math.pi / 180}),
    "wear": _units(_rates({"mm": 1e-3, "um": 1e-6}, _YEARS) | {"mpy": INCH / 1000 / YEAR}),
    "gradient": _units({"pa/m": 1, "kpa/m": 1e3, "kpa/100m": 10, "psi/100ft": PSI / 30.48}),
    "number": {"": Unit(1), "-": Unit(1), "d": Unit(1), "r": Unit(1)},  # bends are written 5D or 5R
    "size": {},
}
_IGNORED = regex(r"[\s.·*()\[\]^_]")


@cache
def spelled(unit: str) -> str:
    """One spelling for m³/h, `M3 / H`, µm and μm, ºC and °C, m.c.a. and mca."""
    text = re.sub("[º˚]", "°", re.sub("[”“″]|''|’’|´´", '"', unit))
    text = unicodedata.normalize("NFKD", text).casefold().replace("μ", "u")
    return _IGNORED.sub("", "".join(c for c in text if not unicodedata.combining(c)))


@dataclass(frozen=True, eq=False)
class Kind:
    """What a quantity measures, the unit that it is shown in, and the range that makes sense."""

    dimension: str
    shown: str
    lowest: float = 0.0
    highest: float = 1e12

    def unit(self, text: str) -> Unit | None:
        return _DIMENSIONS[self.dimension].get(spelled(text))

    def display(self, value: float) -> float:
        """An SI value in the unit that it is shown in."""
        unit = self._shown_unit
        return float(value) if unit is None else (value - unit.offset) / unit.factor

    @cached_property
    def _shown_unit(self) -> Unit | None:
        return self.unit(self.shown)


LENGTH = Kind("length", "m", highest=1e7)
ELEVATION = Kind("length", "m", -10_000, 10_000)
THICKNESS = Kind("length", "mm", highest=1e4)
GRAIN = Kind("length", "µm", highest=1)
HEAD = Kind("head", "m", -1e5, 1e5)
FLOW = Kind("flow", "m3/h", highest=1e6)
VELOCITY = Kind("velocity", "m/s", highest=1e4)
PRESSURE = Kind("pressure", "kPa", -101_326, 1e9)
ABSOLUTE_PRESSURE = Kind("pressure", "kPa(a)", highest=1e9)
STRESS = Kind("stress", "MPa")
SHEAR = Kind("stress", "Pa", highest=1e6)
TEMPERATURE = Kind("temperature", "°C", 150, 1500)
TEMPERATURE_DIFFERENCE = Kind("temperature difference", "K")
DENSITY = Kind("density", "kg/m3", highest=25_000)
VISCOSITY = Kind("viscosity", "cP", highest=1e5)
FRACTION = Kind("fraction", "%", highest=1)
SLOPE = Kind("slope", "%", -100, 100)
TIME = Kind("time", "s")
LIFE = Kind("time", "yr")
POWER = Kind("power", "kW")
SPEED = Kind("speed", "rpm")
VOLUME = Kind("volume", "m3")
AREA = Kind("area", "m2")
MASS = Kind("mass", "kg")
INERTIA = Kind("inertia", "kg m2")
FORCE = Kind("force", "kN")
MOMENT = Kind("moment", "kN m")
MODULUS = Kind("stress", "GPa")
EXPANSION = Kind("expansion", "µm/m/K", highest=1e-3)
MASS_FLOW = Kind("mass flow", "t/h")
ANGLE = Kind("angle", "°", highest=math.pi)
WEAR = Kind("wear", "mm/yr")
GRADIENT = Kind("gradient", "psi/100 ft")
NUMBER = Kind("number", "")
SIZE = Kind("size", "in")

KINDS = {name.lower().replace("_", "-"): kind for name, kind in list(globals().items()) if isinstance(kind, Kind)}
_SPANISH_UNITS = {"in": "pulg", "yr": "años", "mm/yr": "mm/año"}


@lru_cache(maxsize=4096)
def kind_of_unit(text: str) -> Kind | None:
    """The kind that is shown in this unit, else the first that accepts it. A lone N is a number, and t/h a flow."""
    kinds = (LENGTH, PRESSURE, *KINDS.values()) if spelled(text) != "n" else ()
    accepting = [kind for kind in kinds if kind is not MASS_FLOW and kind.unit(text)]
    return next((kind for kind in accepting if kind.shown == text), accepting[0] if accepting else None)


@cache
def unit_name(kind: Kind) -> Phrase:
    return Phrase(kind.shown, _SPANISH_UNITS.get(kind.shown))


_SHOWN_AS = ContextVar[Mapping[Kind, Kind] | None]("shown_as", default=None)


@contextmanager
def shown_as(kinds: Mapping[Kind, Kind]) -> Iterator[None]:
    """Meanwhile, amounts of these kinds are put into words in other units."""
    token = _SHOWN_AS.set(kinds)
    try:
        yield
    finally:
        _SHOWN_AS.reset(token)


def as_shown(kind: Kind) -> Kind:
    return kinds.get(kind, kind) if (kinds := _SHOWN_AS.get()) else kind


class Amount(Wording):
    """An SI value, shown in its kind's unit."""

    __slots__ = ("digits", "kind", "value")

    def __init__(self, value: float, kind: Kind, digits: int = 3) -> None:
        self.value, self.kind, self.digits = value, kind, digits

    def render(self, language: str) -> str:
        if not known(self.value):  # a breach can be sure while a figure that explains it is pending
            return "?"
        return _in_words(float(self.value), as_shown(self.kind), self.digits, language)


@lru_cache(maxsize=16384)  # limits and inputs recur from one finding to the next
def _in_words(value: float, kind: Kind, digits: int, language: str) -> str:
    figure = number(round(kind.display(value), 9), language, digits)
    return f"{figure} {unit_name(kind).render(language)}".rstrip()
