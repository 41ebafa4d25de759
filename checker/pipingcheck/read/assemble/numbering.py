"""The parts of a list's line numbers, in the order that the list itself shows."""

from collections import Counter, defaultdict
from typing import Any

from pipingcheck.language import Listed, reading
from pipingcheck.language.patterns import regex
from pipingcheck.language.words import word
from pipingcheck.model.line_number import PARTS, in_order, infer_order, pieces_of
from pipingcheck.model.project import Project
from pipingcheck.model.record import Record
from pipingcheck.read.values.doubts import Doubts

Row = dict[str, Any]
_SAMPLED, _FEW = 200, 10
_FUSED = regex(r"(?<![^-_])(\d{2,4})?([A-Z]{2,4})(\d{3,6})(?![^-_])")  # 320AP014


def read_line_numbers(project: Project, doubts: Doubts) -> None:
    """Give each line that has a number its `number` and `number_parts`."""
    given = vars(project.settings).get("line_number")
    given = given if isinstance(given, tuple) and given else doubts.profile.line_number
    codes = {vars(row).get("id") for row in project.fluids if type(vars(row).get("id")) is str}
    shapes = defaultdict[int, list[tuple[Row, str, list[str]]]](list)
    for line in project.lines:
        values = vars(line)
        text = values["number"] if type(values.get("number")) is str else values["id"]
        pieces = pieces_of(text)
        fused = _FUSED.search(text) if len(pieces) < 5 else None
        if fused and (fused[2] in codes or (fused[2] == values.get("fluid")) is True):
            pieces = pieces_of(f"{text[: fused.start()]}{'-'.join(filter(None, fused.groups()))}{text[fused.end() :]}")
        shapes[len(pieces)].append((values, text, pieces))
    orders: list[tuple[str, ...]] = []
    for _, lines in sorted(shapes.items(), key=lambda shape: -len(shape[1])):
        sample = lines[:: len(lines) // _SAMPLED + 1]
        order = given or infer_order([pieces for *_, pieces in sample], _hints(project, [line for line, *_ in sample]))
        # A few numbers show no order of their own, so a malformed one must not spoil those beside it.
        is_in_doubt = not given and len(lines) <= _FEW and not _is_whole(order or ())
        for values, text, pieces in lines:
            own, number = order, in_order(pieces, order) if order else None
            if number is None and not given and (own := infer_order([pieces], {})):
                number = in_order(pieces, own)
            elif is_in_doubt and (alone := infer_order([pieces], _hints(project, [values]))) and _is_whole(alone):
                own, number = alone, in_order(pieces, alone)
            if own and number:
                values["number"], values["number_parts"] = text, number
                orders.append(own)
    if orders:
        project.number_order = Counter(orders).most_common(1)[0][0]
        example = next(line for line in project.lines if "number_parts" in vars(line))
        if not given and example.source.columns:
            note = reading.NUMBER_ORDER(example=example.number, order=Listed(map(word, project.number_order)))
            doubts.note(note, example.source.place())


def _is_whole(order: tuple[str, ...]) -> bool:
    return set(order).issuperset(PARTS)


def _hints(project: Project, lines: list[Row]) -> dict[str, list[set[Any]]]:
    def own(row: Row, name: str) -> set[Any]:
        value = row.get(name)
        return {value.casefold()} if type(value) is str else {value} if isinstance(value, float) else set()

    def listed(rows: list[Record]) -> set[str]:
        return {code for row in rows for code in own(vars(row), "id")}

    fluids, classes = listed(project.fluids), listed(project.classes)
    return {
        "fluid": [own(line, "fluid") | fluids for line in lines],
        "class": [own(line, "piping_class") | classes for line in lines],
        "area": [own(line, "area") for line in lines],
        "size": [own(line, "size") for line in lines],
    }
