"""Velocities of clean liquids in full pipes."""

from pipingcheck.plugin import (
    NOT_APPLICABLE,
    SHALL,
    SHOULD,
    Check,
    Line,
    Phrase,
    at_least,
    at_most,
    for_a_person,
    known,
    manual,
    none_of,
    provided,
    rule,
    within,
)
from pipingcheck_codelco.conditions import (
    CLEAN_WATERS,
    and_at_its_stated_velocity,
    at_highest,
    at_lowest,
    holds_its_flow,
    in_every_reach,
    is_flowing,
    runs_full,
)

NO_FIGURE = Phrase("The table has no figure for this material.", "La tabla no da un valor para este material.")
FIRE = Phrase("On fire water, NCC 40 governs.", "En agua contra incendio rige la NCC 40.")


def runs_between(line: Line, minimum: float | None, maximum: float | None) -> Check:
    """The minimum is judged at the lowest flow, and the maximum at the highest."""

    def judge(reach: Line) -> Check:
        lowest, highest = reach.at_lowest_flow, reach.at_highest_flow
        if lowest is highest:
            return within(reach.velocity, minimum, maximum, "velocity")
        is_stopped = known(lowest.flow) and lowest.flow == 0
        slow = NOT_APPLICABLE if minimum is None or is_stopped else at_least(lowest.velocity, minimum, "velocity")
        fast = NOT_APPLICABLE if maximum is None else at_most(highest.velocity, maximum, "velocity")
        return at_lowest(line, slow) & at_highest(line, fast)

    return and_at_its_stated_velocity(line, in_every_reach(line, judge), minimum, maximum)


def is_pumped_or_plant_line(line: Line) -> Check:
    return provided(not is_gravity_main(line)) & none_of(line.role, ("instrument",))


@rule(
    "velocity.water",
    "6.2.3.1.2",
    SHOULD,
    rank="upkeep",
    services=CLEAN_WATERS,
    when=(runs_full, is_flowing, is_pumped_or_plant_line),
    sizing=True,
    minimum="1.2 m/s",
    maximum="3.0 m/s",
    suction_maximum="2.5 m/s",
)
def water(line: Line, minimum: float, maximum: float, suction_maximum: float) -> Check:
    """Water runs at 1.2 to 3.0 m/s, or up to 2.5 m/s in pump suctions and drains.

    It applies to fire water too, although NCC 40 governs there.
    """
    check = runs_between(line, minimum, suction_maximum if line.is_suction or line.role == "drain" else maximum)
    if line.may_be_suction and not line.gives("role") and check and not runs_between(line, None, suction_maximum):
        return provided(line.blank("destination"))
    return check.noting(FIRE) if line.service == "fire-water" else check


def is_gravity_main(line: Line) -> bool:
    """By its role, or as a long line that a tank's level feeds."""
    if line.role == "gravity-main":
        return not line.is_pumped
    if line.is_pumped or line.is_suction or line.is_pipeline is False:
        return False
    return line.gives("source_level") or (line.leaves_a_tank and (line.slope > 0) is True)


@rule(
    "velocity.gravity-main",
    "6.1.1.3.1",
    SHOULD,
    rank="upkeep",
    services=CLEAN_WATERS,
    when=(runs_full, is_flowing, is_gravity_main),
    sizing=True,
    minimum="1.2 m/s",
    maximum="4.0 m/s",
)
def gravity_main(line: Line, minimum: float, maximum: float) -> Check:
    """A gravity-fed water main runs at 1.2 to 4.0 m/s."""
    return runs_between(line, minimum, maximum)


@rule(
    "velocity.solution",
    "6.2.3.1.2",
    SHOULD,
    rank="upkeep",
    services=("solution", "organic", "flocculant", "reagent"),
    when=(runs_full, is_flowing),
    sizing=True,
    minimum={"solution": "2.0 m/s", "flocculant": "0.25 m/s", "reagent": "0.7 m/s"},
    maximum={"solution": "3.0 m/s", "organic": "2.0 m/s", "flocculant": "0.5 m/s", "reagent": "1.0 m/s"},
)
def solution(line: Line, minimum: dict[str, float], maximum: dict[str, float]) -> Check:
    """Aqueous solutions run at 2 to 3 m/s, organic up to 2, flocculant at 0.25 to 0.5 and reagents at 0.7 to 1."""
    return runs_between(line, minimum.get(line.service), maximum[line.service])


@rule(
    "velocity.acid",
    "6.2.3.1.2",
    SHOULD,
    rank="safety",
    services=("acid",),
    when=(is_flowing, holds_its_flow),
    sizing=True,
    maximum={"carbon-steel": "0.5 m/s", "stainless-steel": "1.0 m/s"},
)
def acid(line: Line, maximum: dict[str, float]) -> Check:
    """Sulphuric acid runs at up to 0.5 m/s in carbon steel and 1.0 m/s in stainless.

    The table gives one figure for each metal; it is read as a maximum.
    """
    if line.wetted_material not in maximum:
        return for_a_person(NO_FIGURE)
    return runs_between(line, None, maximum[line.wetted_material])


@manual("velocity.fuel", "6.2.3.1.2", SHALL, rank="function", services=("fuel",))
def fuel(line: Line) -> None:
    """The velocity of liquid fuel follows annex 14 of NCC 20."""
