"""Findings and missing data as the plain values that every format renders."""

import json
from collections.abc import Hashable
from typing import Any

from pipingcheck.engine.checks import Check
from pipingcheck.engine.finding import MISSING, Finding
from pipingcheck.engine.review import Gap, Review
from pipingcheck.engine.terms import resolve
from pipingcheck.language import Listed
from pipingcheck.language.labels import TABLES, Speaker
from pipingcheck.model import units
from pipingcheck.model.forms import Choice, Flag
from pipingcheck.model.record import key_of
from pipingcheck.model.units import Kind
from pipingcheck.model.unknown import known
from pipingcheck.report.content.calculations import calculation
from pipingcheck.report.content.locations import Entry as Entry
from pipingcheck.report.content.locations import Locator
from pipingcheck.report.content.sentences import blank_fields, field_spec, in_words


def _plain(value: Any, kind: Kind | None) -> Any:
    if value is None or isinstance(value, bool):
        return value
    if isinstance(value, (int, float)):
        return float(f"{(kind or units.NUMBER).display(value):.10g}")
    if not known(value):  # a breach can be sure while its figure is pending
        return None
    return [_plain(item, kind) for item in value] if isinstance(value, tuple) else str(value)


def _measure(finding: Finding, check: Check) -> Entry:
    _, name, spec = resolve(finding.subject, check.what)
    kind = spec.form.kind

    unit = kind.shown if kind and kind.shown and check.test else None
    value, low, high = _plain(check.value, kind), _plain(check.low, kind), _plain(check.high, kind)
    measure = {"value": value, "min": low, "max": high, "unit": unit}
    return measure | ({"term": key_of(name), "test": check.test} if check.test else {})


def subject_id(finding: Entry) -> str:
    """A finding's subject, with what tells it from other rows of its tag."""
    return f"{finding['subject']} [{finding['segment']}]" if "segment" in finding else finding["subject"]


class FindingEntries:
    """Findings that share a check say the same, so it is put into words once."""

    def __init__(self, say: Speaker, locate: Locator) -> None:
        self._say, self._locate = say, locate
        self._common: dict[Hashable, Entry] = {}

    def calculation(self, finding: Finding) -> Entry:
        made = calculation(finding.trail, [finding.subject], self._say, self._locate)
        vars(finding).pop("trail", None)  # it is large, and is made again if it is asked for
        return made

    def entry(self, finding: Finding, calculation: Entry) -> Entry:
        subject, check = finding.subject, finding.check
        source = subject.record.source
        layout = source.layout()
        fields = blank_fields(finding) if finding.verdict == MISSING else ()
        key = (
            check, finding.rule, finding.verdict, subject.table, finding.aspect, finding.judged,
            finding.resize and finding.resized, id(finding.signoff), layout, *fields,
        )  # fmt: skip
        if (common := self._common.get(key)) is None:
            common = self._common[key] = _common(finding, self._say.language)
            if layout and not check.cell and resolve(subject, check.what)[0] is subject:
                common["location"] = self._locate(finding.place)
        entry = common.copy()
        entry["subject"], column = subject.written_tag, common["location"]
        entry["location"] = column | {"line": source.line} if column else self._locate(finding.place)
        if subject.segment:
            entry["segment"] = subject.segment
        if finding.verdict == MISSING:
            entry["fields"] = fields
            return entry
        if check.also:
            entry["also"] = [_measure(finding, part) for part in check.also]
        if covers := finding.covers and [covered.id for covered in finding.covers if covered.table != "project"]:
            entry["covers"] = covers
        entry |= calculation
        if finding.waiver:
            entry["waiver"] = {"approver": finding.waiver.approver, "reason": finding.waiver.reason}
        if finding.signoff is not None:
            entry["signed"] = True
        return entry


def _common(finding: Finding, language: str) -> Entry:
    """All but what is a subject's own, for which it only keeps the places."""
    message, fix = in_words(finding, language)
    entry: Entry = {
        "rule": finding.rule.id,
        "clauses": finding.rule.clauses,
        "subject": None,
        "verdict": finding.verdict,
        "message": message,
        **_measure(finding, finding.check),
        "location": None,
        "table": finding.subject.table,
    }
    for key, text in (("aspect", finding.aspect), ("fix", fix)):
        if text or finding.verdict == MISSING:
            entry[key] = text
    return entry


def gap_entry(gap: Gap, review: Review, say: Speaker) -> Entry:
    table, _, name = gap.field.partition(".")
    label, spec = field_spec(gap.field, review.project.extra_fields)
    rules = say("one_rule_waits", rule=gap.rules[0]) if len(gap.rules) == 1 else say("rules_wait", count=len(gap.rules))
    where: object = Listed(gap.subjects, most=3)
    if table in TABLES and table not in ("fluids", "classes", "declarations") and len(gap.subjects) > 3:
        where = say("how_many", count=len(gap.subjects), table=TABLES[table])
    if table == "declarations":
        message = say("gap_declared", rule=name, where=where)
    elif table == "questions":
        message = say("gap_question", label=label, where=where, rules=rules)
    else:
        message = say("gap_once" if table in ("project", "site") else "gap", label=label, where=where, rules=rules)
    entry: Entry = {"field": gap.field, "subjects": gap.subjects, "rules": gap.rules, "message": message}
    entry |= {"label": say.render(label), "checks": gap.checks}
    if table == "questions" or gap.field in review.leads:
        entry["for_reviewer"] = True
    if spec and spec.form.kind:
        entry["unit"] = spec.form.kind.shown
    form = getattr(spec.form, "item", spec.form) if spec else None
    if isinstance(form, Choice | Flag):
        entry["options"] = (
            [say.word(option) for option in form.options] if isinstance(form, Choice) else [say.render(True), "no"]
        )
    if gap.field == "fluids.service":
        rows = ", ".join(f"{{id: {_as_yaml(code)}, service: ...}}" for code in gap.subjects)
        entry["yaml"] = f"fluids: [{rows}]"
    return entry


def _as_yaml(text: str) -> str:
    return text if text.isalnum() else json.dumps(text, ensure_ascii=False)
