"""Gives fields to a result that has only attributes: one pickled by 0.1.0, or made by hand."""

import dataclasses
import typing
from typing import Any

import numpy as np

from .._core.fields import Field
from .objects import annotations
from .values import Rows

_SCALARS = {bool: "boolean", int: "integer", float: "number", str: "string"}


def restored(result: Any) -> dict[str, Field]:
    fields = {"_kind": _column([result._kind], str, depth=0)}
    for name, kind in annotations(result.__class__).items():
        fields[name] = _field(getattr(result, name), kind)
    if "notices" not in vars(result):
        del fields["notices"]  # Their absence tells the core that the result is an old one.
    if result._kind == "subsets":
        sizes = _column([len(row.columns) for row in result.subsets], int)
        columns = fields["subsets"].members
        fields["subsets"] = Field("table", members={"columns": sizes, "size": sizes, **columns})
    elif result._kind == "analyze":
        fields |= {"_subsets": fields["subsets"], "subsets": fields["subsets"].members["subsets"]}
    return fields


def _field(value: Any, kind: Any) -> Field:
    if value is None:
        return Field("null")
    if dataclasses.is_dataclass(value):
        return Field("object", members=vars(value).get("_described") or restored(value))
    item = (*typing.get_args(kind), None)[0]
    if isinstance(value, Rows):
        return Field("table", members=value._columns)
    if isinstance(value, tuple) and isinstance(item, type) and dataclasses.is_dataclass(item):
        hints = annotations(item).items()
        table = {name: _column([getattr(row, name) for row in value], of) for name, of in hints}
        return Field("table", members=table)
    if isinstance(value, dict) or getattr(kind, "__name__", "") in ("Parts", "Design"):
        members = value if isinstance(value, dict) else value._asdict()
        return Field("object", members={k: _field(v, type(v)) for k, v in members.items()})
    if not isinstance(value, tuple | np.ndarray):
        return _column([value], kind, depth=0)
    return _column(list(value), item if typing.get_origin(kind) is tuple else float)


def _column(values: list[Any], kind: Any, depth: int = 1) -> Field:
    if typing.get_origin(kind) is typing.Literal:
        kind = str
    if kind not in _SCALARS:
        lists = [() if each is None else each for each in values]
        item = str if str in typing.get_args(kind) else float
        flat = _column([value for each in lists for value in each], item, depth=2)
        return flat._replace(ends=np.cumsum([len(each) for each in lists], dtype=float))
    labels: dict[str, int] = {}
    if kind is str:
        values = [None if s is None else labels.setdefault(s, len(labels)) for s in values]
    return Field(_SCALARS[kind] + "[]" * depth, np.array(values, float), tuple(labels))
