"""Branches and dead ends."""

from typing import Any

from pipingcheck.plugin import (
    AIRS,
    NOT_APPLICABLE,
    SHALL,
    Check,
    Flag,
    Line,
    Phrase,
    absent,
    all_of,
    at_most,
    attempt,
    first_along,
    first_pending,
    for_a_person,
    greatest,
    is_said,
    known,
    none_of,
    one_of,
    only_if,
    provided,
    rule,
    term,
    units,
)
from pipingcheck_codelco.conditions import AT_THE_BREAK, BLOCK_VALVE, as_far_as_drawn, holds_the_pressure_of, is_branch

MAY_BE_ITS_MAIN = Phrase(
    "It has no block valve, and starts at a header that no list holds. Confirm whether it is a branch.",
    "No tiene válvula de corte, y nace en una matriz que no figura en los listados. Confirmar si es un ramal.",
)
END_VALVE = term(Flag(), "valve at its blind end", "válvula en su extremo ciego")
FROM_THE_END = term(units.LENGTH, "its valve's distance from the end", "distancia de su válvula al extremo")
FROM_HEADER = term(
    units.LENGTH, "block valve's distance from the header", "distancia de la válvula de corte a la matriz"
)


def is_an_open_sewer(line: Line) -> bool:
    return (line.service == "sewage") is True and line.is_channel


@rule(
    "branch.block-valve",
    "6.1.1.9.1 6.1.1.13 6.1.2.4 6.1.2.9.2",
    SHALL,
    rank="function",
    when=(
        lambda line: is_branch(line) or bool(line.main_at_its_junction),
        lambda line: line.side_duty != "relief" and not is_an_open_sewer(line),
    ),
    stage="detailed",
    maximum_distance="3 m",
)
def block_valve(line: Line, maximum_distance: float) -> Check:
    """Each branch has a block valve close to its header, which holds the header's pressure.

    The clause does not say how close; past 3 m, it warns. `class.pressure-break` judges the valve's class. A drain's
    own valve will do, and a gravity sewer or a branch to a relief valve needs none. A smaller line that leaves a main
    at a junction is a branch too.
    """
    duties = {"drain": ("block", "drain", "tank-drain"), "vent": ("block", "vent")}.get(
        line.side_duty, ("block", "cyclone-isolation")
    )
    valve = next(filter(None, (first_along(line.onward, duty) for duty in duties)), None)
    if not valve:
        unlisted = next((one.unlisted_valve for one in line.onward if one.unlisted_valve is not False), False)
        if unlisted is False and line.leaves_an_unlisted_header:
            return for_a_person(MAY_BE_ITS_MAIN)
        return provided(unlisted, BLOCK_VALVE).there(line.place_on_route(0.0))
    away = valve.at
    if line.gives("header") and line.header in line.downstream:  # it flows into its header
        away = line.length - greatest(valve.at, *(own.at for own in line.valves if own.has_duty("block")))
    elif line.gives("header") and line.gives("origin") and first_pending(line.destination) is not None:  # or may
        away = line.destination  # type: ignore[assignment]
    near = at_most(away, maximum_distance, FROM_HEADER).advisory().there(valve.valve.place_on_route)
    return near & attempt(lambda: holds_the_pressure_of(valve.valve, line.main_at_its_junction or line.header))


def takeoffs(line: Line) -> list[tuple[str, Any]]:
    """From its header, and those of the long branches on its own isometric. A riser has no top to leave by."""
    own = [(line.takeoff, None)] if is_branch(line) and not line.leaves_a_riser else []
    return [*own, *(line.geometry.takeoffs() if line.geometry else ())]


@rule(
    "branch.orientation",
    "6.1.1.9.1 6.1.2.1 6.1.2.3 6.1.2.4 6.2.6.2",
    SHALL,
    rank="function",
    when=takeoffs,
    stage="detailed",
)
def orientation(line: Line) -> Check:
    """A header is tapped on top for air, steam and lime, and for an intermittent flow that can settle or crystallise.
    For other liquids it should be tapped underneath.

    A flow is intermittent if its conditions say `occasional`, or if it stops. Slurry settles; a solution or a reagent
    may crystallise, so there a downward branch only warns. Whatever the fluid, a drain or a drip leg leaves underneath,
    and a vent on top. The clauses do not name gas, which only warns.
    """
    checks = (_leaves_well(line, side, "" if place else line.side_duty).there(place) for side, place in takeoffs(line))
    return all_of(*checks) & as_far_as_drawn(line)


def _leaves_well(line: Line, takeoff: str, duty: str) -> Check:
    upward, downward = (one_of(takeoff, (side,), "takeoff") for side in ("top", "bottom"))
    if duty == "drain":
        return downward.advisory()
    if line.service in (*AIRS, "steam", "lime"):
        return upward
    if line.service == "gas":
        return upward.advisory()
    if duty:
        return upward.advisory() if duty == "vent" else NOT_APPLICABLE
    may_settle = line.service in ("slurry", "solution", "reagent")
    if may_settle and (takeoff == "side") is True and not known(is_intermittent(line)):
        return downward.advisory()  # wrong either way
    if may_settle and is_intermittent(line):
        return upward if line.is_slurry else upward.advisory()
    return downward.advisory()


def is_intermittent(line: Line) -> bool:
    stops = (is_said(line.flow == 0), is_said(line.flow_min == 0), line.has_condition("occasional"))
    return any(way is True for way in stops) or next((way for way in stops if way is not False), False)


def ends_blind(line: Line) -> bool:
    return line.ends_blind


@rule(
    "end.closure",
    "6.1.1.1",
    SHALL,
    rank="upkeep",
    when=ends_blind,
    allowed={
        "permanent": ("welded-cap", "threaded-cap-and-valve"),
        "hdpe": ("blind-flange", "blind-flange-and-valve"),
        "future": ("blind-flange-and-valve",),
        "drain": ("blind-flange-and-valve",),
    },
)
def closure(line: Line, allowed: dict[str, tuple[str, ...]]) -> Check:
    """A dead end takes a cap; one for a drain or a future extension, a blind flange and a valve. HDPE takes
    only blind flanges.
    """
    if not known(line.dead_end) and (line.material == "hdpe") is True:  # whatever it is for
        return one_of(line.end_closure, allowed["hdpe"], "end_closure") & provided(line.dead_end)
    if not known(line.dead_end) and line.valves and (line.end_closure == "blind-flange") is True:
        return provided(line.dead_end)
    if not known(line.dead_end):
        return one_of(line.end_closure, _any_closure(line, allowed), "end_closure") & provided(line.dead_end)
    row = "hdpe" if line.dead_end == "permanent" and line.material == "hdpe" else line.dead_end
    check = one_of(line.end_closure, allowed[row], "end_closure")
    if check.state == "broken" and line.end_closure == "blind-flange" and "blind-flange-and-valve" in allowed[row]:
        shutting = (valve for valve in line.valves if valve.has_duty("block") or valve.has_duty("drain"))
        for valve in shutting:
            check |= at_most(line.length - valve.at, AT_THE_BREAK, FROM_THE_END)
    if check.state == "met" and line.end_closure.endswith("and-valve") and line.project.gives("valve_list"):
        return check & only_if(
            not line.valves and line.project.valve_list == "complete", provided(line.unlisted_valve, END_VALVE)
        )
    return check


def _any_closure(line: Line, allowed: dict[str, tuple[str, ...]]) -> tuple[str, ...]:
    rows = (kinds for row, kinds in allowed.items() if row != "hdpe" or not known(line.material))
    return tuple(dict.fromkeys(kind for kinds in rows for kind in kinds))


@rule(
    "end.dead-leg",
    "6.1.1.9.3",
    SHALL,
    rank="safety",
    when=(ends_blind, lambda line: provided(line.has_hazard("corrosive")) | provided(line.is_hydrocarbon)),
)
def dead_leg(line: Line) -> Check:
    """Hydrocarbon and corrosive lines have no permanent dead end.

    A welded cap makes it permanent, whatever it is called.
    """
    check = none_of(line.dead_end, ("permanent",), "dead_end")
    if check.state == "broken" or absent(line.end_closure) or line.end_closure != "welded-cap":
        return check
    return none_of("permanent", ("permanent",), "dead_end").at(line, "end_closure")
