"""Figures in the units that the consultant wrote, so that each can be found in its cell."""

from collections import Counter, defaultdict
from contextlib import AbstractContextManager
from dataclasses import replace
from functools import cache

from pipingcheck.model import units
from pipingcheck.model.places import Place
from pipingcheck.model.project import MODELS, Project
from pipingcheck.model.record import specs
from pipingcheck.model.units import Kind

_FOLLOWED = (
    units.PRESSURE, units.TEMPERATURE, units.FLOW, units.VELOCITY, units.HEAD, units.POWER, units.THICKNESS,
    units.LENGTH, units.ELEVATION,
)  # fmt: skip
# A length in millimetres says nothing of the others, but one in feet does.
_BY_SYSTEM = {units.LENGTH: ("ft",), units.ELEVATION: ("ft",), units.THICKNESS: ("in",)}
_SPELLINGS = {
    "°f": "°F", "f": "°F", "degf": "°F", "kpag": "kPa", "kpaman": "kPa", "mpa": "MPa", "hp": "hp", "l/s": "l/s",
    "psig": "psig", "psi": "psi", "bar": "bar", "barg": "barg", "ft": "ft", "in": "in",
}  # fmt: skip


@cache
def _in_unit(kind: Kind, unit: str) -> Kind | None:
    """None for a unit that needs the site or the fluid to be converted."""
    found = kind.unit(unit)
    if found is None or found.basis not in ("", "gauge"):
        return None
    ours = kind.unit(kind.shown)
    return kind if ours and found[:2] == ours[:2] else replace(kind, shown=_SPELLINGS.get(units.spelled(unit), unit))


class OwnUnits:
    def __init__(self, project: Project) -> None:
        self._by_column: dict[tuple[str, str | None, str | None], dict[Kind, Kind]] = {}
        used = defaultdict[Kind, Counter[Kind]](Counter)
        for reading in project.readings:
            fields = specs(MODELS[reading.table]) if reading.table in MODELS else {}
            for column in reading.columns:
                kind = fields[column.field].form.kind if column.field in fields else None
                if kind in _FOLLOWED and kind and column.unit and (own := _in_unit(kind, column.unit)):
                    self._by_column[reading.file, reading.sheet, column.letter] = {kind: own}
                    used[kind][own] += reading.rows
        usual = {kind: counts.most_common(1)[0][0] for kind, counts in used.items()}
        self._usual = {kind: own for kind, own in usual.items() if own.shown in _BY_SYSTEM.get(kind, own.shown)}
        if units.PRESSURE in self._usual and self._usual[units.PRESSURE].shown.startswith("psi"):
            self._usual[units.ABSOLUTE_PRESSURE] = replace(units.ABSOLUTE_PRESSURE, shown="psia")
        if units.LENGTH in self._usual:
            self._usual[units.WEAR] = replace(units.WEAR, shown="mpy")
            self._usual = {kind: _in_unit(kind, "ft") or kind for kind in (units.ELEVATION, units.HEAD)} | self._usual
        # Whether some column has another unit than the usual one.
        self.vary = any(self._usual.get(kind, kind) != own for kind, counts in used.items() for own in counts)

    def at(self, cell: Place | None = None) -> AbstractContextManager[None]:
        """The package's usual units, and that of this cell's column."""
        own = self._by_column.get((cell.file, cell.sheet, cell.column), {}) if cell else {}
        return units.shown_as(self._usual | own)


def units_of(project: Project) -> OwnUnits:
    if "own_units" not in vars(project):
        vars(project)["own_units"] = OwnUnits(project)
    return vars(project)["own_units"]  # type: ignore[no-any-return]
