"""What only the joined-up plant shows: flows that do not add up, and changes with nothing to make them."""

from typing import Any

from pipingcheck.plugin import (
    NOT_APPLICABLE,
    SHOULD,
    Check,
    Flag,
    Junction,
    Line,
    Listed,
    Phrase,
    Valve,
    absent,
    all_of,
    at_least,
    at_most,
    is_said,
    known,
    one_of,
    provided,
    rule,
    term,
    units,
)
from pipingcheck_codelco.conditions import AT_THE_BREAK, ROOT_RATING, is_flowing

UPSTREAM = term(
    units.PRESSURE, "design pressure upstream, less the rise", "presión de diseño aguas arriba, menos el desnivel"
)
BETWEEN = term(Flag(), "valve between the two lines", "válvula entre ambas líneas")
DEMAND = Phrase("its own demand", "su propio consumo")
COUNTED = Phrase("What leaves it: {flows}.", "Salen de él: {flows}.")
HEADER_FLOW = term(units.FLOW, "highest flow that reaches it", "caudal máximo que le llega")
FROM_LINE = Phrase("It goes on from {line}.", "Viene de {line}.")


def is_drawn_from(row: Junction | Line, tolerance: float) -> bool:
    if isinstance(row, Line):
        return (bool(row.gives("header") or row.upstream) and _takes_too_much(row, tolerance)) or bool(
            _overfed_by(row, tolerance)
        )
    return bool(row.leaving or row.gives("demand")) and not row.gives("head")


def _header_flow(branch: Line) -> float:
    """The highest of its header, or of the lines that flow into it; of a gas, as the volume that it has here."""

    def brought_by(line: Line) -> float:
        spools = line.fed_by[0].running if line.fed_by and not line.upstream else 1.0  # one row may stand for all
        flow: float = line.at_highest_flow.flow * spools
        return flow * line.density / branch.density if branch.is_gas is True else flow

    feeders = (branch.header,) if branch.gives("header") else branch.upstream
    return sum(map(brought_by, (*feeders, *branch.joined_by)))


def _takes_too_much(branch: Line, tolerance: float) -> bool:
    """A header with normally no flow, and a branch that only relieves or drains it, are left out."""
    if branch.starts_at_a_junction and not branch.gives("header"):
        return False
    most = _header_flow(branch)
    if absent(is_over := branch.flow > (1 + tolerance) * most) or is_over is False or branch.solved:
        return False
    return is_over and most > 0 and not branch.side_duty


def _overfed_by(line: Line, tolerance: float) -> list[Line]:
    """The lines that have nowhere else to go, and each bring more liquid than it ever carries."""
    ending = (*line.upstream * (line.starts_at_a_tee or not line.starts_at_a_junction), *line.joined_by)
    if not ending or line.solved or line.fed_by or line.feeds or absent(line.is_gas) or line.is_gas:
        return []
    has_a_demand = any(end.gives("demand") for end in line.design.plant.origin(line).things)
    alone = (other for other in ending if len(other.downstream) == 1 and not other.branches and not has_a_demand)
    most = line.at_highest_flow.flow
    return [other for other in alone if is_said(other.flow > (1 + tolerance) * most) and most > 0]


@rule("plant.flow-balance", "6.2.2 6.2.3.2.1", SHOULD, rank="function", when=is_drawn_from, tolerance="5 %")
def flow_balance(row: Junction | Line, tolerance: float) -> Check:
    """The design flows that leave a junction exceed those that reach it by 5 % at most, and so does each branch's that
    of its header, and each line's that of the lines before it. A line carries all that another can only pour into it.

    Its branches need not all run at once, so this only warns.
    """
    if isinstance(row, Line):
        if feeding := _overfed_by(row, tolerance):
            return at_least(row.at_highest_flow.flow, feeding[0].flow, "flow").against(HEADER_FLOW)
        return at_most(row.flow, _header_flow(row), "flow").against(HEADER_FLOW)
    counted = [*(line.id for line in row.leaving), *[DEMAND] * row.gives("demand")]
    check = at_most(row.outflow, (1 + tolerance) * row.inflow, "outflow")
    return check.with_margin_on("inflow", 1 + tolerance).noting(COUNTED(flows=Listed(counted, most=8)))


def sources(line: Line) -> list[Any]:
    """What it takes its fluid from with no mixing: lines, a pump's suction or a tank."""
    if line.gives("header"):
        return [line.header] if line.service == "potable-water" else []
    if line.upstream:
        are_alike = not any((other.service != line.upstream[0].service) is True for other in line.upstream)
        return list(line.upstream) if not line.starts_at_a_junction or (line.starts_at_a_tee and are_alike) else []
    suctions = [pump.suction[-1] for pump in line.fed_by if not absent(pump.suction)]
    tank = line.draws_from
    return suctions or [tank] * bool(tank and not absent(tank.fluid.service) and tank.fluid.service in ("acid", "fuel"))


@rule("plant.fluid-change", "6.1.3.2", SHOULD, rank="function", when=lambda line: bool(sources(line)))
def fluid_change(line: Line) -> Check:
    """A line has the service of the lines that it goes on from, of its pump's suction, and of a tank of acid or fuel
    that it draws from. So has a potable branch that of its header.

    Where lines of several services meet at a junction, they may mix.
    """
    before = sources(line)
    services = [other.service if isinstance(other, Line) else other.fluid.service for other in before]
    if not all(map(known, services)):
        return provided(next(service for service in services if not known(service)))
    return one_of(line.service, services, "service").at(line, "fluid").noting(FROM_LINE(line=before[0].id))


def feeders(line: Line) -> list[Line]:
    """The lines that feed this one, and are designed for more."""
    lines = [line.header] if line.has("header") else line.upstream
    return [
        other for other in lines if not absent(is_higher := other.design_pressure > line.design_pressure) and is_higher
    ]


@rule(
    "plant.pressure-break",
    "6.1.1.1 6.2.3.2.1",
    SHOULD,
    rank="safety",
    when=lambda line: bool(feeders(line)),
    stage="detailed",
)
def pressure_break(line: Line) -> Check:
    """The design pressure drops from one line to the next only past a valve or an orifice, or by the height climbed.

    A valve whose position is given counts within 10 m of the break, a figure of ours; one in a header does not count
    for its branch. The first that shuts it holds the higher pressure.
    Where a pump's system is worked out, `pressure.design-minimum` judges the pressures themselves.
    """
    if line.fed_by and known(line.end_grade) and known(line.points):
        return NOT_APPLICABLE
    return all_of(*(_is_explained(line, other) for other in feeders(line)))


def _is_explained(line: Line, other: Line) -> Check:
    has_heights = not absent(line.points) and not absent(other.points)
    rise = min(z for _, z in line.points) - min(z for _, z in other.points) if has_heights else 0.0
    static = line.specific_weight * rise if rise > 0 else 0.0
    check = at_least(line.design_pressure, other.design_pressure - static, "design_pressure").against(UPSTREAM)
    orifices = (*line.features("orifices"), *other.features("orifices"))
    if check or any(not is_said(orifice.downstream_pressure - static > line.design_pressure) for orifice in orifices):
        return check if check else NOT_APPLICABLE

    def protects(valve: Valve) -> bool:
        is_its_own = valve.line.id == line.id
        if valve.duty not in ("block", "control"):
            return valve.duty == "relief" and not is_said(valve.set_pressure > line.design_pressure)
        is_overrun = not absent(other.operating_pressure) and other.operating_pressure - static > line.design_pressure
        if valve.duty == "block" and is_overrun and is_flowing(line):
            return False  # it is open while the line runs
        if not is_its_own and line.has("header"):
            return False
        if not is_its_own and valve.duty == "control":
            return True
        away = valve.at if is_its_own else other.length - valve.at
        return absent(away) or away <= AT_THE_BREAK

    between = line.has_valve(protects, [*other.valves, *line.valves])
    if between is False:
        return check.noting(FROM_LINE(line=other.id))
    shutting = [valve for valve in line.valves if not absent(valve.duty) and valve.duty in ("block", "control")]
    first = min(shutting, key=lambda valve: valve.at if known(valve.at) else 0.0, default=None)
    is_shut_before = any((valve.duty == "control") is True for valve in other.valves)
    is_a_class_break = line.has("header") or (other.flange_class > line.flange_class) is True  # another rule's
    if first is None or not first.is_rated or is_shut_before or is_a_class_break:
        return provided(between, BETWEEN)
    holds = at_least(first.rating, other.design_pressure - static, ROOT_RATING).at(first, "rated_pressure")
    return provided(between, BETWEEN) & holds
