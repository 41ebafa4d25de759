"""Orifice plates and choke rings."""

from pipingcheck.plugin import (
    SHALL,
    SLURRIES,
    Amount,
    Check,
    Orifice,
    Phrase,
    at_most,
    for_a_person,
    is_said,
    manual,
    more_than,
    rule,
    term,
    units,
)
from pipingcheck_codelco.conditions import LIQUIDS

RELATIVE_INDEX = term(
    units.NUMBER, "cavitation index over the incipient one", "índice de cavitación sobre el incipiente"
)
MORE_TO_BURN = Phrase(
    "Its opening burns less than the limit, but the pressures given leave it {head} to burn.",
    "Su abertura disipa menos que el límite, pero las presiones informadas le dejan {head} por disipar.",
)


def is_choke(orifice: Orifice) -> bool:
    return orifice.type == "choke-ring"


@rule(
    "orifice.cavitation",
    "6.2.3.2.5",
    SHALL,
    rank="function",
    services=LIQUIDS,
    when=lambda orifice: orifice.type == "plate",
    minimum=1.5,
    occasional_minimum=0.8,
)
def cavitation(orifice: Orifice, minimum: float, occasional_minimum: float) -> Check:
    """A plate's cavitation index is over 1.5 times its incipient one; over 0.8 times in occasional use."""
    is_idle = orifice.line.has_condition("occasional") is True or (orifice.line.flow == 0) is True
    is_occasional = orifice.occasional if orifice.gives("occasional") else is_idle
    relative = orifice.cavitation_index / orifice.incipient_index
    return more_than(relative, occasional_minimum if is_occasional else minimum, RELATIVE_INDEX)


@rule("choke.velocity", "6.2.4.6", SHALL, rank="function", services=SLURRIES, when=is_choke, maximum="35 m/s")
def choke_velocity(orifice: Orifice, maximum: float) -> Check:
    """Slurry passes through a choke ring at 35 m/s or less."""
    return at_most(orifice.velocity, maximum, "velocity")


@rule("choke.head-loss", "6.2.4.6", SHALL, rank="function", when=is_choke, maximum="50 m")
def choke_head_loss(orifice: Orifice, maximum: float) -> Check:
    """One choke ring burns 50 m of head or less."""
    check = at_most(orifice.head_loss, maximum, "head_loss")
    if check.state == "met" and is_said((left := orifice.head_by_pressures) > maximum):
        return for_a_person(MORE_TO_BURN(head=Amount(left, units.HEAD)))
    return check


@rule("choke.cavitation", "6.2.4.6", SHALL, rank="function", when=is_choke, minimum=0.8)
def choke_cavitation(orifice: Orifice, minimum: float) -> Check:
    """A choke ring's cavitation index is over 0.8."""
    return more_than(orifice.cavitation_index, minimum, "cavitation_index")


@manual("choke.mounting", "6.1.1.3.1 6.2.4.6", SHALL, rank="function", when=is_choke, stage="detailed")
def choke_mounting(orifice: Orifice) -> None:
    """A choke ring sits in a metal holder between flanges of the right class; in occasional use, between unlined
    spools.
    """
