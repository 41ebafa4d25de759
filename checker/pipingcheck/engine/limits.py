"""Named limits: written as text, handed to rules in SI, and changeable by an addendum.

A limit is a quantity, a number, a word, a tuple of those, or a table of limits by key.
"""

import re
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

from pipingcheck.engine.tables import span_of
from pipingcheck.language import Listed, Phrase, problems
from pipingcheck.language.words import is_translated, word
from pipingcheck.model import units
from pipingcheck.model.forms import Choice, Form, NominalSize, Quantity
from pipingcheck.model.places import BadValue
from pipingcheck.model.project import MODELS
from pipingcheck.model.quantity import Dependent, Notation, split_quantity
from pipingcheck.model.record import specs

LOOSENED, TIGHTENED, CHANGED = "loosened", "tightened", "changed"
_NOTATION = Notation("", ".")


@cache
def _form_of(default: str | float, inches_are_lengths: bool) -> Form:
    if not isinstance(default, str):
        return Quantity(units.NUMBER)
    if not re.match(r"-?\d", default) or not (unit := split_quantity(default, ".")[2]):
        return Form()
    if unit == "in" and not inches_are_lengths:
        return NominalSize()
    kind = units.SLOPE if unit == "%" else units.kind_of_unit(unit)
    return Quantity(kind) if kind else Form()


def parse_limit(written: Any, default: Any, inches_are_lengths: bool = False) -> Any:
    """A limit in SI. Its default says what shape and kind it must have."""
    if isinstance(default, Mapping) != isinstance(written, Mapping):
        raise BadValue(problems.LIMIT_SHAPE(example=show_limit(default)))
    if isinstance(default, Mapping):
        sample = next(iter(default.values()))
        return {key: parse_limit(cell, default.get(key, sample), inches_are_lengths) for key, cell in written.items()}
    if isinstance(default, tuple):
        items = written if isinstance(written, list | tuple) else [written]
        return tuple(parse_limit(item, default[0] if default else "", inches_are_lengths) for item in items)
    value = _form_of(default, inches_are_lengths).parse(written, _NOTATION)
    if isinstance(value, Dependent):
        raise BadValue(problems.LIMIT_SHAPE(example=default))
    return value


def overridden(current: Any, written: Any) -> Any:
    """A limit after an addendum. A table keeps the cells that the addendum does not name."""
    if isinstance(current, Mapping) and isinstance(written, Mapping):
        sample = next(iter(current.values()))
        for key in written.keys() - current.keys():
            _check_new_key(key, current)
        return {**current, **{key: overridden(current.get(key, sample), cell) for key, cell in written.items()}}
    if isinstance(current, tuple) and not isinstance(written, Mapping):
        items = written if isinstance(written, list) else [written]
        return tuple(overridden(current[0] if current else "", item) for item in items)
    if isinstance(current, str) and is_translated(current or "?") and not current[0].isdigit():
        return _choices_with(current).parse(written, _NOTATION)  # a misspelt word would match nothing, silently
    return written


def _choices_with(choice: str) -> Choice:
    forms = (getattr(item.form, "item", item.form) for model in MODELS.values() for item in specs(model).values())
    groups = (form.options for form in forms if isinstance(form, Choice) and choice in form.options)
    return Choice(*dict.fromkeys([choice, *(option for group in groups for option in group)]))


def _check_new_key(key: str, table: Mapping[str, Any]) -> None:
    """A table by size may get a row in a gap. A table by word has the rows that it has."""
    try:
        low, high = span_of(key)
        if not any(low <= end and start <= high for start, end in map(span_of, table)):
            return
    except (ValueError, ZeroDivisionError):
        pass
    raise BadValue(problems.NO_SUCH_LIMIT(name=key, options=Listed(table)))


def cells(limit: Any, path: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], Any]]:
    """Each cell of a table, with its keys; or the limit itself."""
    if isinstance(limit, Mapping):
        for key, cell in limit.items():
            yield from cells(cell, (*path, key))
    else:
        yield path, limit


def direction(path: tuple[str, ...], before: Any, after: Any) -> str:
    """Whether a change lets more designs pass, as far as the limit's name tells."""
    words = set(re.split(r"[_\W]", " ".join(path)))
    if isinstance(before, tuple) and isinstance(after, tuple):
        if "allowed" in words:
            return LOOSENED if set(after) - set(before) else TIGHTENED
        if words & {"banned", "required"}:
            return LOOSENED if set(before) - set(after) else TIGHTENED
    elif isinstance(before, float) and isinstance(after, float):
        if "minimum" in words:
            return LOOSENED if after < before else TIGHTENED
        if words & {"maximum", "tolerance"}:
            return LOOSENED if after > before else TIGHTENED
    return CHANGED


def show_limit(limit: Any) -> object:
    """A limit as it was written."""
    if isinstance(limit, Mapping):
        row = Phrase("{key}: {cell}")
        rows = (row(key=key, cell=show_limit(cell)) for key, cell in limit.items())
        return Phrase("{{{rows}}}")(rows=Listed(rows, separator="; "))
    if isinstance(limit, tuple):
        return Listed(map(show_limit, limit)) if limit else word("none")
    return word(limit) if isinstance(limit, str) else f"{limit:g}" if isinstance(limit, float) else limit
