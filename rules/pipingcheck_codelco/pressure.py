"""Working and design pressure, and design temperature."""

from pipingcheck.plugin import (
    NOT_APPLICABLE,
    SHALL,
    Check,
    Line,
    Phrase,
    all_of,
    at_least,
    at_most,
    known,
    least,
    none_of,
    only_if,
    rule,
    term,
    units,
)
from pipingcheck_codelco.conditions import LIQUIDS, is_flowing, runs_full

RELIEF_SETTING = term(units.PRESSURE, "relief setting", "presión de la válvula de alivio")
VAPOUR = term(units.PRESSURE, "vapour pressure", "presión de vapor")
NO_SUN = Phrase(
    "No temperature in the sun is given, so the highest air temperature stands for it.",
    "No se informa temperatura al sol: se usa la temperatura ambiente máxima.",
)


def is_supply_line(line: Line) -> Check:
    return none_of(line.role, ("suction", "drain", "instrument"))


@rule(
    "pressure.above-atmospheric",
    "6.1.1.2.1",
    SHALL,
    services=LIQUIDS,
    when=(runs_full, is_flowing, is_supply_line),
    stage="feasibility",
    minimum="0 kPa",
)
def above_atmospheric(line: Line, minimum: float) -> Check:
    """The pressure stays at or above atmospheric all along a supply line, so that it never runs slack."""
    slowest, fastest = line.at_lowest_flow.lowest_pressure, line.at_highest_flow.lowest_pressure
    return at_least(least(slowest, fastest), minimum, "lowest_pressure")


@rule("pressure.design-minimum", "6.2.3.2.1", SHALL, when=runs_full, stage="basic", minimum="1.0 kgf/cm2")
def design_minimum(line: Line, minimum: float) -> Check:
    """The design pressure covers 1 kgf/cm², the working and vapour pressures, any relief setting, pump
    shut-off and surge.

    Surge counts on pipelines and on lines that give a closure time or a simulated pressure. The vapour
    pressure counts where it is given.
    """
    design = line.design_pressure
    if not known(design):
        return at_least(design, minimum)

    def covers(pressure: float) -> Check:
        return at_least(design, pressure, "design_pressure")

    reliefs = [valve.set_pressure for valve in line.valves if valve.duty == "relief"]
    is_pumped = any(pump.type != "positive-displacement" for pump in line.fed_by)
    is_volatile = line.gives("vapour_pressure") and line.vapour_pressure > minimum
    return all_of(
        covers(line.working_pressure).against("working_pressure"),
        covers(minimum),
        covers(line.vapour_pressure - line.site.atmospheric_pressure).against(VAPOUR)
        if is_volatile
        else NOT_APPLICABLE,
        *(covers(setting).against(RELIEF_SETTING) for setting in reliefs),
        covers(line.shutoff_pressure).against("shutoff_pressure") if is_pumped else NOT_APPLICABLE,
        covers(line.peak_pressure).against("peak_pressure") if line.counts_surge else NOT_APPLICABLE,
    )


def has_a_duty_at_its_end(line: Line) -> bool:
    return line.gives("required_pressure") or line.gives("cyclones")


@rule("pressure.delivery", "6.2.3.2.1", SHALL, when=has_a_duty_at_its_end, sizing=True)
def delivery(line: Line) -> Check:
    """At full flow the far end gets the pressure that it needs; cyclones get the pressure for their cut size."""
    return at_least(line.at_highest_flow.outlet_pressure, line.required_pressure, "outlet_pressure").against(
        "required_pressure"
    )


@rule("pressure.excursion", "6.1.1.1", SHALL, when=lambda line: line.gives("upset_pressure"))
def excursion(line: Line) -> Check:
    """A brief overpressure stays within what the ASME code allows: a third over the rating in B31.3, a tenth
    in B31.4.
    """
    return at_most(line.upset_pressure, line.occasional_rating, "upset_pressure").against("occasional_rating")


@rule("temperature.design", "6.2.3.1.3 6.2.4.1.2 6.3.2.2.1", SHALL, when=runs_full, stage="basic")
def design_temperature(line: Line) -> Check:
    """The design temperature is at least the highest that the process, the air or the sun gives the pipe."""
    design, site = line.design_temperature, line.site
    if not known(design):
        return at_least(design, 0.0)
    process = at_least(design, line.temperature, "design_temperature").against("temperature")
    air = at_least(design, site.ambient_max, "design_temperature").against("ambient_max")
    if not site.gives("solar_temperature"):
        return (process & air).noting(NO_SUN)
    is_exposed = none_of(line.exposure, ("indoors",)) & none_of(line.installation, ("buried", "tunnel"))
    return (
        process
        & air
        & only_if(
            is_exposed, at_least(design, site.solar_temperature, "design_temperature").against("solar_temperature")
        )
    )
