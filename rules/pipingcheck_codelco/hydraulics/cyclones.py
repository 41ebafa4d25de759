"""Whether a battery of cyclones agrees with its lines and its feed. The criterion has no method for cyclones."""

import math

from pipingcheck.plugin import (
    NOT_APPLICABLE,
    SHOULD,
    Amount,
    Check,
    Cyclones,
    Phrase,
    agrees,
    all_of,
    at_least,
    at_most,
    attempt,
    is_said,
    more_than,
    only_if,
    provided,
    rule,
    term,
    units,
    within,
)
from pipingcheck_codelco.conditions import and_as_stated

FLOWS = {
    side: term(units.FLOW, f"flow in its {side} lines", f"caudal en sus líneas de {side}")
    for side in ("underflow", "overflow")
}
SOLIDS = {
    side: term(units.MASS_FLOW, f"solids in its {side} lines", f"sólidos en sus líneas de {side}") for side in FLOWS
}
LEAVING = term(units.FLOW, "flow in the lines that leave it", "caudal en las líneas que salen")
THICKNESS = term(units.FRACTION, "solids by weight in its underflow lines", "concentración en sus líneas de underflow")
FEED = term(units.FRACTION, "its feed's", "la de su alimentación")
STARVED = Phrase(
    "Each would get {flow}, too little to hold the pressure for its cut size.",
    "Cada uno recibiría {flow}, muy poco para mantener la presión de su tamaño de corte.",
)


@rule(
    "cyclones.products",
    "6.2.2",
    SHOULD,
    rank="function",
    when=lambda battery: battery.gives("underflow") or battery.gives("overflow") or bool(battery.leaving),
    tolerance="5 %",
)
def products(battery: Cyclones, tolerance: float) -> Check:
    """A battery's underflow and overflow lines carry the slurry and the solids that its balance gives, within 5 %.

    The underflow must be thicker than the feed. Batteries that share lines are added up.
    """

    def carried(side: str) -> Check:
        batteries = battery.sharing(side)
        lines = {line.id: line for other in batteries for line in getattr(other, side)}.values()
        flow, solids = (sum(getattr(other, f"{side}_{name}") for other in batteries) for name in ("flow", "solids"))
        in_lines = sum(line.flow * line.solids_by_volume * line.solids_density for line in lines)
        slurry = agrees(sum(line.flow for line in lines), flow, tolerance, FLOWS[side])
        return (slurry & agrees(in_lines, solids, tolerance, SOLIDS[side])).at(battery, side)

    def is_thickened() -> Check:
        feed = battery.line.solids_by_weight
        checks = (more_than(line.solids_by_weight, feed, THICKNESS).against(FEED) for line in battery.underflow)
        return all_of(*checks).at(battery, "underflow")

    if not (battery.gives("underflow") or battery.gives("overflow")):  # its lines name it, and not their side
        total = agrees(sum(line.flow for line in battery.leaving), battery.feed_flow, tolerance, LEAVING)
        return only_if(len(battery.leaving) > 1, total) & provided(battery.underflow)

    def all_that_leaves() -> Check:
        if not (battery.gives("underflow") and battery.gives("overflow")) or not battery.leaving:
            return NOT_APPLICABLE
        named = {*battery.underflow, *battery.overflow}
        others = [line for line in battery.leaving if line not in named and is_said(line.flow > 0)]
        total = sum(line.flow for line in (*named, *others))
        return only_if(bool(others), agrees(total, battery.feed_flow, tolerance, LEAVING))

    return all_of(
        attempt(all_that_leaves),
        attempt(is_thickened) if battery.gives("underflow") else NOT_APPLICABLE,
        *(attempt(lambda: carried(side)) for side in FLOWS if battery.gives(side)),  # noqa: B023
    )


@rule(
    "cyclones.count",
    "6.2.2",
    SHOULD,
    rank="function",
    when=lambda battery: battery.gives("operating") or battery.gives("standby"),
    maximum_ratio=1.1,
    standby_minimum_share="20 %",
)
def count(battery: Cyclones, maximum_ratio: float, standby_minimum_share: float) -> Check:
    """As many cyclones run as the feed needs, and at most a tenth more. A fifth as many stand by, or as
    many as the highest flow needs.

    The criterion has no method for cyclones. The fifth is Arterburn's advice, and is rounded down. The tenth is ours:
    pressure falls with the flow's square.
    """
    operating = battery.operating if battery.gives("operating") else battery.units_needed

    def runs_enough() -> Check:
        needed = battery.units_needed
        check = within(operating, needed, float(math.ceil(float(maximum_ratio * needed) - 1e-9)), "operating")
        return (
            check.noting(STARVED(flow=Amount(battery.feed_flow / operating, units.FLOW))) if check.side > 0 else check
        )

    spare = float(math.floor(float(standby_minimum_share * operating)))
    at_the_peak = battery.most_units_needed - operating
    check = (
        and_as_stated(
            attempt(runs_enough), battery.stated.units_needed, lambda units: at_least(operating, units, "operating")
        )
        & at_least(battery.standby, spare, "standby")
        & at_least(battery.standby, at_the_peak, "standby")
    )
    return check if battery.gives("operating") else check & provided(battery.operating)


@rule(
    "cyclones.apex",
    "6.2.2",
    SHOULD,
    rank="function",
    when=lambda battery: battery.gives("apex"),
    minimum_share="10 %",
    maximum_share="35 %",
)
def apex(battery: Cyclones, minimum_share: float, maximum_share: float) -> Check:
    """The apex passes one cyclone's underflow, at the highest flow too, and is 10 to 35 % of the cyclone's diameter."""
    name = "highest_apex" if is_said(battery.highest_flow > battery.feed_flow) is not False else "required_apex"
    passes = at_least(battery.apex, battery.required_apex, "apex").against("required_apex")
    return (
        (passes if passes.side else at_least(battery.apex, getattr(battery, name), "apex").against(name))
        & at_least(battery.apex, minimum_share * battery.diameter, "apex")
        & at_most(battery.apex, maximum_share * battery.diameter, "apex")
    )
