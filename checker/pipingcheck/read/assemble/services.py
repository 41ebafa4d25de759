"""Which fluid each line carries, and what service that fluid is."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from pipingcheck.language import reading
from pipingcheck.language.patterns import regex
from pipingcheck.language.spelling import plain
from pipingcheck.language.words import word
from pipingcheck.model.fluid import NARROWER
from pipingcheck.model.forms import as_text
from pipingcheck.model.places import Place, Question
from pipingcheck.model.project import Project
from pipingcheck.model.record import Record
from pipingcheck.model.unknown import Unknown
from pipingcheck.read.sources.grid import Grid
from pipingcheck.read.values.doubts import Doubts
from pipingcheck.read.words import trade
from pipingcheck.read.words.header_patterns import FLUID_NAME
from pipingcheck.read.words.profile import IGNORE, as_key
from pipingcheck.read.words.vocabulary import process_area_in, recognise_fluid, split_code

# What these codes most often mean. They are only ever offered as a guess.
_USUAL_CODES = {
    "water": "AP AF AI AR AG PW RW CW SW WP WR", "acid": "AS SA AC", "slurry": "RE RL PU TS TL SL",
    "air": "PA AA CA", "instrument-air": "IA", "fire-water": "FW ACI RCI", "steam": "ST VA", "fuel": "DO FO",
}  # fmt: skip
_LEGEND_ENTRY = regex(
    r"(?<![\w-])([A-Z][A-Z0-9]{0,3}) ?(?:[:=–]| -) ?((?:\d+ ?% )?[^\W\d][^;,:=\n]*?)(?=\s+[A-Z]{1,4} ?[:=]|[;,\n]|$)"
)
_MIXED = regex(r"m|mix\w*|(2|two|multi) ?(ph\w*)?|bifasic[ao]|[gv] l|l [gv]")
_KINDS_OF_FLUID = (
    "process",
    "hot",
    "cold",
    "fresh",
    "raw",
    "cooling",
    "potable",
    "fire",
    "plant",
    "instrument",
    "service",
)
_MOST_ROWS_OF_NOTES = 300


def match_fluids(project: Project) -> None:
    """A list may write a fluid as its code, its name, or both."""
    codes = {plain(row.id): row.id for row in project.fluids}
    names = {plain(name): row.id for row in project.fluids if type(name := vars(row).get("name")) is str}
    settled: dict[str, tuple[str, str]] = {}
    for line in project.lines:
        values = vars(line)
        if type(text := values.get("fluid")) is not str or not line.source.columns:
            continue
        if text not in settled:
            code, name = (text, "") if plain(text) in codes else split_code(text)
            settled[text] = code if plain(code) in codes else names.get(plain(code), code), name
        values["fluid"], name = settled[text]
        in_number = values["number_parts"].parts.get("fluid", "") if "number_parts" in values else ""
        is_a_name = len(text) > 5 and plain(values["fluid"]) not in codes
        if is_a_name and plain(in_number) in codes and _may_be(project, codes[plain(in_number)], text):
            values["fluid"], name = codes[plain(in_number)], text
        if name:
            values.setdefault(FLUID_NAME, name)


def _may_be(project: Project, code: str, name: str) -> bool:
    legend = next(vars(row).get("name") for row in project.fluids if row.id == code)
    first, second = (recognise_fluid(text).get("service") if type(text) is str else None for text in (legend, name))
    return not first or not second or first == second


def recognise_services(project: Project, doubts: Doubts, grids: Sequence[Grid]) -> None:
    names: dict[str, dict[str, None]] = {}
    without_service, mixed = [], set()
    for line in project.lines:
        values = vars(line)
        name = values.pop(FLUID_NAME, None)
        phase = values.pop("phase", None) if "phase" not in project.extra_fields.get("lines", ()) else None
        if type(phase) is str and _MIXED.fullmatch(plain(phase)) and type(code := values.get("fluid")) is str:
            mixed.add(code)
        if type(code := values.get("fluid")) is str:
            if type(name) is str and name:
                names.setdefault(code, {})[name] = None
            if "service" not in values:
                without_service.append(code)
    used = Counter(without_service)
    unknown = []
    for fluid in project.fluids:
        values = vars(fluid)
        if "service" in values and (type(values["service"]) is not Unknown or not fluid.source.columns):
            _type_by_name(fluid, doubts)
            continue
        if (answer := doubts.profile.fluids.get(as_key(fluid.id))) is not None:
            values.update(
                answer | {name: value for name, value in values.items() if name != "service"}, recognised_from=fluid.id
            )
            continue
        own = [name for name in (values.get("name"), fluid.id) if type(name) is str and recognise_fluid(name)]
        described = own[:1] or list(names.get(fluid.id, ()))
        # A description of what a line does ("Succión bomba de agua") must not outvote another.
        found = [recognise_fluid(name) for name in described]
        is_one_phase = fluid.id not in mixed or (found and found[0].get("service") in ("slurry", "lime", "steam"))
        if found and found[0] and is_one_phase and all(other == found[0] for other in found):
            values.update(found[0] | values | {"service": found[0]["service"]}, recognised_from=described[0])
        elif used[fluid.id] and fluid.source.columns:
            unknown.append(fluid)
    legend = {code: (name, place) for code, name, place in _legend_entries(grids)} if unknown else {}
    for fluid in unknown:
        if fluid.id in legend and "name" not in vars(fluid):
            name, place = legend[fluid.id]
            vars(fluid).update(recognise_fluid(name), recognised_from=name)
            doubts.note(reading.FLUID_FROM_TEXT(code=fluid.id, name=name), place)
        else:
            guess = next((service for service, codes in _USUAL_CODES.items() if fluid.id in codes.split()), IGNORE)
            message = reading.WHAT_IS_FLUID(code=fluid.id, count=used[fluid.id])
            doubts.ask(Question(message, fluid.source.place("fluid"), guess, ("fluids", fluid.id)))


def _type_by_name(row: Record, doubts: Doubts) -> None:
    """A name may say more than a general service: a slurry's type, or one with clauses of its own."""
    fluid = vars(row)
    name, service = fluid.get("name"), fluid["service"] if type(fluid["service"]) is str else ""
    if name is None or service not in NARROWER:
        return
    found = recognise_fluid(name) if type(name) is str else {"slurry_type": name}
    if service == "slurry" and "slurry_type" in found:
        fluid.setdefault("slurry_type", found["slurry_type"])
    elif found.get("service") in NARROWER[service]:
        fluid["service"] = found["service"]
        doubts.note(reading.SERVICE_BY_NAME(name=name, service=word(found["service"])), row.source.place("service"))


def _legend_entries(grids: Sequence[Grid]) -> Iterator[tuple[str, str, Place]]:
    """Codes that notes explain: `AP: Agua de proceso`, or a code with its name in the next cell."""
    for grid in grids:
        rows = range(len(grid.rows))
        for row in dict.fromkeys([*rows[:_MOST_ROWS_OF_NOTES], *rows[-_MOST_ROWS_OF_NOTES:]]):
            cells = [(column, cell) for column, cell in enumerate(grid.rows[row]) if cell != ""]
            for position, (column, cell) in enumerate(cells if len(cells) < 7 else ()):
                pairs = _LEGEND_ENTRY.findall(cell[:1000]) if isinstance(cell, str) else []
                pairs += [
                    (as_text(cell).rstrip(":= "), as_text(after)) for _, after in cells[position + 1 : position + 2]
                ]
                yield from ((code, name, grid.place(row, column)) for code, name in pairs if recognise_fluid(name))


def name_class_services(project: Project) -> None:
    """A specification lists a class's fluids by code or by name. One that is not understood leaves the list open."""
    by_code = {plain(row.id): vars(row).get("service") for row in project.fluids}
    for row in project.classes:
        if type(text := vars(row).pop("services_named", None)) is str:
            parts = [part for part in re.split(r"[,;/+&]|\b(?:y|e|and)\b", text) if part.strip()]
            named = [(part, by_code.get(plain(part)) or _service_in(part, parts[-1])) for part in parts]
            found = [service for part, service in named if service or not _is_a_place(part)]
            if found and all(type(service) is str for service in found):
                is_any_water = any(re.fullmatch(r"aguas?|waters?", plain(part)) for part in parts)
                vars(row)["services"] = tuple(dict.fromkeys([*found, *["fire-water", "potable-water"] * is_any_water]))


def _service_in(part: str, last: str) -> str | None:
    """In `Process, hot and fire water` the last part's noun is each one's."""
    is_a_kind = plain(part) in _KINDS_OF_FLUID and len(last.split()) > 1
    return (recognise_fluid(part) or recognise_fluid(f"{part} {last.split()[-1]}" * is_a_kind)).get("service")


def _is_a_place(part: str) -> bool:
    return bool(process_area_in(part) or "installation" in (trade.read_wording("lines", "installation", part) or ()))
