"""Joins a table with the columns that its options stand for, however each is given."""

from collections.abc import Iterable, Mapping, Set, Sized
from typing import Any

import numpy as np

from .._errors import InputError
from .._types import Argument
from .cells import is_a
from .column import read_column
from .options import encode, listed
from .table import is_vector, name_of, named_columns, require_aligned, table_arguments

DESIGN = ("cluster", "weights", "counts", "time", "by")
ROLES = ("y", "strata", "given", *DESIGN)


def read_design(x: Any, options: Mapping[str, Any]) -> list[Argument]:
    """One table, and the options, in which columns go by name."""
    options = dict(options)
    require_aligned([x, *map(options.get, ROLES)])
    if (
        is_a(getattr(x, "index", None), "pandas", "DatetimeIndex", "PeriodIndex")
        and x.index.name is None
    ):
        # The core's warning about neighbouring rows then names it, and time="index" finds it.
        x = x.rename_axis("index")
    sources = [x, *map(options.get, ROLES)]
    columns = {name_of(x, "x"): x} if is_vector(x) else named_columns(x)
    for role in ROLES:
        if options.get(role) is not None:
            options[role] = _join(columns, options[role], role, x)
    if options.get("unordered") is not None:
        options["unordered"] = column_names(options["unordered"], columns)
    named = {name for role in (*ROLES, "unordered") for name in options.get(role) or ()}
    if (groups := options.get("groups")) is not None:
        blocks = groups.values() if isinstance(groups, Mapping) else listed(groups)
        options["groups"] = [column_names(block, columns) for block in blocks]
        named.update(*options["groups"])
    read = {}
    notices: list[Argument] = []
    for name, column in columns.items():
        try:
            read[name] = read_column(column, f"Column '{name}'")
        except InputError as odd:
            if name in named:
                raise
            notices += encode(notice=["column_left_out", f"{odd} It was left out.", name])
    return [*table_arguments(read, *sources), *encode(**options), *notices]


def column_names(given: Any, columns: Iterable[str]) -> list[str]:
    """A whole number is a column's label if there is such a label, and otherwise its position."""
    names = list(columns)

    def name(item: Any) -> str:
        whole = isinstance(item, int | np.integer) and not isinstance(item, bool)
        by_place = whole and str(item) not in names and 0 <= item < len(names)
        return names[item] if by_place else str(item)

    return [name(item) for item in listed(given)]


def _join(columns: dict[str, Any], given: Any, role: str, x: Any) -> list[str]:
    """Add to the columns any that `given` brings, and return the names that it stands for."""
    first = next(iter(columns.values()), ())
    rows = len(first) if isinstance(first, Sized) else -1
    if _lists_columns(given, columns, rows):
        names = column_names(given, columns)
        for level in x.index.names if is_a(x, "pandas", "Series", "DataFrame") else ():
            if level is not None and str(level) in names:
                columns.setdefault(str(level), x.index.get_level_values(level))
        unknown = [name for name in names if name not in columns]
        if unknown or len(set(names)) < len(names):
            cause = f"There is no column '{unknown[0]}'" if unknown else f"It has {len(names):,}"
            raise InputError(
                f"{role} must name columns, or have a value for each of the {rows:,} rows. {cause}."
            )
        return names
    more = {name_of(given, role): given} if is_vector(given) else named_columns(given, role)
    names = []
    for name, column in more.items():
        while name in columns and not _same(columns[name], column, name):
            name = f"{name}.{role}"
        columns[name] = column
        names.append(name)
    return names


def _lists_columns(given: Any, columns: Mapping[str, Any], rows: int) -> bool:
    if np.isscalar(given) or isinstance(given, Set):
        return True
    # pandas labels columns with tuples under a header of several rows.
    if isinstance(given, list | tuple) and all(
        type(v) is tuple and str(v) in columns for v in given
    ):
        return True
    plain = isinstance(given, list | tuple | range) or is_a(given, "pandas", "Index")
    texts = isinstance(given, np.ndarray) and given.dtype.kind in "OU"
    if not (is_vector(given) and (plain or texts)):
        return False
    if len(given) != rows:
        return True
    # With one for each row they are data, unless they are the names of different columns.
    return all(isinstance(v, str) and v in columns for v in given) and len(set(given)) == rows


def _same(one: Any, other: Any, name: str) -> bool:
    a = read_column(one, f"Column '{name}'")
    b = read_column(other, f"Column '{name}'")
    return a.labels == b.labels and np.array_equal(a.values, b.values, equal_nan=True)
