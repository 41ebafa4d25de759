"""A pass must hold with the designer's results too, where they are not ours.

They take the place of ours in a trial, so that what follows from them is judged and no rule has to allow for it.
"""

from collections.abc import Iterator
from typing import Any

from pipingcheck.analysis.design import Design
from pipingcheck.analysis.loose_links import Parts
from pipingcheck.analysis.subject import Subject
from pipingcheck.engine.assumptions import Rejudge
from pipingcheck.engine.checks import Check, agrees, for_a_person, undecided
from pipingcheck.engine.finding import PASS
from pipingcheck.engine.judge import Outcome
from pipingcheck.engine.rule import COMPUTED, Rule
from pipingcheck.engine.trials import changed, short_in
from pipingcheck.language import Listed, notes
from pipingcheck.model.unknown import blanks, known

_SAME = 0.05


def disputed(design: Design, outcomes: list[Outcome], judge: Rejudge) -> Iterator[tuple[Rule, Subject, Check]]:
    # Long lists state a velocity on every line, and the rules on velocity judge it themselves.
    tables = ["pumps", "boxes", "cyclones", *["lines"] * bool(design.stated_fields - {"velocity"})]
    rows = (row for table in tables for row in design.subjects[table] if row.gives("stated"))
    theirs = {row: figures for row in rows if (figures := _not_ours(row))}
    passing = [outcome for outcome in outcomes if outcome.counts[PASS] and outcome.rule.check == COMPUTED]
    if not theirs or not passing:
        return
    part, rules = Parts(design).around(theirs), [outcome.rule for outcome in passing]
    trial = changed(part, {(row.table, row.id): _as_values(row, figures) for row, figures in theirs.items()})
    lost = short_in(judge(trial, rules)) - short_in(outcomes)
    lost -= short_in(judge(part, rules)) if lost else lost
    for outcome in passing if lost else ():
        for row in (row for row in outcome.quiet if (outcome.rule.id, row.table, row.id) in lost):
            near = [own for own in (row, *row.neighbours()) if own in theirs] or theirs
            note = notes.NOT_WITH_THEIR_FIGURES(ids=Listed(dict.fromkeys(own.id for own in near), most=3))
            held = blanks(*(figure for own in near for figure in theirs[own].values()))
            yield outcome.rule, row, for_a_person(note) if held is None else undecided(held)


def _not_ours(row: Any) -> dict[str, float]:
    """One that is pending may not be."""
    stated = {name: figure for name, figure in vars(row.stated).items() if name != "velocity"}
    return {name: own for name, own in stated.items() if not known(own) or agrees(own, getattr(row, name), _SAME).side}


def _as_values(row: Any, figures: dict[str, float]) -> dict[str, float]:
    """A result that agrees stays ours. A depth or a loss also sets the value that other results follow from."""
    agreed = {name: ours for name in vars(row.stated) if known(ours := getattr(row, name))}
    values = agreed | {name: float(figure) if known(figure) else figure for name, figure in figures.items()}
    if "depth_ratio" in figures and row.is_channel is True:
        values["normal_depth"] = figures["depth_ratio"] * row.section[0]
    if "friction_loss" in figures and (row.length > 0) is True:
        values["gradient"] = figures["friction_loss"] / row.length
    return values
