"""Gaskets."""

from functools import partial

from pipingcheck.plugin import (
    NOT_APPLICABLE,
    SHALL,
    Check,
    Line,
    Listed,
    Phrase,
    PipingClass,
    absent,
    all_of,
    at_least,
    at_most,
    attempt,
    by_row,
    first_pending,
    for_a_person,
    is_said,
    known,
    none_of,
    one_of,
    only_if,
    pipes_of,
    provided,
    rule,
    within,
)
from pipingcheck_codelco.conditions import HIGH_PRESSURE, runs_full

ELASTOMERS = ("rubber", "epdm", "nitrile", "viton")
TOO_HOT = Phrase(
    "The clause gives no gasket for this temperature.", "La cláusula no da empaquetadura para esta temperatura."
)
SWELLS = Phrase(
    "The gasket must suit the fluid, and hydrocarbons swell natural rubber and EPDM.",
    "La empaquetadura debe convenir al fluido, y los hidrocarburos hinchan la goma natural y el EPDM.",
)
HOT_ELASTOMER = Phrase(
    "The gasket must suit the fluid, and not every elastomer stands this temperature.",
    "La empaquetadura debe convenir al fluido, y no todo elastómero resiste esta temperatura.",
)
IN_SIZES = Phrase(
    "This concerns the class in these sizes, which no line has yet: {sizes}.",
    "Esto afecta a la clase en estos diámetros, que ninguna línea usa aún: {sizes}.",
)
VIRGIN = Phrase("On acid, the PTFE must be virgin.", "En ácido, el teflón debe ser virgen.")
IRON_VALVE = Phrase(
    "It has a cast-iron valve, whose flanges take another gasket than the line's.",
    "Tiene una válvula de fierro fundido, cuyos flanges llevan otra empaquetadura que la de la línea.",
)


def has_gaskets(line: Line) -> bool:
    """A line with a free surface owes none, but any that it names are judged."""
    return (runs_full(line) or not absent(line.gasket)) and line.has_flanges


def unused_pipes(spec: PipingClass) -> list[Line]:
    """Its gasketed pipe in the sizes that no line has. Each line answers for its own size."""
    used = {line.size for line in spec.named_by("lines", "piping_class") if known(line.size)}
    return [pipe for pipe in pipes_of(spec) if _names_a_gasket(pipe) and pipe.size not in used]


def _names_a_gasket(row: Line | PipingClass) -> bool:
    return (row.gasket == "none") is not True and not (absent(row.gasket) and absent(row.gasket_thickness))


def specifies_gaskets(item: Line | PipingClass) -> bool:
    if isinstance(item, Line):
        return has_gaskets(item)
    if _names_a_gasket(item) and first_pending(item.min_size, item.max_size) is not None:
        return True
    return bool((item.ranges or _names_a_gasket(item)) and unused_pipes(item))


@rule(
    "gasket.thickness",
    "6.1.1.10",
    SHALL,
    rank="safety",
    when=specifies_gaskets,
    stage="detailed",
    tolerance="2 %",
    maximum_temperature="260 °C",
    raised_face={"..12": "1.6 mm", "12..": "3.2 mm"},
    cast_iron={"125": "3.2 mm", "250": "1.6 mm"},
)
def thickness(
    item: Line | PipingClass,
    tolerance: float,
    maximum_temperature: float,
    raised_face: dict[str, float],
    cast_iron: dict[str, float],
) -> Check:
    """Gaskets have no asbestos. On raised faces, up to 260 °C, they are 1.6 mm thick to 12 in and 3.2 mm above.
    Class 125 takes a 3.2 mm full-face elastomer gasket, and class 250 a 1.6 mm ring.

    A piping class is judged in the sizes that none of its lines has.
    """

    def judge(line: Line) -> Check:
        return _suits(line, tolerance, maximum_temperature, raised_face, cast_iron)

    if isinstance(item, Line):
        return judge(item) & _at_iron_valves(item, cast_iron)
    checks = {pipe: attempt(partial(judge, pipe)) for pipe in unused_pipes(item)}
    wrong = [pipe for pipe, check in checks.items() if check.state == "broken"]
    if not wrong:
        doubt = first_pending(item.min_size, item.max_size)
        return all_of(*checks.values()) if doubt is None else provided(doubt)
    check = checks[wrong[0]].worked_out(judge, wrong[0])
    if check.test == "none of" and len(wrong) == len(checks):  # a banned material is wrong in any size
        return check
    return check.noting(IN_SIZES(sizes=Listed([pipe.size for pipe in wrong], most=8)))


def _at_iron_valves(line: Line, cast_iron: dict[str, float]) -> Check:
    flanged = (valve for valve in line.valves if valve.is_rated and (valve.ends != "flanged") is not True)
    others = (valve.pressure_class for valve in flanged if is_said(valve.pressure_class != line.flange_class))
    return attempt(
        lambda: for_a_person(IRON_VALVE) if any(f"{own:g}" in cast_iron for own in others) else NOT_APPLICABLE
    )


def _suits(
    line: Line, tolerance: float, maximum_temperature: float, raised_face: dict[str, float], cast_iron: dict[str, float]
) -> Check:
    def is_(thickness: float) -> Check:
        return within(
            line.gasket_thickness, thickness * (1 - tolerance), thickness * (1 + tolerance), "gasket_thickness"
        )

    if (line.gasket == "none") is True:  # although a joint is flanged
        return provided(line.blank("gasket"))
    safe = none_of(line.gasket, ("asbestos",), "gasket")
    if safe.state == "broken":
        return safe
    if known(line.flange_class) and (rating := f"{line.flange_class:g}") in cast_iron:
        shape = one_of(line.gasket_shape, ("full-face" if rating == "125" else "ring",), "gasket_shape")
        services = (line.service,) if known(line.service) else line.piping_class.services
        is_soft = rating == "125" and not (known(services) and "acid" in services)  # acid takes PTFE
        return safe & is_(cast_iron[rating]) & shape & only_if(is_soft, one_of(line.gasket, ELASTOMERS, "gasket"))
    if line.gasket == "spiral-wound" or not known(line.flange_class):
        return safe & at_least(line.flange_class, 0.0)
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
    rank="safety",
    when=has_gaskets,
    stage="detailed",
    high_pressure_from=HIGH_PRESSURE,
    soft_up_to="260 °C",
    elastomer_up_to="100 °C",
)
def material(line: Line, high_pressure_from: float, soft_up_to: float, elastomer_up_to: float) -> Check:
    """Gaskets are virgin PTFE on sulphuric acid, never EPDM in electrowinning, and spiral-wound on high-pressure
    slurry.
    """
    if (line.gasket == "none") is True:  # although a joint is flanged
        return provided(line.blank("gasket"))
    is_low = absent(line.working_pressure) and (line.design_pressure < high_pressure_from) is True
    is_high_pressure_slurry = provided(not is_low and line.is_slurry) & at_least(
        line.working_pressure, high_pressure_from
    )
    is_soft = known(line.gasket) and line.gasket != "spiral-wound" and (line.flange_face == "raised") is not True
    is_elastomer = known(line.gasket) and line.gasket in ELASTOMERS
    swells = provided(not absent(line.gasket)) & one_of(line.gasket, ("rubber", "epdm"))
    on_acid = only_if(line.service == "acid", one_of(line.gasket, ("ptfe",), "gasket"))
    return (
        (on_acid.noting(VIRGIN) if on_acid.state == "broken" else on_acid)
        & only_if(line.has_condition("electrowinning"), none_of(line.gasket, ("epdm",), "gasket"))
        & only_if(is_high_pressure_slurry, one_of(line.gasket, ("spiral-wound",), "gasket"))
        & only_if(is_elastomer and is_said(line.rating_temperature > elastomer_up_to), for_a_person(HOT_ELASTOMER))
        & only_if(swells & one_of(line.service, ("fuel", "organic")), for_a_person(SWELLS))
        & only_if(is_soft and is_said(line.rating_temperature > soft_up_to), for_a_person(TOO_HOT))
    )
