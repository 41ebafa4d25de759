"""Nothing of a user's is lost, and a finding keeps its identity."""

import hashlib
import json
import subprocess
import sys
import zipfile

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.workbook.defined_name import DefinedName

import pipingcheck
from pipingcheck.report.content import document
from pipingcheck.report.sheets import workbook
from tests.designs import SAMPLES, project, save_workbook

ROWS = [["Línea", "Diámetro [pulg]"], ["L-1", 5]]


@pytest.mark.parametrize("name", ["revC.xlsx", "notes.txt", "data.json", "page.html", "README.md"])
def test_only_a_report_is_replaced_unless_forced(cli, tmp_path, name):
    listed, other = save_workbook(tmp_path / "revB.xlsx", {"Líneas": ROWS}), tmp_path / name
    other.write_bytes(listed.read_bytes() if name.endswith("xlsx") else b'{"format": 1, "mine": true}')
    before = other.read_bytes()
    run = cli("check", listed, "-o", other)
    assert (run.code, other.read_bytes()) == (2, before) and "--force" in run.err
    assert cli("check", listed, "-o", other, "--force").code == 1 and other.read_bytes() != before


def test_the_projects_own_list_is_never_replaced(cli, write, tmp_path):
    before = save_workbook(tmp_path / "a.xlsx", {"Líneas": ROWS}).read_bytes()
    assert cli("check", write("format: 1\nlines: a.xlsx"), "-o", "a.xlsx", "--force").code == 2
    assert (tmp_path / "a.xlsx").read_bytes() == before


@pytest.mark.parametrize(
    "command",
    [("rules",), ("rules", "--format", "json"), ("rules", "--format", "markdown"), ("schema",), ("schema", "addendum"),
     ("calc", SAMPLES / "tailings"), ("calc", SAMPLES / "tailings", "--format", "json"),
     *(("diff", SAMPLES / "tailings", SAMPLES / "tailings", "--format", name)
       for name in ("text", "json", "markdown", "html"))],
)  # fmt: skip
def test_every_command_can_replace_its_own_output(cli, command):
    assert [cli(*command, "-o", "out", "--lang", language).code for language in ("es", "en", "es")] == [0, 0, 0]


def test_an_ending_that_is_no_format_is_refused(cli, write, tmp_path):
    run = cli("check", write(project("id: A")), "-o", "r.pdf")
    assert run.code == 2 and "html (.html)" in run.err and not (tmp_path / "r.pdf").exists()


def test_a_lock_file_among_the_paths_is_skipped(cli, write, tmp_path):
    paths = save_workbook(tmp_path / "Lista.xlsx", {"Líneas": ROWS}), write("x", "~$Lista.xlsx")
    assert cli("check", *paths).code == 1


@pytest.mark.skipif(sys.platform == "win32", reason="needs a POSIX shell")
def test_a_closed_standard_output(write):
    command = ["sh", "-c", '"$0" -m pipingcheck check "$1" --lang en >&-', sys.executable, write(project("id: A"))]
    run = subprocess.run(command, capture_output=True, text=True, check=False)
    assert run.returncode == 2 and run.stderr.startswith("stdout: the file cannot be written")


def test_the_marked_copy_keeps_what_it_can_says_the_rest_and_reveals_nothing(cli, tmp_path):
    for name, tag in (("a.xlsx", "L-1"), ("b.xlsx", "L-2")):
        book = openpyxl.load_workbook(save_workbook(tmp_path / name, {name[0]: [ROWS[0], [tag, 5]], "Precios": [[9]]}))
        book[name[0]]["D1"], book[name[0]]["E1"] = CellRichText(TextBlock(InlineFont(b=True), "Bold"), " not"), "=1+1"
        book["Precios"].sheet_state = "veryHidden"
        book.defined_names["far"] = DefinedName("far", attr_text="[1]Hoja1!$A$1")
        book.save(tmp_path / name)
    assert cli("check", tmp_path, "-o", tmp_path / "r.xlsx").code == 1
    copy = openpyxl.load_workbook(tmp_path / "r.xlsx", rich_text=True)
    assert all(copy[name]["D1"].value[0].font.b and copy[name]["B2"].comment for name in "ab")
    assert [sheet.sheet_state for sheet in copy if sheet.title.startswith("Precios")] == ["veryHidden"]
    assert "far" not in copy.defined_names
    assert "The copy of b.xlsx lacks its formulas (it holds their values); hidden sheets" in str(
        list(copy["Summary"].values)
    )


def test_the_bytes_that_were_judged_are_hashed_and_marked(tmp_path):
    path = save_workbook(tmp_path / "a.xlsx", {"Líneas": ROWS})
    judged, review = path.read_bytes(), pipingcheck.check(path)
    save_workbook(path, {"Líneas": [ROWS[0], ["L-9", 4]]})
    report = document.build([review])
    assert report["projects"][0]["files"] == {"a.xlsx": hashlib.sha256(judged).hexdigest()}
    path.write_bytes(workbook.render(report, [review]))
    assert zipfile.is_zipfile(path) and openpyxl.load_workbook(path)["Líneas"]["A2"].value == "L-1"


def waived(cli, write, sizes, subject):
    write("Línea,Diámetro [pulg]\n" + "".join(f"L-1,{size}\n" for size in sizes), "a.csv")
    waiver = f"{{rule: size.banned-diameter, subject: '{subject}', reason: In stock, approver: Owner}}"
    report = cli("check", write(f"format: 1\nlines: a.csv\nwaivers: [{waiver}]"), "--format", "json").json
    return [f["value"] for f in report["findings"] if f["verdict"] == "waived"], report["waivers"][0]["status"]


@pytest.mark.parametrize("sizes", [(5, 7), (7, 5)])
def test_a_waiver_stays_with_its_segment_and_an_ambiguous_one_is_refused(cli, write, sizes):
    assert waived(cli, write, sizes, "L-1 [5 in]") == ([5], "applied")
    assert waived(cli, write, sizes, "L-1") == waived(cli, write, sizes, "L-1 #2") == ([], "ambiguous")


@pytest.mark.parametrize("is_named", [True, False])
def test_a_baseline_is_of_one_project(cli, write, is_named):
    for name in ("north", "south", "west"):
        write(project("id: A, size: 5 in", settings=f"name: {name}" * is_named), f"{name}/project.yaml")
    cli("check", "north", "-o", "north.json")
    cli("check", "north", "west", "-o", "both.json")
    for baseline in ("north.json", "both.json"):
        assert cli("check", "north", "--baseline", baseline).code == 0
        run = cli("check", "south", "--baseline", baseline)
        assert run.code == 1 and "not applied" in run.out
        findings = cli("check", "north", "south", "--baseline", baseline, "--format", "json").json["findings"]
        assert {f["project"] for f in findings if "baseline" in f} == {"north/project.yaml"}


def test_sarif_fingerprints_do_not_move_with_the_rows(cli, write):
    def prints(*sizes):
        path = write("Línea,Diámetro [pulg]\n" + "".join(f"L-1,{size}\n" for size in sizes), "a.csv")
        results = json.loads(cli("check", path, "--format", "sarif").out)["runs"][0]["results"]
        return {
            r["message"]["text"]: r["partialFingerprints"]["primaryLocationLineHash"]
            for r in results
            if r["level"] == "error"
        }

    assert prints(5, 7) == prints(7, 5) and len(set(prints(5, 7).values())) == 2
