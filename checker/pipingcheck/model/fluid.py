"""Fluids."""

from pipingcheck.model import units
from pipingcheck.model.blanks import NOTHING_MORE, THERE_IS_NONE, WORKED_OUT, assumed, coefficient
from pipingcheck.model.forms import Choice, Flag, Form, Points, Several
from pipingcheck.model.record import Record, field, positive

SERVICES = (
    "water", "potable-water", "fire-water", "sewage", "solution", "organic", "flocculant", "reagent",
    "acid", "slurry", "lime", "fuel", "air", "instrument-air", "steam", "gas", "other",
)  # fmt: skip
SLURRY_TYPES = ("concentrate", "slimes", "sands", "tailings", "fine-ore", "coarse-ore")
SLURRIES = ("slurry", "lime")
# For a general service, those within it that the criterion treats apart, and that a name may show.
NARROWER = {
    "slurry": ("lime",), "solution": ("acid", "organic", "flocculant"), "air": ("instrument-air",), "gas": ("steam",),
    "water": ("potable-water", "sewage"), "reagent": ("acid", "lime", "flocculant"),
    "other": ("acid", "lime", "organic", "fuel", "steam"),
}  # fmt: skip


class FluidProperties(Record):
    """What a line inherits from its fluid, and may override."""

    service: str = field(Choice(*SERVICES), "tipo de servicio", "Decides which rules apply. Acid is sulphuric.")
    temperature: float = field(
        units.TEMPERATURE,
        "temperatura",
        "Highest operating temperature.",
        blank=assumed("20 °C for density and viscosity", "1 °C for a liquid, and 60 °C for air", keeps_breach=True),
    )
    density: float = field(
        positive(units.DENSITY), "densidad", "Of the liquid, or of the whole slurry.", blank=WORKED_OUT
    )
    viscosity: float = field(
        positive(units.VISCOSITY),
        "viscosidad",
        "The plastic viscosity of a Bingham slurry.",
        blank=assumed("its service's", "for slurry, the top of its band in table 8.1"),
    )
    vapour_pressure: float = field(
        units.ABSOLUTE_PRESSURE, "presión de vapor", "Absolute, at temperature.", blank=WORKED_OUT
    )
    bulk_modulus: float = field(
        positive(units.STRESS), "módulo de compresibilidad", "For the wave speed.", blank=WORKED_OUT
    )
    hazard: str = field(
        Choice("none", "corrosive", "flammable", "toxic"),
        "peligrosidad",
        "Follows the service by default.",
        blank=WORKED_OUT,
    )
    contains: tuple[str, ...] = field(
        Several(Choice("caustic", "cyanide")), "contiene", "Chemicals that attack copper, or none.", blank=NOTHING_MORE
    )

    slurry_type: str = field(
        Choice(*SLURRY_TYPES), "tipo de pulpa", "Selects the range of velocities.", blank=THERE_IS_NONE
    )
    solids_density: float = field(positive(units.DENSITY), "densidad de sólidos", "Of the dry solids.")
    solids_by_weight: float = field(
        positive(units.FRACTION), "concentración en peso", "Solids' share of the slurry's mass.", blank=WORKED_OUT
    )
    d50: float = field(positive(units.GRAIN), "d50", "Median particle size.")
    d80: float = field(
        positive(units.GRAIN),
        "d80",
        "Size that 80 % of the solids pass.",
        blank=assumed("a narrow grading", "three times d50"),
    )
    d95: float = field(positive(units.GRAIN), "d95", "The coarsest particles, which settle first.")
    grading: tuple[tuple[float, float], ...] = field(
        Points(units.GRAIN, units.FRACTION),
        "granulometría",
        "Size groups, finest first, each with its share.",
        blank=NOTHING_MORE,
    )
    yield_stress: float = field(units.SHEAR, "tensión de fluencia", "Bingham yield stress.", blank=WORKED_OUT)
    frothy: bool = field(Flag(), "espumosa", "Whether the slurry carries froth.", blank=THERE_IS_NONE)
    froth_factor: float = field(
        positive(units.NUMBER), "factor de espuma", "Froth volume over slurry volume.", blank=THERE_IS_NONE
    )
    thickened: bool = field(Flag(), "espesado", "Whether the tailings are thickened.")
    rheology: str = field(Choice("tested", "estimated"), "reología", "Where viscosity and yield stress come from.")
    viscosity_model: str = field(
        Choice("krieger-dougherty"),
        "modelo de viscosidad",
        "Estimates the viscosity from the next two fields.",
        blank=THERE_IS_NONE,
    )
    packing_fraction: float = field(positive(units.FRACTION), "concentración máxima", "Densest packing by volume.")
    intrinsic_viscosity: float = field(positive(units.NUMBER), "viscosidad intrínseca", "Fitted to tests.")
    yield_stress_model: str = field(
        Choice("thomas"), "modelo de fluencia", "Estimates the yield stress.", blank=THERE_IS_NONE
    )
    deposition_method: str = field(
        Choice("wasp", "durand", "rayo-fine", "rayo-coarse", "rayo-large"),
        "método de depósito",
        "Chosen from the particle and pipe size by default.",
        blank=WORKED_OUT,
    )
    durand_factor: float = field(
        positive(units.NUMBER), "factor FL", "F_L, from McElvain and Cave's chart.", blank=coefficient(max)
    )

    flash_point: float = field(units.TEMPERATURE, "punto de inflamación", "Of a fuel.")
    boiling_point: float = field(units.TEMPERATURE, "punto de ebullición", "Of a fuel that flashes under 22.8 °C.")
    fuel_class: str = field(Choice("IA", "IB", "IC", "II", "IIIA", "IIIB"), "clase de combustible", "As stated.")
    sulphur: float = field(units.FRACTION, "azufre", "By weight, in a fuel.")


class Fluid(FluidProperties):
    """A fluid that lines carry."""

    table = "fluids"

    id: str = field(Form(), "código", "The code that lines use.")
    name: str = field(Form(), "nombre", "The service is recognised from it, if it is not given.")
