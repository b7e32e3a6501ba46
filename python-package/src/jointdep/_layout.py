"""Chooses and formats the numbers that each result shows."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ._view import Grid, View

if TYPE_CHECKING:
    from ._results import CurvesResult, IndexResult, Interval, Result, SubsetsResult, TestResult

MOST_ROWS = 20


def view(result: Result, *grids: Grid) -> View:
    names = ", ".join(result.columns[:MOST_ROWS]) + (", ..." if result.d > MOST_ROWS else "")
    sample = f"{rows_used(result.n, result.dropped_rows)} of {names}; seed {result.seed}"
    return View(
        result.summary, [grid for grid in grids if grid.rows], notes(sample, result.warnings)
    )


def rows_used(n: int, dropped: int) -> str:
    return f"{n:,} rows" + (f" ({dropped:,} incomplete left out)" if dropped else "")


def notes(sample: str, warnings: tuple[str, ...]) -> list[str]:
    return [sample, *(f"Warning: {warning}" for warning in warnings)]


def index_grid(result: IndexResult) -> Grid:
    rows = []
    if result.calibrated is not None:
        rows.append(("calibrated", f"{result.calibrated:.3f} ({result.level})"))
        rows.append((f"interval ({100 * result.confidence:g}%)", _interval(result.interval)))
    if result.index is not None:
        rows.append(
            ("standardized (I*)", f"{result.standardized:.3f} ({result.standardized_level})")
        )
        rows.append(("index (I)", f"{result.index:.3f}"))
        rows.append(("auk", f"{result.auk:.3f}"))
    return Grid(rows)


def evidence_grid(result: TestResult) -> Grid:
    rows = [
        ("method", result.method),
        ("statistic", f"{result.statistic:.4g}"),
        ("pvalue", f"{result.p_value:.4g}"),
    ]
    if result.parts is not None:
        parts = result.parts._asdict().items()
        rows.append(("parts", ", ".join(f"{name} {p:.3g}" for name, p in parts)))
    if result.permutations:
        rows.append(("permutations", f"{result.permutations:,}"))
    if result.blocks > 1:
        rows.append(("blocks", f"{result.blocks:,}"))
    return Grid(rows)


def subsets_grid(result: SubsetsResult) -> Grid:
    header = ("columns", "calibrated", "interval", "I*", "tau", "p_value", "p_adjusted", "emergent")
    rows = [
        (
            ", ".join(row.columns),
            _fixed(row.calibrated),
            _interval(row.interval),
            _fixed(row.standardized),
            _fixed(row.tau),
            f"{row.p_value:.3g}",
            f"{row.p_adjusted:.3g}",
            "yes" if row.emergent else "",
        )
        for row in result.subsets[:MOST_ROWS]
    ]
    return _trimmed(header, rows, len(result))


def curves_grid(result: CurvesResult) -> Grid:
    rows = [(c.orientation, f"{c.auk:.3f}", c.verdict) for c in result.curves[:MOST_ROWS]]
    return _trimmed(("orientation", "auk", "verdict"), rows, len(result.curves))


def _trimmed(header: tuple[str, ...], rows: Sequence[tuple[str, ...]], total: int) -> Grid:
    """Leave out the columns that are empty, and count the rows that are not shown."""
    kept = [j for j in range(len(header)) if any(row[j] for row in rows)]
    shown = [[row[j] for j in kept] for row in rows]
    if total > len(rows):
        shown.append([f"({total - len(rows):,} more)", *[""] * (len(kept) - 1)])
    return Grid(shown, [header[j] for j in kept])


def _fixed(value: float | None) -> str:
    return "" if value is None else f"{value:.3f}"


def _interval(interval: Interval | None) -> str:
    return "" if interval is None else f"{interval.low:.3f} to {interval.high:.3f}"
