"""Conditions that several topics share."""

import re
from collections.abc import Callable, Iterable, Sequence
from functools import partial, reduce
from operator import or_

from pipingcheck.plugin import (
    AIRS,
    AT_HIGHEST_FLOW,
    AT_LOWEST_FLOW,
    GASES,
    IN_A_REACH,
    NOT_APPLICABLE,
    SERVICES,
    STEELS,
    Amount,
    Check,
    Crossing,
    Flag,
    Fluid,
    Line,
    Phrase,
    Pump,
    Term,
    Valve,
    absent,
    agrees,
    all_of,
    at_least,
    at_most,
    attempt,
    broken,
    first_pending,
    for_a_person,
    greatest,
    is_said,
    known,
    none_of,
    one_of,
    only_if,
    provided,
    remarked,
    term,
    units,
    within,
)

LIQUIDS = tuple(service for service in SERVICES if service not in GASES)
CLEAN_WATERS = ("water", "potable-water", "fire-water")
FUEL = ("fuel",)
# The criterion puts a figure on "high pressure" once, in 6.1.2.9.2.
HIGH_PRESSURE = "400 psi"
DESIGNERS_FIGURE = Phrase("That is by the designer's own figure.", "Eso es según el valor del propio proyectista.")
IN_PROSE = Phrase(
    "The documents say “{text}” ({row}): confirm whether that meets what follows.",
    "Los documentos dicen «{text}» ({row}): confirmar si con eso se cumple lo siguiente.",
)
WITH_NO_LOSS = Phrase(
    "That is before its losses, which are not known.", "Eso es sin contar las pérdidas, que no se conocen."
)
ENDS_AT = Phrase("{line} ends at “{end}”.", "{line} termina en «{end}».")
_OPERATING = {"design_pressure": "working_pressure", "design_temperature": "temperature"}
SAME_FIGURE = 0.05
WITH_ITS_FROTH = Phrase(
    "With its froth factor it would be too fast: confirm that its flow already includes the froth.",
    "Con su factor de espuma excedería la velocidad máxima: confirmar que el caudal ya incluye la espuma.",
)
_MOST_IN_AN_UPSET = 1.33  # of a rating, by B31.3
_THREE_DIGITS = 0.995
AT_THE_BREAK = 10.0  # m: a valve this near to a change of class or pressure stands at it
ROOT_RATING = term(units.PRESSURE, "rating of its first valve", "presión admisible de su primera válvula")
RELIEF_SETTING = term(units.PRESSURE, "relief setting", "presión de la válvula de alivio")
BLOCK_VALVE = term(Flag(), "block valve", "válvula de corte")


def is_buried(line: Line) -> bool:
    return line.is_laid("buried")


def is_buried_in_a_tunnel(line: Line) -> Check:
    return reduce(or_, (one_of(tunnel.mounting, ("buried",)) for tunnel in line.features("tunnels")), provided(False))


def has_a_cover(line: Line) -> Check:
    """Along it, or where it passes under something."""
    covers = [line.cover, *(crossing.cover for crossing in line.features("crossings"))]
    return provided(is_buried(line)) | reduce(or_, (provided(is_said(cover > 0)) for cover in covers))


def touches_soil(line: Line) -> Check:
    return has_a_cover(line) | is_buried_in_a_tunnel(line)


def runs_full(line: Line) -> bool:
    return line.regime == "pressure"


def is_pipe(line: Line) -> bool:
    """Not a rectangular channel."""
    return not line.has("width")


def is_channel(line: Line) -> bool:
    return line.is_channel


def is_flowing(line: Line) -> bool:
    """Not a line with normally no flow."""
    flow = line.at_highest_flow.flow
    figure = line.stated.velocity if absent(flow) else flow
    return not known(figure) or figure > 0


def holds_its_flow(line: Line) -> bool:
    """A channel that overflows has no depth or velocity to judge; `channel.depth-ratio` fails it."""
    overflows = (line.reaches[-1] if has_reaches(line) and known(line.reaches) else line).at_highest_flow.overflows
    return not known(overflows) or not overflows


def is_steel(line: Line) -> Check:
    return one_of(line.material, STEELS)


def is_carbon_steel(line: Line) -> bool:
    return line.material == "carbon-steel"


def is_hazardous(line: Line) -> Check:
    return provided(line.is_hazardous)


def is_pipeline(line: Line) -> Check:
    return provided(line.is_pipeline)


def serves_no_instrument(line: Line) -> Check:
    """Neither an instrument's tap, nor air to a control valve."""
    return none_of(line.role, ("instrument",)) & (none_of(line.role, ("valve-air",)) | none_of(line.service, AIRS))


def is_branch(line: Line) -> bool:
    return line.is_branch


def is_main(line: Line) -> bool:
    return not line.is_on_a_branch


def counts_surge(line: Line) -> bool:
    return line.counts_surge


def carries_traffic(crossing: Crossing) -> Check:
    return one_of(crossing.kind, ("road", "railway", "traffic-area"))


def crosses_traffic(line: Line) -> Check:
    crossed = provided(line.has_condition("traffic"))
    for crossing in line.features("crossings"):
        crossed |= carries_traffic(crossing)
    for clearance in line.features("clearances"):
        crossed |= provided(clearance.is_over_traffic)
    return crossed


def is_covered_by(line: Line, depth: float) -> Check:
    """Along the line, and at each crossing that has a cover of its own."""
    crossings = (crossing for crossing in line.features("crossings") if crossing.gives("cover"))
    at_crossings = (at_least(crossing.cover, depth, "cover").at(crossing, "cover") for crossing in crossings)
    along = only_if(not absent(line.cover) or is_buried(line), at_least(line.cover, depth, "cover"))
    return all_of(along, *at_crossings)


def is_on_a_branch(line: Line) -> bool:
    """A branch, or a line that one goes on as."""
    return line.is_on_a_branch


def lacks_a_valve(lines: Sequence[Line], valve: Term) -> Check:
    """None of these lines has it. That is a breach only if the valve list is complete, and the lines go no further."""
    last = lines[-1]
    if (branch := first_pending(*(line.header for line in last.project.loose_lines if line.valves))) is not None:
        return provided(branch)
    unlisted = next((line.unlisted_valve for line in lines if line.unlisted_valve is not False), False)
    is_open = "destination" in last.unknown_ends and unlisted is False
    return provided(last.blank("destination") if is_open else unlisted, valve)


def has_a_valve(lines: Sequence[Line], duty: str, name: Term) -> Check:
    """To deny a declaration, the valve list must be said to be complete, and not only taken to be."""
    is_listed = any(valve.has_duty(duty) for line in lines for valve in line.valves)
    if is_listed or not lines[0].project.gives("valve_list"):
        return NOT_APPLICABLE
    loose = (valve for valve in lines[0].design.subjects["valves"] if not (valve.line.upstream or valve.line.is_branch))
    may_go_on = any(valve.has_duty(duty) and not known(valve.line.origin) for valve in loose)
    return lacks_a_valve(lines, name) if may_go_on else provided(lines[-1].unlisted_valve, name)


def has_on_its_run(line: Line, duty: str, name: Term) -> Check:
    """Likewise, without walking a long run for each of its lines."""
    if not line.project.gives("valve_list") or line.valves_of_run(duty):
        return NOT_APPLICABLE
    return lacks_a_valve([line, line.run.lines[-1] if line.run else line], name)


def unless_belied(*parts: Callable[[], Check]) -> Check:
    """For a declared rule of which the data show only some parts. They can deny the declaration, and not replace it.

    While they are pending, so is the declaration.
    """
    checks = map(attempt, parts)
    return all_of(*(check for check in checks if check.state == "broken" or first_pending(check.unknown) is not None))


def is_drawn(valve: Valve) -> bool:
    """An isometric shows it, in the line itself."""
    return bool(valve.position and valve.line.geometry.is_drawn) and valve.is_in_a_riser is not None


def as_far_as_drawn(*lines: Line) -> Check:
    """Open if an isometric has a gap, where anything may be."""
    return all_of(*(provided(line.unseen_pipe) for line in lines if line.unseen_pipe is not False))


def falls_by(line: Line, minimum: float, what: str = "slope") -> Check:
    return at_least(line.least_slope, minimum, what).there(line.place_of_slope(line.least_slope))


def inclines_by(line: Line, minimum: float) -> Check:
    """Whichever way."""
    return at_least(line.least_incline, minimum, "slope").there(line.place_of_slope(line.least_incline))


def has_reaches(line: Line) -> bool:
    """Elevations may give it slopes other than its own."""
    return line.gives("profile") or line.gives("end_elevation") or line.gives("route")


def in_a_surge(line: Line, judge: Callable[[], Check]) -> Check:
    """The part of a rule that is about surge. While it is not known whether surge counts, the other parts stand."""
    return NOT_APPLICABLE if line.counts_surge is False else only_if(line.counts_surge, attempt(judge))


def holds_briefly(line: Line, name: str, rating: str) -> Check:
    """A brief pressure against the line's rating. A part that is too weak fails it, even if the wall is not known."""
    pressure, parts = getattr(line, name), line.weakest_parts
    check = at_most(pressure, getattr(line, rating), name).against(rating)
    rated = sorted((part for part in parts if known(part[0])), key=lambda part: part[0]) if known(parts) else []
    for limit, which in rated[:1]:
        weakest = at_most(pressure, limit, name).against(rating)
        if weakest.side and not (check.side and check.limit < limit):
            return weakest.noting(which)
    return check


def and_as_operated(line: Line, name: str, judge: Callable[[str], Check]) -> Check:
    """Judge a design pressure or temperature, and the operating one too where that is the higher."""
    check, operating = judge(name), _OPERATING[name]
    if operating == "working_pressure" and not known(line.working_pressure):
        operating = "operating_pressure"
    if check.state == "broken" or absent(value := getattr(line, operating)) or (value <= getattr(line, name)) is True:
        return check
    return check & judge(operating)


def in_prose(pattern: str, row: str, texts: Iterable[object], field: str = "") -> Check:
    """For a person, if one of a row's texts speaks of the matter."""
    said = (text for text in texts if isinstance(text, str) and re.search(pattern, text, re.IGNORECASE))
    return remarked(IN_PROSE(text=text, row=row), field) if (text := next(said, None)) else NOT_APPLICABLE


def ends_clear_of(line: Line, places: tuple[str, ...], fix: Phrase) -> Check:
    """Broken if its destination is named as one of these."""
    return broken(ENDS_AT(line=line.id, end=line.destination), fix) if line.ends_at in places else NOT_APPLICABLE


def carries(line: Line, flow: float) -> Check:
    """A flow that the criterion's formula gives, which the designer may round to three digits."""
    check = at_least(line.flow, flow, "flow")
    return at_least(line.flow, line.flow, "flow") if check.side and line.flow >= _THREE_DIGITS * flow else check


def and_as_stated(ours: Check, stated: float, judge: Callable[[float], Check]) -> Check:
    """The designer's own figure must meet the limit too. It never stands in for ours."""
    if absent(stated) or ours.state == "broken":
        return ours
    theirs = judge(stated)
    if theirs.state == "broken":
        return theirs.noting(DESIGNERS_FIGURE) & ours
    return ours if known(stated) else theirs & ours


def and_at_its_stated_velocity(line: Line, ours: Check, low: float | None, high: float | None) -> Check:
    """Where ours is in range, so is the designer's, unless it differs from ours only by rounding.

    A flow may or may not include its froth, so a person settles one that the froth would take past the limit.
    """
    if ours.state == "met" and high is not None and line.gives("froth_factor"):
        ours &= only_if(line.velocity * line.froth_factor > high, for_a_person(WITH_ITS_FROTH))
    said = line.said_velocity
    if ours.state != "met" or ((low is None or (said < low) is False) and (high is None or (said > high) is False)):
        return ours
    check = and_as_stated(ours, line.stated.velocity, lambda theirs: within(theirs, low, high, "velocity"))
    is_ours = check.state == "broken" and agrees(line.stated.velocity, line.velocity, SAME_FIGURE).state == "met"
    return ours if is_ours else check


def and_where_stated(line: Line, ours: Check, judge: Callable[[float], Check]) -> Check:
    """A limit on a line's pressure holds at each point for which the designer gives one."""
    for pressure in line.stated_pressures:
        ours = and_as_stated(ours, pressure, judge)
    return ours


def holds_the_pressure_of(valve: Valve, header: Line) -> Check:
    """A valve that shuts a line off from another holds that one's pressures or, with none given, has its class."""
    upset = header.upset_pressure / _MOST_IN_AN_UPSET
    pressures = [own for own in (header.design_pressure, header.working_pressure, upset) if not absent(own)]
    if not valve.is_rated or absent(header):
        return NOT_APPLICABLE
    if not pressures:
        has_its_class = not valve.gives("rated_pressure") and not absent(header.flange_class)
        return NOT_APPLICABLE if has_its_class else provided(header.design_pressure)
    check = at_least(valve.rating, greatest(*pressures), ROOT_RATING)
    return check.at(valve, "rated_pressure" if valve.gives("rated_pressure") else "pressure_class")


def highest_drop(line: Line) -> float:
    """Of a gas, along its run."""
    fullest: Line = line.at_highest_flow
    return fullest.pressure_drop + fullest.rest_of_stage("pressure_drop")


def loses_at_most(line: Line, drop: float, share: float) -> Check:
    """Of a gas's gauge pressure at its source: by our drop, and by the designer's pressures along it."""

    def since_its_source() -> Check:
        if not (supply := line.supply):
            return NOT_APPLICABLE
        return at_most(supply.lost + drop, share * abs(supply.pressure), "pressure_drop")

    def judge(lost: float) -> Check:
        return at_most(lost, share * abs(line.initial_pressure), "pressure_drop")

    is_throttled = any((valve.duty == "control") is True for own in (line, *line.upstream) for valve in own.valves)
    inlet = line.operating_pressure if is_throttled else line.initial_pressure
    check = and_where_stated(line, judge(drop), lambda left: judge(inlet - left))
    return check & attempt(since_its_source)


def gas_runs_under(line: Line, limit: float) -> Check:
    """At its highest flow: at its inlet and, if its losses can be worked out, at its outlet."""
    fullest = line.at_highest_flow
    check = and_at_its_stated_velocity(line, at_most(fullest.velocity, limit, "velocity"), None, limit)
    if check.state != "met" or absent(fullest.outlet_velocity):
        return check
    at_its_end = at_most(fullest.outlet_velocity, limit, "outlet_velocity")
    return check if at_its_end.state == "met" else at_its_end


def in_every_reach(line: Line, judge: Callable[[Line], Check], *, with_overflows: bool = False) -> Check:
    """A channel with a profile is judged at each of its slopes, not at their mean.

    A reach that overflows has no depth or velocity, so the others can then show a breach and no more.
    """
    if not has_reaches(line) or absent(line.reaches) or len(line.reaches) == 1:
        return judge(line)
    reaches = [reach for reach in line.reaches if with_overflows or reach.at_highest_flow.overflows is not True]
    checks = [(attempt(partial(judge, reach)), reach) for reach in reaches]
    worst = next(((check, reach) for check, reach in checks if check.state == "broken"), None)
    if worst:
        return worst[0].noting(IN_A_REACH(slope=Amount(worst[1].slope, units.SLOPE)))
    return all_of(*(check for check, _ in checks)) if len(reaches) == len(line.reaches) else NOT_APPLICABLE


def at_lowest(line: Line, check: Check) -> Check:
    """Name the flow case in a breach."""
    return check.noting(AT_LOWEST_FLOW) if check.state == "broken" and line.gives("flow_min") else check


def at_highest(line: Line, check: Check) -> Check:
    return check.noting(AT_HIGHEST_FLOW) if check.state == "broken" and line.gives("flow_max") else check


def speaks_for_its_fluid(row: Fluid | Line, *fields: str) -> bool:
    """A fluid; or a line that has none, or that gives some of these fields itself."""
    if isinstance(row, Fluid):
        return True
    return not row.gives("fluid") or any(
        row.gives(name) and row.given_by(name)[0] == "own" for name in ("service", *fields)
    )


def is_rotodynamic(pump: Pump) -> Check:
    return provided(pump.is_rotodynamic)
