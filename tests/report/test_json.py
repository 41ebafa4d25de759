"""The JSON that we write reads back as it was, and is ASCII."""

import json

import numpy as np
from hypothesis import example, given, settings
from hypothesis import strategies as st

from pipingcheck.model.sizes import Size
from pipingcheck.report.exchange import json_report

TEXT = st.lists(st.sampled_from([*'\\xUub0"°ρ😀\n\x00\x7f\x80\udce9 '])).map("".join)


@settings(derandomize=True, max_examples=500, deadline=None, database=None)
@given(TEXT)
@example("C:\\xb0 50 °C")
def test_any_text(text):
    document = {"findings": [{"subject": text}, {text: 1}]}
    written = json_report.as_bytes(document)
    assert written.isascii() and json.loads(written) == document


def test_figures_of_any_class():
    assert json.loads(json_report.as_bytes([{"value": (Size(4), np.float64(1e-7))}])) == [{"value": [4.0, 1e-7]}]


def test_each_finding_has_a_line_of_its_own():
    assert json_report.render({"findings": [{"a": [{"b": 1}]}, {"a": 2}]}).splitlines()[2:4] == [
        '  {"a":[{"b":1}]},',
        '  {"a":2}',
    ]


def test_a_long_list_keeps_every_row():
    rows = [{"row": number, "unit": "°C" if number % 7 else "µm"} for number in range(257)]
    written = json_report.render(rows)
    assert json.loads(written) == rows and len(written.splitlines()) == 259
