"""A line's supports along its route, and the spans between them."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import Any, NamedTuple

from pipingcheck.analysis import features
from pipingcheck.analysis.geometry.centre_line import SAME_SUPPORT, Geometry, Position, is_stub, kept
from pipingcheck.analysis.geometry.facts import draw
from pipingcheck.analysis.geometry.lines import NO_ROUTE
from pipingcheck.analysis.geometry.paths import Path
from pipingcheck.analysis.geometry.survey import is_on_the_pipe, off_the_pipe
from pipingcheck.analysis.subject import Context
from pipingcheck.model import layout
from pipingcheck.model.places import Place, Point, Remark, Source
from pipingcheck.model.unknown import is_said, known, pending


class Span(NamedTuple):
    """`mass` is that of its valves. `length` is unknown across a gap, where a support may stand."""

    length: float
    bends: int
    mass: float
    is_upright: bool
    middle: Place

    def is_no_worse_than(self, other: "Span") -> bool:
        is_plain = known(self.length + other.length + self.mass) and not self.mass
        return is_plain and self.length <= other.length and (not self.bends or bool(other.bends))


def add_supports(design: Context, lines: dict[str, Any]) -> None:
    names = (name for line in lines.values() for name in {(m.name, m.point) for m, _ in line.geometry.marks if m.name})
    uses = Counter(name for name, _ in names)
    listed = {support.id: support for support in design.subjects["supports"]}
    held: dict[Geometry, _Held] = {}
    for line in lines.values():
        unplaced = _place_listed(line)
        _add_drawn(line, listed, uses)
        if (line.installation == "buried") is not True and not any(row.position is None for row in unplaced):
            held[line.geometry] = _Held(line)
    for own in held.values():
        own.settle(held)


def _place_listed(line: Any) -> list[Any]:
    """Gives those that may stand anywhere on it, unless its isometric shows where all its supports are."""
    geometry, rows = line.geometry, line.features("supports")
    placed = [row for row in rows if known(row.point)]
    for row, found in zip(placed, geometry.pipework.locate([row.point for row in placed]), strict=True):
        if is_on_the_pipe(found):
            row.settle("position", geometry.position(found.segment, found.share))
        else:
            line.design.problems.append(
                Remark(off_the_pipe(geometry, row.point, found), row.record.source.place("point"))
            )
            row.settle("point", pending("supports.point"))
    return [row for row in rows if row.id != line.id and not geometry.supports]


def _add_drawn(line: Any, listed: dict[str, Any], uses: Counter[str]) -> None:
    design, own, added = line.design, list(line.features("supports")), []
    for number, (position, mark, place) in enumerate(line.geometry.supports, 1):
        values = {"point": mark.point, "acts_as": mark.acts_as} if mark.acts_as else {"point": mark.point}
        is_named = mark.name and uses[mark.name] == 1 and (mark.name not in listed or listed[mark.name] in own)
        id = mark.name if is_named else f"{line.id}/S{number}"
        if own and (support := _listed_as(id, mark.point, own)):
            draw(
                support,
                {name: (value, place) for name, value in values.items() if name == "point" or not support.gives(name)},
            )
            support.settle("position", position)
        else:
            values["id"], values["line"] = id, line.id
            record = layout.Support.from_parsed(values, Source(mark.file, mark.line, spot=place.spot, is_drawing=True))
            given = {**values, "line": line, "position": position}
            added.append(features.Support.of(design, record, given, design.subjects["supports"]))
    if added:
        design.naming["line"].setdefault(("supports", line.id), []).extend(added)


def _listed_as(id: str, point: Point, rows: list[Any]) -> Any:
    same = (row for row in rows if row.id == id or (row.position and math.dist(row.position.point, point) < 0.1))
    return next(same, None)


class _Held:
    """One line's supports, path by path."""

    def __init__(self, line: Any) -> None:
        self.geometry: Geometry = line.geometry
        self.on = defaultdict[Path, list[Any]](list)
        for support in sorted((s for s in line.features("supports") if s.position), key=lambda s: s.position.along):
            self.on[support.position.path].append(support)
        self._masses = [(valve.position, valve.mass) for valve in line.features("valves") if _weighs(valve)]

    def span(self, path: Path, start: float, end: float) -> Span:
        span = _bare_span(self.geometry, path, start, end)
        for (own, along), mass in self._masses:
            if own is path and start + SAME_SUPPORT < along < end - SAME_SUPPORT:
                span = span._replace(mass=span.mass + mass)
        return span

    def overhang(self, node: int | None) -> Span | None:
        """From an end of the line to its nearest support."""
        main = self.geometry.main
        if not self.on.get(main) or node not in (main.nodes[0], main.nodes[-1]):
            return None
        is_first = node == main.nodes[0]
        along = self.on[main][0 if is_first else -1].position.along
        return self.span(main, *((0.0, along) if is_first else (along, main.length)))

    def _to_an_end(self, span: Span, node: int, held: dict[Geometry, "_Held"]) -> Iterator[Span]:
        """It goes on to the next line's first support. A blind end hangs free, and bends as twice its length would."""
        geometry = self.geometry
        for meeting in (meeting for meeting in geometry.meetings if meeting.node == node and meeting.other in held):
            if beyond := held[meeting.other].overhang(meeting.other_node):
                yield Span(
                    span.length + beyond.length,
                    span.bends + beyond.bends,
                    span.mass + beyond.mass,
                    span.is_upright and beyond.is_upright,
                    span.middle,
                )
                return
        is_free = len(geometry.pipework.at[node]) == 1 and geometry.is_closed(node)
        yield span._replace(length=2 * span.length) if is_free else span
        if not geometry.is_whole and not geometry.end_marks.get(node):
            yield span._replace(length=NO_ROUTE)

    def settle(self, held: dict[Geometry, "_Held"]) -> None:
        sides, carried = defaultdict[Any, list[Span]](list), defaultdict[Any, Any](float)
        for path, supports in self.on.items():
            stops = [0.0, *(support.position.along for support in supports), path.length]
            for at, (start, end) in enumerate(pairwise(stops)):
                spans = [self.span(path, start, end)]
                if at in (0, len(supports)):
                    spans = list(self._to_an_end(spans[0], path.nodes[-1 if at else 0], held))
                for support in supports[max(at - 1, 0) : at + 1]:
                    sides[support] += spans
                    carried[support] += spans[0].length / 2
        for path in (path for path in self.geometry.branches if sides and path not in self.on and not is_stub(path)):
            leaves = Position(path, 0.0).on_main
            nearest = min(sides, key=lambda support: abs(support.position.on_main - leaves))
            sides[nearest] += self._to_an_end(self.span(path, 0.0, path.length), path.nodes[-1], held)
        for support, spans in sides.items():
            _give(support, spans, carried[support])


def _weighs(valve: Any) -> bool:
    """A vent or a drain of unknown mass is taken to be light."""
    return bool(valve.position) and (known(valve.mass) or not known(valve.duty) or valve.duty not in ("vent", "drain"))


@kept
def _bare_span(geometry: Geometry, path: Path, start: float, end: float) -> Span:
    first, last, middle = start + SAME_SUPPORT, end - SAME_SUPPORT, (start + end) / 2
    bends = len([bend for bend in path.bends if bend.start < last and bend.end > first])
    is_sure = geometry.route.has_units
    for gap in map(geometry.position, geometry.pipework.gaps):
        is_sure = is_sure and not (gap.path is path and start < gap.along < end)
    is_upright = not bends and abs(path.leg_at(middle).slope) > 0.99
    return Span(round(end - start, 4) if is_sure else NO_ROUTE, bends, 0.0, is_upright, geometry.place(middle, path))


def _give(support: Any, spans: list[Span], carried: float) -> None:
    """Its `span` is its longest. Any other that may be worse, for a bend or a valve, is judged too."""
    if support.gives("span"):
        carried = max(carried, support.span) if known(carried + support.span) else carried + support.span
    lying = [span for span in spans if not span.is_upright]
    ranked = sorted(lying or spans, key=lambda span: (-span.length if known(span.length) else 0.0, -span.bends))
    support.settle("carried_length", carried)
    support.settle("is_on_a_riser", not lying)
    others = []
    for at in range(1, len(ranked)):
        if not any(map(ranked[at].is_no_worse_than, ranked[:at])):
            others.append(features.Support.of(support.design, support.record, dict(support.given), []))
            _give_one(others[-1], ranked[at])
    _give_one(support, ranked[0])
    support.settle("other_spans", tuple(others))


def _give_one(support: Any, span: Span) -> None:
    facts = {"span": (span.length, span.middle)}
    is_more = span.mass > 0
    if is_more is not False and support.gives("added_mass"):
        is_more = is_said(span.mass > support.added_mass)
    if is_more is not False:
        if is_more is True and support.gives("added_mass"):
            support.settle(
                "overruled", {"added_mass": support.worse_source("added_mass", support.added_mass, span.mass)}
            )
        facts["added_mass"] = (span.mass if is_more is True else is_more), span.middle
        support.settle("is_mass_drawn", True)
    draw(support, facts)
    support.settle("bends_in_span", span.bends)
