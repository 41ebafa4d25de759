"""Boxes, tanks and junctions."""

from collections.abc import Callable, Iterable
from operator import attrgetter
from typing import Any

from pipingcheck.analysis import typed
from pipingcheck.analysis.cyclones import Cyclones as Cyclones  # it was released from here
from pipingcheck.analysis.line import Line
from pipingcheck.analysis.parts.contents import WATERS
from pipingcheck.analysis.subject import Subject, call, compute, derived
from pipingcheck.hydraulics import boxes, channels
from pipingcheck.language import Wording, notes
from pipingcheck.language.words import word
from pipingcheck.model import units
from pipingcheck.model.tags import station, tokens
from pipingcheck.model.units import Amount
from pipingcheck.model.unknown import Unknown, absent, first_pending, greatest, is_said, known, least

_SAME_FLOW = 0.95
_HARSH = ("acid", "solution", "organic", "reagent", "slurry", "lime")
_ONLY_OF = {"pump": ("suction_area", "submergence", "wall_slope"), "transfer": ("drop", "cushion_depth")}


class Box(Subject, typed.Box, table="boxes"):
    ends_of: tuple[Line, ...] = ()  # the lines that name it as their origin or their destination
    arriving: tuple[Line, ...] = ()  # those of them that end at it

    @derived()
    def inlet(self) -> Line:
        return self.arriving[0] if self.arriving else self.blank("inlet")  # type: ignore[return-value]

    @derived()
    def outlet(self) -> Line:
        return self.leaving[0] if self.leaving else self.blank("outlet")  # type: ignore[return-value]

    @derived()
    def leaving(self) -> tuple[Line, ...]:
        """The lines that start at it, less its drains.

        Beside a pump's suction any other is an overflow, unless it takes no more than the suctions leave.
        """
        arriving = {line.id for line in self.arriving}
        lines = [line for line in self.ends_of if line.id not in arriving and line.role != "drain"]
        suctions = [line for line in lines if line.feeds or line.implied_role == "suction"]
        left = sum(line.flow for line in self.arriving) - sum(line.flow for line in suctions)
        suctions += [line for line in lines if suctions and (_SAME_FLOW * line.flow <= left) is True and line.flow]
        return tuple(
            line for line in lines if line in suctions or not suctions or first_pending(line.destination) is not None
        )

    @derived()
    def inlets(self) -> tuple[Line, ...]:
        return self._side(self.inlet, self.arriving, "destination", notes.INLET_ON_HOLD)

    @derived()
    def outlets(self) -> tuple[Line, ...]:
        return self._side(self.outlet, self.leaving, "origin", notes.OUTLET_ON_HOLD)

    def _side(self, named: Line, others: tuple[Line, ...], end: str, doubt: Wording) -> tuple[Line, ...]:
        lines: Any = tuple({line.id: line for line in (named, *others)}.values()) if known(named) else named
        held = self._loose_end(end)
        return lines if held is None or known(self.stretch(True, doubt, f"lines.{end}")) else held  # type: ignore[no-any-return]

    def _loose_end(self, end: str) -> Any:
        """Another line of its service, whose end is pending, may be one of its own. None if there is none."""
        own = {line.id for line in self.lines if known(line)}
        loose = (line for line in self.design.settings.loose_lines if line.id not in own)
        return first_pending(*(getattr(x, end) for x in loose if (x.service == self.line.service) is not False))

    @derived()
    def is_pump_box(self) -> bool:
        """By its kind, or as a pump draws from it."""
        return self._feeds_a_pump() or self._is_of_kind("pump")

    @derived()
    def is_transfer_box(self) -> bool:
        return self._is_of_kind("transfer")

    def _feeds_a_pump(self) -> bool:
        return known(self.outlet) and (bool(self.outlet.feeds) or self.outlet.implied_role == "suction")

    def _is_of_kind(self, kind: str) -> bool:
        """With none given, by the fields that only one kind has."""
        shown = {own for own, names in _ONLY_OF.items() if any(map(self.gives, names))}
        if self._feeds_a_pump():
            shown.add("pump")
        return kind in shown if absent(self.kind) and len(shown) == 1 else self.kind == kind

    @derived()
    def lines(self) -> tuple[Line, ...]:
        """Every line that is said to enter or leave it."""
        return tuple(line for line in (self.inlet, self.outlet, *self.ends_of) if not absent(line))

    @derived()
    def line(self) -> Line:
        """The line whose slurry is the box's."""
        return self.inlet if absent(self.outlet) and known(self.inlet) else self.outlet

    @derived()
    def flow(self) -> float:
        self.note(notes.AS_ITS_LINE(field=self.terms["flow"].label("flow")))
        flows = [flow for line in self.lines if not absent(flow := line.at_highest_flow.flow)]
        suctions = (line for line in (self.outlet, *self.leaving) if known(line))
        flows += [flow for line in suctions if not absent(flow := _drawn_through(line))]
        if not flows:
            return self.line.at_highest_flow.flow  # type: ignore[no-any-return]
        highest, sums = greatest(*flows), self._sums("flow_max")
        sides = [
            (lines, total) for lines, total in zip((self.inlets, self.outlets), sums, strict=True) if not absent(lines)
        ]
        pumps = [pump for line in self.leaving for pump in line.feeds]
        sure = [total for lines, total in sides if not absent(total) and (known(lines) or not self.gives("flow"))]
        has_a_standby = any((pump.standby > 0) is True for pump in pumps)
        may_take_turns = len(sure) < 2 and (has_a_standby or (self.gives("flow") and not pumps))
        usual = highest if may_take_turns or not sure else greatest(highest, least(*sure))
        if self.gives("flow"):
            return usual if has_a_standby or absent(sums[0]) else greatest(usual, sums[0])
        worst = greatest(highest, *(total for lines, total in sides if not known(lines) or len(lines) > 1))
        return usual if (usual >= worst) is True else self.assume("boxes.flow", usual, worst, notes.INLETS_IN_TURN)

    def _sums(self, case: str) -> list[Any]:
        """What its inlets bring together, and what its outlets take, in a flow case."""
        return [
            flow_together([line.in_case(case) for line in lines], link) if known(lines) else lines
            for lines, link in ((self.inlets, "fed_by"), (self.outlets, "feeds"))
        ]

    @derived(units.FLOW, "caudal mínimo", en="lowest flow")
    def lowest_flow(self) -> float:
        """Its outlets', or what is left when its inlets turn down."""
        (entering, leaving), (brought, taken) = self._sums("flow_min"), self._sums("")
        if absent(entering) or absent(leaving):
            lowest = self.instead(entering, "outlet") if absent(self.outlet) else leaving
        else:
            lowest = least(leaving, entering + greatest(taken - brought, 0.0))
        return least(lowest, vars(self.record).get("flow", lowest))  # as written, since here the lower is the worse

    @derived()
    def full_outlets(self) -> tuple[Line, ...]:
        """Each at its highest flow, or at its share of the box's if that is more and no outlet may be pending."""
        is_partial = self._loose_end("origin") is not None
        return self._at_their_shares(self.outlets, self.flow if is_partial else self._sums("flow_max")[1])

    @derived()
    def full_inlets(self) -> tuple[Line, ...]:
        """Likewise, unless they bring less than leaves at design flow, so that some inlet is not listed."""
        brought, taken = self._sums("")
        is_partial = (brought < _SAME_FLOW * taken) is True
        return self._at_their_shares(self.inlets, self.flow if is_partial else self._sums("flow_max")[0])

    def _at_their_shares(self, lines: tuple[Line, ...], total: float) -> tuple[Line, ...]:
        cases = tuple(line.at_highest_flow for line in lines)
        if absent(total) or absent(self.flow) or not 0 < total < self.flow:
            return cases
        cases = tuple(case.changed({"flow": case.flow * self.flow / total}, []) for case in cases)
        self.note(notes.SHARE_OF_THE_BOX(line=cases[0].id, flow=Amount(cases[0].flow, units.FLOW)))
        return cases

    def settling_velocity(self, grain: str) -> float:
        """The fastest of any of its lines' `d50` or `d95`."""
        found = [line.settling_velocity(getattr(line, grain)) for line in (self.line, *self.lines)]
        fastest = greatest(*([velocity for velocity in found if not absent(velocity)] or found[:1]))
        graded = [line.d50 for line in self.lines if not absent(getattr(line, grain))]
        ungraded = (line for line in self.lines if absent(getattr(line, grain)) and not absent(line.d50))
        if graded and any(all(is_said(line.d50 > other) for other in graded) for line in ungraded):
            return self.stretch(fastest, notes.COARSER_UNGRADED, f"lines.{grain}")
        return fastest

    @derived()
    def frothy(self) -> bool:
        """Whether any of its lines carries froth."""
        return any(line.has_froth for line in self.lines) if self.lines else self.line.has_froth

    @derived()
    def unsaid_froth(self) -> Any:
        return next((line.unsaid_froth for line in self.lines if line.unsaid_froth is not False), False)

    @derived(units.TIME, "tiempo de residencia", "V / Q")
    def residence_time(self) -> float:
        return self.volume / (self.flow * self.froth_factor)

    @derived()
    def froth_factor(self) -> float:
        return greatest(*(line.froth_factor for line in self.lines if line.has_froth)) if self.frothy else 1.0

    @derived(units.VELOCITY, "velocidad de evacuación", "Q_min / A")
    def evacuation_velocity(self) -> float:
        return self.lowest_flow / self.suction_area

    @derived(units.VELOCITY, "velocidad de ascenso", "Q_min / A")
    def upflow_velocity(self) -> float:
        return self.lowest_flow / self.upflow_area

    @derived(units.THICKNESS, "carga sobre el vertedero", "h = (Q / (0.4 L √2g))^⅔")
    def weir_head(self) -> float:
        return call(boxes.weir_head, self.flow * self.froth_factor, self.weir_length)

    @derived()
    def submergence(self) -> float:
        """From its pump's lowest level down to where the suction starts."""
        if not known(self.outlet):
            return self.instead(self.outlet, "submergence")  # type: ignore[no-any-return]
        fall = self.outlet.length * self.outlet.field("slope")
        heads = [head for pump in self.outlet.feeds if not absent(head := pump.field("suction_head") - fall)]
        if heads and absent(self.outlet.end_elevations[0]) and not self.outlet.downstream:
            self.note(notes.BY_ELEVATIONS(field=self.terms["submergence"].label("submergence")))
            return least(*heads)
        levels = [pump.suction_level for pump in self.outlet.feeds]
        return self._by_elevations("submergence", least(*levels) if levels else self.blank("submergence"))

    @derived()
    def drop(self) -> float:
        return self._drop_of(least)

    @derived()
    def highest_drop(self) -> float:
        """For its jet, the greater of two figures is the worse."""
        drops = vars(self.record).get("drop", self.drop), self._drop_of(greatest)
        return greatest(self.drop, *(drop for drop in drops if not absent(drop)))

    def _drop_of(self, pick: Callable[..., float]) -> float:
        """From any inlet down to any outlet."""
        inlets, outlets = (lines if known(lines) else () for lines in (self.inlets, self.outlets))
        drops = (inlet.end_elevations[1] - outlet.end_elevations[0] for inlet in inlets for outlet in outlets)
        if not (found := [drop for drop in drops if not absent(drop)]):
            return self.blank("drop")
        self.note(notes.BY_ELEVATIONS(field=self.terms["drop"].label("drop")))
        return pick(*found)

    def _by_elevations(self, name: str, top: float) -> float:
        if absent(top) or absent(bottom := self.outlet.end_elevations[0]):
            return self.blank(name)
        if known(height := top - bottom):
            self.note(notes.BY_ELEVATIONS(field=self.terms[name].label(name)))
        return height

    @derived(units.LENGTH, "sumergencia requerida", "S = D (1 + 2.3 Fr)")
    def required_submergence(self) -> float:
        mouths = ((outlet.velocity * self.froth_factor, outlet.inner_diameter) for outlet in self.full_outlets)
        return greatest(*(compute(boxes.submergence, *mouth) for mouth in mouths))

    @derived(units.LENGTH, "Bernoulli crítico de la salida", "E = hc + Vc²/2g", "outlet's critical energy")
    def critical_energy(self) -> float:
        return greatest(*map(_critical_energy, self.full_outlets))

    @derived()
    def tightest_outlet(self) -> Line:
        """Of those with a free surface, the lowest for its critical energy."""
        outlets = [outlet for outlet in self.full_outlets if outlet.is_channel]
        if len(outlets) < 2:
            return (outlets or self.full_outlets)[0]
        return max(outlets, key=lambda outlet: float(_critical_energy(outlet) / self._height_of(outlet)))

    def _height_of(self, outlet: Line) -> float:
        own = outlet.wall_height if outlet.gives("width") else outlet.inner_diameter
        if not self.gives("outlet_height"):
            return own
        may_be_flared = not outlet.gives("width")
        return self.outlet_height if may_be_flared or absent(own) else least(own, self.outlet_height)

    @derived()
    def outlet_height(self) -> float:
        self.note(notes.AS_ITS_LINE(field=self.terms["outlet_height"].label("outlet_height")))
        return self._height_of(self.tightest_outlet)

    @derived()
    def clear_height(self) -> float:
        """Of that outlet: the one given, unless its flume's walls are lower."""
        if (height := self._height_of(self.tightest_outlet)) < self.outlet_height:
            self.note(self.worse_source("outlet_height", self.outlet_height, height))
        return height

    @derived(
        units.LENGTH, "Bernoulli crítico de la salida más baja", "E = hc + Vc²/2g", "lowest outlet's critical energy"
    )
    def tightest_energy(self) -> float:
        return _critical_energy(self.tightest_outlet)

    @derived(units.LENGTH, "altura de velocidad de la entrada", "V² / 2g", "inlet's velocity head")
    def inlet_velocity_head(self) -> float:
        return greatest(*(_at_its_steepest(inlet).velocity_head for inlet in self.full_inlets))

    @derived(units.LENGTH, "alcance del chorro", "Lp = V √(2 y / g)")
    def jet_throw(self) -> float:
        """From the incoming flow's surface down to the outlet's invert."""
        return greatest(*map(self._throw_of, self.full_inlets))

    def _throw_of(self, inlet: Line) -> float:
        """A slow launder speeds up past its critical velocity at the brink, which is the case of Rand's formula."""
        inlet = _at_its_steepest(inlet)
        depth = inlet.normal_depth if inlet.is_channel else inlet.inner_diameter
        throw = compute(boxes.jet_throw, inlet.velocity, self.highest_drop + depth)
        if not inlet.is_channel or not known(throw) or inlet.froude >= 1:
            return throw
        self.note(notes.OVER_THE_BRINK(line=inlet.id))
        return greatest(throw, compute(boxes.rand_drop_length, self.highest_drop, _critical_depth(inlet)))

    @derived(units.LENGTH, "altura crítica de la entrada", "Fr = 1", "inlet's critical depth")
    def critical_depth(self) -> float:
        return greatest(*map(_critical_depth, self.full_inlets))

    @derived(units.LENGTH, "altura de caída")
    def fall(self) -> float:
        return self.highest_drop + self.cushion_depth

    @derived(units.LENGTH, "altura de torrente", "h₁ = 0.54 a (hc/a)^1.275")
    def toe_depth(self) -> float:
        return call(boxes.rand_toe_depth, self.fall, self.critical_depth)

    @derived()
    def deepest_toe(self) -> float:
        """That of its least drop, where its inlets, its outlets or its figures give several."""
        return call(boxes.rand_toe_depth, self.drop + self.cushion_depth, self.critical_depth)

    @derived(units.LENGTH, "altura conjugada", "h₂ = 1.66 a (hc/a)^0.81")
    def tailwater_depth(self) -> float:
        return call(boxes.rand_tailwater_depth, self.fall, self.critical_depth)

    @derived(units.LENGTH, "altura bajo la napa", "hp = a (hc/a)^0.66")
    def pool_depth(self) -> float:
        return call(boxes.rand_pool_depth, self.fall, self.critical_depth)

    @derived(units.LENGTH, "distancia de impacto", "Ld = 4.3 a (hc/a)^0.81")
    def drop_length(self) -> float:
        return call(boxes.rand_drop_length, self.fall, self.critical_depth)


def _at_its_steepest(line: Line) -> Line:
    return line.reaches[-1] if line.is_channel and not absent(line.reaches) else line


def _critical_depth(line: Line) -> float:
    return compute(channels.critical_depth, line.flow, line.section[0], line.section[1])


def _critical_energy(line: Line) -> float:
    return compute(channels.critical_energy, line.flow, line.section[0], line.section[1])


def _drawn_through(suction: Line) -> float:
    """What its busiest pump station delivers. With no discharge's flow, what that is rated for."""

    def drawn_by(pump: Any) -> float:
        if not absent(pump.discharge) and not absent(flow := pump.line.at_highest_flow.flow):
            return flow  # type: ignore[no-any-return]
        is_one_units = is_said(pump.running > 1) and is_said(_SAME_FLOW * suction.flow <= pump.rated_flow)
        return pump.rated_flow * pump.running if absent(suction.flow) or is_one_units else suction.flow

    own = (pump for pump in suction.feeds if not known(pump.suction) or len(pump.suction[0].upstream) < 2)
    return greatest(*([flow for flow in map(drawn_by, own) if not absent(flow)] or [suction.flow]))


def flow_together(lines: Iterable[Line], link: str, flow_of: Callable[[Line], float] = attrgetter("flow")) -> float:
    """The flow of lines side by side. Of those of one pump station, only as many count as it has pumps running."""
    stations: dict[object, list[Line]] = {}
    for line in lines:
        pumps = getattr(line, link)
        stations.setdefault(station(tokens(pumps[0].written_tag))[0] if pumps else line.id, []).append(line)
    total = 0.0
    for own in stations.values():
        flows, pumps = list(map(flow_of, own)), getattr(own[0], link)
        running = pumps[0].running if pumps and len(own) > 1 else 1.0
        total += least(sum(flows), greatest(*flows) * running)
    return total


class Tank(Subject, typed.Tank, table="tanks"):
    @derived()
    def lines(self) -> list[Line]:
        """Those that draw from it or, with none, those that fill it."""
        plant = self.design.plant
        return plant.starting_at({self.id}) or plant.ending_at({self.id})  # type: ignore[no-any-return]

    @derived()
    def service(self) -> str:
        """Its fluid's, or that of its lines: if it gives none, if theirs is fuel, or if its own is only water."""
        if known(self.fluid) and (self.fluid.service != "fuel") is True and self.lines:
            theirs = self.lines[0].service
            if (doubt := first_pending(*(line.service for line in self.lines))) is not None:
                return doubt  # type: ignore[no-any-return]
            is_worse = known(theirs) and (theirs == "fuel" or (self.fluid.service in WATERS and theirs in _HARSH))
            if is_worse and all((line.service == theirs) is True for line in self.lines):
                self.note(notes.OTHER_FLUID_IS_DRAWN(service=word(theirs)))
                return theirs
        services = {line.service if known(line.service) else "" for line in self.lines} if absent(self.fluid) else set()
        if len(services) != 1 or "" in services:
            return self.fluid.service  # type: ignore[no-any-return]
        self.note(notes.FLUID_OF_ITS_LINES)
        return services.pop()

    @derived()
    def is_said_to_burn(self) -> bool:
        """By its fluid's hazard, flash point or class of fuel."""
        fluid = self.fluid
        return not (absent(fluid.flash_point) and absent(fluid.fuel_class)) or is_said(fluid.hazard == "flammable")


class Junction(Subject, typed.Junction, table="junctions"):
    arriving: tuple[Line, ...] = ()
    leaving: tuple[Line, ...] = ()

    @derived(units.ELEVATION, "cota piezométrica")
    def head(self) -> float:
        """Known only in a solved network."""
        return self.blank("demand")

    @derived(units.PRESSURE, "presión")
    def pressure(self) -> float:
        return self.head

    @derived(units.FLOW, "caudal que llega", en="flow in")
    def inflow(self) -> float:
        """Of a gas, as the volume that it has in the first line that leaves."""
        if not self.arriving:
            return Unknown("lines.destination")  # type: ignore[return-value]
        return flow_together(self.arriving, "fed_by", self._volume)

    @derived(units.FLOW, "caudal que sale", en="flow out")
    def outflow(self) -> float:
        return flow_together(self.leaving, "feeds", self._volume) + (self.demand if self.gives("demand") else 0.0)

    def _volume(self, line: Line) -> float:
        return line.flow * line.density / (*self.leaving, line)[0].density if line.is_gas is True else line.flow
