"""Nominal pipe sizes: inches, DN, and the outside diameters that name metric plastic pipe."""

import re
from fractions import Fraction
from functools import lru_cache

from pipingcheck.language import Wording, number, problems
from pipingcheck.language.patterns import regex
from pipingcheck.model import units
from pipingcheck.model.places import BadValue
from pipingcheck.model.quantity import LONGEST_VALUE, Notation, split_footnote, split_quantity, tidy
from pipingcheck.model.schedules import OUTSIDE_DIAMETERS
from pipingcheck.model.tubes import BY_COPPER_DIAMETER, TUBE_OUTSIDES

# 7 and 9 in are not in B36.10 any more, but a design can still ask for them.
NOMINAL_SIZES = tuple(sorted({*OUTSIDE_DIAMETERS, 7, 9, 52, 54, 56, 60, 63, 64, 66, 72, 80, 84, 96}))
COMMERCIAL_SIZES = tuple(
    size for size in NOMINAL_SIZES if size >= 0.5 and size not in (1.25, 2.5, 3.5, 5, 7, 9, 52, 56, 63, 66)
)
BY_DN: dict[float, float] = {
    6: 0.125, 8: 0.25, 10: 0.375, 15: 0.5, 20: 0.75, 25: 1, 32: 1.25, 40: 1.5, 50: 2, 65: 2.5, 80: 3, 90: 3.5,
    **{25 * size: size for size in NOMINAL_SIZES if size >= 4},
}  # fmt: skip
# Pairs as in annex 2 of the criterion; sizes that it omits go by the flange that they take.
BY_PLASTIC_DIAMETER: dict[float, float] = {
    16: 0.375, 20: 0.5, 25: 0.75, 32: 1, 40: 1.25, 50: 1.5, 63: 2, 75: 2.5, 90: 3, 110: 4, 125: 5, 140: 5,
    160: 6, 180: 6, 200: 8, 225: 8, 250: 10, 280: 10, 315: 12, 355: 14, 400: 16, 450: 18, 500: 20, 560: 22,
    630: 24, 710: 28, 800: 32, 900: 36, 1000: 40, 1200: 48, 1400: 56, 1600: 64, 1800: 72, 2000: 80,
}  # fmt: skip
# The round figures that texts use for small inch pipe.
_ROUNDED: dict[float, float] = {13: 0.5, 19: 0.75, 38: 1.5}

_PREFIX = regex(r"(?i)^[øØ⌀φ]?\s*(dn|nps|od|de)?\s*[øØ⌀]?\s*")
_DATE = regex(r"(?i)\d{1,4}[-/]\d{1,2}[-/]\d{2,4}.*|\d{1,2}[-/ ][a-z]{3}\.?([-/ ]\d{2,4})?|[a-z]{3}[-/]\d\d")


class Size(float, Wording):
    """A nominal size in inches, which remembers the metric figure that it was written as."""

    __slots__ = ("is_dn", "millimetres")
    millimetres: float | None
    is_dn: bool

    def __new__(cls, inches: float, millimetres: float | None = None, is_dn: bool = False) -> "Size":
        size = super().__new__(cls, inches)
        size.millimetres, size.is_dn = millimetres, is_dn
        return size

    @property
    def nominal_diameter(self) -> float:
        """In metres, as it was written: DN150 is 150 mm, and 6 in is 152.4."""
        return self.millimetres / 1000 if self.millimetres else self * units.INCH

    @property
    def depends_on_material(self) -> bool:
        """50 mm is 2 in on steel and 1½ in on plastic."""
        return not self.is_dn and BY_PLASTIC_DIAMETER.get(self.millimetres or 0, self) != self

    def on(self, plastic: bool, copper: bool = False) -> "Size | None":
        """This size on plastic, copper or other metal pipe; None if that pipe is not made."""
        if self.millimetres is None:
            return self
        if copper and not self.is_dn and self.millimetres in BY_COPPER_DIAMETER:
            return Size(BY_COPPER_DIAMETER[self.millimetres], self.millimetres)
        if plastic and self.millimetres in BY_PLASTIC_DIAMETER:
            return Size(BY_PLASTIC_DIAMETER[self.millimetres], self.millimetres)
        if plastic:  # lists give every line a DN, and DN150 in plastic is 6 in
            return Size(BY_DN[self.millimetres]) if self.is_dn else None
        if inches := (BY_DN | _ROUNDED).get(self.millimetres):
            return Size(inches, self.millimetres, True)
        return Size(inches) if (inches := _by_steel_outside(self.millimetres)) else None

    def render(self, language: str) -> str:
        return _in_words(float(self), self.millimetres, self.is_dn, language)


@lru_cache(maxsize=1024)
def _in_words(size: float, millimetres: float | None, is_dn: bool, language: str) -> str:
    whole, part = divmod(Fraction(size).limit_denominator(64), 1)
    figure = " ".join(str(piece) for piece in (whole, part) if piece) or "0"
    inches = f"{figure} {units.unit_name(units.SIZE).render(language)}"
    if millimetres is None:
        return inches
    metric = number(millimetres, language, 4)
    return f"DN{metric} ({inches})" if is_dn else f"{metric} mm ({inches})"


def _by_steel_outside(millimetres: float) -> float | None:
    """Tables round an outside diameter differently: 323.8, 323.9 or 324."""
    outsides = (*OUTSIDE_DIAMETERS.items(), *TUBE_OUTSIDES["medium"].items())
    return next((size for size, outside in outsides if abs(outside - millimetres) <= 0.45), None)


def _metric(figure: float, is_dn: bool) -> Size | None:
    if inches := BY_DN.get(figure) or BY_PLASTIC_DIAMETER.get(figure) or _ROUNDED.get(figure):
        return Size(inches, figure, is_dn and figure in BY_DN)
    if figure in BY_COPPER_DIAMETER and not is_dn:
        return Size(_by_steel_outside(figure) or BY_COPPER_DIAMETER[figure], figure)
    whole_inches = round(figure / 25.4, 4)
    inches = whole_inches if whole_inches in NOMINAL_SIZES else None if is_dn else _by_steel_outside(figure)
    return Size(inches) if inches else None


def readings(raw: object, notation: Notation) -> list[Size]:
    """What a written size can mean: two sizes if its column mixes inches and millimetres."""
    shown = str(raw)
    if isinstance(raw, bool) or not isinstance(raw, str | int | float) or len(shown) > LONGEST_VALUE:
        raise BadValue(problems.NOT_A_SIZE(value=shown[:40]))
    text = split_footnote(tidy(shown))[0]
    if _DATE.fullmatch(text) and not re.search(r"(?i)plg|in|^\d-\d/\d", text):
        raise BadValue(problems.DATE_FOR_VALUE(value=shown))
    prefix = _PREFIX.match(text)
    assert prefix is not None
    try:
        figure, _, written = split_quantity(text[prefix.end() :], notation.decimal or ".")
    except BadValue:
        raise BadValue(problems.NOT_A_SIZE(value=shown)) from None
    named = {"dn": "dn", "nps": "in", "od": "mm", "de": "mm"}.get((prefix[1] or "").lower())
    unit = units.spelled(written) or named or units.spelled(notation.unit)
    if unit == "nb":  # nominal bore, which is said of inches and of DN
        written, unit = "", "dn" if units.spelled(notation.unit) in ("mm", "dn") else "in/dn"
    length = units.LENGTH.unit(unit)
    in_inches = Size(figure) if figure in NOMINAL_SIZES else None
    if "/" in text or (length and length.factor == units.INCH) or unit == "nps":
        found = [in_inches] if not written or length else []
    elif unit in ("mm", "dn"):
        found = [_metric(figure, "dn" in (unit, named))]
    elif unit in ("in/mm", "in/dn"):  # the header allows both; DN6 to DN10 and 63 in are too rare to mean
        is_metric = figure >= 15 and figure != 16 and (not in_inches or figure in BY_DN | BY_PLASTIC_DIAMETER)
        metric = _metric(figure, unit == "in/dn") if is_metric else None
        found = [in_inches if figure <= 60 else None, metric]
    elif not unit:
        raise BadValue(problems.NO_UNIT(value=shown, example="in"))
    else:
        raise BadValue(problems.WRONG_UNIT(value=shown, unit=written or notation.unit, example="in, mm, DN"))
    sizes = [size for size in found if size is not None]
    if not sizes:
        is_serial_date = 30_000 < figure < 60_000
        raise BadValue((problems.DATE_FOR_VALUE if is_serial_date else problems.NOT_A_SIZE)(value=shown))
    return sizes


def parse_size(raw: object, notation: Notation = Notation()) -> Size:  # noqa: B008
    """A nominal size. Raises `BadValue`, whose message names the cause."""
    sizes = readings(raw, notation)
    if len(sizes) > 1:
        raise BadValue(problems.INCHES_OR_MILLIMETRES(value=raw))
    return sizes[0]


def sizes_between(smaller: float, larger: float) -> int:
    """How many commercial sizes up `larger` is from `smaller`."""
    return sum(smaller < size <= larger for size in COMMERCIAL_SIZES)
