"""ASME B31.3's checks of pipe stress, on the lines that have a route (annex 3)."""

from collections.abc import Callable
from itertools import pairwise

from pipingcheck.plugin import (
    NOT_APPLICABLE,
    SHALL,
    Check,
    Line,
    Phrase,
    all_of,
    at_most,
    for_a_person,
    known,
    provided,
    rule,
    term,
    units,
)
from pipingcheck_codelco.conditions import is_pipe

# Allowable stresses in MPa by °C, above the temperature up to which a grade keeps its cold one. They are the lowest
# that recent editions of table A-1 give. A106-B's at 260 and 288 °C agree with the examples of appendix S; the rest
# are not checked against the code, and findings say so.
_GRADE_B = ((200, 137), (260, 130.3), (316, 119.3), (343, 117.2), (371, 113.8))
HOT_ALLOWABLE = {
    **dict.fromkeys(("A106B", "A53B", "API5LB"), _GRADE_B),
    "304": ((150, 137), (204, 128), (260, 120), (316, 113)),
    "316": ((150, 137), (204, 133), (260, 123), (316, 117)),
    "304L": ((150, 115), (204, 108), (260, 101), (316, 96)),
    "316L": ((150, 115), (204, 106), (260, 99), (316, 93)),
}
FROM_OUR_TABLE = Phrase(
    "The hot allowable stress is from our own short table, and is to be checked against B31.3's table A-1.",
    "La tensión admisible en caliente es de nuestra tabla abreviada, y debe cotejarse con la tabla A-1 de B31.3.",
)
LIBERAL = Phrase(
    "The allowable range counts the margin that the sustained stress leaves, as 302.3.5 permits.",
    "El rango admisible suma el margen que deja la tensión sostenida, como permite 302.3.5.",
)
ANNEX_EARTHQUAKE = Phrase(
    "The site gives no seismic coefficient, so annex 3's 0.345 is taken.",
    "No se informa el coeficiente sísmico del sitio, así que se usa el 0,345 del anexo 3.",
)
ALLOWABLE = term(units.STRESS, "allowable stress", "tensión admisible")
SHAKEN = Phrase(
    "With earthquake, wind and surge the {what} reaches {load}: confirm that the maker allows it.",
    "Con sismo, viento y golpe de ariete, {what} llega a {load}: confirmar que el fabricante lo admite.",
)
NOZZLE = {
    "force": term(units.FORCE, "force on the nozzle", "fuerza en la boquilla"),
    "moment": term(units.MOMENT, "moment on the nozzle", "momento en la boquilla"),
}
OCCASIONAL_FACTOR = 1.33


def has_a_route(line: Line) -> bool:
    """Or is to have one, which is pending."""
    return line.gives("geometry") or (line.gives("route") and not known(line.route) and line.route)  # type: ignore[return-value]


def hot_allowable(line: Line) -> float:
    """Sh. A figure that the design gives stands for the table's."""
    if known(line.allowable_stress) or line.gives("allowable_stress") or not known(line.steel):
        return line.allowable_stress
    heat = line.rating_temperature - units.ZERO_CELSIUS
    for (cooler, more), (hotter, less) in pairwise(HOT_ALLOWABLE.get(line.grade_key, ())):
        if heat <= hotter:
            line.note(FROM_OUR_TABLE)
            return 1e6 * min(more, more + (less - more) * (heat - cooler) / (hotter - cooler))
    return line.allowable_stress


def limits_of(line: Line, cycle_factor: float = 1.0, occasional_factor: float = OCCASIONAL_FACTOR) -> dict[str, float]:
    hot = hot_allowable(line)
    cold = line.steel.allowable_stress * 1e6 if known(line.steel) else hot
    expansion = cycle_factor * (1.25 * cold + 0.25 * hot)
    return {"sustained": hot, "expansion": expansion, "occasional": occasional_factor * hot}


def _judged(line: Line, name: str, limits: Callable[[], dict[str, float]]) -> Check:
    if not has_a_route(line) or not line.is_stressed:
        return for_a_person(line.stress_system)
    stress, allowed, system = getattr(line, f"{name}_stress"), limits(), line.stress_system
    check = at_most(stress, allowed[name], f"{name}_stress")
    if name == "expansion" and check.side and (margin := allowed["sustained"] - line.sustained_stress) > 0:
        allowed[name] += margin * allowed[name] / limits_of(line)[name]
        check = at_most(stress, allowed[name], f"{name}_stress").noting(LIBERAL)
    if check.side:
        causes = system.left_supports(line.id) if name != "expansion" else []
        check = check.noting(*causes, system.cure(line.id, name, allowed)).placed(system.stress(line.id, name).place)
    return check.against(ALLOWABLE)


@rule("flexibility.sustained", "7.1.3.1 7.1.3.1.1", SHALL, rank="safety", when=(has_a_route, is_pipe))
def sustained(line: Line) -> Check:
    """The stress from pressure and weight is within the hot allowable stress of ASME B31.3.

    It is taken on the wall less its allowance: as installed, and without the supports that the running pipe leaves.
    """
    return _judged(line, "sustained", lambda: limits_of(line))


@rule("flexibility.expansion", "7.1.3.1 7.1.3.1.2", SHALL, rank="safety", when=(has_a_route, is_pipe), cycle_factor=1.0)
def expansion(line: Line, cycle_factor: float) -> Check:
    """The range of stress between its installed, hottest and coldest states is within ASME B31.3's allowable range.

    That is f (1.25 Sc + 0.25 Sh), with f = 1 for up to 7,000 cycles. Past it, what the sustained stress leaves of Sh
    counts too.
    """
    return _judged(line, "expansion", lambda: limits_of(line, cycle_factor))


@rule(
    "flexibility.occasional",
    "7.1.3.1.3 7.1.3.1.4 7.1.3.2 7.1.3.3",
    SHALL,
    rank="safety",
    when=(has_a_route, is_pipe),
    factor=OCCASIONAL_FACTOR,
)
def occasional(line: Line, factor: float) -> Check:
    """The sustained stress, with that of an earthquake, the wind or a surge, is within 1.33 times the hot allowable.

    The earthquake is 0.345 g in the worst level direction, unless the site gives more. Friction does not resist it.
    """
    if not line.site.gives("seismic_coefficient"):
        line.note(ANNEX_EARTHQUAKE)
    return _judged(line, "occasional", lambda: limits_of(line, occasional_factor=factor))


def has_nozzle_limits(line: Line) -> bool:
    owners = (line, *line.fed_by, *line.feeds)
    return any(owner.gives(f"nozzle_{part}") for owner in owners for part in NOZZLE)


@rule("flexibility.nozzle-loads", "7.1.3 7.1.3.4.4", SHALL, rank="function", when=(has_a_route, has_nozzle_limits))
def nozzle_loads(line: Line) -> Check:
    """The force and the moment on an equipment's nozzle, running or stopped, are within what its maker allows.

    One that is over it only with earthquake, wind and surge goes to a person, as makers often allow more for those.
    """
    if not has_a_route(line) or not line.is_stressed:
        return for_a_person(line.stress_system)
    system, checks = line.stress_system, [NOT_APPLICABLE]
    if not system.nozzles(line.id):  # an end that is not described may be one
        checks += [provided(end) for end in map(line.field, ("start_acts_as", "end_acts_as")) if not known(end)]
    for hold in system.nozzles(line.id):
        for part, what in NOZZLE.items():
            limit = f"nozzle_{part}"
            owners = [owner for owner in dict.fromkeys((hold.subject, line)) if owner.gives(limit)]
            if not owners:
                checks.append(provided((hold.subject if hold.subject.table == "pumps" else line).blank(limit)))
            for owner in owners:
                load = line.at_best(system.load(hold.id, "operating", part))
                checks.append(check := at_most(load, getattr(owner, limit), what).against(limit))
                shaken = system.load(hold.id, "allowable", part).least
                if check.state == "met" and at_most(shaken, getattr(owner, limit)).side:
                    checks.append(for_a_person(SHAKEN(what=what.label(part), load=what.form.show(shaken))))
    return all_of(*checks)
