"""Pipe that is not made to ASME B36.10, in millimetres by nominal size in inches."""

from pipingcheck.model.units import INCH

# EN 10255. Tests hold the walls against the BS 1387 tables of `fluids`, which that standard replaced.
_THREADABLE_OUTSIDE = {
    0.25: 13.5, 0.375: 17.2, 0.5: 21.3, 0.75: 26.9, 1: 33.7, 1.25: 42.4, 1.5: 48.3, 2: 60.3, 2.5: 76.1, 3: 88.9,
    4: 114.3, 5: 139.7, 6: 165.1,
}  # fmt: skip
_THREADABLE_WALLS = {
    "medium": (2.3, 2.3, 2.6, 2.6, 3.2, 3.2, 3.2, 3.6, 3.6, 4.0, 4.5, 5.0, 5.0),
    "heavy": (2.9, 2.9, 3.2, 3.2, 4.0, 4.0, 4.0, 4.5, 4.5, 5.0, 5.4, 5.4, 5.4),
}
# ASTM B88, in thousandths of an inch, as suppliers' tables print it. The outside is 1/8 in over the size.
_COPPER_SIZES = (0.375, 0.5, 0.75, 1, 1.25, 1.5, 2, 2.5, 3, 3.5, 4, 5, 6, 8, 10, 12)
_COPPER_WALLS = {
    "K": (49, 49, 65, 65, 65, 72, 83, 95, 109, 120, 134, 160, 192, 271, 338, 405),
    "L": (35, 40, 45, 50, 55, 60, 70, 80, 90, 100, 110, 125, 140, 200, 250, 280),
    "M": (25, 28, 32, 35, 42, 49, 58, 65, 72, 83, 95, 109, 122, 170, 212, 254),
}
# Metric copper tube is named by its outside diameter; each goes by the inch tube nearest to it.
BY_COPPER_DIAMETER: dict[float, float] = {
    10: 0.25, 12: 0.375, 15: 0.5, 18: 0.5, 22: 0.75, 28: 1, 35: 1.25, 42: 1.5, 54: 2, 64: 2.5, 66.7: 2.5, 76.1: 3,
    88.9: 3.5, 108: 4, 133: 5, 159: 6,
}  # fmt: skip
# ISO 2531: DN and outside diameter. A wall of class K is K (0.5 + DN / 1000), and never under 6 mm.
_DUCTILE = {
    3: (80, 98), 4: (100, 118), 5: (125, 144), 6: (150, 170), 8: (200, 222), 10: (250, 274), 12: (300, 326),
    14: (350, 378), 16: (400, 429), 18: (450, 480), 20: (500, 532), 24: (600, 635), 28: (700, 738), 32: (800, 842),
    36: (900, 945), 40: (1000, 1048), 48: (1200, 1255),
}  # fmt: skip

_THREADABLE = {name: dict(zip(_THREADABLE_OUTSIDE, row, strict=True)) for name, row in _THREADABLE_WALLS.items()}
TUBE_OUTSIDES: dict[str, dict[float, float]] = {
    **dict.fromkeys(_THREADABLE, _THREADABLE_OUTSIDE),
    "copper": {size: (size + 0.125) * INCH * 1000 for size in _COPPER_SIZES},
    "ductile-iron": {size: outside for size, (_, outside) in _DUCTILE.items()},
}
# By material, then by what its `schedule` may say.
TUBE_WALLS: dict[str, dict[str, dict[float, float]]] = {
    "carbon-steel": _THREADABLE,
    "galvanised-steel": _THREADABLE,
    "copper": {
        name: {size: mils * INCH for size, mils in zip(_COPPER_SIZES, row, strict=True)}
        for name, row in _COPPER_WALLS.items()
    },
    "ductile-iron": {
        f"K{k}": {size: max(6.0, round(k * (0.5 + dn / 1000), 1)) for size, (dn, _) in _DUCTILE.items()}
        for k in (7, 8, 9, 10, 12)
    },
}
TUBE_SERIES = tuple(dict.fromkeys(name for series in TUBE_WALLS.values() for name in series))
