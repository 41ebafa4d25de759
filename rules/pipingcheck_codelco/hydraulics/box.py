"""Pump boxes and transfer boxes."""

from pipingcheck.plugin import (
    SHALL,
    SHOULD,
    Box,
    Check,
    Flag,
    Line,
    Phrase,
    absent,
    all_of,
    at_least,
    at_most,
    declared,
    for_a_person,
    greatest,
    is_said,
    known,
    more_than,
    one_of,
    only_if,
    provided,
    rule,
    term,
    units,
    within,
)
from pipingcheck_codelco.conditions import and_as_stated, is_pipe, unless_belied

CUSHION_RATIO = term(units.NUMBER, "cushion over the jet's depth", "colchón sobre altura de torrente")
SETTLING = term(units.VELOCITY, "settling velocity", "velocidad de sedimentación")
VENT = term(Flag(), "vent on the outlet", "venteo en la salida")
FLARED = Phrase(
    "The opening is tall enough, and the bore of its pipe is not: see that a flared piece joins them.",
    "La abertura tiene altura suficiente, y el diámetro de su cañería no: verificar que las una una pieza abocinada.",
)
PERIMETER = term(units.LENGTH, "box's perimeter", "perímetro del cajón")


def is_pump_box(box: Box) -> bool:
    return box.is_pump_box


def is_transfer_box(box: Box) -> bool:
    return box.is_transfer_box


@rule("box.residence-time", "6.2.4.5.1 6.2.4.5.2", SHALL, rank="function", minimum="60 s", froth_minimum="120 s")
def residence_time(box: Box, minimum: float, froth_minimum: float) -> Check:
    """A box holds one minute of its highest flow, froth included; a pump box holds two minutes of froth.

    Its inlets add up, and so do its outlets, save those of pumps in reserve.
    """

    def is_enough(time: float) -> Check:
        return at_least(time, froth_minimum if box.frothy and box.is_pump_box else minimum, "residence_time")

    check = and_as_stated(is_enough(box.residence_time), box.stated.residence_time, is_enough)
    if check.state == "met" and box.unsaid_froth is not False and box.is_pump_box:
        return check & only_if(box.unsaid_froth, at_least(box.residence_time, froth_minimum, "residence_time"))
    return check


@rule("box.evacuation-velocity", "6.2.4.5.1", SHALL, rank="function", when=is_pump_box, stage="feasibility")
def evacuation_velocity(box: Box) -> Check:
    """At its lowest flow, slurry moves down a pump box faster than its median particle settles."""
    settling = box.settling_velocity("d50")
    return more_than(box.evacuation_velocity, settling, "evacuation_velocity").against(SETTLING)


@rule("box.wall-slope", "6.2.4.5.1", SHALL, rank="function", when=is_pump_box, stage="feasibility", minimum="45 °")
def wall_slope(box: Box, minimum: float) -> Check:
    """The walls at the bottom of a pump box slope 45° or more."""
    return at_least(box.wall_slope, minimum, "wall_slope")


@rule(
    "box.lining",
    "6.2.4.5.1",
    SHALL,
    rank="upkeep",
    when=(is_pump_box, lambda box: one_of(box.process, ("grinding", "flotation"))),
    stage="detailed",
    minimum={"grinding": "9.5 mm", "flotation": "6.35 mm"},
)
def lining(box: Box, minimum: dict[str, float]) -> Check:
    """A pump box has 3/8 in of rubber in grinding, and 1/4 in in flotation."""
    return at_least(box.lining, minimum[box.process], "lining")


@rule(
    "box.overflow",
    "6.2.4.5.1 6.2.4.5.2",
    SHOULD,
    rank="function",
    when=is_pump_box,
    stage="feasibility",
    maximum="90 mm",
)
def overflow(box: Box, maximum: float) -> Check:
    """A pump box must have an overflow, which fits it. It passes the highest flow with 90 mm or less over the weir.

    6.2.4.5.2 gives the weir formula but no limit for transfer boxes.
    """
    if box.weir_length == 0:
        return provided(box.weir_length, "weir_length").obligatory()
    perimeter = 2 * (box.width + box.length)
    fits = only_if(not absent(perimeter), at_most(box.weir_length, perimeter, "weir_length").against(PERIMETER))
    return at_most(box.weir_head, maximum, "weir_head") & fits.obligatory()


@rule("box.submergence", "6.2.4.5.1", SHOULD, rank="function", when=is_pump_box, stage="feasibility")
def submergence(box: Box) -> Check:
    """The suction is submerged by D (1 + 2.3 Fr) or more."""
    return at_least(box.submergence, box.required_submergence, "submergence")


@declared("box.fittings", "6.2.4.5.1 6.2.4.5.2", SHALL, rank="function", stage="detailed")
def fittings(box: Box) -> Check:
    """A box has a quick-opening drain, an overflow, a hose connection and removable nozzles."""
    lacks_one = is_said(box.weir_length == 0) and box.is_transfer_box  # `box.overflow` judges a pump box's
    return unless_belied(lambda: only_if(lacks_one, provided(box.weir_length, "weir_length").advisory()))


@rule("box.drop", "6.2.4.5.2", SHOULD, rank="function", when=is_transfer_box, stage="feasibility", minimum="0.5 m")
def drop(box: Box, minimum: float) -> Check:
    """A transfer box's inlet is 0.5 m or more above the outlet's critical energy level."""
    return at_least(box.drop, box.critical_energy + minimum, "drop")


@rule("box.width", "6.2.4.5.2", SHALL, rank="function", when=is_transfer_box, stage="basic", minimum_ratio=2.5)
def width(box: Box, minimum_ratio: float) -> Check:
    """A transfer box is 2.5 times as wide as its inlet and its outlet, or more."""
    sides = (lines if known(lines) else (lines[0],) for lines in (box.inlets, box.outlets))
    widths = [line.section[0] for lines in sides for line in lines]
    check = at_least(box.width, minimum_ratio * greatest(*widths), "width")
    so_far = at_least(box.width, minimum_ratio * max(filter(known, widths), default=0.0), "width")
    return so_far & check if check.state == "open" else check


@rule("box.length", "6.2.4.5.2", SHALL, rank="function", when=is_transfer_box, stage="feasibility", minimum_ratio=2)
def length(box: Box, minimum_ratio: float) -> Check:
    """A transfer box is twice as long as its jet's throw at the highest flow, or more."""
    return at_least(box.length, minimum_ratio * box.jet_throw, "length")


def may_leave_with_a_free_surface(box: Box) -> Check:
    """An outlet's height is given for that, unless the outlet is said to run full. One that only falls may."""
    unsaid = [outlet for outlet in box.outlets if not outlet.gives("regime")]
    if any(outlet.is_channel for outlet in box.outlets) or (unsaid and box.gives("outlet_height")):
        return provided(True)
    falling = (own for own in unsaid if is_said(own.slope > 0) and not own.feeds and absent(own.design_pressure))
    return provided(next((outlet.blank("regime") for outlet in falling), False))


@rule(
    "box.outlet-height",
    "6.2.4.5.2",
    SHALL,
    rank="function",
    when=(is_transfer_box, may_leave_with_a_free_surface),
    stage="feasibility",
    minimum_ratio=1.2,
)
def outlet_height(box: Box, minimum_ratio: float) -> Check:
    """A free-surface outlet is 20 % taller than its critical energy at the highest flow, or more."""
    needed, outlet = minimum_ratio * box.tightest_energy, box.tightest_outlet
    check = at_least(box.clear_height, needed, "outlet_height")
    is_narrow = check.state == "met" and not outlet.gives("width") and at_least(outlet.inner_diameter, needed).side
    return for_a_person(FLARED) if is_narrow else check


@rule(
    "box.cushion",
    "6.2.4.5.2",
    SHOULD,
    rank="function",
    when=is_transfer_box,
    stage="detailed",
    minimum_ratio=0.5,
    maximum_ratio=4,
)
def cushion(box: Box, minimum_ratio: float, maximum_ratio: float) -> Check:
    """The cushion is 0.5 to 4 times the jet's depth, so the jump stays put, and air can reach under the nappe.

    There must be one. The scan's second condition for aeration, a < h2, would drown the drop; only hp < a is applied.
    """
    if (box.cushion_depth == 0) is True:
        return provided(box.cushion_depth, "cushion_depth").obligatory()
    held = within(box.cushion_depth / box.toe_depth, minimum_ratio, maximum_ratio, CUSHION_RATIO)
    if held.state == "met" and box.drop < box.highest_drop:
        held = within(box.cushion_depth / box.deepest_toe, minimum_ratio, maximum_ratio, CUSHION_RATIO)
    return held & at_most(box.pool_depth, box.fall, "pool_depth").against("fall")


@rule(
    "box.freeboard",
    "6.2.4.5.2",
    SHALL,
    rank="function",
    when=is_transfer_box,
    stage="feasibility",
    minimum_heads=2,
    froth_minimum_heads=3,
    minimum="0.3 m",
)
def freeboard(box: Box, minimum_heads: float, froth_minimum_heads: float, minimum: float) -> Check:
    """A transfer box has two inlet velocity heads of freeboard, three with froth, and never under 0.3 m."""
    heads = (froth_minimum_heads if box.frothy else minimum_heads) * box.inlet_velocity_head
    if not known(heads):
        return at_least(box.freeboard, minimum, "freeboard") & provided(heads)
    with_froth = at_least(box.freeboard, froth_minimum_heads * box.inlet_velocity_head, "freeboard")
    return at_least(box.freeboard, max(heads, minimum), "freeboard") & only_if(box.unsaid_froth, with_froth)


@rule("box.upflow", "6.2.4.5.2", SHALL, rank="function", when=lambda box: box.has("upflow_area"), minimum_ratio=1.25)
def upflow(box: Box, minimum_ratio: float) -> Check:
    """Between compartments, slurry rises 25 % faster than its coarsest particles settle, or more."""
    return at_least(box.upflow_velocity, minimum_ratio * box.settling_velocity("d95"), "upflow_velocity")


@rule(
    "box.outlet-vent",
    "6.2.4.5.2",
    SHALL,
    rank="function",
    when=(is_transfer_box, lambda box: any(map(is_pipe, box.outlets))),
    stage="detailed",
    minimum_diameters=5,
)
def outlet_vent(box: Box, minimum_diameters: float) -> Check:
    """A piped outlet has a vent, more than five diameters downstream."""
    if box.vent_distance == 0:
        return provided(False, VENT)
    return all_of(*(_is_vented(box, outlet, minimum_diameters) for outlet in box.outlets if is_pipe(outlet)))


def _is_vented(box: Box, outlet: Line, diameters: float) -> Check:
    distances = [
        valve.at for valve in outlet.valves if not (absent(valve.at) or absent(valve.duty)) and valve.has_duty("vent")
    ]
    listed = [greatest(*distances)] if distances else []
    nearest = diameters * outlet.inner_diameter
    return all_of(*(more_than(distance, nearest, "vent_distance") for distance in (box.vent_distance, *listed)))
