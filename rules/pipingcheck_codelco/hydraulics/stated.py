"""The designer's own figures, against ours."""

import math
from collections.abc import Iterator
from typing import Any

from pipingcheck.hydraulics import friction, properties
from pipingcheck.hydraulics.numerics import G
from pipingcheck.plugin import (
    SHOULD,
    Amount,
    Box,
    Check,
    Cyclones,
    Junction,
    Line,
    Phrase,
    Pump,
    agrees,
    known,
    provided,
    rule,
    units,
)

ROUGHNESS_UNIT = Phrase(
    "Likely cause: it implies a roughness of {implied}, which is {given} entered in the wrong unit ({mistake}).",
    "Causa probable: implica una rugosidad de {implied}, que es {given} ingresada en otra unidad ({mistake}).",
)
OTHER_ROUGHNESS = Phrase("It implies a roughness of {implied}.", "Implica una rugosidad de {implied}.")
FANNING = Phrase(
    "Likely cause: Fanning's and Darcy's friction factors, which differ by four, were mixed up.",
    "Causa probable: se confundieron los factores de fricción de Fanning y de Darcy, que difieren en cuatro veces.",
)
_MOST_FITTINGS = 20.0  # velocity heads
NOMINAL = Phrase(
    "Likely cause: the nominal or outside diameter was used for the bore.",
    "Causa probable: se usó el diámetro nominal o el exterior en vez del interior.",
)
BORE_FOR_OUTSIDE = Phrase(
    "Likely cause: the bore was used for the outside diameter.",
    "Causa probable: se usó el diámetro interior en vez del exterior.",
)
SEA_LEVEL = Phrase(
    "Likely cause: sea-level atmospheric pressure was used at altitude.",
    "Causa probable: se usó la presión atmosférica del nivel del mar.",
)
DENSITY_TWICE = Phrase(
    "Likely cause: the slurry's density was counted twice.",
    "Causa probable: la densidad de la pulpa se contó dos veces.",
)
FROM_LOSSES = Phrase(
    "Likely cause: it rests on the head losses stated for its lines, which disagree too.",
    "Causa probable: se basa en las pérdidas de carga informadas para sus líneas, que también difieren.",
)
UNIT_SLIPS = {1000 / 25.4: "0.001 in / mm", 25.4: "in / mm", 10: "cm / mm", 304.8: "ft / mm", 1000: "m / mm"}


def states_a_result(subject: Line | Pump | Box | Cyclones | Junction) -> bool:
    return subject.gives("stated") or _listed_flow(subject) is not None


def _listed_flow(subject: Any) -> float | None:
    """The flow that the design gives to a line of a solved network."""
    return subject.solved.listed_flow if isinstance(subject, Line) and subject.solved else None


@rule(
    "stated.agreement",
    "6.1.3.4 6.2.3.2.2 6.2.4.2.1 6.2.4.2.2 6.2.4.2.3 6.2.4.2.4",
    SHOULD,
    rank="paperwork",
    when=states_a_result,
    any_wall=True,
    tolerance="5 %",
)
def agreement(subject: Line | Pump | Box | Cyclones | Junction, tolerance: float) -> list[Check]:
    """Each figure that the designer states agrees with ours within 5 %, or within its own rounding.

    In a network that we solve, so does each flow that is given.
    """
    checks = []
    if isinstance(subject, Line) and subject.solved and (listed := _listed_flow(subject)) is not None:
        checks.append(agrees(listed, subject.solved.flow, tolerance, "flow"))
    for name, stated in (vars(subject.stated) if subject.gives("stated") else {}).items():
        ours = getattr(subject, "recomputed_velocity" if name == "velocity" else name)
        if name == "head_loss" and isinstance(subject, Line) and subject.gives("grading"):
            heterogeneous = agrees(stated, subject.heterogeneous_loss, tolerance)
            ours = subject.heterogeneous_loss if known(subject.heterogeneous_loss) and heterogeneous else ours
        if (
            name == "shaft_power"
            and known(as_rated := _power_as_rated(subject))
            and agrees(stated, as_rated, tolerance)
        ):
            ours = as_rated
        share = tolerance
        if isinstance(subject, Junction) and name == "head" and known(ours):  # of the pressure, not of the altitude
            share *= abs((ours - subject.elevation) / (ours or 1.0))
        check = agrees(stated, ours, share, f"stated.{name}")
        if name == "head_loss" and check.side > 0 and isinstance(subject, Line) and _fittings_may_explain(subject):
            check = provided(subject.blank("k_total"))
        if known(ours) and ours and not check:
            check = check.noting(*list(_causes(subject, name, stated, ours))[:1])
        checks.append(check)
    return checks


def _power_as_rated(pump: Any) -> Any:
    """A data sheet gives the power at the rated point, which has the designer's margin of head."""
    return pump.line.density * G * pump.rated_flow * pump.rated_head / pump.efficiency


def _fittings_may_explain(line: Line) -> bool:
    """None are described, and its stated loss is over ours by no more than those of a plant line take."""
    if line.gives("k_total") or line.gives("fittings"):
        return False
    return line.stated.head_loss - line.head_loss <= _MOST_FITTINGS * line.velocity_head


def _near(value: Any, target: Any, share: float = 0.03) -> bool:
    """Not `math.isclose`, which would take one line at a time."""
    return known(value) and known(target) and abs(value - target) <= share * max(abs(value), abs(target))


def _causes(
    subject: Line | Pump | Box | Cyclones | Junction, name: str, stated: float, ours: float
) -> Iterator[Phrase]:
    if isinstance(subject, Pump):
        yield from _pump_causes(subject, name, stated, ours)
    elif isinstance(subject, Line) and not subject.is_channel:
        yield from _line_causes(subject, name, stated, ours)


def _line_causes(line: Line, name: str, stated: float, ours: float) -> Iterator[Phrase]:
    power = {"inner_diameter": -1, "reynolds": 1, "velocity": 2, "head_loss": 5}.get(name)
    if power and known(line.size):
        for diameter in (line.size * units.INCH, (line.size.millimetres or 0) / 1000, line.outside_diameter):
            if diameter and _near(stated / ours, (line.inner_diameter / diameter) ** power, 0.01 * abs(power) + 0.005):
                yield NOMINAL
    if name == "required_wall" and _near(stated / ours, line.inner_diameter / line.outside_diameter):
        yield BORE_FOR_OUTSIDE
    if name in ("friction_factor", "head_loss") and line.flow > 0:
        factor = stated
        if name == "head_loss":
            factor = (stated / line.velocity_head - line.k_total) * line.inner_diameter / (line.length or math.inf)
        if _near(4 * factor, line.friction_factor, 0.06) or _near(factor, 4 * line.friction_factor, 0.06):
            yield FANNING
        if factor > 0 and known(line.roughness) and line.roughness and line.reynolds > friction.TURBULENT_LIMIT:
            yield from _roughness_causes(line, friction.implied_roughness(factor, line.reynolds, line.inner_diameter))


def _roughness_causes(line: Line, implied: float) -> Iterator[Phrase]:
    shown = {"implied": Amount(implied, units.THICKNESS), "given": Amount(line.roughness, units.THICKNESS)}
    for factor, mistake in UNIT_SLIPS.items():
        if _near(implied, line.roughness * factor, 0.15) or _near(implied, line.roughness / factor, 0.15):
            yield ROUGHNESS_UNIT(**shown, mistake=mistake)
    if implied > 0:
        yield OTHER_ROUGHNESS(**shown)


def _pump_causes(pump: Pump, name: str, stated: float, ours: float) -> Iterator[Phrase]:
    line = pump.line
    if name == "npsh_available":
        gain = (properties.SEA_LEVEL_PRESSURE - line.site.atmospheric_pressure) / (line.density * G)
        if _near(stated - ours, gain, 0.12):
            yield SEA_LEVEL
    elif name == "shaft_power" and line.is_slurry:
        gravity = line.density / 1000
        if _near(stated / ours, gravity, 0.05) or _near(stated / ours, gravity / pump.head_ratio, 0.05):
            yield DENSITY_TWICE
    elif name == "head":
        reaches = [reach for reach in pump.discharge if known(reach.stated.head_loss)]
        if _near(stated - ours, sum(reach.stated.head_loss - reach.governing_loss for reach in reaches), 0.1):
            yield FROM_LOSSES
