"""What a line's ends and other data show where a label is blank, or names something that no list holds."""

from typing import Any

from pipingcheck.analysis.ends import (
    CLOSED,
    CONTROL_VALVE,
    CYCLONE,
    DRAIN,
    FLOOR,
    HEADER,
    INSTRUMENT,
    OVERFLOW,
    PUMP,
    RESERVOIR,
    SEWER,
    TANK,
    looks_like,
)
from pipingcheck.analysis.parts.contents import AIRS, GASES, WATERS
from pipingcheck.analysis.plant import Plant
from pipingcheck.analysis.subject import Context
from pipingcheck.language.patterns import regex
from pipingcheck.language.spelling import plain
from pipingcheck.model.unknown import absent, first_pending, is_said, known

WATER_TANK = "water tank"
_LARGEST_TAP = 1.0  # in
_OF_A_SUPPLY = 200e3  # Pa: 20 m of water, which a tank's level seldom reaches
_DRAINAGE = regex(r"\b(drenaje|desague|sumidero|drain|sump\b)")
_OF_A_CHANNEL = frozenset({"depth_ratio", "froude"})


def imply_labels(design: Context) -> None:
    _name_destinations(design)
    _imply_connections(design)
    _imply_suctions(design)
    _imply_drains(design)
    _mark_unlisted_headers(design)
    _imply_free_surfaces(design)


def _name_destinations(design: Context) -> None:
    """Once, as a rule that read the names themselves would have to judge each line apart."""
    for line in design.lines_on_hold:
        if (held := first_pending(line.destination)) is not None:
            line.settle("ends_at", held)
    for kind in (INSTRUMENT, RESERVOIR, SEWER, FLOOR, OVERFLOW, CYCLONE):
        for line in design.plant.ending_at(design.plant.unlisted[kind]):
            line.settle("ends_at", kind)
    for line in design.plant.ending_at({tank.id for tank in design.subjects["tanks"]}):
        if looks_like(line.given.get("destination", "")) == OVERFLOW:
            line.settle("ends_at", OVERFLOW)
        elif (line.service == "acid") is True and not absent(
            held := design.plant.destination(line).things[0].fluid.service
        ):
            line.settle("ends_at", held if not known(held) else WATER_TANK * (held in WATERS))
    tanks = {tank.id for tank in design.subjects["tanks"]}
    for overflow in design.plant.starting_at(design.plant.unlisted[OVERFLOW] | tanks):
        for line in overflow.joined_by if looks_like(overflow.given.get("origin", "")) == OVERFLOW else ():
            line.settle("ends_at", OVERFLOW)


def _imply_connections(design: Context) -> None:
    """A small, still line that ends at an instrument is its tap, and air that ends at a control valve works it."""
    plant: Plant = design.plant
    listed = {row.id for row in design.subjects["fittings"] if (row.type == "instrument") is True}
    instruments = plant.unlisted[INSTRUMENT] | listed
    in_line = {plant.origin(line).name for line in plant.starting_at(instruments | plant.unlisted[CONTROL_VALVE])}
    worked = {
        valve.id: valve
        for valve in design.subjects["valves"]
        if (valve.operator == "pneumatic") is True or (valve.given.get("duty") == "control") is True
    }
    for line in plant.ending_at({*instruments, *plant.unlisted[CONTROL_VALVE], *worked}):
        name = plant.destination(line).name
        if (line.size <= _LARGEST_TAP) is not True:
            continue
        if name in instruments:
            flows = name in in_line or is_said(line.flow > 0)
            line.settle("implied_role", flows if not known(flows) else "" if flows else "instrument")
        elif name in in_line and name not in worked:
            continue
        elif known(line.service) and line.service in AIRS and (name not in worked or worked[name].line is not line):
            line.settle("implied_role", "valve-air")


def _imply_suctions(design: Context) -> None:
    """Of a pump that no list holds. Seal or flushing water, pressurised or of another service, is no suction."""
    plant: Plant = design.plant
    ending = plant.ending_at(plant.unlisted[PUMP])
    entering = [line for line in ending if (line.given.get("operating_pressure", 0.0) >= _OF_A_SUPPLY) is not True]
    pumped: dict[str, list[Any]] = {}
    for line in [line for line in design.subjects["lines"] if line.unlisted_pump] if entering else ():
        pumped.setdefault(plant.origin(line).name, []).append(line.service)
    for line in entering:
        services = pumped.get(line.destination, ())
        is_its_fluid = not services or any((service == line.service) is not False for service in services)
        if is_its_fluid and not line.is_pumped and not (known(line.service) and line.service in GASES):
            for own in (*line.run.lines_before(line.id), line) if line.run else (line,):
                own.settle("implied_role", "suction")
            if (services or line.is_slurry is not False) and (line.given.get("role") == "general") is True:
                line.settle("role", "suction")  # as for a listed pump, it says more than the label does
    for line in (line for line in design.subjects["lines"] if "role" in design.line_fields and line.run):
        if (is_called_one := is_said(line.field("role") == "suction")) is not False and not line.is_pumped:
            for own in (own for own in line.run.lines_before(line.id) if not own.is_pumped):
                own.settle("implied_role", "suction" if is_called_one is True else is_called_one)
    for line in plant.ending_at(plant.unlisted[CLOSED]):  # a strainer does not end a suction
        entering, after = plant.at_equipment[line.destination]
        for own in plant.through_equipment(line):
            own.settle("line_before_its_equipment", line)
        if (
            after
            and len(entering) == 1
            and not line.is_pumped
            and all(own.feeds or own.implied_role == "suction" for own in after)
        ):
            for own in (*line.run.lines_before(line.id), line) if line.run else (line,):
                own.settle("implied_role", "suction")
    for box in design.subjects["boxes"]:
        leaving = [line for line in box.ends_of if line not in box.arriving]
        outlet: Any = box.given.get("outlet", leaving[0] if len(leaving) == 1 else None)
        is_open = known(outlet) and outlet and absent(outlet.destination) and not outlet.is_pumped
        if is_open and (is_a_pump_box := is_said(box.kind == "pump")) is not False:
            outlet.settle("implied_role", "suction" if is_a_pump_box is True else is_a_pump_box)


def _imply_drains(design: Context) -> None:
    for line in design.plant.ending_at(design.plant.unlisted[DRAIN]):
        if not line.is_pumped:
            line.settle("implied_role", "drain")
    for line in design.plant.starting_at({tank.id for tank in design.subjects["tanks"]} | design.plant.unlisted[TANK]):
        if (is_dry := is_said(line.flow == 0)) is False or line.is_pumped or not known(line.destination):
            continue
        if _DRAINAGE.search(plain(line.destination)):
            line.settle("implied_role", "drain" if is_dry is True else is_dry)


def _mark_unlisted_headers(design: Context) -> None:
    plant: Plant = design.plant
    for line in plant.starting_at(plant.unlisted[HEADER]):
        line.settle("leaves_an_unlisted_header", not (line.upstream or line.gives("header") or line.gives("takeoff")))


def _imply_free_surfaces(design: Context) -> None:
    """With no pump and no pressure: a sewer that has manholes or does not rise, and a line with a channel's figures."""
    for line in design.subjects["lines"]:
        given = line.given
        if "manning_n" in given and (line.upstream or not line.is_pumped):
            is_sewage = is_said(line.service == "sewage")
            if is_sewage is True or (is_sewage is not False and line.upstream):  # whatever it is designed for
                line.settle("has_a_free_surface", is_sewage)
                continue
        if "regime" in given or type(given.get("design_pressure")) is float:  # as most lines do
            continue
        pressures = [given[name] for name in ("design_pressure", "operating_pressure") if name in given]
        if any(map(known, pressures)):
            continue
        is_by_gravity = (line.slope < 0) is not True or line.gives("manhole_spacing")
        is_a_sewer = is_by_gravity and is_said(line.service == "sewage")
        is_stated = "stated" in given and not _OF_A_CHANNEL.isdisjoint(vars(line.stated))
        is_shown = is_stated or "manning_n" in given or is_a_sewer
        if is_shown is True or (is_shown is not False and "slope" in given):
            held = first_pending(is_shown, *pressures)
            is_free = not line.is_pumped and line.is_suction is not True
            line.settle("has_a_free_surface", is_free and (True if held is None else held))
