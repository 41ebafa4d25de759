"""What sits in a line, from every table that can say: its valves, its joints and its surge devices."""

import cmath
import math
from collections import Counter
from itertools import pairwise
from typing import Any

from pipingcheck.analysis.parts.part import Part
from pipingcheck.analysis.subject import derived
from pipingcheck.language import notes
from pipingcheck.model.line import FITTING_LOSSES
from pipingcheck.model.unknown import absent, first_pending, greatest, is_said, known, needed

_IN_THE_FLOW = ("block", "control", "check", "cyclone-isolation")
_STRAIGHT = math.radians(5)
_BENDS = ("elbow-45", "long-elbow-45", "elbow-90", "mitre-90", "return-bend")
_VALVES_AMONG_FITTINGS = {
    **{name: name for name in ("gate", "butterfly", "diaphragm", "angle", "globe", "check")},
    "foot-valve": "check",
}


class Components(Part):
    @derived()
    def valves_in_its_flow(self) -> tuple[Any, ...]:
        """Not its vents, drains and bypasses. With no duty given, a valve that is smaller than the line is one."""
        return tuple(
            valve
            for valve in self.line.valves
            if not (valve.position and valve.position.path.parent)
            and ((valve.size < self.size) is not True if absent(valve.duty) else valve.duty in _IN_THE_FLOW)
        )

    @derived()
    def counted_valves(self) -> tuple[str, ...]:
        """The types of valve among its own count of fittings, which no valve list need show."""
        counted = self.fittings if self.gives("fittings") else ()
        return tuple(
            _VALVES_AMONG_FITTINGS[name] for name, count in counted if count and name in _VALVES_AMONG_FITTINGS
        )

    @derived()
    def listed_losses(self) -> tuple[float, float]:
        """The least and the greatest K of its fittings and valves. A valve in both lists counts once."""
        counted: Any = Counter(dict(needed(self.fittings)) if self.gives("fittings") else {})
        counted |= Counter(needed(valve.type) for valve in self.valves_in_its_flow if not absent(valve.type))
        with_cv = [valve for valve in self.valves_in_its_flow if valve.gives("cv")]
        counted -= Counter(valve.type for valve in with_cv if known(valve.type))
        by_cv = sum(needed(valve.open_loss) for valve in with_cv)
        ranges = [(FITTING_LOSSES[name], count) for name, count in counted.items() if name in FITTING_LOSSES]
        least, most = (by_cv + float(sum(ends[side] * count for ends, count in ranges)) for side in (0, 1))
        if any(absent(valve.type) and not valve.gives("cv") for valve in self.valves_in_its_flow):
            return self.stretch((least, most), notes.UNTYPED_VALVE, "valves.type")
        return least, most

    def has_joint(self, *kinds: str) -> bool:
        """Between its lengths of pipe, or at a listed valve. Unknown if a blank joint may be one."""
        joints = [self.joint, *(valve.ends for valve in self.line.valves), *self._joints_of_small_fittings()]
        if (is_capped := is_said(self.end_closure == "threaded-cap-and-valve")) is not False and "threaded" in kinds:
            joints.append("threaded" if is_capped is True else is_capped)
        if any(known(joint) and joint in kinds for joint in joints):
            return True
        return next((joint for joint in joints if not known(joint)), False)  # type: ignore[return-value]

    def _joints_of_small_fittings(self) -> list[str]:
        """As its class has them for each one's size."""
        sizes = (row.size for row in self.line.features("fittings") if is_said(row.size < self.size))
        joints = (self.piping_class.for_size(size).joint for size in sizes)
        return [joint for joint in joints if not absent(joint)]

    @derived()
    def has_flanges(self) -> bool:
        """A gasket of none says that it has none, unless a joint is flanged or it has a blind."""
        if (self.gasket == "none") is not True:
            return known(self.gasket) or self.gasket  # type: ignore[return-value]
        joints = [self.joint, *(valve.ends for valve in self.line.valves)]
        is_blinded = not absent(self.end_closure) and self.end_closure.startswith("blind-flange")
        has_a_blind = any(is_said(fitting.type == "spectacle-blind") for fitting in self.line.features("fittings"))
        return is_blinded or has_a_blind or any(is_said(joint == "flanged") for joint in joints)

    @derived()
    def heaviest_flanges(self) -> float:
        """Its flange class, or that of a listed valve which may be flanged."""
        flanged = (valve for valve in self.valves_in_its_flow if absent(valve.ends) or valve.ends == "flanged")
        return greatest(
            self.flange_class, *(valve.pressure_class for valve in flanged if valve.gives("pressure_class"))
        )

    @derived()
    def is_protected(self) -> bool:
        """Whether the design counts on a device to limit its surge."""
        return bool(self.line.features("vessels") or (self.gives("surge_protection") and self.surge_protection))

    @derived()
    def surge_devices(self) -> tuple[str, ...]:
        """Those that it names and those that are listed on it. A displacement pump's relief valve is the pump's own."""
        is_displaced = any((pump.type == "positive-displacement") is True for pump in self.line.fed_by)
        reliefs = [valve.has_duty("relief") for valve in self.line.valves if not is_displaced]
        reliefs += [is_said(pump.has_relief_valve) for pump in self.line.fed_by if not is_displaced]
        found = ["surge-vessel"] * bool(self.line.features("vessels"))
        found += ["relief-valve"] * any(is_relief is True for is_relief in reliefs)
        if not found and (doubt := first_pending(*reliefs)) is not None:
            return doubt  # type: ignore[no-any-return]
        named = self.surge_protection if known(self.surge_protection) or not found else ()
        return tuple(dict.fromkeys((*named, *found)))

    @derived()
    def is_insulated(self) -> bool:
        """By its thickness, or by anything else that is said of its insulation."""
        is_named = known(self.jacket) and self.jacket != "none"
        is_described = known(self.insulation_purpose) or (known(self.insulated_parts) and bool(self.insulated_parts))
        is_described = is_described or (self.insulation_joint_spacing > 0) is True
        if is_named or is_described or (self.insulation > 0) is True:
            return True
        return self.insulation > 0 if (held := first_pending(self.jacket, self.insulation_purpose)) is None else held

    @derived()
    def has_bends(self) -> bool:
        """A radius of nothing says that it has none, unless its fittings count one or a support holds one."""
        if (self.bend_radius > 0) is True or self.counts_a_bend:
            return True
        supports = self.line.design.subjects["supports"] and self.line.named_by("supports", "line")
        angles = (row.field("bend_angle") for row in supports)
        return any(is_said(angle > 0) for angle in angles) or self.bend_radius > 0

    @derived()
    def turns(self) -> bool:
        """Seen from above, by its route; with none, by its fittings."""
        if not self.line.geometry:
            return self.counts_a_bend
        runs = [leg for leg in self.line.geometry.main.legs if not leg.is_riser]
        ways = [complex(leg.last[0] - leg.first[0], leg.last[1] - leg.first[1]) for leg in runs]
        return any(abs(cmath.phase(after * before.conjugate())) > _STRAIGHT for before, after in pairwise(ways))

    @derived()
    def counts_a_bend(self) -> bool:
        counted = self.fittings if self.gives("fittings") else ()
        return any(count and name in _BENDS for name, count in counted)

    @derived()
    def is_traced(self) -> bool:
        """By its count of tracers or, with none given, by their material."""
        return self.tracers > 0 if self.gives("tracers") else not absent(self.tracer_material)
