"""Valves: their type, size, rating and operator."""

from itertools import pairwise

from pipingcheck.plugin import (
    AIRS,
    NOT_APPLICABLE,
    SHALL,
    SHOULD,
    SLURRIES,
    WATERS,
    Check,
    Choice,
    Flag,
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
    below,
    broken,
    by_row,
    declared,
    first_pending,
    for_a_person,
    is_said,
    known,
    manual,
    met,
    none_of,
    one_of,
    only_if,
    provided,
    rule,
    term,
    units,
)
from pipingcheck_codelco.conditions import (
    BLOCK_VALVE,
    CLEAN_WATERS,
    HIGH_PRESSURE,
    as_far_as_drawn,
    has_on_its_run,
    in_a_surge,
    is_drawn,
    is_pipeline,
)

DESIGNED_HIGH = Phrase(
    "It takes no padlock. Its main is designed for high pressure, and runs at less.",
    "No admite candado. Su matriz está diseñada para alta presión, y opera a menos.",
)
NARROWS = Phrase("The pipe narrows downstream of it.", "La cañería se reduce aguas abajo de ella.")
KEEP_ITS_SIZE = Phrase("Keep the pipe's size past the valve.", "Mantener el diámetro después de la válvula.")
GOES_ON_SMALLER = Phrase(
    "Its line goes on as {line}, which is smaller.", "Su línea continúa en {line}, que es de menor diámetro."
)
KEEP_OR_SHOW = Phrase(
    "Keep the pipe's size past the valve, or show that this line is a branch.",
    "Mantener el diámetro después de la válvula, o mostrar que esa línea es un ramal.",
)
KEEPS_ITS_SIZE = Phrase("The pipe does not narrow downstream of it.", "La cañería no se reduce aguas abajo de ella.")
LIES_LEVEL = Phrase("It is in a horizontal stretch.", "Está en un tramo horizontal.")
IN_A_RISER = Phrase("It is in a riser of a service main.", "Está en un tramo vertical de una matriz de servicio.")
MOVE_IT = Phrase("Move it to a horizontal stretch.", "Trasladarla a un tramo horizontal.")
SELF_ACTING = ("check", "relief", "air-valve", "trap")
BY_HAND = ("lever", "handwheel", "gear")
NO_LINE_CLASS = Phrase(
    "The line gives no flange class, so only pressures are compared.",
    "La línea no indica clase de flanges: solo se comparan presiones.",
)
RATING = term(units.PRESSURE, "valve's rating", "presión admisible de la válvula")
ELECTRIC = Phrase(
    "The annex accepts an electric actuator only in some conditions, which the data do not show.",
    "El anexo acepta un actuador eléctrico solo en ciertas condiciones, que los datos no muestran.",
)
COUNTED = term(Choice("gate", "globe", "check"), "valve among its fittings", "válvula entre sus singularidades")
ON_A_MAIN = ("butterfly", "gate", "knife-gate", "globe", "ball")
BYPASS = term(Flag(), "bypass valve", "válvula de bypass")
BYPASS_CV = term(units.NUMBER, "bypass's Cv", "Cv del bypass")
OWNERS_APPROVAL = Phrase("This type needs the owner's approval.", "Este tipo requiere la aprobación del mandante.")
LOW_PRESSURE_ONLY = Phrase(
    "A diaphragm valve is accepted only at low pressure, which the clause does not define.",
    "La válvula de diafragma se acepta solo a baja presión, que la cláusula no define.",
)
NEEDLE = Phrase(
    "The criterion does not name needle valves for slurry, which would block one.",
    "El criterio no menciona válvulas de aguja para pulpa, que las obstruiría.",
)
ON_THE_WATER_SIDE = Phrase(
    "Its type is ruled out on slurry, but it is for flushing. Confirm that only water reaches it.",
    "Su tipo no se admite en pulpa, pero es de lavado. Confirmar que solo le llega agua.",
)
NO_INLET = Phrase(
    "It is smaller than its suction line, and no list gives that pump's inlet.",
    "Es menor que su línea de succión, y ningún listado da la boquilla de esa bomba.",
)
AS_ITS_CONTROL_VALVE = Phrase(
    "It has the size of its line's control valve, as 6.1.2.9.3 asks at a control station whose losses are studied.",
    "Tiene el diámetro de la válvula de control, como pide 6.1.2.9.3 en un cuadro cuyas pérdidas se estudian.",
)


def is_block(valve: Valve) -> bool:
    return valve.duty == "block"


def is_or_counts_a_valve(row: Valve | Line) -> bool:
    """A line's count of fittings may hold a valve that no list shows."""
    return isinstance(row, Valve) or bool(row.counted_valves)


def none_counted(line: Line, banned: tuple[str, ...]) -> Check:
    found = next((kind for kind in line.counted_valves if kind in banned), line.counted_valves[0])
    return none_of(found, banned, COUNTED).at(line, "fittings")


def is_control(valve: Valve) -> bool:
    return valve.duty == "control"


@rule(
    "valve.application",
    "6.1.2.9.1 6.1.1.3.6",
    SHOULD,
    rank="upkeep",
    ball_maximum="2 in",
    butterfly_minimum="3 in",
    allowed_throttling={"..4": ("globe", "ball", "needle"), "6..": ("butterfly",)},
)
def application(
    valve: Valve, ball_maximum: Size, butterfly_minimum: Size, allowed_throttling: dict[str, tuple[str, ...]]
) -> Check:
    """Water is shut off by ball valves to 2 in and butterflies from 3 in. Clean fluids are throttled by globes to 4 in
    and butterflies from 6 in. Angle valves are for fire water.

    The clause also lets a ball valve throttle small lines. A water main takes balls of any size, and no plugs.
    """
    if valve.type == "angle":
        return one_of(valve.service, ("fire-water",), "line.service")
    if valve.duty == "control" and valve.service not in (*SLURRIES, "acid"):
        return by_row(allowed_throttling, valve.size, lambda allowed: one_of(valve.type, allowed, "type"))
    is_on_a_main = valve.line.gives("role") and valve.line.is_pipeline
    if valve.duty == "block" and valve.type in ("ball", "plug") and valve.service in CLEAN_WATERS and is_on_a_main:
        return one_of(valve.type, ON_A_MAIN, "type")
    if valve.duty == "block" and valve.type == "ball" and valve.service in (*CLEAN_WATERS, *AIRS):
        return at_most(valve.size, ball_maximum, "size")
    if valve.duty == "block" and valve.type == "butterfly" and valve.service in CLEAN_WATERS:
        return at_least(valve.size, butterfly_minimum, "size")
    return NOT_APPLICABLE


@rule(
    "valve.on-off",
    "6.1.2.9.1",
    SHOULD,
    rank="upkeep",
    when=(
        lambda valve: valve.duty in ("block", "tank-drain"),
        lambda valve: valve.service not in (*SLURRIES, "acid") and valve.type not in ("angle", "check"),
    ),
    allowed=("gate", "butterfly", "ball", "plug"),
)
def on_off(valve: Valve, allowed: tuple[str, ...]) -> Check:
    """A valve that is only ever open or shut is a gate, butterfly, ball or plug valve.

    The clause calls its types a general guide, so this warns. 6.1.1.3.6 adds knife and globe valves on pipelines.
    The clause asks for a high-performance butterfly, which the data do not tell from another; any butterfly passes.
    """
    check = one_of(valve.type, allowed, "type")
    return (
        one_of(valve.type, (*allowed, "knife-gate", "globe"), "type")
        if not check and is_pipeline(valve.line)
        else check
    )


@rule(
    "valve.acid-type",
    "6.1.2.9.1",
    SHALL,
    rank="safety",
    services=("acid",),
    when=is_or_counts_a_valve,
    allowed=("gate",),
    banned=("globe", "plug", "butterfly"),
)
def acid_type(valve: Valve | Line, allowed: tuple[str, ...], banned: tuple[str, ...]) -> Check:
    """Sulphuric acid takes gate valves, and never globe, plug or butterfly. Any other type needs the owner's
    approval.
    """
    if isinstance(valve, Line):
        others = any(kind not in allowed for kind in valve.counted_valves)
        return none_counted(valve, banned) & only_if(others, for_a_person(OWNERS_APPROVAL))
    return one_of(valve.type, allowed, "type") if valve.type in (*allowed, *banned) else for_a_person(OWNERS_APPROVAL)


@rule(
    "valve.slurry-type",
    "6.1.2.2 6.1.2.9.1 6.2.4.1.1 6.1.1.12",
    SHALL,
    rank="function",
    services=SLURRIES,
    when=is_or_counts_a_valve,
    banned=("gate", "globe", "check"),
)
def slurry_type(row: Valve | Line, banned: tuple[str, ...]) -> Check:
    """Slurry lines have no gate, globe or check valves. A diaphragm valve that shuts one is straight-way."""
    if isinstance(row, Line):
        return none_counted(row, banned)
    check = none_of(row.type, banned, "type")
    if check.state == "broken" and row.gives("duty") and not row.is_duty_inferred and (row.duty == "flushing") is True:
        return for_a_person(ON_THE_WATER_SIDE)
    if check.state == "met" and row.type == "diaphragm" and not is_said(row.duty == "control"):
        check &= provided(row.full_port, "full_port")
    if check.state == "met" and row.type == "needle":
        return for_a_person(NEEDLE)
    is_by_duty = check.state != "broken" and (row.gives("duty") or row.gives("check_type")) and row.duty == "check"
    return none_of("check", banned, "type").at(row, "duty") if is_by_duty else check


@rule(
    "valve.slurry-throttling",
    "6.1.2.2 6.1.2.9.1",
    SHALL,
    rank="function",
    services=SLURRIES,
    abrasive_above="20 %",
    allowed=("pinch", "dart"),
)
def slurry_throttling(valve: Valve, abrasive_above: float, allowed: tuple[str, ...]) -> Check:
    """Slurry over 20 % solids is throttled by pinch valves, on a bypass too, and plug valves on slurry are full port.

    Annex 5 adds dart valves for cells and boxes.
    """
    port = only_if(valve.type == "plug", provided(valve.full_port, "full_port"))
    throttle = for_a_person(LOW_PRESSURE_ONLY) if valve.type == "diaphragm" else one_of(valve.type, allowed, "type")
    throttles = one_of(valve.duty, ("control", "bypass"))
    return port & only_if(throttles & provided(above(valve.line.most_solids, abrasive_above)), throttle)


@rule(
    "valve.pinch-suction",
    "6.1.2.2",
    SHALL,
    rank="function",
    services=SLURRIES,
    when=lambda valve: valve.line.is_suction,
    banned=("pinch",),
)
def pinch_suction(valve: Valve, banned: tuple[str, ...]) -> Check:
    """A slurry pump's suction has no pinch valve."""
    return none_of(valve.type, banned, "type")


def shuts_it_off(valve: Valve) -> bool:
    is_self_acting = known(valve.type) and valve.type in SELF_ACTING
    return not is_self_acting and valve.duty in ("block", "tank-drain", "drain", "vent", "flushing")


@declared(
    "valve.tight-shutoff",
    "6.1.2.9.1",
    SHALL,
    rank="function",
    services=("gas", "fuel", *AIRS),
    when=shuts_it_off,
    stage="detailed",
)
def tight_shutoff(valve: Valve) -> None:
    """Valves that shut off gas, fuel or compressed air are bubble-tight."""


def is_gear_size(valve: Valve, gear_from: dict[str, dict[str, Size]]) -> bool:
    def at_class(rating: float) -> bool:
        sizes = [size for row, size in gear_from.get(valve.type, {}).items() if float(row) <= max(rating, 150)]
        return bool(sizes and at_least(valve.size, min(sizes)))

    rating = valve.pressure_class
    return at_class(150) if not known(rating) and at_class(150) == at_class(300) else at_class(float(rating))


@rule(
    "valve.gear-operator",
    "6.1.2.9.1",
    SHOULD,
    rank="upkeep",
    when=(is_gear_size, lambda valve: one_of(valve.operator, BY_HAND)),
    gear_from={
        "ball": {"150": "4 in"},
        "plug": {"150": "4 in"},
        "gate": {"150": "12 in", "300": "10 in"},
        "globe": {"300": "8 in"},
        "butterfly": {"150": "6 in"},
    },
)
def gear_operator(valve: Valve) -> Check:
    """A hand-operated valve has a gear: ball and plug from 4 in, butterfly from 6 in, gate from 12 in (10 in at
    class 300) and class 300 globe from 8 in.

    A row holds for higher classes too.
    """
    return one_of(valve.operator, ("gear",), "operator")


def is_at_a_pump(valve: Valve) -> bool:
    line = valve.line
    if line.feeds or line.is_suction:
        return valve.duty in ("block", "check", "control")
    is_first = any(line.id == pump.spool[0].id or valve.id in pump.first_valves for pump in line.fed_by)
    if not (is_first or line.leaves_an_unlisted_pump):
        return False
    return valve.duty in ("block", "check")


@rule("valve.pump-size", "6.1.2.9.1 6.1.2.9.2", SHALL, rank="function", when=is_at_a_pump, stage="feasibility")
def pump_size(valve: Valve) -> Check:
    """A pump's valves are at least the size of its inlet on the suction, and of the line on the discharge.

    A pump that only a line's end names counts too; its inlet is taken to be no larger than its suction.
    """
    if valve.line.feeds:
        return all_of(
            *(at_least(valve.size, pump.inlet_size, "size").against("inlet_size") for pump in valve.line.feeds)
        )
    if valve.line.is_suction and not valve.line.leaves_an_unlisted_pump:
        is_full = at_least(valve.size, valve.line.size, "size")
        return for_a_person(NO_INLET) if is_full.state == "broken" else is_full
    return at_least(valve.size, valve.line.size, "size")


def shuts_its_line(valve: Valve) -> bool:
    """A tank's drain valve, or a cyclone's, does so only on a line of its own."""
    if known(valve.duty) and valve.duty in ("tank-drain", "cyclone-isolation"):
        line = valve.line
        return line.role == "drain" if valve.duty == "tank-drain" else line.ends_at == "cyclone" or line.is_branch
    return is_block(valve)


@rule("valve.line-size", "6.1.2.9.2", SHALL, rank="function", when=shuts_its_line, stage="feasibility")
def line_size(valve: Valve) -> Check:
    """A block valve has its line's size, unless a calculation justifies another."""
    same = one_of(valve.size, (valve.line.size,) if known(valve.line.size) else valve.line.size, "size")  # type: ignore[arg-type]
    if valve.gives("sizing_report"):
        return same | provided(valve.sizing_report, "sizing_report")
    controls = (other for other in valve.line.valves if (other.duty == "control") is True)
    is_at_a_station = same.state == "broken" and any((other.size == valve.size) is True for other in controls)
    return for_a_person(AS_ITS_CONTROL_VALVE) if is_at_a_station else same


@rule(
    "valve.rating",
    "6.1.1.3.6 6.1.2.9.2",
    SHALL,
    rank="safety",
    when=lambda valve: valve.line.regime == "pressure",
    stage="feasibility",
)
def rating(valve: Valve) -> Check:
    """A valve is of its line's class or better, and holds the line's design and working pressure and any surge."""
    line = valve.line
    by_class = (valve.rating == valve.rated_pressure) is not True
    cell = "pressure_class" if by_class else "rated_pressure"

    def holds(name: str) -> Check:
        return at_least(valve.rating, getattr(line, name), RATING).against(f"line.{name}").at(valve, cell)

    is_comparable = (
        valve.is_rated
        and not valve.is_rated_by_pressure
        and line.gives("flange_class")
        and not _is_iron_for_steel(valve)
    )
    if valve.gives("pressure_class") and not line.gives("flange_class"):
        valve.note(NO_LINE_CLASS)
    return all_of(
        at_least(valve.pressure_class, line.flange_class, "pressure_class").against("line.flange_class")
        if is_comparable
        else NOT_APPLICABLE,
        attempt(lambda: holds("design_pressure")),
        attempt(lambda: holds("working_pressure")),
        in_a_surge(line, lambda: holds("peak_pressure")),
    )


def _is_iron_for_steel(valve: Valve) -> bool:
    """Classes 125 and 250 bolt to 150 and 300, and are judged on their pressure alone."""
    return (
        known(valve.line.flange_class * valve.pressure_class) and valve.pressure_class * 1.2 == valve.line.flange_class
    )


def is_on_a_high_pressure_main(valve: Valve, high_pressure_from: float) -> Check:
    is_a_main = not valve.line.is_on_a_branch or valve.line.is_pipeline
    has_no_lock = not absent(valve.lockable) and valve.lockable is not True
    is_designed_so = has_no_lock and is_said(valve.line.field("design_pressure") >= high_pressure_from)
    return (
        provided(is_a_main)
        & none_of(valve.line.role, ("instrument", "drain"))
        & (at_least(valve.line.working_pressure, high_pressure_from) | provided(is_designed_so))
    )


@rule(
    "valve.lockout",
    "6.1.2.9.2",
    SHALL,
    rank="safety",
    when=(is_block, is_on_a_high_pressure_main),
    stage="detailed",
    high_pressure_from=HIGH_PRESSURE,
)
def lockout(valve: Valve, high_pressure_from: float) -> Check:
    """A block valve on a main at 2758 kPa (400 psi) or more can be padlocked.

    One that cannot, on a main that is designed for that pressure and runs at less, goes to a person.
    """
    check = provided(valve.lockable, "lockable")
    runs_lower = check.state == "broken" and below(valve.line.working_pressure, high_pressure_from)
    return for_a_person(DESIGNED_HIGH) if runs_lower else check


def has_or_needs_a_bypass(valve: Valve) -> Check:
    doubt = first_pending(*(other.bypasses for other in valve.line.valves))
    return provided(valve.critical) | provided(bool(valve.bypass_valves) or (doubt is not None and doubt))


@rule(
    "valve.control-bypass",
    "6.1.1.1 6.1.2.9.3",
    SHALL,
    rank="function",
    when=(is_control, has_or_needs_a_bypass),
    stage="feasibility",
    allowed=("globe", "ball", "butterfly", "pinch", "diaphragm", "needle", "angle"),
)
def control_bypass(valve: Valve, allowed: tuple[str, ...]) -> Check:
    """A control valve that production depends on has a bypass. Any bypass is worked by hand, can throttle, and
    has at least its Cv.
    """
    others = (other for other in valve.line.valves if other.id != valve.id)
    held = first_pending(*(field for other in others for field in (other.bypasses, other.duty)))
    if held is not None or not valve.bypass_valves:
        return provided(valve.line.unlisted_valve if held is None else held, BYPASS)
    # A block valve on the bypass only isolates the one that throttles.
    bypasses = [own for own in valve.bypass_valves if own.duty != "block"] or valve.bypass_valves
    enough = at_least(sum(bypass.cv for bypass in bypasses), valve.cv, BYPASS_CV)
    on_the_way = (own for line in {own.line for own in bypasses} - {valve.line} for own in line.valves_in_its_flow)
    enough &= all_of(*(at_least(own.cv, valve.cv, BYPASS_CV) for own in on_the_way if not absent(own.cv)))
    isolated = attempt(lambda: has_on_its_run(valve.line, "block", BLOCK_VALVE))
    is_owed = valve.line.project.has_reached("detailed") is True
    worked = (own for own in bypasses if is_owed or not absent(own.operator))
    by_hand = (one_of(own.operator, BY_HAND, "operator").at(own, "operator") for own in worked)
    return all_of(enough, *(one_of(bypass.type, allowed, "type") for bypass in bypasses), *by_hand, isolated)


@declared("valve.control-downstream", "6.1.2.9.3", SHALL, rank="function", when=is_control, stage="detailed")
def control_downstream(valve: Valve) -> Check:
    """The pipe does not narrow downstream of a control valve.

    An isometric settles it, with the sizes of the lines that its line goes on as. With none, a smaller one warns.
    """
    line = valve.line
    if not is_drawn(valve) or line.geometry.direction == "unknown":
        return _goes_on_smaller(line)
    if place := line.geometry.narrows_after(valve.position.along):
        return broken(NARROWS, KEEP_ITS_SIZE).there(place)
    is_kept = all(first.size <= second.size for first, second in pairwise(line.onward))
    return met(KEEPS_ITS_SIZE) & as_far_as_drawn(line) if is_kept else _goes_on_smaller(line)


def _goes_on_smaller(line: Line) -> Check:
    smaller = next((other for other in line.onward if other.id != line.id and is_said(other.size < line.size)), None)
    return broken(GOES_ON_SMALLER(line=smaller.id), KEEP_OR_SHOW).advisory() if smaller else NOT_APPLICABLE


@rule(
    "valve.actuator",
    "7.1.5",
    SHOULD,
    rank="upkeep",
    when=lambda valve: none_of(valve.operator, (*BY_HAND, "none")) & none_of(valve.type, SELF_ACTING),
    stage="detailed",
    allowed={
        "knife-gate": {"..10": ("pneumatic",), "12..": ("hydraulic",)},
        "tank-drain": {"..24": ("pneumatic",), "24..": ("hydraulic",)},
        "cyclone-isolation": {"2..": ("pneumatic",)},
        "dart": {"0..": ("pneumatic", "electric")},
        "air-or-water": {"0..": ("pneumatic", "electric")},
    },
)
def actuator(valve: Valve, allowed: dict[str, dict[str, tuple[str, ...]]]) -> Check:
    """Actuators follow annex 5: a knife gate's is pneumatic to 10 in and hydraulic from 12 in, and most
    others are pneumatic.
    """
    may_be_remote = valve.operator == "electric" and is_said(valve.service == "water")  # as 6.1.1.3.6 asks
    if valve.type == "knife-gate" and not may_be_remote:
        row = "tank-drain" if valve.drains_a_tank else valve.duty if valve.duty in allowed else "knife-gate"
    elif valve.type == "dart":
        row = "dart"
    elif valve.service in (*CLEAN_WATERS, *AIRS) and valve.type in ("globe", "ball", "butterfly"):
        row = "air-or-water"
    else:
        return for_a_person(ELECTRIC) if valve.operator == "electric" else NOT_APPLICABLE
    check = by_row(allowed[row], valve.size, lambda operators: one_of(valve.operator, operators, "operator"))
    return check & for_a_person(ELECTRIC) if valve.operator == "electric" else check


@manual("valve.qualification", "6.1.2.9.1", SHALL, rank="function", stage="detailed")
def qualification(valve: Valve) -> None:
    """Each valve has an API 591 qualification, and sits in the position that its class sheet allows."""


def counts_a_tanks_drain_valve(line: Line) -> bool:
    """Among its fittings, and in no list."""
    is_counted = line.gives("fittings") and not line.valves and line.counted_valves
    return bool(is_counted) and line.role == "drain" and line.leaves_a_tank


@rule(
    "valve.tank-drain",
    "6.1.2.13.2",
    SHALL,
    rank="function",
    when=lambda row: row.drains_a_tank if isinstance(row, Valve) else counts_a_tanks_drain_valve(row),
    banned=("butterfly",),
)
def tank_drain(row: Valve | Line, banned: tuple[str, ...]) -> Check:
    """A tank's drain has no butterfly valve."""
    if isinstance(row, Line):
        return none_counted(row, banned)
    return none_of(row.type, banned, "type")


@manual("valve.control-noise", "6.1.1.1", SHALL, rank="function", when=is_control, stage="detailed")
def control_noise(valve: Valve) -> None:
    """A control valve's size, pressure drop and layout keep vibration and noise from travelling downstream."""


@manual("valve.control-accessories", "6.1.2.9.3", SHOULD, rank="function", when=is_control, stage="detailed")
def control_accessories(valve: Valve) -> None:
    """A control valve has a strainer ahead of it and a vent after it."""


@manual(
    "valve.relief-elevation",
    "6.1.2.9.1",
    SHALL,
    rank="function",
    when=lambda valve: valve.has_duty("relief"),
    stage="detailed",
)
def relief_elevation(valve: Valve) -> None:
    """A relief valve that discharges into a closed system stands above its collecting header."""


@manual(
    "valve.main-position",
    "6.1.2.9.2",
    SHALL,
    rank="function",
    when=(is_block, lambda valve: not valve.line.is_on_a_branch),
    stage="detailed",
)
def main_position(valve: Valve) -> Check:
    """A block valve on a service main is in a horizontal stretch, best at a high point, so that the line drains
    both ways.

    A route settles it where the valve lies level, and where it is in a riser of a water, air or steam line that has
    branches. Whether any other line is a service main is for a person.
    """
    if valve.is_in_a_riser is False:
        return met(LIES_LEVEL)
    line = valve.line
    is_a_main = valve.is_in_a_riser and (line.branches or (line.geometry and line.geometry.long_branches))
    if is_a_main and line.service in (*WATERS, *AIRS, "steam"):
        return broken(IN_A_RISER, MOVE_IT).there(valve.place_on_route)
    return NOT_APPLICABLE
