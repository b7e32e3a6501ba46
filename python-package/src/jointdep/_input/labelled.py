"""Applies what an SPSS, Stata or SAS file declares to the frame that pyreadstat made of it."""

from typing import Any

import numpy as np

from .cells import Cells, cells

# The core takes what follows this mark for the label's code, by which `na` and `levels` may go.
_BEFORE_CODE = "\x1f\x1e"


def is_labelled(x: object) -> bool:
    """Whether x is the frame and the metadata that pyreadstat's readers return."""
    return isinstance(x, tuple) and len(x) == 2 and hasattr(x[1], "variable_value_labels")


def labelled_column(name: str, column: Any, meta: Any) -> Any:
    """Categories in the order of their codes if labels cover the values, as in a file."""
    labels = meta.variable_value_labels.get(name, {})
    ranges = meta.missing_ranges.get(name, [])
    tags = meta.missing_user_values.get(name, [])
    if not (labels or ranges or tags):
        return column
    found = cells(column, f"Column '{name}'")
    if found.kind != "text":
        return column
    values = found.values if found.labels is None else np.array(found.labels, object)[found.values]

    def is_gap(value: Any) -> bool:
        comparable = (r for r in ranges if isinstance(r["lo"], str) == isinstance(value, str))
        return (
            value != value or value in tags or any(r["lo"] <= value <= r["hi"] for r in comparable)
        )

    listed = values.tolist()
    codes = sorted(value for value in set(listed) if not is_gap(value))
    place = {code: k for k, code in enumerate(codes)}
    places = np.array([place.get(value, -1) for value in listed], int)
    missing = np.zeros(len(places), bool) if found.missing is None else found.missing.copy()
    missing[~missing] = places < 0
    places = places[places >= 0]
    shown = [
        f"{labels.get(code, '')}{_BEFORE_CODE}{str(code).removesuffix('.0')}" for code in codes
    ]
    unlabelled = sum(code not in labels for code in codes)
    if any(isinstance(code, str) for code in codes):
        return Cells(places, missing, shown, "text")
    if meta.variable_measure.get(name) == "nominal" and len(codes) > max(2, 4 * unlabelled - 1):
        return Cells(places, missing, shown, "unordered")
    if unlabelled == 0:
        return Cells(places, missing, shown, "ordered")
    return Cells(np.array(codes)[places], missing)
