"""Judging lines together gives what judging each alone gives."""

import random
from collections import Counter
from dataclasses import replace

import pytest

import pipingcheck
from benchmarks.irregular_list import write_irregular_project
from benchmarks.line_list import write_bare_list, write_project
from pipingcheck.api import Review, read_with_rules
from pipingcheck.engine import judge
from pipingcheck.engine.together import cohorts
from pipingcheck.model.forms import Figure
from pipingcheck.model.line import Line, LineResults
from pipingcheck.plugin import provided, rule
from pipingcheck.report.content import document
from tests.designs import SAMPLES
from tests.rules.all_cases import CASES

LISTS = ("project.yaml", "lines.csv", "bare.csv", "irregular")


@pytest.fixture
def same_either_way(monkeypatch):
    def report(project, book, smallest):
        monkeypatch.setattr(cohorts, "SMALLEST", smallest)
        return document.build([Review(project, book)])

    return lambda project, book: report(project, book, 2) == report(project, book, 10**9)


@pytest.fixture
def long_list(tmp_path):
    def write(name, count):
        write_project(tmp_path, count)
        write_bare_list(tmp_path)
        write_irregular_project(tmp_path / "irregular", count)
        return tmp_path / name

    return write


def scattered(value, draw):
    if type(value) is LineResults:
        return LineResults.from_parsed({name: scattered(x, draw) for name, x in vars(value).items()}, value.source)
    if type(value) is Figure:
        figure = Figure(scattered(float(value), draw))
        figure.rounding = value.rounding * draw.choice([1, 10])
        return figure
    return value * draw.choice([0.6, 0.99, 0.999, 1, 1, 1, 1.001, 1.01, 1.3]) if type(value) is float else value


def crowded(project, copies):
    """Each line with copies of it, whose figures fall on both sides of any limit, and are now and then blank."""
    draw = random.Random(7)
    lines = list(project.lines)
    for line in project.lines:
        for number in range(copies):
            values = {name: scattered(value, draw) for name, value in vars(line).items() if draw.random() > 0.02}
            lines.append(Line.from_parsed(values | {"id": f"{line.id} copy {number}"}, line.source))
    return replace(project, tables=project.tables | {"lines": lines})


@pytest.mark.parametrize("sample", sorted(SAMPLES.rglob("project.yaml")), ids=lambda path: path.parent.name)
def test_on_the_samples(same_either_way, sample):
    project, book = read_with_rules(sample)
    assert same_either_way(crowded(project, 6), book)


@pytest.mark.parametrize("id", sorted({case.rule.id for case in CASES.all if case.table == "lines"}))
def test_on_every_case_of_a_rule_on_lines(same_either_way, id):
    reviews = [case.review() for case in CASES.all if case.rule.id == id]
    assert all(same_either_way(crowded(review.project, 10), review.book) for review in reviews)


@pytest.mark.parametrize("name", LISTS)
def test_on_a_long_list(same_either_way, long_list, name):
    assert same_either_way(*read_with_rules(long_list(name, 400)))


@pytest.mark.parametrize("name", LISTS)
def test_the_quick_count_agrees_with_the_findings(long_list, name):
    review = pipingcheck.check(long_list(name, 150))
    assert Counter(finding.verdict for finding in review.all_findings()) == +Counter(review.counts)


@pytest.mark.parametrize("name", LISTS)
def test_no_rule_runs_on_every_line_of_a_long_list(long_list, monkeypatch, name):
    runs, checks = Counter(), judge._checks
    monkeypatch.setattr(judge, "_checks", lambda rule, *rest: runs.update([rule.id]) or checks(rule, *rest))
    pipingcheck.check(long_list(name, 3000))
    assert 0 < max(runs.values()) < 1000, runs.most_common(1)


def test_a_rule_that_tells_every_line_from_the_others(long_list):
    project, book = read_with_rules(long_list("project.yaml", 1500))
    ids = [line.id for line in project.lines]

    @rule("listed", "")
    def listed(line: Line):
        """Only the last line is not listed."""
        return provided(any(line.id == id for id in ids[:-1]))

    review = Review(project, replace(book, rules={"listed": replace(listed, together=True)}))
    assert [finding.subject.id for finding in review.findings] == ids[-1:] and review.counts["pass"] == 1499
