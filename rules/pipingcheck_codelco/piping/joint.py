"""How lengths of pipe are joined."""

from pipingcheck.plugin import (
    SHALL,
    SHOULD,
    SLURRIES,
    Check,
    Choice,
    Line,
    Size,
    above,
    all_of,
    at_most,
    below,
    declared,
    none_of,
    one_of,
    only_if,
    provided,
    rule,
    term,
)
from pipingcheck_codelco.conditions import is_buried, is_pipeline, runs_full

VALVE_ENDS = term(Choice("flanged"), "valve's ends", "extremos de la válvula")


def shakes_or_is_hot(line: Line, high_pressure_steam_above: float) -> Check:
    steam = provided(line.service == "steam") & provided(above(line.operating_pressure, high_pressure_steam_above))
    return provided(line.has_condition("vibration")) | steam


@rule(
    "joint.vibration",
    "6.1.1.9.1 6.1.1.9.2",
    SHALL,
    when=shakes_or_is_hot,
    stage="detailed",
    high_pressure_steam_above="1400 kPa",
)
def vibration(line: Line) -> Check:
    """Pipe that vibrates, or carries high-pressure steam, has no threaded joints. Under vibration, valves are flanged.

    High-pressure steam is read as above 1400 kPa, the top of the table in 6.2.6.3.
    """
    flanged = all_of(*(one_of(valve.ends, ("flanged",), VALVE_ENDS) for valve in line.valves))
    return none_of(line.joint, ("threaded",), "joint") & only_if(line.has_condition("vibration"), flanged)


@rule(
    "joint.threaded-size",
    "6.1.1.9.2",
    SHALL,
    when=lambda line: line.joint == "threaded",
    stage="detailed",
    maximum="2 in",
)
def threaded_size(line: Line, maximum: Size) -> Check:
    """Only pipe under 2 1/2 in is threaded.

    The project's approval of threads is part of its class, which `fitting.standard` puts to a person.
    """
    return at_most(line.size, maximum, "size")


@rule("joint.buried", "6.1.2.5", SHOULD, when=is_buried, stage="detailed", butt_fusion_from="63 mm")
def buried(line: Line, butt_fusion_from: float) -> Check:
    """Buried pipe is not threaded. Buried HDPE takes electrofusion up to 63 mm, then butt fusion."""
    if line.joint == "threaded" or line.material != "hdpe":
        return none_of(line.joint, ("threaded",), "joint")
    butt = () if below(line.outside_diameter, butt_fusion_from) else ("butt-fusion",)
    return one_of(
        line.joint, butt if above(line.outside_diameter, butt_fusion_from) else (*butt, "electrofusion"), "joint"
    )


@rule(
    "joint.grooved",
    "6.1.1.2.1 6.1.1.9.3 6.1.2.2 6.1.2.3 6.2.4.1.1",
    SHOULD,
    services=SLURRIES,
    when=(runs_full, lambda line: not is_pipeline(line)),
    stage="detailed",
    allowed=("grooved", "flanged", "mechanical"),
)
def grooved(line: Line, allowed: tuple[str, ...]) -> Check:
    """Lime lines must have grooved couplings. Slurry lines in a plant have joints that let a spool be taken
    out and turned.
    """
    if line.service == "lime":
        return one_of(line.joint, ("grooved",), "joint").obligatory()
    return one_of(line.joint, allowed, "joint")


@declared("joint.acid-flange-guard", "6.1.2.5.1", SHALL, services=("acid",), stage="detailed")
def acid_flange_guard(line: Line) -> None:
    """Flanges on acid lines have removable spray guards."""
