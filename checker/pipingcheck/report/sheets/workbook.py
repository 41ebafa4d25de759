"""The workbook that goes back to the consultant: comments, a data request, and their own list, marked up."""

from collections.abc import Iterable, Sequence
from typing import Any

from openpyxl.styles import Alignment, Border, Font, Side
from openpyxl.utils import get_column_letter

from pipingcheck.engine.review import Review
from pipingcheck.language.labels import Speaker
from pipingcheck.report.content import outline
from pipingcheck.report.content.document import Document, place_of
from pipingcheck.report.content.sentences import verdict_name
from pipingcheck.report.sheets.marked_list import FILLS, MarkedLists
from pipingcheck.report.sheets.spreadsheet import WRAPPED, put, put_header, saved, sheet_title

_EDGE = Side(style="thin", color="C9CFD6")
_BORDER = Border(_EDGE, _EDGE, _EDGE, _EDGE)


def _height(row: Sequence[Any], widths: Iterable[int]) -> int:
    """In points. LibreOffice does not fit a row to its wrapped text by itself."""
    lines = (len(str(value)) * 1.1 // width + 1 for value, width in zip(row, widths, strict=False))
    return min(409, int(15 * max(lines)) + 3)


def _add_table(book: Any, name: str, widths: dict[str, int], rows: Iterable[Sequence[Any]], say: Speaker) -> Any:
    sheet = book.create_sheet(sheet_title(say(name), book))
    for column, (key, width) in enumerate(widths.items(), 1):
        put_header(sheet, column, say(key))
        sheet.column_dimensions[get_column_letter(column)].width = width
    for number, row in enumerate(rows, 1):
        for column, value in enumerate((number, *row, None), 1):
            cell = put(sheet, number + 1, column, value)
            cell.alignment, cell.border = WRAPPED, _BORDER
        sheet.row_dimensions[number + 1].height = _height((number, *row), widths.values())
    sheet.freeze_panes, sheet.auto_filter.ref, sheet.print_title_rows = "A2", sheet.dimensions, "1:1"
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    return sheet


def _add_summary(book: Any, document: Document, losses: dict[str, list[str]], say: Speaker) -> Any:
    sheet = book.create_sheet(sheet_title(say("summary"), book))
    rows: list[tuple[Any, Any]] = [
        (say("title"), f"{outline.title(document, say)} ({outline.subtitle(document, say)})"),
        (say("verdict"), f"{verdict_name(document['verdict'], say.language)}. {say('why_' + document['verdict'])}"),
        *((say.word(verdict), count) for verdict, count in document["counts"].items()),
        *((None, sentence) for sentence in outline.caveats(document, say)),
        *((say("changes"), change["message"]) for change in document["changes"]),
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
        sheet.row_dimensions[number].height = _height(row, (34, 90))
        put(sheet, number, 1, row[0]).font = Font(name="Calibri", bold=True)
        put(sheet, number, 2, row[1]).alignment = Alignment(wrap_text=True, horizontal="left")
    sheet.column_dimensions["A"].width, sheet.column_dimensions["B"].width = 34, 90
    sheet.page_setup.fitToHeight, sheet.sheet_properties.pageSetUpPr.fitToPage = 0, True
    return sheet


def render(document: Document, reviews: Sequence[Review]) -> bytes:
    say = Speaker(document["language"])
    lists = MarkedLists(document, reviews)
    book = lists.copied()
    comments = [
        *(("problem", place_of(p["location"]), "", p["message"], "", "", p["location"]) for p in document["problems"]),
        *(
            (f["verdict"], outline.covered(f, say, 20), ", ".join(f["clauses"]), f["message"],
             say("waived_by", **f["waiver"]) if "waiver" in f else f.get("fix", ""), f["rule"], f["location"])
            for f in document["findings"]
        ),
    ]  # fmt: skip
    names = {
        verdict: say("problem").upper() if verdict == "problem" else verdict_name(verdict, say.language)
        for verdict in FILLS
    }
    widths = {
        "number": 6,
        "subject": 28,
        "clause": 13,
        "verdict": 15,
        "finding": 60,
        "action": 45,
        "rule": 26,
        "where": 28,
        "reply": 45,
    }
    rows = (
        (subject, clause, names[verdict], *rest, place_of(location))
        for verdict, subject, clause, *rest, location in comments
    )
    ours = [_add_table(book, "comments", widths, rows, say)]
    for number, (verdict, _, _, message, fix, _, location) in enumerate(comments, 1):
        ours[0].cell(number + 1, 4).fill = FILLS[verdict]
        lists.mark(location, verdict, f"{say('number')} {number} {names[verdict]}: {message} {fix}")
    requests = (
        (
            gap["message"],
            gap["field"],
            gap.get("unit") or ", ".join(gap.get("options", ())),
            outline.covered({"covers": gap["subjects"]}, say, 30),
            ", ".join(gap["rules"]),
        )
        for gap in document["missing"]
    )
    asked = ((outline.question_text(q, say), "", "", place_of(q["location"]), "") for q in document["questions"])
    widths = {"number": 6, "missing": 50, "field": 28, "unit": 24, "blank_on": 50, "waiting": 45, "reply": 45}
    ours += [
        _add_table(book, "data_request", widths, (*asked, *requests), say),
        _add_summary(book, document, lists.losses, say),
    ]
    lists.mark_blanks()
    for position, sheet in enumerate(ours):
        book.move_sheet(sheet, position - book.index(sheet))
    for sheet in book.worksheets:
        sheet.sheet_view.tabSelected = sheet is ours[0]
    book.active = 0
    return saved(book)
