"""Uniform free-surface flow.

`width` is a rectangle's base or a pipe's bore, and `circular` (1 or 0) says which.
"""

import numpy as np

from .numerics import G, Values, bisect

FULLEST_DEPTH_RATIO = 0.938  # a circular section carries most at this depth


def section(depth: Values, width: Values, circular: Values) -> tuple[Values, Values, Values]:
    """Flow area, wetted perimeter and surface width."""
    angle = 2 * np.arccos(1 - 2 * np.minimum(depth / width, 1))
    return (
        np.where(circular, width**2 * (angle - np.sin(angle)) / 8, width * depth),
        np.where(circular, width * angle / 2, width + 2 * depth),
        np.where(circular, width * np.sin(angle / 2), width),
    )


def flow_area(depth: Values, width: Values, circular: Values) -> Values:
    """The wetted cross-section."""
    return section(depth, width, circular)[0]


def manning_flow(depth: Values, width: Values, circular: Values, slope: Values, n: Values) -> Values:
    """Q = A Rh^⅔ √i / n. Nothing flows uniformly on a level or rising bed."""
    area, perimeter, _ = section(depth, width, circular)
    return area * (area / perimeter) ** (2 / 3) * np.sqrt(np.maximum(slope, 0)) / n


def _deepest(width: Values, circular: Values) -> Values:
    return width * np.where(circular, FULLEST_DEPTH_RATIO, 100.0)


def normal_depth(flow: Values, width: Values, circular: Values, slope: Values, n: Values) -> Values:
    """Manning's lower root. A pipe asked for more than it carries is reported full.

    >>> round(float(normal_depth(5867 / 3600, 1.096, 1, 0.007, 0.011)) / 1.096, 3)
    0.522
    """
    deepest = _deepest(width, circular)
    depth = bisect(lambda h: manning_flow(h, width, circular, slope, n) - flow, 1e-6 * width, deepest)
    return np.where(circular * (manning_flow(deepest, width, circular, slope, n) < flow), width, depth)


def froude(velocity: Values, depth: Values, width: Values, circular: Values) -> Values:
    """Fr = V / √(g A / T)."""
    area, _, top = section(depth, width, circular)
    return velocity * np.sqrt(top / (G * area))


def critical_depth(flow: Values, width: Values, circular: Values) -> Values:
    """The depth at which Fr = 1."""

    def subcritical(depth: Values) -> Values:
        return 1 - froude(flow / flow_area(depth, width, circular), depth, width, circular)

    return bisect(subcritical, 1e-6 * width, width * np.where(circular, 1.0, 100.0))


def critical_energy(flow: Values, width: Values, circular: Values) -> Values:
    """The least specific energy that passes a flow: hc + Vc²/2g."""
    depth = critical_depth(flow, width, circular)
    return depth + (flow / flow_area(depth, width, circular)) ** 2 / (2 * G)


def manning_from_roughness(hydraulic_radius: Values, roughness: Values) -> Values:
    """n = Rh^(1/6) √(f/8g), with the rough-wall factor f = 1 / (4 log²(14.8 Rh/ks))."""
    return hydraulic_radius ** (1 / 6) / (2 * np.log10(14.8 * hydraulic_radius / roughness) * np.sqrt(8 * G))


def manning_at_normal_depth(flow: Values, width: Values, circular: Values, slope: Values, roughness: Values) -> Values:
    """The n of `manning_from_roughness`, at the depth that it gives itself."""
    n = 0.011
    for _ in range(5):
        area, perimeter, _ = section(normal_depth(flow, width, circular, slope, n), width, circular)
        n = manning_from_roughness(np.maximum(area / perimeter, roughness), roughness)
    return n


def bend_rise(velocity: Values, surface_width: Values, radius: Values) -> Values:
    """Newton's rise of the surface in a bend: V² b / (g r)."""
    return velocity**2 * surface_width / (G * radius)
