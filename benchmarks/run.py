"""Time whole processes side by side, and print the table of docs/performance.md. Linux or macOS."""

import compileall
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
import timeit
from pathlib import Path

import fluids
import numpy as np
from line_list import table_schema, write_bare_list, write_project

import pipingcheck
import pipingcheck_codelco
from pipingcheck.hydraulics import friction

SCRIPTS = Path(sys.executable).parent
SAN_ANTONIO = Path(__file__).resolve().parents[1] / "sample_projects" / "san-antonio"
IMPORTS = "import numpy, pydantic, yaml, rich.console, pluggy; from pydantic import BaseModel"


def measure(command, folder):
    """Seconds and megabytes of one process."""
    start = time.perf_counter()
    process = subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in ((0, 1) if "check" in command else (0,)):
        sys.exit(f"{command} exited with {process.returncode}")
    return time.perf_counter() - start, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def side_by_side(commands, folder, rounds):
    """The median time and the peak memory of each command, run in turn after one round to warm up."""
    runs = [[measure(command, folder) for command in commands] for _ in range(rounds + 1)][1:]
    return [(statistics.median(t for t, _ in own), max(m for _, m in own)) for own in zip(*runs, strict=True)]


def report(case, ours, theirs, against):
    print(f"| {case} | {ours[0]:.2f} s, {ours[1]:.0f} MB | {against}: {theirs[0]:.2f} s | {ours[0] / theirs[0]:.2f} |")


def colebrook():
    draw = np.random.default_rng(1)
    reynolds, roughness = 10 ** draw.uniform(3.7, 8, 100_000), 10 ** draw.uniform(-6, -1.5, 100_000)
    pairs = list(zip(reynolds.tolist(), roughness.tolist(), strict=True))
    ours = min(timeit.repeat(lambda: friction.friction_factor(reynolds, roughness), number=1, repeat=7))
    theirs = min(timeit.repeat(lambda: [fluids.friction_factor(*pair) for pair in pairs], number=1, repeat=7))
    print(
        f"| Colebrook, 100,000 pipes | {ours * 1e3:.1f} ms | a loop over `fluids`: {theirs * 1e3:.0f} ms "
        f"| 1/{theirs / ours:.0f} |"
    )


def main():
    for package in (pipingcheck, pipingcheck_codelco):  # as pip does for the libraries that we are timed against
        compileall.compile_dir(package.__path__[0], quiet=1)
    check = [SCRIPTS / "pipingcheck", "check"]
    with tempfile.TemporaryDirectory() as folder:
        small = side_by_side([[*check, SAN_ANTONIO], [sys.executable, "-c", IMPORTS]], folder, 11)
        report("San Antonio", *small, "importing the libraries")
        for count in (10_000, 100_000):
            write_project(Path(folder, str(count)), count)
        Path(folder, "schema.json").write_text(json.dumps(table_schema()))
        validate = [SCRIPTS / "frictionless", "validate", "10000/lines.csv", "--schema", "schema.json"]
        write_bare_list(Path(folder, "10000"))
        ours = ([*check, path, "--format", "json"] for path in ("10000/bare.csv", "10000", "100000"))
        reference, bare, medium, large = side_by_side([validate, *ours], folder, 3)
        report("10,000 lines, with a project file", medium, reference, "`frictionless validate`")
        report("10,000 lines, the list alone", bare, reference, "`frictionless validate`")
        report("100,000 lines", large, medium, "10,000 lines")
    colebrook()


if __name__ == "__main__":
    main()
