"""`diff`, and the baseline."""

import pytest

from tests.designs import project

OLD = "id: A, size: 4 in, flow: 120 m3/h"  # 4.06 m/s, over the 3 m/s


@pytest.mark.parametrize(
    ("new", "group"),
    [
        (OLD, "open"),
        ("id: A, size: 6 in, flow: 120 m3/h", "fixed"),
        ("id: A, size: 4 in, flow: 100 m3/h", "better"),
        ("id: A, size: 4 in, flow: 140 m3/h", "worse"),
        ("id: A, size: 4 in", "unverified"),
        ("id: B, size: 6 in, flow: 120 m3/h", "unverified"),
    ],
)
@pytest.mark.parametrize("old", ["old.yaml", "old.json"])
def test_what_became_of_a_finding(cli, write, old, new, group):
    cli("check", write(project(OLD), "old.yaml"), "-o", "old.json")
    run = cli("diff", old, write(project(new)), "--format", "json")
    groups = [name for name, found in run.json["findings"].items() if any(f["rule"] == "velocity.water" for f in found)]
    assert (groups, run.code) == ([group], 0)


def test_two_lists_under_one_project_are_told_apart(cli, write):
    old, new = (write(f"id,size [in],flow [m3/h]\nA,{size},120\n", f"rev {size}.csv") for size in (4, 6))
    run = cli("diff", old, new, "--project", write(project(OLD, settings="name: Plant")), "--format", "json")
    assert [run.json[side]["name"] for side in ("old", "new")] == ["Plant (rev 4.csv)", "Plant (rev 6.csv)"]


@pytest.mark.parametrize("format", ["text", "json", "markdown", "html"])
def test_a_new_fail_exits_1_and_shows_the_input(cli, write, format):
    run = cli("diff", write(project(OLD), "old.yaml"), write(project(OLD.replace("4 in", "5 in"))), "--format", format)
    assert run.code == 1 and all(text in run.out for text in ("size.banned-diameter", "4 in", "5 in"))


@pytest.mark.parametrize(
    ("lines", "code"),
    [
        ([OLD], 0),
        (["id: A, size: 4 in, flow: 110 m3/h"], 0),
        (["id: A, size: 4 in, flow: 130 m3/h"], 1),
        ([OLD, "id: B, size: 5 in"], 1),
    ],
)
def test_a_baseline_fails_only_what_is_new_or_worse(cli, write, lines, code):
    assert cli("check", write(project(OLD)), "--fail-on", "warn", "-o", "baseline.json").code == 1
    assert cli("check", write(project(*lines, settings="baseline: baseline.json")), "--fail-on", "warn").code == code


@pytest.mark.parametrize("saved", ["{", "[]", '{"format": 1}', '{"format": 1, "findings": [1], "projects": 2}'])
def test_a_damaged_baseline_is_named(cli, write, saved):
    run = cli("check", write(project(OLD)), "--baseline", write(saved, "baseline.json"))
    assert run.code == 2 and "baseline.json" in run.err


@pytest.mark.parametrize(
    ("number", "group"),
    [('6"-310-PW-001-CS1', "fixed"), ('5"-310-PW-001-CS2', "open"), ('6"-310-PW-002-CS1', "unverified")],
)
def test_a_resized_line_is_the_same_line(cli, write, number, group):
    old, new = write('TAG;Desde\n5"-310-PW-001-CS1;T\n', "a.csv"), write(f"TAG;Desde\n{number};T\n", "b.csv")
    run = cli("diff", old, new, "--format", "json")
    assert ({name for name, count in run.json["counts"].items() if count}, run.code) == ({group}, 0)
