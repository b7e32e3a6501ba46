"""Value semantics for dataclasses that hold arrays."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from ._optional import require
from ._view import View

if TYPE_CHECKING:
    import pandas as pd


class Frozen:
    """Makes arrays read-only, after unpickling too, and compares them by value."""

    def __post_init__(self) -> None:
        for value in vars(self).values():
            if isinstance(value, np.ndarray):
                value.flags.writeable = False

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        self.__post_init__()

    def __eq__(self, other: object) -> bool:
        if type(other) is not type(self):
            return NotImplemented
        return all(_same(mine, vars(other)[name]) for name, mine in vars(self).items())

    def __hash__(self) -> int:
        return hash(tuple(v for v in vars(self).values() if not isinstance(v, np.ndarray)))


class Shown(Frozen):
    """A result that describes itself once, for the terminal and the notebook."""

    def _view(self) -> View:
        raise NotImplementedError

    def __repr__(self) -> str:
        return self._view().text()

    def _repr_html_(self) -> str:
        return self._view().html()


def _same(one: Any, other: Any) -> bool:
    if isinstance(one, np.ndarray) or isinstance(other, np.ndarray):
        return np.array_equal(one, other)
    return bool(one == other)


def frame(data: Any) -> pd.DataFrame:
    table: pd.DataFrame = require("pandas", "to_frame()").DataFrame(data, copy=True)
    return table
