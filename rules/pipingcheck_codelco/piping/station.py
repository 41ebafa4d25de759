"""Hose stations."""

from pipingcheck.plugin import (
    AIRS,
    SHALL,
    Check,
    Size,
    Station,
    at_least,
    at_most,
    attempt,
    known,
    none_of,
    one_of,
    provided,
    rule,
)
from pipingcheck_codelco.conditions import unless_belied


def is_hose_station(station: Station) -> Check:
    return one_of(station.purpose, ("water", "air"))


@rule(
    "station.spacing",
    "6.1.1.13 6.1.2.4",
    SHALL,
    rank="upkeep",
    when=is_hose_station,
    maximum={"process-building": "25 m", "other": "30 m", "conveyor": "50 m"},
)
def spacing(station: Station, maximum: dict[str, float]) -> Check:
    """Hose stations repeat every 25 m or less in a process building, 50 m along a conveyor and 30 m elsewhere.

    6.1.1.13 says 30 m and 6.1.2.4 says 25 m; the shorter one is read as being for process buildings. The conveyor's
    figure is approximate, so it only warns.
    """
    if not known(station.setting):
        closest, farthest = (at_most(station.distance, pick(maximum.values()), "distance") for pick in (min, max))
        return closest if closest else farthest.advisory() & provided(station.setting)
    check = at_most(station.distance, maximum[station.setting], "distance")
    return check.advisory() if station.setting == "conveyor" else check


@rule(
    "station.hose",
    "6.1.1.13 6.1.2.4",
    SHALL,
    rank="upkeep",
    when=is_hose_station,
    stage="detailed",
    minimum_length="15 m",
    minimum_feed={"water": "1 in", "air": "3/4 in"},
)
def hose(station: Station, minimum_length: float, minimum_feed: dict[str, Size]) -> Check:
    """A station has a block valve, 15 m of hose with quick couplings, and a feed of 1 in for water or 3/4 in
    for air.
    """

    def is_on_its_fluid() -> Check:
        return (one_of if station.purpose == "air" else none_of)(station.service, AIRS, "line.service")

    return (
        at_least(station.hose_length, minimum_length, "hose_length")
        & attempt(
            lambda: at_least(station.feed.size, minimum_feed[station.purpose], "line.size").at(station.feed, "size")
        )
        & provided(station.quick_coupling, "quick_coupling")
        & provided(station.block_valve, "block_valve")
        & unless_belied(is_on_its_fluid)
    )
