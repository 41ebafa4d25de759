"""Where a station of equal pumps runs on its system, and which of several would serve it best."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from pipingcheck.hydraulics import pumps
from pipingcheck.language import Listed, Phrase, equipment
from pipingcheck.model import units
from pipingcheck.model.units import Amount
from pipingcheck.model.unknown import blanks, first_pending, known, needed

_MOST_IN_PARALLEL, _MOST_IN_SERIES = 12, 8
_SAME = 1e-4


class DutyPoint(NamedTuple):
    """Flow, NPSH and power are one pump's, and heads the station's. What cannot be worked out is unknown."""

    name: Phrase
    speed: float  # as a share of that of its curves
    flow: float
    head: float
    system_head: float
    efficiency: float
    share_of_best: float  # of the flow of best efficiency
    npsh_required: float
    npsh_available: float
    shaft_power: float
    motor_margin: float


class NoDutyPoint(NamedTuple):
    name: Phrase
    reason: Phrase


@dataclass(frozen=True)
class Station:
    """`pump` gives the system and the fluid, and `offer` the curves: it is that pump, or a candidate."""

    pump: Any
    offer: Any
    running: float
    in_series: float

    def duty_points(self) -> Iterator[DutyPoint | NoDutyPoint]:
        """At each flow that is asked of it, and unthrottled at each of its speeds."""
        yield from self.at_each_flow()
        for share in self._speeds():
            yield self._unthrottled(share)

    def at_each_flow(self) -> Iterator[DutyPoint | NoDutyPoint]:
        """It is slowed to the flow as far as its drive allows, and throttled for the rest."""
        flows, heads = self._curve()
        for name, total in self.pump.flow_cases:
            flow, asked = total / self.running, self._system_head(total)
            share = pumps.speed_for(flows, heads, flow, asked)
            share = 1.0 if math.isnan(share) else min(max(share, self._speeds()[-1]), 1.0)
            if not flows[0] * (1 - _SAME) <= flow / share <= flows[-1] * (1 + _SAME):
                yield NoDutyPoint(name, equipment.OFF_ITS_CURVE(flow=Amount(flow, units.FLOW)))
            else:
                yield self._point(name, share, flow, asked)

    def past_its_curve(self) -> Iterator[NoDutyPoint]:
        """The flows that it has no point for, whatever its system."""
        for name, total in self.pump.flow_cases:
            if (flow := total / self.running) > self.offer.curve[-1][0] * (1 + _SAME):
                yield NoDutyPoint(name, equipment.OFF_ITS_CURVE(flow=Amount(flow, units.FLOW)))

    def _speeds(self) -> list[float]:
        slower = self.offer.drive_speeds if self.offer.gives("drive_speeds") else ()
        return sorted({1.0, *(float(speed / self.offer.speed) for speed in slower)}, reverse=True)

    def _curve(self) -> tuple[Any, Any]:
        """One pump's flows against the station's heads, on the pumped fluid."""
        flows, heads = np.array(needed(self.offer.curve)).T
        return flows, heads * float(self.in_series * self.pump.head_ratio)

    def _system_head(self, total: Any) -> Any:
        """Past the last point that was worked out, losses grow with the square of the flow."""
        if (solved := self.pump.solved) and np.allclose(total, solved.flow * self.pump.froth_factor, _SAME, 0):
            return solved.head  # its curve would take the whole network, solved again and again
        flows, heads = np.array(needed(self.pump.system_curve)).T
        flows *= float(self.pump.froth_factor)
        beyond = heads[0] + (heads[-1] - heads[0]) * (total / flows[-1]) ** 2
        return np.where(total > flows[-1], beyond, np.interp(total, flows, heads))[()]

    def _unthrottled(self, share: float) -> DutyPoint | NoDutyPoint:
        speed = self.pump.speed * share
        name = equipment.AT_SPEED(speed=Amount(speed, units.SPEED, 4)) if known(speed) else equipment.UNTHROTTLED
        if isinstance(flow := self.crossing(share), Phrase):
            return NoDutyPoint(name, flow)
        return self._point(name, share, flow, self._system_head(flow * self.running))

    def crossing(self, share: float = 1.0) -> float | Phrase:
        """One pump's flow where its curve meets the system's, at a share of its speed; or why it does not."""
        flows, heads = pumps.at_speed(*self._curve(), share)
        if (solved := self.pump.solved) and self.offer is self.pump and share == 1:
            flow = float(solved.flow * self.pump.froth_factor / self.running)
            return equipment.STAYS_ABOVE if flow > flows[-1] else flow if flow > flows[0] else equipment.STAYS_BELOW
        spare = heads - self._system_head(flows * self.running)
        if spare.max() < 0 or spare[-1] > _SAME:
            return equipment.STAYS_BELOW if spare.max() < 0 else equipment.STAYS_ABOVE
        if not flows[0] and spare[0] < 0:
            return equipment.CANNOT_START
        along = np.linspace(flows[np.flatnonzero(spare >= 0)[-1]], flows[-1], 200)  # past any hump in its curve
        corners = np.array(self.pump.system_curve)[:, 0] * float(self.pump.froth_factor) / self.running
        along = np.union1d(along, [flow for flow in (*flows, *corners) if along[0] < flow < along[-1]])
        given, asked = np.interp(along, flows, heads), self._system_head(along * self.running)
        return float(pumps.duty_flow(along, given, along, asked))

    def _point(self, name: Phrase, share: float, flow: float, asked: float) -> DutyPoint:
        pump, offer = self.pump, self.offer
        head = share**2 * float(np.interp(flow / share, *self._curve()))
        efficiency = on_curve(offer, "efficiency_curve", flow / share) * pump.efficiency_ratio
        best = best_flow(offer)
        power = offer.blank("efficiency_curve")
        if (efficiency > 0) is True:
            power = pumps.shaft_power(flow, head / self.in_series, pump.line.density / pump.froth_factor, efficiency)
        return DutyPoint(
            name, share, float(flow), head, float(asked), efficiency, flow / share / best,
            share**2 * on_curve(offer, "npsh_curve", flow / share), pump.npsh_available_at(flow * self.running), power,
            offer.motor_power / power - 1 if (power > 0) is True else power,
        )  # fmt: skip


def on_curve(offer: Any, name: str, flow: float) -> float:
    """Unknown beyond the curve's ends."""
    curve = getattr(offer, name)
    if not known(curve):
        return offer.instead(curve, name)  # type: ignore[no-any-return]
    if not curve[0][0] * (1 - _SAME) <= flow <= curve[-1][0] * (1 + _SAME):
        return offer.blank(name)  # type: ignore[no-any-return]
    return float(np.interp(flow, *np.array(curve).T))


def peak_flow(curve: Any) -> float | None:
    """The top of the parabola through a curve's highest point and its neighbours. None if that point is an end."""
    flows, values = np.array(needed(curve)).T
    if not 0 < (top := int(values.argmax())) < len(flows) - 1:
        return None
    square, linear, _ = np.polyfit(flows[top - 1 : top + 2], values[top - 1 : top + 2], 2)
    return float(-linear / (2 * square))


def best_flow(offer: Any) -> float:
    if offer.gives("best_efficiency_flow") or not offer.gives("efficiency_curve"):
        return offer.given.get("best_efficiency_flow", offer.blank("best_efficiency_flow"))  # type: ignore[no-any-return]
    flowing = (point for point in offer.efficiency_curve if point[0])
    return max(flowing, key=lambda point: point[1])[0]  # type: ignore[no-any-return]


@dataclass(frozen=True)
class Choice:
    """A candidate in its best arrangement. `power` is the whole station's, at design flow."""

    station: Station
    points: tuple[DutyPoint, ...]
    faults: tuple[Phrase, ...]
    blank: Any  # what is not known of it, or None
    power: float

    @property
    def order(self) -> tuple[float, ...]:
        """The sound before the unproven and the faulty; then by power, and by the number of pumps."""
        power, count = self.power if known(self.power) else math.inf, self.station.running * self.station.in_series
        return len(self.faults), self.blank is not None, power, count

    @property
    def reason(self) -> Phrase:
        station = self.station
        said: list[object] = [equipment.ARRANGED(running=float(station.running), in_series=float(station.in_series))]
        if known(self.power):
            design = self.points[0]
            efficiency, share = Amount(design.efficiency, units.FRACTION), Amount(design.share_of_best, units.FRACTION)
            said.append(equipment.TAKES(power=Amount(self.power, units.POWER), efficiency=efficiency, share=share))
        said += self.faults or [equipment.UNPROVEN] * (self.blank is not None)
        return Phrase("{id}: {said}.")(id=station.offer.id, said=Listed(said, separator="; "))


def best_arrangement(pump: Any, offer: Any) -> Choice:
    """The numbers in parallel and in series that meet every flow with the least power, as the Ovejería study picks."""
    across = [needed(offer.running)] if offer.gives("running") else range(1, _MOST_IN_PARALLEL + 1)
    up = [needed(offer.in_series)] if offer.gives("in_series") else range(1, _MOST_IN_SERIES + 1)
    choices = (_judged(Station(pump, offer, running, in_series)) for in_series, running in product(up, across))
    return min(choices, key=lambda choice: choice.order)


def _judged(station: Station) -> Choice:
    found = list(station.at_each_flow())
    points = tuple(point for point in found if isinstance(point, DutyPoint))
    faults = [equipment.IN_CASE(case=point.name, text=text) for point in found for text in _faults(point)]
    blank = blanks(*(figure for p in points for figure in (p.shaft_power, p.npsh_required, p.npsh_available)))
    blank = blanks(blank, first_pending(station.offer.motor_power))
    design = found[0].shaft_power if isinstance(found[0], DutyPoint) else station.offer.blank("curve")
    power = design * station.running * station.in_series
    return Choice(station, points, tuple(faults), blank, power)


def _faults(point: DutyPoint | NoDutyPoint) -> Iterator[Phrase]:
    if isinstance(point, NoDutyPoint):
        yield point.reason
        return
    if point.head < point.system_head * (1 - _SAME):
        yield equipment.SHORT_OF_HEAD(head=Amount(point.system_head - point.head, units.HEAD))
    if (point.npsh_available <= point.npsh_required) is True:
        yield equipment.CAVITATES
    if (point.motor_margin < 0) is True:
        yield equipment.OVERLOADS
