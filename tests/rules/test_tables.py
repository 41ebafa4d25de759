"""The criterion's tables at their corners, past their ends and in their gaps. Figures are the printed ones."""

from dataclasses import replace

import pytest

from pipingcheck_codelco.annexes import spacing
from tests.rules.all_cases import CASES


def verdict(rule, **values):
    passing = next(case for case in CASES.all if case.rule.id == rule and case.kind == "pass")
    return replace(
        passing, values=passing.values | {key.replace("__", "."): text for key, text in values.items()}
    ).verdict()


@pytest.mark.parametrize(
    ("rule", "size", "metres"),
    [
        ("support.span-steel", "1 1/2 in", (4, 4, 4)),
        ("support.span-steel", "12 in", (11, 10, 9)),
        ("support.span-steel", "48 in", (21, 15, 15)),
        ("support.span-hdpe", "2 in", (1.5, 1, 1)),
        ("support.span-hdpe", "36 in", (5, 3.5, 3.5)),
    ],
)
def test_spans(rule, size, metres):
    for service, span in zip(("air", "water", "slurry"), metres, strict=True):
        line = {"line__size": size, "line__service": service, "line__density": "1500 kg/m3" * (service == "slurry")}
        found = [verdict(rule, **line, span=f"{span + more} m") for more in (0, 0.01)]
        assert found == ["pass", "fail"]


@pytest.mark.parametrize(
    ("size", "span", "expected"),
    [
        ("1 1/2 in", 0.5, "manual"),
        ("42 in", 1, "manual"),
        ("30 in", 3, "pass"),
        ("34 in", 3.2, "manual"),
        ("34 in", 4, "fail"),
    ],
)
def test_hdpe_spans_with_no_row(size, span, expected):
    assert verdict("support.span-hdpe", line__size=size, span=f"{span} m") == expected


@pytest.mark.parametrize(
    ("celsius", "size", "millimetres"),
    [
        (-18, "1/2", 38),
        (0, "24", 50),
        (1, "2", 25),
        (32, "14", 50),
        (33, "14", 38),
        (121, "3", 38),
        (315, "2", 38),
        (315, "24", 75),
    ],
)
def test_insulation(celsius, size, millimetres):
    line = {"temperature": f"{celsius} °C", "size": f"{size} in"}
    assert [verdict("insulation.thickness", insulation=f"{millimetres - less} mm", **line) for less in (0, 1)] == [
        "pass",
        "warn",
    ]


@pytest.mark.parametrize("line", [{"temperature": "-19 °C"}, {"temperature": "316 °C"}, {"size": "1/4 in"}])
def test_insulation_past_the_table(line):
    assert verdict("insulation.thickness", insulation="200 mm", **line) == "manual"


def test_what_is_too_thin_for_the_hottest_row_is_too_thin_past_it():
    assert verdict("insulation.thickness", temperature="400 °C", size="8 in", insulation="25 mm") == "warn"


@pytest.mark.parametrize(
    ("lining", "velocity", "rate"),
    [("rubber", 2, 0.4), ("rubber", 10, 15), ("polyurethane", 2, 0.05), ("polyurethane", 10, 1.2), ("hdpe", 3, 1.8)],
)
def test_wear_over_one_year(lining, velocity, rate):
    line = {"lining": lining, "stated__velocity": f"{velocity} m/s", "project__design_life": "1 yr"}
    found = [verdict("wall.abrasion", lining_thickness=f"{rate * share:.4f} mm", **line) for share in (1, 0.98)]
    assert found == ["pass", "warn"]


@pytest.mark.parametrize(("larger", "smaller", "millimetres"), [(1, 1, 100), (60, 1, 970), (54, 54, 1555)])
def test_spacing(larger, smaller, millimetres):
    pair = {"line__size": f"{larger} in", "other__size": f"{smaller} in"}
    assert [verdict("spacing.rack", distance=f"{millimetres - less} mm", **pair) for less in (0, 1)] == ["pass", "fail"]


def test_a_rebuilt_spacing_says_so():
    case = next(case for case in CASES.all if case.rule.id == "spacing.rack")
    (finding,) = replace(case, values=case.values | {"line.size": "10 in"}).findings()
    assert spacing.REBUILT in finding.notes


def test_the_rebuilding_reproduces_every_legible_spacing():
    for rating, rows in spacing.PRINTED.items():
        for larger in rows:
            for smaller in spacing.SIZES[: spacing.SIZES.index(larger) + 1]:
                if printed := spacing.printed(rating, larger, smaller):
                    assert abs(spacing.rebuilt(rating, larger, smaller) - printed) <= 10, (rating, larger, smaller)
