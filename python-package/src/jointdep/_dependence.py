"""The functions that take a table."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np

from . import _replies
from ._core.run import run
from ._errors import InputError
from ._input.options import DEFAULT_SEED, whole_seed
from ._input.table import read_table
from ._results import Analysis, AukResult, CurvesResult, IndexResult, SubsetsResult, TestResult
from ._types import Method, Missing, Phi, Seed, Table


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
) -> Analysis:
    """Tell whether the columns are dependent, how strongly, and which of them carry it.

    Parameters
    ----------
    x
        A row for each observation and 2 to 16 columns: a 2-D or structured array, a list of rows,
        a dict of columns, or a pandas or Polars DataFrame. Only each column's order matters.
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

    Raises
    ------
    InputError
        If the data or an option cannot be used.

    Examples
    --------
    >>> import jointdep
    >>> analysis = jointdep.auk_analyze(jointdep.load_liver())
    >>> print(analysis)
    The 4 variables are dependent (omnibus test, p = 0.001). ...
    >>> round(analysis.index.index, 4)
    0.2546
    """
    reply = _run(
        "analyze",
        x,
        seed,
        threads,
        permutations,
        blocks,
        missing,
        method=method,
        phi=phi,
        calibrate=calibrate,
        confidence=confidence,
        sizes=sizes,
        top=top,
    )
    return _replies.analysis(reply)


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
    x, seed, threads, permutations, blocks, missing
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
    reply = _run(
        "index",
        x,
        seed,
        threads,
        permutations,
        blocks,
        missing,
        phi=phi,
        calibrate=calibrate,
        confidence=confidence,
    )
    return _replies.index_result(reply)


def auk_test(
    x: Table,
    *,
    method: Method = "omnibus",
    seed: Seed = DEFAULT_SEED,
    threads: int | None = None,
    permutations: int | None = None,
    blocks: int | None = None,
    missing: Missing = "error",
) -> TestResult:
    """Test whether 2 to 16 columns are mutually independent.

    Parameters
    ----------
    method
        "omnibus" combines four permutation tests that see different kinds of dependence. "auk" is
        the paper's test by permutation, which is weak unless the dependence is positive.
        "asymptotic" is its normal limit, reliable only for two untied columns of over 1,000 rows.
    x, seed, threads, permutations, blocks, missing
        See `auk_analyze`.

    Examples
    --------
    A circle has no correlation, and yet its coordinates are dependent.

    >>> import numpy as np, jointdep
    >>> angle = np.random.default_rng(1).uniform(0, 2 * np.pi, 100)
    >>> jointdep.auk_test({"x": np.cos(angle), "y": np.sin(angle)}).pvalue < 0.01
    True
    """
    reply = _run("test", x, seed, threads, permutations, blocks, missing, method=method)
    return _replies.evidence_result(reply)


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
    x, seed, threads, permutations, blocks, missing
        See `auk_analyze`. The permutations grow so that an adjusted p-value can reach 0.05.

    Examples
    --------
    >>> import jointdep
    >>> strongest = jointdep.auk_subsets(jointdep.load_liver(), sizes=2)[0]
    >>> strongest.columns, round(strongest.tau, 3)
    (('AST', 'ALT'), 0.619)
    """
    reply = _run(
        "subsets",
        x,
        seed,
        threads,
        permutations,
        blocks,
        missing,
        sizes=sizes,
        top=top,
        phi=phi,
        calibrate=calibrate,
        confidence=confidence,
    )
    return _replies.subsets_result(reply)


def kendall_curves(
    x: Table,
    *,
    seed: Seed = DEFAULT_SEED,
    threads: int | None = None,
    permutations: int | None = None,
    blocks: int | None = None,
    missing: Missing = "error",
) -> CurvesResult:
    """Compute every orientation's Kendall curve, and its band under independence.

    Parameters
    ----------
    x, seed, threads, permutations, blocks, missing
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
    return _replies.curves_result(_run("curves", x, seed, threads, permutations, blocks, missing))


def auk(
    x: Table,
    *,
    negate: str | int | Iterable[str] | Iterable[int] | None = None,
    leave_one_out: bool = False,
    seed: Seed = DEFAULT_SEED,
    threads: int | None = None,
    permutations: int | None = None,
    blocks: int | None = None,
    missing: Missing = "error",
) -> AukResult:
    """Compute the area under one orientation's Kendall curve, for up to 100 columns.

    Parameters
    ----------
    negate
        The columns whose order to reverse: their names, or their positions from 0.
    leave_one_out
        Whether to leave each row out of its own count.
    x, seed, threads, permutations, blocks, missing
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
    chosen: list[Any] | None = None
    if negate is not None:
        several = isinstance(negate, Iterable) and not isinstance(negate, str)
        chosen = list(negate) if several else [negate]  # type: ignore[arg-type]
        # As numbers, a mask would pass for the positions 0 and 1.
        if any(isinstance(column, bool | np.bool_) for column in chosen):
            raise InputError("negate must hold names or positions of columns, not True or False.")
    reply = _run(
        "auk",
        x,
        seed,
        threads,
        permutations,
        blocks,
        missing,
        negate=chosen,
        leave_one_out=leave_one_out,
    )
    return _replies.build(AukResult, reply)


def _run(
    function: str,
    x: Table,
    seed: Seed,
    threads: int | None,
    permutations: int | None,
    blocks: int | None,
    missing: Missing,
    **options: Any,
) -> dict[str, Any]:
    table = read_table(x)
    return run(
        function,
        x=table,
        n=len(table.values[0]) if table.values else 0,
        d=len(table.values),
        columns=table.names or None,
        seed=whole_seed(seed),
        threads=threads,
        permutations=permutations,
        blocks=blocks,
        missing=missing,
        **options,
    )
