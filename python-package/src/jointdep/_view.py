"""Lays out a sentence, tables and notes as text or as HTML."""

import html
import textwrap
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

_WIDTH = 88


class Grid(NamedTuple):
    """Rows of cells, of which the first names its row."""

    rows: Sequence[Sequence[str]]
    header: Sequence[str] = ()


class View(NamedTuple):
    summary: str
    grids: Sequence[Grid]
    notes: Sequence[str]

    def text(self) -> str:
        blocks = [_wrapped(self.summary), *map(_text, self.grids)]
        return "\n\n".join([*blocks, "\n".join(map(_wrapped, self.notes))])

    def html(self) -> str:
        notes = "<br>".join(map(_escaped, self.notes))
        return (
            # The classes keep MathJax from reading $ in a column's name as mathematics.
            '<div class="jointdep tex2jax_ignore mathjax_ignore">'
            f"<p><strong>{_escaped(self.summary)}</strong></p>"
            f"{''.join(map(_html, self.grids))}<p>{notes}</p></div>"
        )


def printable(text: str) -> str:
    """Spell out control characters, which would break a line or command a terminal."""
    return "".join(repr(c)[1:-1] if unicodedata.category(c) == "Cc" else c for c in text)


def _wrapped(text: str) -> str:
    return textwrap.fill(printable(text), _WIDTH, break_on_hyphens=False, break_long_words=False)


def _columns(text: str) -> int:
    return sum(
        0 if unicodedata.combining(c) else 2 if unicodedata.east_asian_width(c) in "WF" else 1
        for c in text
    )


def _text(grid: Grid) -> str:
    rows = [list(map(printable, row)) for row in (grid.header, *grid.rows) if row]
    widths = [max(map(_columns, column)) for column in zip(*rows, strict=True)]
    lines = []
    for row in rows:
        cells = []
        for j, cell in enumerate(row):
            padding = " " * (widths[j] - _columns(cell))
            cells.append(padding + cell if j and grid.header else cell + padding)
        lines.append("  ".join(cells).rstrip())
    return "\n".join(lines)


def _escaped(text: str) -> str:
    # JupyterLab finds mathematics in any text, but not across elements.
    return html.escape(printable(text)).replace("$", "<span>$</span>")


def _html(grid: Grid) -> str:
    def row(cells: Sequence[str], tag: str) -> str:
        sides = ["right" if j and grid.header else "left" for j in range(len(cells))]
        inner = "".join(
            f'<{tag} style="text-align:{side}">{_escaped(cell)}</{tag}>'
            for cell, side in zip(cells, sides, strict=True)
        )
        return f"<tr>{inner}</tr>"

    head = f"<thead>{row(grid.header, 'th')}</thead>" if grid.header else ""
    return f"<table>{head}<tbody>{''.join(row(cells, 'td') for cells in grid.rows)}</tbody></table>"
