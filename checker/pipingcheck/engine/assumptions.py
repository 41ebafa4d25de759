"""No pass rests on an assumption, and no sure breach hides behind a pending value.

Each takes a second judging, of the design with those values changed. It leaves out the lines that they cannot touch.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from itertools import chain
from typing import Any

from pipingcheck.analysis.design import Design
from pipingcheck.analysis.inheritance import parent_field
from pipingcheck.analysis.line import Line, batch_together
from pipingcheck.analysis.subject import Subject
from pipingcheck.engine.approvals import Approvals
from pipingcheck.engine.checks import Check, for_a_person, undecided
from pipingcheck.engine.finding import FAIL, PASS, WARN, Finding
from pipingcheck.engine.judge import Judge, Outcome
from pipingcheck.engine.rule import MANUAL, Rule
from pipingcheck.engine.trail import trail_of
from pipingcheck.model.forms import Reference, Several
from pipingcheck.model.project import MODELS, Project
from pipingcheck.model.record import specs
from pipingcheck.model.unknown import Unknown, blanks, known

Rejudge = Callable[[Project, list[Rule]], list[Outcome]]
_LINKS = ("run", "fed_by", "feeds", "upstream", "downstream", "branches", "header", "twins", "solved", "simulated")
_MANY = 100
_OF_MANY_LINES = ("project", "fluids", "classes")


def unearned(
    design: Design, outcomes: list[Outcome], simulated: dict[Any, list[str]], at_worst: Rejudge, approvals: Approvals
) -> Iterator[tuple[Rule, Subject, Check]]:
    """Each pass that is lost when what was assumed takes its worst case, with what it is instead.

    `simulated` has the fields that were assumed in each line's events.
    """
    passing = [outcome for outcome in outcomes if outcome.counts[PASS] and outcome.may_lean]
    if not passing or not (design.leaning or simulated):
        return
    rules, tied = [outcome.rule for outcome in passing], _tied(design)
    if any(spec.id in design.leaning for spec in design.subjects["classes"]):  # it is judged only with all lines
        tied = {line.id for line in design.subjects["lines"]}
    alone = _standing_alone(design, tied)
    project = _with_only(design, tied | design.leaning.difference(line.id for line in alone))
    own = _Originals(design, project)
    yield from _lost(passing, at_worst(project, rules), own, simulated)
    if alone:
        judge = Judge(design.at_worst(alone), Approvals(design.project, approvals.today), only="lines")
        yield from _lost(passing, map(judge.outcome, rules), own, simulated)


def _lost(
    passing: list[Outcome], at_worst: Iterable[Outcome], own: "_Originals", simulated: dict[Any, list[str]]
) -> Iterator[tuple[Rule, Subject, Check]]:
    for ours, theirs in zip(passing, at_worst, strict=True):
        if ours.rule.check == MANUAL:  # what its data settle only as assumed goes back to a person
            unsettled = {own[subject] for finding in theirs.findings for subject in _not_settled_as_met(finding)}
            settled = (finding.subject for finding in ours.findings if finding.verdict == PASS and not finding.covers)
            yield from ((ours.rule, subject, for_a_person()) for subject in settled if subject in unsettled)
            continue
        short = {(own[finding.subject], finding.verdict) for finding in theirs.findings if _is_a_shortfall(finding)}
        short.difference_update((finding.subject, finding.verdict) for finding in (ours.findings if short else ()))
        lost = set(map(own.__getitem__, chain(*theirs.waiting.values())))
        lost.difference_update(*ours.waiting.values() if lost else ())
        lost.update(subject for subject, _ in short)
        instead: dict[object, Check] = {}
        for subject in filter(lost.__contains__, ours.quiet) if lost else ():
            kind = frozenset(subject.given) if subject.table == "lines" and subject not in simulated else subject
            if kind not in instead:
                batch_together([subject] if type(subject) is Line else [])  # or its trail would work out all its batch
                instead[kind] = _instead(ours.rule, subject, simulated)
            yield ours.rule, subject, instead[kind]


def _not_settled_as_met(finding: Finding) -> Iterable[Subject]:
    return finding.covers or [finding.subject] * (finding.verdict != PASS)


def _is_a_shortfall(finding: Finding) -> bool:
    """A designer's figure that agrees with ours bears the assumption out, and need not agree with its worst case."""
    return finding.verdict != PASS and finding.check.recomputed is None


def _instead(rule: Rule, subject: Subject, simulated: dict[Any, list[str]]) -> Check:
    """Ask for what this very verdict assumed. A formula that is out of its range goes to a person."""
    doubts: list[Any] = list(trail_of(rule, subject).doubts)
    events = simulated.get(subject) or simulated.get(subject.given.get("line", subject), [])
    doubts += map(Unknown, sorted(set(events)))
    if notes := list(filter(known, doubts)):  # no field would settle these
        return for_a_person(*notes)
    anywhere = sorted({name for fields in simulated.values() for name in fields})
    doubts = doubts or [*map(Unknown, anywhere)] or list(subject.design.doubts.values())
    return for_a_person(*doubts) if (unknown := blanks(*doubts)) is None else undecided(unknown)


def sure_breaches(design: Design, outcomes: list[Outcome], judge: Rejudge) -> Iterator[tuple[Subject, Finding]]:
    """What is broken whatever the pending values turn out to be. A flow is too fast before its highest is known."""
    waiting = [outcome for outcome in outcomes if outcome.on_hold]
    if not waiting:
        return
    held = {subject for outcome in waiting for subject in outcome.on_hold}
    is_about_many = any(subject.table in _OF_MANY_LINES for subject in held)
    project = design.project if is_about_many else _with_only(design, _tied(design) | {each.id for each in held})
    own = _Originals(design, project)
    kept = ("flow",) * bool(design.graphs)  # left blank, a network would be solved for it
    tables = {table: [_left_blank(row, kept) for row in rows] for table, rows in project.tables.items()}
    project = replace(project, tables=tables, settings=_left_blank(project.settings), site=_left_blank(project.site))
    for outcome in judge(project, [outcome.rule for outcome in waiting]):
        for finding in outcome.findings:
            if finding.verdict in (FAIL, WARN) and (subject := own[finding.subject]) in held:
                yield subject, finding


def _left_blank(record: Any, kept: tuple[str, ...] = ()) -> Any:
    """Without the pending values that can only add to a breach. A line's own would let its class's stand in."""
    if Unknown not in map(type, vars(record).values()):
        return record
    fields = specs(MODELS[record.table])
    values = {
        name: value
        for name, value in vars(record).items()
        if known(value)
        or name not in fields
        or name in (*record.required, *kept)
        or not fields[name].blank.keeps_breach
        or (record.table == "lines" and parent_field(name) in vars(record))
    }
    return record.from_parsed(values, record.source)


class _Originals(dict[Subject, Any]):
    """For each subject of a second judging, the design's own. None for one that is not the same without all lines."""

    def __init__(self, design: Design, judged: Project) -> None:
        is_whole = len(judged.lines) == len(design.project.lines)
        tables = (table for table in design.subjects if is_whole or table not in _OF_MANY_LINES)
        self._by_id = {table: {subject.id: subject for subject in design.subjects[table]} for table in tables}

    def __missing__(self, subject: Subject) -> Any:
        self[subject] = self._by_id.get(subject.table, {}).get(subject.id)
        return self[subject]


def _tied(design: Design) -> set[str]:
    """The ids of the lines that are or may be joined to anything, or that another row names."""
    project, lines = design.project, design.subjects["lines"]
    if project.network or design.graphs or design.subjects["boxes"]:
        return {line.id for line in lines}
    ids = {line.id for line in design.settings.loose_lines}
    for line in (line for line in lines if "line_before_its_equipment" in line.given):
        ids |= {line.id, line.line_before_its_equipment.id}
    for table, rows in project.tables.items():
        for name, spec in specs(MODELS[table]).items() if rows and table != "lines" else ():
            form = spec.form.item if isinstance(spec.form, Several) else spec.form
            for value in (vars(row).get(name) for row in rows if isinstance(form, Reference) and form.table == "lines"):
                ids.update(value if type(value) is tuple else [value] * (type(value) is str))
    return ids | {line.id for line in lines if not line.given.keys().isdisjoint(_LINKS)}


def _standing_alone(design: Design, tied: set[str]) -> list[Line]:
    """The lines that can be judged again as they are, if there are enough to be worth it.

    A class is judged again only with all lines, so none is taken out of a design that would have them all.
    """
    lines, ids = design.subjects["lines"], design.leaning - tied - design.built_on_assumptions
    if len(ids) < _MANY or all(line.id in design.leaning or line.id in tied for line in lines):
        return []
    return [line for line in lines if line.id in ids and "geometry" not in line.given]


def _with_only(design: Design, ids: set[str]) -> Project:
    kept = [line.record for line in design.subjects["lines"] if line.id in ids]
    return replace(design.project, tables=design.project.tables | {"lines": kept})
