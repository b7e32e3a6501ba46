"""Turns a column into doubles: either its values, or numbers in the same order."""

import datetime
import numbers
from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._errors import InputError
from .._types import Doubles
from .cells import Cells, cells

LARGEST_EXACT = 2**53
_NUMBERS = (numbers.Real, Decimal, np.bool_)
_TIMES = (datetime.date, datetime.time, datetime.timedelta, np.datetime64, np.timedelta64)


def ordered(column: Any, what: str) -> Doubles:
    """Doubles with the column's order and ties, and NaN where it is missing."""
    found = cells(column, what)
    if found.categories is not None and not found.ordered:
        _require_two([found.categories[code] for code in np.unique(found.values)], what)
    return _with_gaps(_ordered(found.values, what), found)


def reals(column: Any, what: str) -> Doubles:
    """The nearest doubles to a column of numbers, and NaN where it is missing."""
    found = cells(column, what)
    values = found.values
    if found.categories is not None:
        raise InputError(f"{what} must hold numbers, not categories.")
    if values.dtype.kind not in "biuf":
        for kind in set(map(type, values)):
            if not is_number(kind):
                raise InputError(f"{what} must hold real numbers, not {kind.__name__}.")
    try:
        return _with_gaps(values.astype(np.float64, copy=False), found)
    except OverflowError:
        raise InputError(f"{what} has a number too large for a float.") from None


def is_number(kind: type) -> bool:
    # NumPy counts its durations among the integers.
    return issubclass(kind, _NUMBERS) and not issubclass(kind, np.timedelta64)


def _with_gaps(present: Doubles, found: Cells) -> Doubles:
    if found.missing is None or not found.missing.any():
        return present
    full = np.full(len(found.missing), np.nan)
    full[~found.missing] = present
    return full


def _ordered(values: NDArray[Any], what: str) -> Doubles:
    kind = values.dtype.kind
    if kind in "OUS":
        return _ordered_objects(values.tolist(), what)
    if kind in "mM":
        values, kind = values.astype(np.int64), "i"
    if kind not in "biuf":
        raise InputError(f"{what} has values of type {values.dtype}, which have no order.")
    if kind == "f":
        exact = values.itemsize <= 8
    else:
        exact = not len(values) or max(int(values.max()), -int(values.min())) <= LARGEST_EXACT
    if exact:
        return values.astype(np.float64, copy=False)
    codes = np.unique(values, return_inverse=True)[1].astype(np.float64)
    codes[np.isnan(values)] = np.nan
    return codes


def _ordered_objects(values: list[Any], what: str) -> Doubles:
    kinds = set(map(type, values))
    if all(issubclass(kind, str | bytes) for kind in kinds):
        _require_two(dict.fromkeys(values), what)
    elif all(map(is_number, kinds)):
        if not kinds <= {int, float, bool, Decimal, Fraction}:
            values = [_plain_number(value) for value in values]
    elif all(issubclass(kind, _TIMES) for kind in kinds):
        values = [_in_utc(value) for value in values]
    else:
        raise _no_order(kinds, what)
    try:
        codes = {value: code for code, value in enumerate(sorted(set(values)))}
    except TypeError:
        raise _no_order(kinds, what) from None
    return np.array([codes[value] for value in values], dtype=np.float64)


def _plain_number(value: Any) -> Any:
    """Python compares its own numbers exactly across types, where NumPy's scalars round."""
    if isinstance(value, np.longdouble):
        return Fraction(*value.as_integer_ratio()) if np.isfinite(value) else float(value)
    return value.item() if isinstance(value, np.generic) else value


def _in_utc(value: Any) -> Any:
    """Times in one zone compare by the clock, which repeats an hour each autumn."""
    aware = isinstance(value, datetime.datetime) and value.tzinfo is not None
    return value.astimezone(datetime.timezone.utc) if aware else value


def _require_two(labels: Iterable[Any], what: str) -> None:
    distinct = list(labels)
    if len(distinct) > 2:
        examples = ", ".join(repr(str(label)[:20]) for label in distinct[:3])
        raise InputError(
            f"{what} has {len(distinct):,} different texts or unordered categories, such as "
            f"{examples}. Convert it to numbers or ordered categories, or leave it out."
        )


def _no_order(kinds: set[type], what: str) -> InputError:
    names = " and ".join(sorted(kind.__name__ for kind in kinds))
    return InputError(f"{what} has values of type {names} that cannot be put in one order.")
