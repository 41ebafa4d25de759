"""Judging many lines at once, where a rule takes the same path through all of them.

A function is tried on a stand-in for a whole cohort. Where the members would part ways, they are split, and the
function is tried again on each part. A result that is reached is therefore every member's own. Parts too small to be
worth it are judged line by line.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from functools import cached_property
from itertools import count
from typing import Any

from pipingcheck.analysis.columns import Column, Differs
from pipingcheck.analysis.line import Line, batch_together
from pipingcheck.engine.together.apart import apart
from pipingcheck.engine.together.stand_in import Given, LineTable, StandIn

SMALLEST = 8  # below this, a stand-in costs more than it saves
DEEPEST = 30  # splits; a rule that needs more is picking lines off one by one
Results = list[tuple[Any, "Cohort"]]


class Cohort:
    """Some subjects of one table. Only lines, which come in thousands, have a stand-in."""

    def __init__(
        self, subjects: list[Any], positions: Sequence[int], table: LineTable | None, whole: "Cohort | None" = None
    ) -> None:
        self._subjects, self._positions, self._table, self._whole = subjects, positions, table, whole
        self._depth: int = whole._depth + 1 if whole else 0
        self._splits: dict[Hashable, list[Cohort]] = {}

    @classmethod
    def of(cls, subjects: list[Any], together: bool = True) -> "Cohort":
        table = LineTable(subjects) if together and type(subjects[0]) is Line else None
        return cls(subjects, range(len(subjects)), table)

    def __len__(self) -> int:
        return len(self._positions)

    @cached_property
    def members(self) -> list[Any]:
        return list(map(self._subjects.__getitem__, self._positions))

    def among(self, members: list[Any]) -> "Cohort":
        """Some of its members, in any order, and perhaps repeated."""
        if members == self.members:
            return self
        return Cohort(self._subjects, list(map(self._position_of.__getitem__, members)), self._table, self)

    @cached_property
    def _position_of(self) -> dict[Any, int]:
        return dict(zip(self.members, self._positions, strict=True))

    def by_own_result(self, function: Callable[[Any], Any], together: bool = True) -> Iterator[tuple[Any, list[Any]]]:
        """As `by_result`, for a function whose result may hold the figures of a member."""
        for result, part in self.by_result(function, together):
            try:
                yield from apart(result, part.members) if len(part) > 1 else [(result, part.members)]
            except Differs:
                yield from ((own, alone.members) for own, alone in part.by_result(function, together=False))

    def by_result(self, function: Callable[[Any], Any], together: bool = True) -> Results:
        """Each result of a function, with the members that give it. Results are told apart by identity."""
        results: Results = []
        left = self._try(function, results) if together and self._table else self._positions
        if alone := list(map(self._subjects.__getitem__, left)):
            if self._table:
                batch_together(alone)
            values = list(map(function, alone))
            distinct = dict(zip(map(id, values), values, strict=True))
            results += zip(distinct.values(), self._parts(map(id, values), left), strict=True)
        is_one = len({id(result) for result, _ in results}) == 1
        return [(results[0][0], self)] if is_one else results

    def _try(self, function: Callable[[Any], Any], results: Results) -> Sequence[int]:
        """Add what stand-ins can settle to the results, and give the positions of the lines that are left."""
        if len(self) < SMALLEST or self._depth > DEEPEST:
            return self._positions
        try:
            result = function(self._stand_in)
        except Differs as differs:
            parts = self._split(differs)
        except Exception:  # if it is a line's own, that line raises it again
            return self._positions
        else:
            if type(result) is Column:
                return self._positions
            results.append((result, self))
            return ()
        return [position for part in parts for position in part._try(function, results)] if parts else self._positions

    def _split(self, differs: Differs) -> list["Cohort"]:
        if differs.parts is None:
            numbers = defaultdict[Hashable, int](count().__next__)  # so that a split is found again, whatever its cause
            keys = tuple(map(numbers.__getitem__, differs.keys))
            if keys not in self._splits:
                is_worth_it = len(numbers) == 2 or 2 < len(numbers) <= 2 * len(keys) / SMALLEST
                self._splits[keys] = self._parts(keys, self._positions) if is_worth_it else []
            differs.parts = self._splits[keys]
        return differs.parts

    def _parts(self, keys: Iterable[Hashable], positions: Sequence[int]) -> list["Cohort"]:
        parts = defaultdict[Hashable, list[int]](list)
        for key, position in zip(keys, positions, strict=True):
            parts[key].append(position)
        return [Cohort(self._subjects, part, self._table, self) for part in parts.values()]

    @cached_property
    def _stand_in(self) -> StandIn:
        assert self._table is not None
        if self._whole is None:
            return Given(self._table, self._positions, None).stand_in({})
        whole = self._whole._stand_in
        return Given(self._table, self._positions, whole.given).stand_in(whole.shared())
