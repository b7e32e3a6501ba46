"""Facts are named values that a build offers or answers. Later builds must keep the release's."""

from __future__ import annotations

import hashlib
import json
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent
RELEASES = ("0.1.0", "0.2.0")
PINNED = "pinned"
LONGEST_LIST = 16

Facts = dict[str, Any]


def flatten(name: str, value: Any) -> Facts:
    """Name each leaf of a JSON tree. Rows that have columns go by those, whatever their order."""
    if isinstance(value, dict):
        children = {f"{name}.{key}": child for key, child in value.items()}
    elif isinstance(value, list) and value and all(isinstance(row, dict) for row in value):
        if all(row.get("columns") for row in value):
            labels = ["+".join(row["columns"]) for row in value]
            children = {f"{name}.order": " ".join(labels)}
        else:
            labels = [str(k) for k in range(len(value))]
            children = {f"{name}.count": len(value)}
        children |= {f"{name}[{label}]": row for label, row in zip(labels, value, strict=True)}
    elif isinstance(value, list) and len(value) > LONGEST_LIST:
        digest = hashlib.sha256(json.dumps(value).encode()).hexdigest()[:16]
        return {name: {"length": len(value), "of": kind(value[0]), "sha256": digest}}
    else:
        return {name: value}
    return {k: v for key, child in children.items() for k, v in flatten(key, child).items()}


def save(record: str, part: str, facts: Facts) -> None:
    lines = (f"{name}\t{json.dumps(value, ensure_ascii=False)}\n" for name, value in facts.items())
    (HERE / record / f"{part}.tsv").write_text("".join(lines), encoding="utf-8")


def load(record: str, part: str) -> Facts:
    lines = (HERE / record / f"{part}.tsv").read_text(encoding="utf-8").splitlines()
    return {name: json.loads(value) for name, value in (line.split("\t") for line in lines)}


def kind(value: Any) -> str:
    return "number" if type(value) in (int, float) else type(value).__name__
