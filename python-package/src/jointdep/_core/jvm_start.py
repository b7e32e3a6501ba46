"""Starts the JVM on first use, or joins the one that is running."""

import functools
import os
import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from .._after_fork import jvm_started, lost_its_threads, stop_waiting_for_jvm
from .._errors import CoreError
from .call import FORKED
from .faults import note_handlers, restore_handlers
from .launch import jar, user_options, utf8_locale
from .runtimes import OLDEST_JAVA, no_java, runtimes

_NATIVE_ACCESS_WARNS_FROM = 22

_starting = threading.Lock()
_forked = False


def call_class() -> Any:
    """The facade's class."""
    if _forked:
        raise CoreError(FORKED)
    with _starting:
        restore_handlers()
        return _load()


@functools.cache
def _load() -> Any:
    import jpype

    core = jar("jointdep.jar")
    joined = jpype.isJVMStarted()
    if not joined:
        with _deferred_interrupt(), _readable_paths():
            _start(jpype)
    elif lost_its_threads():
        _abandon_jvm()
        raise CoreError(FORKED)
    elif (version := jpype.getJVMVersion()[0]) < OLDEST_JAVA:
        raise CoreError(
            f"jointdep needs Java {OLDEST_JAVA} or later, but this process already runs Java "
            f"{version}. Install a newer one and set JAVA_HOME, or call jointdep first."
        )
    note_handlers(joined=joined)
    restore_handlers()
    jpype.addClassPath(core)
    try:
        return jpype.JClass("org.jointdep.internal.facade.Call")
    except (TypeError, jpype.JException) as unreadable:
        raise CoreError(
            f"The JVM cannot load {core}. If another package started it in an ASCII locale, set "
            "LC_ALL=C.UTF-8 or call jointdep first."
        ) from unreadable


def _start(jpype: Any) -> None:
    rejected: list[str] = []
    for runtime in runtimes(rejected):
        # -Xrs leaves SIGINT and SIGTERM to Python, so that Ctrl-C still wakes time.sleep.
        # Less inlining spares the compiler, which otherwise holds a core for many seconds.
        options = ["-Xrs", "-XX:InlineSmallCode=500"]
        if runtime.version >= _NATIVE_ACCESS_WARNS_FROM:
            options.append("--enable-native-access=ALL-UNNAMED")
        try:
            options += user_options("JOINTDEP_JAVA_OPTIONS")
            jpype.startJVM(*options, jvmpath=str(runtime.library), interrupt=False)
        except OSError as unloadable:
            rejected.append(f"{runtime.library} cannot be loaded: {unloadable}")
            continue
        except RuntimeError as failure:
            raise CoreError(
                f"The JVM {runtime.library} did not start with {' '.join(options)}: {failure}. "
                "Check JOINTDEP_JAVA_OPTIONS, and that no bridge other than JPype has started one."
            ) from None
        if threading.current_thread() is not threading.main_thread():
            # At exit the JVM would wait for ever for the thread that started it.
            jpype.JClass("java.lang.Thread").detach()
        return
    raise no_java(rejected)


@contextmanager
def _readable_paths() -> Iterator[None]:
    """The JVM takes the encoding of paths from the environment, once, as it starts."""
    changes = utf8_locale()
    before = {name: os.environ[name] for name in changes if name in os.environ}
    os.environ.update(changes)
    try:
        yield
    finally:
        for name in changes:
            del os.environ[name]
        os.environ.update(before)


@contextmanager
def _deferred_interrupt() -> Iterator[None]:
    """Hold Ctrl-C back, because a JVM that is half started can neither be used nor restarted."""
    handler = signal.getsignal(signal.SIGINT)
    if handler is None or threading.current_thread() is not threading.main_thread():
        yield
        return
    heard: list[int] = []
    signal.signal(signal.SIGINT, lambda number, _: heard.append(number))
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, handler)
        if heard:
            signal.raise_signal(signal.SIGINT)


def _abandon_jvm() -> None:
    """Keep a forked child away from the JVM, whose threads stayed in the parent."""
    global _forked
    started = jvm_started()
    _forked = started or _starting.locked()
    if started:
        stop_waiting_for_jvm()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_abandon_jvm)
