"""The normal scale of the index, and the null law of the paper's test."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, ClassVar, overload

from ._core.run import run
from ._input.options import DEFAULT_SEED, encode, pointwise, shaped
from ._output.objects import build
from ._output.shown import Shown
from ._output.values import frame
from ._plots import auk as plots
from ._rows import Notice
from ._types import Doubles, Phi, Seed

if TYPE_CHECKING:
    import pandas as pd
    from matplotlib.axes import Axes
    from numpy.typing import ArrayLike


@overload
def standardize(index: float, d: int, *, phi: Phi = "auto") -> float: ...
@overload
def standardize(index: ArrayLike, d: int, *, phi: Phi = "auto") -> Doubles: ...
def standardize(index: ArrayLike, d: int, *, phi: Phi = "auto") -> Any:
    """Put the index I of `d` columns on the scale of a correlation: I* = φ_d(I).

    Parameters
    ----------
    index
        A number from 0 to 1, or an array of them.
    d
        From 2 to 16.
    phi
        "exact" inverts `normal_index`. "polynomial" is the paper's Algorithm 1. "auto" takes the
        published polynomials for 2 and 3 columns, and "exact" for more.

    Examples
    --------
    >>> import jointdep
    >>> round(jointdep.standardize(0.468, 2), 3)
    0.792
    """
    flat, shape = pointwise(index, "index")
    return shaped(run("standardize", encode(index=flat, d=d, phi=phi))["values"].numbers, shape)


def phi_polynomial(d: int, *, phi: Phi = "auto") -> Doubles:
    """Give the coefficients of `standardize`, constant first, or none if it is no polynomial.

    Examples
    --------
    >>> import jointdep
    >>> len(jointdep.phi_polynomial(4, phi="polynomial")), len(jointdep.phi_polynomial(4))
    (8, 0)
    """
    return run("phi_polynomial", encode(d=d, phi=phi))["polynomial"].numbers.copy()


@overload
def normal_index(rho: float, d: int) -> float: ...
@overload
def normal_index(rho: ArrayLike, d: int) -> Doubles: ...
def normal_index(rho: ArrayLike, d: int) -> Any:
    """Give the population index of `d` normal variables whose correlations all equal `rho`.

    `rho` is a number from 0 to 1, or an array of them.

    Examples
    --------
    >>> import jointdep
    >>> index = jointdep.normal_index(0.5, 4)
    >>> round(jointdep.standardize(index, 4), 6)
    0.5
    """
    flat, shape = pointwise(rho, "rho")
    return shaped(run("normal_index", encode(rho=flat, d=d))["values"].numbers, shape)


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class NullQuantiles(Shown):
    """The simulated law of the paper's z for independent columns without ties."""

    _kind: ClassVar[str] = "null_quantiles"

    probabilities: Doubles
    quantiles: Doubles
    """The quantiles of the absolute value of z."""
    sigma: float
    """The exact σ_d, by which z is scaled."""
    simulated_sigma: float
    """The standard deviation of √n · AUK over the simulated samples."""
    n: int
    d: int
    permutations: int
    """The number of simulated samples."""
    seed: int
    notices: tuple[Notice, ...] = ()

    def to_frame(self) -> pd.DataFrame:
        """Return a row for each probability."""
        return frame({"probability": self.probabilities, "quantile": self.quantiles})

    def plot(self, ax: Axes | None = None) -> Axes:
        """Draw the quantiles against their probabilities."""
        return plots.quantiles(ax, self.n, self.d, self.probabilities, self.quantiles)


def null_quantiles(
    n: int,
    d: int,
    probabilities: float | Sequence[float] | Doubles = (0.9, 0.95, 0.99),
    *,
    permutations: int | None = None,
    seed: Seed = DEFAULT_SEED,
    threads: int | None = None,
) -> NullQuantiles:
    """Simulate the critical values of the paper's test for `n` rows and `d` columns.

    Parameters
    ----------
    probabilities
        Where to take the quantiles of the absolute value of z.
    permutations
        The number of simulated samples. The default is 9,999.
    seed, threads
        See `auk_analyze`.

    Examples
    --------
    >>> import jointdep
    >>> jointdep.null_quantiles(50, 2).quantiles.shape
    (3,)
    """
    return build(NullQuantiles, run("null_quantiles", encode(**locals())))


def null_sigma(
    d: int,
    n: int | None = None,
    *,
    permutations: int | None = None,
    seed: Seed = DEFAULT_SEED,
    threads: int | None = None,
) -> float:
    """Give σ_d, the standard deviation of √n · AUK for `d` independent columns.

    Parameters
    ----------
    n
        A number of rows, for the paper's Monte Carlo value. The default is the exact limit.
    permutations, seed, threads
        With `n`, as in `null_quantiles`.

    Examples
    --------
    >>> import jointdep
    >>> round(jointdep.null_sigma(2), 4)
    0.2097
    """
    if n is None:
        return float(run("null_sigma", encode(d=d))["sigma"].numbers[0])
    return null_quantiles(
        n, d, permutations=permutations, seed=seed, threads=threads
    ).simulated_sigma
