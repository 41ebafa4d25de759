"""The nearest size at which a line meets every rule that bears on its size."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from pipingcheck.analysis.line import Line, batch_together
from pipingcheck.analysis.subject import Subject
from pipingcheck.engine.checks import BROKEN, MET, SKIPPED, Check
from pipingcheck.engine.finding import FAIL, WARN, Finding
from pipingcheck.engine.rule import Rule
from pipingcheck.engine.running import applicability, run
from pipingcheck.language import Wording, findings
from pipingcheck.model.piping_class import WALL_FIELDS
from pipingcheck.model.sizes import BY_PLASTIC_DIAMETER, COMMERCIAL_SIZES, Size
from pipingcheck.model.unknown import known

_INCH_SIZES = [Size(size) for size in COMMERCIAL_SIZES if size <= 60]
_METRIC_SIZES = [Size(inches, millimetres) for millimetres, inches in BY_PLASTIC_DIAMETER.items()]
# What belongs to the old size, or to a pump that is not being resized with the line.
_DROPPED = ("inner_diameter", "outside_diameter", "stated", "fed_by", "solved", "tested_deposition_velocity")
_GROWS_WITH_VELOCITY = ("peak_pressure", "trough_pressure", "lowest_pressure", "lining_thickness")
_FURTHER = 3  # sizes


@dataclass
class _Search:
    line: Line
    findings: list[Finding]
    rules: list[Rule]  # those that the line breaks come first
    ways: dict[int, list[Size]]  # the sizes still to try, smaller (−1) and larger (1)
    last: dict[int, Check] = field(default_factory=dict)
    is_in_doubt: bool = False
    answer: Wording | None = None
    size: Size | None = None


class Resizer:
    """Gives each size-dependent finding its line's nearest good size, when that is asked for."""

    def __init__(self, found: list[Finding], rules: list[Rule]) -> None:
        self._sizing = [rule for rule in rules if rule.sizing and "lines" in rule.tables]
        self._waiting: dict[Subject, list[Finding]] = {}
        self._done: dict[Subject, _Search] = {}
        others: dict[Subject, list[Finding]] = {}
        for finding in (finding for finding in found if finding.verdict in (FAIL, WARN)):
            if not finding.rule.sizing:
                if finding.check.what in _GROWS_WITH_VELOCITY or finding.check.limit_name in _GROWS_WITH_VELOCITY:
                    others.setdefault(finding.subject, []).append(finding)
            elif _can_resize(finding.subject):
                self._waiting.setdefault(finding.subject, []).append(finding)
                finding.resize = self._answer
        self.search(others)  # at once, as a cure decides which findings make one comment
        _cure_together([(search, others[line]) for line, search in self._done.items()])

    def search(self, subjects: Iterable[Subject]) -> None:
        """Much quicker than asking for these lines one at a time."""
        searches = [_start(own, self._sizing) for line in subjects if (own := self._waiting.pop(line, None))]
        _run(searches)
        self._done |= {search.line: search for search in searches}

    def _answer(self, line: Subject) -> Wording | None:
        if line not in self._done:
            self.search([line])
        search = self._done[line]
        return search.answer or (None if search.is_in_doubt else findings.NO_SIZE)


def _run(searches: list[_Search]) -> None:
    """All the lines step together, so that they share their kernel calls. Each tries its two ways in turn."""
    way = 1
    while searches := [search for search in searches if search.answer is None and any(search.ways.values())]:
        trials = [(search, _resized(search.line, search.ways[way].pop(0))) for search in searches if search.ways[way]]
        batch_together(line for _, line in trials)
        for search, line in trials:
            _try(search, line, way)
        way = -way


def _cure_together(searches: list[tuple[_Search, list[Finding]]]) -> None:
    """A line that is too fast may also surge too much. Look a little further for a size that mends both."""
    wider = []
    for search, others in searches:
        if search.size and search.size > search.line.size:
            own = [*search.findings, *others]
            rules = [*(finding.rule for finding in own), *search.rules]
            sizes = [search.size, *search.ways[1][:_FURTHER]]
            wider.append(_Search(search.line, own, rules, {1: sizes, -1: []}, {1: own[0].check}))
    _run(wider)
    for search in wider:
        for finding in search.findings:
            finding.cure = search.size


def _can_resize(line: Any) -> bool:
    if not isinstance(line, Line) or not known(line.size) or line.gives("width"):
        return False
    return not line.gives("inner_diameter") or _has_wall(line)


def _has_wall(line: Line) -> bool:
    return not line.given.keys().isdisjoint(WALL_FIELDS)


def _start(own: list[Finding], sizing: list[Rule]) -> _Search:
    line: Any = own[0].subject
    is_metric = line.size.millimetres is not None and not line.size.is_dn and line.is_plastic is not False
    larger, smaller = _around(line.size.millimetres if is_metric else float(line.size), is_metric)
    futile = {_futile_way(line, finding.check) for finding in own}
    ways = {way: [] if way in futile else sizes.copy() for way, sizes in ((1, larger), (-1, smaller))}
    broken = [finding.rule for finding in own]
    service = line.service if known(line.service) else None
    others = [rule for rule in sizing if rule not in broken and (rule.services is None or service in rule.services)]
    return _Search(line, own, broken + others, ways, dict.fromkeys(ways, own[0].check))


@cache
def _around(here: float, is_metric: bool) -> tuple[list[Size], list[Size]]:
    """The larger sizes and the smaller ones, nearest first."""
    series = _METRIC_SIZES if is_metric else _INCH_SIZES
    larger = [size for size in series if (size.millimetres or size) > here]
    return larger, [size for size in reversed(series) if (size.millimetres or size) < here]


def _resized(line: Line, size: Size) -> Line:
    changes: dict[str, Any] = {"size": size}
    if not _has_wall(line):
        changes |= {"sdr": 11.0} if size.millimetres or line.is_plastic is True else {"schedule": "STD"}
    return line.redesigned(_DROPPED, changes)


def _try(search: _Search, line: Line, way: int) -> None:
    if not known(line.wall) or not known(line.inner_diameter) or line.inner_diameter <= 0:
        return  # its schedule is not made in this size
    is_proven = True
    for position, rule in enumerate(search.rules):
        try:
            applies = applicability(rule, line)
            checks = [] if applies is False else run(rule.body, line)
        except Exception:  # reported already, when the rule ran on the line itself
            applies, checks, is_proven = False, [], False
        for check in checks:
            if check.state is BROKEN and applies is True:
                if way == _futile_way(line, check) or (position == 0 and _leads_nowhere(search.last[way], check)):
                    search.ways[way] = []
                search.last[way] = check if position == 0 else search.last[way]
                return
            if check.state not in (MET, SKIPPED) and (position < len(search.findings) or check.state is BROKEN):
                is_proven = False
    if is_proven:
        search.size = line.size
        search.answer = (findings.USE_SIZE if _has_wall(search.line) else findings.USE_SIZE_USUAL_WALL)(size=line.size)
    else:
        search.is_in_doubt = True


def _futile_way(line: Line, check: Check) -> int:
    """A full pipe that is too fast is faster when narrower, and one that is too slow is slower when wider."""
    return -check.side if check.what == "velocity" and line.is_channel is False else 0


def _leads_nowhere(before: Check, now: Check) -> bool:
    """Going on this way only takes the value further past its limit."""
    if not now.side or before.what != now.what:
        return False
    if now.side != before.side:
        return True
    limits = (now.low, before.low) if now.side < 0 else (now.high, before.high)
    # The margin allows for a first comparison between a usual wall and the line's own.
    return bool(now.side * now.value * limits[1] > now.side * before.value * limits[0] * (1 + now.side * 0.1))
