"""Steady networks, against hand calculations with `fluids` and against WNTR's own solver."""

import math
from dataclasses import replace
from pathlib import Path

import fluids
import pytest
from pytest import approx
from scipy.optimize import brentq

import pipingcheck
from pipingcheck.hydraulics import epanet, networks
from tests.designs import said, verdicts

HEAD = """format: 1
project: {stage: detailed}
fluids: [{id: W, service: water, density: 1000 kg/m3, viscosity: 1 cP}]
classes: [{id: C, material: carbon-steel, schedule: STD, roughness: 0.1 mm}]
"""


def network(rest, *pipes):
    rows = (
        f"  - {{id: {id}, origin: {a}, destination: {b}, length: {length} m, inner_diameter: {bore} mm, fluid: W, "
        f"class: C, {', '.join(more)}}}\n"
        for id, a, b, length, bore, *more in pipes
    )
    return f"{HEAD}{rest}\nlines:\n{''.join(rows)}"


def loss(flow, length, bore):
    velocity = flow / (math.pi * (bore / 1000) ** 2 / 4)
    factor = fluids.Swamee_Jain_1976(abs(velocity) * bore * 1000, 0.1 / bore)
    return factor * length / (bore / 1000) * velocity * abs(velocity) / (2 * 9.81)


def flow_for(head, length, bore):
    return math.copysign(brentq(lambda flow: loss(flow, length, bore) - abs(head), 1e-4, 5), head)


RING = network(
    "tanks: [{id: TK, level: 60 m}]\njunctions: [{id: A, elevation: 10 m}, {id: B, elevation: 20 m, demand: 60 l/s}]",
    ("main", "TK", "A", 500, 250, "start_elevation: 55 m"),
    ("north", "A", "B", 400, 150),
    ("south", "B", "A", 900, 150, "required_pressure: 100 kPa"),
)
NORTH = brentq(lambda flow: loss(flow, 400, 150) - loss(0.06 - flow, 900, 150), 0.001, 0.059)
HEAD_AT_B = 60 - loss(0.06, 500, 250) - loss(NORTH, 400, 150)
PUMPED = network(
    "tanks: [{id: LOW, level: 0 m}, {id: HIGH, level: 30 m}]\n"
    "pumps: [{id: P, running: 2, elevation: 0 m, rated_flow: 60 l/s, curve: [[0 l/s, 60 m], [80 l/s, 20 m]]}]",
    ("in", "LOW", "P", 5, 300),
    ("out", "P", "HIGH", 2000, 250),
)


def test_a_ring_shares_its_demand(cli, write):
    found = cli("calc", write(RING), "--format", "json").json
    assert [line["flow"] for line in found["lines"].values()] == approx([0.06, NORTH, NORTH - 0.06], rel=0.002)
    assert found["nodes"]["B"] == approx({"head": HEAD_AT_B, "pressure": 9810 * (HEAD_AT_B - 20)}, rel=0.001)
    assert found["lines"]["south"]["outlet_pressure"] == approx(9810 * (HEAD_AT_B - 20), rel=0.001)
    assert found["lines"]["north"]["working_pressure"] == approx(9810 * 50)  # with no demand


def test_three_tanks(cli, write):
    tanks = "tanks: [{id: T1, level: 100 m}, {id: T2, level: 80 m}, {id: T3, level: 40 m}]"
    pipes = ("a", "T1", "J", 1000, 300), ("b", "T2", "J", 800, 200), ("c", "T3", "J", 1500, 250)
    head = brentq(lambda h: sum(flow_for(t - h, *p[3:]) for t, p in zip((100, 80, 40), pipes, strict=True)), 81, 99)
    found = cli("calc", write(network(tanks, *pipes)), "--format", "json").json
    assert found["nodes"]["J"]["head"] == approx(head, abs=0.02)


def test_pumps_in_parallel_meet_their_system(cli, write):
    duty = brentq(lambda q: 60 - 500 * q / 2 - 30 - loss(q, 5, 300) - loss(q, 2000, 250), 0.01, 0.16)
    review = pipingcheck.check(write(PUMPED))
    [pump] = review.design.subjects["pumps"]
    assert pump.duty_flow == approx(duty / 2, rel=0.002) and duty / 2 < 0.06
    assert verdicts(review)["pump.head", "P"] == "fail"
    assert all(head == approx(30 + loss(q, 2005, 250), rel=0.005) for q, head in pump.system_curve if q)
    assert "Pump and system, P" in cli("check", write(PUMPED), "--format", "html").out


def test_solved_flows_and_pressures_feed_the_rules(write):
    calm, heavy = (verdicts(pipingcheck.check(write(RING.replace("60 l/s", d)))) for d in ("60 l/s", "140 l/s"))
    assert (calm["velocity.water", "north"], calm["pressure.delivery", "south"]) == ("pass", "pass")
    assert (heavy["velocity.water", "north"], heavy["pressure.delivery", "south"]) == ("warn", "fail")


@pytest.mark.parametrize("listed, verdict", [(NORTH, "pass"), (0.02, "warn")])
def test_a_listed_flow_is_rechecked(write, listed, verdict):
    text = RING.replace("id: north,", f"id: north, flow: {1000 * listed:.1f} l/s,")
    assert verdicts(pipingcheck.check(write(text)))["stated.agreement", "north"] == verdict


@pytest.mark.parametrize("stated, verdict", [(HEAD_AT_B, "pass"), (HEAD_AT_B + 2, "warn")])
def test_a_stated_head_is_rechecked(write, stated, verdict):
    text = RING.replace("demand: 60 l/s", f"demand: 60 l/s, stated: {{head: {stated:.1f} m}}")
    assert verdicts(pipingcheck.check(write(text)))["stated.agreement", "B"] == verdict


@pytest.mark.parametrize("design", [RING, PUMPED])
def test_a_written_model_reads_back_the_same(cli, write, design):
    ours = cli("calc", write(design), "--format", "json").json["lines"]
    assert cli("calc", "project.yaml", "--output", "model.inp").code == 0
    again = cli("calc", "model.inp", "--format", "json").json["lines"]
    for id, line in ours.items():
        assert (again[id]["flow"], again[id]["head_loss"]) == approx((line["flow"], line["head_loss"]), rel=1e-4)


def test_a_consultants_model_is_never_overwritten(cli, write):
    write(RING), write("[TITLE]\nmine\n", "model.inp")
    assert cli("calc", "project.yaml", "--output", "model.inp").code == 2


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("name", ["Net1", "Net2", "Net3"])
def test_epanets_examples_agree_with_wntrs_own_solver(cli, name):
    import wntr

    path = Path(wntr.__file__).parent / "library" / "networks" / f"{name}.inp"
    model = wntr.network.WaterNetworkModel(str(path))
    model.options.time.duration = 0
    theirs = wntr.sim.WNTRSimulator(model).run_sim().node["head"].iloc[0].to_dict()
    ours = cli("calc", path, "--format", "json").json["nodes"]
    assert {id: node["head"] for id, node in ours.items()} == approx(theirs, abs=0.05)
    assert cli("check", path, "--format", "json").json["problems"] == []


MODEL = "[JUNCTIONS]\nCañón -20 {demand}\n[RESERVOIRS]\nR 100\n[PIPES]\nP R Cañón 1000 6 100{rest}\n"


def test_a_model_in_latin_1_with_no_units_and_short_rows(cli, write):
    found = cli("calc", write(MODEL.format(demand=500, rest=""), "a.inp", "latin-1"), "--format", "json").json
    flow = 500 * 3.785411784e-3 / 60  # gallons a minute, and feet
    drop = 10.667 * 304.8 * flow**1.852 / (100**1.852 * 0.1524**4.871)
    assert found["nodes"]["Cañón"]["head"] == approx(30.48 - drop, abs=0.01)


def test_a_negative_pressure_is_a_finding(write):
    review = pipingcheck.check(write(RING.replace("elevation: 20 m", "elevation: 58 m")))
    assert verdicts(review)["pressure.above-atmospheric", "north"] == "fail"


def test_a_model_writes_no_file(cli, write, tmp_path):
    rest = f"\n[OPTIONS]\nHydraulics Save {tmp_path}/a\n[REPORT]\nFile {tmp_path}/b"
    assert cli("calc", write(MODEL.format(demand=5, rest=rest), "a.inp")).code == 0
    assert [path.name for path in tmp_path.iterdir()] == ["a.inp"]


@pytest.mark.parametrize(
    "text, name, told",
    [
        (
            RING.replace("origin: TK,", "origin: B,").replace("55 m", "20 m"),
            "project.yaml",
            "project.yaml:8: B, A: no tank",
        ),
        (MODEL.format(demand=5, rest=" 0 Closed"), "a.inp", "a.inp:2: Cañón: cut off"),
        (
            MODEL.format(demand=500, rest="\nQ R Cañón 10 1 100\n[OPTIONS]\nTrials 1\nUnbalanced Stop"),
            "a.inp",
            "a.inp:6: this network does not converge",
        ),
    ],
)
def test_a_network_that_cannot_be_solved_earns_no_pass(write, text, name, told):
    review = pipingcheck.check(write(text, name))
    assert [problem[: len(told)] for problem in said(review.problems)] == [told]
    assert set(verdicts(review, "velocity").values()) == {"missing"}


def test_a_bad_row_of_a_model_is_located(cli, write):
    run = cli("check", write(MODEL.format(demand=5, rest="").replace("P R", "P X"), "a.inp"))
    assert run.code == 2 and "a.inp:6" in run.err and "undefined node X" in run.err


def test_a_model_with_no_source_says_so(cli, write):
    run = cli("check", write("[JUNCTIONS]\nA 0 1\nB 0 1\n[PIPES]\nP A B 10 6 100\n", "a.inp"))
    assert run.code == 2 and "a.inp: [RESERVOIRS]: no tank" in run.err


def test_a_networks_idle_pipes_are_one_comment(cli, write):
    comments = cli("check", write(RING.replace("60 l/s", "5 l/s")), "--format", "json").json["comments"]
    assert [sorted(c["subjects"]) for c in comments if "velocity.water" in c["rules"]] == [["main", "north", "south"]]


def test_a_tank_with_no_level_is_no_source(write):
    review = pipingcheck.check(write(RING.replace(", level: 60 m", "")))
    assert "no tank with a level" in said(review.notices)[0]
    assert set(verdicts(review, "velocity").values()) == {"missing"}


def test_a_project_adds_materials_to_a_model(write):
    write(MODEL.format(demand=500, rest=""), "a.inp")
    rows = "lines: [{id: P, size: 160 mm, material: hdpe, grade: PE100, sdr: 17, design_pressure: 100 kPa}]"
    found = verdicts(pipingcheck.check(write(f"format: 1\nbase: a.inp\n{rows}")))
    assert found["pressure.design-minimum", "P"] == "fail"  # 120 ft of water is 359 kPa


@pytest.mark.parametrize("demand", ["x" * 300, "nan", "1e400"])
def test_a_malformed_model_gives_a_message(cli, write, demand):
    run = cli("check", write(MODEL.format(demand=demand, rest=""), "a.inp"))
    assert run.code == 2 and "a.inp" in run.err + run.out and "internal" not in run.err


def solved(cli, write, text, encoding="utf-8"):
    return cli("calc", write(text, "a.inp", encoding), "--format", "json").json


POWER = (
    "[JUNCTIONS]\nA 0 0\n[RESERVOIRS]\nR 0\nT {}\n[PIPES]\nP A T {} {} 130\n[PUMPS]\nB R A POWER {}\n"
    "[OPTIONS]\nUnits {}\n"
)


@pytest.mark.parametrize(
    "figures", [(30, 500, 200, 15, "LPS"), (30, 500, 200, 15, "CMH"), (98.425, 1640.42, 7.874, 20.115, "GPM")]
)
def test_a_pump_of_constant_power_gives_that_power(cli, write, figures):
    flow = brentq(lambda q: 9802 * q * (30 + 10.667 * 500 * (q / 130) ** 1.852 / 0.2**4.871) - 15e3, 0.001, 0.2)
    assert solved(cli, write, POWER.format(*figures))["lines"]["P"]["flow"] == approx(flow, rel=0.001)


VALVED = (
    "[JUNCTIONS]\nA 60 0\nB 60 0\nC 60 25\nD 60 5\n[RESERVOIRS]\nR 100\n[PIPES]\nP1 R A 2000 200 110\n"
    "P2 B C 300 200 110\nP3 R D 100 100 110\n[VALVES]\n{}\n[OPTIONS]\nUnits LPS\n"
)


@pytest.mark.parametrize(
    ("valve", "told"),
    [
        ("V A B 200 PSV 38 0", "a.inp:3: EPANET's answer does not close at B"),  # 25 l/s lose 10 of the 40 m
        ("V A B 200 FCV 10 0", "a.inp:3: EPANET's answer does not close at B"),
        ("V B A 200 PBV 15 0", "a.inp:13: EPANET's answer does not close along V"),
    ],
)
def test_what_does_not_close_is_located_and_only_that_part_is_not_judged(cli, write, valve, told):
    review = pipingcheck.check(write(VALVED.format(valve), "a.inp"))
    assert any(problem.startswith(told) for problem in said(review.problems))
    found = verdicts(review)
    speeds = {id: verdict for (rule, id), verdict in found.items() if rule.startswith("velocity.")}
    assert [speeds[id] == "missing" for id in ("P1", "P2", "P3")] == [True, True, False]
    assert "fail" not in found.values()
    assert set(solved(cli, write, VALVED.format(valve))["nodes"]) == {"R", "D"}


@pytest.mark.parametrize("valve", ["PSV 20", "PRV 10", "PBV 5", "TCV 30", "FCV 90"])
@pytest.mark.parametrize("formula", ["H-W 110", "D-W 0.1", "C-M 0.011"])
def test_a_sound_answer_closes(valve, formula):
    name, roughness = formula.split()
    network = epanet.solve(
        VALVED.format(f"V A B 200 {valve} 0").replace(" 110", f" {roughness}") + f"Headloss {name}\n"
    )
    assert (network.trouble, network.misclosures, network.is_refined) == (None, (), False)


def test_a_pump_off_its_power_or_a_pipe_off_its_loss_does_not_close():
    network = epanet.solve(POWER.format(30, 500, 200, 15, "LPS"))
    for id, change in (("B", {"power": 11e3}), ("B", {"curve": ((0.04, 20.0),)}), ("P", {"length": 700})):
        links = list((network.links | {id: replace(network.links[id], **change)}).values())
        assert [fault.id for fault in networks.misclosures(network.nodes, links, network.formula, 1e-6)] == [id]


def test_a_model_that_stops_too_soon_is_solved_to_the_end(cli, write):
    text = MODEL.format(demand=500, rest="\nQ R Cañón 1000 2 100\n[OPTIONS]\nAccuracy 0.1\n")
    lines = solved(cli, write, text)["lines"]
    assert lines["P"]["flow"] / lines["Q"]["flow"] == approx(3 ** (4.871 / 1.852), rel=0.01)


def test_a_pump_that_cannot_lift_fails(write):
    model = POWER.format(45, 500, 200, 15, "LPS").replace("POWER 15", "HEAD C\n[CURVES]\nC 50 30")  # 40 m at no flow
    assert verdicts(pipingcheck.check(write(model, "a.inp")))["pump.head", "B"] == "fail"
    unrated = PUMPED.replace("level: 30 m", "level: 65 m").replace("rated_flow: 60 l/s, ", "")
    assert verdicts(pipingcheck.check(write(unrated)))["pump.head", "P"] == "fail"


def test_an_id_of_thirty_accented_letters(cli, write):
    name = "Ñuñoa-" + "áéí" * 8
    found = solved(cli, write, MODEL.format(demand=500, rest="").replace("Cañón", name), "cp1252")
    assert found["nodes"][name]["head"] == approx(
        solved(cli, write, MODEL.format(demand=500, rest=""))["nodes"]["Cañón"]["head"]
    )


def test_calc_solves_a_network_once_however_many_pumps_it_has(cli, write, monkeypatch):
    solutions, solve = [], epanet.solve
    monkeypatch.setattr(epanet, "solve", lambda *given: solutions.append(given) or solve(*given))
    [point, *_] = cli("calc", write(PUMPED), "--format", "json").json["pumps"]["P"]["duty_points"]
    duty = brentq(lambda q: 60 - 500 * q / 2 - 30 - loss(q, 5, 300) - loss(q, 2000, 250), 0.01, 0.16)
    assert len(solutions) == 1 and point["flow"] == approx(duty / 2, rel=0.002)


@pytest.mark.parametrize("name", ["ky4", "ky10", "Net6"])
def test_large_public_models_agree_with_epanet_2_2(name, tmp_path):
    import wntr

    path = Path(wntr.__file__).parent / "library" / "networks" / f"{name}.inp"
    theirs = wntr.epanet.toolkit.ENepanet(version=2.2)
    theirs.ENopen(str(path), str(tmp_path / "report"), "")
    theirs.ENopenH(), theirs.ENinitH(0), theirs.ENrunH()
    ours = epanet.solve(path.read_text())
    found = {id: node.head for id, node in ours.nodes.items() if id not in ours.cut_off}  # two, between shut links
    heads = {id: 0.3048 * theirs.ENgetnodevalue(theirs.ENgetnodeindex(id), 10) for id in found}
    theirs.ENcloseH(), theirs.ENclose()
    assert found == approx(heads, abs=0.01) and len(ours.cut_off) <= 2 and not ours.misclosures
