"""Lines that meet, run side by side or clash. An R-tree finds the few that can, among all the plant's."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import product
from typing import Any, NamedTuple

import numpy as np
from rtree.index import Index, Property

from pipingcheck.analysis.geometry.centre_line import Geometry, Meeting, is_stub
from pipingcheck.analysis.geometry.paths import Leg
from pipingcheck.analysis.geometry.pipework import GAP, TOLERANCE
from pipingcheck.model import catalogue
from pipingcheck.model.places import Place, Point
from pipingcheck.model.sizes import Size
from pipingcheck.model.vectors import minus

_PARALLEL = math.cos(math.radians(5))
_SHORTEST_OVERLAP = 0.3  # m
_MARGIN = 0.15  # m; with a pipe's diameter and insulation, more than its share of any spacing in annex 1
_BULGE = 0.3  # of its radius: how far a square bend lies inside its legs
_FARTHEST_RACK = 1.0  # m above or below
_AT_ONCE = 5000  # boxes


class Girth(NamedTuple):
    """What a line's list says of its outside."""

    size: Size | None
    outside: float | None
    insulation: float

    def radius(self, size: Size | None) -> float:
        if self.outside and (size is None or size == self.size):
            return self.outside / 2
        return (catalogue.outside_diameter(size) or 0.0) / 2 if size else 0.0


class Pair(NamedTuple):
    """Two lines where they come closest. `distance` is between their centres."""

    first: str
    second: str
    distance: float
    sizes: tuple[Size | None, Size | None]
    is_clash: bool
    is_along: bool  # they are parallel there
    place: Place


def _overlapping(lows: Any, highs: Any, other_lows: Any, other_highs: Any) -> Iterator[tuple[Any, Any]]:
    """Positions among the first boxes, and among the others, of those that overlap."""
    index = Index(
        (np.arange(len(lows)), lows.copy(), highs.copy()),
        properties=Property(dimension=3, leaf_capacity=32, index_capacity=32, near_minimum_overlap_factor=16),
    )
    for start in range(0, len(other_lows), _AT_ONCE):
        found, counts = index.intersection_v(
            other_lows[start : start + _AT_ONCE], other_highs[start : start + _AT_ONCE]
        )
        yield found.astype(int), start + np.repeat(np.arange(len(counts)), counts.astype(int))


def find_meetings(geometries: Sequence[Geometry]) -> None:
    ends = [(geometry, node) for geometry in geometries for node in geometry.pipework.ends]
    if len(geometries) < 2 or not ends:
        return
    points = np.array([geometry.pipework.nodes[node] for geometry, node in ends])
    boxes = np.array([geometry.pipework.box for geometry in geometries])
    near = defaultdict[Geometry, list[tuple[Geometry, int]]](list)
    for hosts, visitors in _overlapping(boxes[:, 0], boxes[:, 1], points, points):
        for host, visitor in zip(hosts.tolist(), visitors.tolist(), strict=True):
            if ends[visitor][0] is not geometries[host]:
                near[geometries[host]].append(ends[visitor])
    for host, visitors in near.items():
        pipework = host.pipework
        for (geometry, node), found in zip(
            visitors, pipework.locate([g.pipework.nodes[n] for g, n in visitors]), strict=True
        ):
            segment, point = found.segment, geometry.pipework.nodes[node]
            if found.off > TOLERANCE + 0.6 * segment.diameter or segment.kind == GAP:
                continue
            own = (end for end in (segment.start, segment.end) if len(pipework.at[end]) == 1)
            end = next((end for end in own if math.dist(pipework.nodes[end], point) <= TOLERANCE), None)
            inward = minus(geometry.pipework.nodes[geometry.pipework.at[node][0].other(node)], point)
            along = minus(pipework.nodes[segment.end], pipework.nodes[segment.start])
            cosine = _cosine(inward, along)
            lies_on_it = abs(cosine) > _PARALLEL and (end is None or (cosine > 0) == (end == segment.start))
            if not lies_on_it:
                geometry.meetings.append(Meeting(node, host, found, end))


def _cosine(u: Point, v: Point) -> float:
    return (u[0] * v[0] + u[1] * v[1] + u[2] * v[2]) / (math.hypot(*u) * math.hypot(*v) or 1.0)


def _closest(a: Any, u: Any, b: Any, v: Any) -> tuple[Any, Any]:
    """For stretches from `a` along `u` and from `b` along `v`: how near they come, and where on the first."""

    def dot(first: Any, second: Any) -> Any:
        return np.einsum("ij,ij->i", first, second)

    w = a - b
    uu, vv, uv, uw, vw = dot(u, u) + 1e-18, dot(v, v) + 1e-18, dot(u, v), dot(u, w), dot(v, w)
    s = np.clip((uv * vw - vv * uw) / np.maximum(uu * vv - uv * uv, 1e-12 * uu * vv), 0, 1)
    t = np.clip((uv * s + vw) / vv, 0, 1)
    s = np.clip((uv * t - uw) / uu, 0, 1)
    return np.linalg.norm(w + s[:, None] * u - t[:, None] * v, axis=1), a + s[:, None] * u


def _beside(a: Any, u: Any, b: Any, v: Any) -> tuple[Any, Any, Any]:
    """Whether they are parallel, the length for which they run together, and the middle of that on the first."""
    length = np.linalg.norm(u, axis=1) + 1e-18
    way = u / length[:, None]
    start, step = np.einsum("ij,ij->i", b - a, way), np.einsum("ij,ij->i", v, way)
    low, high = np.maximum(np.minimum(start, start + step), 0), np.minimum(np.maximum(start, start + step), length)
    return np.abs(step) > _PARALLEL * np.linalg.norm(v, axis=1), high - low, a + way * ((low + high) / 2)[:, None]


class _Legs:
    """Every leg of the plant, with a row of figures for each."""

    def __init__(self, girths: dict[Geometry, Girth]) -> None:
        self.girths = girths
        self.rows: list[tuple[Geometry, Leg]] = []
        figures: list[float] = []
        for number, (geometry, girth) in enumerate(girths.items()):
            radii: dict[Size | None, float] = {}
            for path in geometry.paths:
                for leg in path.legs:
                    if (size := leg.size) not in radii:
                        radii[size] = girth.radius(size)
                    self.rows.append((geometry, leg))
                    bend = max(leg.segments[0].radius, leg.segments[-1].radius)
                    figures += (*leg.first, *leg.last, number, radii[size], girth.insulation, bend, is_stub(path))
        table = np.array(figures).reshape(-1, 11)
        self.starts, self.spans = table[:, :3], table[:, 3:6] - table[:, :3]
        self.owners, self.radii, self.insulations, self.bends, self.stubs = table[:, 6:].T
        self.reach = 2 * self.radii + self.insulations + _MARGIN

    def near(self) -> Iterator[tuple[int, int, float, Point, bool]]:
        """Pairs of legs of different lines, each with its distance, where it is, and whether they run side by side."""
        ends, room = (
            self.starts + self.spans,
            np.maximum(self.reach, self.radii + self.insulations + _BULGE * self.bends)[:, None],
        )
        lows, highs = np.minimum(self.starts, ends) - room, np.maximum(self.starts, ends) + room
        for i, j in _overlapping(lows, highs, lows, highs):
            i, j = i[keep := self.owners[i] < self.owners[j]], j[keep]
            stretches = self.starts[i], self.spans[i], self.starts[j], self.spans[j]
            (distance, point), (is_parallel, overlap, middle) = _closest(*stretches), _beside(*stretches)
            touch = self.radii[i] + self.radii[j] + self.insulations[i] + self.insulations[j]
            is_beside = is_parallel & (overlap >= _SHORTEST_OVERLAP) & (distance <= self.reach[i] + self.reach[j])
            is_beside &= self.stubs[i] + self.stubs[j] == 0
            may_touch = (distance < touch + _BULGE * (self.bends[i] + self.bends[j])) & (
                ~is_parallel | (overlap > TOLERANCE)
            )
            point = np.where(is_beside[:, None], middle, point)
            keep = is_beside | may_touch
            columns = i[keep], j[keep], distance[keep].round(4), point[keep], is_beside[keep]
            yield from zip(*(column.tolist() for column in columns), strict=True)

    def clash(self, i: int, j: int) -> tuple[float, Point] | None:
        """By their true bends and sizes. Where lines join, they touch by right."""
        (first, one), (second, other) = self.rows[i], self.rows[j]
        insulation = self.insulations[i] + self.insulations[j]
        chords = [
            [
                (*start, *end, self.girths[geometry].radius(s.size))
                for s in leg.segments
                for start, end in geometry.pipework.chords(s)
            ]
            for geometry, leg in ((first, one), (second, other))
        ]
        rows = np.array([a + b for a, b in product(*chords)])
        stretches = rows[:, :3], rows[:, 3:6] - rows[:, :3], rows[:, 7:10], rows[:, 10:13] - rows[:, 7:10]
        distances, points = _closest(*stretches)
        touch = rows[:, 6] + rows[:, 13] + insulation
        is_clash = distances < touch - 1e-3
        for geometry in (first, second) if is_clash.any() else ():
            for meeting in geometry.meetings:
                is_clash &= np.linalg.norm(points - geometry.pipework.nodes[meeting.node], axis=1) > 2 * touch
        if not is_clash.any():
            return None
        at = np.where(is_clash, distances, np.inf).argmin()
        return round(distances.item(at), 4), tuple(points[at].tolist())


def find_pairs(girths: dict[Geometry, Girth]) -> list[Pair]:
    """For any two lines, the place with the least room between them."""
    if len(girths) < 2:
        return []
    legs = _Legs(dict(sorted(girths.items(), key=lambda item: item[0].id)))
    radii, insulations = legs.radii.tolist(), legs.insulations.tolist()
    worst: dict[tuple[Geometry, Geometry], tuple[tuple[Any, ...], int, int, float, Point]] = {}
    for i, j, distance, point, is_beside in legs.near():
        is_clash = distance < radii[i] + radii[j] + insulations[i] + insulations[j] - 1e-3
        if not is_beside:
            if not (found := legs.clash(i, j)):
                continue
            is_clash, (distance, point) = True, found
        rank = not is_clash, round(distance - radii[i] - radii[j], 4), legs.rows[i][1].start
        if (key := (legs.rows[i][0], legs.rows[j][0])) not in worst or rank < worst[key][0]:
            worst[key] = rank, i, j, distance, point
    pairs = []
    for (first, second), (rank, i, j, distance, point) in worst.items():
        one, other = legs.rows[i][1], legs.rows[j][1]
        part = (one.pipe or one.segments[0]).component
        place = first.place_of((point[0], point[1], point[2]), part.file, part.line)
        is_along = abs(_cosine(minus(one.last, one.first), minus(other.last, other.first))) > _PARALLEL
        pairs.append(Pair(first.id, second.id, distance, (one.size, other.size), not rank[0], is_along, place))
    return sorted(pairs, key=lambda pair: pair[:2])


def rack_crossings(girths: dict[Geometry, Girth], racks: dict[Geometry, int]) -> Iterator[tuple[int, float]]:
    """The first of two racks, and the room between two level pipes of theirs, of which one passes over the other."""
    legs = _Legs(girths)
    rack = np.array([racks[geometry] for geometry, _ in legs.rows])
    is_level = np.array([leg.is_a_run for _, leg in legs.rows])
    ends, room, plan = legs.starts + legs.spans, np.outer(legs.radii + _FARTHEST_RACK, (0, 0, 1)), np.array((1, 1, 0))
    lows, highs = np.minimum(legs.starts, ends) - room, np.maximum(legs.starts, ends) + room
    for i, j in _overlapping(lows, highs, lows, highs):
        i, j = i[keep := (rack[i] < rack[j]) & is_level[i] & is_level[j]], j[keep]
        stretches = legs.starts[i], legs.spans[i], legs.starts[j], legs.spans[j]
        distance = _closest(*stretches)[0] - legs.radii[i] - legs.radii[j]
        in_plan = _closest(*(part * plan for part in stretches))[0]
        are_apart = distance > 0  # pipes that touch are joined, or clash
        crosses = (in_plan < TOLERANCE) & ~_beside(*stretches)[0] & are_apart
        clear = np.maximum(distance - legs.insulations[i] - legs.insulations[j], 0.0)
        yield from zip(rack[i][crosses].tolist(), clear[crosses].tolist(), strict=True)
