"""The results of the AUK functions. Pickles of 0.1.0 name this module for all their classes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, ClassVar, overload

import numpy as np

from ._output.shown import Shown
from ._output.values import Interval, flat_columns, frame
from ._plots import auk as plots
from ._rows import KendallCurve, Notice, Parts, Subset, Tested
from ._types import Doubles, Level, Method, Phi

if TYPE_CHECKING:
    import pandas as pd
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure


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
    notices: tuple[Notice, ...] = ()
    """The warnings, with their codes and columns."""
    notes: tuple[str, ...] = ()
    """How the columns were read, such as the order that a rating scale was given."""


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class AukResult(Result):
    """The area under one orientation's Kendall curve. `float(result)` is the area."""

    _kind: ClassVar[str] = "auk"

    auk: float
    orientation: str
    """A sign for each column, such as "-++" when the first of three is negated."""
    leave_one_out: bool

    def __float__(self) -> float:
        return self.auk

    def to_frame(self) -> pd.DataFrame:
        """Return one row."""
        return self._one_row("columns n orientation auk leave_one_out")

    def plot(self, ax: Axes | None = None) -> Axes:
        """Draw the area against ½, its limit under independence."""
        return plots.area(ax, self.columns, self.orientation, self.auk)


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class IndexResult(Result):
    """How strongly the columns depend on each other. What was not computed is None."""

    _kind: ClassVar[str] = "index"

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
        return self._one_row(
            "columns n auk index standardized calibrated interval level standardized_level "
            "confidence"
        )

    def plot(self, ax: Axes | None = None) -> Axes:
        """Draw each orientation's area, or the calibrated index where they were left out."""
        return plots.index(
            ax,
            self.columns,
            self.areas,
            self.standardized,
            self.calibrated,
            self.interval,
            self.confidence,
        )


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class TestResult(Result, Tested):
    """A test of mutual independence. As in SciPy, it unpacks to `statistic, pvalue`."""

    __test__: ClassVar[bool] = False  # pytest would collect a class of this name.
    _kind: ClassVar[str] = "test"

    method: Method
    statistic: float
    """The weighted harmonic mean of the parts for the omnibus test, and z for the others."""
    p_value: float
    parts: Parts | None = None
    permutations: int
    blocks: int
    p_at_floor: bool | None = None
    """Whether no shuffled copy was as extreme, so that `p_value` is an upper bound."""

    def __iter__(self) -> Iterator[float]:
        return iter((self.statistic, self.p_value))

    def to_frame(self) -> pd.DataFrame:
        """Return one row, with the parts as `p_monotone` and so on."""
        parts = {name: getattr(self.parts, name, np.nan) for name in Parts._fields}
        return self._one_row("columns n method statistic p_value parts permutations blocks", parts)

    def plot(self, ax: Axes | None = None) -> Axes:
        """Draw the p-value, and those of the parts, against 0.05."""
        parts = self.parts._asdict() if self.parts else {}
        title = "Test of mutual independence"
        return plots.evidence(ax, title, f"{self.method} test", self.p_value, parts)


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class SubsetsResult(Result):
    """Sub-vectors, strongest first. Index it, or iterate over it, for each `Subset`."""

    _kind: ClassVar[str] = "subsets"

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
        return frame(flat_columns(self._all()["subsets"].members))

    def plot(self, ax: Axes | None = None, *, top: int = plots.MOST_ROWS) -> Axes:
        """Draw the `top` strongest sub-vectors with their intervals."""
        return plots.subsets(ax, self.subsets, top, self.computed, self.confidence)


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class CurvesResult(Result):
    """The Kendall curves of all orientations, and whether the index's guarantees apply."""

    _kind: ClassVar[str] = "curves"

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
        curves = flat_columns(self._all()["curves"].members)
        points = {name: np.concatenate(curves.pop(name)) for name in ("values", "lower", "upper")}
        labels = {name: np.repeat(each, len(self.grid)) for name, each in curves.items()}
        return frame(labels | {"grid": np.tile(self.grid, len(self.curves))} | points)

    def plot(self, orientations: str | Sequence[str] | None = None) -> Figure:
        """Draw a panel for each orientation, such as "-++".

        The default is all of them, or of more than 16 those whose areas are furthest from ½.
        """
        return plots.curves(self.columns, self.grid, self.curves, orientations)


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Analysis(Result):
    """Whether the columns are dependent, how strongly, and which of them carry it."""

    _kind: ClassVar[str] = "analyze"

    test: TestResult
    index: IndexResult
    subsets: SubsetsResult

    def to_frame(self) -> pd.DataFrame:
        """Return the table of sub-vectors."""
        return self.subsets.to_frame()

    def plot(self) -> Figure:
        """Draw the sub-vectors, the test and the areas."""
        figure, axes = plots.analysis(self.summary, len(self.subsets))
        self.subsets.plot(axes["subsets"])
        self.test.plot(axes["test"])
        self.index.plot(axes["index"])
        return figure
