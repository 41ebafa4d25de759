"""Python plugins, through real entry points."""

import itertools
import subprocess
import sys

import pytest

from pipingcheck.engine import packs
from tests.designs import project

PACK = '''
import sys
from pipingcheck.plugin import *

@rule({id!r}, "A.1", SHALL, {options})
def judged(line: Line) -> Check:
    """A rule of the division."""
    return {body}

@hookimpl
def pipingcheck_rules():
    return rules_in(sys.modules[__name__])
'''
NUMBERS = itertools.count()
LINE = "id: A, size: 4 in, flow: 60 m3/h"


@pytest.fixture
def install(write, tmp_path, monkeypatch):
    def install(name, id, body="at_most(line.velocity, 1.0, 'velocity')", options=""):
        module = f"pack_{next(NUMBERS)}"
        write(PACK.format(id=id, body=body, options=options), f"site/{module}.py")
        write(f"Name: {module}\nVersion: 1.0\n", f"site/{module}-1.0.dist-info/METADATA")
        write(f"[pipingcheck]\n{name} = {module}\n", f"site/{module}-1.0.dist-info/entry_points.txt")
        monkeypatch.syspath_prepend(tmp_path / "site")
        packs.installed_packs.cache_clear()
        return module

    yield install
    packs.installed_packs.cache_clear()


@pytest.fixture
def check(cli, write):
    return lambda names: cli("check", write(project(LINE, settings=f"packs: [{names}]")), "--format", "json")


def failed(run):
    return [finding["rule"] for finding in run.json["findings"] if finding["verdict"] == "fail"]


def test_a_pack_runs_only_where_it_is_named(install, check):
    module = install("norte", "norte.slow")
    assert failed(check("codelco")) == [] and module not in sys.modules
    assert failed(check("codelco, norte")) == ["norte.slow"]


def test_a_pack_may_replace_a_rule(install, check):
    install("norte", "velocity.water", options="replaces=True")
    run = check("codelco, norte")
    assert failed(run) == ["velocity.water"] and "norte" in run.json["changes"][0]["message"]


def test_two_packs_cannot_claim_one_id(install, check):
    install("norte", "velocity.water")
    run = check("codelco, norte")
    assert run.code == 2 and all(name in run.err for name in ("codelco", "norte", "velocity.water"))


def test_an_absent_pack_is_an_error(check):
    run = check("codelco, sur")
    assert run.code == 2 and "sur" in run.err


@pytest.mark.parametrize("body", ["{}['key']", "True", "sys.exit(0)"])
def test_a_broken_rule_is_laid_at_its_packs_door(install, check, body):
    install("norte", "norte.broken", body)
    run = check("codelco, norte")
    (problem,) = run.json["problems"]
    assert run.code == 2 and "norte.broken" in problem["message"] and run.json["counts"]["pass"] > 0


def test_no_code_runs_from_the_projects_folder(write, tmp_path):
    for name in ("norte", "yaml", "conftest", "sitecustomize", "pipingcheck_codelco"):
        write("open('ran', 'w')", f"{name}.py")
    write("[pipingcheck]\nnorte = norte\n", "norte-1.0.dist-info/entry_points.txt")
    write(project(LINE, settings="packs: [codelco, norte]"))
    run = subprocess.run([sys.executable, "-m", "pipingcheck", "check", "."], cwd=tmp_path, capture_output=True)
    assert run.returncode == 2 and not (tmp_path / "ran").exists()


def test_a_pack_sees_real_lines_and_plain_figures_however_long_the_list(install, cli, write):
    install("norte", "norte.slow", body="forbidden(type(line.flow) is float and line.flow > 98 / 3600, 'flow')")
    lines = (f"id: L{flow}, size: 4 in, flow: {flow} m3/h" for flow in range(60, 100))
    run = cli("check", write(project(*lines, settings="packs: [norte]")), "--format", "json")
    assert [finding["subject"] for finding in run.json["findings"]] == ["L99"]
