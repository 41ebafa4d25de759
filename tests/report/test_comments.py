"""One comment for each cause, in order of consequence, in a reviewer's words."""

import re

import pytest

from pipingcheck.report.content.comments.wording import in_words
from tests.designs import SAMPLES, project
from tests.rules.all_cases import CASES

# 4 in STD has a bore of 102.3 mm, so 1 m/s is 29.6 m3/h. The limit is 3 m/s.
TOO_FAST = "size: 4 in, flow: 120 m3/h"
BARE_CLASSES = """
    format: 1
    project: {stage: basic, design_life: 20 yr}
    fluids: [{id: W, service: water}]
    classes:
      - {id: A, material: carbon-steel, schedule: STD, corrosion_allowance: 0 mm}
      - {id: B, material: carbon-steel, schedule: STD, corrosion_allowance: 0 mm}
    lines:
"""


def bare_classes(rest=""):
    lines = (f"      - {{id: L{n}, fluid: W, class: {'AB'[n % 2]}, size: {(4, 6, 8)[n % 3]} in}}\n" for n in range(95))
    return BARE_CLASSES + "".join(lines) + rest


def comments(cli, path, *arguments):
    return cli("check", path, "--format", "json", *arguments).json["comments"]


def test_lines_that_inherit_a_fault_give_one_comment_at_each_classes_cell(cli, write):
    found = comments(cli, write(bare_classes()), "--select", "wall.corrosion-allowance")
    assert sorted((c["location"]["line"], len(c["subjects"])) for c in found) == [(5, 48), (6, 47)]


def test_a_waiver_on_a_class_covers_what_that_class_causes(cli, write):
    waiver = "    waivers: [{rule: wall.corrosion-allowance, subject: A, reason: Inhibited, approver: Lead}]\n"
    report = cli("check", write(bare_classes(waiver)), "--select", "wall.corrosion-allowance", "--format", "json").json
    assert (report["counts"]["waived"], report["counts"]["fail"], len(report["comments"])) == (48, 47, 1)


@pytest.mark.parametrize(("ends", "verdict"), [("flanged", "waived"), ("threaded", "fail")])
def test_a_waiver_on_a_class_does_not_cover_a_fault_that_is_not_the_classes(cli, write, ends, verdict):
    text = f"""
        format: 1
        fluids: [{{id: W, service: water}}]
        classes: [{{id: A, material: carbon-steel, joint: threaded}}]
        lines: [{{id: L, fluid: W, class: A, size: 4 in, conditions: [vibration]}}]
        valves: [{{id: V, line: L, duty: isolation, ends: {ends}}}]
        waivers: [{{rule: joint.vibration, subject: A, reason: Short runs, approver: Lead}}]
    """
    (found,) = cli("check", write(text), "--select", "joint.vibration", "--format", "json").json["findings"]
    assert found["verdict"] == verdict


def test_one_banned_size_is_one_comment_that_lists_its_lines(cli, write):
    (found,) = comments(cli, write(project(*(f"id: L{n}, size: 5 in" for n in range(40)))), "--select", "size")
    assert (len(found["subjects"]), found["rules"], found["status"]) == (40, ["size.banned-diameter"], "new")


def test_each_lines_own_figure_can_be_seen(cli, write):
    path = write(project(f"id: L1, {TOO_FAST}", "id: L2, size: 4 in, flow: 148 m3/h"))
    text = " ".join(comment["message"] for comment in comments(cli, path, "--select", "velocity"))
    assert "4.06 m/s" in text and "5.01 m/s" in text


def test_faults_that_one_size_cures_are_one_comment(cli, write):
    line = "{id: L, fluid: A, class: C, size: 1 in, flow: 2000 Nm3/h, operating_pressure: 700 kPa, length: 100 m}"
    text = project().replace("fluids: [", "fluids: [{id: A, service: air, temperature: 20 °C}, ") + f"  - {line}\n"
    (found,) = comments(cli, write(text + "site: {altitude: 0 m}\n"), "--select", "air")
    assert len(found["rules"]) > 1 and re.search(r"\d in", found["action"])


def test_a_blank_column_is_no_comment(cli, write):
    report = cli("check", write(project("id: L1, size: 4 in")), "--select", "velocity", "--format", "json").json
    assert report["comments"] == [] and "lines.flow" in [gap["field"] for gap in report["missing"]]


RANKED = project("id: L1, size: 5 in", "id: L2, size: 4 in, operating_pressure: 900 kPa, design_pressure: 800 kPa")


def test_what_can_burst_comes_before_upkeep(cli, write):
    found = comments(cli, write(RANKED), "--select", "size,pressure.design-minimum")
    assert [(c["number"], c["rank"], c["subjects"]) for c in found] == [(1, "safety", ["L2"]), (2, "upkeep", ["L1"])]


def test_an_addendum_changes_a_rank(cli, write):
    rules = "change: {pressure.design-minimum: {rank: paperwork, reason: Reviewed by process}}"
    addendum = write(f"format: 1\nname: Division\n{rules}\n", "addendum.yaml")
    found = comments(cli, write(RANKED), "--select", "size,pressure.design-minimum", "--addendum", addendum)
    assert [comment["rank"] for comment in found] == ["upkeep", "paperwork"]


def test_every_fail_and_warning_belongs_to_a_comment(cli):
    report = cli("check", SAMPLES / "plant" / "rev-a", "--format", "json").json
    covered = {(rule, subject) for c in report["comments"] for rule in c["rules"] for subject in c["subjects"]}
    found = {(f["rule"], f["subject"]) for f in report["findings"] if f["verdict"] in ("fail", "warn")}
    assert found and found == covered


BROKEN = [case for case in CASES.all if case.expected in ("fail", "warn")]
ENGLISH = re.compile(r"\b(the|is|of|and|with|line|valve|none|true|false|must|steel|water|pipe)\b", re.IGNORECASE)
CODE = re.compile(r"[a-z]_[a-z]|[{}]|\bNone\b")


@pytest.mark.parametrize("rule", sorted({case.rule.id for case in BROKEN}))
def test_a_rules_comments_hold_no_field_names_and_no_english_in_spanish(rule):
    for case in (case for case in BROKEN if case.rule.id == rule):
        english, spanish = (in_words(case.findings()[:1], language) for language in ("en", "es"))
        assert all(english) and all(spanish)
        assert not CODE.search(" ".join(english + spanish)) and not ENGLISH.search(" ".join(spanish)), spanish


@pytest.mark.parametrize(
    ("line", "rule", "ending"),
    [
        ("size: 5 in", "size.banned-diameter", "(Cláusula 6.1.1.1.)"),
        (
            "size: 4 in, temperature: 60 C, design_temperature: 50 C",
            "temperature.design",
            "(Cláusulas 6.2.3.1.3 y 6.2.4.1.2.)",
        ),
    ],
)
def test_one_clause_or_two(cli, write, line, rule, ending):
    (comment,) = comments(cli, write(project(f"id: A, {line}")), "--select", rule, "--lang", "es")
    assert comment["message"].endswith(ending)


# 4 in STD carries 29.567 m3/h at 1 m/s.
@pytest.mark.parametrize(("flow", "shown"), [(88.712, "3.0004"), (88.82, "3.004"), (89.6, "3.03"), (118.6, "4.01")])
def test_a_figure_has_the_digits_that_tell_it_from_its_limit(cli, write, flow, shown):
    (comment,) = comments(cli, write(project(f"id: A, size: 4 in, flow: {flow} m3/h")), "--select", "velocity.water")
    assert f"runs at {shown} m/s; the maximum is 3 m/s" in comment["message"]
