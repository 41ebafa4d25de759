"""Lines."""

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
from pipingcheck.model.catalogue import MATERIALS
from pipingcheck.model.fluid import FluidProperties
from pipingcheck.model.forms import (
    Choice,
    Citation,
    Count,
    Flag,
    Form,
    NominalSize,
    Points,
    Quantity,
    Reference,
    Rounded,
    Several,
    Tally,
)
from pipingcheck.model.piping_class import PipeSpecification
from pipingcheck.model.record import Record, field, figure, positive
from pipingcheck.model.route import Corners
from pipingcheck.model.sizes import Size

INSTALLATIONS = ("rack", "overhead", "grade", "buried", "trench", "tunnel", "under-slab")
ROLES = (
    "general", "suction", "drain", "gravity-main", "pipeline", "instrument", "equipment-connection", "valve-air",
)  # fmt: skip
PROCESS_AREAS = ("electrowinning", "solvent-extraction", "ponds", "tank-farm")
CONDITIONS = (
    "vibration", "traffic", "occasional", "tight-space", "singularities", "covered", "humid", "corrosive",
    *PROCESS_AREAS,
)  # fmt: skip
# The loss coefficient's range for each fitting.
FITTING_LOSSES = {
    "entrance": (0.5, 0.5), "exit": (1.0, 1.0), "coupling": (0.1, 0.1), "tee": (0.6, 0.6),
    "elbow-45": (0.4, 0.5), "long-elbow-45": (0.2, 0.2), "elbow-90": (0.5, 0.8), "mitre-90": (1.3, 1.3),
    "return-bend": (1.5, 1.5), "gate": (0.1, 0.2), "butterfly": (0.2, 0.3), "diaphragm": (2.3, 2.3),
    "angle": (3.0, 3.0), "globe": (6.4, 6.4), "check": (2.0, 2.5), "foot-valve": (15.0, 15.0),
}  # fmt: skip
_COLOURS = (  # by name, in a catalogue, or by a short code
    r"\b(verde|azul|celeste|roj|amarill|naranj|anaranjad|violet|morad|purp|cafe|marron|ocre|gris|negr|blanc|alumini|plat"
    r"|green|blue|red|yellow|orange|brown|gr[ea]y|black|white|silver|ral|munsell|pantone)|^\w{1,3}( \w{1,3})?$"
)


class LineResults(Record):
    """What the designer calculated. It is rechecked, and never replaces our own figure."""

    table = "stated"
    required = ()

    inner_diameter: float = figure(units.THICKNESS, "diámetro interior", "The bore used.")
    velocity: float = figure(units.VELOCITY, "velocidad", "At design flow.")
    reynolds: float = figure(units.NUMBER, "número de Reynolds", "At design flow.", "Reynolds number")
    friction_factor: float = figure(units.NUMBER, "factor de fricción", "Darcy's.")
    head_loss: float = figure(units.HEAD, "pérdida de carga", "Friction and fittings.")
    friction_loss: float = figure(units.HEAD, "pérdida por fricción", "Without fittings.")
    fitting_loss: float = figure(units.HEAD, "pérdida singular", "Of the fittings alone.")
    outlet_pressure: float = figure(units.PRESSURE, "presión de llegada", "At the far end.")
    deposition_velocity: float = figure(units.VELOCITY, "velocidad límite de depósito", "V_L.")
    depth_ratio: float = figure(units.FRACTION, "altura relativa", "Normal depth over diameter or width.")
    froude: float = figure(units.NUMBER, "número de Froude", "At normal depth.", "Froude number")
    required_wall: float = figure(units.THICKNESS, "espesor requerido", "For design pressure, with allowances.")
    wave_speed: float = figure(units.VELOCITY, "celeridad", "Of a pressure wave.")
    surge_head: float = figure(units.HEAD, "sobrepresión de Joukowsky", "Joukowsky's.")


class LineFields(Record):
    """The fields that only a line has."""

    id: str = field(Form(), "línea", "The line's number, or any tag.")
    number: str = field(
        Form(), "número completo", "The full line number, if the id is not one.", en="line number", blank=WORKED_OUT
    )
    fluid: Any = field(Reference("fluids"), "fluido", "The id of its fluid.", blank=ONE_OF_SEVERAL)
    piping_class: Any = field(Reference("classes"), "clase", "The id of its class.", en="class", blank=ONE_OF_SEVERAL)
    size: Size = field(
        NominalSize(), "diámetro", "Nominal. Metric is DN on steel, outside diameter on plastic.", blank=ONE_OF_SEVERAL
    )
    flow: float = field(
        units.FLOW, "caudal", "Design flow; 0 or NNF if normally none. A network needs none.", blank=ONE_OF_SEVERAL
    )
    flow_min: float = field(
        units.FLOW, "caudal mínimo", "Design flow by default.", en="lowest flow", blank=NOTHING_MORE
    )
    flow_max: float = field(
        units.FLOW, "caudal máximo", "Design flow by default.", en="highest flow", blank=NOTHING_MORE
    )
    length: float = field(units.LENGTH, "longitud", "Along the pipe.", blank=ONE_OF_SEVERAL)
    installation: str = field(Choice(*INSTALLATIONS), "instalación", "How it is laid.")
    role: str = field(
        Choice(*ROLES),
        "función",
        "General by default, unless it ends at a pump, a drain, an instrument or a control valve.",
        blank=assumed("general", "a pipeline on a run of over 1 km, and a suction where an end is unknown"),
    )
    regime: str = field(
        Choice("pressure", "free-surface"),
        "régimen",
        "Pressure by default; with no pump or pressure, free for a sewer or a line with a Manning n or a depth.",
        blank=THERE_IS_NONE,
    )
    slope: float = field(units.SLOPE, "pendiente", "Positive falls with the flow.", blank=ONE_OF_SEVERAL)
    operating_pressure: float = field(
        units.PRESSURE, "presión de operación", "Highest steady one, at the inlet.", blank=ONE_OF_SEVERAL
    )
    design_pressure: float = field(units.PRESSURE, "presión de diseño", "Gauge, unless marked absolute.")
    design_temperature: float = field(
        units.TEMPERATURE,
        "temperatura de diseño",
        "The highest.",
        blank=assumed("the operating one", "the hottest of that, the air and the sun", keeps_breach=True),
    )
    test_pressure: float = field(Rounded(units.PRESSURE), "presión de prueba", "Of the leak test.")
    origin: str = field(
        Form(), "origen", "Where it starts: a line, pump, tank, junction or other equipment.", blank=ONE_OF_SEVERAL
    )
    destination: str = field(Form(), "destino", "Where it ends; see origin.", blank=ONE_OF_SEVERAL)
    area: str = field(Form(), "área", "The plant area's code.", blank=ONE_OF_SEVERAL)
    colour_code: str = field(Citation(_COLOURS), "código de color", "Its identification colour.")
    pid: str = field(Citation(), "P&ID", "The diagram that shows it.", en="P&ID")
    stated: LineResults
    route: Any = field(
        Corners(), "esquinas del trazado", "Its corners in flow order: east, north and up.", blank=ONE_OF_SEVERAL
    )

    inner_diameter: float = field(
        positive(units.THICKNESS), "diámetro interior", "Overrides the catalogue.", blank=WORKED_OUT
    )
    k_total: float = field(
        units.NUMBER,
        "K total",
        "Sum of the fittings' loss coefficients.",
        en="total K",
        blank=assumed("its listed valves", "those, an entrance, an exit and six elbows"),
    )
    fittings: tuple[tuple[str, float], ...] = field(
        Tally(tuple(FITTING_LOSSES)), "singularidades", "Counts by name, in place of k_total.", blank=NOTHING_MORE
    )
    friction_method: str = field(
        Choice("darcy", "hazen-williams", "darby"), "método de fricción", "Darcy by default.", blank=THERE_IS_NONE
    )
    hazen_williams_c: float = field(
        positive(units.NUMBER), "C de Hazen-Williams", "For that method.", en="Hazen-Williams C"
    )
    profile: tuple[tuple[float, float], ...] = field(
        Points(units.LENGTH, units.ELEVATION),
        "perfil",
        "Pairs of distance along the pipe and elevation.",
        blank=ONE_OF_SEVERAL,
    )
    start_elevation: float = field(
        units.ELEVATION, "cota inicial", "With end_elevation, a straight profile.", blank=ONE_OF_SEVERAL
    )
    end_elevation: float = field(units.ELEVATION, "cota final", "See start_elevation.", blank=ONE_OF_SEVERAL)
    source_level: float = field(
        units.ELEVATION, "nivel de alimentación", "Of the tank that feeds it by gravity.", blank=ONE_OF_SEVERAL
    )
    required_pressure: float = field(
        units.PRESSURE, "presión requerida", "What the far end needs.", blank=worse_of_both(max)
    )
    cyclones: Any = field(Reference("cyclones"), "ciclones", "The battery that it feeds.", blank=NOTHING_MORE)
    tested_deposition_velocity: float = field(
        positive(units.VELOCITY), "velocidad de depósito ensayada", "Replaces the correlations.", blank=WORKED_OUT
    )
    manning_n: float = field(
        positive(units.NUMBER), "n de Manning", "Used as given.", en="Manning's n", blank=coefficient(max)
    )
    width: float = field(
        positive(units.LENGTH), "ancho basal", "Makes the line a rectangular channel.", blank=THERE_IS_NONE
    )
    wall_height: float = field(positive(units.LENGTH), "altura de muro", "Of a rectangular channel.")
    curve_radius: float = field(
        positive(units.LENGTH), "radio de curvatura", "Of a channel's tightest curve.", blank=NOTHING_MORE
    )

    wave_speed: float = field(
        positive(units.VELOCITY), "celeridad adoptada", "Overrides the one worked out.", blank=coefficient(max)
    )
    closure_time: float = field(
        units.TIME, "tiempo de cierre", "Of the fastest valve closure or pump stop.", blank=THERE_IS_NONE
    )
    surge_analysis: str = field(Choice("none", "formula", "simulation"), "análisis de transientes", "Its method.")
    surge_pressure: float = field(
        units.PRESSURE, "presión máxima simulada", "The simulation's highest pressure.", blank=THERE_IS_NONE
    )
    surge_low_pressure: float = field(
        units.PRESSURE, "presión mínima simulada", "The simulation's lowest.", blank=THERE_IS_NONE
    )
    surge_protection: tuple[str, ...] = field(
        Several(Choice("relief-valve", "surge-vessel", "air-valves", "rupture-disc")),
        "protección contra transientes",
        "Devices that limit surge, or none.",
    )
    upset_pressure: float = field(
        units.PRESSURE, "presión eventual", "Reached briefly at start-up or in an upset.", blank=NOTHING_MORE
    )

    exposure: str = field(Choice("indoors", "outdoors"), "emplazamiento", "Indoors or outdoors.")
    conditions: tuple[str, ...] = field(
        Several(Choice(*CONDITIONS)), "condiciones", "Every special condition along the route, or none."
    )
    process_area: str = field(
        Choice(*PROCESS_AREAS),
        "tipo de planta",
        "One of its conditions, known where the others may not be.",
        blank=THERE_IS_NONE,
    )
    header: Any = field(Reference("lines"), "matriz", "The line that this one branches from.", blank=THERE_IS_NONE)
    takeoff: str = field(
        Choice("top", "side", "bottom"),
        "posición del arranque",
        "Where it leaves its header. It makes the line a branch.",
    )
    dead_end: str = field(
        Choice("permanent", "future", "drain"), "extremo muerto", "Why it ends blind.", blank=NOTHING_MORE
    )
    end_closure: str = field(
        Choice("welded-cap", "blind-flange", "blind-flange-and-valve", "threaded-cap-and-valve"),
        "cierre del extremo",
        "How a dead end is closed.",
        blank=NOTHING_MORE,
    )
    cover: float = field(units.LENGTH, "tapada", "Fill over the crown of buried pipe.")
    cover_report: str = field(Citation(), "memoria de la zanja", "The calculation of the burial depth.")
    bedding: float = field(Quantity(units.THICKNESS, none_is_zero=True), "cama de apoyo", "Under pipe on the ground.")
    bedding_grain: float = field(units.THICKNESS, "grano de la cama", "The bedding's largest grain.")
    liner: float = field(
        Quantity(units.THICKNESS, none_is_zero=True), "geomembrana", "Thickness of a trench's liner, or none."
    )
    double_containment: bool = field(
        Flag(), "doble contención", "Whether a second pipe or sleeve encloses it.", blank=ONE_OF_SEVERAL
    )
    leak_detection: bool = field(Flag(), "detección de fugas", "Whether leaks are detected.")
    thrust_blocks: bool = field(Flag(), "machones de anclaje", "At ends and changes of direction.")
    flange_guards: str = field(Citation(), "protectores de flanges", "What shows their spray guards, or none.")
    flushing: Size = field(
        NominalSize(none_is_zero=True), "conexión de lavado", "The smallest one's size, or none.", blank=WORKED_OUT
    )
    flexibility_report: str = field(Citation(), "análisis de flexibilidad", "The analysis on record, or none.")
    elastic_modulus: float = field(
        positive(units.MODULUS), "módulo de elasticidad", "Cold; the material's by default.", blank=WORKED_OUT
    )
    expansion_coefficient: float = field(
        positive(units.EXPANSION),
        "coeficiente de dilatación",
        "The mean from installation; the material's by default.",
        blank=WORKED_OUT,
    )
    start_acts_as: str = field(
        Choice("anchor", "free"),
        "sujeción del inicio del trazado",
        "Where its route meets nothing that is described.",
        en="restraint at the route's start",
        blank=assumed("the kinder of the two", "the worse"),
    )
    end_acts_as: str = field(
        Choice("anchor", "free"),
        "sujeción del fin del trazado",
        "Likewise.",
        en="restraint at the route's end",
        blank=assumed("the kinder of the two", "the worse"),
    )
    nozzle_force: float = field(
        positive(units.FORCE), "fuerza admisible en boquilla", "Allowed at its equipment.", blank=THERE_IS_NONE
    )
    nozzle_moment: float = field(
        positive(units.MOMENT), "momento admisible en boquilla", "Allowed at its equipment.", blank=THERE_IS_NONE
    )

    insulation: float = field(Quantity(units.THICKNESS, none_is_zero=True), "aislación", "Its thickness, or none.")
    insulation_density: float = field(
        positive(units.DENSITY), "densidad de la aislación", "With its jacket.", blank=assumed("150 kg/m3", "250 kg/m3")
    )
    insulation_purpose: str = field(
        Choice("heat-conservation", "personnel", "freezing", "condensation"), "propósito de la aislación", "Why."
    )
    jacket: str = field(Choice("stainless-steel", "aluminium", "other", "none"), "chaqueta", "Over the insulation.")
    insulated_parts: tuple[str, ...] = field(
        Several(Choice("valves", "flanges", "unions", "traps", "strainers")),
        "componentes aislados",
        "Which components the insulation covers, or none.",
    )
    insulation_joint_spacing: float = field(
        Quantity(units.LENGTH, none_is_zero=True), "distancia entre juntas", "Of its movement joints, or none."
    )
    lowest_surface_temperature: float = field(
        units.TEMPERATURE, "temperatura superficial mínima", "The site's lowest by default.", blank=WORKED_OUT
    )
    walkway_height: float = field(units.LENGTH, "altura sobre el piso", "Above the nearest floor or platform.")
    walkway_distance: float = field(units.LENGTH, "distancia al pasillo", "Sideways from its edge; 0 if over it.")
    tracers: float = field(Count(), "trazas de vapor", "How many steam tracers it has.", blank=NOTHING_MORE)
    tracer_material: str = field(Choice(*MATERIALS), "material de las trazas", "Of its steam tracers.")

    sewer_clearance: float = field(
        units.ELEVATION,
        "separación al alcantarillado",
        "From a sewer's crown up to the water pipe's underside. A sewer owes it.",
        blank=NOTHING_MORE,
    )
    manhole_spacing: float = field(
        Quantity(units.LENGTH, none_is_zero=True), "distancia entre cámaras", "The longest, on a sewer, or none."
    )
    people: float = field(Count(), "personas", "How many a sewer serves.")
    demand_basis: str = field(
        Choice("standard", "desert", "camp"),
        "base de dotación",
        "Standard by default.",
        blank=assumed("standard", "the same"),
    )
    fixtures: float = field(Count(positive=True), "artefactos", "How many a potable line feeds at once.")
    installed_flow: float = field(units.FLOW, "gasto instalado", "The sum of its fixtures' flows.")
    flush_valves: bool = field(Flag(), "válvulas automáticas", "Whether any fixture has a flush valve.")


class Line(FluidProperties, PipeSpecification, LineFields):
    """A pipe or channel of one size and class."""

    table = "lines"
