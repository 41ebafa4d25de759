"""Sewers and potable water."""

from pipingcheck.plugin import (
    SHALL,
    SHOULD,
    STEELS,
    Check,
    Line,
    Phrase,
    Size,
    at_least,
    at_most,
    for_a_person,
    manual,
    one_of,
    rule,
)
from pipingcheck_codelco.conditions import holds_its_flow, is_buried, is_channel, is_flowing
from pipingcheck_codelco.velocity import runs_between

SEWAGE, POTABLE = ("sewage",), ("potable-water",)
LITRE_A_MINUTE = 1e-3 / 60
MAKERS_FIGURE = Phrase(
    "With flush valves, the probable flow is the maker's.",
    "Con válvulas automáticas, el gasto probable lo da el fabricante.",
)


@rule("sewer.separation", "6.2.5.4.1 6.2.5.5.1", SHALL, services=SEWAGE, stage="detailed", minimum="0.3 m")
def separation(line: Line, minimum: float) -> Check:
    """A sewer's crown is 0.3 m or more below any water pipe."""
    return at_least(line.sewer_clearance, minimum, "sewer_clearance")


@rule("sewer.cover", "6.2.5.4.1", SHALL, services=SEWAGE, when=is_buried, stage="feasibility", minimum="1.0 m")
def sewer_cover(line: Line, minimum: float) -> Check:
    """A buried sewer has 1.0 m of cover or more."""
    return at_least(line.cover, minimum, "cover")


@rule("sewer.manholes", "6.2.5.4.1", SHALL, services=SEWAGE, when=is_channel, stage="feasibility", maximum="100 m")
def manholes(line: Line, maximum: float) -> Check:
    """A gravity sewer's manholes are at most 100 m apart."""
    return at_most(line.manhole_spacing, maximum, "manhole_spacing")


@rule(
    "sewer.design-flow",
    "6.2.5.4.2 6.2.5.4.6",
    SHALL,
    services=SEWAGE,
    stage="basic",
    minimum_peak_factor=4,
    minimum_demand={"standard": "150 L/d", "desert": "120 L/d", "camp": "100 L/d"},
)
def sewer_flow(line: Line, minimum_peak_factor: float, minimum_demand: dict[str, float]) -> Check:
    """A sewer is designed for four times the mean use: 150 L a person a day, 120 in the desert by permission,
    100 in a camp.
    """
    return at_least(line.flow, minimum_peak_factor * line.people * minimum_demand[line.demand_basis], "flow")


@rule("sewer.pipe", "6.2.5.4.2", SHALL, services=SEWAGE, sizing=True, minimum="6 in", allowed=(*STEELS, "hdpe", "pvc"))
def sewer_pipe(line: Line, minimum: Size, allowed: tuple[str, ...]) -> Check:
    """A sewer is steel, HDPE or PVC, of 150 mm (6 in) or more."""
    return at_least(line.size, minimum, "size") & one_of(line.material, allowed, "material")


@rule(
    "sewer.velocity",
    "6.2.5.4.2",
    SHOULD,
    services=SEWAGE,
    when=(is_flowing, holds_its_flow),
    sizing=True,
    minimum="0.5 m/s",
    maximum="1.5 m/s",
)
def sewer_velocity(line: Line, minimum: float, maximum: float) -> Check:
    """Sewage runs at 0.5 to 1.5 m/s."""
    return runs_between(line, minimum, maximum)


@manual(
    "sanitary.plants", "6.2.5.4.3 6.2.5.4.4 6.2.5.4.5 6.2.5.5.2", SHALL, services=(*SEWAGE, *POTABLE), stage="basic"
)
def plants(line: Line) -> None:
    """The environmental permit and the sanitary regulations are met by each treatment plant and each small or
    temporary system.
    """


def is_indoors(line: Line) -> bool:
    return line.exposure == "indoors"


@rule(
    "potable.design-flow",
    "6.2.5.5.1",
    SHALL,
    services=POTABLE,
    when=is_indoors,
    stage="detailed",
    minimum_factor=1.7391,
    exponent=0.6891,
)
def potable_flow(line: Line, minimum_factor: float, exponent: float) -> Check:
    """Indoor potable pipe is designed for the probable maximum flow of its fixtures: 1.7391 Qi^0.6891, in L/min."""
    if line.flush_valves:
        return for_a_person(MAKERS_FIGURE)
    probable = minimum_factor * (line.installed_flow / LITRE_A_MINUTE) ** exponent * LITRE_A_MINUTE
    return at_least(line.flow, min(probable, line.installed_flow), "flow")


@rule(
    "potable.size",
    "6.2.5.5.1",
    SHALL,
    services=POTABLE,
    when=is_indoors,
    stage="detailed",
    sizing=True,
    minimum="1/2 in",
    shared_minimum="3/4 in",
)
def potable_size(line: Line, minimum: Size, shared_minimum: Size) -> Check:
    """Potable pipe is at least 13 mm (1/2 in) for one fixture, and 20 mm (3/4 in) for several."""
    shared = at_least(line.size, shared_minimum, "size")
    return shared if shared or line.fixtures > 1 else at_least(line.size, minimum, "size")


@rule(
    "potable.pressure",
    "6.2.5.5.1",
    SHALL,
    services=POTABLE,
    when=is_indoors,
    stage="detailed",
    sizing=True,
    minimum="5 mca",
    flush_valve_minimum="14 mca",
)
def potable_pressure(line: Line, minimum: float, flush_valve_minimum: float) -> Check:
    """Fixtures get 5 m of water or more; those with flush valves, 14 m."""
    pressure = line.at_highest_flow.outlet_pressure
    ample = at_least(pressure, flush_valve_minimum, "outlet_pressure")
    return ample if ample or line.flush_valves else at_least(pressure, minimum, "outlet_pressure")


@rule(
    "potable.velocity",
    "6.2.5.5.1",
    SHALL,
    services=POTABLE,
    when=(is_indoors, is_flowing),
    sizing=True,
    maximum="2.0 m/s",
)
def potable_velocity(line: Line, maximum: float) -> Check:
    """Inside a building, 2.0 m/s is the limit for potable water."""
    return runs_between(line, None, maximum)


@rule(
    "potable.material",
    "6.2.5.5.1",
    SHALL,
    services=POTABLE,
    stage="basic",
    allowed={"indoors": ("copper", "hdpe", "pvc"), "outdoors": STEELS},
)
def potable_material(line: Line, allowed: dict[str, tuple[str, ...]]) -> Check:
    """Potable pipe is copper, HDPE or PVC indoors, and steel outdoors."""
    return one_of(line.material, allowed[line.exposure], "material")


@rule("potable.cover", "6.2.5.5.1", SHALL, services=POTABLE, when=is_buried, stage="feasibility", minimum="1.0 m")
def potable_cover(line: Line, minimum: float) -> Check:
    """Buried potable pipe has 1.0 m of cover or more."""
    return at_least(line.cover, minimum, "cover")
