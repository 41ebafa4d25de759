"""What a line's wall and flanges can take."""

import math

from pipingcheck.analysis.parts.components import Components
from pipingcheck.analysis.parts.contents import Contents
from pipingcheck.analysis.parts.part import Part, earlier
from pipingcheck.analysis.parts.pipe import Pipe
from pipingcheck.analysis.parts.surge import Surge
from pipingcheck.analysis.subject import call, compute, derived
from pipingcheck.hydraulics import walls
from pipingcheck.language import Wording, notes
from pipingcheck.model import catalogue, units
from pipingcheck.model.units import Amount
from pipingcheck.model.unknown import absent, first_pending, greatest, is_said, known, least, needed

MILL_TOLERANCE = 0.125
# Up to here every listed grade keeps the allowable stress that it has when cold.
FULL_STRESS_UP_TO = units.ZERO_CELSIUS + min(grade.allowable_up_to for grade in catalogue.STEEL_GRADES.values())
PIPELINE_DESIGN_FACTOR = 0.72
_PIPELINE_CODE_UP_TO = units.ZERO_CELSIUS + 120
_WEAKER_PAST = 100.0  # K over the last temperature of its full stress
# What each code lets a brief pressure reach, as a share of the steady rating.
_OCCASIONAL = {"B31.3": 1.33, "B31.4": 1.1, "B31.1": 1.15}
_OCCASIONAL_POLYETHYLENE = 1.5
_ROUNDING = 1.03  # what editions and units make of one figure
_THREADS_PER_INCH = ((0.125, 27), (0.375, 18), (0.75, 14), (2, 11.5), (math.inf, 8))  # up to each size
_STEP_IN_PSI = 5 * units.PSI  # B16.5 prints each rating in bar, and again to the nearest 5 psi
_OF_SOFTER_METALS = 2 / 3  # of a steel flange's rating
_MAKERS_DIFFER = 1.15  # from the tabled derating
_OF_THREADED_PLASTIC = 0.5  # ASTM D1785
_OF_MOULDED_FLANGES = 150 * units.PSI


class Wall(Part):
    pipe = earlier(Pipe)
    contents = earlier(Contents)
    components = earlier(Components)
    surge = earlier(Surge)

    @derived()
    def governing_code(self) -> str:
        if self.gives("code"):
            return self.code
        self.note(notes.CODE_BY_SERVICE)
        is_transport = self.role in ("pipeline", "gravity-main") or self.contents.is_slurry or self.service == "fuel"
        return "B31.4" if is_transport else "B31.3"

    @derived()
    def rating_temperature(self) -> float:
        """Its design temperature, unless it runs hotter."""
        if not self.gives("design_temperature"):
            is_sheltered = (self.exposure == "indoors") is True or self.line.is_laid_other_than("buried") is False
            around = (self.site.ambient_max, *[self.site.solar_temperature] * (not is_sheltered))
            hottest = greatest(self.temperature, *(heat for heat in around if not absent(heat)))
            return self.assume("lines.design_temperature", self.temperature, hottest, notes.RATED_AT_OPERATING)
        if self.gives("temperature") and self.temperature > self.design_temperature:
            first, second = (self.line.terms[name].label(name) for name in ("design_temperature", "temperature"))
            self.note(notes.WEAKER_GIVEN(first=first, second=second))
            return self.temperature
        return self.design_temperature

    @derived()
    def steel(self) -> catalogue.Grade:
        self.note(notes.GRADE_STRENGTH)
        if not known(self.grade):
            return self.grade  # type: ignore[return-value]
        wanted = "yield_strength" if self.governing_code == "B31.4" else "allowable_stress"
        return catalogue.STEEL_GRADES.get(catalogue.grade_key(str(self.grade))) or self.blank(wanted)  # type: ignore[return-value]

    @derived()
    def grade_key(self) -> str:
        """Its grade as the catalogue spells it."""
        return catalogue.grade_key(str(needed(self.grade)))

    def has_the_grade(self, grade: str) -> bool:
        """However either is spelled."""
        return self.grade_key == catalogue.grade_key(str(needed(grade)))

    @derived()
    def yield_strength(self) -> float:
        if not absent(self.rating_temperature) and self.rating_temperature > _PIPELINE_CODE_UP_TO:
            return self.blank("yield_strength")
        return self.steel.yield_strength * 1e6

    @derived()
    def allowable_stress(self) -> float:
        return self.tabled_stress

    @derived()
    def tabled_stress(self) -> float:
        is_listed = self.rating_temperature <= units.ZERO_CELSIUS + self.steel.allowable_up_to + 1e-6
        # B31.1's stresses are lower than the B31.3 ones that the catalogue holds.
        if not is_listed or self.governing_code == "B31.1":
            return self.blank("allowable_stress")
        self.note(notes.ALLOWABLE_STRESS)
        return self.steel.allowable_stress * 1e6

    def _no_more_than_its_grade(self, name: str, tabled: float) -> float:
        stress: float = getattr(self, name)
        if self.gives(name) and not absent(tabled) and stress > _ROUNDING * tabled:
            self.note(
                notes.WEAKER_GIVEN(
                    first=self.line.terms[name].label(name), second=self.line.terms["grade"].label("grade")
                )
            )
            return tabled
        return stress

    def _weakened_by_heat(self, stress: float) -> float:
        """Past the catalogue's temperatures, only the cold stress is known, and that is too much."""
        is_hot = self.rating_temperature > units.ZERO_CELSIUS + self.steel.allowable_up_to + _WEAKER_PAST
        is_cold_figure = known(stress) and is_said(is_hot) and _ROUNDING * stress > self.steel.allowable_stress * 1e6
        return self.stretch(stress, notes.AS_STRONG_AS_COLD) if is_cold_figure else stress

    @derived()
    def joint_factor(self) -> float:
        self.note(notes.JOINT_FACTOR)
        if self.governing_code == "B31.4":
            return 1.0
        return 0.8 if absent(self.steel) else self.steel.joint_factor

    @derived(units.THICKNESS, "pérdida de espesor")
    def wall_loss(self) -> float:
        """Over the design life: the allowance, or what the given rates take, whichever is more."""
        losses = [self.corrosion_allowance] if self.gives("corrosion_allowance") else []
        losses += [self.corrosion_rate * self.project.design_life] if self.gives("corrosion_rate") else []
        if self.gives("abrasion_rate") and self.lining == "none":  # corrosion and wear add up
            corroded = self.corrosion_rate if self.gives("corrosion_rate") else 0.0
            if not self.gives("corrosion_rate"):
                self.note(notes.NOT_COUNTED(rate=self.line.terms["corrosion_rate"].label("corrosion_rate")))
            losses += [(corroded + self.abrasion_rate) * self.project.design_life]
        elif len(losses) == 1:
            source = "corrosion_rate" if self.gives("corrosion_rate") else "corrosion_allowance"
            self.note(notes.WALL_LOSS_FROM(source=self.line.terms[source].label(source)))
        if losses:
            return greatest(*losses)
        if self.material in ("carbon-steel", "galvanised-steel") and self.lining == "none":
            return self.blank("corrosion_allowance")
        self.note(notes.NO_WALL_LOSS)
        return 0.0

    @derived(units.THICKNESS, "espesor al fin de la vida útil", "t − t_loss", "end-of-life wall")
    def end_of_life_wall(self) -> float:
        return greatest(self.pipe.thinnest_wall - self.wall_loss, 0.0)

    @derived()
    def least_yield_strength(self) -> float:
        return self._no_more_than_its_grade("yield_strength", self.steel.yield_strength * 1e6)

    @derived()
    def hoop_stress_limit(self) -> float:
        if self.governing_code == "B31.4":
            return PIPELINE_DESIGN_FACTOR * self.joint_factor * self.least_yield_strength
        return self.joint_factor * self._weakened_by_heat(
            self._no_more_than_its_grade("allowable_stress", self.tabled_stress)
        )

    @derived()
    def is_threaded(self) -> bool:
        """At its joints. A threaded valve of its own size may stand on heavier nipples, or on the pipe itself."""
        if is_said(self.joint == "threaded"):
            return True
        screwed = (valve for valve in self.line.valves if is_said(valve.ends == "threaded"))
        has_one = any(is_said(valve.size >= self.size) for valve in screwed)
        return has_one and self.assume("", False, True, notes.THREADED_AT_A_VALVE)

    @derived()
    def thread_depth(self) -> float:
        """The codes add it to the allowances: 0.8 of the pitch."""
        if not self.is_threaded:
            return 0.0
        depth = 0.8 * units.INCH / next(count for largest, count in _THREADS_PER_INCH if self.size <= largest)
        self.note(notes.THREAD_DEPTH(depth=Amount(depth, units.THICKNESS)))
        return depth

    def wall_for(self, pressure: float, loss: float) -> float:
        """The nominal steel wall that holds a pressure after losing some thickness, and its threads'."""
        pressure, loss = greatest(pressure, 0.0), loss + self.thread_depth
        if self.governing_code == "B31.4":
            return walls.barlow_wall(pressure, self.outside_diameter, self.hoop_stress_limit) + loss  # type: ignore[no-any-return]
        return (walls.process_wall(pressure, self.outside_diameter, self.hoop_stress_limit) + loss) / (  # type: ignore[no-any-return]
            1 - MILL_TOLERANCE
        )

    @derived(
        units.THICKNESS, "espesor requerido", "B31.4: P D / 2 F E Sy + c; B31.3: (P D / 2 (S E + P Y) + c) / 0.875"
    )
    def required_wall(self) -> float:
        return self.wall_for(self.design_pressure, self.wall_loss)

    @derived()
    def derating(self) -> float:
        self.note(notes.DERATING)
        share, least_tabled = self._tabled_derating()
        return share or self.stretch(least_tabled, notes.HOTTER_THAN_ITS_TABLE, "lines.derating")

    def _tabled_derating(self) -> tuple[float | None, float]:
        """At its temperature, if the table goes that far; and at the table's end."""
        points = catalogue.DERATING.get(self.material, {20: 1.0})
        if self.gives("grade") and catalogue.grade_key(str(self.grade)) in catalogue.RATED_AT_73_F:
            points = {23 if celsius == 20 else celsius: share for celsius, share in points.items()}
        return catalogue.interpolate(points, needed(self.rating_temperature) - units.ZERO_CELSIUS), min(points.values())

    @derived()
    def plastic_share(self) -> float:
        """What is left of a plastic's rating by its temperature, its threads and the wear that is stated for it."""
        share = self.derating
        if self.gives("derating") and not absent(self.rating_temperature) and self.material in catalogue.DERATING:
            tabled, at_its_end = self._tabled_derating()
            if share > _MAKERS_DIFFER * (tabled or at_its_end):
                share = self.stretch(share, notes.KINDER_THAN_ITS_TABLE)
        if self.gives("schedule") and self.is_threaded:
            self.note(notes.THREADED_PLASTIC)
            share *= _OF_THREADED_PLASTIC
        if self.gives("abrasion_rate") and self.lining == "none":
            share *= greatest(1 - self.abrasion_rate * self.project.design_life / self.pipe.thinnest_wall, 0.0)
        return share

    @derived(units.PRESSURE, "presión admisible de la cañería", "2 t S / D; 2 σ / (SDR − 1)")
    def pressure_rating(self) -> float:
        """The steady pressure that the wall holds at the end of its life."""
        if self.pipe.is_plastic:
            if self.gives("pn") and not (self.gives("sdr") or self.gives("wall") or self.pipe.has_too_wide_a_bore):
                self.note(notes.WALL_FROM(source="PN"))
                return self.pn * 1e5 * self.plastic_share
            by_wall: float = walls.plastic_pressure(self.pipe.highest_sdr, self.pipe.design_stress)
            if self.gives("pn") and by_wall > 1.1 * self.pn * 1e5:  # more than the series' rounding
                self.note(notes.WEAKER_GIVEN(first="SDR", second="PN"))
                return self.pn * 1e5 * self.plastic_share
            return by_wall * self.plastic_share
        if self.material not in catalogue.STEELS:
            return self.pn * 1e5
        if self.governing_code == "B31.4":
            left = greatest(self.end_of_life_wall - self.thread_depth, 0.0)
            return call(walls.barlow_pressure, left, self.outside_diameter, self.hoop_stress_limit)
        thinnest = greatest(self.pipe.thinnest_wall * (1 - MILL_TOLERANCE) - self.wall_loss - self.thread_depth, 0.0)
        return call(walls.process_pressure, thinnest, self.outside_diameter, self.hoop_stress_limit)

    def class_rating(self, flange_class: float) -> float:
        """What flanges or valves of a class hold at this line's temperature."""
        if flange_class in (125, 250):
            self.note(notes.CAST_IRON)
        is_stainless = is_said(self.material == "stainless-steel")
        rating = catalogue.flange_rating(float(flange_class), needed(self.rating_temperature), is_stainless)
        if not rating or not known(pressure := self.design_pressure):
            return rating or self.blank("flange_class")
        is_moulded = known(self.material) and self.material in ("pvc", "cpvc", "polypropylene")
        if is_moulded and pressure > 1.001 * _OF_MOULDED_FLANGES:
            return self.stretch(rating, notes.PLASTIC_FLANGES)
        is_softer = known(self.material) and self.material in ("cast-iron", "ductile-iron", "copper")
        if is_softer and flange_class not in (125, 250) and pressure > _OF_SOFTER_METALS * rating:
            return self.stretch(rating, notes.OTHER_METAL)
        in_psi = round(rating / _STEP_IN_PSI) * _STEP_IN_PSI
        return pressure if pressure > rating and abs(pressure - in_psi) < 2e-4 * in_psi else rating

    @derived()
    def occasional_factor(self) -> float:
        """In a surge."""
        if self.pipe.is_plastic and self.material == "hdpe":
            self.note(notes.PLASTIC_SURGE)
            return _OCCASIONAL_POLYETHYLENE
        return self.upset_factor

    @derived()
    def upset_factor(self) -> float:
        """B31.3 gives plastic and cast iron no allowance."""
        is_plastic = self.pipe.is_plastic and (self.governing_code != "B31.4" or self.material != "hdpe")
        is_brittle = self.governing_code == "B31.3" and is_said(self.material == "cast-iron")
        factor = 1.0 if is_plastic or is_brittle else _OCCASIONAL[self.governing_code]
        self.note(notes.OCCASIONAL(code=self.governing_code, factor=factor))
        return factor

    @derived(units.PRESSURE, "presión admisible en operación anormal", en="rating in an upset")
    def upset_rating(self) -> float:
        return least(self.pressure_rating * self.upset_factor, self.occasional_rating)

    @derived()
    def weakest_parts(self) -> tuple[tuple[float, Wording], ...]:
        """The brief pressure that its flanges hold, and each listed valve that has a rating, with a word on each."""
        parts = [(valve.rating, notes.WEAKEST_VALVE(valve=valve.id)) for valve in self.line.valves if valve.is_rated]
        if self.gives("flange_class"):
            parts.append((self.class_rating(self.flange_class), notes.WEAKEST_FLANGES))
        elif self.components.has_flanges is not False:
            lightest = self.class_rating(150.0) if known(self.rating_temperature) else self.blank("flange_class")
            parts.append((self.assume("lines.flange_class", math.inf, lightest, notes.NO_FLANGES), notes.NO_FLANGES))
        is_coupled = known(self.joint) and self.joint in ("grooved", "mechanical", "push-on")
        if is_coupled and self.gives("piping_class") and not absent(limit := self.line.class_limits.max_pressure):
            parts.append((limit, notes.WEAKEST_COUPLINGS))
        factor = _OCCASIONAL[self.governing_code]
        return tuple((rating * factor, word) for rating, word in parts if (rating == math.inf) is not True)

    @derived(units.PRESSURE, "presión eventual admisible")
    def occasional_rating(self) -> float:
        """The brief pressure that the weakest of its wall, its flanges and its valves holds."""
        return least(self.pressure_rating * self.occasional_factor, *(rating for rating, _ in self.weakest_parts))

    @derived()
    def highest_test(self) -> float:
        """Flanges and valves are tested at 1.5 times their cold rating, to the next bar. Only known ratings count."""
        valves = [valve for valve in self.line.valves if valve.is_rated]
        classes = [self.flange_class, *(valve.pressure_class for valve in valves if not valve.is_rated_by_pressure)]
        if (held := first_pending(*classes, *(valve.rated_pressure for valve in valves))) is not None:
            return held  # type: ignore[no-any-return]
        ratings = [catalogue.flange_rating(float(own), units.ZERO_CELSIUS, False) for own in filter(known, classes)]
        ratings += [valve.rated_pressure for valve in valves if known(valve.rated_pressure)]
        return min(1.5 * min(filter(None, ratings), default=math.inf) + 1e5, self._yields_at())

    def _yields_at(self) -> float:
        """New steel at its yield strength, or plastic at twice its PN. Infinite where that is not known.

        A wall that yields under a usual test is too thin, and that is not the test's fault.
        """
        if (self.test_pressure <= 2 * self.design_pressure) is True:
            return math.inf
        if self.pipe.is_plastic is True:
            pressure = 2 * (
                1e5 * self.pn
                if self.gives("pn")
                else compute(walls.plastic_pressure, self.sdr, self.pipe.design_stress)
            )
        else:
            pressure = compute(walls.barlow_pressure, self.wall, self.outside_diameter, 1e6 * self.steel.yield_strength)
        return math.inf if absent(pressure) else needed(pressure)

    @derived(units.NUMBER, "razón de tensiones en la prueba", "S_T / S", "ratio of stresses in the test")
    def test_stress_ratio(self) -> float:
        """B31.3 raises a hot metal line's test by its allowable stress when cold over that at design temperature."""
        if self.governing_code != "B31.3" or self.pipe.is_plastic is True:
            return 1.0
        if self.rating_temperature <= FULL_STRESS_UP_TO + 1e-6 or known(self.tabled_stress):
            return 1.0
        self.note(notes.HOT_TEST)
        return greatest(self.steel.allowable_stress * 1e6 / self.allowable_stress, 1.0)

    @derived(units.PRESSURE, "presión de colapso", "E (t/r)³ / (4 (1 − ν²))")
    def collapse_pressure(self) -> float:
        wall, elasticity = self.end_of_life_wall, self.surge.elasticity
        radius = (self.outside_diameter - wall) / 2  # the mean radius, which is the safer reading
        modulus = (
            least(elasticity.modulus, self.elastic_modulus) if self.gives("elastic_modulus") else elasticity.modulus
        )
        return call(walls.collapse_pressure, wall, radius, modulus, elasticity.poisson)
