"""The pipework around a pump."""

from pipingcheck.plugin import (
    NOT_APPLICABLE,
    SHALL,
    SLURRIES,
    Check,
    Flag,
    Line,
    Phrase,
    Placed,
    Pump,
    Size,
    Term,
    Valve,
    above,
    absent,
    at_least,
    at_most,
    attempt,
    broken,
    declared,
    first_along,
    first_pending,
    for_a_person,
    greatest,
    is_said,
    known,
    least,
    manual,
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
    LIQUIDS,
    as_far_as_drawn,
    has_a_valve,
    is_rotodynamic,
    lacks_a_valve,
    unless_belied,
)

CLEAN_LIQUIDS = tuple(service for service in LIQUIDS if service not in SLURRIES)
ITS_OWN_RELIEF = Phrase(
    "Its data sheet gives it a relief valve that no list has. Check its capacity and where it leads.",
    "Su hoja de datos le da una válvula de alivio que no está en los listados. Revisar su capacidad y su descarga.",
)
RELIEF_VALVE = term(Flag(), "relief valve on the discharge", "válvula de alivio en la descarga")
CHECK_VALVE = term(Flag(), "check valve on the discharge", "válvula de retención en la descarga")
RELIEF_POSITION = term(
    units.LENGTH, "relief valve's distance from the pump", "distancia de la válvula de alivio a la bomba"
)
CHECK_POSITION = term(
    units.LENGTH, "check valve's distance from the pump", "distancia de la válvula de retención a la bomba"
)
PAST_THE_BLOCK = Phrase(
    "The valve is on {line}, past the pump's first block valve.",
    "La válvula está en {line}, después de la primera válvula de corte de la bomba.",
)
MOVE_IT = Phrase(
    "Move it to between the pump and that block valve.", "Trasladarla entre la bomba y esa válvula de corte."
)
ON_A_BRANCH = Phrase(
    "The relief valve is on the branch {line}, which is taken to leave ahead of any block valve on its header.",
    "La válvula de alivio está en el arranque {line}, que se supone anterior a toda válvula de corte de su matriz.",
)
AIR_POCKET = Phrase(
    "Its suction, {line}, has a high point that traps air.", "Su succión, {line}, tiene un punto alto que atrapa aire."
)
REMOVE_THE_HUMP = Phrase("Route the suction with no high point.", "Trazar la succión sin puntos altos.")
BLOCK_POSITION = term(units.LENGTH, "first block valve", "primera válvula de corte")
UNLISTED_PUMP = Phrase(
    "It lists no check valve, and no list describes its pump.",
    "No tiene válvula de retención en los listados, y ninguno describe su bomba.",
)
ONE_FOR_ALL = Phrase(
    "More pumps run than there are check valves listed: see that each has its own.",
    "Operan más bombas que las válvulas de retención listadas: verificar que cada una tenga la suya.",
)
ONLY_COUNTED = Phrase(
    "Its line's fittings count a check valve that no list places.",
    "Las singularidades de su línea incluyen una válvula de retención que ningún listado ubica.",
)


def _leaves_past(branch: Line, valve: Valve) -> bool:
    """By their routes."""
    if (doubt := first_pending(branch.route, branch.header.route)) is not None:
        return doubt  # type: ignore[no-any-return]
    if branch.header.id != valve.line.id or not branch.leaves_header_at or absent(valve.at):
        return False
    return bool(branch.leaves_header_at.on_main > valve.at)


@rule("pump.relief", "6.1.1.12", SHALL, rank="safety", when=lambda pump: not pump.is_rotodynamic, stage="feasibility")
def relief(pump: Pump) -> Check:
    """A displacement pump has a full-flow relief valve ahead of its first block valve, returning to the source."""
    if pump.has_relief_valve is False and not known(pump.discharge):
        return provided(False, RELIEF_VALVE)
    valve, block = pump.first_valve("relief"), pump.first_valve("block")
    if valve:
        return _relieves(valve.valve, pump) & _comes_before(valve, block, RELIEF_POSITION)
    ahead = pump.spool[: block.line_number + 1] if block else pump.spool
    for branch in (branch for line in pump.spool for branch in line.branches):
        if valve := first_along(branch.onward, "relief"):
            if branch.header not in ahead or (block and _leaves_past(branch, block.valve)):
                return broken(PAST_THE_BLOCK(line=branch.id), MOVE_IT)
            unblocked = _comes_before(valve, first_along(branch.onward, "block"), RELIEF_POSITION)
            return (_relieves(valve.valve, pump) & unblocked).noting(ON_A_BRANCH(line=branch.id))
    if not absent(pump.has_relief_valve):
        return for_a_person(ITS_OWN_RELIEF) if pump.has_relief_valve else provided(False, RELIEF_VALVE)
    return lacks_a_valve(pump.spool, RELIEF_VALVE)


def _relieves(valve: Valve, pump: Pump) -> Check:
    leads_to = one_of(valve.leads_to, ("source",), "returns_to")
    sharing = greatest(pump.running / max(pump.count_of_valves("relief"), 1), 1.0)
    return at_least(valve.capacity, sharing * pump.greatest_flow, "capacity") & leads_to


def _comes_before(valve: Placed, block: Placed | None, position: Term) -> Check:
    if not block or valve.line_number < block.line_number:
        return NOT_APPLICABLE
    if valve.line_number > block.line_number and not known(valve.at + block.at):
        return broken(PAST_THE_BLOCK(line=valve.valve.line.id), MOVE_IT)
    return at_most(valve.at, block.at, position).against(BLOCK_POSITION)


def can_run_backwards(pump: Pump) -> Check:
    in_parallel = provided(pump.running > 1) | provided(pump.standby > 0) | provided(pump.shares_a_header)
    has_one = attempt(lambda: provided(pump.first_valve("check") is not None))
    return provided(above(pump.static_head, 0.0)) | in_parallel | provided(has_one.state == "met")


def owes_a_check_valve(row: Pump | Line) -> Check:
    if isinstance(row, Pump):
        return is_rotodynamic(row) & can_run_backwards(row)
    return provided(is_or_leaves_a_pump(row) and (bool(row.valves) or row.unlisted_valve is False))


@rule(
    "pump.check-valve",
    "6.1.1.12",
    SHALL,
    rank="function",
    services=CLEAN_LIQUIDS,
    when=owes_a_check_valve,
    stage="feasibility",
)
def check_valve(pump: Pump | Line) -> Check:
    """A centrifugal pump on a shared header, or against standing pressure, has a check valve before its block valve.

    Any check valve that it has comes first. A pump that no list holds is judged on its line's valves.
    """
    if isinstance(pump, Line):
        check, block = (first_along(pump.onward, duty) for duty in ("check", "block"))
        is_placed = check and _comes_before(check, block, CHECK_POSITION) & provided(True, CHECK_VALVE)
        return for_a_person(UNLISTED_PUMP) if is_placed is None else is_placed
    valve = pump.first_valve("check")
    if not valve:
        is_counted = any("check" in line.counted_valves for line in pump.spool)
        return for_a_person(ONLY_COUNTED) if is_counted else lacks_a_valve(pump.spool, CHECK_VALVE)
    is_first = _comes_before(valve, pump.first_valve("block"), CHECK_POSITION) & provided(True, CHECK_VALVE)
    if (pump.running == 1) is True:  # counting walks all the lines
        return is_first
    return is_first & only_if(pump.running > pump.count_of_valves("check"), for_a_person(ONE_FOR_ALL))


def _as_drawn(pump: Pump) -> Check:
    return as_far_as_drawn(pump.suction[-1]) if known(pump.suction) else NOT_APPLICABLE


def has_a_reducer(pump: Pump) -> bool:
    """It is said to, or its nozzle is smaller than a suction that is not drawn."""
    last = pump.suction[-1]
    return pump.reducer != "none" or (not last.geometry and is_said(pump.inlet_size < last.size))


@rule("pump.reducer", "6.1.1.12", SHALL, rank="function", when=(is_rotodynamic, has_a_reducer), stage="detailed")
def reducer(pump: Pump) -> Check:
    """A suction reducer is eccentric: flat on top for a clean liquid, and flat underneath for slurry."""
    if pump.reducer == "none":  # although the sizes differ
        return provided(pump.blank("reducer"))
    if pump.reducer == "concentric" and not known(pump.line.is_slurry):
        return one_of(pump.reducer, ("eccentric-flat-top", "eccentric-flat-bottom"), "reducer")
    has_solids = pump.line.is_slurry or (pump.line.gives("solids_by_weight") and pump.line.solids_by_weight > 0.01)
    wanted = "eccentric-flat-bottom" if has_solids else "eccentric-flat-top"
    return one_of(pump.reducer, (wanted,), "reducer") & _as_drawn(pump)


def is_or_leaves_a_pump(row: Pump | Line) -> bool:
    """A pump that no list holds is judged on the line that names it."""
    return isinstance(row, Pump) or row.leaves_an_unlisted_pump


@declared("pump.gauge", "6.1.1.12", SHALL, rank="upkeep", when=is_or_leaves_a_pump, stage="feasibility")
def gauge(row: Pump | Line) -> None:
    """The discharge has a gauge connection ahead of its first valve, or one on the shared manifold."""


@rule(
    "pump.strainer",
    "6.1.1.12 6.1.2.9.7",
    SHALL,
    rank="upkeep",
    services=CLEAN_LIQUIDS,
    when=lambda pump: not ((pump.type == "vertical") is True and absent(pump.suction)),
    stage="detailed",
    permanent_up_to="2 in",
)
def strainer(pump: Pump, permanent_up_to: Size) -> Check:
    """A suction has a strainer for start-up; up to 2 in, a permanent Y strainer.

    It is not asked of slurry, which 6.1.2.2 keeps free of obstructions, nor of a vertical pump with no suction line.
    """
    some = none_of(pump.strainer, ("none",), "strainer")
    return (
        some
        and only_if(
            at_most(pump.suction[-1].size, permanent_up_to), one_of(pump.strainer, ("permanent-y",), "strainer")
        )
        & some
    )


def has_a_bent_suction(pump: Pump) -> bool:
    """By its lines, or as its straight run is said to be only a part of them."""
    is_partly_straight = 2 * pump.straight_run < sum(line.length for line in pump.suction)
    return is_partly_straight is True or any(line.has_bends for line in pump.suction) or is_said(is_partly_straight)


@rule(
    "pump.straight-run",
    "6.1.1.12",
    SHALL,
    rank="function",
    services=SLURRIES,
    when=has_a_bent_suction,
    stage="detailed",
    minimum_diameters=5,
)
def straight_run(pump: Pump, minimum_diameters: float) -> Check:
    """A slurry suction with bends has five nominal diameters of straight pipe before the pump."""
    whole = sum(line.length for line in pump.suction)
    straight = pump.straight_run if absent(whole) else least(whole, pump.straight_run)
    last = pump.suction[-1]
    is_a_spool = len(pump.suction) > 1 and is_said(2 * last.length < straight)  # most of the run is of the line before
    needed = minimum_diameters * (pump.suction[-2] if is_a_spool else last).size.nominal_diameter
    return at_least(straight, needed, "straight_run") & _as_drawn(pump)


@manual("pump.piping-layout", "6.1.1.12", SHALL, rank="function", stage="detailed")
def piping_layout(pump: Pump) -> Check:
    """Nozzle loads are small and block valves are close. Each suction falls towards its pump, and is laid out
    to the Hydraulic Institute's standards.

    A high point on a suction's route fails it. The rest is for a person.
    """
    for line in (line for line in pump.suction if line.geometry):
        for start, end in line.high_points:
            return broken(AIR_POCKET(line=line.id), REMOVE_THE_HUMP).there(line.place_on_route((start + end) / 2))
    return NOT_APPLICABLE


@declared(
    "pump.slurry-standby-layout",
    "6.1.2.2",
    SHALL,
    rank="function",
    services=SLURRIES,
    when=lambda pump: pump.standby > 0,
    stage="detailed",
)
def slurry_standby_layout(pump: Pump) -> Check:
    """A Y links a slurry pump's discharge to its standby's. It has block valves nearby, flushing and a drain."""
    return unless_belied(
        lambda: provided(pump.line.flushing, "line.flushing"), lambda: has_a_valve(pump.discharge, "block", BLOCK_VALVE)
    )


@manual("pump.auxiliaries", "6.1.1.12", SHALL, rank="function", stage="detailed")
def auxiliaries(pump: Pump) -> None:
    """Closed cooling water to a gland has a sight flow indicator, and a condensate pump is vented to its condenser."""
