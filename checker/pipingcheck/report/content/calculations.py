"""A trail as plain values: the notes, inputs and steps of each finding that it serves."""

from collections.abc import Iterable, Sequence
from itertools import repeat
from sys import intern
from typing import Any, NamedTuple

from pipingcheck.analysis.columns import Column
from pipingcheck.engine.trail import Input, Step, Trail
from pipingcheck.language.labels import Speaker
from pipingcheck.model.places import Source
from pipingcheck.model.record import Record, key_of
from pipingcheck.report.content.locations import Entry, Locator
from pipingcheck.report.content.sentences import shown


class _Rows(NamedTuple):
    table: str
    ids: list[str]
    sources: list[Source]

    @classmethod
    def of(cls, records: Sequence[Record]) -> "_Rows":
        table = records[0].table
        return cls(table, [vars(record).get("id", table) for record in records], [record.source for record in records])


def calculations(trail: Trail, records: Sequence[Record], say: Speaker, locate: Locator) -> list[Entry]:
    """One for each of the records whose trail it is. Each input or step is worded for all of them at once."""
    made: list[Entry] = [{} for _ in records]
    rows = _Rows.of(records)
    notes = dict.fromkeys(note.render(say.language) for note in trail.notes.values())
    for key, by_item in (
        ("notes", [[note] * len(records) for note in notes]),
        ("inputs", [_inputs(item, rows, say, locate) for item in trail.inputs.values()]),
        ("steps", [_steps(step, len(records), say) for step in trail.steps.values()]),
    ):
        for calculation, items in zip(made, zip(*by_item, strict=True), strict=False):
            calculation[key] = list(items)
    return made


def _inputs(item: Input, rows: _Rows, say: Speaker, locate: Locator) -> list[Entry]:
    table, ids, sources = rows if item.record is None else _Rows.of([item.record])
    locations = locate.cells(sources, item.name)
    if item.record is not None:
        ids, locations = ids * len(rows.ids), [locations[0].copy() for _ in rows.ids]
    field, label, origin = intern(f"{table}.{key_of(item.name)}"), _label(item, say), item.origin
    return [
        {"field": field, "subject": id, "label": label, "value": value, "location": location, "origin": origin}
        for id, value, location in zip(ids, _values(item, 6, say), locations, strict=False)
    ]


def _steps(step: Step, count: int, say: Speaker) -> list[Entry]:
    subject: Any = step.subject
    ids = subject.values if type(subject) is Column else [subject] * count
    label, formula = _label(step, say), step.formula
    return [
        {"subject": id, "label": label, "value": value, "formula": formula}
        for id, value in zip(ids, _values(step, 4, say), strict=False)
    ]


def _label(item: Input | Step, say: Speaker) -> str:
    return intern(item.spec.label(item.name).render(say.language))  # it recurs in every finding, so it is held once


def _values(item: Input | Step, digits: int, say: Speaker) -> Iterable[str]:
    if type(item.value) is not Column:
        return repeat(say.render(shown(item.spec.form, item.value, digits)))
    texts = {value: say.render(shown(item.spec.form, value, digits)) for value in set(item.value.values)}
    return map(texts.__getitem__, item.value.values)
