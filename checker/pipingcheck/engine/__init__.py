"""The rule API, rule packs and addenda, and the judging of a design. It knows no clause."""

from pipingcheck.moved import forward

forward(__name__, {"together": "cohorts stand_in"})
