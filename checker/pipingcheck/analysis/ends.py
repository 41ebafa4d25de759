"""What each end of a line is: a line, a pump, a tank, a junction, other equipment, or unknown."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cache, cached_property
from itertools import chain, filterfalse, product
from typing import Any, NamedTuple

from pipingcheck.analysis.subject import Context
from pipingcheck.language import problems
from pipingcheck.language.patterns import regex
from pipingcheck.language.spelling import plain
from pipingcheck.model.line_number import parse_line_number
from pipingcheck.model.places import Remark
from pipingcheck.model.tags import Dangling, Key, TagIndex, identity, index_of, pattern_of, station, tokens

LINE, PUMP, TANK, JUNCTION, EQUIPMENT, UNKNOWN = "line", "pump", "tank", "junction", "equipment", "unknown"
INSTRUMENT, CONTROL_VALVE, RELIEF_VALVE = "instrument", "control valve", "relief valve"
HEADER, DRAIN, RESERVOIR, CLOSED = "header", "drain", "reservoir", "closed equipment"
SEWER, FLOOR, OVERFLOW, CYCLONE = "sewer or river", "floor", "overflow", "cyclone"
SIDES = ("origin", "destination")
_KINDS = {"lines": LINE, "pumps": PUMP, "tanks": TANK, "junctions": JUNCTION, "boxes": EQUIPMENT, "cyclones": EQUIPMENT}
_JUNCTION = regex(
    r"\b(j|jn|jct|n|nd|nodo|node|nudo|junction|tee|te|y|manifold|mf|h|hdr|header|cabezal|matriz|colector|split\w*"
    r"|bifurcacion|empalme|cruce|punto|point|km|pk)(\b|\d)"
)
_EQUIPMENT = regex(
    r"\b[a-z]{1,4} ?\d|\b(estanque|tanque|tank|piscina|pond|cajon|box|pozo|sump|bomba|pump|espesador|thickener|celda"
    r"|cell|molino|mill|filtro|filter|ciclon|cyclone|tranque|dam|planta|plant|compresor|compressor|caldera|boiler"
    r"|atm|atmosfera|atmosphere|drenaje|drain|canaleta|limite|battery|b l|tie in|red|varios|usuarios|users|consumos"
    r"|embalse|reservori?o|reservoir|laguna)"
)
_PUMP = regex(r"(\d+ )*(p|pp|pu|ppc|pmp|bb|bba|bo) ?\d|(descarga |discharge )?(de |of )?(bomba|pump)s?\b(?! box| sump)")
_LOOKS = {
    PUMP: _PUMP,
    TANK: regex(r"(\d+ )*(tk|tq|tnk|est) ?\d|(estanque|tanque|tank)\b"),
    INSTRUMENT: regex(
        r"(\d+ )*([pflta]i?t|[pflt]i|pd[it]|pdit|pg|ps[hl]) ?\d|(transmisor|manometro|instrumento?s?)\b(?! air)"
        r"|(\w+ )?(transmitter|gauge)\b"
    ),
    CONTROL_VALVE: regex(r"(\d+ )*([fplt]c?v|[xh]v) ?\d|valvulas? de control|control valve|actua[dt]or"),
    HEADER: regex(r"(matriz|header|cabezal)\b|\w+ (header|main)$"),
    DRAIN: regex(r"(a |al |to )?(drenajes?|desague|drains?)$"),
    RELIEF_VALVE: regex(r"(\d+ )*(psv|rv|tsv) ?\d|valvula de (alivio|seguridad)|(relief|safety) valve"),
    RESERVOIR: regex(r"(embalse|piscina|reservorio|laguna|tranque)\b|(\w+ )*(pond|reservoir|dam)\b"),
    CLOSED: regex(
        r"(\d+ )*(hx|fl|str) ?\d|(filtro(?! (de )?(prensa|banda|disco))|intercambiador|calentador|enfriador)\b"
        r"|(\w+ )?(filter(?! press)|strainer|exchanger|heater|cooler)\b"
    ),
    SEWER: regex(r"(a |al |to )?(alcantarill|sewer|rio\b|river$|estero)"),
    CYCLONE: regex(r"(hidro|hydro)?(ciclon|cyclone)( n)?( \d+)?$"),
    FLOOR: regex(r"(a |al |to )?(piso|suelo|terreno|floor|ground)$"),
    OVERFLOW: regex(r"(a |al |to )?(rebalse|rebose|overflow)"),
}
_OUTFALLS = (DRAIN, SEWER, FLOOR, OVERFLOW)  # many lines may end at one, and not meet
_A_BOX = regex(r"^(caj[oó]n|pozo|sump|box) (?=\w+-\S*\d)", re.I)  # before a pump's tag, it is not that pump
_EXISTING = regex(r"exist|futur|otros|others")


class End(NamedTuple):
    """`things` are the subjects that it names: several for the units of a station or the rows of one line."""

    kind: str
    name: str = ""
    things: tuple[Any, ...] = ()


NOWHERE = End(UNKNOWN)


class Ends:
    """Each line's `origin` and `destination`, resolved."""

    def __init__(self, design: Context) -> None:
        self._design = design
        self._indexes: dict[str, TagIndex] = {
            table: index_of(design.project.tables[table]) for table in _KINDS if design.subjects[table]
        }
        givens = [line.given for line in design.subjects["lines"]]
        self._texts = {
            side: [text if type(text := given.get(side)) is str else "" for given in givens] for side in SIDES
        }
        texts = dict.fromkeys(filter(None, chain(*self._texts.values())))
        self._rivals: dict[str, list[str]] = {}
        self._found: dict[str, End] = {}  # all but plain equipment, which most ends are
        self._by_pattern = by_pattern = defaultdict[str, list[str]](list)
        for text in texts:
            by_pattern[pattern_of(text)].append(text)
        for pattern, alike in by_pattern.items():
            if design.project.network or any(index.may_fit(pattern) for index in self._indexes.values()):
                self._found |= {text: end for text in alike if (end := self._named(text))}
        self._name_junctions()
        self.unlisted = defaultdict[str, set[str]](set)  # the names that no list holds, by what they look like
        for pattern in by_pattern:
            self.unlisted[looks_like(pattern)].update(self._unlisted(pattern))
        self._pump_shapes = {_shape(pump.id) for pump in design.subjects["pumps"]}
        self.is_described = bool(texts)

    @cached_property
    def _by_id(self) -> dict[str, dict[str, Any]]:
        return {table: {subject.id: subject for subject in self._design.subjects[table]} for table in _KINDS}

    def at(self, side: str) -> dict[Any, End]:
        """That end of every line."""
        ends = (self._found.get(text) or End(EQUIPMENT, text) if text else NOWHERE for text in self._texts[side])
        return dict(zip(self._design.subjects["lines"], ends, strict=True))

    def _unlisted(self, pattern: str) -> Iterator[str]:
        return filterfalse(self._found.__contains__, self._by_pattern[pattern])

    def _named(self, text: str) -> End | None:
        if self._design.project.network:  # a model's pipes end at its nodes, whatever else has their names
            table = "tanks" if text in self._by_id["tanks"] else "junctions"
            return End(_KINDS[table], text, (self._by_id[table][text],))
        found = {}
        for table, index in self._indexes.items():
            if ids := index.find(text) or (table in ("boxes", "tanks") and index.find(_A_BOX.sub("", text))):
                found[table] = ids
        if len(found) > 1:  # an exact id outweighs a likeness
            found = {table: ids for table, ids in found.items() if text in self._by_id[table]} or found
        if not found:
            return None
        (table, ids), *others = found.items()
        if others or not self._indexes[table].is_one_thing(ids):
            self._rivals[text] = [f"{id} ({table})" if others else id for table, ids in found.items() for id in ids]
            return NOWHERE
        return End(_KINDS[table], ids[0], tuple(self._by_id[table][id] for id in ids))

    def _name_junctions(self) -> None:
        """A name that two lines share joins them, unless it looks like equipment, which breaks the pressure."""
        spellings: dict[str, list[str]] = {}
        for pattern in filter(_is_a_junction, self._by_pattern):
            for text in self._unlisted(pattern):
                spellings.setdefault(plain(text).replace(" ", ""), []).append(text)
        texts = Counter(chain(*map(set, zip(*self._texts.values(), strict=True))) if spellings else ())
        for same in spellings.values():
            if len(same) > 1 or texts[same[0]] > 1:
                self._found |= dict.fromkeys(same, End(JUNCTION, min(same)))

    def report(self, numbers: list[Key | None]) -> None:
        """An end that fits two things is a problem. One that looks like a listed kind, and is not listed, dangles."""
        dangling: dict[str, str] = {}
        areas = cache(lambda: {number[0] for number in numbers if number})
        for pattern in self._by_pattern:
            if (shape := _shape(pattern)) in self._pump_shapes and len(shape) > 1:
                dangling |= dict.fromkeys(self._unlisted(pattern), "pumps")
            elif pattern.count("-") > 3 and not _EXISTING.search(plain(pattern)):  # another area's is in another list
                dangling |= {text: "lines" for text in self._unlisted(pattern) if self._area_of(text) in areas()}
        lines = self._design.subjects["lines"] if dangling or self._rivals else ()
        for (position, line), side in product(enumerate(lines), SIDES):
            if (text := self._texts[side][position]) in self._rivals:
                problem = problems.FITS_SEVERAL(text=text, ids=", ".join(self._rivals[text][:4]))
                self._design.problems.append(Remark(problem, line.record.source.place(side)))
            elif text in dangling:
                line.settle("dangling", (*line.dangling, Dangling(side, text, dangling[text])))

    def _area_of(self, text: str) -> str | None:
        number = identity(parse_line_number(text, self._design.project.number_order or None))
        return number[0] if number else None


def is_tagged_as_a_junction(text: str) -> bool:
    return _JUNCTION.match(re.sub(r"^\d+ ", "", plain(text))) is not None


def _is_a_junction(text: str) -> bool:
    return is_tagged_as_a_junction(text) or not (_EQUIPMENT.search(plain(text)) or looks_like(text) in _OUTFALLS)


def may_pass_a_flow(name: str) -> bool:
    """Whether a line that ends at this unlisted thing bears on one that starts there."""
    return _is_a_junction(name) or looks_like(name) in (PUMP, CLOSED)


def looks_like(pattern: str) -> str:
    name = plain(pattern)
    return next((kind for kind, looks in _LOOKS.items() if looks.match(name)), "")


def _shape(tag: str) -> tuple[str, ...]:
    """320-PP-001 A/B as #, pp, #."""
    return tuple("#" if token.isdigit() else token for token in station(tokens(tag))[0])
