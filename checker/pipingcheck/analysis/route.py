"""A line's way across the ground: its profile, slopes, and high and low points."""

from itertools import pairwise

from pipingcheck.analysis.contents import Contents
from pipingcheck.analysis.subject import derived
from pipingcheck.language import notes
from pipingcheck.model import units
from pipingcheck.model.unknown import blanks, known, needed

Profile = tuple[tuple[float, float], ...]


class Route(Contents):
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
        unknown = blanks(self.start_elevation, self.end_elevation, self.length)
        return ((0.0, self.start_elevation), (self.length, self.end_elevation)) if unknown is None else unknown

    @derived()
    def shape(self) -> Profile:
        """The points or, with only a slope, elevations from the start's."""
        if known(self.points) or not self.gives("slope"):
            return self.points
        self.note(notes.STRAIGHT_PROFILE)
        return (0.0, 0.0), (needed(self.length), -needed(self.slope * self.length))

    @derived()
    def slope(self) -> float:
        if not known(points := self.points):
            return self.blank("slope")
        self.note(notes.SLOPE_FROM_PROFILE)
        return (points[0][1] - points[-1][1]) / points[-1][0]

    @derived()
    def slopes(self) -> tuple[float, ...]:
        """Of each stretch of the profile, or the one slope."""
        if self.gives("profile"):
            return tuple((a[1] - b[1]) / (b[0] - a[0]) for a, b in pairwise(self.points))
        self.note(notes.STRAIGHT_PROFILE)
        return (needed(self.slope),)

    @derived(units.SLOPE, "menor pendiente")
    def least_slope(self) -> float:
        """The least fall with the flow; negative where the line rises."""
        return min(self.slopes)

    @derived(units.SLOPE, "menor inclinación")
    def least_incline(self) -> float:
        """The flattest stretch, whichever way it drains."""
        return min(map(abs, self.slopes))

    @derived(units.SLOPE, "mayor inclinación")
    def greatest_incline(self) -> float:
        return max(map(abs, self.slopes))

    @derived()
    def line_before(self) -> "Route | None":
        """The line that a pump's flow comes through just before this one."""
        for pump in self.fed_by:
            ids = [line.id for line in pump.discharge]
            if position := ids.index(self.id):
                return pump.discharge[position - 1]  # type: ignore[no-any-return]
        return None

    @derived()
    def turning_points(self) -> tuple[tuple[float, float, bool], ...]:
        """Each stretch where the line turns from rising to falling or back: from, to, and whether it is high."""
        if not self.gives("profile") and not self.fed_by and known(self.slope):
            self.note(notes.STRAIGHT_PROFILE)
            return ()
        before = self.line_before
        if before is not None:
            fall = next((slope for slope in reversed(before.slopes) if slope), 0.0)
        else:  # air gathers at a pump whose line falls away from it
            fall = -1.0 if self.fed_by else 0.0
        found, since = [], 0.0
        for (start, end), slope in zip(pairwise(self.shape), self.slopes, strict=False):
            if slope:
                if slope * fall < 0:
                    found.append((since, start[0], slope > 0))
                fall, since = slope, end[0]
        return tuple(found)

    @derived()
    def high_points(self) -> tuple[tuple[float, float], ...]:
        return tuple((start, end) for start, end, is_high in self.turning_points if is_high)

    @derived()
    def low_points(self) -> tuple[tuple[float, float], ...]:
        return tuple((start, end) for start, end, is_high in self.turning_points if not is_high)

    @derived()
    def has_low_point(self) -> bool:
        return bool(self.low_points)
