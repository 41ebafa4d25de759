"""How a line flows: velocity, depth in a channel, and friction."""

from pipingcheck.analysis.parts.components import Components
from pipingcheck.analysis.parts.contents import Contents
from pipingcheck.analysis.parts.part import Part, earlier
from pipingcheck.analysis.parts.pipe import Pipe
from pipingcheck.analysis.subject import call, derived
from pipingcheck.hydraulics import bingham, channels, friction
from pipingcheck.hydraulics.numerics import G
from pipingcheck.language import notes, simulating
from pipingcheck.model import catalogue, units
from pipingcheck.model.line import FITTING_LOSSES
from pipingcheck.model.unknown import absent, greatest, known

# Manning's n for water, by wetted material.
MANNING_RANGES = {
    **dict.fromkeys((*catalogue.PLASTICS, "polyethylene"), (0.009, 0.011)),
    **dict.fromkeys(("rubber", "neoprene"), (0.011, 0.012)),
    **dict.fromkeys(catalogue.STEELS, (0.010, 0.012)),
    **dict.fromkeys(("concrete", "cement"), (0.011, 0.014)),
}
_USUAL_FITTINGS = sum(FITTING_LOSSES[name][1] for name in ("entrance", "exit", *["elbow-90"] * 6))


class Flow(Part):
    pipe = earlier(Pipe)
    contents = earlier(Contents)
    components = earlier(Components)

    @derived()
    def is_channel(self) -> bool:
        return self.regime == "free-surface"

    @derived()
    def section(self) -> tuple[float, float]:
        """A channel's width or bore, and 1 if it is circular."""
        return (self.width, 0.0) if self.gives("width") else (self.inner_diameter, 1.0)

    @derived()
    def manning_n(self) -> float:
        if (
            self.contents.is_slurry
            and self.gives("roughness")
            and not absent(is_late := self.project.has_reached("detailed"))
            and is_late
        ):
            self.note(notes.MANNING_FROM_ROUGHNESS)
            return call(channels.manning_at_normal_depth, self.flow, *self.section, self.slope, self.roughness)
        self.note(notes.MANNING)
        if self.pipe.wetted_material not in MANNING_RANGES:
            return self.blank("manning_n")
        return sum(MANNING_RANGES[self.pipe.wetted_material]) / 2 * (1.05 if self.contents.is_slurry else 1)

    @derived(units.FLOW, "capacidad de la sección", "Q = A Rh^⅔ √i / n")
    def capacity(self) -> float:
        width, circular = self.section
        tallest = self.wall_height if self.gives("wall_height") else 100 * width
        depth = channels.FULLEST_DEPTH_RATIO * width if circular else tallest
        return call(channels.manning_flow, depth, width, circular, self.slope, self.manning_n)

    @derived()
    def overflows(self) -> bool:
        return self.is_channel and self.flow > self.capacity

    @derived(units.LENGTH, "altura normal", "Q = A Rh^⅔ √i / n")
    def normal_depth(self) -> float:
        if known(self.overflows) and self.overflows:
            self.note(notes.OVER_CAPACITY)
        return call(channels.normal_depth, self.flow, *self.section, self.slope, self.manning_n)

    @derived(units.FRACTION, "altura relativa", "h / D")
    def depth_ratio(self) -> float:
        return self.normal_depth / self.section[0]

    @derived(units.AREA, "área de escurrimiento")
    def flow_area(self) -> float:
        return call(channels.flow_area, self.normal_depth, *self.section)

    @derived(units.NUMBER, "número de Froude", "Fr = V / √(g A / T)", "Froude number")
    def froude(self) -> float:
        return call(channels.froude, self.velocity, self.normal_depth, *self.section)

    @derived(units.LENGTH, "revancha")
    def freeboard(self) -> float:
        return self.wall_height - self.normal_depth

    @derived(units.LENGTH, "sobreelevación en curva", "V² b / (g r)")
    def bend_rise(self) -> float:
        return call(channels.bend_rise, self.velocity, self.width, self.curve_radius)

    @derived()
    def recomputed_velocity(self) -> float:
        if self.line.has_no_design_flow:
            self.note(notes.NO_DESIGN_FLOW)
        if self.line.solved:
            self.note(simulating.SOLVED_SLURRY if self.contents.is_slurry is True else simulating.SOLVED)
        if self.is_channel:
            return self.flow / self.flow_area
        bore = self.inner_diameter  # read first, as lines that differ in flow may still share it
        return call(friction.velocity, self.flow, bore)

    @derived(units.VELOCITY, "velocidad", "V = Q / A")
    def velocity(self) -> float:
        ours = self.recomputed_velocity
        if not absent(ours) or absent(self.stated.velocity):
            return ours
        # With a flow and a size, the usual walls are tried before the designer's word is taken.
        if known(self.flow) and self.pipe.usual_bores and not self.line.trusts_stated:
            return ours
        self.note(notes.STATED_VELOCITY)
        design_flow = self.line.as_designed.flow
        is_other_case = known(design_flow) and design_flow > 0 and known(self.flow)
        return self.stated.velocity * (self.flow / design_flow if is_other_case else 1.0)

    @derived(units.LENGTH, "altura de velocidad", "V² / 2g")
    def velocity_head(self) -> float:
        return call(friction.velocity_head, self.velocity)

    @derived(units.NUMBER, "número de Reynolds", "Re = ρ V D / μ", "Reynolds number")
    def reynolds(self) -> float:
        return call(friction.reynolds, self.recomputed_velocity, self.inner_diameter, self.density, self.viscosity)

    @derived(units.NUMBER, "número de Hedström", "He = τy ρ D² / K²", "Hedström number")
    def hedstrom(self) -> float:
        return call(bingham.hedstrom, self.yield_stress, self.density, self.inner_diameter, self.viscosity)

    @derived(units.NUMBER, "Reynolds de transición", "155 He^0.35; 26 √He", "transition Reynolds number")
    def transition_reynolds(self) -> float:
        return call(bingham.transition_reynolds, self.hedstrom)

    @derived()
    def friction_method(self) -> str:
        return "darcy"

    @derived(units.NUMBER, "factor de fricción", "Colebrook-White; 64/Re")
    def friction_factor(self) -> float:
        method, diameter = self.friction_method, self.inner_diameter
        if method == "hazen-williams":
            return self.gradient * diameter / self.velocity_head if self.flow > 0 else 0.0
        if method == "darby" and self.flow > 0:
            water = (
                self.recomputed_velocity * diameter * self.contents.carrier_density / self.contents.carrier_viscosity
            )
            return call(bingham.darby, self.reynolds, self.hedstrom, water, self.roughness / diameter)
        if self._flows_as_bingham():
            self.note(notes.BINGHAM)
            return call(bingham.friction_factor, self.reynolds, self.hedstrom)
        if known(self.reynolds) and friction.LAMINAR_LIMIT <= self.reynolds < friction.TURBULENT_LIMIT:
            self.note(notes.TRANSITION)
        relative = self.roughness / diameter
        factor = call(friction.friction_factor, self.reynolds, relative)
        is_too_rough = known(relative) and relative > 0.05
        return (
            self.stretch(factor, notes.OUT_OF_RANGE(method="Colebrook", range="ε/D ≤ 0.05")) if is_too_rough else factor
        )

    def _flows_as_bingham(self) -> bool:
        if absent(self.contents.is_slurry) or not self.contents.is_slurry:
            return False
        if self.gives("yield_stress") or self.gives("yield_stress_model"):
            return self.contents.is_bingham
        self.note(notes.NO_YIELD_STRESS)
        return False

    @derived(units.SLOPE, "pérdida unitaria", "J = f V² / (2 g D)")
    def gradient(self) -> float:
        if self.is_channel:
            return self.slope
        if self.friction_method != "hazen-williams":
            return call(friction.darcy_gradient, self.friction_factor, self.recomputed_velocity, self.inner_diameter)
        gradient = call(friction.hazen_williams_gradient, self.flow, self.inner_diameter, self.hazen_williams_c)
        is_too_narrow = self.inner_diameter <= 0.05 and self.service != "potable-water"  # plumbing codes use it there
        if self.recomputed_velocity > 3 or is_too_narrow or self.service not in _HAZEN_SERVICES:
            return self.stretch(
                gradient, notes.OUT_OF_RANGE(method="Hazen-Williams", range="H₂O, V ≤ 3 m/s, D > 50 mm")
            )
        return gradient

    @derived()
    def k_total(self) -> float:
        listed = self.components.listed_losses[1]
        if self.gives("fittings"):
            self.note(notes.FITTING_LOSSES)
            return listed
        note = notes.ONLY_ITS_VALVES if listed else notes.NO_FITTINGS
        return self.assume("lines.k_total", listed, listed + _USUAL_FITTINGS, note)

    @derived()
    def loss_coefficient(self) -> float:
        """Its total K, unless what is listed on it has more at the least."""
        if self.gives("k_total") and (least := self.components.listed_losses[0]) > self.k_total:
            self.note(self.line.worse_source("k_total", self.k_total, least))
            return least
        return self.k_total

    @derived(units.HEAD, "pérdida de carga", "h = J L + ΣK V²/2g")
    def head_loss(self) -> float:
        if not known(friction_loss := self.gradient * self.length):  # so that nothing is assumed in vain
            return friction_loss + self.k_total if self.gives("k_total") else friction_loss
        return call(friction.head_loss, self.gradient, self.length, self.loss_coefficient, self.recomputed_velocity)

    @derived(units.HEAD, "pérdida por fricción", "h = J L")
    def friction_loss(self) -> float:
        return self.gradient * self.length

    @derived(units.HEAD, "pérdida singular", "h = ΣK V²/2g")
    def fitting_loss(self) -> float:
        is_described = self.gives("k_total") or self.gives("fittings")
        return (self.loss_coefficient if is_described else self.blank("k_total")) * self.velocity_head

    @derived(units.GRADIENT, "caída de presión unitaria", "ρ g J")
    def pressure_gradient(self) -> float:
        return self.density * G * self.gradient

    @derived(units.PRESSURE, "caída de presión", "p₂² = p₁² − 2 p₁ ρ g h")
    def pressure_drop(self) -> float:
        """Of a gas, which expands as it goes."""
        loss = self.line.governing_loss if self.line.features("orifices") else self.head_loss
        return call(friction.gas_pressure_drop, self.contents.absolute_pressure, self.density * G * loss)

    @derived(units.VELOCITY, "velocidad de salida", "V₂ = V₁ p₁ / p₂")
    def outlet_velocity(self) -> float:
        """Of a gas, which is fastest where its pressure is least."""
        inlet = self.contents.absolute_pressure
        return self.velocity * inlet / greatest(inlet - self.pressure_drop, _CHOKED * inlet)


_CHOKED = 0.01  # of the inlet's pressure: less is left only where the formula has run out
_HAZEN_SERVICES = ("water", "potable-water", "fire-water")
