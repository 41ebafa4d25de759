"""Values that cannot all be true. One of them is reported, and is then taken for pending."""

from itertools import accumulate, pairwise
from typing import Any

from pipingcheck.analysis.ends import JUNCTION
from pipingcheck.analysis.inheritance import FROM_CLASS
from pipingcheck.analysis.subject import Context, Subject, compute
from pipingcheck.hydraulics import slurry
from pipingcheck.language import Wording, equipment, problems
from pipingcheck.model import catalogue, units
from pipingcheck.model.piping_class import SizeRange
from pipingcheck.model.places import Remark
from pipingcheck.model.record import specs
from pipingcheck.model.schedules import OUTSIDE_DIAMETERS
from pipingcheck.model.units import Amount
from pipingcheck.model.unknown import first_pending, known, pending

# Each pair must rise, or stay level; the first of a pair that does not is the one rejected.
_ORDERED = {
    "lines": (("flow_min", "flow"), ("flow", "flow_max"), ("d50", "d80"), ("d80", "d95"), ("d50", "d95")),
    "classes": (("min_size", "max_size"),),
    "site": (("ambient_min", "ambient_max"),),
}
_CHECKED_ON_LINES = (
    "solids_density",
    "solids_by_weight",
    "grading",
    "profile",
    "wall",
    "lining_thickness",
    "inner_diameter",
    "outside_diameter",
    "start_elevation",
)
_SETS_A_LINE_APART = FROM_CLASS | {*_CHECKED_ON_LINES, "d50", "d95", "density"}
_OF_A_MIXTURE = ("density", "solids_density", "solids_by_weight")
_LIGHTEST = 0.9  # of what its solids make in water; a denser one may be in brine
_DENSEST = 0.8  # of solids by volume; packed sand is some 0.65, and no slurry flows past that
_GROUP_WIDTH = 4.0  # how far the size of a coarse grading's group may lie over a grain in it
_OF_A_FULL_PIPE = 500e3  # Pa: more than a list writes by habit for a line that runs by gravity
_OTHER_SIZE = 1.4  # no series of pipe is that far from another of the same nominal size
_OTHER_LENGTH = 1.1  # and a metre: more than rounding, or a length in plan, explains
_SAME_DIAMETER = 0.002
_END_ELEVATIONS = ("start_elevation", "end_elevation")
_SAME_RISE, _SAME_LEVEL, _COVER = 0.05, 0.3, 3.0  # a share, and metres
_PRESSURES = ("operating_pressure", "design_pressure", "required_pressure", "surge_pressure", "test_pressure")


def reject(subject: Subject, name: str, problem: Wording) -> None:
    label = subject.terms[name].label(name)
    place = subject.origin_of(name).place or subject.record.source.place(name)
    subject.design.problems.append(Remark(problems.IN_FIELD(field=label, problem=problem), place))
    subject.settle(name, pending(f"{subject.table}.{name}"))


def reject_contradictions(design: Context) -> None:
    for table, pairs in _ORDERED.items():
        asked = [pair for pair in pairs if table != "lines" or design.line_fields.issuperset(pair)]
        for subject in design.subjects.get(table, [design.site]) if asked else ():
            given = subject.given
            for low, high in asked:
                if (
                    low in given and high in given and known(given[low]) and type(given[low]) is type(given[high])
                ) and given[low] > given[high] * (1 + 1e-9):
                    reject(subject, low, problems.MUST_NOT_EXCEED(other=subject.terms[high].label(high)))
    checked = design.line_fields.intersection(_CHECKED_ON_LINES)
    pressures = [name for name in _PRESSURES if name in design.line_fields]
    sound = set[object]()
    for line in design.subjects["lines"]:
        if not line.given.keys().isdisjoint(checked):
            # Lines of one size that only inherit what is checked, and inherit alike, are sound alike.
            is_alone = not vars(line.record).keys().isdisjoint(_SETS_A_LINE_APART)
            if (kind := line if is_alone else (id(line.inheritance), id(line.size))) not in sound:
                problems_before = len(design.problems)
                _check_line(line)
                if len(design.problems) == problems_before:
                    sound.add(kind)
        for name in pressures:
            if type(pressure := line.given.get(name)) is float and pressure < 0:
                atmosphere = design.site.atmospheric_pressure
                if type(atmosphere) is float and pressure < -atmosphere * 1.005:
                    reject(line, name, problems.BELOW_VACUUM(vacuum=Amount(-atmosphere, units.PRESSURE)))
    for line in design.subjects["lines"] if design.line_fields >= {"regime", "operating_pressure"} else ():
        pressure, is_open = line.given.get("operating_pressure"), line.given.get("regime") == "free-surface"
        if is_open is True and type(pressure) is float and pressure > _OF_A_FULL_PIPE:
            reject(line, "regime", problems.NOT_WITH_A_PRESSURE(pressure=Amount(pressure, units.PRESSURE)))
    for row in (row for piping_class in design.subjects["classes"] for row in piping_class.ranges):
        if known(row.min_size) and known(row.max_size) and row.min_size > row.max_size:
            problem = problems.MUST_NOT_EXCEED(other=specs(SizeRange)["max_size"].label("max_size"))
            design.problems.append(Remark(problem, row.source.place("min_size")))
    for row in (row for table in ("valves", "vessels") for row in design.subjects[table] if row.gives("at")):
        if known(row.line) and (row.at > _OTHER_LENGTH * row.line.field("length") + 1) is True:
            reject(row.line, "length", problems.SHORT_OF_A_ROW(id=row.id, at=Amount(row.at, units.LENGTH)))
    for event in design.subjects["events"]:
        if not event.gives(name := "pump" if event.type == "pump-trip" else "valve"):
            design.problems.append(Remark(problems.REQUIRED(table="events", field=name), event.record.source.place()))
    for pump in design.subjects["pumps"]:
        if known(pump.drive_speeds) and any((speed > pump.speed) is True for speed in pump.drive_speeds):
            reject(pump, "drive_speeds", problems.MUST_NOT_EXCEED(other=pump.terms["speed"].label("speed")))
    for orifice in design.subjects["orifices"]:
        if known(orifice.beta) and orifice.beta >= 1:
            del orifice.__dict__["beta"]
            reject(
                orifice,
                "opening",
                problems.MUST_BE_UNDER(other=orifice.line.terms["inner_diameter"].label("inner_diameter")),
            )


def reject_stray_elevations(design: Context) -> None:
    """A line's profile, the elevations of its ends and those of the junctions there are of one pipe."""
    may_differ = "profile" in design.line_fields or design.subjects["junctions"]
    for line in design.subjects["lines"] if may_differ and not design.project.network else ():
        if line.geometry:  # its route replaces them all, and that is told already
            continue
        own = [line.given[name] if line.writes(name) else line.blank(name) for name in _END_ELEVATIONS]
        ends = design.plant.origin(line), design.plant.destination(line)
        placed = [end.things[0].elevation if end.kind == JUNCTION and end.things else line.blank("") for end in ends]
        if line.writes("profile") and known(line.profile):
            drawn = [line.profile[0][1], line.profile[-1][1]]
            _compare_ends(line, ("profile", "profile"), drawn, own)
            _compare_ends(line, ("profile", "profile"), drawn, placed)
        else:
            _compare_ends(line, _END_ELEVATIONS, own, placed)


def _compare_ends(line: Any, names: tuple[str, str], own: list[float], others: list[float]) -> None:
    """Two ends may be on another datum, so their rise is compared. One alone may be the ground's over the pipe."""
    gaps = [other - mine for mine, other in zip(own, others, strict=True)]
    slack = _SAME_RISE * abs(own[1] - own[0]) + _SAME_LEVEL
    is_off = abs(gaps[1] - gaps[0]) > slack if all(map(known, gaps)) else None
    apart = [side for side in (0, 1) if known(gaps[side]) and (is_off or (is_off is None and abs(gaps[side]) > _COVER))]
    side = max(apart, key=lambda side: abs(gaps[side]), default=None)
    if side is not None and known(line.given[names[side]]):
        shown = {"own": Amount(own[side], units.ELEVATION), "other": Amount(others[side], units.ELEVATION)}
        reject(line, names[side], problems.TWO_ELEVATIONS(**shown))
    elif (held := first_pending(*others)) is not None:
        for name, mine in zip(names, own, strict=True):
            if known(mine):
                line.settle(name, held)


def check_cyclones(battery: Any) -> None:
    given = {name: value for name, value in battery.given.items() if known(value)}
    total = sum(share for _, share in given.get("feed_grading", [(0, 1)]))
    if abs(total - 1) > 0.02:
        reject(battery, "feed_grading", equipment.SHARES_ADD_UP_TO(total=Amount(total, units.FRACTION)))
    if given.get("water_recovery", 0) >= 1:
        reject(battery, "water_recovery", problems.MUST_BE_UNDER(other="100 %"))
    if "underflow_by_weight" in given:
        feed = battery.line.solids_by_weight
        if (given["underflow_by_weight"] <= feed) is True:
            reject(battery, "underflow_by_weight", equipment.THINNER_THAN_FEED(feed=Amount(feed, units.FRACTION)))
        elif given["underflow_by_weight"] >= 1:
            reject(battery, "underflow_by_weight", problems.MUST_BE_UNDER(other="100 %"))
        elif "water_recovery" in given:
            reject(battery, "underflow_by_weight", equipment.ONE_OR_THE_OTHER)
    stages = [battery]
    while known(before := stages[-1].feed_from) and before not in stages:
        stages.append(before)
    if before is battery:
        reject(battery, "feed_from", equipment.FEEDS_ITSELF)
    battery.forget_derived()


def _check_line(line: Any) -> None:
    def given(name: str) -> bool:
        return line.gives(name) and known(line.given[name])

    if given("solids_density") and line.solids_density <= 1000:
        reject(line, "solids_density", problems.MUST_EXCEED(other="1000 kg/m3"))
    if given("solids_by_weight"):
        ratio = line.solids_density / 1000 if given("solids_density") and type(line.solids_density) is float else 7.5
        densest = _DENSEST * ratio / (1 + _DENSEST * (ratio - 1))
        if line.solids_by_weight > densest:
            reject(line, "solids_by_weight", problems.MUST_BE_UNDER(other=Amount(densest, units.FRACTION)))
    if all(type(line.given.get(name)) is float for name in _OF_A_MIXTURE) and line.has_froth is not True:
        by_volume = compute(slurry.volume_fraction, line.solids_by_weight, line.solids_density / 1000)
        mixed = compute(slurry.mixture_density, by_volume, line.solids_density, 1000.0)
        if line.density < _LIGHTEST * mixed:
            reject(line, "density", problems.NOT_ITS_MIXTURE(density=Amount(mixed, units.DENSITY)))
    if given("grading") and abs(sum(share for _, share in line.grading) - 1) > 0.02:
        reject(line, "grading", problems.SHARES_DO_NOT_ADD_UP)
    for name, passing in (("d50", 0.5), ("d95", 0.95)):
        if given(name) and given("grading"):
            shares = accumulate(share for _, share in line.grading)
            size = next((size for (size, _), share in zip(line.grading, shares, strict=True) if share >= passing), 0.0)
            if size > _GROUP_WIDTH * line.given[name]:
                reject(line, name, problems.FINER_THAN_ITS_GRADING(size=Amount(size, units.GRAIN)))
    if given("length") and given("profile"):
        covered = line.profile[-1][0] - line.profile[0][0]
        if abs(covered - line.length) > 0.02 * line.length:
            lengths = {"profile": Amount(covered, units.LENGTH), "length": Amount(line.length, units.LENGTH)}
            reject(line, "profile", problems.PROFILE_LENGTH(**lengths))
    if given("start_elevation") and given("length") and line.length == 0:
        reject(line, "length", problems.NOT_POSITIVE(value="0 m"))
    if given("start_elevation") and given("end_elevation") and given("length"):
        rise = abs(line.end_elevation - line.start_elevation)
        if rise > 1.02 * line.length:
            reject(line, "length", problems.RISES_TOO_FAR(rise=Amount(rise, units.LENGTH)))
    if given("profile"):
        steep = [abs(b[1] - a[1]) for a, b in pairwise(line.profile) if abs(b[1] - a[1]) > 1.02 * (b[0] - a[0]) + 0.5]
        if steep:
            reject(line, "profile", problems.RISES_TOO_FAR(rise=Amount(steep[0], units.LENGTH)))
    if given("outside_diameter") and given("size"):
        tabled = catalogue.outside_diameter(line.size, line.tabled_material)
        standard = (millimetres / 1000 for millimetres in OUTSIDE_DIAMETERS.values())
        same = [own for own in standard if abs(line.outside_diameter / own - 1) < _SAME_DIAMETER]
        is_anothers = (line.material == "carbon-steel") is True and same and tabled not in same
        if tabled and (is_anothers or not 1 / _OTHER_SIZE < line.outside_diameter / tabled < _OTHER_SIZE):
            reject(line, "size", problems.OTHER_DIAMETER(outside=Amount(line.outside_diameter, units.THICKNESS)))
    if given("inner_diameter"):
        if known(line.size) and known(line.outside_diameter) and line.inner_diameter > 1.1 * line.outside_diameter:
            reject(
                line,
                "inner_diameter",
                problems.MUST_BE_UNDER(other=line.terms["outside_diameter"].label("outside_diameter")),
            )
    elif known(line.inner_diameter) and line.inner_diameter <= 0:
        reject(line, "wall" if line.gives("wall") else "lining_thickness", problems.NO_BORE)
        del line.__dict__["inner_diameter"]
