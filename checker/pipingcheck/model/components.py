"""What sits in a line: valves, fittings and orifices."""

from typing import Any, ClassVar

from pipingcheck.model import units
from pipingcheck.model.blanks import NOTHING_MORE, ONE_OF_SEVERAL, THERE_IS_NONE, WORKED_OUT, assumed
from pipingcheck.model.catalogue import FLANGE_CLASSES, MATERIALS
from pipingcheck.model.forms import Choice, Citation, Count, Flag, Form, NominalSize, Reference
from pipingcheck.model.piping_class import JOINTS
from pipingcheck.model.record import Record, field, positive
from pipingcheck.model.route import Position
from pipingcheck.model.sizes import Size

VALVE_TYPES = (
    "gate", "globe", "ball", "butterfly", "plug", "knife-gate", "pinch", "diaphragm", "check", "angle",
    "relief", "dart", "needle", "air-valve", "trap",
)  # fmt: skip
DUTIES = (
    "block", "control", "vent", "drain", "flushing", "bypass", "check", "relief", "tank-drain", "cyclone-isolation",
)  # fmt: skip
CHECK_TYPES = ("swing", "ball", "tilting-disc", "dual-plate", "spring-lift", "nozzle")
VALVE_CLASSES = tuple(sorted((*FLANGE_CLASSES, 800)))
OPERATORS = ("lever", "handwheel", "gear", "pneumatic", "hydraulic", "electric", "none")


class OnLine(Record):
    """A feature of one line."""

    required: ClassVar[tuple[str, ...]] = ("id", "line")

    id: str = field(Form(), "tag", "Its tag.")
    line: Any = field(Reference("lines"), "línea", "The id of its line.")


class Reachable(OnLine):
    """Something that a person must get to."""

    height: float = field(units.LENGTH, "altura", "Above the floor; a valve's is its handwheel's.")
    access: str = field(
        Choice("floor", "platform", "fixed-ladder", "portable-ladder", "under-platform", "chamber", "none"),
        "acceso",
        "From where it is reached.",
    )


class Valve(Reachable):
    """A valve, vent, drain or trap."""

    table = "valves"

    type: str = field(Choice(*VALVE_TYPES), "tipo de válvula", "Its construction.", en="valve type")
    duty: str = field(
        Choice(*DUTIES), "función", "What it is for. Check, relief, air valves and traps imply it.", blank=WORKED_OUT
    )
    size: Size = field(NominalSize(), "diámetro", "Nominal.")
    operator: str = field(Choice(*OPERATORS), "accionamiento", "What moves it.")
    at: float = field(units.LENGTH, "progresiva", "Distance from the line's start.", en="position")
    pressure_class: float = field(
        Count(*VALVE_CLASSES), "clase de presión", "Its class's or its line's by default.", blank=WORKED_OUT
    )
    rated_pressure: float = field(
        units.PRESSURE, "presión nominal", "Of a valve rated by PN or WOG, not by class.", blank=THERE_IS_NONE
    )
    piping_class: Any = field(
        Reference("classes"), "clase", "The piping class that it is bought to.", en="class", blank=NOTHING_MORE
    )
    ends: str = field(Choice(*JOINTS), "extremos", "How it joins the pipe.")
    set_pressure: float = field(units.PRESSURE, "presión de apertura", "Of a relief valve.")
    capacity: float = field(
        units.FLOW, "capacidad", "Of a relief valve.", blank=assumed("that of its size, in a simulation", "none")
    )
    check_type: str = field(
        Choice(*CHECK_TYPES),
        "tipo de retención",
        "Of a check valve.",
        en="check valve type",
        blank=assumed("one that shuts as the flow reverses", "swing", keeps_breach=True),
    )
    closing_delay: float = field(
        units.TIME,
        "retardo de cierre de la retención",
        "Of a check valve: its reverse velocity over the deceleration, from its maker's curve.",
        en="check valve's closing delay",
        blank=assumed("that of its type", "twice that"),
    )
    returns_to: str = field(Choice("source", "suction", "other"), "descarga hacia", "Where a relief valve leads.")
    lockable: bool = field(Flag(), "bloqueo con candado", "Whether it takes a padlock.", en="padlock")
    full_port: bool = field(Flag(), "paso total", "Whether its bore is the line's.")
    cv: float = field(positive(units.NUMBER), "Cv", "Flow coefficient, fully open.", en="Cv")
    critical: bool = field(Flag(), "crítica", "Whether stopping this control valve stops production.")
    bypasses: Any = field(
        Reference("valves"), "bypass de", "The control valve that this one bypasses.", blank=THERE_IS_NONE
    )
    sizing_report: str = field(
        Citation(), "memoria de cálculo", "Justifies a size other than the line's.", blank=THERE_IS_NONE
    )
    chamber_material: str = field(Choice(*MATERIALS), "material en la cámara", "Of the pipe through its chamber.")
    point: Any = field(Position(), "coordenadas", "On its line's route: east, north and up.", blank=ONE_OF_SEVERAL)
    mass: float = field(units.MASS, "masa de la válvula", "With its operator. It loads its span.")


class Fitting(Reachable):
    """A special fitting or an in-line instrument."""

    table = "fittings"

    type: str = field(
        Choice("half-coupling", "coupling", "reducing-tee", "tee", "olet", "spectacle-blind", "instrument", "other"),
        "tipo de pieza",
        "What it is.",
        en="fitting type",
    )
    size: Size = field(NominalSize(), "diámetro", "Of its branch.")
    weight: float = field(units.MASS, "peso", "Of a spectacle blind, or an in-line instrument.")
    lifting: str = field(Choice("crane", "lifting-point", "none"), "medio de izaje", "How it is lifted.")


class Orifice(OnLine):
    """A restriction that burns head."""

    table = "orifices"

    type: str = field(Choice("plate", "choke-ring"), "tipo", "An orifice plate or a ceramic ring.")
    opening: float = field(positive(units.THICKNESS), "diámetro del orificio", "Its bore.")
    downstream_pressure: float = field(units.PRESSURE, "presión aguas abajo", "At the highest flow.")
    occasional: bool = field(Flag(), "uso eventual", "Whether it runs only now and then.", blank=THERE_IS_NONE)
