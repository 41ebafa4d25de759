"""Calling a rule's functions on one subject."""

from collections.abc import Callable
from typing import Any

from pipingcheck.analysis.subject import Subject
from pipingcheck.engine.checks import Check, decide, undecided
from pipingcheck.engine.rule import Rule
from pipingcheck.model.unknown import Missing, Unknown, known


def run(function: Callable[[Any], Any], subject: Subject) -> list[Check]:
    """A rule's checks on one subject."""
    try:
        result = function(subject)
    except Missing as missing:
        result = missing.unknown
    if type(result) is Check:
        return [result]
    if type(result) is Unknown:
        return [undecided(result)]
    if isinstance(result, list) and all(type(check) is Check for check in result):
        return result
    raise TypeError(f"a rule returns a Check, a list of them or NOT_APPLICABLE, not {result!r}")


def holds(condition: Callable[[Any], Any], subject: Subject) -> Any:
    try:
        result = condition(subject)
    except Missing as missing:
        return missing.unknown
    return result if result is True or result is False else decide(result)


def applicability(rule: Rule, subject: Any) -> Any:
    """True, False, or the `Unknown` that leaves it open. One condition that fails settles it."""
    doubt: Any = True
    if rule.services is not None:
        if not known(subject.service):
            doubt = subject.service
        elif subject.service not in rule.services:
            return False
    for condition in rule.conditions:
        result = holds(condition, subject)
        if result is False:
            return False
        doubt = result if doubt is True else doubt
    return doubt
