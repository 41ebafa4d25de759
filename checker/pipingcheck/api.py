"""The Python entry points: `load` and `check`."""

import datetime
import gc
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from os import PathLike
from pathlib import Path

from pipingcheck.engine.packs import Rulebook, load_packs
from pipingcheck.engine.review import Progress, Review
from pipingcheck.model.places import InputError, Place, Remark
from pipingcheck.model.project import DEFAULT_PACKS, ExtraFields, Project
from pipingcheck.model.unknown import known
from pipingcheck.read.project import beside, read_project
from pipingcheck.read.yaml_tree import read_yaml

__all__ = ["InputError", "Review", "check", "load"]
AnyPath = str | PathLike[str]


def load(path: AnyPath) -> Project:
    """Read a project file, its folder or a line list.

    Bad values are in the result's `problems`. `InputError` is raised only if nothing can be read.
    """
    return read_with_rules(Path(path))[0]


def check(
    path: AnyPath,
    *,
    select: Sequence[str] = (),
    ignore: Sequence[str] = (),
    addenda: Sequence[AnyPath] = (),
    lines: AnyPath | None = None,
    today: datetime.date | None = None,
    progress: Progress | None = None,
) -> Review:
    """Read a design and judge it.

    select, ignore: rule ids, topics or patterns.
    addenda: files to apply after the project's own.
    lines: a line list to read in place of the project's.
    today: the day against which waivers expire.
    progress: called with the rules done and their total.
    """
    with _collector_paused():
        project, book = read_with_rules(Path(path), [Path(file) for file in addenda], Path(lines) if lines else None)
        return Review(project, book, select=select, ignore=ignore, today=today, progress=progress)


def read_with_rules(path: Path, addenda: Sequence[Path] = (), lines: Path | None = None) -> tuple[Project, Rulebook]:
    books = []

    def fields(project: Project) -> ExtraFields:
        books.append(rulebook_for(project, addenda))
        return books[0].fields

    return read_project(path, fields, lines), books[0]


def rulebook_for(project: Project, addenda: Sequence[Path] = ()) -> Rulebook:
    settings = project.settings
    book = load_packs(settings.packs if known(settings.packs) else DEFAULT_PACKS, settings.source.place("packs"))
    own = {name: beside(project.folder, name) for name in settings.addenda} if known(settings.addenda) else {}
    applied = set()
    for name, path in (*own.items(), *((path.resolve().as_posix(), path) for path in addenda)):
        if path.resolve() in applied:
            continue
        from pipingcheck.engine.addenda import Addendum

        applied.add(path.resolve())
        found: list[Remark] = []
        tree = read_yaml(path, name, found)
        if found:
            raise InputError(found[0].message, Place(name, found[0].place.line))
        Addendum(tree, name, book).apply()
        project.files[name if name in own else path.name] = path
    return book


@contextmanager
def _collector_paused() -> Iterator[None]:
    """A check makes millions of objects and frees few; collecting among them would double its time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
