"""Telling a table's data rows from its titles, notes, repeated headers and deleted rows."""

import re
from dataclasses import dataclass, field
from typing import Any

from pipingcheck.language import Phrase, problems
from pipingcheck.language.spelling import plain
from pipingcheck.model.forms import Choice, as_text
from pipingcheck.model.line_number import parse_line_number
from pipingcheck.model.places import Remark
from pipingcheck.model.project import TABLES
from pipingcheck.model.quantity import is_absent
from pipingcheck.read.grid import Grid
from pipingcheck.read.headers import Header, Matcher, find_header
from pipingcheck.read.vocabulary import recognise_fluid

_DELETED_WORD = r"(eliminad[ao]|anulad[ao]|deleted|cancelad[ao]|cancelled|void)"
_DELETED = re.compile(rf"((linea|line|item) )?{_DELETED_WORD}( (en |in )?(la )?rev\w* \w+)?")
_CAPTION = re.compile(
    r"(notas?|notes?|(sub)?total\w*|area|sector|sistema|system|prepar\w+|revis\w+|aprob\w+|approved|checked"
    r"|elabor\w+|firma|fecha|date|rev|pagina|page|hoja|sheet|proyecto|project|documento|document|fuente|source)\b"
)
_FIGURE = re.compile(r"(?i)\s*((DN|Ø|#)?\s*[-+.,]?[\d½¾¼]|(ATM|AMB|FV|NNF)\b)")
_TAG = re.compile(r"(?=.*\d)(?=.*[A-Za-z\"])[^\s:]+")


@dataclass
class Body:
    """The rows under one header. `next_header` starts a table with other columns further down."""

    data: list[int] = field(default_factory=list)
    skipped: list[Remark] = field(default_factory=list)
    overlong: list[int] = field(default_factory=list)
    next_header: Header | None = None


def sort_rows(grid: Grid, header: Header, matcher: Matcher, columns: dict[str, int]) -> Body:
    body = Body()
    key = columns.get(TABLES[matcher.table].required[0], 0)
    forms = {column: matcher.specs[name].form for column, match in header.matches.items() if (name := match.field)}
    typed = [column for column, form in forms.items() if form.kind or isinstance(form, Choice)]
    header_rows = [_filled(row) for row in grid.rows[header.top : header.bottom + 1]]
    width = max(map(len, grid.rows[header.top : header.bottom + 1]))
    for index in range(header.bottom + 1, len(grid.rows)):
        row = grid.rows[index]
        if row.count("") == len(row):
            continue
        label = as_text(grid.get(index, key))
        reason = _deleted(row, label)
        fluid = grid.get(index, columns["fluid"]) if "fluid" in columns else ""
        present = typed if len(row) >= width else [column for column in typed if column < len(row)]
        if reason is None and not _is_data(row, label, present, matcher.table, fluid):
            if not (cells := _filled(row)):
                continue
            if cells in header_rows:
                reason = problems.SKIPPED_HEADER
            else:
                other = find_header(grid, matcher, index, searched=1)
                if other and other.matches != header.matches and len(other.fields) >= min(3, len(columns)):
                    body.next_header = other
                    break
                reason = problems.SKIPPED_TEXT(text=" | ".join(cells.values())[:70])
        if reason:
            body.skipped.append(Remark(reason, grid.place(index)))
        elif grid.sheet is None and len(row) > width and _is_shifted(grid, header, row, width):
            body.overlong.append(index)
        else:
            body.data.append(index)
    return body


def _filled(row: list[Any]) -> dict[int, str]:
    return {column: text for column, cell in enumerate(row) if (text := as_text(cell))}


def _is_shifted(grid: Grid, header: Header, row: list[Any], width: int) -> bool:
    """A CSV row that is too long, unless its neighbours all end in the same empty cells."""
    neighbours = grid.rows[header.bottom + 1 : header.bottom + 20]
    return any(cell.strip() for cell in row[width:]) or sum(len(other) == width for other in neighbours) > 1


def _deleted(row: list[Any], label: str) -> Phrase | None:
    text = "|".join(map(str, row)).lower()
    if not ("elimin" in text or "anulad" in text or "delet" in text or "cancel" in text or "void" in text):
        return None
    marks = [cell for cell in row if isinstance(cell, str) and _DELETED.fullmatch(plain(cell))]
    marks += re.findall(rf"(?i)\b{_DELETED_WORD}\b", label) if re.search(r"\d", label) else []
    return problems.SKIPPED_DELETED(mark=marks[0], id=label) if marks else None


def _is_data(row: list[Any], label: str, typed: list[int], table: str, fluid: Any) -> bool:
    if "id" not in TABLES[table].required:
        return "." in label
    figures = 0
    for column in typed:
        cell = row[column]
        figures += not isinstance(cell, str) or bool(_FIGURE.match(cell))
        if figures == 3:
            return label[:1].isdigit() or not plain(label).startswith(("total", "subtotal"))
    if label[:1].isdigit() and parse_line_number(label):
        return True
    if label.endswith(":") or (_CAPTION.match(plain(label)) and not (figures and _TAG.fullmatch(label))):
        return False
    if not label:
        return figures >= 2
    if as_text(fluid) != label and recognise_fluid(as_text(fluid)):  # a line with a name and, so far, only its fluid
        return True
    others = [row[column] for column in typed if as_text(row[column])]
    if table in ("fluids", "classes"):  # their codes need no digit
        return bool(others or len(_filled(row)) > 1) and len(label) < 40 and plain(label) not in ("id", "codigo")
    return bool(figures or _TAG.fullmatch(label) or (others and all(is_absent(str(cell)) for cell in others)))
