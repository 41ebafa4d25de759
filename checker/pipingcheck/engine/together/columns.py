"""One value for each of many lines, which plain code can use as if it were a single value."""

import operator
from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import cached_property
from itertools import repeat
from typing import Any

import numpy as np
from numpy.typing import NDArray

from pipingcheck.model.forms import Figure
from pipingcheck.model.unknown import Unknown

Array = NDArray[Any]
_CAN_DIFFER = (float, Figure, str)  # others, such as a size, are told apart by their type or their identity
_NUMBERS = (float, Figure, int)


class Differs(BaseException):
    """The lines part ways here: those with equal `keys` can go on together, and with no keys none can.

    Not an `Exception`, so that no rule can swallow it.
    """

    def __init__(self, keys: Sequence[Hashable] | Array = ()) -> None:
        self.keys = keys
        self.parts: list[Any] | None = None  # kept by whoever splits the lines


def as_objects(values: Iterable[Any]) -> Array:
    return values if type(values) is np.ndarray else np.fromiter(values, object)


def identities(objects: Array) -> Array:
    """The `id` of each, which is what an array of objects holds."""
    return np.frombuffer(objects.tobytes(), np.intp)


def the_same(objects: Array) -> Any:
    """The one object that all the lines have. Otherwise `Differs` is raised."""
    if not _is_one(objects):
        raise Differs(identities(objects))
    return objects[0]


def _is_one(objects: Array) -> bool:
    """Their addresses are compared as bytes, which on a short array is several times sooner than numpy does it."""
    addresses = objects.tobytes()
    return addresses == addresses[: objects.itemsize] * len(objects)


def together(values: Iterable[Any]) -> Any:
    """The lines' values as one: the value that all share, or a `Column`. Otherwise `Differs` is raised."""
    objects = as_objects(values)
    if _is_one(objects):
        return objects[0]
    values = objects.tolist()
    if operator.countOf(map(type, values), type(values[0])) < len(values):
        raise Differs(list(map(type, values)))
    if type(values[0]) not in _CAN_DIFFER:
        raise Differs(identities(objects))
    return Column(values)


def _elementwise(operation: Callable[..., Any], left: Any, right: Any) -> list[Any] | Array:
    """On arrays, where they give just what Python's own numbers would."""
    first, second = _as_figures(left), _as_figures(right)
    may_raise = operation is pow or (operation is operator.truediv and not np.all(second))
    if first is not None and second is not None and not may_raise:
        with np.errstate(all="ignore"):
            return operation(first, second)  # type: ignore[no-any-return]
    try:
        return list(map(operation, *(side.values if type(side) is Column else repeat(side) for side in (left, right))))
    except Exception:  # it may be one line's alone, such as a division by zero
        raise Differs from None


def _as_figures(side: Any) -> Any:
    return side.figures if type(side) is Column else float(side) if type(side) in _NUMBERS else None


def _arithmetic(operation: Callable[..., Any], is_reflected: bool = False) -> Callable[["Column", Any], Any]:
    def apply(column: "Column", other: Any) -> Any:
        if type(other) is Unknown:
            return other
        results = _elementwise(operation, other, column) if is_reflected else _elementwise(operation, column, other)
        return together(results) if type(results) is list else Column(results)

    return apply


def _comparison(operation: Callable[..., Any]) -> Callable[["Column", Any], Any]:
    def apply(column: "Column", other: Any) -> Any:
        return other if type(other) is Unknown else _agreed(_elementwise(operation, column, other))

    return apply


def _are_equal(values: Array) -> bool:
    return not np.count_nonzero(values != values[0])


def _agreed(values: Any) -> Any:
    is_array = type(values) is np.ndarray
    if not (_are_equal(values) if is_array else values.count(values[0]) == len(values)):
        raise Differs(values)
    return values.item(0) if is_array else values[0]


def _when_equal(function: Callable[..., Any]) -> Callable[..., Any]:
    return lambda column, *arguments: function(_agreed(column.values), *arguments)


class Column:
    """Figures, or texts, that differ from line to line.

    Arithmetic gives a column again. Anything else, such as a comparison, gives the one answer on which
    all the lines agree, or raises `Differs`. So code that ends has taken the path that each line would.
    """

    __array_ufunc__ = None  # makes numpy defer to the operators below

    def __init__(self, values: Sequence[Any] | Array) -> None:
        """An array is one of floats."""
        if isinstance(values, np.ndarray):
            self.figures, self._first = values, values.item(0)
        else:
            self.values, self._first = values, values[0]

    @cached_property
    def values(self) -> Sequence[Any]:
        return self.figures.tolist()  # type: ignore[no-any-return]

    @cached_property
    def figures(self) -> Any:
        """As an array, or None for texts."""
        return np.fromiter(self.values, float) if isinstance(self._first, float) else None

    @property  # type: ignore[misc]
    def __class__(self) -> type:
        return type(self._first)

    def __getattr__(self, name: str) -> Any:
        if callable(getattr(self._first, name)):
            return getattr(_agreed(self.values), name)
        return together(map(operator.attrgetter(name), self.values))

    def __bool__(self) -> bool:
        return bool(_agreed(list(map(bool, self.values)) if self.figures is None else self.figures != 0))

    def __neg__(self) -> "Column":
        return Column(-self.figures)

    def __abs__(self) -> "Column":
        return Column(abs(self.figures))

    __add__, __radd__ = _arithmetic(operator.add), _arithmetic(operator.add, True)
    __sub__, __rsub__ = _arithmetic(operator.sub), _arithmetic(operator.sub, True)
    __mul__, __rmul__ = _arithmetic(operator.mul), _arithmetic(operator.mul, True)
    __truediv__, __rtruediv__ = _arithmetic(operator.truediv), _arithmetic(operator.truediv, True)
    __pow__, __rpow__ = _arithmetic(pow), _arithmetic(pow, True)
    __lt__, __le__, __eq__ = map(_comparison, (operator.lt, operator.le, operator.eq))
    __gt__, __ge__, __ne__ = map(_comparison, (operator.gt, operator.ge, operator.ne))
    __float__, __int__, __round__ = _when_equal(float), _when_equal(int), _when_equal(round)
    __str__, __format__, __hash__ = _when_equal(str), _when_equal(format), _when_equal(hash)
