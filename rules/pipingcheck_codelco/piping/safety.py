"""Emergency showers and fire protection."""

from pipingcheck.plugin import (
    SHALL,
    Check,
    Line,
    Station,
    Tank,
    absent,
    at_most,
    declared,
    is_said,
    known,
    manual,
    one_of,
    only_if,
    provided,
    rule,
    within,
)
from pipingcheck_codelco.conditions import LIQUIDS


def is_shower(station: Station) -> bool:
    return station.purpose == "shower"


@rule("safety.shower-distance", "6.1.1.2.1 6.1.2.15 6.1.2.15.1", SHALL, rank="safety", when=is_shower, maximum="15 m")
def shower_distance(station: Station, maximum: float) -> Check:
    """No hazard is more than 15 m from the emergency shower or eyewash that serves it."""
    return at_most(station.distance, maximum, "distance")


@rule("safety.shower-water", "6.1.2.15.1", SHALL, rank="safety", when=is_shower, minimum="16 °C", maximum="38 °C")
def shower_water(station: Station, minimum: float, maximum: float) -> Check:
    """A shower's water is potable, and at 16 to 38 °C."""
    potable = one_of(station.service, ("potable-water",), "line.service")
    for row in (row for row in (station.sources if known(station.line) else ()) if not absent(row.service)):
        potable &= one_of(row.service, ("potable-water",), "line.service").at(row, "fluid")
    may_cool = not station.gives("water_temperature") and is_said(
        station.line.field("lowest_surface_temperature") < minimum
    )
    check = within(station.water_temperature, minimum, maximum, "water_temperature") & potable
    return check & only_if(may_cool, provided(station.blank("water_temperature")))


def can_hurt(row: Line | Tank) -> bool:
    """A tank answers for its fluid where no line does."""
    is_named = row.service in ("acid", "solution", "organic", "reagent", "lime")
    if isinstance(row, Tank):
        return is_named and not any((line.service == row.service) is True for line in row.design.subjects["lines"])
    return is_named or row.has_hazard("corrosive") or row.has_hazard("toxic")


@declared(
    "safety.shower-coverage",
    "6.1.1.2.1 6.1.2.15.1",
    SHALL,
    rank="safety",
    services=LIQUIDS,
    when=can_hurt,
    stage="feasibility",
)
def shower_coverage(row: Line | Tank) -> None:
    """Wherever people can be splashed by this fluid, the drawings show an emergency shower or eyewash."""


@manual("fire.standard", "6.1.2.14", SHALL, rank="safety", services=("fire-water",))
def fire_standard(line: Line) -> None:
    """Fire protection follows NCC 40."""
