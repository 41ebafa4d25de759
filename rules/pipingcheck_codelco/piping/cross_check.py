"""The documents against each other: duplicates, references that lead nowhere, and figures that disagree."""

from itertools import chain

from pipingcheck.plugin import (
    NOT_APPLICABLE,
    SHALL,
    Amount,
    Box,
    Check,
    Cyclones,
    Disagreement,
    Line,
    Listed,
    Mention,
    Mismatch,
    Phrase,
    Pump,
    Tank,
    Valve,
    absent,
    all_of,
    at_most,
    attempt,
    broken,
    first_pending,
    is_said,
    known,
    met,
    provided,
    rule,
    units,
)
from pipingcheck_codelco.conditions import as_far_as_drawn
from pipingcheck_codelco.piping.document import against_its_columns

SAME_NUMBER = Phrase(
    "Its area, fluid and sequence are also those of {others}, which is another line.",
    "Su área, fluido y correlativo son también los de {others}, que es otra línea.",
)
SAME_TAG = Phrase("Its tag is also used at {others}.", "Su tag también se usa en {others}.")
RENUMBER = Phrase("Give each its own number.", "Asignar un número distinto a cada una.")
UNIQUE = Phrase("Nothing else in its list has this number.", "Nada más en su listado lleva este número.")
NOT_LISTED = {
    "lines": Phrase(
        "It names {text}, which is not in the line list.", "Cita {text}, que no está en el listado de líneas."
    ),
    "pumps": Phrase(
        "It names {text}, which is not in the pump list.", "Cita {text}, que no está en el listado de bombas."
    ),
    "valves": Phrase(
        "It names {text}, which is not in the valve list.", "Cita {text}, que no está en el listado de válvulas."
    ),
    "classes": Phrase(
        "Its class, {text}, is not in the class specification.",
        "Su clase, {text}, no está en la especificación de clases.",
    ),
}
LIST_IT = Phrase(
    "Correct the reference, or add {text} to its document.",
    "Corregir la referencia o incorporar {text} a su documento.",
)
OTHER_CLASS = Phrase("Its class is {own}, and its line's is {line}.", "Su clase es {own} y la de su línea es {line}.")
RECONCILE = Phrase("Make the documents agree.", "Hacer coincidir los documentos.")
ALL_LISTED = Phrase("What it names is listed.", "Lo que cita está en los listados.")
BLANK = Phrase("Blank, so not compared: {fields}.", "En blanco, por lo que no se compara: {fields}.")
_REFERENCES = {"lines": ("origin", "destination"), "valves": ("piping_class",), "pumps": ("suction", "discharge")}
_NAMED_TOO = {"lines": ("piping_class", "header"), "valves": ("line",), "pumps": ()}
USUAL_MARGIN = 1.15  # of a design flow over a normal one
OTHER_FLOW = Phrase(
    "Its rated flow is {rated}, and its line {line} is designed for {flow}.",
    "Su caudal nominal es {rated} y su línea {line} se diseña para {flow}.",
)
OF_EACH = Phrase("{rated} for each of {count} that run", "{rated} por cada una de las {count} que operan")
TWO_VALUES = Phrase(
    "Its {what} is {first} in {here}, and {second} in {there}.",
    "Figura con {what} {first} en {here}, y con {second} en {there}.",
)
SAME_AS_DRAWN = Phrase("Its isometric agrees with the lists.", "Su isométrico coincide con los listados.")
SAME_DATUM = Phrase("The documents give the same data.", "Los documentos dan los mismos datos.")
SAME_FLOW = Phrase("Its rated flow, {rated}, is that of its lines.", "Su caudal nominal, {rated}, es el de sus líneas.")


@rule("document.duplicate", "6.1.3.2 6.1.3.6", SHALL, rank="paperwork", stage="basic")
def duplicate(row: Line | Valve | Pump) -> Check:
    """No two lines share area, fluid and sequence, and no two valves or pumps share a tag.

    Rows of one number that run between the same ends, or follow one another, are one line with a size or class break.
    """
    if not row.twins:
        return met(UNIQUE)
    if isinstance(row, Line):
        return broken(SAME_NUMBER(others=Listed(twin.id for twin in row.twins)), RENUMBER, "id")
    return broken(SAME_TAG(others=Listed(twin.record.source.place() for twin in row.twins)), RENUMBER, "id")


@rule("document.cross-reference", "6.1.1.1 6.1.3.4 6.1.3.6", SHALL, rank="paperwork")
def cross_reference(row: Line | Valve | Pump | Tank | Box | Cyclones | Mention) -> Check:
    """Each line, class and pump that a row names is in its list, and the lists agree on what is joined to what.
    A valve's class is its line's, or the higher one at a break. The drawings and the lists have the same lines,
    valves and equipment.

    Of a P&ID only the text is read, and no symbol. A line is missing from it only if the list names that drawing for
    it. A listed pipe with no isometric warns, if at least half of them have one.
    """
    drawn = all_of(*(_as_drawn(told) for told in row.mismatches if told.is_absence))
    drawn &= all_of(*(broken(text, RECONCILE, field) for field, text in row.contradictions))
    if isinstance(row, Box | Cyclones):
        sides = ("inlet", "outlet") if isinstance(row, Box) else ("feed", "underflow", "overflow")
        named = tuple(map(row.field, sides))
        lines = (line for own in named if known(own) for line in (own if isinstance(own, tuple) else (own,)))
        held = first_pending(*named, *(end for line in lines for end in (line.origin, line.destination)))
        return drawn if held is None else drawn & provided(held)
    if not isinstance(row, Line | Valve | Pump):
        return drawn
    return drawn & attempt(lambda: _among_the_lists(row)) & _drawings_of(row)


def _as_drawn(told: Mismatch) -> Check:
    check = broken(told.found, RECONCILE, told.field, told.value).there(told.place)
    return check.advisory() if told.is_minor else check


def _drawings_of(row: Line | Valve | Pump) -> Check:
    """Reading them makes them this verdict's inputs, so that no comment closes because a drawing was left out."""
    _ = row.gives("diagram") and row.diagram
    line = row.line if isinstance(row, Valve) else row
    return as_far_as_drawn(line) if isinstance(line, Line) else NOT_APPLICABLE


def _may_have_its_class(valve: Valve) -> bool:
    """Its line's or, as it may stand at a break, that of a line of a higher class which its line meets."""
    line, own = valve.line, valve.piping_class
    higher = (other for other in line.lines_it_meets if not is_said(other.flange_class <= line.flange_class))
    return any(other.piping_class.id == own.id for other in chain([line], higher))


def _among_the_lists(row: Line | Valve | Pump) -> Check:
    checks = [
        broken(NOT_LISTED[to.table](text=to.text), LIST_IT(text=to.text), to.field, to.text) for to in row.dangling
    ]
    if not isinstance(row, Pump) and known(row.piping_class):
        own = row.piping_class
        if own.is_undefined and row.design.settings.has_classes:
            checks.append(broken(NOT_LISTED["classes"](text=own.id), LIST_IT(text=own.id), "piping_class", own.id))
        elif isinstance(row, Valve) and known(theirs := row.line.piping_class) and not _may_have_its_class(row):
            checks.append(broken(OTHER_CLASS(own=own.id, line=theirs.id), RECONCILE, "piping_class", own.id))
        elif isinstance(row, Valve) and not row.dangling:
            checks.append(met(ALL_LISTED) & provided(known(row.line.piping_class) or row.line.piping_class))
    elif isinstance(row, Line) and absent(row.piping_class) and row.gives("number_parts") and row.project.has_classes:
        code = row.number_parts and row.number_parts.parts.get("class")
        checks += [broken(NOT_LISTED["classes"](text=code), LIST_IT(text=code), "id", code)] if code else []
    blank = [row.terms[name].label(name) for name in _REFERENCES[row.table] if not row.gives(name)]
    check = all_of(*checks) if checks else met(ALL_LISTED).noting(*[BLANK(fields=Listed(blank))] * bool(blank))
    named = (getattr(row, name) for name in (*_REFERENCES[row.table], *_NAMED_TOO[row.table]))
    number = row.field("number") if isinstance(row, Line) and absent(row.piping_class) else None
    at_nozzles = [row.suction[-1], row.discharge[0]] if isinstance(row, Pump) else []
    ends = (end for line in at_nozzles for end in (line.origin, line.destination))
    return check if (doubt := first_pending(*named, *ends, number)) is None else check & provided(doubt)


def can_be_compared(row: Line | Valve | Pump) -> bool:
    is_drawn = row.gives("geometry") and row.geometry.is_drawn if isinstance(row, Line) else row.gives("ruled_out")
    return bool(row.disagreements or is_drawn or _differences(row)) or has_a_counterpart(row)


def _differences(row: Line | Valve | Pump) -> list[Check]:
    return [_as_drawn(told) for told in row.mismatches if not told.is_absence]


def has_a_counterpart(row: Line | Valve | Pump) -> bool:
    if isinstance(row, Line):
        return row.gives("number_parts")
    return not absent(row.rated_flow) if isinstance(row, Pump) else not absent(row.size) and not row.gives("duty")


@rule(
    "document.consistency",
    "6.1.3.2 6.1.3.4",
    SHALL,
    rank="paperwork",
    when=can_be_compared,
    tolerance="10 %",
    datum_tolerance="3 %",
)
def consistency(row: Line | Valve | Pump, tolerance: float, datum_tolerance: float) -> Check:
    """A line's number agrees with its columns, a pump's flow with its lines', and a valve is no larger than its line.

    A pump's rated flow, alone or times its running units, is within 10 % of its line's design or highest flow.
    `valve.line-size` judges the size of a valve whose duty is given. A datum that two documents give more than 3 %
    apart warns, as either may be the right one. An isometric has its line's bore and class and its valves' sizes and
    types, and a drawing gives a line the number that its list does.
    """
    between = all_of(
        *(
            _one_datum(row, told, tolerance if told.field == "rated_flow" else datum_tolerance)
            for told in row.disagreements
        )
    )
    if row.gives("isometric") or row.gives("ruled_out"):
        between &= met(SAME_AS_DRAWN)
    between &= all_of(*_differences(row), _drawings_of(row))
    return between & attempt(lambda: _with_its_counterpart(row, tolerance)) if has_a_counterpart(row) else between


def _one_datum(row: Line | Valve | Pump, told: Disagreement, tolerance: float) -> Check:
    spec, first, second = row.terms[told.field], told.value, told.other
    kind = spec.form.kind
    if kind and kind is not units.SIZE:
        slack = max(getattr(first, "rounding", 0.0), getattr(second, "rounding", 0.0))
        scale = 100.0 if kind is units.TEMPERATURE else max(abs(first), abs(second))  # a temperature has no true zero
        if at_most(abs(first - second), max(tolerance * scale, slack)):
            return met(SAME_DATUM)
    found = TWO_VALUES(
        what=spec.label(told.field), first=spec.form.show(first), here=told.place, second=spec.form.show(second),
        there=told.other_place,
    )  # fmt: skip
    return broken(found, RECONCILE, told.field, first).advisory().ranked("function")


def _with_its_counterpart(row: Line | Valve | Pump, tolerance: float) -> Check:
    if isinstance(row, Line):
        return against_its_columns(row)
    if isinstance(row, Valve):
        return at_most(row.size, row.line.size, "size").against("line.size")
    lines = [side[end] for side, end in ((row.discharge, 0), (row.suction, -1)) if known(side)]
    return all_of(*(_same_flow(row, line, tolerance) for line in lines)) if lines else provided(row.discharge)


def _is_its_only_way_out(line: Line, pump: Pump, leaving: list[Line]) -> bool:
    """Not one unit's own spool, so it carries all that run."""
    is_alone = all(own.id == line.id for own in leaving)
    is_its_discharge = known(pump.discharge) and pump.discharge[0].id == line.id
    is_its_end = known(line.destination) or pump.discharge_goes_on is False
    return is_its_discharge and is_alone and not line.downstream and is_its_end


def _same_flow(pump: Pump, line: Line, tolerance: float) -> Check:
    if not known(line.flow) or not known(pump.rated_flow):
        return provided(line.flow + pump.rated_flow)
    if line.flow == 0:
        return NOT_APPLICABLE
    units_running = range(1, max(int(pump.running), len(line.fed_by), len(line.feeds)) + 1)
    leaving = line.design.plant.starting_at({pump.id})
    if _is_its_only_way_out(line, pump, leaving):
        units_running = range(int(pump.running), units_running.stop)
    flows = [line.flow, line.at_highest_flow.flow]
    together = sum(own.flow for own in leaving)
    flows += [together] * (line in leaving and known(together))
    flows += [flow * pump.froth_factor for flow in flows if is_said(pump.froth_factor > 1)]
    rated: object = Amount(pump.rated_flow, units.FLOW, 4)
    flows += [USUAL_MARGIN * line.flow] * line.has_no_design_flow
    if any(at_most(abs(pump.rated_flow * count / flow - 1), tolerance) for count in units_running for flow in flows):
        return met(SAME_FLOW(rated=rated))
    if line in leaving and not known(together) and line.flow < pump.rated_flow:
        return provided(together)
    if units_running.start > 1:
        rated = OF_EACH(rated=rated, count=units_running.start)
    found = OTHER_FLOW(rated=rated, line=line.id, flow=Amount(line.flow, units.FLOW, 4))
    return broken(found, RECONCILE, "rated_flow", pump.rated_flow)
