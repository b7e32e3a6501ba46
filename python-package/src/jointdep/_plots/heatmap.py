"""The map's heatmap, from the plot data that java-core's internal.plot describes."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from .._errors import InputError
from .style import LITERAL, axes_or_new, shape_name, short

if TYPE_CHECKING:
    from matplotlib.axes import Axes

# Sizes are in points.
_PAGE = 400
_SMALLEST_CELL, _LARGEST_CELL = 6, 48
_NUMBERED_CELL = 27
_BAND_WIDTH, _BAND_HEIGHT = 72, 20


def draw(ax: Axes | None, plots: dict[str, Any], top: int | None, d: int) -> Axes:
    cells = plots["cells"].to_dict()
    across, down = _sides(plots, cells, top)
    square = across == down
    names = [column.name for column in plots["columns"]]
    given = ax is not None
    labels = [short(name, 20 if given or len(down) > 60 else 32) for name in names]
    if square:
        least = _SMALLEST_CELL if len(down) > 100 else 1.4 * _SMALLEST_CELL
        width = height = float(np.clip(_PAGE / len(down), least, _LARGEST_CELL))
    else:
        width = float(np.clip(_PAGE / len(across), _BAND_HEIGHT, _BAND_WIDTH))
        height = _BAND_HEIGHT if len(down) <= 30 else 12
    margin = 0.6 * min(9, 0.8 * height) * max(map(len, labels))
    upright = 5.4 * max(len(labels[j]) for j in across) <= width + 200 * (len(across) == 1)
    page = width * len(across) + margin + 140, height * len(down) + (0 if upright else margin) + 45
    ax = axes_or_new(ax, page[0] / 72, max(page[1] / 72, 3.2))
    if given:
        room = np.array(ax.get_window_extent().size) * 72 / ax.figure.dpi
        # A figure's layout may yet take the labels and the key out of that.
        room = np.maximum(room - (margin / 2 + 50, 0 if upright else margin / 2), room / 3)
        width, height = room[0] / len(across), room[1] / len(down)
        width, height = (min(width, height),) * 2 if square else (width, height)
        upright = upright and 5.4 * max(len(labels[j]) for j in across) <= width

    # The row of `cells` at each place, or -1.
    rows = np.full((len(names), len(names)), -1)
    rows[cells["x"], cells["y"]] = rows[cells["y"], cells["x"]] = np.arange(len(cells["x"]))
    rows = rows[np.ix_(down, across)]
    colours = _rgb([*cells["colour"], "#ffffff"])[rows]
    edges = np.arange(len(across) + 1) - 0.5, np.arange(len(down) + 1) - 0.5
    ax.pcolormesh(*edges, colours, edgecolors="white", linewidth=(height > 9) * height / 40)
    _mark(ax, rows, cells, colours, plots["legend"], width, height)

    size = min(9, 0.8 * height)
    ax.set_yticks(range(len(down)), [labels[j] for j in down], fontsize=size, **LITERAL)
    turn: dict[str, Any] = {} if upright else {"rotation": 90}
    ax.set_xticks(range(len(across)), [labels[j] for j in across], fontsize=size, **turn, **LITERAL)
    ax.set(ylim=(len(down) - 0.5, -0.5), aspect="auto" if given and not square else height / width)
    ax.tick_params(length=0)
    ax.spines[:].set_visible(False)
    if (drawn := len({*across, *down})) < d:
        ax.set_xlabel(f"The {drawn:,} of {d:,} columns with the strongest links", fontsize=9)
    _key(ax, plots["legend"], set(cells["shape"][rows[rows >= 0]]))
    return ax


def _sides(
    plots: dict[str, Any], cells: dict[str, NDArray[Any]], top: int | None
) -> tuple[list[int], list[int]]:
    across, down = list(plots["across"]), list(plots["down"])
    if not across or not down:
        raise InputError("This map has no pair to draw.")
    if top is None:
        return across, down
    least = 2 if across == down else 1
    if top < least:
        raise InputError(f"top must be at least {least}, not {top}.")
    strongest = dict.fromkeys(np.column_stack([cells["x"], cells["y"]]).ravel().tolist())
    kept = [j for j in strongest if j in down][:top]
    return [j for j in across if j in kept or j not in down], [j for j in down if j in kept]


def _rgb(colours: list[str]) -> NDArray[np.float64]:
    codes = np.array([int(colour[1:], 16) for colour in colours])
    return np.asarray(np.column_stack([codes >> 16, codes >> 8 & 255, codes & 255]) / 255, float)


def _is_dark(colours: NDArray[np.float64]) -> NDArray[np.bool_]:
    return np.asarray(colours @ [0.3, 0.59, 0.11] < 0.51)


def _mark(
    ax: Axes,
    rows: NDArray[Any],
    cells: dict[str, NDArray[Any]],
    colours: NDArray[np.float64],
    legend: Any,
    width: float,
    height: float,
) -> None:
    """Repeat each cell's shape as a sign, with its strength where there is room."""
    shapes = np.append(cells["shape"], "")[rows]
    inks = np.where(shapes == "none", "0.5", np.where(_is_dark(colours), "white", "black"))
    for entry in legend:
        down, across = np.nonzero(shapes == entry.shape)
        if width >= _NUMBERED_CELL and height >= 10:
            size = min(9, width / 3.9, 0.7 * height)
            for i, j in zip(down.tolist(), across.tolist(), strict=True):
                text = f"{entry.mark} {cells['strength'][rows[i, j]]:.2f}".strip()
                style = {"color": str(inks[i, j]), "fontsize": size, **LITERAL}
                ax.text(j, i, text, ha="center", va="center_baseline", **style)
        elif entry.mark and len(down):
            area = (0.5 * min(width, height, 16)) ** 2
            ax.scatter(
                across, down, area, inks[down, across].tolist(), marker=_glyph(entry.mark), lw=0
            )


def _glyph(character: str) -> Any:
    from matplotlib.textpath import TextPath
    from matplotlib.transforms import Affine2D

    path = TextPath((0, 0), character, usetex=False)
    return path.transformed(Affine2D().translate(*-path.get_extents().get_points().mean(axis=0)))


def _key(ax: Axes, legend: Any, shown: set[str]) -> None:
    """Each shape that occurs with its sign, and the shades of strength."""
    from matplotlib.legend_handler import HandlerTuple
    from matplotlib.lines import Line2D
    from matplotlib.patches import Patch

    entries = [entry for entry in legend if entry.shape in shown]
    handles: list[Any] = []
    for entry in entries:
        sign = {"marker": _glyph(entry.mark)} if entry.mark else {}
        handles.append(
            (Patch(color=entry.colour), Line2D([], [], ls="", c="w", mew=0, ms=7, **sign))
        )
    labels = [shape_name(entry.shape) for entry in entries]
    ramps = list(dict.fromkeys(entry.ramp for entry in entries if entry.shape != "none"))
    shades = [tuple(Patch(color=c, lw=0) for c in step) for step in zip(*ramps, strict=True)][::-1]
    if shades:
        handles += [Patch(visible=False), *shades]
        strengths = np.linspace(1, 0, len(shades))
        labels += ["", *(f"strength {strength:g}" for strength in strengths)]
    ax.legend(
        handles,
        labels,
        handler_map=dict.fromkeys(shades, HandlerTuple(ndivide=None, pad=0.1)),
        loc="upper left",
        bbox_to_anchor=(1, 1),
        frameon=False,
        fontsize=8 if len(ax.get_yticks()) <= 60 else 12,
        handleheight=1.4,
        labelspacing=0.3,
    )
