"""A pending link holds up the verdicts that it could change, and no others, whatever a rule's author allowed for."""

import pytest

import pipingcheck
from pipingcheck.api import read_with_rules
from pipingcheck.engine.review import Review
from pipingcheck.plugin import SHALL, Check, Line, at_least, rule
from tests.designs import project, verdicts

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
    review, found = judged(tmp_path, rule, line="HOLD", **values)
    assert found == {"L-1": "missing"} | other
    assert [(gap.field, gap.subjects) for gap in review.missing] == [(f"{values['table']}.line", ("X-1",))]


@rule("norte.no-smaller", "A.1", SHALL, when=lambda line: bool(line.upstream))
def no_smaller(line: Line) -> Check:
    """A line is no smaller than the one before it."""
    return at_least(line.size, line.upstream[0].size, "size")


def by_a_careless_rule(write, *lines):
    read, book = read_with_rules(write(project(*lines)))
    book.rules = {no_smaller.id: no_smaller}
    review = Review(read, book)
    return {id: verdict for (_, id), verdict in verdicts(review).items()}, review.missing


@pytest.mark.parametrize("others", [0, 200])
def test_a_rule_that_never_thought_of_a_pending_end_waits_for_it(write, others):
    after = "id: B, size: 4 in, origin: J-1, destination: TK-2", "id: C, size: 8 in, origin: J-2, destination: TK-3"
    rest = [f"id: X{n}, size: 8 in, origin: TK-1{n}, destination: Espesador {n}" for n in range(others)]
    assert by_a_careless_rule(write, "id: A, size: 6 in, origin: TK-1, destination: J-1", *after, *rest)[0] == {
        "B": "fail"
    }
    found, gaps = by_a_careless_rule(write, "id: A, size: 6 in, origin: TK-1, destination: HOLD", *after, *rest)
    assert found == {"B": "missing"}
    assert [(gap.field, gap.subjects) for gap in gaps] == [("lines.destination", ("A",))]


def test_lines_that_end_on_the_floor_do_not_meet_there(write):
    review = pipingcheck.check(write(project("id: A, destination: Piso", "id: B, destination: Piso")))
    assert [line.ends_at for line in review.design.subjects["lines"]] == ["floor", "floor"]
    assert review.design.subjects["junctions"] == []


def test_a_rejected_tunnel_whose_line_is_pending_is_worded_by_its_own_name(cli, write):
    rest = """tunnels: [{id: T-1, line: HOLD}]
signoffs: [{rule: tunnel.fire-protection, subject: T-1, by: QA, date: 2026-01-01, document: 410-ES-020, met: no}]"""
    text = project("id: A, service: fuel", rest=rest).replace("stage: basic", "stage: detailed")
    run = cli("check", write(text), "--select", "tunnel.fire-protection", "--lang", "en")
    assert run.code == 1 and "T-1" in run.out
