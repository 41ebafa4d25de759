"""A line's way across the ground: its profile, slopes, and high and low points."""

from itertools import pairwise
from typing import Any

import numpy as np

from pipingcheck.analysis.parts.part import Part
from pipingcheck.analysis.subject import derived
from pipingcheck.language import drawings, notes
from pipingcheck.model import units
from pipingcheck.model.forms import Form
from pipingcheck.model.units import Amount
from pipingcheck.model.unknown import absent, blanks, first_pending, is_said, known, needed

Profile = tuple[tuple[float, float], ...]
_SURELY_A_PIPELINE = 5000.0  # m
_LONGEST_PLANT_RUN = 1000.0  # m
_SAME_SLOPE, _SAME_LEVEL = 0.05, 0.01  # what rounding makes of a slope, as a share, and of a fall, in metres
_WAYS = ("rack", "overhead", "grade", "buried", "trench", "tunnel", "under-slab")


def _is_a_riser(slope: float) -> bool:
    """It falls or rises by its whole length."""
    return 0.99 <= abs(slope) <= 1.01


class Route(Part):
    @derived()
    def length(self) -> float:
        if not self.gives("profile"):
            return self.blank("length")
        self.note(notes.LENGTH_FROM_PROFILE)
        return self.profile[-1][0] - self.profile[0][0]

    @derived()
    def points(self) -> Profile:
        """Distance from the start and true elevation."""
        if self.gives("profile"):
            return tuple((distance - self.profile[0][0], elevation) for distance, elevation in self.profile)
        if not (self.gives("start_elevation") or self.gives("end_elevation")):
            return self.blank("profile")  # type: ignore[return-value]
        self.note(notes.STRAIGHT_PROFILE)
        start, end = self.start_elevation, self.end_elevation
        if self.gives("slope"):  # one end's elevation gives the other's
            start = start if self.gives("start_elevation") else end + self.slope * self.length
            end = end if self.gives("end_elevation") else start - self.slope * self.length
        unknown = blanks(start, end, self.length)
        return ((0.0, start), (self.length, end)) if unknown is None else unknown

    @derived()
    def end_elevations(self) -> tuple[float, float]:
        """Of its start and its end. One may be known without the other."""
        if known(self.points):
            return self.points[0][1], self.points[-1][1]
        start, end = (self.points if absent(own) else own for own in (self.start_elevation, self.end_elevation))
        return (self.start_elevation, self.end_elevation) if absent(self.points) else (start, end)  # type: ignore[return-value]

    @derived()
    def shape(self) -> Profile:
        """The points or, with only a slope, elevations from the start's."""
        if not absent(self.points) or not self.gives("slope"):
            return self.points
        self.note(notes.STRAIGHT_PROFILE)
        return (0.0, 0.0), (needed(self.length), -needed(self.slope * self.length))

    @derived(Form(), "isométrico")
    def isometric(self) -> str:
        """The file that draws it, if it is drawn whole."""
        return self.blank("route")  # type: ignore[return-value]

    @derived(Form(), "P&ID que la muestra", en="P&ID that shows it")
    def diagram(self) -> str:
        return self.blank("pid")  # type: ignore[return-value]

    @derived()
    def unseen_pipe(self) -> Any:
        """False, or the route to ask for, as its isometric has a gap."""
        geometry = self.line.geometry
        if geometry is None or not geometry.is_drawn or known(self.isometric):
            return False
        self.note(drawings.BROKEN_ROUTE)
        return self.isometric

    @derived()
    def outline(self) -> Profile:
        """What `slopes` are the slopes of. A route has one even where its length is not sure."""
        return self.line.geometry.main.profile if self.line.geometry else self.shape

    @derived()
    def slope(self) -> float:
        if not known(points := self.points):
            return self.instead(points, "slope")  # type: ignore[no-any-return]
        self.note(notes.SLOPE_FROM_PROFILE)
        return (points[0][1] - points[-1][1]) / points[-1][0]

    @derived()
    def slopes(self) -> tuple[float, ...]:
        """Of each stretch of the profile, or the one slope. A given one that the elevations belie comes last."""
        needed(first_pending(self.line.given.get("route")))  # it may show others
        if geometry := self.line.geometry:
            _ = self.unseen_pipe, self.gives("profile") and self.profile  # so that a finding lists them
            return tuple(leg.slope for leg in geometry.main.legs)
        if self.gives("profile"):
            slopes = tuple((a[1] - b[1]) / (b[0] - a[0]) for a, b in pairwise(self.points))
        elif self.gives("start_elevation") and self.gives("end_elevation") and not absent(self.length):
            slopes = (needed((self.start_elevation - self.end_elevation) / self.length),)
            self.note(notes.STRAIGHT_PROFILE)
        else:
            self.note(notes.STRAIGHT_PROFILE)
            return self._with_no_length(needed(self.slope))
        mean = (self.points[0][1] - self.points[-1][1]) / self.points[-1][0]
        if not self.gives("slope"):
            return slopes
        if abs(self.slope - mean) <= _SAME_SLOPE * abs(self.slope) + _SAME_LEVEL / self.points[-1][0]:
            return slopes if self.gives("profile") else (self.slope,)
        self.note(notes.TWO_SLOPES(given=Amount(self.slope, units.SLOPE), other=Amount(mean, units.SLOPE)))
        return (*slopes, self.slope)

    def _with_no_length(self, slope: float) -> tuple[float, ...]:
        """Its ends may still show that it is level, or that it slopes the other way."""
        if not slope or not is_said((fall := self.start_elevation - self.end_elevation) * slope <= 0):
            return (slope,)
        other = needed(fall / self.length) if fall else 0.0
        self.note(notes.TWO_SLOPES(given=Amount(slope, units.SLOPE), other=Amount(other, units.SLOPE)))
        return other, slope

    def level_at(self, along: float) -> float:
        """On its route or its profile; beyond an end, that end's."""
        distances, levels = zip(*self.outline, strict=True)
        return float(np.interp(float(along), distances, levels))

    def is_a_riser_at(self, along: float) -> bool | None:
        """By its profile, which can show a riser and, being coarse, not rule one out."""
        stretches = zip(pairwise(self.points), self.slopes, strict=False)
        slope = next((slope for (_, end), slope in stretches if along <= end[0]), 0.0)
        return True if _is_a_riser(slope) else None

    def is_laid(self, *ways: str) -> bool:
        """In one of these ways, for some of its length: by its installation, or as other data imply."""
        if known(self.installation) and self.installation in ways:
            return True
        implied = self.line.also_laid
        if "buried" in ways and absent(self.installation) and (self.cover > 0) is True:
            implied = (*implied, "buried")
        for way in (way for way in implied if way in ways):
            self.note(notes.ALSO_LAID(way=self.line.terms["installation"].form.show(way)))
            return True
        return False if known(self.installation) else self.installation  # type: ignore[return-value]

    def is_laid_other_than(self, *ways: str) -> bool:
        return self.is_laid(*(way for way in _WAYS if way not in ways))

    @derived()
    def is_pipeline(self) -> bool:
        """Its role says so. Lists seldom have one, so on a long run a blank role is asked for."""
        if self.gives("role") and self.role == "general" and is_said(self.run_length > _SURELY_A_PIPELINE):
            self.note(notes.TOO_LONG_FOR_A_PLANT)
            return True
        if self.gives("role"):
            return self.role in ("pipeline", "gravity-main")
        if self.is_long:
            return self.blank("role")  # type: ignore[return-value]
        self.note(notes.GENERAL_ROLE)
        return False

    @derived()
    def is_long(self) -> bool:
        """Its run is longer than any within a plant."""
        return is_said(self.run_length > _LONGEST_PLANT_RUN)

    @derived()
    def run_length(self) -> float:
        """Its own, if that of another line of its run is blank."""
        whole: float = self.line.over_its_run("length")
        return self.length if absent(whole) else whole

    @derived()
    def run_slopes(self) -> tuple[float, ...]:
        """The slopes that a rule judges. On a route these are its straight runs, its long branches' too."""
        if not known(slopes := self.slopes):
            return slopes
        if not (geometry := self.line.geometry):
            if not (self.gives("profile") or self.gives("end_elevation")) or self.regime == "free-surface":
                return slopes
            return tuple(slope for slope in slopes if not _is_a_riser(slope)) or tuple(map(abs, slopes))
        self.note(drawings.RISERS_LEFT_OUT)
        slopes = tuple(leg.slope for _, leg in geometry.runs()) or tuple(map(abs, slopes))
        if (self.regime == "free-surface") is True:  # nothing flows up one
            slopes += tuple(leg.slope for leg in geometry.main.legs if leg.is_riser and leg.slope < 0)
        return slopes if geometry.is_whole else self.stretch(slopes, drawings.BROKEN_ROUTE, "lines.route")

    def place_on_route(self, what: str | float) -> Any:
        """That of a field that its route gives, or of a distance along it. None if it has no route."""
        if not (geometry := self.line.geometry):
            return None
        if isinstance(what, str):
            return self.line.origin_of(what).place
        return geometry.place(min(max(what, 0.0), geometry.main.length))

    def place_of_low_point(self) -> Any:
        if not self.line.geometry or not known(self.low_points):
            return None
        for start, end in self.low_points:
            return self.place_on_route((start + end) / 2)
        return next((self.line.geometry.place((a + b) / 2, path) for path, a, b in self.branch_turns(False)), None)

    def place_of_slope(self, slope: float) -> Any:
        """Where on its route a run is that steep, or None."""
        geometry = self.line.geometry
        runs = [run for run in geometry.runs() if abs(run[1].slope) == abs(slope)] if geometry and known(slope) else []
        path, leg = max(runs, key=lambda run: (run[1].slope == slope, run[1].end - run[1].start), default=(None, None))
        return leg and geometry.place((leg.start + leg.end) / 2, path)

    @derived(units.SLOPE, "menor pendiente")
    def least_slope(self) -> float:
        """The least fall with the flow; negative where the line rises."""
        least, direction = min(self.run_slopes), self.line.geometry and self.line.geometry.direction
        if direction == "unknown":
            return self.stretch(max(least, -max(self.run_slopes)), drawings.NO_DIRECTION, "lines.route")
        if direction == "ordered":
            return self.stretch(least, drawings.FLOW_BY_ORDER, "lines.route")
        return least

    @derived(units.SLOPE, "menor inclinación")
    def least_incline(self) -> float:
        """The flattest stretch, whichever way it drains."""
        return min(map(abs, self.run_slopes))

    @derived(units.SLOPE, "mayor inclinación")
    def greatest_incline(self) -> float:
        slopes = list(map(abs, self.run_slopes))
        return 0.0 if self.is_vertical else max(slopes)

    @derived()
    def is_vertical(self) -> bool:
        """All risers, by its route, its elevations or its slope. With none of these, it is not taken to be."""
        if geometry := self.line.geometry:
            return not any(geometry.runs())
        return known(self.slopes) and all(map(_is_a_riser, self.slopes))

    @derived()
    def turning_points(self) -> tuple[tuple[float, float, bool], ...]:
        """Each stretch where the run turns from rising to falling or back: from, to, and whether it is high.

        A stretch that began on the lines before this one starts at a negative distance.
        """
        line = self.line
        if not known(self.slopes):
            return self.slopes  # type: ignore[return-value]
        fall, since = line.run.approach(line.as_designed) if line.upstream else self._at_its_start()
        is_straight = not (self.gives("profile") or line.geometry) and known(self.slope)
        is_closed = line.ends_blind and (self.dead_end == "drain") is not True  # a drain leg is its own drain
        holds_air = is_closed and not line.geometry and line.side_duty != "vent" and line.role != "instrument"
        if is_straight and not (self.slope * fall < 0 or (is_closed if self.slope > 0 else self.slope and holds_air)):
            self.note(notes.STRAIGHT_PROFILE)
            return ()
        found = []
        for (start, end), slope in zip(pairwise(self.outline), self.slopes, strict=False):
            if slope:
                if slope * fall < 0:
                    found.append((since, start[0], slope > 0))
                fall, since = slope, end[0]
        if is_closed if fall > 0 else fall and holds_air:
            found.append((since, self.outline[-1][0], fall < 0))
        return tuple(found)

    def _at_its_start(self) -> tuple[float, float]:
        """Air gathers at a pump whose line falls away, and liquid stands on the valves of one that rises."""
        if not self.line.fed_by:
            return 0.0, 0.0
        leaves = next((slope for slope in self.slopes if slope), 0.0)
        duties = [valve.duty for valve in self.line.valves if leaves < 0 and not absent(valve.duty)]
        return (1.0, 0.0) if any(duty in ("check", "block") for duty in duties) else (-1.0, 0.0)

    @derived()
    def unseen_low_point(self) -> Any:
        """False, or the end that must be known to rule out a low point there."""
        return self._unseen_turn(1)

    @derived()
    def unseen_high_point(self) -> Any:
        return self._unseen_turn(-1)

    def _unseen_turn(self, sign: int) -> Any:
        if self.unseen_pipe is not False:
            return self.unseen_pipe
        ends = self.line.unknown_ends
        sloping = [sign * slope for slope in self.slopes if slope] if ends else []
        wanted = {"origin": bool(sloping) and sloping[0] < 0, "destination": bool(sloping) and sloping[-1] > 0}
        return blanks(*(self.blank(end) for end in ends if wanted[end])) if any(wanted[end] for end in ends) else False

    @derived()
    def high_points(self) -> tuple[tuple[float, float], ...]:
        return tuple((start, end) for start, end, is_high in self.turning_points if is_high)

    @derived()
    def low_points(self) -> tuple[tuple[float, float], ...]:
        return tuple((start, end) for start, end, is_high in self.turning_points if not is_high)

    @derived()
    def has_low_point(self) -> bool:
        return bool(self.low_points or self.branch_turns(is_high=False)) or self.unseen_low_point

    def branch_turns(self, is_high: bool) -> list[tuple[Any, float, float]]:
        """The high or low points of the long branches on its own isometric: each one's path, from and to."""
        paths = self.line.geometry.long_branches if self.line.geometry else ()
        return [(path, start, end) for path in paths for start, end, own in path.turns if own == is_high]
