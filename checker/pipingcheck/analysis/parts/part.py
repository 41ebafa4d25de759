"""What a part of a line is, and how a line is put together from its parts."""

from collections.abc import Callable
from functools import wraps
from operator import attrgetter
from types import FunctionType
from typing import TYPE_CHECKING, Any, ClassVar, Self, TypeVar

from pipingcheck.analysis import typed
from pipingcheck.analysis.site import Project, Site
from pipingcheck.analysis.subject import Derived
from pipingcheck.language import Wording
from pipingcheck.model.line import Line as LineFields

P = TypeVar("P", bound="Part")
T = TypeVar("T")


class Part(typed.Line):
    """One field of engineering. It keeps nothing: its values, like the line's fields, are read from its line."""

    __slots__ = ("line",)
    line: Any
    members: ClassVar[dict[str, Any]]  # the values and methods that it gives its line

    def __init__(self, line: Any) -> None:
        self.line = line

    def __init_subclass__(cls) -> None:
        own = {name: item for name, item in vars(cls).items() if not name.startswith("_")}
        cls.members = {name: item for name, item in own.items() if type(item) in (Derived, FunctionType)}
        for name in (*LineFields.fields, *(name for name, item in own.items() if type(item) is Derived)):
            if type(own.get(name)) is not property:  # an earlier part may go by the name of a field
                setattr(cls, name, property(attrgetter(f"line.{name}")))

    @property
    def project(self) -> Project:
        return self.line.project  # type: ignore[no-any-return]

    @property
    def site(self) -> Site:
        return self.line.site  # type: ignore[no-any-return]

    @property
    def at_lowest_flow(self) -> Self:
        return type(self)(self.line.at_lowest_flow)

    @property
    def at_highest_flow(self) -> Self:
        return type(self)(self.line.at_highest_flow)

    if TYPE_CHECKING:

        def gives(self, name: str) -> bool: ...
        def blank(self, name: str) -> float: ...
        def note(self, text: Wording) -> None: ...
        def instead(self, value: Any, name: str) -> Any: ...
        def assume(self, field: str, usual: T, worst: T, note: Wording) -> T: ...
        def stretch(self, result: T, note: Wording, field: str = "") -> T: ...

    else:
        gives, blank, note = (property(attrgetter(f"line.{name}")) for name in ("gives", "blank", "note"))
        instead, assume, stretch = (property(attrgetter(f"line.{name}")) for name in ("instead", "assume", "stretch"))


def earlier(part: type[P]) -> P:
    """Another part of the same line, which this one reads."""
    return property(lambda self: part(self.line))  # type: ignore[return-value]


def members_of(*parts: type[Part]) -> dict[str, Any]:
    """The parts' values and methods, as a line's own."""

    def on_a_line(part: type[Part], function: Callable[..., Any]) -> Callable[..., Any]:
        @wraps(function)
        def through_part(line: Any, *arguments: Any, **keywords: Any) -> Any:
            return function(part(line), *arguments, **keywords)

        return through_part

    return {
        name: Derived(item.function, item.spec, item.formula, part) if type(item) is Derived else on_a_line(part, item)
        for part in parts
        for name, item in part.members.items()
    }
