"""Water, steam, air and the atmosphere."""

import numpy as np

from .numerics import Values

SEA_LEVEL_PRESSURE = 101_325.0
_CRITICAL_TEMPERATURE, _CRITICAL_PRESSURE, _CRITICAL_DENSITY = 647.096, 22.064e6, 322.0
_AIR_CONSTANT = 287.05


def _series(temperature: Values, terms: dict[float, float]) -> Values:
    below_critical = np.maximum(1 - temperature / _CRITICAL_TEMPERATURE, 0)
    return sum(factor * below_critical**power for power, factor in terms.items())


def water_density(temperature: Values) -> Values:
    """Saturated liquid, by the IAPWS auxiliary equation. 0 to 370 °C.

    >>> round(float(water_density(293.15)))
    998
    """
    terms = {
        1 / 3: 1.99274064, 2 / 3: 1.09965342, 5 / 3: -0.510839303,
        16 / 3: -1.75493479, 43 / 3: -45.5170352, 110 / 3: -6.74694450e5,
    }  # fmt: skip
    return _CRITICAL_DENSITY * (1 + _series(temperature, terms))


def water_viscosity(temperature: Values) -> Values:
    """Vogel's equation, in Pa·s. Within 3 % from 0 to 250 °C."""
    return 2.414e-5 * 10 ** (247.8 / (temperature - 140))


def water_vapour_pressure(temperature: Values) -> Values:
    """Absolute, by the IAPWS auxiliary equation. 0 to 374 °C.

    >>> round(float(water_vapour_pressure(293.15)))
    2339
    """
    terms = {1: -7.85951783, 1.5: 1.84408259, 3: -11.7866497, 3.5: 22.6807411, 4: -15.9618719, 7.5: 1.80122502}
    return _CRITICAL_PRESSURE * np.exp(_CRITICAL_TEMPERATURE / temperature * _series(temperature, terms))


_BOILING_POINTS = np.linspace(273.15, _CRITICAL_TEMPERATURE, 4000)
_BOILING_PRESSURES = water_vapour_pressure(_BOILING_POINTS)


def saturation_temperature(pressure: Values) -> Values:
    """Where water boils at an absolute pressure: `water_vapour_pressure` turned round, to 0.0001 K."""
    return np.interp(pressure, _BOILING_PRESSURES, _BOILING_POINTS)


def steam_density(pressure: Values, temperature: Values) -> Values:
    """Dry steam at an absolute pressure; saturated if the temperature is lower. Within 2 % to 6 MPa.

    The saturated density is IAPWS's. Its departure from an ideal gas fades with superheat.
    """
    boiling = saturation_temperature(pressure)
    terms = {
        2 / 6: -2.03150240, 4 / 6: -2.68302940, 8 / 6: -5.38626492,
        18 / 6: -17.2991605, 37 / 6: -44.7586581, 71 / 6: -63.9201063,
    }  # fmt: skip
    saturated = _CRITICAL_DENSITY * np.exp(_series(boiling, terms))
    actual = np.maximum(temperature, boiling)
    departure = (1 - pressure / (saturated * 461.5 * boiling)) * (boiling / actual) ** 5
    return pressure / ((1 - departure) * 461.5 * actual)


def steam_viscosity(temperature: Values) -> Values:
    """A straight line through the dilute vapour's values. Within 5 % from 100 to 500 °C."""
    return 12.2e-6 + 4.0e-8 * (temperature - 373.15)


def air_density(pressure: Values, temperature: Values) -> Values:
    """An ideal gas, at an absolute pressure."""
    return pressure / (_AIR_CONSTANT * temperature)


def air_viscosity(temperature: Values) -> Values:
    """Sutherland's law."""
    return 1.458e-6 * temperature**1.5 / (temperature + 110.4)


def air_sound_speed(temperature: Values) -> Values:
    """c = √(1.4 R T)."""
    return np.sqrt(1.4 * _AIR_CONSTANT * temperature)


def atmospheric_pressure(altitude: Values) -> Values:
    """The standard atmosphere, up to 11 km.

    >>> round(atmospheric_pressure(3000.0) / 1000, 1)
    70.1
    """
    return SEA_LEVEL_PRESSURE * (1 - 2.25577e-5 * altitude) ** 5.25588
