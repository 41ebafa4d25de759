"""Tanks."""

from functools import partial

from pipingcheck.plugin import (
    SHALL,
    WATERS,
    Check,
    Line,
    Phrase,
    Project,
    Tank,
    attempt,
    declared,
    for_a_person,
    is_said,
    one_of,
    only_if,
    rule,
)
from pipingcheck_codelco.conditions import LIQUIDS, ends_clear_of, unless_belied

BURNS = Phrase(
    "Its liquid burns: check that it also follows NCC 20.",
    "Su líquido es combustible: verificar que cumpla además NCC 20.",
)


@rule(
    "storage.standard",
    "6.2.3.5 6.2.3.6 6.3.4",
    SHALL,
    rank="paperwork",
    services=LIQUIDS,
    stage="basic",
    allowed={"water": ("AWWA D100", "AWWA D103"), "fuel": ("NCC 20",), "process": ("API 650",)},
)
def standard(tank: Tank, allowed: dict[str, tuple[str, ...]]) -> Check:
    """A tank is designed to AWWA D100 or D103 for water, NCC 20 for fuel, and API 650 for process liquids.

    NCC 20 serves for a flammable process liquid too, and a person checks one that burns against it.
    """
    row = "water" if tank.service in WATERS else "fuel" if tank.service == "fuel" else "process"
    check = one_of(tank.standard, allowed[row], "standard")
    if row == "process" and check.state == "broken" and one_of(tank.standard, allowed["fuel"]):
        return one_of(tank.standard, allowed["fuel"], "standard") if tank.fluid.hazard == "flammable" else check
    return check & only_if(row == "process" and tank.is_said_to_burn, for_a_person(BURNS))


TO_THE_DRAINAGE = Phrase("Lead it to the plant's drainage.", "Conducirlo al sistema de drenaje de la planta.")


def is_or_implies_a_tank(row: Tank | Project) -> bool:
    """The project answers for the tanks that only its lines name."""
    return isinstance(row, Tank) or row.has_unlisted_tanks


@declared("storage.drain", "6.1.2.13.2", SHALL, rank="function", when=is_or_implies_a_tank, stage="detailed")
def drain(row: Tank | Project) -> Check:
    """A tank's drain empties it, is apart from its overflow, and leads to the plant's drainage."""

    def ends_well(line: Line) -> Check:
        has_its_valve = any(is_said(valve.duty == "tank-drain") for valve in line.valves)
        ends = attempt(lambda: ends_clear_of(line.onward[-1], ("floor", "overflow"), TO_THE_DRAINAGE))
        return only_if(has_its_valve or line.role == "drain", ends)

    return unless_belied(*(partial(ends_well, line) for line in (row.lines if isinstance(row, Tank) else ())))
