"""Draws results with Matplotlib. Shape, fill and labels carry the meaning, and never colour."""

from __future__ import annotations

import math
import textwrap
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from ._errors import InputError
from ._layout import MOST_ROWS
from ._optional import require
from ._view import printable

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

    from ._fit import MonotoneFit
    from ._reference import NullQuantiles
    from ._results import (
        Analysis,
        AukResult,
        CurvesResult,
        IndexResult,
        KendallCurve,
        Subset,
        SubsetsResult,
        TestResult,
    )

_INK = "#0b4f8a"
_ALPHA = 0.05
_AREA_AXIS = "Area (dashed: independence at large n)"
_MOST_PANELS = 16
_MOST_LABELS = 32
_REFERENCE: dict[str, Any] = {"color": "0.4", "linestyle": "--", "linewidth": 1}
# For any text with a column's name, in which $ and \ would otherwise start mathematics.
_LITERAL: dict[str, Any] = {"parse_math": False, "usetex": False}
_MARKS: dict[str, dict[str, Any]] = {
    "adjusted p ≤ 0.05": {"marker": "o"},
    "emergent": {"marker": "D"},
    "adjusted p > 0.05": {"marker": "o", "markerfacecolor": "white"},
}


def area(result: AukResult, ax: Axes | None) -> Axes:
    ax = _axes(ax, 6, 2)
    ax.axvline(0.5, **_REFERENCE)
    _dots(ax, [_short(_signs(result.orientation))], [result.auk], ".3f")
    ax.set(xlim=(-0.02, 1.02), xlabel=_AREA_AXIS)
    ax.set_title(_title(f"AUK of {_names(result.columns)}"), **_LITERAL)
    return ax


def index(result: IndexResult, ax: Axes | None) -> Axes:
    ax = _axes(ax, 7, 4)
    if result.areas is not None:
        codes = np.arange(len(result.areas))
        labelled = len(codes) <= _MOST_LABELS
        ax.axhline(0.5, **_REFERENCE)
        if labelled:
            ax.vlines(codes, 0.5, result.areas, color=_INK, linewidth=1)
            between = "\n" if result.d > 3 else ""
            signs = [between.join("+−"[code >> j & 1] for j in range(result.d)) for code in codes]
            ax.set_xticks(codes, signs, linespacing=0.8)
        ax.plot(codes, result.areas, "o", color=_INK, markersize=5 if labelled else 2)
        axis = "Orientation" if labelled else "Orientation code"
        ax.set_xlabel(_title(f"{axis} of {_names(result.columns)}"), **_LITERAL)
        ax.set_ylabel(_AREA_AXIS)
    elif result.calibrated is not None and result.interval is not None:
        ax.hlines(0, *result.interval, color=_INK)
        _dots(ax, [f"{result.d} columns"], [result.calibrated], ".2f")
        ax.set(xlim=(-0.02, 1.02), xlabel=_calibrated_axis(result.confidence))
    if result.calibrated is not None and result.interval is not None:
        low, high = result.interval
        ax.set_title(f"Calibrated index {result.calibrated:.2f} ({low:.2f} to {high:.2f})")
    elif result.standardized is not None:
        ax.set_title(f"I* = {result.standardized:.2f}, not calibrated")
    else:
        ax.set_title("No index was computed")
    return ax


def evidence(result: TestResult, ax: Axes | None) -> Axes:
    parts = result.parts._asdict() if result.parts else {}
    values = {f"{result.method} test": result.p_value}
    values |= {f"{name} part": p for name, p in parts.items()}
    ax = _axes(ax, 6, 1.6 + 0.4 * len(values))
    ax.set_xscale("log")
    least = min(_ALPHA, *values.values())
    ax.set_xlim(least / max(3, least**-0.1), 1.5)
    ax.axvline(_ALPHA, **_REFERENCE)
    _dots(ax, list(values), list(values.values()), ".2g")
    ax.set(xlabel="p-value (dashed: 0.05)", title="Test of mutual independence")
    return ax


def subsets(result: SubsetsResult, ax: Axes | None, top: int) -> Axes:
    if top < 1:
        raise InputError(f"top must be at least 1, not {top}.")
    rows = result.subsets[:top]
    ax = _axes(ax, 7.5, 1.8 + 0.3 * len(rows))
    calibrated = any(row.calibrated is not None for row in rows)
    for y, row in enumerate(rows):
        if row.interval is not None:
            ax.hlines(y, *row.interval, color=_INK, linewidth=1.2)
    for label, mark in _MARKS.items():
        places = [y for y, row in enumerate(rows) if _mark(row) == label]
        values = [rows[y].calibrated if calibrated else rows[y].standardized for y in places]
        if places:
            ax.plot(np.array(values, float), places, ls="", color=_INK, label=label, **mark)
    _label_rows(ax, [_names(row.columns) for row in rows])
    axis = _calibrated_axis(result.confidence) if calibrated else "I*, not calibrated"
    ax.set(xlim=(-0.02, 1.02), xlabel=axis)
    ax.grid(axis="x", color="0.9")
    ax.set_axisbelow(True)
    # Above the frame the legend can hide no interval.
    ax.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=3, frameon=False, fontsize="small")
    some = f"The strongest {len(rows)} of {result.computed:,} sub-vectors"
    ax.set_title(some if len(rows) < result.computed else "Sub-vectors", pad=24)
    return ax


def curves(result: CurvesResult, orientations: str | Sequence[str] | None) -> Figure:
    chosen = _chosen_curves(result, orientations)
    across = math.ceil(math.sqrt(len(chosen))) if len(chosen) != 8 else 4
    down = math.ceil(len(chosen) / across)
    figure = _figure(max(6, 2.3 * across + 0.5), max(5.5, 2.3 * down + 1.2))
    for k, curve in enumerate(chosen):
        ax = figure.add_subplot(down, across, k + 1)
        ax.fill_between(result.grid, curve.lower, curve.upper, color="0.85", linewidth=0)
        ax.plot([0, 1], [0, 1], **_REFERENCE)
        ax.plot(result.grid, curve.values, color=_INK, linewidth=1.6)
        ax.set(xlim=(0, 1), ylim=(0, 1), xticks=(0, 0.5, 1), yticks=(0, 0.5, 1), aspect="equal")
        title = f"{_signs(curve.orientation)}\n{curve.verdict}, AUK {curve.auk:.2f}"
        ax.set_title(title, fontsize="medium")
        ax.tick_params(labelleft=k % across == 0, labelbottom=k + across >= len(chosen))
    some = f" ({len(chosen)} of {len(result.curves):,})" if len(chosen) < len(result.curves) else ""
    figure.suptitle(_title(f"Kendall curves of {_names(result.columns)}{some}"), **_LITERAL)
    figure.supxlabel("Under independence (shaded: its 95% band)", fontsize="medium")
    figure.supylabel("Observed Kendall function", fontsize="medium")
    return figure


def analysis(result: Analysis) -> Figure:
    figure = _figure(13, max(7.5, 2.5 + 0.3 * min(MOST_ROWS, len(result.subsets))))
    axes = figure.subplot_mosaic([["subsets", "test"], ["subsets", "index"]], height_ratios=(2, 3))
    subsets(result.subsets, axes["subsets"], MOST_ROWS)
    evidence(result.test, axes["test"])
    index(result.index, axes["index"])
    sentences = (_title(sentence, 130) for sentence in result.summary.split(". "))
    figure.suptitle(".\n".join(sentences), **_LITERAL)
    return figure


def quantiles(result: NullQuantiles, ax: Axes | None) -> Axes:
    ax = _axes(ax, 6, 4)
    order = np.argsort(result.probabilities)
    ax.plot(result.probabilities[order], result.quantiles[order], "o-", color=_INK)
    title = f"{result.n:,} rows of {result.d} independent columns"
    ax.set(xlabel="Probability", ylabel="Quantile of |z|", title=title)
    return ax


def fit(result: MonotoneFit, ax: Axes | None) -> Axes:
    ax = _axes(ax, 6, 4)
    ax.plot(result.x, result.y, "o", color="0.45", markerfacecolor="none", markersize=4)
    grid = np.linspace(result.x.min(), result.x.max(), 400)
    ax.plot(grid, result.predict(grid), color=_INK, linewidth=2)
    bounds = [bound for bound in (result.lower, result.upper) if grid[0] < bound < grid[-1]]
    for bound in bounds:
        ax.axvline(bound, **_REFERENCE)
    ax.set_xlabel(_short(result.columns[0]), **_LITERAL)
    ax.set_ylabel(_short(result.columns[1]), **_LITERAL)
    title = f"{result.direction.capitalize()} polynomial of degree {result.degree}"
    ax.set_title(title + (" (dashed: its bounds)" if bounds else ""))
    return ax


def _figure(width: float, height: float) -> Figure:
    pyplot = require("matplotlib.pyplot", "plot()")
    figure: Figure = pyplot.figure(figsize=(width, height), layout="constrained")
    return figure


def _axes(ax: Axes | None, width: float, height: float) -> Axes:
    return _figure(width, height).add_subplot() if ax is None else ax


def _dots(ax: Axes, labels: list[str], values: list[float], style: str) -> None:
    ax.plot(values, range(len(values)), "o", color=_INK)
    for y, value in enumerate(values):
        ax.annotate(
            format(value, style),
            (value, y),
            (0, 5),
            textcoords="offset points",
            ha="center",
            fontsize="small",
        )
    _label_rows(ax, labels)


def _label_rows(ax: Axes, labels: list[str]) -> None:
    ax.set_yticks(range(len(labels)), labels, **_LITERAL)
    ax.set_ylim(len(labels) - 0.5, -0.8)


def _mark(row: Subset) -> str:
    significant, emergent, other = _MARKS
    return emergent if row.emergent else significant if row.p_adjusted <= _ALPHA else other


def _chosen_curves(
    result: CurvesResult, orientations: str | Sequence[str] | None
) -> list[KendallCurve]:
    if orientations is None:
        furthest = np.argsort([-abs(curve.auk - 0.5) for curve in result.curves], kind="stable")
        return [result.curves[code] for code in sorted(furthest[:_MOST_PANELS])]
    known = {curve.orientation: curve for curve in result.curves}
    wanted = [orientations] if isinstance(orientations, str) else list(orientations)
    if not wanted or not known.keys() >= set(wanted):
        raise InputError(
            f"orientations must have a sign for each column, such as "
            f"'{result.curves[1].orientation}', not {orientations!r}."
        )
    return [known[orientation] for orientation in wanted]


def _calibrated_axis(confidence: float) -> str:
    return f"Calibrated index and its {100 * confidence:g}% interval"


def _signs(orientation: str) -> str:
    return orientation.replace("-", "−")


def _short(text: str, most: int = 40) -> str:
    """Cut out the middle, since long names often differ only at their ends."""
    text = printable(text)
    half = (most - 1) // 2
    return text if len(text) <= most else f"{text[:half]}…{text[-half:]}"


def _names(columns: tuple[str, ...]) -> str:
    return _short(", ".join(_short(name, 19) for name in columns), 64)


def _title(text: str, width: int = 60) -> str:
    return textwrap.fill(printable(text), width)
