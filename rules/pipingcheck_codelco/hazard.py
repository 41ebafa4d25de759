"""Hazardous fluids, emergency showers, fire protection and tanks."""

from pipingcheck.plugin import (
    SHALL,
    WATERS,
    Check,
    Fitting,
    Flag,
    Line,
    Station,
    Tank,
    at_least,
    at_most,
    declared,
    forbidden,
    manual,
    one_of,
    provided,
    rule,
    term,
    within,
)
from pipingcheck_codelco.conditions import LIQUIDS, crosses_traffic, is_carbon_steel, is_hazardous

POCKET = term(Flag(), "low point that holds liquid", "punto bajo que retiene líquido")


@rule(
    "route.hazardous-trench",
    "6.1.1.1",
    SHALL,
    services=LIQUIDS,
    when=(is_hazardous, lambda line: one_of(line.installation, ("grade", "trench"))),
    stage="basic",
    minimum_liner="1.5 mm",
)
def hazardous_trench(line: Line, minimum_liner: float) -> Check:
    """A hazardous liquid at ground level runs in a trench with a 1.5 mm liner and leak detection, or in
    double containment.
    """
    trench = one_of(line.installation, ("trench",), "installation")
    lined = (
        at_least(line.liner, minimum_liner, "liner") & provided(line.leak_detection, "leak_detection")
        if trench
        else trench
    )
    return lined | provided(line.double_containment, "double_containment")


@declared("route.reactive-areas", "6.1.1.13 6.1.2.5.1 6.2.1", SHALL, when=is_hazardous, stage="feasibility")
def reactive_areas(line: Line) -> None:
    """A hazardous line keeps away from where a leak would react or harm other services, unless it is
    contained and monitored.
    """


def is_hidden_or_over_people(line: Line) -> Check:
    exposed = one_of(line.installation, ("buried",)) | crosses_traffic(line)
    for crossing in line.features("crossings"):
        exposed |= one_of(crossing.kind, ("hazardous-area",))
    return exposed


@rule(
    "hazard.containment",
    "6.1.2.5.1",
    SHALL,
    services=LIQUIDS,
    when=(is_hazardous, is_hidden_or_over_people),
    stage="feasibility",
)
def containment(line: Line) -> Check:
    """A hazardous line that is buried, or crosses traffic or hazardous materials, has secondary containment
    and leak detection.
    """
    return provided(line.double_containment, "double_containment") & provided(line.leak_detection, "leak_detection")


@rule(
    "hazard.self-draining", "6.1.2.5.1", SHALL, services=LIQUIDS, when=is_hazardous, stage="detailed", minimum="0.1 %"
)
def self_draining(line: Line, minimum: float) -> Check:
    """A hazardous line drains by itself: it has no level stretch and no low point.

    The clause sets no slope. Under 0.1 %, the least that the criterion asks of any line, is read as level.
    """
    return at_least(line.least_incline, minimum, "slope") & forbidden(line.has_low_point, POCKET)


@rule(
    "acid.spool-length", "6.1.1.2.1", SHALL, services=("acid",), when=is_carbon_steel, stage="detailed", maximum="12 m"
)
def spool_length(line: Line, maximum: float) -> Check:
    """Carbon-steel spools for acid are 12 m long or less. Acid in carbon steel is taken to be concentrated."""
    return at_most(line.spool_length, maximum, "spool_length")


@declared("acid.containment", "6.1.2.5.1 6.1.2.9.4", SHALL, services=("acid",), stage="feasibility")
def acid_containment(line: Line) -> None:
    """Acid has an acid-proof channel of its own, and its spills, vents and drains lead to a lined pond."""


@declared(
    "hazard.instrument-drain",
    "6.1.2.10",
    SHALL,
    when=(lambda fitting: fitting.type == "instrument", lambda fitting: is_hazardous(fitting.line)),
    stage="detailed",
)
def instrument_drain(fitting: Fitting) -> None:
    """An instrument on a hazardous line can be drained to a vessel before it is worked on."""


def is_shower(station: Station) -> bool:
    return station.kind == "shower"


@rule("safety.shower-distance", "6.1.1.2.1 6.1.2.15 6.1.2.15.1", SHALL, when=is_shower, maximum="15 m")
def shower_distance(station: Station, maximum: float) -> Check:
    """No hazard is more than 15 m from the emergency shower or eyewash that serves it."""
    return at_most(station.distance, maximum, "distance")


@rule("safety.shower-water", "6.1.2.15.1", SHALL, when=is_shower, minimum="16 °C", maximum="38 °C")
def shower_water(station: Station, minimum: float, maximum: float) -> Check:
    """A shower's water is potable, and at 16 to 38 °C."""
    potable = one_of(station.service, ("potable-water",), "line.service")
    return within(station.water_temperature, minimum, maximum, "water_temperature") & potable


@declared(
    "safety.shower-coverage",
    "6.1.1.2.1 6.1.2.15.1",
    SHALL,
    services=("acid", "solution", "organic", "reagent", "lime"),
    stage="feasibility",
)
def shower_coverage(line: Line) -> None:
    """Wherever people can be splashed by this fluid, the drawings show an emergency shower or eyewash."""


@manual("fire.standard", "6.1.2.14", SHALL, services=("fire-water",))
def fire_standard(line: Line) -> None:
    """Fire protection follows NCC 40."""


@rule(
    "storage.standard",
    "6.2.3.5 6.2.3.6 6.3.4",
    SHALL,
    services=LIQUIDS,
    stage="basic",
    allowed={"water": ("AWWA D100", "AWWA D103"), "fuel": ("NCC 20",), "process": ("API 650",)},
)
def storage_standard(tank: Tank, allowed: dict[str, tuple[str, ...]]) -> Check:
    """A tank is designed to AWWA D100 or D103 for water, NCC 20 for fuel, and API 650 for process liquids."""
    row = "water" if tank.service in WATERS else "fuel" if tank.service == "fuel" else "process"
    return one_of(tank.standard, allowed[row], "standard")


@declared("storage.drain", "6.1.2.13.2", SHALL, stage="detailed")
def storage_drain(tank: Tank) -> None:
    """A tank's drain empties it, is apart from its overflow, and leads to the plant's drainage."""
