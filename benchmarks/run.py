"""Time whole processes side by side, and print the table of docs/performance.md. Linux or macOS."""

import compileall
import json
import sys
import tempfile
import timeit
from pathlib import Path

import fluids
import irregular_list
import line_list
import networks
import numpy as np
from timing import SCRIPTS, side_by_side

import pipingcheck
import pipingcheck_codelco
from pipingcheck.hydraulics import friction

SAN_ANTONIO = Path(__file__).resolve().parents[1] / "sample_projects" / "san-antonio"
JUDGE = (
    "import gc, pipingcheck, pipingcheck.engine.review as r; gc.disable(); "
    "r.Review.__init__.__kwdefaults__['together'] = {together}; pipingcheck.check('usual')"
)
AS_JSON = ["--format", "json"]
ROUNDS = 21
IMPORTS = "import numpy, pydantic, yaml, rich.console, pluggy; from pydantic import BaseModel"


def table_schema(columns):
    """A list's columns for frictionless: types and ranges only."""
    fields = [
        {"name": name, "type": "number", "constraints": {"minimum": ends[0], "maximum": ends[1]}}
        if ends
        else {"name": name, "type": "string"}
        for name, ends in columns.items()
    ]
    return {"fields": fields}


def colebrook():
    draw = np.random.default_rng(1)
    reynolds, roughness = 10 ** draw.uniform(3.7, 8, 100_000), 10 ** draw.uniform(-6, -1.5, 100_000)
    pairs = list(zip(reynolds.tolist(), roughness.tolist(), strict=True))
    ours = min(timeit.repeat(lambda: friction.friction_factor(reynolds, roughness), number=1, repeat=7))
    theirs = min(timeit.repeat(lambda: [fluids.friction_factor(*pair) for pair in pairs], number=1, repeat=7))
    print(
        f"| Colebrook, 100,000 pipes | {ours * 1e3:.1f} ms | A loop over `fluids`: {theirs * 1e3:.0f} ms "
        f"| 1/{theirs / ours:.0f} |"
    )


def growth(check, folder):
    line_list.write_project(Path(folder, "page"), 30_000)
    side_by_side("30,000 lines, HTML", [*check, "page", "-o", "page.html"], "As text", [*check, "page"], folder, 1)
    for case, is_chain in (("in one chain", True), ("off one pump's header", False)):
        line_list.write_connected(Path(folder, "few"), 3_000, is_chain)
        line_list.write_connected(Path(folder, "many"), 30_000, is_chain)
        side_by_side(f"30,000 lines {case}", [*check, "many"], "3,000 lines", [*check, "few"], folder, 1)
    alone, together = ([sys.executable, "-c", JUDGE.format(together=together)] for together in (False, True))
    side_by_side("10,000 lines, judged one at a time", alone, "Together", together, folder, 1)


def main():
    for package in (pipingcheck, pipingcheck_codelco):  # as pip does for the libraries that we are timed against
        compileall.compile_dir(package.__path__[0], quiet=1)
    check = [SCRIPTS / "pipingcheck", "check"]
    with tempfile.TemporaryDirectory() as folder:
        imports = [sys.executable, "-c", IMPORTS]
        side_by_side("San Antonio", [*check, SAN_ANTONIO], "Importing the libraries", imports, folder, 15)
        line_list.write_project(Path(folder, "usual"), 10_000)
        line_list.write_bare_list(Path(folder, "usual"))
        line_list.write_faulty_project(Path(folder, "faulty"), 10_000)
        line_list.write_project(Path(folder, "long"), 100_000)
        irregular_list.write_irregular_project(Path(folder, "irregular"), 10_000)
        for case, arguments, table, columns in (
            ("lines, few findings, text", ["usual"], "usual/lines.csv", line_list.COLUMNS),
            ("lines, few findings, JSON", ["usual", *AS_JSON], "usual/lines.csv", line_list.COLUMNS),
            ("lines, the list alone, JSON", ["usual/bare.csv", *AS_JSON], "usual/bare.csv", line_list.COLUMNS),
            ("lines, irregular, JSON", ["irregular", *AS_JSON], "irregular/lines.csv", irregular_list.COLUMNS),
            ("faulty lines, text", ["faulty"], "faulty/lines.csv", line_list.COLUMNS),
            ("faulty lines, JSON", ["faulty", *AS_JSON], "faulty/lines.csv", line_list.COLUMNS),
            ("faulty lines, `--all`", ["faulty", "--all"], "faulty/lines.csv", line_list.COLUMNS),
        ):
            Path(folder, "schema.json").write_text(json.dumps(table_schema(columns)))
            validate = [SCRIPTS / "frictionless", "validate", table, "--schema", "schema.json"]
            ours = [*check, *arguments]
            side_by_side(f"10,000 {case}", ours, "`frictionless validate`", validate, folder, ROUNDS)
        irregular_list.write_irregular_project(Path(folder, "held"), 10_000, pending=0.02)
        side_by_side(
            "Irregular, 200 classes on `HOLD`", [*check, "held"], "With none", [*check, "irregular"], folder, 3
        )
        side_by_side("100,000 lines", [*check, "long"], "10,000 lines", [*check, "usual"], folder, 1)
        growth(check, folder)
        networks.main(folder)
    colebrook()


if __name__ == "__main__":
    main()
