"""A made-up list whose lines have little in common: 25 fluids, 6 classes, flow ranges, slopes and blank cells."""

import csv
import math
import random
from pathlib import Path
from string import ascii_uppercase

from pipingcheck.model import catalogue
from pipingcheck.model.sizes import Size

# Service: how many fluids have it, their usual velocities, and what else describes them.
SERVICES = {
    "water": (7, (1.5, 2.9), ""),
    "fire-water": (1, (1.5, 2.9), ""),
    "potable-water": (1, (1.5, 2.9), ""),
    "solution": (3, (2.1, 2.9), "density: 1100 kg/m3, viscosity: 2 cP"),
    "acid": (1, (0.2, 0.48), "density: 1830 kg/m3, viscosity: 25 cP"),
    "air": (1, (5, 9), ""),
    "instrument-air": (1, (5, 9), ""),
    "steam": (1, (10, 25), ""),
    "fuel": (1, (1.5, 2.9), "density: 850 kg/m3, viscosity: 3 cP"),
    "reagent": (1, (0.75, 0.95), ""),
    "lime": (1, (2.3, 3), "solids_density: 2200 kg/m3, d50: 20 um"),
    "slurry": (6, (2.4, 3.2), "slurry_type: tailings, solids_density: 2700 kg/m3, d50: 90 um"),
}
# Code: its schedule, or None for plastic of SDR 11, and what else describes it.
CLASSES = {
    "A1": ("STD", "material: carbon-steel, grade: A106-B, corrosion_allowance: 3 mm"),
    "A2": ("XS", "material: carbon-steel, grade: A53-B, corrosion_allowance: 3 mm, flange_class: 150"),
    "S1": ("10S", "material: stainless-steel, grade: 316L"),
    "H1": (None, "material: hdpe, grade: PE100, sdr: 11"),
    "H2": (None, "material: hdpe, pn: 16"),
    "L1": ("STD", "material: carbon-steel, grade: A53-B, lining: polyurethane, lining_thickness: 6 mm"),
}
COLUMNS = {
    "Line No.": None, "Size [in]": (0.5, 60), "Fluid": None, "Class": None, "Flow [m3/h]": (0, 1e5),
    "Caudal mínimo [m3/h]": (0, 1e5), "Velocity [m/s]": (0, 99), "Length [m]": (0, 1e5),
    "Operating pressure [kPa]": (0, 1e5), "Design pressure [kPa]": (0, 1e5), "Operating temperature [C]": (-50, 500),
    "Design temperature [C]": (-50, 500), "Pendiente [%]": (0, 100), "Instalación": None,
    "Concentración en peso [%]": (0, 100), "P&ID": None,
}  # fmt: skip
FLUIDS = dict(
    zip(
        (f"F{letter}" for letter in ascii_uppercase),
        (service for service, (count, _, _) in SERVICES.items() for _ in range(count)),
        strict=False,
    )
)


def project_file() -> str:
    fluids = (f"  - {{id: {code}, service: {service}, {SERVICES[service][2]}}}\n" for code, service in FLUIDS.items())
    classes = (f"  - {{id: {code}, schedule: {wall or ''}, {rest}}}\n" for code, (wall, rest) in CLASSES.items())
    return (
        "format: 1\nproject: {name: Irregular, stage: basic, design_life: 20 yr}\n"
        "site: {altitude: 2600 m, ambient_min: 2 °C, ambient_max: 28 °C}\n"
        f"fluids:\n{''.join(fluids)}classes:\n{''.join(classes)}lines: lines.csv\n"
    )


def bore(size: int, piping_class: str) -> float:
    outside, schedule = catalogue.outside_diameter(Size(size), False), CLASSES[piping_class][0]
    wall = catalogue.schedule_wall(Size(size), schedule) if schedule else outside / 11
    return outside - 2 * wall - (0.012 if piping_class == "L1" else 0)


def write_irregular_project(folder: Path, count: int, pending: float = 0.0) -> None:
    """`pending` is the share of its lines whose class is on HOLD."""
    draw = random.Random(count)
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "project.yaml").write_text(project_file(), "utf-8")
    fixed = dict.fromkeys(("slurry", "lime"), ("L1",)) | dict.fromkeys(("steam", "fuel", "acid"), ("A1", "A2"))
    classes = {code: fixed.get(service) or draw.sample(list(CLASSES)[:5], 2) for code, service in FLUIDS.items()}

    def given(share, value):
        return value if draw.random() < share else ""

    with (folder / "lines.csv").open("w", newline="", encoding="utf-8") as stream:
        writer = csv.writer(stream)
        writer.writerow(COLUMNS)
        for number, fluid in enumerate(draw.choices(list(FLUIDS), k=count)):
            service, piping_class = FLUIDS[fluid], draw.choice(classes[fluid])
            is_steam, has_solids = service == "steam", piping_class == "L1"
            size = draw.choice([2, 3, 4, 6, 8, 10, 12][2 if has_solids else 0 :])
            velocity = draw.uniform(*SERVICES[service][1]) * (draw.choice([0.5, 1.6]) if draw.random() < 0.04 else 1)
            flow = velocity * math.pi / 4 * bore(size, piping_class) ** 2 * 3600
            writer.writerow([
                f'{size}"-{draw.randrange(100, 900, 100)}-{fluid}-{number:05}-{piping_class}', size, fluid,
                "HOLD" if number < pending * count else piping_class, given(0.95, f"{flow:.2f}"),
                given(0.2, f"{0.95 * flow:.2f}"), given(0.8, f"{velocity:.2f}"),
                given(0.9, draw.randrange(5, 100)), given(0.97, draw.randrange(200, 700, 5)),
                draw.choice([800, 900, 1000]), 160 if is_steam else draw.randrange(12, 28), 200 if is_steam else 30,
                given(0.5 * (service == "slurry"), f"{draw.uniform(1, 2):.1f}"), draw.choice(["rack", "rack", "grade"]),
                given(has_solids, f"{draw.uniform(30, 45):.1f}"), f"PID-{draw.randrange(300)}",
            ])  # fmt: skip
