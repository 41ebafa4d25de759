"""Addenda in YAML."""

import json

import pytest

import pipingcheck
from tests.designs import project, verdicts
from tests.rules.all_cases import CASES

FAST = "id: A, size: 4 in, flow: 100 m3/h"  # 3.38 m/s


@pytest.fixture
def check(cli, write):
    def check(addendum, line=FAST):
        write(f"format: 1\nname: Norte\n{addendum}\n", "norte.yaml")
        return cli("check", write(project(line, settings="addenda: [norte.yaml]")), "--format", "json", "--all")

    return check


def verdict(run, rule):
    return next((finding["verdict"] for finding in run.json["findings"] if finding["rule"] == rule), None)


@pytest.mark.parametrize(
    ("change", "expected", "effect"),
    [
        ("limits: {maximum: 3.5 m/s}", "pass", "loosened"),
        ("limits: {maximum: 2.5 m/s}", "warn", "tightened"),
        ("force: shall", "fail", "tightened"),
        ("disabled: Judged under the division's own standard", None, "loosened"),
        ("disabled: No aplica a esta división", None, "loosened"),
        ("disabled: Según proyecto", None, "loosened"),
    ],
)
def test_a_change_is_applied_and_reported(check, change, expected, effect):
    run = check(f"change:\n  velocity.water: {{{change}}}")
    (reported,) = run.json["changes"]
    assert (verdict(run, "velocity.water"), reported["effect"]) == (expected, effect)
    assert "Norte" in reported["message"]


@pytest.mark.parametrize(
    ("paint", "expected"), [(", paint: 250 um", "pass"), (", paint: 0.1 mm", "fail"), ("", "missing")]
)
def test_a_new_rule_on_a_new_field(check, paint, expected):
    addendum = """
fields: {lines: {paint: {kind: grain}}}
rules:
  - {id: norte.paint, summary: Large water lines are painted., when: {service: water, size: {min: 3 in}},
     require: {paint: {min: 200 um}}}"""
    assert verdict(check(addendum, FAST + paint), "norte.paint") == expected


@pytest.mark.parametrize(
    ("addendum", "cause"),
    [
        ("change: {velocity.watr: {force: shall}}", "velocity.water"),
        ("change: {velocity.water: {limits: {top: 3 m/s}}}", "maximum"),
        ("change: {velocity.water: {limits: {maximum: 3 kPa}}}", "kPa"),
        ("change: {velocity.water: {disabled: yes}}", "yes"),
        ("rules: [{id: velocity.water, summary: Again., require: {size: {min: 1 in}}}]", "velocity.water"),
        ("rules: [{id: norte.x, summary: Code., require: {design.__class__: {min: 1}}}]", "__class__"),
    ],
)
def test_a_bad_addendum_is_placed(check, addendum, cause):
    run = check(addendum)
    (problem,) = run.json["problems"]
    assert (run.code, problem["location"]) == (2, {"file": "norte.yaml", "line": 3}) and cause in problem["message"]


def test_every_limit_can_be_written_as_the_catalogue_shows_it(cli, write):
    listed = cli("rules", "--format", "json").json
    rules = listed["rules"] if isinstance(listed, dict) else listed
    changes = {rule["id"]: {"limits": rule["limits"]} for rule in rules if rule["limits"]}
    assert set(changes) == {id for id, rule in CASES.book.rules.items() if rule.limits}
    addendum = write(json.dumps({"format": 1, "name": "Same", "change": changes}, ensure_ascii=False), "same.yaml")
    path = write(project(FAST))
    review = pipingcheck.check(path, addenda=[addendum])
    assert review.book.changes == [] and verdicts(review) == verdicts(pipingcheck.check(path))
