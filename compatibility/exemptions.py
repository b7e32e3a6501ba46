"""Compares a build's facts with a record's, and knows what exceptions.toml lets differ."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import tomllib
from facts import HERE, Facts, kind


@dataclass(frozen=True)
class Exemption:
    """One entry of exceptions.toml, whose head explains the keys."""

    releases: list[str]
    cases: str
    fields: str
    reason: str
    nulls: bool = False
    rows: bool = False
    prose: bool = False

    def covers(self, name: str) -> bool:
        return re.fullmatch(rf"(?:{self.cases}).*\.(?:{self.fields})", name) is not None

    def allows(self, name: str, old: Any, now: Facts) -> bool:
        if name in now:
            return self._alike(old, now[name])
        if (self.nulls and old is None) or (self.rows and old == []):
            # What has filled it may have fields of its own.
            return any(other.startswith((f"{name}.", f"{name}[")) for other in now)
        field = _in_any_row(name)
        return self.rows and any(
            _in_any_row(other) == field and self._alike(old, new) for other, new in now.items()
        )

    def _alike(self, old: Any, new: Any) -> bool:
        if self.nulls and None in (old, new):
            return True
        (old_length, old_kinds), (new_length, new_kinds) = _shape(old), _shape(new)
        if old_length is None or new_length is None:
            return (old_length, old_kinds) == (new_length, new_kinds)
        if self.prose:
            return new_kinds <= {"str"}
        if self.nulls:
            old_kinds, new_kinds = old_kinds - {"NoneType"}, new_kinds - {"NoneType"}
        same_kinds = old_kinds == new_kinds or not old_kinds or (self.nulls and not new_kinds)
        return same_kinds and (self.rows or old_length == new_length)


def listed(release: str) -> list[Exemption]:
    entries = tomllib.loads((HERE / "exceptions.toml").read_text(encoding="utf-8"))["exception"]
    return [Exemption(**entry) for entry in entries if release in entry["releases"]]


def breaks(recorded: Facts, now: Facts, exemptions: Sequence[Exemption] = ()) -> Iterator[str]:
    """Describe each recorded fact that is gone or has changed without an exception."""
    for name, old in recorded.items():
        if name in now and json.dumps(old) == json.dumps(now[name]):
            continue
        if any(e.covers(name) and e.allows(name, old, now) for e in exemptions):
            continue
        if name in now:
            yield f"{name} was {json.dumps(old)} and is {json.dumps(now[name])}"
        else:
            # A call that failed leaves its error where its fields should be.
            holder = name.split(".")[0]
            yield f"{name} is gone" + (f": {holder} is {now[holder]}" if holder in now else "")


def freed(now: Facts, exemptions: Sequence[Exemption]) -> Facts:
    """Return the facts that the exceptions free, but for prose."""
    return {
        name: value
        for name, value in now.items()
        if {e.prose for e in exemptions if e.covers(name)} == {False}
    }


def _in_any_row(name: str) -> str:
    return re.sub(r"\[.*?\]", "[]", name)


def _shape(value: Any) -> tuple[int | None, set[str]]:
    """Return a list's length and its items' kinds, or None and a single value's kind."""
    if isinstance(value, dict):
        return value["length"], {value["of"]}
    if isinstance(value, list):
        # CSV writes a null as an empty cell.
        return len(value), {kind(None if item == "" else item) for item in value}
    return None, {kind(value)}
