"""A comment in a reviewer's words: what, where, how much against which limit, which clause, and what is asked."""

import math
import re
from functools import cache
from typing import Any

from pipingcheck.engine.causes import is_recalculated, row_at_fault
from pipingcheck.engine.checks import Check
from pipingcheck.engine.finding import Finding
from pipingcheck.engine.resizing import NoSize
from pipingcheck.engine.terms import resolve
from pipingcheck.language import Listed, Phrase, Wording, comments, findings, render
from pipingcheck.language.words import word
from pipingcheck.model.units import Amount, as_shown
from pipingcheck.model.unknown import known
from pipingcheck.register.grouping import Group
from pipingcheck.report.content.comments.explaining import explanations, figure_that_would_do, results_that_differ
from pipingcheck.report.content.own_units import units_of
from pipingcheck.report.content.sentences import capital, describe, digits_for, instead_of_a_size, shown, uncapitalised

_MOST_LISTED = 12
_MOST_SENTENCES = 3
_SIDES = {"<": -1, ">": 1}
_TESTS = {"?": "provided", "!": "none of"}


def in_words(group: Group, language: str) -> tuple[str, str]:
    """A comment's message, and its action."""
    own_units = units_of(group[0].subject.design.project)
    with own_units.at(group[0].place if own_units.vary else None):
        return _in_words(group, language)


def _in_words(group: Group, language: str) -> tuple[str, str]:
    first = group[0]
    results = [f for f in group[1:] if f.subject is first.subject and is_recalculated(f.check)]
    group = [finding for finding in group if finding not in results] if results else group
    said: dict[object, str] = {}
    asked = []
    for finding in (finding for finding in group if finding.subject is first.subject):
        for part in (finding.check, *finding.check.also):
            if part.test != "range" or part.what not in said:  # one value against two limits is told once
                found, action = _sentence(finding, part, language)
                is_a_figure = part.test == "range" or (part.what, finding.subject.table) == ("size", "valves")
                said.setdefault(part.what if is_a_figure else found, found)
                asked.append(action)
    message = [*list(said.values())[:_MOST_SENTENCES], *(note.render(language) for note in first.check.notes)]
    message += [text.render(language) for f in group if f.subject is first.subject for text in explanations(f)]
    if results or first.check.recomputed is not None:
        message += [text.render(language) for text in results_that_differ(first, results)]
    actions, faults = asked[:1], _by_fault(group)
    if at_fault := row_at_fault(first):
        message.append(comments.FROM_ITS_ROW(row=named(at_fault)).render(language))
    for lead, *others in faults:
        if lead is not first:
            found, action = _sentence(lead, lead.check, language)
            message.append(found)
            actions.append(action)
        message += [_likewise(others, lead.check).render(language)] if others else []
    action = " ".join(dict.fromkeys(actions))
    if at_fault:
        action = comments.IN_ITS_ROW(row=named(at_fault), text=action[:1].lower() + action[1:]).render(language)
        if first.check.test == "one of" and _serves_others(at_fault, group):
            action += f" {comments.OR_ANOTHER_CLASS.render(language)}"
    action = _with_size(group, action, language)
    if results and not is_recalculated(first.check):
        action += f" {comments.RESTATE.render(language)}"
    if clauses := list(dict.fromkeys([*first.rule.clauses[:2], *(c for f, *_ in faults for c in f.rule.clauses[:1])])):
        cited = comments.CLAUSES if len(clauses) > 1 else comments.CLAUSE
        message.append(cited(first=", ".join(clauses[:-1] or clauses), second=clauses[-1]).render(language))
    return _contracted(" ".join(dict.fromkeys(message)), language), _contracted(action, language)


def _serves_others(row: Any, group: Group) -> bool:
    """Whether a class has lines of another service, for which it may be right as it is."""
    if row.table != "classes":
        return False
    at_fault = set(filter(known, (finding.subject.given.get("service") for finding in group)))
    services = (line.service for line in row.named_by("lines", "piping_class"))
    return any(not known(service) or service not in at_fault for service in services)


def _by_fault(group: Group) -> list[Group]:
    """Each subject once, among those of which the same sentence is true. One cause may break several requirements."""

    def fault(finding: Finding) -> object:
        check, side = finding.check, finding.check.side
        what = check.what if isinstance(check.what, str) else check.what.en
        return finding.rule.id, what, side, None if side or not isinstance(check.value, str) else check.value

    if len(group) == 1:
        return [group]
    leading, by_subject = fault(group[0]), dict[Any, Finding]()
    for finding in group:
        kept = by_subject.setdefault(finding.subject, finding)
        if kept is not finding and fault(finding) == leading != fault(kept):
            by_subject[finding.subject] = finding
    faults: dict[object, Group] = {}
    for finding in by_subject.values():
        faults.setdefault(fault(finding), []).append(finding)
    return list(faults.values())


def _contracted(text: str, language: str) -> str:
    return re.sub(r"\b([Dd]e|[Aa]) el (?=[a-zñ])", lambda found: f"{found[1]}l ", text) if language == "es" else text


def named(subject: Any) -> Wording:
    line = subject.given.get("line") if subject.table == "tunnels" else None
    return comments.SUBJECTS[subject.table](id=(line if line is not None and known(line) else subject).id)


def _likewise(others: Group, lead: Check) -> Wording:
    """The other subjects, each with its own figure if that differs."""
    listed = [_with_figures(finding, lead) for finding in others[:_MOST_LISTED]]
    if len(others) > _MOST_LISTED:
        return comments.LIKEWISE_MANY(count=len(others), subjects=Listed([*listed, "…"]))
    return comments.LIKEWISE(subjects=Listed(listed))


def _with_figures(finding: Finding, lead: Check) -> object:
    check = finding.check
    if not check.side or (check.value, check.low, check.high) == (lead.value, lead.low, lead.high):
        return finding.subject.id
    figures = _figures(finding, check)
    if check.recomputed is not None:
        return comments.AGAINST_OURS(**figures)
    if check.limit == lead.limit:
        return Phrase("{id} ({value})")(**figures)
    bound = (comments.MINIMUM, comments.MAXIMUM)[check.side > 0](limit=figures["limit"])
    return Phrase("{id} ({value}; {bound})")(**figures | {"bound": bound})


def _with_size(group: Group, action: str, language: str) -> str:
    sizes: dict[str, Any] = {}
    for finding in group:
        suggested = finding.resize and getattr(finding.resized, "arguments", None)
        if size := finding.cure or (suggested and suggested.get("size")):
            sizes.setdefault(finding.subject.id, size)
    if not sizes:
        if isinstance(none := group[0].resized, NoSize):  # the rule's own action asks for another size
            return instead_of_a_size(group[0].subject, none, language)
        return f"{action} {figure.render(language)}" if (figure := figure_that_would_do(group)) else action
    subjects = {finding.subject for finding in group}
    if len(set(sizes.values())) == 1 and len(sizes) == len(subjects):
        is_several = len({str(finding.check.what) for finding in group if finding.check.recomputed is None}) > 1
        return (comments.SIZE_CURES_ALL if is_several else comments.USE_SIZE)(size=next(iter(sizes.values()))).render(
            language
        )
    listed = Listed((Phrase("{id}: {size}")(id=id, size=size) for id, size in sizes.items()), _MOST_LISTED, "; ")
    hopeless = {finding.subject.id: None for finding in group if isinstance(finding.resized, NoSize)}
    said = [comments.SIZES(sizes=listed), *[comments.NO_SIZE_FOR(subjects=Listed(hopeless, 5))] * bool(hopeless)]
    return " ".join([action, *(text.render(language) for text in said)])


def _sentence(finding: Finding, check: Check, language: str) -> tuple[str, str]:
    it = named(finding.subject)
    own = None if check.words else _own_sentence(finding, check)
    if own:
        figures = _figures(finding, check)
        found, asked = (capital(text(**figures).render(language)) for text in own)
        is_unsaid = check.test == "one of" and check.options and "the clause" in own[1].en
        return found, f"{asked} {comments.ALLOWED(**figures).render(language)}" if is_unsaid else asked
    described, fix = describe(finding.subject, check)
    if check.test == "declared":
        text = comments.DECLARED(it=it, text=finding.rule.paragraphs(language)[0])
    else:
        text = comments.ABOUT(it=it, text=uncapitalised(described.render(language)))
    return capital(text.render(language)), fix.render(language)


def _own_sentence(finding: Finding, check: Check) -> tuple[Phrase, Phrase] | None:
    """The pack's sentence for this check: the one whose key says most."""
    what = check.what if isinstance(check.what, str) else check.what.en
    for key, found, asked in finding.rule.sentences().get(finding.rule.id, ()):
        start, mark, value = _parts_of(key)
        is_of_its_kind = not mark or (check.test == _TESTS[mark] if mark in _TESTS else check.side == _SIDES[mark])
        has_its_value = not value or check.value in (value, (value,))
        if is_of_its_kind and has_its_value and (start == "*" or what.startswith(start)):
            return found, asked
    return None


@cache
def _parts_of(key: str) -> tuple[str, str, str]:
    key, _, value = key.partition(" = ")
    return (key[:-2], key[-1], value) if key[-2:] in (" <", " >", " ?", " !") else (key, "", value)


class _Either(Wording):
    __slots__ = ("options",)

    def __init__(self, options: list[object]) -> None:
        self.options = options

    def render(self, language: str) -> str:
        *rest, last = self.options or [""]
        return render(comments.OR(first=Listed(rest), last=last) if rest else last, language)


def _figures(finding: Finding, check: Check) -> dict[str, object]:
    subject = finding.subject
    _, name, spec = resolve(subject, check.what)
    form, digits = spec.form, digits_for(spec.form, check)
    value, low, high, ours = [
        "" if figure is None else shown(form, figure, digits)
        for figure in (check.value, check.low, check.high, check.recomputed)
    ]
    if subject.gives(name) and form.kind and type(value) is Amount:
        value = Amount(value.value, value.kind, max(digits, _digits_as_typed(value)))
    middle = shown(form, (check.low + check.high) / 2) if check.side and "" not in (low, high) else ""
    limit = bound = low if check.side < 0 else high
    if check.limit_name:
        _, limit_name, limit_spec = resolve(subject, check.limit_name)
        bound = findings.NAMED_LIMIT(limit=limit, name=comments.LIMITS.get(limit_name) or limit_spec.label(limit_name))
    bounds = (comments.MUST_EXCEED, comments.MUST_BE_UNDER) if check.is_strict else (comments.MINIMUM, comments.MAXIMUM)
    facts = {name: fact if known(fact := subject.given.get(name, "?")) else "?" for name in ("kind", "type", "size")}
    return {
        "it": named(subject), "id": subject.id, "what": spec.label(name), "value": value, "low": low, "high": high,
        "ours": ours, "middle": middle, "limit": limit, "bound": bounds[check.side > 0](limit=bound),
        "options": _Either([shown(form, option) for option in check.options]),
        "kind": _as_a_word(facts["kind"]), "type": _as_a_word(facts["type"]), "size": facts["size"],
    }  # fmt: skip


def _digits_as_typed(amount: Amount) -> int:
    """A cell is quoted whole, so that it can be found. One that was converted has no end, and is rounded."""
    figure = as_shown(amount.kind).display(amount.value)
    return next((n for n in (3, 4, 5) if math.isclose(float(f"{figure:.{n}g}"), figure, rel_tol=1e-9)), 3)


def _as_a_word(choice: Any) -> object:
    return choice if choice == "?" else word(choice)
