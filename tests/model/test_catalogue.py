"""Every pipe of the catalogue against `fluids`."""

import pytest
from fluids.piping import schedule_lookup
from pytest import approx

import pipingcheck
from pipingcheck.model.schedules import OUTSIDE_DIAMETERS, WALLS
from tests.designs import project


@pytest.mark.parametrize("schedule", WALLS)
def test_a_schedule_has_the_librarys_rows(schedule):
    sizes, bores, outsides, walls = schedule_lookup[schedule]
    assert WALLS[schedule] == approx(dict(zip(sizes, walls, strict=True)), abs=0.011)
    for size, bore, outside in zip(sizes, bores, outsides, strict=True):
        assert OUTSIDE_DIAMETERS[size] == approx(outside, abs=0.11)
        assert OUTSIDE_DIAMETERS[size] - 2 * WALLS[schedule][size] == approx(bore, abs=0.15)


@pytest.mark.parametrize(
    ("pipe", "millimetres"),
    [
        ("size: 110 mm, material: hdpe, grade: PE100, pn: 16", 90),  # printed, San Antonio
        ("size: 8 in, material: hdpe, sdr: 7.3", 159.1),  # 219.1 − 2 × 219.1/7.3
        ("size: 20 in, lining: rubber, lining_thickness: 12 mm", 465),  # printed, tailings
    ],
)
def test_bores(write, pipe, millimetres):
    (line,) = pipingcheck.check(write(project(f"id: A, {pipe}"))).design.subjects["lines"]
    assert line.inner_diameter == approx(millimetres / 1000, rel=1e-3)
