"""The cases of cases.toml, and their tables."""

from __future__ import annotations

import csv
import random
import re
import subprocess
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import tomllib
from facts import HERE

Table = dict[str, list[float | str | None]]

_FILES = {"liver": "examples/liver.csv", "simulated": "fixtures/simulated.csv"}
_PENGUINS = ("species", "bill_depth_mm", "body_mass_g", "sex")
_SHAPES = {"untied": (60, 3), "wide": (50, 7), "long": (1200, 2), "many": (30, 17)}
TABLES = (*_FILES, *_SHAPES, "penguins", "product")
_REQUIRED = {
    "standardize": ("index", "d"),
    "phi_polynomial": ("d",),
    "normal_index": ("rho", "d"),
    "null_sigma": ("d",),
    "null_quantiles": ("n", "d"),
    "monotone_fit": ("x", "y", "degree"),
}


class ProbeError(Exception):
    """A program that the guard runs has failed."""


@dataclass(frozen=True)
class Job:
    """What a part probes, and where it may write."""

    root: Path
    scratch: Path
    only: str = ""
    recording: bool = False

    def wants(self, name: str) -> bool:
        return re.search(self.only, name.split(":")[0]) is not None

    def cases(self) -> list[Case]:
        groups = tomllib.loads((HERE / "cases.toml").read_text(encoding="utf-8"))
        return [
            Case(f"{group}/{name}", options.pop("call"), options.pop("data", None), options)
            for group, members in groups.items()
            for name, options in members.items()
            if self.wants(f"{group}/{name}")
        ]


@dataclass(frozen=True)
class Case:
    name: str
    function: str
    data: str | None
    options: dict[str, Any]

    def arguments(self) -> tuple[list[Any], dict[str, Any]]:
        """Return the positional arguments and the named ones."""
        options = dict(self.options)
        if self.data is not None:
            if self.function != "monotone_fit":
                return [table(self.data)], options
            for name in options.keys() & {"x", "y", "weights"}:
                options[name] = table(self.data)[options[name]]
        return [options.pop(name) for name in _REQUIRED[self.function]], options


@cache
def table(name: str) -> Table:
    if name in _FILES:
        return _read(_FILES[name])
    if name == "penguins":
        return {head: _read("examples/penguins.csv")[head][::3] for head in _PENGUINS}
    # Python promises the same stream from random() in every version.
    uniform: Callable[[], float] = random.Random(1).random
    if name == "product":
        pairs = [(uniform() - 0.5, uniform() - 0.5) for _ in range(100)]
        rows = [(a, b, a * b + uniform() / 10) for a, b in pairs]
        return {head: [row[j] for row in rows] for j, head in enumerate("abc")}
    n, d = _SHAPES[name]
    shared = [uniform() for _ in range(n)]
    return {chr(ord("a") + j): [uniform() + s / (1 + j * j) for s in shared] for j in range(d)}


def _read(path: str) -> Table:
    def value(cell: str) -> float | str | None:
        return None if cell in ("", "NA") else cell if cell.isalpha() else float(cell)

    with (HERE.parent / path).open(encoding="utf-8", newline="") as file:
        columns = zip(*csv.reader(file), strict=True)
        return {head: list(map(value, cells)) for head, *cells in columns}


def as_csv(name: str) -> str:
    columns = table(name)
    rows = [list(columns), *zip(*columns.values(), strict=True)]
    return "".join(",".join("" if v is None else str(v) for v in row) + "\n" for row in rows)


def output(command: Sequence[str | Path], **options: Any) -> str:
    """Run a program that must succeed, and return what it printed."""
    try:
        done = subprocess.run(
            command, capture_output=True, encoding="utf-8", check=False, **options
        )
    except OSError as error:
        raise ProbeError(f"{command[0]} does not run: {error.strerror}") from error
    if done.returncode != 0:
        raise ProbeError(f"{command[0]} failed:\n{done.stdout[-2000:]}{done.stderr[-4000:]}")
    return str(done.stdout)
