"""Conditions that several topics share."""

from collections.abc import Callable, Sequence
from functools import partial

from pipingcheck.plugin import (
    AT_HIGHEST_FLOW,
    AT_LOWEST_FLOW,
    GASES,
    IN_A_REACH,
    SERVICES,
    STEELS,
    Amount,
    Check,
    Fluid,
    Line,
    Pump,
    Term,
    all_of,
    attempt,
    known,
    none_of,
    one_of,
    provided,
    units,
)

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
    overflows = (line.reaches[0] if line.gives("profile") and known(line.reaches) else line).at_highest_flow.overflows
    return not known(overflows) or not overflows


def is_steel(line: Line) -> Check:
    return one_of(line.material, STEELS)


def is_carbon_steel(line: Line) -> bool:
    return line.material == "carbon-steel"


def is_hazardous(line: Line) -> Check:
    return provided(line.is_hazardous)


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


def in_every_reach(line: Line, judge: Callable[[Line], Check]) -> Check:
    """A channel with a profile is judged at each of its slopes, not at their mean."""
    if not line.gives("profile") or len(line.reaches) == 1:
        return judge(line)
    checks = [(attempt(partial(judge, reach)), reach) for reach in line.reaches]
    worst = next(((check, reach) for check, reach in checks if check.state == "broken"), None)
    if worst:
        return worst[0].noting(IN_A_REACH(slope=Amount(worst[1].slope, units.SLOPE)))
    return all_of(*(check for check, _ in checks))


def at_lowest(line: Line, check: Check) -> Check:
    """Name the flow case in a breach."""
    return check.noting(AT_LOWEST_FLOW) if check.state == "broken" and line.gives("flow_min") else check


def at_highest(line: Line, check: Check) -> Check:
    return check.noting(AT_HIGHEST_FLOW) if check.state == "broken" and line.gives("flow_max") else check


def speaks_for_its_fluid(row: Fluid | Line, *fields: str) -> bool:
    """A fluid; or a line that has none, or that gives some of these fields itself."""
    if isinstance(row, Fluid):
        return True
    return not row.gives("fluid") or any(
        row.gives(name) and row.given_by(name)[0] == "own" for name in ("service", *fields)
    )


def is_rotodynamic(pump: Pump) -> Check:
    return none_of(pump.type, ("positive-displacement",))
