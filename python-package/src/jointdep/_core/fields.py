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
    listed = _listed(call)

    def members(prefix: str, count: int | None) -> dict[str, Field]:
        return {path[len(prefix) :]: nested(path, field) for path, field in islice(listed, count)}

    def nested(path: str, field: Field) -> Field:
        if field.type in ("object", "table"):
            return Field(field.type, members=members(f"{path}.", int(field.numbers[0])))
        return field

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


def _listed(call: Call) -> Iterator[tuple[str, Field]]:
    short, labels, at = call.numbers("#short"), iter(call.strings("#short")), 0
    for place, (path, kind) in enumerate(call.fields()):
        if short[at] < 0:
            numbers, ends = call.numbers(f"#{place}"), call.numbers(f"#{place}#ends")
            strings = call.strings(f"#{place}")
            at += 1
        else:
            count, lists, distinct = map(int, short[at : at + 3].tolist())
            middle = at + 3 + count
            numbers, ends = short[at + 3 : middle].copy(), short[middle : middle + lists].copy()
            strings = tuple(islice(labels, distinct))
            at = middle + lists
        numbers.flags.writeable = False
        yield path, Field(kind, numbers, strings, ends)


def _depth_first(fields: Fields, prefix: str) -> Iterator[tuple[str, Field]]:
    for name, field in fields.items():
        yield prefix + name, field
        yield from _depth_first(field.members, f"{prefix}{name}.")
