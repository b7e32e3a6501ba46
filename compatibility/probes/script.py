"""Runs in GraalPy. A request is a function's name, its arguments and its options."""

import json
from typing import Any

import jointdep


def attempt(called: str, *values: Any, **options: Any) -> Any:
    try:
        return getattr(jointdep, called)(*values, **options)
    except Exception as error:
        return f"raises {type(error).__name__}"


def answers(requests: str) -> str:
    names = [name for name in dir(jointdep) if not name.startswith("_")]
    found: dict[str, Any] = {"functions": dict.fromkeys(names, True)}
    for name, (called, values, options) in json.loads(requests).items():
        if not name.startswith("tied/"):  # They add time, and no field that JavaScript's lack.
            found[name] = attempt(called, *values, **options)
    rows = [[1, 2], [2, 1], [3, 5], [4, 3], [5, 8]]
    found["forms"] = {
        "dict": attempt("auk", rows, {"columns": ["u", "v"]}),
        "gap": attempt("auk", [*rows, [6, None]]),
    }
    return json.dumps(found)
