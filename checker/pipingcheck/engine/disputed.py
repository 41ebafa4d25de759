"""Where the designer's figure is not ours, a pass must hold with both.

The one that was not judged takes the other's place in a trial, so that no rule has to allow for it.
"""

from collections.abc import Iterator
from typing import Any

from pipingcheck.analysis.design import Design
from pipingcheck.analysis.loose_links import Parts
from pipingcheck.analysis.subject import Call, Subject, compute
from pipingcheck.engine.assumptions import Rejudge
from pipingcheck.engine.checks import Check, agrees, for_a_person, undecided
from pipingcheck.engine.finding import PASS
from pipingcheck.engine.judge import Outcome
from pipingcheck.engine.rule import COMPUTED, Rule
from pipingcheck.engine.trials import changed, short_in
from pipingcheck.language import Listed, Phrase, notes
from pipingcheck.model.project import MODELS
from pipingcheck.model.record import specs
from pipingcheck.model.unknown import blanks, first_pending, known

_SAME_RESULT, _SAME_COEFFICIENT = 0.05, 0.15
Changes = dict[Subject, dict[str, float]]
Withheld = Iterator[tuple[Rule, Subject, Check]]


def disputed(design: Design, outcomes: list[Outcome], judge: Rejudge) -> Withheld:
    yield from _lost(design, outcomes, judge, _our_coefficients(design), notes.NOT_WITH_OUR_COEFFICIENTS)
    yield from _lost(design, outcomes, judge, _their_results(design), notes.NOT_WITH_THEIR_FIGURES)


def _lost(design: Design, outcomes: list[Outcome], judge: Rejudge, changes: Changes, note: Phrase) -> Withheld:
    passing = [outcome for outcome in outcomes if outcome.counts[PASS] and outcome.rule.check == COMPUTED]
    if not changes or not passing:
        return
    part, rules = Parts(design).around(changes), [outcome.rule for outcome in passing]
    trial = changed(part, {(row.table, row.id): values for row, values in changes.items()})
    lost = short_in(judge(trial, rules)) - short_in(outcomes)
    lost -= short_in(judge(part, rules)) if lost else lost
    for outcome in passing if lost else ():
        for row in (row for row in outcome.quiet if (outcome.rule.id, row.table, row.id) in lost):
            near = [own for own in dict.fromkeys((row, *row.neighbours())) if own in changes] or changes
            held = blanks(*(value for own in near for value in changes[own].values()))
            ids = Listed((own.id for own in near), most=3)
            yield outcome.rule, row, for_a_person(note(ids=ids)) if held is None else undecided(held)


def _our_coefficients(design: Design) -> Changes:
    found: Changes = {}
    for table in ("lines", "pumps"):
        for name, spec in specs(MODELS[table]).items():
            if (safer := spec.blank.safer) is None or (table == "lines" and name not in design.line_fields):
                continue
            for row in (row for row in design.subjects[table] if known(row.field(name))):
                ours = getattr(type(row), name).attempt(row)
                ours = compute(ours.kernel, *ours.arguments) if type(ours) is Call else ours
                is_kinder = agrees(own := row.given[name], ours, _SAME_COEFFICIENT).side and safer(own, ours) is ours
                if is_kinder or first_pending(ours) is not None:
                    found.setdefault(row, {})[name] = ours
    return found


def _their_results(design: Design) -> Changes:
    # Long lists state a velocity on every line, and the rules on velocity judge it themselves.
    tables = ["pumps", "boxes", "cyclones", *["lines"] * bool(design.stated_fields - {"velocity"})]
    rows = (row for table in tables for row in design.subjects[table] if row.gives("stated"))
    return {row: _as_values(row, figures) for row in rows if (figures := _not_ours(row))}


def _not_ours(row: Any) -> dict[str, float]:
    """One that is pending may not be."""
    return {
        name: float(figure) if known(figure) else figure
        for name, figure in vars(row.stated).items()
        if name != "velocity" and (not known(figure) or agrees(figure, getattr(row, name), _SAME_RESULT).side)
    }


def _as_values(row: Any, figures: dict[str, float]) -> dict[str, float]:
    """A result that agrees stays ours. A depth or a loss also sets the value that other results follow from."""
    values = {name: ours for name in vars(row.stated) if known(ours := getattr(row, name))} | figures
    if "depth_ratio" in figures and row.is_channel is True:
        values["normal_depth"] = figures["depth_ratio"] * row.section[0]
    if "friction_loss" in figures and (row.length > 0) is True:
        values["gradient"] = figures["friction_loss"] / row.length
    return values
