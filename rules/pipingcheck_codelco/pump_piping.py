"""The pipework around a pump."""

from pipingcheck.plugin import (
    NOT_APPLICABLE,
    SHALL,
    SLURRIES,
    Check,
    Flag,
    Pump,
    Size,
    above,
    at_least,
    at_most,
    declared,
    manual,
    none_of,
    one_of,
    only_if,
    provided,
    rule,
    term,
    units,
)
from pipingcheck_codelco.conditions import LIQUIDS
from pipingcheck_codelco.pump import is_rotodynamic

CLEAN_LIQUIDS = tuple(service for service in LIQUIDS if service not in SLURRIES)
RELIEF_VALVE = term(Flag(), "relief valve on the discharge", "válvula de alivio en la descarga")
CHECK_VALVE = term(Flag(), "check valve on the discharge", "válvula de retención en la descarga")
RELIEF_POSITION = term(
    units.LENGTH, "relief valve's distance from the pump", "distancia de la válvula de alivio a la bomba"
)
CHECK_POSITION = term(
    units.LENGTH, "check valve's distance from the pump", "distancia de la válvula de retención a la bomba"
)
BLOCK_POSITION = term(units.LENGTH, "first block valve", "primera válvula de corte")


@rule("pump.relief", "6.1.1.12", SHALL, when=lambda pump: pump.type == "positive-displacement", stage="feasibility")
def relief(pump: Pump) -> Check:
    """A displacement pump has a full-flow relief valve ahead of its first block valve, returning to the source."""
    line = pump.discharge[0]
    valve, block = line.first_valve("relief"), line.first_valve("block")
    if not valve:
        return provided(line.project.unlisted_valve, RELIEF_VALVE)
    ahead = at_most(valve.at, block.at, RELIEF_POSITION).against(BLOCK_POSITION) if block else NOT_APPLICABLE
    return (
        at_least(valve.capacity, pump.highest_flow, "capacity")
        & one_of(valve.returns_to, ("source",), "returns_to")
        & ahead
    )


def can_run_backwards(pump: Pump) -> Check:
    return provided(above(pump.static_head, 0.0)) | provided(pump.running > 1) | provided(pump.standby > 0)


@rule(
    "pump.check-valve",
    "6.1.1.12",
    SHALL,
    services=CLEAN_LIQUIDS,
    when=(is_rotodynamic, can_run_backwards),
    stage="feasibility",
)
def check_valve(pump: Pump) -> Check:
    """A centrifugal pump on a shared header, or against standing pressure, has a check valve before its block valve."""
    line = pump.discharge[0]
    valve, block = line.first_valve("check"), line.first_valve("block")
    if not valve:
        return provided(line.project.unlisted_valve, CHECK_VALVE)
    return at_most(valve.at, block.at, CHECK_POSITION).against(BLOCK_POSITION) if block else provided(True, CHECK_VALVE)


@rule("pump.reducer", "6.1.1.12", SHALL, when=(is_rotodynamic, lambda pump: pump.reducer != "none"), stage="detailed")
def reducer(pump: Pump) -> Check:
    """A suction reducer is eccentric: flat on top for a clean liquid, and flat underneath for slurry."""
    return one_of(pump.reducer, ("eccentric-flat-bottom" if pump.line.is_slurry else "eccentric-flat-top",), "reducer")


@declared("pump.gauge", "6.1.1.12", SHALL, stage="feasibility")
def gauge(pump: Pump) -> None:
    """The discharge has a gauge connection ahead of its first valve, or one on the shared manifold."""


@rule("pump.strainer", "6.1.1.12 6.1.2.9.7", SHALL, services=CLEAN_LIQUIDS, stage="detailed", permanent_up_to="2 in")
def strainer(pump: Pump, permanent_up_to: Size) -> Check:
    """A suction has a strainer for start-up; up to 2 in, a permanent Y strainer.

    It is not asked of slurry, which 6.1.2.2 keeps free of obstructions.
    """
    some = none_of(pump.strainer, ("none",), "strainer")
    return (
        some
        and only_if(
            at_most(pump.suction[-1].size, permanent_up_to), one_of(pump.strainer, ("permanent-y",), "strainer")
        )
        & some
    )


@rule(
    "pump.straight-run",
    "6.1.1.12",
    SHALL,
    services=SLURRIES,
    when=lambda pump: pump.suction[-1].bend_radius > 0,
    stage="detailed",
    minimum_diameters=5,
)
def straight_run(pump: Pump, minimum_diameters: float) -> Check:
    """A slurry suction with bends has five nominal diameters of straight pipe before the pump."""
    return at_least(pump.straight_run, minimum_diameters * pump.suction[-1].size * units.INCH, "straight_run")


@manual("pump.piping-layout", "6.1.1.12", SHALL, stage="detailed")
def piping_layout(pump: Pump) -> None:
    """Nozzle loads are small and block valves are close. Each suction falls towards its pump, and is laid out
    to the Hydraulic Institute's standards.
    """


@declared(
    "pump.slurry-standby-layout",
    "6.1.2.2",
    SHALL,
    services=SLURRIES,
    when=lambda pump: pump.standby > 0,
    stage="detailed",
)
def slurry_standby_layout(pump: Pump) -> None:
    """A Y links a slurry pump's discharge to its standby's. It has block valves nearby, flushing and a drain."""
