"""Codelco's piping design criterion, SGP-02CAN-CRTTC-00001 Rev. 4, as a rule pack.

Each requirement is stated in our own words and cites its clause.
"""

from importlib import import_module, resources

from pipingcheck.plugin import Rule, hookimpl, rules_in

TOPICS = (
    "size", "velocity", "slurry", "channel", "stated", "method", "pump", "pump_piping", "pressure", "wall", "surge",
    "orifice", "box", "air", "steam", "valve", "vent_and_drain", "piping_class", "material", "joint", "fitting",
    "gasket", "branch", "route", "pipeline", "station", "buried", "hazard", "safety", "storage", "support", "spacing",
    "clearance", "access", "insulation", "flexibility", "sewer", "potable", "fuel", "tunnel", "document",
)  # fmt: skip


@hookimpl
def pipingcheck_rules() -> list[Rule]:
    return rules_in(*(import_module(f"{__name__}.{topic}") for topic in TOPICS), together=True)


@hookimpl
def pipingcheck_spanish() -> dict[str, str]:
    import tomllib

    return tomllib.loads((resources.files(__name__) / "spanish.toml").read_text(encoding="utf-8"))
