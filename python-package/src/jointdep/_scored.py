"""The results of the dependence test and the map."""

from __future__ import annotations

import os
from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, ClassVar, Literal

import numpy as np

from ._errors import InputError
from ._optional import require
from ._output.objects import plain
from ._output.values import Rows
from ._plots import auk, heatmap, panels
from ._results import IndexResult, Result
from ._rows import Design, Difference, Interaction, Lead, Pair, Selected, Tested

if TYPE_CHECKING:
    import pandas as pd
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure


_NO_DIFFERENCES = Rows({}, Difference)


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class _Asked(Result):
    y: tuple[str, ...]
    """The columns in that role, like `strata`, `given` and those that follow."""
    strata: tuple[str, ...]
    given: tuple[str, ...]
    cluster: tuple[str, ...] = ()
    weights: str | None = None
    counts: str | None = None
    time: str | None = None
    design: Design | None = None


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class DependenceResult(_Asked, Tested):
    """A test of independence. As in SciPy, it unpacks to `statistic, pvalue`."""

    _kind: ClassVar[str] = "dependence"

    statistic: float
    p_value: float
    p_at_floor: bool
    """Whether no shuffled copy was as extreme, so that `p_value` is an upper bound."""
    p_formula: float
    """An approximation that needs no shuffles, and so has no floor."""
    permutations: int
    """0 if `p_value` comes from the formula."""
    parts: dict[str, float]
    """The p-value of each kind of pattern, not adjusted for the others."""
    leads: tuple[Lead, ...]
    groups: tuple[tuple[str, ...], ...]
    method: Literal["permutations", "formula"] | None = None
    """Where `p_value` comes from."""

    def __iter__(self) -> Iterator[float]:
        return iter((self.statistic, self.p_value))

    def to_frame(self) -> pd.DataFrame:
        """Return one row, with each part's p-value under `p_` and its name."""
        return self._one_row("columns n statistic p_value p_formula parts permutations", self.parts)

    def plot(self, ax: Axes | None = None) -> Axes:
        """Draw the p-value, and those of the parts, against 0.05."""
        return auk.evidence(ax, "Test of independence", "whole test", self.p_value, self.parts)


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class MapResult(_Asked):
    """Which columns of a table are related, how strongly, and in what way."""

    _kind: ClassVar[str] = "map"

    test: DependenceResult
    """Whether anything is related."""
    index: IndexResult | None
    """The calibrated AUK index of the ordered columns. If it is None, `index_reason` says why."""
    index_reason: str | None
    kinds: dict[str, Literal["ordered", "unordered"]]
    order: tuple[str, ...]
    """The columns, with related ones side by side."""
    pairs: Rows[Pair]
    """Strongest first, and those that may be chance last."""
    pairs_tested: int
    pairs_related: int
    interactions: Rows[Interaction]
    """Those with an adjusted p-value of at most 0.05, then a few runners-up."""
    interactions_tested: int
    interactions_reason: str | None
    adjust: Literal["fdr", "holm"]
    confidence: float
    within: MapResult | None = None
    """With `cluster`, the map within the clusters."""
    between: MapResult | None = None
    """With `cluster`, the map of the clusters' means."""
    by: dict[str, MapResult] | None = None
    """Each group's map."""
    differences: Rows[Difference] = _NO_DIFFERENCES
    """With `by`, the clearest first."""
    selected: tuple[Selected, ...] = ()
    """With `y`, the columns that tell most about it together, in order of entry."""
    equivalent: tuple[tuple[str, ...], ...] = ()
    """Sets of columns that only recode each other."""
    pairs_direct: int | None = None
    direct_reason: str | None = None
    """Why the links were not sorted into direct and explained ones."""

    def to_frame(self) -> pd.DataFrame:
        """Return a row for each pair, named by `column1` and `column2`."""
        return self.pairs.to_frame()

    def to_csv(self, path: str | os.PathLike[str]) -> None:
        """Write that frame, without needing pandas."""
        self.pairs.to_csv(path)

    def matrix(self, value: str = "strength") -> pd.DataFrame:
        """Return one column of `to_frame` as a square table, with NaN where there is no pair.

        Strengths have no sign. For signed values ask for "correlation" or "spearman".
        """
        pairs = self.pairs.to_dict()
        ends = pairs.pop("column1"), pairs.pop("column2")
        if value not in pairs:
            raise InputError(f"value must be one of {', '.join(pairs)}, not {value!r}.")
        pandas = require("pandas", "matrix()")
        names = pandas.Index(self.columns)
        first, second = map(names.get_indexer, ends)
        square = np.full((self.d, self.d), np.nan, np.result_type(pairs[value], float))
        square[first, second] = square[second, first] = pairs[value]
        if value in ("strength", "correlation", "spearman"):
            np.fill_diagonal(square, 1)
        table: pd.DataFrame = pandas.DataFrame(square, names, names)
        table.attrs["measure"] = "unsigned strengths" if value == "strength" else value
        return table

    def plot(self, ax: Axes | None = None, *, top: int | None = None) -> Axes:
        """Draw the heatmap, of all columns or of the `top` that the strongest pairs have."""
        return heatmap.draw(ax, self._plot_data(), top, self.d)

    def plot_pairs(
        self,
        which: Literal["leading", "missed", "interactions"] = "leading",
        *,
        top: int | None = None,
    ) -> Figure:
        """Draw the leading pairs, those that a correlation would miss, or the interactions."""
        return panels.several(self._plot_data(), which, top)

    def plot_pair(self, x: str, y: str, ax: Axes | None = None) -> Axes:
        """Draw the pair of one cell of the heatmap, as dots, boxes or a mosaic."""
        return panels.one(ax, self._plot_data(), str(x), str(y))

    def _plot_data(self) -> Any:
        if "_plots" not in self._all():
            raise InputError("This map has no data for plots. Compute it again.")
        return plain(self._all()["_plots"])
