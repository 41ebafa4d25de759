"""Bingham plastics in full pipes. Reynolds numbers use the plastic viscosity."""

import numpy as np

from . import friction
from .numerics import G, Values, bisect


def hedstrom(yield_stress: Values, density: Values, diameter: Values, viscosity: Values) -> Values:
    """He = τy ρ D² / K²."""
    return yield_stress * density * diameter**2 / viscosity**2


def transition_reynolds(hedstrom: Values) -> Values:
    """Slatter and Wasp: 155 He^0.35 (2100 at least) under He 1.5e5, and 26 √He above."""
    return np.where(hedstrom < 1.5e5, np.maximum(2100, 155 * hedstrom**0.35), 26 * np.sqrt(hedstrom))


def buckingham(reynolds: Values, hedstrom: Values) -> Values:
    """Laminar flow: f = (64/Re) / (1 − 4x/3 + x⁴/3), where x = τy/τw = 8 He / (f Re²).

    >>> round(float(buckingham(1000.0, 0.0)), 4)
    0.064
    """
    plasticity = hedstrom / (8 * reynolds)

    def shape(x: Values) -> Values:
        return (1 - x) ** 2 * (3 + 2 * x + x * x) / 3  # 1 − 4x/3 + x⁴/3, without cancellation near 1

    return 64 / (reynolds * shape(bisect(lambda x: x - plasticity * shape(x), 0.0, 1.0)))


def wilson_thomas(reynolds: Values, hedstrom: Values) -> Values:
    """Turbulent flow on a smooth wall, with the secant viscosity K/(1 − x).

    V/u* = 2.5 ln(ρ D u*/μ) + 2.5 ln((1 − x)/(1 + x)) + x (14.1 + 1.25 x).
    """

    def excess(shear: Values) -> Values:  # shear is u*/V
        x = np.minimum(hedstrom / (reynolds * shear) ** 2, 1 - 1e-12)
        return 2.5 * np.log(reynolds * shear * (1 - x) ** 2 / (1 + x)) + x * (14.1 + 1.25 * x) - 1 / shear

    return 8 * bisect(excess, np.sqrt(hedstrom) / reynolds + 1e-9, 1.0) ** 2


def friction_factor(reynolds: Values, hedstrom: Values) -> Values:
    """Buckingham below the transition, Wilson and Thomas above it, and never less than laminar."""
    moving = np.maximum(reynolds, 1e-6)
    transition = transition_reynolds(hedstrom)
    laminar = buckingham(moving, hedstrom)
    turbulent = np.maximum(wilson_thomas(np.maximum(moving, transition), hedstrom), laminar)
    return np.where(reynolds > 0, np.where(moving < transition, laminar, turbulent), 0.0)


def darby(reynolds: Values, hedstrom: Values, water_reynolds: Values, relative_roughness: Values) -> Values:
    """Darby's blend of both regimes, scaled for roughness by water's rough over smooth factor."""
    laminar = buckingham(reynolds, hedstrom)
    turbulent = 4 * 10 ** (-1.47 * (1 + 0.146 * np.exp(-2.9e-5 * hedstrom))) * reynolds**-0.193
    power, larger = 1.7 + 40_000 / reynolds, np.maximum(laminar, turbulent)
    smooth = larger * ((laminar / larger) ** power + (turbulent / larger) ** power) ** (1 / power)
    rough = friction.friction_factor(water_reynolds, relative_roughness)
    return smooth * rough / friction.friction_factor(water_reynolds, 0.0)


def suspension_stress(size: Values, solids_density: Values, density: Values) -> Values:
    """The yield stress that holds a particle up: (ρs − ρ) g d / 6."""
    return (solids_density - density) * G * size / 6


def restart_pressure(yield_stress: Values, length: Values, diameter: Values) -> Values:
    """P = 4 τy L / D."""
    return 4 * yield_stress * length / diameter
