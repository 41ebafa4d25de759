"""Judging many lines at once, where a rule takes the same path through all of them.

A function is tried on a stand-in for a whole cohort. Where the members would part ways, they are split, and the
function is tried again on each part. A result that is reached is therefore every member's own. Parts too small to be
worth it are judged line by line.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator
from functools import cached_property
from itertools import count, pairwise
from typing import Any

import numpy as np

from pipingcheck.analysis.line import Line, batch_together
from pipingcheck.engine.together.apart import apart
from pipingcheck.engine.together.columns import Array, Column, Differs, as_objects
from pipingcheck.engine.together.stand_in import Given, LineTable, StandIn

SMALLEST = 8  # below this, a stand-in costs more than it saves
DEEPEST = 30  # splits; a rule that needs more is picking lines off one by one
Results = list[tuple[Any, "Cohort"]]


class Cohort:
    """Some subjects of one table. Only lines, which come in thousands, have a stand-in."""

    def __init__(
        self, subjects: Array, positions: Array, table: LineTable | None, whole: "Cohort | None" = None
    ) -> None:
        self._subjects, self._positions, self._table, self._whole = subjects, positions, table, whole
        self._depth: int = whole._depth + 1 if whole else 0
        self._splits: dict[Hashable, list[Cohort]] = {}

    @classmethod
    def of(cls, subjects: list[Any], together: bool = True) -> "Cohort":
        members, positions = as_objects(subjects), np.arange(len(subjects))
        table = LineTable(subjects) if together and type(subjects[0]) is Line else None
        if table:
            table.work_out = cls(members, positions, table)._of_each  # with stand-ins that no rule has used
        return cls(members, positions, table)

    def _of_each(self, name: str) -> Array:
        values = np.empty(len(self), object)
        for (value,), part in self.by_result(lambda line: [getattr(line, name)]):
            values[part._positions] = as_objects(value.values if type(value) is Column else [value])
        return values

    def __len__(self) -> int:
        return len(self._positions)

    @cached_property
    def members(self) -> list[Any]:
        return self._subjects[self._positions].tolist()  # type: ignore[no-any-return]

    def among(self, members: list[Any]) -> "Cohort":
        """Some of its members, in any order."""
        if members == self.members:
            return self
        return self._part(list(map(self._position_of.__getitem__, members)))

    @cached_property
    def _position_of(self) -> dict[Any, int]:
        return dict(zip(self.members, self._positions.tolist(), strict=True))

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
        if alone := self._subjects[left].tolist():
            if self._table:
                batch_together(alone)
            values = list(map(function, alone))
            alike = defaultdict[int, list[int]](list)
            for position, value in enumerate(values):
                alike[id(value)].append(position)
            results += ((values[own[0]], self._part(left[own])) for own in alike.values())
        is_one = len({id(result) for result, _ in results}) == 1
        return [(results[0][0], self)] if is_one else results

    def _try(self, function: Callable[[Any], Any], results: Results) -> Array:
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
            return self._positions[:0]
        return np.concatenate([part._try(function, results) for part in parts]) if parts else self._positions

    def _split(self, differs: Differs) -> list["Cohort"]:
        if differs.parts is None:
            groups = _equal_among(differs.keys, most=max(2, 2 * len(self) // SMALLEST))
            key = tuple(group.tobytes() for group in groups)  # so that a split is found again, whatever its cause
            if key not in self._splits:
                self._splits[key] = [self._part(self._positions[group]) for group in groups]
            differs.parts = self._splits[key]
        return differs.parts

    def _part(self, positions: Array | list[int]) -> "Cohort":
        return Cohort(self._subjects, np.asarray(positions, int), self._table, self)

    @cached_property
    def _stand_in(self) -> StandIn:
        assert self._table is not None
        if self._whole is None:
            return Given(self._table, self._positions, None).stand_in({})
        whole = self._whole._stand_in
        return Given(self._table, self._positions, whole.given).stand_in(whole.shared())


def _equal_among(keys: Any, most: int) -> list[Array]:
    """The positions of each distinct key, in the order in which they first come. Empty unless there are 2 to `most`."""
    if not isinstance(keys, np.ndarray):
        numbers = defaultdict[Hashable, int](count().__next__)
        keys = np.fromiter(map(numbers.__getitem__, keys), int)
    order = keys.argsort(kind="stable")
    in_order = keys[order]
    starts = [0, *((in_order[1:] != in_order[:-1]).nonzero()[0] + 1).tolist(), len(keys)]
    groups = [order[start:end] for start, end in pairwise(starts)] if 2 <= len(starts) - 1 <= most else []
    return sorted(groups, key=lambda group: group.item(0))
