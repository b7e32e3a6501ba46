"""Takes a column out of its container without changing a value."""

import sys
from collections.abc import Mapping, Set
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from .._errors import InputError


@dataclass(frozen=True)
class Cells:
    """A column's values, apart from those that `missing` marks. Floats may still hold NaN."""

    values: NDArray[Any]
    missing: NDArray[np.bool_] | None = None
    # With labels, the values are positions among them.
    labels: list[Any] | None = None
    kind: Literal["text", "ordered", "unordered"] = "text"

    def __len__(self) -> int:
        return len(self.values if self.missing is None else self.missing)


def is_a(value: object, module: str, *classes: str) -> bool:
    """Test for a class of an optional package. Nothing can be one until it has been imported."""
    found = sys.modules.get(module)
    return found is not None and any(isinstance(value, getattr(found, name)) for name in classes)


def cells(column: Any, what: str) -> Cells:
    if isinstance(column, Cells):
        return column
    if is_a(column, "pandas", "Series", "Index", "Categorical") or is_a(
        column, "pandas.api.extensions", "ExtensionArray"
    ):
        return _of_pandas(column, what)
    if is_a(column, "polars", "Series"):
        return _of_polars(column)
    if is_a(column, "pyarrow", "Array", "ChunkedArray"):
        return _of_arrow(column, what)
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


def _of_pandas(column: Any, what: str) -> Cells:
    pandas = sys.modules["pandas"]
    if isinstance(column.dtype, np.dtype):
        return _of_array(column.to_numpy())
    array = getattr(column, "array", column)
    if hasattr(array.dtype, "pyarrow_dtype"):
        return _of_arrow(array.__arrow_array__(), what, categorical=True)
    missing = np.asarray(array.isna(), dtype=bool)
    present = array[~missing]
    if isinstance(array.dtype, pandas.CategoricalDtype):
        labels = list(present.categories)
        return Cells(present.codes, missing, labels, "ordered" if present.ordered else "unordered")
    if isinstance(array.dtype, pandas.StringDtype):
        codes, texts = present.factorize()
        return Cells(codes, missing, texts.tolist())
    if isinstance(array.dtype, pandas.DatetimeTZDtype):
        return Cells(present.tz_convert(None).to_numpy(), missing)
    if array.dtype.kind in "biuf":
        return Cells(present.to_numpy(dtype=getattr(array.dtype, "numpy_dtype", None)), missing)
    return _of_array(np.asarray(present.to_numpy()), missing)


def _of_polars(column: Any) -> Cells:
    polars = sys.modules["polars"]
    dtype = column.dtype
    missing = column.is_null().to_numpy() if column.null_count() else None
    present = column.drop_nulls()
    if dtype == polars.Enum:
        labels = dtype.categories.to_list()
        return Cells(present.to_physical().to_numpy(), missing, labels, "ordered")
    if dtype in (polars.String, polars.Categorical):
        texts = present.cast(polars.String)
        codes, labels = texts.rank("dense").to_numpy() - 1, texts.unique().sort().to_list()
        return Cells(codes, missing, labels, "text" if dtype == polars.String else "unordered")
    if dtype == polars.Time:
        return Cells(present.to_physical().to_numpy().view("timedelta64[ns]"), missing)
    # NumPy has no integers of 128 bits, and Polars would round them.
    fits_numpy = dtype.is_float() or (dtype.is_integer() and "128" not in str(dtype))
    if fits_numpy or dtype.is_temporal() or dtype == polars.Boolean:
        return Cells(present.to_numpy(), missing)
    return _of_array(_objects(present.to_list()), missing)


def _of_arrow(column: Any, what: str, *, categorical: bool = False) -> Cells:
    """Outside pandas a dictionary that claims no order is only a way to store values."""
    arrow = sys.modules["pyarrow"]
    if isinstance(column, arrow.Array):
        column = arrow.chunked_array([column])
    dtype, types = column.type, arrow.types
    if types.is_dictionary(dtype):
        if dtype.ordered or categorical:
            return _of_dictionary(column, what)
        stored = _with_offsets(dtype.value_type)
        chunks = [chunk.dictionary.cast(stored).take(chunk.indices) for chunk in column.chunks]
        return _of_arrow(arrow.chunked_array(chunks, stored), what)
    if types.is_string(dtype) or types.is_large_string(_with_offsets(dtype)):
        coded = column.cast(arrow.large_string()).combine_chunks().dictionary_encode()
        missing = coded.is_null().to_numpy(zero_copy_only=False)
        return Cells(coded.indices.drop_null().to_numpy(), missing, coded.dictionary.to_pylist())
    if not types.is_primitive(dtype) or types.is_null(dtype) or types.is_interval(dtype):
        return _of_array(_objects(column.to_pylist()))
    missing, present = column.is_null().to_numpy(), column.drop_null()
    if types.is_time(dtype):
        ticks = present.cast(f"int{dtype.bit_width}").to_numpy()
        return Cells(ticks.astype(f"timedelta64[{dtype.unit}]"), missing)
    return Cells(present.to_numpy(), missing)


def _with_offsets(dtype: Any) -> Any:
    """Few of Arrow's functions take its view types."""
    plain = {"string_view": "large_string", "binary_view": "large_binary"}.get(str(dtype))
    return sys.modules["pyarrow"].type_for_alias(plain) if plain else dtype


def _of_dictionary(column: Any, what: str) -> Cells:
    # Each chunk has a dictionary of its own, which may hold nulls.
    listed = [chunk.dictionary.to_pylist() for chunk in column.chunks]
    fullest_first = (label for own in sorted(listed, key=len, reverse=True) for label in own)
    labels = [label for label in dict.fromkeys(fullest_first) if not _is_missing(label)]
    places = {label: code for code, label in enumerate(labels)}
    pieces = [np.empty(0, int)]
    for chunk, own in zip(column.chunks, listed, strict=True):
        moved = np.array([*(places.get(label, -1) for label in own), -1])
        known = moved[moved >= 0]
        if column.type.ordered and (any(np.diff(known) < 0) or any(known >= max(map(len, listed)))):
            raise InputError(f"{what} has chunks that do not agree on the order of its categories.")
        pieces.append(moved[chunk.indices.cast("int64").fill_null(-1).to_numpy()])
    codes = np.concatenate(pieces)
    kind: Literal["ordered", "unordered"] = "ordered" if column.type.ordered else "unordered"
    return Cells(codes[codes >= 0], codes < 0, labels, kind)
