"""Values in psia, t/h, Nm3/h or cSt, and AMB, which need the site or the fluid to become plain SI."""

from itertools import chain
from typing import Any

from pipingcheck.analysis.contradictions import reject
from pipingcheck.analysis.subject import Context
from pipingcheck.hydraulics.properties import SEA_LEVEL_PRESSURE
from pipingcheck.language import problems
from pipingcheck.model import units
from pipingcheck.model.quantity import Dependent
from pipingcheck.model.unknown import Missing

# Conversions lean on each other: a gas flow on its pressure, a pressure on the site.
_CONVERSION_ORDER = {"ambient": 0, "absolute": 1, "gauge": 1}


def convert_dependent(design: Context) -> None:
    for subject in chain([design.site], *(design.subjects | {"lines": design.lines_to_convert}).values()):
        pending = [(name, value) for name, value in subject.given.items() if type(value) is Dependent]
        for name, value in sorted(pending, key=lambda item: _CONVERSION_ORDER.get(item[1].basis, 2)):
            try:
                _convert(subject, name, value)
            except Missing as missing:
                subject.settle(name, missing.unknown)


def _convert(subject: Any, name: str, value: Dependent) -> None:
    site, basis, figure = subject.design.site, value.basis, float(value)
    is_line = subject.table == "lines"
    if subject is not site and basis in ("absolute", "gauge"):
        subject.settle(name, figure + site.atmospheric_pressure * (1 if basis == "gauge" else -1))
    elif subject is not site and basis == "ambient":
        subject.settle(name, site.ambient_min if name.startswith("lowest") else site.ambient_max)
    elif basis == "kinematic":
        subject.settle(name, figure * subject.density)
    elif is_line and basis == "mass" and subject.is_slurry:
        reject(subject, name, problems.SOLIDS_OR_SLURRY)
    elif is_line and basis in ("mass", "slurry", "solids"):
        subject.settle(name, figure / subject.density / (subject.solids_by_weight if basis == "solids" else 1))
    elif is_line and basis == "normal" and subject.is_gas:
        expansion = SEA_LEVEL_PRESSURE / subject.absolute_pressure * subject.property_temperature / units.ZERO_CELSIUS
        subject.settle(name, figure * expansion)
    else:
        reject(subject, name, problems.CANNOT_CONVERT(example=subject.terms[name].form.kind.shown))
