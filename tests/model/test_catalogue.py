"""Every pipe of the catalogue against `fluids`."""

import pytest
from fluids.piping import schedule_lookup
from pytest import approx

import pipingcheck
from pipingcheck.model.catalogue import STEEL_GRADES, flange_rating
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


# Bar at 38, 100, 200 and 400 °C, from ASME B16.5's tables 2-1.1 and 2-2.3.
@pytest.mark.parametrize(
    ("stainless", "flange_class", "printed"),
    [
        (False, 150, (19.6, 17.7, 13.8, 6.5)),
        (False, 300, (51.1, 46.6, 43.8, 34.7)),
        (False, 400, (68.1, 62.1, 58.4, 46.3)),
        (False, 600, (102.1, 93.2, 87.6, 69.4)),
        (False, 900, (153.2, 139.8, 131.4, 104.2)),
        (False, 1500, (255.3, 233.0, 219.0, 173.6)),
        (True, 150, (15.9, 13.3, 11.2, 6.5)),
        (True, 300, (41.4, 34.8, 29.2, 24.3)),
        (True, 900, (124.1, 104.4, 87.5, 72.9)),
    ],
)
def test_flange_ratings(stainless, flange_class, printed):
    ours = [flange_rating(flange_class, 273.15 + celsius, stainless) / 1e5 for celsius in (38, 100, 200, 400)]
    assert ours == approx(printed, abs=0.1)


@pytest.mark.parametrize(
    ("grade", "ksi"),
    [
        ("A25", 25),
        ("A53A", 30),
        ("A53B", 35),
        ("A106B", 35),
        ("API5LB", 35),
        *((f"X{n}", n) for n in (42, 46, 52, 56, 60, 65, 70)),
    ],
)
def test_a_grades_yield_is_its_standards(grade, ksi):
    assert STEEL_GRADES[grade].yield_strength == approx(ksi * 6.894757, abs=1)


@pytest.mark.parametrize(
    ("pipe", "source"),
    [
        ("material: carbon-steel, grade: A53-B, corrosion_allowance: 1 mm", "ASME B31.3"),
        ("material: hdpe, grade: PE100, sdr: 11", "ISO 4427"),
        ("flange_class: 125", "ASME B16.1"),
    ],
)
def test_a_figure_that_is_unchecked_shows_as_an_assumption(write, pipe, source):
    review = pipingcheck.check(
        write(project(f"id: A, size: 4 in, operating_pressure: 1 bar, design_pressure: 5 bar, {pipe}"))
    )
    notes = {note.render("en") for f in review.all_findings() if f.verdict == "pass" for note in f.notes}
    assert any(f"not been checked against {source}" in note for note in notes)
