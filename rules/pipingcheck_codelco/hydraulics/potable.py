"""Potable water."""

from pipingcheck.plugin import (
    SHALL,
    STEELS,
    Amount,
    Check,
    Line,
    Phrase,
    Size,
    absent,
    at_least,
    for_a_person,
    is_said,
    known,
    least,
    manual,
    one_of,
    only_if,
    provided,
    rule,
    units,
)
from pipingcheck_codelco.conditions import and_as_stated, carries, has_a_cover, is_buried, is_covered_by, is_flowing
from pipingcheck_codelco.hydraulics.velocity import runs_between

POTABLE = ("potable-water",)
LITRE_A_MINUTE = 1e-3 / 60
WITH_FITTINGS = Phrase(
    "Fittings count as {share} of the length.", "Las singularidades cuentan como {share} de la longitud."
)
MAKERS_FIGURE = Phrase(
    "With flush valves, the probable flow is the maker's.",
    "Con válvulas automáticas, el gasto probable lo da el fabricante.",
)
PROBABLE_FACTOR, PROBABLE_EXPONENT = 1.7391, 0.6891


def probable_flow(installed: float, factor: float, exponent: float) -> float:
    return least(factor * (installed / LITRE_A_MINUTE) ** exponent * LITRE_A_MINUTE, installed)


def is_indoors(line: Line) -> bool:
    return not (absent(line.exposure) and is_buried(line) is True) and line.exposure == "indoors"


@rule(
    "potable.design-flow",
    "6.2.5.5.1",
    SHALL,
    rank="function",
    services=POTABLE,
    when=is_indoors,
    stage="detailed",
    minimum_factor=PROBABLE_FACTOR,
    exponent=PROBABLE_EXPONENT,
)
def flow(line: Line, minimum_factor: float, exponent: float) -> Check:
    """Indoor potable pipe is designed for the probable maximum flow of its fixtures: 1.7391 Qi^0.6891, in L/min."""
    served = (*line.branches, *line.downstream)
    if line.flush_valves or any(is_said(other.flush_valves) for other in served):
        return for_a_person(MAKERS_FIGURE)
    installed = line.with_those_of("installed_flow", served)
    return carries(line, probable_flow(installed, minimum_factor, exponent))


@rule(
    "potable.size",
    "6.2.5.5.1",
    SHALL,
    rank="function",
    services=POTABLE,
    when=is_indoors,
    stage="detailed",
    sizing=True,
    minimum="1/2 in",
    shared_minimum="3/4 in",
)
def size(line: Line, minimum: Size, shared_minimum: Size) -> Check:
    """Potable pipe is at least 13 mm (1/2 in) for one fixture, and 20 mm (3/4 in) for several."""
    shared, alone = (at_least(line.size, limit, "size") for limit in (shared_minimum, minimum))
    if shared:
        return shared
    fixtures = line.with_those_of("fixtures", (*line.branches, *line.downstream))
    return shared if (fixtures > 1) is True or (alone and fixtures > 1) else alone


def may_feed_a_fixture(line: Line) -> bool:
    """Not one that only fills a tank."""
    return (
        not line.ends_at_a_tank or bool(line.branches) or not absent(line.fixtures) or not absent(line.installed_flow)
    )


@rule(
    "potable.pressure",
    "6.2.5.5.1",
    SHALL,
    rank="function",
    services=POTABLE,
    when=(is_indoors, may_feed_a_fixture),
    stage="detailed",
    sizing=True,
    minimum="5 mca",
    flush_valve_minimum="14 mca",
    minimum_fittings_share="20 %",
    maximum_fittings_share="50 %",
)
def pressure(
    line: Line, minimum: float, flush_valve_minimum: float, minimum_fittings_share: float, maximum_fittings_share: float
) -> Check:
    """Fixtures get 5 m of water or more; those with flush valves, 14 m.

    With no fittings given, they count as 20 to 50 % of the length; a verdict must hold for both.
    """
    is_described = line.gives("k_total") or line.gives("fittings")
    full = (line if is_described else line.varied("no fittings", lambda own: {"k_total": 0.0})).at_highest_flow

    def serves(pressure: float) -> Check:
        ample, enough = (at_least(pressure, limit, "outlet_pressure") for limit in (flush_valve_minimum, minimum))
        if ample.state != "broken" or line.flush_valves is True:
            return ample
        return enough & only_if(line.flush_valves, ample)

    def with_fittings(share: float) -> Check:
        pressure = full.outlet_pressure - (share * full.friction_loss * line.specific_weight if share else 0.0)
        return and_as_stated(serves(pressure), line.stated.outlet_pressure, serves)

    if is_described:
        return with_fittings(0.0)
    fewest = with_fittings(minimum_fittings_share).noting(
        WITH_FITTINGS(share=Amount(minimum_fittings_share, units.FRACTION))
    )
    return fewest if not fewest or with_fittings(maximum_fittings_share) else provided(line.fittings)


@rule(
    "potable.velocity",
    "6.2.5.5.1",
    SHALL,
    rank="function",
    services=POTABLE,
    when=(is_indoors, is_flowing),
    sizing=True,
    maximum="2.0 m/s",
)
def velocity(line: Line, maximum: float) -> Check:
    """Inside a building, 2.0 m/s is the limit for potable water."""
    return runs_between(line, None, maximum)


@rule(
    "potable.material",
    "6.2.5.5.1",
    SHALL,
    rank="function",
    services=POTABLE,
    stage="basic",
    allowed={"indoors": ("copper", "hdpe", "pvc"), "outdoors": STEELS},
)
def material(line: Line, allowed: dict[str, tuple[str, ...]]) -> Check:
    """Potable pipe is copper, HDPE or PVC indoors, and steel outdoors."""
    exposure = "outdoors" if absent(line.exposure) and is_buried(line) is True else line.exposure
    if not known(exposure):
        return one_of(line.material, sum(allowed.values(), ()), "material") & provided(exposure)
    return one_of(line.material, allowed[exposure], "material")


@rule(
    "potable.cover",
    "6.2.5.5.1",
    SHALL,
    rank="function",
    services=POTABLE,
    when=(has_a_cover, lambda line: (line.exposure == "indoors") is not True),
    stage="feasibility",
    minimum="1.0 m",
)
def cover(line: Line, minimum: float) -> Check:
    """Buried potable pipe out of doors has 1.0 m of cover or more."""
    return is_covered_by(line, minimum)


@manual("potable.chambers", "6.2.5.5.1", SHALL, rank="function", services=POTABLE, when=is_buried, stage="detailed")
def chambers(line: Line) -> None:
    """Outdoor potable pipe has inspection chambers at its valves, branches, crossings and tie-ins."""
