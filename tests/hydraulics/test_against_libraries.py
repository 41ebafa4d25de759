"""The kernel against `fluids`, `iapws` and `scipy`."""

import fluids
import numpy as np
import pytest
from fluids import flow_meter
from iapws import IAPWS97
from pytest import approx
from scipy.integrate import quad
from scipy.optimize import brentq

from pipingcheck.hydraulics import bingham, channels, friction, orifices, properties, pumps, slurry
from pipingcheck.hydraulics.numerics import G


def test_the_whole_moody_chart():
    reynolds, roughness = np.meshgrid(
        [*np.geomspace(10, 1999, 12), *np.geomspace(4000, 1e8, 40)], [0, *np.geomspace(1e-6, 0.05, 20)]
    )
    expected = np.vectorize(fluids.friction_factor)(reynolds, roughness)
    assert friction.friction_factor(reynolds, roughness) == approx(expected, rel=0.002)


def test_pipe_flow():
    assert friction.reynolds(2.5, 0.25, 1100, 0.0019) == approx(fluids.Reynolds(2.5, 0.25, 1100, 0.0019))
    loss = fluids.head_from_K(fluids.K_from_f(0.018, 100, 0.3) + 4, 3)
    assert friction.head_loss(friction.darcy_gradient(0.018, 3, 0.3), 100, 4, 3) == approx(loss, rel=1e-3)
    factor = fluids.friction_factor(1e5, 0.002)
    assert friction.implied_roughness(factor, 1e5, 0.1) == approx(0.0002, rel=0.005)


def test_isothermal_gas_flow():
    inlet, density, mass_flow, bore = 8e5, 9.3, 0.3, 0.05
    outlet = fluids.isothermal_gas(density, 0.02, P1=inlet, L=300, D=bore, m=mass_flow)
    plain_drop = fluids.dP_from_K(0.02 * 300 / bore, density, mass_flow / density / (np.pi / 4 * bore**2))
    assert friction.gas_pressure_drop(inlet, plain_drop) == approx(inlet - outlet, rel=0.02)


@pytest.mark.parametrize("celsius", [1, 10, 20, 45, 80, 120, 200, 250])
def test_water(celsius):
    water = IAPWS97(T=celsius + 273.15, x=0)
    assert properties.water_density(water.T) == approx(water.rho, rel=1e-3)
    assert properties.water_viscosity(water.T) == approx(water.mu, rel=0.03)
    assert properties.water_vapour_pressure(water.T) == approx(water.P * 1e6, rel=1e-3)
    assert properties.saturation_temperature(np.array(water.P * 1e6)) == approx(water.T, abs=0.05)


@pytest.mark.parametrize(
    ("megapascals", "celsius"), [(0.2, 125), (0.8, 175), (0.8, 300), (2.1, 380), (6, 280), (6, 450)]
)
def test_steam(megapascals, celsius):
    steam = IAPWS97(P=megapascals, T=celsius + 273.15)
    assert properties.steam_density(np.array(megapascals * 1e6), np.array(steam.T)) == approx(steam.rho, rel=0.02)
    assert properties.steam_viscosity(steam.T) == approx(steam.mu, rel=0.05)


@pytest.mark.parametrize("altitude", [0, 1800, 2700, 4500])
def test_air(altitude):
    air = fluids.ATMOSPHERE_1976(altitude)
    assert properties.atmospheric_pressure(altitude) == approx(air.P, rel=1e-3)
    assert properties.air_density(air.P, air.T) == approx(air.rho, rel=1e-3)
    assert properties.air_viscosity(air.T) == approx(air.mu, rel=1e-3)
    assert properties.air_sound_speed(air.T) == approx(air.v_sonic, rel=1e-3)


@pytest.mark.parametrize("depth", [0.1, 0.4, 0.7])
def test_a_part_full_pipe(depth):
    area = fluids.geometry.A_partial_circle(1, depth)
    perimeter, surface = np.arccos(1 - 2 * depth), 2 * np.sqrt(depth * (1 - depth))
    velocity = fluids.V_Manning(area / perimeter, 0.01, 0.011)
    flow, pipe = np.array(area * velocity), (np.array(1.0), np.array(1.0))
    assert channels.flow_area(np.array(depth), *pipe) == approx(area)
    assert channels.normal_depth(flow, *pipe, 0.01, 0.011) == approx(depth, rel=1e-6)
    assert channels.froude(velocity, np.array(depth), *pipe) == approx(
        fluids.Froude(velocity, area / surface), rel=1e-3
    )


@pytest.mark.parametrize("beta", [0.3, 0.5, 0.7])
def test_orifices(beta):
    bore, opening, mass_flow = 0.2, 0.2 * beta, 50.0
    reynolds, meter = 4 * mass_flow / (np.pi * bore * 1e-3), (bore, opening, 1000, 1e-3, mass_flow)
    plate, nozzle = flow_meter.C_Reader_Harris_Gallagher(*meter, "corner"), flow_meter.C_ISA_1932_nozzle(*meter)
    assert orifices.plate_coefficient(beta, reynolds) == approx(plate, rel=0.01)
    assert orifices.nozzle_coefficient(beta, reynolds) == approx(nozzle)
    drop = 1000 * G * orifices.differential_head(mass_flow / 1000, opening, beta, plate)
    assert flow_meter.flow_meter_discharge(bore, opening, 9e6, 9e6 - drop, 1000, plate) == approx(mass_flow)
    # The library has a later edition's form, which adds a small term in C² β⁴.
    assert orifices.plate_loss_share(beta, plate) == approx(flow_meter.dP_orifice(bore, opening, 2, 1, plate), rel=0.05)


def test_buckingham_against_the_integrated_velocity_profile():
    radius, viscosity, density, yield_stress, wall_stress = 0.1, 0.05, 1600, 20, 26

    def shear_rate(r):
        return max(wall_stress * r / radius - yield_stress, 0) / viscosity

    velocity = quad(lambda r: r**2 * shear_rate(r), 0, radius, points=[radius * 20 / 26])[0] / radius**2
    reynolds = np.array(density * velocity * 2 * radius / viscosity)
    hedstrom = np.array(bingham.hedstrom(yield_stress, density, 2 * radius, viscosity))
    assert bingham.buckingham(reynolds, hedstrom) == approx(8 * wall_stress / (density * velocity**2))


def test_wilson_and_thomas_solved_for_the_velocity():
    bore, viscosity, density, yield_stress, wall_stress = 0.3, 0.02, 1600, 10, 40
    x, shear_velocity = yield_stress / wall_stress, (wall_stress / density) ** 0.5
    secant_reynolds = density * bore * shear_velocity * (1 - x) / viscosity
    ratio = 2.5 * np.log(secant_reynolds) + 2.5 * np.log((1 - x) / (1 + x)) + x * (14.1 + 1.25 * x)
    reynolds = np.array(density * ratio * shear_velocity * bore / viscosity)
    assert bingham.wilson_thomas(reynolds, np.array(yield_stress * density * bore**2 / viscosity**2)) == approx(
        8 / ratio**2
    )


@pytest.mark.parametrize("size", [20e-6, 200e-6, 5e-3])
def test_a_settling_grain_balances_its_weight(size):
    def excess_drag(velocity):
        drag = 24 / fluids.Reynolds(velocity, size, 1000, 1e-3) + 1.5
        return drag * 1000 * velocity**2 / 2 - 2 / 3 * size * 1700 * G

    assert slurry.settling_velocity(size, 2700, 1000, 1e-3) == approx(brentq(excess_drag, 1e-9, 9), rel=1e-6)


def test_the_duty_point_of_two_parabolas():
    flows = np.linspace(0, 0.1, 400)
    assert pumps.duty_flow(flows, 60 - 4000 * flows**2, flows, 20 + 6000 * flows**2) == approx(0.004**0.5, rel=1e-3)
