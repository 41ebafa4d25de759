"""Pump boxes and transfer boxes."""

import numpy as np

from .numerics import G, Values


def weir_head(flow: Values, length: Values) -> Values:
    """A thin-walled weir: h = (Q / (0.4 L √(2g)))^⅔."""
    return (flow / (0.4 * length * np.sqrt(2 * G))) ** (2 / 3)


def submergence(velocity: Values, diameter: Values) -> Values:
    """The cover that keeps a vortex out of a suction (ANSI/HI 9.8): D (1 + 2.3 V/√(gD))."""
    return diameter * (1 + 2.3 * velocity / np.sqrt(G * diameter))


def jet_throw(velocity: Values, fall: Values) -> Values:
    """How far a level jet travels while it falls: V √(2 y / g)."""
    return velocity * np.sqrt(2 * fall / G)


def rand_toe_depth(drop: Values, critical_depth: Values) -> Values:
    """Rand's supercritical depth at the foot of a drop: 0.54 a (hc/a)^1.275."""
    return 0.54 * drop * (critical_depth / drop) ** 1.275


def rand_tailwater_depth(drop: Values, critical_depth: Values) -> Values:
    """Rand's depth after the jump: 1.66 a (hc/a)^0.81."""
    return 1.66 * drop * (critical_depth / drop) ** 0.81


def rand_pool_depth(drop: Values, critical_depth: Values) -> Values:
    """Rand's depth under the nappe: a (hc/a)^0.66."""
    return drop * (critical_depth / drop) ** 0.66


def rand_drop_length(drop: Values, critical_depth: Values) -> Values:
    """Rand's distance from the wall to the jet's impact: 4.3 a (hc/a)^0.81."""
    return 4.3 * drop * (critical_depth / drop) ** 0.81
