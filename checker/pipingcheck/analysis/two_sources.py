"""A value that has a cell of its own, and that other fields give too. Its field says which of the two is the worse."""

import math
from collections import deque
from functools import cache
from itertools import groupby
from typing import Any

from pipingcheck.analysis.plant import lines_of
from pipingcheck.analysis.runs import spread
from pipingcheck.analysis.site import Site
from pipingcheck.analysis.subject import Context, Subject, compute
from pipingcheck.analysis.vessels import flow_together
from pipingcheck.hydraulics import properties
from pipingcheck.language import notes
from pipingcheck.model import units
from pipingcheck.model.places import Remark
from pipingcheck.model.record import Spec
from pipingcheck.model.unknown import absent, first_pending, greatest, is_said, known, least

_SAME = 0.02  # what reading a curve or rounding makes of one figure
_SAME_HEAT = 10.0  # K
_THINNEST_AIR = 55e3  # Pa, at some 4,800 m
_MORE = 1.05
_SAME_LEVEL = 0.05  # m
_WEATHER = 1.08  # how far a real atmosphere may exceed the standard one


def take_the_worse(design: Context) -> None:
    for table, rows in design.subjects.items():
        for name, spec in rows[0].terms.items() if rows else ():
            for subject in rows if spec.blank.worse and (table != "lines" or name in design.line_fields) else ():
                if subject.gives(name) and known(subject.given[name]):
                    _weigh(subject, name, spec)


def share_flow_ranges(design: Context) -> None:
    """Lines in a row with one design flow, and no branch, carry one stream: the widest range of any is that of all."""
    names: list[str] = [name for name in ("flow_min", "flow_max") if name in design.line_fields]
    lines = design.subjects["lines"] if names else ()
    runs = [line.run.lines for line in lines if line.run and line.run.lines[0] is line]
    runs += [(*lines_of(pump, "suction"), *lines_of(pump, "discharge")) for pump in design.subjects["pumps"] if names]
    runs += [_through(box) for box in design.subjects["boxes"] if names]
    for run in runs:
        for _, stream in groupby(run, _stream_of):
            _share_range(list(stream), names)
        if (held := first_pending(*(line.given.get("flow") for line in run))) is not None:  # it may be one stream
            for name in (name for name in names if any(line.gives(name) for line in run)):
                for line in (line for line in run if not line.gives(name)):
                    line.settle(name, held)


def _through(box: Any) -> tuple[Any, ...]:
    """A box holds a minute's flow, so what enters by its only inlet leaves by its only outlet, and by its pump."""
    if len({line.id for line in box.lines if known(line)}) != 2 or not (known(box.inlet) and known(box.outlet)):
        return ()
    return box.inlet, box.outlet, *(line for pump in box.outlet.feeds for line in lines_of(pump, "discharge"))


def load_cyclone_feeds(design: Context) -> None:
    """A battery's only feed line carries all that the battery is said to take. With its feed pending, any may.

    A line with just a half or a third of it stands for as many alike, as in the published tailings design.
    """
    for battery in (battery for battery in design.subjects["cyclones"] if battery.gives("feed_flow")):
        feed, held = lines_of(battery, "feed"), first_pending(battery.feed)
        loose = (line for line in design.subjects["lines"] if line.is_slurry is True and not known(line.destination))
        for line in loose if held is not None else feed if len(feed) == 1 else ():
            if known(line.field("flow")) and line.flow and not _serves(line, battery.feed_flow):
                _load(line, battery.feed_flow if held is None else held)


def load_channels(design: Context) -> None:
    """A channel carries all that the one line which ends in it brings."""
    for line in design.subjects["lines"] if design.line_fields & {"regime", "width"} else ():
        if len(line.upstream) == 1 and line.is_channel is True and known(line.field("flow")):
            before = line.upstream[0]
            is_all = before.downstream == (line,) and not before.branches and not line.starts_at_a_junction
            if is_all and is_said(before.field("flow") > (1 + _SAME) * line.at_highest_flow.flow) is not False:
                _load(line, before.flow)


def load_box_outlets(design: Context) -> None:
    """A channel that is a box's only way out carries all that the box is said to handle."""
    for box in (box for box in design.subjects["boxes"] if box.gives("flow")):
        outlets = {line for line in (box.field("outlet"), *box.ends_of) if known(line) and line not in box.arriving}
        for line in outlets if len(outlets) == 1 else ():
            if line.is_channel is True and known(line.field("flow")) and not _serves(line, box.flow):
                line.settle("flow_max", line.given.get("flow_max", line.flow))
                _overrule(line, "flow_max", box.flow)


def load_merges(design: Context) -> None:
    """The one line that the lines of pumps which never stop flow into carries them all."""
    for line in (line for line in design.subjects["lines"] if design.subjects["pumps"] and len(line.upstream) > 1):
        is_all = all(own.downstream == (line,) and not own.branches and own.fed_by for own in line.upstream)
        has_a_demand = any(end.given.get("demand") is not None for end in design.plant.origin(line).things)
        if not is_all or has_a_demand or not known(line.field("flow")):
            continue
        steady = [is_said(pump.continuous) for own in line.upstream for pump in own.fed_by]
        total = flow_together(line.upstream, "fed_by") if (held := first_pending(*steady)) is None else held
        if all(own is not False for own in steady) and is_said(total > _MORE * line.at_highest_flow.flow) is not False:
            _load(line, total)


def _load(line: Any, flow: float) -> None:
    if line.gives("flow_max"):
        line.settle("flow_max", greatest(line.flow_max, flow))
    _overrule(line, "flow", flow)


def _serves(line: Any, flow: float) -> bool:
    is_one_of_several = known(flow) and abs(math.remainder(flow, line.flow)) <= _SAME * line.flow
    return is_one_of_several or (flow <= line.at_highest_flow.flow) is True


def _stream_of(line: Any) -> object:
    flow = line.given.get("flow")
    is_alone = line.branches or len(line.upstream) > 1 or len(line.fed_by) > 1 or len(line.feeds) > 1
    return line if is_alone or not known(flow) or not flow else flow


def _share_range(stream: list[Any], names: list[str]) -> None:
    for name in names if len(stream) > 1 else ():
        # A lowest flow of nothing is a stop, and no case to judge.
        given = [line.given[name] for line in stream if line.gives(name) and (line.given[name] == 0) is not True]
        widest = (least if name == "flow_min" else greatest)(*given) if given else None
        for line in stream if given else ():
            if not line.gives(name):
                line.settle(name, widest)
                note = notes.OF_ITS_STREAM(field=line.terms[name].label(name))
                line.settle("overruled", line.overruled | {name: note})
            elif (line.given[name] > 0) is True and (abs(widest / line.given[name] - 1) <= _SAME) is not True:
                _overrule(line, name, widest)


def hand_down_heat(design: Context) -> None:
    """A line with only its fluid's temperature is as hot as the one line that feeds it or its pump, or that may."""

    def is_cooler(line: Any, feeder: Any) -> bool:
        is_alike = line.inherited("temperature") and (line.fluid == feeder.fluid) is not False
        return bool(is_alike) and (feeder.temperature > line.temperature) is not False

    def heated_by(feeder: Any) -> list[Any]:
        fed = [*feeder.branches, *(line for line in feeder.downstream if line.upstream == (feeder,))]
        fed += [lines[0] for pump in feeder.feeds if (lines := lines_of(pump, "discharge")) and not feeder.downstream]
        fed = [line for line in fed if is_cooler(line, feeder)]
        for line in fed:
            _heat(line, feeder.temperature, feeder)
        return fed

    lines = design.subjects["lines"] if any(fluid.gives("temperature") for fluid in design.subjects["fluids"]) else ()
    own = [line for line in lines if line.writes("temperature") or _takes_its_tanks_heat(line)]
    deque(spread([line for line in own if line.branches or line.downstream or line.feeds], heated_by, set()), maxlen=0)


def _takes_its_tanks_heat(line: Any) -> bool:
    if line.draws_from is None or not line.inherited("temperature") or absent(line.draws_from.fluid.temperature):
        return False
    if is_hotter := ((heat := line.draws_from.fluid.temperature) > line.temperature) is not False:
        _heat(line, heat, line.draws_from)
    return is_hotter


def _heat(line: Any, temperature: float, source: Subject) -> None:
    line.settle("temperature", greatest(temperature, line.temperature))
    line.settle("overruled", line.overruled | {"temperature": notes.AS_HOT_AS(line=source.id)})


def heat_steam(design: Context) -> None:
    """Steam is no cooler than water boils at its pressure."""
    has_both = design.line_fields >= {"temperature", "operating_pressure"}
    steam = [line for line in design.subjects["lines"] if has_both and is_said(line.service == "steam") is not False]
    boils_at = cache(lambda pressure: compute(properties.saturation_temperature, pressure + _THINNEST_AIR))
    for line in (line for line in steam if known(line.field("temperature"))):
        pressure = line.operating_pressure
        is_cooler = known(pressure) and pressure > 0 and line.temperature < boils_at(pressure) - _SAME_HEAT
        if (held := first_pending(pressure, line.service if is_cooler else None)) is not None:
            line.settle("temperature", held)
        elif is_cooler:
            _overrule(line, "temperature", boils_at(pressure))


def narrow_lined_bores(design: Context) -> None:
    """A bore that is the bare pipe's, on a line that also gives a lining's thickness."""
    for line in design.subjects["lines"] if design.line_fields >= {"inner_diameter", "lining_thickness"} else ():
        if known(line.field("inner_diameter")) and (line.gives("schedule") or line.gives("wall")):
            bare = line.outside_diameter - 2 * line.wall
            lined = bare - 2 * line.field("lining_thickness")
            is_bare = is_said(line.inner_diameter > 0.995 * bare) is not False
            if is_bare and is_said(lined < (1 - _SAME) * line.inner_diameter) is not False:
                _overrule(line, "inner_diameter", lined)


def take_the_thinner_air(site: Site) -> None:
    """A sea-level pressure that is given for a site at altitude."""
    if site.gives("atmospheric_pressure") and site.gives("altitude"):
        by_altitude = compute(properties.atmospheric_pressure, site.altitude)
        if known(site.atmospheric_pressure) and (by_altitude * _WEATHER < site.atmospheric_pressure) is not False:
            _overrule(site, "atmospheric_pressure", by_altitude)


def _weigh(subject: Subject, name: str, spec: Spec) -> None:
    other = getattr(type(subject), name).attempt(subject)
    if not absent(other) and (not known(other) or _is_worse(spec, other, subject.given[name])):
        _overrule(subject, name, other)


def _overrule(subject: Subject, name: str, other: Any) -> None:
    own = subject.given[name]
    subject.settle(name, other)
    if known(other):
        note = subject.worse_source(name, own, other)
        subject.settle("overruled", subject.overruled | {name: note})
        subject.design.notices.append(Remark(note, subject.record.source.place(name)))
    subject.forget_derived()


def _is_worse(spec: Spec, other: Any, own: Any) -> bool:
    slack = _SAME_LEVEL if spec.form.kind is units.ELEVATION else _SAME * abs(own)
    return spec.blank.worse is not None and spec.blank.worse(own, other) is other and abs(other - own) > slack
