"""The base of every model: an immutable row of which any field may be absent."""

from collections.abc import Container, Iterator
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from typing import Any, ClassVar, Self

from pipingcheck.language import Phrase
from pipingcheck.model.blanks import ASKED, NOTHING_MORE, Blank
from pipingcheck.model.forms import Form, Quantity, StatedFigure
from pipingcheck.model.places import Source
from pipingcheck.model.units import Kind
from pipingcheck.model.unknown import Unknown

_NOWHERE = Source("")
_OF_A_MODEL = """computed_fields config construct copy dump dump_json extra fields fields_set json_schema
parametrized_name post_init rebuild validate validate_json validate_strings"""
# A user's field that has the name of one of ours is held under the first prefix. Ours is then given under the second.
USERS, OURS = "own:", "pipingcheck."


@dataclass(frozen=True)
class Spec:
    """A field's form, its name in each language, and what it means."""

    form: Form
    es: str
    description: str = ""
    en: str = ""
    blank: Blank = ASKED
    is_users: bool = False  # a pack or an addendum declared it

    def label(self, name: str) -> Phrase:
        return Phrase(self.en or name.replace("_", " "), self.es or None)


def spec(form: Form | Kind, es: str, description: str = "", en: str = "", blank: Blank = ASKED) -> Spec:
    return Spec(Quantity(form) if isinstance(form, Kind) else form, es, description, en, blank)


def field(form: Form | Kind, es: str, description: str, *, en: str = "", blank: Blank = ASKED) -> Any:
    """Declare a field. Its Spanish name is also a column header that the reader accepts."""
    return spec(form, es, description, en, blank)


def positive(kind: Kind) -> Quantity:
    return Quantity(kind, positive=True)


def figure(kind: Kind, es: str, description: str, en: str = "") -> Any:
    """Declare a result that a designer may state."""
    return field(StatedFigure(kind), es, description, en=en, blank=NOTHING_MORE)


class _Declared(type):
    """Gathers a record's fields: each a `Spec`, or the type of a block such as `stated`."""

    fields: dict[str, Any]

    def __new__(cls, name: str, bases: tuple[type, ...], members: dict[str, Any]) -> "_Declared":
        fields = {key: item for base in reversed(bases) for key, item in getattr(base, "fields", {}).items()}
        for key, annotation in members.get("__annotations__", {}).items():
            if key in ("stated", "ranges") or type(members.get(key)) is Spec:
                fields[key] = members.pop(key, annotation)
        made: Any = super().__new__(cls, name, bases, members | {"fields": fields})
        for key in fields if hasattr(made, "table") else ():
            setattr(made, key, Unknown(f"{made.table}.{key}"))
        return made  # type: ignore[no-any-return]


class _Lent:
    """A method or a property of pydantic's models, which is loaded when a program asks for it."""

    def __init__(self, name: str) -> None:
        self.name = name

    def __get__(self, record: "Record | None", owner: type) -> Any:
        lender = _with_pydantic()
        return getattr(lender.model_of(owner) if record is None else lender.as_model(record), self.name)


def _with_pydantic() -> Any:
    return import_module("pipingcheck.model.with_pydantic")


class Record(metaclass=_Declared):
    """Quantities are in SI. A field that the design does not give reads as `Unknown`."""

    __slots__ = ("__dict__", "source")
    table: ClassVar[str]
    required: ClassVar[tuple[str, ...]] = ("id",)
    source: Source

    def __init__(self, **typed: Any) -> None:
        self.__setstate__((_with_pydantic().validated(type(self), typed), _NOWHERE))

    @classmethod
    def from_parsed(cls, values: dict[str, Any], source: Source = _NOWHERE) -> Self:
        """A record of values that their forms have parsed already, one located problem at a time."""
        record = object.__new__(cls)
        object.__setattr__(record, "__dict__", values)
        object.__setattr__(record, "source", source)
        return record

    def __getstate__(self) -> tuple[dict[str, Any], Source]:
        return dict(vars(self)), self.source

    def __setstate__(self, state: tuple[dict[str, Any], Source]) -> None:
        object.__setattr__(self, "__dict__", state[0])
        object.__setattr__(self, "source", state[1])

    def __setattr__(self, name: str, value: Any) -> None:
        raise ValueError(f"{type(self).__name__} is frozen")

    def __iter__(self) -> Iterator[tuple[str, Any]]:
        return iter(vars(self).items())

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and vars(other) == vars(self)

    def __hash__(self) -> int:
        return hash((type(self), vars(self).get("id") if type(vars(self).get("id")) is str else None))

    def __repr__(self) -> str:
        return f"{type(self).__name__}({', '.join(f'{name}={value!r}' for name, value in self)})"


for _name in _OF_A_MODEL.split():
    setattr(Record, f"model_{_name}", _Lent(f"model_{_name}"))


@cache
def specs(model: type[Record]) -> dict[str, Spec]:
    """A model's fields. Those of its `stated` block appear as `stated.velocity` and so on."""
    found: dict[str, Spec] = {}
    for name, declared in model.fields.items():
        if name == "stated":
            found |= {f"stated.{inner}": _as_stated(inner, item) for inner, item in specs(declared).items()}
        elif name != "ranges":
            found[name] = declared
    return found


def _as_stated(name: str, item: Spec) -> Spec:
    label = item.label(name)
    return Spec(item.form, f"{label.es} según proyectista", item.description, f"stated {label.en}", item.blank)


def key_of(name: str, fields: Container[str] = ()) -> str:
    """A field's key in a file: `class` is a Python keyword, so its attribute is `piping_class`."""
    if fields and USERS + name in fields:
        return OURS + name
    return "class" if name == "piping_class" else name.removeprefix(USERS)


def name_of(key: str, fields: Container[str] = ()) -> str:
    """Given a table's `fields`, a user's own comes before ours of the same name."""
    if fields and USERS + key in fields:
        return USERS + key
    return "piping_class" if key == "class" else key.removeprefix(OURS)
