"""Whatever is typed, a parser gives a value or a problem that can be put into words."""

import math

from hypothesis import given, settings
from hypothesis import strategies as st

from pipingcheck.model import units
from pipingcheck.model.line_number import parse_line_number
from pipingcheck.model.places import BadValue
from pipingcheck.model.quantity import Notation, parse_quantity
from pipingcheck.model.sizes import parse_size

PIECES = [*"0123456789.,-+/:\"'”½⁄%‰()*e ²٣", "DN", "mm", "in", "m3/h", "kPa", "(g)", "°C", "1e308", "9" * 400, "FW"]
TYPED = st.lists(st.sampled_from(PIECES), max_size=9).map("".join) | st.text(max_size=30)
KINDS = st.sampled_from(
    [kind for kind in vars(units).values() if isinstance(kind, units.Kind) and kind is not units.SIZE]
)
DECIMALS = st.sampled_from([".", ",", ""])
seeded = settings(derandomize=True, max_examples=1000, deadline=None, database=None)


def assert_value_or_problem(parse, *arguments):
    try:
        assert math.isfinite(parse(*arguments))
    except BadValue as problem:
        assert problem.message.render("en") and problem.message.render("es")


@seeded
@given(TYPED | st.floats(), KINDS, DECIMALS)
def test_quantities(typed, kind, decimal):
    assert_value_or_problem(parse_quantity, typed, kind, Notation(decimal=decimal))


@seeded
@given(TYPED | st.floats(), DECIMALS)
def test_sizes(typed, decimal):
    assert_value_or_problem(parse_size, typed, Notation(decimal=decimal))


@seeded
@given(st.lists(TYPED, max_size=6).map("-".join))
def test_line_numbers(typed):
    parts = parse_line_number(typed)
    assert parts is None or all(size > 0 for size in parts.sizes)
