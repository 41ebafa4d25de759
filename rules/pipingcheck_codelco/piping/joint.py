"""How lengths of pipe are joined."""

from collections.abc import Callable

from pipingcheck.plugin import (
    NOT_APPLICABLE,
    SHALL,
    SHOULD,
    SLURRIES,
    STEELS,
    Check,
    Choice,
    Line,
    Phrase,
    Size,
    Valve,
    above,
    all_of,
    at_most,
    attempt,
    below,
    declared,
    for_a_person,
    is_said,
    known,
    none_of,
    one_of,
    only_if,
    provided,
    rule,
    term,
)
from pipingcheck_codelco.conditions import is_pipe, is_pipeline, touches_soil

STEEL_WELDS = ("butt-weld", "socket-weld")
WELDED = (*STEEL_WELDS, "butt-fusion", "electrofusion")
MAY_BE_THREADED = Phrase(
    "6.1.1.9.2 lets gauges, meters and some equipment be threaded, and asks for a seal weld on equipment.",
    "6.1.1.9.2 admite roscas en manómetros, medidores y ciertos equipos, y pide soldadura de sello en los equipos.",
)
EQUIVALENT = Phrase(
    "A mechanical coupling will do only if it is the equal of a grooved one.",
    "Una unión mecánica solo sirve si es equivalente técnica de una ranurada.",
)
VALVE_ENDS = term(Choice("flanged", "threaded"), "valve's ends", "extremos de la válvula")


def shakes_or_is_hot(line: Line, high_pressure_steam_above: float) -> Check:
    steam = provided(line.service == "steam") & provided(above(line.operating_pressure, high_pressure_steam_above))
    return provided(line.has_condition("vibration")) | steam


def of_every_valve(line: Line, judge: Callable[[Valve], Check]) -> Check:
    """Only a complete valve list can show that all of a line's valves comply."""
    unlisted = line.unlisted_valve
    listed = (judge(valve).at(valve, "ends") for valve in line.valves)
    return all_of(*listed, NOT_APPLICABLE if unlisted is False else provided(unlisted))


@rule(
    "joint.vibration",
    "6.1.1.9.1 6.1.1.9.2",
    SHALL,
    rank="safety",
    when=shakes_or_is_hot,
    stage="detailed",
    high_pressure_steam_above="1400 kPa",
    small_relief_up_to="2 in",
)
def vibration(line: Line, small_relief_up_to: Size) -> Check:
    """Pipe that vibrates is welded, and its valves are flanged. On high-pressure steam nothing is threaded. A small
    safety valve may be.

    High-pressure steam is read as above 1400 kPa, the top of the table in 6.2.6.3, and a small valve as up to 2 in.
    Fused plastic counts as welded.
    """

    def of_valves(judge: Callable[[Valve], Check]) -> Check:
        return of_every_valve(line, lambda valve: only_if(not_exempt(valve), judge(valve)))

    def not_exempt(valve: Valve) -> Check:
        is_relief = (valve.duty == "relief") is True
        return provided(above(valve.size, small_relief_up_to) if is_relief else True)

    if (line.joint == "threaded") is True and known(line.role) and line.role in ("instrument", "equipment-connection"):
        return for_a_person(MAY_BE_THREADED)
    rigid = one_of(line.joint, WELDED, "joint") & of_valves(lambda valve: one_of(valve.ends, ("flanged",), VALVE_ENDS))
    is_capped = is_said(line.end_closure == "threaded-cap-and-valve")
    cap = (
        NOT_APPLICABLE
        if is_capped is False
        else only_if(is_capped, none_of("threaded", ("threaded",), "joint").at(line, "end_closure"))
    )
    if line.has_condition("vibration") is True:
        return rigid & cap
    unthreaded = none_of(line.joint, ("threaded",), "joint") & of_valves(is_unthreaded)
    return unthreaded & cap & only_if(line.has_condition("vibration"), rigid)


def is_unthreaded(valve: Valve) -> Check:
    return none_of(valve.ends, ("threaded",), VALVE_ENDS)


@rule(
    "joint.threaded-size",
    "6.1.1.9.2",
    SHALL,
    rank="safety",
    when=lambda item: (item.ends if isinstance(item, Valve) else item.joint) == "threaded",
    stage="detailed",
    maximum="2 in",
)
def threaded_size(item: Line | Valve, maximum: Size) -> Check:
    """Only pipe and valves under 2 1/2 in are threaded.

    The project's approval of threads is part of its class, which `fitting.standard` puts to a person.
    """
    return at_most(item.size, maximum, "size")


@rule(
    "joint.buried",
    "6.1.2.5",
    SHOULD,
    rank="upkeep",
    when=touches_soil,
    stage="detailed",
    butt_fusion_from="63 mm",
    small_steel_up_to="2 in",
)
def buried(line: Line, butt_fusion_from: float, small_steel_up_to: Size) -> Check:
    """Buried pipe and its valves are not threaded, and small steel pipe is welded. Buried HDPE takes electrofusion up
    to 63 mm, then butt fusion.

    Small is read as up to 2 in, the sizes that 6.1.1.9.2 would otherwise let be threaded.
    """

    def of_the_pipe() -> Check:
        unthreaded = none_of(line.joint, ("threaded",), "joint")
        if line.joint == "threaded":
            return unthreaded
        if line.material in STEELS:
            is_small = at_most(line.size, small_steel_up_to)
            return unthreaded & only_if(is_small, one_of(line.joint, STEEL_WELDS, "joint"))
        if line.material != "hdpe":
            return unthreaded
        butt = () if below(line.outside_diameter, butt_fusion_from) else ("butt-fusion",)
        return one_of(
            line.joint, butt if above(line.outside_diameter, butt_fusion_from) else (*butt, "electrofusion"), "joint"
        )

    return attempt(of_the_pipe) & of_every_valve(line, is_unthreaded)


@rule(
    "joint.grooved",
    "6.1.1.2.1 6.1.1.9.3 6.1.2.2 6.1.2.3 6.2.4.1.1",
    SHOULD,
    rank="upkeep",
    services=SLURRIES,
    when=(is_pipe, lambda line: line.service == "lime" or not is_pipeline(line)),
    stage="detailed",
    allowed=("grooved", "flanged", "mechanical"),
)
def grooved(line: Line, allowed: tuple[str, ...]) -> Check:
    """Lime lines must have grooved couplings. Slurry lines in a plant have joints that let a spool be taken
    out and turned.
    """
    if line.service == "lime" and (line.joint == "mechanical") is True:
        return for_a_person(EQUIVALENT)
    if line.service == "lime":
        return one_of(line.joint, ("grooved",), "joint").obligatory()
    return one_of(line.joint, allowed, "joint")


@declared(
    "joint.acid-flange-guard",
    "6.1.2.5.1",
    SHALL,
    rank="safety",
    services=("acid",),
    when=lambda line: line.has_flanges is not False,
    stage="detailed",
)
def acid_flange_guard(line: Line) -> Check:
    """Flanges on acid lines have spray guards of a removable type, which a bare yes in a list does not show."""
    return provided(line.flange_guards, "flange_guards")
