"""Values derived from a whole design. Expected figures are worked by hand."""

import pytest
from pytest import approx

import pipingcheck
from tests.designs import SAMPLES, project, said, verdicts


def test_lines_of_different_friction_methods_share_a_batch(write):
    pipe = "size: 4 in, flow: 60 m3/h, length: 100 m"
    lines = [
        f"id: L{n}, {pipe}" + ", friction_method: hazen-williams, hazen_williams_c: 120" * (n % 2) for n in range(600)
    ]
    review = pipingcheck.check(write(project(*lines)))
    assert said(review.problems) == []
    assert review.design.subjects["lines"][1].gradient == approx(0.0509, rel=0.01)


def test_a_channel_over_its_capacity_fails(cli, write):
    line = "id: A, size: 8 in, regime: free-surface, slope: 1 %, manning_n: 0.012, flow: 900 m3/h"
    run = cli("check", write(project(line)), "--format", "json")
    assert run.code == 1 and "NaN" not in run.out


def test_each_bound_takes_its_worst_flow(write):
    lines = [
        f"id: {id}, size: 4 in, flow: 60 m3/h, {more}"
        for id, more in enumerate(["flow_min: 30 m3/h", "flow_max: 95 m3/h", "flow_min: 40 m3/h, flow_max: 80 m3/h"])
    ]
    judged = verdicts(pipingcheck.check(write(project(*lines))))
    assert [judged["velocity.water", id] for id in "012"] == ["warn", "warn", "pass"]


@pytest.mark.parametrize("unit", ["m3/h", "t/h"])
def test_a_stated_velocity_falls_with_the_flow_in_any_unit(write, unit):
    line = f"id: A, flow: 100 {unit}, flow_min: 50 {unit}, stated: {{velocity: 2 m/s}}"
    (finding,) = pipingcheck.check(write(project(line)), select=["velocity.water"]).findings
    assert (finding.verdict, finding.check.value) == ("warn", approx(1.0))


@pytest.mark.parametrize(("pumps", "head"), [("", 30), ("running: 2,", 45), ("in_series: 2,", 60)])
def test_pumps_in_parallel_and_in_series(write, pumps, head):
    rest = f"pumps: [{{id: P, {pumps} discharge: [A], curve: [[0 m3/h, 50 m], [50 m3/h, 45 m], [100 m3/h, 30 m]]}}]"
    (pump,) = pipingcheck.check(write(project("id: A, size: 6 in, flow: 100 m3/h", rest=rest))).design.subjects["pumps"]
    assert pump.delivered_head == approx(head)


@pytest.mark.parametrize(
    ("flow", "fix"),
    [
        ("150 m3/h", "Use 6 in"),
        ("8 m3/h", "Use 1 1/2 in"),
        ("60 m3/h, flow_min: 5 m3/h", "No allowed size"),
    ],  # 5 in is banned
)
def test_the_fix_is_a_size_that_meets_every_rule(cli, write, flow, fix):
    run = cli(
        "check",
        write(project(f"id: A, size: 4 in, installation: grade, flow: {flow}")),
        "--format",
        "json",
        "--select",
        "velocity",
    )
    assert fix in run.json["findings"][0]["fix"]


@pytest.mark.parametrize("route", ["", ", route: [[0 m, 0 m, 20 m], [100 m, 0 m, 0 m]]"])
def test_a_lines_route_field_does_not_hide_its_profile_from_its_pressures(write, route):
    line = "id: L, size: 4 in, length: 102 m, start_elevation: 20 m, end_elevation: 0 m, source_level: 30 m"
    review = pipingcheck.check(write(project(f"{line}, flow: 50 m3/h, design_pressure: 200 kPa{route}")))
    assert review.problems == []
    assert verdicts(review)["pressure.design-minimum", "L"] == "fail"  # 30 m of water are 294 kPa


@pytest.mark.parametrize("sample", ["plant/rev-a", "tailings", "hot-water"])
def test_what_is_worked_out_never_comes_to_count_as_given(sample):
    def given(design):
        design.place_supports()
        return {(table, row.id): set(row.given) for table, rows in design.subjects.items() for row in rows}

    review = pipingcheck.check(SAMPLES / sample)
    pipingcheck.Report.of(review, everything=True)
    fresh = review.book.design(review.project)
    fresh.simulate({})
    assert given(review.design) == given(fresh)


@pytest.mark.parametrize(
    ("levels", "junction", "is_stray"),
    [
        ("profile: [[0 m, 10 m], [100 m, 8 m]], start_elevation: 10 m, end_elevation: 9.9 m", "", True),
        ("profile: [[0 m, 10 m], [100 m, 8 m]]", ", elevation: 60 m", True),
        ("length: 100 m, start_elevation: 10 m, end_elevation: 8 m", ", elevation: 60 m", True),
        ("profile: [[0 m, 10 m], [100 m, 8 m]]", ", elevation: 9.5 m", False),  # the ground over it
        ("profile: [[0 m, 2 m], [100 m, 0 m]], start_elevation: 2502 m, end_elevation: 2500 m", "", False),
    ],
)
def test_two_elevations_for_one_end_are_reported_and_earn_no_pass(write, levels, junction, is_stray):
    line = f"id: L, service: slurry, size: 6 in, flow: 120 m3/h, destination: J, {levels}"
    review = pipingcheck.check(write(project(line, rest=f"junctions: [{{id: J{junction}}}]")))
    assert any("that end's own elevation" in text for text in said(review.problems)) == is_stray
    assert verdicts(review)["slurry.slope", "L"] == ("missing" if is_stray else "pass")


@pytest.mark.parametrize(("closure", "verdict"), [("0.02 s", "fail"), ("HOLD", "missing"), ("60 s", "pass")])
@pytest.mark.parametrize("own", ["", ", closure_time: 120 s"])
def test_a_closure_further_along_a_run_loads_the_lines_before_it(write, closure, verdict, own):
    """At 2.6 m/s a sudden stop adds some 3,300 kPa; over 60 s, 2 ρ L V / t is 9 kPa."""
    pipe = "size: 8 in, flow: 300 m3/h, length: 50 m, operating_pressure: 600 kPa, design_pressure: 1500 kPa"
    lines = f"id: L, {pipe}, origin: E-1, destination: M{own}", f"id: M, {pipe}, closure_time: {closure}"
    assert verdicts(pipingcheck.check(write(project(*lines))))["pressure.design-minimum", "L"] == verdict


@pytest.mark.parametrize(
    ("cells", "field"),
    [
        ("service: fuel, installation: HOLD", "lines.installation"),
        ("service: HOLD, installation: tunnel", "lines.service"),
        ("service: fuel, destination: HOLD", "lines.destination"),
    ],
)
def test_a_line_that_may_be_fuel_in_a_tunnel_is_asked_only_for_what_is_pending(write, cells, field):
    review = pipingcheck.check(
        write(project(f"id: L, {cells}", rest="tanks: [{id: TK, underground: yes}]")), select=["tunnel.buried"]
    )
    assert [gap.field for gap in review.missing] == [field]


def test_a_pending_closure_on_a_line_with_no_ends_stops_nothing(write):
    lines = "id: L, end_closure: HOLD", "id: M, origin: L, destination: TK-2"
    assert verdicts(pipingcheck.check(write(project(*lines))))["end.closure", "L"] == "missing"


@pytest.mark.parametrize("cells", ["role: HOLD, manning_n: 0.01", "end_closure: HOLD, origin: TK, length: 10 m"])
def test_a_pending_label_stops_no_stage(write, cells):
    rest = "tanks: [{id: TK, level: 9 m}]\njunctions: [{id: J, elevation: 0 m, demand: 1 l/s}]"
    assert pipingcheck.check(write(project(f"id: L, size: 4 in, {cells}", rest=rest))).missing


def test_a_free_surface_under_pressure_is_reported_and_silences_no_rule(write):
    review = pipingcheck.check(write(project("id: L, size: 6 in, regime: free-surface, operating_pressure: 800 kPa")))
    assert said(review.problems) == ["project.yaml:6: regime: a free surface cannot run at 800 kPa."]
    assert verdicts(review)["pressure.design-minimum", "L"] == "missing"


@pytest.mark.parametrize(("outside", "is_another"), [("110 mm", True), ("225 mm", False)])
def test_an_outside_diameter_of_another_size_is_reported(write, outside, is_another):
    review = pipingcheck.check(write(project(f"id: L, size: 8 in, outside_diameter: {outside}")))
    assert any("no pipe of this size" in text for text in said(review.problems)) == is_another
