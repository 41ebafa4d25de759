"""Everything that pipingcheck says, in English and Spanish."""

from pipingcheck.language.phrase import LANGUAGES, Listed, Phrase, Wording, number, render

__all__ = ["LANGUAGES", "Listed", "Phrase", "Wording", "number", "render"]
