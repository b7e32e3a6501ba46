"""Prints what the Python package offers and answers, as one line of JSON."""

import inspect
import json
import pickle
import re
import sys
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import Any

import matplotlib.pyplot as plt
import numpy as np

import jointdep

PROTOCOLS = ("__float__", "__iter__", "__len__", "__getitem__", "_repr_html_")


def attempt(call: Callable[..., Any], *values: Any, **options: Any) -> Any:
    try:
        return call(*values, **options)
    except Exception as error:
        return "raises InputError" if type(error) is jointdep.InputError else f"raises {error!r}"


def signature(function: Any) -> dict[str, Any]:
    found: dict[str, Any] = {"requires": []}
    for k, parameter in enumerate(inspect.signature(function).parameters.values()):
        if parameter.kind == parameter.POSITIONAL_OR_KEYWORD:
            found[f"argument {k + 1}"] = parameter.name
        if parameter.default is not parameter.empty:
            found[f"{parameter.name} defaults to"] = repr(parameter.default)
        elif parameter.kind not in (parameter.VAR_KEYWORD, parameter.VAR_POSITIONAL):
            found["requires"].append(parameter.name)
    return found


def offer(value: Any) -> Any:
    if not inspect.isclass(value):
        return signature(value) if callable(value) else type(value).__name__
    found: dict[str, Any] = {
        f"is a {base.__name__}": True
        for base in value.__mro__[1:-1]
        if base.__module__ == "builtins" or base.__name__ in jointdep.__all__
    }
    for name, method in inspect.getmembers(value, inspect.isfunction):
        if not name.startswith("_") or name in PROTOCOLS:
            found[name] = signature(method) if not name.startswith("_") else True
    return found


def tree(value: Any) -> Any:
    if isinstance(value, np.ndarray | np.generic):
        return value.tolist()
    if isinstance(value, jointdep.Rows):
        return tree(list(value))
    if not type(value).__module__.startswith("jointdep"):
        if isinstance(value, dict):
            return {str(key): tree(item) for key, item in value.items()}
        if isinstance(value, list | tuple):
            return [tree(item) for item in value]
        return value if isinstance(value, int | float | str | None) else type(value).__name__
    found: dict[str, Any] = {"class": type(value).__name__}
    if hasattr(value, "_fields"):
        found["unpacks to"] = " ".join(value._fields)
    for name in dir(value):
        if not name.startswith("_") and not callable(field := attempt(getattr, value, name)):
            found[name] = tree(field)
            if isinstance(field, tuple | list | np.ndarray | jointdep.Rows):
                found[f"{name} is a"] = type(field).__name__
    return found


def frame(result: Any) -> Any:
    return tree(result.to_frame().to_dict("list"))


def matrix(result: Any) -> Any:
    return result.matrix().to_numpy().ravel().tolist()


def draws(plot: Callable[..., Any], *values: Any) -> bool:
    figure = plot(*values).figure
    figure.canvas.draw()
    drawn = any(axes.has_data() for axes in figure.axes)
    plt.close(figure)
    return drawn


def uses(result: Any) -> dict[str, Any]:
    found = {
        "prints": attempt(lambda: bool(re.search(r"\d\.\d", repr(result)))),
        "shows as HTML": attempt(lambda: "</" in result._repr_html_()),
        "plots": attempt(draws, result.plot),
        "gives a page": attempt(lambda: "</html>" in result.to_html()),
        "pickles again": attempt(lambda: pickle.loads(pickle.dumps(result)) == result),
        "frame": attempt(frame, result),
    }
    if isinstance(result, jointdep.MonotoneFit):
        found["predicts"] = tree(attempt(result.predict, [0.5, 1]))
    if isinstance(result, jointdep.MapResult):
        found["plots its pairs"] = attempt(draws, result.plot_pairs)
        found["plots a pair"] = attempt(draws, result.plot_pair, *result.pairs[0].columns)
        found["matrix"] = attempt(matrix, result)
    return found


def main(requests_file: str) -> None:
    warnings.simplefilter("ignore", jointdep.JointDepWarning)
    requests = json.loads(Path(requests_file).read_text(encoding="utf-8"))
    found = {name: offer(getattr(jointdep, name)) for name in jointdep.__all__}
    liver = jointdep.load_liver()
    found["liver"] = {name: tree(liver[name]) for name in liver.dtype.names or ()}
    found["refused/missing"] = tree(attempt(jointdep.auk, [[1, 2], [2, None], [3, 1], [4, 4]]))
    scores = jointdep.dependence_scores(liver[["AST", "ALT"]], liver["DB"])
    found["map/scores"] = tree(dict(zip(("strength", "p_value"), scores, strict=True)))
    results = {}
    for name, (called, values, options) in requests["calls"].items():
        results[name] = result = attempt(getattr(jointdep, called), *values, **options)
        found[name] = tree(result)
        if hasattr(result, "to_frame") and not name.startswith("tied/"):
            found[name]["frame"] = attempt(frame, result)
        if isinstance(result, jointdep.MapResult):
            found[name]["matrix"] = attempt(matrix, result)
    for release, file in requests["files"].items():
        if requests["save"]:
            Path(file).write_bytes(pickle.dumps({n: results[n] for n in requests["save"]}, 4))
        for name, result in pickle.loads(Path(file).read_bytes()).items():
            found[f"saved/{release}/{name}"] = tree(result) | uses(result)
    print(json.dumps(found))


if __name__ == "__main__":
    main(*sys.argv[1:])
