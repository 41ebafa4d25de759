"""What every row that names a line has."""

from typing import Any

from pipingcheck.analysis.line import Line
from pipingcheck.analysis.subject import Subject, derived
from pipingcheck.language import notes
from pipingcheck.model.unknown import known


class Feature(Subject):
    line: Line

    @derived()
    def service(self) -> str:
        return self.line.service

    def _as_its_line(self, name: str, line_field: str = "") -> Any:
        value = getattr(self.line, line_field or name)
        if not known(value):
            return self.instead(value, name)
        self.note(notes.AS_ITS_LINE(field=self.terms[name].label(name)))
        return value
