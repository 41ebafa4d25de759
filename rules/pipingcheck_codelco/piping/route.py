"""Where lines run."""

from pipingcheck.plugin import (
    NOT_APPLICABLE,
    SHALL,
    SHOULD,
    SLURRIES,
    Check,
    Line,
    Phrase,
    absent,
    at_least,
    at_most,
    below,
    broken,
    declared,
    for_a_person,
    is_said,
    manual,
    met,
    none_of,
    one_of,
    provided,
    rule,
)
from pipingcheck_codelco.conditions import is_pipe
from pipingcheck_codelco.piping.vent_and_drain import served

DRAIN_REACH = 10.0  # m
POCKET = Phrase(
    "Its route has a pocket, which stays full when the flow stops.",
    "Su trazado tiene un bolsón, que queda lleno al detenerse el flujo.",
)
SLOPE_IT = Phrase("Route it so that it drains to an end.", "Trazarla de modo que drene hacia un extremo.")
NO_POCKET = Phrase("Its route has no pocket and no blind end.", "Su trazado no tiene bolsones ni extremos ciegos.")

BURIED_INDOORS = Phrase(
    "It is buried indoors or under a floor, which is most often a slab.",
    "Va enterrada bajo techo o bajo un piso, que suele ser una losa.",
)


@rule("route.under-slab", "6.1.1.1", SHALL, rank="function", stage="basic", banned=("under-slab",))
def under_slab(line: Line, banned: tuple[str, ...]) -> Check:
    """No pipe runs under a floor slab."""
    check = none_of(line.installation, banned, "installation")
    if check.state == "broken" or not is_said(line.is_laid("buried")):
        return check
    meets_a_floor = any(crossing.kind == "floor" for crossing in line.features("crossings"))
    return for_a_person(BURIED_INDOORS) if meets_a_floor or is_said(line.exposure == "indoors") else check


@declared(
    "route.second-choice",
    "6.1.1.1",
    SHALL,
    rank="paperwork",
    when=lambda line: line.is_laid("trench", "tunnel", "buried"),
    stage="basic",
)
def second_choice(line: Line) -> None:
    """Laying a line in a trench, in a tunnel or underground is justified."""


def lies_on_the_ground(line: Line) -> Check:
    is_bedded = not absent(line.bedding) and (line.bedding > 0) is not False
    if not absent(line.bedding) and (line.is_laid("buried") is True or (is_bedded and absent(line.installation))):
        return provided(True)
    is_held_up = any(not is_said(row.field("acts_as") == "anchor") for row in line.features("supports"))
    is_off_the_ground = is_held_up or line.is_laid("rack") is True
    return provided(is_bedded or not is_off_the_ground) & one_of(line.installation, ("grade",))


@rule(
    "route.bedding",
    "6.1.1.1",
    SHALL,
    rank="upkeep",
    when=(is_pipe, lies_on_the_ground),
    stage="detailed",
    minimum="100 mm",
    maximum_grain="12.7 mm",
)
def bedding(line: Line, minimum: float, maximum_grain: float) -> Check:
    """Pipe that lies on the ground has 100 mm or more of bedding, with grains up to 1/2 in.

    A line at grade with a support other than an anchor does not lie on the ground. Any bedding that is given is
    still judged, that of buried pipe too.
    """
    return at_least(line.bedding, minimum, "bedding") & at_most(line.bedding_grain, maximum_grain, "bedding_grain")


def suffers_from_pockets(line: Line, freezing_below: float) -> Check:
    may_freeze = provided(not line.is_gas) & provided(below(line.site.ambient_min, freezing_below))
    return one_of(line.service, (*SLURRIES, "steam")) | may_freeze


@manual(
    "route.stagnant-zones",
    "6.1.1.15",
    SHOULD,
    rank="function",
    when=suffers_from_pockets,
    stage="detailed",
    freezing_below="0 °C",
)
def stagnant_zones(line: Line) -> Check:
    """Lines that can freeze, settle or form corrosive condensate have no pockets.

    A route settles it. A pocket warns if it holds slurry or has no drain; one that is drained, and a blind end, are
    for a person.
    """
    if not (geometry := line.geometry):
        return NOT_APPLICABLE
    pockets = [(None, start, end) for start, end in line.low_points if end > 0 or start < 0] + line.branch_turns(False)
    for path, start, end in pockets:
        if line.service in SLURRIES or not served(line, (start, end), DRAIN_REACH, "drain", path=path):
            return broken(POCKET, SLOPE_IT).there(geometry.place(max((start + end) / 2, 0.0), path))
    ends = [path.nodes[-1] for path in (geometry.main, *geometry.long_branches)]
    is_sure = line.unseen_low_point is False and not (pockets or line.ends_blind or any(map(geometry.is_closed, ends)))
    return met(NO_POCKET) if is_sure else NOT_APPLICABLE
