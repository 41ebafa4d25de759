"""Subjects, and the values that are derived for them.

A derived value is worked out when it is first read. One that needs the kernel is worked out for the
subject's whole batch in a single call on arrays, so rules stay scalar and the kernel stays fast.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, ClassVar, NamedTuple, Self, TypeVar, cast

import numpy as np

from pipingcheck.language import Wording, notes
from pipingcheck.model.blanks import NONE
from pipingcheck.model.forms import Form
from pipingcheck.model.places import Disagreement, Mismatch, Place, Remark
from pipingcheck.model.project import MODELS, Project
from pipingcheck.model.record import Record, Spec, key_of, spec, specs
from pipingcheck.model.tags import Dangling
from pipingcheck.model.units import Kind
from pipingcheck.model.unknown import Missing, Unknown, absent, blanks, known, pending

T = TypeVar("T")
OWN, RANGE, CLASS, FLUID, PLANT, DEFAULT = "own", "range", "class", "fluid", "plant", "default"


class Origin(NamedTuple):
    """Where a value comes from: its own cell, its class's range, its class, its fluid, the plant, or a default."""

    kind: str
    record: Record | None = None
    place: Place | None = None


class Context:
    """What the subjects of one check share. Nothing is shared between two checks."""

    site: Any
    settings: Any
    plant: Any
    stressed: dict[str, Any]  # what the flexibility analysis has for each line with a route

    def __init__(
        self,
        project: Project,
        long_line: float = math.inf,
        is_cautious: bool = False,
        surge_limits: Sequence[Callable[..., Any]] = (),
    ) -> None:
        """A system longer than `long_line` is simulated unasked. With `is_cautious`, assumptions are at their worst."""
        self.project, self.long_line, self.is_cautious = project, long_line, is_cautious
        self.surge_limits = surge_limits  # the hooks that say how far a cure must bring a surge down
        self.leaning: set[str] = set()  # the ids of the subjects of which something was assumed
        self.doubts: dict[object, Any] = {}  # what: each a blank field, or a formula that is out of its range
        self.problems: list[Remark] = []
        self.notices: list[Remark] = []
        self.subjects: dict[str, list[Any]] = {}
        # By field, then by table and id: the rows of that table whose field names that id.
        self.naming = defaultdict[str, dict[tuple[str, str], list[Any]]](dict)
        self.graphs: list[Any] = []  # its systems of full pipes, if a network may have needed them
        self.nodes: dict[str, tuple[float, Any]] = {}  # the head and the pressure at each named point that was solved
        self.line_fields: set[str] = set()  # those that any line writes or inherits; a step can skip the others
        self.stated_fields: set[str] = set()  # likewise, the results that any line states
        self.lines_on_hold: list[Any] = []  # those with a pending value
        self.lines_to_convert: list[Any] = []  # those with a figure that needs the site or the fluid
        self.drawn_joins: list[tuple[Any, Any, bool]] = []  # a line, the next, and whether it meets that one's start
        self.gathering: set[str] = set()  # the derived values whose batches are being put together
        self.unplaced_supports: Callable[[], None] | None = None  # adds those that routes show

    def place_supports(self) -> None:
        add, self.unplaced_supports = self.unplaced_supports, None
        if add:
            add()


class Call:
    __slots__ = ("arguments", "kernel")

    def __init__(self, kernel: Callable[..., Any], arguments: tuple[Any, ...]) -> None:
        self.kernel, self.arguments = kernel, arguments


def call(kernel: Callable[..., Any], *arguments: object) -> float:
    """Ask for a kernel function's result. Only a derived value may return this: it becomes a float there."""
    for argument in arguments:
        if type(argument) is Unknown:
            return cast("float", blanks(*arguments))
    return cast("float", Call(kernel, arguments))


def compute(kernel: Callable[..., Any], *arguments: Any) -> float:
    """Run a kernel function now, on one subject's values. The result is unknown if any of them is."""
    unknown = blanks(*arguments)
    if unknown is not None:
        return cast("float", unknown)
    return float(run_kernel(kernel, [np.asarray(argument, dtype=float) for argument in arguments]))


def run_kernel(kernel: Callable[..., Any], columns: Any) -> Any:
    with np.errstate(all="ignore"):
        return kernel(*columns)


class Derived:
    """A value that is worked out unless the design gives it."""

    def __init__(self, function: Callable[[Any], Any], spec: Spec | None, formula: str, part: Any = None) -> None:
        """With `part`, the function takes that part of a line, and not the line itself."""
        self.function, self.spec, self.formula, self.name = function, spec, formula, function.__name__
        self.part, self.__doc__ = part, function.__doc__

    def attempt(self, subject: Any) -> Any:
        try:
            return self.function(self.part(subject) if self.part else subject)
        except Missing as missing:
            return missing.unknown
        except ArithmeticError:
            return subject.blank(self.name)

    def __get__(self, subject: "Subject | None", owner: type | None = None) -> Any:
        if subject is None:
            return self
        result = self.attempt(subject)
        if type(result) is Call:
            result = subject.result_of(self, result)
        subject.kept()[self.name] = result
        return result

    def or_blank(self, subject: "Subject", values: Any) -> list[Any]:
        return [value if math.isfinite(value) else subject.blank(self.name) for value in values.tolist()]

    def run_batch(self, first: "Subject", first_call: Call) -> None:
        name = self.name
        waiting: dict[Callable[..., Any], list[tuple[Subject, tuple[Any, ...]]]] = {}
        # One line's gradient needs its friction factor and another's the reverse: a nested batch is of one.
        gathering = first.design.gathering
        is_nested = name in gathering
        gathering.add(name)
        try:
            for subject in [first] if is_nested else first.batch:
                if name not in subject.__dict__:
                    result = first_call if subject is first else self.attempt(subject)
                    if type(result) is Call:
                        waiting.setdefault(result.kernel, []).append((subject, result.arguments))
                    else:
                        subject.kept()[name] = result
        finally:
            if not is_nested:
                gathering.discard(name)
        for kernel, calls in waiting.items():
            columns = np.array([arguments for _, arguments in calls], dtype=float).T
            for (subject, _), value in zip(calls, self.or_blank(first, run_kernel(kernel, columns)), strict=True):
                subject.kept()[name] = value


def derived(
    form: Form | Kind | None = None, es: str = "", formula: str = "", en: str = ""
) -> Callable[[Callable[[Any], T]], T]:
    """Declare a derived value. With no form it is a field's default, or a step that reports skip."""

    def declare(function: Callable[[Any], T]) -> Any:
        return Derived(function, None if form is None else spec(form, es, function.__doc__ or "", en), formula)

    return declare


class Subject:
    """One thing that rules judge. A value that is neither given nor derivable reads as `Unknown`."""

    # Every step reads these, and on a long list a slot is reached several times sooner than a dictionary's entry.
    __slots__ = ("__dict__", "batch", "design", "given", "id", "record", "written_tag")
    table: ClassVar[str]
    terms: ClassVar[dict[str, Spec]]  # every field and derived value that has a name to show
    id: str
    written_tag: str  # as its document writes it
    design: Context
    record: Record
    given: dict[str, Any]
    batch: list[Any]
    overrides: dict[str, Any] = {}  # what a variant changes
    overruled: dict[str, Wording] = {}  # its cells that gave way to a worse value from other fields
    segment = ""  # what tells it from the other rows of its tag
    dangling: tuple[Dangling, ...] = ()  # its cells that name something which is not listed
    disagreements: tuple[Disagreement, ...] = ()  # its values that another document gives differently
    contradictions: tuple[tuple[str, Wording], ...] = ()  # its fields that another list joins otherwise
    mismatches: tuple[Mismatch, ...] = ()  # what a drawing shows otherwise
    twins: tuple[Any, ...] = ()  # other things that go by its tag; unknown if a blank end hides whether they are one

    def __init_subclass__(cls, table: str = "") -> None:
        if not table:
            return
        cls.table = table
        cls.terms = dict(specs(MODELS[table]))
        for name in (*cls.terms, "stated"):
            if not hasattr(cls, name):
                setattr(cls, name, Unknown(f"{table}.{name}"))
        for base in reversed(cls.__mro__):
            cls.terms |= {name: item.spec for name, item in vars(base).items() if type(item) is Derived and item.spec}

    @classmethod
    def of(cls, design: Context, record: Record, given: dict[str, Any], batch: list[Any]) -> Self:
        subject = object.__new__(cls)
        subject.design, subject.record, subject.given, subject.batch = design, record, given, batch
        subject.id = given["id"] if "id" in given else cast("str", subject.blank("id"))
        subject.written_tag = given.get("tag") or subject.id
        subject.__dict__ = given
        batch.append(subject)
        return subject

    def __str__(self) -> str:
        return self.id

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.id}>"

    def settle(self, name: str, value: object) -> None:
        """Replace a given value while the design is being put together."""
        self.given[name] = self.__dict__[name] = value

    def forget_derived(self) -> None:
        """Drop what was worked out before its given values were final."""
        self.__dict__ = self.given

    def kept(self) -> dict[str, Any]:
        """Where to keep what is worked out. Most lines of a long list keep nothing, and so need only `given`."""
        if self.__dict__ is self.given:
            self.__dict__ = self.given.copy()
        return self.__dict__

    def blank(self, name: str) -> float:
        """An unknown that asks for this field. It stands wherever a number can."""
        return cast("float", Unknown(f"{self.table}.{name}"))

    def gives(self, name: str) -> bool:
        """Whether the design itself has something in this field, even something unreadable."""
        return name in self.given

    def has(self, *names: str) -> bool:
        """Whether it has a value in any of these fields. Unknown if one is pending, or blank and not declared none."""
        doubts = []
        for name in names:
            if self.gives(name) and known(getattr(self, name)):
                return True
            if self.gives(name) or self.spec_of(name).blank.kind != NONE:
                doubts.append(self.field(name))
        return blanks(*doubts) if doubts else False

    def spec_of(self, name: str) -> Spec:
        return self.terms.get(name) or self.design.project.extra_fields[self.table][name]

    def assume(self, field: str, usual: T, worst: T, note: Wording) -> T:
        """A figure for a blank field, such as `lines.k_total`. A pass must hold at the worst one too.

        If it does not, the field is asked for or, with none, a person.
        """
        self.note(note)
        if (usual == worst) is True:
            return usual
        self.leans_on(Unknown(field) if field else note)
        return worst if self.design.is_cautious else usual

    def worse_source(self, name: str, given: object, other: object) -> Wording:
        """The note that a field's cell disagrees with what other data give."""
        term = self.terms[name]
        return notes.WORSE_SOURCE(field=term.label(name), given=term.form.show(given), other=term.form.show(other))

    def stretch(self, result: T, note: Wording, field: str = "") -> T:
        """A result that can show a breach but earn no pass, as of a formula out of its range.

        In place of a pass `field` is asked for or, with none, a person.
        """
        self.note(note)
        self.leans_on(Unknown(field) if field else note)
        # Pending, so that no rule takes it for a blank and lets another source stand in.
        return cast("T", pending(field or f"{self.table}.id")) if self.design.is_cautious else result

    def leans_on(self, doubt: Any) -> None:
        self.design.leaning.update(self.ids())
        self.design.doubts[doubt.fields if type(doubt) is Unknown else doubt.en] = doubt

    def result_of(self, derived: Derived, call: Call) -> Any:
        """The kernel is run once, for all of its batch."""
        derived.run_batch(self, call)
        return self.__dict__[derived.name]

    def ids(self) -> Iterable[str]:
        """Its own, or those of the lines that it stands for."""
        return (self.id,)

    def instead(self, value: Any, name: str) -> Any:
        """Ask for a field in place of the blank ones from which it would be worked out. A pending one stays."""
        return self.blank(name) if absent(value) else value

    def field(self, name: str) -> Any:
        """A field as the design gives it, never derived. It may be one that a plugin or an addendum declared."""
        return getattr(self, name) if name in self.given else self.blank(name)

    @property
    def extra(self) -> dict[str, str]:
        """The spreadsheet's cells under headers that no field claimed, and its remarks."""
        return dict(self.given.get("extra", {}))

    def note(self, text: Wording) -> None:
        """Record an assumption or a caveat. Findings that rest on this value show it."""

    def origin_of(self, name: str) -> Origin:
        if name in vars(self.record):
            return Origin(OWN, self.record, self.record.source.place(name))
        return Origin(PLANT if name in self.given else DEFAULT)

    def given_by(self, name: str) -> tuple[str, Record | None]:
        """The kind of a given value's origin, and its record. A stand-in gives None for each line's own."""
        origin = self.origin_of(name)
        return origin.kind, origin.record or self.record

    def holder(self, name: str) -> Record | None:
        """The record in which a field is written."""
        return self.origin_of(name).record

    def where_blank(self, name: str) -> tuple[str, str]:
        """The field to fill in, and the id of its row."""
        return f"{self.table}.{key_of(name, self.design.project.extra_fields.get(self.table, ()))}", self.id

    def named_by(self, table: str, field: str) -> list[Any]:
        """The rows of a table that name this subject in a field."""
        return self.design.naming[field].get((table, self.id), [])

    def neighbours(self) -> Iterator["Subject"]:
        """The subjects whose values this one's may depend on."""
        for value in self.given.values():
            for item in value if type(value) is tuple else (value,):
                if isinstance(item, Subject):
                    yield item
