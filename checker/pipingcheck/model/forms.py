"""The forms that a field's value can take. Each parses it, shows it and describes it for a schema."""

import datetime
import re
from collections.abc import Mapping, Sequence
from functools import cached_property
from itertools import pairwise
from typing import Any

from pipingcheck.language import Listed, Phrase, problems
from pipingcheck.language.spelling import did_you_mean, plain
from pipingcheck.language.words import spellings, word
from pipingcheck.model import units
from pipingcheck.model.citations import Uncited, cites, denies
from pipingcheck.model.places import BadValue
from pipingcheck.model.quantity import Notation, parse_quantity, parse_with_rounding, split_footnote
from pipingcheck.model.sizes import Size, parse_size
from pipingcheck.model.units import Amount, Kind

Schema = dict[str, Any]
NONE = "none"
_SAYS_NONE = frozenset({"none", "no", "false", "ninguno", "ninguna", "sin", "no tiene", "no hay"})
_SAYS_YES = frozenset({"si", "s", "x", "yes", "y", "true", "verdadero", "1", "ok"})
_BARE_YES = _SAYS_YES - {"1"} | {"cumple", "complies", "compliant", "done", "listo"}


def as_text(raw: object) -> str:
    """A single value as it was typed. A spreadsheet's 160.0 was typed as 160."""
    if isinstance(raw, str):
        return " ".join(raw.split())
    if isinstance(raw, list | tuple | dict):
        raise BadValue(problems.ONE_VALUE)
    return f"{raw:.15g}" if isinstance(raw, float) else as_text(str(raw))


def says_none(raw: object) -> bool:
    return raw is False or (isinstance(raw, str) and plain(raw[:20]) in _SAYS_NONE)


class Form:
    """Free text, and the base of all other forms."""

    kind: Kind | None = None

    def parse(self, raw: object, notation: Notation) -> Any:
        return as_text(raw)

    def show(self, value: Any) -> object:
        return value

    def schema(self) -> Schema:
        return {"type": ["string", "number", "boolean"]}  # YAML editors take NO and 0160 for other types


class Reference(Form):
    """The id of a row in another table."""

    def __init__(self, table: str) -> None:
        self.table = table

    def parse(self, raw: object, notation: Notation) -> str:
        return as_text(raw) if self.table not in ("fluids", "classes") else split_footnote(as_text(raw))[0]


class Statement(Form):
    """The words of someone who answers for them, such as a reason, or `none`. A bare yes says nothing."""

    def parse(self, raw: object, notation: Notation) -> str:
        if plain(as_text(raw)) in _BARE_YES:
            raise BadValue(problems.BARE_YES(value=as_text(raw)))
        return NONE if says_none(raw) else as_text(raw)

    def show(self, value: Any) -> object:
        return word(NONE) if value == NONE else value


class Document(Statement):
    """The name of a document, or `none`, as "not provided" is."""

    def parse(self, raw: object, notation: Notation) -> str:
        return NONE if denies(as_text(raw)) else super().parse(raw, notation)


class Citation(Document):
    """A document on which a pass may rest. A text that cites none is kept, as `Uncited`, for a person to read."""

    def __init__(self, or_matching: str = "") -> None:
        """`or_matching` is a pattern of the words that will do in place of a document."""
        self.or_matching = or_matching

    def parse(self, raw: object, notation: Notation) -> str:
        text = super().parse(raw, notation)
        will_do = text == NONE or cites(text) or (self.or_matching and re.search(self.or_matching, plain(text)))
        return text if will_do else Uncited(text)


class Quantity(Form):
    """A number with a unit of one kind."""

    kind: Kind

    def __init__(self, kind: Kind, *, positive: bool = False, none_is_zero: bool = False) -> None:
        self.kind, self.positive, self.none_is_zero = kind, positive, none_is_zero

    def parse(self, raw: object, notation: Notation) -> Any:
        if self.none_is_zero:
            if says_none(raw) or raw in ("N", "n", "0", 0):
                return 0.0
            if raw is True or re.fullmatch(r"(?i:s[ií]|x|yes|true)|[A-Z]{1,2}", str(raw).strip()):
                return None  # a yes or a type code: it is there, but its thickness is not given
        value = parse_quantity(raw, self.kind, notation)
        if self.positive and value <= 0:
            raise BadValue(problems.NOT_POSITIVE(value=raw))
        return value

    def show(self, value: Any) -> object:
        return Amount(value, self.kind, 4)

    def schema(self) -> Schema:
        if self.kind is units.NUMBER:
            return {"type": ["number", "string"]}
        return {"type": "string", "examples": [f"1 {self.kind.shown}"]}


class Altitude(Quantity):
    """From the shore of the Dead Sea to above the highest mine."""

    def __init__(self) -> None:
        super().__init__(units.ELEVATION)

    def parse(self, raw: object, notation: Notation) -> Any:
        if not -500 <= (value := super().parse(raw, notation)) <= 7000:
            raise BadValue(problems.IMPOSSIBLE(value=raw))
        return value


class Count(Quantity):
    """A whole number, perhaps from a fixed set, perhaps written with a prefix such as `#` or `Cl.`."""

    def __init__(self, *options: int, positive: bool = False) -> None:
        super().__init__(units.NUMBER, positive=positive)
        self.options = options

    def parse(self, raw: object, notation: Notation) -> float:
        text = re.sub(r"(?i)#|lbs?|ansi|asme|clas[se]|cl\.?", "", as_text(raw)).strip()
        value = 0.0 if says_none(raw) and not self.positive else super().parse(text, notation)
        if self.options and value not in self.options:
            raise BadValue(problems.NOT_A_CHOICE(value=raw, options=Listed(self.options), hint=""))
        if value != int(value):
            raise BadValue(problems.NOT_WHOLE(value=raw))
        return value


class Rating(Quantity):
    """`SDR 11` or `PN16`: a number in a range, with or without its prefix."""

    def __init__(self, prefix: str, lowest: float, highest: float) -> None:
        super().__init__(units.NUMBER)
        self.prefix, self.lowest, self.highest = prefix, lowest, highest

    def parse(self, raw: object, notation: Notation) -> float:
        text = re.sub(rf"(?i)^({self.prefix})[\s-]*|\s*bar$", "", as_text(raw))
        value = parse_quantity(text, self.kind, Notation("", notation.decimal))
        if not self.lowest <= value <= self.highest:
            raise BadValue(problems.IMPOSSIBLE(value=raw))
        return value


class NominalSize(Form):
    kind = units.SIZE

    def __init__(self, *, none_is_zero: bool = False) -> None:
        self.none_is_zero = none_is_zero

    def parse(self, raw: object, notation: Notation) -> Size:
        return Size(0) if self.none_is_zero and says_none(raw) else parse_size(raw, notation)

    def show(self, value: Any) -> object:
        return word(NONE) if value == 0 else value if isinstance(value, Size) else Size(value)

    def schema(self) -> Schema:
        return {"type": "string", "examples": ["4 in", "1 1/2 in", "DN100", "110 mm"]}


class Choice(Form):
    """One of a few words, in English or Spanish."""

    def __init__(self, *options: str) -> None:
        self.options = options

    @cached_property
    def _by_spelling(self) -> dict[str, str]:
        found = {self._key(spelling): option for option in self.options for spelling in spellings(option)}
        return found | {self._key(option): option for option in self.options}

    @staticmethod
    def _key(text: str) -> str:
        words = plain(text).split()
        filler = ("de", "valvula", "valve", "tipo", "sch", "schedule", "ansi", "asme")
        # Spanish adjectives change with their noun: enterrado, enterrada.
        return "".join(re.sub(r"(?<=\w{4})[oa]$", "", part) for part in words if part not in filler) or text

    def parse(self, raw: object, notation: Notation) -> str:
        text = split_footnote(as_text(raw))[0]
        found = self._by_spelling.get(self._key(text[:80]))
        if found is None:
            hint = did_you_mean(text, [spelling for option in self.options for spelling in spellings(option)])
            raise BadValue(problems.NOT_A_CHOICE(value=text, options=Listed(map(word, self.options)), hint=hint))
        return found

    def show(self, value: Any) -> object:
        return word(value)

    def schema(self) -> Schema:
        spanish = [spellings(option)[0] for option in self.options]
        numeric = [int(option) for option in self.options if option.isdigit()]
        return {"enum": [*dict.fromkeys([*self.options, *spanish]), *numeric]}


class Flag(Form):
    def parse(self, raw: object, notation: Notation) -> bool:
        text = plain(as_text(raw))
        if text in _SAYS_YES or text in _SAYS_NONE or text in ("n", "0", "falso"):
            return text in _SAYS_YES
        raise BadValue(problems.NOT_A_FLAG(value=raw))

    def schema(self) -> Schema:
        return {"enum": [True, False, "yes", "no", "sí", "si"]}


class Date(Form):
    def parse(self, raw: object, notation: Notation) -> datetime.date:
        text = as_text(raw).removesuffix(" 00:00:00")
        day_first = re.fullmatch(r"(\d\d?)[-/.](\d\d?)[-/.](\d{4})", text)
        try:
            if day_first and (int(day_first[1]) > 12 or int(day_first[1]) == int(day_first[2])):
                return datetime.date(*(int(part) for part in reversed(day_first.groups())))
            return datetime.date.fromisoformat(text)
        except ValueError:
            raise BadValue(problems.NOT_A_DATE(value=text)) from None

    def schema(self) -> Schema:
        return {"type": "string", "examples": ["2030-12-31"]}


class Several(Form):
    """A list; in a cell, its items stand apart by commas or semicolons."""

    def __init__(self, item: Form) -> None:
        self.item = item

    def parse(self, raw: object, notation: Notation) -> tuple[Any, ...]:
        if isinstance(self.item, Choice) and says_none(raw):
            return ()
        items = raw if isinstance(raw, list | tuple) else re.split(r";|,(?!\d)", as_text(raw))
        return tuple(self.item.parse(item, notation) for item in items if as_text(item))

    def show(self, value: Any) -> object:
        return Listed(map(self.item.show, value)) if value else word(NONE)

    def schema(self) -> Schema:
        return {"type": ["array", "string"] + ["number"] * (type(self.item) is Form), "items": self.item.schema()}


def _pairs(raw: object) -> list[tuple[Any, Any]]:
    if isinstance(raw, Mapping):
        return list(raw.items())
    rows = raw if isinstance(raw, list | tuple) else [row.split(":") for row in as_text(raw).split(";") if row]
    if not all(isinstance(row, list | tuple) and len(row) == 2 for row in rows):
        raise BadValue(problems.NOT_PAIRS)
    return [(row[0], row[1]) for row in rows]


class Points(Form):
    """Pairs of quantities in rising order of the first: a profile, a curve, a grading."""

    def __init__(self, first: Kind, second: Kind, fewest: int = 2) -> None:
        self.kinds, self.fewest = (first, second), fewest

    def parse(self, raw: object, notation: Notation) -> tuple[tuple[float, float], ...]:
        bare = Notation("", notation.decimal)
        points = tuple(
            (parse_quantity(x, self.kinds[0], bare), parse_quantity(y, self.kinds[1], bare)) for x, y in _pairs(raw)
        )
        if len(points) < self.fewest or any(a[0] >= b[0] for a, b in pairwise(points)):
            raise BadValue(problems.NOT_RISING)
        if any(type(x) is not float for x, _ in points):
            raise BadValue(problems.VOLUME_FLOW_ONLY)
        return points

    def show(self, value: Any) -> object:
        pair = Phrase("{x}: {y}")
        shown = (pair(x=Amount(x, self.kinds[0], 6), y=Amount(y, self.kinds[1], 6)) for x, y in value)
        return Listed(shown, separator="; ")

    def schema(self) -> Schema:
        pair = {"type": "array", "items": {"type": "string"}, "minItems": 2, "maxItems": 2}
        return {"type": ["array", "object", "string"], "items": pair}


class Tally(Form):
    """Counts by name."""

    def __init__(self, names: Sequence[str]) -> None:
        self.names = Choice(*names)

    def parse(self, raw: object, notation: Notation) -> tuple[tuple[str, float], ...]:
        pairs = () if says_none(raw) else _pairs(raw)
        return tuple((self.names.parse(name, notation), Count().parse(n, notation)) for name, n in pairs)

    def show(self, value: Any) -> object:
        return Listed((Phrase("{name}: {count}")(name=word(name), count=n) for name, n in value), separator="; ")

    def schema(self) -> Schema:
        counts = {name: {"type": "integer", "minimum": 0} for name in self.names.options}
        return {"type": ["object", "string"], "properties": counts, "additionalProperties": False}


class Figure(float):
    """A designer's result, with half of its last written digit."""

    __slots__ = ("rounding",)
    rounding: float


class Rounded(Quantity):
    """A quantity that keeps how exactly it was written, unless it needs the site to be converted."""

    def parse(self, raw: object, notation: Notation) -> float:
        value, rounding = parse_with_rounding(raw, self.kind, notation)
        if type(value) is not float:
            return value
        figure = Figure(value)
        figure.rounding = rounding
        return figure


class StatedFigure(Rounded):
    def parse(self, raw: object, notation: Notation) -> Figure:
        figure = super().parse(raw, notation)
        if type(figure) is not Figure:
            raise BadValue(problems.GAUGE_ONLY(value=raw))
        return figure
