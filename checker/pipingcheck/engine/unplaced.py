"""A valve, a support or a crossing whose line is pending may be on any line, and is tried on each.

Only where it would cause a breach is its line asked for, in place of a pass or of silence.
"""

from collections.abc import Iterator
from dataclasses import replace

from pipingcheck.analysis.design import Design
from pipingcheck.analysis.subject import Context, Subject
from pipingcheck.engine.assumptions import Rejudge
from pipingcheck.engine.checks import Check, undecided
from pipingcheck.engine.finding import FAIL, WARN
from pipingcheck.engine.judge import Outcome
from pipingcheck.engine.rule import MANUAL, Rule
from pipingcheck.model.record import Record
from pipingcheck.model.unknown import first_pending

LINKS = ("line", "neighbour")


def unplaced(design: Context, table: str, link: str) -> list[Subject]:
    rows = design.subjects.get(table, ())
    return [row for row in rows if first_pending(row.given.get(link)) is not None and not row.dangling]


def doubted(design: Design, outcomes: list[Outcome], judge: Rejudge) -> Iterator[tuple[Rule, Subject, Check]]:
    """Each subject that such a row would put in breach, with the request for that row's line."""
    project = design.project
    outcomes = [outcome for outcome in outcomes if outcome.rule.check != MANUAL]
    for table, link in ((table, link) for table in project.tables if table != "lines" for link in LINKS):
        if not (rows := unplaced(design, table, link)):
            continue
        own = {(subject.table, subject.id): subject for listed in design.subjects.values() for subject in listed}
        copies = [_placed(row.record, link, line.id) for row in rows for line in project.lines]
        trial = replace(project, tables=project.tables | {table: [*project.tables[table], *copies]})
        for ours, theirs in zip(outcomes, judge(trial, [outcome.rule for outcome in outcomes]), strict=True):
            broken = (finding.subject for finding in theirs.findings if finding.verdict in (FAIL, WARN))
            for subject in filter(None, (own.get((subject.table, subject.id)) for subject in broken)):
                yield ours.rule, subject, undecided(rows[0].given[link])


def _placed(record: Record, link: str, line: str) -> Record:
    return record.from_parsed(vars(record) | {link: line, "id": f"{vars(record).get('id')} @ {line}"}, record.source)
