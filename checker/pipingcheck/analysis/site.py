"""The subjects that stand alone: the project, its site, its fluids and its classes."""

from collections.abc import Iterator
from typing import Any

from pipingcheck.analysis import inheritance, typed
from pipingcheck.analysis.ends import TANK
from pipingcheck.analysis.subject import Origin, Subject, call, derived
from pipingcheck.hydraulics import properties
from pipingcheck.language import notes
from pipingcheck.language.patterns import regex
from pipingcheck.language.spelling import plain
from pipingcheck.model.fluid import SLURRIES
from pipingcheck.model.project import STAGES
from pipingcheck.model.sizes import Size
from pipingcheck.model.unknown import first_pending, known, needed

# UBC 1997's Ce for open ground up to 12 m and Cq for a round body, on half of the air's density.
_WIND = 1.31 * 0.8 * 0.613
_ACID_IMPORTANCE = 1.15
_INERT = regex(r"\b(nitrogeno?|n2|argon|helio|helium|inerte?)\b")
_SALT = regex(r"agua de mar\b(?! desal)|(?<!desalinated )sea ?water|salmuera|brine")
_ACID = regex(
    r"\b(agua|solucion|efluente|licor)e?s? acid[ao]s?\b|\bacid(ic)? (mine )?(water|solution|drainage)"
    r"|^acido (clorhidrico|nitrico|fosforico)|(hydrochloric|nitric|phosphoric) acid"
)


class Site(Subject, typed.Site, table="site"):
    @derived(formula="p = 101.325 kPa (1 − 2.25577e-5 z)^5.25588")
    def atmospheric_pressure(self) -> float:
        self.note(notes.STANDARD_ATMOSPHERE)
        return call(properties.atmospheric_pressure, self.altitude)

    def wind_pressures(self, service: str) -> tuple[float, float]:
        """On a pipe: the one given, and the one that the wind's speed gives."""
        importance = _ACID_IMPORTANCE if (service == "acid") is True else 1.0
        return self.wind_pressure, _WIND * importance * self.wind_speed**2


class Project(Subject, typed.Settings, table="project"):
    """The design as a whole."""

    @property
    def lines(self) -> list[Any]:
        return self.design.subjects["lines"]

    @derived()
    def has_classes(self) -> bool:
        """Whether some document specifies classes, which a list only names."""
        return any(not row.gives("is_implied") for row in self.design.subjects["classes"])

    @derived()
    def stated_results(self) -> frozenset[str]:
        """Those that any line states. A rule that skips the others keeps alike lines together."""
        return frozenset(self.design.stated_fields)

    @derived()
    def loose_lines(self) -> list[Any]:
        """Those with a pending end or header, which may be joined to anything."""
        held = self.design.lines_on_hold
        return [line for line in held if first_pending(line.origin, line.destination, line.header) is not None]

    @derived()
    def pending_rack_route(self) -> Any:
        """A route that may show two racks to cross, or a routed pipe's size or insulation; or None."""
        racks = [rack for rack in self.design.subjects["racks"] if known(rack.lines)]
        routed = (line for rack in racks if len(racks) > 1 for line in rack.lines if line.gives("route"))
        return first_pending(*(line.given.get(name) for line in routed for name in ("route", "size", "insulation")))

    @derived()
    def has_unlisted_tanks(self) -> bool:
        """Some line's end names a tank that no list holds."""
        return bool(self.design.plant.unlisted[TANK])

    @derived()
    def has_unlisted_racks(self) -> bool:
        """Some line is on a rack, and none is listed."""
        may_have = "installation" in self.design.line_fields and not self.design.subjects["racks"]
        if not may_have or any((line.installation == "rack") is True for line in self.lines):
            return may_have
        held = first_pending(*(line.installation for line in self.design.lines_on_hold))
        return False if held is None else held

    def has_reached(self, stage: str) -> bool:
        return STAGES.index(self.stage) >= STAGES.index(stage) if known(self.stage) else self.stage  # type: ignore[return-value]

    @derived()
    def valve_list(self) -> str:
        project = self.design.project
        if project.partial_valves:
            return "partial"
        if known(self.stage) and self.stage == "detailed" and "valves" in project.named_tables:
            self.note(notes.COMPLETE_VALVES)
            return "complete"
        return self.blank("valve_list")  # type: ignore[return-value]

    @derived()
    def unlisted_valve(self) -> Any:
        """Whether a valve that the list does not show exists: no, if the list is complete."""
        if not known(self.valve_list):
            return self.valve_list
        is_complete = self.valve_list == "complete"
        lines = [valve.line for valve in self.design.subjects["valves"] if not valve.dangling]
        if is_complete and (held := first_pending(*lines)) is not None:
            return held
        is_whole = is_complete and all(map(known, lines)) and "valves" not in self.design.project.unread
        return False if is_whole else self.blank("valve_list")

    def neighbours(self) -> Iterator[Subject]:
        yield from self.design.subjects["fluids"]
        yield from self.lines


class Fluid(Subject, typed.Fluid, table="fluids"):
    @derived()
    def is_named_acid(self) -> bool:
        """As acid mine water is, whatever its service."""
        return self._is_named(_ACID)

    @derived()
    def is_named_salt(self) -> bool:
        return self._is_named(_SALT)

    @derived()
    def is_named_inert(self) -> bool:
        return self._is_named(_INERT)

    def _is_named(self, words: Any) -> bool:
        return words.search(plain(self.name)) is not None if known(self.name) else self.name  # type: ignore[return-value]


class PipingClass(Subject, typed.PipingClass, table="classes"):
    is_undefined = False  # a list names it, and it is not among the project's classes
    ranges: tuple[Any, ...] = ()
    size_origins: dict[str, Origin] = {}

    def for_size(self, size: Size) -> "PipingClass":
        """This class as it is for one size: with the values of its range for that size."""
        if not self.ranges:
            return self
        key = f"for {size.render('en')}" if known(size) else "for any size"
        if key not in self.__dict__:
            values, origins = inheritance.for_size(self.record, size)
            kept = {
                name: self.given.get(name, value) if origins.get(name, (None,))[0] == "class" else value
                for name, value in values.items()
            }
            self.kept()[key] = self.of(self.design, self.record, kept | {"size_origins": origins}, [])
        return self.__dict__[key]  # type: ignore[no-any-return]

    @derived()
    def may_serve_transport(self) -> bool:
        """Whether it is for slurry too, or has a line that may be a pipeline."""
        if known(self.services) and any(service in SLURRIES for service in self.services):
            return True
        lines = self.named_by("lines", "piping_class")
        if any(line.is_slurry is True or line.is_pipeline is not False for line in lines):
            return True
        return False if (doubt := first_pending(self.services)) is None else doubt

    def as_made(self, size: Size) -> Size:
        return inheritance.as_made(size, self.given) if known(size) else size

    def covers(self, size: Size) -> bool:
        """Whether one of its ranges holds a size."""
        found = [inheritance.covers(vars(row), needed(size), self.given) for row in self.ranges]
        return any(is_in is True for is_in in found) or any(found)

    def origin_of(self, name: str) -> Origin:
        return self.size_origins.get(name) or super().origin_of(name)
