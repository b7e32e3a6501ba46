"""The monotone polynomial fit."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, ClassVar, overload

from ._core.fields import texts
from ._core.run import run
from ._errors import InputError
from ._input.column import as_labels, reals
from ._input.options import encode, pointwise, shaped
from ._input.table import name_of, require_aligned
from ._output.objects import build
from ._output.shown import Shown
from ._output.values import frame
from ._plots import auk as plots
from ._rows import Notice
from ._types import Direction, Doubles, Missing

if TYPE_CHECKING:
    import pandas as pd
    from matplotlib.axes import Axes
    from numpy.typing import ArrayLike


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class MonotoneFit(Shown):
    """The least-squares polynomial among those that are monotone from `lower` to `upper`."""

    _kind: ClassVar[str] = "monotone_fit"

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
    notices: tuple[Notice, ...] = ()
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
        curve = encode(x=flat, center=self.center, scale=self.scale, chebyshev=self.chebyshev)
        return shaped(run("monotone_predict", curve)["values"].numbers, shape)

    def to_frame(self) -> pd.DataFrame:
        """Return `x`, `y`, `fitted` and `residuals`."""
        return frame({name: getattr(self, name) for name in ("x", "y", "fitted", "residuals")})

    def plot(self, ax: Axes | None = None) -> Axes:
        """Draw the data and the curve."""
        title = f"{self.direction.capitalize()} polynomial of degree {self.degree}"
        bounds = self.lower, self.upper
        return plots.fit(ax, title, self.columns, self.x, self.y, self.predict, bounds)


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
    options = encode(degree=degree, lower=lower, upper=upper, direction=direction, missing=missing)
    reply = run("monotone_fit", [*rows.items(), *_points(through).items(), *options])
    names = as_labels([name_of(x, "x"), name_of(y, "y")])
    return build(MonotoneFit, reply | {"columns": texts(*names)})


def _points(through: ArrayLike | None) -> dict[str, Doubles]:
    if through is None:
        return {}
    flat, shape = pointwise(through, "through")
    if len(flat) and (len(shape) not in (1, 2) or shape[-1] != 2):
        raise InputError("through must be a list of points (x, y), such as [(0, 0), (1, 1)].")
    return {"through_x": flat[0::2], "through_y": flat[1::2]}
