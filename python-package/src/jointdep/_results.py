"""The results of the functions that take a table."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, overload

import numpy as np

from . import _layout, _plots
from ._frozen import Frozen, Shown, frame
from ._types import Doubles, Level, Method, Phi, Verdict
from ._view import Grid, View

if TYPE_CHECKING:
    import pandas as pd
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure


class Interval(NamedTuple):
    """A confidence interval of the calibrated index."""

    low: float
    high: float


class Parts(NamedTuple):
    """The p-values of the omnibus test's parts, which are not adjusted for being four."""

    monotone: float
    """Rising or falling together."""
    orthant: float
    """Curved shapes and interactions."""
    scale: float
    """Shared spread."""
    local: float
    """Fine patterns, such as waves."""


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Result(Shown):
    """What every result of a table records."""

    summary: str
    """The answer in words."""
    n: int
    """The number of rows used."""
    d: int
    columns: tuple[str, ...]
    dropped_rows: int
    seed: int
    """The seed that repeats this result, also where it was drawn."""
    warnings: tuple[str, ...]


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class AukResult(Result):
    """The area under one orientation's Kendall curve. `float(result)` is the area."""

    auk: float
    orientation: str
    """A sign for each column, such as "-++" when the first of three is negated."""
    leave_one_out: bool

    def __float__(self) -> float:
        return self.auk

    def to_frame(self) -> pd.DataFrame:
        """Return one row."""
        return frame([_pick(self, "columns", "n", "orientation", "auk", "leave_one_out")])

    def plot(self, ax: Axes | None = None) -> Axes:
        """Draw the area against ½, its limit under independence."""
        return _plots.area(self, ax)

    def _view(self) -> View:
        rows = [("auk", f"{self.auk:.4f}"), ("leave_one_out", str(self.leave_one_out))]
        return _layout.view(self, Grid(rows))


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class IndexResult(Result):
    """How strongly the columns depend on each other. What was not computed is None."""

    calibrated: float | None = None
    """The number to quote: the common correlation of a normal vector that is as dependent."""
    interval: Interval | None = None
    level: Level | None = None
    """The calibrated index in words."""
    confidence: float
    index: float | None = None
    """The paper's I."""
    standardized: float | None = None
    """The paper's I*, which is I on the scale of a correlation."""
    standardized_level: Level | None = None
    phi: Phi
    auk: float | None = None
    """The area of the data as given."""
    areas: Doubles | None = None
    """All 2**d areas. Bit j of a position is set when column j is negated."""

    def to_frame(self) -> pd.DataFrame:
        """Return one row, with the interval as `low` and `high`."""
        row = _pick(self, "columns", "n", "auk") | _strength(self)
        return frame([row | _pick(self, "standardized_level", "confidence")])

    def plot(self, ax: Axes | None = None) -> Axes:
        """Draw each orientation's area, or the calibrated index where they were left out."""
        return _plots.index(self, ax)

    def _view(self) -> View:
        return _layout.view(self, _layout.index_grid(self))


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class TestResult(Result):
    """A test of mutual independence. As in SciPy, it unpacks to `statistic, pvalue`."""

    __test__: ClassVar[bool] = False  # pytest would collect a class of this name.

    method: Method
    statistic: float
    """The weighted harmonic mean of the parts for the omnibus test, and z for the others."""
    p_value: float
    parts: Parts | None = None
    permutations: int
    blocks: int

    @property
    def pvalue(self) -> float:
        """SciPy's name for `p_value`."""
        return self.p_value

    def __iter__(self) -> Iterator[float]:
        return iter((self.statistic, self.p_value))

    def to_frame(self) -> pd.DataFrame:
        """Return one row, with the parts as `p_monotone` and so on."""
        row = _pick(self, "columns", "n", "method", "statistic", "p_value")
        parts = {f"p_{name}": getattr(self.parts, name, math.nan) for name in Parts._fields}
        return frame([row | parts | _pick(self, "permutations", "blocks")])

    def plot(self, ax: Axes | None = None) -> Axes:
        """Draw the p-value, and those of the parts, against 0.05."""
        return _plots.evidence(self, ax)

    def _view(self) -> View:
        return _layout.view(self, _layout.evidence_grid(self))


@dataclass(frozen=True, kw_only=True)
class Subset:
    """One sub-vector. Its indices are those of `IndexResult`."""

    columns: tuple[str, ...]
    index: float | None
    standardized: float | None
    calibrated: float | None
    interval: Interval | None
    level: Level | None
    p_value: float
    p_adjusted: float
    """Adjusted over all sub-vectors that were computed."""
    tau: float | None
    """Kendall's τ-b, for a pair."""
    emergent: bool
    """Whether these columns are dependent although no smaller set of them was found to be."""

    @property
    def pvalue(self) -> float:
        """SciPy's name for `p_value`."""
        return self.p_value


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class SubsetsResult(Result):
    """Sub-vectors, strongest first. Index it, or iterate over it, for each `Subset`."""

    subsets: tuple[Subset, ...]
    computed: int
    """How many were computed, including any beyond `top`."""
    dependent: int
    """How many of those have an adjusted p-value of at most 0.05."""
    permutations: int
    blocks: int
    confidence: float

    def __len__(self) -> int:
        return len(self.subsets)

    def __iter__(self) -> Iterator[Subset]:
        return iter(self.subsets)

    @overload
    def __getitem__(self, position: int) -> Subset: ...
    @overload
    def __getitem__(self, position: slice) -> tuple[Subset, ...]: ...
    def __getitem__(self, position: int | slice) -> Subset | tuple[Subset, ...]:
        return self.subsets[position]

    def to_frame(self) -> pd.DataFrame:
        """Return a row for each sub-vector, with the interval as `low` and `high`."""
        return frame(
            [
                {"columns": row.columns, "size": len(row.columns)}
                | _strength(row)
                | _pick(row, "p_value", "p_adjusted", "tau", "emergent")
                for row in self
            ]
        )

    def plot(self, ax: Axes | None = None, *, top: int = _layout.MOST_ROWS) -> Axes:
        """Draw the `top` strongest sub-vectors with their intervals."""
        return _plots.subsets(self, ax, top)

    def _view(self) -> View:
        return _layout.view(self, _layout.subsets_grid(self))


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class KendallCurve(Frozen):
    """One orientation's curve, and the band that holds it 95% of the time under independence."""

    orientation: str
    auk: float
    verdict: Verdict
    values: Doubles
    lower: Doubles
    upper: Doubles

    def __repr__(self) -> str:
        return f"<KendallCurve {self.orientation}: auk {self.auk:.3f}, {self.verdict}>"


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class CurvesResult(Result):
    """The Kendall curves of all orientations, and whether the index's guarantees apply."""

    grid: Doubles
    """The horizontal axis: values of the Kendall function under independence."""
    curves: tuple[KendallCurve, ...]
    class1: bool
    """Whether the index is 0 only under independence."""
    class2: bool
    """Whether the index is 1 only under perfect monotone dependence."""
    permutations: int
    blocks: int

    def to_frame(self) -> pd.DataFrame:
        """Return a row for each point of each curve."""

        def each(name: str) -> list[Any]:
            return [getattr(curve, name) for curve in self.curves]

        labels = {n: np.repeat(each(n), len(self.grid)) for n in ("orientation", "auk", "verdict")}
        points = {n: np.concatenate(each(n)) for n in ("values", "lower", "upper")}
        return frame(labels | {"grid": np.tile(self.grid, len(self.curves))} | points)

    def plot(self, orientations: str | Sequence[str] | None = None) -> Figure:
        """Draw a panel for each orientation, such as "-++".

        The default is all of them, or of more than 16 those whose areas are furthest from ½.
        """
        return _plots.curves(self, orientations)

    def _view(self) -> View:
        return _layout.view(self, _layout.curves_grid(self))


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Analysis(Result):
    """Whether the columns are dependent, how strongly, and which of them carry it."""

    test: TestResult
    index: IndexResult
    subsets: SubsetsResult

    def to_frame(self) -> pd.DataFrame:
        """Return the table of sub-vectors."""
        return self.subsets.to_frame()

    def plot(self) -> Figure:
        """Draw the sub-vectors, the test and the areas."""
        return _plots.analysis(self)

    def _view(self) -> View:
        return _layout.view(
            self,
            _layout.index_grid(self.index),
            _layout.evidence_grid(self.test),
            _layout.subsets_grid(self.subsets),
        )


def _pick(source: object, *names: str) -> dict[str, Any]:
    """Fields for a frame, in which NaN stands for what was not computed."""
    return {name: math.nan if (value := getattr(source, name)) is None else value for name in names}


def _strength(source: IndexResult | Subset) -> dict[str, Any]:
    interval = source.interval or Interval(math.nan, math.nan)
    indices = _pick(source, "index", "standardized", "calibrated")
    return indices | interval._asdict() | _pick(source, "level")
