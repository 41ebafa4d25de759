"""The terminal's summary fits its window, and owns up to what it leaves out."""

import os
import re
import sys

import pytest

import pipingcheck
from tests.designs import SAMPLES, project


@pytest.fixture
def in_a_window(cli, monkeypatch):
    def run(columns, rows, *arguments):
        monkeypatch.setenv("NO_COLOR", "1")
        monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
        monkeypatch.setattr(sys.stdout, "fileno", lambda: 1)
        monkeypatch.setattr(os, "get_terminal_size", lambda _: os.terminal_size((columns, rows)))
        return cli("check", *arguments).out

    return run


def wrapped(text, columns):
    return [row[start : start + columns] for row in text.splitlines() for start in range(0, len(row) or 1, columns)]


@pytest.mark.parametrize("language", ["en", "es"])
@pytest.mark.parametrize("sample", ["package", "line-list", "ovejeria"])
@pytest.mark.parametrize(("columns", "rows"), [(120, 30), (80, 28), (200, 50)])  # the first is Windows Terminal's
def test_it_leaves_room_for_the_prompt(in_a_window, columns, rows, sample, language):
    assert 10 < len(wrapped(in_a_window(columns, rows, SAMPLES / sample, "--lang", language), columns)) < rows


def test_what_is_cut_is_counted(cli, in_a_window):
    report = cli("check", SAMPLES / "package", "--format", "json").json
    screen = in_a_window(120, 30, SAMPLES / "package", "--lang", "en")
    numbers = [int(number) for number in re.findall(r"(?m)^ ?(\d+) (?:FAIL|WARN) ", screen)]
    assert screen.startswith("FAIL") and numbers == list(range(1, len(numbers) + 1)) and len(numbers) > 2
    assert f"and {len(report['comments']) - len(numbers)} more comments" in screen
    assert f"How the input was read  {len(report['understood'])} tables" in screen and "Not covered" in screen


def test_a_tiny_window_still_shows_a_problem_and_a_comment(in_a_window, write):
    screen = in_a_window(40, 5, write(project("id: A, size: 5 in", "id: B, size: wide", "id: C, size: tall")))
    assert "'wide'" in screen and "and 1 more" in screen and "size.banned-diameter" in screen


@pytest.mark.parametrize(("size", "options"), [((250, 80), []), ((0, 0), []), ((80, 24), ["--details"])])
def test_nothing_is_cut_without_need(cli, in_a_window, size, options):
    piped = cli("check", SAMPLES / "package", *options).out
    assert in_a_window(*size, SAMPLES / "package", *options).split() == piped.split()


def test_a_pipe_gets_ten_comments():
    text = pipingcheck.Report.of(pipingcheck.check(SAMPLES / "package"), "text").render().decode()
    assert text.count("→") == 10 and len(text.splitlines()) <= 36
