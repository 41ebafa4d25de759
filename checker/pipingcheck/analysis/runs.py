"""Lines that follow one another. Each answer takes one pass, so a run may be of any length."""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from itertools import accumulate, pairwise
from typing import Any, NamedTuple

from pipingcheck.model.unknown import Missing, absent, known, least, needed

_REDUCED_UNDER = 0.8


def is_reduced(before: Any, line: Any) -> bool:
    """Its pressure is so far under that of the line before, that a valve must bring it down."""
    return (line.operating_pressure <= _REDUCED_UNDER * before.operating_pressure) is True


class Run:
    def __init__(self, lines: Sequence[Any]) -> None:
        self.lines = tuple(lines)
        self._positions = {line.id: position for position, line in enumerate(self.lines)}
        self._valves: dict[str, Any] = {}
        self._pressures: dict[str, list[float]] = {}
        self._sums: dict[tuple[str, str], tuple[list[float], list[float]]] = {}

    def lines_from(self, id: str) -> tuple[Any, ...]:
        return self.lines[self._positions[id] :]

    def lines_before(self, id: str) -> tuple[Any, ...]:
        return self.lines[: self._positions[id]]

    def sums(self, name: str, case: str, id: str) -> tuple[float, float]:
        """The sums of a value over the lines before one, and over those after it."""
        if (name, case) not in self._sums:
            values = [getattr(line.in_case(case), name) for line in self.lines]
            self._sums[name, case] = list(accumulate(values, initial=0.0)), list(accumulate(values[::-1], initial=0.0))
        before, after = self._sums[name, case]
        return before[self._positions[id]], after[len(self.lines) - 1 - self._positions[id]]

    @cached_property
    def stages(self) -> dict[str, "Run"]:
        """For each line's id, the part of the run that lies between two reductions of pressure."""
        cuts = [at for at, pair in enumerate(pairwise(self.lines), 1) if is_reduced(*pair)]
        parts = [Run(self.lines[start:end]) for start, end in pairwise([0, *cuts, len(self.lines)])] if cuts else [self]
        return {line.id: part for part in parts for line in part.lines}

    @cached_property
    def next_closures(self) -> dict[str, Any]:
        """For each line's id, the fastest closure that it or a later line gives."""
        times = accumulate((line.closure_time for line in reversed(self.lines)), _faster)
        return dict(zip(reversed(self._positions), times, strict=True))

    def pressure_left(self, line: Any) -> float:
        """What the lines before one leave at its start, from the pressures given for them, in its flow case."""
        if (case := line.flow_case) not in self._pressures:
            lines = [own.in_case(case) for own in self.lines]
            self._pressures[case] = list(accumulate(lines[:-1], _leaves, initial=lines[0].pressure_at_its_header))
        return self._pressures[case][self._positions[line.id]]

    def valves(self, duty: str) -> list[Any]:
        if duty not in self._valves:
            try:
                self._valves[duty] = [valve for line in self.lines for valve in line.valves if valve.has_duty(duty)]
            except Missing as missing:
                self._valves[duty] = missing.unknown
        return needed(self._valves[duty])  # type: ignore[no-any-return]

    def approach(self, line: Any) -> tuple[float, float]:
        """The last slope before a line's start, and how far back, as a negative distance, that slope ended."""
        return self._approaches[self._positions[line.id]]

    @cached_property
    def _approaches(self) -> list[tuple[float, float]]:
        # At a junction, the pipe lies low if every line that arrives falls to it.
        arrivals = [_after(line, (0.0, 0.0)) for line in self.lines[0].upstream]
        unknown = next((arrival for arrival in arrivals if not known(arrival[0])), None)
        is_agreed = unknown is None and len({fall > 0 for fall, _ in arrivals}) == 1
        first = unknown or (arrivals[0] if is_agreed else (0.0, 0.0))
        return list(accumulate(self.lines[:-1], lambda approach, line: _after(line, approach), initial=first))


def _faster(one: float, other: float) -> float:
    return other if absent(one) else one if absent(other) else least(one, other)


def _leaves(arriving: float, line: Any) -> float:
    pressures = [pressure for pressure in (arriving, line.operating_pressure) if not absent(pressure)]
    return least(*pressures) - line.pressure_lost if pressures else arriving


def _after(line: Any, approach: tuple[float, float]) -> tuple[float, float]:
    if not known(line.slopes):
        return line.slopes, 0.0
    fall, since = approach
    if not known(line.outline):
        return line.slopes[-1] or fall, 0.0
    for (_, end), slope in zip(pairwise(line.outline), line.slopes, strict=False):
        fall, since = (slope, end[0]) if slope else (fall, since)
    return fall, since - line.outline[-1][0]


class Placed(NamedTuple):
    """A valve, and its distance from the start of the first of some lines."""

    valve: Any
    line_number: int
    at: float


def first_along(lines: Sequence[Any], duty: str) -> Placed | None:
    """The first valve of a duty along lines in flow order."""
    offset = 0.0
    for number, line in enumerate(lines):
        if valve := line.first_valve(duty):
            return Placed(valve, number, offset + valve.at)
        offset += line.length
    return None


def spread(starts: list[Any], further: Callable[[Any], Any], seen: set[Any]) -> Iterator[Any]:
    """All that can be reached from some starts and is not yet `seen`, nearest first. A loop is gone round once."""
    waiting = [start for start in starts if start not in seen]
    seen.update(waiting)
    for item in waiting:
        yield item
        for other in further(item):
            if other not in seen:
                seen.add(other)
                waiting.append(other)
