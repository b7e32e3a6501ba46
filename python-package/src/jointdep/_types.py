"""Names for the types in signatures."""

from typing import Any, Literal, TypeAlias

import numpy as np
from numpy.typing import NDArray

Doubles: TypeAlias = NDArray[np.float64]
# A union would have to name the types of pandas and Polars, which need not be installed.
Table: TypeAlias = Any
Seed: TypeAlias = "int | np.integer[Any] | np.random.Generator | None"
Missing: TypeAlias = Literal["error", "drop"]
Phi: TypeAlias = Literal["auto", "exact", "polynomial"]
Method: TypeAlias = Literal["omnibus", "auk", "asymptotic"]
Direction: TypeAlias = Literal["auto", "increasing", "decreasing"]
Level: TypeAlias = Literal["weak", "mild", "strong", "very strong"]
Verdict: TypeAlias = Literal["above", "below", "crossing", "inside"]
