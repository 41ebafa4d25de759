"""What has to change for a finding to go away. Findings with one cause make one comment."""

from collections.abc import Hashable
from typing import Any

from pipingcheck.analysis.subject import FLUID, Origin
from pipingcheck.engine.checks import Check
from pipingcheck.engine.finding import Finding
from pipingcheck.engine.terms import resolve
from pipingcheck.model.piping_class import WALL_FIELDS
from pipingcheck.model.quantity import Dependent
from pipingcheck.model.unknown import known

FLOW, CALCULATION = "flow", "calculation"  # two causes that are of a whole row

# A line of the wrong service needs another class or another route, not another fluid.
_NEVER_AT_FAULT = ("service", "temperature")
_OF_THE_WALL = ("wall", "pressure_rating", "collapse_pressure")
_RATINGS = ("pressure_rating", "occasional_rating", "upset_rating")


def inherited_cause(finding: Finding, check: Check | None = None) -> Origin | None:
    """The cell of a class or a fluid that is at fault, if the value is not the subject's own."""
    check = finding.check if check is None else check  # a broken check is false
    owner, name, _ = resolve(finding.subject, check.what)
    if owner.table != "lines" or name in _NEVER_AT_FAULT:
        return None
    if name in _OF_THE_WALL or (check.limit_name in _RATINGS and owner.is_plastic is True):  # type: ignore[attr-defined]
        name = next(filter(owner.gives, WALL_FIELDS), name)
    return owner.inherited(name)  # type: ignore[attr-defined,no-any-return]


def row_at_fault(finding: Finding, check: Check | None = None) -> Any:
    """The class or the fluid that holds that cell, or None."""
    origin = inherited_cause(finding, check)
    line = finding.subject.given.get("line", finding.subject)
    return origin and line.given.get("fluid" if origin.kind == FLUID else "piping_class")


def cause_of(finding: Finding, misclassed: set[Any]) -> Hashable:
    """`misclassed` are the lines that lie outside their class's limits: their class is not to blame for them."""
    subject, check = finding.subject, finding.check
    if finding.rule.id.startswith(("class.", "wall.")) or check.what == "piping_class":
        own_class: Any = subject.given.get("piping_class")
        if known(own_class) and getattr(own_class, "is_undefined", False) is True:
            return "class", own_class.id
        if subject in misclassed:
            return subject, "class"
    if subject.table == "classes" and check.cell:
        return check.cell
    if subject.table == "classes" and check.working:  # judged as one of its pipes, so at fault as its lines are
        pipe, name, _ = resolve(check.working[1], check.what)
        origin: Origin | None = pipe.inherited(name) if pipe.table == "lines" else None  # type: ignore[attr-defined]
        if origin:
            return origin.place
    if origin := inherited_cause(finding):
        return origin.place
    if (check.recomputed is not None or subject.disagreements) and (shared := _of_a_calculation(finding)):
        return shared
    if check.words and check.what == "id" and isinstance(subject.twins, tuple) and subject.twins:
        return frozenset((subject, *subject.twins))
    simulated = subject.given.get("simulated") if check.words and check.what == "trough_pressure" else None
    if known(simulated) and simulated:
        return finding.rule.id, *(surge.event for surge in simulated if surge.parting)
    solved = subject.given.get("solved") if check.what == "velocity" and subject.table == "lines" else None
    if solved and solved.listed_flow is None and check.side < 0:
        return finding.rule.id, "slow network"  # most pipes of a looped network idle at any one moment
    if finding.is_cured_by_size:
        return subject, FLOW
    what = check.what if isinstance(check.what, str) else check.what.en
    return subject, what or finding.rule.id


def is_recalculated(check: Check) -> bool:
    """A result of the designer's, against ours."""
    return check.recomputed is not None and str(check.what).startswith("stated.")


def _of_a_calculation(finding: Finding) -> Hashable | None:
    """One wrong input spoils every result of its row, and one way of converting a flow those of every row."""
    subject, check = finding.subject, finding.check
    if not is_recalculated(check):
        return (subject, CALCULATION) if any(told.field == check.what for told in subject.disagreements) else None
    flow = vars(subject.record).get("flow")
    if type(flow) is Dependent and not subject.disagreements and list(vars(subject.given["stated"])) == ["velocity"]:
        return finding.rule.id, flow.basis, check.side
    return subject, CALCULATION


def lies_outside_its_class(check: Check) -> bool:
    parts = (check, *check.also)
    return any(str(part.limit_name).startswith("class_limits.") for part in parts)
