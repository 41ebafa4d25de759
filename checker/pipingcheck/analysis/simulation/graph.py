"""The plant as points, joined by full pipes and by pumps. A tank parts one system from the next."""

from collections import defaultdict
from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from typing import Any

from pipingcheck.analysis.ends import JUNCTION, NOWHERE, PUMP, SIDES, TANK
from pipingcheck.analysis.plant import lines_of
from pipingcheck.analysis.runs import spread
from pipingcheck.analysis.subject import Context
from pipingcheck.model.unknown import Unknown, absent, blanks, known

_OF_A_DELIVERY = ("delivery_elevation", "delivery_pressure", "delivery_head")


@dataclass(eq=False)
class Point:
    """`level` is a head that nothing changes. An open point is where a line ends with nothing said of what follows."""

    name: str = ""
    elevation: Any = field(default_factory=lambda: Unknown("lines.profile"))
    level: Any = None
    demand: Any = 0.0
    is_open: bool = False
    junction: Any = None
    head: float | None = None  # once it is solved


@dataclass(eq=False)
class Graph:
    """One connected system. `unplaced` is what must be known to tell where a branch meets its line."""

    lines: dict[Any, tuple[Point, Point]] = field(default_factory=dict)
    pumps: dict[Any, tuple[Point, Point]] = field(default_factory=dict)
    valves: list[tuple[Point, Point, float]] = field(default_factory=list)  # a model's own, each with its flow
    unplaced: Any = None

    @property
    def points(self) -> list[Point]:
        pairs = (*self.lines.values(), *self.pumps.values(), *(valve[:2] for valve in self.valves))
        return list(dict.fromkeys(point for pair in pairs for point in pair))


def graphs_of(design: Context) -> list[Graph]:
    whole = _of_a_model(design) if design.project.network else _of_the_plant(design)
    near = defaultdict[Point, list[Point]](list)
    for start, end in (*whole.lines.values(), *whole.pumps.values(), *(valve[:2] for valve in whole.valves)):
        near[start].append(end)
        near[end].append(start)
    graphs: dict[Point, Graph] = {}
    seen: set[Point] = set()
    for point in near:
        graphs |= dict.fromkeys(spread([point], near.__getitem__, seen), Graph())
    for line, ends in whole.lines.items():
        graph = graphs[ends[0]]
        graph.lines[line] = ends
        if not design.project.network and (unknown := _unplaced(design, line)) is not None:
            graph.unplaced = blanks(graph.unplaced, unknown)
    for pump, ends in whole.pumps.items():
        graphs[ends[0]].pumps[pump] = ends
    for valve in whole.valves:
        graphs[valve[0]].valves.append(valve)
    return [graph for graph in dict.fromkeys(graphs.values()) if graph.lines]


def _runs_full(line: Any) -> bool:
    return line.is_channel is False and line.is_gas is not True


def _ends_in_its_branches(design: Context, line: Any) -> bool:
    """Lines that start from one which goes nowhere else start from its end."""
    return design.plant.destination(line) is NOWHERE and not line.downstream and line.ends_blind is not True


def _unplaced(design: Context, line: Any) -> Any:
    is_joined_midway = any(line not in other.upstream for other in line.downstream)
    is_tapped_midway = line.branches and not _ends_in_its_branches(design, line)
    return Unknown("junctions.id") if is_joined_midway or is_tapped_midway else None


def _of_the_plant(design: Context) -> Graph:
    lines = [line for line in design.subjects["lines"] if _runs_full(line)]
    same = defaultdict[Hashable, list[Hashable]](list)  # names for one place

    def join(first: Hashable, second: Hashable) -> None:
        same[first].append(second)
        same[second].append(first)

    for line in lines:
        for side, of_a_pump in zip(SIDES, ("discharge", "suction"), strict=True):
            end = getattr(design.plant, side)(line)
            if end.kind in (JUNCTION, PUMP):  # of a station's rows, the first runs and the others stand by
                join((line, side), end.name if end.kind == JUNCTION else (end.things[0], of_a_pump))
        for before in filter(_runs_full, line.upstream):
            join((line, "origin"), (before, "destination"))
        for branch in filter(_runs_full, line.branches if _ends_in_its_branches(design, line) else ()):
            join((line, "destination"), (branch, "origin"))
    for pump in design.subjects["pumps"]:
        for side, position, end in (("discharge", 0, "origin"), ("suction", -1, "destination")):
            if (own := lines_of(pump, side)) and _runs_full(own[position]):
                named = getattr(design.plant, end)(own[position]).things
                if pump not in named[1:]:
                    join((pump, side), (own[position], end))
    junctions = {junction.id: junction for junction in design.subjects["junctions"]}
    points: dict[Hashable, Point] = {}

    def point_at(key: Any, alone: Callable[[], Point]) -> Point:
        if key not in points and key in same:
            names = list(spread([key], same.__getitem__, set()))
            points.update(dict.fromkeys(names, _meeting(next((junctions[n] for n in names if n in junctions), None))))
        return points.get(key) or alone()

    graph = Graph()
    for line in lines:
        start, end = (point_at((line, side), lambda: _end_of(design, line, side)) for side in SIDES)  # noqa: B023
        graph.lines[line] = start, end
        for point, elevation in zip((start, end), line.end_elevations, strict=True):
            point.elevation = point.elevation if known(point.elevation) else elevation
    for pump in (pump for pump in design.subjects["pumps"] if (pump, "discharge") in points):
        loss = pump.suction_loss if pump.gives("suction_loss") else 0.0
        sump = Point(elevation=points[pump, "discharge"].elevation, level=pump.suction_grade - loss)
        graph.pumps[pump] = points.get((pump, "suction"), sump), points[pump, "discharge"]
    return graph


def _meeting(junction: Any) -> Point:
    if junction is None:
        return Point()
    demand = junction.demand if junction.gives("demand") else 0.0
    return Point(junction.id, junction.elevation, demand=demand, junction=junction)


def _end_of(design: Context, line: Any, side: str) -> Point:
    """An end that meets no other line."""
    end = getattr(design.plant, side)(line)
    name = end.name if end.kind == TANK else ""
    if end.kind == TANK and end.things[0].gives("level"):
        return Point(name, level=end.things[0].level)
    if side == "origin":
        sumps = [pump.suction_grade for pump in line.feeds if not absent(pump.suction_grade)]
        levels = [line.source_level] if line.gives("source_level") else sumps
        return Point(name, level=levels[0]) if levels else Point(name, is_open=True)
    if line.ends_blind is True:
        return Point()
    pumps = [pump for pump in line.fed_by if lines_of(pump, "discharge")[-1:] == [line]]
    if stated := [pump for pump in pumps if any(map(pump.gives, _OF_A_DELIVERY))]:
        return Point(name, level=stated[0].delivery_grade)
    return Point(name, is_open=True)


def _of_a_model(design: Context) -> Graph:
    network, graph = design.project.network, Graph()
    assert network is not None
    points = {junction.id: _meeting(junction) for junction in design.subjects["junctions"]}
    for node in network.nodes.values():
        points.setdefault(node.id, Point(node.id, node.elevation, node.head))
    for table in ("lines", "pumps"):
        for subject in design.subjects[table]:
            link = network.links[subject.id]
            getattr(graph, table)[subject] = points[link.start], points[link.end]
    valves = (link for link in network.links.values() if link.kind == "valve" and link.is_open)
    graph.valves = [(points[link.start], points[link.end], link.flow) for link in valves]
    return graph
