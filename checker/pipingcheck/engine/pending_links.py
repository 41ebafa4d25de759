"""A pending end, line, fluid or class is tried as each thing that it may be, so that no rule has to allow for it.

Where a trial loses a pass, or wakes a rule that was silent, the pending cell is asked for in its place.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain
from typing import Any

from pipingcheck.analysis.design import Design
from pipingcheck.analysis.loose_links import Link, Parts, guesses, loose_links
from pipingcheck.analysis.subject import Subject
from pipingcheck.engine.assumptions import Rejudge
from pipingcheck.engine.checks import Check, undecided
from pipingcheck.engine.judge import Outcome
from pipingcheck.engine.rule import MANUAL, Rule
from pipingcheck.engine.trials import Verdicts, changed, short_in, with_values
from pipingcheck.model.record import Record
from pipingcheck.model.unknown import blanks

_ON_A_LINE = ("line", "neighbour")


def doubted(design: Design, outcomes: list[Outcome], judge: Rejudge) -> Iterator[tuple[Rule, Subject, Check]]:
    links = [link for table in design.project.tables for link in loose_links(design, table)]
    if not links:
        return
    rules = {outcome.rule.id: outcome.rule for outcome in outcomes if outcome.rule.check != MANUAL}
    lost = _lost_on_every_line(design, links, list(rules.values()), judge)
    lost |= _lost_one_by_one(design, links, list(rules.values()), judge)
    doubts = defaultdict[Subject, list[Any]](list)
    for link in links:
        doubts[link.row].append(link.doubt)
    own = {(row.table, row.id): row for rows in design.subjects.values() for row in rows}
    any_of_them, already = blanks(*chain(*doubts.values())), short_in(outcomes)
    for rule, table, id in sorted(lost - already):
        # A junction that exists only in a trial is laid to the rows that are pending.
        for row in [own[table, id]] if (table, id) in own else doubts if table == "junctions" else ():
            if row.table in rules[rule].tables:
                yield rules[rule], row, undecided(blanks(*doubts[row]) if row in doubts else any_of_them)


def _lost_on_every_line(design: Design, links: list[Link], rules: list[Rule], judge: Rejudge) -> Verdicts:
    """A valve or a support changes only the line that it is on, so one trial puts a copy on each."""
    project, lost = design.project, Verdicts()
    for table, field in dict.fromkeys((link.row.table, link.field) for link in links if link.field in _ON_A_LINE):
        rows = {_data_of(link.row.record): link.row for link in links if (link.row.table, link.field) == (table, field)}
        copies = [
            with_values(row.record, {field: line.id, "id": f"{row.id} @ {line.id}"})
            for row in rows.values()
            for line in project.lines
        ]
        trial = replace(project, tables=project.tables | {table: [*project.tables[table], *copies]})
        lost |= short_in(judge(trial, rules))
    return lost


def _lost_one_by_one(design: Design, links: list[Link], rules: list[Rule], judge: Rejudge) -> Verdicts:
    """The first trial gives every pending cell its first guess, and so on."""
    guessed, lost = guesses(design, links), Verdicts()
    joined = {row for own in guessed.values() for guess in own for row in guess.rows}
    part = Parts(design).around({*joined, *(link.row for link in links)})
    for turn in range(max(map(len, guessed.values()))):
        values = defaultdict[object, dict[str, Any]](dict)
        for link, own in guessed.items():
            values[link.row.table, link.row.id] |= own[turn % len(own)].values if own else {}
        lost |= short_in(judge(changed(part, values), rules))
    return lost - short_in(judge(part, rules))


def _data_of(record: Record) -> str:
    return repr([(name, value) for name, value in record if name not in ("id", "tag", "extra")])
