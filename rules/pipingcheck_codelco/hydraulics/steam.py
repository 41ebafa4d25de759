"""Steam."""

from functools import partial, reduce
from operator import or_

from pipingcheck.plugin import (
    AIRS,
    NOT_APPLICABLE,
    SHALL,
    Check,
    Choice,
    Flag,
    Line,
    Phrase,
    Valve,
    above,
    absent,
    at_least,
    by_row,
    declared,
    first_pending,
    for_a_person,
    is_said,
    known,
    manual,
    none_of,
    one_of,
    only_if,
    provided,
    rule,
    term,
    units,
)
from pipingcheck_codelco.conditions import (
    BLOCK_VALVE,
    falls_by,
    gas_runs_under,
    has_a_valve,
    highest_drop,
    is_branch,
    is_flowing,
    is_main,
    loses_at_most,
    unless_belied,
)

NO_ROW = Phrase(
    "The table has no row for steam in this state at this pressure.",
    "La tabla no tiene fila para vapor en este estado y presión.",
)
BLEED = term(Flag(), "bleed valve", "válvula de purga")
ROOT_TYPE = term(Choice("gate"), "type of its first block valve", "tipo de su primera válvula de corte")
ROOT_ENDS = term(Choice("flanged"), "ends of its first block valve", "extremos de su primera válvula de corte")
CHECK_VALVE = term(Flag(), "check valve", "válvula de retención")


@rule(
    "velocity.steam",
    "6.2.6.3",
    SHALL,
    rank="upkeep",
    services=("steam",),
    when=is_flowing,
    sizing=True,
    maximum={"..350": "30 m/s", "350..": "50 m/s"},
    superheated_maximum="75 m/s",
    superheated_from="1400 kPa",
    superheat_above="5 K",
)
def velocity(
    line: Line, maximum: dict[str, float], superheated_maximum: float, superheated_from: float, superheat_above: float
) -> Check:
    """Saturated steam runs at up to 30 m/s to 350 kPa and 50 m/s to 1400 kPa; superheated steam above that, 75 m/s.

    The table omits superheated steam at low pressure and saturated steam at high pressure. There, a
    velocity between the two limits goes to a person.
    """
    is_under = partial(gas_runs_under, line)
    if not known(line.operating_pressure):
        return is_under(superheated_maximum) & provided(line.operating_pressure)
    saturated = by_row(maximum, line.gas_pressure, is_under, units.PRESSURE)
    if saturated:
        return saturated
    superheated = is_under(superheated_maximum)
    is_superheated = line.gives("temperature") and above(
        line.temperature - line.saturation_temperature, superheat_above
    )
    if is_superheated and at_least(line.operating_pressure, superheated_from):
        return superheated
    if is_superheated or above(line.operating_pressure, superheated_from):
        return for_a_person(NO_ROW) if superheated else superheated
    return saturated


@rule(
    "steam.pressure-drop",
    "6.2.6.3",
    SHALL,
    rank="function",
    services=("steam",),
    when=is_flowing,
    stage="basic",
    sizing=True,
    maximum_share="10 %",
)
def pressure_drop(line: Line, maximum_share: float) -> Check:
    """At full flow, steam loses at most 10 % of its gauge pressure at the inlet."""
    return loses_at_most(line, highest_drop(line), maximum_share)


def serves_others(line: Line) -> bool:
    """A main, or the header of another line."""
    return bool(line.branches or is_main(line) or len(line.onward[-1].downstream) > 1)


@rule(
    "steam.slope",
    "6.1.2.1",
    SHALL,
    rank="function",
    services=("steam",),
    when=(serves_others, lambda line: none_of(line.role, ("instrument", "drain", "equipment-connection"))),
    stage="detailed",
    minimum="0.1 %",
)
def slope(line: Line, minimum: float) -> Check:
    """Steam mains, and branches with branches of their own, fall 1 in 1000 or more with the flow."""
    return falls_by(line, minimum)


@declared(
    "steam.branch",
    "6.1.2.1",
    SHALL,
    rank="function",
    services=("steam",),
    when=(is_branch, lambda line: not line.side_duty),
    stage="detailed",
)
def branch(line: Line) -> Check:
    """A steam branch has a flanged gate valve at the main, double block and bleed, a check valve and the clause's least
    size.

    That size is illegible in the scan, so it is declared with the rest. The valve list can deny a declaration. A drip
    leg is no such branch.
    """

    def is_a_flanged_gate(valve: Valve) -> Check:
        kind = one_of(valve.type, ("gate",), ROOT_TYPE).at(valve, "type")
        return kind & one_of(valve.ends, ("flanged",), ROOT_ENDS).at(valve, "ends")

    def has_one_at_the_main() -> Check:
        """With positions blank, any that may be the first will do."""
        blocks = next((own for each in line.onward if (own := [v for v in each.valves if v.has_duty("block")])), [])
        placed = sorted((valve for valve in blocks if not absent(valve.at)), key=lambda valve: valve.at)[:1]
        unplaced = [valve for valve in blocks if absent(valve.at) and not (placed and placed[0].at == 0)]
        return reduce(or_, map(is_a_flanged_gate, placed + unplaced)) if blocks else NOT_APPLICABLE

    def has_a_bleed() -> Check:
        may_have_one = line.branches or line.valves_of_run("vent")
        return NOT_APPLICABLE if may_have_one else has_a_valve(line.onward, "drain", BLEED)

    if line.leaves_an_unlisted_header:  # only its origin's name suggests that it is one
        return NOT_APPLICABLE
    return unless_belied(
        lambda: has_a_valve(line.onward, "block", BLOCK_VALVE),
        has_one_at_the_main,
        lambda: has_a_valve(line.onward, "check", CHECK_VALVE),
        has_a_bleed,
    )


def may_have_a_trap(line: Line) -> Check:
    if any((valve.type == "trap") is True for valve in line.valves):
        return none_of(line.service, AIRS) | provided(is_said(line.is_traced))  # on air, it is one for moisture
    may_be_listed = provided(first_pending(*(valve.type for valve in line.valves)))
    if line.service != "steam":
        return may_be_listed
    return provided(is_main(line)) | provided(line.has_low_point) | provided(line.ends_blind) | may_be_listed


@declared("steam.trap-assembly", "6.1.2.1", SHALL, rank="function", when=may_have_a_trap, stage="detailed")
def trap_assembly(line: Line) -> Check:
    """Each steam trap has a test valve, a strainer and a check valve.

    A complete valve list that has the trap, and no check valve near it, denies a declaration.
    """
    is_listed = any((valve.type == "trap") is True for valve in line.valves)
    near = [*line.branches, *line.downstream, line]
    return unless_belied(lambda: only_if(is_listed, has_a_valve(near, "check", CHECK_VALVE)))


@manual("steam.fatigue", "6.1.2.1", SHALL, rank="function", services=("steam",), stage="detailed")
def fatigue(line: Line) -> None:
    """Hot pipe is checked for fatigue."""
