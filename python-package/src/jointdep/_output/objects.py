"""Builds a result from its fields, as the annotations of its class ask."""

import functools
import types
import typing
from typing import Any, TypeVar

from .._core.fields import Field, Fields
from .values import Rows, cells, public

_T = TypeVar("_T")


def build(kind: type[_T], fields: Fields) -> _T:
    """Every public field becomes an attribute, whether or not the class declares it."""
    declared = annotations(typing.cast(Any, kind))
    # A private field of an attribute's name is its fuller form, but `_by` names columns.
    fuller = {n: fields[f"_{n}"] for n in declared if f"_{n}" in fields and n != "by"}
    result = kind.__new__(kind)
    for name, field in (public(fields) | fuller).items():
        vars(result)[name] = plain(field, name, declared.get(name))
    vars(result)["_described"] = fields
    return result


def plain(field: Field, name: str = "", kind: Any = None) -> Any:
    """A field as the type `kind`, or without one as numbers, arrays, tuples, dicts and rows."""
    if field.type == "null":
        return None
    if field.type == "string":
        return (*field.strings, None)[0]
    if field.type == "table":
        rows = Rows(field.members, (*typing.get_args(kind), types.SimpleNamespace)[0])
        return tuple(rows) if typing.get_origin(kind) is tuple else rows
    if field.type == "object":
        if hasattr(kind, "__dataclass_fields__"):
            return build(kind, field.members)
        each = typing.get_args(kind)[1] if typing.get_origin(kind) is dict else None
        members = {key: plain(member, key, each) for key, member in field.members.items()}
        return kind(*map(members.get, kind._fields)) if hasattr(kind, "_fields") else members
    if field.type == "number[]" and not hasattr(kind, "_fields"):
        return field.numbers
    items = cells(name, field)
    if not field.type.endswith("[]"):
        return items[0]
    return kind(*items) if hasattr(kind, "_fields") else tuple(items)


@functools.cache
def annotations(kind: Any) -> dict[str, Any]:
    """The type of each public attribute, but for its being optional."""

    def required(hint: Any) -> Any:
        optional = typing.get_origin(hint) in (typing.Union, types.UnionType)
        return typing.get_args(hint)[0] if optional else hint

    hints = typing.get_type_hints(kind)
    return {name: required(hint) for name, hint in hints.items() if not name.startswith("_")}
