"""Keeps a forked child away from a JVM whose threads stayed in the parent.

The package imports this first. Importing NumPy makes Python collect garbage, and JPype would then
wait for those threads for ever.
"""

import gc
import sys
from contextlib import suppress
from pathlib import Path

# Linux cuts the names of threads to 15 letters.
_JVM_THREADS = {"VM Thread", "Finalizer", "Python Referenc"}


def jvm_started() -> bool:
    return "_jpype" in sys.modules and sys.modules["_jpype"].isStarted()


def lost_its_threads() -> bool:
    """Detect a fork that came before this package was imported. Only Linux tells."""
    names = set()
    for path in Path("/proc/self/task").glob("*/comm"):
        with suppress(OSError):
            names.add(path.read_text(errors="replace").strip())
    return bool(names) and names.isdisjoint(_JVM_THREADS)


def stop_waiting_for_jvm() -> None:
    """JPype calls the JVM when Python collects garbage, and at exit."""
    gc.callbacks[:] = [c for c in gc.callbacks if getattr(c, "__module__", "") != "_jpype"]
    import jpype.config

    jpype.config.onexit = False


if jvm_started() and lost_its_threads():
    stop_waiting_for_jvm()
