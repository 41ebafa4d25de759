"""What only the joined-up plant shows."""

import gc
import random
from concurrent.futures import ThreadPoolExecutor

import pytest

import pipingcheck
from pipingcheck.report.content import document
from pipingcheck.report.page import html
from tests.designs import SAMPLES, project, said, verdicts

HEAD = """format: 1
project: {stage: detailed, valve_list: complete}
site: {altitude: 0 m}
fluids:
  - {id: W, service: water, temperature: 20 °C}
  - {id: A, service: acid, temperature: 20 °C, density: 1830 kg/m3}
  - {id: S, service: slurry, solids_density: 2700 kg/m3, solids_by_weight: 40 %, d50: 80 um, temperature: 20 °C}
classes:
  - {id: C, material: carbon-steel, schedule: STD, flange_class: 150}
  - {id: H, material: carbon-steel, schedule: STD, flange_class: 300}
"""
USUAL = {"fluid": "W", "class": "C", "size": "6 in", "flow": "100 m3/h", "length": "10 m"}
PUMP = "id: P-1, type: centrifugal, standby: 1"


def text_of(lines, **tables):
    def row(line):
        return ", ".join([line, *(f"{key}: {value}" for key, value in USUAL.items() if f" {key}:" not in line)])

    tables = {"lines": list(map(row, lines)), **tables}
    return HEAD + "".join(f"{name}:\n" + "".join(f"  - {{{r}}}\n" for r in rows) for name, rows in tables.items())


@pytest.fixture
def judged(write):
    def judge(*lines, **tables):
        review = pipingcheck.check(write(text_of(lines, **tables)))
        assert said(review.problems) == []
        return verdicts(review)

    return judge


@pytest.mark.parametrize(
    ("destination", "verdict"), [("P-1", "warn"), ("Bomba P-1", "warn"), ("TK-2", "pass"), ("", "missing")]
)
def test_a_line_that_ends_at_a_pump_is_its_suction(judged, destination, verdict):
    line = f"id: L-1, size: 8 in, flow: 337 m3/h, origin: TK-1, destination: '{destination}'"
    assert judged(line, pumps=[PUMP])["velocity.water", "L-1"] == verdict


def test_the_check_valve_may_be_on_the_second_discharge_line(judged):
    lines = "id: L-1, origin: P-1, destination: L-2", "id: L-2, origin: L-1, destination: TK-2"
    valves = [
        "id: V-1, line: L-2, type: check, duty: check, at: 1 m",
        "id: V-2, line: L-2, type: gate, duty: block, at: 2 m",
    ]
    assert judged(*lines, pumps=[PUMP], valves=valves)["pump.check-valve", "P-1"] == "pass"
    assert judged(*lines, pumps=[PUMP], valves=valves[1:])["pump.check-valve", "P-1"] == "fail"


def test_a_check_valve_past_an_unknown_end_is_missing(judged):
    assert judged("id: L-1, origin: P-1", pumps=[PUMP])["pump.check-valve", "P-1"] == "missing"


def test_two_pumps_on_one_header_each_need_a_check_valve(judged):
    lines = [f"id: L-{n}, origin: P-{n}, destination: L-3" for n in (1, 2)] + ["id: L-3, destination: TK-2"]
    found = judged(*lines, pumps=[f"id: P-{n}, type: centrifugal, standby: 0" for n in (1, 2)])
    assert found["pump.check-valve", "P-1"] == found["pump.check-valve", "P-2"] == "fail"


def test_a_relief_valve_may_be_on_a_branch_of_the_discharge(judged):
    lines = (
        "id: L-1, origin: P-1, destination: TK-2, design_pressure: 900 kPa",
        "id: L-2, header: L-1, destination: TK-1",
    )
    pumps = ["id: P-1, type: positive-displacement"]
    relief = "id: V-1, line: L-2, type: relief, duty: relief, at: 1 m, capacity: 120 m3/h, returns_to: source"
    assert judged(*lines, pumps=pumps, valves=[relief])["pump.relief", "P-1"] == "pass"
    assert judged(*lines, pumps=pumps)["pump.relief", "P-1"] == "fail"


def test_a_suction_of_several_lines_is_judged_whole(write):
    def npsh(*lines):
        pumps = [f"{PUMP}, elevation: 0 m, suction_level: 2 m"]
        return pipingcheck.check(write(text_of(lines, pumps=pumps))).design.subjects["pumps"][0].npsh_available

    whole = npsh("id: L-1, fluid: S, length: 40 m, origin: TK-1, destination: P-1")
    halves = (
        f"id: L-{n}, fluid: S, length: 20 m, origin: {a}, destination: {b}"
        for n, a, b in ((1, "TK-1", "L-2"), (2, "L-1", "P-1"))
    )
    assert (
        npsh(*halves) == pytest.approx(whole) != npsh("id: L-1, fluid: S, length: 20 m, origin: TK-1, destination: P-1")
    )


def test_a_fall_then_a_rise_is_a_low_point(judged):
    lines = (
        "id: L-1, fluid: A, slope: 2 %, origin: TK-1, destination: L-2",
        "id: L-2, fluid: A, slope: -2 %, destination: TK-2",
    )
    found = judged(*lines)
    assert found["drain.low-points", "L-2"] == found["hazard.self-draining", "L-2"] == "fail"
    assert judged(*lines, valves=["id: V-1, line: L-1, duty: drain, at: 10 m"])["drain.low-points", "L-2"] == "pass"


def test_a_blind_end_and_a_check_valve_make_low_points(judged):
    assert judged("id: L-1, slope: 2 %, origin: TK-1, end_closure: welded-cap")["drain.low-points", "L-1"] == "fail"
    rising, check = "id: L-1, slope: -2 %, origin: P-1, destination: TK-2", "id: V-1, line: L-1, duty: check, at: 1 m"
    assert judged(rising, pumps=[PUMP], valves=[check])["drain.low-points", "L-1"] == "fail"


def test_a_fall_to_an_unknown_end_is_missing_and_names_it(write):
    review = pipingcheck.check(write(text_of(["id: L-1, slope: 2 %, origin: TK-1"])), select=["drain.low-points"])
    assert [(gap.field, gap.subjects) for gap in review.missing] == [("lines.destination", ("L-1",))]


def test_the_first_valve_off_a_header_has_the_headers_class(judged):
    lines = "id: L-1, class: H, origin: TK-1, destination: TK-2", "id: L-2, origin: L-1, destination: TK-3"
    found = judged(*lines, valves=["id: V-1, line: L-2, duty: block, at: 1 m, pressure_class: 150"])
    assert found["class.pressure-break", "L-2"] == "fail"


@pytest.mark.parametrize(("between", "verdict"), [(("L-3", "L-2"), "fail"), (("TK-2", "TK-2"), "pass")])
def test_shut_off_reaches_every_line_short_of_a_tank(judged, between, verdict):
    level = "operating_pressure: 400 kPa, start_elevation: 0 m, end_elevation: 0 m"
    lines = (
        f"id: L-1, origin: P-1, destination: L-2, design_pressure: 1500 kPa, {level}",
        f"id: L-2, origin: L-1, destination: {between[0]}, design_pressure: 1500 kPa, {level}",
        f"id: L-3, origin: {between[1]}, destination: TK-9, design_pressure: 900 kPa, {level}",
    )
    pumps = [f"{PUMP}, shutoff_head: 120 m, elevation: 0 m, suction_level: 2 m"]  # 1,195 kPa
    assert judged(*lines, pumps=pumps, tanks=["id: TK-2, level: 3 m"])["pressure.design-minimum", "L-3"] == verdict


def test_a_name_that_two_lines_share_is_a_junction(judged):
    lines = [
        "id: L-1, origin: TK-1, destination: J-1",
        *(f"id: L-{n}, origin: J-1, destination: TK-{n}" for n in (2, 3)),
    ]
    assert judged(*lines)["plant.flow-balance", "J-1"] == "warn"


def random_run(draw):
    """Lines from a pump to a tank, each as its fields."""
    return [
        {"size": f"{draw.choice([4, 5, 6, 8])} in", "slope": f"{draw.choice([-2, -1, 1, 2])} %", "length": 20,
         "design_pressure": f"{draw.choice([800, 1500])} kPa", "operating_pressure": "400 kPa"}
        for _ in range(4)
    ]  # fmt: skip


def broken_rules(write, run, names, pump, order=list):
    ends = [pump, *names, "TK-9"]
    lines = [
        f"id: {name}, origin: {ends[n]}, destination: {ends[n + 2]}, "
        + ", ".join(f"{key}: {value}{' m' * (key == 'length')}" for key, value in fields.items())
        for n, (name, fields) in enumerate(zip(names, run, strict=True))
    ]
    pumps = [f"id: {pump}, type: centrifugal, standby: 1, shutoff_head: 100 m, rated_head: 80 m"]
    review = pipingcheck.check(write(text_of(order(lines), pumps=pumps)))
    position = {name: int(name.rstrip("b")[-1]) for name in names}
    return {(f.rule.id, f.verdict, position.get(f.subject.id)) for f in review.findings if f.verdict != "manual"}


@pytest.mark.parametrize("seed", range(12))
def test_splitting_renaming_and_shuffling_change_no_verdict(write, seed):
    draw = random.Random(seed)
    run, names = random_run(draw), ["L-0", "L-1", "L-2", "L-3"]
    expected = broken_rules(write, run, names, "P-1")
    assert expected == broken_rules(write, run, ["Z-70", "B-31", "Y-12", "A-53"], "320-PP-007")
    assert expected == broken_rules(write, run, names, "P-1", lambda lines: draw.sample(lines, len(lines)))
    at = draw.randrange(4)
    halves = [*run[:at], *[run[at] | {"length": 10}] * 2, *run[at + 1 :]]
    assert expected == broken_rules(write, halves, [*names[: at + 1], f"L-{at}b", *names[at + 1 :]], "P-1")


def test_a_loop_and_a_line_that_names_itself(judged):
    ring = [f"id: L-{n}, slope: 1 %, origin: L-{(n - 1) % 3}, destination: L-{(n + 1) % 3}" for n in range(3)]
    found = judged(*ring, "id: M, origin: M, destination: TK-1", "id: N, origin: P-1, destination: P-1", pumps=[PUMP])
    assert found["document.cross-reference", "M"] == "fail" and found["document.cross-reference", "L-0"] == "pass"


def test_two_lines_that_each_end_at_the_other(judged):
    found = judged("id: L-1, origin: TK-1, destination: L-2", "id: L-2, origin: TK-2, destination: L-1")
    assert found["document.cross-reference", "L-1"] == "fail"


def test_a_tag_that_fits_two_things_is_told(write):
    lines = [f"id: 6in-{area}-W-014-C, origin: TK-1" for area in (310, 320)]
    review = pipingcheck.check(write(text_of(lines, valves=["id: V-1, line: W-014"])))
    assert "6in-310-W-014-C, 6in-320-W-014-C" in str(said(review.problems))


def test_a_chain_longer_than_the_stack(write):
    rows = "".join(f"L-{n},{f'L-{n - 1}' if n else 'P-1'},L-{n + 1},W,C,6,100,10,{(-1) ** n}\n" for n in range(1500))
    write("id,origin,destination,fluid,class,size [in],flow [m3/h],length [m],slope [%]\n" + rows, "a.csv")
    review = pipingcheck.check(write(f"{HEAD}lines: a.csv\npumps: [{{{PUMP}}}]"))
    assert review.problems == [] and len(review.design.subjects["pumps"][0].discharge) == 1500


def test_the_page_draws_each_system_with_its_findings(write):
    lines = "id: <L-1>, size: 5 in, origin: P-1, destination: L-2", "id: L-2, destination: TK-2"
    review = pipingcheck.check(write(text_of(lines, pumps=[PUMP])), select=["size"])
    page = html.render(document.build([review]), [review])
    assert '<g class="node fail"><title>&lt;L-1&gt;, size.banned-diameter</title>' in page
    assert page.count('class="link"') == 3


def test_checks_on_several_threads_share_nothing():
    paths = [SAMPLES / "plant" / "rev-a", SAMPLES / "tailings"] * 3
    alone = [document.build([pipingcheck.check(path)]) for path in paths[:2]]
    with ThreadPoolExecutor(6) as pool:
        assert list(pool.map(lambda path: document.build([pipingcheck.check(path)]), paths)) == alone * 3


def test_the_library_leaves_garbage_collection_on():
    seen = set()
    pipingcheck.check(SAMPLES / "tailings", progress=lambda *_: seen.add(gc.isenabled()))
    assert seen == {True}


@pytest.mark.parametrize("level, verdict", [(10, "pass"), (20, "pass"), (30, "fail")])
@pytest.mark.parametrize(
    "rule, start, pumps",
    [
        ("pump.head", "origin: P-1", "pumps: [{id: P-1, suction_level: 0 m, suction_loss: 0 m, rated_head: 25 m}]"),
        ("pressure.delivery", "source_level: 25 m", ""),
    ],
)
def test_an_outlet_under_a_tanks_level_delivers_against_it(write, rule, start, pumps, level, verdict):
    # 25 m of head, under 1 m of loss, and an outlet at 15 m.
    line = f"id: L, size: 6 in, flow: 100 m3/h, profile: [[0 m, 0 m], [50 m, 15 m]], destination: TK-2, {start}"
    review = pipingcheck.check(write(project(line, rest=f"tanks: [{{id: TK-2, level: {level} m}}]\n{pumps}")))
    is_free_fall = rule == "pressure.delivery" and level < 15
    assert [f.verdict for f in review.all_findings() if f.rule.id == rule] == ([] if is_free_fall else [verdict])


def test_an_outlet_of_unknown_elevation_may_be_under_its_tanks_level(judged):
    line = "id: L, source_level: 25 m, destination: TK-2"
    assert judged(line, tanks=["id: TK-2, level: 30 m"])["pressure.delivery", "L"] == "missing"


def test_a_valve_past_the_end_of_its_line_is_a_problem_at_the_length(write):
    rest = "valves: [{id: V-1, line: A, at: 18 m}, {id: V-2, line: B, at: 18 m}]"
    review = pipingcheck.check(write(project("id: A, length: 5 m", "id: B, length: 17 m", rest=rest)))
    (problem,) = review.problems
    assert "V-1 stands 18 m along it, past its end" in problem.message.render("en")


def test_a_branch_that_starts_at_another_line_than_its_header_is_reported(write):
    text = project("id: A", "id: B", "id: C, header: A, origin: B, destination: TK-1", "id: D, header: A, origin: A")
    review = pipingcheck.check(write(text), select=["document.cross-reference"])
    assert [finding.subject.id for finding in review.findings] == ["C"]


@pytest.mark.parametrize(
    ("rest", "reported"),
    [
        ("cyclones: [{id: CY-1, underflow: [A]}]", ["CY-1"]),
        ("boxes: [{id: CJ-1, outlet: A}]", ["CJ-1"]),
        ("boxes: [{id: CJ-1, inlet: A}]", []),
    ],
)
def test_a_line_that_a_box_or_a_battery_names_does_not_start_at_a_tank(write, rest, reported):
    text = project("id: A, origin: TK-1", rest=f"tanks: [{{id: TK-1}}]\n{rest}")
    review = pipingcheck.check(write(text), select=["document.cross-reference"])
    assert [finding.subject.id for finding in review.findings] == reported


@pytest.mark.parametrize(
    ("cells", "problem"),
    [
        # Half its mass at 2,700 kg/m3 and half at 1,000 make 1,459.
        ("service: slurry, solids_density: 2700 kg/m3, solids_by_weight: 50 %, density: 1200 kg/m3", "give 1459 kg/m3"),
        ("service: slurry, solids_density: 2700 kg/m3, solids_by_weight: 50 %, density: 1450 kg/m3", ""),
        ("material: carbon-steel, size: 6 in, outside_diameter: 141.3 mm", "141"),  # that of 5 in pipe
        ("material: carbon-steel, size: 6 in, outside_diameter: 165.1 mm", ""),
    ],
)
def test_figures_of_two_different_slurries_or_pipes_are_a_problem(write, cells, problem):
    found = said(pipingcheck.check(write(project(f"id: A, {cells}"))).problems)
    assert [problem in text for text in found] == [True] * bool(problem)
