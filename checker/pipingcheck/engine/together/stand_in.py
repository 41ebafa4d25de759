"""A line that stands for many. A value that they share is itself; one that differs is a `Column`, or splits them."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping
from copy import copy
from functools import partial
from itertools import chain, repeat
from operator import contains
from typing import Any, NoReturn, Self

import numpy as np

from pipingcheck.analysis.line import Line
from pipingcheck.analysis.subject import OWN, PLANT, Call, Derived, run_kernel
from pipingcheck.engine.together.columns import Array, Column, Differs, as_objects, identities, the_same, together
from pipingcheck.model.forms import Choice
from pipingcheck.model.line import LineResults
from pipingcheck.model.line_number import LineNumber
from pipingcheck.model.places import Source
from pipingcheck.model.record import Record
from pipingcheck.model.sizes import Size
from pipingcheck.model.unknown import Unknown

# Rules branch on these at every turn, so lines are split on them once and for all.
_CHOICES = frozenset(name for name, term in Line.terms.items() if isinstance(term.form, Choice))
_PLAIN = frozenset({float, str, bool, Size, Unknown})
_OF_THE_WHOLE = frozenset({Column, Differs, LineNumber, LineResults})  # answers that do not hold for a part
_OF_A_PIPE = ("outside_diameter", "wall", "inner_diameter")
_OF_A_FLOW = frozenset({"flow", "flow_case"})
_ABSENT = object()
Key = tuple[str, ...]
Reader = Callable[[], Iterable[Any]]  # one value for each line of the table


def _by_key(rows: Iterable[Mapping[str, Any]]) -> dict[str, Array]:
    """In one pass, as it is reaching a row in memory that takes the time."""
    alike = defaultdict[Key, tuple[list[int], list[Any]]](lambda: ([], []))
    for position, row in enumerate(rows):
        positions, cells = alike[tuple(row)]
        positions.append(position)
        cells += row.values()
    columns = {name: np.full(position + 1, _ABSENT) for name in dict.fromkeys(chain(*alike))}
    for names, (positions, cells) in alike.items():
        places, objects = np.array(positions), as_objects(cells)
        for at, name in enumerate(names):
            columns[name][places] = objects[at :: len(names)]
    return columns


class LineTable:
    """Every line's given values, as an array for each field."""

    work_out: Callable[[str], Array]  # a derived value, for each line

    def __init__(self, lines: list[Line]) -> None:
        self.lines, self.is_working_out = lines, False
        self.fields = _by_key(line.given for line in lines)
        own = {name: _Field(name) for name in self.fields if not isinstance(getattr(Line, name, None), property)}
        own |= {name: _OfItsPipe(name) for name in _OF_A_PIPE}
        self.stand_in_class: type[StandIn] = type("StandIn", (StandIn,), own)
        self.inner: dict[str, dict[str, Array]] = {}  # the same, for a field that holds several values
        self._lists: dict[Key, Array] = {}

    def figures(self, name: str) -> Array:
        """A field's plain floats, with no number in place of any other value."""
        if (key := ("figures", name)) not in self._lists:
            values = self.fields[name].tolist()
            self._lists[key] = np.fromiter([value if type(value) is float else np.nan for value in values], float)
        return self._lists[key]

    def listed(self, key: Key, read: Reader) -> Array:
        if key not in self._lists:
            self._lists[key] = as_objects(read())
        return self._lists[key]


class Given:
    """What two or more lines of a table give. It can be asked only for one value at a time."""

    def __init__(self, table: LineTable, positions: Array, whole: "Given | None") -> None:
        self.table, self._positions, self._whole = table, positions, whole
        self._answers: dict[Key, Any] = {}
        self._changes: dict[str, Any] = {}

    def redesigned(self, dropped: Collection[str], changes: dict[str, Any]) -> "Given":
        other = copy(self)
        other._changes = self._changes | dict.fromkeys(dropped, _ABSENT) | changes
        return other

    @property
    def is_redesigned(self) -> bool:
        return bool(self._changes)

    def stand_in(self, changes: dict[str, Any]) -> "StandIn":
        stand_in = object.__new__(self.table.stand_in_class)
        vars(stand_in).update((name, value) for name, value in self._changes.items() if value is not _ABSENT)
        vars(stand_in).update(changes)
        stand_in.design, stand_in.given, stand_in.batch = self.table.lines[0].design, self, [stand_in]
        return stand_in

    def get(self, name: str, default: Any = None) -> Any:
        if name in self._changes or name not in self.table.fields:
            value = self._changes.get(name, _ABSENT)
        else:
            value = self._answer(("value", name), lambda: self._value(name))
        return default if value is _ABSENT else value

    def __contains__(self, name: str) -> Any:
        if name in self._changes or name not in self.table.fields:
            return self._changes.get(name, _ABSENT) is not _ABSENT
        return self.joined(("gives", name), lambda: (identities(self.table.fields[name]) != id(_ABSENT)).astype(object))

    def ids(self) -> list[str]:
        return self.table.fields["id"][self._positions].tolist()  # type: ignore[no-any-return]

    def writes(self, name: str) -> Any:
        """Whether the lines' own rows hold a field."""
        rows = self.table.listed(("written",), lambda: (vars(line.record) for line in self.table.lines))
        return self.joined(("writes", name), lambda: map(contains, rows, repeat(name)))

    def joined(self, key: Key, read: Reader) -> Any:
        return self._answer(key, lambda: together(self.table.listed(key, read)[self._positions]))

    def _answer(self, key: Key, find: Callable[[], Any]) -> Any:
        if key not in self._answers:
            whole = self._whole
            while whole and key not in whole._answers:
                whole = whole._whole
            if whole and type(answer := whole._answers[key]) not in _OF_THE_WHOLE:
                self._answers[key] = answer
                return answer
            try:
                self._answers[key] = find()
            except Differs as differs:
                self._answers[key] = differs
        if type(answer := self._answers[key]) is Differs:
            raise answer.with_traceback(None)
        return answer

    def _value(self, name: str) -> Any:
        """The reader parses equal cells once, so equal values are mostly one object."""
        values = self.table.fields[name][self._positions]
        if name in _CHOICES:
            return the_same(values)
        if type(values[0]) is float and not np.isnan(figures := self.table.figures(name)[self._positions]).any():
            return Column(figures) if np.count_nonzero(figures != figures[0]) else values[0]
        if type(values[0]) not in (LineResults, LineNumber) or len(set(map(type, values))) > 1:
            return together(values)
        if type(values[0]) is LineResults:
            return LineResults.from_parsed(self._parts(name, vars), Source(""))
        sizes = self.joined((name, "", "sizes"), lambda: (getattr(x, "sizes", None) for x in self.table.fields[name]))
        return LineNumber(sizes, self._parts(name, lambda number: number.parts))

    def _parts(self, name: str, as_dict: Callable[[Any], dict[str, Any]]) -> dict[str, Any]:
        if name not in (inner := self.table.inner):
            values = self.table.fields[name].tolist()
            inner[name] = _by_key(as_dict(x) if type(x) in (LineResults, LineNumber) else {} for x in values)
        found = {key: self.joined((name, key), partial(as_objects, column)) for key, column in inner[name].items()}
        return {key: value for key, value in found.items() if value is not _ABSENT}


class _Field:
    def __init__(self, name: str) -> None:
        self.name = name

    def __get__(self, stand_in: Any, owner: type) -> Any:
        if stand_in is None:
            return getattr(Line, self.name)
        if (value := stand_in.given.get(self.name, _ABSENT)) is _ABSENT:
            return getattr(super(owner, stand_in), self.name)
        vars(stand_in)[self.name] = value
        return value


class _OfItsPipe(_Field):
    """Lines part ways to find it, by their size and their class. It is found once, and they then go on together."""

    def __get__(self, stand_in: Any, owner: type) -> Any:
        if stand_in is None or stand_in.given.table.is_working_out or not stand_in.has_its_own_pipe():
            return super().__get__(stand_in, owner)
        given = stand_in.given
        vars(stand_in)[self.name] = value = given.joined(("pipe", self.name), partial(self._of_each, given.table))
        return value

    def _of_each(self, table: LineTable) -> Iterable[Any]:
        table.is_working_out = True
        try:
            return table.work_out(self.name)
        finally:
            table.is_working_out = False


class StandIn(Line):
    given: Any

    @property
    def record(self) -> NoReturn:  # type: ignore[override]
        raise Differs

    @property
    def written_tag(self) -> str:  # type: ignore[override]
        return self.given.get("tag") or self.id

    def has_its_own_pipe(self) -> bool:
        return not self.given.is_redesigned and _OF_A_FLOW.issuperset(self.overrides)

    def shared(self) -> dict[str, Any]:
        """What it has found to hold for all its lines, and so for any part of them."""
        return {name: value for name, value in vars(self).items() if type(value) in _PLAIN}

    def origin_of(self, name: str) -> NoReturn:
        raise Differs

    def writes(self, name: str) -> bool:
        return self.given.writes(name)  # type: ignore[no-any-return]

    def given_by(self, name: str) -> tuple[str, Record | None]:
        if self.writes(name):
            return OWN, None
        origin = self.inheritance.origins.get(name)
        return (origin.kind, origin.record) if origin else (PLANT, None)

    def result_of(self, derived: Derived, call: Call) -> Any:
        count = next((len(argument.figures) for argument in call.arguments if type(argument) is Column), 0)
        if not count:
            return super().result_of(derived, call)
        columns = np.empty((len(call.arguments), count))
        for row, argument in enumerate(call.arguments):
            columns[row] = argument.figures if type(argument) is Column else argument
        values = run_kernel(call.kernel, columns)
        are_figures = values.dtype == float and np.isfinite(values).all()
        return Column(values) if are_figures else together(derived.or_blank(self, values))

    def ids(self) -> Iterable[str]:
        return self.given.ids()  # type: ignore[no-any-return]

    def gives(self, name: str) -> bool:
        return name in self.overrides or name in self.given

    def changed(self, changes: dict[str, Any], batch: list[Any]) -> Self:
        changes = self.overrides | changes
        return self.given.stand_in(changes | {"overrides": changes, "varied_from": self.as_designed})  # type: ignore[no-any-return]

    def redesigned(self, dropped: Collection[str], changes: dict[str, Any]) -> Self:
        return self.given.redesigned(dropped, changes).stand_in({})  # type: ignore[no-any-return]

    def features(self, table: str) -> list[Any]:
        if table == "supports":
            self.design.place_supports()
        rows, lines = self.design.naming["line"], self.given.table.lines
        return (rows and self.given.joined(("rows", table), lambda: (rows.get((table, x.id)) for x in lines))) or []
