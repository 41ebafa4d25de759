"""Orifice plates and choke rings. `beta` is the opening over the pipe's bore."""

import numpy as np

from .numerics import G, Values


def plate_coefficient(beta: Values, reynolds: Values) -> Values:
    """Stolz's equation for corner taps. For β from 0.2 to 0.75."""
    return 0.5959 + 0.0312 * beta**2.1 - 0.184 * beta**8 + 91.71 * beta**2.5 / reynolds**0.75


def nozzle_coefficient(beta: Values, reynolds: Values) -> Values:
    """The ISA 1932 nozzle. For β from 0.3 to 0.8, pipe from 50 to 500 mm, Re from 2e4 to 1e7."""
    return 0.99 - 0.2262 * beta**4.1 - (0.00175 * beta**2 - 0.0033 * beta**4.15) * (1e6 / reynolds) ** 1.15


def differential_head(flow: Values, opening: Values, beta: Values, coefficient: Values) -> Values:
    """Across the taps, in metres of the fluid: (Q / (C A))² (1 − β⁴) / 2g."""
    return (4 * flow / (np.pi * opening**2 * coefficient)) ** 2 * (1 - beta**4) / (2 * G)


def plate_loss_share(beta: Values, coefficient: Values) -> Values:
    """The part of a plate's differential that is not recovered."""
    approach = np.sqrt(1 - beta**4)
    return (approach - coefficient * beta**2) / (approach + coefficient * beta**2)


def nozzle_loss_share(beta: Values) -> Values:
    """The part of a choke ring's differential that is not recovered."""
    return 1 + 0.014 * beta - 2.06 * beta**2 + 1.18 * beta**3


def cavitation_index(downstream_pressure: Values, vapour_pressure: Values, differential: Values) -> Values:
    """σ = (p₂ − pv) / Δp, with absolute pressures."""
    return (downstream_pressure - vapour_pressure) / differential


def incipient_cavitation_index(beta: Values) -> Values:
    """Where a plate begins to cavitate, from Tullis's discharge coefficient."""
    cd = 0.019 + 0.083 * beta - 0.203 * beta**2 + 1.35 * beta**3
    return 19.212 * cd**3 - 7.0728 * cd**2 + 6.1992 * cd + 0.6165
