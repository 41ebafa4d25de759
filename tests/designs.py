"""The samples, and small designs that several tests share."""

from pathlib import Path

import openpyxl

ROOT = Path(__file__).parents[1]
SAMPLES = ROOT / "sample_projects"
LINE_LIST = SAMPLES / "line-list" / "Listado de Líneas Rev B.xlsx"


def project(*lines, settings="", rest=""):
    """A project of water lines in standard steel pipe. The first line stands on line 6."""
    rows = "".join(f"  - {{fluid: W, class: C, {line}}}\n" for line in lines)
    return (
        f"format: 1\nproject: {{stage: basic, {settings}}}\n"
        "fluids: [{id: W, service: water, temperature: 20 °C}]\n"
        "classes: [{id: C, material: carbon-steel, schedule: STD}]\n"
        f"lines:\n{rows}{rest}"
    )


def save_workbook(path, sheets, start=(1, 1), edit=None):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row_number, row in enumerate(rows, start[0]):
            for column, value in enumerate(row, start[1]):
                sheet.cell(row_number, column, value)
    if edit:
        edit(sheet)
    book.save(path)
    return path


def said(remarks):
    return [f"{remark.place}: {remark.message.render('en')}" for remark in remarks]


def verdicts(review, rule=""):
    return {
        (finding.rule.id, finding.subject.id): finding.verdict
        for finding in review.all_findings()
        if finding.rule.id.startswith(rule)
    }
