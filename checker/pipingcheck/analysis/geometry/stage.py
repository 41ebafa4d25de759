"""The geometry stage. Its code is loaded only for a design that has a route."""

from collections import Counter
from functools import partial
from typing import Any

from pipingcheck.analysis import features
from pipingcheck.analysis.geometry import lines as of_lines
from pipingcheck.analysis.geometry.facts import add_mismatch, draw
from pipingcheck.analysis.geometry.neighbours import rack_crossings
from pipingcheck.analysis.geometry.spans import add_supports
from pipingcheck.analysis.geometry.survey import Survey, girth_of, survey
from pipingcheck.analysis.geometry.valves import add_valves
from pipingcheck.analysis.plant import lines_of
from pipingcheck.analysis.subject import Context
from pipingcheck.language import drawings, reading
from pipingcheck.model import layout
from pipingcheck.model.places import Mismatch, Remark, Source
from pipingcheck.model.unknown import absent, known

_LEAST_SHARE_DRAWN = 0.5


def add_geometry(design: Context) -> None:
    """Before the plant's graph is made. A second judging may have fewer lines, and sees the same survey."""
    if "survey" not in design.project.worked_out:
        design.project.worked_out["survey"] = survey(design)
    found: Survey = design.project.worked_out["survey"]
    design.problems += found.problems
    design.notices += found.notices
    lines = {line.id: line for line in design.subjects["lines"] if line.id in found.geometries}
    for id, line in lines.items():
        of_lines.describe(line, found.geometries[id], found.datum)
    of_lines.join(design, lines)
    add_valves(design, lines)
    _complete(design, "valves")
    design.unplaced_supports = partial(_add_supports, design, lines)
    if not design.is_cautious:  # a second judging seldom looks at them, and they are ten to a line
        design.place_supports()
    _add_spacings(design, found, lines)
    _cross_racks(design)
    _tell_of_undrawn(design)
    for subject in (*lines.values(), *design.subjects["valves"]):
        subject.forget_derived()


def _add_supports(design: Context, lines: dict[str, Any]) -> None:
    add_supports(design, lines)
    _complete(design, "supports")


def finish_geometry(design: Context) -> None:
    """What needs the plant's graph: a pump's suction, and the losses at a tank."""
    for pump in design.subjects["pumps"]:
        of_lines.describe_suction(pump)
    for line in design.subjects["lines"] if design.subjects["tanks"] else ():
        if line.geometry and line.geometry.is_whole:
            ends = {"entrance": design.plant.origin(line), "exit": design.plant.destination(line)}
            counts = {name: 1.0 for name, end in ends.items() if end.kind == "tank"} | dict(line.fittings)
            draw(line, {"fittings": (tuple(sorted(counts.items())), line.geometry.route.place)})


def _complete(design: Context, table: str) -> None:
    """What a reviewer adds fills blanks, and no more."""
    additions = [row for row in design.project.for_drawn if row.table == table]
    subjects = {subject.id: subject for subject in design.subjects[table]} if additions else {}
    for row in additions:
        if (subject := subjects.get(id := vars(row)["id"])) is None:
            design.notices.append(Remark(reading.NOT_IN_BASE(id=id), row.source.place()))
            continue
        for one in (subject, *subject.given.get("other_spans", ())):
            blank = (name for name in vars(row) if name != "line" and (not one.gives(name) or absent(one.given[name])))
            draw(one, {name: (vars(row)[name], row.source.place(name)) for name in blank})


def _add_spacings(design: Context, found: Survey, lines: dict[str, Any]) -> None:
    for first, second, distance, sizes, is_clash, _, place in found.pairs:
        if first in lines and second in lines:
            values = {"id": f"{first} / {second}", "line": first, "neighbour": second, "distance": distance}
            record = layout.Spacing.from_parsed(
                values, Source(place.file, place.line, spot=place.spot, is_drawing=True)
            )
            own = lines[first], lines[second]
            drawn = tuple(
                line.size if not size or of_lines.is_same_size(size, line.size) else size
                for line, size in zip(own, sizes, strict=True)
            )
            given = values | {"line": own[0], "neighbour": own[1], "is_clash": is_clash, "sizes": drawn}
            spacing = features.Spacing.of(design, record, given, design.subjects["spacings"])
            for field, id in (("line", first), ("neighbour", second)):
                design.naming[field].setdefault(("spacings", id), []).append(spacing)


def _cross_racks(design: Context) -> None:
    """A line that two racks list turns from one onto the other, and is left out."""
    racks = design.subjects["racks"]
    listed = [(line, number) for number, rack in enumerate(racks) for line in lines_of(rack, "lines") if line.geometry]
    uses = Counter(line for line, _ in listed)
    numbers = {line.geometry: number for line, number in listed if uses[line] == 1}
    if len(set(numbers.values())) > 1:
        girths = {line.geometry: girth_of(line) for line, once in uses.items() if once == 1}
        for number, room in sorted(rack_crossings(girths, numbers), reverse=True):
            racks[number].settle("room_at_crossings", room)


def _tell_of_undrawn(design: Context) -> None:
    """Channels, buried pipe and pipelines are drawn in plan and profile, and have no isometric."""
    routes = design.project.routes
    drawn = [route for route in routes.values() if not route.corners]
    tags = {line.written_tag for line in design.subjects["lines"] if line.id in routes}
    lacking = [
        line for line in design.subjects["lines"] if drawn and line.written_tag not in tags and _is_plant_pipe(line)
    ]
    if lacking and len(drawn) < _LEAST_SHARE_DRAWN * (len(drawn) + len(lacking)):
        note = drawings.FEW_ISOMETRICS(drawn=len(drawn), listed=len(drawn) + len(lacking))
        design.notices.append(Remark(note, drawn[0].place))
        return
    for line in lacking:
        add_mismatch(line, Mismatch(drawings.NO_ISOMETRIC, line.record.source.place(), is_absence=True, is_minor=True))


def _is_plant_pipe(line: Any) -> bool:
    said = [value for name in ("regime", "installation", "role") if known(value := line.given.get(name))]
    return not line.gives("width") and {"free-surface", "buried", "pipeline", "gravity-main"}.isdisjoint(said)
