"""Judging many lines at once, where they agree on all that a rule reads.

A function is tried on a stand-in for a whole cohort. Each value that it reads is either the same for all the
members, or splits them, and the function is tried again on each part. A result that is reached is therefore every
member's own. Parts too small to be worth it are judged line by line.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import repeat
from operator import contains, is_
from typing import Any, NoReturn

from pipingcheck.analysis.line import Line
from pipingcheck.analysis.subject import Derived
from pipingcheck.model.unknown import Unknown

SMALLEST = 24  # below this, a stand-in costs more than it saves
_ABSENT, _VARIOUS = object(), object()
_PLAIN = (float, str, bool, Unknown)
Key = tuple[str, str]
Reader = Callable[["Cohort"], Iterator[Any]]  # one value for each member


class _Differs(BaseException):
    """The members disagree. Not an `Exception`, so that no rule can swallow it."""

    def __init__(self, parts: list["Cohort"] | None = None) -> None:
        self.parts = parts


class Cohort:
    """Some subjects of one table. Only lines, which come in thousands, are given a `stand_in_class`."""

    def __init__(
        self, members: list[Any], stand_in_class: type[Line] | None = None, parent: "Cohort | None" = None
    ) -> None:
        self.members, self._stand_in_class, self._parent = members, stand_in_class, parent
        self._handed_down = 0
        self._commons: dict[Key, Any] = {}
        self._splits: dict[Key, list[Cohort] | None] = {}

    def by_result(self, function: Callable[[Any], Any]) -> Iterator[tuple[Any, "Cohort"]]:
        """Each result of a function, with the members that give it. Results are told apart by identity."""
        if self._stand_in_class and len(self.members) >= SMALLEST:
            try:
                result = function(self._stand_in)
            except _Differs as differs:
                if differs.parts:
                    for part in differs.parts:
                        yield from part.by_result(function)
                    return
                self._hand_down()
            else:
                yield result, self
                return
        results = list(map(function, self.members))
        distinct = dict(zip(map(id, results), results, strict=True))
        yield from zip(distinct.values(), self._parts(results) if len(distinct) > 1 else [self], strict=False)

    def _hand_down(self) -> None:
        """What the stand-in derived before it stopped holds for each member, and need not be derived again."""
        derived = {
            name: value
            for name, value in vars(self._stand_in).items()
            if type(value) in _PLAIN and type(getattr(Line, name, None)) is Derived
        }
        if len(derived) > self._handed_down:
            self._handed_down = len(derived)
            for member in self.members:
                member.__dict__.update(derived)

    def _parts(self, values: list[Any]) -> list["Cohort"]:
        parts = defaultdict[int, list[Any]](list)
        for key, member in zip(map(id, values), self.members, strict=True):
            parts[key].append(member)
        return [Cohort(members, self._stand_in_class, self) for members in parts.values()]

    def shared(self, key: Key, read: Reader) -> Any:
        """What all members give. The reader parses equal cells once, so equal values are mostly one object."""
        if (value := self._common(key, read)) is not _VARIOUS:
            return value
        if key not in self._splits:
            values = list(read(self))
            count = len(set(map(id, values)))
            self._splits[key] = self._parts(values) if count <= 2 or count * SMALLEST <= len(values) else None
        raise _Differs(self._splits[key])

    def _common(self, key: Key, read: Reader) -> Any:
        """A parent is asked first: its answer serves all of its parts."""
        if key not in self._commons:
            value = self._parent._common(key, read) if self._parent else _VARIOUS
            if value is _VARIOUS:
                first = next(rest := read(self))
                value = first if all(map(is_, rest, repeat(first))) else _VARIOUS
            self._commons[key] = value
        return self._commons[key]

    @cached_property
    def givens(self) -> list[dict[str, Any]]:
        return [line.given for line in self.members]

    @cached_property
    def _stand_in(self) -> Any:
        stand_in: Any = object.__new__(self._stand_in_class or Line)
        vars(stand_in).update(design=self.members[0].design, given=_Given(self, stand_in.ever_given), batch=[stand_in])
        return stand_in


def _refuse(*_: object) -> NoReturn:
    raise _Differs


class _Given:
    """A stand-in's given values. They can be asked for one at a time, and in no other way."""

    def __init__(self, cohort: Cohort, ever_given: set[str]) -> None:
        self.cohort, self.ever_given = cohort, ever_given

    def get(self, name: str, default: Any = None) -> Any:
        if name not in self.ever_given:
            return default
        value = self.cohort.shared(
            ("value", name), lambda cohort: map(dict.get, cohort.givens, repeat(name), repeat(_ABSENT))
        )
        return default if value is _ABSENT else value

    def __contains__(self, name: str) -> Any:
        return name in self.ever_given and self.cohort.shared(
            ("gives", name), lambda cohort: map(contains, cohort.givens, repeat(name))
        )

    __getitem__ = __iter__ = __len__ = __or__ = __getattr__ = _refuse


class _Field:
    def __init__(self, name: str) -> None:
        self.name = name

    def __get__(self, stand_in: Any, owner: type) -> Any:
        if (value := stand_in.given.get(self.name, _ABSENT)) is _ABSENT:
            return getattr(super(owner, stand_in), self.name)
        vars(stand_in)[self.name] = value
        return value


class _StandIn(Line):
    record = property(_refuse)

    def features(self, table: str) -> list[Any]:
        if not (rows := self.design.on_line):
            return []
        given: Any = self.given
        return (
            given.cohort.shared(("rows", table), lambda cohort: (rows.get((table, line.id)) for line in cohort.members))
            or []
        )


def cohort_of_lines(lines: list[Line]) -> Cohort:
    names = set[str]().union(*(line.given for line in lines))
    fields = {name: _Field(name) for name in names if not isinstance(getattr(Line, name, None), property)}
    return Cohort(lines, type("StandIn", (_StandIn,), {**fields, "ever_given": names}))
