"""Fittings."""

from pipingcheck.plugin import (
    SHALL,
    Check,
    Fitting,
    Line,
    PipingClass,
    at_most,
    manual,
    none_of,
    rule,
    sizes_between,
    term,
    units,
)
from pipingcheck_codelco.conditions import runs_full

SIZES_DOWN = term(units.NUMBER, "reduction, in sizes,", "reducción, en diámetros")


@rule(
    "fitting.half-coupling",
    "6.1.1.9.3",
    SHALL,
    rank="function",
    when=lambda row: isinstance(row, Fitting) or row.has("branch_fittings"),
    banned=("half-coupling",),
)
def half_coupling(row: Fitting | PipingClass, banned: tuple[str, ...]) -> Check:
    """Half couplings are not used."""
    name = "type" if isinstance(row, Fitting) else "branch_fittings"
    return none_of(getattr(row, name), banned, name)


@rule(
    "fitting.reducing-tee",
    "6.1.1.9.3",
    SHALL,
    rank="function",
    when=lambda fitting: fitting.type in ("reducing-tee", "tee"),
    maximum=2,
)
def reducing_tee(fitting: Fitting, maximum: float) -> Check:
    """A reducing tee's branch is at most two sizes under its run. Only the sizes that may be used are counted."""
    line = fitting.line
    is_on_the_branch = fitting.type == "reducing-tee" and fitting.size == line.size
    run = (line.header if line.gives("header") else line.main_at_its_junction or line) if is_on_the_branch else line
    return at_most(float(sizes_between(fitting.size, run.size)), maximum, SIZES_DOWN)


@manual("fitting.standard", "6.1.1.8 6.1.1.9.1 6.1.1.9.3", SHALL, rank="function", when=runs_full, stage="detailed")
def standard(line: Line) -> None:
    """Fittings, branch connections and any threaded joints are those of the project's approved classes."""
