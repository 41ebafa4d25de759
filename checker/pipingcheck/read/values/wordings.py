"""Cells that are no plain value of their field, read as the trade words them."""

import re
from collections.abc import Collection, Sequence
from typing import Any

from pipingcheck.language import problems
from pipingcheck.model import units
from pipingcheck.model.forms import NONE, Document, Form, as_text
from pipingcheck.model.piping_class import WALL_FIELDS
from pipingcheck.model.places import BadValue
from pipingcheck.model.project import TABLES
from pipingcheck.model.quantity import Notation, split_footnote
from pipingcheck.model.record import Spec, specs
from pipingcheck.model.unknown import Unknown
from pipingcheck.read.values.cells import PENDING, pending_value, read_cell, read_cells
from pipingcheck.read.values.pairs import read_rating
from pipingcheck.read.words import trade
from pipingcheck.read.words.components import facts_of
from pipingcheck.read.words.header_patterns import SOURCE_COLUMNS
from pipingcheck.read.words.size_ranges import read_size_range

MISFITS = frozenset(
    phrase.en
    for phrase in (
        problems.NOT_A_NUMBER, problems.NOT_A_CHOICE, problems.NOT_A_SIZE, problems.NOT_A_FLAG, problems.WRONG_UNIT,
        problems.UNKNOWN_UNIT, problems.IMPOSSIBLE,
    )
)  # fmt: skip


def read_values(table: str, name: str, spec: Spec, raws: Collection[Any], notation: Notation) -> list[Any]:
    """Each value, None if it is absent, a mapping if it gives other fields, or the `BadValue`."""
    values = read_cells(raws, name, spec, notation)
    if Unknown in set(map(type, values)):
        values = [pending_value(table, name, spec) if value is PENDING else value for value in values]
    if isinstance(spec.form, Document):  # a bare yes leaves the evidence to be asked for
        values = [
            None if getattr(value, "message", problems.ONE_VALUE).en == problems.BARE_YES.en else value
            for value in values
        ]
        values = [NONE if raw in ("N", "n") else value for raw, value in zip(raws, values, strict=True)]
    if not _is_in_words(table, name) and BadValue not in set(map(type, values)):
        return values
    return [_as_worded(table, name, raw, value, notation) for raw, value in zip(raws, values, strict=True)]


def _is_in_words(table: str, name: str) -> bool:
    return name == "grade" or type(getattr(SOURCE_COLUMNS.get(table, {}).get(name), "form", None)) is Form


def _as_worded(table: str, name: str, raw: Any, value: Any, notation: Notation) -> Any:
    is_bad = isinstance(value, BadValue)
    is_wording = value.message.en in MISFITS if is_bad else _is_in_words(table, name)
    if value is None or type(value) is Unknown or not is_wording or not isinstance(raw, str | float):
        return value
    text = split_footnote(as_text(raw))[0]
    try:
        if name == "sizes":
            return read_size_range(text, notation.unit)
    except BadValue as error:
        return error
    if name == "insulation" and (
        coded := re.fullmatch(r"([A-Z]{1,3})[ /-]*([\d.,]+)|([\d.,]+)[ /(-]*([A-Z]{1,3})\)?", text)
    ):
        code, figure = (coded[1], coded[2]) if coded[1] else (coded[4], coded[3])
        text = f"{code} {figure} {notation.unit}"
        return trade.read_wording(table, "insulation_type", text) or value
    if is_bad and (part := _part_with_its_unit(table, name, text, notation)) is not None:
        return part
    if name == "services":
        return {"services_named": text}
    if name == "max_pressure" and (rating := read_rating(text, notation)):
        return rating
    if name in ("gasket", "gasket_thickness") and table == "classes":
        whole, *ranges = facts_of("gasket", text)
        return (whole | ({"described": ranges} if ranges else {})) or value
    if table == "classes" and name in WALL_FIELDS and (ranges := trade.walls_by_size(text)):
        return {"ranges": ranges}
    if table == "classes" and name == "joint" and (by_size := trade.facts_by_size(name, text)) is not None:
        return by_size or value
    facts = trade.read_wording(table, name, text)
    return value if facts is None else facts


def _part_with_its_unit(table: str, name: str, text: str, notation: Notation) -> float | None:
    """Of `350 HP, 50 Hz` or `0 mm (lined)` on a data sheet, the one figure that can be this field's."""
    spec = specs(TABLES[table]).get(name) if table in ("pumps", "classes") else None
    parts = re.split(r"[,;] | / | \((?!abs|vac)(?=\D{5})", text)
    if not spec or spec.form.kind in (None, units.NUMBER) or len(parts) < 2:
        return None
    values = (read_cell(part, name, spec, Notation("", notation.decimal)) for part in parts)
    found = [value for value in values if isinstance(value, float)]
    return found[0] if len(found) == 1 else None


def share_that_fits(table: str, name: str, spec: Spec, cells: Sequence[Any], unit: str = "") -> float:
    """How much of a column reads as this field, a missing unit aside."""
    values = read_values(table, name, spec, cells, Notation(unit, "."))
    bad = sum(isinstance(value, BadValue) and value.message.en in MISFITS for value in values)
    return 1 - bad / len(values) if values else 1.0
