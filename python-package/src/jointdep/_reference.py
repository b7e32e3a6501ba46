"""The normal scale of the index, and the null law of the paper's test."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, overload

from . import _plots
from ._core.run import run
from ._frozen import Shown, frame
from ._input.options import DEFAULT_SEED, pointwise, shaped, whole_seed
from ._replies import build
from ._types import Doubles, Phi, Seed
from ._view import Grid, View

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
    return shaped(run("standardize", index=flat, d=d, phi=phi)["values"], shape)


def phi_polynomial(d: int, *, phi: Phi = "auto") -> Doubles:
    """Give the coefficients of `standardize`, constant first, or none if it is no polynomial.

    Examples
    --------
    >>> import jointdep
    >>> len(jointdep.phi_polynomial(4, phi="polynomial")), len(jointdep.phi_polynomial(4))
    (8, 0)
    """
    coefficients: Doubles = run("standardize", index=[], d=d, phi=phi)["polynomial"]
    return coefficients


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
    return shaped(run("normal_index", rho=flat, d=d)["values"], shape)


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class NullQuantiles(Shown):
    """The simulated law of the paper's z for independent columns without ties."""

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

    def to_frame(self) -> pd.DataFrame:
        """Return a row for each probability."""
        return frame({"probability": self.probabilities, "quantile": self.quantiles})

    def plot(self, ax: Axes | None = None) -> Axes:
        """Draw the quantiles against their probabilities."""
        return _plots.quantiles(self, ax)

    def _view(self) -> View:
        pairs = zip(self.probabilities, self.quantiles, strict=True)
        sigmas = [
            ("sigma", f"{self.sigma:.5f}"),
            ("simulated_sigma", f"{self.simulated_sigma:.5f}"),
        ]
        return View(
            f"Quantiles of |z| for {self.n:,} rows of {self.d} independent columns.",
            [
                Grid([(f"{p:g}", f"{q:.3f}") for p, q in pairs], ("probability", "quantile")),
                Grid(sigmas),
            ],
            [f"{self.permutations:,} simulated samples; seed {self.seed}"],
        )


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
    reply = run(
        "null_quantiles",
        n=n,
        d=d,
        probabilities=probabilities,
        permutations=permutations,
        seed=whole_seed(seed),
        threads=threads,
    )
    return build(NullQuantiles, reply)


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
        return float(run("null_sigma", d=d)["sigma"])
    return null_quantiles(
        n, d, permutations=permutations, seed=seed, threads=threads
    ).simulated_sigma
