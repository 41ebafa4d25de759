"""What a rule gets when it reads a value that the design does not give."""

from typing import Any, NoReturn, TypeVar

T = TypeVar("T")


class Missing(Exception):
    """Raised when code branches on an `Unknown`. The engine turns it into the verdict `missing`."""

    def __init__(self, unknown: "Unknown") -> None:
        self.unknown = unknown


class Unknown:
    """An absent value that remembers which fields are blank.

    Arithmetic and comparisons on it give an `Unknown` again, so a formula needs no test for
    absence and its result names every blank input. Using it as a truth value raises `Missing`.
    It is pending if one of those fields is written, as HOLD or unreadably: nothing may then stand in for it.
    """

    __slots__ = ("_merges", "fields", "is_pending")
    __array_ufunc__ = None  # makes numpy defer to the operators below
    _interned: dict[tuple[tuple[str, ...], bool], "Unknown"] = {}
    fields: tuple[str, ...]
    is_pending: bool
    _merges: dict[int, "Unknown"]

    def __new__(cls, *fields: str, is_pending: bool = False) -> "Unknown":
        if (key := (fields, is_pending)) not in cls._interned:
            cls._interned[key] = made = super().__new__(cls)
            made.fields, made.is_pending, made._merges = fields, is_pending, {}
        return cls._interned[key]

    def merged(self, other: object = None) -> Any:
        if type(other) is not Unknown or other is self:
            return self
        if (key := id(other)) not in self._merges:  # interned, so an id is never used again
            fields = dict.fromkeys(self.fields + other.fields)
            self._merges[key] = Unknown(*fields, is_pending=self.is_pending or other.is_pending)
        return self._merges[key]

    def _refuse(self, *_: object) -> NoReturn:
        raise Missing(self)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        return self

    def __call__(self, *arguments: object, **keywords: object) -> Any:
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        return (pending if self.is_pending else Unknown), self.fields

    def __repr__(self) -> str:
        return f"Unknown({', '.join(self.fields)})"

    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = __truediv__ = __rtruediv__ = merged
    __pow__ = __rpow__ = __neg__ = __abs__ = __getitem__ = merged
    __lt__ = __le__ = __gt__ = __ge__ = __eq__ = __ne__ = merged
    __bool__ = __float__ = __int__ = __hash__ = __iter__ = __len__ = __contains__ = _refuse
    __str__ = __format__ = _refuse


def pending(*fields: str) -> Unknown:
    return Unknown(*fields, is_pending=True)


def absent(value: object) -> bool:
    """Unknown only because fields are blank, so that another source may take its place. A pending value is not."""
    return type(value) is Unknown and not value.is_pending


def known(value: object) -> bool:
    """Whether the design gives this value, or enough to work it out."""
    return type(value) is not Unknown


def is_said(condition: Any) -> bool:
    """A condition that a blank does not meet. On a pending value it stays unknown."""
    return False if absent(condition) else condition


def first_pending(*values: object) -> Any:
    """The first of the values that is pending, or None."""
    return next((value for value in values if type(value) is Unknown and value.is_pending), None)


def needed(value: T) -> T:
    """The value, for code that cannot go on without it."""
    if isinstance(value, Unknown):
        raise Missing(value)
    return value


def blanks(*values: object) -> Any:
    """One `Unknown` for all of the values that are unknown, or None if all are known."""
    found = None
    for value in values:
        if type(value) is Unknown:
            found = value if found is None else found.merged(value)
    return found


def greatest(*values: float) -> float:
    """`max` that names every blank input."""
    unknown = blanks(*values)
    return max(values) if unknown is None else unknown


def least(*values: float) -> float:
    """`min` that names every blank input."""
    unknown = blanks(*values)
    return min(values) if unknown is None else unknown
