"""The plots of a map's pairs: dots, boxes or a mosaic, or counts if the data were binned."""

from __future__ import annotations

import datetime
import math
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from .._errors import InputError
from .._types import Doubles
from .style import LITERAL, axes_or_new, new_figure, shape_name, short

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_MOST_PANELS = 12
_PLAIN = "#4d4d4d"


class _Panel(NamedTuple):
    """Columns x and y, on all rows or on one side of a split of column z."""

    x: int
    y: int
    title: str
    colour: str = _PLAIN
    z: int = -1
    split: float = 0
    high: bool = False


def one(ax: Axes | None, plots: dict[str, Any], x: str, y: str) -> Axes:
    names = [column.name for column in plots["columns"]]
    cell = next((c for c in plots["cells"] if {names[c.x], names[c.y]} == {x, y}), None)
    if cell is None:
        raise InputError(f"The heatmap has no cell for '{x}' and '{y}'.")
    ax = axes_or_new(ax, 4.5, 3.6)
    _draw(ax, plots, _of_cell(plots, cell)._replace(x=names.index(x), y=names.index(y)))
    return ax


def several(plots: dict[str, Any], which: str, top: int | None) -> Figure:
    if which not in ("leading", "missed", "interactions"):
        raise InputError(f"which must be leading, missed or interactions, not {which!r}.")
    if top is not None and top < 1:
        raise InputError(f"top must be at least 1, not {top}.")
    if which == "interactions":
        panels = [half for found in plots["interactions"][:top] for half in _halves(plots, found)]
    else:
        rows = plots["missed"] if which == "missed" else (*plots["leading"], *plots["missed"])
        if which == "leading" and (top or not rows):
            rows = range(len(plots["cells"]))
        panels = [_of_cell(plots, plots["cells"][k]) for k in rows[: top or _MOST_PANELS]]
    if not panels:
        lacking = {"missed": "pair that a correlation would miss", "interactions": "interaction"}
        raise InputError(f"This map found no {lacking.get(which, 'pair')}.")
    across = 2 if which == "interactions" else min(4, math.ceil(math.sqrt(len(panels))))
    down = math.ceil(len(panels) / across)
    figure = new_figure(max(4.5, 3 * across), max(3.4, 2.6 * down))
    for k, panel in enumerate(panels):
        _draw(figure.add_subplot(down, across, k + 1), plots, panel)
    return figure


def _of_cell(plots: dict[str, Any], cell: Any) -> _Panel:
    hue = next(entry.colour for entry in plots["legend"] if entry.shape == cell.shape)
    title = f"Strength {cell.strength:.2f}, {shape_name(cell.shape)}"
    return _Panel(cell.x, cell.y, title, _PLAIN if cell.shape == "none" else hue)


def _halves(plots: dict[str, Any], found: Any) -> list[_Panel]:
    third = plots["columns"][found.z]
    if third.labels:
        parts = third.labels[: int(found.split)], third.labels[int(found.split) :]
        sides = [f"= {short(', '.join(part), 22)}" for part in parts]
    else:
        sides = [f"{sign} {_shown(third, found.split)}" for sign in "<≥"]
    return [
        _Panel(
            found.x, found.y, f"{short(third.name, 20)} {side}", _PLAIN, found.z, found.split, high
        )
        for side, high in zip(sides, (False, True), strict=True)
    ]


def _draw(ax: Axes, plots: dict[str, Any], panel: _Panel) -> None:
    across, up = plots["columns"][panel.x], plots["columns"][panel.y]
    if plots["counted"]:
        _counts(ax, _binned(plots, panel), across, up, panel.colour)
    else:
        x, y = across.values, up.values
        kept = np.isfinite(x) & np.isfinite(y)
        whole = x[kept], y[kept]
        if panel.z >= 0:
            z = plots["columns"][panel.z].values
            kept &= z >= panel.split if panel.high else z < panel.split
        if across.labels and up.labels:
            counts = np.zeros((len(up.labels), len(across.labels)))
            np.add.at(counts, (y[kept].astype(int), x[kept].astype(int)), 1)
            _mosaic(ax, counts, across, up, panel.colour)
        else:
            _dots(ax, x[kept], y[kept], across, up, panel.colour)
            # Both halves of an interaction get the same scales.
            ax.update_datalim(np.column_stack(whole))
            ax.autoscale_view()
    ax.set_xlabel(short(across.name, 30), fontsize=9, **LITERAL)
    ax.set_ylabel(short(up.name, 26), fontsize=9, **LITERAL)
    ax.set_title(panel.title, fontsize=9, **LITERAL)
    ax.tick_params(labelsize=8)
    ax.spines[["top", "right"]].set_visible(False)


def _dots(ax: Axes, x: Doubles, y: Doubles, across: Any, up: Any, colour: str) -> None:
    from matplotlib.ticker import FuncFormatter, MaxNLocator

    places = [x, y]
    for side, (column, axis) in enumerate([(across, ax.xaxis), (up, ax.yaxis)]):
        if column.labels:
            groups = [places[1 - side][places[side] == k] for k in range(len(column.labels))]
            _boxes(ax, groups, standing=side == 0)
            # Steps of the golden ratio spread the dots evenly, with no random numbers.
            places[side] = places[side] + 0.4 * (np.arange(len(x)) * 0.618034 % 1 - 0.5)
            _label(axis, range(len(groups)), column.labels)
        elif column.kind == "times":
            axis.set_major_locator(MaxNLocator(3))
            axis.set_major_formatter(FuncFormatter(lambda at, _, of=column: _shown(of, at)))
    faint = min(0.7, 12 / math.sqrt(len(x) + 1))
    ax.scatter(places[0], places[1], 12 if len(x) < 500 else 6, colour, alpha=faint, lw=0)


def _boxes(ax: Axes, groups: list[Doubles], *, standing: bool) -> None:
    """Each group's quartiles. Its dots show the rest."""
    for k, group in enumerate(groups):
        if len(group):
            low, middle, high = np.quantile(group, [0.25, 0.5, 0.75])
            a, b = k - 0.3, k + 0.3
            outline = [a, b, b, a, a], [low, low, high, high, low]
            for line, weight in (outline, 0.7), (([a, b], [middle, middle]), 1.6):
                ax.plot(*(line if standing else line[::-1]), color="0.15", linewidth=weight)


def _mosaic(ax: Axes, counts: Doubles, across: Any, up: Any, colour: str) -> None:
    from matplotlib.colors import to_rgb

    totals = counts.sum(axis=0)
    used = np.flatnonzero(totals)
    widths, shares = totals[used] / totals.sum(), counts[:, used] / totals[used]
    centres, tops = np.cumsum(widths) - widths / 2, np.cumsum(shares, axis=0)
    for share, top, depth in zip(shares, tops, np.linspace(0.2, 1, len(counts)), strict=True):
        shade = 1 - depth * (1 - np.array(to_rgb(colour)))
        ax.bar(centres, share, widths, top - share, color=tuple(shade), ec="white", linewidth=1)
    ax.set(xlim=(0, 1), ylim=(0, 1), yticks=())
    _label(ax.xaxis, centres, [across.labels[k] for k in used])
    keys = [bars[0] for bars in ax.containers[-len(counts) :] if len(used)]
    names = [short(label, 12) for label in up.labels][: len(keys)]
    style: dict[str, Any] = {"fontsize": 7, "handlelength": 1, "labelspacing": 0.2, "borderpad": 0}
    key = ax.legend(keys[::-1], names[::-1], loc=(1.02, 0), frameon=False, **style)
    for text in key.get_texts():
        text.set(**LITERAL)


def _binned(plots: dict[str, Any], panel: _Panel) -> Doubles:
    for row in plots["bins"]:
        if ({row.x, row.y}, row.z, row.high) == ({panel.x, panel.y}, panel.z, panel.high):
            edges = plots["columns"][row.x].edges
            counts: Doubles = row.counts.reshape(-1, 1 if edges is None else len(edges) + 1)
            return counts if row.x == panel.x else counts.T
    raise InputError("A binned map keeps counts for its leading pairs only.")


def _counts(ax: Axes, counts: Doubles, across: Any, up: Any, colour: str) -> None:
    from matplotlib.colors import LinearSegmentedColormap

    if across.labels and up.labels:
        return _mosaic(ax, counts, across, up, colour)
    shades = LinearSegmentedColormap.from_list("", ["white", colour])
    ax.pcolormesh(counts, cmap=shades, vmin=0, vmax=1.3 * counts.max(), ec="white", linewidth=0.5)
    for (i, j), count in np.ndenumerate(counts):
        ax.text(j + 0.5, i + 0.5, f"{count:.0f}" * bool(count), ha="center", va="center", size=6)
    for column, axis in (across, ax.xaxis), (up, ax.yaxis):
        edges = () if column.edges is None else column.edges
        names = column.labels or [_shown(column, edge) for edge in edges]
        _label(axis, np.arange(len(names)) + (0.5 if column.labels else 1), names)


def _label(axis: Any, places: Any, names: Any) -> None:
    labels = [short(name, 14) for name in names]
    crowded = axis.axis_name == "x" and len(labels) * max(map(len, labels), default=0) > 30
    slant = {"rotation": 45, "ha": "right", "rotation_mode": "anchor"} if crowded else {}
    axis.set_ticks(places, labels, **slant, **LITERAL)


def _shown(column: Any, value: float) -> str:
    if column.kind != "times" or not -6e10 < value < 2e11:
        return f"{value:.6g}"
    known = column.edges if hasattr(column, "edges") else column.values
    days = (np.nanmax(known) - np.nanmin(known)) / 86_400
    moment = datetime.datetime(1970, 1, 1) + datetime.timedelta(seconds=value)
    return moment.strftime("%Y-%m-%d" if days > 4 else "%m-%d %H:%M")
