"""Water hammer."""

from pipingcheck.plugin import (
    SHALL,
    SHOULD,
    SLURRIES,
    Amount,
    Check,
    Line,
    Phrase,
    Pump,
    above,
    absent,
    all_of,
    at_least,
    attempt,
    broken,
    for_a_person,
    forbidden,
    is_said,
    manual,
    met,
    one_of,
    only_if,
    provided,
    rule,
    units,
)
from pipingcheck_codelco.conditions import LIQUIDS, counts_surge, holds_briefly, is_pipeline, runs_full

LONG_AND_UNANALYSED = Phrase(
    "It is a long line with no analysis, and is not said to be a pipeline.",
    "Es una línea larga sin análisis, y no figura como pipeline.",
)
PROTECT = Phrase("Protect the line, and simulate it again.", "Proteger la línea y simularla de nuevo.")
NEVER_TURNS_BACK = Phrase(
    "In our simulation of its trip, {pump} does not turn backwards.",
    "En nuestra simulación de su detención, {pump} no gira en reversa.",
)
WITHIN_ITS_LIMIT = Phrase(
    "In our simulation of its trip, {pump} turns backwards at {reached}, which its maker allows.",
    "En nuestra simulación de su detención, {pump} gira en reversa a {reached}, lo que su fabricante admite.",
)
RUNS_AWAY = Phrase(
    "In our simulation of its trip, {pump} turns backwards at {reached}; its maker allows {allowed}.",
    "En nuestra simulación de su detención, {pump} gira en reversa a {reached}; su fabricante admite {allowed}.",
)
STOP_THE_RETURN = Phrase(
    "Stop the return flow with a valve, or specify a pump and motor for that speed.",
    "Cortar el flujo de retorno con una válvula, o especificar bomba y motor para esa velocidad.",
)


def has_surge_or_devices(line: Line) -> Check:
    return provided(line.counts_surge) | provided(not absent(line.surge_devices) and line.surge_devices)


def analysed(line: Line, simulated_from: str) -> Check:
    has_reached = line.project.has_reached(simulated_from)
    if (line.surge_analysis != "formula" and has_reached is not True) or not has_reached:
        return one_of(line.surge_analysis, ("formula", "simulation"), "surge_analysis")
    return one_of(line.surge_analysis, ("simulation",), "surge_analysis")


def is_a_main(line: Line) -> bool:
    """A pumped run that is long enough to be asked for its role is one, until a role says otherwise."""
    return (absent(line.is_pipeline) and line.is_pumped) or line.is_pipeline


def owes_an_analysis(line: Line, pumped_above: float) -> Check:
    is_watched = line.is_pumped or is_said(line.surge_analysis == "none")
    is_long = provided(is_watched) & provided(is_said(above(line.over_its_run("length"), pumped_above)))
    is_other_than_fuel = provided(line.service != "fuel")  # which `fuel.surge-analysis` judges
    return is_pipeline(line) | ((provided(line.names_a_surge_method) | is_long) & is_other_than_fuel)


@rule(
    "surge.analysis",
    "6.1.1.3.1 6.2.5.1 6.2.5.2",
    SHALL,
    rank="safety",
    services=LIQUIDS,
    when=(runs_full, owes_an_analysis),
    simulated_from="basic",
    pumped_above="400 m",
)
def analysis(line: Line, simulated_from: str) -> Check:
    """A pipeline has a surge analysis. Formulas serve up to prefeasibility; later stages need a simulation.

    The method is judged on any line that names one. A pumped run over 400 m, the length that 6.3.2.2.4 sets for fuel,
    is asked for its analysis; with none, it goes to a person, as does any run that long which is said to have none.
    """
    is_unowed = (line.surge_analysis == "none") is True and not is_a_main(line)
    return for_a_person(LONG_AND_UNANALYSED) if is_unowed else analysed(line, simulated_from)


def is_open_to_a_surge(line: Line) -> Check:
    """Of a neighbour's that it could not take."""
    return provided(line.surge_beside_it > 0 and is_said(line.surge_beside_it > line.occasional_rating))


@rule(
    "surge.overpressure",
    "6.1.1.3.1 6.2.5.1 6.2.5.2",
    SHALL,
    rank="safety",
    services=LIQUIDS,
    when=lambda line: provided(counts_surge(line)) | attempt(lambda: is_open_to_a_surge(line)),
    stage="basic",
)
def overpressure(line: Line) -> Check:
    """The highest pressure in a surge is within what pipe, flanges and listed valves take briefly.

    6.2.5.2 swaps the two cases; a closure within 2L/a is read as fast (Joukowsky), and a longer one as slow
    (Michaud). A protected line is judged on its simulated pressure, not on having a device. With no protection
    described, the higher of that and our estimate is judged. Where we simulate the line, our envelope takes the
    formulas' place. HDPE may take 1.5 times its rating.
    """
    check = only_if(line.counts_surge, holds_briefly(line, "peak_pressure", "occasional_rating"))
    if not line.is_simulated:
        check &= only_if(attempt(lambda: is_open_to_a_surge(line)), provided(line.field("surge_pressure")))
    return check.noting(*line.surge_cures()) if check.side else check


@rule(
    "surge.column-separation",
    "6.2.5.2",
    SHALL,
    rank="safety",
    services=LIQUIDS,
    when=lambda line: line.gives("surge_low_pressure") or line.counts_surge,
    stage="basic",
)
def column_separation(line: Line) -> Check:
    """The lowest pressure in a surge stays above the vapour pressure.

    A simulated figure is judged on any line, but replaces our estimate only where protection is described. The
    clause also speaks of one atmosphere as a minimum; that is read as a design aim, not as the limit.
    """
    if line.column_parting:
        return broken(line.column_parting, PROTECT, "trough_pressure", line.trough_pressure).noting(*line.surge_cures())
    boiling = line.highest_vapour_pressure - line.site.atmospheric_pressure
    return at_least(line.trough_pressure, boiling, "trough_pressure").against("vapour_pressure")


@rule(
    "surge.slurry-devices",
    "6.2.5.1",
    SHOULD,
    rank="safety",
    services=SLURRIES,
    when=has_surge_or_devices,
    stage="feasibility",
)
def slurry_devices(line: Line) -> Check:
    """A slurry line takes its surge in the wall, without devices that solids could plug."""
    return forbidden(line.surge_devices, "surge_protection")


@manual("surge.reverse-flow", "6.2.5.2", SHALL, rank="safety", services=LIQUIDS, when=is_pipeline, stage="detailed")
def reverse_flow(line: Line) -> Check:
    """Any pump on a pipeline comes to no harm from reverse flow in a surge.

    Our simulation of its trip settles it, where its speed and its valves are known: a listed check valve keeps it from
    turning backwards, or it stays within the reverse speed that its maker allows. A check valve is not taken to fail.
    """
    return all_of(*map(_survives_a_trip, line.fed_by)) if line.fed_by else for_a_person()


def _survives_a_trip(pump: Pump) -> Check:
    if not pump.reverse_speed:
        return met(NEVER_TURNS_BACK(pump=pump.id))
    if pump.reverse_speed > pump.max_reverse_speed:
        reached, allowed = (Amount(speed, units.SPEED) for speed in (pump.reverse_speed, pump.max_reverse_speed))
        return broken(RUNS_AWAY(pump=pump.id, reached=reached, allowed=allowed), STOP_THE_RETURN)
    return met(WITHIN_ITS_LIMIT(pump=pump.id, reached=Amount(pump.reverse_speed, units.SPEED)))
