"""The subjects that stand alone: the project, its site, its fluids and its classes."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from pipingcheck.analysis import typed
from pipingcheck.analysis.subject import Subject, call, derived
from pipingcheck.hydraulics import properties
from pipingcheck.language import notes
from pipingcheck.model.project import STAGES
from pipingcheck.model.unknown import known

if TYPE_CHECKING:
    from pipingcheck.analysis.line import Line


class Site(Subject, typed.Site, table="site"):
    @derived(formula="p = 101.325 kPa (1 − 2.25577e-5 z)^5.25588")
    def atmospheric_pressure(self) -> float:
        self.note(notes.STANDARD_ATMOSPHERE)
        return call(properties.atmospheric_pressure, self.altitude)


class Project(Subject, typed.Settings, table="project"):
    """The design as a whole."""

    @property
    def lines(self) -> list["Line"]:
        return self.design.subjects["lines"]

    def has_reached(self, stage: str) -> bool:
        return STAGES.index(self.stage) >= STAGES.index(stage) if known(self.stage) else self.stage  # type: ignore[return-value]

    @derived()
    def valve_list(self) -> str:
        if known(self.stage) and self.stage == "detailed" and "valves" in self.design.project.tables:
            self.note(notes.COMPLETE_VALVES)
            return "complete"
        return self.blank("valve_list")  # type: ignore[return-value]

    @derived()
    def unlisted_valve(self) -> Any:
        """Whether a valve that the list does not show exists: no, if the list is complete."""
        is_complete = known(self.valve_list) and self.valve_list == "complete"
        return False if is_complete and "valves" not in self.design.project.unread else self.blank("valve_list")

    def neighbours(self) -> Iterator[Subject]:
        yield from self.design.subjects["fluids"]
        yield from self.lines


class Fluid(Subject, typed.Fluid, table="fluids"):
    pass


class PipingClass(Subject, typed.PipingClass, table="classes"):
    is_undefined = False  # a list names it, and it is not among the project's classes
