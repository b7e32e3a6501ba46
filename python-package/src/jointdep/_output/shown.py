"""What all results share: value semantics, and the core's text and page."""

from __future__ import annotations

import dataclasses
import os
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar, overload

import numpy as np

from .._core.fields import Field, Fields, sent_back
from .._core.run import run
from .._errors import CoreError, InputError
from .._input.options import encode
from .restore import restored
from .values import Interval, frame

if TYPE_CHECKING:
    import pandas as pd


class Frozen:
    """A dataclass whose arrays are read-only, after unpickling too, and compare by value."""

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
        return all(map(_same, _declared(self).values(), _declared(other).values()))

    def __hash__(self) -> int:
        return hash(tuple(v for v in _declared(self).values() if type(v).__hash__ is not None))


class Shown(Frozen):
    """A result that the core puts into words, from the fields that it gets back."""

    _kind: ClassVar[str]

    def to_text(
        self, *, rows: int | None = None, digits: int | None = None, details: bool = False
    ) -> str:
        """Return what `print` shows, with so many rows of a ranking and decimals in tables."""
        wishes = {"_rows": rows, "_digits": digits, "_details": details}
        return self._present("text", **wishes).rstrip("\n")

    @overload
    def to_html(self, path: None = None) -> str: ...
    @overload
    def to_html(self, path: str | os.PathLike[str]) -> None: ...
    def to_html(self, path: str | os.PathLike[str] | None = None) -> str | None:
        """Write the report, one page that needs no network, or without a path return it.

        Its plots may hold up to 2,000 rows of the data, unless the call had `binned=True`.
        """
        page = self._present("html")
        if path is None:
            return page
        Path(path).expanduser().write_bytes(page.encode())
        return None

    def __repr__(self) -> str:
        try:
            text = self._present("text").rstrip("\n")
        except (CoreError, InputError) as failure:
            text = f"{getattr(self, 'summary', type(self).__name__)}\n\nNo more is shown. {failure}"
        encoding = getattr(sys.stdout, "encoding", None) or "utf-8"
        if not "≤".encode(encoding, "ignore"):
            text = text.replace("≤", "<=").encode(encoding, "backslashreplace").decode(encoding)
        return text

    def _repr_html_(self) -> str:
        return self._present("fragment")

    def _all(self) -> Fields:
        return vars(self).get("_described") or restored(self)

    def _present(self, form: str, **wishes: int | None) -> str:
        wished = {
            name: Field("number", np.array([v], float))
            for name, v in wishes.items()
            if v is not None
        }
        arguments = [*encode(form=form, dialect="python"), *sent_back({**self._all(), **wished})]
        return run("present", arguments)["text"].strings[0]

    def _one_row(self, names: str, parts: dict[str, float] | None = None) -> pd.DataFrame:
        """A frame of those attributes, then of any scalars that the class does not declare."""
        declared = _declared(self)
        scalars = [n for n, v in vars(self).items() if n not in declared and np.isscalar(v)]
        row: dict[str, Any] = {}
        for name in *names.split(), *scalars:
            value = getattr(self, name)
            if name == "interval":
                row |= (value or Interval(np.nan, np.nan))._asdict()
            elif name == "parts":
                row |= {f"p_{part}": p for part, p in (parts or {}).items()}
            else:
                row[name] = np.nan if value is None else value
        return frame([row])


def _declared(value: Any) -> dict[str, Any]:
    return {field.name: getattr(value, field.name) for field in dataclasses.fields(value)}


def _same(one: Any, other: Any) -> bool:
    if isinstance(one, np.ndarray) or isinstance(other, np.ndarray):
        return np.array_equal(one, other)
    return bool(one == other)
