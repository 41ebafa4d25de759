"""What a breach of each rule leads to. The first pattern that fits a rule's id gives its rank."""

import re
from fnmatch import fnmatchcase

_PATTERNS = {
    "paperwork": "document.* stated.* method.* design.* fuel.class slurry.rheology channel.manning-slurry "
    "route.second-choice pump.standard storage.standard",
    "upkeep": "wall.corrosion-allowance wall.abrasion corrosion.* velocity.water velocity.gravity-main "
    "velocity.solution velocity.air velocity.steam slurry.velocity-* slurry.bend-radius size.* access.* station.* "
    "insulation.[ctjed]* material.lining joint.grooved joint.buried valve.application valve.on-off valve.gear-operator "
    "valve.actuator pump.tip-speed pump.strainer pump.gauge pump.best-efficiency pump.impeller box.lining spacing.* "
    "clearance.[lfte]* rack.crossing pump.selection "
    "buried.coating buried.valve-chamber sleeve.* route.bedding end.closure",
    "safety": "pressure.design-minimum pressure.test pressure.excursion wall.* class.* surge.* valve.rating "
    "valve.acid-type valve.lockout velocity.acid acid.* hazard.* safety.* fuel.* tunnel.* fire.* pump.relief "
    "plant.pressure-break material.copper gasket.* joint.* end.dead-leg route.hazardous-trench route.reactive-areas "
    "insulation.personnel sewer.separation clearance.headroom flexibility.analysis buried.thrust-blocks "
    "support.capacity support.loads",
}
# A pattern is slow to compile, so it is tried only on the ids that have its stem.
_RANKS = [
    (re.split(r"[*[]", pattern)[0], pattern, rank)
    for rank, patterns in _PATTERNS.items()
    for pattern in patterns.split()
]


def rank_of(id: str) -> str:
    fitting = (
        rank for stem, pattern, rank in _RANKS if id.startswith(stem) and (id == pattern or fnmatchcase(id, pattern))
    )
    return next(fitting, "function")
