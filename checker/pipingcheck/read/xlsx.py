"""Surveys an .xlsx file's XML. Patterns, not a parser: a sheet may hold a million formatted rows."""

import html
import re
import zipfile
from collections.abc import Iterator
from xml.etree import ElementTree

from pipingcheck.language import problems
from pipingcheck.model.places import Place
from pipingcheck.read.grid import BadCell, check_extent, column_index
from pipingcheck.read.survey import Survey, shows_percentage

_CHUNK = 4_000_000
_SMALL_PART = 50_000_000
_CELL = re.compile(rb"<c ([^>]*[^/>])>(.*?)</c>", re.S)
_ADDRESS = re.compile(rb'\br="([A-Z]{1,3})(\d+)"')
_FAR_COLUMN = re.compile(rb' r="([B-Z][A-Z]|[A-Z]{3})\d+"[^>]*[^/>]>|<c [^>]*r="([B-Z][A-Z]|[A-Z]{3})\d+">')
_HIDDEN_ROW = re.compile(rb'<row ([^>]*hidden="(?:1|true)"[^>]*[^/>]|[^>]*hidden="(?:1|true)")>')
_MERGE = re.compile(rb'<mergeCell ref="([A-Z]+)(\d+):([A-Z]+)(\d+)"')
_VALUE = re.compile(rb"<v[^>/]*>([^<]*)</v>")


def survey(archive: zipfile.ZipFile, name: str) -> dict[str, Survey]:
    def part(path: str) -> ElementTree.Element:
        with archive.open(path) as stream:
            return ElementTree.fromstring(stream.read(_SMALL_PART))

    workbook = part("xl/workbook.xml")
    targets = {link.get("Id"): link.get("Target", "") for link in part("xl/_rels/workbook.xml.rels")}
    percent_styles = _percent_styles(part("xl/styles.xml")) if "xl/styles.xml" in archive.namelist() else []
    # Libraries that cannot calculate write 0 for each formula, and ask Excel to recalculate.
    uncalculated = any(item.get("fullCalcOnLoad") in ("1", "true") for item in workbook.iterfind("{*}calcPr"))
    paths = {}
    for sheet in workbook.iterfind("{*}sheets/{*}sheet"):
        target = targets[next(value for key, value in sheet.items() if key.endswith("}id"))]
        paths[sheet.get("name", "")] = target[1:] if target.startswith("/") else f"xl/{target}"
    cells = 0
    for sheet_name, path in paths.items():
        cells += _measure(archive, path, Place(name, sheet=sheet_name))
        check_extent(1, cells, Place(name))
    for other in set(archive.namelist()) - set(paths.values()):
        with archive.open(other) as stream:  # zipfile refuses a part that is larger than it claims
            while stream.read(_CHUNK):
                pass
    return {sheet: _survey_sheet(archive, path, percent_styles, uncalculated) for sheet, path in paths.items()}


def _percent_styles(styles: ElementTree.Element) -> list[int]:
    formats = {"9": "0%", "10": "0.00%"}
    formats |= {f.get("numFmtId", ""): f.get("formatCode", "") for f in styles.iterfind("{*}numFmts/{*}numFmt")}
    used = (formats.get(style.get("numFmtId", ""), "") for style in styles.iterfind("{*}cellXfs/{*}xf"))
    return [index for index, code in enumerate(used) if shows_percentage(code)]


def _chunks(archive: zipfile.ZipFile, path: str) -> Iterator[bytes]:
    """Whole rows at a time, with any namespace prefix removed."""
    rest, prefix = b"", None
    with archive.open(path) as stream:
        while data := stream.read(_CHUNK):
            if prefix is None:
                root = re.search(rb"<(\w+:)worksheet", data[:2000])
                prefix = root[1] if root else b""
            data = rest + data
            if prefix:
                data = data.replace(b"<" + prefix, b"<").replace(b"</" + prefix, b"</")
            cut = data.rfind(b"<row ")
            cut = cut if cut > 0 else len(data)
            yield data[:cut]
            rest = data[cut:]
    yield rest


def _measure(archive: zipfile.ZipFile, path: str, place: Place) -> int:
    """How many cells lie between A1 and the farthest value. Formatting alone does not count."""
    rows, columns = 0, 52
    for chunk in _chunks(archive, path):
        if (last := chunk.rfind(b"</c>")) >= 0:
            last = max(chunk.rfind(tag) for tag in (b"</v>", b"</is>", b"</f>"))
        if last < 0:
            continue
        address = _ADDRESS.search(chunk, chunk.rfind(b"<c ", 0, last), last)
        rows = max(rows, int(address[2])) if address else rows + chunk.count(b"</row>")
        check_extent(rows, 1, place)
        far = {first or second for first, second in _FAR_COLUMN.findall(chunk)}
        columns = max([columns, *(column_index(letters.decode()) + 1 for letters in far)])
        check_extent(rows, columns, place)
    return rows * columns if columns > 52 else rows * 20


def _position(attributes: bytes) -> tuple[int, int] | None:
    address = _ADDRESS.search(attributes)
    return (int(address[2]) - 1, column_index(address[1].decode())) if address else None


def _survey_sheet(archive: zipfile.ZipFile, path: str, percent_styles: list[int], uncalculated: bool) -> Survey:
    found = Survey()
    styles = [b' s="%d"' % style for style in percent_styles]
    for chunk in _chunks(archive, path):
        for left, top, right, bottom in _MERGE.findall(chunk):
            found.merged.append(
                (int(top) - 1, column_index(left.decode()), int(bottom) - 1, column_index(right.decode()))
            )
        if b"</c>" not in chunk:
            continue
        if b"hidden=" in chunk:
            numbers = (re.search(rb'\br="(\d+)"', attributes) for attributes in _HIDDEN_ROW.findall(chunk))
            found.hidden_rows |= {int(number[1]) - 1 for number in numbers if number}
        if any(sign in chunk for sign in (b't="e"', b"<f", *styles)):
            for attributes, content in _CELL.findall(chunk):
                _survey_cell(found, b" " + attributes, content, styles, uncalculated)
    return found


def _survey_cell(found: Survey, attributes: bytes, content: bytes, styles: list[bytes], uncalculated: bool) -> None:
    bad = None
    if b' t="e"' in attributes or b"<f" in content:
        value = _VALUE.search(content)
        saved = value[1] if value else b""
        if b' t="e"' in attributes:
            bad = BadCell(problems.ERROR_CELL(value=html.unescape(saved.decode())))
        elif (not saved and b' t="str"' not in attributes) or (uncalculated and saved in (b"", b"0")):
            bad = BadCell(problems.UNSAVED_FORMULA)
    if (bad or any(style in attributes for style in styles)) and (position := _position(attributes)):
        if bad:
            found.bad[position] = bad
        else:
            found.percentages.append(position)
