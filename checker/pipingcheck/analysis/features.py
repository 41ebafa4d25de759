"""The features of a line: valves, fittings and what describes its layout."""

import math
from collections.abc import Iterator
from typing import Any

from pipingcheck.analysis import typed
from pipingcheck.analysis.feature import Feature as Feature
from pipingcheck.analysis.line import Line
from pipingcheck.analysis.loads import Loads, insulation_per_metre, mass_per_metre
from pipingcheck.analysis.orifice import Orifice as Orifice  # it was released from here
from pipingcheck.analysis.parts.contents import AIRS
from pipingcheck.analysis.subject import Subject, derived
from pipingcheck.language import drawings, notes
from pipingcheck.model import catalogue, units
from pipingcheck.model.forms import Form
from pipingcheck.model.unknown import absent, first_pending, is_said, known, least, needed

_LEAST_LAYOUT_FACTOR, _GREATEST_BENT_FACTOR = 0.64, 0.9
_IMPLIED_DUTIES = {"check": "check", "relief": "relief", "air-valve": "vent", "trap": "drain"}

_RATED_UP_TO = units.ZERO_CELSIUS + 120  # a PN holds in full up to here


class Valve(Feature, typed.Valve, table="valves"):
    # Where its line's route has it, and the duties that it cannot have there.
    position: Any = None
    ruled_out: tuple[str, ...] = ()
    is_duty_inferred = False  # from where it stands
    is_undrawn = False  # its line's isometric lacks it

    @derived()
    def duty(self) -> str:
        if self.gives("bypasses"):
            return "bypass"
        if self.named_by("valves", "bypasses"):
            return "control"
        if self.gives("check_type"):
            return "check" if known(self.check_type) else self.check_type
        if absent(self.type) and self.gives("set_pressure"):
            return "relief"
        if by_type := _IMPLIED_DUTIES.get("" if absent(self.type) else self.type):
            return by_type
        return "control" if self.critical is True else self.blank("duty")  # type: ignore[return-value]

    def has_duty(self, duty: str) -> bool:
        """With no duty given, a type can still rule one out: a butterfly is no check valve."""
        if self.is_duty_inferred and duty == "flushing" and self.duty in ("vent", "drain"):
            return self.blank("duty")  # type: ignore[return-value]
        if known(self.type) and self.type in ("check", "relief") and (self.duty == "block") is True:
            return duty == self.type  # nobody can shut it
        is_ruled_out = absent(self.duty) and (
            duty in self.ruled_out or (duty in ("check", "relief") and known(self.type))
        )
        return False if is_ruled_out else self.duty == duty

    @derived()
    def leads_to(self) -> str:
        """Of a relief valve: as its cell says, unless its branch or a line from it ends at a pump's suction."""
        plant = self.design.plant
        own = self.line.onward if known(self.line) and self.line.gives("header") else ()
        for line in (*plant.starting_at({self.id}), *own):
            if plant.destination(line).kind == "pump" or any(other.feeds for other in line.downstream):
                self.note(notes.BACK_TO_THE_SUCTION(line=line.id))
                return "suction"
        return self.returns_to

    @derived(Form(), "P&ID que la muestra", en="P&ID that shows it")
    def diagram(self) -> str:
        return self.blank("diagram")  # type: ignore[return-value]

    @derived()
    def place_on_route(self) -> Any:
        return self.line.geometry.place(self.position.along, self.position.path) if self.position else None

    @derived()
    def is_in_a_riser(self) -> bool | None:
        """None unless a route or a profile shows it in the line itself."""
        if not self.line.geometry and self.line.gives("profile") and not absent(self.at):
            return self.line.is_a_riser_at(self.at)
        path, along = self.position or (None, 0.0)
        return path.leg_at(along).is_riser if path and not path.parent else None

    @derived()
    def is_above_ground(self) -> bool:
        """In a riser of a buried line, and higher up it than the pipe is deep."""
        if not self.position or not self.is_in_a_riser:
            return False
        path, along = self.position
        leg = path.leg_at(along)
        height = path.point_at(along)[2] - min(leg.first[2], leg.last[2])
        return (height > self.line.cover + self.line.outside_diameter) is True

    @derived()
    def open_loss(self) -> float:
        """In velocity heads of its line, by its Cv (Crane TP-410)."""
        return 891 * (self.line.inner_diameter / units.INCH) ** 4 / self.cv**2

    @derived()
    def drains_a_tank(self) -> bool:
        """By its duty, or as it shuts a drain line that leaves a tank."""
        line = self.line
        goes_on = line.feeds or line.downstream or line.implied_role == "suction" or line.ends_at_a_tank is True
        is_unlabelled = (self.duty == "drain") is True and not (line.gives("role") or goes_on)
        if is_unlabelled and not absent(shuts_it := self.size >= line.size) and shuts_it is not False:
            return line.leaves_a_tank and shuts_it
        if (self.duty == "tank-drain") is True or (line.role == "drain") is False:
            return self.duty == "tank-drain"
        if not line.leaves_a_tank:
            return self.duty == "tank-drain" if (doubt := first_pending(line.origin)) is None else doubt
        return line.role == "drain" and (absent(self.duty) or self.duty in ("block", "drain"))

    @derived()
    def pressure_class(self) -> float:
        if self.gives("piping_class") and not absent(rating := self.piping_class.for_size(self.size).flange_class):
            return rating  # type: ignore[no-any-return]
        return self._as_its_line("pressure_class", "flange_class")  # type: ignore[no-any-return]

    @derived()
    def is_rated(self) -> bool:
        """By itself, and not only as its line is."""
        is_by_its_class = self.gives("piping_class") and not absent(self.piping_class.for_size(self.size).flange_class)
        return self.gives("pressure_class") or self.gives("rated_pressure") or is_by_its_class

    @derived()
    def rating(self) -> float:
        """The steady pressure that it holds: the lower, if it has both a class and a rated pressure."""
        if not self.gives("rated_pressure"):
            return self.line.class_rating(self.pressure_class)
        by_class = math.inf if self.is_rated_by_pressure else self.line.class_rating(self.pressure_class)
        lower = least(by_class, self.rated_pressure)
        is_hot = is_said(self.line.rating_temperature > _RATED_UP_TO) is not False
        return self.stretch(lower, notes.RATED_COLD) if is_hot and not self._is_its_cold_class() else lower

    def _is_its_cold_class(self) -> bool:
        """Its rated pressure only repeats what its class holds when cold, so that the class says how it derates."""
        if self.is_rated_by_pressure or not known(self.pressure_class):
            return False
        cold = catalogue.flange_rating(float(self.pressure_class), units.ZERO_CELSIUS, False)
        return cold is not None and (self.rated_pressure >= 0.95 * cold) is True

    @derived()
    def is_rated_by_pressure(self) -> bool:
        """As by a PN, and by no class of its own."""
        return self.gives("rated_pressure") and not self.gives("pressure_class")

    @derived()
    def served_line(self) -> Line:
        """Its line or, on a branch that is only a drain or a vent, the header."""
        if self.line.side_duty not in ("drain", "vent"):
            return self.line
        self.note(notes.SERVES_ITS_HEADER(line=needed(self.line.header).id))
        return self.line.header  # type: ignore[no-any-return]

    @derived()
    def bypass_valves(self) -> list["Valve"]:
        """Those that name it; or the bypasses beside it that name none, if it is its line's only control valve."""
        if (
            (named := self.named_by("valves", "bypasses"))
            or is_said(self.duty == "control") is False
            or not known(self.line)
        ):
            return named
        near = [valve for line in (self.line, *self.line.branches) for valve in line.valves if valve is not self]
        if any((valve.duty == "control") is True for valve in near):
            return []
        bypasses = [valve for valve in near if is_said(valve.duty == "bypass") and not known(valve.bypasses)]
        return bypasses if bypasses and self.duty == "control" else []

    def neighbours(self) -> Iterator[Subject]:
        yield from super().neighbours()
        yield from self.bypass_valves if known(self.bypass_valves) else ()


class Vessel(Feature, typed.Vessel, table="vessels"):
    pass


class Event(Subject, typed.Event, table="events"):
    pass


class Fitting(Feature, typed.Fitting, table="fittings"):
    @derived()
    def known_height(self) -> float:
        """Its own or, with none given, its line's."""
        return self.line.field("walkway_height") if absent(self.height) else self.height


class Support(Feature, Loads, typed.Support, table="supports"):
    position: Any = None  # on its line's route
    bends_in_span: int | None = None
    other_spans: tuple["Support", ...] = ()  # itself, with each other span of its that may be the worse
    is_on_a_riser = False

    @derived()
    def layout(self) -> float:
        if self.bends_in_span is not None:
            self.note(drawings.SPAN_WITH_BENDS if self.bends_in_span else drawings.STRAIGHT_SPAN)
            return _GREATEST_BENT_FACTOR if self.bends_in_span else 1.0
        is_straight = self.line.is_laid_other_than("rack") is False and (self.bend_angle > 0) is not True
        worst = 1.0 if is_straight else _LEAST_LAYOUT_FACTOR
        return self.assume("supports.layout", 1.0, worst, notes.STRAIGHT_RUN)

    @derived()
    def least_layout(self) -> float | None:
        """What a pass must hold at, where a route shows a bend but not which of the annex's figures it is."""
        is_said_which = self.gives("layout") and (self.layout > _GREATEST_BENT_FACTOR) is not True
        return _LEAST_LAYOUT_FACTOR if self.bends_in_span and not is_said_which else None

    @derived()
    def judged_layout(self) -> float:
        """The one given, unless that is a straight run's and its route shows a bend."""
        if not self.bends_in_span or self.layout <= _GREATEST_BENT_FACTOR:
            return self.layout
        self.note(drawings.SPAN_WITH_BENDS)
        return _GREATEST_BENT_FACTOR

    @derived()
    def held_place(self) -> Any:
        """The pending route or point that may give it another span, or None."""
        points = (row.given.get("point") for row in self.line.features("supports")) if known(self.line) else ()
        return first_pending(self.line.given.get("route"), *points) if self.gives("point") else None


class Mention(Subject, table="mentions"):
    """A line number or a tag that a P&ID shows, and that no list holds."""


class Rack(Subject, typed.Rack, table="racks"):
    def bare_span(self, line: Line) -> float:
        """That of bare pipe with the bending moment that one of its lines has, insulated."""
        if not (insulation := insulation_per_metre(line, self)):
            return self.span
        return self.span * (1 + insulation / mass_per_metre(line, self)) ** 0.5  # type: ignore[no-any-return]

    @derived(
        units.THICKNESS,
        "espacio libre entre sus cañerías y las de un parrón que cruza",
        en="room between its pipes and a crossing rack's",
    )
    def room_at_crossings(self) -> float:
        """The least that their routes show, and infinite if they show none."""
        return math.inf


class Spacing(Feature, typed.Spacing, table="spacings"):
    is_clash = False  # their routes touch

    @derived()
    def sizes(self) -> tuple[Any, Any]:
        """Of the two pipes, where they are that far apart."""
        return self.line.size, self.neighbour.size


class Clearance(Feature, typed.Clearance, table="clearances"):
    @derived()
    def is_over_traffic(self) -> bool:
        return self.kind in ("railway", "main-road", "secondary-road", "access-road")

    @derived()
    def is_headroom(self) -> bool:
        return self.is_over_traffic or self.kind in ("walkway", "equipment-aisle", "stairs")


class Crossing(Feature, typed.Crossing, table="crossings"):
    @derived()
    def cover(self) -> float:
        return self._as_its_line("cover")  # type: ignore[no-any-return]

    @derived(units.THICKNESS, "diámetro interior de la camisa")
    def sleeve_bore(self) -> float:
        if self.sleeve == 0:  # type: ignore[comparison-overlap]
            return 0.0
        outside = catalogue.outside_diameter(self.sleeve) or self.blank("sleeve")
        if self.gives("sleeve_wall"):
            return outside - 2 * self.sleeve_wall
        usual, worst = (
            catalogue.schedule_wall(self.sleeve, name) or self.blank("sleeve_wall") for name in ("STD", "XS")
        )
        return outside - 2 * self.assume("crossings.sleeve_wall", usual, worst, notes.STANDARD_SLEEVE)


class Tunnel(Feature, typed.Tunnel, table="tunnels"):
    @derived()
    def people_during_transfer(self) -> bool:
        if known(self.carries_people) and not self.carries_people:
            self.note(notes.NO_PEOPLE)
            return False
        return self.blank("people_during_transfer")  # type: ignore[return-value]

    @derived()
    def double_containment(self) -> bool:
        return self._as_its_line("double_containment")  # type: ignore[no-any-return]

    @derived()
    def leak_detection(self) -> bool:
        return self._as_its_line("leak_detection")  # type: ignore[no-any-return]


class Station(Feature, typed.Station, table="stations"):
    @derived()
    def purpose(self) -> str:
        """Its kind or, with none given, the one that its other fields are for."""
        has_a_hose = any(map(self.gives, ("setting", "hose_length", "quick_coupling")))
        if not absent(self.kind) or has_a_hose == self.gives("water_temperature"):
            return self.kind
        return "shower" if not has_a_hose else "air" if self.service in AIRS else "water"

    @derived()
    def lines_before(self) -> tuple[Line, ...]:
        """Those of its line's run that lead to it, and their header."""
        before = self.line.run.lines_before(self.line.id) if self.line.run else ()
        first = before[0] if before else self.line
        return (*before, first.header) if first.gives("header") else before

    @derived()
    def sources(self) -> tuple[Any, ...]:
        """Those lines, the suction of their pump, and the tank that they start at."""
        lines = [*self.lines_before, self.line]
        lines += [line for pump in self.line.fed_by if known(pump.suction) for line in pump.suction]
        return (*lines, *(line.draws_from for line in lines if line.draws_from))

    @derived()
    def feed(self) -> Line:
        """The narrowest of those, its own, and any that ends at it."""
        lines = *self.lines_before, *self.design.plant.ending_at({self.id})
        sized = (line for line in lines if not absent(line.size))
        return min([self.line, *sized], key=lambda line: line.size)

    @derived()
    def water_temperature(self) -> float:
        return self._as_its_line("water_temperature", "temperature")  # type: ignore[no-any-return]
