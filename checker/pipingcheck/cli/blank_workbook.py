"""A workbook to fill in, with units in its headers and drop-downs for its choices."""

from openpyxl import Workbook
from openpyxl.comments import Comment
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from pipingcheck.language.labels import Speaker
from pipingcheck.model import units
from pipingcheck.model.forms import Choice
from pipingcheck.model.project import TABLES
from pipingcheck.model.record import specs
from pipingcheck.report.content.sentences import capital
from pipingcheck.report.sheets.spreadsheet import put, put_header, saved

SHEETS = {
    "lines": "id fluid piping_class size flow length installation role regime slope k_total operating_pressure "
    "design_pressure design_temperature test_pressure origin destination area pid colour_code stated.velocity",
    "fluids": "id service temperature density viscosity slurry_type solids_density solids_by_weight d50 yield_stress",
    "classes": "id material grade schedule sdr flange_class corrosion_allowance lining lining_thickness",
    "valves": "id line type duty size operator",
    "pumps": "id type suction discharge elevation suction_level delivery_elevation delivery_pressure rated_head "
    "npsh_required efficiency motor_power",
}
_ROWS = 5000


def blank_workbook(say: Speaker) -> bytes:
    book = Workbook()
    choices = book.worksheets[0]  # a list in a cell's rule is limited to 255 characters, so the lists get a sheet
    choices.title, choices.sheet_state = "choices", "hidden"
    lists = 0
    for table, names in SHEETS.items():
        sheet = book.create_sheet(capital(say.table(table)))
        sheet.freeze_panes = "B2"
        for column, name in enumerate(names.split(), 1):
            spec, letter = specs(TABLES[table])[name], get_column_letter(column)
            kind = spec.form.kind
            unit = f" [{say.render(units.unit_name(kind))}]" if kind and kind.shown else ""
            cell = put_header(sheet, column, capital(say.render(spec.label(name))) + unit)
            if say.language == "en":
                cell.comment = Comment(spec.description, "pipingcheck")
            sheet.column_dimensions[letter].width = 28 if name == "id" else 16
            if kind in (None, units.SIZE):  # as text, 3/4 does not become a date, nor 0160 a number
                sheet.column_dimensions[letter].number_format = "@"
            if isinstance(spec.form, Choice):
                lists += 1
                for row, option in enumerate(spec.form.options, 1):
                    put(choices, row, lists, say.word(option))
                source = get_column_letter(lists)
                menu = DataValidation(
                    type="list", formula1=f"choices!${source}$1:${source}${len(spec.form.options)}", allow_blank=True
                )
                menu.add(f"{letter}2:{letter}{_ROWS}")
                sheet.add_data_validation(menu)
    book.move_sheet(choices, len(SHEETS))
    book.active = 0
    return saved(book)
