"""Evaluated once for each context. ScriptLanguage.java describes these members."""

from __future__ import annotations

import sys

TYPE_CHECKING = False  # Importing typing would slow the start of every context.
if TYPE_CHECKING:
    from typing import Any

nothing = None


def sequence(items: Any) -> list[Any]:
    return list(items)


def record(keys: Any, values: Any) -> dict[str, Any]:
    return {key: values[k] for k, key in enumerate(keys)}


def module(names: Any, host: Any) -> Any:
    def wrap(name: str) -> Any:
        def function(*values: Any, **keywords: Any) -> Any:
            outcome, answer = host(name, values, keywords)
            if outcome == "ok":
                return answer
            raise ValueError(answer) if outcome == "bad input" else RuntimeError(answer)

        function.__name__ = function.__qualname__ = name
        return function

    jointdep = type(sys)("jointdep")
    for name in names:
        setattr(jointdep, name, wrap(name))
    sys.modules["jointdep"] = jointdep
    return jointdep
