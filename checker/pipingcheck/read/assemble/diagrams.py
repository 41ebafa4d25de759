"""P&IDs against the lists, both ways. Only their text is read: line numbers, and the tags of valves and equipment."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import PurePosixPath
from typing import Any

from pipingcheck.language import Listed, Phrase, drawings, reading
from pipingcheck.language.spelling import plain
from pipingcheck.model.forms import NONE
from pipingcheck.model.line_number import is_marked_size, pieces_of
from pipingcheck.model.places import InputError, Mismatch, Place, Remark, Source, Spot
from pipingcheck.model.project import Document, Project
from pipingcheck.model.route import Mention
from pipingcheck.model.tags import Key, identity, station, tokens
from pipingcheck.read.assemble.diagram_sheets import (
    Word,
    drawing_key,
    is_a_diagram,
    named_in_file,
    own_number,
    shape_of,
    words_on,
)
from pipingcheck.read.assemble.numbers import Numbers, differences
from pipingcheck.read.sources import files
from pipingcheck.read.sources.pdf.lettering import read_sheets
from pipingcheck.read.tables.title_block import from_file_name, revision_order, without_revision

TABLE = "diagrams"
_EQUIPMENT = ("pumps", "tanks", "boxes", "cyclones")
_NOT_OURS = re.compile(r"exist|futur|otros|others")


@dataclass(eq=False)
class Diagram:
    """One sheet. `rows` are those of the lists that it shows, by table and id."""

    file: str
    page: int
    number: Key | None
    name: str
    words: list[Word]
    of_others: list[Word]  # said to be existing or future
    rows: set[tuple[str, str]] = field(default_factory=set)

    def place(self, word: Word) -> Place:
        return Place(self.file, spot=Spot(self.page, word.box))


def _cited_by(line: Any) -> dict[Key, str]:
    """The P&IDs that a line's cell names. `PID-001 / 002` is two."""
    text = vars(line).get("pid")
    found: dict[Key, str] = {}
    for part in re.split(r"\s*[,;/]\s*|\s+(?:y|and|&)\s+", text) if isinstance(text, str) and text != NONE else ():
        if part.isdigit() and found:
            part = re.sub(r"\d+(?=\D*$)", part, list(found.values())[-1])
        if any(map(str.isdigit, key := drawing_key(part))):
            found[key] = part
    return found


def read_diagrams(project: Project, names: Iterable[str]) -> set[str]:
    """Of these PDFs, gives those that were P&IDs."""
    cited = {line.id: _cited_by(line) for line in project.lines}
    numbers = {key: text for own in cited.values() for key, text in own.items()}
    tabled = {document.file for document in project.documents if document.table not in (None, "site")}
    sheets: list[Diagram] = []
    for name in (name for name in names if name not in tabled or named_in_file(name, numbers)):
        try:
            sheets += _sheets_of(project, name, numbers)
        except InputError:  # told when it was opened for its tables
            continue
    superseded = _superseded(sheets)
    if sheets:
        _Comparison(project, [sheet for sheet in sheets if sheet not in superseded], cited).run()
    for name in (found := {sheet.file for sheet in sheets}):
        project.problems[:] = [p for p in project.problems if p.place.file != name or p.message is not reading.SCAN]
        project.documents[:] = [d for d in project.documents if d.file != name or d.table]
        project.questions[:] = [q for q in project.questions if q.place.file != name or name in tabled]
    for name in sorted(found):
        own = [sheet for sheet in sheets if sheet.file == name and sheet.rows]
        number = own[0].name if own and len({sheet.number for sheet in own}) == 1 and own[0].number else None
        count = len({row for sheet in own for row in sheet.rows})
        reason = next((why for sheet, why in superseded.items() if sheet.file == name), drawings.NO_TEXT)
        project.documents.append(
            Document(name, None, TABLE, number, None, count) if own else Document(name, reason=reason)
        )
        project.notices += [Remark(drawings.ONLY_TEXT, Place(name))] * bool(own)
    return found


def _superseded(sheets: list[Diagram]) -> dict[Diagram, Phrase]:
    """By the revisions in their files' names. A bare figure or letter there may be a sheet's, and is not taken."""
    issues = defaultdict[tuple[Key, str], list[tuple[str, Diagram]]](list)
    for sheet in sheets:
        stem = PurePosixPath(sheet.file).stem
        if sheet.number and "rev" in stem.lower() and (found := from_file_name(sheet.file).get("revision")):
            issues[sheet.number, without_revision(stem)].append((found[0], sheet))
    gone: dict[Diagram, Phrase] = {}
    for own in issues.values():
        new, latest = max(own, key=lambda issue: revision_order(issue[0]))
        why = reading.SUPERSEDED_BY_REVISION
        gone |= {sheet: why(old=old, new=new, other=latest.file) for old, sheet in own if old != new}
    return gone


def _sheets_of(project: Project, name: str, numbers: dict[Key, str]) -> Iterator[Diagram]:
    by_file, is_found = named_in_file(name, numbers), False
    for sheet in read_sheets(project.contents[name], name):
        words = list(words_on(sheet))
        own = own_number(sheet, words, numbers)
        key = by_file if by_file and (sheet.page == 1 or not own) else drawing_key(own.text) if own else None
        if is_a_diagram(sheet, name, key in numbers and (bool(by_file) or sheet.width > sheet.height)):
            is_found = True
            title = numbers.get(key or ()) or (own.text if own else name)
            said = [text.box() for text in sheet.texts if _NOT_OURS.search(plain(text.text))]
            others = [word for word in words if any(_is_beside(word.box, box) for box in said)]
            yield Diagram(
                name, sheet.page, key, title, [word for word in words if drawing_key(word.text) != key], others
            )
        elif sheet.page > 1 and not is_found:  # the first may be a cover
            return
        if sheet.page >= files.MAX_PAGES:
            return


def _is_beside(word: tuple[float, ...], label: tuple[float, ...]) -> bool:
    room = 0.7 * min(word[2] - word[0], word[3] - word[1])
    return all(word[axis] - room < label[axis + 2] and label[axis] < word[axis + 2] + room for axis in (0, 1))


def _tell(row: Any, mismatch: Mismatch) -> None:
    vars(row)["mismatches"] = (*vars(row).get("mismatches", ()), mismatch)


class _Tags:
    """The rows of some lists, and what their tags look like."""

    def __init__(self, rows: Iterable[Any]) -> None:
        self.rows = list(rows)
        self._by_station = defaultdict[Key, list[tuple[Any, frozenset[str]]]](list)
        for row in self.rows:
            base, units = station(tokens(vars(row).get("tag", row.id)))
            self._by_station[base].append((row, units))
        self._shapes = {
            shape_of(base) for base in self._by_station if len(base) > 1 and not all(map(str.isdigit, base))
        }
        self._areas = {base[0] for base in self._by_station if base and base[0].isdigit()}
        self._without_area = defaultdict[Key, list[Key]](list)
        for base in (base for base in self._by_station if len(base) > 2 and base[0].isdigit()):
            self._without_area[base[1:]].append(base)

    def find(self, key: Key) -> list[Any]:
        """A drawing may leave out the area that all its tags share."""
        base, units = station(key)
        bases = [base] if base in self._by_station else self._without_area.get(base, [])
        return [row for own in bases for row, its in self._by_station[own] if not units or not its or units & its]

    def looks_like_one(self, key: Key) -> bool:
        base = station(key)[0]
        return shape_of(base) in self._shapes and (not base[0].isdigit() or base[0] in self._areas)


class _Comparison:
    def __init__(self, project: Project, sheets: list[Diagram], cited: dict[str, dict[Key, str]]) -> None:
        self.project, self.sheets, self.cited, self.numbers = project, sheets, cited, Numbers(project)
        self.valves = _Tags(project.valves)
        self.equipment = _Tags(row for table in _EQUIPMENT for row in project.tables.get(table, ()))
        self.plain_lines = _Tags(line for line in project.lines if "number_parts" not in vars(line))
        self.areas = {key[0] for key in self.numbers.by_identity}
        self.fewest_pieces = min(
            (len(pieces_of(row.number)) for rows in self.numbers.by_identity.values() for row in rows), default=0
        )
        ends = (vars(line).get(side) for line in project.lines for side in ("origin", "destination"))
        self.ends = {station(tokens(end))[0] for end in ends if type(end) is str}
        self.mentioned: set[object] = set()

    def run(self) -> None:
        for sheet in self.sheets:
            unlisted = [(word, found) for word in sheet.words if (found := self._read(sheet, word))]
            if not any(table == "lines" for table, _ in sheet.rows):
                sheet.rows.clear()
                self.project.problems += [Remark(drawings.NO_TEXT, Place(sheet.file, spot=Spot(sheet.page)))] * (
                    not sheet.words
                )
            for word, (kind, key) in unlisted:
                if key not in self.mentioned and word not in sheet.of_others:
                    self._mention(sheet, word, kind, key)
            if sheet.number not in {key for own in self.cited.values() for key in own}:
                self.project.notices.append(Remark(drawings.UNNAMED_SHEET, Place(sheet.file, spot=Spot(sheet.page))))
        self._find_absences()

    def _read(self, sheet: Diagram, word: Word) -> tuple[str, Key] | None:
        """Notes the rows that a word names. For one that should name some and does not, gives its kind."""
        key, pieces = tokens(word.text), pieces_of(word.text)
        if lines := self.numbers.written_alike(word.text) if not all(map(str.isdigit, key)) else []:
            sheet.rows.update(("lines", line.id) for line in lines)
            return None
        number = self.numbers.parts(word.text) if len(pieces) >= max(self.fewest_pieces - 1, 3) else None
        if number and (lines := self.numbers.rows(word.text)):
            sheet.rows.update(("lines", line.id) for line in lines)
            if differences(number, lines[0].number_parts) and (lines[0].id, key) not in self.mentioned:
                self.mentioned.add((lines[0].id, key))
                found = drawings.NUMBERED_OTHERWISE(drawing=sheet.name, drawn=word.text)
                _tell(lines[0], Mismatch(found, sheet.place(word), "number", word.text))
            return None
        if rows := self.valves.find(key) or self.equipment.find(key):
            sheet.rows.update((row.table, row.id) for row in rows)
            return None
        if number and (own := identity(number)) and own[0] in self.areas and own[2][:1].isdigit() and own[1].isalpha():
            is_a_number = len(pieces) >= self.fewest_pieces or any(map(is_marked_size, pieces))
            return ("lines", own) if is_a_number else None
        if self.plain_lines.looks_like_one(key):
            return "lines", key
        if (
            self.valves.looks_like_one(key)
            and not self.project.partial_valves
            and (self.project.settings.valve_list == "partial") is not True
        ):
            return "valves", key
        is_only_an_end = station(key)[0] in self.ends and not any(row.table == "pumps" for row in self._alike(key))
        return ("equipment", key) if self.equipment.looks_like_one(key) and not is_only_an_end else None

    def _alike(self, key: Key) -> Iterator[Any]:
        shape = shape_of(station(key)[0])
        return (row for row in self.equipment.rows if shape_of(station(tokens(row.id))[0]) == shape)

    def _mention(self, sheet: Diagram, word: Word, kind: str, key: Key) -> None:
        self.mentioned.add(key)
        place = sheet.place(word)
        mismatch = Mismatch(drawings.NOT_IN_LIST[kind](drawing=sheet.name), place, is_absence=True)
        source = Source(sheet.file, spot=place.spot, is_drawing=True)
        self.project.mentions.append(Mention.from_parsed({"id": word.text, "mismatches": (mismatch,)}, source))

    def _find_absences(self) -> None:
        """Only from a drawing that was delivered, whose text was read, and that tags things of that kind."""
        delivered = defaultdict[Key | None, list[Diagram]](list)
        for sheet in (sheet for sheet in self.sheets if sheet.rows):
            delivered[sheet.number].append(sheet)
        shown = defaultdict[tuple[str, str], list[Diagram]](list)
        for sheet in self.sheets:
            for key in sheet.rows:
                shown[key].append(sheet)
        tagging = {(sheet, table) for sheet in self.sheets for table, _ in sheet.rows}
        for row, lines in self._rows_with_their_lines():
            numbers = [key for line in lines for key in self.cited.get(line, ()) or [None]]
            own = shown.get((row.table, row.id), [])
            sheets = [sheet for key in dict.fromkeys(numbers) if key for sheet in delivered.get(key, ())]
            is_all_here = bool(numbers) and all(key and key in delivered for key in numbers)
            if is_all_here or own:
                vars(row)["diagram"] = (sheets if is_all_here else own)[0].name
            if row.table == "lines":
                own = own or [
                    s for other in self.numbers.rows_of_its_run(row) for s in shown.get(("lines", other.id), ())
                ]
                if not is_all_here or not set(own).isdisjoint(sheets):
                    continue
            elif own or not is_all_here or not any((sheet, row.table) in tagging for sheet in self.sheets):
                continue
            names = Listed(dict.fromkeys(sheet.name for sheet in sheets))
            found = (
                drawings.ON_ANOTHER_DIAGRAM(drawing=names, other=own[0].name)
                if own
                else drawings.NOT_ON_DIAGRAM(drawing=names)
            )
            _tell(
                row,
                Mismatch(
                    found,
                    row.source.place("pid" if row.table == "lines" else "id"),
                    "pid" if row.table == "lines" else "",
                    is_absence=True,
                ),
            )

    def _rows_with_their_lines(self) -> Iterator[tuple[Any, list[str]]]:
        ending = defaultdict[tuple[str, str], list[str]](list)
        for line in self.project.lines:
            yield line, [line.id]
            for end in (end for side in ("origin", "destination") if type(end := vars(line).get(side)) is str):
                for row in self.equipment.find(tokens(end)):
                    ending[row.table, row.id].append(line.id)
        for valve in self.valves.rows:
            yield valve, [line] if type(line := vars(valve).get("line")) is str else []
        for row in self.equipment.rows:
            sides = (vars(row).get(side) for side in ("suction", "discharge"))
            yield row, [*ending[row.table, row.id], *(id for side in sides if type(side) is tuple for id in side)]
