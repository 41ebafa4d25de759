"""Finding a table's header, and the field and unit of each column."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from pipingcheck.language.spelling import plain
from pipingcheck.model import units
from pipingcheck.model.forms import as_text
from pipingcheck.model.project import TABLES
from pipingcheck.model.quantity import split_footnote
from pipingcheck.model.record import Spec, key_of
from pipingcheck.read import vocabulary
from pipingcheck.read.grid import Grid
from pipingcheck.read.vocabulary import header_key

SEARCHED_ROWS = 60
_MOST_COLUMNS = 500
_BRACKETS = re.compile(r"\[[^\]]*\]|\((?:[^()]|\([^()]*\))*\)")
_SIZE_UNITS = {"dn": "in/dn", "nps": "in", "mm": "mm"}


class Match(NamedTuple):
    field: str | None
    unit: str = ""
    is_weak: bool = False
    unit_is_wrong: bool = False


IGNORED = Match(None)


def usable_unit(spec: Spec, text: str) -> str | None:
    """The unit that a header's text gives this field, or None if it gives none."""
    kind, spelled = spec.form.kind, units.spelled(text)
    if kind is units.SIZE:
        parts = re.split(r"[/,]|(?<=g)o(?=mm)", spelled)
        named = {_SIZE_UNITS.get(part) or ("in" if _is_inch(part) else "?") for part in parts}
        return None if "?" in named else named.pop() if len(named) == 1 else "in/mm"
    return text.strip(" ,_").strip("[]") if kind and spelled and kind.unit(text) else None


def _is_inch(text: str) -> bool:
    return (unit := units.LENGTH.unit(text)) is not None and unit.factor == units.INCH


def _is_a_unit(text: str) -> bool:
    return text in ("-", "[-]", "(-)") or bool(units.kind_of_unit(text)) or plain(text) in ("pulg mm", "in mm")


def _splits(header: str) -> Iterator[tuple[str, str]]:
    """Each way to read a header as a name and a unit."""
    for group in _BRACKETS.finditer(header):
        yield f"{header[: group.start()]} {header[group.end() :]}", group[0][1:-1]
    for gap in re.finditer(r"[\s,_]+|(?=[%°º\[(])", header):
        yield header[: gap.start()], header[gap.end() :]
    if header.startswith("%"):
        yield header[1:], "%"


@dataclass
class Matcher:
    """Matches headers to one table's fields. `mapped` holds the project's own answers, by plain header."""

    table: str
    specs: dict[str, Spec]
    mapped: dict[str, Match] = field(default_factory=dict)

    @cached_property
    def _names(self) -> dict[str, Match]:
        names = {}
        for name, spec in reversed(self.specs.items()):
            for text in (spec.es, spec.en, key_of(name)):
                names[header_key(text)] = Match(name)
        for name, aliases in [*vocabulary.HEADERS["*"].items(), *vocabulary.HEADERS.get(self.table, {}).items()]:
            for alias in aliases.split("|") if name in self.specs else ():
                names[header_key(alias)] = Match(name, is_weak=alias[0] == "?")
        names.pop("", None)
        names.pop("number", None)  # a bare N° counts the rows
        return names

    def match(self, header: str) -> Match | None:
        if (given := self.mapped.get(plain(header) or header)) is not None:
            return self._with_own_unit(given, header)
        if header in self.specs:
            return Match(header)
        header = split_footnote(header)[0]
        if len(header) > 120:
            return None
        for name, rest in _splits(header):
            found = self._named(name)
            if found and found.field and (unit := usable_unit(self.specs[found.field], rest)):
                return found._replace(unit="dn" if (found.unit, unit) == ("in/dn", "mm") else unit)
        if found := self._named(header):
            return found
        for group in _BRACKETS.finditer(header):
            if (found := self._named(_BRACKETS.sub(" ", header))) and found.field:
                if self.specs[found.field].form.kind in (None, units.NUMBER):
                    return found
                if units.kind_of_unit(group[0]) or "/" in group[0] or group[0][0] == "[":
                    return found._replace(unit=group[0][1:-1], unit_is_wrong=group[0][1:-1] != "-")
        return None

    def _named(self, name: str) -> Match | None:
        key = header_key(name)
        found = self._names.get(key)
        return found._replace(unit=vocabulary.IMPLIED_UNITS.get(key, "")) if found else None

    def _with_own_unit(self, given: Match, header: str) -> Match:
        if given.field is None or given.unit:
            return given
        found = (usable_unit(self.specs[given.field], rest) for _, rest in _splits(header))
        return given._replace(unit=next(filter(None, found), vocabulary.IMPLIED_UNITS.get(header_key(header), "")))

    def match_stacked(self, parts: list[str]) -> Match | None:
        """A header that stands on several rows, any of which may hold the unit."""
        upper = self.match(" ".join(parts[:-1])) if len(parts) > 1 and _is_a_unit(parts[-1]) else None
        if upper and upper.field and upper.unit and _BRACKETS.search(parts[-2]):
            # The unit is given twice. Joined, "m" over "m" would read as millimetres.
            kind, lower = self.specs[upper.field].form.kind, usable_unit(self.specs[upper.field], parts[-1])
            agree = not kind or not lower or lower == upper.unit or kind.unit(lower) == kind.unit(upper.unit)
            return upper if agree else upper._replace(unit=f"{upper.unit}, {lower}", unit_is_wrong=True)
        joined = [self.match(" ".join(parts[turn:] + parts[:turn])) for turn in range(len(parts))]
        if found := max(filter(None, joined), key=lambda match: bool(match.unit), default=None):
            return found
        if len(parts) > 1 and _is_a_unit(parts[-1]):
            return self.match(f"{' '.join(parts[:-1])} [{parts[-1].strip('[]')}]") or self._under_a_group(parts)
        return self._under_a_group(parts)

    def _under_a_group(self, parts: list[str]) -> Match | None:
        """ "Condiciones de proceso" over "Caudal" is the flow; "Aislación" over "Material" is not the pipe's."""
        if len(parts) < 2:
            return None
        group = self.match(parts[0])
        if group and group.field not in ("id", "fluid"):
            return None
        return self.match_stacked(parts[1:])


@dataclass
class Header:
    """Rows `top` to `bottom` of a grid, and what each column holds."""

    top: int
    bottom: int
    texts: dict[int, str]
    matches: dict[int, Match]

    @property
    def fields(self) -> set[str]:
        return {match.field for match in self.matches.values() if match.field}

    @property
    def score(self) -> float:
        return len(self.fields) + 0.1 * sum(bool(match.unit) for match in self.matches.values())


def _row_texts(grid: Grid, row: int, spread: bool) -> list[str]:
    texts = [as_text(cell) for cell in grid.rows[row][:_MOST_COLUMNS]]
    for top, left, bottom, right in grid.merged if spread else ():
        if top <= row <= bottom and left < len(texts):
            right = min(right, _MOST_COLUMNS)
            texts[left : right + 1] = [texts[left]] * (right + 1 - left)
    return texts


def header_at(grid: Grid, top: int, height: int, matcher: Matcher) -> Header:
    rows = [_row_texts(grid, row, spread=height > 1) for row in range(top, top + height)]
    width = max(map(len, rows))
    rows = [row + [""] * (width - len(row)) for row in rows]
    header = Header(top, top + height - 1, {}, {})
    group = ""
    for column in range(width):
        parts = [text for text in dict.fromkeys(row[column] for row in rows) if text]
        match = matcher.match_stacked(parts) if parts else None
        # A CSV has no merges: a group's name stands only over its first column.
        group = rows[0][column] or group
        if parts and not rows[0][column] and (grouped := matcher.match_stacked([group, *parts])):
            parts, match = ([group, *parts], grouped) if grouped != match else (parts, match)
        if parts:
            header.texts[column] = " ".join(parts)
        if match:
            header.matches[column] = match
    return header


def _continues_a_header(grid: Grid, row: int) -> bool:
    """Data rows hold numbers, and header rows do not."""
    cells = [cell for cell in grid.rows[row] if cell != ""]
    return bool(cells) and all(isinstance(cell, str) and not re.match(r"\s*[-+]?\d", cell) for cell in cells)


def find_header(grid: Grid, matcher: Matcher, start: int = 0, searched: int = SEARCHED_ROWS) -> Header | None:
    """The first header: the rows near it that name most fields, with the table's required ones."""
    required = set(TABLES[matcher.table].required)
    best: Header | None = None
    for top in range(start, min(start + searched, len(grid.rows))):
        if best and best.score >= 4 and top > best.bottom + 1:
            break
        if sum(isinstance(cell, str) and cell != "" and not cell[0].isdigit() for cell in grid.rows[top]) < 2:
            continue
        for height in (1, 2, 3):
            if height > 1 and not (top + height <= len(grid.rows) and _continues_a_header(grid, top + height - 1)):
                break
            header = header_at(grid, top, height, matcher)
            is_usable = required <= header.fields and len(header.fields) > 1
            if is_usable and header.score > (best.score if best else 0):
                best = header
    return best
