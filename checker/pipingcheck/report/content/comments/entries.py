"""Comments as plain values."""

from pipingcheck.engine.finding import VERDICTS, Finding
from pipingcheck.engine.rule import RANKS
from pipingcheck.engine.terms import resolve
from pipingcheck.language import Listed, comments
from pipingcheck.language.labels import Speaker
from pipingcheck.model import units
from pipingcheck.model.comments import Member
from pipingcheck.model.forms import as_text
from pipingcheck.report.content.comments.register import Comment, given_fields
from pipingcheck.report.content.comments.wording import in_words
from pipingcheck.report.content.locations import Entry, Locator


def comment_entry(comment: Comment, say: Speaker, locate: Locator, is_worded: bool = True) -> Entry:
    """With no finding left, a comment says what it said before. The reviewer's own wording stands."""
    entry = _entry(comment, say, locate, is_worded)
    if decision := comment.decision:
        said = {key: getattr(decision, key) for key in (*_DECIDED, "message", "action")}
        entry |= {key: text for key, text in said.items() if text}
    return entry


def _entry(comment: Comment, say: Speaker, locate: Locator, is_worded: bool) -> Entry:
    found, earlier = comment.findings, comment.earlier
    before = earlier.entry if earlier else {}
    entry: Entry = {"number": comment.number} | {key: value for key, value in before.items() if key not in _DECIDED}
    if consequence := comment.consequence:
        rules = {finding.rule: None for finding in found}
        message, action = in_words(found, say.language) if is_worded else ("", "")
        entry |= {
            "verdict": VERDICTS[consequence.verdict],
            "rank": RANKS[consequence.rank],
            "status": comment.status,
            "message": message,
            "action": action,
            "rules": [rule.id for rule in rules],
            "clauses": list({clause: None for rule in rules for clause in rule.clauses}),
            "subjects": list({finding.subject.written_tag: None for finding in found}),
            "location": locate(comment.place),
        }
    if earlier is None:
        return entry | {"reply": None}
    entry["message"] = entry["message"].removesuffix(f" {entry.pop('why_open', None)}")
    edits = {key: as_text(earlier.edits[column]) for column, key in _EDITABLE.items() if column in earlier.edits}
    entry |= {"status": comment.status, "reply": None, **edits}
    if comment.unverified:
        entry["why_open"] = " ".join(
            say.render(comments.STILL_OPEN[reason](subjects=Listed(dict.fromkeys(m.subject for m in members), most=5)))
            for reason, members in comment.unverified.items()
        )
        entry["message"] += "" if "message" in edits else f" {entry['why_open']}"
    return entry


_DECIDED = ("decision", "reason")
_EDITABLE = {"finding": "message", "action": "action", "reply": "reply"}


def members_of(comment: Comment) -> list[Member]:
    """What the next revision must follow: this one's findings, and the earlier ones that it has not replaced."""
    now = [_member(finding) for finding in comment.findings]
    if comment.earlier is None:
        return now
    if not now:
        return comment.earlier.members
    return [*now, *(member for members in comment.unverified.values() for member in members)]


def _member(finding: Finding) -> Member:
    subject, values = finding.subject, []
    for part in (finding.check, *finding.check.also):
        kind = resolve(subject, part.what)[2].form.kind
        if kind and part.side and kind is not units.SIZE:
            figures = part.value, part.limit
            value, limit = (f"{kind.display(figure):.6f} {kind.shown}".strip() for figure in figures)
            values.append((value, limit))
    cell, fields = resolve(subject, finding.check.what)[1], tuple(given_fields(subject))
    approved = tuple(values) if len(values) > len(finding.check.also) else ()
    return Member(finding.rule.id, subject.table, subject.id, finding.aspect, cell, fields, approved)
