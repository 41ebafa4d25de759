"""Which pumps can put their shut-off pressure on which lines."""

from typing import Any

from pipingcheck.analysis.plant import Plant, lines_of
from pipingcheck.analysis.runs import spread
from pipingcheck.model.unknown import known


def mark_pressurised(plant: Plant, pumps: list[Any], lines: list[Any]) -> None:
    """Give each line the pumps that reach it: the strongest of those whose head is known, and one whose is not.

    Each sweep visits a line once, for the strongest pump that gets there, so the time grows with the lines alone.
    """
    pumps = [pump for pump in pumps if (pump.type == "positive-displacement") is not True]
    if not pumps:
        return
    found: dict[Any, dict[Any, Any]] = {}
    reliefs = {line: relief for line in lines if (relief := _relief_of(line))}
    starts = {pump: lines_of(pump, "discharge")[:1] for pump in pumps}
    for line in lines:
        for pump in line.fed_by if not line.upstream else ():
            starts.get(pump, []).append(line)

    def further(line: Any) -> list[Any]:
        onward = *plant.reached_from(line), *plant.through_equipment(line)
        return [other for other in onward if other.is_channel is not True]

    by_grade = sorted((pump for pump in pumps if known(pump.shutoff_grade)), key=lambda pump: -pump.shutoff_grade)
    others = [pump for pump in pumps if not known(pump.shutoff_grade)]
    by_head = sorted((p for p in others if known(p.shutoff_head)), key=lambda pump: -pump.shutoff_head * pump.in_series)
    for sweep in (by_grade, by_head, [pump for pump in others if not known(pump.shutoff_head)]):
        seen: set[Any] = set()
        met = []
        for pump in sweep:
            for line in spread(starts[pump], lambda line: () if line in reliefs else further(line), seen):
                found.setdefault(line, {})[pump] = None
                met += [(pump, line)] * (line in reliefs)
        for pump, relieved in met:
            for line in spread(further(relieved), further, seen):
                found.setdefault(line, {})[pump] = reliefs[relieved]
    for line, reaching in found.items():
        line.settle("pressurised_by", tuple(reaching.items()))


def _relief_of(line: Any) -> Any:
    valves = (valve for own in (line, *line.branches) for valve in own.valves)
    return next((valve for valve in valves if known(valve.duty) and valve.duty == "relief"), None)
