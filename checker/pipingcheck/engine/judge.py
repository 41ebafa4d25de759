"""Running one rule over a design."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import partial
from itertools import chain
from typing import Any

from pipingcheck.analysis.design import Design
from pipingcheck.analysis.line import Line, batch_together
from pipingcheck.analysis.subject import Subject
from pipingcheck.engine import rule as kinds
from pipingcheck.engine.approvals import Approvals, is_open, is_rejection, sign
from pipingcheck.engine.checks import BROKEN, FOR_A_PERSON, MET, OPEN, SHALL, SKIPPED, Check, for_a_person, undecided
from pipingcheck.engine.finding import FAIL, MANUAL, MISSING, PASS, WARN, Finding
from pipingcheck.engine.rule import Rule
from pipingcheck.engine.running import applicability, holds, run
from pipingcheck.engine.terms import resolve
from pipingcheck.engine.together.apart import opened
from pipingcheck.engine.together.cohorts import Cohort
from pipingcheck.engine.trail import Trail, trail_of
from pipingcheck.engine.usual_walls import with_usual_walls
from pipingcheck.language import notes
from pipingcheck.model.project import STAGES
from pipingcheck.model.unknown import Unknown, first_pending, known

# Cohorts that a rule applies to, each with True, or may apply to, each with what is blank.
Candidates = list[tuple[Cohort, Any]]
Checks = list[tuple[Check, Subject | None]]  # each with the variant that was judged, if not the subject itself


@dataclass
class Outcome:
    """One rule over one design. Passes and missing data are many, so only their subjects are kept."""

    rule: Rule
    findings: list[Finding] = field(default_factory=list)
    quiet: list[Subject] = field(default_factory=list)
    waiting: dict[tuple[str, ...], list[Subject]] = field(default_factory=dict)
    counts: Counter[str] = field(default_factory=Counter)
    on_hold: list[Subject] = field(default_factory=list)  # those that wait on a pending value
    may_lean: bool = True  # on something that was assumed
    deferred: int = 0  # data that a later stage owes
    errors: list[tuple[Subject, BaseException]] = field(default_factory=list)


class Judge:
    def __init__(self, design: Design, approvals: Approvals, together: bool = True, only: str = "") -> None:
        """With `only`, that table's subjects alone are judged."""
        self.design, self.approvals, self.together, self._only = design, approvals, together, only
        # By rule: subjects whose pass rests on a doubtful reading or an assumption, each with what it is instead.
        self.withheld: dict[str, dict[Subject, Check]] = {}
        # By rule: the breaches of each subject that hold whatever its pending values are.
        self.sure: dict[str, dict[Subject, list[Finding]]] = {}
        self._candidates: dict[tuple[Any, ...], Candidates] = {}
        subjects = chain.from_iterable(design.subjects.values())
        self.position = {subject: position for position, subject in enumerate(subjects)}.__getitem__

    def outcome(self, rule: Rule) -> Outcome:
        outcome = Outcome(rule)
        owed = self._owed(rule)
        for table in rule.tables:
            if not self.design.subjects[table] or self._only not in ("", table):
                continue
            try:
                candidates = self.candidates(rule, table)
            except (Exception, SystemExit) as error:
                outcome.errors.append((self.design.settings, error))
                continue
            if rule.check == kinds.MANUAL:
                self._checklist(outcome, self._unsettled(outcome, candidates), owed)
            elif candidates:
                self._judge_all(outcome, candidates, owed)
        if rule.id in self.withheld and rule.check != kinds.MANUAL:
            self._break_silence(outcome, owed)
        outcome.findings = self._in_order(outcome.findings)
        for finding in self.approvals.apply_to_segments(outcome.findings) if self.approvals.bear_on(rule) else ():
            outcome.counts[_verdict(rule, finding.check)] -= 1
            outcome.counts[finding.verdict] += 1
        return outcome

    def _break_silence(self, outcome: Outcome, owed: Any) -> None:
        """A doubt holds for a subject of which the rule had nothing to say, too."""
        judged = {*outcome.quiet, *(finding.subject for finding in outcome.findings)}
        for subject, check in self.withheld[outcome.rule.id].items():
            if subject not in judged and check.unknown is not None:
                self._wait(outcome, check.unknown.fields, [subject], owed)

    def _owed(self, rule: Rule) -> Any:
        return rule.stage == STAGES[0] or self.design.settings.has_reached(rule.stage)

    def _everything(self, table: str) -> Cohort:
        if (table, None) not in self._candidates:
            self._candidates[table, None] = [(Cohort.of(self.design.subjects[table], self.together), True)]
        ((everything, _),) = self._candidates[table, None]
        return everything

    def candidates(self, rule: Rule, table: str) -> Candidates:
        """`applicability` for a whole table. Rules that share their first conditions share the work."""
        everything = self._everything(table)
        key: tuple[Any, ...] = (table, rule.services)
        if key not in self._candidates:
            self._candidates[key] = [
                (part, True if known(service) else service)
                for service, part in everything.by_result(lambda subject: subject.service)
                if not known(service) or service in (rule.services or ())
            ]
        for position, written in enumerate(rule.when):
            if not (earlier := self._candidates[key]):
                break
            condition = rule.conditions[position]
            key = (*key, written if condition is written else condition)
            if key not in self._candidates:
                self._candidates[key] = [
                    (part, result if applies is True else applies)
                    for cohort, applies in earlier
                    for result, part in cohort.by_result(partial(holds, condition), rule.together)
                    if result is not False
                ]
        return self._candidates[key]

    def _judge_all(self, outcome: Outcome, candidates: Candidates, owed: Any) -> None:
        """Passes and blanks are only counted. Subjects whose checks are alike share them."""
        rule = outcome.rule
        body = self._body(rule)
        alone: list[tuple[Any, Any]] = []
        found: list[Finding] = []
        signed = (member for cohort, _ in candidates if self.approvals.bear_on(rule) for member in cohort.members)
        rejected = {subject for subject in signed if self.approvals.rejection_of(rule, subject)}
        apart = {*self.withheld.get(rule.id, ()), *self.sure.get(rule.id, ()), *rejected}
        for cohort, applies in candidates:
            if apart or not self.together:
                alone += ((subject, applies) for subject in cohort.members if subject in apart or not self.together)
                if not self.together or not (rest := [subject for subject in cohort.members if subject not in apart]):
                    continue
                cohort = cohort.among(rest)
            for brief, subjects in cohort.by_own_result(partial(_in_brief, rule, body, applies), rule.together):
                if type(brief) is int:
                    outcome.quiet += subjects if brief else ()
                    outcome.counts[PASS] += brief * len(subjects)
                elif type(brief) is Unknown:
                    outcome.on_hold += subjects if brief.is_pending else ()
                    self._wait(outcome, brief.fields, subjects, owed)
                elif brief is None:
                    alone += ((subject, applies) for subject in subjects)
                else:
                    outcome.on_hold += subjects if _pending_in(brief) is not None else ()
                    with _Blaming(outcome, subjects):
                        found += self._findings(rule, subjects, applies, brief)
        batch_together(subject for subject, _ in alone if type(subject) is Line)
        for subject, applies in sorted(alone, key=lambda pair: self.position(pair[0])):
            with _Blaming(outcome, [subject]):
                checks = self._checks(rule, applies, subject)
                outcome.on_hold += [subject] * (_pending_in(checks) is not None)
                waits_on = checks[0][0].unknown if len(checks) == 1 and checks[0][0].state is OPEN else None
                if waits_on is not None and subject not in rejected:
                    self._wait(outcome, waits_on.fields, [subject], owed)
                else:
                    found += self._findings(rule, [subject], applies, checks)
        for finding in self._in_order(found) if self.approvals.bear_on(rule) else ():
            with _Blaming(outcome, [finding.subject]):
                self.approvals.apply(finding)
        self._record(outcome, found, owed)

    def _wait(self, outcome: Outcome, fields: tuple[str, ...], subjects: list[Subject], owed: Any) -> None:
        if owed is False:
            outcome.deferred += len(subjects)
            return
        outcome.waiting.setdefault(fields if owed is True else owed.fields, []).extend(subjects)
        outcome.quiet += subjects
        outcome.counts[MISSING] += len(subjects)

    def _record(self, outcome: Outcome, findings: list[Finding], owed: Any) -> None:
        outcome.counts.update(finding.verdict for finding in findings)
        quiet: dict[Subject, None] = {}
        for finding in findings:
            if finding.verdict in (PASS, MISSING) and not finding.signoff:
                quiet[finding.subject] = None
            else:
                outcome.findings.append(finding)
            # A recommendation can be broken while the obligation beside it still waits for data.
            if finding.check.unknown is not None and finding.verdict != FAIL and owed is not False:
                fields = finding.check.unknown.fields if owed is True else owed.fields
                outcome.waiting.setdefault(fields, []).append(finding.subject)
        outcome.quiet += quiet

    def _unsettled(self, outcome: Outcome, candidates: Candidates) -> Candidates:
        """A manual rule's function may settle some subjects from their data. Only the others need a person."""
        rule, left = outcome.rule, []
        for cohort, applies in candidates:
            settled: dict[Subject, Finding] = {}
            for checks, part in (
                cohort.by_result(partial(_settles, rule), rule.together)
                if rule.gives_a_check and applies is True
                else ()
            ):
                withheld = self.withheld.get(rule.id, ())
                for subject in (member for member in part.members if checks and member not in withheld):
                    signoff = self.approvals.signoff_for(rule, subject)
                    with _Blaming(outcome, [subject]):
                        if (check := rule.body(subject)).state is BROKEN or not (signoff and is_rejection(signoff)):
                            settled[subject] = Finding(rule, subject, _verdict(rule, check), check)
            for finding in settled.values():
                self.approvals.apply(finding)
                outcome.findings.append(finding)
                outcome.counts[finding.verdict] += 1
            rest = [subject for subject in cohort.members if subject not in settled] if settled else cohort.members
            left += [(cohort.among(rest), applies)] if rest else []
        return left

    def _checklist(self, outcome: Outcome, candidates: Candidates, owed: Any) -> None:
        """One item for all the subjects of a manual rule, and one for each sign-off."""
        applying = [subject for cohort, applies in candidates if applies is True for subject in cohort.members]
        applying.sort(key=self.position)
        doubtful = [(subject, doubt) for cohort, doubt in candidates if doubt is not True for subject in cohort.members]
        if owed is not True:
            self._wait(outcome, (), [self.design.settings] * bool(applying or doubtful), owed)
            return
        for signoff, covered in self.approvals.split_by_signoff(outcome.rule, applying):
            finding = Finding(outcome.rule, self.design.settings, MANUAL, for_a_person(), covers=covered)
            if signoff:
                sign(finding, signoff)
            if finding.verdict in (FAIL, WARN):
                self.approvals.waive(finding)
            outcome.findings.append(finding)
            outcome.counts[finding.verdict] += 1
        for subject, doubt in doubtful:
            if not (signoff := self.approvals.signoff_for(outcome.rule, subject)) or is_open(signoff):
                self._wait(outcome, doubt.fields, [subject], True)

    def quiet_findings(self, outcome: Outcome) -> list[Finding]:
        """The passes and missing findings that were only counted."""
        rule, owed = outcome.rule, self._owed(outcome.rule)
        if rule.check == kinds.MANUAL:
            return [
                Finding(rule, subject, MISSING, undecided(applicability(rule, subject) if owed is True else owed))
                for subject in sorted(outcome.quiet, key=self.position)
            ]
        quiet, together = set(outcome.quiet), rule.together and rule.id not in (*self.withheld, *self.sure)
        found: list[Finding] = []
        for table in {subject.table for subject in quiet}:
            for cohort, applies in self.candidates(rule, table):
                part = cohort.among(list(filter(quiet.__contains__, cohort.members)))
                for checks, subjects in part.by_own_result(partial(self._checks, rule, applies), together):
                    found += self._findings(rule, subjects, applies, checks)
        unsaid = quiet.difference(finding.subject for finding in found) if rule.id in self.withheld else ()
        found += (
            Finding(rule, own, MISSING, check)
            for own in unsaid
            if (check := self.withheld[rule.id].get(own)) is not None
        )
        found = [finding for finding in found if finding.verdict in (PASS, MISSING)]
        return self._in_order(found)

    def _in_order(self, findings: list[Finding]) -> list[Finding]:
        return sorted(findings, key=lambda finding: self.position(finding.subject))

    def shared_trails(self, findings: Iterable[Finding]) -> Iterator[tuple[Trail, list[Finding]]]:
        """Trails that each serve several of these findings. The others are left to `Finding.trail`."""
        alike = defaultdict[tuple[Rule, str], dict[Subject, Finding]](dict)
        for finding in findings:
            if finding.rule.together and finding.judged is None and type(finding.subject) is Line:
                alike[finding.rule, finding.aspect][finding.subject] = finding
        for (rule, _), by_line in alike.items():
            cohort = self._everything("lines").among(list(by_line))
            for trail, part in cohort.by_result(partial(_trail_if_shared, rule)):
                if trail:
                    yield opened(trail), list(map(by_line.__getitem__, part.members))

    def at_once(self, function: Callable[[Any], Any], lines: list[Any]) -> Iterator[tuple[Any, list[Any]]]:
        """Each result of a function on a stand-in, with its lines. Those that must be taken singly get None."""
        cohort = self._everything("lines").among(lines)
        return cohort.by_own_result(lambda line: None if type(line) is Line else function(line))

    def decided_findings(self, rule: Rule, subject: Any, applies: Any) -> list[Finding] | None:
        """Every finding of a rule on a subject that it may apply to, or None if a blank leaves any part open."""
        checks = self._checks(rule, applies, subject)
        if any(check.state is OPEN or check.unknown is not None for check, _ in checks):
            return None
        findings = self._findings(rule, [subject], applies, checks)
        for finding in findings:
            self.approvals.apply(finding)
        return findings

    def _checks(self, rule: Rule, applies: Any, subject: Any) -> Checks:
        checks = _checks(rule, self._body(rule), applies, subject)
        if (instead := self.withheld.get(rule.id, {}).get(subject)) is not None:
            checks = [(instead if check.state is MET else check, judged) for check, judged in checks]
        sure = self.sure.get(rule.id, {}).get(subject)
        return _with_sure_breaches(rule, checks, sure) if sure else checks

    def _findings(self, rule: Rule, subjects: list[Any], applies: Any, checks: Checks) -> list[Finding]:
        """For subjects that have the very same checks. No approval is applied yet."""
        owed = self._owed(rule)
        found: list[Finding] = []
        for check, judged in checks:
            if check.state is SKIPPED or (check.state is OPEN and owed is False):
                continue
            if check.state is OPEN and owed is not True:
                check = undecided(owed)
            elif check.state is MET and applies is not True:
                check = check.noting(notes.MET_ANYWAY)
            verdict = _verdict(rule, check)
            aspect = resolve(subjects[0], check.what)[1] if len(checks) > 1 or rule.gives_a_list else ""
            found += [Finding(rule, subject, verdict, check, judged, aspect) for subject in subjects]
        return found

    def _body(self, rule: Rule) -> Callable[[Any], Any]:
        return rule.body if rule.check == kinds.COMPUTED else self.approvals.declaration(rule)


@dataclass
class _Blaming:
    """What a plugin's rule raises is kept for the report, and the check goes on."""

    outcome: Outcome
    subjects: list[Subject]

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> bool:
        if is_kept := isinstance(error, Exception | SystemExit):
            self.outcome.errors += ((subject, error) for subject in self.subjects)
        return is_kept


def _settles(rule: Rule, subject: Subject) -> bool:
    try:
        return all(check.state in (MET, BROKEN) for check in run(rule.body, subject))
    except Exception:  # it is met again, and reported, when the subject is judged alone
        return True


def _trail_if_shared(rule: Rule, subject: Subject) -> Trail | None:
    """None for a single line, and for a stand-in that leads to one, which may be among its own."""
    trail = None if type(subject) is Line else trail_of(rule, subject)
    return trail if trail and Line not in trail.kinds else None


def _checks(rule: Rule, body: Callable[[Any], Any], applies: Any, subject: Any) -> Checks:
    if applies is not True and rule.services and not known(subject.service):
        return [(undecided(applies), None)]
    results: Checks = []
    for position, check in enumerate(run(body, subject)):
        judged = subject
        if rule.any_wall and check.state is OPEN and isinstance(subject, Line):
            check, judged = with_usual_walls(body, subject, position, check)
        if applies is not True and check.state not in (MET, SKIPPED):
            check = undecided(applies)
        results.append((check, None if judged is subject else judged))
    return results


def _pending_in(checks: Checks) -> Any:
    return first_pending(*(check.unknown for check, _ in checks))


def _with_sure_breaches(rule: Rule, checks: Checks, sure: list[Finding]) -> Checks:
    """They take the place of what waits on a pending value, which is still asked for."""
    doubt = _pending_in(checks)
    own = {_verdict(rule, check) for check, _ in checks if check.state is BROKEN}
    if doubt is None or FAIL in own or own >= {finding.verdict for finding in sure}:
        return checks
    return [(finding.check & undecided(doubt), finding.judged or finding.subject) for finding in sure]


def _in_brief(rule: Rule, body: Callable[[Any], Any], applies: Any, subject: Any) -> Any:
    """How many checks are met, or what is blank; else the checks themselves, or None if the rule raises."""
    try:
        checks = _checks(rule, body, applies, subject)
    except (Exception, SystemExit):  # it is met again, and reported, when the subject is judged alone
        return None
    met = 0
    for check, _ in checks:
        if check.state is MET:
            met += 1
        elif check.state is not SKIPPED:
            return check.unknown if check.state is OPEN and len(checks) == 1 else checks
    return met


def _verdict(rule: Rule, check: Check) -> str:
    if check.state is BROKEN:
        force = rule.force if rule.force_is_fixed else check.force or rule.force
        return FAIL if force == SHALL else WARN
    return {MET: PASS, OPEN: MISSING, FOR_A_PERSON: MANUAL}[check.state]
