"""Each shortcut for a long list gives what the long way gives."""

import re
from difflib import get_close_matches

from hypothesis import given, settings
from hypothesis import strategies as st

import pipingcheck
from pipingcheck.language.spelling import plain
from pipingcheck.model import line_number
from pipingcheck.model.line import Line
from pipingcheck.model.places import BadValue
from pipingcheck.model.quantity import Notation
from pipingcheck.model.record import specs
from pipingcheck.model.tags import TagIndex
from pipingcheck.model.unknown import known
from pipingcheck.read.values.cells import read_cell, read_cells
from pipingcheck.read.words import lexicon
from tests.designs import project, said

seeded = settings(derandomize=True, max_examples=500, deadline=None, database=None)


def typed(*pieces, most=9):
    return st.lists(st.sampled_from(pieces), max_size=most).map("".join)


@seeded
@given(typed("-", "-", "-", '"', "4", "100", "12345", "DN", "mm", "in", "PW", "/", "_", " ", "."))
def test_splitting_a_line_number(text):
    assert line_number.pieces_of(text) == line_number._PIECE.findall(text)


@seeded
@given(st.text(st.characters(max_codepoint=127)))
def test_plain_ascii(text):
    assert plain(text) == re.sub("[^a-z0-9]+", " ", text.lower()).strip()


@seeded
@given(st.sampled_from([word for word in lexicon._IDEAS if len(word) > 6]), st.integers(0, 12), typed(*"aesz", most=2))
def test_a_mistyped_header(word, at, slip):
    mistyped = word[:at] + slip + word[at + 1 :]
    assert lexicon._close_to(mistyped) == get_close_matches(mistyped, lexicon._IDEAS, cutoff=0.9)


@seeded
@given(
    st.lists(st.sampled_from(['4"-320-PW-042-CS1', "320-PP-001 A", "101", "101 B", "P-1"]), min_size=1, unique=True),
    typed("320", "042", "101", "1", "PP", "PW", "TK", "P", "A", "B", "línea", "-", "-", " ", " ", most=6),
)
def test_finding_a_tag(tags, text):
    index = TagIndex((tag, tag, line_number.parse_line_number(tag)) for tag in tags)
    assert index.find(text) == ([text] if text in tags else index._search(text))


def test_a_sound_line_does_not_vouch_for_another_of_its_class(write):
    # 1 in STD has a bore of 26.6 mm, which 15 mm of lining closes; 8 in has 202.7 mm, which 110 mm closes.
    lines = ("size: 8 in", "size: 1 in", "size: 8 in, lining_thickness: 110 mm", "size: 1 in", "size: 8 in")
    design = project(*(f"id: L{n}, {line}" for n, line in enumerate(lines)))
    review = pipingcheck.check(write(design.replace("STD}", "STD, lining: rubber, lining_thickness: 15 mm}")))
    assert [known(line.inner_diameter) for line in review.design.subjects["lines"]] == [True, False, False, False, True]
    assert all("no bore" in problem for problem in said(review.problems)) and review.problems


def told(value):
    return value.message.render("en") if isinstance(value, BadValue) else (type(value), value)


FIGURES = st.sampled_from(["0", "1", "12,5", "0.01", "150", "1.200", "99999999", "-4", "80-120", "", 2.5, 1e-20, 0.0])
COLUMNS = [
    ("flow", "m3/h"), ("flow", "t/h"), ("flow", ""), ("temperature", "°F"), ("temperature", "K"), ("length", "ft"),
    ("design_pressure", "psia"), ("solids_by_weight", "%"), ("insulation", "mm"), ("id", ""), ("origin", ""),
    ("pid", ""),
]  # fmt: skip


@seeded
@given(
    st.sampled_from(COLUMNS),
    st.lists(FIGURES | typed("320", "P", "NOTA", "TK", "Err:", "-", " ", "\xa0", "1", "(", ")", most=4), unique=True),
)
def test_bare_tags_and_figures(column, cells):
    name, unit = column
    how = name, specs(Line)[name], Notation(unit, "")
    assert list(map(told, read_cells(cells, *how))) == [told(read_cell(cell, *how)) for cell in cells]


def test_bare_codes_of_documents():
    cells = ["410-PID-001", "410-PID-002", "410-XXX-001", "410-HOLD-1", "TBD-1", "NFPA-20", "15-03-2027", "REV-2"]
    how = "pid", specs(Line)["pid"], Notation()
    assert [(type(value), told(value)) for value in read_cells(cells, *how)] == [
        (type(value := read_cell(cell, *how)), told(value)) for cell in cells
    ]
