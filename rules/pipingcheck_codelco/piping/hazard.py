"""Hazardous fluids."""

from pipingcheck.plugin import (
    NOT_APPLICABLE,
    SHALL,
    Check,
    Fitting,
    Flag,
    Line,
    Phrase,
    absent,
    all_of,
    at_least,
    at_most,
    broken,
    declared,
    for_a_person,
    forbidden,
    is_said,
    manual,
    one_of,
    only_if,
    provided,
    rule,
    term,
)
from pipingcheck_codelco.conditions import (
    ENDS_AT,
    LIQUIDS,
    as_far_as_drawn,
    carries_traffic,
    crosses_traffic,
    ends_clear_of,
    has_a_cover,
    inclines_by,
    is_carbon_steel,
    is_hazardous,
    unless_belied,
)

POCKET = term(Flag(), "low point that holds liquid", "punto bajo que retiene líquido")
SHARED = term(Flag(), "other service in its trench", "otro servicio en su trinchera")


@rule(
    "route.hazardous-trench",
    "6.1.1.1",
    SHALL,
    rank="safety",
    services=LIQUIDS,
    when=(is_hazardous, lambda line: line.is_laid("grade", "trench")),
    stage="basic",
    minimum_liner="1.5 mm",
)
def hazardous_trench(line: Line, minimum_liner: float) -> Check:
    """A hazardous liquid at ground level runs in a trench with a 1.5 mm liner and leak detection, or in
    double containment.
    """
    trench = one_of(line.installation, ("trench",), "installation")
    lined = (
        at_least(line.liner, minimum_liner, "liner") & provided(line.leak_detection, "leak_detection")
        if trench
        else trench
    )
    return lined | provided(line.double_containment, "double_containment")


def is_contained(line: Line) -> Check:
    """By its own cells, and by those of its run through a tunnel."""
    check = NOT_APPLICABLE
    for name in ("double_containment", "leak_detection"):
        own = provided(getattr(line, name), name)
        inside = (
            provided(getattr(row, name), name).at(row, name) for row in line.features("tunnels") if row.gives(name)
        )
        check &= own if own.state == "broken" else all_of(own, *inside)
    return check


@declared(
    "route.reactive-areas", "6.1.1.13 6.1.2.5.1 6.2.1", SHALL, rank="safety", when=is_hazardous, stage="feasibility"
)
def reactive_areas(line: Line) -> Check:
    """A hazardous line keeps away from where a leak would react or harm other services, unless it is
    contained and monitored.
    """
    crossings = (crossing for crossing in line.features("crossings") if is_said(crossing.kind == "hazardous-area"))
    crosses = any(not is_said(crossing.sleeve > 0) or line.leak_detection is False for crossing in crossings)
    return unless_belied(lambda: only_if(crosses, is_contained(line)))


def is_hidden_or_over_people(line: Line) -> Check:
    exposed = provided(line.is_laid("buried", "under-slab")) | crosses_traffic(line)
    for crossing in line.features("crossings"):
        exposed |= one_of(crossing.kind, ("hazardous-area",))
    return has_a_cover(line) | exposed


@rule(
    "hazard.containment",
    "6.1.2.5.1",
    SHALL,
    rank="safety",
    when=(is_hazardous, is_hidden_or_over_people),
    stage="feasibility",
)
def containment(line: Line) -> Check:
    """A hazardous line that is buried, or crosses traffic or hazardous materials, has secondary containment
    and leak detection.
    """
    check = is_contained(line)
    crossed = [crossing for crossing in line.features("crossings") if carries_traffic(crossing).state == "met"]
    is_sleeved = bool(crossed) and all(is_said(crossing.sleeve > 0) for crossing in crossed)
    if check.state == "broken" and is_sleeved and line.leak_detection and not line.is_laid("buried", "under-slab"):
        return for_a_person(SLEEVED_AT_CROSSINGS)
    return check


@rule(
    "hazard.self-draining",
    "6.1.2.5.1",
    SHALL,
    rank="safety",
    services=LIQUIDS,
    when=is_hazardous,
    stage="detailed",
    minimum="0.1 %",
)
def self_draining(line: Line, minimum: float) -> Check:
    """A hazardous line drains by itself: it has no level stretch and no low point.

    The clause sets no slope. Under 0.1 %, the least that the criterion asks of any line, is read as level.
    """
    return inclines_by(line, minimum) & forbidden(line.has_low_point, POCKET).there(line.place_of_low_point())


SLEEVED_AT_CROSSINGS = Phrase(
    "It is sleeved where it crosses traffic: confirm that those sleeves hold a leak, and that it crosses nothing else.",
    "Lleva camisa donde cruza el tránsito: confirmar que esas camisas contienen una fuga, y que no cruza nada más.",
)
NOTHING_TO_UNBOLT = Phrase(
    "It is welded and has no flanges, so nothing parts it into the spools that are stated.",
    "Es soldada y no tiene flanges, así que nada la divide en los carretes que se indican.",
)


def is_one_weldment(line: Line) -> bool:
    return (
        is_said(line.gasket == "none")
        and not line.has_flanges
        and not line.has_joint("threaded", "grooved", "mechanical")
    )


@rule(
    "acid.spool-length",
    "6.1.1.2.1",
    SHALL,
    rank="safety",
    services=("acid",),
    when=(is_carbon_steel, lambda line, dilute_below: (line.density < dilute_below) is not True),
    stage="detailed",
    maximum="12 m",
    dilute_below="1400 kg/m3",
)
def spool_length(line: Line, maximum: float) -> Check:
    """Carbon-steel spools for concentrated acid are 12 m long or less.

    Acid is taken to be concentrated unless its density is under 1,400 kg/m3, which is that of sulphuric at some 50 %.
    """
    whole = at_most(line.length, maximum, "length")
    check = at_most(line.spool_length, maximum, "spool_length")
    is_one_piece = whole.state == "met" and not line.run and not line.geometry
    if check.state == "met" and is_one_weldment(line) and is_said(line.length > maximum):
        return for_a_person(NOTHING_TO_UNBOLT)
    may_be_shorter = absent(line.spool_length) or line.given_by("spool_length")[0] != "own"
    return whole if is_one_piece and may_be_shorter else check & as_far_as_drawn(line)


TO_A_LINED_POND = Phrase("Lead it to a lined pond.", "Conducirla a una piscina revestida.")


@declared("acid.containment", "6.1.2.5.1 6.1.2.9.4", SHALL, rank="safety", services=("acid",), stage="feasibility")
def acid_containment(line: Line) -> Check:
    """Acid has an acid-proof channel of its own, and its spills, vents and drains lead to a lined pond."""

    def is_lined_and_alone() -> Check:
        if not line.is_laid("trench"):
            return NOT_APPLICABLE
        others = (
            other for other in line.beside if is_said(other.is_laid("trench")) and is_said(other.service != "acid")
        )
        return provided(line.liner, "liner") & forbidden(any(others), SHARED)

    def joins_no_sewer() -> Check:
        sewers = (other for other in line.downstream if is_said(other.service == "sewage"))
        return all_of(*(broken(ENDS_AT(line=line.id, end=other.id), TO_A_LINED_POND) for other in sewers))

    clear_of = ("sewer or river", "floor", *["water tank"] * (line.role == "drain"))
    return unless_belied(is_lined_and_alone, joins_no_sewer, lambda: ends_clear_of(line, clear_of, TO_A_LINED_POND))


def is_an_instrument(row: Fitting | Line) -> bool:
    """Or the tap of one that no row describes."""
    if isinstance(row, Fitting):
        return row.type == "instrument"
    has_one = (row.role == "instrument") is True or row.ends_at == "instrument" or row.role == "instrument"
    return has_one and not any((own.type == "instrument") is True for own in row.features("fittings"))


@declared(
    "hazard.instrument-drain",
    "6.1.2.10",
    SHALL,
    rank="safety",
    when=(is_an_instrument, lambda row: is_hazardous(row if isinstance(row, Line) else row.line)),
    stage="detailed",
)
def instrument_drain(row: Fitting | Line) -> None:
    """An instrument on a hazardous line can be drained to a vessel before it is worked on."""


@manual("hazard.test-connections", "6.1.2.5.1", SHALL, rank="safety", when=is_hazardous, stage="detailed")
def test_connections(line: Line) -> None:
    """Vents and drains that serve only the hydrostatic test are blocked after it."""


@manual("hazard.spill-channel", "6.1.2.5.1", SHALL, rank="safety", services=("solution",), stage="detailed")
def spill_channel(line: Line) -> None:
    """Spills from a solution line are channelled to a pond."""
