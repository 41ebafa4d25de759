"""Insulation and heat tracing."""

from functools import reduce
from operator import or_

from pipingcheck.plugin import (
    SHALL,
    SHOULD,
    Check,
    Line,
    Phrase,
    above,
    absent,
    all_of,
    at_least,
    at_most,
    below,
    by_row,
    for_a_person,
    is_said,
    known,
    manual,
    none_of,
    one_of,
    only_if,
    provided,
    rule,
    units,
)
from pipingcheck_codelco.conditions import CLEAN_WATERS, LIQUIDS, is_buried

# Millimetres by °C, for pipe of 1/2 to 2 in, 2 1/2 to 6 in, 8 to 12 in, and larger.
_SIZES = ("1/2..2", "2 1/2..6", "8..12", "12..")
_THICKNESS = {
    "-18..0": (38, 50, 50, 50),
    "1..10": (25, 25, 38, 50),
    "11..32": (25, 25, 38, 50),
    "33..100": (25, 25, 38, 38),
    "101..120": (25, 25, 38, 38),  # the scan has lost this range; it is rebuilt from its neighbours
    "121..205": (25, 38, 50, 50),
    "206..315": (38, 63, 75, 75),
}
THICKNESS = {heat: {size: f"{mm} mm" for size, mm in zip(_SIZES, row, strict=True)} for heat, row in _THICKNESS.items()}
Table = dict[str, dict[str, float]]
WALKED_UNDER = ("walkway", "equipment-aisle", "stairs")
TOO_HOT = Phrase("The guide ends at 200 °C.", "La guía llega hasta 200 °C.")


def is_insulated(line: Line) -> bool:
    return line.is_insulated


def can_burn(line: Line, hot_from: float, reach_height: float, reach_distance: float) -> Check:
    if (hot := at_least(line.temperature, hot_from)).state == "broken":
        return hot
    in_reach = provided(below(line.walkway_height, reach_height)) & provided(
        below(line.walkway_distance, reach_distance)
    )
    for clearance in line.features("clearances"):
        in_reach |= one_of(clearance.kind, WALKED_UNDER) & provided(below(clearance.distance, reach_height))
    for part in (*line.valves, *line.features("fittings")):
        if not (absent(part.access) or absent(part.height)):
            in_reach |= one_of(part.access, ("floor", "platform")) & provided(below(part.height, reach_height))
    is_regular = provided(True) if absent(line.conditions) else none_of(line.conditions, ("occasional",))
    is_above_a_floor = absent(line.installation) and known(line.walkway_height)
    check = hot & provided(is_above_a_floor or line.is_laid_other_than("buried")) & is_regular & in_reach
    return check if check.state == "broken" else check & provided(not line.is_a_relief_discharge)


@rule(
    "insulation.personnel",
    "6.1.2.11.1 6.1.2.12.1 6.1.2.15.2",
    SHALL,
    rank="safety",
    when=can_burn,
    stage="detailed",
    hot_from="60 °C",
    reach_height="2100 mm",
    reach_distance="600 mm",
    minimum={"..150": {"0..": "25 mm"}, "150..": {"..1": "25 mm", "1 1/4..": "40 mm"}},
    guide_up_to="200 °C",
)
def personnel(line: Line, minimum: Table, guide_up_to: float) -> Check:
    """Pipe at 60 °C or more that people can touch has 25 mm of insulation; 40 mm above 150 °C and 1 in.

    It can be touched if it is both under 2100 mm above a floor and within 600 mm of a walkway. Lines in occasional use
    are exempt. The thicknesses are a guide: bare pipe fails, and thinner insulation warns. A valve that is worked from
    the floor under that height puts it in reach. A relief valve's discharge is in occasional use.
    """
    check = _by_heat_and_size(line, minimum, 0.0)
    check = check if (line.insulation == 0) is True else check.advisory()
    return check if at_most(line.temperature, guide_up_to) else check & for_a_person(TOO_HOT)


def _by_heat_and_size(line: Line, table: Table, extra: float) -> Check:
    def by_size(row: dict[str, float]) -> Check:
        return by_row(row, line.size, lambda least: at_least(line.insulation, least + extra, "insulation"), stricter=1)

    return by_row(table, line.temperature, by_size, units.TEMPERATURE, stricter=1)


def can_freeze(line: Line, cold_below: float) -> Check:
    is_outside = one_of(line.exposure, ("outdoors",)) & provided(line.is_laid_other_than("buried", "tunnel"))
    is_chilled = not absent(line.temperature) and below(line.temperature, cold_below)
    return (provided(below(line.lowest_surface_temperature, cold_below)) | provided(is_chilled)) & is_outside


@rule(
    "insulation.freezing",
    "6.1.2.11.1",
    SHALL,
    rank="function",
    services=LIQUIDS,
    when=can_freeze,
    stage="detailed",
    cold_below="2 °C",
)
def freezing(line: Line) -> Check:
    """An outdoor liquid line whose surface can fall below 2 °C is insulated."""
    return provided(line.insulation, "insulation")


def can_sweat(line: Line, warm_above: float) -> bool:
    is_spared = above(line.temperature, warm_above) is True or line.is_laid_other_than("buried") is False
    return not is_spared and line.has_condition("humid")


@rule(
    "insulation.condensation",
    "6.1.2.11.1",
    SHALL,
    rank="upkeep",
    services=CLEAN_WATERS,
    when=can_sweat,
    stage="detailed",
    warm_above="32 °C",
)
def condensation(line: Line) -> Check:
    """A water line in a warm, humid area is insulated so that it does not sweat.

    Buried pipe does not sweat, nor does water over 32 °C, where the table's row for condensation ends.
    """
    return provided(line.insulation, "insulation")


@rule(
    "insulation.thickness",
    "6.1.2.12.1",
    SHOULD,
    rank="upkeep",
    when=(is_insulated, lambda line: one_of(line.insulation_purpose, ("heat-conservation", "condensation"))),
    stage="detailed",
    minimum=THICKNESS,
    buried_minimum_extra="13 mm",
)
def thickness(line: Line, minimum: Table, buried_minimum_extra: float) -> Check:
    """Insulation that conserves heat or stops sweating is as thick as the table asks, and 13 mm more if buried."""
    in_air, buried = (_by_heat_and_size(line, minimum, extra) for extra in (0.0, buried_minimum_extra))
    if known(is_under := is_buried(line)):
        return buried if is_under else in_air
    return buried if buried else in_air & one_of(line.installation, ())


def is_hot(line: Line, hot_above: float) -> bool:
    return above(line.temperature, hot_above)


@rule(
    "insulation.components",
    "6.1.2.12.1",
    SHALL,
    rank="upkeep",
    when=(is_insulated, is_hot),
    stage="detailed",
    hot_above="100 °C",
    required={"..200": ("valves",), "200..": ("valves", "flanges", "unions", "traps", "strainers")},
)
def components(line: Line, required: dict[str, tuple[str, ...]]) -> Check:
    """Past 100 °C a line's insulation covers its valves, and past 200 °C its flanges, unions, traps and strainers.

    Only a steam line, or one with a trap in the valve list, is taken to have traps, and only a threaded or
    socket-welded one to have unions. With a complete valve list, only steam and a pump's suction have strainers.
    """

    def has(part: str) -> Check | bool:
        if part == "valves":
            return bool(line.valves or line.counted_valves) or line.unlisted_valve is not False
        if part == "flanges":
            return True if absent(line.has_flanges) else line.has_flanges
        if part == "unions":
            return absent(line.joint) or is_said(line.has_joint("threaded", "socket-weld"))
        if part == "strainers":
            has_one = any(not is_said(pump.strainer == "none") for pump in line.feeds)
            may_have = has_one or absent(line.unlisted_valve) or line.unlisted_valve
            return provided(may_have) | one_of(line.service, ("steam",))
        if part != "traps":
            return True
        traps = (valve.type == "trap" for valve in line.valves)
        return reduce(or_, map(provided, traps), one_of(line.service, ("steam",)))

    def covered(parts: tuple[str, ...]) -> Check:
        return all_of(*(only_if(has(part), one_of(line.insulated_parts, (part,), "insulated_parts")) for part in parts))

    return by_row(required, line.temperature, covered, units.TEMPERATURE)


def is_in_corrosive_air(line: Line) -> Check:
    is_said = provided(line.has_condition("corrosive")) | provided(line.has_condition("tank-farm"))
    return is_said | provided(line.has_condition("electrowinning"))


@rule(
    "insulation.jacket",
    "6.1.2.12",
    SHALL,
    rank="upkeep",
    when=(is_insulated, is_in_corrosive_air),
    stage="detailed",
    allowed=("stainless-steel",),
)
def jacket(line: Line, allowed: tuple[str, ...]) -> Check:
    """In corrosive air, as of an electrowinning house, and in tank farms, insulation has a stainless jacket."""
    return one_of(line.jacket, allowed, "jacket")


@rule(
    "insulation.expansion-joints",
    "6.1.2.12",
    SHALL,
    rank="upkeep",
    when=(is_insulated, is_hot),
    stage="detailed",
    hot_above="370 °C",
    maximum="6.5 m",
)
def expansion_joints(line: Line, maximum: float) -> Check:
    """Above 370 °C, the insulation of straight pipe has a movement joint every 6.5 m."""
    is_alone = line.geometry and (not line.run or len(line.run.lines) == 1)
    straight = max(leg.end - leg.start for leg in line.geometry.main.legs) if is_alone else line.over_its_run("length")
    if (whole := at_most(straight, maximum, "length")).state == "met":
        return whole
    return at_most(line.insulation_joint_spacing or straight, maximum, "insulation_joint_spacing")


@manual("insulation.details", "6.1.2.11.2 6.1.2.12", SHALL, rank="upkeep", when=is_insulated, stage="detailed")
def details(line: Line) -> None:
    """The insulation's materials, laps, seals, bands, collars and room for bolts follow the clause."""


@rule(
    "tracing.count",
    "6.1.2.8",
    SHALL,
    rank="function",
    when=lambda line: line.is_traced,
    minimum={"..4": 1, "6..": 2},
    allowed=("carbon-steel", "copper"),
)
def tracing(line: Line, minimum: dict[str, float], allowed: tuple[str, ...]) -> Check:
    """Steam-traced pipe has one tracer up to 4 in and two from 6 in, of carbon steel or copper."""
    count = by_row(minimum, line.size, lambda tracers: at_least(line.tracers, tracers, "tracers"))
    return count & one_of(line.tracer_material, allowed, "tracer_material")


@manual("tracing.layout", "6.1.2.8", SHALL, rank="function", when=lambda line: line.is_traced, stage="detailed")
def tracing_layout(line: Line) -> None:
    """Each tracer runs unbroken from the main to its own trap, with few fittings, and is not welded to the pipe.
    Steam was weighed against electric tracing.
    """
