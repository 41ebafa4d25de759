"""Events, from a project's words to its verdicts."""

import math
import re
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

import pipingcheck
from pipingcheck.analysis.simulation import outcome
from pipingcheck.hydraulics import transients
from tests.analysis.test_networks import RING
from tests.designs import SAMPLES, said, verdicts

HEAD = """format: 1
project: {stage: detailed, design_life: 20 yr}
site: {altitude: 0 m}
fluids: [{id: W, service: water, density: 1000 kg/m3, temperature: 20 °C}]
classes: [{id: C, material: hdpe, grade: PE100, sdr: 11}]
"""
LEVEL = "fluid: W, class: C, start_elevation: 0 m, end_elevation: 0 m, wave_speed: 1200 m/s"
RISING = LEVEL.replace("end_elevation: 0 m", "end_elevation: 50 m")
HAMMER = f"""{HEAD}tanks: [{{id: TK-1, level: 750 m}}, {{id: TK-2, level: 0 m}}]
lines:
  - {{id: L-1, origin: TK-1, destination: J-1, length: 1200 m, inner_diameter: 600 mm, flow: 50 l/s, {LEVEL}}}
  - {{id: L-2, origin: J-1, destination: TK-2, length: 2400 m, inner_diameter: 1200 mm, flow: 50 l/s, {LEVEL}}}
valves: [{{id: V-1, line: L-2, type: butterfly, duty: block, at: 2400 m}}]
events: [{{id: E-1, type: valve-closure, valve: V-1, time: 2 s, law: linear, duration: 60 s}}]
"""
# PN 16 pipe takes 2,400 kPa briefly. Stopping 1.5 m/s at once adds 183 m to the tank's 120.
GRAVITY = f"""{HEAD}tanks: [{{id: TK-1, level: 120 m}}, {{id: TK-2, level: 0 m}}]
lines: [{{id: L-1, origin: TK-1, destination: TK-2, length: 1200 m, size: 315 mm, flow: 78 l/s, {LEVEL}}}]
valves: [{{id: V-1, line: L-1, type: gate, duty: block, at: 1200 m}}]
events: [{{id: E-1, type: valve-closure, valve: V-1, time: 1 s, law: linear}}]
"""
PUMPED = f"""{HEAD}tanks: [{{id: TK-1, level: 2 m}}, {{id: TK-2, level: 60 m}}]
lines:
  - {{id: S-1, origin: TK-1, destination: P-1, length: 4 m, size: 400 mm, flow: 78 l/s, {LEVEL}}}
  - {{id: L-1, origin: P-1, destination: TK-2, length: 1500 m, size: 315 mm, flow: 78 l/s, {RISING}}}
pumps:
  - {{id: P-1, elevation: 0 m, speed: 1480 rpm, efficiency: 78 %, inertia: 0.5 kg m2,
     curve: [[0 l/s, 85 m], [78 l/s, 70 m], [120 l/s, 48 m]]}}
"""
RULES = "surge.overpressure", "surge.column-separation"


@pytest.fixture
def surge(cli, write):
    return lambda text: cli("surge", write(text), "--format", "json").json["events"]


@pytest.fixture
def judged(write):
    def judged(text, line="L-1"):
        found = verdicts(pipingcheck.check(write(text)), "surge.")
        return tuple(found.get((rule, line)) for rule in RULES)

    return judged


def test_bentley_hammers_example(surge):
    line = surge(HAMMER)["E-1"]["lines"]["L-2"]
    ends = [line[name][end] for end in (-1, 0) for name in ("max_head", "min_head")]
    assert ends == approx([761.8, 738.3, 759.3, 740.6], abs=0.2)
    assert (line["distance"][-1], line["cavitation"]) == (2400, False)
    assert line["max_pressure"] == approx(9810 * max(line["max_head"]))


def test_a_line_with_no_flow_given_closes_from_its_solved_one(cli, write, surge):
    text = GRAVITY.replace("flow: 78 l/s, ", "").replace("level: 0 m", "level: 119 m").replace("time: 1 s", "time: 0 s")
    velocity = cli("calc", write(text), "--format", "json").json["lines"]["L-1"]["velocity"]
    assert surge(text)["E-1"]["lines"]["L-1"]["max_head"][-1] == approx(120 + 1200 * velocity / 9.81, rel=0.002)


@pytest.mark.parametrize(
    "text",
    [
        GRAVITY.replace("at: 1200 m", "at: 500 m"),
        PUMPED + "vessels: [{id: AV, line: L-1, at: 0 m, type: air-vessel, gas_volume: 2 m3}]",
        PUMPED.replace("flow: 78 l/s, ", ""),
        RING.replace("class: C,", "class: C, wave_speed: 1100 m/s,")
        + "valves: [{id: V, line: north, at: 100 m}]\nevents: [{id: E, type: valve-closure, valve: V, time: 1 s}]",
    ],
)
def test_left_alone_for_a_minute_nothing_drifts(write, text):
    [result] = pipingcheck.check(write(text)).events.run
    system = result.layout.system
    still = tuple(replace(link, closing_time=math.inf, run_down=math.inf) for link in system.links)
    envelopes = transients.simulate(replace(system, links=still), 60).envelopes
    assert max(np.max(envelope.highest - envelope.lowest) for envelope in envelopes) < 1e-3


def test_the_shortest_safe_closure_is_safe_and_a_shorter_one_is_not(surge, judged):
    assert judged(GRAVITY) == ("fail", "fail")
    time = float(re.search(r"Closed in ([\d.]+) s", surge(GRAVITY)["E-1"]["cure"])[1])
    assert judged(GRAVITY.replace("time: 1 s", f"time: {time} s")) == ("pass", "pass")
    assert "fail" in judged(GRAVITY.replace("time: 1 s", f"time: {0.9 * time:.2f} s"))


def test_the_smallest_air_vessel_is_safe_and_a_smaller_one_is_not(cli, write, judged):
    assert judged(PUMPED)[1] == "fail"
    volume = float(re.search(r"holding ([\d.]+) m3", cli("check", write(PUMPED), "--details").out)[1])
    vessel = "vessels: [{{id: AV, line: L-1, at: 0 m, type: air-vessel, gas_volume: {:.4f} m3, exponent: 1.2}}]\n"
    vessel += "valves: [{{id: CV, line: L-1, type: check, at: 0 m, closing_delay: 0 s}}]"
    assert judged(PUMPED + vessel.format(volume)) == ("pass", "pass")
    assert "fail" in judged(PUMPED + vessel.format(0.85 * volume))


def test_a_vessel_that_empties_protects_nothing(judged):
    vessel = "vessels: [{{id: AV, line: L-1, at: 0 m, type: air-vessel, gas_volume: 2 m3, volume: {} m3}}]"
    assert [judged(PUMPED + vessel.format(volume))[1] for volume in (2.1, 5)] == ["fail", "pass"]


def test_a_relief_valve_and_an_air_valve(surge):
    valves = """valves: [{id: R, line: L-1, type: relief, at: 1200 m, set_pressure: 1400 kPa, capacity: 100 l/s},
      {id: A, line: L-1, type: air-valve, size: 4 in, at: 1200 m}, """
    bare, line = (surge(text)["E-1"]["lines"]["L-1"] for text in (GRAVITY, GRAVITY.replace("valves: [", valves)))
    assert bare["max_pressure"] > 2800e3 and 1400e3 < line["max_pressure"] < 1540e3


def test_an_assumed_law_alone_earns_no_pass(write, judged):
    slow = GRAVITY.replace("time: 1 s", "time: 60 s")
    assumed = slow.replace(", law: linear", "")
    assert (judged(slow), judged(assumed)) == (("pass", "pass"), ("missing", "missing"))
    assert "events.law" in [gap.field for gap in pipingcheck.check(write(assumed)).missing]
    assert judged(assumed.replace("78 l/s", "20 l/s")) == ("pass", "pass")  # safe even if it shuts at once


def test_an_assumed_inertia_alone_earns_no_pass(write, surge, judged):
    short = PUMPED.replace("1500 m", "310 m").replace("1480 rpm", "2950 rpm").replace("78 l/s, fluid", "40 l/s, fluid")
    assumed = short.replace(" inertia: 0.5 kg m2,", "")
    event = surge(assumed)["trip:P-1"]
    assert "pumps.inertia" in event["assumed"] and not event["lines"]["L-1"]["cavitation"]
    assert (judged(short)[1], judged(assumed)[1]) == ("pass", "missing")


def test_a_stated_closure_is_run_unasked(surge, judged):
    text = GRAVITY.partition("events:")[0].replace("id: L-1,", "id: L-1, closure_time: 1 s,")
    assert list(surge(text)) == ["closure:V-1"] and judged(text) == ("fail", "fail")


def test_the_designers_figure_does_not_hide_ours(judged):
    said = "id: L-1, surge_pressure: 1500 kPa, surge_low_pressure: 0 kPa, surge_protection: relief-valve,"
    assert judged(GRAVITY.replace("id: L-1,", said)) == ("fail", "fail")


@pytest.mark.parametrize("curve", ["[[0 l/s, 86.7 m], [78 l/s, 71.4 m], [120 l/s, 49 m]]", "[[78 l/s, 70 m]]"])
def test_a_small_change_of_curve_moves_the_peak_a_little(surge, curve):
    heavy = PUMPED.replace("0.5 kg m2", "12 kg m2")
    before, after = (surge(text)["trip:P-1"] for text in (heavy, re.sub(r"\[\[.*\]\]", curve, heavy)))
    assert after["lines"]["L-1"]["max_pressure"] == approx(before["lines"]["L-1"]["max_pressure"], rel=0.04)


def test_elevations_below_datum_change_nothing(surge):
    sunk = GRAVITY.replace("elevation: 0 m", "elevation: -500 m").replace("level: 120", "level: -380")
    first, second = (surge(text)["E-1"]["lines"]["L-1"] for text in (GRAVITY, sunk.replace("level: 0", "level: -500")))
    assert second["max_pressure"] == approx(first["max_pressure"], rel=1e-6)


@pytest.mark.parametrize(
    "old, new, told",
    [
        ("law: linear", "law: linear, duration: 1 yr", "too fine to run"),
        ("78 l/s", "900 l/s", "short of driving the flow"),
        ("at: 1200 m", "at: 1300 m", "V-1 lies beyond"),
        ("start_elevation: 0 m, end_elevation: 0 m", "profile: [[0 m, 0 m], [600 m, 150 m], [1200 m, 0 m]]", "vapour"),
    ],
)
def test_an_event_that_cannot_run_is_located_and_missing(write, judged, old, new, told):
    text = GRAVITY.replace(old, new)
    [problem] = said(pipingcheck.check(write(text)).problems)
    assert problem.startswith("project.yaml:9: event E-1 was not run") and told in problem
    assert judged(text) == ("missing", "missing")


def test_a_pump_that_delivers_into_its_own_suction_has_no_source(judged):
    ring = f"""{HEAD}lines:
  - {{id: L-1, origin: P-1, destination: P-1, length: 1500 m, size: 315 mm, flow: 78 l/s, {RISING}}}
pumps: [{{id: P-1, discharge: [L-1], elevation: 0 m, suction_level: 2 m, rated_head: 75 m, speed: 1480 rpm,
         efficiency: 78 %, inertia: 0.5 kg m2}}]
"""
    assert judged(ring)[1] == "missing"


def test_an_event_that_lacks_data_asks_for_it(cli, write, judged):
    text = GRAVITY.replace(", at: 1200 m", "")
    assert judged(text) == ("missing", "missing")
    run = cli("surge", write(text))
    assert run.code == 2 and "valves.at" in run.out
    assert "E-1" in cli("surge", "project.yaml", "--event", "E-9").err


def test_an_event_is_run_once_however_often_it_is_cited(cli, write, monkeypatch):
    runs = []
    monkeypatch.setattr(outcome, "simulate", lambda *a, **k: runs.append(a) or transients.simulate(*a, **k))
    nothing_assumed = GRAVITY.replace("time: 1 s", "time: 60 s").replace("315 mm,", "315 mm, k_total: 0.2,")
    page = cli("check", write(nothing_assumed), "--format", "html", "--all").out
    assert len(runs) == 1
    assert all(
        words in page for words in ("E-1: envelope along L-1", "pressure against time", "The worst is event E-1")
    )


def test_ovejerias_trip_starts_with_joukowskys_fall(cli):
    """The study gives only the formula, which is 214 m at its first station."""
    event = cli("surge", SAMPLES / "ovejeria", "--event", "trip:station-1", "--format", "json").json["events"]
    [(_, found)] = event.items()
    assert found["trace"]["min_head"][0] == approx(937.1 - 214, rel=0.005)
    assert found["lines"]["3-4"]["cavitation"]  # it ends only 5.8 m under its grade


def test_a_design_with_no_network_or_event_loads_no_solver():
    code = "import sys, pipingcheck.cli as c; c.main(['demo']); sys.exit(bool({'numba', 'epanet'} & set(sys.modules)))"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True).returncode == 0


PIPELINE = PUMPED.replace("id: L-1,", "id: L-1, role: pipeline,").replace("0.5 kg m2", "12 kg m2")
LISTED = PIPELINE.replace("stage: detailed", "stage: detailed, valve_list: complete")
CHECKED = "valves: [{{id: CV, line: L-1, type: check, at: 2 m, {}}}]\n"


def reverse_flow(write, text):
    review = pipingcheck.check(write(text), select=["surge.reverse-flow"])
    return {finding.subject.id: finding.verdict for finding in review.all_findings()}


@pytest.mark.parametrize(
    ("text", "found"),
    [
        (PIPELINE, {"project": "manual"}),  # it may have a check valve, or none
        (PIPELINE + CHECKED.format(""), {"L-1": "pass"}),
        (PIPELINE.replace(" inertia: 12 kg m2,", "") + CHECKED.format(""), {"project": "manual"}),
        (PIPELINE.replace("speed: 1480 rpm, ", "") + CHECKED.format(""), {"project": "manual"}),
        (PIPELINE + CHECKED.format("closing_delay: HOLD"), {"project": "manual"}),
        (LISTED, {"project": "manual"}),
        # With 58 of its 70 m behind it, a radial pump runs away at about its own speed.
        (LISTED.replace("id: P-1,", "id: P-1, max_reverse_speed: 2200 rpm,"), {"L-1": "pass"}),
        (LISTED.replace("id: P-1,", "id: P-1, max_reverse_speed: 1200 rpm,"), {"L-1": "fail"}),
        (LISTED.replace("id: P-1,", "id: P-1, max_reverse_speed: 0 rpm,"), {"L-1": "fail"}),
    ],
)
def test_reverse_flow_is_computed_where_the_data_suffice(write, text, found):
    assert reverse_flow(write, text) == found


def test_the_curves_are_chosen_by_specific_speed_and_shown(surge):
    event = surge(LISTED)["trip:P-1"]  # 1480 √0.078 / 70^¾ = 17
    assert any("specific speed 17" in note and "radial" in note for note in event["notes"])
    assert 0.9 < event["pumps"]["P-1"]["reverse_speed"] / (1480 / 60) < 1.3
    assert "pumps.flow_type" in surge(LISTED.replace("1480 rpm", "2950 rpm"))["trip:P-1"]["assumed"]


def test_a_swing_valve_slams_against_an_air_vessel_and_a_nozzle_valve_does_not(surge):
    protected = PUMPED + "vessels: [{id: AV, line: L-1, at: 0 m, type: air-vessel, gas_volume: 5 m3, exponent: 1.2}]\n"
    swing, nozzle = (
        surge(protected + CHECKED.format(f"check_type: {kind}"))["trip:P-1"] for kind in ("swing", "nozzle")
    )
    assert swing["lines"]["L-1"]["max_pressure"] > 1.2 * nozzle["lines"]["L-1"]["max_pressure"]
    assert swing["assumed"] == ["valves.closing_delay"] and any("slams" in note for note in swing["notes"])


def test_a_column_that_parts_while_the_highest_flow_is_pending_is_still_commented(write):
    design = """
        format: 1
        project: {stage: detailed}
        site: {altitude: 1000 m}
        lines:
          - {id: L, service: water, temperature: 18 °C, material: carbon-steel, schedule: STD, size: 4 in,
             flow: 60 m3/h, flow_max: HOLD, length: 500 m, k_total: 3, start_elevation: 0 m, end_elevation: 22 m}
        pumps:
          - {id: P, type: centrifugal, discharge: [L], elevation: 0 m, suction_level: 2 m, suction_loss: 0 m,
             rated_flow: 60 m3/h, rated_head: 45 m}
    """
    review = pipingcheck.check(write(design), select=["surge.column-separation"])
    assert [comment["subjects"] for comment in pipingcheck.Report.of(review).data["comments"]] == [["L"]]
