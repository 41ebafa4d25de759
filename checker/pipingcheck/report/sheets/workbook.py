"""The workbook that goes back to the consultant: comments, a data request, and their own list, marked up."""

from collections.abc import Callable, Sequence
from itertools import product
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Font

from pipingcheck.engine.review import Review
from pipingcheck.language.labels import Speaker
from pipingcheck.model.comments import Cells, CommentSheet
from pipingcheck.report.content import outline
from pipingcheck.report.content.document import Document
from pipingcheck.report.content.entries import subject_id
from pipingcheck.report.content.locations import place_of
from pipingcheck.report.content.sentences import verdict_name
from pipingcheck.report.revisions.comparison import GROUPS
from pipingcheck.report.sheets.comment_sheet import add_comments, add_rows
from pipingcheck.report.sheets.marked_list import MarkedLists
from pipingcheck.report.sheets.spreadsheet import put, row_height, saved, sheet_title


def _add_summary(book: Any, document: Document, losses: dict[str, list[str]], say: Speaker) -> Any:
    sheet = book.create_sheet(sheet_title(say("summary"), book))
    rows: list[tuple[Any, Any]] = [
        (say("title"), f"{outline.title(document, say)} ({outline.subtitle(document, say)})"),
        (None, outline.criteria(document, say)),
        (say("verdict"), f"{verdict_name(document['verdict'], say.language)}. {say('why_' + document['verdict'])}"),
        *((say.word(verdict), count) for verdict, count in document["counts"].items()),
        *((None, sentence) for sentence in outline.caveats(document, say)),
        *((say("changes"), change["message"]) for change in document["changes"]),
        *((say("dismissals"), text) for text in outline.dismissals(document, say)),
        *((say("stale"), outline.remark_text(remark)) for remark in document["stale"]),
        *((place, "; ".join(filter(None, about))) for place, *about in outline.document_rows(document, say)),
        *(
            (None, say("copy_lacks", file=file, lost="; ".join(map(say, lost))))
            for file, lost in losses.items()
            if lost
        ),
        (say("tool"), f"pipingcheck {document['tool']['version']}"),
    ]
    for project in document["projects"]:
        rows += [(say("packs"), ", ".join(f"{name} {version}" for name, version in project["packs"].items()))]
        rows += [(name, f"SHA-256 {digest}") for name, digest in project["files"].items()]
    for number, row in enumerate(rows, 1):
        sheet.row_dimensions[number].height = row_height(row, (34, 90))
        put(sheet, number, 1, row[0]).font = Font(name="Calibri", bold=True)
        put(sheet, number, 2, row[1]).alignment = Alignment(wrap_text=True, horizontal="left")
    sheet.column_dimensions["A"].width, sheet.column_dimensions["B"].width = 34, 90
    sheet.page_setup.fitToHeight, sheet.sheet_properties.pageSetUpPr.fitToPage = 0, True
    return sheet


def _with_answers(rows: list[Cells], answers: list[Cells], key: Callable[[Cells], object]) -> list[Cells]:
    """Rows with the replies that they had. A reply whose row is gone is kept at the end."""
    waiting = list(answers)
    for row in rows:
        if answer := next((answer for answer in waiting if key(answer) == key(row)), None):
            waiting.remove(answer)
            row |= {column: cell for column, cell in answer.items() if column not in row}
    return [row | {"number": number} for number, row in enumerate([*rows, *waiting], 1)]


def _add_requests(book: Any, document: Document, previous: CommentSheet, say: Speaker) -> Any:
    doubts = {(p["message"], place_of(p["location"])): p["message"] for p in document["problems"]}
    doubts |= {(q["message"], place_of(q["location"])): outline.question_text(q, say) for q in document["questions"]}
    rows: list[Cells] = [{"missing": text, "blank_on": place} for (_, place), text in doubts.items()]
    rows += [
        {
            "missing": gap["message"],
            "field": gap["field"],
            "unit": gap.get("unit") or ", ".join(gap.get("options", ())),
            "blank_on": outline.blank_on(gap, say, 30),
            "waiting": ", ".join(gap["rules"]),
        }
        for gap in document["missing"]
    ]
    rows = _with_answers(
        rows, previous.answers.get("data_request", []), lambda row: row.get("field") or row.get("missing")
    )
    widths = {"number": 6, "missing": 50, "field": 28, "unit": 24, "blank_on": 50, "waiting": 45, "reply": 45}
    return add_rows(book, "data_request", widths, rows, say)


def _add_checklist(book: Any, document: Document, previous: CommentSheet, say: Speaker) -> Any:
    rows: list[Cells] = [
        {
            "requirement": f["message"],
            "subject": outline.covered(f, say, 20),
            "clause": ", ".join(f["clauses"]),
            "rule": f["rule"],
        }
        for f in outline.checklist(document)
    ]
    rows = _with_answers(rows, previous.answers.get("checklist", []), lambda row: row.get("rule"))
    widths = {"number": 6, "requirement": 70, "subject": 40, "clause": 16, "rule": 28, "reply": 45}
    return add_rows(book, "checklist", widths, rows, say)


def _mark_findings(lists: MarkedLists, document: Document, say: Speaker) -> None:
    """A cell at fault gets its finding, under its comment's number; a class's or a fluid's gets the comment."""
    comments = outline.open_comments(document)
    numbers = {pair: c["number"] for c in comments for pair in product(c["rules"], c["subjects"])}
    dismissed = [c for c in document["comments"] if outline.state_of(c) == "dismissed"]
    unsent = {pair for c in dismissed for pair in product(c["rules"], c["subjects"])} - numbers.keys()
    for f in document["findings"]:
        if (pair := (f["rule"], f["subject"])) in unsent:
            continue
        number = f"{say('number')} {numbers[pair]} " if pair in numbers else ""
        lists.mark(
            f["location"],
            f["verdict"],
            f"{number}{verdict_name(f['verdict'], say.language)}: {f['message']} {f.get('fix', '')}",
        )
    marked = {place_of(f["location"]) for f in document["findings"]}
    for c in comments:
        if "why_open" not in c and place_of(c["location"]) not in marked:
            lists.mark(c["location"], c["verdict"], f"{say('number')} {c['number']}: {c['message']} {c['action']}")


def diff(document: Document) -> bytes:
    say = Speaker(document["language"])
    book = Workbook()
    book.remove(book.worksheets[0])
    rows = [
        {
            "status": say(group), "verdict": verdict_name(f["verdict"], say.language), "subject": subject_id(f),
            "rule": f["rule"], "finding": f["message"], "before": outline.diff_detail(f, say),
            "where": place_of(f["location"]),
        }
        for group in GROUPS
        for f in document["findings"][group]
    ]  # fmt: skip
    rows[:0] = [
        {"status": say("problem"), "finding": p["message"], "where": place_of(p["location"])}
        for p in document["problems"]
    ]
    widths = {"status": 20, "verdict": 14, "subject": 28, "rule": 26, "finding": 60, "before": 45, "where": 30}
    add_rows(book, "findings", widths, rows, say)
    changes = [{"inputs": outline.input_change_text(change, say)} for change in document["inputs"]]
    add_rows(book, "inputs_changed", {"inputs": 110}, changes, say)
    return saved(book)


def _mark(lists: MarkedLists, document: Document, say: Speaker) -> None:
    for problem in document["problems"]:
        lists.mark(problem["location"], "problem", f"{say('problem').upper()}: {problem['message']}")
    _mark_findings(lists, document, say)
    lists.mark_blanks()


def marked_lists(document: Document, reviews: Sequence[Review]) -> bytes:
    """The consultant's own lists, without our sheets."""
    lists = MarkedLists(document, reviews)
    book = lists.copied()
    _mark(lists, document, Speaker(document["language"]))
    return saved(book)


def render(document: Document, reviews: Sequence[Review]) -> bytes:
    say = Speaker(document["language"])
    lists = MarkedLists(document, reviews)
    book = lists.copied()
    previous = next((review.project.previous for review in reviews if review.project.previous), CommentSheet())
    ours = [add_comments(book, document, reviews, previous, say), _add_requests(book, document, previous, say)]
    ours += [_add_checklist(book, document, previous, say), _add_summary(book, document, lists.losses, say)]
    _mark(lists, document, say)
    for position, sheet in enumerate(ours):
        book.move_sheet(sheet, position - book.index(sheet))
    for sheet in book.worksheets:
        sheet.sheet_view.tabSelected = sheet is ours[0]
    book.active = 0
    return saved(book)
