"""Imports the extras when they are first needed."""

import importlib
from types import ModuleType


def require(module: str, purpose: str, package: str = "") -> ModuleType:
    try:
        return importlib.import_module(module)
    except ModuleNotFoundError as absent:
        package = package or module.partition(".")[0]
        raise ImportError(f"{purpose} needs {package}: pip install {package}") from absent
