"""Buried pipe, and sleeves."""

from pipingcheck.plugin import (
    GASES,
    NOT_APPLICABLE,
    PLASTICS,
    SHALL,
    SHOULD,
    STEELS,
    Check,
    Crossing,
    Line,
    Phrase,
    Size,
    Valve,
    above,
    absent,
    all_of,
    at_least,
    at_most,
    attempt,
    declared,
    for_a_person,
    greatest,
    is_said,
    known,
    manual,
    more_than,
    none_of,
    one_of,
    only_if,
    provided,
    rule,
    sizes_between,
    term,
    units,
)
from pipingcheck_codelco.conditions import (
    carries_traffic,
    has_a_cover,
    in_prose,
    is_buried,
    is_buried_in_a_tunnel,
    is_carbon_steel,
    is_covered_by,
    runs_full,
    touches_soil,
)

SIZES_UP = term(units.NUMBER, "sleeve's step up, in sizes,", "aumento de la camisa, en diámetros")
NO_STANDARD_PIPE = Phrase(
    "A floor sleeve is of standard pipe, and this one is thin or not of steel.",
    "Una camisa de piso es de cañería estándar, y esta es delgada o no es de acero.",
)
OF_A_VENT = 100e3  # Pa
GAP = term(units.THICKNESS, "gap inside the sleeve", "holgura dentro de la camisa")
NO_CROSSING = Phrase(
    "It has traffic over it, and no crossing says whether it is sleeved there.",
    "Tiene tránsito encima, y ningún atravieso indica si allí lleva camisa.",
)


@declared("buried.coating", "6.1.2.5", SHALL, rank="upkeep", when=(touches_soil, is_carbon_steel), stage="feasibility")
def coating(line: Line) -> Check:
    """Buried carbon steel is protected against corrosion from outside."""
    if not known(spec := line.piping_class):
        return NOT_APPLICABLE
    return in_prose(r"wrap|\btape|coat|\bfbe\b|cat[hoó]+dic|cinta|encint|recubr", spec.id, spec.extra.values())


def can_pull_apart(line: Line) -> Check:
    return provided(line.has_joint("push-on", "mechanical", "grooved")) & none_of(line.role, ("drain",))


@rule(
    "buried.thrust-blocks",
    "6.1.2.5",
    SHALL,
    rank="safety",
    when=(is_buried, runs_full, can_pull_apart),
    stage="detailed",
)
def thrust_blocks(line: Line) -> Check:
    """Buried pressure pipe with push-on, mechanical or grooved joints has thrust blocks. Drains are exempt."""
    return provided(line.thrust_blocks, "thrust_blocks")


@rule(
    "buried.cover",
    "6.1.2.5",
    SHOULD,
    rank="function",
    when=has_a_cover,
    stage="basic",
    minimum="0.6 m",
    traffic_minimum="1.2 m",
)
def cover(line: Line, minimum: float, traffic_minimum: float) -> Check:
    """Pipe is buried 0.6 m deep; under traffic, 1.2 m or its own diameter. In detailed design a calculation must
    set the depth.

    Both of the clause's depths are labelled "no traffic"; the greater is applied under traffic. It gives the
    trench's depth, which is read as cover over the crown. With a calculation on record, any cover above nothing is
    taken as its result.
    """
    is_detailed = line.project.has_reached("detailed")
    is_under = only_if(known(line.cover) or is_buried(line), more_than(line.cover, 0.0, "cover"))
    calculated = (provided(line.cover_report, "cover_report") & is_under).obligatory()
    if is_detailed is True:
        return calculated
    shallow = is_covered_by(line, minimum)
    depth = greatest(traffic_minimum, line.outside_diameter)
    deep = all_of(
        only_if(line.has_condition("traffic"), at_least(line.cover, depth, "cover")),
        *(
            only_if(carries_traffic(crossing), at_least(crossing.cover, depth, "cover").at(crossing, "cover"))
            for crossing in line.features("crossings")
        ),
    )
    return shallow and deep & shallow & only_if(is_detailed, calculated)


def is_under_a_road(row: Crossing | Line) -> Check:
    """Or a buried line that is said to have traffic over it, with no row for the place."""
    if isinstance(row, Line):
        is_described = any(carries_traffic(crossing).state != "broken" for crossing in row.features("crossings"))
        return provided(not absent(row.conditions) and not is_described and row.has_condition("traffic")) & provided(
            is_buried(row)
        )
    is_covered = row.gives("cover") and row.cover > 0
    return carries_traffic(row) & (provided(row.line.is_laid("buried", "grade", "trench")) | provided(is_covered))


@rule(
    "buried.road-sleeve",
    "6.1.2.5 6.1.2.7",
    SHALL,
    rank="function",
    when=is_under_a_road,
    sleeved_up_to="12 in",
    minimum_ratio=1.5,
    minimum_sizes=2,
    minimum_cover="1.2 m",
)
def road_sleeve(
    crossing: Crossing | Line, sleeved_up_to: Size, minimum_ratio: float, minimum_sizes: float, minimum_cover: float
) -> Check:
    """Under a road, a railway or a traffic area, pipe to 12 in has a steel sleeve or a culvert 1.5 times its size and
    two sizes larger. Larger pipe has that or 1.2 m of cover.

    A line at grade or in a trench passes under what it crosses.
    """
    if isinstance(crossing, Line):
        is_large = provided(above(crossing.size, sleeved_up_to))
        deep = at_least(crossing.cover, minimum_cover, "cover")
        return deep if is_large and deep else for_a_person(NO_CROSSING)
    size, sleeve = crossing.line.size, crossing.sleeve
    sleeved = at_least(sleeve, Size(minimum_ratio * size), "sleeve")
    if known(sleeve) and sleeved:
        sleeved &= at_least(float(sizes_between(size, sleeve)), minimum_sizes, SIZES_UP)
        sleeved &= one_of(crossing.sleeve_material, (*STEELS, "concrete"), "sleeve_material")
        if is_said(crossing.line.insulation > 0):
            sleeved &= more_than((crossing.sleeve_bore - crossing.line.insulated_diameter) / 2, 0.0, GAP)
    return sleeved if at_most(size, sleeved_up_to) else at_least(crossing.cover, minimum_cover, "cover") | sleeved


def is_in_the_ground(valve: Valve) -> Check:
    return provided(not valve.is_above_ground) & (provided(is_buried(valve.line)) | is_buried_in_a_tunnel(valve.line))


@rule("buried.valve-chamber", "6.1.2.5", SHALL, rank="upkeep", when=is_in_the_ground, stage="detailed")
def valve_chamber(valve: Valve) -> Check:
    """A valve on buried pipe sits in a chamber, and plastic pipe changes to steel through it."""
    is_plastic = one_of(valve.chamber_material, PLASTICS) if not absent(valve.chamber_material) else NOT_APPLICABLE
    is_plastic |= provided((valve.line.material == "frp") is True or valve.line.is_plastic)
    steel = only_if(is_plastic, one_of(valve.chamber_material, STEELS, "chamber_material"))
    return one_of(valve.access, ("chamber",), "access") & steel


def needs_a_sleeve(crossing: Crossing, hot_above: float) -> Check:
    hot_vent = one_of(crossing.kind, ("roof",)) & provided(above(crossing.line.temperature, hot_above))
    return (
        one_of(crossing.kind, ("floor", "wall"))
        | hot_vent
        | (one_of(crossing.kind, ("roof",)) & is_no_vent(crossing.line))
    )


def is_no_vent(line: Line) -> Check:
    """A liquid, or anything that is pumped or runs under pressure, unless a vent valve shows it to be one."""
    is_a_liquid = not absent(line.service) and line.service not in (*GASES, "sewage", "other")
    is_driven = is_a_liquid or line.is_pumped or is_said(line.operating_pressure > OF_A_VENT)
    if not is_driven and absent(line.operating_pressure) and is_said(line.design_pressure > OF_A_VENT):
        return provided(line.operating_pressure)
    return provided(is_driven and line.side_duty != "vent")


@rule(
    "sleeve.penetration",
    "6.1.2.7",
    SHALL,
    rank="upkeep",
    when=needs_a_sleeve,
    minimum_gap="25 mm",
    minimum_projection="75 mm",
    hot_above="70 °C",
    minimum_roof_wall="3 mm",
)
def penetration(
    crossing: Crossing, minimum_gap: float, minimum_projection: float, minimum_roof_wall: float, hot_above: float
) -> Check:
    """Floor and wall sleeves leave 25 mm around the pipe or its insulation, and floor sleeves stand 75 mm proud.
    Only a cool vent passes a roof with no sleeve; that of one over 70 °C is galvanised and 3 mm thick."""
    if (crossing.sleeve == 0) is True:  # type: ignore[comparison-overlap]
        return provided(crossing.sleeve, "sleeve")
    if crossing.kind == "roof":
        galvanised = one_of(crossing.sleeve_material, ("galvanised-steel",), "sleeve_material")
        fits = more_than(crossing.sleeve, crossing.line.size, "sleeve").against("line.size")
        for_heat = at_least(crossing.sleeve_wall, minimum_roof_wall, "sleeve_wall") & galvanised
        if for_heat.state != "met" and (is_no_vent(crossing.line) or not known(crossing.line.service)):
            return fits & provided(crossing.line.service)
        return only_if(above(crossing.line.temperature, hot_above), for_heat) & fits
    line = crossing.line
    bare = at_least((crossing.sleeve_bore - line.outside_diameter) / 2, minimum_gap, GAP)
    gap = attempt(lambda: bare and at_least((crossing.sleeve_bore - line.insulated_diameter) / 2, minimum_gap, GAP))
    is_odd = provided(is_said(crossing.field("sleeve_wall") < minimum_roof_wall))
    is_odd |= only_if(not absent(crossing.sleeve_material), none_of(crossing.sleeve_material, STEELS))
    proud = at_least(crossing.projection, minimum_projection, "projection")
    return gap & only_if(crossing.kind == "floor", proud & only_if(is_odd, for_a_person(NO_STANDARD_PIPE)))


@manual(
    "sleeve.weatherproofing",
    "6.1.2.7",
    SHALL,
    rank="upkeep",
    when=lambda crossing: one_of(crossing.kind, ("roof", "wall")),
    stage="detailed",
)
def weatherproofing(crossing: Crossing) -> None:
    """Openings in roofs and outer walls are sealed against rain, and a vent of 3 in or more has a rain hood."""


@manual("buried.ground", "6.1.2.5", SHALL, rank="function", when=is_buried, stage="detailed")
def ground(line: Line) -> None:
    """Stray currents, salinity, scour and the fill are studied for buried pipe."""
