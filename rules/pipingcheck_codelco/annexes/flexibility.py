"""Flexibility analysis (annex 3)."""

import math

from pipingcheck.plugin import (
    AIRS,
    SHALL,
    Check,
    Line,
    Phrase,
    Pump,
    Size,
    above,
    absent,
    attempt,
    below,
    declared,
    for_a_person,
    is_said,
    manual,
    none_of,
    one_of,
    provided,
    rule,
)
from pipingcheck_codelco.conditions import is_pipe, is_pipeline

LARGE = Phrase("It is over {size}.", "Es de más de {size}.")
IN_SOLVENT_EXTRACTION = Phrase("It is in the solvent extraction area.", "Está en el área de extracción por solventes.")


UTILITIES = ("potable-water", "fire-water", "sewage", *AIRS)
GROWS_LITTLE = 3.0  # m
A_STUB = Phrase(
    "It is hot and has no analysis, but is so short that it may grow too little to need one.",
    "Es caliente y no tiene análisis, pero es tan corta que puede dilatarse muy poco para requerirlo.",
)
DESIGNED_HOT = Phrase(
    "It has no analysis, and is designed far hotter than it runs: confirm that it never reaches that heat.",
    "No tiene análisis, y su temperatura de diseño supera con mucho la de operación: confirmar que nunca la alcanza.",
)


def is_selected(line: Line, large_above: Size, gradient_above: float, short_below: float) -> Check:
    gradient = abs(line.temperature - (line.site.ambient_min + line.site.ambient_max) / 2)
    is_process = provided(line.has_condition("solvent-extraction")) & none_of(line.service, UTILITIES)
    by_place = is_process | provided(line.has_condition("ponds"))
    by_service = one_of(line.service, ("fuel",)) | is_pipeline(line) | by_place
    by_gravity = provided(line.service == "solution" and falls_freely(line))
    by_nature = (by_service | by_gravity) & attempt(lambda: provided(not is_a_mixer_inlet(line, short_below)))
    return provided(above(line.size, large_above)) | provided(above(gradient, gradient_above)) | by_nature


def is_selected_or_designed_hot(line: Line, large_above: Size, gradient_above: float, short_below: float) -> Check:
    """A design temperature has a margin, so it counts only far above the operating one, on a line with no report."""
    has_none = is_said(line.flexibility_report == "none")
    is_hot = provided(has_none and is_said(line.field("design_temperature") - line.temperature > 2 * gradient_above))
    return is_selected(line, large_above, gradient_above, short_below) | is_hot


def falls_freely(line: Line) -> bool:
    return line.is_channel or line.gives("source_level") or line.role == "gravity-main"


def is_a_mixer_inlet(line: Line, short_below: float) -> bool:
    is_short = not absent(line.length) and below(line.length, short_below)
    return is_short and line.has_condition("solvent-extraction") and falls_freely(line)


@rule(
    "flexibility.analysis",
    "6.1.1.2.3 6.1.1.2.4 6.1.1.3.4 6.3.2.3.3 7.1.3",
    SHALL,
    rank="safety",
    when=(is_pipe, is_selected_or_designed_hot),
    stage="detailed",
    large_above="20 in",
    gradient_above="30 K",
    short_below="1 m",
)
def analysis(line: Line, large_above: Size, gradient_above: float, short_below: float) -> Check:
    """A flexibility analysis is on record for pipe over 20 in, a thermal gradient over 30 °C, pipelines, fuel,
    process lines of solvent extraction, ponds and gravity lines of solution.

    The gradient is measured from the middle of the site's air temperatures. In solvent extraction, a gravity line
    under 1 m is exempt. One that has none, and is designed for 60 °C more than it runs at, goes to a person,
    and so does a hot one under 3 m long.
    """
    check = provided(line.flexibility_report, "flexibility_report")
    if check.state != "broken":
        return check
    if is_selected(line, large_above, gradient_above, short_below).state == "broken":
        return for_a_person(DESIGNED_HOT)
    is_only_hot = is_selected(line, large_above, math.inf, short_below).state == "broken"
    if is_only_hot and is_said(line.over_its_run("length") < GROWS_LITTLE):
        return for_a_person(A_STUB)
    reasons = (
        (above(line.size, large_above), LARGE(size=large_above)),
        (line.has_condition("solvent-extraction"), IN_SOLVENT_EXTRACTION),
    )
    return check.noting(*(reason for holds, reason in reasons if holds is True))


def has_a_report(line: Line) -> bool:
    return is_said(line.flexibility_report != "none")


@manual(
    "flexibility.report", "7.1.3.1 7.1.3.2 7.1.3.3 7.1.3.4", SHALL, rank="function", when=has_a_report, stage="detailed"
)
def report(line: Line) -> None:
    """The analysis has the annex's load cases, with 0.345 g sideways and a wind factor of 1.15 for acid, and
    reports what it lists.
    """


def is_of_plastic(line: Line) -> bool:
    """Reinforced or not."""
    return (line.material == "frp") is True or line.is_plastic


@declared("flexibility.plastic", "6.1.1.1", SHALL, rank="function", when=is_of_plastic, stage="detailed")
def plastic(line: Line) -> None:
    """The supports and route of plastic pipe allow for its thermal movement."""


@manual(
    "flexibility.pump-joints",
    "7.1.3",
    SHALL,
    rank="function",
    when=lambda pump: one_of(pump.service, ("organic",)) | provided(pump.line.has_condition("tank-farm")),
    stage="detailed",
)
def pump_joints(pump: Pump) -> None:
    """Process pumps in a tank farm, and loaded-organic pumps, have expansion joints."""


@manual("flexibility.nozzles", "7.1.3", SHALL, rank="function", when=has_a_report, stage="detailed")
def nozzles(line: Line) -> None:
    """Anchors near the nozzles keep loads off equipment. An expansion joint is used only after a calculation
    without one, and has its data sheet.
    """
