"""What every correlation shares: gravity, the array type and one root finder."""

from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np

# A float or an array of floats. numpy's stubs cannot say "the same shape out as in".
Values: TypeAlias = Any

G = 9.81


def bisect(rising: Callable[[Values], Values], low: Values, high: Values, steps: int = 52) -> Values:
    """Where a rising function crosses zero, for whole arrays; the nearer end if it never does.

    >>> round(float(bisect(lambda x: x * x - 2, 0.0, 2.0)), 6)
    1.414214
    """
    for _ in range(steps):
        middle = (low + high) / 2
        below = rising(middle) < 0
        low, high = np.where(below, middle, low), np.where(below, high, middle)
    return (low + high) / 2
