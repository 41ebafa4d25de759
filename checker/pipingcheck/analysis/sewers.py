"""How far a sewer lies under the water pipes near it, as routes and spacings show."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from pipingcheck.analysis.ends import LINE
from pipingcheck.analysis.runs import spread
from pipingcheck.language.patterns import regex
from pipingcheck.language.spelling import plain
from pipingcheck.model.unknown import absent, first_pending, greatest, is_said, known, least

_MANHOLE = regex(r"camara|manhole|\b(ci|mh)(\b|\d)")
REACH = 2.0  # m, in plan
_WATERS = ("water", "potable-water", "fire-water")


def clearances(sewer: Any) -> Iterator[tuple[float, Any]]:
    """From its crown up to the underside of each water pipe near it, at the most, with that pipe."""
    for spacing in (*sewer.named_by("spacings", "line"), *sewer.named_by("spacings", "neighbour")):
        for water in (line for line in (spacing.line, spacing.neighbour) if known(line) and _carries_water(line)):
            yield spacing.distance - _radii(sewer, water), water
            if not absent(by_covers := sewer.cover - water.cover - water.outside_diameter):
                yield by_covers, water
            if not absent(by_levels := greatest(*water.end_elevations) - least(*sewer.end_elevations)):
                yield by_levels - _radii(sewer, water), water
    for water in sewer.design.subjects["lines"] if _has_a_route(sewer) else ():
        if _has_a_route(water) and _carries_water(water):
            rise = first_pending(sewer.route, water.route)
            if (rise := _least_rise(_legs(sewer), _legs(water)) if rise is None else rise) is not None:
                yield rise - _radii(sewer, water), water


def _has_a_route(line: Any) -> bool:
    return bool(line.geometry) or first_pending(line.route) is not None


def _carries_water(line: Any) -> bool:
    return not absent(line.service) and line.service in _WATERS


def _radii(*lines: Any) -> float:
    return sum(line.outside_diameter / 2 for line in lines if not absent(line.outside_diameter))


def _legs(line: Any) -> Any:
    return np.array([(leg.first, leg.last) for path in line.geometry.paths for leg in path.legs])


def _least_rise(lower: Any, upper: Any) -> float | None:
    """Between centres: where two legs cross in plan, and where an end of one is within reach of the other."""
    rises = [*_over(upper.reshape(-1, 3), lower), *-_over(lower.reshape(-1, 3), upper)]
    a, u, b, v = lower[:, None, 0], np.diff(lower, axis=1), upper[None, :, 0], np.diff(upper, axis=1)[None, :, 0]
    with np.errstate(all="ignore"):  # parallel legs do not cross
        s, t = _cross(b - a, v) / _cross(u, v), _cross(b - a, u) / _cross(u, v)
        at_crossings = b[..., 2] + t * v[..., 2] - a[..., 2] - s * u[..., 2]
    rises += list(at_crossings[(s >= 0) & (s <= 1) & (t >= 0) & (t <= 1)])
    return float(min(rises)) if rises else None


def _cross(first: Any, second: Any) -> Any:
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]


def _over(points: Any, legs: Any) -> Any:
    """The height of each point over the nearest spot of each leg that is within reach."""
    offsets, spans = points[:, None] - legs[None, :, 0], (legs[:, 1] - legs[:, 0])[None]
    shares = (offsets * spans)[..., :2].sum(-1) / np.maximum((spans[..., :2] ** 2).sum(-1), 1e-12)
    gaps = offsets - np.clip(shares, 0, 1)[..., None] * spans
    return gaps[..., 2][np.hypot(gaps[..., 0], gaps[..., 1]) <= REACH]


def length_with_no_manhole(line: Any, at_junctions: bool = False) -> float:
    """Of a sewer that has none, with the like ones that it joins directly, or at a junction not named as one too."""
    plant = line.design.plant

    def has_none_between(first: Any, second: Any) -> bool:
        end = plant.destination(first)
        is_unnamed = at_junctions and not _MANHOLE.search(plain(end.name))
        return is_unnamed or LINE in (end.kind, plant.origin(second).kind)

    def joined(own: Any) -> list[Any]:
        pairs = [(other, own) for other in own.upstream[:1]] + [(own, other) for other in own.downstream[:1]]
        direct = (pair for pair in pairs if has_none_between(*pair))
        return [other for pair in direct for other in pair if is_said(other.manhole_spacing == 0)]

    lines = list(spread([line], joined, set()))
    return sum(own.length for own in lines if own is line or not absent(own.length))
