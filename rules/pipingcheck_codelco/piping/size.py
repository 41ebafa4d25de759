"""Which sizes may be used, and where."""

from itertools import takewhile

from pipingcheck.plugin import (
    AIRS,
    SHALL,
    Check,
    Fitting,
    Line,
    Size,
    Valve,
    at_least,
    at_most,
    attempt,
    forbidden,
    is_said,
    known,
    none_of,
    provided,
    rule,
)
from pipingcheck_codelco.conditions import is_pipe, serves_no_instrument, touches_soil

LONGEST_CONNECTION = 50.0  # m
BRANCHING = ("olet", "half-coupling", "reducing-tee", "tee")


def is_or_starts_a_pipe(row: Line | Valve | Fitting, banned: tuple[Size, ...]) -> bool:
    if isinstance(row, Line):
        return is_pipe(row)
    if not row.gives("size") or row.size not in banned or is_said(row.size == row.line.size):
        return False
    return (
        is_said(row.duty == "drain") or is_said(row.duty == "vent") if isinstance(row, Valve) else row.type in BRANCHING
    )


@rule(
    "size.banned-diameter",
    "6.1.1.1",
    SHALL,
    rank="upkeep",
    when=is_or_starts_a_pipe,
    sizing=True,
    banned=("3/8 in", "1 1/4 in", "2 1/2 in", "3 1/2 in", "5 in", "7 in", "9 in"),
)
def banned_diameter(row: Line | Valve | Fitting, banned: tuple[Size, ...]) -> Check:
    """Pipe of 3/8, 1 1/4, 2 1/2, 3 1/2, 5, 7 or 9 in is not used.

    Record the owner's approval as a waiver. Metric plastic counts as its inch equivalent. A listed branch fitting,
    drain or vent stands for the pipe of its size.
    """
    return none_of(row.size, banned, "size")


def is_under_ground(line: Line) -> Check:
    return touches_soil(line) | provided(line.is_laid("under-slab"))


@rule("size.buried-minimum", "6.1.1.1", SHALL, rank="upkeep", when=is_under_ground, sizing=True, minimum="2 in")
def buried_minimum(line: Line, minimum: Size) -> Check:
    """Buried pipe is 2 in or larger."""
    return at_least(line.size, minimum, "size")


def is_overhead(line: Line) -> Check:
    return provided(line.is_laid("rack", "overhead")) & serves_no_instrument(line)


@rule(
    "size.overhead-minimum",
    "6.1.1.1",
    SHALL,
    rank="upkeep",
    when=is_overhead,
    sizing=True,
    minimum="2 in",
    short_minimum="3/4 in",
    short_maximum_length="6 m",
)
def overhead_minimum(line: Line, minimum: Size, short_minimum: Size, short_maximum_length: float) -> Check:
    """Overhead and rack pipe is 2 in or larger, or 3/4 in for runs up to 6 m. Instrument taps are exempt,
    and so is air to a control valve.
    """
    if (large := at_least(line.size, minimum, "size")).state == "met":
        return large
    short = attempt(lambda: at_most(_length_under(line, minimum), short_maximum_length, "length"))
    return large | (at_least(line.size, short_minimum, "size") & short)


def _length_under(line: Line, size: Size) -> float:
    """Its own, with that of the small lines next to it in its run."""
    if not line.run:
        return line.length
    after = line.onward[1:]
    before = line.run.lines[: -len(after) - 1][::-1]
    small = (other for side in (before, after) for other in takewhile(lambda other: other.size < size, side))
    return line.length + sum(other.length for other in small)


def is_process_pipe(line: Line) -> Check:
    is_too_long = (line.role == "equipment-connection") is True and is_said(line.length > LONGEST_CONNECTION)
    exempt = ("instrument",) if is_too_long else ("instrument", "equipment-connection")
    is_no_valve_air = none_of(line.role, ("valve-air",)) | none_of(line.service, AIRS)
    is_for_a_fixture = (line.fixtures == 1) is True and line.service == "potable-water"
    return (
        none_of(line.role, exempt) & none_of(line.service, ("steam",)) & is_no_valve_air & forbidden(is_for_a_fixture)
    )


def may_be_a_connection(line: Line) -> bool:
    has_an_instrument = any((fitting.type == "instrument") is True for fitting in line.features("fittings"))
    is_loose_air = (line.service == "instrument-air") is True and not known(line.destination)
    return has_an_instrument or is_loose_air or line.is_suction


@rule(
    "size.absolute-minimum",
    "6.1.1.9.1",
    SHALL,
    rank="upkeep",
    when=(is_pipe, is_process_pipe),
    sizing=True,
    minimum="3/4 in",
)
def absolute_minimum(line: Line, minimum: Size) -> Check:
    """No pipe is under 3/4 in, save steam, instrument and equipment connections and air to control valves.

    6.2.5.5.1 lets 1/2 in feed one potable fixture. A small line that ends at an instrument, or air that ends at a
    control valve, needs no role. One that holds an instrument or enters a pump is asked for it, and so is instrument
    air with no destination. Over 50 m, a figure of ours, a line is no equipment connection.
    """
    check = at_least(line.size, minimum, "size")
    is_unsure = check.side and not line.gives("role") and may_be_a_connection(line)
    return provided(line.blank("role")) if is_unsure else check
