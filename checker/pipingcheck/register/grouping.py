"""Findings into comments, and comments into their order."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from itertools import count
from typing import Any, NamedTuple, TypeVar

from pipingcheck.engine.causes import CALCULATION, FLOW, cause_of, lies_outside_its_class
from pipingcheck.engine.checks import Check
from pipingcheck.engine.finding import VERDICTS, Finding
from pipingcheck.engine.rule import RANKS

Group = list[Finding]  # worst first
T = TypeVar("T")


class Consequence(NamedTuple):
    """The lowest is the worst. `rank` and `verdict` are positions in RANKS and VERDICTS."""

    rank: int
    verdict: int
    roughly_how_far: float
    how_many: int
    how_far: float


def _once(function: Callable[[Finding], T]) -> Callable[[Finding], T]:
    """For what depends only on a finding's rule, verdict, check and table, which thousands of lines may share."""
    known: dict[object, T] = {}

    def remembered(finding: Finding) -> T:
        key = finding.check, finding.rule, finding.verdict, type(finding.subject)
        found = known.get(key)
        return known.setdefault(key, function(finding)) if found is None else found

    return remembered


def by_cause(findings: Iterable[Finding]) -> list[Group]:
    """One group for each cause. Rows that have the very same fault are one group too."""
    findings = list(findings)
    outside = set(filter(lies_outside_its_class, {finding.check for finding in findings}))
    misclassed = {finding.subject for finding in findings if finding.check in outside}
    causes = defaultdict[Hashable, Group](list)
    for finding in findings:
        causes[cause_of(finding, misclassed)].append(finding)
    numbers = defaultdict[Hashable, int](count().__next__)  # a fault is long, and its number is quick to compare
    alike, fault = defaultdict[Hashable, Group](list), _once(lambda finding: numbers[_fault(finding)])
    _join_misstated_velocities(causes)
    for cause, group in causes.items():
        if type(cause) is tuple and cause[0] is group[0].subject:
            alike[tuple(map(fault, group))] += group
        elif group[0].check.test == "one of" and _has_no_one_cure(group):
            for finding in group:
                alike[cause, finding.check.options].append(finding)
        else:
            alike[cause] += group
    return list(alike.values())


def _join_misstated_velocities(causes: dict[Any, Group]) -> None:
    """The comment on a velocity that is out of range gives the designer's figure already."""
    for subject, _ in [cause for cause in causes if type(cause) is tuple and cause[-1] is CALCULATION]:
        is_only_that = all(finding.check.what == "stated.velocity" for finding in causes[subject, CALCULATION])
        if is_only_that and any(finding.check.what == "velocity" for finding in causes.get((subject, FLOW), ())):
            causes[subject, FLOW] += causes.pop((subject, CALCULATION))


def _has_no_one_cure(group: Group) -> bool:
    """Lines that inherit one cell may each need another value in it."""
    allowed = {finding.check.options for finding in group if finding.check.test == "one of"}
    return len(allowed) > 1 and not set.intersection(*map(set, allowed))


def _fault(finding: Finding) -> Hashable:
    check = finding.check
    fault: list[Hashable] = [finding.subject.table, finding.rule.id, finding.verdict]
    for part in (check, *check.also):
        fault.append((part.what, _rounded(part.value), _rounded(part.low), _rounded(part.high)))
    for text in (*(check.words or ())[:1], *check.notes):
        fault.append(text.render("en"))
    return tuple(fault)


def _rounded(value: Any) -> Any:
    return float(f"{value:.4g}") if type(value) is float else value


def how_far(check: Check) -> float:
    """From 0 to 1: how much of the larger of a value and its limit lies between them. A flat no counts as half."""
    if not check.side:
        return 0.5
    value, limit = float(check.value), float(check.limit)
    return min(abs(value - limit) / (max(abs(value), abs(limit)) or 1), 1.0)


def gravity(finding: Finding) -> tuple[int, int, float]:
    return RANKS.index(finding.rank), VERDICTS.index(finding.verdict), -how_far(finding.check)


def consequence(group: Group) -> Consequence:
    """Sorts a group's findings, and gives its place among the others."""
    if len(group) == 1:
        rank, verdict, distance = gravity(group[0])
    else:
        weights: set[tuple[int, int, float]] = set()

        def weigh(finding: Finding) -> tuple[bool, int, tuple[int, int, float]]:
            weights.add(weight := gravity(finding))
            return finding.subject.table != "classes", weight[1], weight

        group.sort(key=_once(weigh))
        rank, verdict, distance = map(min, zip(*weights, strict=True))
    return Consequence(rank, verdict, round(distance, 1), -len(group), distance)
