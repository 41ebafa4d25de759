"""The design as rules see it: every subject with its given, inherited and recomputed values."""

from pipingcheck.moved import forward

forward(__name__, {"parts": "contents flow pipe pressure route solids wall"})
