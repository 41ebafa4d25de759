"""One event, as the kernel takes it: the system with its devices, and what closes or trips."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from pipingcheck.analysis.simulation.graph import Graph, Point
from pipingcheck.analysis.simulation.steady import CannotRun, Edge, Steady, Stop, steady_state
from pipingcheck.hydraulics import properties, quadrants
from pipingcheck.hydraulics.transients import Link, Node, Pipe, System, estimated_inertia
from pipingcheck.language import Listed, Phrase, simulating
from pipingcheck.language.words import word
from pipingcheck.model import units
from pipingcheck.model.line import FITTING_LOSSES
from pipingcheck.model.units import Amount
from pipingcheck.model.unknown import Unknown, absent, known, needed

# Typical shapes, as exponents of `Link.law`: quarter-turn valves lose their area early, and gates late.
_LAWS = {"butterfly": 1.85, "ball": 1.35, "plug": 1.35, "gate": -1.35, "knife-gate": -1.35}
# Seconds from the flow's reversal until a check valve seats. Typical figures, not checked against a maker's curve.
_DELAYS = {"swing": 0.1, "ball": 0.1, "tilting-disc": 0.03, "dual-plate": 0.02, "spring-lift": 0.012, "nozzle": 0.007}
_LEAST_OPEN_LOSS = 0.1
_PUMPS_OWN_CHECK_VALVE = 50.0  # m: nearer than this, it is the one that the pump is modelled with
_DISCHARGE_COEFFICIENT, _AIR_DENSITY, _CHOKING_VACUUM = 0.6, 1.2, 45e3
_ROOM_VAPOUR_PRESSURE = 2339.0


@dataclass(frozen=True)
class Happening:
    """An event, described or not. A closure with no valve is at the end of its line."""

    id: str
    source: Any  # the subject whose place is the event's
    pumps: tuple[Any, ...] = ()
    line: Any = None
    valve: Any = None
    time: Any = None
    law: str = ""
    duration: float | None = None

    @property
    def name(self) -> Phrase:
        if self.is_described:
            return simulating.EVENT(id=self.id)
        pumps = Listed(pump.id for pump in self.pumps)
        return simulating.TRIP(id=pumps) if self.pumps else simulating.CLOSURE(id=(self.valve or self.line).id)

    @property
    def is_described(self) -> bool:
        return bool(self.source.table == "events")


@dataclass
class Layout:
    """With `is_cautious`, each figure that would be assumed takes its worst value. `assumed` names their fields."""

    event: Happening
    graph: Graph
    is_cautious: bool = False
    assumed: list[str] = field(default_factory=list)
    supposed_checks: list[Any] = field(default_factory=list)  # the pumps whose check valve is in no list

    def __post_init__(self) -> None:
        self.steady: Steady = steady_state(self.graph, list(self._stops()))
        steady, self.notes = self.steady, self.steady.notes
        first = self.event.line or self.event.pumps[0].line
        self.weight: float = needed(first.specific_weight)
        self.index = {point: position for position, point in enumerate(steady.heads)}
        moving = [edge for edge in (*steady.valves, *steady.pumps) if edge.subject in self._moving() and edge.flow]
        if not moving:
            raise CannotRun(simulating.NOTHING_FLOWS, "lines.flow")
        if all(point.level is None for point in steady.heads):  # a ring through a pump
            raise CannotRun(simulating.NO_SOURCE(nodes=first.id), "tanks.level")
        edge = moving[0]
        before, after = (edge.start, edge.end) if edge.flow > 0 else (edge.end, edge.start)
        self.watched = self.index[after if self.event.pumps or before.level is not None else before]
        self.system = System(
            tuple(map(self._node, steady.heads)),
            tuple(map(self._pipe, steady.pipes)),
            (*map(self._valve, steady.valves), *map(self._pump, steady.pumps)),
            *(pressure / self.weight for pressure in self._pressures(first)),
        )

    def _moving(self) -> tuple[Any, ...]:
        return self.event.pumps or (self.event.valve or self.event.line,)

    def _assume(self, name: str, note: Phrase, usual: float, worst: float) -> float:
        self.assumed.append(name)
        self.notes.append(note)
        return worst if self.is_cautious else usual

    def _pressures(self, line: Any) -> tuple[float, float]:
        air, vapour = map(_settled, (line.site.atmospheric_pressure, line.vapour_pressure))
        self.notes += [] if known(air) and known(vapour) else [simulating.ORDINARY_BOILING]
        return air if known(air) else properties.SEA_LEVEL_PRESSURE, vapour if known(vapour) else _ROOM_VAPOUR_PRESSURE

    def _stops(self) -> Iterator[Stop]:
        event, after_pumps = self.event, {end for _, end in self.graph.pumps.values()}
        for line, (start, _) in self.graph.lines.items():
            length = needed(line.points)[-1][0]
            if line is event.line:
                at = _position(event.valve, length) if event.valve else length
                yield Stop(event.valve or line, line, at, _open_loss(event.valve, line), True)
            for device in (*line.features("vessels"), *filter(is_a_device, line.valves)):
                yield Stop(device, line, _position(device, length))
            for valve in (v for v in line.valves if v.has_duty("check") is True and v is not event.valve):
                if known(_settled(valve.at)) and (start not in after_pumps or not _is_the_pumps_own(valve)):
                    yield Stop(valve, line, _position(valve, length), _open_loss(valve, line))

    def _node(self, point: Point) -> Node:
        elevation, head = float(needed(point.elevation)), self.steady.heads[point]
        values: dict[str, float] = {}
        for device in (device for device, at in self.steady.devices.items() if at is point):
            for name, value in self._device(device, elevation).items():
                is_added = name in ("area", "gas_volume", "relief_flow")
                values[name] = values.get(name, 0.0) + value if is_added else max(value, values.get(name, value))
        if values.get("relief_head", math.inf) <= head:
            raise CannotRun(simulating.RELIEF_IS_OPEN, "valves.set_pressure")
        return Node(elevation, head, point.level is not None, **values)

    def _device(self, device: Any, elevation: float) -> dict[str, float]:
        kind = device.type if known(device.type) else ""
        if kind == "surge-tank":
            return {"area": needed(device.area)}
        if kind == "air-vessel":
            exponent = _settled(device.exponent)
            if not known(exponent):
                exponent = self._assume("vessels.exponent", simulating.USUAL_EXPONENT(vessel=device.id), 1.2, 1.4)
            return {"gas_volume": needed(device.gas_volume), "exponent": exponent}
        if kind == "air-valve":  # it must let in as much air as the line carried liquid
            vacuum = _AIR_DENSITY / 2 * (needed(device.line.at_highest_flow.flow) / _throat(device)) ** 2
            self.notes.append(simulating.AIR_VALVE)
            return {"vacuum": vacuum / self.weight} if vacuum < _CHOKING_VACUUM else {}
        setting = needed(device.set_pressure)
        capacity = device.capacity
        if not device.gives("capacity"):
            full = _throat(device) * math.sqrt(2 * 1.1 * max(setting, 0) / device.line.density)
            capacity = self._assume("valves.capacity", simulating.RELIEF_BY_SIZE(valve=device.id), full, 0.0)
        return {"relief_head": elevation + setting / self.weight, "relief_flow": needed(capacity)}

    def _pipe(self, edge: Edge) -> Pipe:
        line, ends = edge.subject, (self.index[edge.start], self.index[edge.end])
        return Pipe(*ends, edge.profile, line.inner_diameter, needed(line.wave_speed), edge.flow)

    def _valve(self, edge: Edge) -> Link:
        ends, event = (self.index[edge.start], self.index[edge.end]), self.event
        if edge.subject not in self._moving():
            is_check = edge.subject is not None and edge.subject.table == "valves"
            delay = self._delay(edge.subject) if is_check else 0.0
            return Link(*ends, edge.flow, is_one_way=edge.subject is not None, delay=delay)
        time, law = needed(event.time), 1.0
        if time and not needed(event.law):
            kind = event.valve.type if event.valve and known(_settled(event.valve.type)) else ""
            note = simulating.LAW_OF_TYPE(type=word(kind)) if kind in _LAWS else simulating.LINEAR_LAW
            time, law = self._assume("events.law", note, time, 0.0), _LAWS.get(kind, 1.0)
        return Link(*ends, edge.flow, closing_time=time, law=law)

    def _pump(self, edge: Edge) -> Link:
        pump, heads, ends = edge.subject, self.steady.heads, (self.index[edge.start], self.index[edge.end])
        lift, trips = heads[edge.end] - heads[edge.start], pump in self.event.pumps
        if lift <= 0:
            raise CannotRun(simulating.PUMP_LIFTS_NOTHING(pump=pump.id), "pumps.suction_level")
        if (
            _settled(pump.type) == "positive-displacement"
        ) is True:  # it keeps its flow against any head, or stops dead
            return Link(*ends, edge.flow, True, 100 * lift, 0.0 if trips else math.inf)
        own = pump.head_at(edge.flow / pump.running) if pump.gives("curve") else pump.delivered_head
        own = own if known(_settled(own)) and own > 0 else lift
        rated = max(own, lift)
        run_down = self._run_down(pump, edge.flow * rated) if trips else math.inf
        shutoff = _settled(pump.shutoff_head * pump.in_series * pump.head_ratio) * rated / own
        link = Link(*ends, edge.flow, run_down=run_down, rated_head=rated)
        if (check := self._own_check_valve(edge)) is not None:
            link = replace(link, is_one_way=True, delay=self._delay(check) if self.event.pumps else 0.0)
        if 0 < run_down < math.inf:
            link = replace(link, kind=self._kind(pump, edge.flow, rated))
        if known(shutoff):
            return replace(link, shutoff=max(shutoff, 1.02 * lift))
        # A flat curve is the worse in a trip, and a steep one in a closure. At 0, the published curves' own stands.
        if 0 < run_down < math.inf:
            shape = self._assume("pumps.curve", simulating.TESTED_SHAPE(pump=pump.id), 0.0, 1.1)
        else:
            shape = self._assume("pumps.curve", simulating.CURVE_SHAPE(pump=pump.id), 4 / 3, 1.5) if run_down else 4 / 3
        return replace(link, shutoff=shape * rated)

    def _own_check_valve(self, edge: Edge) -> Any:
        """None if its lines' valves are all listed, and none is that. Unknown if one is only supposed."""
        pump = edge.subject
        after = [line for line, (start, _) in self.graph.lines.items() if start is self.graph.pumps[pump][1]]
        listed = (valve for line in after for valve in line.valves if valve.has_duty("check") is True)
        if own := next(filter(_is_the_pumps_own, listed), None):
            return own
        lines = pump.spool if known(pump.discharge) and known(pump.speed) else ()  # with no speed it cannot run back
        if lines and all(map(_has_no_check_valve_unplaced, lines)):
            self.notes.append(simulating.NO_CHECK_VALVE(pump=pump.id))
            return None
        self.supposed_checks.append(pump)
        return Unknown("valves.check_type")

    def _delay(self, valve: Any) -> float:
        if known(valve) and known(_settled(valve.closing_delay)):
            return float(valve.closing_delay)
        if known(valve) and known(_settled(valve.check_type)):
            usual = _DELAYS[valve.check_type]
            note = simulating.DELAY_OF_TYPE(valve=valve.id, time=Amount(usual, units.TIME))
            return self._assume("valves.closing_delay", note, usual, 2 * usual)
        note = simulating.SHUTS_AT_ONCE(valve=valve.id) if known(valve) else simulating.CHECK_VALVE
        return self._assume("valves.check_type", note, 0.0, _DELAYS["swing"])

    def _kind(self, pump: Any, flow: float, head: float) -> str:
        """Its stages are not known, and each one more would raise its specific speed."""
        kind = pump.flow_type
        specific = quadrants.specific_speed(pump.speed, flow / pump.running, head / pump.in_series)
        if not known(_settled(kind)):
            kind, other = quadrants.nearest_kind(specific), quadrants.nearest_kind(2 * specific)
            self.assumed += ["pumps.flow_type"] * (other != kind)
            kind = other if self.is_cautious else kind
        self.notes.append(simulating.FOUR_QUADRANTS(pump=pump.id, kind=word(kind), specific=float(round(specific))))
        return str(kind)

    def _run_down(self, pump: Any, flow_by_head: float) -> float:
        if not known(_settled(pump.speed)):
            self.notes.append(simulating.STOPS_DEAD(pump=pump.id))
            return 0.0
        efficiency = pump.efficiency
        if not known(_settled(efficiency)):
            efficiency = self._assume("pumps.efficiency", simulating.USUAL_EFFICIENCY(pump=pump.id), 0.75, 0.4)
        power = self.weight * flow_by_head / efficiency / needed(pump.running * pump.in_series)
        inertia = pump.inertia
        if not known(_settled(inertia)):
            usual = float(estimated_inertia(power, pump.speed))
            note = simulating.ESTIMATED_INERTIA(pump=pump.id, inertia=Amount(usual, units.INERTIA))
            inertia = self._assume("pumps.inertia", note, usual, 0.0)
        return float(inertia * (2 * math.pi * pump.speed) ** 2 / power)


def _settled(value: Any) -> Any:
    """A blank may be assumed, but an event waits for a pending value."""
    return value if absent(value) else needed(value)


def _is_the_pumps_own(check_valve: Any) -> bool:
    return not known(_settled(check_valve.at)) or bool(check_valve.at <= _PUMPS_OWN_CHECK_VALVE)


def _has_no_check_valve_unplaced(line: Any) -> bool:
    """For certain. One that has its place on the line is modelled there."""
    if line.unlisted_valve is not False or "check" in needed(line.counted_valves):
        return False
    duties = ((valve, valve.has_duty("check")) for valve in line.valves)
    return all(is_check is False or (is_check is True and known(valve.at)) for valve, is_check in duties)


def is_a_device(valve: Any) -> bool:
    return valve.has_duty("relief") is True or (valve.type == "air-valve") is True


def _position(subject: Any, length: float) -> float:
    if needed(subject.at) > 1.02 * length:
        raise CannotRun(simulating.BEYOND_ITS_LINE(id=subject.id), f"{subject.table}.at")
    return float(subject.at)


def _throat(valve: Any) -> float:
    return float(_DISCHARGE_COEFFICIENT * math.pi / 4 * (needed(valve.size) * units.INCH) ** 2)


def _open_loss(valve: Any, line: Any) -> float:
    """In velocity heads. The less it is, the later in its stroke a valve bites, so the low end of its range counts."""
    if valve and valve.gives("cv"):
        return float(needed(valve.open_loss))
    kind = valve.type if valve and known(valve.type) else ""
    return FITTING_LOSSES.get(kind, (_LEAST_OPEN_LOSS,))[0]
