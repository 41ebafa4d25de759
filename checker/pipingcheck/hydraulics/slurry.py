"""Slurry: mixture properties, settling, deposition and Wasp's heterogeneous loss.

`cv` is the solids' share of the volume, and `ratio` their density over the liquid's.
"""

import numpy as np

from . import friction
from .numerics import G, Values


def volume_fraction(by_weight: Values, ratio: Values) -> Values:
    """Cv = Cw / (Cw + S (1 − Cw)).

    >>> round(volume_fraction(0.42, 2.7), 4)
    0.2115
    """
    return by_weight / (by_weight + ratio * (1 - by_weight))


def mixture_density(cv: Values, solids_density: Values, liquid_density: Values) -> Values:
    """ρ = ρl + Cv (ρs − ρl)."""
    return liquid_density + cv * (solids_density - liquid_density)


def krieger_dougherty_viscosity(cv: Values, liquid: Values, packing: Values, intrinsic: Values) -> Values:
    """μ = μl (1 − Cv/Cmax)^(−E Cmax). Both constants come from tests."""
    return liquid * (1 - cv / packing) ** (-intrinsic * packing)


def thomas_yield_stress(cv: Values, d50: Values, factor: Values, exponent: Values) -> Values:
    """τy = C₂ d50^(−N₂) Cv³ exp(2.7 Cv/(1 − Cv)), with d50 in µm inside the formula."""
    return factor / (d50 * 1e6) ** exponent * cv**3 * np.exp(2.7 * cv / (1 - cv))


def settling_velocity(size: Values, solids_density: Values, density: Values, viscosity: Values) -> Values:
    """One natural grain in still fluid: V = √(4 g d Δ / (3 Cd)), with Cd = 24/Re + 1.5."""
    viscous = 8 * viscosity / (density * size)
    return np.sqrt(viscous**2 + 8 * G * size * (solids_density / density - 1) / 9) - viscous


def durand_velocity(factor: Values, diameter: Values, ratio: Values) -> Values:
    """V_L = F_L √(2 g D (S − 1))."""
    return factor * np.sqrt(2 * G * diameter * (ratio - 1))


def wasp_velocity(cv: Values, d50: Values, diameter: Values, ratio: Values) -> Values:
    """V_L = 3.322 Cv^0.213 √(2 g D (S − 1)) (d50/D)^(1/6). For d50 under 200 µm."""
    return durand_velocity(3.322 * cv**0.213, diameter, ratio) * (d50 / diameter) ** (1 / 6)


def rayo_fine_velocity(factor: Values, diameter: Values, ratio: Values) -> Values:
    """V_L = 1.1 F_L √(2 g D) (S − 1)^0.6. Fine, narrow grading in pipe under 6 in."""
    return 1.1 * factor * np.sqrt(2 * G * diameter) * (ratio - 1) ** 0.6


def rayo_coarse_velocity(factor: Values, diameter: Values, ratio: Values, spread: Values) -> Values:
    """V_L = F_L √(2 g D (S − 1)) (d80/d50)^0.1. Coarse, wide grading in pipe under 6 in."""
    return durand_velocity(factor, diameter, ratio) * spread**0.1


def rayo_large_velocity(factor: Values, diameter: Values, ratio: Values) -> Values:
    """V_L = 1.25 F_L (2 g D (S − 1))^¼. Fine grading in 8 to 24 in pipe; channels, with the depth for D."""
    return 1.25 * factor * (2 * G * diameter * (ratio - 1)) ** 0.25


def schiller_herbich_factor(cv: Values, d50: Values) -> Values:
    """F_L = 1.3 Cv^0.125 (1 − exp(−6.9 d50/mm)). It collapses for fines: never under 200 µm."""
    return 1.3 * cv**0.125 * (1 - np.exp(-6900 * d50))


def _sphere_velocity(size: Values, solids_density: Values, density: Values, viscosity: Values) -> Values:
    # The lesser of Stokes's and Newton's laws bounds the fall velocity from above.
    excess = solids_density - density
    return np.minimum(G * excess * size**2 / (18 * viscosity), np.sqrt(3.03 * G * size * excess / density))


def wasp_gradient(
    velocity: Values,
    diameter: Values,
    roughness: Values,
    cv: Values,
    solids_density: Values,
    liquid_density: Values,
    viscosity: Values,
    liquid_viscosity: Values,
    sizes: Values,
    shares: Values,
) -> Values:
    """Wasp's vehicle and bed loss, in metres of slurry per metre. Turbulent flow above deposition.

    `sizes` and `shares` carry the grading along their first axis. Each size splits between vehicle
    and bed by log(C/Ca) = −1.8 w / (0.4 u*); the bed adds Durand's loss with K = 82.
    """

    def gradient_of(density: Values, mu: Values) -> Values:
        number = friction.reynolds(velocity, diameter, density, mu)
        return friction.darcy_gradient(friction.friction_factor(number, roughness / diameter), velocity, diameter)

    buoyancy = solids_density / liquid_density - 1
    fall = _sphere_velocity(sizes, solids_density, liquid_density, liquid_viscosity)
    drag = 4 * G * sizes * buoyancy / (3 * fall**2)
    bed_loss = 82 * gradient_of(liquid_density, liquid_viscosity) * liquid_density
    bed_loss = bed_loss * (G * diameter * buoyancy / (velocity**2 * np.sqrt(drag))) ** 1.5
    density = mixture_density(cv, solids_density, liquid_density)
    vehicle_density, vehicle_viscosity, gradient = density, viscosity, gradient_of(density, viscosity)
    for _ in range(20):
        shear_velocity = np.sqrt(G * gradient * diameter / 4)
        fall = _sphere_velocity(sizes, solids_density, vehicle_density, vehicle_viscosity)
        bed = cv * shares * (1 - 10 ** (-4.5 * fall / shear_velocity))
        vehicle = cv - bed.sum(axis=0)
        vehicle_density = mixture_density(vehicle, solids_density, liquid_density)
        thinning = np.log1p(-vehicle) / np.log1p(-cv)
        vehicle_viscosity = liquid_viscosity * (viscosity / liquid_viscosity) ** thinning
        carried = gradient_of(vehicle_density, vehicle_viscosity) * vehicle_density
        gradient = (carried + (bed_loss * bed).sum(axis=0)) / density
    return gradient


def cyclone_cut_size(diameter: Values, cv: Values, pressure: Values, ratio: Values) -> Values:
    """Arterburn's corrected cut size of a standard cyclone. For Cv under 53 %."""
    base = 2.84e-6 * (100 * diameter) ** 0.66
    return base * (1 - cv / 0.53) ** -1.43 * 3.27 * (pressure / 1000) ** -0.28 * (1.65 / (ratio - 1)) ** 0.5


def cyclone_pressure(diameter: Values, cv: Values, cut_size: Values, ratio: Values) -> Values:
    """The feed pressure that gives a cut size: Arterburn, inverted."""
    return 1000 * (cyclone_cut_size(diameter, cv, 1000.0, ratio) / cut_size) ** (1 / 0.28)
