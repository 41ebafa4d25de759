"""`new-plugin`: a rule pack with one rule and its tests."""

import argparse
import re
from importlib import resources
from pathlib import Path
from string import Template

from pipingcheck.cli import console
from pipingcheck.engine.packs import installed_packs
from pipingcheck.language import problems
from pipingcheck.language.labels import Speaker
from pipingcheck.model.places import InputError, Place

_FILES = {
    "pyproject.toml": "pyproject.toml",
    "README.md": "README.md",
    "rules.py": "src/$module/__init__.py",
    "test_rules.py": "tests/test_rules.py",
    "cases.yaml": "tests/cases.yaml",
}


def new_plugin(options: argparse.Namespace) -> int:
    folder = Path(options.name)
    name = re.sub(r"^pipingcheck[-_]", "", folder.name)
    if not re.fullmatch(r"[a-z][a-z0-9]*([-_][a-z0-9]+)*", name) or name in {entry.name for entry in installed_packs()}:
        raise InputError(problems.BAD_PLUGIN_NAME, Place(options.name))
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise InputError(problems.EXISTS, Place(options.name))
    values = {"name": name, "module": "pipingcheck_" + name.replace("-", "_")}
    templates = resources.files(__package__) / "plugin_template"
    files = {
        folder / Template(target).substitute(values): Template((templates / f"{source}.in").read_text("utf-8"))
        .substitute(values)
        .encode()
        for source, target in _FILES.items()
    }
    console.create(files, Speaker(console.language(options)))
    return 0
