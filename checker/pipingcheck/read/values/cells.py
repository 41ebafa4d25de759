"""One raw value to one field's value. YAML and spreadsheets both come through here."""

import datetime
import re
from collections.abc import Collection, Iterable
from functools import cache
from typing import Any, NamedTuple

from pipingcheck.language import Phrase, problems
from pipingcheck.language.patterns import regex
from pipingcheck.model.forms import Citation, Date, Form, Quantity, Reference
from pipingcheck.model.places import BadValue, Source
from pipingcheck.model.project import MODELS
from pipingcheck.model.quantity import Notation, bare_figure, is_absent, is_pending, split_range
from pipingcheck.model.record import Record, Spec, specs
from pipingcheck.model.tags import pattern_of
from pipingcheck.model.unknown import Unknown, pending
from pipingcheck.read.sources.grid import BadCell

_ERROR_TEXT = regex(r"#[¡¿]?(REF|DIV/0|N/[AD]|VAL\w+|NAME|NOMBRE|NUM|NULL?O?|#+)[!?]?|Err:\d+", re.I)
_CODE = regex(r"(?:[0-9]+-)?(?:[A-Z]+-)+[0-9]+")  # of a document, and never a date
_TAG = regex(r"(?:[A-Z]{1,3}-)?[0-9]\S*")
# These fields are the highest value, so of `-5 / 40` they take the 40.
_HIGHEST = ("temperature", "design_temperature", "max_temperature", "operating_pressure")


PENDING = pending()  # until `pending_value` names its field


def pending_value(table: str, name: str, spec: Spec) -> Any:
    """A row's required field is left out, to be reported, save evidence that is to come. So is an unknown column."""
    is_a_field = spec.is_users or name in specs(MODELS[table])
    if not is_a_field or (name in MODELS[table].required and not isinstance(spec.form, Citation)):
        return None
    return pending(name if name.startswith("stated.") else f"{table}.{name}")


class FlowRange(NamedTuple):
    lowest: float
    highest: float


def read_cell(raw: Any, name: str, spec: Spec, notation: Notation) -> Any:
    """The value, None if it is absent, `PENDING`, or the `BadValue` that says why it cannot be read."""
    try:
        return _read(raw, name, spec.form, notation)
    except BadValue as error:
        return error.with_traceback(None)


def read_cells(raws: Collection[Any], name: str, spec: Spec, notation: Notation) -> list[Any]:
    """As `read_cell` gives them. Most cells of a long column are bare tags or bare figures, which need no parsing."""
    bare: dict[Any, Any] = {}
    if type(spec.form) is Form:
        bare = {raw: raw for raw in raws if type(raw) is str and _TAG.fullmatch(raw)}
    elif type(spec.form) is Citation:  # its letters and its shape decide, and a list has few of those
        cites = cache(lambda pattern: _is_kept(pattern, read_cell(pattern, name, spec, notation)))
        bare = {raw: raw for raw in raws if type(raw) is str and _CODE.fullmatch(raw) and cites(pattern_of(raw))}
    elif type(spec.form) is Quantity and (unit := spec.form.kind.unit(notation.unit)):
        bare = {raw: figure * unit.factor + unit.offset for raw in raws if (figure := bare_figure(raw))}
        # If the lowest and the highest are sound, so is all that lies between them.
        ends = (end(bare, key=bare.__getitem__) for end in (min, max) if bare)
        if any(type(read_cell(raw, name, spec, notation)) is not float for raw in ends):
            bare = {}
    return [bare.get(raw) or read_cell(raw, name, spec, notation) for raw in raws]


def _is_kept(raw: str, value: Any) -> bool:
    return type(value) is str and value == raw


def _read(raw: Any, name: str, form: Form, notation: Notation) -> Any:
    if isinstance(raw, str):
        raw = raw.strip()
        if raw[:1] in "#Ee" and _ERROR_TEXT.fullmatch(raw):
            raise BadValue(problems.ERROR_CELL(value=raw))
        if name in ("id", "subject") or (isinstance(form, Reference) and form.table not in ("fluids", "classes")):
            return form.parse(raw, notation) if raw.strip("-–—") else None  # a line may be called NA or HOLD
        if is_pending(raw):
            return PENDING
        if is_absent(raw):
            return None
        if name == "flow" and (ends := split_range(raw)):
            return FlowRange(*sorted(form.parse(end, notation) for end in ends))
        if name in _HIGHEST and (ends := split_range(raw)):
            return max(form.parse(end, notation) for end in ends)
    elif isinstance(raw, BadCell):
        raise BadValue(raw.message)
    elif isinstance(raw, datetime.date) and form.kind and not isinstance(form, Date):
        raise BadValue(problems.DATE_FOR_VALUE(value=f"{raw:%Y-%m-%d}"))
    return form.parse(raw, notation)


def field_problem(name: str, spec: Spec, error: BadValue) -> Phrase:
    return problems.IN_FIELD(field=spec.label(name), problem=error.message)


def stated_among(names: Iterable[str]) -> dict[str, str]:
    """Each with its name within the `stated` block."""
    return {name: name.removeprefix("stated.") for name in names if name.startswith("stated.")}


def make_record(table: str, values: dict[str, Any], source: Source, stated: dict[str, str]) -> Record:
    """A record from parsed values, with its `stated` figures gathered and its range of flows spread."""
    if type(flow := values.get("flow")) is FlowRange:
        values["flow"] = flow.highest
        if table == "lines":
            values.setdefault("flow_min", flow.lowest)
    if not values.keys().isdisjoint(stated):
        figures = {}
        for name, inner in stated.items():
            if isinstance(figure := values.pop(name, None), float | Unknown):
                figures[inner] = figure
        values["stated"] = _stated_block(table).from_parsed(figures, source)
    return MODELS[table].from_parsed(values, source)


@cache
def _stated_block(table: str) -> Any:
    return MODELS[table].fields["stated"]
