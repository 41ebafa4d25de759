"""A made-up plant with planted defects, in plain values. The `*_styles.py` modules write it as firms would."""

import math
from dataclasses import dataclass, field, replace

BORES = {
    1: 24.3,
    2: 49.3,
    3: 77.9,
    4: 102.3,
    5: 128.2,
    6: 154.1,
    8: 202.7,
    10: 254.5,
    12: 304.8,
    20: 489,
    30: 743,
}  # mm


@dataclass
class Line:
    sequence: int
    size: int
    fluid: str = "water"
    spec: str = "light"
    velocity: float = 1.8
    pressure: float = 600  # kPa
    design_pressure: float = 1000
    temperature: float = 20
    design_temperature: float = 45
    test_ratio: float = 1.5
    is_buried: bool = False
    size_in_number: int = 0
    origin: str = ""
    destination: str = ""
    defect: tuple[str, ...] = ()  # the rules that may report it

    @property
    def flow(self):  # m3/h
        return self.velocity * math.pi / 4 * (BORES[self.size] / 1000) ** 2 * 3600


@dataclass
class Valve:
    line: Line
    type: str = "gate"
    pressure_class: int = 150
    operator: str = "handwheel"
    tag: int = 0
    defect: tuple[str, ...] = ()


@dataclass
class Pump:
    suction: Line
    discharge: Line
    flow_ratio: float = 1.0
    head: float = 55
    shutoff: float = 66
    npsh_required: float = 3.5
    npsh_available: float = 7.5
    defect: tuple[str, ...] = ()


@dataclass
class Spec:
    material: str
    flange_class: int
    max_pressure: float
    allowance: float  # mm
    ranges: list = field(default_factory=list)  # from, to, schedule, joint
    defect: tuple[str, ...] = ()


SPECS = {
    "light": Spec("carbon", 150, 1600, 1.6, [("1/2", "2", "80", "socket"), ("3", "24", "STD", "butt")]),
    # By B31.3, 20 in at 4,800 kPa needs 11.7 mm, and STD has 9.53.
    "heavy": Spec(
        "carbon", 300, 4800, 1.6, [("1/2", "2", "160", "socket"), ("3", "20", "STD", "butt")], ("class.wall",)
    ),
    "acid": Spec("stainless", 150, 1200, 0, [("1/2", "2", "80S", "socket"), ("3", "8", "40S", "butt")]),
    "lined": Spec("lined", 150, 1400, 0, [("4", "24", "STD", "flanged")]),
}
_HEAVY = {"spec": "heavy", "pressure": 3200, "design_pressure": 4400}
_ACID = {"fluid": "acid", "spec": "acid", "velocity": 0.6}
_SLURRY = {"fluid": "slurry", "spec": "lined", "velocity": 2.6}
_SUCTION = {"velocity": 1.0, "pressure": 30}


def plant():
    """Its lines, valves and pumps."""
    lines = [Line(number, (3, 4, 6, 8, 10, 12)[number % 6], velocity=1.4 + number % 5 / 10) for number in range(1, 25)]
    lines += [Line(25, 6, **_HEAVY), Line(26, 3, **_ACID), Line(27, 4, **_ACID), Line(28, 8, **_SLURRY)]
    lines += [
        Line(31, 5, defect=("size.banned-diameter",)),
        Line(32, 1, velocity=1.0, is_buried=True, defect=("size.buried-minimum",)),
        Line(33, 6, velocity=3.8, defect=("velocity.water",)),
        Line(34, 3, **_ACID | {"velocity": 1.9}, defect=("velocity.acid",)),
        Line(35, 10, **_SLURRY | {"velocity": 0.7}, defect=("slurry.deposition-margin", "slurry.velocity-by-type")),
        Line(36, 8, **_SLURRY | {"velocity": 4.8}, defect=("slurry.velocity-max",)),
        Line(37, 6, pressure=1150, defect=("pressure.design-minimum",)),
        Line(38, 8, test_ratio=1.1, defect=("pressure.test",)),
        Line(39, 4, temperature=60, defect=("temperature.design",)),
        Line(40, 20, **_HEAVY, defect=("wall.steel",)),
        Line(41, 6, design_pressure=2500, defect=("class.assigned", "class.flange-rating")),
        Line(42, 30, defect=("class.assigned",)),
        Line(43, 6, spec="absent", defect=("document.cross-reference", "class.assigned")),
        Line(44, 6, size_in_number=8, defect=("document.consistency", "document.line-number")),
        Line(45, 4, defect=("document.duplicate",)),
        Line(45, 10, defect=("document.duplicate",)),
    ]
    pumps = []
    for number, changes in enumerate(
        ({}, {"npsh_available": 2.4, "defect": ("pump.npsh",)},
         {"flow_ratio": 1.7, "defect": ("document.consistency",)},
         {"head": 110, "shutoff": 135}), 1,
    ):  # fmt: skip
        suction = Line(50 + 2 * number, 8, **_SUCTION, destination=f"pump {number}")
        discharge = Line(51 + 2 * number, 6, velocity=(BORES[8] / BORES[6]) ** 2, origin=f"pump {number}")
        discharge.defect = ("pressure.design-minimum",) * ("shutoff" in changes)
        lines += [suction, discharge]
        pumps.append(Pump(suction, discharge, **changes))
    by_number = {line.sequence: line for line in lines}
    valves = [Valve(by_number[number]) for number in (1, 6, 7, 12, 26)]
    valves += [
        Valve(by_number[25], pressure_class=300),
        Valve(by_number[28], "knife", operator="gear"),
        Valve(by_number[27], "butterfly", operator="lever", defect=("valve.acid-type",)),
        Valve(by_number[28], "globe", operator="gear", defect=("valve.slurry-type",)),
        Valve(by_number[25], defect=("valve.rating",)),
        Valve(by_number[5], "butterfly", operator="lever", defect=("valve.gear-operator",)),
        Valve(Line(99, 6), defect=("document.cross-reference",)),
    ]
    return lines, [replace(valve, tag=number) for number, valve in enumerate(valves, 1)], pumps
