"""Splits any kind of table into named columns."""

from collections.abc import Iterable, Mapping, Sequence, Set
from typing import Any, NamedTuple

import numpy as np

from .._errors import InputError
from .._types import Doubles
from .cells import is_a
from .doubles import ordered


class Columns(NamedTuple):
    """Columns of equal length. The core names those whose name is empty."""

    names: list[str]
    values: list[Doubles]


def read_table(x: Any) -> Columns:
    pairs = list(_split(x))
    names = ["" if name is None else str(name) for name, _ in pairs]
    shown = [f"'{name or f'V{j + 1}'}'" for j, name in enumerate(names)]
    values = [ordered(column, f"Column {shown[j]}") for j, (_, column) in enumerate(pairs)]
    for j, column in enumerate(values):
        if len(column) != len(values[0]):
            raise InputError(
                f"Column {shown[j]} has {len(column)} rows, but {shown[0]} has {len(values[0])}."
            )
    return Columns(names, values)


def require_aligned(columns: Iterable[Any]) -> None:
    """Refuse to pair by position what pandas would pair by label."""
    labels = [column.index for column in columns if is_a(column, "pandas", "Series")]
    if any(len(each) == len(labels[0]) and not each.equals(labels[0]) for each in labels[1:]):
        raise InputError(
            "The Series have different row labels. Align them, or pass .to_numpy() of each to "
            "pair them by position."
        )


def _split(x: Any) -> Iterable[tuple[object, Any]]:
    if is_a(x, "pandas", "DataFrame"):
        return list(x.items())
    if is_a(x, "polars", "DataFrame"):
        return [(column.name, column) for column in x.get_columns()]
    if isinstance(x, Mapping):
        require_aligned(x.values())
        return x.items()
    if is_a(x, "pandas", "Series") or is_a(x, "polars", "Series"):
        return [(x.name, x)]
    # Arrow's tables convert to arrays, but lose their names and round large integers.
    if hasattr(x, "__array__") and not hasattr(x, "__arrow_c_stream__"):
        return _of_array(np.asanyarray(x))
    if isinstance(x, Iterable) and not isinstance(x, str | bytes | Set):
        return _of_rows(list(x))
    raise InputError(
        "x must be a 2-D array, a list of rows, a dict of columns, or a pandas or Polars "
        f"DataFrame, not {type(x).__name__}."
    )


def _of_array(array: Any) -> Iterable[tuple[object, Any]]:
    if array.dtype.names:
        return [(name, array[name]) for name in array.dtype.names]
    if isinstance(array, np.matrix):
        array = np.asarray(array)
    if array.ndim == 1:
        return [(None, array)]
    if array.ndim != 2:
        raise InputError(f"x must have rows and columns, but has shape {array.shape}.")
    return [(None, column) for column in array.T]


def _of_rows(rows: list[Any]) -> Iterable[tuple[object, Any]]:
    wrong = {kind for kind in set(map(type, rows)) if not _is_row(kind)}
    if wrong:
        first = next(i for i, row in enumerate(rows) if type(row) in wrong)
        raise InputError(
            f"A list must hold one list of values for each row, but row {first + 1} is "
            f"{type(rows[first]).__name__}. Pass columns as a dict."
        )
    for i, row in enumerate(rows):
        if len(row) != len(rows[0]):
            raise InputError(f"Row {i + 1} has {len(row)} values, but row 1 has {len(rows[0])}.")
    return [(None, column) for column in zip(*rows, strict=True)]


def _is_row(kind: type) -> bool:
    return issubclass(kind, Sequence | np.ndarray) and not issubclass(kind, str | bytes)
