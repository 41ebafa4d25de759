"""The one parser of numbers and quantities as engineers type them."""

import math
import re
from typing import NamedTuple

from pipingcheck.language import problems
from pipingcheck.language.patterns import regex
from pipingcheck.language.spelling import plain
from pipingcheck.model import units
from pipingcheck.model.places import BadValue
from pipingcheck.model.units import Kind

LONGEST_VALUE = 200


class Notation(NamedTuple):
    """What a value's surroundings say about it: its column's unit and its file's decimal mark."""

    unit: str = ""
    decimal: str = ""


class Dependent(float):
    """A figure that needs the site or the fluid to be converted: psia, t/h, Nm3/h, cSt, AMB."""

    __slots__ = ("basis", "unit")
    basis: str
    unit: str  # as it was written, if that is known


class Percentage(float):
    """A spreadsheet number that is displayed as a percentage: 0.012 for 1.2 %."""

    def __eq__(self, other: object) -> bool:  # cells are parsed once for each distinct value
        return type(other) is Percentage and float(self) == float(other)

    __hash__ = float.__hash__


class InUnit(float):
    """A spreadsheet number whose format shows a unit after it."""

    __slots__ = ("unit",)
    unit: str

    @classmethod
    def of(cls, unit: str, value: float) -> "InUnit":
        made = cls(value)
        made.unit = unit
        return made

    def __eq__(self, other: object) -> bool:
        return type(other) is InUnit and (float(self), self.unit) == (float(other), other.unit)

    __hash__ = float.__hash__


def dependent(value: float, basis: str, unit: str = "") -> Dependent:
    made = Dependent(value)
    made.basis, made.unit = basis, unit
    return made


_NOTHING_TO_GIVE = frozenset({"n a", "na", "no aplica", "null"})
_TO_COME = (
    r"(?:(?:on |en )?hold|t\.?b\.?[acd]\.?|(?:por|a) (?:definir|confirmar|determinar|emitir|entregar|realizar|elaborar)"
    r"|by vendor|en espera"
    r"|to be (?:issued|defined|confirmed|determined|advised)|en (?:elaboraci[oó]n|preparaci[oó]n)|in progress"
    r"|(?:por|seg[uú]n) (?:el )?(?:proveedor|fabricante))"
)
_UNDER_WAY = (
    r"(pendiente|pending)( de| por)?( (emi[st]|entreg|aprob|approv|revi|defini|confirm|issu)\w+)?"
    r"|(en|under|in) (revision|review|estudio|study|desarrollo|development|curso|tramite|preparation)"
)
_PENDING = regex(
    rf"{_TO_COME}( (por|by|en|in) .*)?|t b [acd]|x{{3,}}|later|s [id]|n ?d|sin (informacion|datos?)|{_UNDER_WAY}"
)
# Beside a value: `12 (HOLD)`, `12 m TBC`, `HOLD: 12`. Out of brackets, pendiente is a slope and a hold tank a tank.
_MARKED_PENDING = regex(
    rf"[(\[] ?(?:{_TO_COME}|pendiente|pending)[ #\d-]*[)\]]|\d.*[\s,;]{_TO_COME}[ #\d]*$|^{_TO_COME}[\s:-]+\d", re.I
)
_ONLY_A_NOTE = regex(r"(ver |see )?(nota|note|hold)s? ?\d*( \d+)*")
_NOTES = r"\d{1,2}(?:\s*(?:,|y|and|&)\s*\d{1,2})*"
_FOOTNOTE = regex(
    rf"\s*([(\[](?:(?:ver |see )?not[ae]s?\s*)?{_NOTES}[)\]]|\(\*+\)|[*†‡]+|(?<=\s)(?:ver |see )?not[ae]s? ?{_NOTES}"
    r"|(?<=[\d\"”])[⁰¹²³⁴-⁹]+|⁽[⁰¹²³⁴-⁹]+⁾)$",
    re.I,
)
NUMBER = r"[-+]?(?:\d{1,3}(?:[ '’]\d{3})+(?![\d/])(?:[.,]\d+)?|\d[\d.,]*|[.,]\d+)(?:[eE][-+]?\d{1,3})?"
_QUANTITY = regex(rf"({NUMBER})\s*(.*)", re.S)
_FRACTION = regex(r"(?:(\d{1,3})[ .\-]+)?(\d{1,2})\s*/\s*([1-9]\d?)(?!\d)\s*(.*)", re.S)
_RANGE = regex(rf"({NUMBER})\s*(\D[^\s-]*)??\s*(?:-|/|\ba\b|\bto\b|~|\.\.)\s*({NUMBER})\s*(\D.*|)", re.S)
_RATIO = regex(rf"1\s*:\s*({NUMBER})")
_GROUPED = regex(r"[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*")
_PLAIN = regex(r"[0-9]{1,12}(?:[.,]([0-9]{1,2}))?")  # most cells; no reading of them is in doubt
_TYPOGRAPHY = str.maketrans({
    "−": "-", "–": "-", "—": "-", "‐": "-", "‑": "-", "⁄": "/", "\xa0": " ", "\u202f": " ", "\u2009": " ",
    "\u200b": "", "\ufeff": "", "½": " 1/2", "¼": " 1/4", "¾": " 3/4", "⅛": " 1/8", "⅜": " 3/8", "⅝": " 5/8",
    "⅞": " 7/8",
})  # fmt: skip
_WORDS = {
    "pressure": {"atm": (0.0, "gauge"), "atmosferica": (0.0, "gauge"), "atmospheric": (0.0, "gauge"),
                 "fv": (0.0, "absolute"), "f v": (0.0, "absolute"), "full vacuum": (0.0, "absolute")},
    "temperature": dict.fromkeys(["amb", "ambiente", "ambient"], (0.0, "ambient")),
    "flow": dict.fromkeys(["nnf", "n n f"], (0.0, "")),
}  # fmt: skip
_TYPOGRAPHY |= {code + 0xFEE0: chr(code) for code in range(0x21, 0x7F)}  # full-width forms


def tidy(text: str) -> str:
    return text.translate(_TYPOGRAPHY).strip()


def is_absent(text: str) -> bool:
    """HOLD, TBD, a dash, a bare reference to a note, and the like."""
    if "0" <= text[:1] <= "9":
        return False
    words = plain(text[:LONGEST_VALUE])
    if not words:
        return not any(character.isalnum() for character in text)
    return words in _NOTHING_TO_GIVE or bool(_PENDING.fullmatch(words) or _ONLY_A_NOTE.fullmatch(words))


def is_pending(text: str) -> bool:
    """There is a value, and the cell does not settle it. A dash and N/A say that there is none to give."""
    if is_absent(text):
        return plain(text[:LONGEST_VALUE]) not in ("", *_NOTHING_TO_GIVE)
    return _MARKED_PENDING.search(text[:LONGEST_VALUE]) is not None


def split_footnote(text: str) -> tuple[str, str]:
    """`120 (1)` and `120*` as the value and its note."""
    note = _FOOTNOTE.search(text[-40:])
    return (text[: -len(note[0])], note[1]) if note else (text, "")


def decimal_mark(digits: str) -> str:
    """The decimal mark that a written number proves: `.`, `,`, `?` if it is like 1.585, or nothing."""
    if figure := _PLAIN.fullmatch(digits):
        return digits[figure.start(1) - 1] if figure[1] else ""
    body = re.split("[eE]", digits.lstrip("+-"))[0].rstrip(".,")
    marks = [character for character in body if character in ".,"]
    if not marks:
        return ""
    if _GROUPED.fullmatch(body) and body == digits.lstrip("+-"):
        return "?" if len(marks) == 1 else ",."[marks[0] == ","]
    return marks[-1] if marks.count(marks[-1]) == 1 else ""


def bare_figure(raw: object) -> float | None:
    """A cell that is a positive number and nothing else, in a form that has only one reading."""
    if type(raw) is str and _PLAIN.fullmatch(raw):
        raw = float(raw.replace(",", "."))
    return raw if type(raw) is float and raw > 0 else None


def read_number(digits: str, decimal: str) -> tuple[float, float]:
    """A written number, and the size of its last digit."""
    mark = decimal_mark(digits)
    if mark == "?":
        if not decimal:
            as_decimal, as_whole = digits.replace(",", "."), re.sub("[.,]", "", digits)
            raise BadValue(problems.AMBIGUOUS_NUMBER(value=digits, small=as_decimal, large=as_whole))
        mark = decimal
    parts = re.fullmatch(r"([-+]?)(.*?)(?:[eE]([-+]?\d+))?", re.sub("[ '’]", "", digits))
    assert parts is not None
    whole, _, fraction = parts[2].rstrip(".,").partition(mark or "|")
    if not (whole.isdigit() or not whole or _GROUPED.fullmatch(whole)) or not (fraction.isdigit() or not fraction):
        raise BadValue(problems.NOT_A_NUMBER(value=digits))
    exponent = int(parts[3] or 0)
    value = float(f"{parts[1]}{re.sub('[.,]', '', whole) or 0}.{fraction}e{exponent}")
    return value, float(f"1e{exponent - len(fraction)}")


def split_quantity(text: str, decimal: str) -> tuple[float, float, str]:
    """A written quantity as its number, the size of its last digit, and its unit."""
    if fraction := _FRACTION.fullmatch(text):
        if int(fraction[2]) < int(fraction[3]) and int(fraction[3]) in (2, 4, 8, 16, 32, 64):
            return int(fraction[1] or 0) + int(fraction[2]) / int(fraction[3]), 0.0, fraction[4]
        raise BadValue(problems.NOT_A_NUMBER(value=text))
    if match := _QUANTITY.fullmatch(text):
        return *read_number(match[1], decimal), match[2]
    raise BadValue(problems.NOT_A_NUMBER(value=text))


def split_range(text: str) -> tuple[str, str] | None:
    """`80 - 120 m3/h` as its two ends, each with the unit."""
    match = None if _PLAIN.fullmatch(text) else _RANGE.fullmatch(split_footnote(tidy(text[:LONGEST_VALUE]))[0])
    if match and re.fullmatch("[eE]", match[2] or ""):  # the dash of 9.5E-04
        return None
    if match is None or (int(match[1]) < int(match[3]) <= 8 if re.fullmatch(r"\d/\d", match[0]) else False):
        return None
    return f"{match[1]} {match[2] or match[4]}", f"{match[3]} {match[4]}"


def parse_with_rounding(raw: object, kind: Kind, notation: Notation) -> tuple[float, float]:
    """A quantity in SI, and half of its last written digit."""
    shown = str(raw)
    if isinstance(raw, bool) or not isinstance(raw, (str, int, float)) or len(shown) > LONGEST_VALUE:
        raise BadValue(problems.NOT_A_NUMBER(value=shown[:40]))
    if isinstance(raw, str) and (figure := _PLAIN.fullmatch(raw)):
        value, step, written = float(raw.replace(",", ".")), 10.0 ** -len(figure[1] or ""), ""
    elif isinstance(raw, str):
        text = split_footnote(tidy(raw))[0].lstrip("~≈ ")
        if (word := _WORDS.get(kind.dimension, {}).get(plain(text))) is not None:
            return _on_basis(word[0], word[1], kind), 0.0
        if kind is units.SLOPE and (ratio := _RATIO.fullmatch(text)):
            text = f"{1 / (read_number(ratio[1], notation.decimal)[0] or 1e-9):.12e} m/m"
        text = re.sub(r"(?i)^(s\.?g\.?)\s*=?\s*(\S+)$", r"\2 \1", text)
        value, step, written = split_quantity(text, notation.decimal)
    else:
        value, written = (100 * raw, "%") if isinstance(raw, Percentage) else (float(raw), getattr(raw, "unit", ""))
        step = 10.0 ** -len(f"{value:.10g}".partition(".")[2])
    unit = kind.unit(written or notation.unit)
    if unit is None:
        if not written and not notation.unit:
            raise BadValue(problems.NO_UNIT(value=shown, example=kind.shown))
        wrong = problems.WRONG_UNIT if units.kind_of_unit(written or notation.unit) else problems.UNKNOWN_UNIT
        raise BadValue(wrong(value=shown, unit=written or notation.unit, example=kind.shown or "1"))
    si = value * unit.factor + unit.offset
    if not math.isfinite(si):
        raise BadValue(problems.NOT_A_NUMBER(value=shown))
    lowest = {"absolute": 0.0, "gauge": units.PRESSURE.lowest}.get(unit.basis, kind.lowest)
    if si < 0 and lowest == 0:
        raise BadValue(problems.NEGATIVE(value=shown))
    if not lowest <= si <= kind.highest or 0 < abs(si) < 1e-15:
        raise BadValue(problems.IMPOSSIBLE(value=f"{shown} {'' if written else notation.unit}".strip()))
    return _on_basis(si, unit.basis, kind, written or notation.unit), step * unit.factor / 2


def _on_basis(value: float, basis: str, kind: Kind, unit: str = "") -> float:
    native = "absolute" if kind is units.ABSOLUTE_PRESSURE else "gauge"
    return value if basis in ("", native) else dependent(value, basis, unit)


def parse_quantity(raw: object, kind: Kind, notation: Notation = Notation(decimal=".")) -> float:  # noqa: B008
    """A quantity in SI. Raises `BadValue`, whose message names the cause."""
    return parse_with_rounding(raw, kind, notation)[0]
