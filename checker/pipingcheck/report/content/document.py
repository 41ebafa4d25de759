"""Reviews as one document of plain values. It is the JSON report, and the source of every other format."""

import hashlib
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from functools import lru_cache
from pathlib import Path, PurePath
from typing import Any

from pipingcheck import __version__
from pipingcheck.engine.finding import FAIL, INCOMPLETE, MANUAL, MISSING, PASS, VERDICTS, Finding
from pipingcheck.engine.judge import Outcome
from pipingcheck.engine.limits import show_limit
from pipingcheck.engine.review import Progress, Review
from pipingcheck.engine.rule import RANKS, Rule
from pipingcheck.language.labels import Speaker
from pipingcheck.model.places import Place, Remark
from pipingcheck.model.project import FORMAT, Project
from pipingcheck.model.record import Record, key_of
from pipingcheck.model.sizes import Size
from pipingcheck.model.unknown import Unknown, known
from pipingcheck.read.tables.title_block import without_revision
from pipingcheck.read.words.header_patterns import SOURCE_COLUMNS
from pipingcheck.register.comments import Comment
from pipingcheck.register.docket import Docket, docket_of
from pipingcheck.report.content.calculations import Spread, calculation, spread
from pipingcheck.report.content.comments.entries import comment_entry, own_entry
from pipingcheck.report.content.entries import Entry, FindingEntries, gap_entry
from pipingcheck.report.content.locations import Locator, relative
from pipingcheck.report.content.own_units import units_of
from pipingcheck.report.content.requests import requests_of
from pipingcheck.report.content.sentences import field_spec

Document = dict[str, Any]
BRIEF_COMMENTS = 10
_LISTS = (
    "comments", "findings", "missing", "problems", "questions", "stale", "notices", "waivers", "signoffs", "changes",
    "documents", "understood", "own_comments", "requests", "for_reviewer", "answers",
)  # fmt: skip
_NOT_DATA = frozenset(
    {"id", "extra", "is_implied", "from_number", "number_parts", "recognised_from", "tag", "segment", "dangling",
     "mismatches", "diagram",
     "has_no_design_flow", "previous", "decisions", "register_file", "disagreements"}
)  # fmt: skip


def build(
    reviews: Sequence[Review],
    language: str = "en",
    *,
    everything: bool = False,
    errors: Sequence[Remark] = (),
    root: Path | None = None,
    progress: Progress | None = None,
    calculations: int | None = None,
    is_brief: bool = False,
    lists_findings: bool = False,
    spread: Spread = spread,
) -> Document:
    """`errors` are of projects that could not be read. Files are named from `root`, or else from their
    project's folder. With `calculations`, only that many findings of each rule carry their inputs and steps.
    `is_brief` leaves out all that a terminal does not show: its one-screen summary, unless it `lists_findings`.
    `spread` gives each finding its own copy of a calculation that several share.
    """
    say = Speaker(language)
    verdicts = {review.verdict for review in reviews} | ({INCOMPLETE} if errors or not reviews else set())
    document: Document = {
        "format": FORMAT,
        "verdict": next(verdict for verdict in (FAIL, INCOMPLETE, PASS) if verdict in verdicts),
        "counts": {verdict: sum(review.counts[verdict] for review in reviews) for verdict in VERDICTS},
        **{key: [] for key in _LISTS},
        "tool": {"name": "pipingcheck", "version": __version__},
        "language": language,
        "projects": [],
    }
    document["problems"] += [_remark(error, say, Locator()) for error in errors]
    is_several = len(reviews) + len(errors) > 1
    for review in reviews:
        folder = review.project.folder
        locate = Locator.from_root(folder, root or (Path() if is_several else folder))
        about = _about(review, say, locate, is_brief)
        document["projects"].append(about)
        chosen = review.all_findings() if everything else review.findings
        if is_brief and not lists_findings:
            chosen = [finding for finding in chosen if finding.verdict == MANUAL]
        review.resizer.search(finding.subject for finding in chosen)
        numbers = [entry["number"] for entry in (*document["comments"], *document["own_comments"])]
        docket = docket_of(review, max(numbers, default=0) + 1)
        with units_of(review.project).at():
            lists = _lists(review, say, locate)
            lists["findings"] = _findings(review, chosen, say, locate, calculations, spread, progress)
            lists["requests"] = requests_of(review, lists["missing"], say)
        lists |= register_lists(docket, say, locate, is_brief)
        commented = {finding: comment.number for comment in docket.comments for finding in comment.findings}
        for finding, entry in zip(chosen, lists["findings"], strict=True):
            if finding in commented:
                entry["comment"] = commented[finding]
        for key, entries in lists.items():
            document[key] += [entry | {"project": about["file"]} for entry in entries] if is_several else entries
    if is_several:
        document["findings"].sort(key=lambda finding: VERDICTS.index(finding["verdict"]))
        document["comments"].sort(key=lambda entry: (RANKS.index(entry["rank"]), VERDICTS.index(entry["verdict"])))
    return document


def register_lists(
    docket: Docket, say: Speaker, locate: Locator, is_brief: bool, kept: Mapping[Comment, Entry] | None = None
) -> dict[str, list[Entry]]:
    """All that a decision can change. `kept` are the entries that it did not."""
    review, comments = docket.review, docket.comments
    shown = [comment for comment in comments if comment.standing.kind not in ("dismiss", "close")]
    worded = set(shown[:BRIEF_COMMENTS] if is_brief else comments).difference(kept or ())
    review.resizer.search(finding.subject for comment in worded for finding in comment.findings)
    lapses = (Remark(text, Place(review.project.file)) for text in docket.lapses())
    return {
        "comments": [(kept or {}).get(c) or comment_entry(c, review, say, locate, c in worded) for c in comments],
        "own_comments": [own_entry(comment, say) for comment in docket.own],
        "stale": [
            *(_remark(remark, say, locate) for remark in review.stale_approvals),
            *(_remark(lapse, say, locate) | {"for_reviewer": True} for lapse in lapses),
        ],
        "for_reviewer": [{"message": say.render(text)} for text in docket.notes()],
        "answers": [
            {"asked": answer.asked, "keys": list(answer.keys), "replies": [reply.text for reply in answer.replies]}
            for answer in docket.register.answers
        ],
    }


def _remark(remark: Remark, say: Speaker, locate: Locator) -> Entry:
    return {"message": say.render(remark.message), "location": locate(remark.place)}


def _findings(
    review: Review,
    findings: list[Finding],
    say: Speaker,
    locate: Locator,
    most: int | None,
    spread: Spread,
    progress: Progress | None,
) -> list[Entry]:
    """The first `most` of each rule have their calculation."""
    traced: dict[Finding, Entry | None] = {}
    told = Counter[Rule]()
    for finding in findings if most != 0 else ():
        if most:
            told[finding.rule] += 1
        if finding.verdict != MISSING and (most is None or told[finding.rule] <= most):
            traced[finding] = None
    for trail, alike in review.shared_trails(traced):
        shared = calculation(trail, [finding.subject for finding in alike], say, locate)
        traced.update(zip(alike, spread(shared, len(alike)), strict=True))
    entries, writer = [], FindingEntries(say, locate)
    for done, finding in enumerate(findings):
        own = traced.pop(finding, {})
        entries.append(writer.entry(finding, writer.calculation(finding) if own is None else own))
        if progress and not done % 500:
            progress(done, len(findings))
    return entries


def _lists(review: Review, say: Speaker, locate: Locator) -> dict[str, list[Entry]]:
    project = review.project
    in_order = sorted(review.problems, key=lambda p: (p.place.file, p.place.sheet or "", p.place.line or 0))
    return {
        "missing": [gap_entry(gap, review, say) for gap in review.missing],
        "problems": [_remark(problem, say, locate) for problem in in_order],
        "questions": [
            {"message": say.render(asked.message), "guess": asked.guess, "location": locate(asked.place)}
            for asked in review.questions
        ],
        "documents": [
            {"file": locate(Place(found.file))["file"]}
            | {key: getattr(found, key) for key in ("sheet", "table", "number", "revision", "rows")}
            | ({"reason": say.render(found.reason)} if found.reason else {})
            for found in project.documents
        ],
        "notices": [_remark(notice, say, locate) for notice in review.notices],
        "waivers": [_values(waiver) | {"status": review.approvals.status(waiver)} for waiver in project.waivers],
        "signoffs": [_values(signoff) for signoff in project.signoffs],
        "changes": [_change(change, say) for change in review.book.changes],
        "understood": [_reading(reading, project, say, locate) for reading in project.readings],
    }


def _change(change: Any, say: Speaker) -> Entry:
    before, after = (
        None if limit is None else say.render(show_limit(limit)) for limit in (change.before, change.after)
    )
    entry = vars(change) | {"before": before, "after": after}
    message = f"{say(f'change_{change.action}', **entry)} [{say(change.effect)}]"
    return {**entry, "message": f"{message}: {change.reason}" if change.reason else message}


def _reading(reading: Any, project: Project, say: Speaker, locate: Locator) -> Entry:
    def column(item: Any) -> Entry:
        field = item.field and key_of(item.field)
        source = SOURCE_COLUMNS.get(reading.table, {}).get(item.field)
        label = field and say.render(
            source.label(field) if source else field_spec(f"{reading.table}.{field}", project.extra_fields)[0]
        )
        return {"column": item.letter, "header": item.header, "field": field, "label": label, "unit": item.unit or None}

    return {
        "table": reading.table,
        "location": locate(
            Place(reading.file, reading.header_row, reading.columns[0].letter, reading.sheet, reading.spot)
        ),
        "rows": reading.rows,
        "columns": [column(item) for item in reading.columns],
        "skipped": [_remark(row, say, locate) for row in reading.skipped],
    }


def _about(review: Review, say: Speaker, locate: Locator, is_brief: bool) -> Entry:
    project, settings = review.project, _values(review.project.settings)
    tables = {
        table: {row.id: {} if is_brief and table == "lines" else _values(row) for row in project.tables.get(table, ())}
        for table in review.design.subjects
    }
    return {
        "name": settings.get("name", project.folder.resolve().name if project.file == "." else project.file),
        "revision": settings.get("revision"),
        "stage": settings.get("stage"),
        "file": locate(Place(project.file))["file"],
        "identity": _identity(project),
        "verdict": review.verdict,
        "criteria": review.book.criteria,
        "packs": review.book.packs,
        "addenda": review.book.addenda,
        "select": review.select,
        "ignore": review.ignore,
        "files": {
            name: hashlib.sha256(project.contents[name]).hexdigest()
            for name in project.files
            if name in project.contents
        },
        "not_covered": review.uncovered,
        "rules": {outcome.rule.id: _tally(outcome) for outcome in review.outcomes},
        "data": {table: rows for table, rows in tables.items() if rows}
        | {"project": {"project": settings}, "site": {"site": _values(project.site)}},
        "inherited": [] if is_brief else _inherited(review),
    }


def _tally(outcome: Outcome) -> dict[str, int]:
    counts = {verdict: outcome.counts[verdict] for verdict in VERDICTS} | {"deferred": outcome.deferred}
    return {name: count for name, count in counts.items() if count}


def _identity(project: Project) -> str:
    """Where a project lies in its repository, else its folder and file, less what changes with each revision."""
    folder = project.folder.resolve()
    root = next((parent for parent in (folder, *folder.parents) if (parent / ".git").exists()), folder.parent)
    return without_revisions(Path(relative(folder / project.file, root)))


def without_revisions(path: PurePath) -> str:
    stems = (re.sub(r"\.[A-Za-z]\w{1,3}$", "", part) for part in path.parts)
    return "/".join(filter(None, map(without_revision, stems)))


def _inherited(review: Review) -> list[Entry]:
    """The lines that inherit alike, with where each such field comes from."""
    groups: dict[int, Entry] = {}
    for line in review.design.subjects["lines"]:
        if id(line.inheritance) not in groups:
            fields = {key_of(name): origin.kind for name, origin in line.inheritance.origins.items()}
            groups[id(line.inheritance)] = {"fields": fields, "lines": []}
        groups[id(line.inheritance)]["lines"].append(line.id)
    return [group for group in groups.values() if group["fields"]]


def _values(record: Record) -> Entry:
    """What a record gives, in SI, for `diff`."""
    values = vars(record).copy()
    left_out, to_convert = _not_plain(tuple(values), *map(type, values.values()))
    for name in left_out:
        del values[name]
    for name in to_convert:
        if type(value := values[name]) is Size:
            values[name] = value.render("en")
        elif name == "stated":
            for inner, figure in vars(values.pop(name)).items():
                if known(figure):
                    values[f"stated.{inner}"] = float(figure)
        elif name == "ranges":
            for row in map(_values, values.pop(name)):
                ends = f"{row.pop('min_size', '')}..{row.pop('max_size', '')}"
                values |= {f"{key} [{ends}]": item for key, item in row.items()}
        elif not isinstance(value, float | bool | tuple):
            values[name] = str(value)
    if "piping_class" in values:
        values["class"] = values.pop("piping_class")
    return values


@lru_cache(maxsize=1024)
def _not_plain(names: tuple[str, ...], *kinds: type) -> tuple[list[str], list[str]]:
    """The fields that are left out, and those to convert. Most rows of a table have the same."""
    fields = dict(zip(names, kinds, strict=True))
    left_out = [name for name, kind in fields.items() if name in _NOT_DATA or kind is Unknown]
    return left_out, [name for name, kind in fields.items() if name not in left_out and kind not in (float, str)]
