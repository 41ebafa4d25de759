"""The result of judging a project."""

import datetime
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from fnmatch import fnmatchcase
from functools import cached_property, partial
from itertools import chain
from typing import Any

from pipingcheck.analysis.subject import Subject
from pipingcheck.engine.approvals import Approvals
from pipingcheck.engine.assumptions import sure_breaches, unearned
from pipingcheck.engine.checks import undecided
from pipingcheck.engine.disputed import disputed
from pipingcheck.engine.finding import FAIL, INCOMPLETE, MANUAL, MISSING, PASS, VERDICTS, WAIVED, WARN, Finding
from pipingcheck.engine.gaps import Gap, find_gaps, where_blank
from pipingcheck.engine.judge import Judge, Outcome
from pipingcheck.engine.limits import CHANGED, LOOSENED
from pipingcheck.engine.packs import Rulebook
from pipingcheck.engine.pending_links import doubted
from pipingcheck.engine.resizing import Resizer
from pipingcheck.engine.rule import Rule
from pipingcheck.engine.running import applicability
from pipingcheck.engine.second_reading import weigh
from pipingcheck.engine.trail import Trail
from pipingcheck.language import Listed, problems
from pipingcheck.language.spelling import did_you_mean
from pipingcheck.model.fluid import SLURRIES
from pipingcheck.model.places import InputError, Place, Remark
from pipingcheck.model.project import Project
from pipingcheck.model.unknown import known

__all__ = ["Gap", "Progress", "Review", "where_blank"]
Progress = Callable[[int, int], None]


class Review:
    """A project, judged. `findings` holds fail, warn, manual and waived, worst first."""

    def __init__(
        self,
        project: Project,
        book: Rulebook,
        *,
        select: Sequence[str] = (),
        ignore: Sequence[str] = (),
        today: datetime.date | None = None,
        progress: Progress | None = None,
        together: bool = True,
    ) -> None:
        self.project, self.book, self.select, self.ignore = project, book, tuple(select), tuple(ignore)
        self.design = book.design(project)
        self._runs: dict[Any, Any] = {}
        self.events = self.design.simulate(self._runs)
        self.approvals = Approvals(project, today or datetime.date.today())
        self._judge = Judge(self.design, self.approvals, together)
        chosen = (_matching(book, select) if select else set(book.rules)) - _matching(book, ignore)
        has_rows = project.lines or any(document.table for document in project.documents if not project.named_tables)
        rules = [rule for rule in book.rules.values() if rule.id in chosen and has_rows]
        self.outcomes = self._judge_each(rules, progress)
        self._weigh_doubts(rules)
        self.findings = _worst_first([f for outcome in self.outcomes for f in outcome.findings if f.verdict != PASS])
        self.resizer = Resizer(self.findings, list(book.rules.values()), self._judge)
        total = sum((outcome.counts for outcome in self.outcomes), Counter[str]())
        self.counts = {verdict: total[verdict] for verdict in VERDICTS}
        self.problems = [*project.problems, *self.design.problems, *self.approvals.problems.values(), *self._errors()]
        if not self.problems and not (self.findings or self.counts[PASS] or self.counts[MISSING]):
            self.problems.append(Remark(problems.NOTHING_JUDGED, Place(project.file)))
        self.stale_approvals = list(self.approvals.stale({*book.rules, *book.originals} - chosen)) if rules else []
        self._mark_loosened()
        # The gaps that something unread may fill. The reviewer is asked for these.
        self.leads = {
            gap.field: lead
            for gap in (self.missing if project.leads else ())
            if (lead := project.leads.get(gap.field) or project.leads.get(gap.field.partition(".")[0]))
        }
        self.questions += dict.fromkeys(self.leads.values())

    def _judge_each(self, rules: list[Rule], progress: Progress | None) -> list[Outcome]:
        """A rule that ends before anything is assumed needs no second judging, so those that seldom do go first."""
        outcomes: dict[str, Outcome] = {}
        for done, rule in enumerate(sorted(rules, key=_is_likely_to_assume), 1):
            outcomes[rule.id] = outcome = self._judge.outcome(rule)
            outcome.may_lean = bool(self.design.leaning or self.events)
            if progress:
                progress(done, len(rules))
        return [outcomes[rule.id] for rule in rules]

    def _judged_again(self, other: Project, rules: list[Rule], is_cautious: bool = False) -> list[Outcome]:
        design = self.book.design(other, is_cautious)
        if any("supports" in rule.tables for rule in rules):
            design.place_supports()
        design.simulate(self._runs)
        return list(map(Judge(design, Approvals(other, self.approvals.today)).outcome, rules))

    def _weigh_doubts(self, rules: list[Rule]) -> None:
        withheld, sure = self._judge.withheld, self._judge.sure
        weighed = weigh(self.project, self.outcomes, lambda other: self._judged_again(other, rules))
        self.questions = weighed.questions
        self.notices = [*self.book.notices, *self.design.notices, *self.project.notices, *weighed.notes]
        by_id = {(s.table, s.id): s for rows in self.design.subjects.values() for s in rows} if weighed.withheld else {}
        for (rule_id, table, id), doubt in weighed.withheld.items():
            if (table, id) in by_id:
                withheld.setdefault(rule_id, {})[by_id[table, id]] = undecided(doubt)
        simulated, at_worst = self.events.assumed if self.events else {}, partial(self._judged_again, is_cautious=True)
        for rule, subject, instead in unearned(self.design, self.outcomes, simulated, at_worst, self.approvals):
            withheld.setdefault(rule.id, {})[subject] = instead
        for trial in (disputed, doubted):
            for rule, subject, instead in trial(self.design, self.outcomes, self._judged_again):
                withheld.setdefault(rule.id, {})[subject] = instead
        for subject, finding in sure_breaches(self.design, self.outcomes, self._unapproved):
            sure.setdefault(finding.rule.id, {}).setdefault(subject, []).append(finding)
        self.outcomes = [self._judge.outcome(o.rule) if o.rule.id in (*withheld, *sure) else o for o in self.outcomes]

    def _unapproved(self, other: Project, rules: list[Rule]) -> list[Outcome]:
        """With no waiver, as those are applied to what is taken from here."""
        return self._judged_again(replace(other, tables=other.tables | {"waivers": []}), rules)

    @property
    def verdict(self) -> str:
        if self.counts[FAIL]:
            return FAIL
        return INCOMPLETE if self.problems or self.questions or self.counts[MANUAL] or self.missing else PASS

    def all_findings(self) -> list[Finding]:
        """With the passes and the missing ones too."""
        quiet = (self._judge.quiet_findings(outcome) for outcome in self.outcomes)
        return _worst_first([f for o, rest in zip(self.outcomes, quiet, strict=True) for f in (*o.findings, *rest)])

    def findings_on(self, rule: str, subject: Subject) -> list[Finding] | None:
        """One rule's findings on one subject; None if the rule was not run, or cannot tell before a later stage."""
        outcome = next((outcome for outcome in self.outcomes if outcome.rule.id == rule), None)
        if outcome is None or outcome.errors or subject.table not in outcome.rule.tables:
            return None
        applies = applicability(outcome.rule, subject)
        return [] if applies is False else self._judge.decided_findings(outcome.rule, subject, applies)

    def shared_trails(self, findings: Iterable[Finding]) -> Iterator[tuple[Trail, list[Finding]]]:
        """Trails that each serve several of these findings, with `Each` where their lines differ."""
        return self._judge.shared_trails(findings)

    def sample_of_passes(self, each: int = 40) -> Iterator[Finding]:
        """Up to `each` passes of every rule, spread over its subjects."""
        for outcome in self.outcomes:
            sample = replace(outcome, quiet=outcome.quiet[:: len(outcome.quiet) // each + 1])
            yield from (finding for finding in self._judge.quiet_findings(sample) if finding.verdict == PASS)

    @cached_property
    def missing(self) -> list[Gap]:
        """By field, with the largest gain first."""
        return find_gaps(self.outcomes, self._judge.position)

    @cached_property
    def uncovered(self) -> list[str]:
        """Tables that have no rows, although some rule would judge them in a design with these fluids."""
        services = {line.service for line in self.design.subjects["lines"] if known(line.service)}
        rules = [outcome.rule for outcome in self.outcomes]
        relevant = {t for rule in rules if rule.services is None or services & set(rule.services) for t in rule.tables}
        relevant -= {
            "fluids",
            "classes",
            "cyclones",
            "junctions",
            "mentions",
            *([] if services & set(SLURRIES) else ["boxes"]),
        }
        return [table for table, subjects in self.design.subjects.items() if table in relevant and not subjects]

    def _errors(self) -> Iterator[Remark]:
        for outcome in self.outcomes:
            if outcome.errors:
                first, error = outcome.errors[0]
                subjects = Listed((subject.id for subject, _ in outcome.errors), most=3)
                message = problems.RULE_RAISED(
                    rule=outcome.rule.id, pack=outcome.rule.pack, subjects=subjects, cause=repr(error)
                )
                yield Remark(message, first.record.source.place())

    def _mark_loosened(self) -> None:
        """Whatever a limit is called, it was loosened if something now escapes the rule."""
        for outcome in self.outcomes:
            changes = [change for change in self.book.changes if change.rule == outcome.rule.id]
            original = self.book.originals.get(outcome.rule.id)
            if original and all(change.effect != LOOSENED for change in changes):
                before = Judge(self.design, Approvals(self.project, self.approvals.today)).outcome(original)
                if _breaches(before) - _breaches(outcome):
                    for change in changes:
                        change.effect = LOOSENED if change.effect == CHANGED else change.effect


def _is_likely_to_assume(rule: Rule) -> tuple[bool, bool]:
    """Spans and cross-checks seldom do, and have the most subjects."""
    return rule.tables != ("supports",), rule.rank != "paperwork"


def _breaches(outcome: Outcome) -> set[Subject]:
    return {finding.subject for finding in outcome.findings if finding.verdict in (FAIL, WARN, WAIVED)}


def _worst_first(findings: list[Finding]) -> list[Finding]:
    by_verdict: dict[str, list[Finding]] = {verdict: [] for verdict in VERDICTS}
    for finding in findings:
        by_verdict[finding.verdict].append(finding)
    return list(chain.from_iterable(by_verdict.values()))


def _matching(book: Rulebook, patterns: Sequence[str]) -> set[str]:
    """Ids, topics such as `size`, and patterns such as `pump.npsh*`."""
    found: set[str] = set()
    everything: dict[str, Rule] = book.originals | book.rules
    for pattern in patterns:
        matched = {id for id in everything if fnmatchcase(id, pattern) or id.startswith(pattern.rstrip(".") + ".")}
        if not matched:
            raise InputError(
                problems.NO_SUCH_RULE(id=pattern, hint=did_you_mean(pattern, everything)), Place("--select, --ignore")
            )
        found |= matched
    return found
