"""Takes a column out of its container without changing a value."""

import sys
from collections.abc import Mapping, Set
from decimal import Decimal
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from .._errors import InputError


class Cells(NamedTuple):
    """A column's values, apart from those that `missing` marks. Floats may still hold NaN."""

    values: NDArray[Any]
    missing: NDArray[np.bool_] | None = None
    # For a categorical column, the values are positions in this list.
    categories: list[Any] | None = None
    ordered: bool = False


def is_a(value: object, module: str, *classes: str) -> bool:
    """Test for a class of an optional package. Nothing can be one until it has been imported."""
    found = sys.modules.get(module)
    return found is not None and any(isinstance(value, getattr(found, name)) for name in classes)


def cells(column: Any, what: str) -> Cells:
    if is_a(column, "pandas", "Series", "Index", "Categorical") or is_a(
        column, "pandas.api.extensions", "ExtensionArray"
    ):
        return _of_pandas(column)
    if is_a(column, "polars", "Series"):
        return _of_polars(column)
    if hasattr(column, "__array__"):
        array = np.asanyarray(column)
    elif isinstance(column, str | bytes | Mapping | Set) or not hasattr(column, "__iter__"):
        raise InputError(f"{what} must be a sequence of values, not {type(column).__name__}.")
    else:
        array = _objects(column)
    if array.ndim != 1:
        raise InputError(f"{what} must have one dimension, but has shape {array.shape}.")
    # Testing the type first spares the import of numpy.ma.
    if type(array) is not np.ndarray and np.ma.isMaskedArray(array):
        missing = np.ma.getmaskarray(array)
        return _of_array(np.asarray(array)[~missing], missing)
    return _of_array(np.asarray(array))


def _objects(values: Any) -> NDArray[Any]:
    # Left to choose a type, NumPy would round a large integer that stands beside a float.
    return np.fromiter(values, dtype=object)


def _of_array(values: NDArray[Any], missing: NDArray[np.bool_] | None = None) -> Cells:
    if values.dtype.kind in "mM":
        gaps = np.isnat(values)
    elif values.dtype.kind in "OT":
        values = values.astype(object, copy=False)
        kinds = set(map(type, values))
        if kinds == {float}:
            return Cells(values.astype(np.float64), missing)
        if kinds <= {int, bool, str}:
            return Cells(values, missing)
        gaps = np.fromiter(map(_is_missing, values), dtype=bool, count=len(values))
    else:
        return Cells(values, missing)
    if missing is None:
        return Cells(values[~gaps], gaps)
    both = missing.copy()
    both[~missing] = gaps
    return Cells(values[~gaps], both)


def _is_missing(value: object) -> bool:
    if isinstance(value, float | np.floating | np.datetime64 | np.timedelta64):
        return bool(value != value)
    if isinstance(value, Decimal):
        return value.is_nan()
    return value is None or type(value).__name__ in ("NAType", "NaTType", "MaskedConstant")


def _of_pandas(column: Any) -> Cells:
    pandas = sys.modules["pandas"]
    if isinstance(column.dtype, np.dtype):
        return _of_array(column.to_numpy())
    array = getattr(column, "array", column)
    if hasattr(getattr(array.dtype, "pyarrow_dtype", None), "ordered"):
        array = array.__arrow_array__().to_pandas().array
    missing = np.asarray(array.isna(), dtype=bool)
    present = array[~missing]
    if isinstance(array.dtype, pandas.CategoricalDtype):
        return Cells(present.codes, missing, list(present.categories), bool(present.ordered))
    if isinstance(array.dtype, pandas.DatetimeTZDtype):
        return Cells(present.tz_convert(None).to_numpy(), missing)
    if isinstance(array.dtype, pandas.PeriodDtype):
        return Cells(present.asi8.view("timedelta64[s]"), missing)
    if array.dtype.kind in "biuf":
        return Cells(present.to_numpy(dtype=getattr(array.dtype, "numpy_dtype", None)), missing)
    return _of_array(np.asarray(present.to_numpy()), missing)


def _of_polars(column: Any) -> Cells:
    polars = sys.modules["polars"]
    dtype = column.dtype
    missing = column.is_null().to_numpy() if column.null_count() else None
    present = column.drop_nulls()
    if dtype == polars.Enum:
        return Cells(present.to_physical().to_numpy(), missing, dtype.categories.to_list(), True)
    if dtype == polars.Time:
        return Cells(present.to_physical().to_numpy().view("timedelta64[ns]"), missing)
    # NumPy has no integers of 128 bits, and Polars would round them.
    fits_numpy = dtype.is_float() or (dtype.is_integer() and "128" not in str(dtype))
    if fits_numpy or dtype.is_temporal() or dtype == polars.Boolean:
        return Cells(present.to_numpy(), missing)
    return _of_array(_objects(present.to_list()), missing)
