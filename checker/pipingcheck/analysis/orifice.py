"""An orifice plate or a choke ring, and the pressures on either side of it."""

from itertools import takewhile

from pipingcheck.analysis import typed
from pipingcheck.analysis.feature import Feature
from pipingcheck.analysis.line import Line
from pipingcheck.analysis.subject import call, derived
from pipingcheck.hydraulics import friction, orifices
from pipingcheck.language import notes
from pipingcheck.model import units
from pipingcheck.model.unknown import absent, greatest, known, least


class Orifice(Feature, typed.Orifice, table="orifices"):
    """Worked out at the line's highest flow."""

    @derived()
    def flow(self) -> float:
        """On a line with normally no flow, it still passes some when it is used."""
        flow = self.line.at_highest_flow.flow
        return self.line.blank("flow_max") if flow == 0 else flow

    @derived(units.NUMBER, "razón de diámetros", "β = d / D", "diameter ratio")
    def beta(self) -> float:
        return self.opening / self.line.inner_diameter

    @derived(units.VELOCITY, "velocidad de paso", "V = Q / A", "velocity in the opening")
    def velocity(self) -> float:
        return call(friction.velocity, self.flow, self.opening)

    @derived(units.NUMBER, "coeficiente de descarga", "Stolz; ISA 1932")
    def discharge_coefficient(self) -> float:
        reynolds = self.line.at_highest_flow.reynolds + 0 * self.flow
        if self.type == "plate":
            coefficient = call(orifices.plate_coefficient, self.beta, reynolds)
            if known(reynolds) and not (0.2 <= self.beta <= 0.75 and reynolds >= 5e3):
                return self.stretch(coefficient, notes.OUT_OF_RANGE(method="Stolz", range="0.2 ≤ β ≤ 0.75, Re ≥ 5000"))
            return coefficient
        coefficient = call(orifices.nozzle_coefficient, self.beta, reynolds)
        if known(reynolds) and not (
            0.3 <= self.beta <= 0.8 and 2e4 <= reynolds <= 1e7 and 0.05 <= self.line.inner_diameter <= 0.5
        ):
            note = notes.OUT_OF_RANGE(method="ISA 1932", range="0.3 ≤ β ≤ 0.8, 2e4 ≤ Re ≤ 1e7, 50 – 500 mm")
            return self.stretch(coefficient, note)
        return coefficient

    @derived(units.HEAD, "presión diferencial", "ΔP = (Q / C A)² (1 − β⁴) / 2g")
    def differential_head(self) -> float:
        return call(orifices.differential_head, self.flow, self.opening, self.beta, self.discharge_coefficient)

    @derived()
    def loss_share(self) -> float:
        if self.type == "plate":
            return call(orifices.plate_loss_share, self.beta, self.discharge_coefficient)
        return call(orifices.nozzle_loss_share, self.beta)

    @derived(units.HEAD, "pérdida de carga")
    def head_loss(self) -> float:
        return self.differential_head * self.loss_share

    @derived(
        units.HEAD, "carga que disipa según las presiones dadas", en="head that the given pressures leave it to burn"
    )
    def head_by_pressures(self) -> float:
        """With no control valve to share it. Of several in a line, each starts from what the one before leaves."""
        line = self.line
        if _may_be_throttled(line):
            return self.blank("downstream_pressure")
        if len(line.features("orifices")) == 1:
            left = line.operating_pressure - line.at_highest_flow.pressure_lost - self.downstream_pressure
            return self.head_loss + left / line.specific_weight  # type: ignore[no-any-return]
        before = self.those_before[-1].downstream_pressure if self.those_before else line.operating_pressure
        by_pipe = line.pressure_lost / line.specific_weight - _losses(line.features("orifices"))
        unburnt = 0.0 if absent(by_pipe) else greatest(by_pipe, 0.0)
        return (before - self.downstream_pressure) / line.specific_weight - unburnt

    @derived()
    def those_before(self) -> list["Orifice"]:
        """The orifices upstream of it in its line, by the pressures given for them."""
        if len(rows := self.line.features("orifices")) == 1:
            return []
        own = sorted(
            (row for row in rows if not absent(row.downstream_pressure)), key=lambda row: -row.downstream_pressure
        )
        return list(takewhile(lambda row: row.id != self.id, own))

    @derived()
    def lowest_downstream_pressure(self) -> float:
        """The one given, unless its line's own pressure at the inlet, with all of its fall, leaves less."""
        line, given = self.line, self.downstream_pressure
        fall = 0.0 if absent(line.shape) else line.shape[0][1] - min(z for _, z in line.shape)
        burnt = _losses([*self.those_before, self]) if known(given) else self.head_loss
        left = self._most_at_the_inlet() + line.specific_weight * (fall - burnt)
        if not absent(held_back := self._held_back()):
            left = held_back if absent(left) else least(left, held_back)
        if absent(left) or not known(given) or given - left <= 0.05 * abs(given):
            return given
        if absent(line.shape):
            return self.assume("lines.profile", given, left, notes.MADE_UP_BY_A_FALL)
        self.note(self.worse_source("downstream_pressure", given, left))
        return left

    def _held_back(self) -> float:
        """After a line's only orifice, by the tank that it ends at and all that the pipe loses on the way."""
        line = self.line
        if not line.delivers_to or len(line.features("orifices")) > 1 or _may_be_throttled(line) or absent(line.points):
            return self.blank("downstream_pressure")
        levels = [elevation for _, elevation in line.points]
        fullest = line.at_highest_flow
        head = greatest(line.delivers_to.level, *levels) - min(levels) + fullest.governing_loss - self.head_loss
        return line.specific_weight * head  # type: ignore[no-any-return]

    def _most_at_the_inlet(self) -> float:
        line = self.line
        if line.gives("operating_pressure") or line.is_pumped or not line.gives("source_level"):
            return line.operating_pressure
        return line.specific_weight * (line.source_level - line.end_elevations[0])

    @derived(units.NUMBER, "índice de cavitación", "σ = (p₂ + p_atm − p_v) / ΔP")
    def cavitation_index(self) -> float:
        line = self.line
        downstream = self.lowest_downstream_pressure + line.site.atmospheric_pressure
        differential = self.differential_head * line.specific_weight
        return call(orifices.cavitation_index, downstream, line.highest_vapour_pressure, differential)

    @derived(units.NUMBER, "índice de cavitación incipiente", "Tullis")
    def incipient_index(self) -> float:
        return call(orifices.incipient_cavitation_index, self.beta)


def _losses(in_a_row: list[Orifice]) -> float:
    return sum(orifice.head_loss for orifice in in_a_row)


def _may_be_throttled(line: Line) -> bool:
    return any((valve.duty == "control") is not False for valve in line.valves)
