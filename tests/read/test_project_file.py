"""Bad input gets its file and line, and exit 2."""

import pytest

import pipingcheck
from pipingcheck.model.project import TABLES
from tests.designs import project, said, verdicts


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("id: B, size: [4 in", "YAML"),
        ("id: B, size: 4 in, size: 6 in", "duplicate"),
        ("id: A", "'A'"),
        ("id: B, lenght: 3 m", "length"),
        ("id: B, flow: 22", "unit"),
        ("id: B, flow: 22 kPa", "kPa"),
        ("id: B, length: -3 m", "-3"),
        ("id: B, length: .nan", "nan"),
        ("id: B, length: NaN m", "NaN"),
        ("id: B, length: 1e999 m", "1e999"),
        ("id: B, header: nothing", "nothing"),
        ("id: B, flow: 22,7 m3/h", "comma"),
    ],
)
def test_bad_input_is_placed(cli, write, line, cause):
    run = cli("check", write(project("id: A, size: 4 in", line)), "--format", "json")
    problem = run.json["problems"][0]
    assert (run.code, problem["location"]["file"], problem["location"]["line"]) == (2, "project.yaml", 7)
    assert cause in problem["message"]
    assert run.json["verdict"] != "pass"


@pytest.mark.parametrize(
    "text", ["", "format: 1\n", "format: 1\nlines: []\n", "- a\n", "format: 2\nlines: [{id: A}]\n"]
)
def test_an_empty_or_foreign_file_never_passes(cli, write, text):
    assert cli("check", write(text)).code == 2


def test_ids_stay_as_typed(write):
    lines = pipingcheck.load(write(project("id: NO", "id: 0160", "id: 1e3", "id: 1.10"))).lines
    assert [line.id for line in lines] == ["NO", "0160", "1e3", "1.10"]


def test_a_ratio_is_not_sexagesimal(write):
    assert pipingcheck.load(write(project("id: A, slope: 1:50"))).lines[0].slope == 0.02


@pytest.mark.parametrize(
    "text",
    [
        "lines: " + "[" * 50_000,
        "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}, *a{n}, *a{n}]\n" for n in range(20)),
    ],
    ids=["depth", "aliases"],
)
def test_yaml_past_a_limit_is_refused(cli, write, text):
    run = cli("check", write(text))
    assert run.code == 2 and ("limit" in run.err or "depth" in run.err)


def test_yaml_tags_run_nothing(cli, write, tmp_path):
    run = cli("check", write("format: 1\nlines: !!python/object/apply:os.mkdir [made]\n"))
    assert run.code == 2 and not (tmp_path / "made").exists()


@pytest.mark.parametrize("table", [name for name, model in TABLES.items() if "line" in model.fields])
def test_a_row_on_a_line_that_is_not_there(cli, write, table):
    neighbour = ", neighbour: A" * (table == "spacings")
    path = write(project("id: A, size: 5 in", rest=f"{table}: [{{id: X, line: nothing{neighbour}}}]"))
    run = cli("check", path, "--format", "json")
    (problem,) = run.json["problems"]
    assert (run.code, problem["location"]["line"], run.json["counts"]["fail"]) == (2, 7, 1)


def test_a_slurry_that_is_named_as_milk_of_lime_is_judged_as_lime(write):
    design = """
        format: 1
        project: {stage: detailed}
        fluids: [{id: F, name: Lechada de cal, service: slurry}]
        lines: [{id: L, fluid: F, slope: 1 %}]
    """
    review = pipingcheck.check(write(design), select=["slurry.lime-slope"])
    assert verdicts(review) == {("slurry.lime-slope", "L"): "fail"}


def test_a_reagent_that_is_named_as_acid_is_judged_as_acid_and_says_so(write):
    design = """
        format: 1
        fluids: [{id: F, name: Ácido sulfúrico 98%, service: reagent}]
        lines: [{id: L, fluid: F}]
        valves: [{id: V, line: L, type: globe}]
    """
    review = pipingcheck.check(write(design), select=["valve.acid-type"])
    assert verdicts(review) == {("valve.acid-type", "V"): "fail"}
    assert any("is judged as acid" in notice for notice in said(review.notices))
