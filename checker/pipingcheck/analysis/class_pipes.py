"""A class's pipe in each of its sizes, as lines that run at the class's own limits."""

from collections.abc import Iterator
from typing import Any

from pipingcheck.analysis import inheritance
from pipingcheck.analysis.line import Line
from pipingcheck.analysis.site import PipingClass
from pipingcheck.model.fluid import SLURRIES
from pipingcheck.model.line import Line as LineRecord
from pipingcheck.model.sizes import BY_PLASTIC_DIAMETER, COMMERCIAL_SIZES, Size
from pipingcheck.model.unknown import blanks, first_pending, known


def pipes_of(piping_class: PipingClass) -> list[Line]:
    """One line for each size that the class covers, at its highest pressure and temperature."""
    if "pipes" not in piping_class.__dict__:
        batch: list[Line] = []
        code = _code_of_its_lines(piping_class)
        for size in dict.fromkeys(_sizes(piping_class)):
            limits = piping_class.for_size(size)
            values = {name: limits.given[name] for name in limits.given.keys() & inheritance.FROM_CLASS}
            origins = {name: limits.origin_of(name) for name in values}
            at = "max_pressure_at" if limits.gives("max_pressure_at") else "max_temperature"
            own = {"design_pressure": "max_pressure", "design_temperature": at}
            origins |= {name: limits.origin_of(limit) for name, limit in own.items()}
            values |= {name: getattr(limits, limit) for name, limit in own.items()}
            record = LineRecord.from_parsed({"id": piping_class.id}, piping_class.record.source)
            given = values | {"id": piping_class.id, "size": size, "piping_class": piping_class}
            given |= {"inheritance": inheritance.Inheritance(values, origins)}
            Line.of(piping_class.design, record, code | given, batch)
        piping_class.kept()["pipes"] = batch
    return piping_class.__dict__["pipes"]  # type: ignore[no-any-return]


def _code_of_its_lines(piping_class: PipingClass) -> dict[str, Any]:
    """For a class that names no code. Of those that its lines follow, B31.4 allows the thinnest wall."""
    codes, is_by_service = [], True
    for line in sorted(piping_class.named_by("lines", "piping_class"), key=lambda line: "code" not in line.given):
        codes.append(line.governing_code)
        is_by_service &= not line.gives("code") and line.is_pipeline is not True
        if not line.gives("code") and (codes[-1] == "B31.3") is True:  # the rest follow this or B31.4
            break
    if codes and is_by_service and (codes[-1] == "B31.4") is True:  # it may be for services that no line has yet
        if first_pending(services := piping_class.services) is not None:
            return {"code": services}
        codes += ["B31.3"] * (known(services) and not set(services) <= {*SLURRIES, "fuel"})
    found = sorted(filter(known, codes))
    return {"code": found[0]} if found and (found[0] != "B31.4" or len(found) == len(codes)) else {}


def _sizes(piping_class: PipingClass) -> Iterator[Size]:
    """An open end goes as far as the class's own, or else as its lines do."""
    own = piping_class.given
    sizes = [line.size for line in piping_class.named_by("lines", "piping_class")]
    used = list(filter(known, dict(zip(map(id, sizes), sizes, strict=True)).values()))
    for limits in (*map(vars, piping_class.ranges), own):
        ends: list[Any] = [limits.get(name, own.get(name)) for name in ("min_size", "max_size")]
        if blanks(*ends) is not None or (limits is own and piping_class.ranges and None in ends):
            continue
        made = [inheritance.as_made(end, {**own, **limits}) for end in ends if end is not None]
        is_metric = any(end.millimetres and not end.is_dn for end in made)
        metric = [Size(inches, millimetres) for millimetres, inches in BY_PLASTIC_DIAMETER.items()]
        series = (metric if is_metric else map(Size, COMMERCIAL_SIZES)) if len(made) == 2 else used
        bounds = {name: end for name, end in zip(("min_size", "max_size"), ends, strict=True) if end is not None}
        yield from sorted({*made, *(size for size in series if inheritance.covers(bounds, size, {**own, **limits}))})
