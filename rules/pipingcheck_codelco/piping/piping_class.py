"""Design codes and piping classes."""

import math
from collections.abc import Callable, Iterable, Sequence
from functools import partial

from pipingcheck.plugin import (
    NOT_APPLICABLE,
    SHALL,
    SLURRIES,
    STEELS,
    Check,
    Flag,
    Line,
    Listed,
    Phrase,
    PipingClass,
    Project,
    Term,
    Valve,
    absent,
    all_of,
    at_least,
    at_most,
    attempt,
    broken,
    first_along,
    first_pending,
    for_a_person,
    is_said,
    known,
    least,
    manual,
    one_of,
    only_if,
    pipes_of,
    provided,
    rule,
    term,
    units,
    within,
)
from pipingcheck_codelco.conditions import (
    AT_THE_BREAK,
    BLOCK_VALVE,
    and_as_operated,
    holds_the_pressure_of,
    is_branch,
    is_pipe,
    is_pipeline,
    lacks_a_valve,
    runs_full,
    unless_belied,
)

SAME_WALL = 0.97  # what rounding makes of one
DEFINED_CLASS = term(Flag(), "definition of its class in the project", "definición de su clase en el proyecto")
FLANGE_RATING = term(units.PRESSURE, "flanges' rating", "presión admisible de los flanges")
FIRST_BLOCK = term(units.NUMBER, "class of the first block valve", "clase de la primera válvula de corte")
FIRST_CHECK = term(units.NUMBER, "class of the first check valve", "clase de la primera válvula de retención")
NO_RANGE = Phrase("Class {spec} has no pipe of {size}.", "La clase {spec} no tiene cañería de {size}.")
EXTEND = Phrase(
    "Use a class that has this size, or add the size to {spec}.",
    "Usar una clase que tenga este diámetro o agregarlo a {spec}.",
)
THIN_SIZE = Phrase("Those are the figures of its {worst} pipe.", "Son los valores de su cañería de {worst}.")
ALSO_THIN = Phrase("It also falls short in {sizes}.", "Tampoco alcanza en {sizes}.")
SIZES_JUDGED = Phrase("Judged from {smallest} to {largest}.", "Revisada de {smallest} a {largest}.")


NOT_FOR_A_GAS = Phrase(
    "The clause gives long runs to ASME B31.4, which covers no gas or steam.",
    "La cláusula asigna los tendidos largos a ASME B31.4, que no cubre gases ni vapor.",
)


@rule(
    "design.code",
    "6.1.1.1 6.1.1.2.2 6.1.1.3.1 6.2.4.1.1 6.2.6.1",
    SHALL,
    rank="paperwork",
    when=runs_full,
    stage="feasibility",
    allowed={"plant": ("B31.3",), "transport": ("B31.4",), "steam": ("B31.3", "B31.1"), "either": ("B31.3", "B31.4")},
)
def code(line: Line, allowed: dict[str, tuple[str, ...]]) -> Check:
    """Plant pipe and corrosive fluids are designed to ASME B31.3; pipelines and slurry to B31.4.

    A corrosive pipeline, and any fuel line, may use either. Steam may use B31.1. A line that only inherits B31.4, from
    a class that also serves slurry or a pipeline, is asked for its role.
    """
    is_transport = line.service in SLURRIES or is_pipeline(line)
    if line.is_gas and is_transport:
        return provided(line.code) & for_a_person(NOT_FOR_A_GAS)
    if line.service == "fuel" or (is_transport and line.has_hazard("corrosive")):
        return one_of(line.code, allowed["either"], "code")
    check = one_of(
        line.code, allowed["transport" if is_transport else "steam" if line.service == "steam" else "plant"], "code"
    )
    if check.state == "broken" and not line.gives("role") and line.code in allowed["transport"]:
        is_inherited = line.given_by("code")[0] != "own"
        return provided(line.blank("role")) if is_inherited and line.piping_class.may_serve_transport else check
    return check


@manual("design.inputs", "6.1.1.1 6.2.2 6.2.3.1.1 6.2.3.3.3", SHALL, rank="paperwork", stage="prefeasibility")
def inputs(project: Project) -> None:
    """The design rests on stated process data, design factors and service life, and weighs upkeep and cost."""


def has_a_class_to_fit(line: Line) -> bool:
    return runs_full(line) or (line.gives("piping_class") and not absent(line.piping_class.services))


@rule("class.assigned", "6.1.1.1", SHALL, rank="safety", when=has_a_class_to_fit, stage="feasibility")
def assigned(line: Line) -> Check:
    """Each line has one of the project's classes, and its size, service, pressure and temperature fit that class.

    Its own material, lining, wall, allowance and flanges are the class's; another grade warns. With a free surface no
    pressure is judged, and the rest only as far as it is given.
    """
    spec = line.piping_class
    if spec.is_undefined:
        return provided(False, DEFINED_CLASS).ranked("paperwork")
    limits = line.class_limits
    is_plain_air = known(spec.services) and "air" in spec.services

    def holds(name: str) -> Check:
        return at_most(getattr(line, name), limits.max_pressure, name).against("class_limits.max_pressure")

    def stands(name: str) -> Check:
        heat = at_most(getattr(line, name), limits.max_temperature, name)
        if limits.gives("max_pressure_at") and absent(limits.max_temperature):  # it is good up to there at least
            rated = at_most(getattr(line, name), limits.max_pressure_at, name)
            heat = rated if rated.state == "met" else heat
        return heat.against("class_limits.max_temperature")

    serves = one_of(line.service, (*spec.services, "instrument-air") if is_plain_air else spec.services, "service")
    if line.is_channel is True:
        return serves & unless_belied(
            lambda: only_if(is_pipe(line), has_its_size(line).ranked("function") & is_made_as_its_class(line)),
            lambda: stands("design_temperature") & stands("temperature"),
        )
    return (
        attempt(lambda: has_its_size(line)).ranked("function")
        & serves
        & attempt(lambda: is_made_as_its_class(line))
        & and_as_operated(line, "design_pressure", holds)
        & and_as_operated(line, "design_temperature", stands)
    )


def is_made_as_its_class(line: Line) -> Check:
    """Its own cells may name the class's material again, and the same flanges and wall or stronger."""
    limits, check = line.class_limits, NOT_APPLICABLE
    if not absent(limits.material):
        check &= one_of(line.material, (limits.material,) if known(limits.material) else limits.material, "material")
    if not absent(limits.flange_class):
        check &= at_least(line.flange_class, limits.flange_class, "flange_class")
    if line.writes("lining") and limits.gives("lining") and limits.lining != "none":
        check &= one_of(line.lining, (limits.lining,), "lining")
    if line.writes("corrosion_allowance") and not absent(limits.corrosion_allowance):
        check &= at_least(line.corrosion_allowance, limits.corrosion_allowance, "corrosion_allowance")
    if line.writes("grade") and not absent(limits.grade) and not line.has_the_grade(limits.grade):
        check &= one_of(line.grade, (limits.grade,), "grade").advisory()
    if line.class_wall > 0 and (line.wall >= SAME_WALL * line.class_wall) is not True:
        check &= at_least(line.wall, line.class_wall, "wall").against("class_wall")
    return check


def has_its_size(line: Line) -> Check:
    """Ranges say which sizes a class has, unless it has a wall of its own for the others."""
    spec = line.piping_class
    if spec.ranges and spec.covers(line.size):
        smallest, largest = (None if absent(end) else end for end in (spec.min_size, spec.max_size))
        return within(line.size, smallest, largest, "size")
    if spec.ranges and not any(map(spec.gives, ("schedule", "sdr", "pn", "wall"))):
        return broken(NO_RANGE(size=line.size, spec=spec.id), EXTEND(spec=spec.id), "size", line.size)
    return within(spec.as_made(line.size), spec.as_made(spec.min_size), spec.as_made(spec.max_size), "size")


def has_a_highest_pressure(spec: PipingClass) -> bool:
    may_have = not absent(spec.max_pressure) or bool(spec.ranges)  # its pipes are slow to find among many lines
    is_held = not absent(spec.max_pressure) and first_pending(spec.min_size, spec.max_size) is not None
    return is_held or (may_have and any(not absent(pipe.design_pressure) for pipe in pipes_of(spec)))


@rule(
    "class.wall", "6.1.1.1 6.1.1.2.2 6.2.3.2.4", SHALL, rank="safety", when=has_a_highest_pressure, stage="feasibility"
)
def wall(spec: PipingClass) -> Check:
    """In each of its sizes, a class's wall holds the class's own highest pressure at its highest temperature."""
    checks = {pipe.size: attempt(partial(_holds_its_class, pipe)) for pipe in pipes_of(spec) if _is_made(pipe)}
    thin = {size: check for size, check in checks.items() if check.side}
    if not thin and (doubt := first_pending(spec.min_size, spec.max_size)) is not None:
        return provided(doubt)
    if not thin:
        return (
            all_of(*checks.values()).noting(SIZES_JUDGED(smallest=min(checks), largest=max(checks)))
            if checks
            else NOT_APPLICABLE
        )
    worst = max(
        thin, key=lambda size: abs(math.log((thin[size].value or 1e-9) / (thin[size].low or thin[size].high or 1e-9)))
    )
    others = [size for size in thin if size != worst]
    check = thin[worst].worked_out(_working, next(pipe for pipe in pipes_of(spec) if pipe.size == worst))
    return check.noting(THIN_SIZE(worst=worst), *[ALSO_THIN(sizes=Listed(others, most=8))] * bool(others))


def _working(pipe: Line) -> object:
    return _holds_its_class(pipe), pipe.material in STEELS and pipe.required_wall


def _is_made(pipe: Line) -> bool:
    """A schedule may skip a size of its range: there is no 22 in schedule 40."""
    return not absent(pipe.wall) or not (known(pipe.schedule) and known(pipe.material) and pipe.material in STEELS)


def _holds_its_class(pipe: Line) -> Check:
    cell = next(filter(pipe.gives, ("wall", "schedule", "sdr", "pn")), "material")
    if pipe.material not in STEELS:
        return (
            at_least(pipe.pressure_rating, pipe.design_pressure, "pressure_rating")
            .against("max_pressure")
            .at(pipe, cell)
        )
    loss = pipe.wall_loss if known(pipe.wall_loss) else 0.0
    check = at_least(pipe.wall, pipe.wall_for(pipe.design_pressure, loss), "wall").against("required_wall")
    return check.at(pipe, cell) & at_least(pipe.wall_loss, 0.0)


def has_flanges(item: Line | PipingClass) -> bool:
    if isinstance(item, Line):
        return not absent(item.flange_class) or (item.has_flanges is not False and item.has("flange_class"))
    if _waits_on(item) is not None:
        return True
    return has_a_highest_pressure(item) and any(pipe.gives("flange_class") for pipe in pipes_of(item))


def _waits_on(spec: PipingClass) -> object:
    """A pending end of its sizes; or its flange class or its highest pressure, where it gives only the other."""
    if spec.ranges or (spec.gasket == "none") is True or absent(spec.flange_class) == absent(spec.max_pressure):
        return None if absent(spec.flange_class) else first_pending(spec.min_size, spec.max_size)
    return spec.flange_class if absent(spec.flange_class) else spec.max_pressure


@rule(
    "class.flange-rating",
    "6.1.1.1",
    SHALL,
    rank="safety",
    when=(lambda item: isinstance(item, PipingClass) or runs_full(item), has_flanges),
    stage="feasibility",
)
def flange_rating(item: Line | PipingClass) -> Check:
    """The flange class holds the design pressure at the design temperature, by ASME B16.5.

    A piping class is judged at its own highest pressure and temperature.
    """
    if isinstance(item, Line):
        return and_as_operated(item, "design_pressure", lambda name: _holds(item, name).against(name))
    if (blank := _waits_on(item)) is not None:
        return provided(blank)
    pipes = (pipe for pipe in pipes_of(item) if pipe.gives("flange_class"))
    return all_of(*(attempt(partial(_holds, pipe)).against("max_pressure").at(pipe, "flange_class") for pipe in pipes))


def _holds(line: Line, pressure: str = "design_pressure") -> Check:
    return at_least(line.class_rating(line.flange_class), getattr(line, pressure), FLANGE_RATING)


def leaves_a_higher_class(line: Line) -> bool:
    if not is_branch(line) or line.leaves_an_unlisted_header:
        return False
    valves = [valve for own in line.onward for valve in own.valves if valve.is_rated]
    if any(valve.is_rated_by_pressure for valve in valves):
        return True
    highest: float = line.header.flange_class
    classes = [line.flange_class, *(valve.pressure_class for valve in valves)]
    return any((highest > own) is True for own in classes) or highest > least(*classes)


def of_a_higher_class(line: Line, others: Iterable[Line]) -> list[Line]:
    """A pipeline's class follows its pressure along the way."""
    higher = [
        other for other in others if not absent(is_higher := other.flange_class > line.flange_class) and is_higher
    ]
    return [other for other in higher if other.is_pipeline is not True and not _is_iron_for_steel(line, other)]


def headers_too_strong_for(line: Line) -> list[Line]:
    """Those whose side it flows into, and that are designed for more than a valve of its own is rated for."""
    headers = [other for other in line.downstream if line in other.joined_by]
    ratings = [valve.rated_pressure for valve in line.valves if valve.is_rated_by_pressure] if headers else []
    return [other for other in headers if ratings and is_said(other.design_pressure > least(*ratings))]


def _is_iron_for_steel(line: Line, other: Line) -> bool:
    return 1.2 * line.flange_class == other.flange_class


def meets_a_higher_class(line: Line) -> Check:
    at_its_ends = attempt(lambda: provided(of_a_higher_class(line, (*line.upstream, *line.downstream))))
    return (
        attempt(lambda: provided(leaves_a_higher_class(line)))
        | at_its_ends
        | attempt(lambda: provided(headers_too_strong_for(line)))
    )


def _ahead_of_its_block(line: Line) -> list[Valve]:
    """Its valves before its first block valve. Nothing shuts the higher pressure off from them."""
    blocks = [valve.at for valve in line.valves if valve.has_duty("block") is True]
    return [valve for valve in line.valves if blocks and is_said(valve.at < least(*blocks))]


def keeps_the_class_of(higher: Line, lines: Sequence[Line], first: Callable[[str], Valve | None]) -> Check:
    def keeps(valve: Valve, name: Term) -> Check:
        if valve.is_rated_by_pressure:
            return holds_the_pressure_of(valve, higher)
        return at_least(valve.pressure_class, higher.flange_class, name)

    block, check = first("block"), first("check")
    return all_of(
        keeps(block, FIRST_BLOCK) if block else lacks_a_valve(lines, BLOCK_VALVE),
        keeps(check, FIRST_CHECK) if check else NOT_APPLICABLE,
    )


@rule(
    "class.pressure-break",
    "6.1.1.1 6.1.1.9.1 6.1.2.9.2",
    SHALL,
    rank="safety",
    when=meets_a_higher_class,
    stage="detailed",
)
def pressure_break(line: Line) -> Check:
    """A branch keeps its header's class, if that is higher, through its first block valve and its first check valve.

    So does a plant line that goes on from a higher class, or flows into one. A valve with no class holds that line's
    pressure. Where that block valve is over 10 m along, a figure of ours, the line itself must have that class.
    """

    def first(duty: str) -> Valve | None:
        return found.valve if (found := first_along(line.onward, duty)) else None

    def last(duty: str) -> Valve | None:
        valves = [valve for valve in line.valves if valve.has_duty(duty)]
        return max(valves, key=lambda valve: valve.at) if valves else None

    def up_to_its_valve(higher: Line) -> Check:
        block = first_along(line.onward, "block")
        if not block or absent(block.at) or (block.at <= AT_THE_BREAK) is True:
            return NOT_APPLICABLE
        return only_if(block.at > AT_THE_BREAK, at_least(line.flange_class, higher.flange_class, "flange_class"))

    def shuts_itself(other: Line) -> bool:
        """In one run, the break may be at the higher line's own valve."""
        is_one_run = line.run is not None and other.run is line.run
        return is_one_run and any(valve.duty in ("block", "control") for valve in other.valves)

    before = [line.header] if leaves_a_higher_class(line) else []
    before += [other for other in of_a_higher_class(line, line.upstream) if not shuts_itself(other)]
    after = [other for other in of_a_higher_class(line, line.downstream) if not shuts_itself(other)]
    after += [other for other in headers_too_strong_for(line) if other not in after]
    return all_of(
        *(keeps_the_class_of(other, line.onward, first) & up_to_its_valve(other) for other in before),
        *(holds_the_pressure_of(valve, other) for other in before for valve in _ahead_of_its_block(line)),
        *(keeps_the_class_of(other, [line], last) for other in after),
    )
