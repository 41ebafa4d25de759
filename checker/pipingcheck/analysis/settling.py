"""What can be settled only with the whole design in view: sizes, dependent units and contradictions."""

from typing import TYPE_CHECKING, Any

from pipingcheck.analysis.subject import Subject
from pipingcheck.hydraulics.properties import SEA_LEVEL_PRESSURE
from pipingcheck.language import Wording, problems
from pipingcheck.language.words import word
from pipingcheck.model import catalogue, units
from pipingcheck.model.places import Remark
from pipingcheck.model.quantity import Dependent
from pipingcheck.model.schedules import OUTSIDE_DIAMETERS
from pipingcheck.model.sizes import Size
from pipingcheck.model.units import Amount
from pipingcheck.model.unknown import Missing, known

if TYPE_CHECKING:
    from pipingcheck.analysis.design import Design

# Each pair must rise, or stay level; the first of a pair that does not is the one rejected.
_ORDERED = {
    "lines": (("flow_min", "flow"), ("flow", "flow_max"), ("d50", "d80"), ("d80", "d95"), ("d50", "d95")),
    "classes": (("min_size", "max_size"),),
    "site": (("ambient_min", "ambient_max"),),
}
# Conversions lean on each other: a gas flow on its pressure, a pressure on the site.
_CONVERSION_ORDER = {"ambient": 0, "absolute": 1, "gauge": 1}


def _reject(subject: Subject, name: str, problem: Wording) -> None:
    label = subject.terms[name].label(name)
    place = (subject.holder(name) or subject.record).source.place(name)
    subject.design.problems.append(Remark(problems.IN_FIELD(field=label, problem=problem), place))
    subject.settle(name, subject.blank(name))


def settle_sizes(design: "Design") -> None:
    """A metric size means one thing on steel and another on plastic."""
    for line in design.subjects["lines"]:
        size = line.size
        if type(size) is not Size:
            continue
        if size.millimetres is not None:
            if not known(line.is_plastic):
                line.settle("size", line.is_plastic if size.depends_on_material else size)
                continue
            settled = size.on(line.is_plastic)
            if settled is None:
                material = line.material if known(line.material) else "hdpe" if line.is_plastic else "carbon-steel"
                _reject(
                    line,
                    "size",
                    problems.NO_SUCH_PIPE(pipe=word(material), size=Amount(size.millimetres / 1e3, units.THICKNESS, 4)),
                )
                continue
            line.settle("size", size := settled)
        schedule = line.given.get("schedule")
        is_from_catalogue = type(schedule) is str and size in OUTSIDE_DIAMETERS and not line.gives("wall")
        if is_from_catalogue and catalogue.schedule_wall(size, str(schedule)) is None:
            message = problems.NO_SUCH_PIPE(pipe=f"schedule {schedule}", size=size)
            design.problems.append(Remark(message, line.record.source.place("size")))
            line.settle("wall", line.blank("wall"))
    for subject in (*design.subjects["valves"], *design.subjects["fittings"]):
        size, line_size = subject.size, subject.line.size
        if (
            type(size) is Size
            and type(line_size) is Size
            and size.millimetres
            and size.millimetres == line_size.millimetres
        ):
            subject.settle("size", line_size)


def convert_dependent(design: "Design") -> None:
    """Values in psia, t/h, Nm3/h or cSt, and AMB, become plain SI."""
    for subject in (design.site, *(subject for subjects in design.subjects.values() for subject in subjects)):
        if Dependent in map(type, subject.given.values()):
            pending = [(name, value) for name, value in subject.given.items() if type(value) is Dependent]
            for name, value in sorted(pending, key=lambda item: _CONVERSION_ORDER.get(item[1].basis, 2)):
                try:
                    _convert(subject, name, value)
                except Missing as missing:
                    subject.settle(name, missing.unknown)


def _convert(subject: Any, name: str, value: Dependent) -> None:
    site, basis, figure = subject.design.site, value.basis, float(value)
    is_line = subject.table == "lines"
    if subject is not site and basis in ("absolute", "gauge"):
        subject.settle(name, figure + site.atmospheric_pressure * (1 if basis == "gauge" else -1))
    elif subject is not site and basis == "ambient":
        subject.settle(name, site.ambient_min if name.startswith("lowest") else site.ambient_max)
    elif basis == "kinematic":
        subject.settle(name, figure * subject.density)
    elif is_line and basis == "mass" and subject.is_slurry:
        _reject(subject, name, problems.SOLIDS_OR_SLURRY)
    elif is_line and basis in ("mass", "slurry", "solids"):
        subject.settle(name, figure / subject.density / (subject.solids_by_weight if basis == "solids" else 1))
    elif is_line and basis == "normal" and subject.is_gas:
        expansion = SEA_LEVEL_PRESSURE / subject.absolute_pressure * subject.property_temperature / units.ZERO_CELSIUS
        subject.settle(name, figure * expansion)
    else:
        _reject(subject, name, problems.CANNOT_CONVERT(example=subject.terms[name].form.kind.shown))


def reject_contradictions(design: "Design") -> None:
    for table, pairs in _ORDERED.items():
        for subject in design.subjects.get(table, [design.site]):
            given = subject.given
            for low, high in pairs:
                if (
                    low in given and high in given and known(given[low]) and type(given[low]) is type(given[high])
                ) and given[low] > given[high] * (1 + 1e-9):
                    _reject(subject, low, problems.MUST_NOT_EXCEED(other=subject.terms[high].label(high)))
    for line in design.subjects["lines"]:
        if not line.given.keys().isdisjoint(_CHECKED_ON_LINES):
            _check_line(line)
    for orifice in design.subjects["orifices"]:
        if known(orifice.beta) and orifice.beta >= 1:
            del orifice.__dict__["beta"]
            _reject(
                orifice,
                "opening",
                problems.MUST_BE_UNDER(other=orifice.line.terms["inner_diameter"].label("inner_diameter")),
            )
    design.problems[:] = {(remark.message.render("en"), remark.place): remark for remark in design.problems}.values()


_CHECKED_ON_LINES = (
    "solids_density",
    "solids_by_weight",
    "grading",
    "profile",
    "wall",
    "lining_thickness",
    "inner_diameter",
    "start_elevation",
)


def _check_line(line: Any) -> None:
    def given(name: str) -> bool:
        return line.gives(name) and known(line.given[name])

    if given("solids_density") and line.solids_density <= 1000:
        _reject(line, "solids_density", problems.MUST_EXCEED(other="1000 kg/m3"))
    if given("solids_by_weight") and line.solids_by_weight >= 1:
        _reject(line, "solids_by_weight", problems.MUST_BE_UNDER(other="100 %"))
    if given("grading") and abs(sum(share for _, share in line.grading) - 1) > 0.02:
        _reject(line, "grading", problems.SHARES_DO_NOT_ADD_UP)
    if given("length") and given("profile"):
        covered = line.profile[-1][0] - line.profile[0][0]
        if abs(covered - line.length) > 0.02 * line.length:
            lengths = {"profile": Amount(covered, units.LENGTH), "length": Amount(line.length, units.LENGTH)}
            _reject(line, "profile", problems.PROFILE_LENGTH(**lengths))
    if given("start_elevation") and given("length") and line.length == 0:
        _reject(line, "length", problems.NOT_POSITIVE(value="0 m"))
    if given("inner_diameter"):
        if known(line.size) and known(line.outside_diameter) and line.inner_diameter > 1.1 * line.outside_diameter:
            _reject(
                line,
                "inner_diameter",
                problems.MUST_BE_UNDER(other=line.terms["outside_diameter"].label("outside_diameter")),
            )
    elif known(line.inner_diameter) and line.inner_diameter <= 0:
        _reject(line, "wall" if line.gives("wall") else "lining_thickness", problems.NO_BORE)
        del line.__dict__["inner_diameter"]
