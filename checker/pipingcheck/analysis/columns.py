"""One value for each of many lines, which plain code can use as if it were a single value."""

import operator
from collections.abc import Callable, Collection, Hashable, Sequence
from itertools import repeat
from typing import Any

from pipingcheck.model.forms import Figure
from pipingcheck.model.unknown import Unknown

_CAN_DIFFER = (float, Figure, str)  # others, such as a size, are told apart by their type or their identity


class Differs(BaseException):
    """The lines part ways here: those with equal `keys` can go on together, and with no keys none can.

    Not an `Exception`, so that no rule can swallow it.
    """

    def __init__(self, keys: Sequence[Hashable] = ()) -> None:
        self.keys = keys
        self.parts: list[Any] | None = None  # kept by whoever splits the lines


def together(values: Sequence[Any]) -> Any:
    """The lines' values as one: the value that all share, or a `Column`. Otherwise `Differs` is raised."""
    first = values[0]
    if all(map(operator.is_, values, repeat(first))):
        return first
    if len(set(map(type, values))) > 1:
        raise Differs(list(map(type, values)))
    if type(first) not in _CAN_DIFFER:
        raise Differs(list(map(id, values)))
    return Column(values)


def _elementwise(operation: Callable[..., Any], left: Any, right: Any) -> list[Any]:
    try:
        return list(map(operation, *(side.values if type(side) is Column else repeat(side) for side in (left, right))))
    except Exception:  # it may be one line's alone, such as a division by zero
        raise Differs from None


def _arithmetic(operation: Callable[..., Any], is_reflected: bool = False) -> Callable[["Column", Any], Any]:
    def apply(column: "Column", other: Any) -> Any:
        if type(other) is Unknown:
            return other
        results = _elementwise(operation, other, column) if is_reflected else _elementwise(operation, column, other)
        return Column(results) if type(results[0]) is float and operation is not pow else together(results)

    return apply


def _comparison(operation: Callable[..., Any]) -> Callable[["Column", Any], Any]:
    def apply(column: "Column", other: Any) -> Any:
        return other if type(other) is Unknown else _agreed(_elementwise(operation, column, other))

    return apply


def _agreed(values: Sequence[Any]) -> Any:
    if values.count(values[0]) < len(values):
        raise Differs(values)
    return values[0]


def _when_equal(function: Callable[..., Any]) -> Callable[..., Any]:
    return lambda column, *arguments: function(_agreed(column.values), *arguments)


def is_among(value: Any, options: Collection[Any]) -> bool:
    """`value in options`, which would part a column's lines once for each option."""
    return bool(_agreed([item in options for item in value.values])) if type(value) is Column else value in options


class Column:
    """Figures, or texts, that differ from line to line.

    Arithmetic gives a column again. Anything else, such as a comparison, gives the one answer on which
    all the lines agree, or raises `Differs`. So code that ends has taken the path that each line would.
    """

    __slots__ = ("values",)
    __array_ufunc__ = None  # makes numpy defer to the operators below

    def __init__(self, values: Sequence[Any]) -> None:
        self.values = values

    @property  # type: ignore[misc]
    def __class__(self) -> type:
        return type(self.values[0])

    def __getattr__(self, name: str) -> Any:
        if callable(getattr(self.values[0], name)):
            return getattr(_agreed(self.values), name)
        return together(list(map(operator.attrgetter(name), self.values)))

    def __bool__(self) -> bool:
        return bool(_agreed(list(map(bool, self.values))))

    def __neg__(self) -> "Column":
        return Column(list(map(operator.neg, self.values)))

    def __abs__(self) -> "Column":
        return Column(list(map(abs, self.values)))

    __add__, __radd__ = _arithmetic(operator.add), _arithmetic(operator.add, True)
    __sub__, __rsub__ = _arithmetic(operator.sub), _arithmetic(operator.sub, True)
    __mul__, __rmul__ = _arithmetic(operator.mul), _arithmetic(operator.mul, True)
    __truediv__, __rtruediv__ = _arithmetic(operator.truediv), _arithmetic(operator.truediv, True)
    __pow__, __rpow__ = _arithmetic(pow), _arithmetic(pow, True)
    __lt__, __le__, __eq__ = map(_comparison, (operator.lt, operator.le, operator.eq))
    __gt__, __ge__, __ne__ = map(_comparison, (operator.gt, operator.ge, operator.ne))
    __float__, __int__, __round__ = _when_equal(float), _when_equal(int), _when_equal(round)
    __str__, __format__, __hash__ = _when_equal(str), _when_equal(format), _when_equal(hash)
