"""Where lines run: supports, racks, clearances, crossings, tunnels and stations."""

from typing import Any

from pipingcheck.model import units
from pipingcheck.model.blanks import NOTHING_MORE, ONE_OF_SEVERAL, THERE_IS_NONE, WORKED_OUT, assumed, worse_of_both
from pipingcheck.model.catalogue import MATERIALS
from pipingcheck.model.components import OnLine
from pipingcheck.model.forms import Choice, Count, Flag, Form, NominalSize, Quantity, Rating, Reference, Several
from pipingcheck.model.record import Record, field, figure, positive
from pipingcheck.model.route import Position
from pipingcheck.model.sizes import Size

CLEARANCE_KINDS = (
    "railway", "main-road", "secondary-road", "access-road", "walkway", "equipment-aisle", "stairs",
    "platform-width", "main-aisle-width", "elevated-walkway-width", "lateral", "floor", "trench-cover",
    "trench-wall", "equipment-passage", "equipment", "rack-crossing", "funnel",
)  # fmt: skip


class SupportResults(Record):
    """What the designer calculated. It is rechecked, and never replaces our own figure."""

    table = "stated"
    required = ()

    weight: float = figure(units.FORCE, "peso lleno", "Of its span, full.", "weight full")
    friction_load: float = figure(units.FORCE, "carga de roce", "As the pipe slides.")
    thermal_load: float = figure(units.FORCE, "carga térmica", "On an anchor.")
    thrust: float = figure(units.FORCE, "empuje", "At its bend.")
    vertical_load: float = figure(units.FORCE, "carga vertical", "The greatest of the combinations.")
    horizontal_load: float = figure(units.FORCE, "carga horizontal", "The greatest of the combinations.")


class Support(OnLine):
    """A support of a line, with the span that it carries. To check spans alone, give the longest."""

    table = "supports"

    span: float = field(positive(units.LENGTH), "distancia entre soportes", "Along the pipe.")
    layout: float = field(
        Rating("kr", 0.1, 1),
        "factor Kr",
        "Annex 2's factor Kr; 1, a straight rack run, by default.",
        en="factor Kr",
        blank=assumed("1", "0.64, the least of annex 2, unless the line is on a rack", keeps_breach=True),
    )
    acts_as: str = field(Choice("rest", "guide", "anchor"), "actúa como", "How it holds the pipe.")
    added_mass: float = field(
        units.MASS,
        "masa adicional",
        "Of valves and insulation on its span; none by default.",
        blank=assumed("none", "its line's heaviest listed valve", keeps_breach=True),
    )
    friction_coefficient: float = field(
        Rating("mu", 0, 1.5),
        "coeficiente de roce",
        "Of the pipe on its supports; 0.3 by default.",
        blank=assumed("0.3", "0.5"),
    )
    sliding_length: float = field(units.LENGTH, "largo deslizante", "Of pipe whose friction an anchor takes.")
    restrained: bool = field(
        Flag(), "tramo restringido", "Whether an anchor's run has no loop or joint to lengthen in."
    )
    bend_angle: float = field(
        units.ANGLE, "ángulo de la curva", "Of a bend whose thrust it takes; none by default.", blank=NOTHING_MORE
    )
    wind_load: float = field(units.FORCE, "carga de viento", "On its span. A capacity out of doors needs it.")
    vertical_capacity: float = field(
        positive(units.FORCE), "capacidad vertical", "Its allowable load.", blank=THERE_IS_NONE
    )
    horizontal_capacity: float = field(
        positive(units.FORCE), "capacidad horizontal", "Its allowable load.", blank=THERE_IS_NONE
    )
    point: Any = field(Position(), "coordenadas", "On its line's route: east, north and up.", blank=ONE_OF_SEVERAL)
    movement: Any = field(
        Position(), "desplazamiento impuesto", "How it moves the running pipe: east, north and up.", blank=THERE_IS_NONE
    )
    stated: SupportResults


class Rack(Record):
    """A pipe rack."""

    table = "racks"
    required = ("id", "lines")

    id: str = field(Form(), "tag", "Its tag.")
    lines: Any = field(Several(Reference("lines")), "líneas", "The lines on it.")
    span: float = field(positive(units.LENGTH), "distancia entre marcos", "Between its bents.")


class Spacing(OnLine):
    """Two pipes side by side."""

    table = "spacings"
    required = ("id", "line", "neighbour")

    neighbour: Any = field(Reference("lines"), "línea vecina", "The line beside it.")
    distance: float = field(Quantity(units.THICKNESS), "distancia", "Between their centres.")


class Clearance(OnLine):
    """A measured free distance."""

    table = "clearances"
    required = ("id",)

    kind: str = field(
        Choice(*CLEARANCE_KINDS),
        "tipo",
        "The first seven are headroom over that place. A trench's cover and wall are measured from the flanges.",
    )
    distance: float = field(units.THICKNESS, "distancia", "The free distance.")


class Crossing(OnLine):
    """A place where a line crosses or passes through something."""

    table = "crossings"

    kind: str = field(
        Choice("road", "railway", "watercourse", "traffic-area", "hazardous-area", "floor", "wall", "roof"),
        "tipo",
        "What it crosses.",
    )
    cover: float = field(units.LENGTH, "tapada", "Fill over the crown here; the line's by default.", blank=WORKED_OUT)
    sleeve: Size = field(NominalSize(none_is_zero=True), "camisa", "The sleeve's nominal size, or none.")
    sleeve_material: str = field(
        Choice(*MATERIALS), "material de la camisa", "Of a roof or road sleeve; concrete for a culvert."
    )
    sleeve_wall: float = field(
        positive(units.THICKNESS),
        "espesor de la camisa",
        "Standard weight by default.",
        blank=assumed("standard weight", "extra strong"),
    )
    projection: float = field(units.THICKNESS, "saliente", "How far a floor sleeve stands above the floor.")


class Tunnel(OnLine):
    """A fuel line's run through a mine tunnel."""

    table = "tunnels"

    carries_people: bool = field(Flag(), "transporte de personal", "Whether the tunnel is a way for personnel.")
    mounting: str = field(Choice("buried", "wall", "roof", "floor"), "montaje", "Where the pipe lies.")
    continuous_operation: bool = field(Flag(), "operación continua", "As opposed to batches.")
    left_empty: bool = field(Flag(), "queda vacía", "Whether the pipe is emptied after each batch.")
    people_during_transfer: bool = field(
        Flag(), "personas durante la descarga", "Whether anyone travels it then.", blank=WORKED_OUT
    )
    batch_volume: float = field(units.VOLUME, "volumen por descarga", "Of one batch.")
    tank_volume: float = field(units.VOLUME, "volumen de estanques", "Of the underground tanks that receive it.")
    shared_trench: bool = field(Flag(), "trinchera compartida", "Whether other pipes lie in its trench.")
    double_containment: bool = field(Flag(), "doble contención", "The line's by default.", blank=worse_of_both(min))
    leak_detection: bool = field(Flag(), "detección de fugas", "The line's by default.", blank=worse_of_both(min))
    certified_threads: bool = field(Flag(), "roscas certificadas", "Whether threaded joints are certified for fuel.")
    slope: float = field(units.SLOPE, "pendiente del túnel", "Of the tunnel's floor.", en="tunnel slope")
    transfer_stations: float = field(Count(), "estaciones de transferencia", "How many there are.")


class Station(OnLine):
    """An emergency shower or a hose station, and the line that feeds it."""

    table = "stations"
    required = ("id",)

    kind: str = field(Choice("shower", "water", "air"), "tipo", "A shower or eyewash, or a water or air hose.")
    distance: float = field(units.LENGTH, "distancia", "To the farthest hazard served, or to the next station.")
    setting: str = field(Choice("process-building", "conveyor", "other"), "ubicación", "Of a hose station.")
    hose_length: float = field(units.LENGTH, "largo de manguera", "Of one length of hose.")
    quick_coupling: bool = field(Flag(), "acople rápido", "Whether the hose has quick couplings.")
    block_valve: bool = field(Flag(), "válvula de corte", "Whether the station has its own.")
    water_temperature: float = field(
        units.TEMPERATURE, "temperatura del agua", "A shower's; its line's by default.", blank=WORKED_OUT
    )
