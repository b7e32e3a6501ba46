"""The map and the dependence test, for any table."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from typing import Any, Literal, TypeVar

import numpy as np

from ._core.run import run
from ._input.cells import is_a
from ._input.column import read_column
from ._input.design import read_design
from ._input.options import DEFAULT_SEED, changed
from ._input.table import named_columns
from ._output.objects import build
from ._rows import Pair
from ._scored import DependenceResult, MapResult
from ._types import Codes, Doubles, Gaps, Levels, Names, Seed, Table

_Result = TypeVar("_Result")
_MOST_CLASSES = 20
# A pair does not depend on the other columns, and a narrow map costs less for each.
_COLUMNS_AT_ONCE = 200


def dependence_map(
    x: Table,
    y: Names | Table | None = None,
    strata: Names | Table | None = None,
    given: Names | Table | None = None,
    *,
    unordered: Names | None = None,
    levels: Levels | None = None,
    na: Codes | None = None,
    missing: Gaps = "pairwise",
    adjust: Literal["fdr", "holm"] = "fdr",
    interactions: bool | None = None,
    index: bool | None = None,
    top: int | None = None,
    confidence: float = 0.95,
    permutations: int | None = None,
    seed: Seed = DEFAULT_SEED,
    threads: int | None = None,
    binned: bool = False,
    cluster: Names | Table | None = None,
    weights: Names | Table | None = None,
    counts: Names | Table | None = None,
    time: Names | Table | None = None,
    lags: int | None = None,
    by: Names | Table | None = None,
    direct: bool | None = None,
) -> MapResult:
    """Show which columns of a table are related, how strongly, and in what way.

    Parameters
    ----------
    x
        A row for each case: a pandas, Polars or Arrow table, a 2-D or structured array, a dict of
        columns, or a list of rows. It may hold numbers, dates, categories, text and gaps. A column
        that measures nothing, such as a row label, is left out with a warning.
    y
        An outcome, against which all the rest is ranked. Like every option that takes columns, it
        is the names of columns of `x` or of levels of its index, or a vector or a table with as
        many rows.
    strata
        Their combinations split the rows, and only links within those parts count.
    given
        Covariates to allow for.
    unordered
        Columns of numbers that are only labels.
    levels
        The categories of columns from low to high: {"pain": ["none", "mild", "severe"]}.
    na
        Further values that mean missing, such as -999 or "ND".
    missing
        "pairwise" gives each pair its own complete rows, "drop" leaves out every row with a gap,
        and "error" refuses one.
    adjust
        How the pairs' p-values are adjusted: "fdr" (Benjamini-Hochberg) or "holm".
    interactions, index
        Whether to look for interactions, and to compute the calibrated AUK index. The default is
        to do each if it takes about a second.
    top
        Keep only so many of the strongest pairs. P-values are still adjusted over all of them.
    confidence
        That of the intervals, from 0.5 to 0.99.
    permutations
        The number of shuffled copies behind the overall test.
    seed
        An integer gives the same digits in any language, on any number of threads and in any
        order of the rows. A NumPy Generator draws one, and None draws a fresh one.
    threads
        The default is one for each processor.
    binned
        Draw plots from counts in bins. The result and its page then hold no row of the data.
    cluster
        Their combinations mark rows that belong together, such as a subject's visits. P-values
        allow for that, and the result gains the maps `within` and `between` the clusters.
    weights
        Sampling weights. A weight of 0 drops the row.
    counts
        How many times each row occurs.
    time
        What orders the rows of a series, such as `frame.index`. The map is then of each column's
        surprises, given its own past. With `cluster`, each cluster is a series.
    lags
        With `time`, the greatest lag tried, in steps; 0 for none.
    by
        Their groups are mapped apart, in `by`, and compared, in `differences`.
    direct
        Whether to sort the links into direct and explained ones, find reversals, and with `y`
        select columns. The default is to do so if it takes about a second.

    Raises
    ------
    InputError
        If the data or an option cannot be used.

    Examples
    --------
    >>> import jointdep
    >>> found = jointdep.dependence_map(jointdep.load_liver())
    >>> found.pairs[0].columns, found.pairs[0].shape
    (('AST', 'ALT'), 'rising')
    >>> found.matrix("strength").shape
    (4, 4)

    Forty people are each measured five times. Those with a higher dose score higher, and yet
    each one's score falls as the dose rises.

    >>> import numpy as np
    >>> random = np.random.default_rng(1)
    >>> person = np.repeat(np.arange(40), 5)
    >>> usual, change = 3 * random.normal(size=40)[person], random.normal(size=200)
    >>> visits = {"dose": usual + change, "score": usual - change + random.normal(size=200)}
    >>> found = jointdep.dependence_map(visits, cluster=person)
    >>> found.between.pairs[0].shape, found.within.pairs[0].shape
    ('rising', 'falling')
    """
    return _call(dependence_map, MapResult, locals())


def dependence_test(
    x: Table,
    y: Names | Table | None = None,
    groups: Iterable[Names] | Mapping[Any, Names] | None = None,
    strata: Names | Table | None = None,
    given: Names | Table | None = None,
    *,
    unordered: Names | None = None,
    levels: Levels | None = None,
    na: Codes | None = None,
    missing: Gaps = "pairwise",
    permutations: int | None = None,
    seed: Seed = DEFAULT_SEED,
    threads: int | None = None,
    binned: bool = False,
    cluster: Names | Table | None = None,
    weights: Names | Table | None = None,
    counts: Names | Table | None = None,
    time: Names | Table | None = None,
    lags: int | None = None,
) -> DependenceResult:
    """Test whether any columns are related, or an outcome to the rest, or blocks to each other.

    Parameters
    ----------
    groups
        Two or more lists of column names. Only links between these blocks count.
    x, y, strata, given, unordered, levels, na, missing, permutations, seed, threads, binned
        See `dependence_map`. With `y`, `x` may be a single vector.
    cluster, weights, counts, time, lags
        How the rows were sampled. See `dependence_map`.

    Examples
    --------
    A circle has no correlation, and yet its coordinates are dependent.

    >>> import numpy as np, jointdep
    >>> angle = np.random.default_rng(1).uniform(0, 2 * np.pi, 100)
    >>> jointdep.dependence_test(np.cos(angle), np.sin(angle)).pvalue < 0.01
    True
    >>> blocks = [["AST", "ALT"], ["DB", "AP"]]
    >>> jointdep.dependence_test(jointdep.load_liver(), groups=blocks).pvalue < 0.01
    True
    """
    return _call(dependence_test, DependenceResult, locals())


def dependence_scores(
    x: Table, y: Table, *, classes: bool | None = None
) -> tuple[Doubles, Doubles]:
    """Give each column's strength and p-value against `y`, for scikit-learn's `SelectKBest`.

    They are those of `dependence_map`, not adjusted. A column that it leaves out gets 0 and 1.

    Parameters
    ----------
    classes
        Whether `y` holds classes, which have no order. By default numbers do if they are whole
        and take at most 20 values.

    Examples
    --------
    >>> import numpy as np, jointdep
    >>> x = np.random.default_rng(1).normal(size=(200, 5))
    >>> strengths, p_values = jointdep.dependence_scores(x, x[:, 3] ** 2)
    >>> int(strengths.argmax())
    3
    """
    # By place, so that no column is taken for a row label because of its name.
    columns = [(f"x{k}", column) for k, column in enumerate(named_columns(x).values())]
    unordered = "y" if holds_classes(y, classes) else None
    pairs: dict[str, Pair] = {}
    for start in range(0, len(columns), _COLUMNS_AT_ONCE):
        # The copy of y leaves a pair to map if all of these columns are constant.
        table = dict(columns[start : start + _COLUMNS_AT_ONCE], y=y, copy=y)
        found = dependence_map(
            table, "y", unordered=unordered, interactions=False, index=False, direct=False
        )
        pairs |= {name: pair for pair in found.pairs for name in pair.columns}
    strengths = [pairs[name].strength if name in pairs else 0 for name, _ in columns]
    p_values = [pairs[name].p_value if name in pairs else 1 for name, _ in columns]
    return np.array(strengths, float), np.array(p_values, float)


def holds_classes(y: Table, declared: bool | None) -> bool:
    if declared is not None:
        return declared
    outcome = read_column(y, "y")
    values = np.unique(outcome.values[~np.isnan(outcome.values)])
    few = outcome.kind == "numbers" and 2 < len(values) <= _MOST_CLASSES
    return few and bool(np.all(values == values.round()))


def _call(function: Callable[..., _Result], kind: type[_Result], given: dict[str, Any]) -> _Result:
    roles = {role: given.get(role) for role in ("y", "groups", "strata", "given")}
    if is_a(given["x"], "pyspark.sql", "DataFrame"):
        from ._spark import run_on_spark

        options = roles | changed(function, given)
        return build(kind, run_on_spark(function.__name__, given["x"], options))
    arguments = read_design(given["x"], roles | changed(function, given))
    return build(kind, run(function.__name__, arguments))
