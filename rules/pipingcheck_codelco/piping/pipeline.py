"""Pipelines and mains."""

from pipingcheck.plugin import SHALL, Line, declared, manual
from pipingcheck_codelco.conditions import is_pipeline


@declared("pipeline.isolation", "6.1.1.3.1 6.1.1.3.6", SHALL, when=is_pipeline, stage="feasibility")
def isolation(line: Line) -> None:
    """A main has block valves at its reservoirs and sectioning valves along it, each in a chamber."""


@manual("pipeline.crossings", "6.1.1.3.1 6.1.1.3.2 6.3.2.3.1", SHALL, when=is_pipeline, stage="feasibility")
def crossings(line: Line) -> None:
    """Each of a pipeline's crossings and tie-ins is studied, and has its permits."""


@declared("pipeline.anchors", "6.1.1.3.3", SHALL, when=is_pipeline, stage="detailed")
def anchors(line: Line) -> None:
    """The loads on a pipeline's anchors come from a flexibility analysis to ASME B31.4."""
