"""Splits any kind of table into named columns."""

from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from contextlib import suppress
from typing import Any

import numpy as np

from .._errors import InputError
from .._optional import require
from .._types import Argument
from .cells import is_a
from .column import Column, read_column
from .labelled import is_labelled, labelled_column
from .options import encode

_SHORT = 10_000


def named_columns(x: Any, prefix: str = "V") -> dict[str, Any]:
    """The columns as they are stored. One without a name is called by its place."""
    if is_a(x, "pyspark.sql", "DataFrame"):
        raise InputError(
            "Only dependence_map and dependence_test take a Spark frame, and only as x. For "
            "anything else bring a sample to the driver: frame.sample(0.001, seed=1).toArrow()."
        )
    columns: dict[str, Any] = {}
    for place, (label, column) in enumerate(_split(x), 1):
        name = ("" if label is None else str(label)) or f"{prefix}{place}"
        if name in columns:
            raise InputError(f"Two columns are named '{name}'. Rename one of them.")
        columns[name] = column
    return columns


def read_columns(columns: Mapping[str, Any]) -> dict[str, Column]:
    return {name: read_column(column, f"Column '{name}'") for name, column in columns.items()}


def table_arguments(columns: Mapping[str, Column], *sources: Any) -> Iterator[Argument]:
    """The facade's form of a table, with what pandas' row labels say about its rows."""
    index = next((each.index for each in _parts(sources) if _has_index(each)), None)
    levels = [] if index is None else [index.get_level_values(k) for k in range(index.nlevels)]
    identifiers = {}
    for level in levels:
        if level.name is not None and str(level.name) not in columns:
            with suppress(InputError):
                identifiers[str(level.name)] = read_column(level, "The index")
    for prefix, part in ("", columns), ("other_", identifiers):
        if part or not prefix:
            kinds = [column.kind for column in part.values()]
            yield from encode(**{f"{prefix}columns": list(part), f"{prefix}kinds": kinds})
        for column in part.values():
            yield "values", column.values
            if column.labels is not None:
                yield "labels", column.labels
    dated = any(is_a(level, "pandas", "DatetimeIndex", "PeriodIndex") for level in levels)
    yield from encode(time_series=dated or None)


def require_aligned(parts: Iterable[Any]) -> None:
    """Refuse to pair by position what pandas would pair by label."""
    labels = [part.index for part in _parts(parts) if _has_index(part)]
    if any(len(each) == len(labels[0]) and not each.equals(labels[0]) for each in labels[1:]):
        raise InputError(
            "The Series have different row labels. Align them, or pass .to_numpy() of each to "
            "pair them by position."
        )


def is_vector(x: Any) -> bool:
    if isinstance(x, list | tuple | range):
        return bool(x) and not is_labelled(x) and not _is_row(type(x[0]))
    if is_a(x, "polars", "Series") or is_a(x, "pyarrow", "Array", "ChunkedArray"):
        return True
    return getattr(x, "ndim", None) == 1 and not getattr(x.dtype, "names", None)


def name_of(vector: object, default: str) -> str:
    name = getattr(vector, "name", None)
    return default if name is None else str(name) or default


def _parts(sources: Iterable[Any]) -> Iterator[Any]:
    for source in sources:
        yield from source.values() if isinstance(source, Mapping) else [source]


def _has_index(x: object) -> bool:
    return is_a(x, "pandas", "Series", "DataFrame")


def _split(x: Any) -> Iterable[tuple[object, Any]]:
    if is_labelled(x):
        return [(name, labelled_column(str(name), column, x[1])) for name, column in _split(x[0])]
    if is_a(x, "pandas", "DataFrame"):
        # Making a Series of each column would take a good part of a small table's time.
        alike = len(x) <= _SHORT and set(x.dtypes.tolist()) == {np.dtype(float)}
        return zip(x.columns, x.to_numpy().T, strict=True) if alike else list(x.items())
    if is_a(x, "polars", "DataFrame"):
        return [(column.name, column) for column in x.get_columns()]
    if type(x).__name__.endswith("GroupBy"):
        raise InputError("x is grouped. Pass the table itself, and name its groups in strata.")
    if isinstance(x, Mapping):
        require_aligned(x.values())
        return x.items()
    if is_vector(x) and not isinstance(x, list | tuple | range):
        return [(name_of(x, ""), x)]
    if is_a(x, "pyarrow", "Table", "RecordBatch"):
        return zip(x.schema.names, x.columns, strict=True)
    if hasattr(x, "__arrow_c_stream__"):
        return _split(require("pyarrow", f"Reading a {type(x).__name__}").table(x))
    if hasattr(x, "__array__") or hasattr(x, "toarray"):
        return _of_array(np.asanyarray(x.toarray() if hasattr(x, "toarray") else x))
    if isinstance(x, Iterable) and not isinstance(x, str | bytes | Set):
        return _of_rows(list(x))
    raise InputError(
        "x must be a pandas, Polars or Arrow table, a 2-D array, a dict of columns or a list of "
        f"rows, not {type(x).__name__}."
    )


def _of_array(array: Any) -> Iterable[tuple[object, Any]]:
    if array.dtype.names:
        return [(name, array[name]) for name in array.dtype.names]
    if isinstance(array, np.matrix):
        array = np.asarray(array)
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
