"""The monotone polynomial fit."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, overload

import numpy as np

from . import _layout, _plots
from ._core.run import run
from ._errors import InputError
from ._frozen import Shown, frame
from ._input.doubles import reals
from ._input.options import pointwise, shaped
from ._input.table import require_aligned
from ._replies import build
from ._types import Direction, Doubles, Missing
from ._view import Grid, View

if TYPE_CHECKING:
    import pandas as pd
    from matplotlib.axes import Axes
    from numpy.typing import ArrayLike


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class MonotoneFit(Shown):
    """The least-squares polynomial among those that are monotone from `lower` to `upper`."""

    coefficients: Doubles
    """Of 1, x, x² and so on. Far from x = 0 they lose digits, which `predict` does not."""
    degree: int
    direction: Direction
    lower: float
    upper: float
    rss: float
    """The weighted residual sum of squares."""
    x: Doubles
    """The rows that were not dropped, like `y`, `fitted` and `residuals`."""
    y: Doubles
    fitted: Doubles
    residuals: Doubles
    n: int
    dropped_rows: int
    warnings: tuple[str, ...]
    center: float
    scale: float
    chebyshev: Doubles
    """The same curve as a Chebyshev series in (x − center) / scale."""
    columns: tuple[str, str]
    """The names of x and y."""

    @overload
    def predict(self, x: float) -> float: ...
    @overload
    def predict(self, x: ArrayLike) -> Doubles: ...
    def predict(self, x: ArrayLike) -> Any:
        """Evaluate the curve at a number or an array. Beyond the bounds it need not be monotone."""
        flat, shape = pointwise(x, "x")
        reply = run(
            "monotone_predict",
            x=flat,
            center=self.center,
            scale=self.scale,
            chebyshev=self.chebyshev,
        )
        return shaped(reply["values"], shape)

    def to_frame(self) -> pd.DataFrame:
        """Return `x`, `y`, `fitted` and `residuals`."""
        return frame({name: getattr(self, name) for name in ("x", "y", "fitted", "residuals")})

    def plot(self, ax: Axes | None = None) -> Axes:
        """Draw the data and the curve."""
        return _plots.fit(self, ax)

    def _view(self) -> View:
        everywhere = math.isinf(self.lower) and math.isinf(self.upper)
        region = "everywhere" if everywhere else f"from {self.lower:g} to {self.upper:g}"
        rows = [(str(power), f"{value:.6g}") for power, value in enumerate(self.coefficients)]
        sample = f"{_layout.rows_used(self.n, self.dropped_rows)} of {', '.join(self.columns)}"
        return View(
            f"A polynomial of degree {self.degree}, {self.direction} {region}, "
            f"with a residual sum of squares of {self.rss:.6g}.",
            [Grid(rows, ("power", "coefficient"))],
            _layout.notes(sample, self.warnings),
        )


def monotone_fit(
    x: ArrayLike,
    y: ArrayLike,
    degree: int,
    *,
    lower: float | None = None,
    upper: float | None = None,
    direction: Direction = "auto",
    weights: ArrayLike | None = None,
    through: ArrayLike | None = None,
    missing: Missing = "error",
) -> MonotoneFit:
    """Fit the least-squares monotone polynomial of `y` on `x`.

    Parameters
    ----------
    degree
        From 1 to 25. On the whole line an even degree becomes the odd one below it.
    lower, upper
        Where the curve must be monotone. The default is the whole line.
    direction
        The default is whichever fits better.
    weights
        One for each row's squared residual.
    through
        Points (x, y) that the curve must pass through.
    missing
        "error" refuses a missing x, y or weight, and "drop" leaves out its row.

    Examples
    --------
    >>> import jointdep
    >>> fit = jointdep.monotone_fit([0, 1, 2, 3, 4], [1, 3, 11, 31, 69], degree=3)
    >>> fit.direction, round(fit.predict(5), 6)
    ('increasing', 131.0)
    """
    require_aligned([x, y, weights])
    rows = {"x": reals(x, "x"), "y": reals(y, "y")}
    if weights is not None:
        rows["weights"] = reals(weights, "weights")
    reply = run(
        "monotone_fit",
        **rows,
        degree=degree,
        lower=lower,
        upper=upper,
        direction=direction,
        missing=missing,
        **_points(through),
    )
    kept = ~np.any([np.isnan(values) for values in rows.values()], axis=0)
    columns = (_name(x, "x"), _name(y, "y"))
    return build(MonotoneFit, reply, x=rows["x"][kept], y=rows["y"][kept], columns=columns)


def _points(through: ArrayLike | None) -> dict[str, Doubles]:
    if through is None:
        return {}
    flat, shape = pointwise(through, "through")
    if len(flat) and (len(shape) not in (1, 2) or shape[-1] != 2):
        raise InputError("through must be a list of points (x, y), such as [(0, 0), (1, 1)].")
    return {"through_x": flat[0::2], "through_y": flat[1::2]}


def _name(column: object, default: str) -> str:
    name = getattr(column, "name", None)
    return default if name is None else str(name) or default
