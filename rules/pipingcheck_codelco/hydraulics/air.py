"""Compressed air."""

from pipingcheck.plugin import (
    AIRS,
    NOT_APPLICABLE,
    SHALL,
    SHOULD,
    Check,
    Line,
    Phrase,
    at_most,
    by_row,
    declared,
    for_a_person,
    greatest,
    is_said,
    manual,
    only_if,
    rule,
    units,
)
from pipingcheck_codelco.conditions import (
    falls_by,
    gas_runs_under,
    highest_drop,
    in_prose,
    is_flowing,
    is_main,
    is_on_a_branch,
    loses_at_most,
    serves_no_instrument,
)

NEAR_ITS_DRYER = 10  # lines
STEEPER = Phrase(
    "The designer's outlet pressure shows a steeper loss: confirm that it is in fittings, and not along the pipe.",
    "La presión de llegada informada indica una pérdida mayor: confirmar que es singular, y no por fricción.",
)
PSI = units.Kind("pressure", "psi")


@rule(
    "velocity.air",
    "6.2.6.2",
    SHOULD,
    rank="upkeep",
    services=AIRS,
    when=is_flowing,
    sizing=True,
    maximum={"..0": "76 m/s", "0..100": "61 m/s", "100..1000": "46 m/s"},
    branch_maximum_ratio=3,
    maximum_mach=0.5,
)
def velocity(line: Line, maximum: dict[str, float], branch_maximum_ratio: float, maximum_mach: float) -> Check:
    """Air mains run at up to 76 m/s in vacuum, 61 to 100 psi and 46 to 1000 psi, and under half the speed of sound.

    Each of the clause's ranges is read by its top. Branches may take three times as much.
    """
    ratio = branch_maximum_ratio if is_on_a_branch(line) else 1

    def is_under(tabled: float) -> Check:
        return gas_runs_under(line, min(ratio * tabled, maximum_mach * line.sound_speed))

    return by_row(maximum, line.operating_pressure, is_under, PSI)


@rule(
    "air.gradient",
    "6.2.6.2",
    SHOULD,
    rank="function",
    services=AIRS,
    when=is_flowing,
    stage="basic",
    sizing=True,
    maximum={"..0": "0.25 psi/100 ft", "0..100": "0.5 psi/100 ft", "100..1000": "2 psi/100 ft"},
    branch_maximum_ratio=3,
)
def gradient(line: Line, maximum: dict[str, float], branch_maximum_ratio: float) -> Check:
    """Air mains lose up to 0.25 psi in 100 ft in vacuum, 0.5 to 100 psi and 2 to 1000 psi; branches three
    times that.
    """
    gradient, ratio = line.at_highest_flow.pressure_gradient, branch_maximum_ratio if is_on_a_branch(line) else 1

    def is_under(tabled: float) -> Check:
        is_steeper = "outlet_pressure" in line.project.stated_results and is_said(
            line.operating_pressure - line.stated.outlet_pressure > ratio * tabled * line.length
        )
        return at_most(gradient, ratio * tabled, "pressure_gradient") & only_if(is_steeper, for_a_person(STEEPER))

    return by_row(maximum, line.gas_pressure, is_under, PSI)


@rule(
    "air.pressure-drop",
    "6.2.6.2",
    SHALL,
    rank="function",
    services=AIRS,
    when=is_flowing,
    stage="basic",
    sizing=True,
    maximum_share="10 %",
    main_minimum_flow_ratio=1.2,
)
def pressure_drop(line: Line, maximum_share: float, main_minimum_flow_ratio: float) -> Check:
    """Air loses at most 10 % of its inlet pressure; a main does so at 120 % of its design flow.

    The 10 % is taken of the gauge pressure, which is the stricter reading.
    """
    share = main_minimum_flow_ratio if is_main(line) else 1
    loaded = line.at_share_of_flow(share).pressure_drop + share**2 * line.rest_of_stage("pressure_drop")
    drop = greatest(loaded, highest_drop(line))
    return loses_at_most(line, drop, maximum_share)


@rule(
    "air.slope",
    "6.1.1.2.1 6.1.1.13 6.2.6.2",
    SHALL,
    rank="function",
    services=AIRS,
    when=serves_no_instrument,
    stage="detailed",
    minimum="0.5 %",
)
def slope(line: Line, minimum: float) -> Check:
    """Air lines fall 0.5 % or more with the flow."""
    return falls_by(line, minimum)


def is_instrument_air(line: Line) -> bool:
    return line.service == "instrument-air" or line.role == "valve-air"


@declared("air.dryer", "6.2.6.2", SHALL, rank="function", services=AIRS, when=is_instrument_air, stage="basic")
def dryer(line: Line) -> Check:
    """Instrument air is dried."""
    fed_from = [line]
    for each in fed_from:
        if (said := in_prose(r"dr[yi]er|secador", each.id, [each.origin])).notes:
            return said
        fed_from += [other for other in each.upstream if other not in fed_from and len(fed_from) < NEAR_ITS_DRYER]
    return NOT_APPLICABLE


@manual("air.compressor", "6.1.1.12 6.1.2.9.7", SHALL, rank="function", services=AIRS, stage="detailed")
def compressor(line: Line) -> None:
    """A compressor's discharge is designed for pulsation, its suction has a basket strainer for start-up, and its
    jacket water has a sight flow indicator.
    """
