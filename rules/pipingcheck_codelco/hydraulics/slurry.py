"""Slurry and milk of lime in pipes and channels."""

from pipingcheck.plugin import (
    NOT_APPLICABLE,
    SHALL,
    SHOULD,
    SLURRIES,
    Check,
    Flag,
    Fluid,
    Line,
    Phrase,
    Pump,
    Size,
    absent,
    all_of,
    at_least,
    at_most,
    attempt,
    broken,
    declared,
    for_a_person,
    forbidden,
    greatest,
    is_said,
    known,
    least,
    more_than,
    one_of,
    only_if,
    provided,
    rule,
    term,
    units,
)
from pipingcheck_codelco.conditions import (
    RELIEF_SETTING,
    and_as_stated,
    and_at_its_stated_velocity,
    as_far_as_drawn,
    at_lowest,
    falls_by,
    holds_its_flow,
    in_every_reach,
    inclines_by,
    is_flowing,
    is_pipe,
    runs_full,
    speaks_for_its_fluid,
)
from pipingcheck_codelco.hydraulics.velocity import runs_between
from pipingcheck_codelco.piping.vent_and_drain import served

MOVING = (is_flowing, holds_its_flow)
ORIFICE_PLATE = term(Flag(), "orifice plate", "placa orificio")
STRAINER = term(Flag(), "permanent strainer", "filtro permanente")
THROTTLING = term(Flag(), "throttling valve", "válvula de estrangulamiento")
HAS_ELBOWS = Phrase(
    "Its fittings count elbows: confirm that they are bends of that radius.",
    "Sus singularidades incluyen codos: confirmar que son curvas de ese radio.",
)
CLASS_HAS_BENDS = Phrase(
    "Confirm on the drawings that this suction has no bend. Its class allows them.",
    "Confirmar en los planos que esta succión no lleva curvas. Su clase las admite.",
)
SUCTION_BENDS = term(Flag(), "bends in the suction", "curvas en la succión")
AT_THE_PUMP = term(Flag(), "connection by its pump", "conexión junto a su bomba")
FLUSHING = term(Flag(), "flushing connection", "conexión de lavado")
RESTART_HEAD = term(units.HEAD, "head at no flow, less the static head", "altura a caudal cero menos la estática")
MITRED = Phrase(
    "Its fittings count a mitre, which has no radius.", "Sus singularidades incluyen un codo mitrado, sin radio."
)
BEND_IT = Phrase("Use a long bend.", "Usar una curva de radio largo.")
THICKENED_FROM = 5.0  # Pa of yield stress, by 6.2.4.2.3


@rule(
    "slurry.deposition-margin",
    "6.1.2.2 6.2.4.1.4 6.2.4.1.5",
    SHALL,
    rank="function",
    services=SLURRIES,
    when=MOVING,
    sizing=True,
    minimum_ratio=1.1,
    channel_minimum_ratio=1.0,
)
def deposition_margin(line: Line, minimum_ratio: float, channel_minimum_ratio: float) -> Check:
    """At its lowest flow, slurry runs 10 % or more above its deposition velocity.

    6.1.2.2 obliges this in pressure pipe, and 6.2.4.1.4 only recommends it. So a channel warns
    under 1.1 times the deposition velocity, and fails under 1.0. The designer's own deposition velocity must be
    cleared too.
    """

    def clears(ratio: float) -> Check:
        def judge(reach: Line) -> Check:
            lowest = reach.at_lowest_flow
            ours = at_least(lowest.velocity, ratio * lowest.deposition_velocity, "velocity")
            return and_as_stated(
                ours.with_margin_on("deposition_velocity", ratio),
                line.stated.deposition_velocity,
                lambda theirs: at_least(lowest.velocity, ratio * theirs, "velocity").with_margin_on(
                    "stated.deposition_velocity", ratio
                ),
            )

        ours = at_lowest(line, in_every_reach(line, judge))
        return and_at_its_stated_velocity(line, ours, ratio * line.deposition_velocity, None)

    margin = clears(minimum_ratio)
    if not line.is_channel:
        return margin
    moving = clears(channel_minimum_ratio)
    return margin.advisory() if moving else moving


@rule(
    "slurry.velocity-max",
    "6.2.4.1.4",
    SHALL,
    rank="upkeep",
    services=SLURRIES,
    when=MOVING,
    sizing=True,
    maximum="4.0 m/s",
)
def velocity_max(line: Line, maximum: float) -> Check:
    """Slurry runs at 4.0 m/s or less at its nominal flow.

    The design flow stands for the nominal one; the clause allows brief flows above it.
    """
    ours = in_every_reach(line, lambda reach: at_most(reach.velocity, maximum, "velocity"))
    return and_at_its_stated_velocity(line, ours, None, maximum)


def has_a_type(line: Line) -> bool:
    return line.service == "lime" or line.gives("slurry_type")


@rule(
    "slurry.velocity-by-type",
    "6.2.4.1.4",
    SHOULD,
    rank="upkeep",
    services=SLURRIES,
    when=(*MOVING, has_a_type),
    sizing=True,
    minimum={
        "concentrate": "1.2 m/s",
        "slimes": "1.5 m/s",
        "sands": "2.0 m/s",
        "tailings": "2.0 m/s",
        "fine-ore": "2.0 m/s",
        "coarse-ore": "2.5 m/s",
        "lime": "2.0 m/s",
    },
    maximum={
        "concentrate": "2.5 m/s",
        "slimes": "5.0 m/s",
        "sands": "3.5 m/s",
        "tailings": "4.0 m/s",
        "fine-ore": "4.0 m/s",
        "coarse-ore": "3.5 m/s",
        "lime": "4.0 m/s",
    },
)
def velocity_by_type(line: Line, minimum: dict[str, float], maximum: dict[str, float]) -> Check:
    """Slurry runs within table 8.2's range for its type."""
    kind = "lime" if line.service == "lime" else line.slurry_type
    check = runs_between(line, minimum[kind], maximum[kind])
    # The table writes lime's minimum as "> 2.0".
    return (
        more_than(line.at_lowest_flow.velocity, minimum[kind], "velocity") & check
        if kind == "lime" and check
        else check
    )


def has_no_type(line: Line) -> bool:
    return not line.has("slurry_type")


@rule(
    "slurry.velocity-plant",
    "6.1.2.2",
    SHOULD,
    rank="upkeep",
    services=("slurry",),
    when=(runs_full, is_flowing, has_no_type),
    sizing=True,
    minimum="1.5 m/s",
    maximum="2.1 m/s",
)
def velocity_plant(line: Line, minimum: float, maximum: float) -> Check:
    """Slurry of no stated type runs at 1.5 to 2.1 m/s in pressure pipe.

    The clause is worded as an obligation, but table 8.2 contradicts it. So this range only warns, and
    only on a slurry with no `slurry_type` to look up in the table.
    """
    return runs_between(line, minimum, maximum)


@rule(
    "slurry.slope",
    "6.1.1.2.1 6.1.2.2 6.2.4.1.1",
    SHALL,
    rank="function",
    services=("slurry",),
    stage="basic",
    minimum="1 %",
    maximum="2 %",
)
def slope(line: Line, minimum: float, maximum: float) -> Check:
    """Slurry lines slope 1 to 2 % so that they drain.

    Pressure pipe may drain either way, but a gravity main falls with the flow; under 1 % it fails, and over 2 % it
    warns. A channel warns under 1 % and has no maximum.
    """
    if line.is_channel:
        return falls_by(line, minimum).advisory()
    gentle = at_most(line.greatest_incline, maximum, "slope").there(line.place_of_slope(line.greatest_incline))
    return _drains(line, minimum) & gentle.advisory()


def _drains(line: Line, minimum: float) -> Check:
    is_by_gravity = line.is_channel or (line.gives("role") and line.role == "gravity-main" and not line.is_pumped)
    return (falls_by if is_by_gravity else inclines_by)(line, minimum)


@rule(
    "slurry.lime-slope", "6.1.1.2.1 6.1.2.3", SHALL, rank="function", services=("lime",), stage="basic", minimum="2 %"
)
def lime_slope(line: Line, minimum: float) -> Check:
    """Lime lines slope 2 % or more."""
    return _drains(line, minimum)


def has_bends(line: Line) -> bool:
    return line.has_bends


@rule(
    "slurry.bend-radius",
    "6.1.2.2 6.1.2.3 6.2.4.1.1",
    SHALL,
    rank="upkeep",
    services=SLURRIES,
    when=(is_pipe, has_bends),
    stage="detailed",
    minimum=5,
    tight_minimum=3,
)
def bend_radius(line: Line, minimum: float, tight_minimum: float) -> Check:
    """Bends have a radius of five diameters. Three will do in a tight space, but never for lime."""
    if line.gives("fittings") and any(count and name == "mitre-90" for name, count in line.fittings):
        return broken(MITRED, BEND_IT).at(line, "fittings")
    if line.bend_radius == 0:  # although its fittings count a bend
        return provided(line.blank("bend_radius"))
    if is_said(line.field("curve_radius") < 0.98 * tight_minimum * line.size.nominal_diameter):
        return at_least(line.curve_radius, minimum * line.size.nominal_diameter, "curve_radius")
    wide = at_least(line.bend_radius, minimum, "bend_radius")
    unseen = as_far_as_drawn(line) & only_if(line.has_unmeasured_bends, provided(line.blank("bend_radius")))
    counted = line.fittings if line.gives("fittings") and not line.geometry else ()  # a route shows their radii
    unseen &= only_if(any(count and name.startswith("elbow") for name, count in counted), for_a_person(HAS_ELBOWS))
    if line.service == "lime" or wide:
        return wide & unseen
    tight = at_least(line.bend_radius, tight_minimum, "bend_radius")
    return tight & unseen if tight and line.has_condition("tight-space") else wide


@rule(
    "slurry.obstructions",
    "6.1.2.2 6.2.4.1.1",
    SHOULD,
    rank="function",
    services=SLURRIES,
    when=is_pipe,
    stage="detailed",
)
def obstructions(line: Line) -> Check:
    """Slurry meets no orifice plate or throttling valve, and no bend or permanent strainer in a pump's suction.

    Pinch and dart valves are let through, since the criterion prescribes them for slurry. 6.1.2.2 forbids
    obstructions, and 6.2.4.1.1 only advises against them, so this warns.
    """
    throttles = line.has_valve(lambda valve: valve.duty == "control" and valve.type not in ("pinch", "dart"))
    throttles = "globe" in line.counted_valves or throttles
    plates = (forbidden(orifice.type == "plate", ORIFICE_PLATE) for orifice in line.features("orifices"))
    bends = forbidden(line.has_bends, SUCTION_BENDS).there(line.place_on_route("bend_radius"))
    is_inherited = known(line.bend_radius) and line.given_by("bend_radius")[0] != "own"
    if bends.state == "broken" and is_inherited and line.counts_a_bend is not True:
        bends = for_a_person(CLASS_HAS_BENDS)  # a class says what bends there may be, not that this line has one
    straight = only_if(line.is_suction, bends)
    strainers = (
        forbidden(is_said(pump.strainer == "permanent-y"), STRAINER)
        for pump in line.feeds
        if pump.suction[-1].id == line.id
    )
    return all_of(*plates, *strainers) & forbidden(throttles, THROTTLING) & straight


@rule(
    "slurry.flushing",
    "6.1.1.2.1 6.1.2.2 6.1.2.3 6.1.2.9.4 6.2.4.1.1",
    SHALL,
    rank="function",
    services=SLURRIES,
    when=is_pipe,
    stage="feasibility",
    minimum="1 in",
    maximum_offset="10 m",
)
def flushing(line: Line, minimum: Size, maximum_offset: float) -> Check:
    """Slurry pipe has flushing connections of 25 mm (1 in) or more, with one at each high point and at its pump.

    One within 10 m counts as being there. Before detailed design, a profile is not asked for.
    """

    def by_its_valves() -> Check:
        sizes = [valve.size for valve in line.valves_of_run("flushing")]
        if sizes:
            return at_least(least(*sizes), minimum, "flushing")
        return NOT_APPLICABLE if line.gives("flushing") else provided(line.unlisted_valve, FLUSHING)

    def at_summits() -> Check:
        if absent(line.high_points) and line.project.has_reached("detailed") is False:
            return NOT_APPLICABLE
        return all_of(*(served(line, stretch, maximum_offset, "flushing") for stretch in line.high_points))

    def at_its_pump() -> Check:
        valves = [valve for valve in line.valves if valve.has_duty("flushing")]
        places = [0.0] * bool(line.fed_by and not line.upstream)
        places += [line.length] * bool(line.feeds and not line.downstream)
        is_far = any(all(is_said(abs(valve.at - at) > maximum_offset) for valve in valves) for at in places)
        return provided(line.unlisted_valve, AT_THE_PUMP) if valves and is_far else NOT_APPLICABLE

    stated = at_least(line.flushing, minimum, "flushing") if line.gives("flushing") else NOT_APPLICABLE
    return stated & attempt(by_its_valves) & attempt(at_summits) & attempt(at_its_pump)


@declared(
    "slurry.drain-containment", "6.1.1.2.1", SHALL, rank="function", services=SLURRIES, when=runs_full, stage="detailed"
)
def drain_containment(line: Line) -> None:
    """What drains from a slurry line is led to a sump or pond that can hold it."""


def needs_tests(fluid: Fluid | Line) -> Check:
    project = fluid.design.settings
    is_stiff = fluid.gives("yield_stress") and fluid.yield_stress >= THICKENED_FROM
    is_tailings = provided(not is_said(fluid.slurry_type == "concentrate"))
    is_thick = provided(fluid.thickened) | provided(is_stiff)
    return provided(project.has_reached("detailed")) | (provided(project.has_reached("basic")) & is_thick & is_tailings)


@rule(
    "slurry.rheology",
    "6.2.4.1.1 6.2.4.1.3",
    SHALL,
    rank="paperwork",
    services=("slurry",),
    when=(lambda fluid: speaks_for_its_fluid(fluid, "rheology", "thickened"), needs_tests),
    stage="basic",
)
def rheology(fluid: Fluid | Line) -> Check:
    """Rheology is tested: for thickened tailings from basic engineering on, and for any slurry in detailed design.

    The tests give a viscosity and, for thickened tailings, a yield stress.
    """

    def measured(name: str) -> Check:
        return at_least(fluid.field(name), 0.0, name)  # not our own estimate of it

    results = measured("viscosity") & only_if(fluid.thickened, measured("yield_stress"))
    return one_of(fluid.rheology, ("tested",), "rheology") & results


def is_bingham(line: Line) -> bool:
    return line.is_bingham


@rule(
    "slurry.laminar-settling",
    "6.2.4.2.3",
    SHALL,
    rank="function",
    services=("slurry",),
    when=(runs_full, is_flowing, is_bingham),
    stage="feasibility",
    sizing=True,
)
def laminar_settling(line: Line) -> Check:
    """A Bingham slurry is turbulent at its lowest flow, or else its yield stress holds its coarsest particles up."""
    lowest = line.at_lowest_flow
    held_up = at_least(line.yield_stress, line.suspension_stress, "yield_stress").against("suspension_stress")
    return at_least(lowest.reynolds, lowest.transition_reynolds, "reynolds").against("transition_reynolds") | held_up


@rule(
    "slurry.restart-pressure",
    "6.2.4.2.5",
    SHALL,
    rank="function",
    services=("slurry",),
    when=(runs_full, is_bingham),
    stage="feasibility",
)
def restart_pressure(line: Line) -> Check:
    """Pipe and pump can take the pressure that restarts a Bingham slurry.

    The pump's static head is taken to the delivery; a summit on the way is not added, as a stopped line stays full. The
    pipe also takes the head of any rise to its end, and its relief valve stays shut.
    """
    onward = line.worst_onward("restart_pressure")
    rise = sum(own.shape[-1][1] - own.shape[0][1] for own in line.onward if not absent(own.shape))
    pumps = [pump for pump in line.fed_by if pump.discharge[0].id == line.id]
    rise = greatest(rise, 0.0, *(pump.rise for pump in pumps if not absent(pump.rise)))
    lift = line.specific_weight * rise if (rise <= 0) is not True else 0.0
    pipe = at_least(line.design_pressure, onward + lift, "design_pressure").against("restart_pressure")
    reliefs = (valve for valve in line.valves if is_said(valve.duty == "relief") and not absent(valve.set_pressure))
    return all_of(
        pipe,
        *(at_least(valve.set_pressure, onward + lift, RELIEF_SETTING).at(valve, "set_pressure") for valve in reliefs),
        *(_restarts(pump) for pump in pumps if pump.type != "positive-displacement"),
    )


def _restarts(pump: Pump) -> Check:
    needed = sum(reach.restart_pressure for reach in pump.discharge) / pump.line.specific_weight
    available = pump.shutoff_head * pump.in_series * pump.head_ratio - (pump.delivery_elevation - pump.suction_level)
    return at_least(available, needed + pump.discharge_goes_on, RESTART_HEAD)
