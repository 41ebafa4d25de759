"""Everything that a rule pack may import, besides the kernel in `pipingcheck.hydraulics`.

docs/plugins.md shows how the pieces fit.
"""

from pipingcheck.analysis.class_pipes import pipes_of
from pipingcheck.analysis.cyclones import Cyclones
from pipingcheck.analysis.duty import DutyPoint, NoDutyPoint
from pipingcheck.analysis.ends import End
from pipingcheck.analysis.features import (
    Clearance,
    Crossing,
    Event,
    Fitting,
    Mention,
    Orifice,
    Rack,
    Spacing,
    Station,
    Support,
    Tunnel,
    Valve,
    Vessel,
)
from pipingcheck.analysis.line import Line
from pipingcheck.analysis.parts.contents import AIRS, GASES, WATERS
from pipingcheck.analysis.parts.wall import FULL_STRESS_UP_TO
from pipingcheck.analysis.plant import Plant
from pipingcheck.analysis.pump import Pump
from pipingcheck.analysis.runs import Placed, first_along
from pipingcheck.analysis.site import Fluid, PipingClass, Project
from pipingcheck.analysis.subject import compute
from pipingcheck.analysis.vessels import Box, Junction, Tank
from pipingcheck.engine.checks import (
    NOT_APPLICABLE,
    SHALL,
    SHOULD,
    Check,
    above,
    agrees,
    all_of,
    at_least,
    at_most,
    attempt,
    below,
    broken,
    for_a_person,
    forbidden,
    less_than,
    met,
    more_than,
    none_of,
    one_of,
    only_if,
    outside,
    provided,
    remarked,
    within,
)
from pipingcheck.engine.packs import hookimpl
from pipingcheck.engine.rule import Rule, declared, manual, rule, rules_in
from pipingcheck.engine.tables import by_row
from pipingcheck.engine.terms import term
from pipingcheck.language import Listed, Phrase
from pipingcheck.language.notes import AT_HIGHEST_FLOW, AT_LOWEST_FLOW, IN_A_REACH
from pipingcheck.model import units
from pipingcheck.model.blanks import THERE_IS_NONE
from pipingcheck.model.catalogue import PLASTICS, STEELS
from pipingcheck.model.fluid import SERVICES, SLURRIES
from pipingcheck.model.forms import Choice, Flag, NominalSize
from pipingcheck.model.forms import Form as Text
from pipingcheck.model.line import FITTING_LOSSES
from pipingcheck.model.places import Disagreement, Mismatch
from pipingcheck.model.record import Spec as Term
from pipingcheck.model.sizes import Size, sizes_between
from pipingcheck.model.units import Amount
from pipingcheck.model.unknown import absent, first_pending, greatest, is_said, known, least

__all__ = [
    "AIRS",
    "AT_HIGHEST_FLOW",
    "AT_LOWEST_FLOW",
    "FITTING_LOSSES",
    "FULL_STRESS_UP_TO",
    "GASES",
    "IN_A_REACH",
    "NOT_APPLICABLE",
    "PLASTICS",
    "SERVICES",
    "SHALL",
    "SHOULD",
    "SLURRIES",
    "STEELS",
    "THERE_IS_NONE",
    "WATERS",
    "Amount",
    "Box",
    "Check",
    "Choice",
    "Clearance",
    "Crossing",
    "Cyclones",
    "Disagreement",
    "DutyPoint",
    "End",
    "Event",
    "Fitting",
    "Flag",
    "Fluid",
    "Junction",
    "Line",
    "Listed",
    "Mention",
    "Mismatch",
    "NoDutyPoint",
    "NominalSize",
    "Orifice",
    "Phrase",
    "PipingClass",
    "Placed",
    "Plant",
    "Project",
    "Pump",
    "Rack",
    "Rule",
    "Size",
    "Spacing",
    "Station",
    "Support",
    "Tank",
    "Term",
    "Text",
    "Tunnel",
    "Valve",
    "Vessel",
    "above",
    "absent",
    "agrees",
    "all_of",
    "at_least",
    "at_most",
    "attempt",
    "below",
    "broken",
    "by_row",
    "compute",
    "declared",
    "first_along",
    "first_pending",
    "for_a_person",
    "forbidden",
    "greatest",
    "hookimpl",
    "is_said",
    "known",
    "least",
    "less_than",
    "manual",
    "met",
    "more_than",
    "none_of",
    "one_of",
    "only_if",
    "outside",
    "pipes_of",
    "provided",
    "remarked",
    "rule",
    "rules_in",
    "sizes_between",
    "term",
    "units",
    "within",
]  # fmt: skip
