"""Pipe stress from routes: the code's own examples, what is not known, and cures."""

import math
import subprocess
import sys

import pytest
import yaml
from pytest import approx

import pipingcheck
from pipingcheck.analysis.flexibility import meshing
from tests.designs import SAMPLES, said, verdicts
from tests.isometrics import NORTH, UP, Isometric

HOT_WATER = SAMPLES / "hot-water"
CHECKS = ("sustained", "expansion", "occasional")
EXAMPLE = {
    "size": "16 in", "design_temperature": "260 °C", "design_pressure": "3450 kPa", "insulation": "127 mm",
    "insulation_density": "176 kg/m3", "elastic_modulus": "203.4 GPa", "expansion_coefficient": "12.62 um/m/K",
}  # fmt: skip
CORNERS = [(0, 0, 0), (15.25, 0, 0), (15.25, 0, 6.1), (24.4, 0, 6.1)]
HELD = [((0, 0, 0), "anchor"), ((12.2, 0, 0), "rest"), ((24.4, 0, 6.1), "anchor")]
LEVEL, ENDS = [(0, 0, 0), (10, 0, 0)], [((0, 0, 0), "anchor"), ((10, 0, 0), "anchor")]


def metres(point):
    return [f"{figure:.6f} m" for figure in point]


@pytest.fixture
def design(write):
    def design(corners=(), held=(), more=(), site=(), support=(), **fields):
        line = {"id": "L-1", "fluid": "W", "class": "C", "size": "6 in", "exposure": "indoors", "insulation": "none"}
        line |= {"design_temperature": "21 °C", "design_pressure": "0 kPa"} | fields
        steel = {"material": "carbon-steel", "grade": "A106-B", "schedule": "STD", "corrosion_allowance": "1.59 mm"}
        rows = [
            {"id": f"S-{at}", "line": "L-1", "point": metres(point), "friction_coefficient": 0}
            | ({"acts_as": kind} if kind else {}) | dict(support)
            for at, (point, kind) in enumerate(held, 1)
        ]  # fmt: skip
        tree = {
            "format": 1,
            "site": dict.fromkeys(("installation_temperature", "ambient_min", "ambient_max"), "21 °C") | dict(site),
            "fluids": [{"id": "W", "service": "water", "density": "1000 kg/m3", "temperature": "21 °C"}],
            "classes": [{"id": "C", "code": "B31.3", "bend_radius": 1.5} | steel],
            "lines": [line | ({"route": list(map(metres, corners))} if corners else {})],
            "supports": rows,
        }
        for name, value in dict(more).items():
            tree[name] = tree[name] + [line | row for row in value] if name == "lines" else value
        return write(yaml.safe_dump(tree))

    return design


def stress(cli, path):
    run = cli("stress", path, "--format", "json")
    assert run.code == 0, run.err
    return run.json


def figures(found, line="L-1"):
    return [found["lines"][line][name]["stress"] for name in CHECKS]


def test_the_codes_first_example(cli, design):
    found = stress(cli, design(CORNERS, HELD, **EXAMPLE))
    hot = [found["supports"][f"S-{at}"]["hot"] for at in (1, 2, 3)]
    forces = [figure for state in hot for figure in state["force"]]
    assert forces == approx([-26500, 0, -12710, 0, 0, -63050, 26500, 0, 2810], abs=630)
    assert [math.hypot(*state["moment"]) for state in hot] == approx([21520, 0, 47480], abs=475)
    assert hot[1]["displacement"][0] == approx(0.0367, rel=0.01)
    sustained = found["lines"]["L-1"]["sustained"]
    assert (sustained["stress"], sustained["allowable"]) == approx((99.2e6, 131e6), rel=0.02)
    assert sustained["point"] == approx([12.2, 0, 0], abs=1e-6)


def test_the_first_examples_stress_at_its_anchors(design):
    (line,) = pipingcheck.check(design(CORNERS, HELD, **EXAMPLE)).design.subjects["lines"]
    along = line.stress_system.runs[0].stresses["sustained"][0]
    assert (along[0], along[-1]) == approx((59.1e6, 80.4e6), rel=0.02)


def test_the_codes_second_example_lifts_off(cli):
    found = stress(cli, HOT_WATER)
    anchor, rest, middle = (found["supports"][id]["hot"] for id in ("A-3", "G-4", "R-2"))
    assert (*anchor["force"], rest["force"][2]) == approx((-26600, 0, -14050, -58900), abs=590)
    assert (math.hypot(*anchor["moment"]), middle["displacement"][2]) == approx((27000, 0.019), rel=0.02)
    sustained = found["lines"]["HW-2"]["sustained"]
    assert (sustained["stress"], sustained["allowable"]) == approx((130e6, 124.5e6), rel=0.02)
    assert sustained["verdict"] == "fail" and "lifts off R-2" in sustained["notes"][0]
    assert "loop" in found["lines"]["HW-1"]["expansion"]["notes"][-1] and "new rest" in sustained["notes"][1]


def test_the_cures_that_it_proposes_pass_when_they_are_typed_in():
    review = pipingcheck.check(HOT_WATER / "cured.yaml", select=[f"flexibility.{name}" for name in CHECKS])
    assert set(verdicts(review).values()) == {"pass"} and review.counts["pass"] == 6


def test_an_anchor_is_freed_before_a_loop_is_added(cli, design):
    held = [((0, 0, 0), "anchor"), ((8, 0, 0), "anchor"), ((16, 0, 0), "guide"), ((20, 12, 0), "anchor")]
    found = stress(cli, design([(0, 0, 0), (20, 0, 0), (20, 12, 0)], held, design_temperature="190 °C"))
    assert "S-2 as a guide" in found["lines"]["L-1"]["expansion"]["notes"][-1]


def test_halving_the_elements_moves_no_stress(cli, design, monkeypatch):
    path = design([*CORNERS, (24.4, 7, 6.1)], [*HELD[:2], ((24.4, 7, 6.1), "anchor")], **EXAMPLE)
    coarse = figures(stress(cli, path))
    for name, factor in (("CHORD", 0.5), ("_SHORTEST_PIECE", 0.5), ("_MOST_PIECES", 2)):
        monkeypatch.setattr(meshing, name, getattr(meshing, name) * factor)
    assert figures(stress(cli, path)) == approx(coarse, rel=0.005)


def test_turning_and_moving_the_plant_moves_no_stress(cli, design):
    def moved(point):
        return 4e5 + 0.6 * point[0] - 0.8 * point[1], 7e6 + 0.8 * point[0] + 0.6 * point[1], point[2] + 2300

    fields = EXAMPLE | {"exposure": "outdoors", "site": {"wind_speed": "60 m/s"}}
    here = figures(stress(cli, design(CORNERS, HELD, **fields)))
    there = design(list(map(moved, CORNERS)), [(moved(point), kind) for point, kind in HELD], **fields)
    assert figures(stress(cli, there)) == approx(here, rel=1e-4)


def test_the_annexs_combinations_feed_a_supports_capacity(cli, design):
    # Each anchor takes half of 460 N/m over 10 m; half of 0.345 of that; and half of 1 kPa on 168.3 mm.
    path = design(LEVEL, ENDS, exposure="outdoors", site={"wind_pressure": "1 kPa"})
    loads, occasional = stress(cli, path)["supports"]["S-1"], 793.5 + 841.5
    assert (loads["allowable"]["vertical"], loads["ultimate"]["vertical"]) == approx((2300, 1.4 * 2300), rel=2e-3)
    assert loads["allowable"]["horizontal"] == approx(0.75 * occasional / 1.4, rel=2e-3)
    assert loads["ultimate"]["horizontal"] == approx(occasional, rel=2e-3)
    for level, verdict in (("0.9 kN", "pass"), ("0.85 kN", "fail")):
        capacity = {"vertical_capacity": "3 kN", "horizontal_capacity": level}
        path = design(LEVEL, ENDS, exposure="outdoors", site={"wind_pressure": "1 kPa"}, support=capacity)
        assert verdicts(pipingcheck.check(path))["support.capacity", "S-1"] == verdict


def test_a_valves_mass_and_an_imposed_movement(cli, design):
    valves = [{"id": "V-1", "line": "L-1", "point": metres((5, 0, 0)), "mass": "200 kg"}]
    found = stress(cli, design(LEVEL, ENDS, {"valves": valves}, support={"movement": metres((0, 0, 0.01))}))["supports"]
    assert sum(found[id]["weight"]["force"][2] for id in found) == approx(-4600 - 200 * 9.807, rel=2e-3)
    assert found["S-1"]["hot"]["displacement"][2] == approx(0.01, abs=1e-6)


def test_a_sudden_closure_strikes_each_leg(cli, design):
    # Joukowsky's ρ a V on the bore, doubled, and shared by the two anchors of a straight leg.
    path = design(LEVEL, ENDS, flow="67.1 m3/h", operating_pressure="500 kPa", closure_time="0.001 s")
    (line,) = pipingcheck.check(path).design.subjects["lines"]
    force = 1000 * line.wave_speed * 1.0 * 0.018646
    assert stress(cli, path)["supports"]["S-1"]["occasional"]["horizontal"] == approx(force + 793.5, rel=0.01)


def test_a_slow_closure_loads_a_leg_with_the_force_that_stops_its_water(cli, design):
    # 186.5 kg lose 1 m/s in 0.1 s: 1,865 N, doubled, and shared by the two anchors.
    path = design(LEVEL, ENDS, flow="67.1 m3/h", operating_pressure="500 kPa", closure_time="0.1 s")
    assert stress(cli, path)["supports"]["S-1"]["occasional"]["horizontal"] == approx(1865 + 793.5, rel=0.01)


@pytest.mark.parametrize(
    ("held", "fields", "verdict", "asked"),
    [
        ([ENDS[0], ((9, 0, 0), "guide")], {}, "pass", None),  # sound whether its end is held or free
        ([ENDS[0], ((9, 0, 0), "guide")], {"design_temperature": "190 °C"}, "missing", "lines.end_acts_as"),
        ([ENDS[0], ((9, 0, 0), "guide")], {"design_temperature": "190 °C", "end_acts_as": "anchor"}, "fail", None),
        ([ENDS[0], ((9, 0, 0), "guide")], {"design_temperature": "190 °C", "end_acts_as": "free"}, "pass", None),
        ([ENDS[0], ((10, 0, 0), "")], {"design_temperature": "190 °C", "end_acts_as": "free"}, "missing",
         "supports.acts_as"),
    ],
)  # fmt: skip
def test_what_is_not_known_is_run_at_both_extremes(design, held, fields, verdict, asked):
    review = pipingcheck.check(design(LEVEL, held, **fields), select=["flexibility.expansion"])
    assert verdicts(review) == {("flexibility.expansion", "L-1"): verdict}
    assert [gap.field for gap in review.missing] == [asked] * bool(asked)


@pytest.mark.parametrize(
    ("points", "message", "sustained"), [((1, 2), "do not hold it up", "missing"), ((2, 8), "only friction", "pass")]
)
def test_a_mechanism_is_named_and_earns_no_pass(design, points, message, sustained):
    held = [((east, 0, 0), "rest") for east in points]
    review = pipingcheck.check(design(LEVEL, held, start_acts_as="free", end_acts_as="free"))
    found = verdicts(review)
    assert (found["flexibility.sustained", "L-1"], found["flexibility.occasional", "L-1"]) == (sustained, "missing")
    assert any(message in text and text.startswith("project.yaml:") for text in said(review.notices))


def test_an_isometric_and_its_typed_corners_agree(cli, design, write):
    tangent = 1.5 * 16 * 0.0254
    drawn = Isometric("L-1", 16).support("ANCH").pipe(15.25 - tangent, supports=(12.2,)).bend(UP)
    drawn.pipe(6.1 - 2 * tangent).bend((1, 0, 0)).pipe(9.15 - tangent).support("ANCH")
    write(drawn.text(), "L-1.pcf")
    typed = figures(stress(cli, design(CORNERS, HELD, **EXAMPLE)))
    assert figures(stress(cli, design(held=HELD, more={"isometrics": "L-1.pcf"}, **EXAMPLE))) == approx(typed, rel=2e-3)


def test_lines_on_two_isometrics_are_one_system(cli, design, write):
    header = Isometric("L-1").support("ANCH").pipe(10)
    branch = header.olet(NORTH, 6, back=5, number="L-2")
    write(header.support("ANCH").text(), "L-1.pcf")
    write(branch.pipe(1).flanges().valve(mass=100).cap().text(), "L-2.pcf")
    found = stress(cli, design(more={"isometrics": ["L-1.pcf", "L-2.pcf"], "lines": [{"id": "L-2"}]}))
    carried = -sum(support["weight"]["force"][2] for support in found["supports"].values())
    assert carried == approx(460 * 11.65 + (100 + 2 * 12.5) * 9.807, rel=0.01) and set(found["lines"]) == {"L-1", "L-2"}


def test_plastic_is_said_to_be_left_out(cli, design):
    path = design(LEVEL, ENDS, material="hdpe", grade="PE100", sdr=11)
    assert "HDPE" in cli("stress", path).out and stress(cli, path)["lines"] == {}


def test_the_reports_show_the_model(cli, tmp_path):
    cli("stress", HOT_WATER, "--line", "HW-1", "-o", "stress.html")
    cli("check", HOT_WATER, "-o", "report.html")
    one, whole = ((tmp_path / name).read_text("utf-8") for name in ("stress.html", "report.html"))
    assert (one.count('class="stressed"'), whole.count('class="stressed"'), "G-4" in one) == (1, 2, False)
    assert cli("stress", HOT_WATER, "--line", "HW-9").code == 2


def test_a_project_with_no_route_loads_none_of_it():
    code = f"import sys, pipingcheck; pipingcheck.check({str(SAMPLES / 'san-antonio')!r}); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert "pipingcheck.mechanics" not in loaded and "scipy" not in loaded
