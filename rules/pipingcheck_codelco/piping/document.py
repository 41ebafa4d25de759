"""Line numbers, the line list and the other deliverables."""

from typing import Any

from pipingcheck.plugin import (
    NOT_APPLICABLE,
    SHALL,
    Check,
    Flag,
    Line,
    Listed,
    NominalSize,
    Phrase,
    Project,
    Size,
    Text,
    absent,
    all_of,
    attempt,
    first_pending,
    for_a_person,
    known,
    manual,
    one_of,
    provided,
    rule,
    term,
)

OTHER_AREA = Phrase(
    "It starts at {source}, whose tag is of another area. A line is numbered in the area where it starts.",
    "Nace en {source}, cuyo tag es de otra área. Una línea se numera en el área donde nace.",
)
PARTS = {
    "fluid": term(Text(), "fluid in the line number", "fluido en el número de línea"),
    "area": term(Text(), "area in the line number", "área en el número de línea"),
    "sequence": term(Text(), "sequence in the line number", "correlativo en el número de línea"),
    "class": term(Text(), "class in the line number", "clase en el número de línea"),
}
SIZE_PART = term(NominalSize(), "size in the line number", "diámetro en el número de línea")
FULL_NUMBER = term(
    Flag(),
    "line number with size, fluid, area, sequence and class",
    "número con diámetro, fluido, área, correlativo y clase",
)
PART_NAMES = {
    "size": Phrase("size", "diámetro"),
    "fluid": Phrase("fluid", "fluido"),
    "area": Phrase("area", "área"),
    "class": Phrase("class", "clase"),
}
FROM_NUMBER = Phrase(
    "Given only in the number, so not compared: {parts}.",
    "Solo figura en el número, por lo que no se compara: {parts}.",
)


def _same(part: str, written: str, code: str) -> Check:
    """A column that holds a name, such as "Agua de proceso", cannot contradict a code."""
    if not known(code):
        return NOT_APPLICABLE if absent(code) else provided(code)
    if code == written or code.replace("-", "") == written:  # a number drops a code's hyphen
        return NOT_APPLICABLE
    is_code = (
        code.isdigit() if part == "area" else part == "class" or (code.isupper() and len(code) <= 4 and code != "AGUA")
    )
    if not code or not is_code:
        return NOT_APPLICABLE
    return one_of(
        code if written.casefold().lstrip("0") == code.casefold().lstrip("0") else written, (code,), PARTS[part]
    )


@rule("document.line-number", "6.1.3.2", SHALL, rank="paperwork", stage="feasibility")
def line_number(line: Line) -> Check:
    """A line number has five parts (size, fluid, area, sequence, class), and none contradicts the line's data."""
    number = line.number_parts
    if not known(number):
        return provided(number)
    if (doubt := first_pending(line.project.line_number)) is not None:
        return provided(doubt)
    if number is None:
        return provided(False, FULL_NUMBER)
    absent = [provided(False, name) for part, name in PARTS.items() if part not in number.parts]
    own = against_its_columns(line) if number.sizes else provided(False, SIZE_PART)
    return all_of(own, *absent, _starts_in_its_area(line))


def _starts_in_its_area(line: Line) -> Check:
    """A line is numbered in the area where it starts, which a listed pump's or tank's tag may show."""
    if (before := line.line_before) and line.run and before.run is line.run and known(before.number_parts):
        areas = {own.number_parts and own.number_parts.parts.get("area") for own in (before, line)}
        if len(areas) > 1 and None not in areas and not line.starts_at_a_junction:
            return for_a_person(OTHER_AREA(source=before.id))
    sources = () if line.upstream else (*line.fed_by, *[line.draws_from] * bool(line.draws_from))
    for source in sources:
        theirs, own = source.id.partition("-")[0], line.number_parts.parts.get("area", "")  # type: ignore[union-attr]
        if theirs.isdigit() and len(theirs) == len(own) and theirs != own:
            return for_a_person(OTHER_AREA(source=source.id))
    return NOT_APPLICABLE


def against_its_columns(line: Line) -> Check:
    number: Any = line.number_parts
    own = {"fluid": line.fluid.id, "area": line.area, "class": line.piping_class.id}
    check = all_of(
        attempt(lambda: _same_size(number.sizes, line.size)) if number.sizes else NOT_APPLICABLE,
        *(_same(part, number.parts[part], value) for part, value in own.items() if part in number.parts),
    )
    uncompared = [*line.from_number, *(part for part, value in own.items() if not known(value))]
    return check.noting(FROM_NUMBER(parts=Listed(map(PART_NAMES.get, uncompared)))) if uncompared else check


def _same_size(written: tuple[Size, ...], size: Size) -> Check:
    is_same = any(size == other or other.millimetres == size.millimetres is not None for other in written)
    return one_of(size if is_same else written[0], (size,), SIZE_PART).against("size")


@rule(
    "document.line-list",
    "6.1.3.4",
    SHALL,
    rank="paperwork",
    when=lambda line, owed_from: line.project.has_reached(owed_from),
    owed_from="feasibility",
)
def line_list(line: Line) -> Check:
    """From feasibility on, the list gives each line's ends, area, size, class, design flow and velocity, operating
    pressure and temperature, density, test pressure, colour code and P&ID.

    A blank cell is missing data, save a channel's pressures and a launder's size. The rule fails where the list says
    that a line has no P&ID or colour code.
    """
    names = (
        "origin",
        "destination",
        "area",
        "size",
        "piping_class",
        "flow",
        "operating_pressure",
        "temperature",
        "density",
        "test_pressure",
    )
    spared = ("operating_pressure", "test_pressure") * (line.is_channel is True) + ("size",) * line.gives("width")
    owed = (name for name in names if name not in spared)
    blank = [provided(value) for value in map(line.field, owed) if not known(value)]
    velocity = NOT_APPLICABLE if known(line.stated.velocity) else provided(line.blank("stated.velocity"))
    return all_of(provided(line.pid, "pid"), provided(line.colour_code, "colour_code"), velocity, *blank)


@manual(
    "document.deliverables",
    "6.1.3.1 6.1.3.3 6.1.3.5 6.1.3.6 6.1.3.7 6.1.3.8 6.1.3.9",
    SHALL,
    rank="paperwork",
    stage="feasibility",
)
def deliverables(project: Project) -> None:
    """Drawings use the standard symbols, and the lists of materials, valves, supports, special items and
    tie-ins are issued.
    """
