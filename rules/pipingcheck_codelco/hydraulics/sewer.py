"""Sewers and treatment plants."""

from pipingcheck.plugin import (
    SHALL,
    SHOULD,
    STEELS,
    WATERS,
    Check,
    Line,
    Phrase,
    Size,
    above,
    absent,
    at_least,
    at_most,
    for_a_person,
    greatest,
    is_said,
    manual,
    one_of,
    only_if,
    rule,
)
from pipingcheck_codelco.conditions import carries, has_a_cover, holds_its_flow, is_channel, is_covered_by, is_flowing
from pipingcheck_codelco.hydraulics.potable import PROBABLE_EXPONENT, PROBABLE_FACTOR, probable_flow
from pipingcheck_codelco.hydraulics.velocity import runs_between

SEWAGE = ("sewage",)
FORCE_MAIN = Phrase(
    "It is pumped, and the clause's size is for sewers that flow by gravity.",
    "Es una impulsión, y el diámetro de la cláusula es para alcantarillado gravitacional.",
)
IN_A_CAMP = Phrase(
    "In a camp, 6.2.5.4.6 takes any material that the health authority and the project accept.",
    "En un campamento, 6.2.5.4.6 admite el material que acepten la autoridad sanitaria y el proyecto.",
)
SMALL = Phrase(
    "It serves so few that, if it stands alone, 6.2.5.4.4 sizes it by the sanitary regulations.",
    "Sirve a tan pocas personas que, si es una instalación aislada, 6.2.5.4.4 la dimensiona según el RIDAA.",
)


def is_horizontal(line: Line) -> bool:
    return not line.is_vertical


def is_small(line: Line, people: float) -> bool:
    return (line.people <= people) is True and not line.upstream and not line.downstream


@rule(
    "sewer.separation",
    "6.2.5.4.1 6.2.5.5.1",
    SHALL,
    rank="safety",
    when=lambda line: line.service == "sewage" or line.has("sewer_clearance"),
    services=WATERS,
    stage="detailed",
    minimum="0.3 m",
)
def separation(line: Line, minimum: float) -> Check:
    """A sewer's crown is 0.3 m or more below any water pipe.

    Routes are judged too where they pass within 2 m in plan, a figure of ours, and so are spacings.
    """
    drawn = line.drawn_sewer_clearance if line.service == "sewage" else None
    given = at_least(line.sewer_clearance, minimum, "sewer_clearance")
    if drawn is None or (line.sewer_clearance <= drawn) is True:
        return given
    as_drawn = at_least(drawn, minimum, "sewer_clearance")
    return as_drawn if given.state == "broken" else as_drawn & given


@rule(
    "sewer.cover",
    "6.2.5.4.1",
    SHALL,
    rank="function",
    services=SEWAGE,
    when=has_a_cover,
    stage="feasibility",
    minimum="1.0 m",
)
def cover(line: Line, minimum: float) -> Check:
    """A buried sewer has 1.0 m of cover or more."""
    return is_covered_by(line, minimum)


def has_manholes(line: Line) -> bool:
    is_a_force_main = line.gives("regime") and line.regime == "pressure" and is_said(line.manhole_spacing == 0)
    return not ((line.is_pumped and not line.has_a_free_surface) or is_a_force_main) and (
        not absent(line.manhole_spacing) or (is_channel(line) and is_horizontal(line))
    )


AT_ITS_JUNCTION = Phrase(
    "Confirm that a manhole stands at the junction where it meets the next sewer.",
    "Confirmar que hay una cámara en el nodo donde se une al colector vecino.",
)


@rule(
    "sewer.manholes",
    "6.2.5.4.1",
    SHALL,
    rank="function",
    services=SEWAGE,
    when=has_manholes,
    stage="feasibility",
    maximum="100 m",
)
def manholes(line: Line, maximum: float) -> Check:
    """A gravity sewer's manholes are at most 100 m apart. There is none where one line goes straight on as another."""
    check = at_most(line.manhole_spacing or line.length_with_no_manhole, maximum, "manhole_spacing")
    may_be_longer = not line.manhole_spacing and above(line.longest_with_no_manhole, maximum)
    return check & only_if(may_be_longer, for_a_person(AT_ITS_JUNCTION))


@rule(
    "sewer.design-flow",
    "6.2.5.4.2 6.2.5.4.6",
    SHALL,
    rank="function",
    services=SEWAGE,
    stage="basic",
    minimum_peak_factor=4,
    small_up_to=10,
    minimum_demand={"standard": "150 L/d", "desert": "120 L/d", "camp": "100 L/d"},
)
def flow(line: Line, minimum_peak_factor: float, small_up_to: float, minimum_demand: dict[str, float]) -> Check:
    """A sewer is designed for four times the mean use: 150 L a person a day, 120 in the desert by permission, 100 in a
    camp.

    The camp's figure is recommended, so it only warns. It serves at least the people of the sewers that feed it, and
    carries the probable flow of any fixtures that are given. A lesser flow for up to ten people goes to a person.
    """
    people = line.with_those_of("people", line.draining_into_it)
    check = carries(line, minimum_peak_factor * people * minimum_demand[line.demand_basis])
    check = check.advisory() if line.demand_basis == "camp" else check
    check = for_a_person(SMALL) if check.side and is_small(line, small_up_to) else check
    theirs = [other.installed_flow for other in line.draining_into_it if not absent(other.installed_flow)]
    if absent(line.installed_flow) and not theirs:
        return check
    installed = greatest(sum(theirs), 0.0 if absent(line.installed_flow) else line.installed_flow)
    return check & carries(line, probable_flow(installed, PROBABLE_FACTOR, PROBABLE_EXPONENT))


@rule(
    "sewer.pipe",
    "6.2.5.4.2",
    SHALL,
    rank="function",
    services=SEWAGE,
    when=is_horizontal,
    sizing=True,
    small_up_to=10,
    minimum="6 in",
    allowed=(*STEELS, "hdpe", "pvc"),
)
def pipe(line: Line, small_up_to: float, minimum: Size, allowed: tuple[str, ...]) -> Check:
    """A horizontal sewer is steel, HDPE or PVC, of 150 mm (6 in) or more.

    A person judges a smaller one that is pumped or serves up to ten people, and another material in a camp.
    """
    size, material = at_least(line.size, minimum, "size"), one_of(line.material, allowed, "material")
    if size.side and line.is_pumped:
        size = for_a_person(FORCE_MAIN)
    if material.state == "broken" and (line.demand_basis == "camp") is True:
        material = for_a_person(IN_A_CAMP)
    return (for_a_person(SMALL) if size.side and is_small(line, small_up_to) else size) & material


@rule(
    "sewer.velocity",
    "6.2.5.4.2",
    SHOULD,
    rank="function",
    services=SEWAGE,
    when=(is_horizontal, is_flowing, holds_its_flow),
    sizing=True,
    minimum="0.5 m/s",
    maximum="1.5 m/s",
)
def velocity(line: Line, minimum: float, maximum: float) -> Check:
    """Sewage runs at 0.5 to 1.5 m/s."""
    return runs_between(line, minimum, maximum)


@manual(
    "sanitary.plants",
    "6.2.5.4.3 6.2.5.4.4 6.2.5.4.5 6.2.5.5.2",
    SHALL,
    rank="function",
    services=(*SEWAGE, "potable-water"),
    stage="basic",
)
def plants(line: Line) -> None:
    """The environmental permit and the sanitary regulations are met by each treatment plant and each small or
    temporary system.
    """
