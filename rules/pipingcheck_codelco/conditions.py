"""Conditions that several topics share."""

from collections.abc import Sequence

from pipingcheck.plugin import GASES, SERVICES, STEELS, Check, Line, Term, known, none_of, one_of, provided

LIQUIDS = tuple(service for service in SERVICES if service not in GASES)
CLEAN_WATERS = ("water", "potable-water", "fire-water")
FUEL = ("fuel",)
# The criterion puts a figure on "high pressure" once, in 6.1.2.9.2.
HIGH_PRESSURE = "400 psi"


def is_buried(line: Line) -> bool:
    return line.installation == "buried"


def runs_full(line: Line) -> bool:
    return line.regime == "pressure"


def is_pipe(line: Line) -> bool:
    """Not a rectangular channel."""
    return not line.gives("width")


def is_channel(line: Line) -> bool:
    return line.is_channel


def is_flowing(line: Line) -> bool:
    """Not a line with normally no flow."""
    flow = line.at_highest_flow.flow
    figure = flow if known(flow) else line.stated.velocity
    return not known(figure) or figure > 0


def holds_its_flow(line: Line) -> bool:
    """A channel that overflows has no depth or velocity to judge; `channel.depth-ratio` fails it."""
    overflows = line.at_highest_flow.overflows
    return not known(overflows) or not overflows


def is_steel(line: Line) -> Check:
    return one_of(line.material, STEELS)


def is_carbon_steel(line: Line) -> bool:
    return line.material == "carbon-steel"


def is_hazardous(line: Line) -> Check:
    return none_of(line.hazard, ("none",))


def is_pipeline(line: Line) -> Check:
    return one_of(line.role, ("pipeline", "gravity-main"))


def is_branch(line: Line) -> bool:
    return line.gives("header")


def is_main(line: Line) -> bool:
    return not line.is_on_a_branch


def counts_surge(line: Line) -> bool:
    return line.counts_surge


def crosses_traffic(line: Line) -> Check:
    crossed = provided(line.has_condition("traffic"))
    for crossing in line.features("crossings"):
        crossed |= one_of(crossing.kind, ("road", "railway", "traffic-area"))
    return crossed


def is_on_a_branch(line: Line) -> bool:
    """A branch, or a line that one goes on as."""
    return line.is_on_a_branch


def lacks_a_valve(lines: Sequence[Line], valve: Term) -> Check:
    """None of these lines has it. That is a breach only if the valve list is complete, and the lines go no further."""
    last = lines[-1]
    is_open = "destination" in last.unknown_ends and last.project.unlisted_valve is False
    return provided(last.blank("destination") if is_open else last.project.unlisted_valve, valve)
