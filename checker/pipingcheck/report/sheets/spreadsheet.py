"""Writing workbooks safely."""

import datetime
import io
import re
import zipfile
from typing import Any

from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.writer.excel import ExcelWriter

from pipingcheck.report.content.outline import printable

WRAPPED = Alignment(wrap_text=True, vertical="top", horizontal="left")
_LONGEST_CELL = 32_000
_FIXED_TIME = datetime.datetime(2000, 1, 1)


def put(sheet: Any, row: int, column: int, value: Any) -> Any:
    """Write a cell. Text stays text, even if it looks like a formula or an error."""
    cell = sheet.cell(row, column)
    if isinstance(value, str) and value:
        cell.value, cell.data_type = printable(value)[:_LONGEST_CELL], "s"
        if value[0] in "=+-@":
            cell.quotePrefix = True  # it also stays text if someone edits the cell
    elif value != "":
        cell.value = value
    return cell


def put_header(sheet: Any, column: int, text: str) -> Any:
    cell = put(sheet, 1, column, text)
    cell.font = Font(name="Calibri", bold=True, color="FFFFFF")
    cell.fill, cell.alignment = PatternFill("solid", fgColor="1F3A54"), WRAPPED
    return cell


def sheet_title(wanted: str, book: Any) -> str:
    base = re.sub(r"[\\/*?:\[\]']", " ", printable(wanted))[:31].strip() or "1"
    taken = {name.casefold() for name in book.sheetnames}
    titles = (base, *(f"{base[:27]} {number}" for number in range(2, len(taken) + 3)))
    return next(title for title in titles if title.casefold() not in taken)


def saved(book: Any) -> bytes:
    """The file, with no clock in it, so that the same input gives the same bytes."""
    book.properties.creator, book.properties.created, book.properties.modified = (
        "pipingcheck",
        _FIXED_TIME,
        _FIXED_TIME,
    )
    first, second = io.BytesIO(), io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(first, "w")).save()
    with zipfile.ZipFile(first) as source, zipfile.ZipFile(second, "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name, _FIXED_TIME.timetuple()[:6]), source.read(name), zipfile.ZIP_DEFLATED)
    return second.getvalue()
