"""Pumps."""

from typing import Any

from pipingcheck.model import units
from pipingcheck.model.blanks import (
    NOTHING_MORE,
    ONE_OF_SEVERAL,
    THERE_IS_NONE,
    WORKED_OUT,
    assumed,
    coefficient,
    worse_of_both,
)
from pipingcheck.model.forms import Choice, Count, Flag, Form, NominalSize, Points, Rating, Reference, Several
from pipingcheck.model.record import Record, field, figure, positive
from pipingcheck.model.sizes import Size

PUMP_STANDARDS = (
    "ASME B73.1", "ASME B73.3", "ISO 2858", "ISO 5199", "API 610", "API 674", "API 675", "API 676", "API 682",
    "HI 12.1", "NFPA 20", "other",
)  # fmt: skip


class PumpResults(Record):
    """What the designer calculated. It is rechecked, and never replaces our own figure."""

    table = "stated"
    required = ()

    head: float = figure(units.HEAD, "altura dinámica total", "The system's, in metres of the pumped fluid.")
    npsh_available: float = figure(units.HEAD, "NPSH disponible", "At the lowest level.", "NPSH available")
    shaft_power: float = figure(units.POWER, "potencia al eje", "Of one running pump.")
    duty_point_flow: float = figure(units.FLOW, "caudal en el cruce de curvas", "Of one pump, unthrottled.")
    duty_point_head: float = figure(units.HEAD, "altura en el cruce de curvas", "Of the station, unthrottled.")


class Pump(Record):
    """A station of equal pumps. Ratings are one pump's."""

    table = "pumps"

    id: str = field(Form(), "tag", "Its tag.")
    type: str = field(Choice("centrifugal", "vertical", "positive-displacement"), "tipo de bomba", "Its kind.")
    suction: Any = field(Several(Reference("lines")), "succión", "Its suction lines, in flow order.", blank=WORKED_OUT)
    discharge: Any = field(
        Several(Reference("lines")), "descarga", "Its discharge lines, in flow order.", blank=WORKED_OUT
    )
    elevation: float = field(units.ELEVATION, "cota del eje", "Of the pump's axis.")
    suction_level: float = field(
        units.ELEVATION, "nivel de succión", "The lowest level of its tank.", blank=worse_of_both(min)
    )
    suction_head: float = field(
        units.HEAD,
        "altura estática de succión",
        "Of that level over the axis, in place of the two elevations.",
        blank=ONE_OF_SEVERAL,
    )
    lift: float = field(
        units.HEAD,
        "altura geométrica",
        "From the suction level up to the delivery, in place of their elevations.",
        blank=ONE_OF_SEVERAL,
    )
    suction_pressure: float = field(
        units.PRESSURE, "presión en el estanque", "Over that level; open by default.", blank=THERE_IS_NONE
    )
    suction_loss: float = field(
        units.HEAD, "pérdida en la succión", "At design flow, in place of suction lines.", blank=ONE_OF_SEVERAL
    )
    delivery_elevation: float = field(
        units.ELEVATION, "cota de descarga", "The last line's end by default.", blank=worse_of_both(max)
    )
    delivery_pressure: float = field(
        units.PRESSURE,
        "presión de descarga",
        "Needed there; its last line's, or open, by default.",
        blank=worse_of_both(max),
    )
    delivery_head: float = field(
        units.HEAD,
        "altura de presión en la entrega",
        "The delivery pressure, as a head of the fluid.",
        en="head needed at the delivery",
        blank=THERE_IS_NONE,
    )
    rated_flow: float = field(positive(units.FLOW), "caudal nominal", "Compared with its lines' flow.")
    rated_head: float = field(positive(units.HEAD), "altura nominal", "On water, at design flow.", blank=WORKED_OUT)
    curve: tuple[tuple[float, float], ...] = field(
        Points(units.FLOW, units.HEAD, fewest=1), "curva", "Pairs of flow and head, on water.", blank=ONE_OF_SEVERAL
    )
    efficiency_curve: tuple[tuple[float, float], ...] = field(
        Points(units.FLOW, units.FRACTION),
        "curva de rendimiento",
        "Pairs of flow and efficiency, on water.",
        blank=ONE_OF_SEVERAL,
    )
    npsh_curve: tuple[tuple[float, float], ...] = field(
        Points(units.FLOW, units.HEAD),
        "curva de NPSH",
        "Pairs of flow and NPSH required.",
        en="NPSH curve",
        blank=ONE_OF_SEVERAL,
    )
    shutoff_head: float = field(
        positive(units.HEAD), "altura a caudal cero", "The curve's by default.", blank=worse_of_both(max)
    )
    npsh_required: float = field(
        positive(units.HEAD), "NPSH requerido", "At the highest flow.", en="NPSH required", blank=worse_of_both(max)
    )
    efficiency: float = field(
        positive(units.FRACTION), "eficiencia", "At duty, on the pumped fluid.", blank=worse_of_both(min)
    )
    motor_power: float = field(positive(units.POWER), "potencia del motor", "Its rating.")
    running: float = field(
        Count(positive=True), "en operación", "Pumps in parallel; 1 by default.", blank=THERE_IS_NONE
    )
    in_series: float = field(Count(positive=True), "en serie", "Pumps in series; 1 by default.", blank=THERE_IS_NONE)
    standby: float = field(Count(), "de reserva", "Equal pumps held in reserve.", en="standby pumps", blank=WORKED_OUT)
    continuous: bool = field(Flag(), "servicio continuo", "Whether the station runs continuously.")
    head_ratio: float = field(
        Rating("hr", 0.1, 1), "factor HR", "Warman's H_R; Cave's correlation by default.", blank=coefficient(min)
    )
    efficiency_ratio: float = field(
        Rating("er", 0.1, 1), "factor ER", "Warman's E_R; the head ratio by default.", blank=coefficient(min)
    )
    best_efficiency_flow: float = field(
        positive(units.FLOW), "caudal de máxima eficiencia", "On its curve.", blank=WORKED_OUT
    )
    catalogue_flow: float = field(positive(units.FLOW), "caudal máximo de catálogo", "The top of its range.")
    impeller: float = field(positive(units.THICKNESS), "rodete", "The diameter chosen for the highest flow.")
    max_impeller: float = field(positive(units.THICKNESS), "rodete máximo", "The largest that the casing takes.")
    speed: float = field(positive(units.SPEED), "velocidad de giro", "The highest, and that of its curves.")
    drive_speeds: tuple[float, ...] = field(
        Several(positive(units.SPEED)),
        "velocidades del variador",
        "Lower speeds at which it also runs.",
        blank=NOTHING_MORE,
    )
    inertia: float = field(
        units.INERTIA,
        "momento de inercia",
        "Of pump and motor, as WR²; estimated by default.",
        blank=assumed("an estimate from its power", "none"),
    )
    flow_type: str = field(
        Choice("radial", "mixed-flow", "axial"),
        "tipo de rodete",
        "Of its impeller. It picks the four-quadrant curves.",
        en="impeller type",
        blank=assumed("by its specific speed", "by twice that"),
    )
    max_reverse_speed: float = field(
        units.SPEED, "velocidad inversa admisible", "What its maker allows backwards.", en="allowed reverse speed"
    )
    critical_speed: float = field(positive(units.SPEED), "velocidad crítica", "The lowest.")
    standards: tuple[str, ...] = field(Several(Choice(*PUMP_STANDARDS)), "normas", "Of the pump and its seal.")
    has_relief_valve: bool = field(Flag(), "válvula de alivio", "As its data sheet says.", en="relief valve")
    nozzle_force: float = field(
        positive(units.FORCE), "fuerza admisible en boquilla", "The most that either takes.", blank=THERE_IS_NONE
    )
    nozzle_moment: float = field(
        positive(units.MOMENT), "momento admisible en boquilla", "The most that either takes.", blank=THERE_IS_NONE
    )
    inlet_size: Size = field(NominalSize(), "boquilla de succión", "Of its suction nozzle.")
    reducer: str = field(
        Choice("eccentric-flat-top", "eccentric-flat-bottom", "eccentric-flat-side", "concentric", "none"),
        "reducción",
        "On the suction.",
    )
    strainer: str = field(Choice("temporary", "permanent-y", "none"), "filtro", "On the suction.")
    straight_run: float = field(units.LENGTH, "tramo recto", "Of suction pipe just before the pump.")
    stated: PumpResults


class Candidate(Record):
    """A pump that is offered for a station. Ratings are one pump's."""

    table = "candidates"
    required = ("id", "pump", "curve")

    id: str = field(Form(), "modelo", "Its model.")
    pump: Any = field(Reference("pumps"), "bomba", "The station that it would serve.")
    curve: tuple[tuple[float, float], ...] = field(
        Points(units.FLOW, units.HEAD), "curva", "Pairs of flow and head, on water."
    )
    efficiency_curve: tuple[tuple[float, float], ...] = field(
        Points(units.FLOW, units.FRACTION), "curva de rendimiento", "Pairs of flow and efficiency, on water."
    )
    npsh_curve: tuple[tuple[float, float], ...] = field(
        Points(units.FLOW, units.HEAD), "curva de NPSH", "Pairs of flow and NPSH required.", en="NPSH curve"
    )
    motor_power: float = field(positive(units.POWER), "potencia del motor", "Its rating.")
    running: float = field(
        Count(positive=True), "en operación", "Pumps in parallel; the best number by default.", blank=WORKED_OUT
    )
    in_series: float = field(
        Count(positive=True), "en serie", "Pumps in series; the best number by default.", blank=WORKED_OUT
    )
