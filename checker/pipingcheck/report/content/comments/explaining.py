"""What a comment adds to its rule's sentence: whose figure it is, where a rating comes from, what figure would do."""

import math
from collections.abc import Iterator
from typing import Any

from pipingcheck.engine.causes import is_recalculated
from pipingcheck.engine.checks import Check
from pipingcheck.engine.finding import Finding
from pipingcheck.engine.terms import resolve
from pipingcheck.language import Listed, Wording, comments
from pipingcheck.model import units
from pipingcheck.model.units import Amount, Kind
from pipingcheck.model.unknown import known
from pipingcheck.report.content.conversions import conversion
from pipingcheck.report.content.sentences import digits_for, margins, shown

_RATINGS = ("pressure_rating", "occasional_rating", "upset_rating")
_DIGITS = 3


def explanations(finding: Finding) -> Iterator[Wording]:
    parts = (finding.check, *finding.check.also)
    yield from filter(None, (_whose(finding.subject, part) for part in parts))
    yield from margins(finding.subject, finding.check)
    if finding.check.side and finding.subject.table == "pumps" and finding.check.limit_name == "head":
        yield from _whose_head(finding.subject)
    if is_recalculated(finding.check) and (converted := conversion(finding.subject, "flow")):
        yield comments.CONVERTED(id=finding.subject.id, conversion=converted)
    if any(part.what in _RATINGS or part.limit_name in _RATINGS for part in parts):
        yield from _derating(finding.check.working[1] if finding.check.working else finding.judged or finding.subject)


def _whose(subject: Any, check: Check) -> Wording | None:
    """Where the designer states a result and we work it out too, both are given."""
    if not isinstance(check.what, str) or not check.side or check.recomputed is not None:
        return None
    name = check.what.removeprefix("stated.")
    if f"stated.{name}" not in subject.terms or (kind := subject.terms[f"stated.{name}"].form.kind) is None:
        return None
    stated = getattr(subject.stated, name, None)
    ours = check.value if check.what == name else getattr(subject, name, None)
    if not (isinstance(stated, float) and isinstance(ours, float)) or math.isclose(stated, ours, rel_tol=0.02):
        return None
    if check.what == name:
        return comments.OUR_FIGURE(stated=Amount(stated, kind))
    return comments.THEIR_FIGURE(ours=Amount(ours, kind))


def _whose_head(pump: Any) -> Iterator[Wording]:
    """Ours may differ from the designer's because two documents differ on one of its lines."""
    if not (known(pump.head) and known(pump.stated.head)) or math.isclose(pump.head, pump.stated.head, rel_tol=0.005):
        return
    yield comments.OUR_HEAD(ours=Amount(pump.head, units.HEAD), stated=Amount(pump.stated.head, units.HEAD))
    for line in (line for side in (pump.suction, pump.discharge) if known(side) for line in side):
        for told in (told for told in line.disagreements if not told.field.startswith("stated.")):
            spec = line.terms[told.field]
            figures = {"value": shown(spec.form, told.value), "other": shown(spec.form, told.other)}
            yield comments.WE_TOOK(id=line.id, what=spec.label(told.field), place=told.other_place, **figures)


def results_that_differ(first: Finding, results: list[Finding]) -> Iterator[Wording]:
    """The designer's other results for the first finding's row, in one sentence, and what may be behind them."""
    subject: Any = first.subject
    # A comment on a velocity gives both figures already.
    untold = [f.check for f in results if f.check.what != f"stated.{first.check.what}"]
    if untold:
        yield comments.RESULTS_DIFFER(results=Listed((_both(subject, check) for check in untold), separator="; "))
    yield from (note for finding in results for note in finding.check.notes[:1] if not first.check.notes)
    if (results or is_recalculated(first.check)) and subject.table == "lines":
        theirs, ours = subject.stated.inner_diameter, subject.inner_diameter
        if known(theirs) and known(ours) and not math.isclose(theirs, ours, rel_tol=0.01):
            form = subject.terms["inner_diameter"].form
            yield comments.OTHER_BORE(theirs=shown(form, theirs, 4), ours=shown(form, ours, 4))


def _both(subject: Any, check: Check) -> Wording:
    name = str(check.what).removeprefix("stated.")
    spec = resolve(subject, name if name in subject.terms else check.what)[2]
    value, ours = (shown(spec.form, figure, digits_for(spec.form, check)) for figure in (check.value, check.recomputed))
    return comments.RESULT(what=spec.label(name), value=value, ours=ours)


def _derating(line: Any) -> Iterator[Wording]:
    if (
        line.table == "lines"
        and line.is_plastic is True
        and (line.derating < 1) is True
        and known(line.pressure_rating)
    ):
        full = Amount(line.pressure_rating / line.derating, units.PRESSURE)
        pipe = f"PN {line.pn:g}" if line.gives("pn") else f"SDR {line.sdr:.3g}"
        heat = Amount(line.rating_temperature, units.TEMPERATURE)
        yield comments.DERATED(pipe=pipe, full=full, factor=float(line.derating), temperature=heat)


def figure_that_would_do(group: list[Finding]) -> Wording | None:
    """For one action on one value: the figure that meets every limit that these findings break."""
    first = group[0]
    parts = [(f.subject, part) for f in group for part in (f.check, *f.check.also)]
    _, name, spec = resolve(first.subject, first.check.what)
    if (kind := spec.form.kind) in (None, units.SIZE) or not kind or any(not p.side or p.is_strict for _, p in parts):
        return None
    if all(p.limit_name in ("pressure_rating", "class_limits.max_pressure") and p.side > 0 for _, p in parts):
        return comments.MUST_HOLD(figure=_rounded_up(max(part.value for _, part in parts), kind))
    is_to_raise = all(subject is first.subject and p.what == name and p.side < 0 for subject, p in parts)
    if is_to_raise and first.subject.gives(name) and first.check.recomputed is None:
        figure = _rounded_up(max(part.limit for _, part in parts), kind)
        is_said = figure.render("en") == Amount(first.check.limit, kind).render("en")
        return None if is_said else comments.AT_LEAST(figure=figure)
    return None


def _rounded_up(value: float, kind: Kind) -> Amount:
    """To the digits that are shown, so that the figure still meets the limit when it is typed in."""
    shown = units.as_shown(kind)
    figure, unit = shown.display(value), shown.unit(shown.shown) or units.Unit(1)
    step = min(1.0, 10 ** (math.floor(math.log10(abs(figure) or 1)) + 1 - _DIGITS))
    return Amount(math.ceil(figure / step - 1e-6) * step * unit.factor + unit.offset, kind, _DIGITS)
