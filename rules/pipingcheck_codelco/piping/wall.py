"""Wall thickness, for pressure, vacuum, corrosion and wear."""

from itertools import pairwise

from pipingcheck.plugin import (
    NOT_APPLICABLE,
    SHALL,
    SHOULD,
    STEELS,
    Amount,
    Check,
    Line,
    Phrase,
    absent,
    at_least,
    at_most,
    attempt,
    below,
    for_a_person,
    greatest,
    is_said,
    known,
    least,
    more_than,
    only_if,
    provided,
    rule,
    term,
    units,
)
from pipingcheck_codelco.conditions import (
    SAME_FIGURE,
    and_as_stated,
    holds_its_flow,
    in_a_surge,
    in_every_reach,
    is_carbon_steel,
    is_flowing,
    is_steel,
    runs_full,
)

# Table 7.1: millimetres a year, by velocity in m/s.
_VELOCITIES = ("2", "2.5", "3", "8", "10")
_WEAR = {
    "concrete": (2, 3, 5, 50, 80),
    "carbon-steel": (1, 1.5, 2.5, 30, 40),
    "hdpe": (0.7, 1, 1.8, 20, 30),
    "rubber": (0.4, 0.6, 1, 7, 15),
    "polyurethane": (0.05, 0.06, 0.08, 0.7, 1.2),
}
WEAR = {
    name: {speed: f"{rate} mm/yr" for speed, rate in zip(_VELOCITIES, rates, strict=True)}
    for name, rates in _WEAR.items()
}

Rates = dict[str, dict[str, float]]
FOR_SURGE = term(units.THICKNESS, "wall for surge", "espesor para el golpe de ariete")
FOR_WORK = term(units.THICKNESS, "wall for the working pressure", "espesor para la presión de trabajo")
REFERENCE_RATE = Phrase(
    "The corrosion rate is the reference one, {rate}.", "La tasa de corrosión es la de referencia, {rate}."
)
TABLE_RATE = Phrase(
    "The wear rate, {rate}, is interpolated in table 7.1, which is for one ore at 50 % solids.",
    "La tasa de abrasión, {rate}, se interpola en la tabla 7.1, que es para un mineral con 50 % de sólidos.",
)
DESIGN_PRESSURE_ONLY = Phrase(
    "No working pressure is known, so the design pressure is taken to cover it.",
    "No se conoce la presión de trabajo: se supone cubierta por la de diseño.",
)
WEAR_APART = Phrase(
    "No wear rate is given; the wear is judged apart, by table 7.1.",
    "No se informa tasa de abrasión; el desgaste se revisa aparte con la tabla 7.1.",
)
CREPT = 0.2  # of a plastic's short-term modulus, after years under load
SOFTENS = Phrase(
    "It stands the vacuum only when cold and for a short while: check it with the maker's modulus.",
    "Solo resiste el vacío en frío y por corto tiempo: verificarla con el módulo del fabricante.",
)
COARSE_ABOVE = 0.5e-3  # m: the table of wear is for an ore with a d50 of some 80 µm
NO_RATE = Phrase(
    "Table 7.1 has no rate for this material and velocity.", "La tabla 7.1 no da tasa para este material y velocidad."
)


@rule(
    "wall.steel",
    "6.1.1.2.2 6.1.1.3.1 6.2.3.2.4 6.3.2.3",
    SHALL,
    rank="safety",
    when=(runs_full, is_steel),
    stage="basic",
    minimum_wear=WEAR,
)
def steel(line: Line, minimum_wear: Rates) -> Check:
    """At the end of its life a steel wall still meets its ASME code, at design pressure and in a surge.

    On bare slurry pipe, corrosion and wear add up. Table 7.1's rates are a reference, so a wall that fails only by
    them warns.
    """
    # If the loss is unknown, a wall that is too thin even when new can still be failed.
    check = _holds(line, line.wall_loss if known(line.wall_loss) else 0.0) & at_least(line.wall_loss, 0.0)
    if "required_wall" in line.project.stated_results:
        check = and_as_stated(
            check,
            line.stated.required_wall,
            lambda wall: at_least(line.thinnest_wall, wall, "wall").against("required_wall"),
        )
    if check.side or line.gives("abrasion_rate") or (line.service == "slurry") is not True:
        return check
    return check & attempt(lambda: _holds_when_worn(line, minimum_wear))


def _holds(line: Line, loss: float) -> Check:
    def thick_enough(pressure: float) -> Check:
        return at_least(line.thinnest_wall, line.wall_for(pressure, loss), "wall")

    check, working = thick_enough(line.design_pressure).against("required_wall"), line.working_pressure
    if absent(working):
        check = check.noting(DESIGN_PRESSURE_ONLY)
    elif (working <= line.design_pressure) is not True:
        check &= thick_enough(working).against(FOR_WORK)
    return check & in_a_surge(
        line, lambda: thick_enough(line.peak_pressure / line.occasional_factor).against(FOR_SURGE)
    )


def _holds_when_worn(line: Line, rates: Rates) -> Check:
    if line.lining != "none" or not is_flowing(line):
        return NOT_APPLICABLE
    rate = tabled_wear(line, rates)
    if rate is None:
        return provided(line.abrasion_rate)
    corroded = line.corrosion_rate if line.gives("corrosion_rate") else 0.0
    worn = _holds(line, greatest(line.wall_loss, (rate + corroded) * line.project.design_life))
    return worn.advisory().noting(TABLE_RATE(rate=Amount(rate, units.WEAR)))


def tabled_wear(line: Line, table: Rates) -> float | None:
    """Under the table's first row, that row's rate."""
    rates = sorted((float(speed), rate) for speed, rate in table.get(line.wetted_material, {}).items())
    for (slow, low), (fast, high) in pairwise(rates):
        if at_most(line.velocity, fast):
            return low + (high - low) * max(line.velocity - slow, 0) / (fast - slow)
    return None


@rule(
    "wall.plastic",
    "6.1.1.1 6.1.1.3.1",
    SHALL,
    rank="safety",
    when=(runs_full, lambda line: line.is_plastic),
    stage="basic",
)
def plastic(line: Line) -> Check:
    """Plastic pipe is rated, at its temperature, for its working and design pressure and for any surge."""
    check = at_most(line.working_pressure, line.pressure_rating, "working_pressure").against("pressure_rating")
    check &= at_most(line.design_pressure, line.pressure_rating, "design_pressure").against("pressure_rating")

    def holds_the_surge() -> Check:
        rating = line.pressure_rating * line.occasional_factor
        return at_most(line.peak_pressure, rating, "peak_pressure").against("occasional_rating")

    return check & in_a_surge(line, holds_the_surge)


def runs_under_vacuum(line: Line) -> bool:
    return is_said(lowest_steady_pressure(line) < 0)


def lowest_steady_pressure(line: Line) -> float:
    """A design pressure below nothing is the vacuum that it is designed for."""
    given = [pressure for pressure in (line.operating_pressure, line.field("design_pressure")) if not absent(pressure)]
    return least(*given) if given else line.operating_pressure


def is_thin_pumped_steel(line: Line) -> bool:
    """However short it is, a trip may flatten it."""
    if not line.is_pumped or not is_said(line.material == "carbon-steel"):
        return False
    return is_said(line.collapse_pressure < line.site.atmospheric_pressure)


def may_see_vacuum(line: Line) -> Check:
    if line.is_gas is True:
        return provided(runs_under_vacuum(line))
    return (
        provided(line.gives("surge_low_pressure"))
        | provided(line.counts_surge)
        | provided(line.service == "fuel")
        | provided(line.is_suction)
        | attempt(lambda: provided(is_thin_pumped_steel(line)))
        | provided(runs_under_vacuum(line))
    )


@rule(
    "wall.vacuum",
    "6.1.1.2.2 6.3.2.2.4 6.3.2.3",
    SHALL,
    rank="safety",
    when=(runs_full, may_see_vacuum),
    stage="feasibility",
    minimum_safety_factor=1,
)
def vacuum(line: Line, minimum_safety_factor: float) -> Check:
    """The wall does not collapse at the lowest pressure that the line can see.

    A wall that stands a full vacuum needs no surge figure. Suctions and fuel lines must stand one. Plastic
    that would give way once warm, or at a fifth of its stiffness under a lasting vacuum, goes to a person.
    """
    atmosphere = line.site.atmospheric_pressure

    def stands(lowest: float, stiffness: float = 1.0) -> Check:
        needed = minimum_safety_factor * least(atmosphere, greatest(-lowest, 0.0))
        check = at_least(line.collapse_pressure, needed, "collapse_pressure")
        if check.state != "met" or not is_said(line.is_plastic):
            return check
        is_weak = is_said(line.collapse_pressure * stiffness * least(line.derating, 1.0) < needed)
        return check & only_if(is_weak, for_a_person(SOFTENS))

    steady = stands(lowest_steady_pressure(line), CREPT) if runs_under_vacuum(line) is not False else NOT_APPLICABLE
    if (full := stands(-atmosphere)) or (line.is_suction and not line.is_gas):
        return full & steady if line.is_plastic is True else full
    if line.gives("surge_low_pressure") or line.counts_surge:
        return stands(line.trough_pressure) & steady
    if is_thin_pumped_steel(line) is True and line.service != "fuel":
        return steady & provided(line.blank("surge_low_pressure"))
    return full if line.service == "fuel" or steady is NOT_APPLICABLE else steady


def corrodes(line: Line) -> bool:
    is_said_to = line.gives("corrosion_rate") and line.material in STEELS and line.corrosion_rate > 0
    return is_carbon_steel(line) or is_said_to


def _has_to_lose(line: Line, lost: float) -> Check:
    """In its allowance, which is worth no more than its wall."""
    check = at_least(line.corrosion_allowance, lost, "corrosion_allowance")
    if check.side or absent(line.wall) or (in_its_wall := at_least(line.wall, lost, "wall")).state == "met":
        return check
    return in_its_wall & check


@rule(
    "wall.corrosion-allowance",
    "6.1.1.2.2 6.1.1.6",
    SHALL,
    rank="upkeep",
    when=(corrodes, lambda line: line.lining == "none"),
    stage="basic",
    minimum_rate="0.13 mm/yr",
)
def corrosion_allowance(line: Line, minimum_rate: float) -> Check:
    """Bare carbon steel, or any bare steel with a corrosion rate, has a corrosion allowance for its whole life.

    With no `corrosion_rate`, the reference of 0.13 mm a year serves for non-corrosive liquids before detailed
    design, and only warns. Slurry, sewage and sea water are corrosive. No allowance at all on a liquid fails.
    """
    allowance, life = line.corrosion_allowance, line.project.design_life
    if line.gives("corrosion_rate"):
        wear = line.abrasion_rate if line.gives("abrasion_rate") else 0.0
        check = _has_to_lose(line, (line.corrosion_rate + wear) * life)
        return (
            check.noting(WEAR_APART)
            if (line.service == "slurry") is True and not line.gives("abrasion_rate")
            else check
        )
    if known(allowance) and allowance == 0 and not line.is_gas:
        return more_than(allowance, 0.0, "corrosion_allowance")
    reference = _has_to_lose(line, minimum_rate * life).advisory()
    is_studied = line.project.has_reached("detailed") is True
    if (
        is_studied
        or (reference and (line.corrodes_steel or line.project.has_reached("detailed")))
        or (not reference and line.is_gas)
    ):
        return at_least(allowance, line.corrosion_rate * life)
    return reference.noting(REFERENCE_RATE(rate=Amount(minimum_rate, units.WEAR)))


@rule(
    "wall.abrasion",
    "6.1.1.2.2 6.1.1.3.2 6.1.2.13.1",
    SHOULD,
    rank="upkeep",
    services=("slurry",),
    when=(is_flowing, holds_its_flow),
    stage="feasibility",
    minimum_rate=WEAR,
    minimum_corrosion="0.13 mm/yr",
)
def abrasion(line: Line, minimum_rate: Rates, minimum_corrosion: float) -> Check:
    """The wear of a slurry line over its life fits in its lining or, if it is bare, in what corrosion leaves of its
    allowance.

    Wear builds up over years, so it is taken at the design flow and not at the highest. The criterion's table is for
    fine ore, so with a d50 over 0.5 mm, a figure of ours, a pass needs a tested rate.
    """
    corroded = 0.0
    if line.wetted_material == "carbon-steel":
        corroded = line.corrosion_rate if line.gives("corrosion_rate") else minimum_corrosion

    def lasts(rate: float) -> Check:
        lost = (rate + corroded) * line.project.design_life
        return (
            _has_to_lose(line, lost)
            if line.lining == "none"
            else at_least(line.lining_thickness, lost, "lining_thickness")
        )

    if line.gives("abrasion_rate"):
        return lasts(line.abrasion_rate)

    def by_the_table(reach: Line) -> Check:
        if (rate := tabled_wear(reach, minimum_rate)) is None:
            return for_a_person(NO_RATE)
        check = lasts(rate).noting(TABLE_RATE(rate=Amount(rate, units.WEAR)))
        is_a_ceiling = below(reach.velocity, (1 - SAME_FIGURE) * min(map(float, minimum_rate[line.wetted_material])))
        if is_a_ceiling and not check:
            return for_a_person(NO_RATE)
        return check & only_if(line.d50 > COARSE_ABOVE, provided(line.abrasion_rate))

    return in_every_reach(line, by_the_table)
