"""The analysis of a whole design, and what it leaves for each line and support."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from pipingcheck.analysis.flexibility.cures import cure
from pipingcheck.analysis.flexibility.holding import Combined, combined
from pipingcheck.analysis.flexibility.meshing import Mesh, joined
from pipingcheck.analysis.flexibility.model import Hold, Model
from pipingcheck.analysis.flexibility.solving import CHECKS, Run, run
from pipingcheck.analysis.subject import Context
from pipingcheck.language import Listed, Wording, stressing
from pipingcheck.mechanics.restraints import MECHANISM
from pipingcheck.model import catalogue
from pipingcheck.model.places import Place, Point, Remark
from pipingcheck.model.unknown import Missing, Unknown, blanks, is_said, known
from pipingcheck.model.vectors import between


class Extremes(NamedTuple):
    """A figure at its least and its most over what is not known. Either is unknown if it could not be had."""

    least: float
    most: float
    field: str = ""  # that would bring them together


class Stress(NamedTuple):
    extremes: Extremes
    point: Point
    place: Place
    run: Run  # that gave the least


class System:
    """Lines that are joined, with the firmest and the loosest run of their model."""

    def __init__(self, model: Model, meshes: list[Mesh], runs: list[Run]) -> None:
        self.model, self.runs, self.lines = model, runs, {mesh.line.id: mesh.line for mesh in meshes}
        self.assumed = {field: note for mesh in meshes for field, note in mesh.basis.assumed.items()}
        self.doubts = {name: blanks(*(mesh.basis.doubts.get(name) for mesh in meshes)) for name in CHECKS}
        fields = [hold.field for hold in model.holds if hold.loosest]
        self.field = fields[0] if fields else "classes.branch_fittings"
        self._lines = np.array([part.line for part in model.parts])
        self._cures: dict[tuple[str, str], Wording | None] = {}

    def _extremes(self, check: str, figures: list[Any], is_thermal: bool) -> Extremes:
        """`figures` has those of each run. A doubt can only add to them.

        Where the loosest run does not stand, something between it and the firmest may leave no thermal load.
        """
        sound = [np.ravel(own) for own, tried in zip(figures, self.runs, strict=True) if not tried.faults[check]]
        if self.runs[0].faults[check]:
            return Extremes(unknown := Unknown("supports.acts_as"), unknown)  # type: ignore[arg-type]
        least, most = float(np.min(sound)), float(np.max(sound))
        is_bounded = len(sound) == len(list(self.model.extremes()))
        least = 0.0 if is_thermal and not is_bounded else least
        if (doubt := self.doubts[check]) is not None:
            return Extremes(least, doubt, doubt.fields[0])
        return Extremes(least, most if is_bounded else Unknown(self.field), self.field)  # type: ignore[arg-type]

    def stress(self, line: str, check: str) -> Stress:
        own = np.flatnonzero(self._lines == line)
        figures = [tried.stresses[check][:, own].max(axis=1) for tried in self.runs]
        sound = (at for at, tried in enumerate(self.runs) if not tried.faults[check])
        tried = self.runs[min(sound, key=lambda at: figures[at].min(), default=0)]
        worst = own[np.argmax(tried.stresses[check][-1, own])]
        part = self.model.parts[worst]
        point = between(*(self.model.points[node] for node in part[1::-1]), float(tried.shares[check][worst]))  # type: ignore[call-arg]
        place = self.lines[line].geometry.place_of(point, part.component.file, part.component.line)
        return Stress(self._extremes(check, figures, check == "expansion"), point, place, tried)

    def left_supports(self, line: str) -> list[Wording]:
        """Those that the running pipe lifts off, if that is what raises its sustained stress."""
        tried, own = self.stress(line, "sustained").run, self._lines == line
        ids = [hold.id for hold, is_left in zip(tried.model.holds, tried.lifted, strict=True) if is_left]
        is_raised = tried.stresses["sustained"][-1, own].max() > 1.01 * tried.as_installed[own].max()
        return [stressing.LIFTS_OFF(ids=Listed(ids, most=4))] if ids and is_raised else []

    def cure(self, line: str, check: str, limits: Mapping[str, float]) -> Wording:
        if (line, check) not in self._cures:
            is_wanted = not self.lines[line].design.is_cautious
            self._cures[line, check] = cure(self.stress(line, check).run, line, check, limits) if is_wanted else None
        return self._cures[line, check] or stressing.NO_CURE

    @cached_property
    def combinations(self) -> list[Combined]:
        return list(map(combined, self.runs))

    @cached_property
    def _holds(self) -> list[dict[str, int]]:
        return [{hold.id: at for at, hold in enumerate(tried.model.holds)} for tried in self.runs]

    def load(self, id: str, combination: str, part: str) -> Extremes:
        """On a support or an end. An end that is free in one run has none there."""
        figures = [
            getattr(loads, combination)[part][places[id]] if id in places else 0.0
            for loads, places in zip(self.combinations, self._holds, strict=True)
        ]
        check = "sustained" if combination in ("weight", "operating") else "occasional"
        return self._extremes(check, figures, combination != "weight")

    def nozzles(self, line: str) -> list[Hold]:
        """An anchor on an end that meets equipment stands for its nozzle."""
        return [hold for hold in self.model.holds if hold.line == line and hold.is_an_end and hold.subject is not None]


def why_not_analysed(line: Any) -> Wording | None:
    if line.material not in catalogue.STEELS:
        return stressing.NOT_STEEL
    return stressing.BURIED if is_said(line.installation == "buried") else None


def analyse(design: Context) -> dict[str, Any]:
    """For each line with a route: its `System`, what is missing for it, or why it is not analysed."""
    found: dict[str, Any] = {}
    meshes = []
    for line in (line for line in design.subjects["lines"] if line.geometry):
        try:
            found[line.id] = why_not_analysed(line)
            meshes += [] if found[line.id] else [Mesh(line)]
        except Missing as missing:
            found[line.id] = missing.unknown
    _doubt_unanalysed_branches(design, meshes, found)
    systems = [(model, own, [each for each in model.extremes() if each.holds]) for model, own in joined(meshes)]
    models = [model for _, _, extremes in systems for model in extremes]
    runs = iter(run(models) if models else ())
    for model, own, extremes in systems:
        system = System(model, own, [next(runs) for _ in extremes]) if extremes else Unknown("supports.point")
        found |= dict.fromkeys((mesh.line.id for mesh in own), system)
        if isinstance(system, System):
            design.leaning.update(system.lines)  # a second judging needs them all
            design.notices += _faults(system)
    return found


def _doubt_unanalysed_branches(design: Context, meshes: list[Mesh], found: dict[str, Any]) -> None:
    """One of less than half its header's size hardly loads it."""
    by_geometry = {mesh.geometry: mesh for mesh in meshes}
    for line in (line for line in design.subjects["lines"] if type(found.get(line.id)) is Unknown):
        for meeting in (meeting for meeting in line.geometry.meetings if meeting.other_node is None):
            header = by_geometry.get(meeting.other)
            if header and not (known(line.size + header.line.size) and 2 * line.size < header.line.size):
                for check in CHECKS:
                    header.basis.doubt(check, found[line.id])


def _faults(system: System) -> Iterator[Remark]:
    faults, line = system.runs[0].faults, next(iter(system.lines.values()))
    is_loose = MECHANISM in faults.values()
    said = stressing.UNSETTLED if not is_loose else stressing.MECHANISM if faults["sustained"] else stressing.SLIDES
    if any(faults.values()):
        yield Remark(said(lines=Listed(system.lines, most=4)), line.geometry.route.place)
