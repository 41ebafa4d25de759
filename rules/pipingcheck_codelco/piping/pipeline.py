"""Pipelines and mains."""

from itertools import takewhile

from pipingcheck.plugin import (
    NOT_APPLICABLE,
    SHALL,
    Check,
    Flag,
    Line,
    Term,
    Valve,
    declared,
    manual,
    only_if,
    provided,
    term,
)
from pipingcheck_codelco.conditions import BLOCK_VALVE, CLEAN_WATERS, has_on_its_run, is_pipeline, unless_belied

AT_ITS_TANK, ONE_SECTION = 100.0, 5000.0  # m
SECTIONING_VALVE = term(Flag(), "sectioning valve", "válvula de seccionamiento")
INLET_VALVE = term(Flag(), "block valve at its tank's inlet", "válvula de corte a la llegada a su estanque")
OUTLET_VALVE = term(Flag(), "block valve at its tank's outlet", "válvula de corte a la salida de su estanque")


@declared("pipeline.isolation", "6.1.1.3.1 6.1.1.3.6", SHALL, rank="function", when=is_pipeline, stage="feasibility")
def isolation(line: Line) -> Check:
    """A main has block valves at its reservoirs and sectioning valves along it, each in a chamber.

    On water, a complete valve list with none between the ends of a run over 5 km, a figure of ours, denies it.
    """

    lines = line.run.lines if line.run else (line,)

    def shuts(end: int, name: Term) -> Check:
        """Judged on the first or the last of its run's lines that is a pipeline."""
        if not line.project.gives("valve_list"):
            return NOT_APPLICABLE
        mains = (own for own in (reversed(lines) if end else lines) if own.id == line.id or own.is_pipeline is True)
        if next(mains).id != line.id or not lines[end].storage_at_its_ends[end]:
            return NOT_APPLICABLE

        def is_near(valve: Valve) -> bool:
            along = valve.line.before_it("length") + valve.at
            return (line.over_its_run("length") - along if end else along) <= AT_ITS_TANK

        spools = takewhile(lambda own: own.id != line.id, lines[:: -1 if end else 1])
        valves = [valve for own in (*spools, line) for valve in own.valves]
        return provided(line.has_valve(lambda valve: valve.has_duty("block") and is_near(valve), valves), name)

    return unless_belied(
        lambda: has_on_its_run(line, "block", BLOCK_VALVE),
        lambda: shuts(0, OUTLET_VALVE),
        lambda: shuts(-1, INLET_VALVE),
        lambda: _has_one_for_each_end(line),
        lambda: _is_sectioned(line),
    )


def _has_one_for_each_end(line: Line) -> Check:
    """Wherever they are. Judged on the last line of a run."""
    first = line.run.lines[0] if line.run else line
    if line.downstream or not line.project.gives("valve_list") or len(line.valves_of_run("block")) != 1:
        return NOT_APPLICABLE
    is_between = first.storage_at_its_ends[0] and line.storage_at_its_ends[1]
    return only_if(is_between and line.is_long, provided(line.unlisted_valve, INLET_VALVE))


def _is_sectioned(line: Line) -> Check:
    """Judged on the first line of a run."""
    if line.upstream or not line.project.gives("valve_list") or line.service not in CLEAN_WATERS:
        return NOT_APPLICABLE
    if (whole := line.over_its_run("length")) <= ONE_SECTION:
        return NOT_APPLICABLE

    def parts_it(valve: Valve) -> bool:
        return valve.has_duty("block") and AT_ITS_TANK < valve.line.before_it("length") + valve.at < whole - AT_ITS_TANK

    return provided(line.has_valve(parts_it, [valve for own in line.onward for valve in own.valves]), SECTIONING_VALVE)


@manual(
    "pipeline.crossings", "6.1.1.3.1 6.1.1.3.2 6.3.2.3.1", SHALL, rank="function", when=is_pipeline, stage="feasibility"
)
def crossings(line: Line) -> None:
    """Each of a pipeline's crossings and tie-ins is studied, and has its permits."""


@declared("pipeline.anchors", "6.1.1.3.3", SHALL, rank="function", when=is_pipeline, stage="detailed")
def anchors(line: Line) -> Check:
    """The loads on a pipeline's anchors come from a flexibility analysis to ASME B31.4."""
    return unless_belied(lambda: provided(line.flexibility_report, "flexibility_report"))


@manual("pipeline.reservoir-valves", "6.1.1.3.6", SHALL, rank="function", when=is_pipeline, stage="detailed")
def reservoir_valves(line: Line) -> None:
    """A reservoir's outlet valve is worked by hand and by a remote electric actuator, and its inlet has a control
    station. The main's drains have block valves and choke rings, and lead where the project says.
    """
