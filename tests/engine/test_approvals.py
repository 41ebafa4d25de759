"""Waivers and sign-offs."""

import datetime

import pytest

import pipingcheck
from tests.designs import project, said, verdicts

FAST = "id: A, size: 4 in, flow: 120 m3/h"  # 4.06 m/s


def waived(write, fields):
    text = project(FAST, rest=f"waivers: [{{rule: velocity.water, reason: Short run, approver: Owner, {fields}}}]")
    return pipingcheck.check(write(text), today=datetime.date(2026, 6, 30))


@pytest.mark.parametrize(
    ("fields", "verdict", "is_reported"),
    [
        ("subject: A", "waived", False),
        ("subject: '*'", "waived", False),
        ("subject: A, expires: 2026-06-30", "waived", False),
        ("subject: A, expires: 2026-06-29", "warn", True),
        ("subject: B", "warn", True),
        ("subject: A, value: 4.1 m/s", "waived", False),
    ],
)
def test_a_waiver(write, fields, verdict, is_reported):
    review = waived(write, fields)
    assert (verdicts(review)["velocity.water", "A"], bool(review.stale_approvals)) == (verdict, is_reported)


@pytest.mark.parametrize("approved", ["3.5 m/s", "0.9 m/s"])
def test_a_worse_value_than_the_approved_one_comes_back(write, approved):
    assert verdicts(waived(write, f"subject: A, value: {approved}"))["velocity.water", "A"] == "warn"


def test_waivers_in_a_table_of_their_own(write):
    write("Regla;Elemento;Motivo;Aprobador\nvelocity.water;A;Tramo corto;Dueño\n", "waivers.csv")
    review = pipingcheck.check(write(project(FAST, rest="waivers: waivers.csv")))
    assert (said(review.problems), review.counts["waived"]) == ([], 1)


def test_a_signoff_cannot_settle_a_computed_rule(write):
    signoff = "signoffs: [{rule: velocity.water, by: QA, date: 2026-01-01, document: MC-1}]"
    review = pipingcheck.check(write(project(FAST, rest=signoff)))
    assert verdicts(review)["velocity.water", "A"] == "warn" and (review.problems or review.stale_approvals)


@pytest.mark.parametrize(
    ("rule", "rest", "verdict"),
    [
        ("slurry.drain-containment", "", "fail"),
        ("slurry.drain-containment", ", subject: A, remark: HOLD", "fail"),
        ("slurry.velocity-max", ", subject: A", "fail"),
        ("slurry.velocity-max", ", subject: B", "pass"),
        ("slurry.velocity-max", "", "pass"),
    ],
)
def test_a_reviewers_rejection_outweighs_a_pass(write, rule, rest, verdict):
    text = project(
        "id: A, service: slurry, size: 4 in, flow: 60 m3/h",
        rest="declarations: [{rule: slurry.drain-containment, evidence: 410-PL-011}]\n"
        f"signoffs: [{{rule: {rule}, by: QA, document: 410-PL-011, met: no, date: 2026-01-01{rest}}}]",
    )
    review = pipingcheck.check(write(text.replace("stage: basic", "stage: detailed")), select=[rule])
    assert list(verdicts(review).values()) == [verdict]
    assert review.counts[verdict] == 1


@pytest.mark.parametrize("rule", ["flexibility.plastic", "velocity.water", "rack.provisions"])
@pytest.mark.parametrize(("met", "passes"), [("yes", True), ("HOLD", False)])
def test_nothing_passes_while_the_result_of_its_review_is_pending(write, rule, met, passes):
    line = "id: A, service: water, material: hdpe, inner_diameter: 100 mm, flow: 57 m3/h, installation: rack"
    rest = f"""declarations: [{{rule: flexibility.plastic, evidence: 410-MC-011}}]
signoffs: [{{rule: {rule}, subject: A, by: QA, document: 410-PL-011, date: 2026-01-01, met: {met}}}]"""
    text = project(line, rest=rest).replace("stage: basic", "stage: detailed")
    review = pipingcheck.check(write(text), select=[rule])
    assert [finding.verdict for finding in review.all_findings()] == ["pass" if passes else "manual"]
