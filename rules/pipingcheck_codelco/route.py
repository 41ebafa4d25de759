"""Where lines run, pipelines, and utility stations."""

from pipingcheck.plugin import (
    SHALL,
    SHOULD,
    SLURRIES,
    Check,
    Line,
    Size,
    Station,
    at_least,
    at_most,
    below,
    declared,
    manual,
    none_of,
    one_of,
    provided,
    rule,
)
from pipingcheck_codelco.conditions import is_pipe, is_pipeline


@rule("route.under-slab", "6.1.1.1", SHALL, stage="basic", banned=("under-slab",))
def under_slab(line: Line, banned: tuple[str, ...]) -> Check:
    """No pipe runs under a floor slab."""
    return none_of(line.installation, banned, "installation")


@declared(
    "route.second-choice",
    "6.1.1.1",
    SHALL,
    when=lambda line: one_of(line.installation, ("trench", "tunnel", "buried")),
    stage="basic",
)
def second_choice(line: Line) -> None:
    """Laying a line in a trench, in a tunnel or underground is justified."""


def lies_on_the_ground(line: Line) -> Check:
    return provided(not line.features("supports")) & one_of(line.installation, ("grade",))


@rule(
    "route.bedding",
    "6.1.1.1",
    SHALL,
    when=(is_pipe, lies_on_the_ground),
    stage="detailed",
    minimum="100 mm",
    maximum_grain="12.7 mm",
)
def bedding(line: Line, minimum: float, maximum_grain: float) -> Check:
    """Pipe that lies on the ground has 100 mm or more of bedding, with grains up to 1/2 in.

    A line at grade with a row in `supports` does not lie on the ground.
    """
    return at_least(line.bedding, minimum, "bedding") & at_most(line.bedding_grain, maximum_grain, "bedding_grain")


def suffers_from_pockets(line: Line, freezing_below: float) -> Check:
    may_freeze = provided(not line.is_gas) & provided(below(line.site.ambient_min, freezing_below))
    return one_of(line.service, (*SLURRIES, "steam")) | may_freeze


@manual("route.stagnant-zones", "6.1.1.15", SHOULD, when=suffers_from_pockets, stage="detailed", freezing_below="0 °C")
def stagnant_zones(line: Line) -> None:
    """Lines that can freeze, settle or form corrosive condensate have no pockets."""


@declared("pipeline.isolation", "6.1.1.3.1 6.1.1.3.6", SHALL, when=is_pipeline, stage="feasibility")
def isolation(line: Line) -> None:
    """A main has block valves at its reservoirs and sectioning valves along it, each in a chamber."""


@manual("pipeline.crossings", "6.1.1.3.1 6.1.1.3.2 6.3.2.3.1", SHALL, when=is_pipeline, stage="feasibility")
def crossings(line: Line) -> None:
    """Each of a pipeline's crossings and tie-ins is studied, and has its permits."""


@declared("pipeline.anchors", "6.1.1.3.3", SHALL, when=is_pipeline, stage="detailed")
def anchors(line: Line) -> None:
    """The loads on a pipeline's anchors come from a flexibility analysis to ASME B31.4."""


def is_hose_station(station: Station) -> Check:
    return one_of(station.kind, ("water", "air"))


@rule(
    "station.spacing",
    "6.1.1.13 6.1.2.4",
    SHALL,
    when=is_hose_station,
    maximum={"process-building": "25 m", "other": "30 m", "conveyor": "50 m"},
)
def station_spacing(station: Station, maximum: dict[str, float]) -> Check:
    """Hose stations repeat every 25 m or less in a process building, 50 m along a conveyor and 30 m elsewhere.

    6.1.1.13 says 30 m and 6.1.2.4 says 25 m; the shorter one is read as being for process buildings.
    """
    return at_most(station.distance, maximum[station.setting], "distance")


@rule(
    "station.hose",
    "6.1.1.13 6.1.2.4",
    SHALL,
    when=is_hose_station,
    stage="detailed",
    minimum_length="15 m",
    minimum_feed={"water": "1 in", "air": "3/4 in"},
)
def station_hose(station: Station, minimum_length: float, minimum_feed: dict[str, Size]) -> Check:
    """A station has a block valve, 15 m of hose with quick couplings, and a feed of 1 in for water or 3/4 in
    for air.
    """
    return (
        at_least(station.hose_length, minimum_length, "hose_length")
        & at_least(station.line.size, minimum_feed[station.kind], "line.size")
        & provided(station.quick_coupling, "quick_coupling")
        & provided(station.block_valve, "block_valve")
    )
