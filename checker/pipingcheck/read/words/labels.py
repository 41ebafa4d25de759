"""The field and the unit that a header's or a label's words name."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from pipingcheck.language.patterns import regex
from pipingcheck.language.spelling import plain
from pipingcheck.model import units
from pipingcheck.model.forms import Choice
from pipingcheck.model.quantity import split_footnote
from pipingcheck.model.record import Spec, key_of, name_of
from pipingcheck.read.words.corrections import IGNORE
from pipingcheck.read.words.header_patterns import IDEAS_OF_UNITS, IMPLIED_UNITS, patterns_of
from pipingcheck.read.words.lexicon import ideas_in

_BRACKETS = regex(r"\[[^\]]*\]|\((?:[^()]|\([^()]*\))*\)")
_NO_UNIT = ("-", "[-]", "(-)", "–", "—", "[–]")
_LOOSE = 10  # added to the rank of a header with a word that is not understood
# Ideas that are one field's own name, and more often mean another in a list.
Ideas = tuple[frozenset[str], frozenset[str]]  # of a text, with its words that stand for none
_SHARED_NAMES = frozenset({"service", "code"})
# What a heading over several columns may say without changing what each of them is.
_GROUPS = frozenset({
    "line", "valve", "pump", "equipment", "fluid", "service", "slurry", "solids", "number", "tag", "name", "spec",
    "class", "design", "operating", "rated", "duty", "location", "installation", "drawing", "allowable", "material",
    "size", "length", "flow", "type", "operator", "joint", "support", "site", "weight", "velocity",
})  # fmt: skip
# Ideas that seldom change which quantity a header is: "Class limit P", "NPSHr at rated".
_BYSTANDERS = frozenset({"line", "class", "spec", "pump", "fluid", "service", "rated", "nominal", "duty", "dynamic"})
IN_A_NUMBER, NAMING_LINES = ("fluid", "piping_class"), ("line", "suction", "discharge")
_SIZE_UNITS = {"dn": "in/dn", "nps": "in", "mm": "mm"}


class Match(NamedTuple):
    field: str | None
    unit: str = ""
    rank: int = 0  # of two columns for one field, the lower rank wins
    unit_is_wrong: bool = False
    odd_word: str = ""  # a word of the header that is not understood
    otherwise: tuple["Match", ...] = ()  # what else the column can be
    example: str = ""  # the value that it was recognised by, if not by its header


IGNORED = Match(None)
TOLD = -1  # the rank of a column that a user has named


def usable_unit(spec: Spec, text: str) -> str | None:
    """The unit that a header's text gives this field, or None if it gives none."""
    kind, spelled = spec.form.kind, units.spelled(text)
    if kind is units.SIZE:
        parts = re.split(r"[/,]|(?<=g)o(?=mm)|(?<=nps)(?=.)|(?<=dn)(?=mm)", spelled)
        named = {_SIZE_UNITS.get(part) or ("in" if _is_inch(part) else "?") for part in parts}
        named = {"dn"} if named == {"in/dn", "mm"} else named
        return None if "?" in named else named.pop() if len(named) == 1 else "in/mm"
    return text.strip(" ,_").strip("[]") if kind and spelled and kind.unit(text) else None


def _is_inch(text: str) -> bool:
    return (unit := units.LENGTH.unit(text)) is not None and unit.factor == units.INCH


def is_a_unit(text: str) -> bool:
    return (
        text in _NO_UNIT or bool(units.kind_of_unit(text)) or plain(text) in ("pulg mm", "in mm", "adim", "y n", "s n")
    )


def _splits(header: str) -> Iterator[tuple[str, str]]:
    """Each way to read a header as a name and a unit."""
    for group in _BRACKETS.finditer(header):
        yield f"{header[: group.start()]} {header[group.end() :]}", group[0][1:-1]
    for gap in re.finditer(r"[\s,_]+|(?=[%°º\[(])", header):
        yield header[: gap.start()], header[gap.end() :]
    if "%" in header:
        yield header.replace("%", " "), "%"
    if re.search(r"(?:^|\s)(?:\"|”|'')(?:$|\s)", header):
        yield header, "in"


@dataclass
class Matcher:
    """Matches headers to one table's fields. `mapped` holds the project's own answers, by plain header."""

    table: str
    specs: dict[str, Spec]
    mapped: dict[str, Match] = field(default_factory=dict)
    _matches: dict[str, Match | None] = field(default_factory=dict)

    @cached_property
    def _labels(self) -> dict[str, str]:
        fields = sorted(self.specs.items(), key=lambda item: not item[1].is_users)
        labels = ((text, name) for name, spec in fields[::-1] for text in (spec.es, spec.en, key_of(name, self.specs)))
        return {plain(text): name for text, name in labels if plain(text) not in ("", "number")}

    @cached_property
    def _own_names(self) -> dict[Ideas, str]:
        names = {key: name for name in reversed(self.specs) for key in self._ideas_of(name)}
        names.pop((frozenset({"number"}), frozenset()), None)  # N° counts rows
        return {key: name for key, name in names.items() if any(key)}

    def _ideas_of(self, name: str) -> list[Ideas]:
        labels = filter(None, (self.specs[name].es, self.specs[name].en, key_of(name)))
        return [(ideas, frozenset(others)) for ideas, others in map(ideas_in, labels)]

    def _own_name(self, text: str, key: Ideas, found: Collection[str]) -> str | None:
        """The field whose label has these ideas. Reading all labels is slow, and few can outweigh what is `found`."""
        rivals = (name for name in self.specs if name in (*found, *_SHARED_NAMES) or self._is_spelt_as(text, name))
        may_matter = not found or any(key in self._ideas_of(name) for name in rivals if [name] != list(found))
        return self._own_names.get(key) if may_matter else None

    def match(self, header: str) -> Match | None:
        if header not in self._matches:
            self._matches[header] = self._match(header)
        return self._matches[header]

    def _match(self, header: str) -> Match | None:
        if (given := self.mapped.get(plain(header) or header)) is not None:
            return self.with_own_unit(given, header)
        if header in self.specs and header not in _SHARED_NAMES:
            return Match(name_of(header, self.specs))
        header = split_footnote(header)[0]
        if len(header) > 120:
            return None
        return self._by_words(header, is_loose=False) or self._with_odd_brackets(header) or self._by_words(header, True)

    def _by_words(self, header: str, is_loose: bool) -> Match | None:
        for name, rest in (split for split in _splits(header) if self._is_some_unit(split[1])):
            kind = units.kind_of_unit(rest)
            name = re.sub(r"\bID\b", "inner diameter", name) if kind and kind.dimension == "length" else name
            for implied in ("", kind.dimension) if kind and kind.dimension in IDEAS_OF_UNITS else ("",):
                found = [
                    match._replace(unit="dn" if (match.unit, unit) == ("in/dn", "mm") else unit)
                    for match in self._named(f"{name} {implied}", is_loose)
                    if (unit := self._unit_for(match, rest))
                ]
                if found:
                    return found[0]._replace(otherwise=tuple(found[1:]))
        found = self._named(header, is_loose)
        return found[0]._replace(otherwise=tuple(found[1:])) if found else None

    @cached_property
    def _of_each_kind(self) -> list[Spec]:
        return list({id(spec.form.kind): spec for spec in self.specs.values()}.values())

    def _is_some_unit(self, text: str) -> bool:
        return any(usable_unit(spec, text) for spec in self._of_each_kind)

    def as_told(self, target: str) -> Match | None:
        """A user's word on a column: `flow`, `flow [m3/h]` or `ignore`. None if there is no such field."""
        key, _, unit = (part.strip() for part in re.sub(r"\]\s*$", "", target).partition("["))
        if (name := name_of(key, self.specs)) not in self.specs:
            return IGNORED if key == IGNORE else None
        usable = unit if unit in ("in/dn", "dn") else self._unit_for(Match(name), unit)
        return Match(name, usable or unit, TOLD, unit_is_wrong=bool(unit) and not usable)

    def may_mean(self, header: str, example: str) -> list[str]:
        """The fields whose ideas and unit an unread header has, among words that are not understood."""
        bare = next((name for name, rest in _splits(header) if units.kind_of_unit(rest)), header)
        ideas, others = ideas_in(bare)
        found = []
        for pattern in patterns_of(self.table) if others and "other" not in ideas else ():
            if pattern.field in self.specs and pattern.fits(ideas):
                kind = self.specs[pattern.field].form.kind
                has_its_unit = kind in (None, units.NUMBER) or self.name_and_unit(header, pattern.field)[1]
                found += [pattern.field] * bool(
                    (has_its_unit or bare == header) and (not kind or example[:1].isdigit())
                )
        return list(dict.fromkeys(found))

    def is_a_label(self, text: str) -> bool:
        match = self.match(text.strip(": "))
        return match is not None and not match.odd_word

    def name_and_unit(self, header: str, field: str) -> tuple[str, str]:
        """A header less the unit that it would give a field, and that unit."""
        found = ((name, unit) for name, rest in _splits(header) if (unit := self._unit_for(Match(field), rest)))
        return next(found, (header, ""))

    def _unit_for(self, match: Match, text: str) -> str | None:
        return usable_unit(self.specs["min_size" if match.field == "sizes" else str(match.field)], text)

    def _with_odd_brackets(self, header: str) -> Match | None:
        """What stands in brackets is a remark, or a unit that does not suit the field."""
        for group in _BRACKETS.finditer(header):
            if named := self._named(_BRACKETS.sub(" ", header), is_loose=False):
                found = named[0]._replace(otherwise=tuple(named[1:]))
                if found.field == "id" and units.LENGTH.unit(group[0][1:-1]):  # `ID (mm)` is a bore
                    return None
                if self.specs[str(found.field)].form.kind in (None, units.NUMBER) or group[0][1:-1] == "-":
                    return found
                if units.kind_of_unit(group[0]) or "/" in group[0] or group[0][0] == "[":
                    return found._replace(unit=group[0][1:-1], unit_is_wrong=True)
        return None

    def _is_spelt_as(self, text: str, name: str) -> bool:
        """`Rated flow` has the ideas of `installed flow`, and not its words."""
        spec, starts = self.specs[name], {word[:3] for word in plain(text).split()}
        labels = filter(None, (spec.es, spec.en, key_of(name)))
        return any({word[:3] for word in plain(label).split() if len(word) > 3} <= starts for label in labels)

    def _named(self, name: str, is_loose: bool) -> list[Match]:
        """The fields that a header's words can mean, the likeliest first."""
        ideas, others = ideas_in(name)
        unit = next((unit for idea, unit in IMPLIED_UNITS.items() if idea in ideas), "")
        unit = "in/mm" if {"dn", "nps"} <= ideas else unit
        found: dict[str, Match] = {}
        if not others or (is_loose and len(others) <= max(len(ideas) - 1, 1) and not others[0].isdigit()):
            for pattern in patterns_of(self.table):
                if (
                    pattern.field in self.specs
                    and pattern.fits(ideas)
                    and (not others or self._can_guess(pattern.field))
                ):
                    rank = pattern.rank + _LOOSE * len(others)
                    found.setdefault(pattern.field, Match(pattern.field, unit, rank, odd_word=" ".join(others)))
        for extra in sorted(ideas & _BYSTANDERS) if is_loose and not others and not found else ():
            for pattern in patterns_of(self.table):
                if (
                    pattern.field in self.specs
                    and self.specs[pattern.field].form.kind
                    and pattern.fits(ideas - {extra})
                ):
                    guess = Match(pattern.field, unit, pattern.rank + _LOOSE, odd_word=name.strip())
                    found.setdefault(pattern.field, guess)
        own = self._labels.get(plain(name)) or self._own_name(name, (ideas, frozenset(others)), found)
        is_by_chance = own and (found or "other" in ideas) and own not in found and not self._is_spelt_as(name, own)
        if own and not is_by_chance and (not found or (own != "number" and not ideas <= _SHARED_NAMES)):
            found = {own: found.get(own, Match(own, unit))} | found
        elif own in _SHARED_NAMES:
            found.setdefault(own, Match(own, unit))
        return list(found.values())

    def _can_guess(self, name: str) -> bool:
        """With a word unknown, only a column that has a unit, a vocabulary or tags to check its values against."""
        form = self.specs[name].form
        return form.kind is not None or isinstance(form, Choice) or name in (*IN_A_NUMBER, *NAMING_LINES)

    def with_own_unit(self, given: Match, header: str) -> Match:
        if given.field is None or given.unit:
            return given
        found = (self._unit_for(given, rest) for _, rest in _splits(header))
        implied = (unit for idea, unit in IMPLIED_UNITS.items() if idea in ideas_in(header)[0])
        return given._replace(unit=next(filter(None, found), next(implied, "")))

    def match_stacked(self, parts: list[str]) -> Match | None:
        """A header that stands on several rows, any of which may hold the unit."""
        if self.mapped and (plain(whole := " ".join(parts)) or whole) in self.mapped:
            return self.match(whole)
        ends_in_a_unit = len(parts) > 1 and is_a_unit(parts[-1]) and plain(parts[-1]) != "min"  # the least, not minutes
        upper = self.match(" ".join(parts[:-1])) if ends_in_a_unit else None
        if upper and upper.field and upper.unit and _BRACKETS.search(parts[-2]):
            # The unit is given twice. Joined, "m" over "m" would read as millimetres.
            kind, lower = self.specs[upper.field].form.kind, usable_unit(self.specs[upper.field], parts[-1])
            bare = re.sub(r"(?i)\(g\)|(?<=bar|kpa|psi)g", "", lower or "")  # gauge, unless it says otherwise
            agree = not kind or not lower or kind.unit(upper.unit) in (kind.unit(lower), kind.unit(bare))
            return upper if agree else upper._replace(unit=f"{upper.unit}, {lower}", unit_is_wrong=True)
        joined = [self.match(" ".join(parts[turn:] + parts[:turn])) for turn in range(len(parts))]
        found = max(filter(None, joined), key=lambda match: (not match.odd_word, bool(match.unit)), default=None)
        if found and not found.odd_word:
            return found
        if len(parts) > 1 and is_a_unit(parts[-1]):
            found = self.match(f"{' '.join(parts[:-1])} [{parts[-1].strip('[]')}]") or found
        return found if found and not found.odd_word else self._under_a_group(parts) or found

    def _under_a_group(self, parts: list[str]) -> Match | None:
        """ "Datos del fluido" over "Caudal" is the flow; "Aislación" over "Material" is not the pipe's."""
        if len(parts) < 2 or (len(parts) == 2 and is_a_unit(parts[1])):
            return None
        return self.match_stacked(parts[1:]) if ideas_in(parts[0])[0] <= _GROUPS else None
