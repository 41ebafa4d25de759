"""A system cut at its valves and devices, with the steady head at each place, from which a surge starts."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from pipingcheck.analysis.runs import spread
from pipingcheck.analysis.simulation.graph import Graph, Point
from pipingcheck.hydraulics.friction import velocity, velocity_head
from pipingcheck.language import Phrase, simulating
from pipingcheck.model import units
from pipingcheck.model.units import Amount
from pipingcheck.model.unknown import Unknown, known, needed

_SAME_HEAD = 1e-6  # m
_NEAR = 0.002  # of the system's length: what lies this near a line's end is taken to be at it
_FORGIVEN_SHORTFALL = 0.05  # of the losses: a stated flow is a rounded one


class CannotRun(Exception):
    """The data are there, and contradict each other. `field` is the one to look at."""

    def __init__(self, message: Phrase, field: str) -> None:
        self.message, self.field = message, field


@dataclass(eq=False)
class Edge:
    """A stretch of a line, from `offset` along it; or, with no profile, a valve or a pump."""

    start: Point
    end: Point
    flow: float
    loss: float = 0.0
    subject: Any = None
    offset: float = 0.0
    profile: tuple[tuple[float, float], ...] = ()


@dataclass
class Steady:
    pipes: list[Edge] = field(default_factory=list)
    valves: list[Edge] = field(default_factory=list)
    pumps: list[Edge] = field(default_factory=list)
    heads: dict[Point, float] = field(default_factory=dict)
    devices: dict[Any, Point] = field(default_factory=dict)
    notes: list[Phrase] = field(default_factory=list)


@dataclass(frozen=True)
class Stop:
    """A place on a line: a device's or, with a loss when it is open, a valve's."""

    subject: Any
    line: Any
    at: float
    open_loss: float | None = None  # in velocity heads
    is_closing: bool = False


def steady_state(graph: Graph, stops: list[Stop]) -> Steady:
    steady, own = Steady(), {point: replace(point) for point in graph.points}
    is_solved = all(line.solved for line in graph.lines)
    share = 1.0 if is_solved else max(_highest_share(line) for line in graph.lines)
    near = _NEAR * sum(needed(line.points)[-1][0] for line in graph.lines)
    for line, (start, end) in graph.lines.items():
        if is_solved:
            flow, loss = line.solved.flow, line.solved.start_head - line.solved.end_head
        else:
            flow = needed(line.flow) * share
            loss = needed(line.changed({"flow": flow}, []).governing_loss) if flow else 0.0
        if flow or abs(loss) < 1e-3:  # else it is shut
            edge = Edge(own[start], own[end], flow, loss, line)
            _cut(steady, edge, sorted((s for s in stops if s.line is line), key=_in_order), near)
    steady.valves += [Edge(own[start], own[end], flow) for start, end, flow in graph.valves if flow]
    for pump, (start, end) in graph.pumps.items():
        leaving = sum(e.flow * ((e.start is own[end]) - (e.end is own[end])) for e in (*steady.pipes, *steady.valves))
        flow = pump.solved.flow if is_solved else leaving / sum(ends[1] is end for ends in graph.pumps.values())
        steady.pumps += [Edge(own[start], own[end], flow, subject=pump)] * (flow > 0)
    if is_solved:
        steady.heads = {point: point.head for point in own.values() if point.head is not None}
        steady.heads |= _walk(list(steady.heads), steady.heads, [*steady.pipes, *steady.valves])
    else:
        _find_heads(steady, next((stop.subject for stop in stops if stop.is_closing), None))
    return steady


def _in_order(stop: Stop) -> tuple[float, bool]:
    """A device at the same place as a valve is on the side that has more of their line to protect."""
    return stop.at, (stop.open_loss is None) == (stop.at < stop.line.points[-1][0] / 2)


def _highest_share(line: Any) -> float:
    return float(line.flow_max / line.flow) if line.gives("flow_max") and line.flow > 0 else 1.0


def _cut(steady: Steady, whole: Edge, stops: list[Stop], near: float) -> None:
    """A valve's open loss is part of its line's, so that the line's ends keep their heads."""
    line = whole.subject
    distances, elevations = np.array(line.points).T
    length, most = float(distances[-1]), abs(whole.loss) / 2 / max(len(stops), 1)
    head = velocity_head(velocity(whole.flow, needed(line.inner_diameter)))
    losses = {stop: math.copysign(min(stop.open_loss * head, most), whole.flow) for stop in stops if stop.open_loss}
    friction = whole.loss - sum(losses.values())
    edges, point, done = [], whole.start, 0.0

    def advance(to: float) -> Point:
        inner = [float(x) for x in distances if done < x < to]
        profile = tuple((x - done, float(np.interp(x, distances, elevations))) for x in (done, *inner, to))
        share = (to - done) / length
        edges.append(Edge(point, Point(elevation=profile[-1][1]), whole.flow, friction * share, line, done, profile))
        return edges[-1].end

    near = min(near, length / 2)
    for stop in (*stops, None):
        at = length if stop is None or stop.at > length - near else stop.at if stop.at > done + near else done
        if at > done:
            point, done = advance(at), at
        if stop and stop.open_loss is None:
            steady.devices[stop.subject] = point
        elif stop:
            edges.append(Edge(point, Point(elevation=point.elevation), whole.flow, losses[stop], stop.subject))
            point = edges[-1].end
    edges[-1].end = whole.end
    steady.devices |= {device: whole.end for device, at in steady.devices.items() if at is point}
    steady.pipes += [edge for edge in edges if edge.profile]
    steady.valves += [edge for edge in edges if not edge.profile]


def _walk(starts: list[Point], heads: dict[Point, float], edges: list[Edge]) -> dict[Point, float]:
    """The heads of all that can be reached, by the losses on the way."""
    steps = defaultdict[Point, list[tuple[Point, float]]](list)
    for edge in edges:
        steps[edge.start].append((edge.end, -edge.loss))
        steps[edge.end].append((edge.start, edge.loss))
    found = {point: heads.get(point, 0.0) for point in starts}
    for point in spread(starts, lambda point: [other for other, _ in steps[point]], set()):
        for other, rise in steps[point]:
            found.setdefault(other, found[point] + rise)
    return found


def _find_heads(steady: Steady, closing: Any) -> None:
    """With its flows given, a system is throttled to them: by the closing valve if it can be, else at its ends."""
    edges = [*steady.pipes, *steady.valves]
    arriving = defaultdict[Point, float](float)
    for edge in (*edges, *steady.pumps):
        arriving[edge.start] -= edge.flow
        arriving[edge.end] += edge.flow
        _give_open_ends_a_level(edge, steady)
    for point, flow in arriving.items():
        point.level = needed(point.level) if flow else None
    groups: list[dict[Point, float]] = []
    for point in arriving:
        groups += [] if any(point in group for group in groups) else [_walk([point], {}, edges)]
    misses = ((abs(g[e.start] - g[e.end] - e.loss), abs(e.loss)) for g in groups for e in edges if e.start in g)
    if any(miss > _SAME_HEAD + 0.1 * loss for miss, loss in misses):
        raise CannotRun(simulating.LOOP_DISAGREES, "lines.flow")
    while groups:
        ready = (g for g in groups if all(p.start in steady.heads for p in steady.pumps if p.end in g))
        group = next(ready, groups[0])
        groups.remove(group)
        shift = _datum(steady, group, arriving)
        steady.heads |= {point: head + shift for point, head in group.items()}
    for valve in (valve for valve in steady.valves if valve.subject is closing):
        _throttle_with(valve, steady, arriving)
    for point in [point for point in steady.heads if point.level is not None]:
        _throttle_at(point, arriving[point], steady)


def _give_open_ends_a_level(edge: Edge, steady: Steady) -> None:
    line = edge.subject.given.get("line", edge.subject)
    if edge.start.is_open:
        if not known(line.operating_pressure):
            needed(Unknown("tanks.level" if edge.start.name else "lines.source_level"))
        edge.start.level = edge.start.elevation + line.operating_pressure / line.specific_weight
        steady.notes.append(simulating.INLET_AS_A_TANK(line=line.id))
    if edge.end.is_open:
        head = line.required_pressure / line.specific_weight if line.must_deliver_pressure else 0.0
        edge.end.level = edge.end.elevation + head


def _clearances(pipes: list[Edge], heads: dict[Point, float]) -> Iterator[float]:
    """How far the grade lies above each point of the profiles."""
    for pipe in (pipe for pipe in pipes if pipe.start in heads and pipe.end in heads):
        for distance, elevation in pipe.profile:
            yield heads[pipe.start] - pipe.loss * distance / pipe.profile[-1][0] - elevation


def _datum(steady: Steady, group: dict[Point, float], arriving: dict[Point, float]) -> float:
    """Its tanks set a group's heads. If it has only pumps, they give what its ends and its summits need."""
    gaps = {point: point.level - head for point, head in group.items() if point.level is not None}
    if sources := [gap for point, gap in gaps.items() if arriving[point] < 0]:
        return float(min(sources))
    feeders = [pump for pump in steady.pumps if pump.end in group]
    if not feeders:
        raise CannotRun(simulating.NO_SOURCE(nodes=next(p.name for p in (*group, Point("?")) if p.name)), "tanks.level")
    needs = [*gaps.values(), *(-clearance for clearance in _clearances(steady.pipes, group))]
    for pump in feeders if not gaps and feeders[0].start in steady.heads else ():
        needs.append(steady.heads[pump.start] + needed(pump.subject.delivered_head) - group[pump.end])
    return float(max(needs))


def _throttle_with(valve: Edge, steady: Steady, arriving: dict[Point, float]) -> None:
    beyond = _walk([valve.end], steady.heads, [edge for edge in (*steady.pipes, *steady.valves) if edge is not valve])
    ends = [point for point in beyond if point.level is not None]
    is_fed_otherwise = any(arriving[p] < 0 for p in ends) or any({p.start, p.end} & beyond.keys() for p in steady.pumps)
    if ends and valve.start not in beyond and not is_fed_otherwise:
        spare = max(min([*(beyond[p] - p.level for p in ends), *_clearances(steady.pipes, beyond)]), 0.0)
        steady.heads |= {point: head - spare for point, head in beyond.items()}


def _throttle_at(point: Point, arriving: float, steady: Steady) -> None:
    spare = (steady.heads[point] - point.level) * (1 if arriving > 0 else -1)
    if spare > _SAME_HEAD:
        tank, point.level = replace(point), None
        steady.heads[tank] = tank.level
        steady.valves.append(Edge(point, tank, arriving))
    elif -spare > 0.1 + _FORGIVEN_SHORTFALL * sum(abs(pipe.loss) for pipe in steady.pipes):
        raise CannotRun(simulating.FLOW_OUT_OF_REACH(shortfall=Amount(-spare, units.HEAD)), "lines.flow")
