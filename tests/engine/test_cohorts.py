"""Judging lines together gives what judging each alone gives."""

import random
from collections import Counter
from dataclasses import replace

import pytest

import pipingcheck
from benchmarks.irregular_list import write_irregular_project
from benchmarks.line_list import write_bare_list, write_faulty_project, write_project
from pipingcheck.analysis.design import Design
from pipingcheck.api import Review, read_with_rules
from pipingcheck.engine import assumptions, finding, judge, resizing
from pipingcheck.engine.together import cohorts
from pipingcheck.language import Wording
from pipingcheck.model.forms import Figure
from pipingcheck.model.line import Line, LineResults
from pipingcheck.plugin import Phrase, at_most, provided, rule
from pipingcheck.report.content import document
from tests.designs import SAMPLES, project
from tests.rules.all_cases import CASES

LISTS = ("project.yaml", "lines.csv", "bare.csv", "irregular", "faulty")


@pytest.fixture
def same_either_way(monkeypatch):
    def report(project, book, everything, smallest):
        monkeypatch.setattr(cohorts, "SMALLEST", smallest)
        return document.build([Review(project, book)], everything=everything)

    def compare(project, book, everything=False):
        return report(project, book, everything, 2) == report(project, book, everything, 10**9)

    return compare


@pytest.fixture
def long_list(tmp_path):
    def write(name, count):
        write_project(tmp_path, count)
        write_bare_list(tmp_path)
        write_faulty_project(tmp_path / "faulty", count)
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
    assert same_either_way(crowded(project, 6), book, everything=sample.parent.name in ("tailings", "ovejeria"))


@pytest.mark.parametrize("id", sorted({case.rule.id for case in CASES.all if case.table == "lines"}))
def test_on_every_case_of_a_rule_on_lines(same_either_way, id):
    reviews = [case.review() for case in CASES.all if case.rule.id == id]
    assert all(same_either_way(crowded(review.project, 10), review.book) for review in reviews)


@pytest.mark.parametrize("name", LISTS)
def test_on_a_long_list(same_either_way, long_list, name):
    assert same_either_way(*read_with_rules(long_list(name, 400)), everything=True)


@pytest.mark.parametrize("name", LISTS)
def test_the_quick_count_agrees_with_the_findings(long_list, name):
    review = pipingcheck.check(long_list(name, 150))
    assert Counter(finding.verdict for finding in review.all_findings()) == +Counter(review.counts)


@pytest.mark.parametrize("name", LISTS)
def test_no_rule_runs_on_every_line_of_a_long_list(long_list, monkeypatch, name):
    runs, at_worst, checks = Counter(), Counter(), judge._checks

    def counted(rule, body, applies, subject):
        (at_worst if subject.design.is_cautious else runs).update([rule.id])
        return checks(rule, body, applies, subject)

    monkeypatch.setattr(judge, "_checks", counted)
    pipingcheck.check(long_list(name, 3000))
    assert 0 < max(runs.values()) < 1000, runs.most_common(1)
    assert max(at_worst.values(), default=0) < 400, at_worst.most_common(1)


def test_lines_that_fail_alike_are_traced_together(long_list, monkeypatch):
    review = pipingcheck.check(long_list("faulty", 1000), select=["temperature.design"])
    alone = []
    monkeypatch.setattr(finding, "trail_of", lambda *arguments: alone.append(arguments))
    found = document.build([review])["findings"]
    assert not alone and [entry["location"]["line"] for entry in found] == list(range(2, 1002))
    for entry in found:  # the list's column M holds 50 °C
        first = entry["inputs"][0]
        assert (first["subject"], first["value"]) == (entry["subject"], "50 °C")
        assert first["location"] == entry["location"] and first["location"]["column"] == "M"


def test_no_two_findings_share_a_part_that_a_program_could_change(long_list):
    def containers(value):
        if isinstance(value, dict | list):
            yield id(value)
            for item in value.values() if isinstance(value, dict) else value:
                yield from containers(item)

    found = document.build([pipingcheck.check(long_list("faulty", 200))], everything=True)["findings"]
    assert max(Counter(containers(found)).values()) == 1


def test_a_waiver_of_one_line_spares_none_that_fail_alike(long_list):
    folder = long_list("faulty", 100)
    waived = read_with_rules(folder)[0].lines[40].id
    with (folder / "project.yaml").open("a", encoding="utf-8") as stream:
        stream.write(f"waivers: [{{rule: temperature.design, subject: '{waived}', approver: QA, reason: Shaded}}]\n")
    found = document.build([pipingcheck.check(folder, select=["temperature.design"])])["findings"]
    assert [(entry["subject"], entry["verdict"]) for entry in found if "waiver" in entry] == [(waived, "waived")]
    assert Counter(entry["verdict"] for entry in found) == {"fail": 99, "waived": 1}


class Metres(Wording):
    """A plugin's own wording, which the engine cannot see into."""

    def __init__(self, length):
        self.length = length

    def render(self, language):
        return f"{self.length:.0f}"


@pytest.mark.parametrize("worded", [float, Metres])
def test_a_note_holds_each_line_its_own_figure(long_list, worded):
    project, book = read_with_rules(long_list("project.yaml", 100))

    @rule("short", "")
    def short(line: Line):
        """No line is over a metre long."""
        length = line.length if worded is float else worded(line.length)
        return at_most(line.length, 1, "length").noting(Phrase("Of {length}")(length=length))

    found = document.build([Review(project, replace(book, rules={"short": replace(short, together=True)}))])["findings"]
    assert [entry["message"].rpartition(" ")[2] for entry in found] == [f"{line.length:.0f}" for line in project.lines]


def test_a_rule_that_tells_every_line_from_the_others(long_list):
    project, book = read_with_rules(long_list("project.yaml", 1500))
    ids = [line.id for line in project.lines]

    @rule("listed", "")
    def listed(line: Line):
        """Only the last line is not listed."""
        return provided(any(line.id == id for id in ids[:-1]))

    review = Review(project, replace(book, rules={"listed": replace(listed, together=True)}))
    assert [finding.subject.id for finding in review.findings] == ids[-1:] and review.counts["pass"] == 1499


def test_a_size_is_not_tried_on_every_line_of_a_long_list(long_list, monkeypatch):
    tried, try_size = [], resizing._try
    monkeypatch.setattr(resizing, "_try", lambda *arguments: tried.append(1) or try_size(*arguments))
    found = document.build([pipingcheck.check(long_list("faulty", 4000), select=["velocity.water"])])["findings"]
    assert 0 < len(tried) < sum(entry["fix"].startswith("Use") for entry in found) / 2


@pytest.mark.parametrize("together", [True, False])
def test_a_sizing_rule_that_a_stand_in_cannot_run_still_gives_each_line_its_size(write, together):
    kinds = set()

    @rule("narrow", "", sizing=True)
    def narrow(line: Line):
        """No bore is over 110 mm."""
        kinds.add(type(line).__name__)
        return at_most(float.__abs__(line.inner_diameter * line.flow / line.flow), 0.11, "inner_diameter")

    lines = (f"id: L{n}, size: 8 in, flow: {100 + n} m3/h" for n in range(30))
    design, book = read_with_rules(write(project(*lines)))
    review = Review(design, replace(book, rules={"narrow": replace(narrow, together=together)}))
    review.resizer.search(finding.subject for finding in review.findings)
    # STD has a bore of 154 mm in 6 in, 128 mm in 5 in and 102 mm in 4 in.
    assert [finding.resized.arguments["size"] for finding in review.findings] == [4] * 30
    assert kinds == ({"Line", "StandIn"} if together else {"Line"})


def test_lines_that_try_a_size_together_leave_their_old_bore_behind(write):
    lines = (f"id: L{n}, size: 4 in, inner_diameter: 102 mm, flow: {140 + n} m3/h" for n in range(30))
    found = document.build([pipingcheck.check(write(project(*lines)), select=["velocity.water"])])["findings"]
    # 6 in STD has a bore of 154 mm, so 140 to 169 m3/h run at 2.1 to 2.5 m/s. 5 in is banned.
    assert [entry["fix"][:8] for entry in found] == ["Use 6 in"] * 30


def test_lines_that_stand_alone_lose_the_passes_that_a_whole_second_design_would(monkeypatch, long_list):
    def withheld(project, book, many):
        monkeypatch.setattr(assumptions, "_MANY", many)
        review = Review(project, book)
        return {
            (rule, subject.id, repr(check.unknown))
            for rule, lost in review._judge.withheld.items()
            for subject, check in lost.items()
        }

    copied, at_worst = [], Design.at_worst
    monkeypatch.setattr(Design, "at_worst", lambda design, lines: copied.extend(lines) or at_worst(design, lines))
    for name in ("faulty", "irregular"):
        project, book = read_with_rules(long_list(name, 1000))
        copied.clear()
        lost = withheld(project, book, 1)
        assert lost == withheld(project, book, 10**9)
        assert {line.id for line in copied} & {id for _, id, _ in lost}
