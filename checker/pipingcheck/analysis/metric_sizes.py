"""A metric size means one thing on steel and another on plastic, so it waits for its line's material."""

from pipingcheck.analysis.contradictions import reject
from pipingcheck.analysis.subject import Context
from pipingcheck.language import problems
from pipingcheck.language.words import word
from pipingcheck.model import catalogue, units
from pipingcheck.model.places import Remark
from pipingcheck.model.schedules import OUTSIDE_DIAMETERS
from pipingcheck.model.sizes import Size
from pipingcheck.model.units import Amount
from pipingcheck.model.unknown import known


def settle_sizes(design: Context) -> None:
    made: dict[tuple[int, ...], Size] = {}  # pipes found in the catalogue; holding the size keeps its id unique
    for line in design.subjects["lines"]:
        size = line.size
        if type(size) is not Size:
            continue
        if size.millimetres is not None:
            if not known(line.is_plastic):
                line.settle("size", line.is_plastic if size.depends_on_material else size)
                continue
            settled = size.on(line.is_plastic, line.tabled_material == "copper")
            if settled is None:
                material = line.material if known(line.material) else "hdpe" if line.is_plastic else "carbon-steel"
                reject(
                    line,
                    "size",
                    problems.NO_SUCH_PIPE(pipe=word(material), size=Amount(size.millimetres / 1e3, units.THICKNESS, 4)),
                )
                continue
            line.settle("size", size := settled)
        schedule = line.given.get("schedule")
        pipe = id(size), id(schedule), id(line.given.get("material"))
        if pipe in made or type(schedule) is not str or size not in OUTSIDE_DIAMETERS or line.gives("wall"):
            continue
        if catalogue.schedule_wall(size, schedule, line.tabled_material) is not None:
            made[pipe] = size
        else:
            if line.tabled_material in (*catalogue.STEELS, *catalogue.PLASTICS):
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
