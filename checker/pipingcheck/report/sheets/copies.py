"""Copying a consultant's workbook with its look, and knowing what the copy lacks."""

import io
import re
import warnings
import zipfile
from contextlib import suppress
from copy import copy
from typing import Any

from openpyxl import load_workbook

_LARGEST_FORMATTED_COPY = 25_000_000  # bytes, unpacked; past it only the values are copied
_PARTS = {"lost_pictures": r"xl/drawings/drawing", "lost_links": r"xl/externalLinks/", "lost_macros": r"xl/vbaProject"}
_STYLES = ("font", "fill", "border", "alignment", "number_format", "quotePrefix")


def with_formats(data: bytes) -> Any:
    # openpyxl fails in many ways on files that the reader took; the plain copy then serves.
    with suppress(Exception), warnings.catch_warnings(action="ignore"):
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > _LARGEST_FORMATTED_COPY:
                return None
        return load_workbook(io.BytesIO(data), data_only=True, keep_links=False, rich_text=True)
    return None


def lost(data: bytes, book: Any, is_first: bool) -> list[str]:
    """The labels of what a file has and its copy will not. `book` is the file with its formats, if they were read."""
    if book is None:
        return ["lost_formats", "lost_formulas", "lost_pictures"] if data[:2] in (b"PK", b"\xd0\xcf") else []
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        names = archive.namelist()
        sheets = (archive.read(name) for name in names if re.fullmatch(r"xl/worksheets/[^/]+\.xml", name))
        found = ["lost_formulas"] * any(re.search(rb"<(\w+:)?f[ >]", sheet) for sheet in sheets)
    found += [label for label, part in _PARTS.items() if any(name.startswith(part) for name in names)]
    return found + ["lost_hidden"] * (not is_first and any(sheet.sheet_state != "visible" for sheet in book))


def without_links(book: Any) -> Any:
    """Drop the names that point into other workbooks, which Excel would offer to repair."""
    for names in (book.defined_names, *(sheet.defined_names for sheet in book.worksheets)):
        for name in [name for name, target in names.items() if re.search(r"\[\d+\]", target.attr_text or "")]:
            del names[name]
    return book


def transplant(source: Any, sheet: Any) -> Any:
    """Copy a sheet into another workbook's. What is hidden stays hidden."""
    styles: dict[tuple[int, ...], Any] = {}
    for (row, column), old in source._cells.items():
        cell = sheet.cell(row, column)
        cell._value, cell.data_type = old.value, old.data_type
        if old.has_style:
            key = tuple(old._style)
            if key not in styles:
                for name in _STYLES:
                    setattr(cell, name, copy(getattr(old, name)))
                styles[key] = cell._style
            cell._style = copy(styles[key])
        if old.comment:
            cell.comment = copy(old.comment)
    for block in source.merged_cells.ranges:
        sheet.merge_cells(block.coord)
    for letter, old in source.column_dimensions.items():
        new = sheet.column_dimensions[letter]
        new.width, new.hidden, new.min, new.max = old.width, old.hidden, old.min, old.max
    for number, old in source.row_dimensions.items():
        sheet.row_dimensions[number].height, sheet.row_dimensions[number].hidden = old.height, old.hidden
    sheet.freeze_panes = source.freeze_panes
    return sheet
