"""A line as rules see it. Each base class adds one field of engineering, in the order of calculation."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from typing import TYPE_CHECKING, Any

from pipingcheck.analysis.subject import Subject, derived
from pipingcheck.analysis.wall import Wall
from pipingcheck.model.fluid import FluidProperties
from pipingcheck.model.line_number import LineNumber, parse_line_number
from pipingcheck.model.piping_class import PipeSpecification
from pipingcheck.model.record import Record, key_of
from pipingcheck.model.unknown import Missing, blanks, known

if TYPE_CHECKING:
    from pipingcheck.analysis.features import Valve

FROM_FLUID = frozenset(FluidProperties.model_fields)
FROM_CLASS = frozenset(PipeSpecification.model_fields)


class Line(Wall, table="lines"):
    """A pipe or channel, with what it inherits from its class and its fluid."""

    from_number: tuple[str, ...] = ()  # the fields that only its line number gives

    def features(self, table: str) -> list[Any]:
        """The rows of a table that name this line."""
        return self.named_by(table, "line")

    @derived()
    def valves(self) -> list["Valve"]:
        return self.features("valves")

    def has_valve(self, test: Callable[["Valve"], object]) -> bool:
        """Whether some valve passes a test. Only a complete valve list can say no."""
        doubts = []
        for valve in self.valves:
            try:
                if test(valve):
                    return True
            except Missing as missing:
                doubts.append(missing.unknown)
        return blanks(*doubts, self.project.unlisted_valve) if doubts else self.project.unlisted_valve  # type: ignore[no-any-return]

    def first_valve(self, duty: str) -> "Valve | None":
        """The valve of a duty that is nearest to the line's start."""
        found = [valve for valve in self.valves if valve.duty == duty]
        return min(found, key=lambda valve: valve.at) if found else None

    def has_condition(self, condition: str) -> bool:
        return condition in self.conditions if known(self.conditions) else self.conditions  # type: ignore[return-value]

    @derived()
    def number_parts(self) -> LineNumber | None:
        order = self.project.line_number
        return parse_line_number(str(self.number), order if known(order) else None)

    def _parent(self, name: str) -> Any:
        return self.given.get("fluid" if name in FROM_FLUID else "piping_class" if name in FROM_CLASS else "")

    def holder(self, name: str) -> Record | None:
        if name in vars(self.record):
            return self.record
        parent = self._parent(name)
        return parent.holder(name) if isinstance(parent, Subject) and name in self.given else None

    def where_blank(self, name: str) -> tuple[str, str]:
        parent = self._parent(name)
        if isinstance(parent, Subject) and name not in vars(self.record):
            return parent.where_blank(name)
        if name == "service" and name not in vars(self.record):
            return "lines.fluid", self.id
        return f"lines.{key_of(name)}", self.id

    def neighbours(self) -> Iterator[Subject]:
        yield from super().neighbours()
        yield from self.valves
        yield from self.features("crossings")


def batch_together(lines: Iterable[Line]) -> None:
    """Let these lines share their kernel calls, each with those of its service, which need the same ones."""
    batches = defaultdict[tuple[int, int], list[Line]](list)
    for line in lines:
        line.batch = batch = batches[id(line.given.get("service")), id(line.given.get("regime"))]
        batch.append(line)
