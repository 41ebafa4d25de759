"""Materials, linings and corrosion."""

from pipingcheck.plugin import SHALL, SHOULD, SLURRIES, Check, Line, absent, manual, none_of, one_of, rule
from pipingcheck_codelco.conditions import CLEAN_WATERS, is_carbon_steel, is_pipeline, is_steel


def may_attack_copper(line: Line) -> bool:
    return not absent(line.chemicals_reaching_it) or line.service in ("solution", "reagent", *SLURRIES, "other")


@rule(
    "material.copper",
    "6.1.1.6",
    SHALL,
    rank="safety",
    when=(lambda line: line.material == "copper", may_attack_copper),
    stage="basic",
    banned=("caustic", "cyanide"),
)
def copper(line: Line, banned: tuple[str, ...]) -> Check:
    """Copper pipe carries nothing caustic, lime included, and no cyanide."""
    return none_of(line.chemicals_reaching_it, banned, "contains")


@rule(
    "material.lining",
    "6.1.2.13.2 6.1.1.3.5",
    SHOULD,
    rank="upkeep",
    services=(*CLEAN_WATERS, *SLURRIES),
    when=(lambda line: line.lining != "none", is_steel),
    allowed={
        "water": ("epoxy", "polyethylene", "hdpe"),
        "slurry": ("rubber", "neoprene", "polyurethane"),
        "tailings": ("hdpe",),
    },
)
def lining(line: Line, allowed: dict[str, tuple[str, ...]]) -> Check:
    """A steel pipe's lining is epoxy or polyethylene for water, rubber, neoprene or polyurethane for slurry,
    or HDPE for tailings.
    """
    if not line.is_slurry:
        return one_of(line.lining, allowed["water"], "lining")
    is_tailings = (
        line.lining in allowed["tailings"]
        and line.service == "slurry"
        and line.slurry_type in ("tailings", "sands", "slimes")
    )
    return one_of(line.lining, allowed["tailings" if is_tailings else "slurry"], "lining")


@manual(
    "material.hdpe-preferred",
    "6.1.1.3.1",
    SHOULD,
    rank="function",
    when=(is_pipeline, is_steel),
    stage="prefeasibility",
)
def hdpe_preferred(line: Line) -> None:
    """A pipeline is HDPE wherever its pressure allows, and a cost study backs the choice of material."""


@manual(
    "corrosion.study", "6.1.1.4 6.1.1.5 6.1.1.6 6.1.1.7", SHOULD, rank="upkeep", when=is_carbon_steel, stage="detailed"
)
def corrosion_study(line: Line) -> None:
    """The corrosion rate, galvanic isolation and any cathodic protection are studied, and shown on the drawings."""


@manual(
    "material.hdpe-rating",
    "6.1.1.1",
    SHALL,
    rank="function",
    when=lambda line: line.material == "hdpe",
    stage="detailed",
)
def hdpe_rating(line: Line) -> None:
    """HDPE's allowable stress is the maker's for the project's life, and its fittings are derated for temperature."""
