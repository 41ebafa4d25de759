"""A line's number holds its size and class, so correcting either one renames the line."""

from typing import Any

from pipingcheck.model.line_number import parse_line_number
from pipingcheck.report.document import Document


def with_new_numbers(old: Document, new: Document) -> Document:
    """The old document, with each line that was only resized or reclassed under its new number."""
    before, after = _line_ids(old), _line_ids(new)
    gone, added = _by_identity(before - after), _by_identity(after - before)
    names = {ids[0]: added[key][0] for key, ids in gone.items() if len(ids) == len(added.get(key, ())) == 1}

    def renamed(node: Any) -> Any:
        if isinstance(node, dict):
            return {names.get(key, key): value if key == "number" else renamed(value) for key, value in node.items()}
        if isinstance(node, list | tuple):
            return [renamed(item) for item in node]
        return names.get(node, node) if isinstance(node, str) else node

    return old | {key: renamed(old[key]) for key in ("findings", "missing", "projects")} if names else old


def _line_ids(document: Document) -> set[str]:
    return {id for project in document["projects"] for id in project["data"].get("lines", ())}


def _by_identity(ids: set[str]) -> dict[tuple[str | None, ...], list[str]]:
    found: dict[tuple[str | None, ...], list[str]] = {}
    for id in ids:
        if (number := parse_line_number(id)) and "sequence" in number.parts:
            found.setdefault(tuple(map(number.parts.get, ("area", "fluid", "sequence"))), []).append(id)
    return found
