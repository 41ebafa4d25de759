"""The kernel against figures worked by hand, and against the limits that physics sets."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from pipingcheck.hydraulics import bingham, boxes, channels, friction, orifices, pumps, slurry, walls

RECTANGLE = 0
BY_HAND = [
    (friction.velocity, (0.1, 0.2), 3.183),
    (friction.hazen_williams_gradient, (0.1, 0.25, 130), 0.01560),
    (bingham.transition_reynolds, (1e6,), 26_000),
    (bingham.transition_reynolds, (1e5,), 8716),
    (bingham.suspension_stress, (0.001, 2700, 1500), 1.962),
    (bingham.restart_pressure, (20, 1000, 0.2), 400e3),
    (boxes.weir_head, (1.772, 1), 1),
    (boxes.submergence, (3.132, 1), 3.3),
    (boxes.jet_throw, (3, 4.905), 3),
    (boxes.rand_toe_depth, (2, 0.2), 0.05734),
    (boxes.rand_tailwater_depth, (2, 0.2), 0.5142),
    (boxes.rand_pool_depth, (2, 0.2), 0.4376),
    (boxes.rand_drop_length, (2, 0.2), 1.332),
    (channels.critical_depth, (6.264, 2, RECTANGLE), 1),  # q² = g h³
    (channels.critical_energy, (6.264, 2, RECTANGLE), 1.5),
    (channels.manning_flow, (1, 2, RECTANGLE, 0.01, 0.01), 12.60),
    (channels.manning_from_roughness, (1, 0.00148), 0.01411),
    (channels.bend_rise, (3, 1, 10), 0.09174),
    (orifices.nozzle_loss_share, (0.5,), 0.6395),
    (orifices.cavitation_index, (302e3, 2e3, 100e3), 3),
    (pumps.npsh_available, (97.3e3, 2.34e3, 1000, 0.2, 0.111), 9.769),
    (pumps.tip_speed, (0.7, 10), 21.99),
    (pumps.cave_head_ratio, (0.5, 2, 22.7e-6 * np.e), 0.94225),
    (slurry.mixture_density, (0.3, 2700, 1000), 1510),
    (slurry.krieger_dougherty_viscosity, (0.25, 0.001, 0.5, 4), 0.004),
    (slurry.thomas_yield_stress, (0.5, 10e-6, 800, 2), 14.88),
    (slurry.durand_velocity, (1.2, 0.2, 2), 2.377),
    (slurry.rayo_fine_velocity, (1, 0.1, 3), 2.335),
    (slurry.rayo_coarse_velocity, (1, 0.1, 3, 2), 2.123),
    (slurry.rayo_large_velocity, (1, 0.4, 3), 2.488),
    (slurry.schiller_herbich_factor, (0.1, 0.0005), 0.9439),
    (walls.barlow_pressure, (0.01, 0.5, 250e6), 10e6),
    (walls.process_pressure, (0.01, 0.208, 100e6), 10e6),
    (walls.process_wall, (10e6, 0.208, 100e6), 0.01),
    (walls.plastic_pressure, (11, 8e6), 1.6e6),  # PE100 SDR 11 is PN 16
    (walls.collapse_pressure, (0.01, 0.5, 200e9, 0.3), 439.6e3),
    (walls.wave_speed, (2e9, 1000, 0.5, 0.005, 200e9), 1000),
    (walls.joukowsky_head, (981, 2), 200),
    (walls.michaud_head, (981, 2, 981, 20), 20),
    (walls.michaud_head, (981, 2, 981, 1), 200),
]


@pytest.mark.parametrize(("function", "arguments", "expected"), BY_HAND, ids=lambda item: getattr(item, "__name__", ""))
def test_by_hand(function, arguments, expected):
    assert function(*(np.array(value, dtype=float) for value in arguments)) == approx(expected, rel=1e-3)


def test_a_summit_lifts_the_grade_line():
    grade = pumps.grade_line(np.array([0.0, 50, 10]), np.array([0.0, 4, 8]), 12)
    assert grade == approx([54, 50, 12])


def test_arterburns_cut_size():
    """A 51 cm cyclone, with corrections of 4.09 for solids, 1.1 for 50 kPa and 0.93 for density."""
    ours = slurry.cyclone_cut_size(0.51, 0.332, 50e3, 2.9)
    assert ours == approx(2.84e-6 * 51**0.66 * 4.09 * 1.1 * 0.93, rel=0.02)
    assert slurry.cyclone_pressure(0.51, 0.332, ours, 2.9) == approx(50e3)


def test_cavitation_begins_sooner_in_a_wider_plate():
    indices = orifices.incipient_cavitation_index(np.array([0.3, 0.5, 0.7]))
    assert 0.5 < indices[0] < indices[1] < indices[2] < 6


seeded = settings(derandomize=True, max_examples=100, deadline=None, database=None)


def decades(lowest, highest):
    return st.floats(lowest, highest).map(lambda power: np.array(10.0**power))


@seeded
@given(decades(0, 3.2) | decades(4, 7))
def test_bingham_with_no_yield_stress_is_newtonian(reynolds):
    nothing = np.array(0.0)
    newtonian = friction.friction_factor(reynolds, nothing)
    assert bingham.friction_factor(reynolds, nothing) == approx(newtonian, rel=0.04)


def test_darby_is_buckingham_in_slow_flow():
    reynolds, hedstrom = np.array(200.0), np.array(1e5)
    assert bingham.darby(reynolds, hedstrom, 1e4, 0.0) == approx(bingham.buckingham(reynolds, hedstrom), rel=1e-3)


def test_wasp_with_the_finest_solids_is_darcy():
    values = map(np.array, (2.0, 0.2, 5e-5, 0.2, 2700.0, 1000.0, 0.003, 0.001, [1e-7], [1.0]))
    factor = friction.friction_factor(np.array(1340 * 2 * 0.2 / 0.003), np.array(2.5e-4))
    assert slurry.wasp_gradient(*values) == approx(factor / 0.2 * 4 / 19.62, rel=1e-3)


@seeded
@given(decades(1, 8), decades(-7, -1.3), decades(0, 8))
def test_loss_rises_with_flow(reynolds, roughness, hedstrom):
    both = reynolds * np.array([1, 1.05])
    for factors in (friction.friction_factor(both, roughness), bingham.friction_factor(both, hedstrom)):
        slower, faster = factors * both**2
        assert faster > slower


@seeded
@given(decades(3.3, 9), decades(-9, -1))
def test_colebrook_converges(reynolds, roughness):
    root = friction.colebrook(reynolds, roughness) ** -0.5
    assert root == approx(-2 * np.log10(roughness / 3.71 + 2.51 * root / reynolds), rel=1e-8)


@seeded
@given(st.floats(0.01, 0.8), decades(-1, 0.5), st.sampled_from([0.0, 1.0]), decades(-4, -0.7))
def test_normal_depth_converges(ratio, width, circular, slope):
    section = width, np.array(circular), slope
    flow = channels.manning_flow(ratio * width, *section, 0.012)
    assert channels.normal_depth(flow, *section, 0.012) == approx(ratio * width, rel=1e-6)


def test_mannings_n_agrees_with_its_own_depth():
    flow, width, shape = np.array(0.5), np.array(1.0), np.array(0.0)
    n = channels.manning_at_normal_depth(flow, width, shape, 0.01, 0.0005)
    depth = channels.normal_depth(flow, width, shape, 0.01, n)
    assert n == approx(channels.manning_from_roughness(depth / (1 + 2 * depth), 0.0005), rel=1e-4)
