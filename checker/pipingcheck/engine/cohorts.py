"""Judging many lines at once, where a rule takes the same path through all of them.

A function is tried on a stand-in for a whole cohort. Where the members would part ways, they are split, and the
function is tried again on each part. A result that is reached is therefore every member's own. Parts too small to be
worth it are judged line by line.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from functools import cached_property
from typing import Any

from pipingcheck.analysis.columns import Column, Differs
from pipingcheck.analysis.line import Line, batch_together
from pipingcheck.engine.stand_in import Given, StandIn

SMALLEST = 8  # below this, a stand-in costs more than it saves
Results = list[tuple[Any, "Cohort"]]


class Cohort:
    """Some subjects of one table. Only lines, which come in thousands, have a stand-in."""

    def __init__(self, members: list[Any], whole: "Cohort | None" = None) -> None:
        self.members, self._whole = members, whole
        self._splits: dict[Hashable, list[Cohort]] = {}

    def by_result(self, function: Callable[[Any], Any], together: bool = True) -> Results:
        """Each result of a function, with the members that give it. Results are told apart by identity."""
        results: Results = []
        alone = self.members
        if type(alone[0]) is Line:
            if together:
                self._try(function, results, alone := [])
            batch_together(alone)
        if alone:
            values = list(map(function, alone))
            distinct = dict(zip(map(id, values), values, strict=True))
            results += zip(distinct.values(), self._parts(map(id, values), alone), strict=True)
        first = results[0][0]
        return [(first, self)] if all(result is first for result, _ in results) else results

    def _try(self, function: Callable[[Any], Any], results: Results, alone: list[Line]) -> None:
        parts: list[Cohort] = []
        if len(self.members) >= SMALLEST:
            try:
                result = function(self._stand_in)
                if type(result) is not Column:
                    results.append((result, self))
                    return
            except Differs as differs:
                parts = self._split(differs)
            except Exception:  # if it is a line's own, that line raises it again
                pass
        for part in parts:
            part._try(function, results, alone)
        if not parts:
            alone += self.members

    def _split(self, differs: Differs) -> list["Cohort"]:
        if differs.parts is None:
            keys = tuple(differs.keys)
            if keys not in self._splits:
                count = len(set(keys))
                is_worth_it = count == 2 or 2 < count <= len(keys) / SMALLEST * 2
                self._splits[keys] = self._parts(keys, self.members) if is_worth_it else []
            differs.parts = self._splits[keys]
        return differs.parts

    def _parts(self, keys: Iterable[Hashable], members: list[Any]) -> list["Cohort"]:
        parts = defaultdict[Hashable, list[Any]](list)
        for key, member in zip(keys, members, strict=True):
            parts[key].append(member)
        return [Cohort(part, self) for part in parts.values()]

    @cached_property
    def _given(self) -> Given:
        return Given(self.members, self._whole._given if self._whole else None)

    @cached_property
    def _stand_in(self) -> StandIn:
        return self._given.stand_in()
