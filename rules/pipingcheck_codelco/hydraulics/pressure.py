"""Working and design pressure, and design temperature."""

from functools import partial

from pipingcheck.plugin import (
    FULL_STRESS_UP_TO,
    NOT_APPLICABLE,
    SHALL,
    SLURRIES,
    Check,
    Line,
    Phrase,
    Pump,
    Valve,
    absent,
    all_of,
    at_least,
    at_most,
    attempt,
    first_pending,
    for_a_person,
    is_said,
    known,
    least,
    none_of,
    only_if,
    provided,
    rule,
    term,
    units,
)
from pipingcheck_codelco.conditions import (
    LIQUIDS,
    RELIEF_SETTING,
    WITH_NO_LOSS,
    and_as_stated,
    and_where_stated,
    at_highest,
    holds_briefly,
    in_a_surge,
    is_flowing,
    runs_full,
)

MOST_ROUNDING = 0.02
VAPOUR = term(units.PRESSURE, "vapour pressure", "presión de vapor")
OF_PUMP = Phrase("The pump is {pump}.", "La bomba es {pump}.")
HEAD_ALONE = Phrase(
    "The levels are not known, so only the shut-off head is counted.",
    "No se conocen las cotas: solo se cuenta la altura a caudal cero.",
)
BY_CODE = Phrase(
    "ASME {code} asks for {ratio} times the design pressure.", "ASME {code} exige {ratio} veces la presión de diseño."
)
GOES_ON = Phrase(
    "It goes on as {line}, which does not hold that pressure: see what keeps it out.",
    "Continúa en {line}, que no resiste esa presión: verificar qué la protege.",
)
TESTED_TOO_HIGH = Phrase(
    "The test is more than its wall, its flanges or a valve can take: lower it, or see that those are left out of it.",
    "La prueba supera lo que resisten su pared, sus flanges o una válvula: bajarla, o verificar que estos se excluyan.",
)
PNEUMATIC = Phrase(
    "This pressure is enough only for a pneumatic test.", "Esta presión solo basta para una prueba neumática."
)


def is_supply_line(line: Line) -> Check:
    return none_of(line.role, ("suction", "drain", "instrument"))


@rule(
    "pressure.above-atmospheric",
    "6.1.1.2.1",
    SHALL,
    rank="function",
    services=LIQUIDS,
    when=(runs_full, is_flowing, is_supply_line),
    stage="feasibility",
    minimum="0 kPa",
)
def above_atmospheric(line: Line, minimum: float) -> Check:
    """The pressure stays at or above atmospheric all along a supply line, so that it never runs slack."""

    def is_full(pressure: float) -> Check:
        return at_least(pressure, minimum, "lowest_pressure")

    slowest, fastest = line.at_lowest_flow.lowest_pressure, line.at_highest_flow.lowest_pressure
    check = is_full(least(slowest, fastest))
    if check.state == "open":
        check = and_as_stated(check, line.operating_pressure, is_full)
    if not check.side or not line.gives("geometry"):
        return and_where_stated(line, check, is_full)
    return check.there((line.at_lowest_flow if slowest <= fastest else line.at_highest_flow).place_of_lowest_pressure())


@rule(
    "pressure.design-minimum", "6.2.3.2.1", SHALL, rank="safety", when=runs_full, stage="basic", minimum="1.0 kgf/cm2"
)
def design_minimum(line: Line, minimum: float) -> Check:
    """The design pressure covers 1 kgf/cm², the working and vapour pressures, any relief setting, pump shut-off and
    surge.

    The working pressure is that of the worst flow. Surge counts on pipelines and on lines that give a closure time
    or a simulated pressure. The vapour pressure counts where it is given. A pump's shut-off counts on every line
    that it reaches with no tank between; past a relief valve, that valve's setting will do. A pump that no list holds
    has its shut-off asked for.
    """
    design = line.design_pressure
    if not known(design):
        return at_least(design, minimum)

    def covers(pressure: float) -> Check:
        return at_least(design, pressure, "design_pressure")

    def covers_vapour() -> Check:
        is_volatile = line.gives("vapour_pressure") and line.vapour_pressure > minimum
        return (
            covers(line.vapour_pressure - line.site.atmospheric_pressure).against(VAPOUR)
            if is_volatile
            else NOT_APPLICABLE
        )

    def covers_relief(valve: Valve) -> Check:
        return covers(valve.set_pressure).against(RELIEF_SETTING) if valve.has_duty("relief") else NOT_APPLICABLE

    return all_of(
        covers(line.working_pressure).against("working_pressure"),
        covers(minimum),
        attempt(covers_vapour),
        *map(covers, line.stated_pressures),
        covers(line.required_pressure).against("required_pressure")
        if line.gives("required_pressure")
        else NOT_APPLICABLE,
        *(attempt(partial(covers_relief, valve)) for valve in line.valves),
        *(attempt(partial(_covers_shutoff, line, pump, relief)) for pump, relief in line.pressurised_by),
        *(attempt(partial(covers_relief, valve)) for valve in _reliefs_of_displacement_pumps(line)),
        NOT_APPLICABLE if line.unknown_shutoff is False else provided(line.unknown_shutoff),
        in_a_surge(line, lambda: covers(line.peak_pressure).against("peak_pressure")),
    )


def _reliefs_of_displacement_pumps(line: Line) -> list[Valve]:
    """Such a pump has no shut-off: against a closed valve, its lines reach its relief valve's setting."""
    pumps = (pump for pump in line.fed_by if (pump.type == "positive-displacement") is True and known(pump.spool))
    valves = (valve for pump in pumps for own in pump.spool if own.id != line.id for valve in own.valves)
    return [valve for valve in valves if valve.has_duty("relief") is True]


def _covers_shutoff(line: Line, pump: Pump, relief: Valve | None) -> Check:
    design = line.design_pressure
    pressure = line.shutoff_pressure_of(pump)
    check = at_least(design, pressure, "design_pressure").against("shutoff_pressure")
    if not known(pressure):  # with the levels unknown, its head alone may be too much
        bare = at_least(design, line.specific_weight * pump.shutoff_head * pump.in_series, "design_pressure")
        check = bare.against("shutoff_pressure").noting(HEAD_ALONE) if bare.side else check
    if relief is not None:
        return check | at_least(design, relief.set_pressure, "design_pressure").against(RELIEF_SETTING)
    is_farther = all(own.id != pump.id for own in line.fed_by)
    if check.side and is_farther and (line.project.valve_list == "partial") is True:
        return provided(line.project.unlisted_valve)  # a relief valve may lie between
    return check.noting(OF_PUMP(pump=pump.id)) if check.side else check


@rule(
    "pressure.test",
    "6.1.1.1 6.1.1.2.2 6.1.3.4",
    SHALL,
    rank="safety",
    when=runs_full,
    stage="feasibility",
    minimum_ratio={"B31.3": 1.5, "B31.1": 1.5, "B31.4": 1.25},
    pneumatic_minimum_ratio=1.1,
)
def test_pressure(line: Line, minimum_ratio: dict[str, float], pneumatic_minimum_ratio: float) -> Check:
    """The test pressure is at least 1.5 times the design pressure under ASME B31.3 and B31.1, and 1.25 times under
    B31.4.

    6.1.1.1 adopts those codes, whose hydrostatic tests these are. A gas line at 1.1 times or more may be meant for a
    pneumatic test, and goes to a person. A figure that is short only by its rounding, and by 2 % at most, passes. B31.3
    raises the test of a hot line by the ratio of its allowable stresses, cold and at design temperature.
    """

    def reaches(ratio: float) -> Check:
        test, needed = line.test_pressure, ratio * line.design_pressure
        check = at_least(test, needed, "test_pressure")
        slack = least(getattr(test, "rounding", 0.0), MOST_ROUNDING * needed) if check.side else 0.0
        return at_least(test, test, "test_pressure") if check.side and at_least(test + slack, needed) else check

    if not known(line.test_pressure):
        return provided(line.test_pressure)
    if not known(line.design_pressure):  # which is no less than the operating one
        lowest = min(pneumatic_minimum_ratio, *minimum_ratio.values()) * (1 - MOST_ROUNDING)
        if (bare := at_least(line.test_pressure, lowest * line.operating_pressure, "test_pressure")).side:
            return bare
    is_by_its_role = not line.gives("code") and (line.governing_code == "B31.3") is True
    if not known(code := line.is_pipeline if is_by_its_role else line.governing_code):
        strictest, mildest = (reaches(pick(minimum_ratio.values())) for pick in (max, min))
        is_cold = at_most(line.rating_temperature, FULL_STRESS_UP_TO)
        is_enough = strictest and is_cold and line.test_pressure <= line.highest_test
        return strictest if is_enough else mildest & provided(code)
    ratio = minimum_ratio[line.governing_code]
    if not reaches(ratio) and line.is_gas is True and reaches(pneumatic_minimum_ratio):
        return for_a_person(PNEUMATIC)
    cold = reaches(ratio)
    check = cold if cold.side else reaches(ratio * line.test_stress_ratio)
    if check.state == "met" and line.test_pressure > line.highest_test:
        return for_a_person(TESTED_TOO_HIGH)
    return check.noting(BY_CODE(code=line.governing_code, ratio=float(ratio)))


def has_a_duty_at_its_end(line: Line) -> bool:
    if line.must_deliver_pressure:
        return True
    # A pump's head and a network's flows already allow for a tank's level.
    if not line.delivers_to or line.fed_by or line.solved:
        return False
    is_driven = line.gives("source_level") or (line.gives("operating_pressure") and not absent(line.points))
    return is_driven and line.required_pressure > 0


def delivers(line: Line, pressure: float) -> Check:
    """At the highest flow. A pump's rated head is only a ceiling there, so a pass needs its curve."""
    full = line.at_highest_flow
    check = and_as_stated(
        at_least(full.outlet_pressure, pressure, "outlet_pressure"),
        line.stated.outlet_pressure,
        lambda theirs: at_least(theirs, pressure, "outlet_pressure"),
    )
    if check.state == "open" and (at_best := at_least(line.lossless_outlet, pressure, "outlet_pressure")).side:
        return at_best.noting(WITH_NO_LOSS)
    is_pumped = line.gives("flow_max") and line.fed_by and not absent(line.end_grade) and not absent(line.points)
    if is_pumped and full.flow > line.flow and check:
        return all_of(check, *(provided(pump.curve) for pump in line.fed_by if pump.type != "positive-displacement"))
    return check


@rule("pressure.delivery", "6.2.3.2.1", SHALL, rank="function", when=has_a_duty_at_its_end, sizing=True)
def delivery(line: Line) -> Check:
    """At full flow the far end gets the pressure that it needs: for cyclones, that of their cut size, and in a tank,
    that of the liquid over the outlet.
    """
    check = at_highest(line, delivers(line, line.required_pressure).against("required_pressure"))
    return check if (doubt := first_pending(line.destination)) is None else check & provided(doubt)


@rule("pressure.excursion", "6.1.1.1", SHALL, rank="safety", when=lambda line: line.has("upset_pressure"))
def excursion(line: Line) -> Check:
    """A brief overpressure stays within what the ASME code allows: a third over the rating in B31.3, a tenth in
    B31.4.

    The rating is that of the weakest of its wall, flanges and listed valves. B31.3 allows plastic pipe nothing over it,
    and no pipe more than its test pressure.
    """
    check = holds_briefly(line, "upset_pressure", "upset_rating")
    for other in (other for other in line.downstream if not other.gives("upset_pressure")):
        check &= only_if(is_said(line.upset_pressure > other.upset_rating), for_a_person(GOES_ON(line=other.id)))
    if absent(line.test_pressure) or (line.governing_code == "B31.3") is False:
        return check
    tested = at_most(line.upset_pressure, line.test_pressure, "upset_pressure").against("test_pressure")
    return check & only_if(line.governing_code == "B31.3", tested)


LIME_IN_THE_SUN = Phrase(
    "It is designed for less than the sun gives it. That does for a slurry, but 6.2.2 lists lime among the liquids.",
    "Está diseñada para menos de lo que da el sol. Eso vale en pulpa, pero 6.2.2 pone la cal entre los fluidos.",
)


@rule("temperature.design", "6.2.3.1.3 6.2.4.1.2 6.3.2.2.1", SHALL, rank="function", stage="basic", sun_rise="40 K")
def design_temperature(line: Line, sun_rise: float) -> Check:
    """The design temperature is at least the highest that the process, the air or the sun gives the pipe.

    For slurry, 6.2.4.1.2 counts the process alone. The temperature in the sun is not asked for where the design is
    40 °C above the air, a figure of ours.
    """
    design, site = line.design_temperature, line.site
    if not known(design):
        return at_least(design, 0.0)
    process = at_least(design, line.temperature, "design_temperature").against("temperature")
    if line.is_slurry is True:
        is_cooler = (
            line.service == "lime" and is_said(line.exposure != "indoors") and is_said(design < site.solar_temperature)
        )
        return process & only_if(
            is_cooler and line.is_laid_other_than("buried", "tunnel"), for_a_person(LIME_IN_THE_SUN)
        )
    is_steam = line.service == "steam"
    if is_steam is not False and not absent(is_steam) and not absent(boiling := line.saturation_temperature):
        process &= only_if(is_steam, at_least(design, boiling, "design_temperature").against("saturation_temperature"))
    air = at_least(design, site.ambient_max, "design_temperature").against("ambient_max")
    sun = at_least(design, site.solar_temperature, "design_temperature").against("solar_temperature")
    if absent(site.solar_temperature) and at_least(design, site.ambient_max + sun_rise).state == "met":
        sun = NOT_APPLICABLE
    is_exposed = none_of(line.exposure, ("indoors",)) & provided(line.is_laid_other_than("buried", "tunnel"))
    in_the_sun = sun if sun.state == "open" and is_exposed.state != "broken" else only_if(is_exposed, sun)
    return process & only_if(none_of(line.service, SLURRIES), air & in_the_sun)
