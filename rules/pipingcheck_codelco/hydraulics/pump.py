"""Choosing a pump: suction, head, power and operating range."""

from pipingcheck.plugin import (
    AT_HIGHEST_FLOW,
    NOT_APPLICABLE,
    SHALL,
    SHOULD,
    SLURRIES,
    WATERS,
    Amount,
    Check,
    Phrase,
    Pump,
    above,
    absent,
    at_least,
    at_most,
    attempt,
    broken,
    first_pending,
    for_a_person,
    greatest,
    is_said,
    known,
    less_than,
    more_than,
    one_of,
    provided,
    rule,
    term,
    units,
    within,
)
from pipingcheck_codelco.conditions import HIGH_PRESSURE, WITH_NO_LOSS, and_as_stated, in_prose, is_rotodynamic

FROTH_VELOCITY = term(units.VELOCITY, "froth velocity in the discharge", "velocidad de la espuma en la descarga")
STATED_NPSH = Phrase(
    "The NPSH available is the designer's figure; the data to check it are lacking.",
    "El NPSH disponible es el que informa el proyectista; faltan datos para verificarlo.",
)
SHARE_OF_LARGEST = Phrase(
    "That limit is {share} of the largest impeller on its data sheet.",
    "Ese límite es el {share} del rodete máximo de su hoja de datos.",
)
CANNOT_LIFT = Phrase(
    "The pump gives no flow: its network holds {head} against it, which is more than its curve reaches.",
    "La bomba no entrega caudal: la red le opone {head}, más de lo que alcanza su curva.",
)
NO_DUTY_POINT = Phrase(
    "The pump's curve does not meet the system's, or starts below it, so no duty point is reached.",
    "La curva de la bomba no corta la del sistema, o parte bajo ella, por lo que no se alcanza un punto de operación.",
)
CHOOSE_ANOTHER = Phrase(
    "Choose a pump that suits the system, or give its whole curve.",
    "Seleccionar una bomba acorde al sistema o entregar su curva completa.",
)
SEALLESS = Phrase(
    "ASME B73.3 is for the same pumps without a seal, and the clause does not name it.",
    "ASME B73.3 rige las mismas bombas sin sello, y la cláusula no la nombra.",
)
WITH_FROTH = Phrase(
    "Its tip is faster than 6.2.4.3.1 allows, but that limit is set for slurry without froth.",
    "Su velocidad periférica supera la de 6.2.4.3.1, pero ese límite es para pulpa no espumosa.",
)
DISPLACEMENT = ("API 674", "API 675", "API 676")
HEAD_AT_HIGHEST = term(units.HEAD, "highest flow's head", "altura con el caudal máximo")
AT_ITS_STATED_DUTY = Phrase(
    "The duty point that the designer states is judged too.", "Se revisa también el punto de operación informado."
)
ON_WATER = Phrase("That is when it pumps water, and not froth.", "Corresponde al bombeo de agua, sin espuma.")
BY_ITS_OWN_HEAD = Phrase(
    "The power is that of the pump's own head, as rated or by its curve.",
    "La potencia es la de la altura propia de la bomba, nominal o según su curva.",
)


@rule("pump.npsh", "6.2.3.3.2 6.2.4.3.2 6.2.4.5.1", SHALL, rank="function")
def npsh(pump: Pump) -> Check:
    """The NPSH available, at the site's altitude, the lowest level and the highest flow, exceeds what the pump
    needs.

    Where ours cannot be worked out, the designer's figure is judged.
    """
    check = _has_npsh(pump, pump.npsh_required, "npsh_required")
    for_any_pump = NOT_APPLICABLE if known(pump.npsh_required) else _has_npsh(pump, 0.0)
    return for_any_pump & check if for_any_pump.side else check


def _has_npsh(pump: Pump, needed: float, limit: str = "") -> Check:
    """Ours is judged. The designer's is too: in its place if ours cannot be worked out, else only if it is short."""
    covers = more_than if limit else at_least
    ours = covers(pump.npsh_available, needed, "npsh_available").against(limit)

    if ours.state == "open" and (at_best := covers(pump.npsh_with_no_loss, needed, "npsh_available")).side:
        return at_best.against(limit).noting(WITH_NO_LOSS)

    def as_stated(figure: float) -> Check:
        return covers(figure, needed, "stated.npsh_available").against(limit)

    if absent(pump.npsh_available) and known(pump.stated.npsh_available):
        return as_stated(pump.stated.npsh_available).noting(STATED_NPSH)
    if not absent(pump.suction[-1].stated.outlet_pressure):
        ours = and_as_stated(ours, pump.npsh_as_its_line_states, as_stated)
    return and_as_stated(ours, pump.stated.npsh_available, as_stated)


@rule("pump.npsh-margin", "6.2.3.3.2", SHOULD, rank="function", minimum_share="10 %", minimum_margin="1.0 m")
def npsh_margin(pump: Pump, minimum_share: float, minimum_margin: float) -> Check:
    """The NPSH available leaves a margin of 10 % or 1.0 m.

    The greater of the two is asked for, with the 10 % taken of the NPSH required.
    """
    margin = greatest(minimum_share * pump.npsh_required, minimum_margin)
    return _has_npsh(pump, pump.npsh_required + margin).with_margin_on("npsh_required")


def or_by_its_lift(pump: Pump, check: Check) -> Check:
    """While its losses are not known, its static head alone may be too much."""
    if check.state != "open":
        return check
    at_best = at_least(pump.delivered_head, pump.static_head, "delivered_head")
    return at_best.against("head").noting(WITH_NO_LOSS) if at_best.side else check


def head_needed(pump: Pump, slurry_factor: float) -> float:
    return pump.head / (slurry_factor if pump.line.is_slurry and not pump.frothy else 1)


@rule("pump.head", "6.2.3.3.3 6.2.3.3.4 6.2.4.3.3", SHALL, rank="function", slurry_factor=0.95)
def head(pump: Pump, slurry_factor: float) -> Check:
    """At design flow the pump gives the head that the system needs; on slurry, after derating by H_R.

    The further factor of 0.95 on slurry is a reference, so it only warns. 6.2.4.3.1 measures the lift to the
    discharge's highest point; we follow the grade line, which clears every summit and credits the fall beyond it only
    against friction. In a solved network whose lines give no flow, the pump must reach its rated flow. A curve that
    falls short at the highest flow warns. The pump also lifts to the top of each branch that has a flow.
    """
    if pump.cannot_lift:
        return broken(CANNOT_LIFT(head=Amount(pump.duty_head, units.HEAD)), CHOOSE_ANOTHER, "duty_flow", pump.duty_flow)
    if pump.has_no_duty_asked:
        return at_least(pump.duty_flow, pump.rated_flow, "duty_flow").against("rated_flow")

    def gives(needed: float) -> Check:
        return at_least(pump.delivered_head, needed, "delivered_head").against("head")

    bare = and_as_stated(or_by_its_lift(pump, gives(pump.head)), pump.stated.head, gives)
    if bare.state == "met" and (to_a_branch := gives(pump.head_to_its_branches)).state != "met":
        return to_a_branch
    if not bare:
        return bare
    check = gives(head_needed(pump, slurry_factor)).advisory()
    if pump.gives("curve") and pump.highest_flow > pump.flow and not absent(spare := pump.spare_head_at("flow_max")):
        given = pump.head_at(pump.highest_flow)
        check &= at_least(given, given - spare, HEAD_AT_HIGHEST).against("head").advisory()
    return check


@rule(
    "pump.head-margin",
    "6.2.3.3.4 6.2.4.3.3",
    SHOULD,
    rank="function",
    minimum_share_of_losses="10 %",
    slurry_minimum_ratio=1.1,
    slurry_factor=0.95,
)
def head_margin(pump: Pump, minimum_share_of_losses: float, slurry_minimum_ratio: float, slurry_factor: float) -> Check:
    """The head has a margin: 10 % of the losses for a liquid, and 10 % of the whole head for slurry."""
    if pump.has_no_duty_asked:
        return NOT_APPLICABLE

    def gives(needed: float) -> Check:
        return at_least(pump.delivered_head, needed, "delivered_head")

    if pump.line.is_slurry:
        ours = gives(slurry_minimum_ratio * head_needed(pump, slurry_factor))
    else:
        ours = gives(pump.head + minimum_share_of_losses * pump.losses)
    ours = or_by_its_lift(pump, ours.with_margin_on("head"))
    return and_as_stated(ours, pump.stated.head, gives)  # theirs may include the margin


@rule(
    "pump.motor",
    "6.2.3.3.6 6.2.4.3.3 6.2.4.3.4",
    SHOULD,
    rank="function",
    stage="basic",
    mechanical_availability=0.95,
    hydraulic_availability=0.95,
    ageing_minimum=1.10,
    slurry_minimum_ratio=1.2,
)
def motor(
    pump: Pump,
    mechanical_availability: float,
    hydraulic_availability: float,
    ageing_minimum: float,
    slurry_minimum_ratio: float,
) -> Check:
    """The motor covers the shaft power: times 1.10 and over 0.95 twice for a liquid, and times 1.2 for slurry.

    On slurry, the clause's 1.1 on head is judged by `pump.head-margin`, and is not applied to the power again. The
    power is the greatest of the system's, the rated point's and the curve's at design flow. At the highest flow the
    motor needs no margin, nor a displacement pump's at its line's operating pressure. A froth pump is tried on water.
    """
    liquid = ageing_minimum / (mechanical_availability * hydraulic_availability)

    def covers(power: float) -> Check:
        return at_least(
            pump.motor_power, power * (slurry_minimum_ratio if pump.line.is_slurry else liquid), "motor_power"
        )

    check = covers(pump.shaft_power)
    is_throttled = (pump.type == "positive-displacement") is not True
    if is_throttled and not absent(own := pump.own_power) and (own <= pump.shaft_power) is not True:
        check = covers(own).noting(BY_ITS_OWN_HEAD) & (NOT_APPLICABLE if known(pump.shaft_power) else check)
    if not check.side and not absent(highest := pump.highest_power):
        bare = at_least(pump.motor_power, highest, "motor_power")
        check &= bare.noting(AT_HIGHEST_FLOW) if bare.side else bare
    if not check.side and not absent(unthrottled := pump.stated_duty_power):
        check &= at_least(pump.motor_power, unthrottled, "motor_power").noting(AT_ITS_STATED_DUTY)
    if check.state == "met" and is_said(pump.frothy) and not absent(pump.power_on_water):
        check &= covers(pump.power_on_water).noting(ON_WATER)
    if (
        check.state == "met"
        and is_said(pump.type == "positive-displacement")
        and not absent(pump.power_at_its_pressure)
    ):
        check &= at_least(pump.motor_power, pump.power_at_its_pressure, "motor_power").against("power_at_its_pressure")
    check = and_as_stated(check, pump.stated.head, lambda head: covers(pump.shaft_power * head / pump.head))
    return and_as_stated(check, pump.stated.shaft_power, covers)


@rule("pump.standby", "6.2.3.2.1", SHOULD, rank="function", when=lambda pump: pump.continuous, stage="basic", minimum=1)
def standby(pump: Pump, minimum: float) -> Check:
    """A station that runs continuously has an equal pump in reserve."""
    spare = in_prose(r"bodega|almac[eé]n|warehouse|in store|shelf", pump.id, pump.extra.values(), "standby")
    return spare if spare.notes and absent(pump.standby) else at_least(pump.standby, minimum, "standby")


@rule("pump.impeller", "6.2.3.3.1", SHALL, rank="upkeep", when=is_rotodynamic, stage="detailed", maximum_share="90 %")
def impeller(pump: Pump, maximum_share: float) -> Check:
    """The highest flow needs no more than 90 % of the pump's largest impeller."""
    check = at_most(pump.impeller, maximum_share * pump.max_impeller, "impeller")
    if check.state == "met":
        check &= attempt(lambda: at_most(pump.needed_impeller, maximum_share * pump.max_impeller, "needed_impeller"))
    if check.state != "broken":
        return check
    return check.noting(SHARE_OF_LARGEST(share=Amount(maximum_share, units.FRACTION)))


@rule(
    "pump.best-efficiency",
    "6.2.3.3.1 6.2.4.3.4",
    SHALL,
    rank="upkeep",
    when=is_rotodynamic,
    stage="detailed",
    maximum_share="100 %",
    minimum_share="70 %",
)
def best_efficiency(pump: Pump, maximum_share: float, minimum_share: float) -> Check:
    """The duty point lies on the pump's curve, to the left of best efficiency and near it.

    The clause does not say how near. Under 70 % of the best-efficiency flow, it warns. Where the duty point cannot be
    found, a rated flow out of that range, or a design flow beyond it, breaks the rule. The rated flow and the
    designer's duty point must not pass it either, and an efficiency curve counts beside the figure given.
    """
    best = pump.best_flows

    def is_near(flow: float, name: str = "duty_flow") -> Check:
        return at_most(flow, maximum_share * best[0], name) & at_least(flow, minimum_share * best[1], name).advisory()

    as_rated = is_near(pump.rated_flow, "rated_flow")
    if known(pump.has_duty_point) and not pump.has_duty_point:
        return broken(NO_DUTY_POINT, CHOOSE_ANOTHER, "curve")
    check = is_near(pump.duty_flow) if known(pump.has_duty_point) else provided(pump.has_duty_point)
    if check.side <= 0 and (as_rated.side > 0 or (as_rated.side and not known(pump.has_duty_point))):
        return as_rated
    if not known(pump.has_duty_point) and (as_asked := is_near(pump.flow, "flow")).side > 0:
        return as_asked
    valves = (valve for line in pump.discharge for valve in line.valves) if known(pump.discharge) else ()
    if not check.side and any(is_said(valve.duty == "control") for valve in valves):  # it runs where that holds it
        check &= is_near(pump.flow, "flow")
    check &= NOT_APPLICABLE if first_pending(pump.rated_flow) is None else as_rated
    return and_as_stated(check, pump.stated.duty_point_flow, is_near)


@rule(
    "pump.critical-speed",
    "6.2.3.3.5",
    SHALL,
    rank="function",
    when=is_rotodynamic,
    stage="detailed",
    maximum_share="80 %",
)
def critical_speed(pump: Pump, maximum_share: float) -> Check:
    """The pump turns at least 20 % slower than its lowest critical speed."""
    return at_most(pump.speed, maximum_share * pump.critical_speed, "speed")


@rule(
    "pump.standard",
    "6.2.3.3.1 6.3.3",
    SHALL,
    rank="paperwork",
    stage="feasibility",
    high_pressure_above=HIGH_PRESSURE,
    allowed={
        "water": ("ASME B73.1", "ISO 2858", "ISO 5199"),
        "chemical": ("ASME B73.1",),
        "vertical": ("API 610",),
        "fuel": ("API 610",),
        "slurry": ("HI 12.1",),
        "displacement": DISPLACEMENT,
        "seal": ("API 682",),
    },
)
def standard(pump: Pump, high_pressure_above: float, allowed: dict[str, tuple[str, ...]]) -> Check:
    """The pump is built to the standard for its service and type, and fuel pumps have API 682 seals.

    The clause names none for fire pumps, nor for water at high pressure or in a displacement pump.
    """
    if not known(pump.is_rotodynamic) and pump.service == "fuel":  # of either type, it has that seal
        return one_of(pump.standards, allowed["seal"], "standards") & provided(pump.type)
    if not pump.is_rotodynamic:
        if pump.service in WATERS if known(pump.service) else False:
            return NOT_APPLICABLE
        kind = "displacement"
    elif pump.service in ("water", "potable-water", "sewage"):
        if not absent(pump.discharge_pressure) and above(pump.discharge_pressure, high_pressure_above):
            return NOT_APPLICABLE
        rises = (head * pump.line.specific_weight for head in (pump.rated_head, pump.stated.head))
        if any(known(rise) and rise > high_pressure_above for rise in rises):
            return NOT_APPLICABLE
        kind = "water"
    elif pump.service == "fire-water" or (pump.service == "other" and not is_said(pump.line.has_hazard("corrosive"))):
        return NOT_APPLICABLE
    else:
        chemical = "vertical" if pump.type == "vertical" else "chemical"
        kind = "slurry" if pump.service in SLURRIES else "fuel" if pump.service == "fuel" else chemical
    is_sealed = pump.service == "fuel" or (
        kind == "displacement" and pump.service in ("reagent", "flocculant", "organic")
    )
    seal = one_of(pump.standards, allowed["seal"], "standards") if is_sealed else NOT_APPLICABLE
    built = one_of(pump.standards, allowed[kind], "standards")
    is_sealless_twin = built.state == "broken" and "ASME B73.3" in pump.standards and "ASME B73.1" in allowed[kind]
    return (for_a_person(SEALLESS) if is_sealless_twin else built) & seal


def is_without_froth(pump: Pump) -> bool:
    return not pump.frothy


@rule(
    "pump.slurry-range",
    "6.2.4.3.1",
    SHALL,
    rank="function",
    services=SLURRIES,
    when=(is_rotodynamic, is_without_froth),
    stage="feasibility",
    maximum_share="75 %",
)
def slurry_range(pump: Pump, maximum_share: float) -> Check:
    """A slurry pump's highest flow is at most 75 % of its catalogue range."""
    return at_most(pump.greatest_flow, maximum_share * pump.catalogue_flow, "highest_flow")


@rule(
    "pump.tip-speed",
    "6.2.4.3.1",
    SHALL,
    rank="upkeep",
    services=SLURRIES,
    when=is_rotodynamic,
    stage="feasibility",
    maximum="25 m/s",
)
def tip_speed(pump: Pump, maximum: float) -> Check:
    """A slurry impeller's tip moves at 25 m/s or less.

    The clause is for slurry without froth; a faster froth pump goes to a person.
    """
    check = at_most(pump.tip_speed, maximum, "tip_speed")
    if (doubt := first_pending(pump.drive_speeds)) is not None:
        check &= provided(doubt)
    return for_a_person(WITH_FROTH) if check.side and pump.frothy else check


@rule(
    "pump.froth",
    "6.2.4.3.4",
    SHOULD,
    rank="function",
    services=SLURRIES,
    when=lambda pump: pump.frothy or pump.line.unsaid_froth,
    stage="basic",
    minimum_factor=1.1,
    maximum_factor=1.6,
    maximum_velocity="2.5 m/s",
    maximum_head="30 m",
    maximum_npsh="3.5 m",
)
def froth(
    pump: Pump,
    minimum_factor: float,
    maximum_factor: float,
    maximum_velocity: float,
    maximum_head: float,
    maximum_npsh: float,
) -> Check:
    """A froth pump has a volume factor of 1.1 to 1.6, and under 2.5 m/s, 30 m of head and 3.5 m of NPSH required."""

    def is_low(head: float) -> Check:
        return less_than(head, maximum_head, "head")

    lines = pump.discharge if known(pump.discharge) else [pump.line]
    fastest = greatest(*(line.at_highest_flow.velocity for line in lines))
    by_lift = is_low(pump.static_head).noting(WITH_NO_LOSS)
    return (
        within(pump.froth_factor, minimum_factor, maximum_factor, "line.froth_factor")
        & less_than(fastest * pump.froth_factor, maximum_velocity, FROTH_VELOCITY)
        & (
            by_lift
            if by_lift.side and not known(pump.head)
            else and_as_stated(is_low(pump.head), pump.stated.head, is_low)
        )
        & less_than(pump.npsh_required, maximum_npsh, "npsh_required")
    )
