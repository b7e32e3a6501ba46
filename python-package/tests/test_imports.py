"""The modules import each other one way, counting imports for types and inside functions."""

import ast
import graphlib
import importlib.util
from pathlib import Path

import pytest

import jointdep


def import_graph(root):
    files = {
        ".".join(p.relative_to(root.parent).with_suffix("").parts): p for p in root.rglob("*.py")
    }
    graph = {}
    for module, path in files.items():
        named = set()
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                named |= {alias.name for alias in node.names}
            elif isinstance(node, ast.ImportFrom):
                relative = "." * node.level + (node.module or "")
                base = importlib.util.resolve_name(relative, module.rpartition(".")[0])
                inner = {f"{base}.{alias.name}" for alias in node.names}
                named |= inner if inner <= files.keys() else {base, *inner}
        graph[module] = files.keys() & (named | {f"{name}.__init__" for name in named})
    return graph


def test_no_modules_form_a_circle():
    graph = import_graph(Path(jointdep.__file__).parent)
    assert "jointdep._plots.auk" in graph["jointdep._results"]
    graphlib.TopologicalSorter(graph).prepare()


def test_the_check_sees_a_circle(tmp_path):
    (tmp_path / "a.py").write_text("def late():\n    from . import b")
    (tmp_path / "b.py").write_text("from .a import late")
    with pytest.raises(graphlib.CycleError):
        graphlib.TopologicalSorter(import_graph(tmp_path)).prepare()
