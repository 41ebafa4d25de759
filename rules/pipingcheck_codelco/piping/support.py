"""Spans between supports, their loads, and racks."""

from collections.abc import Callable
from functools import partial

from pipingcheck.plugin import (
    GASES,
    NOT_APPLICABLE,
    SHALL,
    SHOULD,
    SLURRIES,
    WATERS,
    Check,
    Crossing,
    Line,
    Phrase,
    Project,
    Rack,
    Support,
    Valve,
    above,
    absent,
    all_of,
    at_least,
    at_most,
    attempt,
    below,
    by_row,
    declared,
    for_a_person,
    greatest,
    is_said,
    known,
    manual,
    none_of,
    one_of,
    only_if,
    provided,
    rule,
    term,
    units,
)

Spans = dict[str, dict[str, float]]
LIGHT_UP_TO, HEAVY_UP_TO = 1030.0, 1600.0  # kg/m3: the water column serves for sea water too
TABLED_STEELS = ("carbon-steel", "galvanised-steel")
TOO_DENSE = Phrase("The table is for contents of up to 1600 kg/m3.", "La tabla es para contenidos de hasta 1600 kg/m3.")
WEAKER_HDPE = Phrase(
    "The table is for PE100 of PN6 and PN10, and this pipe is weaker.",
    "La tabla es para PE100 PN6 y PN10, y esta cañería es menos resistente.",
)
LIGHT_WALL = Phrase("The table is for standard-weight pipe.", "La tabla es para cañería de espesor estándar.")
LOADED = Phrase(
    "The table is for bare pipe, and the added mass bends this span more than it allows for.",
    "La tabla es para cañería sin cargas, y la masa adicional flecta este vano más de lo que ella considera.",
)
PARTS_OF = {"vertical_load": ("weight",), "horizontal_load": ("thrust", "thermal_load")}
LEAST_LOAD = term(units.FORCE, "ours, less the tolerance", "la nuestra, menos la tolerancia")
INSULATED = Phrase(
    "The tables are for bare pipe, and with its insulation {line} bends more than they allow.",
    "Las tablas son para cañería desnuda, y con su aislación {line} se flecta más de lo que admiten.",
)
NO_TABLE = Phrase(
    "The annex has no table for the pipe of {line}.", "El anexo no tiene tabla para la cañería de {line}."
)


def _spans(rows: dict[str, tuple[float, float, float]]) -> dict[str, dict[str, str]]:
    return {
        size: dict(zip(("empty", "water", "slurry"), (f"{span} m" for span in spans), strict=True))
        for size, spans in rows.items()
    }


# Tables A2.1 and A2.3, in metres by nominal size: empty, with water, with slurry.
STEEL_SPANS = _spans({
    "1 1/2": (4, 4, 4), "2": (4.5, 4.5, 4), "3": (5.5, 5, 5), "4": (7, 6, 6), "5": (7, 7, 6), "6": (8, 8, 7),
    "8": (9, 8, 7), "10": (10, 9, 8), "12..14": (11, 10, 9), "16": (12, 10, 9), "18": (13, 11, 10),
    "20": (14, 11, 10), "22": (15, 11, 10), "24": (15, 13, 12), "26..28": (16, 13, 12), "30": (17, 13, 12),
    "32": (18, 14, 14), "34..42": (20, 14, 14), "44..48": (21, 15, 15),
})  # fmt: skip
HDPE_SPANS = _spans({
    "2": (1.5, 1, 1), "3": (1.5, 1, 1), "4..5": (2, 1.5, 1.5), "6": (2.5, 1.5, 1.5), "8..12": (3, 2, 2),
    "14..16": (3.5, 2.5, 2.5), "18": (4, 2.5, 2.5), "20..22": (4, 3, 3), "24": (5, 3, 3), "28": (5, 3, 3),
    "32": (5, 3, 3), "36": (5, 3.5, 3.5),
})  # fmt: skip
HDPE_FACTORS = {"..20": 1.0, "20..30": 0.97, "30..40": 0.92}  # by °C


def _contents(line: Line) -> str:
    if line.service in GASES:
        return "empty"
    is_usually_light = line.service in (*WATERS, "fuel", "organic", "flocculant") and not line.gives("density")
    is_light = is_usually_light or (line.service not in SLURRIES and line.density <= LIGHT_UP_TO)
    return "water" if is_light else "slurry"


def within_span(line: Line, span: float, spans: Spans, factor: float) -> Check:
    if not known(line.service):  # too long for empty pipe is too long for any
        return by_row(spans, line.size, lambda row: at_most(span, row["empty"] * factor, "span")) & provided(
            line.service
        )
    contents = _contents(line)
    check = by_row(spans, line.size, lambda row: at_most(span, row[contents] * factor, "span"), stricter=-1)
    if check.state == "for a person":
        return check
    check &= attempt(lambda: for_a_person(LIGHT_WALL) if _is_lighter_than_the_table(line) else NOT_APPLICABLE)
    if contents == "slurry":
        check &= only_if(above(line.density, HEAVY_UP_TO), for_a_person(TOO_DENSE))
    return check


def _is_lighter_than_the_table(line: Line) -> bool:
    return line.material in TABLED_STEELS and line.is_lighter_than("STD")


def with_its_load(support: Support, within: Callable[[float], Check]) -> Check:
    """The tables are for bare pipe. A load passes only if the span bends no more than the bare one that they allow."""
    bare = within(support.span)
    if bare.side or support.is_loaded is False:
        return bare
    loaded = within(support.bare_span)
    return bare & (for_a_person(LOADED) if loaded.side else loaded)


def every_span(support: Support, within: Callable[[float, float], Check]) -> Check:
    """On a route it has one on each side. `within` takes a length and its factor Kr. The tables are not for risers."""
    sides = () if support.is_on_a_riser else (support, *support.other_spans)
    checks = ((side, attempt(partial(_one_span, side, within))) for side in sides)
    whole = all_of(*(check if side is support else check.at(side, "span") for side, check in checks))
    return whole if support.held_place is None else whole & provided(support.held_place)


def _one_span(side: Support, within: Callable[[float, float], Check]) -> Check:
    least = side.least_layout
    if least is not None and (at_worst := with_its_load(side, lambda span: within(span, least))).state == "met":
        return at_worst
    check = with_its_load(side, lambda span: within(span, side.judged_layout))
    return provided(side.blank("layout")) if least is not None and check.state == "met" else check


def within_hdpe_span(line: Line, span: float, spans: Spans, factors: dict[str, float], layout: float = 1) -> Check:
    at_best = attempt(lambda: within_span(line, span, spans, max(factors.values()) * layout))
    check = by_row(
        factors, line.temperature, lambda factor: within_span(line, span, spans, factor * layout), units.TEMPERATURE
    )
    check = at_best if at_best.side and not check.side else check
    return check & attempt(lambda: for_a_person(WEAKER_HDPE) if _is_weaker_than_the_table(line) else NOT_APPLICABLE)


def _is_weaker_than_the_table(line: Line) -> bool:
    """PN6 in PE100 is SDR 27.6, and PE4710 is the same resin by another standard."""
    return above(line.sdr, 27.7) or below(line.design_stress, 6.8e6)


@rule(
    "support.span-steel",
    "6.1.1.14.2 7.1.2.1 7.1.2.2",
    SHALL,
    rank="function",
    when=lambda support: one_of(support.line.material, TABLED_STEELS),
    maximum=STEEL_SPANS,
)
def span_steel(support: Support, maximum: Spans) -> Check:
    """A carbon-steel span is within table A2.1 for its size and contents, times the layout's factor Kr.

    Liquids heavier than water take the slurry column. The table has no spans under 1 1/2 in. It is for bare pipe of
    standard weight: a lighter wall goes to a person, and so does a load that bends the span more.
    """
    return every_span(support, lambda span, layout: within_span(support.line, span, maximum, layout))


@rule(
    "support.span-hdpe",
    "6.1.1.14.1 7.1.2.3",
    SHALL,
    rank="function",
    when=lambda support: support.line.material == "hdpe",
    maximum=HDPE_SPANS,
    maximum_factor=HDPE_FACTORS,
)
def span_hdpe(support: Support, maximum: Spans, maximum_factor: dict[str, float]) -> Check:
    """An HDPE span is within table A2.3, times 0.97 above 20 °C and 0.92 above 30 °C, and times Kr. The table ends
    at 40 °C.

    It is for PE100 of PN6 and PN10: a heavier wall may use it, and a weaker pipe goes to a person.
    """
    line = support.line
    return every_span(support, lambda span, layout: within_hdpe_span(line, span, maximum, maximum_factor, layout))


@manual(
    "support.span-other",
    "6.1.1.14.1",
    SHALL,
    rank="function",
    when=lambda support: none_of(support.line.material, (*TABLED_STEELS, "hdpe")),
)
def span_other(support: Support) -> None:
    """Spans of pipe that annex 2 does not cover follow the maker's figures or a calculation."""


def gives_a_capacity(support: Support) -> bool:
    return support.has("vertical_capacity", "horizontal_capacity")


@rule("support.capacity", "6.1.1.14.1 7.1.3.1 7.1.3.3", SHALL, rank="safety", when=gives_a_capacity)
def capacity(support: Support) -> Check:
    """A support holds its span's weight full, and the annex's combination of friction, thermal load, thrust,
    earthquake, wind and surge.

    The annex names the loads and combines them, but gives no formulas. On a line with a route ours are from the
    flexibility analysis, and otherwise by statics. The designer's load counts
    where it is the greater. Where the combination cannot be worked out, one load that is too great fails it alone.
    Out of doors it passes only with its wind load given.
    """

    def holds(way: str) -> Check:
        name, loads = f"{way}_capacity", support.loads_on(f"{way}_load")
        return all_of(*(at_least(getattr(support, name), load, name).against(what) for what, load in loads))

    by_statics = provided(not support.is_analysed) & one_of(support.line.exposure, ("outdoors",))
    has_its_wind = only_if(by_statics, at_least(support.wind_load, 0.0))
    return holds("vertical") & holds("horizontal") & has_its_wind


@rule(
    "support.loads",
    "7.1.3.1 7.1.3.3",
    SHOULD,
    rank="safety",
    when=lambda support: support.gives("stated"),
    tolerance="5 %",
)
def loads(support: Support, tolerance: float) -> list[Check]:
    """No load that the designer states for a support is more than 5 % under ours, or under a stated load that it
    includes.

    A greater one passes, as a flexibility analysis finds loads that statics cannot.
    """

    def least_load(name: str) -> float:
        parts = (getattr(support.stated, part) for part in PARTS_OF.get(name, ()))
        return greatest(getattr(support, name), *(part for part in parts if not absent(part)))

    return [
        at_least(stated, (1 - tolerance) * least_load(name), f"stated.{name}").against(LEAST_LOAD)
        for name, stated in vars(support.stated).items()
    ]


def is_or_implies_a_support(row: Support | Crossing | Valve) -> bool:
    if isinstance(row, Valve):
        return is_said(row.access == "chamber") and is_said(row.line.is_laid("buried"))
    return isinstance(row, Support) or (row.kind == "wall" and is_said(row.line.is_laid("buried")))


@declared(
    "support.design", "6.1.1.14.1 6.1.1.14.2", SHALL, rank="function", when=is_or_implies_a_support, stage="detailed"
)
def design(row: Support | Crossing | Valve) -> None:
    """Supports follow MSS SP-58, and special supports and wall anchors have a calculation.

    Buried pipe that passes through a wall, or has a valve in a chamber, is taken to be anchored there.
    """


@rule(
    "rack.module",
    "6.1.1.15",
    SHALL,
    rank="function",
    steel_maximum=STEEL_SPANS,
    hdpe_maximum=HDPE_SPANS,
    hdpe_maximum_factor=HDPE_FACTORS,
)
def module(rack: Rack, steel_maximum: Spans, hdpe_maximum: Spans, hdpe_maximum_factor: dict[str, float]) -> Check:
    """A rack's bents are no farther apart than the shortest span that its pipes allow."""

    def spans(line: Line, span: float) -> Check:
        if line.material == "hdpe":
            return within_hdpe_span(line, span, hdpe_maximum, hdpe_maximum_factor)
        is_tabled = line.material in TABLED_STEELS
        return within_span(line, span, steel_maximum, 1) if is_tabled else for_a_person(NO_TABLE(line=line.id))

    def carried(line: Line) -> Check:
        check = spans(line, rack.span)
        if check.state != "met":
            return check
        loaded = spans(line, rack.bare_span(line))
        return for_a_person(INSULATED(line=line.id)) if loaded.state == "broken" else check & loaded

    lines = sorted(rack.lines, key=lambda line: line.size if known(line.size) else 0)
    return all_of(*(attempt(partial(carried, line)) for line in lines))


def is_or_implies_a_rack(row: Rack | Project) -> bool:
    return isinstance(row, Rack) or row.has_unlisted_racks


@declared("rack.cables-below", "6.1.1.15", SHALL, rank="function", when=is_or_implies_a_rack, stage="detailed")
def cables_below(row: Rack | Project) -> None:
    """Electrical lines run below the pipes on a rack."""


@manual("rack.provisions", "6.1.1.15", SHALL, rank="function", when=lambda line: line.is_laid("rack"), stage="detailed")
def provisions(line: Line) -> None:
    """A rack leaves room, clear of drips, for instrument lines and cables, and a risk analysis backs how its
    U-bolts face.
    """
