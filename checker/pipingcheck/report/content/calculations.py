"""A trail as plain values: the notes, inputs and steps of each finding that it serves."""

from collections.abc import Callable, Sequence
from sys import intern
from typing import Any, NamedTuple

from pipingcheck.analysis.subject import Subject
from pipingcheck.engine.trail import Each, Input, Step, Trail
from pipingcheck.language.labels import Speaker
from pipingcheck.model.places import Source
from pipingcheck.model.record import Record, key_of
from pipingcheck.report.content.locations import Entry, Locator
from pipingcheck.report.content.sentences import shown

Spread = Callable[[Entry, int], list[Entry]]  # from a calculation of so many records, to that of each


class _Rows(NamedTuple):
    """One record, or several with `Each` for what differs."""

    table: str
    id: Any
    sources: list[Source]
    line: Each | None  # if they are the plain rows of one sheet, whose places differ in nothing else

    @classmethod
    def of(cls, record: Record) -> "_Rows":
        return cls(record.table, vars(record).get("id", record.table), [record.source], None)

    @classmethod
    def of_lines(cls, lines: Sequence[Subject]) -> "_Rows":
        sources = [line.record.source for line in lines]
        is_one_sheet = (layout := sources[0].layout()) and set(map(Source.layout, sources)) == {layout}
        numbers = Each([source.line for source in sources]) if is_one_sheet else None
        return cls(lines[0].table, Each([line.id for line in lines]), sources, numbers)

    def location(self, name: str, locate: Locator) -> Any:
        if self.line is not None:
            return locate(self.sources[0].place(name)) | {"line": self.line}
        each = [locate(source.place(name)) for source in self.sources]
        return Each(each) if len(each) > 1 else each[0]


def calculation(trail: Trail, subjects: Sequence[Subject], say: Speaker, locate: Locator) -> Entry:
    """Of all the subjects whose trail it is, with `Each` wherever they differ."""
    rows = _Rows.of_lines(subjects) if len(subjects) > 1 else _Rows.of(subjects[0].record)
    parts = {
        "notes": list(dict.fromkeys(note.render(say.language) for note in trail.notes.values())),
        "inputs": [_input(item, rows, say, locate) for item in trail.inputs.values()],
        "steps": [_step(step, say) for step in trail.steps.values()],
    }
    return {key: items for key, items in parts.items() if items}


def spread(value: Any, count: int) -> list[Any]:
    """A copy for each of so many records, with its own item of every `Each`."""
    if type(value) is Each:
        return list(value.values)
    if type(value) is list:
        return list(map(list, zip(*(spread(item, count) for item in value), strict=True)))
    if type(value) is not dict:
        return [value] * count
    copies = [value.copy() for _ in range(count)]
    for key in (key for key, item in value.items() if type(item) in (Each, list, dict)):
        for copy, own in zip(copies, spread(value[key], count), strict=True):
            copy[key] = own
    return copies


def _input(item: Input, own: _Rows, say: Speaker, locate: Locator) -> Entry:
    rows = own if item.record is None else _Rows.of(item.record)
    return {
        "field": intern(f"{rows.table}.{key_of(item.name)}"),
        "subject": rows.id,
        "label": _label(item, say),
        "value": _value(item, 6, say),
        "location": rows.location(item.name, locate),
        "origin": item.origin,
    }


def _step(step: Step, say: Speaker) -> Entry:
    return {"subject": step.subject, "label": _label(step, say), "value": _value(step, 4, say), "formula": step.formula}


def _label(item: Input | Step, say: Speaker) -> str:
    return intern(item.spec.label(item.name).render(say.language))  # it recurs in every finding, so it is held once


def _value(item: Input | Step, digits: int, say: Speaker) -> str | Each:
    if type(item.value) is not Each:
        return say.render(shown(item.spec.form, item.value, digits))
    texts = {value: say.render(shown(item.spec.form, value, digits)) for value in set(item.value.values)}
    return Each(list(map(texts.__getitem__, item.value.values)))
