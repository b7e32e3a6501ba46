"""Gives each option the facade's form. The core checks the values."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Set
from typing import Any

import numpy as np

from .._errors import InputError
from .._types import Argument, Doubles, Seed
from .column import LARGEST_EXACT, as_labels, is_number, is_text, reals

DEFAULT_SEED = 2718


def _whole_seed(seed: Seed) -> Any:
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
    return flat.reshape(shape).copy() if shape else float(flat[0])


def changed(function: Callable[..., Any], given: Mapping[str, Any]) -> dict[str, Any]:
    """The keyword arguments that differ from their defaults, which are the core's own."""
    return {
        name: given[name]
        for name, default in (function.__kwdefaults__ or {}).items()
        if type(given[name]) is not type(default) or given[name] != default
    }


def encode(**options: Any) -> Iterator[Argument]:
    """Encode the options that are set. None leaves one to the core, but draws a seed."""
    for name, value in options.items():
        if name == "seed":
            yield name, _array(name, _whole_seed(value))
        elif value is None:
            continue
        elif name == "levels":
            yield from _levels(value)
        elif name == "groups":
            yield from ((name, _array(name, group)) for group in value)
        elif name == "na":
            yield from ((name, _array(name, code)) for code in listed(value) if code is not None)
        else:
            yield name, _array(name, value)


def listed(value: Any) -> list[Any]:
    several = isinstance(value, Iterable) and getattr(value, "ndim", 1) != 0
    return list(value) if several and not isinstance(value, str | bytes) else [value]


def _levels(levels: Any) -> Iterator[Argument]:
    if not isinstance(levels, Mapping) or any(isinstance(v, str | Set) for v in levels.values()):
        raise InputError(
            "levels must give each column a list of its categories from low to high, such as "
            "{'pain': ['none', 'mild', 'severe']}."
        )
    for column, labels in levels.items():
        yield "levels", as_labels([str(column), *listed(labels)])


def _array(name: str, value: Any) -> tuple[str, ...] | Doubles:
    if isinstance(value, np.ndarray) and value.dtype.kind in "iuf":
        return reals(value.ravel(), name)
    values = listed(value)
    if all(is_number(type(each)) for each in values):
        return reals(values, name)
    if not all(isinstance(each, str) for each in values):
        kinds = " and ".join(sorted({type(each).__name__ for each in values}))
        raise InputError(f"{name} must be either numbers or text, not {kinds}.")
    for text in values:
        if not is_text(text):
            raise InputError(f"{str(text)!r} in {name} has a character that is not text.")
    return tuple(map(str.__str__, values))
