"""The AUK index and its tests, for a few ordered columns."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any, NoReturn, TypeVar

import numpy as np

from ._core.run import run
from ._errors import InputError
from ._input.design import DESIGN
from ._input.options import DEFAULT_SEED, changed, encode, listed
from ._input.table import named_columns, read_columns, table_arguments
from ._output.objects import build
from ._results import Analysis, AukResult, CurvesResult, IndexResult, SubsetsResult, TestResult
from ._types import Codes, Levels, Method, Missing, Names, Phi, Seed, Table

_Result = TypeVar("_Result")


def auk_analyze(
    x: Table,
    *,
    method: Method = "omnibus",
    phi: Phi = "auto",
    calibrate: bool = True,
    confidence: float = 0.95,
    sizes: int | Iterable[int] | None = None,
    top: int | None = None,
    seed: Seed = DEFAULT_SEED,
    threads: int | None = None,
    permutations: int | None = None,
    blocks: int | None = None,
    missing: Missing = "error",
    na: Codes | None = None,
    levels: Levels | None = None,
    binned: bool = False,
    **refused: NoReturn,
) -> Analysis:
    """Tell whether the columns are dependent, how strongly, and which of them carry it.

    Parameters
    ----------
    x
        A table as for `dependence_map`, of 2 to 16 columns that have an order or two values.
    method
        See `auk_test`.
    phi, calibrate, confidence
        See `auk_index`.
    sizes, top
        See `auk_subsets`.
    seed
        An integer gives the same digits in any language, on any number of threads and in any
        order of the rows. A NumPy Generator draws one, and None draws a fresh one.
    threads
        The default is one for each processor.
    permutations
        The number of shuffled copies behind a p-value or a band. The default is 999.
    blocks
        The number of blocks that rows are dealt into for resampling. The default is one up to
        5,000 rows, and more above, so that the cost is linear in the number of rows.
    missing
        "error" refuses a missing value, and "drop" leaves out its whole row.
    na, levels, binned
        See `dependence_map`.

    Raises
    ------
    InputError
        If the data or an option cannot be used.

    Examples
    --------
    >>> import jointdep
    >>> analysis = jointdep.auk_analyze(jointdep.load_liver())
    >>> print(analysis)
    The 4 variables are dependent ...
    >>> round(analysis.index.index, 4)
    0.2546
    """
    return _call(auk_analyze, Analysis, locals())


def auk_index(
    x: Table,
    *,
    phi: Phi = "auto",
    calibrate: bool = True,
    confidence: float = 0.95,
    seed: Seed = DEFAULT_SEED,
    threads: int | None = None,
    permutations: int | None = None,
    blocks: int | None = None,
    missing: Missing = "error",
    na: Codes | None = None,
    levels: Levels | None = None,
    binned: bool = False,
    **refused: NoReturn,
) -> IndexResult:
    """Measure how strongly 2 to 16 columns depend on each other.

    Parameters
    ----------
    phi
        How I becomes I*; see `standardize`.
    calibrate
        Whether to simulate the calibrated index, which corrects for the sample size and ties.
    confidence
        That of the calibrated index's interval, from 0.5 to 0.99.
    x, seed, threads, permutations, blocks, missing, na, levels, binned
        See `auk_analyze`.

    Examples
    --------
    >>> import jointdep
    >>> result = jointdep.auk_index(jointdep.load_liver()[["AST", "ALT"]])
    >>> round(result.index, 3), round(result.standardized, 3)
    (0.468, 0.792)
    >>> result.interval.low < result.calibrated < result.interval.high
    True
    """
    return _call(auk_index, IndexResult, locals())


def auk_test(
    x: Table,
    *,
    method: Method = "omnibus",
    seed: Seed = DEFAULT_SEED,
    threads: int | None = None,
    permutations: int | None = None,
    blocks: int | None = None,
    missing: Missing = "error",
    na: Codes | None = None,
    levels: Levels | None = None,
    binned: bool = False,
    **refused: NoReturn,
) -> TestResult:
    """Test whether 2 to 16 columns are mutually independent.

    Parameters
    ----------
    method
        "omnibus" combines four permutation tests that see different kinds of dependence. "auk" is
        the paper's test by permutation, which is weak unless the dependence is positive.
        "asymptotic" is its normal limit, reliable only for two untied columns of over 1,000 rows.
    x, seed, threads, permutations, blocks, missing, na, levels, binned
        See `auk_analyze`.

    Examples
    --------
    A circle has no correlation, and yet its coordinates are dependent.

    >>> import numpy as np, jointdep
    >>> angle = np.random.default_rng(1).uniform(0, 2 * np.pi, 100)
    >>> jointdep.auk_test({"x": np.cos(angle), "y": np.sin(angle)}).pvalue < 0.01
    True
    """
    return _call(auk_test, TestResult, locals())


def auk_subsets(
    x: Table,
    *,
    sizes: int | Iterable[int] | None = None,
    top: int | None = None,
    phi: Phi = "auto",
    calibrate: bool = True,
    confidence: float = 0.95,
    seed: Seed = DEFAULT_SEED,
    threads: int | None = None,
    permutations: int | None = None,
    blocks: int | None = None,
    missing: Missing = "error",
    na: Codes | None = None,
    levels: Levels | None = None,
    binned: bool = False,
    **refused: NoReturn,
) -> SubsetsResult:
    """Measure, test and rank up to a million sub-vectors of any number of columns.

    Parameters
    ----------
    sizes
        How many columns a sub-vector has. The default is every size for up to 5 columns, and
        pairs and triples for more.
    top
        Keep only so many of the strongest. P-values are still adjusted over all of them.
    phi, calibrate, confidence
        See `auk_index`.
    x, seed, threads, permutations, blocks, missing, na, levels, binned
        See `auk_analyze`. The permutations grow so that an adjusted p-value can reach 0.05.

    Examples
    --------
    >>> import jointdep
    >>> strongest = jointdep.auk_subsets(jointdep.load_liver(), sizes=2)[0]
    >>> strongest.columns, round(strongest.tau, 3)
    (('AST', 'ALT'), 0.619)
    """
    return _call(auk_subsets, SubsetsResult, locals())


def kendall_curves(
    x: Table,
    *,
    seed: Seed = DEFAULT_SEED,
    threads: int | None = None,
    permutations: int | None = None,
    blocks: int | None = None,
    missing: Missing = "error",
    na: Codes | None = None,
    levels: Levels | None = None,
    binned: bool = False,
    **refused: NoReturn,
) -> CurvesResult:
    """Compute every orientation's Kendall curve, and its band under independence.

    Parameters
    ----------
    x, seed, threads, permutations, blocks, missing, na, levels, binned
        See `auk_analyze`.

    Examples
    --------
    >>> import jointdep
    >>> result = jointdep.kendall_curves(jointdep.load_liver()[["AST", "ALT"]])
    >>> [(curve.orientation, curve.verdict) for curve in result.curves]
    [('++', 'below'), ('-+', 'above'), ('+-', 'above'), ('--', 'below')]
    >>> result.class1, result.class2
    (True, True)
    """
    return _call(kendall_curves, CurvesResult, locals())


def auk(
    x: Table,
    *,
    negate: Names | None = None,
    leave_one_out: bool = False,
    seed: Seed = DEFAULT_SEED,
    threads: int | None = None,
    permutations: int | None = None,
    blocks: int | None = None,
    missing: Missing = "error",
    na: Codes | None = None,
    levels: Levels | None = None,
    binned: bool = False,
    **refused: NoReturn,
) -> AukResult:
    """Compute the area under one orientation's Kendall curve, for up to 100 columns.

    Parameters
    ----------
    negate
        The columns whose order to reverse: their names, or their positions from 0.
    leave_one_out
        Whether to leave each row out of its own count.
    x, seed, threads, permutations, blocks, missing, na, levels, binned
        See `auk_analyze`. Nothing is resampled, so the area depends only on `missing`.

    Examples
    --------
    >>> import jointdep
    >>> liver = jointdep.load_liver()
    >>> round(jointdep.auk(liver).auk, 4)
    0.3206
    >>> jointdep.auk(liver, negate=["DB", "AP"]).orientation
    '-++-'
    """
    negate = None if negate is None else listed(negate)
    # As numbers, a mask would pass for the positions 0 and 1.
    if any(isinstance(column, bool | np.bool_) for column in negate or ()):
        raise InputError("negate must hold names or positions of columns, not True or False.")
    return _call(auk, AukResult, locals())


def _call(function: Callable[..., _Result], kind: type[_Result], given: dict[str, Any]) -> _Result:
    options = changed(function, given)
    for name, value in given["refused"].items():
        if name not in (*DESIGN, "lags", "direct"):
            raise TypeError(f"{function.__name__}() got an unexpected keyword argument '{name}'")
        # The core says why it cannot take a sampling design, whichever columns that has.
        options[name] = name if name in DESIGN and value is not None else value
    table = table_arguments(read_columns(named_columns(given["x"])), given["x"])
    return build(kind, run(function.__name__, [*table, *encode(**options)]))
