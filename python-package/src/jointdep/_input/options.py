"""Gives each option the facade's form. The core checks the values."""

from collections.abc import Iterable, Mapping
from typing import Any, TypeAlias

import numpy as np

from .._errors import InputError
from .._types import Doubles, Seed
from .doubles import LARGEST_EXACT, is_number, reals
from .table import Columns

# Text, or arrays of numbers that the core is to see end to end as one.
Argument: TypeAlias = tuple[str, ...] | list[Doubles]

DEFAULT_SEED = 2718


def whole_seed(seed: Seed) -> Any:
    if seed is None:
        seed = np.random.default_rng()
    if hasattr(seed, "bit_generator"):
        return int(np.random.default_rng(seed).integers(LARGEST_EXACT))
    # The core cannot see this: as a double, 2**53 + 1 would pass for 2**53.
    if isinstance(seed, int | np.integer) and abs(int(seed)) > LARGEST_EXACT:
        raise InputError(f"seed must be from -2**53 to 2**53, not {seed}.")
    return seed


def pointwise(values: Any, what: str) -> tuple[Doubles, tuple[int, ...]]:
    """A number or an array of any shape as flat doubles, and its shape."""
    if getattr(values, "ndim", None) == 1 or hasattr(values, "__arrow_c_stream__"):
        flat = reals(values, what)
        return flat, flat.shape
    array = np.asanyarray(values, dtype=None if hasattr(values, "__array__") else object)
    return reals(array.ravel(), what), array.shape


def shaped(flat: Doubles, shape: tuple[int, ...]) -> Any:
    return flat.reshape(shape) if shape else float(flat[0])


def encode(options: Mapping[str, Any]) -> dict[str, Argument]:
    """Encode the options that are set; None leaves one to the core's default."""
    return {name: _encode(name, value) for name, value in options.items() if value is not None}


def _encode(name: str, value: Any) -> Argument:
    if isinstance(value, Columns):
        return value.values
    if isinstance(value, np.ndarray) and value.dtype.kind in "iuf":
        return [reals(value.ravel(), name)]
    several = isinstance(value, Iterable) and not isinstance(value, str | bytes)
    values = list(value) if several else [value]
    if all(is_number(type(each)) for each in values):
        return [reals(values, name)]
    if all(isinstance(each, str) for each in values):
        return tuple(_text(name, each) for each in values)
    kinds = " and ".join(sorted({type(each).__name__ for each in values}))
    raise InputError(f"{name} must be either numbers or text, not {kinds}.")


def _text(name: str, text: str) -> str:
    # C would cut a string at NUL, and UTF-8 has no lone surrogates.
    if any(letter == "\0" or "\ud800" <= letter <= "\udfff" for letter in text):
        raise InputError(f"{str(text)!r} in {name} has a character that is not text.")
    return str.__str__(text)
