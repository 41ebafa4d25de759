"""The one place where a finding is put into words."""

import math
from collections.abc import Iterable
from operator import attrgetter
from typing import Any

from pipingcheck.analysis.design import SUBJECTS
from pipingcheck.analysis.subject import Subject
from pipingcheck.engine.checks import BROKEN, TOLERANCE, Check
from pipingcheck.engine.finding import MANUAL, MISSING, PASS, Finding
from pipingcheck.engine.gaps import where_blank
from pipingcheck.engine.resizing import NoSize
from pipingcheck.engine.terms import resolve
from pipingcheck.language import Listed, Phrase, Wording, findings, notes, render
from pipingcheck.language.words import word
from pipingcheck.model import units
from pipingcheck.model.forms import Form, Quantity, Several
from pipingcheck.model.project import MODELS, ExtraFields
from pipingcheck.model.record import Spec, name_of, specs
from pipingcheck.model.units import Amount
from pipingcheck.model.unknown import known

_MOST_DIGITS = 8


def field_spec(field: str, extra: ExtraFields | None = None) -> tuple[Phrase, Spec | None]:
    """The label and the spec of a field such as `lines.flow`."""
    table, _, key = field.partition(".")
    if table == "questions":
        return next(((found[0], None) for of in MODELS if (found := field_spec(f"{of}.{key}"))[1]), (Phrase(key), None))
    name = name_of(key.partition(" [")[0], (extra or {}).get(table, ()))  # a range's field has its sizes after it
    terms = SUBJECTS[table].terms if table in SUBJECTS else specs(MODELS[table]) if table in MODELS else {}
    spec = terms.get(name) or (extra or {}).get(table, {}).get(name)
    if spec and " [" in key:
        return Phrase("{label} [{sizes}")(label=spec.label(name), sizes=key.partition(" [")[2]), spec
    return (spec.label(name), spec) if spec else (Phrase(field), None)


def named_fields(fields: Iterable[str], extra: ExtraFields | None = None) -> Listed:
    """Each by its label, and by the name under which it is given."""
    named = Phrase("{label} ({field})")
    return Listed(
        field if (found := field_spec(field, extra))[1] is None else named(label=found[0], field=field)
        for field in fields
    )


def shown(form: Form, value: Any, digits: int = 3) -> object:
    if type(value) is float and type(form) is Quantity and form.kind is not units.SIZE:
        return Amount(value, form.kind, digits)
    if isinstance(value, bool):
        return value
    if isinstance(form, Several) and not isinstance(value, tuple):
        return form.item.show(value)
    if form.kind not in (None, units.SIZE) and isinstance(value, int | float):
        return Amount(float(value), form.kind or units.NUMBER, digits)
    return form.show(value)


def digits_for(form: Form, check: Check) -> int:
    """Enough to tell the value from a limit that it breaks, and to show a limit whole."""
    if check.state is not BROKEN or form.kind in (None, units.SIZE):
        return 3
    limits, is_near = [], False
    for limit in (check.low, check.high):
        if limit is not None:
            if math.isclose(check.value, limit, rel_tol=TOLERANCE):
                return 3
            limits.append(limit)
            is_near = is_near or not _are_far_apart(form, check.value, limit)
    if not is_near:
        return 3
    for digits in range(3, _MOST_DIGITS):
        value, *others = [render(shown(form, figure, digits), "en") for figure in (check.value, *limits)]
        if value not in others:
            return digits
    return _MOST_DIGITS


def _are_far_apart(form: Form, first: float, second: float) -> bool:
    """So far that three digits surely tell them apart. It spares writing them out to see."""
    kind = form.kind or units.NUMBER
    return not math.isclose(kind.display(first), kind.display(second), rel_tol=0.02, abs_tol=1e-8)


def describe(subject: Subject, check: Check) -> tuple[Wording, Wording]:
    """What one comparison found, and what would mend it."""
    if check.words:
        return check.words
    _, name, spec = resolve(subject, check.what)
    form, what, is_broken = spec.form, spec.label(name), check.state is BROKEN
    digits = digits_for(form, check)
    value = shown(form, check.value, digits)
    low = None if check.low is None else shown(form, check.low, digits)
    high = None if check.high is None else shown(form, check.high, digits)
    if check.recomputed is not None:
        ours = shown(form, check.recomputed, digits)
        return (findings.DISAGREES if is_broken else findings.AGREES)(
            what=what, value=value, ours=ours
        ), findings.RECALCULATE
    if check.test == "range" and is_broken:
        limit = named = low if check.side < 0 else high
        if check.limit_name:
            _, limit_name, limit_spec = resolve(subject, check.limit_name)
            named = findings.NAMED_LIMIT(limit=limit, name=limit_spec.label(limit_name))
        found, fix = (findings.TOO_LOW, findings.RAISE) if check.side < 0 else (findings.TOO_HIGH, findings.LOWER)
        if check.is_strict:
            found, fix = (
                (findings.NOT_ABOVE, findings.EXCEED) if check.side < 0 else (findings.NOT_BELOW, findings.STAY_UNDER)
            )
        return found(what=what, value=value, limit=named), fix(what=what, limit=limit)
    if check.test == "range":
        found = findings.AT_MOST if low is None else findings.AT_LEAST if high is None else findings.WITHIN
        return found(what=what, value=value, low=low, high=high), findings.COMPLY
    if check.test == "outside":
        found = findings.INSIDE_BAND if is_broken else findings.OUTSIDE_BAND
        return found(what=what, value=value, low=low, high=high), findings.LEAVE_BAND(what=what, low=low, high=high)
    options = Listed(shown(form, option) for option in check.options)
    found, fix = {
        "one of": (findings.NOT_ALLOWED, findings.CHOOSE),
        "none of": (findings.BANNED, findings.AVOID),
        "provided": (findings.LACKING, findings.PROVIDE),
        "forbidden": (findings.PRESENT, findings.REMOVE),
        "declared": (findings.DECLARED_UNMET, findings.COMPLY),
    }[check.test]
    fix = findings.INCLUDE if check.test == "one of" and type(check.value) is tuple else fix
    return (found if is_broken else findings.IS)(what=what, value=value, options=options), fix(
        what=what, options=options
    )


def margins(subject: Subject, check: Check) -> list[Wording]:
    """How each limit that has a margin was arrived at."""
    said: list[Wording] = []
    for part in (check, *check.also):
        if part.margin and part.side:
            (name, ratio), form = part.margin, resolve(subject, part.what)[2].form
            if not known(base := part.limit / ratio if ratio else attrgetter(name)(subject)):
                continue  # the breach was found without some pending value
            margin = Amount(ratio - 1, units.FRACTION) if ratio else shown(form, part.limit - base, 2)
            figures = {"base": shown(form, base), "limit": shown(form, part.limit), "margin": margin}
            said.append(findings.WITH_MARGIN(name=resolve(subject, name)[2].label(name), **figures))
    return said


def instead_of_a_size(subject: Subject, none: NoSize, language: str, advice: Wording | None = None) -> str:
    """What to do when no size meets every rule, with the rule that is in the way."""
    advice = advice or findings.NO_SIZE_WILL_DO
    if none.obstacle is None:
        return advice.render(language)
    size, rule, check, _ = none.obstacle
    found = describe(subject, check)[0].render(language).removesuffix(".")
    facts = {"size": size, "found": uncapitalised(found), "clause": rule.clauses[0] if rule.clauses else rule.id}
    said = [findings.USE_AND_JUSTIFY(**facts)] if none.will_do else [advice, findings.IN_THE_WAY(**facts)]
    return " ".join(text.render(language) for text in said)


def uncapitalised(text: str) -> str:
    return text[:1].lower() + text[1:] if text[1:2].islower() else text


def _strictest(check: Check) -> list[Check]:
    """Of several limits on one value, meeting the farthest meets them all."""
    if not check.also:
        return [check]
    parts = sorted((check, *check.also), key=lambda part: part.side and (part.low if part.side < 0 else -part.high))
    kept = {(str(part.what), part.side, part.options): part for part in parts}.values()
    return [part for part in (check, *check.also) if any(part is other for other in kept)]


def capital(text: str) -> str:
    return text if text[1:2].isdigit() else text[:1].upper() + text[1:]


def blank_fields(finding: Finding) -> list[str]:
    fields = finding.check.unknown.fields if finding.check.unknown is not None else ()
    return list({name: None for field in fields for name, _ in where_blank(finding.subject, field)})


def in_words(finding: Finding, language: str) -> tuple[str, str]:
    """A finding's message, and its fix."""
    check = finding.check
    if signoff := finding.signoff:
        return findings.SIGNED(by=signoff.by, date=signoff.date, document=signoff.document).render(language), ""
    if finding.verdict == MANUAL:
        reasons = [note.render(language) for note in check.notes]
        return " ".join(dict.fromkeys([*reasons, finding.rule.paragraphs(language)[0]])), findings.REVIEW.render(
            language
        )
    if finding.verdict == MISSING:
        fields = named_fields(blank_fields(finding), finding.subject.design.project.extra_fields)
        return findings.WAITS(fields=fields).render(language), findings.SUPPLY(fields=fields).render(language)
    parts = {part: describe(finding.subject, part) for part in (check, *check.also)}
    said = [capital(found.render(language)) for found, _ in parts.values()]
    said += [note.render(language) for note in (*margins(finding.subject, check), *check.notes)]
    if getattr(finding.judged, "trusts_stated", False) and notes.STATED_VELOCITY in finding.trail.notes:
        said.append(notes.STATED_VELOCITY.render(language))
    message = " ".join(dict.fromkeys(said))
    if finding.verdict == PASS:
        return message, ""
    if (resized := finding.resized) and not isinstance(resized, NoSize):
        return message, resized.render(language)
    if isinstance(resized, NoSize) and check.what == "size":  # another size cannot work
        return message, instead_of_a_size(finding.subject, resized, language)
    fixes = [parts[part][1] for part in _strictest(check)]
    fixes += [findings.OR_ELSE(fix=describe(finding.subject, other)[1]) for other in check.alternatives]
    last = [instead_of_a_size(finding.subject, resized, language, resized)] if isinstance(resized, NoSize) else []
    return message, " ".join([*dict.fromkeys(fix.render(language) for fix in fixes), *last])


def verdict_name(verdict: str, language: str) -> str:
    return word(verdict).render(language).upper()
