"""The plots of the AUK functions, the tests and the fit."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from .._errors import InputError
from .._output.values import Interval
from .._rows import KendallCurve, Subset
from .._types import Doubles
from .style import LITERAL, axes_or_new, new_figure, short, wrapped

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

MOST_ROWS = 20
_INK = "#0b4f8a"
_ALPHA = 0.05
_LEAST_P = 1e-250
_AREA_AXIS = "Area (dashed: independence at large n)"
_MOST_PANELS = 16
_MOST_LABELS = 32
_REFERENCE: dict[str, Any] = {"color": "0.4", "linestyle": "--", "linewidth": 1}
_MARKS: dict[str, dict[str, Any]] = {
    "adjusted p ≤ 0.05": {"marker": "o"},
    "emergent": {"marker": "D"},
    "adjusted p > 0.05": {"marker": "o", "markerfacecolor": "white"},
}


def area(ax: Axes | None, columns: tuple[str, ...], orientation: str, auk: float) -> Axes:
    ax = axes_or_new(ax, 6, 2)
    ax.axvline(0.5, **_REFERENCE)
    _dots(ax, [short(_signs(orientation))], [auk], ".3f")
    ax.set(xlim=(-0.02, 1.02), xlabel=_AREA_AXIS)
    ax.set_title(wrapped(f"AUK of {_names(columns)}"), **LITERAL)
    return ax


def index(
    ax: Axes | None,
    columns: tuple[str, ...],
    areas: Doubles | None,
    standardized: float | None,
    calibrated: float | None,
    interval: Interval | None,
    confidence: float,
) -> Axes:
    ax = axes_or_new(ax, 7, 4)
    if areas is not None:
        codes = np.arange(len(areas))
        labelled = len(codes) <= _MOST_LABELS
        ax.axhline(0.5, **_REFERENCE)
        if labelled:
            ax.vlines(codes, 0.5, areas, color=_INK, linewidth=1)
            between = "\n" if len(columns) > 3 else ""
            signs = [
                between.join("+−"[code >> j & 1] for j in range(len(columns))) for code in codes
            ]
            ax.set_xticks(codes, signs, linespacing=0.8)
        ax.plot(codes, areas, "o", color=_INK, markersize=5 if labelled else 2)
        axis = "Orientation" if labelled else "Orientation code"
        ax.set_xlabel(wrapped(f"{axis} of {_names(columns)}"), **LITERAL)
        ax.set_ylabel(_AREA_AXIS)
    elif calibrated is not None and interval is not None:
        ax.hlines(0, *interval, color=_INK)
        _dots(ax, [f"{len(columns)} columns"], [calibrated], ".2f")
        ax.set(xlim=(-0.02, 1.02), xlabel=_calibrated_axis(confidence))
    if calibrated is not None and interval is not None:
        low, high = interval
        ax.set_title(f"Calibrated index {calibrated:.2f} ({low:.2f} to {high:.2f})")
    elif standardized is not None:
        ax.set_title(f"I* = {standardized:.2f}, not calibrated")
    else:
        ax.set_title("No index was computed")
    return ax


def evidence(
    ax: Axes | None, title: str, name: str, p_value: float, parts: dict[str, float]
) -> Axes:
    values = {name: p_value}
    values |= {f"{part} part": p for part, p in parts.items()}
    ax = axes_or_new(ax, 6, 1.6 + 0.4 * len(values))
    ax.set_xscale("log")
    values = {label: max(p, _LEAST_P) for label, p in values.items()}
    least = min(_ALPHA, *values.values())
    ax.set_xlim(least / max(3, least**-0.1), 1.5)
    ax.axvline(_ALPHA, **_REFERENCE)
    _dots(ax, list(values), list(values.values()), ".2g")
    ax.set(xlabel="p-value (dashed: 0.05)", title=title)
    return ax


def subsets(
    ax: Axes | None, rows: Sequence[Subset], top: int, computed: int, confidence: float
) -> Axes:
    if top < 1:
        raise InputError(f"top must be at least 1, not {top}.")
    rows = rows[:top]
    ax = axes_or_new(ax, 7.5, 1.8 + 0.3 * len(rows))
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
    axis = _calibrated_axis(confidence) if calibrated else "I*, not calibrated"
    ax.set(xlim=(-0.02, 1.02), xlabel=axis)
    ax.grid(axis="x", color="0.9")
    ax.set_axisbelow(True)
    # Above the frame the legend can hide no interval.
    ax.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=3, frameon=False, fontsize="small")
    some = f"The strongest {len(rows)} of {computed:,} sub-vectors"
    ax.set_title(some if len(rows) < computed else "Sub-vectors", pad=24)
    return ax


def curves(
    columns: tuple[str, ...],
    grid: Doubles,
    every: Sequence[KendallCurve],
    orientations: str | Sequence[str] | None,
) -> Figure:
    chosen = _chosen_curves(every, orientations)
    across = math.ceil(math.sqrt(len(chosen))) if len(chosen) != 8 else 4
    down = math.ceil(len(chosen) / across)
    figure = new_figure(max(6, 2.3 * across + 0.5), max(5.5, 2.3 * down + 1.2))
    for k, curve in enumerate(chosen):
        ax = figure.add_subplot(down, across, k + 1)
        ax.fill_between(grid, curve.lower, curve.upper, color="0.85", linewidth=0)
        ax.plot([0, 1], [0, 1], **_REFERENCE)
        ax.plot(grid, curve.values, color=_INK, linewidth=1.6)
        ax.set(xlim=(0, 1), ylim=(0, 1), xticks=(0, 0.5, 1), yticks=(0, 0.5, 1), aspect="equal")
        title = f"{_signs(curve.orientation)}\n{curve.verdict}, AUK {curve.auk:.2f}"
        ax.set_title(title, fontsize="medium")
        ax.tick_params(labelleft=k % across == 0, labelbottom=k + across >= len(chosen))
    some = f" ({len(chosen)} of {len(every):,})" if len(chosen) < len(every) else ""
    figure.suptitle(wrapped(f"Kendall curves of {_names(columns)}{some}"), **LITERAL)
    figure.supxlabel("Under independence (shaded: its 95% band)", fontsize="medium")
    figure.supylabel("Observed Kendall function", fontsize="medium")
    return figure


def analysis(summary: str, rows: int) -> tuple[Figure, dict[str, Axes]]:
    figure = new_figure(13, max(7.5, 2.5 + 0.3 * min(MOST_ROWS, rows)))
    axes = figure.subplot_mosaic([["subsets", "test"], ["subsets", "index"]], height_ratios=(2, 3))
    sentences = (wrapped(sentence, 130) for sentence in summary.split(". "))
    figure.suptitle(".\n".join(sentences), **LITERAL)
    return figure, axes


def quantiles(ax: Axes | None, n: int, d: int, probabilities: Doubles, values: Doubles) -> Axes:
    ax = axes_or_new(ax, 6, 4)
    order = np.argsort(probabilities)
    ax.plot(probabilities[order], values[order], "o-", color=_INK)
    title = f"{n:,} rows of {d} independent columns"
    ax.set(xlabel="Probability", ylabel="Quantile of |z|", title=title)
    return ax


def fit(
    ax: Axes | None,
    title: str,
    columns: tuple[str, str],
    x: Doubles,
    y: Doubles,
    predict: Callable[[Doubles], Doubles],
    ends: tuple[float, float],
) -> Axes:
    ax = axes_or_new(ax, 6, 4)
    ax.plot(x, y, "o", color="0.45", markerfacecolor="none", markersize=4)
    grid = np.linspace(x.min(), x.max(), 400)
    ax.plot(grid, predict(grid), color=_INK, linewidth=2)
    bounds = [bound for bound in ends if grid[0] < bound < grid[-1]]
    for bound in bounds:
        ax.axvline(bound, **_REFERENCE)
    ax.set_xlabel(short(columns[0]), **LITERAL)
    ax.set_ylabel(short(columns[1]), **LITERAL)
    ax.set_title(title + (" (dashed: its bounds)" if bounds else ""))
    return ax


def _dots(ax: Axes, labels: list[str], values: list[float], style: str) -> None:
    ax.plot(values, range(len(values)), "o", color=_INK)
    for y, value in enumerate(values):
        ax.annotate(
            "≤ " * (value == _LEAST_P) + format(value, style),
            (value, y),
            (0, 5),
            textcoords="offset points",
            ha="center",
            fontsize="small",
        )
    _label_rows(ax, labels)


def _label_rows(ax: Axes, labels: list[str]) -> None:
    ax.set_yticks(range(len(labels)), labels, **LITERAL)
    ax.set_ylim(len(labels) - 0.5, -0.8)


def _mark(row: Subset) -> str:
    significant, emergent, other = _MARKS
    return emergent if row.emergent else significant if row.p_adjusted <= _ALPHA else other


def _chosen_curves(
    every: Sequence[KendallCurve], orientations: str | Sequence[str] | None
) -> list[KendallCurve]:
    if orientations is None:
        furthest = np.argsort([-abs(curve.auk - 0.5) for curve in every], kind="stable")
        return [every[code] for code in sorted(furthest[:_MOST_PANELS])]
    known = {curve.orientation: curve for curve in every}
    wanted = [orientations] if isinstance(orientations, str) else list(orientations)
    if not wanted or not known.keys() >= set(wanted):
        raise InputError(
            f"orientations must have a sign for each column, such as "
            f"'{every[1].orientation}', not {orientations!r}."
        )
    return [known[orientation] for orientation in wanted]


def _calibrated_axis(confidence: float) -> str:
    return f"Calibrated index and its {100 * confidence:g}% interval"


def _signs(orientation: str) -> str:
    return orientation.replace("-", "−")


def _names(columns: tuple[str, ...]) -> str:
    return short(", ".join(short(name, 19) for name in columns), 64)
