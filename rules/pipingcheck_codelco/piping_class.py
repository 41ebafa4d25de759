"""Design codes and piping classes."""

from pipingcheck.plugin import (
    NOT_APPLICABLE,
    SHALL,
    SLURRIES,
    Check,
    Flag,
    Line,
    Project,
    all_of,
    at_least,
    at_most,
    manual,
    one_of,
    provided,
    rule,
    term,
    units,
    within,
)
from pipingcheck_codelco.conditions import is_branch, is_pipeline, runs_full

DEFINED_CLASS = term(Flag(), "definition of its class in the project", "definición de su clase en el proyecto")
FLANGE_RATING = term(units.PRESSURE, "flanges' rating", "presión admisible de los flanges")
FIRST_BLOCK = term(units.NUMBER, "class of the first block valve", "clase de la primera válvula de corte")
FIRST_CHECK = term(units.NUMBER, "class of the first check valve", "clase de la primera válvula de retención")
BLOCK_VALVE = term(Flag(), "block valve", "válvula de corte")


@rule(
    "design.code",
    "6.1.1.1 6.1.1.2.2 6.1.1.3.1 6.2.4.1.1 6.2.6.1",
    SHALL,
    when=runs_full,
    stage="feasibility",
    allowed={"plant": ("B31.3",), "transport": ("B31.4",), "steam": ("B31.3", "B31.1"), "either": ("B31.3", "B31.4")},
)
def code(line: Line, allowed: dict[str, tuple[str, ...]]) -> Check:
    """Plant pipe and corrosive fluids are designed to ASME B31.3; pipelines and slurry to B31.4.

    A corrosive pipeline, and any fuel line, may use either. Steam may use B31.1.
    """
    is_transport = line.service in SLURRIES or is_pipeline(line)
    if line.service == "fuel" or (is_transport and line.hazard == "corrosive"):
        return one_of(line.code, allowed["either"], "code")
    return one_of(
        line.code, allowed["transport" if is_transport else "steam" if line.service == "steam" else "plant"], "code"
    )


@manual("design.inputs", "6.1.1.1 6.2.2 6.2.3.1.1 6.2.3.3.3", SHALL, stage="prefeasibility")
def inputs(project: Project) -> None:
    """The design rests on stated process data, design factors and service life, and weighs upkeep and cost."""


@rule("class.assigned", "6.1.1.1", SHALL, when=runs_full, stage="feasibility")
def assigned(line: Line) -> Check:
    """Each line has one of the project's classes, and its size, service, pressure and temperature fit that class."""
    spec = line.piping_class
    if spec.is_undefined:
        return provided(False, DEFINED_CLASS)
    return (
        within(line.size, spec.min_size, spec.max_size, "size")
        & one_of(line.service, spec.services, "service")
        & at_most(line.design_pressure, spec.max_pressure, "design_pressure")
        & at_most(line.design_temperature, spec.max_temperature, "design_temperature")
    )


@rule(
    "class.flange-rating",
    "6.1.1.1",
    SHALL,
    when=(runs_full, lambda line: line.gives("flange_class")),
    stage="feasibility",
)
def flange_rating(line: Line) -> Check:
    """The flange class holds the design pressure at the design temperature, by ASME B16.5."""
    return at_least(line.class_rating(line.flange_class), line.design_pressure, FLANGE_RATING).against(
        "design_pressure"
    )


@rule(
    "class.pressure-break",
    "6.1.1.1 6.1.1.9.1 6.1.2.9.2",
    SHALL,
    when=(is_branch, lambda line: line.header.flange_class > line.flange_class),
    stage="detailed",
)
def pressure_break(line: Line) -> Check:
    """A branch of a lower class keeps its header's class through its first block valve and its first check valve."""
    block, check = line.first_valve("block"), line.first_valve("check")
    higher = line.header.flange_class
    return all_of(
        at_least(block.pressure_class, higher, FIRST_BLOCK)
        if block
        else provided(line.project.unlisted_valve, BLOCK_VALVE),
        at_least(check.pressure_class, higher, FIRST_CHECK) if check else NOT_APPLICABLE,
    )
