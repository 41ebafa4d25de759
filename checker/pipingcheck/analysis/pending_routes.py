"""A route takes the place of the figures that it shows. While it is pending, so are they."""

from typing import Any

from pipingcheck.analysis.plant import lines_of
from pipingcheck.analysis.subject import Context, Subject
from pipingcheck.model.unknown import first_pending, known


def hold_what_routes_show(design: Context) -> None:
    held = {
        line: doubt for line in design.lines_on_hold if (doubt := first_pending(line.given.get("route"))) is not None
    }
    for line, doubt in held.items():
        line.settle("profile", doubt)
        _hold(line, ("length", "bend_radius", "takeoff"), doubt)
        for branch in (branch for branch in line.branches if branch.gives("route")):
            _hold(branch, ("takeoff",), doubt)
    for pump in design.subjects["pumps"] if held else ():
        _hold(pump, ("straight_run",), first_pending(*map(held.get, lines_of(pump, "suction"))))
    for row in design.subjects["spacings"] if held else ():
        if all(known(line) and line.gives("route") for line in (row.line, row.neighbour)):
            _hold(row, ("distance",), first_pending(held.get(row.line), held.get(row.neighbour)))
    for table, name in (("valves", "at"), ("supports", "span")):
        placed = [row for row in design.subjects[table] if row.gives("point") and known(row.line)]
        for row in (row for row in placed if row.line.gives("route")):
            if (doubt := first_pending(row.point, held.get(row.line))) is not None:
                for other in row.line.named_by(table, "line") if table == "supports" else [row]:  # spans are shared
                    _hold(other, (name,), doubt)


def _hold(row: Subject, names: tuple[str, ...], doubt: Any) -> None:
    for name in (name for name in names if doubt is not None and row.gives(name)):
        row.settle(name, doubt)
