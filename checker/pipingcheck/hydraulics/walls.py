"""What a pipe's wall holds, and how fast a pressure wave runs along it."""

import numpy as np

from .numerics import G, Values


def barlow_pressure(wall: Values, outside: Values, stress: Values) -> Values:
    """ASME B31.4: P = 2 t S / D, where S = F E Sy."""
    return 2 * wall * stress / outside


def barlow_wall(pressure: Values, outside: Values, stress: Values) -> Values:
    """ASME B31.4: t = P D / 2S.

    >>> round(1000 * barlow_wall(91.23e5, 0.8, 322.56e6), 1)
    11.3
    """
    return pressure * outside / (2 * stress)


def process_pressure(wall: Values, outside: Values, stress: Values) -> Values:
    """ASME B31.3, with Y = 0.4: P = 2 t S E / (D − 2 Y t). For t under D/6."""
    return 2 * wall * stress / (outside - 0.8 * wall)


def process_wall(pressure: Values, outside: Values, stress: Values) -> Values:
    """ASME B31.3, with Y = 0.4: t = P D / (2 (S E + P Y))."""
    return pressure * outside / (2 * (stress + 0.4 * pressure))


def plastic_pressure(sdr: Values, design_stress: Values) -> Values:
    """PN = 2 σ / (SDR − 1)."""
    return 2 * design_stress / (sdr - 1)


def collapse_pressure(wall: Values, radius: Values, modulus: Values, poisson: Values) -> Values:
    """A long, round, unsupported tube: P = E (t/r)³ / (4 (1 − ν²))."""
    return modulus * (wall / radius) ** 3 / (4 * (1 - poisson**2))


def wave_speed(bulk_modulus: Values, density: Values, bore: Values, wall: Values, modulus: Values) -> Values:
    """Korteweg: a = √(B/ρ) / √(1 + B D / (E t))."""
    return np.sqrt(bulk_modulus / density / (1 + bulk_modulus * bore / (modulus * wall)))


def joukowsky_head(wave_speed: Values, velocity: Values) -> Values:
    """The surge of a sudden stop: a V / g."""
    return wave_speed * velocity / G


def michaud_head(wave_speed: Values, velocity: Values, length: Values, closure_time: Values) -> Values:
    """Joukowsky's head times (2L/a) / t for a slow closure; Joukowsky's for one within 2L/a."""
    round_trip = 2 * length / wave_speed
    return joukowsky_head(wave_speed, velocity) * round_trip / np.maximum(closure_time, round_trip)
