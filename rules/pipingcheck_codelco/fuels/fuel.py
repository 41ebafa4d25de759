"""Liquid fuel, above and below ground."""

from pipingcheck.hydraulics import walls
from pipingcheck.plugin import (
    SHALL,
    Check,
    Fluid,
    Line,
    Phrase,
    Tank,
    above,
    absent,
    at_least,
    at_most,
    below,
    compute,
    declared,
    for_a_person,
    is_said,
    known,
    manual,
    more_than,
    one_of,
    only_if,
    provided,
    rule,
    term,
    units,
)
from pipingcheck_codelco.conditions import FUEL, is_steel, runs_full, speaks_for_its_fluid
from pipingcheck_codelco.hydraulics.surge import analysed

ALLOWABLE = term(units.PRESSURE, "B31.4's allowable pressure", "presión admisible según B31.4")
CASE_BY_CASE = Phrase(
    "At this length the need for an analysis is decided case by case.",
    "Con esta longitud el análisis se decide caso a caso.",
)
FAHRENHEIT_ROUNDING = 0.025  # K: the limits are 73 and 100 °F, rounded up


@manual(
    "fuel.standards",
    "6.1.2.6 6.2.3.1.1 6.2.6.1 6.3.1.1 6.3.2.1 6.3.2.2.1 6.3.2.3.1",
    SHALL,
    rank="safety",
    services=("fuel", "gas"),
    stage="basic",
)
def standards(line: Line) -> None:
    """Fuel and gas systems follow the decrees and the NFPA and NCC standards that the clauses name, and are
    registered.
    """


@declared(
    "fuel.risk-workshop",
    "6.3.1.2 6.3.1.2.1 6.3.1.2.2",
    SHALL,
    rank="safety",
    services=FUEL,
    when=lambda fluid: speaks_for_its_fluid(fluid),
    stage="basic",
)
def risk_workshop(fluid: Fluid | Line) -> None:
    """A fire-risk workshop is on record for each fuel."""


@manual(
    "fuel.surface-route",
    "6.3.2.3.1",
    SHALL,
    rank="safety",
    services=FUEL,
    when=lambda line: line.is_laid_other_than("tunnel"),
    stage="feasibility",
)
def surface_route(line: Line) -> None:
    """A surface fuel line is marked, kept clear of other works, and protected from traffic, floods and slides."""


def goes_underground(fluid: Fluid | Line) -> Check:
    found = provided(False)
    lines = [fluid] if isinstance(fluid, Line) else fluid.named_by("lines", "fluid")
    unlabelled = [tank for tank in fluid.design.subjects["tanks"] if absent(tank.fluid)]
    for line in lines:
        found |= provided(line.is_laid("tunnel"))
        for tank in unlabelled:
            found |= provided(line in tank.lines) & provided(tank.underground)
    for tank in fluid.named_by("tanks", "fluid") if isinstance(fluid, Fluid) else ():
        found |= provided(tank.underground)
    return found


@rule(
    "fuel.quality",
    "6.3.1.2",
    SHALL,
    rank="safety",
    services=FUEL,
    when=(lambda fluid: speaks_for_its_fluid(fluid, "flash_point", "sulphur"), goes_underground),
    stage="basic",
    minimum_flash_point="55 °C",
    maximum_sulphur="1 %",
)
def quality(fluid: Fluid | Line, minimum_flash_point: float, maximum_sulphur: float) -> Check:
    """Diesel that goes into a mine flashes above 55 °C and has at most 1 % of sulphur."""
    return more_than(fluid.flash_point, minimum_flash_point, "flash_point") & at_most(
        fluid.sulphur, maximum_sulphur, "sulphur"
    )


@rule(
    "fuel.class",
    "6.3.2.1",
    SHALL,
    rank="paperwork",
    services=FUEL,
    when=lambda fluid: speaks_for_its_fluid(fluid, "flash_point", "boiling_point", "fuel_class"),
    stage="basic",
    flash_point_from={"IC": "22.8 °C", "II": "37.8 °C", "IIIA": "60 °C", "IIIB": "93 °C"},
    volatile_below="37.8 °C",
)
def fuel_class(fluid: Fluid | Line, flash_point_from: dict[str, float], volatile_below: float) -> Check:
    """A fuel's stated class is the one that its flash point and boiling point give."""
    flash_point = fluid.flash_point + FAHRENHEIT_ROUNDING
    reached = [name for name, start in flash_point_from.items() if at_least(flash_point, start)]
    if not reached and not known(fluid.boiling_point):
        return one_of(fluid.fuel_class, ("IA", "IB"), "fuel_class") & provided(fluid.boiling_point)
    ours = (
        reached[-1] if reached else "IA" if below(fluid.boiling_point + FAHRENHEIT_ROUNDING, volatile_below) else "IB"
    )
    return one_of(fluid.fuel_class, (ours,), "fuel_class")


def stores_what_burns(tank: Tank) -> bool:
    if tank.service == "fuel" or absent(tank.portal_distance):
        return tank.service == "fuel"
    is_by_nature = tank.service == "organic" or (tank.service == "gas" and absent(tank.fluid.hazard))
    return is_by_nature or is_said(tank.fluid.hazard == "flammable") or not absent(tank.fluid.flash_point)


@rule(
    "fuel.portal-distance",
    "6.3.1.2.2",
    SHALL,
    rank="safety",
    when=(lambda tank: absent(tank.underground) or not tank.underground, stores_what_burns),
    stage="basic",
    minimum="50 m",
)
def portal_distance(tank: Tank, minimum: float) -> Check:
    """No fuel is stored on the surface within 50 m of a mine entrance.

    Organic, and anything else that burns, is judged where its distance is given.
    """
    return at_least(tank.portal_distance, minimum, "portal_distance")


def may_owe_an_analysis(line: Line, doubtful_above: float) -> Check:
    is_long = is_steel(line) & provided(above(line.unbroken_length, doubtful_above))
    return is_long | provided(line.names_a_surge_method)


@rule(
    "fuel.surge-analysis",
    "6.3.2.2.4",
    SHALL,
    rank="safety",
    services=FUEL,
    when=(runs_full, may_owe_an_analysis),
    doubtful_above="300 m",
    long_above="400 m",
    simulated_from="prefeasibility",
)
def surge_analysis(line: Line, long_above: float, simulated_from: str) -> Check:
    """A steel fuel line over 400 m has a surge analysis; one over 300 m may need it. Formulas serve only in conceptual
    design.

    The method is judged on any fuel line that names one.
    """
    if line.names_a_surge_method or above(line.unbroken_length, long_above):
        return analysed(line, simulated_from)
    return for_a_person(CASE_BY_CASE)


def has_surge(line: Line, long_above: float) -> Check:
    return provided(line.counts_surge) | provided(above(line.unbroken_length, long_above))


@rule(
    "fuel.surge-limit",
    "6.3.2.2.4",
    SHALL,
    rank="safety",
    services=FUEL,
    when=(runs_full, has_surge),
    stage="basic",
    long_above="400 m",
    maximum_ratio=1.1,
)
def surge_limit(line: Line, maximum_ratio: float) -> Check:
    """A surge in a fuel line goes at most 10 % over its maximum operating pressure.

    The line's design pressure is read as its maximum operating pressure. That is the MPO that 6.3.2.3 has the pipe
    designed for, and not the pressure of the day. With no closure time or result, a sudden stop can earn a pass,
    and otherwise the closure time is asked for.
    """
    limit = maximum_ratio * line.design_pressure
    check = at_most(line.peak_pressure, limit, "peak_pressure")
    is_timed = line.is_simulated or line.is_closed_in_time or line.gives("surge_pressure")
    is_unsaid = check.state == "broken" and not is_timed
    return provided(line.blank("closure_time")) if is_unsaid and at_most(line.working_pressure, limit) else check


@rule(
    "fuel.allowable-pressure",
    "6.3.2.3",
    SHALL,
    rank="safety",
    services=FUEL,
    when=(runs_full, is_steel),
    stage="basic",
    maximum_factor=0.72,
    transient_maximum_factor=0.792,
    long_above="400 m",
)
def allowable_pressure(line: Line, maximum_factor: float, transient_maximum_factor: float, long_above: float) -> Check:
    """On its end-of-life wall, a fuel line's hoop stress is within 72 % of yield, and 79.2 % in a surge."""
    at_yield = compute(
        walls.barlow_pressure,
        line.end_of_life_wall,
        line.outside_diameter,
        line.joint_factor * line.least_yield_strength,
    )
    steady = at_most(line.working_pressure, maximum_factor * at_yield, "working_pressure").against(ALLOWABLE)
    surge = at_most(line.peak_pressure, transient_maximum_factor * at_yield, "peak_pressure").against(ALLOWABLE)
    for name, factor in (("design_pressure", maximum_factor), ("upset_pressure", transient_maximum_factor)):
        if not absent(pressure := getattr(line, name)) and not steady.side:
            steady &= at_most(pressure, factor * at_yield, name).against(ALLOWABLE)
    return steady & only_if(has_surge(line, long_above), surge)
