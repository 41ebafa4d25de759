"""A project file, its folder or a bare line list, as a `Project`."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

from pipingcheck.language import Listed, Wording, problems
from pipingcheck.language.spelling import did_you_mean, plain
from pipingcheck.model.places import InputError, Place, Remark, Source
from pipingcheck.model.project import TABLES, ExtraFields, Project, Settings, Site
from pipingcheck.model.record import Record, key_of, name_of, specs
from pipingcheck.read.headers import IGNORED, Match, usable_unit
from pipingcheck.read.links import link
from pipingcheck.read.table_files import Options, TableFiles
from pipingcheck.read.workbooks import TABLE_SUFFIXES
from pipingcheck.read.yaml_rows import YamlRows
from pipingcheck.read.yaml_tree import line_of, read_yaml, require_format

YAML_SUFFIXES = (".yaml", ".yml")
_TOP_KEYS = ("format", "project", "site", *TABLES)
_FILE_KEYS = ("file", "sheet", "columns", "decimal")

# Called once the settings are known, to learn which fields their packs and addenda add.
FieldSource = Callable[[Project], ExtraFields]


def locate(path: Path) -> Path:
    """The project file that a path means."""
    if not path.is_dir():
        return path
    for suffix in YAML_SUFFIXES:
        if (path / f"project{suffix}").is_file():
            return path / f"project{suffix}"
    raise InputError(problems.NO_PROJECT_FILE, Place("."))


def beside(folder: Path, name: str) -> Path:
    """A file that a project names. Its author may have been on Windows."""
    return folder / name.replace("\\", "/")


def empty_project(path: Path) -> Project:
    source = Source(path.name, 1)
    return Project(path.parent, path.name, Settings.from_parsed({}, source), Site.from_parsed({}, source))


def read_project(path: Path, fields: FieldSource, line_list: Path | None = None) -> Project:
    """Read a design. `line_list` takes the place of the file that holds the project's lines."""
    path = locate(path)
    project = empty_project(path)
    if path.suffix.lower() in YAML_SUFFIXES:
        tree = read_yaml(path, path.name, project.problems)
        project.files[path.name] = path
        return read_tree(project, tree, fields, line_list)
    if path.suffix.lower() not in TABLE_SUFFIXES:
        raise InputError(problems.UNKNOWN_FILE_TYPE if path.exists() else problems.NO_SUCH_FILE, Place(path.name))
    project.extra_fields = fields(project)
    files = TableFiles(project)
    files.read_all(path, path.name)
    return _finish(project, files)


def read_tree(project: Project, tree: Any, fields: FieldSource, line_list: Path | None = None) -> Project:
    """Fill a project from its parsed YAML."""
    require_format(tree, project.file)
    rows = YamlRows(project, project.file, tree)
    for key in tree:
        if key not in _TOP_KEYS:
            message = problems.UNKNOWN_KEY(key=key, hint=did_you_mean(key, _TOP_KEYS))
            project.problems.append(Remark(message, Place(project.file, line_of(tree, key))))
    for key, attribute, model in (("project", "settings", Settings), ("site", "site", Site)):
        if tree.get(key) and (block := rows.record(key, specs(model), tree[key], line_of(tree, key))):
            setattr(project, attribute, block)
    project.extra_fields = fields(project)
    reader = _TableReader(project, TableFiles(project), line_list, _first_file(tree.get("lines")))
    for table in TABLES:
        if table == "lines" and line_list and reader.replaced is None:
            project.tables[table] = reader.from_file(table, "", Options(), Place(project.file), line_list)
        elif table in tree:
            project.tables[table] = reader.table(table, tree[table], rows, line_of(tree, table))
    return _finish(project, reader.files)


def _finish(project: Project, files: TableFiles) -> Project:
    files.note_unread_sheets()
    link(project)
    if not project.lines and not project.problems:
        project.problems.append(Remark(problems.NOTHING_TO_CHECK, Place(project.file, 1)))
    return project


def named_files(node: Any) -> list[str]:
    """The files that a table's YAML refers to."""
    items = node if isinstance(node, list) else [node]
    names = (item.get("file") if isinstance(item, dict) else item for item in items)
    return [name for name in names if isinstance(name, str) and name]


def _first_file(node: Any) -> str | None:
    return next(iter(named_files(node)), None)


class _TableReader:
    """A table is a list whose items are rows or files; one file may stand alone."""

    def __init__(self, project: Project, files: TableFiles, line_list: Path | None, replaced: str | None) -> None:
        self.project, self.files, self.line_list, self.replaced = project, files, line_list, replaced

    def problem(self, message: Wording, place: Place) -> None:
        self.project.problems.append(Remark(message, place))

    def table(self, table: str, node: Any, rows: YamlRows, line: int | None) -> list[Record]:
        if node == "":
            return []
        is_list = isinstance(node, list)
        records: list[Record] = []
        lines = getattr(node, "lines", [line] * len(node)) if is_list else [line]
        for item, at in zip(node if is_list else [node], lines, strict=True):
            place = Place(rows.file, at)
            if (names := named_files([item])) and rows.file == self.project.file:
                options = self.options(table, item, place) if isinstance(item, dict) else Options()
                other = self.line_list if names[0] == self.replaced else None
                records += self.from_file(table, names[0], options, place, other)
            elif not is_list:
                self.problem(problems.NOT_A_TABLE, place)
            elif record := rows.record(table, self.files.specs(table), item, at):
                records.append(record)
        return records

    def from_file(self, table: str, name: str, options: Options, place: Place, other: Path | None) -> list[Record]:
        path = other or beside(self.project.folder, name)
        name = _relative(path, self.project.folder) if other else name.replace("\\", "/")
        try:
            if path.suffix.lower() not in YAML_SUFFIXES:
                return self.files.read(table, path, name, options)
            self.project.files[name] = path
            tree = read_yaml(path, name, self.project.problems)
            if isinstance(tree, dict):
                for key in tree.keys() - {"format", *TABLES}:
                    hint = did_you_mean(key, TABLES)
                    raise InputError(problems.UNKNOWN_KEY(key=key, hint=hint), Place(name, line_of(tree, key)))
            node = tree.get(table, "") if isinstance(tree, dict) else tree
            return self.table(table, node, YamlRows(self.project, name, tree), line_of(tree, table) or 1)
        except InputError as error:
            if error.problem.message is problems.NO_SUCH_FILE:
                self.problem(problems.IN_FIELD(field=name, problem=problems.NO_SUCH_FILE), place)
            else:
                self.project.problems.append(error.problem)
            self.project.unread.add(table)
            return []

    def options(self, table: str, node: dict[str, Any], place: Place) -> Options:
        for key in node:
            if key not in _FILE_KEYS:
                message = problems.UNKNOWN_KEY(key=key, hint=did_you_mean(key, _FILE_KEYS))
                self.problem(message, Place(place.file, line_of(node, key)))
        sheets, columns, decimal = node.get("sheet") or [], node.get("columns") or {}, node.get("decimal", "")
        options = Options(tuple(map(str, sheets)) if isinstance(sheets, list) else (str(sheets),))
        if decimal in ("", ".", ","):
            options.decimal = decimal
        else:
            self.problem(problems.NOT_A_CHOICE(value=decimal, options=Listed(["'.'", "','"]), hint=""), place)
        if not isinstance(columns, dict):
            self.problem(problems.NOT_A_MAPPING, Place(place.file, line_of(node, "columns")))
            return options
        for header, target in columns.items():
            at = Place(place.file, line_of(columns, header))
            options.columns[plain(header) or header] = self.column(table, header, str(target), at)
        return options

    def column(self, table: str, header: str, target: str, place: Place) -> Match:
        """`flow`, `flow [m3/h]` or `ignore`."""
        key, _, unit = (part.strip() for part in re.sub(r"\]\s*$", "", target).partition("["))
        known_specs = self.files.specs(table)
        name = name_of(key)
        if key == "ignore":
            return IGNORED
        if name not in known_specs:
            hint = did_you_mean(key, map(key_of, known_specs))
            self.problem(problems.NO_SUCH_FIELD(field=key, table=table, hint=hint), place)
            return IGNORED
        usable = unit if unit in ("in/dn", "dn") else usable_unit(known_specs[name], unit)
        return Match(name, usable or unit, unit_is_wrong=bool(unit) and not usable)


def _relative(path: Path, folder: Path) -> str:
    try:
        return path.resolve().relative_to(folder.resolve()).as_posix()
    except ValueError:
        return path.resolve().as_posix()
