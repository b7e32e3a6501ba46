"""Figures, and users' names as text."""

from __future__ import annotations

import textwrap
import unicodedata
from typing import TYPE_CHECKING, Any

from .._optional import require

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

# For any text with a column's name, in which $ and \ would otherwise start mathematics.
LITERAL: dict[str, Any] = {"parse_math": False, "usetex": False}


def new_figure(width: float, height: float) -> Figure:
    pyplot = require("matplotlib.pyplot", "plot()")
    figure: Figure = pyplot.figure(figsize=(width, height), layout="constrained")
    return figure


def axes_or_new(ax: Axes | None, width: float, height: float) -> Axes:
    return new_figure(width, height).add_subplot() if ax is None else ax


def short(text: str, most: int = 40) -> str:
    """Cut out the middle, since long names often differ only at their ends."""
    text = _printable(text)
    half = (most - 1) // 2
    return text if len(text) <= most else f"{text[:half]}…{text[-half:]}"


def shape_name(shape: str) -> str:
    return "may be chance" if shape == "none" else shape


def wrapped(text: str, width: int = 60) -> str:
    return textwrap.fill(_printable(text), width)


def _printable(text: str) -> str:
    return "".join(repr(c)[1:-1] if unicodedata.category(c) == "Cc" else c for c in text)
