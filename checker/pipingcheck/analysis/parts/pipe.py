"""A line's pipe: what it is made of, and its dimensions."""

from functools import cache

from pipingcheck.analysis.parts.part import Part
from pipingcheck.analysis.subject import derived
from pipingcheck.language import notes
from pipingcheck.model import catalogue, units
from pipingcheck.model.sizes import BY_PLASTIC_DIAMETER, Size
from pipingcheck.model.tubes import TUBE_WALLS
from pipingcheck.model.unknown import absent, is_said, known, needed

# In metres, by lining or else by material; plastic has a second value for bores over 200 mm.
ROUGHNESS = {
    **dict.fromkeys(("carbon-steel", "stainless-steel"), (0.05e-3, 0.05e-3)),
    **dict.fromkeys((*catalogue.PLASTICS, "frp", "polyethylene", "epoxy", "ptfe"), (0.010e-3, 0.025e-3)),
    **dict.fromkeys(("cast-iron", "ductile-iron"), (0.26e-3, 0.26e-3)),
    "galvanised-steel": (0.15e-3, 0.15e-3),
    "copper": (0.002e-3, 0.002e-3),
    "polyurethane": (0.0025e-3, 0.0025e-3),
}
_ROUGHEST_NEW_STEEL = 0.15e-3  # m
_WORN_WALL = 0.8
_THICKEST_LINING = 0.025  # m


class Pipe(Part):
    @derived()
    def regime(self) -> str:
        if self.line.has("width"):
            return "free-surface"
        if self.line.has_a_free_surface:
            self.note(notes.FREE_SURFACE)
            return "free-surface"
        self.note(notes.FULL_PIPE)
        return "pressure"

    @derived()
    def is_plastic(self) -> bool:
        if known(self.material):
            return self.material in catalogue.PLASTICS
        if absent(self.material) and (self.gives("sdr") or self.gives("pn") or self.gives("schedule")):
            return not self.gives("schedule")
        return self.material  # type: ignore[return-value]

    @derived()
    def lining(self) -> str:
        if self.gives("lining_thickness") and self.lining_thickness > 0:
            return self.blank("lining")  # type: ignore[return-value]
        self.note(notes.UNLINED)
        return "none"

    @derived()
    def lining_thickness(self) -> float:
        # A coat of epoxy does not narrow the bore.
        return 0.0 if self.lining in ("none", "epoxy") else self.blank("lining_thickness")

    @derived()
    def wetted_material(self) -> str:
        return self.material if self.lining == "none" else self.lining

    @derived()
    def outside_diameter(self) -> float:
        self.note(notes.CATALOGUE_BORE)
        size = self.size
        if not known(size):
            if not absent(size):
                return size
            if self.gives("inner_diameter") and self.gives("wall"):
                return self.inner_diameter + 2 * (self.wall + self.lining_thickness)
            if self.gives("inner_diameter") and self.gives("sdr"):
                return self.inner_diameter * self.sdr / (self.sdr - 2)
            return size
        is_either = size.millimetres in BY_PLASTIC_DIAMETER and not size.is_dn
        material = "hdpe" if is_either and self.is_plastic else self.tabled_material
        schedule = self.schedule if known(self.schedule) else ""
        return catalogue.outside_diameter(size, material, schedule) or self.blank("outside_diameter")

    @derived()
    def tabled_material(self) -> str:
        """Whose dimensions apply. With no material given, a schedule's own; else steel's."""
        if known(self.material):
            return self.material
        schedule = self.schedule if known(self.schedule) else ""
        return next((material for material, series in TUBE_WALLS.items() if schedule in series), "carbon-steel")

    @derived()
    def design_stress(self) -> float:
        """A resin's, at 20 °C."""
        tabled = catalogue.RESINS.get(catalogue.grade_key(str(self.grade))) if known(self.grade) else None
        if self.gives("allowable_stress"):
            if not tabled or self.allowable_stress <= 1.03 * tabled * 1e6:
                return self.allowable_stress
            first, second = (self.line.terms[name].label(name) for name in ("allowable_stress", "grade"))
            self.note(notes.WEAKER_GIVEN(first=first, second=second))
        if not known(self.grade):
            return self.grade  # type: ignore[return-value]
        self.note(notes.DESIGN_STRESS)
        return tabled * 1e6 if tabled else self.blank("allowable_stress")

    @derived()
    def sdr(self) -> float:
        if self.gives("wall") or self.gives("schedule") or not self.gives("pn"):
            return self.outside_diameter / self.wall
        stress = self.design_stress
        if not self.gives("grade") and not known(stress) and self.material == "hdpe":
            usual, worst = (
                catalogue.sdr_for(float(self.pn) * 1e5, catalogue.RESINS[resin] * 1e6) for resin in ("PE100", "PE80")
            )
            return self.assume("lines.sdr", usual, worst, notes.PE100)
        return catalogue.sdr_for(float(self.pn) * 1e5, float(stress))

    @derived()
    def wall(self) -> float:
        if self.gives("schedule"):
            self.note(notes.WALL_FROM(source="schedule"))
            if known(self.size) and self.size.millimetres and not self.size.is_dn and self.tabled_material == "copper":
                return self.blank("wall")  # types K, L and M are inch tube
            if not (known(self.size) and known(self.schedule)):
                return self.size + self.schedule  # type: ignore[operator]
            return catalogue.schedule_wall(self.size, self.schedule, self.tabled_material) or self.blank("wall")
        if self.gives("sdr") or self.gives("pn"):
            self.note(notes.WALL_FROM(source="SDR" if self.gives("sdr") else "PN"))
            return self.outside_diameter / self.sdr
        if self.gives("inner_diameter") and known(self.outside_diameter):
            self.note(notes.WALL_FROM(source=self.line.terms["inner_diameter"].label("inner_diameter")))
            wall = (self.outside_diameter - self.inner_diameter) / 2 - self.lining_thickness
            return wall if wall > 0 else self.blank("wall")
        return self.blank("sdr" if known(self.is_plastic) and self.is_plastic else "schedule")

    @derived()
    def thinnest_wall(self) -> float:
        """Of a wall, a schedule and a bore that are given together."""
        if self.has_too_wide_a_bore:
            self.note(
                notes.WEAKER_GIVEN(first=self.line.terms["inner_diameter"].label("inner_diameter"), second="schedule")
            )
            return (self.outside_diameter - self.inner_diameter) / 2
        if self.gives("wall") and self.gives("schedule"):
            tabled = catalogue.schedule_wall(needed(self.size), needed(self.schedule), self.tabled_material)
            if tabled and tabled < 0.99 * self.wall:
                self.note(notes.WEAKER_GIVEN(first=self.line.terms["wall"].label("wall"), second="schedule"))
                return tabled
        return self.wall

    @derived()
    def highest_sdr(self) -> float:
        """Of an SDR, a wall and a bore that are given together."""
        if self.has_too_wide_a_bore:
            self.note(notes.WEAKER_GIVEN(first=self.line.terms["inner_diameter"].label("inner_diameter"), second="SDR"))
            return 2 * self.outside_diameter / (self.outside_diameter - self.inner_diameter)
        if not (self.gives("wall") and self.gives("sdr")):
            return self.sdr
        if absent(by_wall := self.outside_diameter / self.wall) or by_wall <= 1.03 * self.sdr:
            return self.sdr
        self.note(notes.WEAKER_GIVEN(first=self.line.terms["wall"].label("wall"), second="SDR"))
        return by_wall

    @derived()
    def has_too_wide_a_bore(self) -> bool:
        """The bore that is given leaves far less wall than its series has."""
        if not self.gives("inner_diameter") or absent(self.size):
            return False
        left = (self.outside_diameter - self.inner_diameter) / 2
        return is_said(left > 0) and is_said(left < _WORN_WALL * self.wall)

    def is_lighter_than(self, schedule: str) -> bool:
        """In a size that the schedule lacks, it is not."""
        wall = catalogue.schedule_wall(needed(self.size), schedule)
        return wall is not None and self.thinnest_wall < 0.99 * wall

    def has_wall_of(self, schedule: str) -> bool:
        """STD is schedule 40 by another name, up to 10 in."""
        wall = catalogue.schedule_wall(self.size, schedule)
        return wall is not None and abs(self.wall - wall) < 2e-5

    @derived(formula="D = OD − 2 (t + t_lining)")
    def inner_diameter(self) -> float:
        return self.outside_diameter - 2 * (self.wall + self.lining_thickness)

    @derived()
    def usual_bores(self) -> tuple[float, float] | None:
        """The narrowest and the widest usual bore, if the size is given and the wall or the lining's is not."""
        size, plastic = self.size, self.is_plastic
        if not known(size) or known(self.inner_diameter):
            return None
        if not known(self.lining_thickness):
            bare = self.outside_diameter - 2 * self.wall
            return (bare - min(2 * _THICKEST_LINING, bare / 2), bare) if known(bare) else None
        if known(self.material) and self.material not in (*catalogue.STEELS, *catalogue.PLASTICS):
            return None
        bores = _usual_bores(float(size), size.millimetres, size.is_dn, plastic if known(plastic) else None)
        lining = 2 * self.lining_thickness
        return (min(bores) - lining, max(bores) - lining) if bores and min(bores) > lining else None

    @derived()
    def roughness(self) -> float:
        if self.wetted_material == "carbon-steel":
            return self.assume("lines.roughness", ROUGHNESS["carbon-steel"][0], _ROUGHEST_NEW_STEEL, notes.ROUGHNESS)
        self.note(notes.ROUGHNESS)
        small, large = ROUGHNESS.get(self.wetted_material, (self.blank("roughness"),) * 2)
        if small is large or small == large:
            return small
        return small if (self.outside_diameter if known(self.size) else self.inner_diameter) <= 0.2001 else large

    @derived(units.THICKNESS, "diámetro con aislación", "OD + 2 t_insulation")
    def insulated_diameter(self) -> float:
        return self.outside_diameter + 2 * self.insulation


@cache
def _usual_bores(inches: float, millimetres: float | None, is_dn: bool, plastic: bool | None) -> list[float]:
    size, bores = Size(inches, millimetres, is_dn), []
    if plastic is not True and (steel := size.on(plastic=False)):
        outside = catalogue.outside_diameter(steel)
        schedules = ("10S", "10", "STD", "XS", "80", "160" if steel <= 2 else "80")
        walls = (catalogue.schedule_wall(steel, schedule) for schedule in schedules)
        bores += [outside - 2 * wall for wall in walls if wall and outside]
    if plastic is not False and (tube := size.on(plastic=True)):
        outsides = [catalogue.outside_diameter(Size(tube, tube.millimetres), "hdpe")]
        if plastic is None and tube.millimetres is None:  # lists name metric plastic in inches too
            outsides += [mm / 1000 for mm, nominal in BY_PLASTIC_DIAMETER.items() if nominal == tube][:1]
        ratios = (26, 9) if plastic else (26, 11)
        bores += [outside * (1 - 2 / sdr) for outside in outsides if outside for sdr in ratios]
    return bores
