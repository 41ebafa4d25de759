"""Judging a design again with some of its cells changed."""

from dataclasses import replace
from itertools import chain
from typing import Any

from pipingcheck.engine.finding import PASS
from pipingcheck.engine.judge import Outcome
from pipingcheck.model.project import Project
from pipingcheck.model.record import Record

Verdicts = set[tuple[str, str, str]]  # each a rule, a table and a subject


def short_in(outcomes: list[Outcome]) -> Verdicts:
    """Those that are neither a pass nor silence."""
    return {
        (outcome.rule.id, row.table, row.id)
        for outcome in outcomes
        for row in chain(*outcome.waiting.values(), (own.subject for own in outcome.findings if own.verdict != PASS))
    }


def changed(project: Project, values: dict[object, dict[str, Any]]) -> Project:
    def row_of(table: str, row: Record) -> Record:
        return with_values(row, own) if (own := values.get((table, vars(row).get("id")))) else row

    return replace(project, tables={t: [row_of(t, row) for row in rows] for t, rows in project.tables.items()})


def with_values(record: Record, values: dict[str, Any]) -> Any:
    return record.from_parsed(vars(record) | values, record.source)
