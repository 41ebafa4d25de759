"""A row whose line is pending holds up the lines that it would put in breach, and no others."""

import pytest

import pipingcheck

DESIGN = """\
format: 1
project: {name: Test, stage: detailed}
lines:
  - {id: L-1, service: %(service)s, %(first)s}
  - {id: L-2, service: %(service)s, %(second)s}
%(table)s: [{id: X-1, line: %(line)s, %(row)s}]
"""
STEEL = "material: carbon-steel, grade: A106-B, size: 4 in, schedule: 80, corrosion_allowance: 1 mm, flange_class: 300"
UPSET = f"{STEEL}, design_temperature: 20 °C, temperature: 20 °C, design_pressure: 800 kPa, upset_pressure: "
WEAK_VALVE = {
    "service": "water", "first": f"{UPSET}2400 kPa", "second": f"{UPSET}900 kPa",
    "table": "valves", "row": "rated_pressure: 1000 kPa",
}  # fmt: skip
SHALLOW_CROSSING = {
    "service": "potable-water", "first": "installation: grade", "second": "exposure: indoors, installation: rack",
    "table": "crossings", "row": "kind: road, cover: 0.3 m",
}  # fmt: skip


def judged(tmp_path, rule, **values):
    (path := tmp_path / "project.yaml").write_text(DESIGN % values, "utf-8")
    review = pipingcheck.check(path, select=[rule])
    return review, {finding.subject.id: finding.verdict for finding in review.all_findings()}


@pytest.mark.parametrize(
    ("rule", "values", "other"),
    [("pressure.excursion", WEAK_VALVE, {"L-2": "pass"}), ("potable.cover", SHALLOW_CROSSING, {})],
)
def test_a_breach_waits_for_the_line_of_the_row_that_causes_it(tmp_path, rule, values, other):
    assert judged(tmp_path, rule, line="L-1", **values)[1] == {"L-1": "fail"} | other
    review, verdicts = judged(tmp_path, rule, line="HOLD", **values)
    assert verdicts == {"L-1": "missing"} | other
    assert [(gap.field, gap.subjects) for gap in review.missing] == [(f"{values['table']}.line", ("X-1",))]
