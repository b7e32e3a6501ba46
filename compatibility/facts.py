"""Facts are named values that a build offers or answers. Later builds must keep the release's."""

from __future__ import annotations

import hashlib
import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import tomllib

HERE = Path(__file__).resolve().parent
RELEASE = HERE / "0.1.0"
LONGEST_LIST = 16

Facts = dict[str, Any]


def flatten(name: str, value: Any) -> Facts:
    """Name each leaf of a JSON tree. Sub-vectors go by their columns, whatever their order."""
    if isinstance(value, dict):
        children = {f"{name}.{key}": child for key, child in value.items()}
    elif isinstance(value, list) and value and all(isinstance(row, dict) for row in value):
        if all("columns" in row for row in value):
            labels = ["+".join(row["columns"]) for row in value]
            children = {f"{name}.order": " ".join(labels)}
        else:
            labels = [str(k) for k in range(len(value))]
            children = {f"{name}.count": len(value)}
        children |= {f"{name}[{label}]": row for label, row in zip(labels, value, strict=True)}
    elif isinstance(value, list) and len(value) > LONGEST_LIST:
        digest = hashlib.sha256(json.dumps(value).encode()).hexdigest()[:16]
        return {name: {"length": len(value), "of": _kind(value[0]), "sha256": digest}}
    else:
        return {name: value}
    return {k: v for key, child in children.items() for k, v in flatten(key, child).items()}


def save(part: str, facts: Facts) -> None:
    lines = (f"{name}\t{json.dumps(value, ensure_ascii=False)}\n" for name, value in facts.items())
    (RELEASE / f"{part}.tsv").write_text("".join(lines), encoding="utf-8")


def load(part: str) -> Facts:
    lines = (RELEASE / f"{part}.tsv").read_text(encoding="utf-8").splitlines()
    return {name: json.loads(value) for name, value in (line.split("\t") for line in lines)}


def breaks(released: Facts, now: Facts) -> Iterator[str]:
    """Describe each released fact that is gone or has changed without an exception."""
    listed = tomllib.loads((HERE / "exceptions.toml").read_text(encoding="utf-8"))["exception"]
    excused = [re.compile(rf"(?:{e['cases']}).*\.(?:{e['fields']})") for e in listed]
    for name, old in released.items():
        if name not in now:
            # A call that failed leaves its error where its fields should be.
            holder = name.split(".")[0]
            yield f"{name} is gone" + (f": {holder} is {now[holder]}" if holder in now else "")
        elif json.dumps(old) != json.dumps(now[name]):
            free = any(pattern.fullmatch(name) for pattern in excused)
            if not free or _shape(name, old) != _shape(name, now[name]):
                yield f"{name} was {json.dumps(old)} and is {json.dumps(now[name])}"


def _shape(name: str, value: Any) -> Any:
    if isinstance(value, dict):
        return value["length"], value["of"]
    if not isinstance(value, list):
        return _kind(value)
    if name.endswith(".warnings"):
        return ["str"] * all(isinstance(item, str) for item in value)
    return [_kind(item) for item in value]


def _kind(value: Any) -> str:
    return "number" if type(value) in (int, float) else type(value).__name__
