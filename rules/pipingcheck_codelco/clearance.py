"""Free space around pipe, and access to what is on it."""

from pipingcheck.plugin import (
    SHALL,
    Check,
    Clearance,
    Fitting,
    Project,
    Valve,
    above,
    at_least,
    at_most,
    manual,
    none_of,
    one_of,
    provided,
    rule,
)
from pipingcheck_codelco.valve import is_control


def is_listed(clearance: Clearance, minimum: dict[str, float]) -> Check:
    return one_of(clearance.kind, minimum)


def is_clear(clearance: Clearance, minimum: dict[str, float]) -> Check:
    return at_least(clearance.distance, minimum[clearance.kind], "distance")


@rule(
    "clearance.headroom",
    "6.1.1.16",
    SHALL,
    when=is_listed,
    minimum={
        "railway": "7050 mm",
        "main-road": "6400 mm",
        "secondary-road": "4300 mm",
        "access-road": "3700 mm",
        "walkway": "2200 mm",
        "equipment-aisle": "2450 mm",
        "stairs": "2300 mm",
    },
)
def headroom(clearance: Clearance, minimum: dict[str, float]) -> Check:
    """Pipe clears what it crosses: from 2200 mm over an indoor walkway to 7050 mm over a railway."""
    return is_clear(clearance, minimum)


@rule(
    "clearance.walkway",
    "6.1.1.16",
    SHALL,
    when=is_listed,
    minimum={"platform-width": "900 mm", "main-aisle-width": "900 mm", "elevated-walkway-width": "750 mm"},
)
def walkway(clearance: Clearance, minimum: dict[str, float]) -> Check:
    """Platforms and main aisles keep 900 mm of clear width, and elevated walkways 750 mm."""
    return is_clear(clearance, minimum)


@rule("clearance.lateral", "6.1.1.16", SHALL, when=is_listed, minimum={"lateral": "100 mm"})
def lateral(clearance: Clearance, minimum: dict[str, float]) -> Check:
    """In trenches and on racks, pipe is 100 mm or more from any obstruction beside it."""
    return is_clear(clearance, minimum)


@rule("clearance.floor", "6.1.1.16", SHALL, when=is_listed, minimum={"floor": "150 mm"})
def floor(clearance: Clearance, minimum: dict[str, float]) -> Check:
    """The floor stays 150 mm or more below any flange, drain fitting or trenched pipe."""
    return is_clear(clearance, minimum)


@rule(
    "clearance.trench-flange",
    "6.1.1.16",
    SHALL,
    when=is_listed,
    minimum={"trench-cover": "100 mm", "trench-wall": "75 mm"},
)
def trench_flange(clearance: Clearance, minimum: dict[str, float]) -> Check:
    """A flange in a trench is 100 mm or more from the cover and 75 mm from the wall."""
    return is_clear(clearance, minimum)


@rule(
    "clearance.equipment",
    "6.1.1.17",
    SHALL,
    when=is_listed,
    minimum={"equipment-passage": "750 mm", "equipment": "450 mm"},
)
def equipment(clearance: Clearance, minimum: dict[str, float]) -> Check:
    """Equipment stands 750 mm apart where people pass between, and 450 mm where they do not."""
    return is_clear(clearance, minimum)


@rule("rack.crossing", "6.1.1.15", SHALL, when=is_listed, minimum={"rack-crossing": "600 mm"})
def rack_crossing(clearance: Clearance, minimum: dict[str, float]) -> Check:
    """Racks that cross are 600 mm or more clear of each other."""
    return is_clear(clearance, minimum)


@rule("access.handwheel", "6.1.1.17", SHALL, when=is_control, stage="detailed", maximum="1.5 m")
def handwheel(valve: Valve, maximum: float) -> Check:
    """A control valve's handwheel is at most 1.5 m above the floor, and the valve is not under a platform."""
    return at_most(valve.height, maximum, "height") & none_of(valve.access, ("under-platform",), "access")


def is_out_of_reach(item: Valve | Fitting, high_above: float) -> Check:
    needs_visits = item.duty == "relief" if isinstance(item, Valve) else item.type == "instrument"
    return (
        provided(needs_visits) & provided(above(item.height, high_above)) & none_of(item.line.installation, ("rack",))
    )


@rule(
    "access.elevated",
    "6.1.2.9.1 6.1.2.10",
    SHALL,
    when=is_out_of_reach,
    stage="detailed",
    high_above="4.5 m",
    allowed=("platform", "fixed-ladder"),
)
def elevated(item: Valve | Fitting, allowed: tuple[str, ...]) -> Check:
    """Relief valves and instruments more than 4.5 m up have a platform or a fixed ladder, unless they are on a rack."""
    return one_of(item.access, allowed, "access")


@manual("access.general", "6.1.1.11 6.1.1.17 6.1.2.9.3 6.1.2.9.5 6.1.2.10", SHALL, stage="detailed")
def general(project: Project) -> None:
    """Valves, instruments and sample points can be reached, worked and removed, and aisles are clear."""


def is_a_heavy_blind(fitting: Fitting, heavy_above: float) -> Check:
    return provided(fitting.type == "spectacle-blind") & provided(above(fitting.weight, heavy_above))


@rule("access.blind-weight", "6.1.2.9.6", SHALL, when=is_a_heavy_blind, stage="detailed", heavy_above="45 kg")
def blind_weight(fitting: Fitting) -> Check:
    """A spectacle blind over 45 kg can be reached by a crane, or has a lifting point."""
    return one_of(fitting.lifting, ("crane", "lifting-point"), "lifting")
