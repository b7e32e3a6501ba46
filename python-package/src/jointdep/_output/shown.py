"""What all results share: value semantics, and the core's text and page."""

from __future__ import annotations

import dataclasses
import os
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar, Literal, overload

import numpy as np

from .._core.fields import Field, Fields, sent_back
from .._core.run import run
from .._errors import CoreError, InputError
from .._input.options import encode
from .files import write_whole
from .restore import restored
from .values import Interval, frame

if TYPE_CHECKING:
    from collections.abc import Mapping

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

    def save(
        self,
        path: str | os.PathLike[str],
        *,
        figure: Literal["heatmap", "network", "pairs"] | None = None,
        labels: Mapping[str, str | None] | None = None,
    ) -> None:
        """Save a figure or a table for a paper. A failure leaves any previous file as it was.

        Parameters
        ----------
        path
            Its extension chooses what is saved: a figure (.svg, .pdf, .png); tables in a
            journal's style with a paragraph of methods (.docx, .tex, .md); every number (.csv,
            .xlsx, .json); or the page (.html).
        figure
            A map has all three, and the heatmap is its default. The results of
            `dependence_test`, `auk_analyze` and `auk_subsets` have only "pairs".
        labels
            What the tables call the variables, such as pyreadstat's `column_names_to_labels`.

        Raises
        ------
        InputError
            For another extension, a figure that the result lacks, or a file that cannot be written.

        Examples
        --------
        >>> import jointdep, pathlib, tempfile
        >>> result = jointdep.dependence_map({"dose": range(20), "effect": range(0, 60, 3)})
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     result.save(f"{folder}/network.svg", figure="network")
        ...     result.save(f"{folder}/table.md", labels={"dose": "Dose (mg)"})
        ...     print(pathlib.Path(folder, "table.md").read_text("utf-8").splitlines()[0])
        **Table 1.** Dependence between pairs of variables
        """
        file = Path(path).expanduser().absolute()
        named = {
            str(name): Field("string", np.zeros(1), (str(label),))
            for name, label in (labels or {}).items()
            if label
        }
        fields = {**self._all(), "_labels": Field("object", members=named)}
        options = encode(save=str(file), figure=figure, dialect="python")
        reply = run("save", [*options, *sent_back(fields)])
        if "_saved" in reply:
            write_whole(file, reply["_saved"].strings[0])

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
