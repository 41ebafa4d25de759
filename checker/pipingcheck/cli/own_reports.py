"""Telling a report of ours from a file that someone would miss."""

import re
import zipfile
from pathlib import Path

_READ = 4096  # bytes, at each end
_VERDICT = "(?:FAIL|PASS|INCOMPLETE|NO CUMPLE|CUMPLE|INCOMPLETO)"
_STARTS = re.compile(
    "|".join(
        (
            r'\{\s*"format": \d+,\s*"(?:verdict|old|lines|problems|events)"',
            r'\[\s*\{"id": ?"[\w.-]+", ?"(?:clauses|force|subject)',
            r'\{\s*"\$schema": .*pipingcheck',
            r'<\?xml[^>]*>\s*<testsuites name="pipingcheck"',
            r"<!doctype html>.*(?:Piping design review|de cañerías|between revisions|entre revisiones)</title>",
            rf"{_VERDICT}  [^\n]+\(|[^\n]+ {_VERDICT}  →  ",
            r"# (?:Changes between revisions|Cambios entre revisiones)\n",
            r"# [^\n]+\n\n[^\n]+`pipingcheck rules",
        )
    ),
    re.DOTALL | re.IGNORECASE,
)
_ENDS = re.compile(r"\npipingcheck \d[\w.+-]*\s*$")


def is_replaceable(path: Path) -> bool:
    try:
        if not path.is_file() or not path.stat().st_size:
            return True
        if zipfile.is_zipfile(path):
            return _is_as_we_saved_it(path)
        with path.open("rb") as stream:
            start = stream.read(_READ).decode(errors="replace").replace("\r", "")
            stream.seek(max(0, path.stat().st_size - _READ))
            return bool(_STARTS.match(start) or _ENDS.search(stream.read().decode(errors="replace")))
    except (OSError, zipfile.BadZipFile, KeyError, RuntimeError):
        return False


def _is_as_we_saved_it(path: Path) -> bool:
    """Any program that saves a workbook again, with a reply in it perhaps, puts the time on its parts."""
    with zipfile.ZipFile(path) as archive:
        is_untouched = all(member.date_time == (2000, 1, 1, 0, 0, 0) for member in archive.infolist())
        with archive.open("docProps/core.xml") as stream:
            return is_untouched and b">pipingcheck<" in stream.read(_READ)
