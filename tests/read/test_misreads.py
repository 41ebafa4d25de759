"""A file as people save it is read rightly, or with a word on the doubt."""

import random
import zipfile

import pytest
from fluids.piping import nearest_pipe
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font

import pipingcheck
from pipingcheck.analysis.design import Design
from pipingcheck.model.unknown import known
from tests.designs import project, said, save_workbook, verdicts

PRESSURES = ["Línea", "Diámetro [pulg]", "Fluido", "Presión de operación [kPa]", "Presión de diseño [kPa]"]


def struck(text):
    return TextBlock(InlineFont(strike=True), text)


def line_of(write, fields):
    design = Design(pipingcheck.load(write(f"format: 1\nlines: [{{id: A, {fields}}}]")))
    assert said([*design.project.problems, *design.problems]) == []
    return design.subjects["lines"][0]


def test_a_struck_value_is_the_old_one(tmp_path):
    rows = [PRESSURES, ["L-1", 4, "Agua", 1000, CellRichText(struck("700"), "900")]]
    review = pipingcheck.check(save_workbook(tmp_path / "a.xlsx", {"Líneas": rows}))
    assert review.project.lines[0].design_pressure == 900e3 and "700" in str(said(review.notices))
    assert verdicts(review)["pressure.design-minimum", "L-1"] == "fail"


def test_a_struck_row_is_deleted(tmp_path):
    def strike(sheet):
        for cell in sheet[2]:
            cell.font = Font(strike=True)

    rows = [PRESSURES, ["L-1", 5, "Agua", 500, 900], ["L-2", 4, "Agua", 500, 900]]
    read = pipingcheck.load(save_workbook(tmp_path / "a.xlsx", {"Líneas": rows}, edit=strike))
    assert [line.id for line in read.lines] == ["L-2"] and "L-1" in str(said(read.readings[0].skipped))


@pytest.mark.parametrize("length", ["10.5", "10,5", "10"])
def test_another_columns_mark_earns_no_pass(write, length):
    text = f"{';'.join(PRESSURES)};Largo [m]\nL-1;4;Agua;1.200;900;{length}\n"
    review = pipingcheck.check(write(text, "a.csv"))
    verdict = verdicts(review)["pressure.design-minimum", "L-1"]
    assert verdict == "fail" or (verdict == "missing" and review.questions)


def test_one_yaml_value_never_changes_another_without_a_word(write):
    fields = "id: A, size: 4 in, length: '12,5 m', operating_pressure: 5 bar, design_pressure: 1.035 bar"
    review = pipingcheck.check(write(project(fields)))
    assert verdicts(review)["pressure.design-minimum", "A"] != "pass" and (review.questions or review.problems)


@pytest.mark.parametrize(
    ("header", "mark", "is_kept"),
    [("Aislación", "Eliminada", True), ("Estado HOLD", "Cancelado", True), ("Estado", "Eliminada", False)],
)
def test_only_a_rows_own_status_deletes_it(write, header, mark, is_kept):
    read = pipingcheck.load(write(f"Línea,Diámetro [pulg],{header}\nL-1,5,{mark}\nL-2,4,\n", "a.csv"))
    assert ("L-1" in [line.id for line in read.lines]) == is_kept


@pytest.mark.parametrize("totals", ["Suma,,,300", ",,Total,300", "TOTAL,,,300"])
def test_a_totals_row_is_skipped_with_a_note(write, totals):
    read = pipingcheck.load(write(f"Línea,Diámetro [pulg],Fluido,Largo [m]\nL-1,4,Agua,300\n{totals}\n", "a.csv"))
    assert (len(read.lines), len(read.readings[0].skipped), read.problems) == (1, 1, [])


def test_a_header_with_a_raised_digit(tmp_path):
    header = CellRichText("Caudal [m", TextBlock(InlineFont(vertAlign="superscript"), "3"), "/h]")
    read = pipingcheck.load(save_workbook(tmp_path / "a.xlsx", {"Líneas": [["Línea", header], ["L-1", 36]]}))
    assert read.lines[0].flow == pytest.approx(0.01)


def test_scientific_notation(write):
    assert pipingcheck.load(write("Line,Flow [m3/s]\nL-1,9.5E-04\n", "a.csv")).lines[0].flow == 0.00095


@pytest.mark.parametrize(
    ("fields", "outside", "wall"),
    [
        ("material: copper, size: 1 in, schedule: K", 1.125 * 25.4, 0.065 * 25.4),  # ASTM B88
        ("material: copper, size: 1 in, schedule: L", 1.125 * 25.4, 0.050 * 25.4),
        ("material: copper, size: 2 in, schedule: M", 2.125 * 25.4, 0.058 * 25.4),
        ("material: copper, size: 28 mm, wall: 1 mm", 28, 1),
        ("material: ductile-iron, size: DN 200, wall: 6.3 mm", 222, 6.3),  # ISO 2531
        ("material: carbon-steel, size: 114.3 mm, schedule: 40", 114.3, 6.02),
    ],
)
def test_each_material_has_its_own_dimensions(write, fields, outside, wall):
    line = line_of(write, fields)
    assert (line.outside_diameter * 1000, line.wall * 1000) == pytest.approx((outside, wall), abs=0.02)


@pytest.mark.parametrize("series", ["medium", "heavy"])
@pytest.mark.parametrize(("inches", "dn"), [("1/2", 15), ("1", 25), ("2", 50), ("4", 100), ("6", 150)])
def test_steel_tube_against_a_library(write, series, inches, dn):
    wall = nearest_pipe(NPS=dn, schedule=f"BS1387{series.upper()}")[3]
    assert line_of(write, f"material: galvanised-steel, size: {inches} in, schedule: {series}").wall == pytest.approx(
        wall
    )


def test_a_material_with_no_table_borrows_none(write):
    assert not known(line_of(write, "material: concrete, size: 12 in, wall: 50 mm").inner_diameter)


@pytest.mark.parametrize(
    "fields",
    [
        "service: slurry, solids_density: 2700 kg/m3, solids_by_weight: 99 %",
        "operating_pressure: -150 kPa",
        "length: 100 m, start_elevation: 0 m, end_elevation: 500 m",
    ],
)
def test_the_impossible_is_a_located_problem(write, fields):
    (problem,) = pipingcheck.check(write(project(f"id: A, size: 4 in, {fields}"))).problems
    assert problem.place.line == 6


def test_a_space_in_the_last_row_of_a_sheet(tmp_path):
    path = save_workbook(
        tmp_path / "a.xlsx", {"Líneas": [PRESSURES, ["L-1", 4]]}, edit=lambda s: s.cell(1048576, 1, " ")
    )
    assert zipfile.is_zipfile(path) and len(pipingcheck.load(path).lines) == 1


def test_a_web_page_saved_as_xls(write):
    page = "<html><table><tr><th>Línea</th><th>Diámetro [pulg]</th></tr><tr><td>L-1</td><td>5</td></tr></table></html>"
    assert pipingcheck.load(write(page, "a.xls")).lines[0].size == 5


def test_a_project_that_names_itself(cli, write):
    run = cli("check", write("format: 1\nlines: self.yaml\n", "self.yaml"))
    assert run.code == 2 and "self.yaml:2" in run.out + run.err and "itself failed" not in run.err


FIGURES = ["900", "1.200", "1,200", "10.5", "10,5", "1.250,5", "1,250.5", "2.500", "0.750", "1 200", "", "HOLD"]
FIELDS = ("operating_pressure", "design_pressure", "length", "flow")


@pytest.mark.parametrize("seed", range(60))
def test_editing_one_cell_changes_no_other_without_a_word(write, seed):
    draw = random.Random(seed)
    rows = [[draw.choice(FIGURES) for _ in FIELDS] for _ in range(3)]

    def read():
        header = "Línea;Diámetro [pulg];Presión op. [kPa];Presión diseño [kPa];Largo [m];Caudal [m3/h]\n"
        found = pipingcheck.load(
            write(header + "".join(f"L-{n};4;{';'.join(r)}\n" for n, r in enumerate(rows)), "a.csv")
        )
        told = {remark.place.column for remark in (*found.notices, *found.questions, *found.problems)}
        return [[repr(vars(line).get(name)) for name in FIELDS] for line in found.lines], told

    before, told_before = read()
    row, column = draw.randrange(3), draw.randrange(4)
    rows[row][column] = draw.choice(FIGURES)
    after, told = read()
    moved = {"CDEF"[c] for r in range(3) for c in range(4) if (r, c) != (row, column) and before[r][c] != after[r][c]}
    assert moved <= told | told_before
