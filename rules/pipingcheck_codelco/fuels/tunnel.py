"""Fuel lines in mine tunnels."""

from functools import partial

from pipingcheck.plugin import (
    NOT_APPLICABLE,
    SHALL,
    STEELS,
    Amount,
    Check,
    Phrase,
    Tunnel,
    Valve,
    above,
    absent,
    all_of,
    at_least,
    at_most,
    attempt,
    broken,
    declared,
    for_a_person,
    forbidden,
    greatest,
    is_said,
    least,
    more_than,
    one_of,
    only_if,
    provided,
    rule,
    term,
    units,
)
from pipingcheck_codelco.conditions import FUEL, and_as_stated, and_where_stated, falls_by, unless_belied

CLAUSE = "6.3.2.3.2"
OTHER_WALL = Phrase("Its wall is given as {wall}.", "Su espesor informado es {wall}.")
VALVE_CLASS = term(units.NUMBER, "class of its valve", "clase de su válvula")
UNEVENNESS = term(units.SLOPE, "spread of its slopes", "diferencia entre sus pendientes")
LISTED_IN_THE_AIR = Phrase(
    "Its line is listed as above ground: see that this is only outside the tunnel.",
    "Su línea figura como aérea: verificar que lo sea solo fuera del túnel.",
)
HELD_UP = Phrase(
    "Its line runs in the tunnel, and is listed on supports or a rack.",
    "Su línea va por el túnel y figura sobre soportes o en un parrón.",
)
UNCOVERED = Phrase(
    "It is said to be buried, and its line has no cover.", "Se declara enterrada, y su línea no tiene tapada."
)
BURY_IT = Phrase("Bury it in a trench.", "Enterrarla en una trinchera.")
VALVE_RATING = term(units.PRESSURE, "rating of its valve", "presión admisible de su válvula")


@rule("tunnel.no-personnel", CLAUSE, SHALL, rank="safety", services=FUEL)
def no_personnel(tunnel: Tunnel) -> Check:
    """No fuel line runs in a tunnel that carries people."""
    return forbidden(tunnel.carries_people, "carries_people") & unless_belied(
        lambda: forbidden(tunnel.field("people_during_transfer"), "people_during_transfer")
    )


@rule("tunnel.batch-operation", CLAUSE, SHALL, rank="safety", services=FUEL)
def batch_operation(tunnel: Tunnel) -> Check:
    """The line runs in batches, while nobody travels the tunnel, and is left empty."""
    is_pumped_on = any(is_said(pump.continuous) for pump in tunnel.line.fed_by)
    return (
        forbidden(is_pumped_on or tunnel.continuous_operation, "continuous_operation")
        & provided(tunnel.left_empty, "left_empty")
        & forbidden(tunnel.people_during_transfer, "people_during_transfer")
    )


@rule("tunnel.batch-storage", CLAUSE, SHALL, rank="safety", services=FUEL, stage="basic")
def batch_storage(tunnel: Tunnel) -> Check:
    """The underground tanks hold a whole batch."""
    return at_least(tunnel.tank_volume, tunnel.batch_volume, "tank_volume").against("batch_volume")


@rule("tunnel.buried", CLAUSE, SHALL, rank="safety", services=FUEL, allowed=("buried",))
def buried(tunnel: Tunnel, allowed: tuple[str, ...]) -> Check:
    """The pipe is buried in a trench, and never hung from the roof or a wall."""
    line, check = tunnel.line, one_of(tunnel.mounting, allowed, "mounting")
    is_held_up = (line.installation == "tunnel") is True and (
        line.features("supports") or line.is_laid("rack", "overhead") or is_said(line.walkway_height > 0)
    )
    if check.state == "met" and not absent(line.installation) and line.installation in ("overhead", "rack"):
        return for_a_person(LISTED_IN_THE_AIR)
    if check.state == "met" and is_said(line.cover <= 0):
        return broken(UNCOVERED, BURY_IT)
    return broken(HELD_UP, BURY_IT) if is_held_up and check.state != "broken" else check


@rule("tunnel.exclusive-trench", CLAUSE, SHALL, rank="safety", services=FUEL)
def exclusive_trench(tunnel: Tunnel) -> Check:
    """The trench holds no other pipe."""
    is_shared = any(is_said(other.is_laid("tunnel", "trench", "buried")) for other in tunnel.line.beside)
    return forbidden(is_shared or tunnel.shared_trench, "shared_trench")


@declared("tunnel.trench-design", CLAUSE, SHALL, rank="safety", services=FUEL)
def trench_design(tunnel: Tunnel) -> Check:
    """Calculations back the trench and its control chambers. Filter fabric lines it, and its fill is clean."""
    report = provided(tunnel.line.cover_report, "line.cover_report")
    return NOT_APPLICABLE if report.state == "met" else report


@rule("tunnel.double-containment", CLAUSE, SHALL, rank="safety", services=FUEL)
def double_containment(tunnel: Tunnel) -> Check:
    """A second wall encloses the pipe, and leaks into it are detected."""
    return provided(tunnel.double_containment, "double_containment") & provided(tunnel.leak_detection, "leak_detection")


@rule("tunnel.schedule", CLAUSE, SHALL, rank="safety", services=FUEL, allowed=("40",))
def schedule(tunnel: Tunnel, allowed: tuple[str, ...]) -> Check:
    """The pipe is steel of schedule 40.

    The same wall under another name passes. A heavier one is a deviation too, and takes a waiver.
    """
    line = tunnel.line
    steel = one_of(line.material, STEELS, "line.material")
    if steel.state == "broken":
        return steel
    if line.has_too_wide_a_bore:
        left = Amount((line.outside_diameter - line.inner_diameter) / 2, units.THICKNESS)
        return steel & one_of("other", allowed, "line.schedule").at(line, "inner_diameter").noting(
            OTHER_WALL(wall=left)
        )
    if line.gives("wall") and not any(map(line.has_wall_of, allowed)):  # whatever its label says
        return steel & one_of("other", allowed, "line.schedule").at(line, "wall").noting(
            OTHER_WALL(wall=Amount(line.wall, units.THICKNESS))
        )
    same = [name for name in allowed if (line.gives("schedule") and line.schedule == name) or line.has_wall_of(name)]
    return steel & one_of(
        same[0] if same else line.schedule if line.gives("schedule") else "other", allowed, "line.schedule"
    )


@rule("tunnel.fittings", CLAUSE, SHALL, rank="safety", services=FUEL, minimum_class=150)
def fittings(tunnel: Tunnel, minimum_class: float) -> Check:
    """Fittings and valves are class 150 or better, and threaded ones are certified for fuel."""
    line = tunnel.line
    certified = only_if(line.has_joint("threaded"), provided(tunnel.certified_threads, "certified_threads"))
    valves = (
        at_least(valve.pressure_class, minimum_class, VALVE_CLASS).at(valve, "pressure_class")
        for valve in line.valves
        if valve.is_rated and not valve.is_rated_by_pressure
    )

    def is_as_strong(valve: Valve) -> Check:
        check = at_least(valve.rated_pressure, line.class_rating(minimum_class), VALVE_RATING)
        return check.at(valve, "rated_pressure")

    by_pressure = (attempt(partial(is_as_strong, valve)) for valve in line.valves if valve.gives("rated_pressure"))
    return all_of(at_least(line.flange_class, minimum_class, "line.flange_class"), *valves, *by_pressure, certified)


@rule("tunnel.slope", CLAUSE, SHALL, rank="safety", services=FUEL, minimum="1 %", tolerance="0.1 %")
def slope(tunnel: Tunnel, minimum: float, tolerance: float) -> Check:
    """The pipe falls evenly, by 1 % or more.

    Slopes within 0.1 of a percentage point of each other count as even.
    """
    line = tunnel.line
    return falls_by(line, minimum, "line.slope") & at_most(
        max(line.run_slopes) - min(line.run_slopes), tolerance, UNEVENNESS
    )


def leaves_the_floor(tunnel: Tunnel, tolerance: float) -> bool:
    return above(greatest(*(abs(tunnel.slope - slope) for slope in tunnel.line.run_slopes)), tolerance)


@rule(
    "tunnel.transfer-stations",
    CLAUSE,
    SHALL,
    rank="safety",
    services=FUEL,
    when=leaves_the_floor,
    tolerance="0.1 %",
    minimum=1,
)
def transfer_stations(tunnel: Tunnel, minimum: float) -> Check:
    """Where the pipe and the tunnel do not share a slope, there are transfer stations."""
    return at_least(tunnel.transfer_stations, minimum, "transfer_stations")


@rule("tunnel.vapour-pressure", CLAUSE, SHALL, rank="safety", services=FUEL)
def vapour_pressure(tunnel: Tunnel) -> Check:
    """Nowhere along the line does the pressure fall to the fuel's vapour pressure."""
    line = tunnel.line
    boiling = line.vapour_pressure - line.site.atmospheric_pressure

    def stays_liquid(pressure: float) -> Check:
        return more_than(pressure, boiling, "line.lowest_pressure").against("line.vapour_pressure")

    ours = stays_liquid(least(line.at_lowest_flow.lowest_pressure, line.at_highest_flow.lowest_pressure))
    return and_as_stated(and_where_stated(line, ours, stays_liquid), line.surge_low_pressure, stays_liquid)


@declared("tunnel.fire-protection", CLAUSE, SHALL, rank="safety", services=FUEL)
def fire_protection(tunnel: Tunnel) -> None:
    """The tunnel has fire protection to NCC 40, and the pipe can be inspected."""
