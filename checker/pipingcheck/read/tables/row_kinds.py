"""Telling a table's data rows from its titles, notes, repeated headers and deleted rows."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from pipingcheck.language import Phrase, problems, reading
from pipingcheck.language.patterns import regex
from pipingcheck.language.spelling import plain
from pipingcheck.model.forms import Choice, as_text
from pipingcheck.model.line_number import parse_line_number
from pipingcheck.model.places import Remark
from pipingcheck.model.project import TABLES
from pipingcheck.model.quantity import is_absent
from pipingcheck.read.sources.grid import Grid
from pipingcheck.read.tables.headers import NAMES_A_LINE, SEARCHED_ROWS, Header, find_header
from pipingcheck.read.words.labels import Matcher
from pipingcheck.read.words.lexicon import ideas_in
from pipingcheck.read.words.vocabulary import recognise_fluid

_DELETED_WORD = r"(eliminad[ao]|anulad[ao]|deleted|cancelad[ao]|cancelled|void)"
_DELETED = regex(rf"((linea|line|item) )?{_DELETED_WORD}( (en |in )?(la )?rev\w* \w+)?")
_TOTALS = regex(r"(gran |grand )?((sub ?)?total(es|s)?|sumas?|sumatoria|sum|promedio|average)( [^\d]*\d*)?")
_CAPTION = regex(
    r"(notas?|notes?|area|sector|sistema|system|prepar\w+|revis\w+|aprob\w+|approved|checked"
    r"|elabor\w+|firma|fecha|date|rev|pagina|page|hoja|sheet|proyecto|project|documento|document|fuente|source)\b"
)
# A header of these ideas alone speaks of its row as a whole. "Estado HOLD" and "Aislación" do not.
_OWN_STATUS = frozenset({"status", "remarks", "line", "valve", "pump", "name"})
_OTHER_EQUIPMENT = regex(
    r"\b(e?stanque|tanque|tank|cajon|box|agita|espesador|thickener|molino|mill|filt[re]|compres|soplador|blower|ciclon"
    r"|cyclone|harnero|screen|correa|conveyor|grua|crane|celda|cell|intercambiador|exchanger)"
)
_CODE_TABLES = ("fluids", "classes")  # their codes need no digit
_SUSPECT = ("elimin", "anulad", "delet", "cancel", "void", "total", "sum", "promedio", "average")
_FIGURE = regex(r"(?i)\s*((DN|Ø|#)?\s*[-+.,]?[\d½¾¼]|(ATM|AMB|FV|NNF)\b)")
_ENOUGH = 3  # figures, to show that a row is data
_TAG = regex(r"(?=.*\d)(?=.*[A-Za-z\"])[^\s:]+")


@dataclass
class Body:
    """The rows under one header. `next_header` starts a table with other columns further down."""

    data: list[int] = field(default_factory=list)
    texts: list[int] = field(default_factory=list)  # titles and notes
    skipped: list[Remark] = field(default_factory=list)
    notes: list[Remark] = field(default_factory=list)
    overlong: list[int] = field(default_factory=list)
    next_header: Header | None = None


def sort_rows(grid: Grid, header: Header, matcher: Matcher, columns: dict[str, int]) -> Body:
    rows = range(header.bottom + 1, len(grid.rows)) if header.rows is None else header.rows
    if header.is_relaid:
        changed = (
            (reading.STRUCK_OUT if is_whole else reading.STRUCK, old, at) for at, (old, is_whole) in grid.struck.items()
        )
        return Body(
            list(rows), notes=[Remark(said(old=old, new=grid.get(*at)), grid.place(*at)) for said, old, at in changed]
        )
    body = Body()
    key = columns.get(TABLES[matcher.table].required[0], columns.get("sequence", -1))
    forms = {column: matcher.specs[name].form for name, column in columns.items()}
    typed = [column for column, form in forms.items() if form.kind or isinstance(form, Choice)]
    typed += [columns["sizes"]] if "sizes" in columns else []
    set_aside = {c: matcher.specs.get(match.field or "") for c, match in header.matches.items() if c not in forms}
    typed += [column for column, spec in set_aside.items() if spec and spec.form.kind]
    header_rows = [_filled(row) for row in grid.rows[header.top : header.bottom + 1]]
    width = max(map(len, grid.rows[header.top : header.bottom + 1]))
    struck: dict[int, list[int]] = {}
    for index, column in sorted(grid.struck):
        struck.setdefault(index, []).append(column)
    title_block = () if grid.tables or matcher.table == "classes" else grid.rows[: min(header.top, SEARCHED_ROWS)]
    above = {_shape(row) for row in title_block if not any(map(NAMES_A_LINE.fullmatch, _filled(row).values()))} - {()}
    suspect = _suspect_rows(grid, rows) | struck.keys()
    for index in rows:
        row = grid.rows[index]
        if matcher.table == "lines" and len(row) == width and index not in suspect and _figures(row, typed) == _ENOUGH:
            body.data.append(index)  # as nearly all of a long list's are
            continue
        if row.count("") == len(row) and index not in struck:
            continue
        if (len(row) != width and grid.tables) or (len(_shape(row)) < 9 and _shape(row) in above):
            body.skipped.append(
                Remark(problems.SKIPPED_TEXT(text=" | ".join(_filled(row).values())[:70]), grid.place(index))
            )
            body.texts.append(index)
            continue
        reason = _struck_out(grid, index, struck[index], key, typed, body) if index in struck else None
        label = as_text(grid.get(index, key)) if key >= 0 else ""
        if reason is None and index in suspect:
            reason = _deleted(grid, header, index, label, typed, body) or _totals(row, label)
        if reason is None and matcher.table == "pumps":
            reason = _other_equipment(grid, index, label, columns)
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
                    other.rows = [row for row in rows if row > other.bottom]
                    body.next_header = other
                    break
                reason = problems.SKIPPED_TEXT(text=" | ".join(cells.values())[:70])
                body.texts.append(index)
        elif reason is None and _filled(row) in header_rows:
            reason = problems.SKIPPED_HEADER
        if reason:
            body.skipped.append(Remark(reason, grid.place(index)))
        elif grid.line_numbers and len(row) > width and _is_shifted(grid, header, row, width):
            body.overlong.append(index)
        else:
            body.data.append(index)
    return body


def _shape(row: list[Any]) -> tuple[str, ...]:
    """A title block is the same on each page, but for the page's number."""
    return tuple(re.sub(r"\b\d{1,3}\b(?!-)", "", text) for text in _filled(row).values())


def _suspect_rows(grid: Grid, rows: Sequence[int]) -> set[int]:
    """Those that may be deleted, or totals. Most sheets have none of the words, and are searched only once."""
    texts = ["|".join(row if grid.line_numbers else map(str, row)) for row in map(grid.rows.__getitem__, rows)]
    whole = "".join(texts).lower()
    words = [word for word in _SUSPECT if word in whole]
    return {index for word in words for index, text in zip(rows, texts, strict=True) if word in text.lower()}


def _struck_out(grid: Grid, index: int, columns: list[int], key: int, typed: list[int], body: Body) -> Phrase | None:
    """A row is deleted if its tag and all its figures are struck through. Anything less only changes cells."""
    tag = grid.struck.get((index, key))
    is_untagged = key < 0 or grid.get(index, key) == ""
    if is_untagged and all(grid.get(index, column) == "" for column in typed):
        return reading.STRUCK_ROW(id=tag.text if tag else grid.struck[index, columns[0]].text)
    for column in columns:
        old, is_whole = grid.struck[index, column]
        if column == key and is_whole:
            grid.put(index, column, old)
        message = reading.STRUCK if not is_whole else reading.STRUCK_TAG if column == key else reading.STRUCK_OUT
        body.notes.append(Remark(message(old=old, new=grid.get(index, column)), grid.place(index, column)))
    return None


def _other_equipment(grid: Grid, index: int, label: str, columns: dict[str, int]) -> Phrase | None:
    """An equipment list holds more than pumps. A row with a head is one, whatever it is called."""
    texts = {name: as_text(grid.get(index, column)) for name, column in columns.items()}
    words = plain(f"{texts.get('description', '')} {texts.get('type', '')}")
    is_a_pump = not is_absent(texts.get("rated_head", "")) or re.search(r"bomba|pump|centrif", words)
    return reading.NOT_A_PUMP(id=label) if not is_a_pump and _OTHER_EQUIPMENT.search(words) else None


def _filled(row: list[Any]) -> dict[int, str]:
    return {column: text for column, cell in enumerate(row) if (text := as_text(cell))}


def _is_shifted(grid: Grid, header: Header, row: list[Any], width: int) -> bool:
    """A CSV row that is too long, unless its neighbours all end in the same empty cells."""
    neighbours = grid.rows[header.bottom + 1 : header.bottom + 20]
    return any(cell.strip() for cell in row[width:]) or sum(len(other) == width for other in neighbours) > 1


def _deleted(grid: Grid, header: Header, index: int, label: str, typed: list[int], body: Body) -> Phrase | None:
    """Only the row's own tag or status deletes it, unless the mark has taken the place of its data."""
    if re.search(r"\d", label) and (marks := re.findall(rf"(?i)\b{_DELETED_WORD}\b", label)):
        return problems.SKIPPED_DELETED(mark=marks[0], id=label)
    marked = {c: cell for c, cell in _filled(grid.rows[index]).items() if _DELETED.fullmatch(plain(cell))}
    has_data = any(column not in marked and not is_absent(as_text(grid.get(index, column))) for column in typed)
    for column, mark in marked.items():
        text = header.texts.get(column, "")
        ideas, others = ideas_in(re.sub(r"(?i)\brev\w*", "status", text))
        is_status = not text or (not others and ideas <= _OWN_STATUS and not ideas.isdisjoint(("status", "remarks")))
        if is_status or mark == label or not has_data:
            return problems.SKIPPED_DELETED(mark=mark, id=label)
    for column, mark in marked.items():
        body.notes.append(
            Remark(reading.NOT_DELETED(mark=mark, header=header.texts[column]), grid.place(index, column))
        )
    return None


def _totals(row: list[Any], label: str) -> Phrase | None:
    """A word for totals anywhere in a row that has no tag of its own."""
    words = [cell for cell in row if isinstance(cell, str) and _TOTALS.fullmatch(plain(cell))]
    is_untagged = label in map(as_text, words) or not label or label.isdigit()
    is_bare = sum(isinstance(cell, str) and any(map(str.isalpha, cell)) for cell in row) <= len(words) + 1
    return reading.TOTALS_ROW(text=words[0]) if words and is_untagged and is_bare else None


def _figures(row: list[Any], typed: list[int]) -> int:
    """How many of these cells are figures, up to enough."""
    figures = 0
    for column in typed:
        if not isinstance(cell := row[column], str) or cell[:1].isdecimal() or _FIGURE.match(cell):
            figures += 1
            if figures == _ENOUGH:
                break
    return figures


def _is_data(row: list[Any], label: str, typed: list[int], table: str, fluid: Any) -> bool:
    if "id" not in TABLES[table].required:
        return "." in label
    figures = _figures(row, typed)
    if len(label.split()) > 3 and len(_filled(row)) == 1:  # a note, whatever it starts with
        return False
    if figures == _ENOUGH:
        return True
    is_a_caption = label.endswith(":") or (_CAPTION.match(plain(label)) and not (figures and _TAG.fullmatch(label)))
    if label[:1].isdigit() and ((figures and table == "lines" and not is_a_caption) or parse_line_number(label)):
        return True
    if is_a_caption:
        return False
    if not label:  # in a class specification it goes on from the row above
        return figures >= 2 or (table == "classes" and any(re.search(r"\d", as_text(row[c])[:12]) for c in typed))
    if as_text(fluid) != label and recognise_fluid(as_text(fluid)):  # a line with a name and, so far, only its fluid
        return True
    others = [row[column] for column in typed if as_text(row[column])]
    if table in _CODE_TABLES:
        return bool(others or len(_filled(row)) > 1) and len(label) < 40 and plain(label) not in ("id", "codigo")
    has_a_datum = len(_filled(row)) > 1 and " " not in label and re.search(r"\d", label)
    return bool(
        figures or has_a_datum or _TAG.fullmatch(label) or (others and all(is_absent(str(cell)) for cell in others))
    )
