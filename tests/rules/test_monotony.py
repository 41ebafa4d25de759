"""A design that is worse in one respect never gets a better verdict."""

import random
import re
from dataclasses import replace

import pytest

import pipingcheck
from tests.designs import project, verdicts
from tests.rules.all_cases import CASES

BY_RULE = {}
for case in CASES.all:
    BY_RULE.setdefault(case.rule.id, []).append(case)
SEVERITY = {"fail": 2, "warn": 1}
# Each field, with which way is worse.
WORSE = {
    "wall": -1, "corrosion_rate": 1, "abrasion_rate": 1, "surge_pressure": 1, "upset_pressure": 1, "npsh_required": 1,
    "operating_pressure": 1, "flow_max": 1, "flow_min": -1, "design_life": 1, "span": 1, "cover": -1,
}  # fmt: skip
# Where more pressure is the cure, or moves a line into another row of a table; and where a wall sets a bore.
HELPED_BY = {
    "operating_pressure": r"air\.|steam\.|velocity\.(air|steam)"
    r"|.*(delivery|atmospheric|separation|vacuum|vapour)|potable",
    "wall": r"velocity|slurry|surge\.col|stated|tunnel\.schedule|channel",
}


def severity(case):
    review = case.review()
    if any("could be judged" not in problem.message.render("en") for problem in review.problems):
        return None
    return max((SEVERITY.get(finding.verdict, 0) for finding in case.findings(review)), default=0)


def scaled(written, factor):
    figure, unit = re.fullmatch(r"(-?[\d.]+)(.*)", written).groups()
    return f"{float(figure) + abs(float(figure)) * (factor - 1):.6f}{unit}"


def worsened(case, draw):
    for key, written in case.values.items():
        name = key.rpartition(".")[2]
        if (
            name in WORSE
            and re.match(r"-?[\d.]+ ", str(written))
            and not re.match(HELPED_BY.get(name, "$"), case.rule.id)
        ):
            yield {key: scaled(written, draw.uniform(1.1, 1.6) ** WORSE[name])}
        if name == "pressure_class" and written == "300":
            yield {key: "150"}
        if (
            name == "flow"
            and re.match(r"[\d.]+ ", str(written))
            and not any("flow_m" in other for other in case.values)
        ):
            yield {
                f"{key}_min": scaled(written, draw.uniform(0.3, 0.9)),
                f"{key}_max": scaled(written, draw.uniform(1.02, 1.1)),
            }
    if case.table in ("lines", "pumps") and case.values.get("valves") and asks_for_a_valve(case):
        yield {"valves": case.values["valves"][1:], "project.valve_list": "complete"}


def asks_for_a_valve(case):
    return any(finding.check.test == "provided" for finding in case.findings())


@pytest.mark.parametrize("rule", BY_RULE)
def test_a_worse_design_is_judged_no_better(rule):
    draw, improved = random.Random(rule), []
    for case in (case for case in BY_RULE[rule] if case.expected in SEVERITY):
        for changes in worsened(case, draw):
            after = severity(replace(case, values=case.values | changes))
            improved += [f"{case} with {changes}"] * (after is not None and after < SEVERITY[case.expected])
    assert improved == []


def test_that_many_designs_are_worsened():
    assert sum(1 for case in CASES.all if case.expected in SEVERITY for _ in worsened(case, random.Random(1))) > 100


def judged(write, fields, fluid=""):
    text = project(f"id: A, size: 4 in, {fields}").replace("stage: basic", "stage: detailed, valve_list: complete")
    return verdicts(pipingcheck.check(write(text.replace("temperature: 20 °C", f"temperature: 20 °C, {fluid}"))))


@pytest.mark.parametrize("service", ["water", "solution", "acid", "fuel", "gas", "reagent", "slurry"])
@pytest.mark.parametrize("more", ["hazard: toxic", "hazard: flammable", "hazard: corrosive", "contains: cyanide"])
@pytest.mark.parametrize("installation", ["buried", "grade"])
def test_a_more_hazardous_fluid_has_no_fewer_duties(write, service, more, installation):
    fields = (
        f"service: {service}, installation: {installation}, dead_end: permanent, double_containment: no, slope: 0 %"
    )
    before, after = judged(write, fields), judged(write, f"{fields}, {more}")
    assert {key for key, verdict in before.items() if verdict == "fail"} <= {k for k, v in after.items() if v == "fail"}


@pytest.mark.parametrize("seed", range(8))
def test_one_plant_described_in_two_ways(write, seed):
    draw = random.Random(seed)
    slope, properties = draw.choice([-8, -2, 0.5, 3, 20]), "service: solution, density: 1200 kg/m3, viscosity: 2 cP"
    common = f"length: 200 m, flow: {draw.randint(20, 90)} m3/h, operating_pressure: 300 kPa, design_pressure: 450 kPa"
    by_slope = judged(write, f"{common}, slope: {slope} %, {properties}")
    by_levels = judged(write, f"{common}, start_elevation: 100 m, end_elevation: {100 - 2 * slope} m, {properties}")
    on_its_fluid = judged(
        write, f"{common}, slope: {slope} %, service: solution", "density: 1200 kg/m3, viscosity: 2 cP"
    )
    assert by_slope == by_levels == on_its_fluid


@pytest.mark.parametrize("fall", ["slope: 10 %", "start_elevation: 100 m, end_elevation: 0 m", ""])
def test_a_fall_after_a_pump_adds_to_its_shut_off_however_it_is_given(write, fall):
    pump = (
        "{id: P, discharge: [A], elevation: 100 m, suction_level: 100 m, delivery_elevation: 0 m, shutoff_head: 30 m}"
    )
    line = f"id: A, size: 4 in, flow: 40 m3/h, length: 1000 m, design_pressure: 600 kPa, {fall}"
    assert (
        verdicts(pipingcheck.check(write(project(line, rest=f"pumps: [{pump}]"))))["pressure.design-minimum", "A"]
        == "fail"
    )
