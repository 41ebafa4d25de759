"""What lines start and end at: boxes, tanks and junctions."""

from typing import Any

from pipingcheck.model import units
from pipingcheck.model.blanks import THERE_IS_NONE, WORKED_OUT, worse_of_both
from pipingcheck.model.cyclones import CycloneResults as CycloneResults  # they were released from here
from pipingcheck.model.cyclones import Cyclones as Cyclones
from pipingcheck.model.forms import Choice, Flag, Form, Quantity, Reference
from pipingcheck.model.record import Record, field, figure, positive


class BoxResults(Record):
    """What the designer calculated. It is rechecked, and never replaces our own figure."""

    table = "stated"
    required = ()

    residence_time: float = figure(units.TIME, "tiempo de residencia", "At the highest flow.")


class Box(Record):
    """A slurry pump box or transfer box."""

    table = "boxes"

    id: str = field(Form(), "tag", "Its tag.")
    kind: str = field(Choice("pump", "transfer"), "tipo de cajón", "It feeds a pump, or passes the flow on.")
    inlet: Any = field(Reference("lines"), "entrada", "The line that feeds it.", blank=WORKED_OUT)
    outlet: Any = field(Reference("lines"), "salida", "The line that leaves it.", blank=WORKED_OUT)
    flow: float = field(
        positive(units.FLOW),
        "caudal máximo",
        "The highest of its lines', or its inlets' sum.",
        blank=worse_of_both(max),
    )
    volume: float = field(positive(units.VOLUME), "volumen útil", "Its live volume.")
    width: float = field(positive(units.LENGTH), "ancho", "Across the flow.")
    length: float = field(positive(units.LENGTH), "largo", "Along the incoming jet.")
    weir_length: float = field(
        Quantity(units.LENGTH, positive=True, none_is_zero=True), "largo del vertedero", "Of its overflow, or none."
    )
    process: str = field(Choice("grinding", "flotation", "other"), "proceso", "The plant that it serves.")
    lining: float = field(Quantity(units.THICKNESS, none_is_zero=True), "revestimiento", "Its rubber's thickness.")
    wall_slope: float = field(units.ANGLE, "inclinación del fondo", "Of a pump box's bottom walls.")
    suction_area: float = field(positive(units.AREA), "área de evacuación", "Level section at the suction.")
    submergence: float = field(
        units.LENGTH, "sumergencia", "Of the suction, at the lowest level.", blank=worse_of_both(min)
    )
    drop: float = field(
        positive(units.LENGTH), "caída", "From the inlet's invert to the outlet's.", blank=worse_of_both(min)
    )
    cushion_depth: float = field(units.LENGTH, "colchón", "From the outlet's invert to the floor.")
    outlet_height: float = field(
        units.LENGTH, "altura de la salida", "Its bore or wall height by default.", blank=WORKED_OUT
    )
    freeboard: float = field(units.LENGTH, "revancha", "Above the incoming flow's surface.")
    upflow_area: float = field(
        positive(units.AREA), "área de ascenso", "Between compartments, if it has several.", blank=THERE_IS_NONE
    )
    vent_distance: float = field(
        Quantity(units.LENGTH, none_is_zero=True), "distancia al venteo", "Along a piped outlet, or none."
    )
    stated: BoxResults


class Tank(Record):
    """A storage tank."""

    table = "tanks"

    id: str = field(Form(), "tag", "Its tag.")
    fluid: Any = field(Reference("fluids"), "fluido", "What it holds.")
    level: float = field(units.ELEVATION, "nivel", "Of the liquid's surface, above datum.", blank=WORKED_OUT)
    standard: str = field(
        Choice("AWWA D100", "AWWA D103", "API 650", "NCC 20", "other"), "norma", "That it is designed to."
    )
    underground: bool = field(Flag(), "interior mina", "Whether it stands inside the mine.")
    portal_distance: float = field(units.LENGTH, "distancia a la bocamina", "To the nearest mine entrance.")


class JunctionResults(Record):
    """What the designer calculated. It is rechecked, and never replaces our own figure."""

    table = "stated"
    required = ()

    head: float = figure(units.ELEVATION, "cota piezométrica", "In the solved network.")
    pressure: float = figure(units.PRESSURE, "presión", "In the solved network.")


class Junction(Record):
    """A point where lines meet. A name that two lines end at is one anyway, unless it looks like equipment."""

    table = "junctions"

    id: str = field(Form(), "nodo", "Its name.")
    elevation: float = field(units.ELEVATION, "cota", "Of the ends of its lines.")
    demand: float = field(units.FLOW, "consumo", "What is drawn off here; nothing by default.", blank=THERE_IS_NONE)
    stated: JunctionResults
