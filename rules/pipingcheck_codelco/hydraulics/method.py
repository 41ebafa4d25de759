"""Whether the designer's methods and coefficients suit the line."""

from pipingcheck.plugin import (
    NOT_APPLICABLE,
    PLASTICS,
    SHALL,
    SHOULD,
    STEELS,
    Check,
    Line,
    Phrase,
    absent,
    at_least,
    below,
    for_a_person,
    known,
    more_than,
    one_of,
    only_if,
    rule,
    within,
)
from pipingcheck_codelco.conditions import CLEAN_WATERS
from pipingcheck_codelco.hydraulics.velocity import runs_between

# The hydraulic annexes, by wetted material.
ROUGHNESS_MINIMUM = {
    **dict.fromkeys(("carbon-steel", "stainless-steel", *PLASTICS, "polyethylene"), "0.01 mm"),
    "galvanised-steel": "0.15 mm", "cast-iron": "0.25 mm", "copper": "0.001 mm", "polyurethane": "0.0015 mm",
}  # fmt: skip
C_MINIMUM = {
    **dict.fromkeys((*STEELS, "cast-iron"), 100),
    **dict.fromkeys(PLASTICS, 120),
    "concrete": 65,
    "copper": 130,
}
C_MAXIMUM = {
    **dict.fromkeys(("carbon-steel", "stainless-steel", "concrete", "copper"), 140), **dict.fromkeys(PLASTICS, 150),
    "galvanised-steel": 120, "cast-iron": 130,
}  # fmt: skip
MANNING_MINIMUM = {"hdpe": 0.009, "rubber": 0.011, **dict.fromkeys(STEELS, 0.010), "concrete": 0.011}
MANNING_MAXIMUM = {"hdpe": 0.011, "rubber": 0.012, **dict.fromkeys(STEELS, 0.012), "concrete": 0.014}
COEFFICIENTS = ("roughness", "hazen_williams_c", "manning_n", "fittings")
NO_RANGE = Phrase("The annexes give no range for this material.", "Los anexos no dan un rango para este material.")


def uses_hazen_williams(line: Line) -> bool:
    """With no method named, a C says so."""
    if line.gives("friction_method"):
        return line.friction_method == "hazen-williams"
    return not absent(line.hazen_williams_c)


@rule(
    "method.hazen-williams",
    "6.2.3.2.2",
    SHALL,
    rank="paperwork",
    when=uses_hazen_williams,
    minimum_temperature="15 °C",
    maximum_temperature="20 °C",
    maximum_velocity="3 m/s",
    minimum_c=60,
    minimum_bore="50 mm",
)
def hazen_williams(
    line: Line,
    minimum_temperature: float,
    maximum_temperature: float,
    maximum_velocity: float,
    minimum_c: float,
    minimum_bore: float,
) -> Check:
    """Hazen-Williams is used only for water at 15 to 20 °C and up to 3 m/s, in a bore over 50 mm. C should be 60 or
    more.

    6.2.5.5.1 prescribes it for indoor potable pipe of any size, so there only C is judged.
    """
    smooth = at_least(line.hazen_williams_c, minimum_c, "hazen_williams_c").advisory()
    if (line.service == "potable-water") is True and line.exposure == "indoors":
        return smooth
    return (
        one_of(line.service, CLEAN_WATERS, "service")
        & within(line.temperature, minimum_temperature, maximum_temperature, "temperature")
        & runs_between(line, None, maximum_velocity)
        & more_than(line.inner_diameter, minimum_bore, "inner_diameter")
        & smooth
    )


def states_a_coefficient(line: Line) -> bool:
    return any(map(line.gives, COEFFICIENTS)) or (line.gives("k_total") and bool(line.valves))


@rule(
    "method.coefficients",
    "6.2.3.2.2 6.2.3.2.3 7.2.1 7.2.2 7.2.3 7.2.4",
    SHOULD,
    rank="paperwork",
    when=states_a_coefficient,
    roughness_minimum=ROUGHNESS_MINIMUM,
    large_plastic_minimum="0.025 mm",
    large_above="200 mm",
    roughness_maximum="3 mm",
    c_minimum=C_MINIMUM,
    c_maximum=C_MAXIMUM,
    n_minimum=MANNING_MINIMUM,
    n_maximum=MANNING_MAXIMUM,
    slurry_factor=1.05,
)
def coefficients(
    line: Line,
    roughness_minimum: dict[str, float],
    large_plastic_minimum: float,
    large_above: float,
    roughness_maximum: float,
    c_minimum: dict[str, float],
    c_maximum: dict[str, float],
    n_minimum: dict[str, float],
    n_maximum: dict[str, float],
    slurry_factor: float,
) -> Check:
    """The roughness, C, Manning n and K that the designer uses lie in the annexes' ranges for the material.

    Roughness may be anything from the material's smoothest figure up to the annex's roughest.
    """
    material, check = line.wetted_material, NOT_APPLICABLE
    if line.gives("roughness"):
        is_large = material in PLASTICS and below(large_above, line.outside_diameter)
        smoothest = large_plastic_minimum if is_large else roughness_minimum.get(material)
        check &= within(line.roughness, smoothest, roughness_maximum, "roughness")
        if smoothest is None:  # the annex lacks it, so only a figure that steel could have goes unquestioned
            check &= only_if(line.roughness < roughness_minimum["carbon-steel"], for_a_person(NO_RANGE))
    for name, lowest, highest in (("hazen_williams_c", c_minimum, c_maximum), ("manning_n", n_minimum, n_maximum)):
        if line.gives(name) and material not in lowest:
            check &= for_a_person(NO_RANGE)
        elif line.gives(name):
            factor = slurry_factor if name == "manning_n" and line.is_slurry else 1
            check &= within(getattr(line, name), lowest[material], highest[material] * factor, name)
    if line.gives("k_total") and (line.gives("fittings") or line.valves or not known(line.k_total)):
        check &= at_least(line.k_total, line.listed_losses[0], "k_total")
    return check
