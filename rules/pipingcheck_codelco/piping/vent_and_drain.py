"""Vents at high points and drains at low points."""

from collections.abc import Sequence
from typing import Any

from pipingcheck.plugin import (
    AIRS,
    NOT_APPLICABLE,
    SHALL,
    SLURRIES,
    WATERS,
    Amount,
    Check,
    Clearance,
    Flag,
    Line,
    Phrase,
    Size,
    Valve,
    absent,
    all_of,
    at_least,
    at_most,
    attempt,
    by_row,
    declared,
    for_a_person,
    is_said,
    known,
    met,
    one_of,
    only_if,
    provided,
    rule,
    term,
    units,
)
from pipingcheck_codelco.conditions import (
    LIQUIDS,
    has_a_valve,
    is_drawn,
    is_pipe,
    lacks_a_valve,
    runs_full,
    unless_belied,
)

VENT = term(Flag(), "vent at a high point", "ventosa en punto alto")
DRAIN = term(Flag(), "drain at a low point", "drenaje en punto bajo")
TRAP = term(Flag(), "trap at a low point", "trampa en punto bajo")
FLUSHING = term(Flag(), "flushing connection at a high point", "conexión de lavado en punto alto")
DRAIN_AT_VALVE = term(Flag(), "drain at the valve", "drenaje junto a la válvula")
LIES_LEVEL = Phrase(
    "It is in a horizontal stretch, where it holds no liquid up.",
    "Está en un tramo horizontal, donde no retiene líquido.",
)
NEAR_A_VALVE = 3.0  # m
MAY_BE_REMOTE = Phrase(
    "It is a hand vent on a pipeline: see that it is near where people work.",
    "Es un venteo manual en una conducción: verificar que quede cerca de un lugar de operación.",
)
START_UP_ONLY = Phrase(
    "A hand vent on a process line is only for start-up, and is plugged afterwards.",
    "Un venteo manual en una línea de proceso es solo para la puesta en marcha, y luego se tapona.",
)
MAY_BE_FOR_FLUSHING = Phrase(
    "The isometric does not say whether it is a vent or a flushing connection.",
    "El isométrico no indica si es un venteo o una conexión de lavado.",
)
AT_START = Phrase("The point is at the line's start.", "El punto está al inicio de la línea.")
AT_END = Phrase("The point is at the line's end.", "El punto está al final de la línea.")
ON_A_BRANCH = Phrase("The point is on one of its branches.", "El punto está en uno de sus ramales.")
SAME_LEVEL = 0.25  # m: a fall of 2 % over a vent's reach, and some
SAME_LEVEL_IN_A_PROFILE = 1.5  # m, as its points are far apart
WHERE = Phrase("The point is {distance} from the line's start.", "El punto está a {distance} del inicio de la línea.")


def served(
    line: Line, stretch: tuple[float, float], reach: float, duty: str, is_trap: bool = False, path: Any = None
) -> Check:
    """Whether a valve stands at a stretch, and not nearer to a point of the other kind. It may be on the next line.

    On a route it is at the stretch's level too. `path` is one of the route's branches.
    """
    start, end = stretch
    others = line.high_points if duty == "drain" else line.low_points
    others = () if absent(others) or path else others

    def fits(placed: tuple[Valve, float]) -> bool:
        valve, at = placed
        is_far = known(at) and (
            not at_most(max(start - at, at - end), reach) or _is_off_its_level(line, path, stretch, at)
        )
        if is_far or not valve.has_duty(duty) or (is_trap and valve.type != "trap"):
            return False
        offset = max(start - at, at - end, 0.0)
        return bool(at_most(offset, reach)) and all(offset <= max(a - at, at - b, 0.0) for a, b in others)

    on_it = [
        (valve, valve.position.outlet.along)
        for valve in line.valves
        if path and valve.position and valve.position.outlet.path is path
    ]
    found = line.has_valve(fits, on_it if path else line.valves_near(start - reach, end + reach))
    check = provided(found, TRAP if is_trap else {"vent": VENT, "flushing": FLUSHING}.get(duty, DRAIN))
    if found is not False:
        return check
    middle = line.geometry.place(max((start + end) / 2, 0.0), path) if line.geometry else None
    if path:
        return check.there(middle).noting(ON_A_BRANCH)
    is_at_its_end = (start >= line.length) is True
    return check.there(middle).noting(
        AT_START if start <= 0 else AT_END if is_at_its_end else WHERE(distance=Amount(start, units.LENGTH))
    )


def _is_off_its_level(line: Line, path: Any, stretch: tuple[float, float], at: float) -> bool:
    nearest = min(max(at, stretch[0]), stretch[1])
    if not line.geometry:
        return line.gives("profile") and abs(line.level_at(at) - line.level_at(nearest)) > SAME_LEVEL_IN_A_PROFILE
    path = path or line.geometry.main
    return bool(abs(path.level_at(at) - path.level_at(nearest)) > SAME_LEVEL)


def on_its_branches(line: Line, reach: float, duty: str) -> Check:
    is_trap = duty == "drain" and line.service == "steam"
    turns = line.branch_turns(is_high=duty == "vent")
    return all_of(*(served(line, (start, end), reach, duty, is_trap, path) for path, start, end in turns))


def beyond_its_ends(unseen: object) -> Check:
    """The line slopes to an end that is not given, where the next line may turn."""
    return NOT_APPLICABLE if unseen is False else provided(unseen)


NO_VENTS = Phrase(
    "No vent is listed on this main: confirm how air leaves as it fills, and enters as it drains.",
    "No figura ningún venteo en esta conducción: confirmar cómo sale el aire al llenarla, y cómo entra al vaciarla.",
)


def has_a_high_point(line: Line) -> Check:
    turns = provided(line.high_points) | provided(line.unseen_high_point) | provided(line.branch_turns(is_high=True))
    return turns | provided(is_an_unvented_main(line))


def may_be_a_vent(valve: Valve) -> bool:
    return absent(is_one := valve.has_duty("vent")) or is_one


def is_an_unvented_main(line: Line) -> bool:
    """The first line of a water pipeline, on all of which a complete list has no valve that may be a vent."""
    if not line.design.subjects["valves"] or line.upstream or line.is_pipeline is False or line.service not in WATERS:
        return False
    valves = (valve for own in line.onward for near in (own, *own.branches) for valve in near.valves)
    return is_said(line.project.valve_list == "complete") and not any(map(may_be_a_vent, valves)) and line.is_pipeline


@rule(
    "vent.high-points",
    "6.1.1.2.1 6.1.1.3.6 6.1.2.3 6.1.2.9.4",
    SHALL,
    rank="function",
    services=LIQUIDS,
    when=(runs_full, has_a_high_point),
    stage="detailed",
    maximum_offset="10 m",
)
def high_points(line: Line, maximum_offset: float) -> Check:
    """Every high point has a vent.

    High points come from the profile or the route. A vent within 10 m counts as being at one; on a route, only if it
    is also within 0.25 m of its level, and on a profile within 1.5 m.
    """
    if not is_said(line.high_points) and is_an_unvented_main(line):
        return for_a_person(NO_VENTS)
    vented = (served(line, stretch, maximum_offset, "vent") for stretch in line.high_points)
    return all_of(*vented, on_its_branches(line, maximum_offset, "vent"), beyond_its_ends(line.unseen_high_point))


@rule(
    "vent.size",
    "6.1.2.9.4",
    SHALL,
    rank="function",
    when=lambda valve: valve.duty == "vent",
    minimum={"1/2..12": "1/2 in", "14..18": "3/4 in", "20..": "1 in"},
)
def vent_size(valve: Valve, minimum: dict[str, Size]) -> Check:
    """A vent is at least 1/2 in on pipe to 12 in, 3/4 in to 18 in, and 1 in above."""
    return by_row(minimum, valve.served_line.size, lambda size: _is_as_wide(valve, size))


def _is_as_wide(row: Valve | Line, size: Size) -> Check:
    """So is the stub that a valve stands on."""
    check = at_least(row.size, size, "size")
    if isinstance(row, Line) or check.state != "met" or row.served_line.id == row.line.id or absent(row.line.size):
        return check
    stub = at_least(row.line.size, size, "line.size").at(row.line, "size")
    return check if stub.state == "met" else stub


def gathers_at_its_end(line: Line) -> bool:
    """Condensate is blown to the blind end of an air or steam line, whichever way it slopes."""
    has_a_valve = line.gives("end_closure") and line.end_closure in ("blind-flange-and-valve", "threaded-cap-and-valve")
    return line.ends_blind and (line.service == "steam" or (line.service in AIRS and not has_a_valve))


def can_hold_liquid(line: Line) -> Check:
    return provided(line.has_low_point) | attempt(lambda: provided(gathers_at_its_end(line)))


@rule(
    "drain.low-points",
    "6.1.1.2.1 6.1.1.3.1 6.1.1.3.6 6.1.1.12 6.1.2.1 6.1.2.4 6.1.2.9.4 6.2.4.1.1",
    SHALL,
    rank="function",
    when=(is_pipe, can_hold_liquid),
    stage="detailed",
    maximum_offset="10 m",
)
def low_points(line: Line, maximum_offset: float) -> Check:
    """Every low point has a drain, and so has the blind end of an air or steam line; on steam, a trap.

    Low points come from the profiles of the line and its neighbours. A drain within 10 m counts as being at one,
    unless a high point is nearer. 6.2.6.2 accepts a manual drain on air.
    """

    def at(stretches: Sequence[tuple[float, float]]) -> Check:
        return all_of(*(served(line, one, maximum_offset, "drain", line.service == "steam") for one in stretches))

    at_its_end = attempt(lambda: at([(line.length, line.length)] * gathers_at_its_end(line)))
    return at_its_end & attempt(
        lambda: (
            at(line.low_points)
            & on_its_branches(line, maximum_offset, "drain")
            & beyond_its_ends(line.unseen_low_point)
        )
    )


@rule(
    "vent.automatic",
    "6.1.2.9.4",
    SHALL,
    rank="function",
    services=LIQUIDS,
    when=(
        lambda valve: valve.duty == "vent",
        lambda valve: valve.service not in WATERS or valve.served_line.is_pipeline,
    ),
    stage="detailed",
)
def automatic(valve: Valve) -> Check:
    """A process line's vents are automatic. Hand vents are for start-up, and for water unless the place is remote."""
    check = one_of(valve.type, ("air-valve",), "type")
    if not check and valve.service in WATERS:
        return for_a_person(MAY_BE_REMOTE)
    if not check and valve.is_duty_inferred and valve.service in SLURRIES:
        return for_a_person(MAY_BE_FOR_FLUSHING)
    near = dict.fromkeys((valve.line, valve.served_line))
    if check or not any(line.has_valve(lambda other: other.type == "air-valve") for line in near):
        return check
    return for_a_person(START_UP_ONLY)


def is_a_drain(row: Valve | Line) -> bool:
    """A valve, or a drain line off a header that lists none."""
    if isinstance(row, Line):
        return row.side_duty == "drain" and not row.valves
    is_one = row.duty == "drain" or (row.duty == "block" and row.line.side_duty == "drain")
    return is_one and (absent(row.type) or row.type != "trap")


@rule(
    "drain.size",
    "6.1.2.9.4",
    SHALL,
    rank="function",
    when=is_a_drain,
    minimum={
        "1/2..1": "1/2 in",
        "4..6": "1 1/2 in",
        "8..12": "2 in",
        "14..16": "3 in",
        "18..20": "4 in",
        "24..": "6 in",
    },
    slurry_minimum="2 in",
)
def drain_size(row: Valve | Line, minimum: dict[str, Size], slurry_minimum: Size) -> Check:
    """A drain is at least the table's size for its pipe, from 1/2 to 6 in, and at least 2 in on slurry.

    The table has no row for pipe of 1 1/4 to 3 1/2 in, nor for 22 in.
    """
    floor = slurry_minimum if row.service in SLURRIES else Size(0)
    drained = row.header if isinstance(row, Line) else row.served_line
    return by_row(minimum, drained.size, lambda size: _is_as_wide(row, max(size, floor)))


@rule(
    "drain.funnel-gap",
    "6.1.2.9.4",
    SHALL,
    rank="function",
    when=lambda clearance: clearance.kind == "funnel",
    maximum="50 mm",
)
def funnel_gap(clearance: Clearance, maximum: float) -> Check:
    """The gap from a drain down to its open funnel is 50 mm or less."""
    return at_most(clearance.distance, maximum, "distance")


def traps_liquid(valve: Valve) -> bool:
    is_caustic = not absent(valve.line.chemicals) and "caustic" in valve.line.chemicals
    is_acid = valve.service == "reagent" and is_said(valve.line.fluid.is_named_acid)
    is_listed = (valve.service in ("steam", "acid") or is_caustic or is_acid) and one_of(
        valve.duty, ("control", "block", "check")
    )
    return bool(valve.bypass_valves or is_listed)


def _has_its_drain(valve: Valve) -> bool:
    """Near it: ahead of a control valve, and above any other."""
    line = valve.line

    def drains_it(placed: tuple[Valve, float]) -> bool:
        other, at = placed
        if other is valve or not other.has_duty("drain") or abs(at - valve.at) > NEAR_A_VALVE:
            return False
        return at <= valve.at if valve.duty == "control" else line.level_at(at) >= line.level_at(valve.at)

    return line.has_valve(drains_it, line.valves_near(valve.at - NEAR_A_VALVE, valve.at + NEAR_A_VALVE))


def _is_listed_near(valve: Valve) -> Check:
    line = valve.line
    listed = has_a_valve([*line.upstream, *line.branches, line], "drain", DRAIN_AT_VALVE)
    if listed is not NOT_APPLICABLE or not line.project.gives("valve_list"):
        return listed
    found = _has_its_drain(valve)
    return NOT_APPLICABLE if found is True else provided(found, DRAIN_AT_VALVE) | lacks_a_valve([line], DRAIN_AT_VALVE)


@declared("drain.at-valves", "6.1.2.9.4", SHALL, rank="function", when=traps_liquid, stage="detailed")
def at_valves(valve: Valve) -> Check:
    """Steam, acid and caustic lines drain ahead of control valves and above block and check valves in risers. A control
    valve with a bypass has drains.

    An isometric settles it: the drain leaves the pipe within 3 m of the valve. With none, a complete valve list that
    has no drain there breaks it.
    """
    is_control = valve.duty == "control"
    if not is_drawn(valve) or (is_control and valve.line.geometry.direction == "unknown"):
        return unless_belied(lambda: only_if(is_control or bool(valve.is_in_a_riser), _is_listed_near(valve)))
    if not is_control and not valve.is_in_a_riser:
        return met(LIES_LEVEL)
    return provided(_has_its_drain(valve), DRAIN_AT_VALVE).there(valve.place_on_route)
