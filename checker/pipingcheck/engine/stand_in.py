"""A line that stands for many. What they share it gives as it is; what differs, as a `Column` or not at all."""

from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import repeat
from operator import contains, is_
from typing import Any, NoReturn, Self

from pipingcheck.analysis.columns import Differs, together
from pipingcheck.analysis.line import Line
from pipingcheck.model.forms import Choice
from pipingcheck.model.line import LineResults
from pipingcheck.model.line_number import LineNumber

# Rules branch on these at every turn, so lines are split on them once and for all.
_CHOICES = frozenset(name for name, term in Line.terms.items() if isinstance(term.form, Choice))
_ABSENT, _VARIOUS = object(), object()
Key = tuple[str, str]
Reader = Callable[["Given"], Iterator[Any]]  # one value for each line


def _refuse(*_: object) -> NoReturn:
    raise Differs


class Given:
    """What some lines give. It can be asked for one value at a time, and in no other way."""

    def __init__(self, lines: list[Line], whole: "Given | None" = None) -> None:
        self.lines, self._whole = lines, whole
        self.names: set[str] = whole.names if whole else set[str]().union(*self._each)
        self.stand_in_class: type[StandIn] = whole.stand_in_class if whole else _stand_in_class(self.names)
        self._commons: dict[Key, Any] = {}
        self._joined: dict[Key, Any] = {}

    @cached_property
    def _each(self) -> list[dict[str, Any]]:
        return [line.given for line in self.lines]

    def get(self, name: str, default: Any = None) -> Any:
        if name not in self.names:
            return default
        value = self.joined(("value", name), lambda given: map(dict.get, given._each, repeat(name), repeat(_ABSENT)))
        return default if value is _ABSENT else value

    def __contains__(self, name: str) -> Any:
        return name in self.names and self.joined(
            ("gives", name), lambda given: map(contains, given._each, repeat(name))
        )

    def joined(self, key: Key, read: Reader) -> Any:
        if (value := self._common(key, read)) is not _VARIOUS:
            return value
        if key not in self._joined:
            try:
                self._joined[key] = _join(key[1], list(read(self)))
            except Differs as differs:
                self._joined[key] = differs
        if type(value := self._joined[key]) is Differs:
            raise value.with_traceback(None)
        return value

    def _common(self, key: Key, read: Reader) -> Any:
        """The reader parses equal cells once, so equal values are mostly one object.

        The whole is asked first: its answer serves all of its parts.
        """
        if key not in self._commons:
            value = self._whole._common(key, read) if self._whole else _VARIOUS
            if value is _VARIOUS:
                first = next(rest := read(self))
                value = first if all(map(is_, rest, repeat(first))) else _VARIOUS
            self._commons[key] = value
        return self._commons[key]

    def stand_in(self, changes: dict[str, Any] | None = None) -> "StandIn":
        stand_in = object.__new__(self.stand_in_class)
        vars(stand_in).update(changes or {}, design=self.lines[0].design, given=self, batch=[stand_in])
        return stand_in


def _join(name: str, values: list[Any]) -> Any:
    if name in _CHOICES:
        raise Differs(list(map(id, values)))
    first = values[0]
    if type(first) in (LineResults, LineNumber) and len(set(map(type, values))) == 1:
        if type(first) is LineResults:
            return LineResults.from_parsed(_join_by_key(list(map(vars, values))), first.source)
        return LineNumber(together([number.sizes for number in values]), _join_by_key([n.parts for n in values]))
    return together(values)


def _join_by_key(rows: list[dict[str, Any]]) -> dict[str, Any]:
    if len(set(keys := list(map(tuple, rows)))) > 1:
        raise Differs(keys)
    return dict(zip(keys[0], map(together, map(list, zip(*map(dict.values, rows), strict=True))), strict=True))


class _Field:
    def __init__(self, name: str) -> None:
        self.name = name

    def __get__(self, stand_in: Any, owner: type) -> Any:
        if (value := stand_in.given.get(self.name, _ABSENT)) is _ABSENT:
            return getattr(super(owner, stand_in), self.name)
        vars(stand_in)[self.name] = value
        return value


class StandIn(Line):
    given: Any
    record = property(_refuse)

    def gives(self, name: str) -> bool:
        return name in self.overrides or name in self.given

    def changed(self, changes: dict[str, Any], batch: list[Any]) -> Self:
        changes = self.overrides | changes
        return self.given.stand_in(changes | {"overrides": changes, "varied_from": self.as_designed})  # type: ignore[no-any-return]

    def features(self, table: str) -> list[Any]:
        if not (rows := self.design.on_line):
            return []
        return self.given.joined(("rows", table), lambda given: (rows.get((table, x.id)) for x in given.lines)) or []


def _stand_in_class(names: set[str]) -> type[StandIn]:
    fields = {name: _Field(name) for name in names if not isinstance(getattr(Line, name, None), property)}
    return type("StandIn", (StandIn,), fields)
