"""Comparisons. Each gives a `Check`, which is met, broken, or open for want of data."""

from collections.abc import Callable, Collection
from typing import Any

from pipingcheck.language import Wording, notes
from pipingcheck.model.citations import Uncited
from pipingcheck.model.forms import NONE
from pipingcheck.model.places import Place
from pipingcheck.model.record import Spec
from pipingcheck.model.unknown import Missing, Unknown, blanks

SHALL, SHOULD = "shall", "should"
MET, BROKEN, OPEN, FOR_A_PERSON, SKIPPED = "met", "broken", "open", "for a person", "skipped"
REMARKED = "remarked"

# The one tolerance. It absorbs unit conversions, so that a value at a limit meets it.
TOLERANCE = 1e-6

# What was compared: a field or derived value by name (`cover`, `line.size`), or a `term`.
What = str | Spec


class Check:
    """One comparison. Join several with `&` (all must hold) and `|` (any will do)."""

    low: Any = None
    high: Any = None
    options: tuple[Any, ...] = ()
    unknown: Unknown | None = None
    force: str | None = None
    notes: tuple[Wording, ...] = ()
    also: tuple["Check", ...] = ()  # other parts that are broken too
    alternatives: tuple["Check", ...] = ()  # what would have done instead
    limit_name: What = ""
    margin: tuple[str, float | None] | None = None  # the value that the limit adds to, and its ratio to that
    recomputed: float | None = None
    words: tuple[Wording, Wording] | None = None  # what was found, and what would mend it
    cell: Place | None = None
    rank: str | None = None
    working: tuple[Callable[[Any], Any], Any] | None = None
    is_strict = False  # the limit itself is ruled out

    def __init__(self, state: str, test: str = "", what: What = "", value: Any = None) -> None:
        self.state, self.test, self.what, self.value = state, test, what, value

    def __bool__(self) -> bool:
        if self.state is OPEN and self.unknown is not None:
            raise Missing(self.unknown)
        return self.state is MET

    def _with(self, **changes: Any) -> "Check":
        if self.state is SKIPPED:
            return self
        copy = object.__new__(Check)
        copy.__dict__ = self.__dict__ | changes
        return copy

    def advisory(self) -> "Check":
        """This part is only recommended, whatever the rule's force."""
        return self._with(force=SHOULD) if self.state is BROKEN else self

    def obligatory(self) -> "Check":
        """This part is an obligation, whatever the rule's force."""
        return self._with(force=SHALL) if self.state is BROKEN else self

    def ranked(self, rank: str) -> "Check":
        """This part's consequence is not the rule's."""
        return self._with(rank=rank) if self.state is BROKEN else self

    def noting(self, *notes: Wording) -> "Check":
        """Add an assumption or a likely cause to the finding."""
        return self._with(notes=self.notes + notes)

    @property
    def limit(self) -> Any:
        """The one on the side where it is broken."""
        return self.low if self.side < 0 else self.high

    def against(self, limit: What) -> "Check":
        """Name the limit, where it is another value of the design and not a fixed figure."""
        self.limit_name = limit
        return self

    def with_margin_on(self, name: str, ratio: float | None = None) -> "Check":
        """Say that the limit is another value plus a margin: `ratio` times it, if the margin is a share."""
        return self._with(margin=(name, ratio)) if self.state is BROKEN else self

    def at(self, subject: Any, field: str) -> "Check":
        """Say which cell is at fault, where the value compared is not itself a field."""
        if self.state is not BROKEN:
            return self
        return self._with(cell=subject.origin_of(field).place or subject.record.source.place(field))

    def placed(self, place: Place) -> "Check":
        """Say where the fault is, when that is a point of a route and no cell."""
        return self._with(cell=place) if self.state is BROKEN else self

    def worked_out(self, function: Callable[[Any], Any], subject: Any) -> "Check":
        """Show this calculation, where the verdict is that of one of many cases which the rule made itself."""
        return self._with(working=(function, subject))

    def there(self, place: Place | None) -> "Check":
        """Say where on a drawing it is broken, if that is known."""
        return self._with(cell=place) if place is not None and self.state is BROKEN else self

    def _weight(self) -> int:
        if self.state is BROKEN:
            return {SHALL: 6, None: 5, SHOULD: 4}[self.force]
        return {OPEN: 3, FOR_A_PERSON: 2, MET: 1, SKIPPED: 0}[self.state]

    def __and__(self, other: "Check") -> "Check":
        if other.state is SKIPPED or (other.state is MET and self.state is not SKIPPED and not other.notes):
            return self
        if self.state is SKIPPED or (self.state is MET and not self.notes and other.state is not MET):
            return other
        lead, rest = (other, self) if other._weight() > self._weight() else (self, other)
        also = (*lead.also, rest, *rest.also) if rest.state is BROKEN else lead.also
        return lead._with(also=also, notes=lead.notes + rest.notes, unknown=blanks(self.unknown, other.unknown))

    def __or__(self, other: "Check") -> "Check":
        if self.state is MET or other.state is SKIPPED:
            return self
        if other.state is MET or self.state is SKIPPED:
            return other
        if OPEN in (self.state, other.state):
            return undecided(blanks(self.unknown, other.unknown))
        if FOR_A_PERSON in (self.state, other.state):
            return self if self.state is FOR_A_PERSON else other
        return self._with(alternatives=(*self.alternatives, other))

    @property
    def side(self) -> int:
        """For a broken range: −1 if the value is too low, and 1 if it is too high."""
        if self.test != "range" or self.state is not BROKEN:
            return 0
        return -1 if self.low is not None and (self.high is None or self.value < self.low) else 1


NOT_APPLICABLE = Check(SKIPPED)


def undecided(unknown: Unknown) -> Check:
    check = Check(OPEN)
    check.unknown = unknown
    return check


def for_a_person(*notes: Wording) -> Check:
    """The data cannot settle this case, and no further data would."""
    return Check(FOR_A_PERSON).noting(*notes)


def remarked(note: Wording, what: What = "") -> Check:
    """The documents seem to say so in prose. That earns no pass, and is not asked for again: a person reads it."""
    return Check(FOR_A_PERSON, REMARKED, what).noting(note)


def reaches(value: float, limit: float) -> bool:
    return value >= limit - TOLERANCE * abs(limit) - 1e-12


def within(value: float, low: float | None, high: float | None, what: What = "") -> Check:
    """From `low` to `high`, both included. None leaves that side open."""
    if type(value) is Unknown:  # type: ignore[comparison-overlap]
        return undecided(blanks(value, low, high))
    unknown = None
    if type(low) is Unknown or type(high) is Unknown:  # type: ignore[comparison-overlap]
        unknown = blanks(low, high)
        low, high = (None if type(limit) is Unknown else limit for limit in (low, high))
    is_met = (low is None or value >= low or reaches(value, low)) and (
        high is None or value <= high or reaches(-value, -high)
    )
    if is_met and unknown is not None:
        return undecided(unknown)
    check = Check(MET if is_met else BROKEN, "range", what, value)
    check.low, check.high = low, high
    return check


def at_least(value: float, minimum: float, what: What = "") -> Check:
    return within(value, minimum, None, what)


def at_most(value: float, maximum: float, what: What = "") -> Check:
    return within(value, None, maximum, what)


def more_than(value: float, limit: float, what: What = "") -> Check:
    """For a clause that says "greater than": the limit itself breaks it."""
    return _strictly(at_least(value, limit, what), above(value, limit))


def less_than(value: float, limit: float, what: What = "") -> Check:
    return _strictly(at_most(value, limit, what), below(value, limit))


def _strictly(check: Check, holds: bool) -> Check:
    return check if check.state is OPEN else check._with(state=MET if holds else BROKEN, is_strict=True)


def above(value: float, threshold: float) -> bool:
    """Strictly above. For deciding whether a rule applies."""
    return value + threshold if blanks(value, threshold) is not None else not reaches(-value, -threshold)  # type: ignore[return-value]


def below(value: float, threshold: float) -> bool:
    """Strictly below. For deciding whether a rule applies."""
    return above(threshold, value)


def agrees(stated: Any, ours: float, tolerance: float, what: What = "") -> Check:
    """A designer's figure is within a share of ours, or within its own rounding."""
    if (unknown := blanks(stated, ours)) is not None:
        return undecided(unknown)._with(what=what)
    margin = max(tolerance * abs(ours), getattr(stated, "rounding", 0.0))
    check = within(stated, ours - margin, ours + margin, what)
    check.recomputed = ours
    return check


def outside(value: float, low: float, high: float, what: What = "", *, strictly: bool = False) -> Check:
    """Not between `low` and `high`. The ends themselves are allowed, unless `strictly`."""
    if (unknown := blanks(value, low, high)) is not None:
        return undecided(unknown)
    is_met = below(value, low) or above(value, high) if strictly else reaches(-value, -low) or reaches(value, high)
    check = Check(MET if is_met else BROKEN, "outside", what, value)
    check.low, check.high = low, high
    return check


def _among(test: str, value: Any, options: Collection[Any], what: What, is_wanted: bool) -> Check:
    if type(value) is Unknown or type(options) is Unknown:
        return undecided(blanks(value, options))
    is_found = any(item in options for item in value) if type(value) is tuple else value in options
    check = Check(MET if is_found == is_wanted else BROKEN, test, what, value)
    check.options = tuple(options)
    return check


def one_of(value: Any, allowed: Collection[Any], what: What = "") -> Check:
    """Among the allowed values. For a list, at least one of its items is."""
    return _among("one of", value, allowed, what, True)


def none_of(value: Any, banned: Collection[Any], what: What = "") -> Check:
    """Not among the banned values. For a list, none of its items is."""
    return _among("none of", value, banned, what, False)


def provided(value: Any, what: What = "") -> Check:
    """A flag that is yes, a list with something in it, or a document that is cited. A person reads any other text."""
    if type(value) is Unknown:
        return undecided(value)
    if type(value) is Uncited:
        return Check(FOR_A_PERSON, REMARKED, what, value).noting(notes.CITES_NOTHING(text=str(value)))
    return Check(MET if value and value != NONE else BROKEN, "provided", what, value)


def forbidden(value: Any, what: What = "") -> Check:
    """A flag that is no, or an empty list."""
    if type(value) is Unknown:
        return undecided(value)
    return Check(BROKEN if value else MET, "forbidden", what, value)


def broken(found: Wording, fix: Wording, what: What = "", value: Any = None) -> Check:
    """A breach that no comparison describes, in its own words."""
    check = Check(BROKEN, "described", what, value)
    check.words = found, fix
    return check


def met(found: Wording) -> Check:
    """The requirement holds, in its own words."""
    check = Check(MET, "described")
    check.words = found, found
    return check


def attempt(part: Callable[[], Check]) -> Check:
    """A part of a rule that may branch on a blank. It is then open, and the other parts still count."""
    try:
        return part()
    except Missing as missing:
        return undecided(missing.unknown)


def decide(condition: object) -> Any:
    """True, False, or the `Unknown` that keeps a condition open."""
    if type(condition) is Check:
        return condition.unknown if condition.state is OPEN else condition.state is MET
    return condition if type(condition) is Unknown else bool(condition)


def only_if(condition: object, check: Check) -> Check:
    """A part that applies only sometimes. If it is met anyway, an open condition does not matter."""
    holds = decide(condition)
    if type(holds) is Unknown:
        return check if check.state in (MET, SKIPPED) else undecided(holds)
    return check if holds else NOT_APPLICABLE


def all_of(*checks: Check) -> Check:
    result = NOT_APPLICABLE
    for check in checks:
        if check is not NOT_APPLICABLE:
            result = result & check
    return result
