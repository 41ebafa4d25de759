"""Newtonian flow in full pipes."""

import numpy as np

from .numerics import G, Values

LAMINAR_LIMIT, TURBULENT_LIMIT = 2000.0, 4000.0


def velocity(flow: Values, diameter: Values) -> Values:
    """V = 4Q / (π D²)."""
    return 4 * flow / (np.pi * diameter**2)


def reynolds(velocity: Values, diameter: Values, density: Values, viscosity: Values) -> Values:
    """Re = ρ V D / μ."""
    return density * velocity * diameter / viscosity


def colebrook(reynolds: Values, relative_roughness: Values) -> Values:
    """1/√f = −2 log(ε/3.71D + 2.51/(Re √f)), by Newton's method from Swamee and Jain's estimate.

    >>> round(float(colebrook(1e5, 1e-4)), 4)
    0.0185
    """
    rough, viscous = relative_roughness / 3.71, 2.51 / reynolds
    root = -2 * np.log10(rough + 5.74 / reynolds**0.9)
    for _ in range(3):
        inside = rough + viscous * root
        root = root - (root + 2 * np.log10(inside)) / (1 + 2 / np.log(10) * viscous / inside)
    return 1 / (root * root)


def friction_factor(reynolds: Values, relative_roughness: Values) -> Values:
    """64/Re under Re 2000, Colebrook from there on, and zero at rest.

    In the transition, up to Re 4000, Colebrook's is always the larger of the two.
    """
    laminar = 64 / np.where(reynolds > 0, reynolds, np.inf)
    turbulent = colebrook(np.maximum(reynolds, LAMINAR_LIMIT), relative_roughness)
    return np.where(reynolds < LAMINAR_LIMIT, laminar, turbulent)


def implied_roughness(friction_factor: Values, reynolds: Values, diameter: Values) -> Values:
    """Colebrook solved for ε. Negative if no pipe is that smooth."""
    root = friction_factor**0.5
    return 3.71 * diameter * (10 ** (-0.5 / root) - 2.51 / (reynolds * root))


def velocity_head(velocity: Values) -> Values:
    """V² / 2g."""
    return velocity**2 / (2 * G)


def darcy_gradient(friction_factor: Values, velocity: Values, diameter: Values) -> Values:
    """Head lost per metre: J = f V² / (2 g D)."""
    return friction_factor / diameter * velocity_head(velocity)


def hazen_williams_gradient(flow: Values, diameter: Values, coefficient: Values) -> Values:
    """J = 10.668 Q^1.852 / (C^1.852 D^4.87). Water near 15 to 20 °C, up to 3 m/s, over 50 mm."""
    return 10.668 * (flow / coefficient) ** 1.852 / diameter**4.87


def head_loss(gradient: Values, length: Values, k_total: Values, velocity: Values) -> Values:
    """Friction and fittings: J L + ΣK V²/2g."""
    return gradient * length + k_total * velocity_head(velocity)


def gas_pressure_drop(inlet_pressure: Values, drop_at_inlet_density: Values) -> Values:
    """Isothermal flow: p₂² = p₁² − 2 p₁ Δp₀. The whole absolute pressure if the flow cannot pass."""
    return inlet_pressure * (1 - np.sqrt(np.maximum(1 - 2 * drop_at_inlet_density / inlet_pressure, 0)))
