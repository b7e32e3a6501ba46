"""A field as plain Python values, and a table's fields as the columns of a frame."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from itertools import pairwise
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar, overload

import numpy as np
from numpy.typing import NDArray

from .._core.fields import Field, Fields
from .._optional import require

if TYPE_CHECKING:
    import pandas as pd

_Row = TypeVar("_Row")
_BATCH = 4096
_SHOWN_ROWS = 5
# These lists of columns are empty, where others would be None.
_NAMES = ("columns", "explained_by", "reversed_by")
_FORMULA_STARTS = tuple("=+-@\t\r\uff1d\uff0b\uff0d\uff20")


class Interval(NamedTuple):
    """A confidence interval."""

    low: float
    high: float


class Remaining(NamedTuple):
    """What is left of a link, given other columns."""

    strength: float
    correlation: float | None
    p_value: float


class Rows(Sequence[_Row]):
    """A table that is kept as columns, and makes an object only for a row that is asked for."""

    def __init__(self, columns: Fields, row: type[_Row]) -> None:
        self._columns = public(columns)
        self._row = row

    def __len__(self) -> int:
        return next((_size(column) for column in self._columns.values()), 0)

    @overload
    def __getitem__(self, position: int) -> _Row: ...
    @overload
    def __getitem__(self, position: slice) -> tuple[_Row, ...]: ...
    def __getitem__(self, position: int | slice) -> _Row | tuple[_Row, ...]:
        chosen = range(len(self))[position]
        if isinstance(chosen, int):
            return next(self._between(chosen, chosen + 1))
        if chosen.step == 1 and chosen:
            return tuple(self._between(chosen.start, chosen.stop))
        return tuple(self[k] for k in chosen)

    def __iter__(self) -> Iterator[_Row]:
        for start in range(0, len(self), _BATCH):
            yield from self._between(start, start + _BATCH)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Rows):
            return NotImplemented
        return _same(Field("table", members=self._columns), Field("table", members=other._columns))

    def __hash__(self) -> int:
        return len(self)

    def __repr__(self) -> str:
        more = [f"... {len(self):,} rows in all"] * (len(self) > _SHOWN_ROWS)
        return "[" + ",\n ".join([*map(repr, self[:_SHOWN_ROWS]), *more]) + "]"

    def to_dict(self) -> dict[str, NDArray[Any]]:
        """Return an array for each column of `to_frame`, as Polars and Arrow take them."""
        return flat_columns(self._columns, spread=True)

    def to_frame(self) -> pd.DataFrame:
        """Return a tidy frame: `columns` is `column1` and so on, and `interval` `low`, `high`."""
        return frame(self.to_dict())

    def to_csv(self, path: str | os.PathLike[str]) -> None:
        """Write that frame, with an apostrophe before text that a spreadsheet would run."""
        columns = self.to_dict()
        with Path(path).open("w", encoding="utf-8", newline="") as file:
            file.write(",".join(map(_csv_cell, columns)) + "\n")
            for row in zip(*(column.tolist() for column in columns.values()), strict=True):
                file.write(",".join(map(_csv_cell, row)) + "\n")

    def _between(self, start: int, stop: int) -> Iterator[_Row]:
        parts = [cells(name, column, start, stop) for name, column in self._columns.items()]
        for values in zip(*parts, strict=True):
            row = self._row.__new__(self._row)
            vars(row).update(zip(self._columns, values, strict=True))
            yield row


def public(fields: Fields) -> dict[str, Field]:
    return {name: field for name, field in fields.items() if not name.startswith("_")}


def cells(name: str, field: Field, start: int = 0, stop: int | None = None) -> list[Any]:
    """Some items of a list, or some lists of a list of lists. None was not computed."""
    if field.type == "table":
        rows = zip(*(cells("", part, start, stop) for part in field.members.values()), strict=True)
        make = Remaining if name == "remaining" else dict
        return [
            make(**dict(zip(field.members, row, strict=True))) if set(row) != {None} else None
            for row in rows
        ]
    if not field.type.endswith("[][]"):
        return _items(field, field.numbers[start:stop])
    first = int(field.ends[start - 1]) if start else 0
    ends = [0, *(field.ends[start:stop] - first).astype(int).tolist()]
    items: Any = field.numbers[first : first + ends[-1]]
    if name.endswith("interval"):
        items = items.tolist()
        return [Interval(*items[a:b]) if a < b else None for a, b in pairwise(ends)]
    items = items if field.type.startswith("number") else tuple(_items(field, items))
    return [items[a:b] if a < b or name in _NAMES else None for a, b in pairwise(ends)]


def flat_columns(table: Fields, *, spread: bool = False) -> dict[str, NDArray[Any]]:
    """An array for each column. With `spread`, lists of names get a column for each place."""
    columns: dict[str, NDArray[Any]] = {}
    for name, field in public(table).items():
        if field.type == "table":
            columns |= {f"{name}_{key}": part.numbers for key, part in field.members.items()}
        elif not field.type.endswith("[][]"):
            columns[name] = _array(field, field.numbers)
        elif name.endswith("interval"):
            stem = name.removesuffix("interval")
            columns[f"{stem}low"], columns[f"{stem}high"] = _places(field, 2)
        elif spread and name == "columns":
            for k, codes in enumerate(_places(field, 2), 1):
                columns[f"column{k}"] = _array(field, codes)
        elif spread:
            columns[name] = np.full(len(field.ends), None if field.strings else np.nan)
            for k in np.flatnonzero(np.diff(field.ends, prepend=0)).tolist():
                columns[name][k] = ", ".join(cells(name, field, k, k + 1)[0])
        else:
            columns[name] = np.fromiter(cells(name, field), object)
    return columns


def frame(data: Any) -> pd.DataFrame:
    table: pd.DataFrame = require("pandas", "A frame").DataFrame(data, copy=True)
    return table


def _size(column: Field) -> int:
    return len(column.ends if column.type.endswith("[][]") else column.numbers)


def _same(one: Field, other: Field) -> bool:
    same_numbers = np.array_equal(one.numbers, other.numbers, equal_nan=True)
    return (
        same_numbers
        and (one.strings, list(one.members)) == (other.strings, list(other.members))
        and np.array_equal(one.ends, other.ends)
        and all(map(_same, one.members.values(), other.members.values()))
    )


def _items(field: Field, numbers: NDArray[Any]) -> list[Any]:
    kinds: dict[str, Any] = {"integer": int, "boolean": bool, "number": float}
    convert = kinds.get(field.type.rstrip("[]"), lambda code: field.strings[int(code)])
    return [convert(number) if number == number else None for number in numbers.tolist()]


def _array(field: Field, numbers: NDArray[Any]) -> NDArray[Any]:
    if field.type.startswith("string") and (field.strings or not len(numbers)):
        labels = np.array([*field.strings, None], object)
        return np.asarray(labels[np.nan_to_num(numbers, nan=-1).astype(int)])
    exact = {"integer": np.int64, "boolean": np.bool_}.get(field.type.rstrip("[]"))
    return numbers.astype(exact) if exact and not np.isnan(numbers).any() else numbers


def _places(field: Field, least: int) -> list[NDArray[Any]]:
    """The first item of each inner list, the second and so on, with NaN where there is none."""
    sizes = np.diff(field.ends, prepend=0).astype(int)
    starts = field.ends.astype(int) - sizes
    padded = np.append(field.numbers, np.nan)
    return [padded[np.where(k < sizes, starts + k, -1)] for k in range(sizes.max(initial=least))]


def _csv_cell(value: Any) -> str:
    if not isinstance(value, str):
        return "" if value is None or value != value else str(value)
    text = "'" * value.startswith(_FORMULA_STARTS) + value
    # Some spreadsheets would start a new cell at a bare semicolon.
    return '"' + text.replace('"', '""') + '"' if any(c in text for c in ',;"\r\n') else text
