"""Solving the systems whose flows the design leaves open."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from pipingcheck.analysis.simulation.graph import Graph, graphs_of
from pipingcheck.analysis.simulation.inp import Model
from pipingcheck.analysis.solved import SolvedLine, SolvedPump
from pipingcheck.analysis.subject import Context
from pipingcheck.hydraulics import epanet, networks
from pipingcheck.language import Listed, simulating
from pipingcheck.model import misclosures
from pipingcheck.model.places import Remark
from pipingcheck.model.unknown import Missing, absent, first_pending, known

_STILL = 1e-6  # m³/s
_SAME_FLOW = 0.05


def solve_networks(design: Context) -> None:
    """Leaves `design.graphs`, and a solution on each line, pump and junction of those that were solved."""
    design.graphs = graphs_of(design)
    if (network := design.project.network) and not network.trouble:  # a stopped pump may leave a tank in no system
        tanks = (node for node in network.nodes.values() if node.kind != networks.JUNCTION)
        design.nodes |= {node.id: (node.head, 0.0) for node in tanks}
    for graph in design.graphs:
        if network:
            ids = {thing: thing.id for thing in (*graph.lines, *graph.pumps)} | {p: p.name for p in graph.points}
            _take(design, graph, network, ids)
        elif _is_a_network(graph):
            _solve(design, graph)


def _is_a_network(graph: Graph) -> bool:
    """A line with its flow between two tanks is throttled to that flow. Only demands or a blank flow ask for more."""
    is_flow_open = any(absent(line.flow) for line in graph.lines)
    has_demand = any(point.junction and point.junction.gives("demand") for point in graph.points)
    is_adrift = all(point.junction and point.junction.gives("elevation") for point in graph.points)
    has_level = any(point.level is not None for point in graph.points)
    return (has_level and (is_flow_open or has_demand)) or (is_flow_open and (has_demand or is_adrift))


def _solve(design: Context, graph: Graph) -> None:
    if all(point.level is None for point in graph.points):
        names = Listed((point.name for point in graph.points if point.name), most=4)
        # With an open end, its source may only be undescribed, which is no fault of the input.
        told = design.notices if any(point.is_open for point in graph.points) else design.problems
        told.append(Remark(simulating.NO_SOURCE(nodes=names), _place(graph)))
        return
    try:
        model = Model([graph])
        _take(design, graph, network := epanet.solve(model.text), model.ids)
        design.problems += _not_closing(graph, network, model.ids)
    except Missing as missing:
        for line in graph.lines if missing.unknown.is_pending else ():  # the solved flow would have been judged too
            for name in (name for name in ("flow_min", "flow_max") if line.gives("flow")):
                line.settle(name, missing.unknown)
        for line in (line for line in graph.lines if not line.gives("flow")):
            is_of_flows = "lines.flow" in missing.unknown.fields or missing.unknown is graph.unplaced
            line.settle("flow", line.blank("flow") if is_of_flows else missing.unknown)
    except epanet.Unreadable as error:
        design.problems.append(Remark(simulating.UNREADABLE_MODEL(cause=error), _place(graph)))


def _not_closing(graph: Graph, network: epanet.Network, ids: dict[Any, str]) -> Iterator[Remark]:
    points = {ids[point]: point.name for point in graph.points}
    subjects = {ids[subject]: subject for subject in (*graph.lines, *graph.pumps)}
    for fault in network.misclosures[: misclosures.MOST_TOLD]:
        if fault.kind != networks.JUNCTION and (subject := subjects.get(fault.id)):
            yield Remark(misclosures.in_words(fault, subject.id), subject.record.source.place())
        else:
            name = points.get(fault.id) or fault.id
            yield Remark(misclosures.in_words(fault, name), _place(graph, (name,)))


def _place(graph: Graph, names: tuple[str, ...] = ()) -> Any:
    junctions = {point.name: point.junction for point in graph.points if point.junction}
    subject = next((junctions[name] for name in names if name in junctions), next(iter(graph.lines)))
    return subject.record.source.place()


def _take(design: Context, graph: Graph, network: epanet.Network, ids: dict[Any, str]) -> None:
    if network.trouble:
        names = {ids[point]: point.name or ids[point] for point in graph.points}
        cut_off = tuple(names[id] for id in network.cut_off if id in names)
        if cut_off or network.trouble == "unbalanced":
            message = simulating.TROUBLES[network.trouble](nodes=Listed(cut_off, most=4))
            design.problems.append(Remark(message, _place(graph, cut_off)))
        return
    weight, astray = next(iter(graph.lines)).specific_weight, network.astray_links
    for point in (point for point in graph.points if ids[point] not in network.without_a_head):
        node = network.nodes[ids[point]]
        point.head = node.head
        pressure = weight * (node.head - (point.elevation if point.level is None else node.elevation))
        design.nodes |= {point.name: (node.head, pressure)} if point.name else {}
        for name, value in (("head", node.head), ("pressure", pressure)) if point.junction else ():
            point.junction.settle(name, value)
    top = max((point.head for point in graph.points if point.head is not None), default=0.0)
    is_by_gravity = not (graph.pumps or graph.valves)
    for line, (start, end) in graph.lines.items():
        if ids[line] in astray:
            continue
        link = network.links[ids[line]]
        flow = link.flow if abs(link.flow) > _STILL and link.is_open else 0.0
        if start.head is not None and end.head is not None:
            listed = None if absent(line.flow) else line.flow
            line.settle("solved", SolvedLine(flow, start.head, end.head, top, is_by_gravity, listed))
        _settle_flow(line, abs(flow))
    for pump, (start, end) in graph.pumps.items():
        if start.head is not None and end.head is not None and ids[pump] not in astray:
            link, curve = network.links[ids[pump]], partial(network.system_curve, ids[pump])
            flow = link.flow if link.flow > _STILL else 0.0
            pump.settle("solved", SolvedPump(flow, end.head - start.head, curve, link.is_stalled))
            if not known(pump.line):
                near = (line for point in (end, start) for line, ends in graph.lines.items() if point in ends)
                pump.settle("line", next(near, next(iter(graph.lines))))


def _settle_flow(line: Any, flow: float) -> None:
    """A flow that the design gives stays, and the solved one is judged beside it as another case."""
    if absent(line.flow):
        line.settle("flow", flow)
    elif first_pending(line.flow, line.flow_min, line.flow_max) is not None:
        return
    elif flow > (1 + _SAME_FLOW) * line.flow and (line.flow_max >= flow) is not True:
        line.settle("flow_max", flow)
    elif 0 < flow < (1 - _SAME_FLOW) * line.flow and (line.flow_min <= flow) is not True:
        line.settle("flow_min", flow)
