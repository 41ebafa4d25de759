"""What a field means when it is left blank. Each field says so once, and is asked for unless it says otherwise."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

ASK, NONE, DERIVED, ASSUMED = "ask", "none", "derived", "assumed"


@dataclass(frozen=True)
class Blank:
    kind: str
    # A breach that is found with the field blank holds whatever its value, and so stands while it is pending.
    keeps_breach: bool = False
    usual: str = ""
    worst: str = ""
    worse: Callable[[Any, Any], Any] | None = None  # picks between its cell and what other fields give
    safer: Callable[[Any, Any], Any] | None = None  # likewise, where its cell stands and only a pass needs both


ASKED = Blank(ASK, keeps_breach=True)
# There is no such thing. A value could mend a breach, as a lining may; or could only add to one, as a highest flow.
THERE_IS_NONE = Blank(NONE)
NOTHING_MORE = Blank(NONE, keeps_breach=True)
# Other fields or the criterion give it, or else it is asked for. A value overrides them; or is judged beside them.
WORKED_OUT = Blank(DERIVED)
ONE_OF_SEVERAL = Blank(DERIVED, keeps_breach=True)


def worse_of_both(worse: Callable[[Any, Any], Any]) -> Blank:
    """Other fields give it too. Where they disagree with its cell, the report says so and the worse is judged."""
    return Blank(DERIVED, keeps_breach=True, worse=worse)


def coefficient(safer: Callable[[Any, Any], Any]) -> Blank:
    """Its cell overrides our estimate. Where it is far kinder, a pass must hold with ours too."""
    return Blank(DERIVED, safer=safer)


def assumed(usual: str, worst: str, *, keeps_breach: bool = False) -> Blank:
    """A pass must hold at the worst case too, or the field is asked for. `Subject.assume` takes both figures."""
    return Blank(ASSUMED, keeps_breach, usual, worst)
