"""A reply as the facade gives it. Its package-info.java describes the form."""

from collections.abc import Iterator, Mapping
from itertools import islice
from typing import NamedTuple, TypeAlias

import numpy as np

from .._types import Argument, Doubles
from .call import Call

_NOTHING = np.empty(0)


class Field(NamedTuple):
    """Pickled results hold these, so the class keeps its name and its place."""

    type: str
    numbers: Doubles = _NOTHING
    strings: tuple[str, ...] = ()
    ends: Doubles = _NOTHING
    members: Mapping[str, "Field"] = {}


Fields: TypeAlias = Mapping[str, Field]


def read(call: Call) -> dict[str, Field]:
    listed = iter(call.fields())

    def members(prefix: str, count: int | None) -> dict[str, Field]:
        return {path[len(prefix) :]: field(path, kind) for path, kind in islice(listed, count)}

    def field(path: str, kind: str) -> Field:
        numbers = _NOTHING if kind == "null" else call.numbers(path)
        if kind in ("object", "table"):
            return Field(kind, members=members(f"{path}.", int(numbers[0])))
        numbers.flags.writeable = False
        strings = call.strings(path) if kind.startswith("string") else ()
        ends = call.numbers(f"{path}#ends") if kind.endswith("[][]") else _NOTHING
        return Field(kind, numbers, strings, ends)

    return members("", None)


def sent_back(fields: Fields) -> Iterator[Argument]:
    """The arguments from which the core rebuilds a reply."""
    flat = list(_depth_first(fields, ""))
    yield "names", tuple(path for path, _ in flat)
    yield "types", tuple(field.type for _, field in flat)
    for path, field in flat:
        if field.type in ("object", "table"):
            yield f".{path}", np.array([len(field.members)], float)
        elif field.type != "null":
            yield f".{path}", field.numbers
        if field.type.startswith("string"):
            yield f".{path}", field.strings
        if field.type.endswith("[][]"):
            yield f".{path}#ends", field.ends


def texts(*values: str) -> Field:
    return Field("string[]", np.arange(len(values), dtype=float), values)


def _depth_first(fields: Fields, prefix: str) -> Iterator[tuple[str, Field]]:
    for name, field in fields.items():
        yield prefix + name, field
        yield from _depth_first(field.members, f"{prefix}{name}.")
