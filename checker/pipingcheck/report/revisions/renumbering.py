"""The same row under another name: a line's number holds its size and class, and a segment is named by its content."""

import re
from typing import Any

from pipingcheck.model.line_number import parse_line_number
from pipingcheck.report.content.document import Document
from pipingcheck.report.content.entries import Entry, subject_id

_SEGMENT = re.compile(r"(.+?)(?: #\d+| \[(.+)\])?", re.DOTALL)
_NOT_DESIGN = ("number", "description")


def with_new_numbers(old: Document, new: Document) -> Document:
    """The old document, with each line that was only resized or reclassed under its new number."""
    before, after = _line_ids(old), _line_ids(new)
    gone, added = _by_identity(before - after), _by_identity(after - before)
    return _renamed(
        old, {ids[0]: added[key][0] for key, ids in gone.items() if len(ids) == len(added.get(key, ())) == 1}
    )


def with_segments(old: Document, new: Document) -> tuple[Document, list[Entry]]:
    """The old document, with the rows that share a tag named as they now are; and its findings that fit several.

    A report may know such rows only by their order, as `L-1` and `L-1 #2`.
    """
    names: dict[str, str] = {}
    unsure: set[str] = set()
    for table in ("lines", "valves", "pumps"):
        before, after = _by_tag(old, table), _by_tag(new, table)
        for tag, rows in before.items():
            free = {id: row for id, row in after.get(tag, {}).items() if id not in rows}
            for id in (id for id in rows if free and id not in after[tag]):
                likeness = {other: _likeness(rows[id], row) for other, row in free.items()}
                best = [other for other in free if likeness[other] == max(likeness.values())]
                rival = max((_likeness(row, free[best[0]]) for other, row in rows.items() if other != id), default=-1)
                if len(best) == 1 and likeness[best[0]] > rival:
                    names[id] = best[0]
                elif len(best) > 1 or likeness[best[0]] == rival:
                    unsure.add(id)
    return _renamed(old, names), [finding for finding in old["findings"] if subject_id(finding) in unsure]


def _by_tag(document: Document, table: str) -> dict[str, dict[str, Entry]]:
    found: dict[str, dict[str, Entry]] = {}
    for project in document["projects"]:
        for id, row in project["data"].get(table, {}).items():
            found.setdefault(_tag_and_segment(id)[0], {})[id] = row
    return found


def _tag_and_segment(id: str) -> tuple[str, str | None]:
    found = _SEGMENT.fullmatch(id)
    return (found[1], found[2]) if found else (id, None)


def _likeness(first: Entry, second: Entry) -> int:
    return sum(key not in _NOT_DESIGN and str(value) == str(second.get(key)) for key, value in first.items())


def _renamed(old: Document, names: dict[str, str]) -> Document:
    def renamed(node: Any) -> Any:
        if isinstance(node, dict):
            return {names.get(key, key): value if key == "number" else renamed(value) for key, value in node.items()}
        if isinstance(node, list | tuple):
            return [renamed(item) for item in node]
        return names.get(node, node) if isinstance(node, str) else node

    def finding(entry: Entry) -> Entry:
        rest = renamed({key: value for key, value in entry.items() if key not in ("subject", "segment")})
        if subject_id(entry) not in names:
            return entry | rest  # type: ignore[no-any-return]
        tag, segment = _tag_and_segment(names[subject_id(entry)])
        return rest | {"subject": tag} | ({"segment": segment} if segment else {})  # type: ignore[no-any-return]

    if not names:
        return old
    return (
        old
        | {key: renamed(old[key]) for key in ("missing", "projects")}
        | {"findings": list(map(finding, old["findings"]))}
    )


def _line_ids(document: Document) -> set[str]:
    return {id for project in document["projects"] for id in project["data"].get("lines", ())}


def _by_identity(ids: set[str]) -> dict[tuple[str | None, ...], list[str]]:
    found: dict[tuple[str | None, ...], list[str]] = {}
    for id in ids:
        if (number := parse_line_number(id)) and "sequence" in number.parts:
            found.setdefault(tuple(map(number.parts.get, ("area", "fluid", "sequence"))), []).append(id)
    return found
