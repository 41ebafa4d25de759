"""Judging lines together gives what judging each alone gives."""

from collections import Counter

import pytest

import pipingcheck
from benchmarks.line_list import write_bare_list, write_project
from pipingcheck.engine import cohorts
from pipingcheck.report import document
from tests.designs import SAMPLES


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
    write_bare_list(tmp_path)
    assert all(same_either_way(tmp_path / name) for name in ("project.yaml", "lines.csv", "bare.csv"))


@pytest.mark.parametrize("name", ["project.yaml", "lines.csv", "bare.csv"])
def test_the_quick_count_agrees_with_the_findings(tmp_path, name):
    write_project(tmp_path, 150)
    write_bare_list(tmp_path)
    review = pipingcheck.check(tmp_path / name)
    assert Counter(finding.verdict for finding in review.all_findings()) == +Counter(review.counts)
