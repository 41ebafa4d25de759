"""Reaching valves, instruments and blinds."""

from pipingcheck.plugin import (
    SHALL,
    Check,
    Fitting,
    Phrase,
    Project,
    Valve,
    above,
    absent,
    at_most,
    for_a_person,
    forbidden,
    is_said,
    manual,
    one_of,
    provided,
    rule,
)
from pipingcheck_codelco.piping.valve import is_control


@rule(
    "access.handwheel", "6.1.1.17 6.1.2.9.3", SHALL, rank="upkeep", when=is_control, stage="detailed", maximum="1.5 m"
)
def handwheel(valve: Valve, maximum: float) -> Check:
    """A control valve's handwheel is at most 1.5 m above the floor, and the valve is reached from the floor or a
    platform, and is not under one.

    The limit follows the sentence on control valves, so it is not applied to other valves.
    """
    return at_most(valve.height, maximum, "height") & one_of(valve.access, ("floor", "platform", "chamber"), "access")


WORKED_FROM_BELOW = Phrase(
    "It is too high to be worked from the floor without a chain or an extension.",
    "Está demasiado alta para operarla desde el piso sin cadena ni extensión.",
)


BY_HAND = ("block", "drain", "bypass", "flushing", "tank-drain", "cyclone-isolation")


def is_out_of_reach(item: Valve | Fitting, high_above: float) -> Check:
    needs_visits = item.has_duty("relief") if isinstance(item, Valve) else item.type == "instrument"
    has_no_access = provided(is_said(item.access == "none"))
    is_by_hand = isinstance(item, Valve) and any(item.has_duty(duty) is True for duty in BY_HAND)
    if is_by_hand:
        return has_no_access | provided(is_said(above(item.height, high_above)) and is_said(item.access == "floor"))
    if isinstance(item, Valve) and item.has_duty("vent") is True and (item.type == "air-valve") is not True:
        return has_no_access
    return provided(needs_visits) & (is_high(item, high_above) | has_no_access)


def is_high(item: Valve | Fitting, high_above: float) -> Check:
    return provided(above(item.height, high_above)) & forbidden(item.line.is_laid("rack"))


@rule(
    "access.elevated",
    "6.1.2.9.1 6.1.2.10 6.1.1.17",
    SHALL,
    rank="upkeep",
    when=is_out_of_reach,
    stage="detailed",
    high_above="4.5 m",
    allowed=("platform", "fixed-ladder"),
)
def elevated(item: Valve | Fitting, allowed: tuple[str, ...]) -> Check:
    """Relief valves and instruments more than 4.5 m up have a platform or a fixed ladder, unless they are on a rack.

    At any height they have some access, and so does any valve that is worked by hand.
    """
    if isinstance(item, Valve) and (item.access == "floor") is True and not item.has_duty("relief"):
        return for_a_person(WORKED_FROM_BELOW)
    return one_of(item.access, allowed, "access")


@manual("access.general", "6.1.1.11 6.1.1.17 6.1.2.9.3 6.1.2.9.5 6.1.2.10", SHALL, rank="upkeep", stage="detailed")
def general(project: Project) -> None:
    """Valves, instruments and sample points can be reached, worked and removed, and aisles are clear."""


def is_a_heavy_blind(fitting: Fitting, heavy_above: float) -> Check:
    return provided(fitting.type == "spectacle-blind") & provided(above(fitting.weight, heavy_above))


@rule(
    "access.blind",
    "6.1.2.9.6",
    SHALL,
    rank="upkeep",
    when=lambda fitting: fitting.type == "spectacle-blind",
    stage="detailed",
    reach="2.5 m",
)
def blind(fitting: Fitting, reach: float) -> Check:
    """A spectacle blind is reached from the floor or a platform; on a rack, a ladder will do.

    One that is over 2.5 m up, a figure of ours, is not reached from the floor.
    """
    check = one_of(fitting.access, ("floor", "platform"), "access")
    if fitting.access == "floor" and not absent(fitting.known_height):
        return check & at_most(fitting.known_height, reach, "height")
    if check or fitting.access not in ("portable-ladder", "fixed-ladder") or not fitting.line.is_laid("rack"):
        return check
    return one_of(fitting.access, ("portable-ladder", "fixed-ladder"), "access")


@rule(
    "access.blind-weight",
    "6.1.2.9.6",
    SHALL,
    rank="upkeep",
    when=is_a_heavy_blind,
    stage="detailed",
    heavy_above="45 kg",
)
def blind_weight(fitting: Fitting) -> Check:
    """A spectacle blind over 45 kg can be reached by a crane, or has a lifting point."""
    return one_of(fitting.lifting, ("crane", "lifting-point"), "lifting")


@manual(
    "access.blind-staggering",
    "6.1.2.9.6",
    SHALL,
    rank="upkeep",
    when=lambda fitting: fitting.type == "spectacle-blind",
    stage="detailed",
)
def blind_staggering(fitting: Fitting) -> None:
    """Flanges with blinds that stand close together are staggered."""


@manual("instrument.installation", "6.1.1.1 6.1.2.10", SHALL, rank="function", stage="detailed")
def instruments(project: Project) -> None:
    """Flow meters are installed as their makers ask, and instruments whose fluid stands still or cools are
    heat-traced.
    """
