"""The map's choice of columns for an outcome, as a step of a scikit-learn pipeline."""

from __future__ import annotations

import warnings
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from ._dependence import dependence_map, holds_classes
from ._errors import JointDepWarning
from ._input.options import DEFAULT_SEED
from ._input.table import named_columns
from ._optional import require
from ._types import Seed, Table

if not TYPE_CHECKING:
    require("sklearn", "DependenceSelector", package="scikit-learn")

from sklearn.base import BaseEstimator
from sklearn.feature_selection import SelectorMixin
from sklearn.utils.validation import check_is_fitted, column_or_1d, validate_data


class DependenceSelector(SelectorMixin, BaseEstimator):  # type: ignore[misc]
    """Keep the columns that `dependence_map` selects for an outcome.

    Each enters because it tells more than those before it, so near copies stay out. Links may have
    any shape, and a frame may hold categories, text and gaps.

    Parameters
    ----------
    classes
        Whether `y` holds classes. See `dependence_scores`.
    seed, threads
        See `dependence_map`.

    Attributes
    ----------
    selected_
        The positions of the kept columns, in order of entry.
    gains_
        What each of them added.

    Examples
    --------
    >>> import numpy as np, jointdep
    >>> x = np.random.default_rng(1).normal(size=(300, 6))
    >>> selector = jointdep.DependenceSelector().fit(x, x[:, 1] + x[:, 4] ** 2)
    >>> selector.get_support(indices=True).tolist()
    [1, 4]
    """

    def __init__(
        self, *, classes: bool | None = None, seed: Seed = DEFAULT_SEED, threads: int | None = None
    ) -> None:
        self.classes = classes
        self.seed = seed
        self.threads = threads

    def fit(self, X: Table, y: Table) -> DependenceSelector:
        """Select among the columns of X, whose rows are paired with those of y by position."""
        # As one array, a frame would lose its categories and their order.
        is_frame = hasattr(X, "columns")
        checks = {"dtype": None, "ensure_all_finite": False, "ensure_min_samples": 2}
        X, y = validate_data(self, X, y, skip_check_array=is_frame, **checks)
        # By place, so that no column is taken for a row label because of its name.
        table = {f"x{k}": column for k, column in enumerate(named_columns(X).values())}
        y = column_or_1d(y, warn=True)
        found = dependence_map(
            table | {"y": y},
            "y",
            unordered="y" if holds_classes(y, self.classes) else None,
            direct=True,
            interactions=False,
            index=False,
            seed=self.seed,
            threads=self.threads,
        )
        if found.direct_reason:
            warnings.warn(found.direct_reason, JointDepWarning, stacklevel=2)
        self.selected_ = np.array([int(entry.column[1:]) for entry in found.selected], int)
        self.gains_ = np.array([entry.gain for entry in found.selected], float)
        return self

    def _get_support_mask(self) -> NDArray[np.bool_]:
        check_is_fitted(self)
        return np.isin(np.arange(self.n_features_in_), self.selected_)

    def __sklearn_tags__(self) -> Any:
        tags = super().__sklearn_tags__()
        tags.target_tags.required = tags.input_tags.allow_nan = tags.input_tags.string = True
        tags.transformer_tags.preserves_dtype = ["float64", "float32"]
        return tags
