"""Any table file as grids. A file is taken for what it holds, not for what its name says."""

import io
import zipfile
from pathlib import Path

from pipingcheck.language import problems
from pipingcheck.model.places import InputError, Place
from pipingcheck.read import files
from pipingcheck.read.csv_grid import read_csv
from pipingcheck.read.grid import Grid, as_cell

TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")


def read_grids(path: Path, name: str) -> list[Grid]:
    data = files.read_bytes(path, name)
    if not data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        return [read_csv(data, name)]
    try:
        if data.startswith(b"PK"):
            grids = _read_zipped(data, name)
        else:
            from pipingcheck.read.xls import read_xls

            grids = read_xls(data, name)
    except (InputError, KeyboardInterrupt):
        raise
    except BaseException as error:  # four parsers fail in many ways, and a Rust panic is no Exception
        raise InputError(problems.BAD_WORKBOOK(cause=str(error)[:80] or type(error).__name__), Place(name)) from None
    for grid in grids:
        grid.fill_merged_down()
    return grids


def _read_zipped(data: bytes, name: str) -> list[Grid]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    from pipingcheck.read import ods, xlsx

    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > files.MAX_UNPACKED_MB * files.MEGABYTE:
            raise InputError(problems.TOO_LARGE_UNPACKED(limit=files.MAX_UNPACKED_MB), Place(name))
        # The survey comes first: calamine would allocate every cell up to the farthest value.
        surveys = (ods if "content.xml" in archive.namelist() else xlsx).survey(archive, name)
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
    grids = []
    for about in workbook.sheets_metadata:
        if about.typ == SheetTypeEnum.WorkSheet:
            rows = workbook.get_sheet_by_name(about.name).to_python(skip_empty_area=False)
            grid = Grid(name, about.name, [[as_cell(value) for value in row] for row in rows])
            grid.is_hidden = about.visible != SheetVisibleEnum.Visible
            surveys[about.name].apply(grid)
            grids.append(grid)
    return grids
