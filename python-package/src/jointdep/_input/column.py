"""Gives a column the facade's form: a declared kind, doubles and labels. The core judges it."""

import datetime
import math
import numbers
from decimal import Decimal
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from .._errors import InputError
from .._types import Doubles
from .cells import Cells, cells, is_a

LARGEST_EXACT = 2**53
_HUGE = 1e308
_NUMBERS = (numbers.Real, Decimal, np.bool_)
_TIMES = (datetime.date, datetime.time, datetime.timedelta, np.datetime64, np.timedelta64)
_EPOCH = datetime.datetime(1970, 1, 1)
_FRACTIONS = ("ms", "us", "ns", "ps", "fs", "as")


class Column(NamedTuple):
    kind: str
    values: Doubles
    """NaN for a gap, seconds since 1970 for times, and positions among the labels if any."""
    labels: tuple[str, ...] | None = None


def read_column(column: Any, what: str) -> Column:
    if type(column) is np.ndarray and column.dtype == np.float64 and column.ndim == 1:
        return Column("numbers", column)
    found = cells(column, what)
    if found.labels is None:
        kind, values, labels = _declared(found.values, what)
    else:
        kind, values, labels = found.kind, found.values.astype(float), as_labels(found.labels)
    return Column(kind, _with_gaps(values, found), labels)


def as_labels(values: list[Any]) -> tuple[str, ...]:
    labels = tuple(map(_label, values))
    # C would cut a string at NUL, and UTF-8 has no lone surrogates.
    if is_text("".join(labels)):
        return labels
    return tuple(s.encode(errors="backslashreplace").decode().replace("\0", "\\0") for s in labels)


def is_text(text: str) -> bool:
    return "\0" not in text and (text.isascii() or text.encode(errors="replace").decode() == text)


def reals(column: Any, what: str) -> Doubles:
    """The nearest doubles to a column of numbers, and NaN where it is missing."""
    found = cells(column, what)
    values = found.values
    if found.labels is not None:
        held = "real numbers, not str" if found.kind == "text" else "numbers, not categories"
        raise InputError(f"{what} must hold {held}.")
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


def _label(value: Any) -> str:
    if isinstance(value, str):
        return str.__str__(value)
    if isinstance(value, bytes):
        return value.decode(errors="backslashreplace")
    if isinstance(value, bool | np.bool_):
        return str(value).lower()
    return str(value).removesuffix(".0") if isinstance(value, float | np.floating) else str(value)


def _declared(values: NDArray[Any], what: str) -> Column:
    code = values.dtype.kind
    if code in "OUS":
        return _of_objects(values.tolist(), what)
    if code not in "biufmM":
        raise InputError(f"{what} has values of type {values.dtype}, which have no order.")
    kind = {"b": "booleans", "M": "times"}.get(code, "numbers")
    if code in "mM":
        unit, count = np.datetime_data(values.dtype)
        if unit in _FRACTIONS:
            seconds = values.astype(np.int64) / (1000 ** (_FRACTIONS.index(unit) + 1) / count)
        else:
            seconds = values.astype(f"{code}8[s]").astype(np.int64)
        values, near = values.astype(np.int64), seconds.astype(np.float64)
    else:
        with np.errstate(over="ignore"):
            near = values.astype(np.float64, copy=False)
    if code == "f":
        exact = values.itemsize <= 8
    else:
        # Scaling to seconds takes two bits.
        most = LARGEST_EXACT // 4 if code in "mM" else LARGEST_EXACT
        exact = not len(values) or max(int(values.max()), -int(values.min())) <= most
    if exact:
        return Column(kind, near)
    distinct, first, codes = np.unique(values, return_index=True, return_inverse=True)
    keys = _apart(np.where(np.isfinite(distinct), np.nan_to_num(near[first]), near[first]))
    return Column(kind, np.where(np.isnan(values), np.nan, keys[codes]))


def _of_objects(values: list[Any], what: str) -> Column:
    kinds = set(map(type, values))
    texts = {kind for kind in kinds if issubclass(kind, str | bytes)}
    if texts and all(map(is_number, kinds - texts)):
        places: dict[Any, int] = {}
        words = values if kinds == texts else map(_label, values)
        codes = [places.setdefault(word, len(places)) for word in words]
        return Column("text", np.array(codes, float), as_labels(list(places)))
    if all(map(is_number, kinds)):
        kind = "booleans" if kinds and kinds <= {bool, np.bool_} else "numbers"
        if not kinds <= {int, float, bool, Decimal, Fraction}:
            values = [_plain_number(value) for value in values]
    elif all(issubclass(each, _TIMES) or each.__name__ == "Period" for each in kinds):
        lasting = isinstance(values[0], datetime.time | datetime.timedelta | np.timedelta64)
        kind, values = "numbers" if lasting else "times", [_in_utc(value) for value in values]
    else:
        raise _no_order(kinds, what)
    try:
        distinct = sorted(set(values))
    except (TypeError, ValueError):
        raise _no_order(kinds, what) from None
    near = np.array([_nearest(value) for value in distinct], float)
    keys = dict(zip(distinct, _apart(near).tolist(), strict=True))
    return Column(kind, np.array([keys[value] for value in values], float))


def _apart(near: Doubles) -> Doubles:
    """Move rounded values, which were distinct and sorted, by the least steps that untie them."""
    near = np.where(np.isfinite(near), near.clip(-_HUGE, _HUGE), near)
    # Doubles of one sign are in the order of their bits.
    steps = np.abs(near).view(np.int64) * np.where(near < 0, -1, 1)
    count = np.arange(len(near))
    steps = np.maximum.accumulate(steps - count) + count
    return np.copysign(np.abs(steps).view(np.float64), steps)


def _nearest(value: Any) -> float:
    """A number as a double, and a time in seconds."""
    if is_a(value, "pandas", "Period"):
        value = np.datetime64(value.asfreq("s", "start").ordinal, "s")
    if isinstance(value, np.datetime64 | np.timedelta64):
        return float(value.astype(f"{value.dtype.kind}8[us]").astype(np.int64)) / 1e6
    if isinstance(value, datetime.time):
        value = datetime.datetime.combine(_EPOCH, value)
    if isinstance(value, datetime.datetime):
        value = value.replace(tzinfo=None) - _EPOCH
    elif isinstance(value, datetime.date):
        value = value - _EPOCH.date()
    if isinstance(value, datetime.timedelta):
        return value.total_seconds()
    return float(value if abs(value) == math.inf else max(-_HUGE, min(value, _HUGE)))


def _plain_number(value: Any) -> Any:
    """Python compares its own numbers exactly across types, where NumPy's scalars round."""
    if isinstance(value, np.longdouble):
        return Fraction(*value.as_integer_ratio()) if np.isfinite(value) else float(value)
    return value.item() if isinstance(value, np.generic) else value


def _in_utc(value: Any) -> Any:
    """Times in one zone compare by the clock, which repeats an hour each autumn."""
    aware = isinstance(value, datetime.datetime) and value.tzinfo is not None
    return value.astimezone(datetime.timezone.utc) if aware else value


def _no_order(kinds: set[type], what: str) -> InputError:
    names = " and ".join(sorted(kind.__name__ for kind in kinds))
    return InputError(f"{what} has values of type {names} that cannot be put in one order.")
