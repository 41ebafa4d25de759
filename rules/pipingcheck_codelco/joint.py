"""Joints, fittings and gaskets."""

from pipingcheck.plugin import (
    SHALL,
    SHOULD,
    SLURRIES,
    Check,
    Choice,
    Fitting,
    Line,
    Phrase,
    Size,
    above,
    all_of,
    at_least,
    at_most,
    below,
    by_row,
    declared,
    for_a_person,
    manual,
    none_of,
    one_of,
    only_if,
    provided,
    rule,
    sizes_between,
    term,
    units,
    within,
)
from pipingcheck_codelco.conditions import HIGH_PRESSURE, is_buried, is_pipeline, runs_full

VALVE_ENDS = term(Choice("flanged"), "valve's ends", "extremos de la válvula")
SIZES_DOWN = term(units.NUMBER, "reduction, in sizes,", "reducción, en diámetros")
TOO_HOT = Phrase(
    "The clause gives no gasket for this temperature.", "La cláusula no da empaquetadura para esta temperatura."
)


def shakes_or_is_hot(line: Line, high_pressure_steam_above: float) -> Check:
    steam = provided(line.service == "steam") & provided(above(line.operating_pressure, high_pressure_steam_above))
    return provided(line.has_condition("vibration")) | steam


@rule(
    "joint.vibration",
    "6.1.1.9.1 6.1.1.9.2",
    SHALL,
    when=shakes_or_is_hot,
    stage="detailed",
    high_pressure_steam_above="1400 kPa",
)
def vibration(line: Line) -> Check:
    """Pipe that vibrates, or carries high-pressure steam, has no threaded joints. Under vibration, valves are flanged.

    High-pressure steam is read as above 1400 kPa, the top of the table in 6.2.6.3.
    """
    flanged = all_of(*(one_of(valve.ends, ("flanged",), VALVE_ENDS) for valve in line.valves))
    return none_of(line.joint, ("threaded",), "joint") & only_if(line.has_condition("vibration"), flanged)


@rule(
    "joint.threaded-size",
    "6.1.1.9.2",
    SHALL,
    when=lambda line: line.joint == "threaded",
    stage="detailed",
    maximum="2 in",
)
def threaded_size(line: Line, maximum: Size) -> Check:
    """Only pipe under 2 1/2 in is threaded.

    The project's approval of threads is part of its class, which `fitting.standard` puts to a person.
    """
    return at_most(line.size, maximum, "size")


@rule("joint.buried", "6.1.2.5", SHOULD, when=is_buried, stage="detailed", butt_fusion_from="63 mm")
def buried(line: Line, butt_fusion_from: float) -> Check:
    """Buried pipe is not threaded. Buried HDPE takes electrofusion up to 63 mm, then butt fusion."""
    if line.joint == "threaded" or line.material != "hdpe":
        return none_of(line.joint, ("threaded",), "joint")
    butt = () if below(line.outside_diameter, butt_fusion_from) else ("butt-fusion",)
    return one_of(
        line.joint, butt if above(line.outside_diameter, butt_fusion_from) else (*butt, "electrofusion"), "joint"
    )


@rule(
    "joint.grooved",
    "6.1.1.2.1 6.1.1.9.3 6.1.2.2 6.1.2.3 6.2.4.1.1",
    SHOULD,
    services=SLURRIES,
    when=(runs_full, lambda line: not is_pipeline(line)),
    stage="detailed",
    allowed=("grooved", "flanged", "mechanical"),
)
def grooved(line: Line, allowed: tuple[str, ...]) -> Check:
    """Lime lines must have grooved couplings. Slurry lines in a plant have joints that let a spool be taken
    out and turned.
    """
    if line.service == "lime":
        return one_of(line.joint, ("grooved",), "joint").obligatory()
    return one_of(line.joint, allowed, "joint")


@declared("joint.acid-flange-guard", "6.1.2.5.1", SHALL, services=("acid",), stage="detailed")
def acid_flange_guard(line: Line) -> None:
    """Flanges on acid lines have removable spray guards."""


@rule("fitting.half-coupling", "6.1.1.9.3", SHALL, banned=("half-coupling",))
def half_coupling(fitting: Fitting, banned: tuple[str, ...]) -> Check:
    """Half couplings are not used."""
    return none_of(fitting.type, banned, "type")


@rule("fitting.reducing-tee", "6.1.1.9.3", SHALL, when=lambda fitting: fitting.type == "reducing-tee", maximum=2)
def reducing_tee(fitting: Fitting, maximum: float) -> Check:
    """A reducing tee's branch is at most two sizes under its run. Only the sizes that may be used are counted."""
    return at_most(float(sizes_between(fitting.size, fitting.line.size)), maximum, SIZES_DOWN)


@manual("fitting.standard", "6.1.1.8 6.1.1.9.1 6.1.1.9.3", SHALL, when=runs_full, stage="detailed")
def standard(line: Line) -> None:
    """Fittings, branch connections and any threaded joints are those of the project's approved classes."""


def has_gaskets(line: Line) -> bool:
    return line.gasket != "none"


@rule(
    "gasket.thickness",
    "6.1.1.10",
    SHALL,
    when=(runs_full, has_gaskets),
    stage="detailed",
    tolerance="2 %",
    maximum_temperature="260 °C",
    raised_face={"..12": "1.6 mm", "12..": "3.2 mm"},
    cast_iron={"125": "3.2 mm", "250": "1.6 mm"},
)
def gasket_thickness(
    line: Line, tolerance: float, maximum_temperature: float, raised_face: dict[str, float], cast_iron: dict[str, float]
) -> Check:
    """Gaskets have no asbestos. On raised faces, up to 260 °C, they are 1.6 mm thick to 12 in and 3.2 mm above.
    Class 125 takes a 3.2 mm full-face gasket, and class 250 a 1.6 mm ring."""

    def is_(thickness: float) -> Check:
        return within(
            line.gasket_thickness, thickness * (1 - tolerance), thickness * (1 + tolerance), "gasket_thickness"
        )

    safe = none_of(line.gasket, ("asbestos",), "gasket")
    if not safe or line.gasket == "spiral-wound":
        return safe
    if (rating := f"{line.flange_class:g}") in cast_iron:
        return is_(cast_iron[rating]) & one_of(
            line.gasket_shape, ("full-face" if rating == "125" else "ring",), "gasket_shape"
        )
    if line.flange_face != "raised":
        return safe
    return (
        by_row(raised_face, line.size, is_)
        if at_most(line.rating_temperature, maximum_temperature)
        else for_a_person(TOO_HOT)
    )


@rule(
    "gasket.material",
    "6.1.1.10",
    SHALL,
    when=(runs_full, has_gaskets),
    stage="detailed",
    high_pressure_from=HIGH_PRESSURE,
)
def gasket_material(line: Line, high_pressure_from: float) -> Check:
    """Gaskets are PTFE on sulphuric acid, never EPDM in electrowinning, and spiral-wound on high-pressure slurry."""
    is_high_pressure_slurry = provided(line.is_slurry) & at_least(line.working_pressure, high_pressure_from)
    return (
        only_if(line.service == "acid", one_of(line.gasket, ("ptfe",), "gasket"))
        & only_if(line.has_condition("electrowinning"), none_of(line.gasket, ("epdm",), "gasket"))
        & only_if(is_high_pressure_slurry, one_of(line.gasket, ("spiral-wound",), "gasket"))
    )
