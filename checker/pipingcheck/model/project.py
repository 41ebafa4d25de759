"""A whole project: its settings, its site and its tables."""

from collections.abc import Callable
from dataclasses import dataclass
from dataclasses import field as default
from pathlib import Path
from typing import TYPE_CHECKING, Any

from pipingcheck.language import Wording
from pipingcheck.model import units
from pipingcheck.model.approvals import Declaration, Signoff, Waiver
from pipingcheck.model.blanks import ONE_OF_SEVERAL, THERE_IS_NONE, WORKED_OUT, assumed
from pipingcheck.model.comments import Register
from pipingcheck.model.components import Fitting, Orifice, Valve
from pipingcheck.model.cyclones import Cyclones
from pipingcheck.model.fluid import Fluid
from pipingcheck.model.forms import Altitude, Choice, Form, Rating, Several
from pipingcheck.model.layout import Clearance, Crossing, Rack, Spacing, Station, Support, Tunnel
from pipingcheck.model.line import Line
from pipingcheck.model.line_number import PARTS
from pipingcheck.model.piping_class import PipingClass
from pipingcheck.model.places import Place, Question, Remark, Spot
from pipingcheck.model.pump import Candidate, Pump
from pipingcheck.model.record import Record, Spec, field, positive, specs
from pipingcheck.model.route import Mention, Route
from pipingcheck.model.surge import Event, Vessel
from pipingcheck.model.vessels import Box, Junction, Tank

if TYPE_CHECKING:
    from pipingcheck.hydraulics.epanet import Network

FORMAT = 1
DEFAULT_PACKS = ("codelco",)
STAGES = ("conceptual", "prefeasibility", "basic", "feasibility", "detailed")


class Settings(Record):
    """What the project is, and how it is checked."""

    table = "project"
    required = ()

    name: str = field(Form(), "nombre", "Shown on the report.", blank=THERE_IS_NONE)
    revision: str = field(Form(), "revisión", "Shown on the report.", blank=THERE_IS_NONE)
    stage: str = field(Choice(*STAGES), "etapa de ingeniería", "Decides which data are owed.")
    design_life: float = field(positive(units.LIFE), "vida útil", "For corrosion and wear.")
    language: str = field(Choice("en", "es"), "idioma", "Of reports, unless --lang is given.", blank=THERE_IS_NONE)
    valve_list: str = field(
        Choice("complete", "partial"),
        "listado de válvulas",
        "Only a complete list proves that a valve is lacking. In detailed design, a list that the project file names "
        "is complete by default; but to overrule a declaration, this must say so.",
        blank=WORKED_OUT,
    )
    line_number: tuple[str, ...] = field(
        Several(Choice(*PARTS, "other")),
        "orden del número de línea",
        "The order of a line number's parts.",
        blank=WORKED_OUT,
    )
    packs: tuple[str, ...] = field(
        Several(Form()), "paquetes", "Installed rule packs to use; codelco by default.", blank=THERE_IS_NONE
    )
    addenda: tuple[str, ...] = field(
        Several(Form()), "adendas", "Addendum files, applied in order.", blank=THERE_IS_NONE
    )
    profile: str = field(Form(), "perfil", "The consultant's profile, unless --profile is given.", blank=THERE_IS_NONE)
    baseline: str = field(
        Form(), "línea base", "A saved JSON report. What it holds no longer fails the run.", blank=THERE_IS_NONE
    )
    previous: str = field(
        Form(), "planilla anterior", "The last comment sheet, unless --previous is given.", blank=THERE_IS_NONE
    )
    decisions: str = field(
        Form(), "decisiones", "Decisions on comments, read until the register has been saved.", blank=THERE_IS_NONE
    )
    register_file: str = field(
        Form(), "registro", "The file that keeps the review's history, unless --register is given.", blank=THERE_IS_NONE
    )


class Site(Record):
    """Where the plant stands."""

    table = "site"
    required = ()

    altitude: float = field(Altitude(), "altitud", "Above sea level.")
    atmospheric_pressure: float = field(
        positive(units.ABSOLUTE_PRESSURE), "presión atmosférica", "From the altitude by default.", blank=WORKED_OUT
    )
    ambient_min: float = field(units.TEMPERATURE, "temperatura ambiente mínima", "The lowest air temperature.")
    ambient_max: float = field(units.TEMPERATURE, "temperatura ambiente máxima", "The highest air temperature.")
    solar_temperature: float = field(units.TEMPERATURE, "temperatura al sol", "What pipe reaches in the sun.")
    installation_temperature: float = field(
        units.TEMPERATURE,
        "temperatura de instalación",
        "For thermal loads; the mean of the air's by default.",
        blank=assumed("the mean of the air's", "the air's lowest or highest"),
    )
    wind_speed: float = field(units.VELOCITY, "velocidad del viento", "The design gust, for pipe out of doors.")
    wind_pressure: float = field(
        units.PRESSURE, "presión del viento", "On the area that a pipe shows it.", blank=ONE_OF_SEVERAL
    )
    seismic_coefficient: float = field(
        Rating("g", 0, 3),
        "coeficiente sísmico",
        "Horizontal, as a share of weight. One under annex 3's 0.345 counts as that.",
        blank=ONE_OF_SEVERAL,
    )


_MODELS = (
    Fluid, PipingClass, Line, Valve, Pump, Support, Clearance, Tunnel, Fitting, Orifice, Rack, Spacing, Crossing,
    Station, Box, Cyclones, Tank, Junction, Vessel, Event, Candidate, Waiver, Signoff, Declaration,
)  # fmt: skip
TABLES: dict[str, type[Record]] = {model.table: model for model in _MODELS}
MODELS: dict[str, type[Record]] = {"project": Settings, "site": Site, **TABLES, "mentions": Mention}

# Fields that plugins and addenda add, by table.
ExtraFields = dict[str, dict[str, Spec]]


@dataclass(frozen=True)
class Column:
    """What the reader took a column for. `field` is None for one that it did not recognise."""

    letter: str
    header: str
    field: str | None
    unit: str = ""
    place: Place | None = None  # of its header; in a form, of its value
    example: str = ""  # its first value
    nth: tuple[int, int] = (1, 1)  # among the equal headers of its table, and of its sheet
    is_told: bool = False  # a reviewer has said what it is


@dataclass(frozen=True)
class TableReading:
    """How one sheet or CSV file was understood."""

    table: str
    file: str
    sheet: str | None
    header_row: int
    rows: int
    columns: tuple[Column, ...]
    skipped: tuple[Remark, ...]
    spot: Spot | None = None
    header_lines: tuple[int, ...] = ()  # none in a form or a turned list
    data_lines: tuple[int, ...] = ()


@dataclass(frozen=True)
class Document:
    """A file or a sheet, and what it was taken for. `reason` says why one with no `table` was not used."""

    file: str
    sheet: str | None = None
    table: str | None = None
    number: str | None = None
    revision: str | None = None
    rows: int = 0
    reason: Wording | None = None


@dataclass
class Project:
    """A design as it was read. Each table is also an attribute: `project.lines`."""

    folder: Path  # places name their files from here
    file: str
    settings: Settings
    site: Site
    tables: dict[str, list[Any]] = default(default_factory=dict)
    extra_fields: ExtraFields = default(default_factory=dict)
    files: dict[str, Path] = default(default_factory=dict)
    contents: dict[str, bytes] = default(default_factory=dict)  # each file is read once: these bytes are judged
    is_archived: bool = False
    partial_valves: list[Place] = default(default_factory=list)  # valve lists whose titles say that they are
    named_tables: set[str] = default(default_factory=set)  # those that the project file gives or names
    number_order: tuple[str, ...] = ()  # of most of its line numbers
    documents: list[Document] = default(default_factory=list)
    questions: list[Question] = default(default_factory=list)
    unread: set[str] = default(default_factory=set)  # tables with a file that could not be read
    readings: list[TableReading] = default(default_factory=list)
    problems: list[Remark] = default(default_factory=list)
    notices: list[Remark] = default(default_factory=list)
    leads: dict[str, Question] = default(default_factory=dict)  # by field or table: what was not read, and may give it
    applied: set[object] = default(default_factory=set)  # the subjects of the corrections that found their place
    progress: Callable[[int, int], None] | None = None  # told of each page that is read, and of their total
    network: "Network | None" = None  # of a design that was read from an EPANET model
    isometrics: list[Route] = default(default_factory=list)  # each pipeline of each file, as it was read
    routes: dict[str, Route] = default(default_factory=dict)  # by the id of their line
    mentions: list[Mention] = default(default_factory=list)
    for_drawn: list[Record] = default(default_factory=list)  # a reviewer's additions to what only an isometric has
    worked_out: dict[str, Any] = default(default_factory=dict)  # what a second judging need not work out again
    register: Register | None = None  # the review's history
    register_file: Path | None = None

    def fields_of(self, table: str) -> dict[str, Spec]:
        """Ours, and those that its packs and addenda add."""
        return specs(MODELS[table]) | self.extra_fields.get(table, {})

    def __getattr__(self, name: str) -> list[Any]:
        if name not in TABLES:
            raise AttributeError(name)
        return self.tables.get(name, [])
