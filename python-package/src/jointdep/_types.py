"""Names for the types in signatures."""

from collections.abc import Iterable, Mapping
from typing import Any, Literal, TypeAlias

import numpy as np
from numpy.typing import NDArray

Doubles: TypeAlias = NDArray[np.float64]
# One of the named arrays that the core takes.
Argument: TypeAlias = tuple[str, tuple[str, ...] | Doubles]

# A union would have to name the types of pandas, Polars and Arrow, which need not be installed.
Table: TypeAlias = Any
Names: TypeAlias = str | int | Iterable[str] | Iterable[int]
Levels: TypeAlias = Mapping[Any, Iterable[str | float]]
Codes: TypeAlias = str | float | Iterable[str | float]
Seed: TypeAlias = "int | np.integer[Any] | np.random.Generator | None"
Missing: TypeAlias = Literal["error", "drop"]
Gaps: TypeAlias = Literal["pairwise", "error", "drop"]
Phi: TypeAlias = Literal["auto", "exact", "polynomial"]
Method: TypeAlias = Literal["omnibus", "auk", "asymptotic"]
Direction: TypeAlias = Literal["auto", "increasing", "decreasing"]
Level: TypeAlias = Literal["weak", "mild", "strong", "very strong"]
Verdict: TypeAlias = Literal["above", "below", "crossing", "inside"]
Shape: TypeAlias = Literal["rising", "falling", "curved", "spread", "pattern", "categories", "none"]
