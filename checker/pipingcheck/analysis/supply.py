"""What a gas has lost on its way to a run, through forks, headers and filters, since its pressure was last reduced."""

from typing import Any, NamedTuple

from pipingcheck.analysis.runs import is_reduced
from pipingcheck.language import notes


class Supply(NamedTuple):
    pressure: float  # at its source
    lost: float


def supply_of(line: Any) -> Supply | None:
    first, seen = _first_of_its_stage(line), {line.id}
    least = most = 0.0
    while (feeder := _feeder_of(first)) and feeder.id not in seen and not is_reduced(feeder, first):
        seen.add(feeder.id)
        before = feeder.stage.sums("pressure_drop", "flow_max", feeder.id)[0] if feeder.stage else 0.0
        along = feeder.at_highest_flow.pressure_drop
        if first.leaves_header_at:
            along *= first.leaves_header_at.on_main / feeder.length
        is_anywhere = first.gives("header") and not first.leaves_header_at
        least, most = least + before + (0.0 if is_anywhere else along), most + before + along
        first = _first_of_its_stage(feeder)
    if len(seen) == 1:
        return None
    return Supply(first.operating_pressure, line.assume("lines.route", least, most, notes.LOST_BEFORE(line=first.id)))


def _first_of_its_stage(line: Any) -> Any:
    return line.stage.lines[0] if line.stage else line


def _feeder_of(line: Any) -> Any:
    return (
        line.header
        if line.gives("header")
        else line.upstream[0]
        if len(line.upstream) == 1
        else line.line_before_its_equipment
    )
