"""Values that cannot all be true. One of them is reported, and is then taken for blank."""

from typing import TYPE_CHECKING, Any

from pipingcheck.analysis.subject import Subject
from pipingcheck.language import Wording, problems
from pipingcheck.model import units
from pipingcheck.model.places import Remark
from pipingcheck.model.units import Amount
from pipingcheck.model.unknown import known

if TYPE_CHECKING:
    from pipingcheck.analysis.design import Design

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
    "start_elevation",
)


def reject(subject: Subject, name: str, problem: Wording) -> None:
    label = subject.terms[name].label(name)
    place = (subject.holder(name) or subject.record).source.place(name)
    subject.design.problems.append(Remark(problems.IN_FIELD(field=label, problem=problem), place))
    subject.settle(name, subject.blank(name))


def reject_contradictions(design: "Design") -> None:
    for table, pairs in _ORDERED.items():
        for subject in design.subjects.get(table, [design.site]):
            given = subject.given
            for low, high in pairs:
                if (
                    low in given and high in given and known(given[low]) and type(given[low]) is type(given[high])
                ) and given[low] > given[high] * (1 + 1e-9):
                    reject(subject, low, problems.MUST_NOT_EXCEED(other=subject.terms[high].label(high)))
    for line in design.subjects["lines"]:
        if not line.given.keys().isdisjoint(_CHECKED_ON_LINES):
            _check_line(line)
    for orifice in design.subjects["orifices"]:
        if known(orifice.beta) and orifice.beta >= 1:
            del orifice.__dict__["beta"]
            reject(
                orifice,
                "opening",
                problems.MUST_BE_UNDER(other=orifice.line.terms["inner_diameter"].label("inner_diameter")),
            )
    design.problems[:] = {(remark.message.render("en"), remark.place): remark for remark in design.problems}.values()


def _check_line(line: Any) -> None:
    def given(name: str) -> bool:
        return line.gives(name) and known(line.given[name])

    if given("solids_density") and line.solids_density <= 1000:
        reject(line, "solids_density", problems.MUST_EXCEED(other="1000 kg/m3"))
    if given("solids_by_weight") and line.solids_by_weight >= 1:
        reject(line, "solids_by_weight", problems.MUST_BE_UNDER(other="100 %"))
    if given("grading") and abs(sum(share for _, share in line.grading) - 1) > 0.02:
        reject(line, "grading", problems.SHARES_DO_NOT_ADD_UP)
    if given("length") and given("profile"):
        covered = line.profile[-1][0] - line.profile[0][0]
        if abs(covered - line.length) > 0.02 * line.length:
            lengths = {"profile": Amount(covered, units.LENGTH), "length": Amount(line.length, units.LENGTH)}
            reject(line, "profile", problems.PROFILE_LENGTH(**lengths))
    if given("start_elevation") and given("length") and line.length == 0:
        reject(line, "length", problems.NOT_POSITIVE(value="0 m"))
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
