"""From lines' centre lines to the models of the systems that they make together."""

import math
from bisect import bisect
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from pipingcheck.analysis.flexibility.model import (
    ANCHOR,
    CHORD,
    FREE,
    NO_VECTOR,
    OLET,
    REST,
    TEE,
    Hold,
    Model,
    Part,
)  # fmt: skip
from pipingcheck.analysis.flexibility.pipes import Basis, fitting_mass
from pipingcheck.analysis.geometry.centre_line import Geometry, Position, is_stub
from pipingcheck.analysis.geometry.paths import Path
from pipingcheck.analysis.geometry.pipework import Groups
from pipingcheck.analysis.loads import LIGHT_AS
from pipingcheck.language import stressing
from pipingcheck.model import route
from pipingcheck.model.places import Point
from pipingcheck.model.unknown import Missing, Unknown, absent, known, needed
from pipingcheck.model.vectors import minus

_SAME_NODE, _THICKEST_GASKET = 0.02, 0.01  # m
_SHORTEST_PIECE, _MOST_PIECES = 1.0, 12  # of a straight pipe, for its drawn shape and for trial supports
_LONGEST_UNSUPPORTED, _BESIDE_A_NOZZLE = 6.0, 3.0  # m
_RIGID = (route.VALVE, route.FLANGE, route.INSTRUMENT)
Key = tuple[object, ...]


class Mesh:
    """One line's elements and holds. Its nodes are numbered by itself, until `joined` makes a system of several."""

    def __init__(self, line: Any) -> None:
        self.line, self.basis = line, Basis(line)
        self.geometry: Geometry = line.geometry
        self.clear()
        self._require_data()

    def clear(self) -> None:
        self.model = Model()
        self._nodes: dict[Key, int] = {}
        self._stations: dict[Path, list[float]] = {}

    def _require_data(self) -> None:
        line, geometry = self.line, self.geometry
        self.supports = [row for row in line.features("supports") if row.position]
        is_drawn = any(mark.kind == route.SUPPORT for mark, _ in geometry.marks)
        has_unplaced = any(not row.position and row.id != line.id for row in line.features("supports"))
        if not geometry.is_whole:
            raise Missing(Unknown("lines.route"))
        if (has_unplaced and not is_drawn) or (not self.supports and geometry.main.length > _LONGEST_UNSUPPORTED):
            raise Missing(Unknown("supports.point"))
        if not geometry.is_drawn and any(bend.start == bend.end for bend in geometry.main.bends):
            raise Missing(Unknown("lines.bend_radius"))
        for size in dict.fromkeys(segment.size for path in geometry.paths for segment in path.segments):
            self.basis.pipe(size)
        self._laden = [row for row in self.supports if row.gives("added_mass") and not row.is_mass_drawn]
        needed(sum(row.added_mass for row in self._laden))

    def lay(self, tapped: list[Position]) -> None:
        """`tapped` is where other lines leave its side."""
        line = self.line
        loose = [valve for valve in line.valves if valve.position and not self.geometry.is_drawn]
        cuts = [*tapped, *(row.position for row in (*self.supports, *loose))]
        masses = [(valve.position, self._mass_of(valve)) for valve in line.valves if valve.position]
        weights = [row.weight for row in line.features("fittings") if not absent(row.weight)]
        uncounted = sum(weights) - sum(row.added_mass for row in self._laden)
        if weights and (uncounted <= self.basis.pipe().mass * LIGHT_AS) is not True:
            self._doubt_weight("supports.added_mass")  # nothing says where a fitting is
        masses += [found for row in self._laden if (found := self._unlisted_mass(row, masses))]
        if not self.geometry.is_drawn and len(loose) < len(line.valves):
            self._doubt_weight("valves.point")
        for path in self.geometry.paths:
            self._stations[path] = _stations(path, [cut.along for cut in cuts if cut.path is path])
            self._lay_path(path, [(at.along, mass) for at, mass in masses if at.path is path])
        self.model.holds = [self._support(row) for row in self.supports]

    def _doubt_weight(self, field: str) -> None:
        for check in ("sustained", "occasional"):
            self.basis.doubt(check, Unknown(field))

    def node_at(self, position: Position) -> int:
        stations = self._stations[position.path]
        after = bisect(stations, position.along)
        along = min(stations[max(after - 1, 0) : after + 1], key=lambda station: abs(station - position.along))
        return self._node(position.path, along)

    def end_node(self, node: int) -> int | None:
        return self._nodes.get((node,))

    def _node(self, path: Path, along: float) -> int:
        at = bisect(path.distances, along) - 1
        key = (path.nodes[at],) if path.distances[at] == along else (path, along)
        if key not in self._nodes:
            self._nodes[key] = len(self.model.points)
            self.model.points.append(path.point_at(along))
        return self._nodes[key]

    def _mass_of(self, valve: Any) -> float:
        size = needed(valve.size if known(valve.size) else self.line.size)
        usual = fitting_mass(route.VALVE, size, valve.pressure_class)
        return self.basis.take(valve, "mass", usual, 2 * usual, stressing.VALVE_MASS)

    def _unlisted_mass(self, row: Any, valves: list[tuple[Position, float]]) -> tuple[Position, float] | None:
        """What a support's added mass has over its valves and insulation: at the support or, at worst, at mid-span."""
        path, along = row.position
        stops = [other.position.along for other in self.supports if other.position.path is path]
        before = max((stop for stop in stops if stop < along), default=0.0)
        after = min((stop for stop in stops if stop > along), default=path.length)
        far = max(before, after, key=lambda stop: abs(stop - along))
        listed = sum(mass for at, mass in valves if at.path is path and before < at.along < after)
        rest = row.added_mass - listed - self.basis.insulation(self.line)[1] * abs(far - along)
        if rest <= 0:
            return None
        self.basis.assumed["valves.point"] = stressing.UNPLACED_MASS
        return Position(path, (along + far) / 2 if self.line.design.is_cautious else along), rest

    def _lay_path(self, path: Path, masses: list[tuple[float, float]]) -> None:
        ends, points = [leg.end for leg in path.legs], self.model.points
        forces = [self.basis.surge_force(leg.end - leg.start) / (leg.end - leg.start) for leg in path.legs]
        sharp = {bend.start for bend in path.bends if bend.start == bend.end and bend.segment.kind == route.PIPE}
        for start, end in pairwise(self._stations[path]):
            segment = path.segments[at := path.index_at((start + end) / 2)]
            leg = min(bisect(ends, (start + end) / 2), len(ends) - 1)
            surge = 0.0 if path.parent or segment.corner else forces[leg]
            nodes, pipe = (self._node(path, start), self._node(path, end)), self.basis.pipe(segment.size)
            part = Part(*nodes, self.line.id, pipe, segment.component, leg, surge, is_rigid=segment.kind in _RIGID)
            # A drawn valve's mass lies along its body, and a typed one's on the element after it.
            low, high = path.distances[at : at + 2] if part.is_rigid else (start, end)
            mass = sum(mass for along, mass in masses if low <= min(along, path.length - 1e-6) < high)
            if segment.kind == route.FLANGE and segment.length > _THICKEST_GASKET:
                mass += fitting_mass(route.FLANGE, segment.size or needed(self.line.size), self.line.flange_class)
            part = part._replace(mass=mass / (high - low))
            if segment.corner:
                a, b = (minus(path.pipework.nodes[node], segment.corner) for node in (segment.start, segment.end))
                part = part.bent(segment.radius, normal_to(a, b))
            if points[nodes[0]] != points[nodes[1]]:
                self.model.parts.append(part)
            if start in sharp:  # a mitre is no better than a bare branch
                self.model.branches[nodes[0]] = 1.0
            for node in (segment.start, segment.end) if segment.kind in (route.TEE, route.OLET) else ():
                if len(path.pipework.at[node]) > 2 and (node,) in self._nodes:
                    self.model.branches[self._nodes[node,]] = TEE if segment.kind == route.TEE else OLET

    def _support(self, row: Any) -> Hold:
        hold = Hold(row.id, self.line.id, self.node_at(row.position), ANCHOR, subject=row)
        hold = hold._replace(movement=needed(row.movement) if row.gives("movement") else NO_VECTOR)
        if (row.acts_as == ANCHOR) is True:
            return hold
        hold = hold._replace(friction=self.basis.take(row, "friction_coefficient", 0.3, 0.5, stressing.FRICTION))
        if known(row.acts_as):
            return hold._replace(kind=row.acts_as)
        return hold._replace(loosest=REST, field="supports.acts_as")

    def ends(self) -> Iterator[tuple[int, Hold | None]]:
        """Its open ends, each with what holds it if no other line does."""
        line, geometry, main = self.line, self.geometry, self.geometry.main
        anchors = [row.position for row in self.supports if (row.acts_as == ANCHOR) is True]
        for path in geometry.paths:
            for side, node, along in (("start", path.nodes[0], 0.0), ("end", path.nodes[-1], path.length)):
                if len(geometry.pipework.at[node]) > 1:
                    continue
                field = f"{side}_acts_as"
                said = getattr(line, field) if path is main else line.blank(field)
                nearest = min((abs(at.along - along) for at in anchors if at.path is path), default=math.inf)
                equipment = self._equipment_at(side, node) if path is main else None
                hold = Hold(f"{line.id}/{side}" + "'" * geometry.paths.index(path), line.id, self._nodes[node,], ANCHOR)
                hold = hold._replace(subject=equipment, is_an_end=True)
                if nearest <= _SAME_NODE or (said == FREE) is True:
                    yield node, None
                elif known(said) or (equipment and nearest > _BESIDE_A_NOZZLE):
                    yield node, hold._replace(subject=equipment or line)
                elif geometry.is_closed(node) or is_stub(path):
                    yield node, None
                else:
                    yield node, hold._replace(loosest=FREE, field=f"lines.{field}")

    def _equipment_at(self, side: str, node: int) -> Any:
        plant = self.line.design.plant
        end = (plant.origin if side == "start" else plant.destination)(self.line)
        is_marked = any(mark.kind == route.EQUIPMENT for mark in self.geometry.end_marks.get(node, ()))
        return end.things[0] if end.kind in ("pump", "tank") and end.things else self.line if is_marked else None


def normal_to(a: Point, b: Point) -> Point:
    x, y, z = a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    length = math.hypot(x, y, z) or 1.0
    return x / length, y / length, z / length


def _stations(path: Path, cuts: list[float]) -> list[float]:
    """The distances of its nodes. A cut that is very near one is at it."""
    fixed = sorted(set(path.distances))
    for cut in sorted(cuts):
        after = bisect(fixed, cut)
        if all(abs(cut - near) > _SAME_NODE for near in fixed[max(after - 1, 0) : after + 1]):
            fixed.insert(after, cut)
    stations = [0.0]
    for start, end in pairwise(fixed):
        segment = path.segments[path.index_at((start + end) / 2)]
        by_length = min(int((end - start) / _SHORTEST_PIECE), _MOST_PIECES)
        count = math.ceil((end - start) / segment.radius / CHORD - 1e-6) if segment.corner else by_length
        stations += [*(start + (end - start) * step / count for step in range(1, count)), end]
    return stations


def joined(meshes: list[Mesh]) -> Iterator[tuple[Model, list[Mesh]]]:
    """The systems that lines make where they meet. Each is laid in its turn, to keep a plant's memory small."""
    numbers, together = {mesh.geometry: number for number, mesh in enumerate(meshes)}, Groups()
    for geometry, number in numbers.items():
        for meeting in (meeting for meeting in geometry.meetings if meeting.other in numbers):
            together.join(number, numbers[meeting.other])
    groups = defaultdict[int, list[Mesh]](list)
    for number, mesh in enumerate(meshes):
        groups[together.root(number)].append(mesh)
    for group in groups.values():
        yield _laid(group), group
        for mesh in group:
            mesh.clear()


def _laid(meshes: list[Mesh]) -> Model:
    by_geometry = {mesh.geometry: mesh for mesh in meshes}
    meetings = [
        (mesh, m, by_geometry[m.other]) for mesh in meshes for m in mesh.geometry.meetings if m.other in by_geometry
    ]
    tapped = defaultdict[Mesh, list[Position]](list)
    for _, meeting, other in meetings:
        tapped[other].append(other.geometry.position(meeting.located.segment, meeting.located.share))
    for mesh in meshes:
        mesh.lay(tapped[mesh])
    same: dict[Any, Any] = {}  # for a mesh's node, another that it is one with

    def root(item: Any) -> Any:
        while item in same:
            item = same[item]
        return item

    for mesh, meeting, other in meetings:
        position = other.geometry.position(meeting.located.segment, meeting.located.share)
        theirs = other.node_at(position) if meeting.other_node is None else other.end_node(meeting.other_node)
        if (first := root((mesh, mesh.end_node(meeting.node)))) != (second := root((other, theirs))):
            same[first] = second
    return _as_one(meshes, root)


def _as_one(meshes: list[Mesh], root: Any) -> Model:
    model, numbers = Model(), dict[tuple[Mesh, int], int]()

    def number(mesh: Mesh, node: int) -> int:
        key = root((mesh, node))
        if key not in numbers:
            numbers[key] = len(model.points)
            model.points.append(key[0].model.points[key[1]])
        return numbers[key]

    for mesh in meshes:
        parts = (p._replace(first=number(mesh, p.first), second=number(mesh, p.second)) for p in mesh.model.parts)
        model.parts += [part for part in parts if model.points[part.first] != model.points[part.second]]
        model.holds += [hold._replace(node=number(mesh, hold.node)) for hold in mesh.model.holds]
        model.branches |= {number(mesh, node): kind for node, kind in mesh.model.branches.items()}
    degree = Counter(node for part in model.parts for node in part[:2])
    model.branches = {node: None for node, count in degree.items() if count > 2} | model.branches
    for mesh in meshes:
        ends = (hold._replace(node=number(mesh, hold.node)) for _, hold in mesh.ends() if hold)
        model.holds += [hold for hold in ends if degree[hold.node] == 1]
    return model
