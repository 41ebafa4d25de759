"""A pump at each of its flows and speeds, and against the others that were offered."""

from pipingcheck.plugin import (
    SHALL,
    SHOULD,
    Amount,
    Check,
    DutyPoint,
    Listed,
    NoDutyPoint,
    Phrase,
    Pump,
    all_of,
    at_least,
    at_most,
    broken,
    first_pending,
    known,
    least,
    met,
    more_than,
    provided,
    rule,
    term,
    units,
)
from pipingcheck_codelco.conditions import and_as_stated, is_rotodynamic
from pipingcheck_codelco.hydraulics.pump import CHOOSE_ANOTHER

POWER = term(units.POWER, "station's power", "potencia de la estación")
SHARE_OF_BEST = term(units.FRACTION, "flow over that of best efficiency", "caudal sobre el de máxima eficiencia")
BEST_POWER = term(units.POWER, "best candidate's, and a tenth", "la de la mejor candidata, más un décimo")
NO_POINT = Phrase("It has no duty point {case}: {reason}.", "No tiene punto de operación {case}: {reason}.")
AT_POINT = Phrase("That is {case}, with {flow} a pump.", "Ocurre {case}, con {flow} por bomba.")
NONE_SERVES = Phrase("No candidate serves. {ranking}", "Ninguna candidata sirve. {ranking}")
NOT_CHOSEN = Phrase(
    "The station gives no curve or head of its own, so only its candidates are judged.",
    "La estación no informa curva ni altura propias: solo se revisan sus candidatas.",
)
RANKING = Phrase("The best first: {ranking}", "De mejor a peor: {ranking}")


def gives_its_whole_curves(pump: Pump) -> bool:
    return any(map(pump.gives, ("efficiency_curve", "npsh_curve", "drive_speeds")))


@rule(
    "pump.duty-points",
    "6.2.3.3.1 6.2.3.3.2 6.2.3.3.6",
    SHALL,
    rank="function",
    when=(is_rotodynamic, gives_its_whole_curves),
)
def duty_points(pump: Pump) -> Check:
    """At each of its flows, and unthrottled at each of its speeds, a pump is on its curve, gives the system's head,
    has the NPSH that it needs and does not overload its motor.

    The margins are judged at design flow, by the pump's other rules.
    """
    points = pump.duty_points
    if not known(points) and known(pump.flows_past_its_curve):
        points = pump.flows_past_its_curve or points
    return all_of(*(_runs_at(pump, point) for point in points))


def _runs_at(pump: Pump, point: DutyPoint | NoDutyPoint) -> Check:
    if isinstance(point, NoDutyPoint):
        return broken(NO_POINT(case=point.name, reason=point.reason), CHOOSE_ANOTHER, "curve")
    check = (
        at_least(point.head, point.system_head * (1 - 1e-4), "delivered_head").against("head")
        & more_than(point.npsh_available, point.npsh_required, "npsh_available").against("npsh_required")
        & at_least(pump.motor_power, point.shaft_power, "motor_power").against("shaft_power")
    )
    return check.noting(AT_POINT(case=point.name, flow=Amount(point.flow, units.FLOW))) if check.side else check


def has_candidates(pump: Pump) -> bool:
    doubt = first_pending(*(candidate.pump for candidate in pump.design.subjects["candidates"]))
    return bool(pump.named_by("candidates", "pump")) or (doubt is not None and doubt)


@rule("pump.selection", "6.2.3.3.1", SHOULD, rank="upkeep", when=has_candidates, maximum_ratio=1.1)
def selection(pump: Pump, maximum_ratio: float) -> Check:
    """Some candidate serves at every flow. The chosen pump gives the system's head, and takes at most a tenth more
    power than the best.

    Each candidate is tried with up to 12 pumps in parallel and 8 in series. The tenth is ours. With no pump chosen,
    some candidate runs left of its best efficiency.
    """
    if has_candidates(pump) is not True:
        return provided(has_candidates(pump))
    best, ranking = pump.ranking[0], Listed((choice.reason for choice in pump.ranking), 5, " ")
    if best.faults:
        return broken(NONE_SERVES(ranking=ranking), CHOOSE_ANOTHER)
    if not known(best.blank):
        return provided(best.blank)
    if not (pump.gives("curve") or pump.gives("rated_head")):
        sound = (choice.points[0].share_of_best for choice in pump.ranking if not choice.faults)
        if (left := at_most(least(*sound), 1.0, SHARE_OF_BEST)).side:
            return left.noting(RANKING(ranking=ranking))
        return met(RANKING(ranking=ranking)).noting(NOT_CHOSEN)

    def gives(head: float) -> Check:
        return at_least(pump.delivered_head, head, "delivered_head").against("head")

    if (serves := and_as_stated(gives(pump.head), pump.stated.head, gives)).state != "met":
        return serves.noting(RANKING(ranking=ranking))
    head = pump.delivered_head / pump.head  # it is throttled to design flow, as the candidates are
    power = pump.shaft_power * head * pump.running * pump.in_series
    return at_most(power, maximum_ratio * best.power, POWER).against(BEST_POWER).noting(RANKING(ranking=ranking))
