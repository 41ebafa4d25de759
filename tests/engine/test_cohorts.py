"""Judging lines together gives what judging each alone gives."""

import pytest
from benchmarks.line_list import write_project
from tests.designs import SAMPLES

import pipingcheck
from pipingcheck.engine import cohorts
from pipingcheck.report import document


@pytest.fixture
def same_either_way(monkeypatch):
    def report(path, smallest):
        monkeypatch.setattr(cohorts, "SMALLEST", smallest)
        return document.build([pipingcheck.check(path)])

    return lambda path: report(path, 1) == report(path, 8) == report(path, 10**9)


@pytest.mark.parametrize("sample", sorted(SAMPLES.rglob("project.yaml")), ids=lambda path: path.parent.name)
def test_on_the_samples(same_either_way, sample):
    assert same_either_way(sample)


def test_on_a_long_list(same_either_way, tmp_path):
    write_project(tmp_path, 400)
    assert same_either_way(tmp_path) and same_either_way(tmp_path / "lines.csv")
