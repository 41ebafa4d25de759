"""Applying waivers, sign-offs and declarations, and finding those that no longer do anything."""

import datetime
import re
from collections.abc import Callable, Collection, Iterator
from functools import lru_cache
from typing import Any

from pipingcheck.analysis.subject import Subject
from pipingcheck.engine.causes import row_at_fault
from pipingcheck.engine.checks import (
    BROKEN,
    MET,
    REMARKED,
    SHALL,
    Check,
    all_of,
    broken,
    for_a_person,
    provided,
    reaches,
    undecided,
)
from pipingcheck.engine.finding import FAIL, MANUAL, MISSING, PASS, WAIVED, WARN, Finding
from pipingcheck.engine.rule import DECLARED, Rule
from pipingcheck.engine.terms import resolve, term
from pipingcheck.language import Listed, Phrase, findings, problems
from pipingcheck.language.spelling import plain
from pipingcheck.model import units
from pipingcheck.model.approvals import Declaration, Signoff, Waiver
from pipingcheck.model.citations import Uncited
from pipingcheck.model.forms import NONE, Document, StatedFigure
from pipingcheck.model.places import BadValue, Remark
from pipingcheck.model.project import Project
from pipingcheck.model.quantity import Notation
from pipingcheck.model.unknown import Unknown, first_pending, known, pending

APPLIED, EXPIRED, EXCEEDED, UNUSED, AMBIGUOUS = "applied", "expired", "exceeded", "unused", "ambiguous"
_REJECTED = re.compile(r"\b(rechaz\w+|reject\w*|no (cumple|aprobad|aceptad|conforme)\w*|not (met|approved|accepted))\b")
_EVIDENCE = term(Document(), "evidence", "respaldo")


@lru_cache(maxsize=4096)
def _pattern(subjects: tuple[str, ...]) -> re.Pattern[str]:
    # Only * is special: ids are full of brackets and quotation marks. Atomic groups keep it linear.
    def one(subject: str) -> str:
        first, *rest = map(re.escape, subject.split("*"))
        return first + "".join(f"(?>.*?{part})" for part in rest[:-1]) + (f".*{rest[-1]}" if rest else "")

    return re.compile("|".join(map(one, subjects)), re.S)


def _is_on_hold(check: Check) -> bool:
    return check.unknown is not None and check.unknown.is_pending


def _takes_back(check: Check, row: Declaration) -> bool:
    """The design's data cite the declaration's own document, with a reservation."""
    return type(check.value) is Uncited and known(row.evidence) and row.evidence in check.value


def _covers(approval: Any, subject: Subject) -> bool:
    if "subject" not in vars(approval):
        return True
    if not known(approval.subject):
        return False
    is_waiver_of_a_tag = approval.table == "waivers" and not any("*" in text for text in approval.subject)
    names = [subject.id] if is_waiver_of_a_tag or not subject.segment else [subject.id, subject.written_tag]
    if _may_deny(approval):  # a denial for a line holds for its fluid, its pump or its valves, and theirs for it
        joined = subject.named_by("lines", "fluid") if subject.table == "fluids" else Subject.neighbours(subject)
        joined = [*joined, *subject.named_by("valves", "line")]
        names += [row.id for row in joined if row.table != subject.table]
    return any(_pattern(approval.subject).fullmatch(str(name)) for name in names)


def _names_its_tag(waiver: Waiver, subject: Subject) -> bool:
    """By the tag alone, or with the row's count that format 1 first used: `L-1 #2`."""
    return any(re.sub(r" #\d+$", "", text) == subject.written_tag for text in waiver.subject)


def is_open(approval: Any) -> bool:
    return first_pending(vars(approval).get("met")) is not None


def _may_deny(approval: Any) -> bool:
    return vars(approval).get("met") is False or is_open(approval)


def is_rejection(signoff: Signoff) -> bool:
    """Or it may yet be one."""
    return _may_deny(signoff) or bool(_REJECTED.search(plain(signoff.document)))


def sign(finding: Finding, signoff: Signoff) -> None:
    """A manual item passes, or fails in the reviewer's words. While the review's result is pending, nothing passes."""
    if is_open(signoff):
        if finding.verdict == PASS:
            finding.verdict, finding.check = MANUAL, for_a_person()
        return
    if not is_rejection(signoff):
        finding.verdict, finding.signoff = PASS, signoff
        return
    requirement = Phrase(finding.rule.paragraphs("en")[0], finding.rule.paragraphs("es")[0])
    remark = signoff.remark if known(signoff.remark) else ""
    found = findings.NOT_MET_ON_REVIEW(document=signoff.document, requirement=requirement, remark=f" {remark}".rstrip())
    finding.verdict, finding.check = FAIL if finding.rule.force == SHALL else WARN, broken(found, findings.REISSUE)


class Approvals:
    def __init__(self, project: Project, today: datetime.date) -> None:
        self.project, self.today = project, today
        self.problems: dict[int, Remark] = {}
        self._used: set[int] = set()
        self._exceeded: dict[int, str] = {}
        self._ambiguous: dict[int, list[str]] = {}
        self._by_rule: dict[tuple[str, str], list[Any]] = {}
        for approval in (*project.waivers, *project.signoffs, *project.declarations):
            # A row with an unreadable cell, such as its expiry, approves nothing. Pending evidence holds up the rest.
            if _may_deny(approval) or approval.table == "declarations" or all(map(known, vars(approval).values())):
                self._by_rule.setdefault((approval.table, approval.rule), []).append(approval)

    def _for(self, table: str, rule: Rule, subject: Subject) -> list[Any]:
        return [row for row in self._by_rule.get((table, rule.id), ()) if _covers(row, subject)]

    def declaration(self, rule: Rule) -> Callable[[Subject], Check]:
        """The body of a declared rule. Its function may find the evidence, or its denial, in the design's data."""
        field = f"declarations.{rule.id}"
        absent, to_come = undecided(Unknown(field)), undecided(pending(field))

        def in_the_data(subject: Subject) -> Check:
            check = rule.body(subject) if rule.gives_a_check else None
            if type(check) is not Check:
                return absent
            return check if check.state in (MET, BROKEN) or check.test == REMARKED or _is_on_hold(check) else absent

        def evidence_in(row: Declaration) -> Check:
            return provided(row.evidence, _EVIDENCE) if all(map(known, vars(row).values())) else to_come

        def judge(subject: Subject) -> Check:
            rows = self._for("declarations", rule, subject)
            self._used.update(map(id, rows))
            for row in rows:  # one that says no outweighs a general one that says yes
                if (row.evidence == NONE) is True or row.met is False:
                    return Check(BROKEN, "declared", _EVIDENCE, row.evidence if known(row.evidence) else NONE)
            own = in_the_data(subject)
            if not rows or own.state is BROKEN or _is_on_hold(own) or any(_takes_back(own, row) for row in rows):
                return own
            declared = all_of(*(evidence_in(row) for row in reversed(rows)))
            return own if own.state is MET and declared.state is not MET else declared

        return judge if ("declarations", rule.id) in self._by_rule else in_the_data

    def signoff_for(self, rule: Rule, subject: Subject) -> Signoff | None:
        rows = [row for row in self._for("signoffs", rule, subject) if row.document != NONE]
        self._used.update(map(id, rows))
        return next(filter(is_rejection, sorted(rows, key=is_open)), rows[0] if rows else None)

    def rejection_of(self, rule: Rule, subject: Subject) -> Signoff | None:
        """It outweighs a pass too. One for a whole computed rule is meant only for what that left to a person."""
        rows = sorted(filter(is_rejection, self._for("signoffs", rule, subject)), key=is_open)
        found = next((row for row in rows if rule.check == DECLARED or "subject" in vars(row)), None)
        self._used.update([id(found)] if found else ())
        return found

    def split_by_signoff(
        self, rule: Rule, subjects: list[Subject]
    ) -> Iterator[tuple[Signoff | None, tuple[Subject, ...]]]:
        groups: dict[int, tuple[Signoff | None, list[Subject]]] = {}
        whole = self.signoff_for(rule, subjects[0].design.settings) if subjects else None
        is_signed = ("signoffs", rule.id) in self._by_rule
        for subject in subjects:
            own = self.signoff_for(rule, subject) if is_signed else None
            signoff = own if own and is_rejection(own) else whole or own
            groups.setdefault(id(signoff), (signoff, []))[1].append(subject)
        return ((signoff, tuple(covered)) for signoff, covered in groups.values())

    def bear_on(self, rule: Rule) -> bool:
        return ("waivers", rule.id) in self._by_rule or ("signoffs", rule.id) in self._by_rule

    def apply(self, finding: Finding) -> None:
        find = self.signoff_for if finding.verdict == MANUAL else self.rejection_of
        if finding.verdict in (MANUAL, PASS, MISSING) and (signoff := find(finding.rule, finding.subject)):
            sign(finding, signoff)
        if finding.verdict in (FAIL, WARN):
            self.waive(finding)

    def waive(self, finding: Finding) -> None:
        self._waive(finding, [*self._for("waivers", finding.rule, finding.subject), *self._for_its_cause(finding)])

    def _for_its_cause(self, finding: Finding) -> list[Waiver]:
        """Waivers that name the class or the fluid from which every broken value comes."""
        waivers = self._by_rule.get(("waivers", finding.rule.id), ())
        rows = {row_at_fault(finding, part) for part in (finding.check, *finding.check.also) if waivers}
        cause = rows.pop() if len(rows) == 1 else None
        return [waiver for waiver in waivers if cause.id in waiver.subject] if cause else []

    def _waive(self, finding: Finding, waivers: list[Waiver]) -> None:
        waivers = [row for row in waivers if not self._has_expired(row)]
        parts = (finding.check, *finding.check.also)
        covering = [next((w for w in waivers if self._accepts(w, finding, part)), None) for part in parts]
        if all(covering):
            # A value accepted against two limits has a waiver for each, though the stricter covers both.
            for_a_limit = (w for w in waivers if known(w.limit) and any(self._accepts(w, finding, p) for p in parts))
            self._used.update(map(id, (*covering, *for_a_limit)))
            finding.verdict, finding.waiver = WAIVED, covering[0]
        else:
            self._exceeded |= {id(row): finding.subject.id for row in waivers if row not in covering}

    def apply_to_segments(self, findings: list[Finding]) -> Iterator[Finding]:
        """Waive a row of a tag that has several, if the waiver can mean only that row. Gives what it waived."""
        segments = [f for f in findings if f.verdict in (FAIL, WARN) and f.subject.segment]
        for waiver in self._by_rule.get(("waivers", segments[0].rule.id), ()) if segments else ():
            by_tag: dict[str, list[Finding]] = {}
            for finding in segments:
                if finding.verdict != WAIVED and _names_its_tag(waiver, finding.subject):
                    by_tag.setdefault(finding.subject.written_tag, []).append(finding)
            for meant in by_tag.values():
                if len(ids := sorted({finding.subject.id for finding in meant})) > 1:
                    self._ambiguous[id(waiver)] = ids
                    continue
                for finding in meant:
                    self._waive(finding, [waiver])
                yield from (finding for finding in meant if finding.verdict == WAIVED)

    def _has_expired(self, waiver: Waiver) -> bool:
        return known(waiver.expires) and waiver.expires < self.today

    def _accepts(self, waiver: Waiver, finding: Finding, check: Check) -> bool:
        """Whether the value is the approved one or nearer to the limit, and the limit is no stricter than it was."""
        form = resolve(finding.subject, check.what)[2].form
        is_figure = form.kind not in (None, units.SIZE) and isinstance(check.value, float)
        form = StatedFigure(form.kind) if is_figure and form.kind else form
        given = {}
        for name in ("value", "limit"):
            try:
                if known(text := getattr(waiver, name)):
                    given[name] = form.parse(text, Notation("", "."))
            except BadValue as error:
                if not finding.check.also and not finding.aspect:
                    message = problems.IN_FIELD(field=name, problem=error.message)
                    self.problems[id(waiver)] = Remark(message, waiver.source.place(name))
                return False
        side, limit = check.side, check.limit
        slack = {name: getattr(figure, "rounding", 0.0) for name, figure in given.items()}
        if side and "limit" in given and not reaches(side * limit + slack["limit"], side * given["limit"]):
            return False
        if "value" not in given:
            return True
        if not side:
            gap = abs(check.value - given["value"]) if is_figure else check.value != given["value"]
            return bool(gap <= slack["value"])
        worst = side * given["value"] + slack["value"]
        return reaches(worst, side * check.value) and reaches(worst, side * limit)

    def status(self, waiver: Waiver) -> str:
        if self._has_expired(waiver):
            return EXPIRED
        if id(waiver) in self._ambiguous:
            return AMBIGUOUS
        return APPLIED if id(waiver) in self._used else EXCEEDED if id(waiver) in self._exceeded else UNUSED

    def stale(self, skipped_rules: Collection[str]) -> Iterator[Remark]:
        """Rows that do nothing, save those of rules that were left out of this run."""
        for waiver in self.project.waivers:
            status, place = self.status(waiver), waiver.source.place("rule")
            if status == EXPIRED:
                yield Remark(problems.WAIVER_EXPIRED(rule=waiver.rule, date=waiver.expires), place)
            elif status == AMBIGUOUS:
                yield Remark(
                    problems.WAIVER_AMBIGUOUS(rule=waiver.rule, ids="', '".join(self._ambiguous[id(waiver)])), place
                )
            elif status == EXCEEDED:
                subject = self._exceeded[id(waiver)]
                yield Remark(problems.WAIVER_EXCEEDED(rule=waiver.rule, value=waiver.value, subject=subject), place)
            elif status == UNUSED and waiver.rule not in skipped_rules:
                yield Remark(problems.WAIVER_UNUSED(rule=waiver.rule, subjects=Listed(waiver.subject)), place)
        for row in (*self.project.signoffs, *self.project.declarations):
            if id(row) not in self._used and row.rule not in skipped_rules:
                yield Remark(problems.APPROVAL_UNUSED(table=row.table, rule=row.rule), row.source.place("rule"))
