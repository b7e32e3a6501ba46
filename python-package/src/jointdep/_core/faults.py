"""Keeps the JVM's signal handlers in place.

The JVM takes SIGSEGV in normal running. If Python's faulthandler is switched on or off after its
start, as pytest does, the next one would end the process. The JVM's own handlers pass on the
faults that are not its own.
"""

import atexit
import ctypes
import faulthandler
import functools
import os
import signal

# More than any system's struct sigaction, which starts with the handler.
_Action = ctypes.c_void_p * 64
_actions: dict[int, ctypes.Array[ctypes.c_void_p]] = {}


def note_handlers(*, joined: bool) -> None:
    """Call this once the JVM runs. If others started it, faulthandler may have come since."""
    if os.name != "posix":
        return
    _actions.update(_current())
    if joined and faulthandler.is_enabled():
        # This uncovers the JVM's handlers, or the defaults if those were already on top.
        faulthandler.disable()
        _actions.update({number: action for number, action in _current().items() if action[0]})
    # Registered after JPype's own, so that it runs before the JVM shuts down.
    atexit.register(restore_handlers)


def restore_handlers() -> None:
    for number, action in _actions.items():
        _libc().sigaction(number, action, None)


def _current() -> dict[int, ctypes.Array[ctypes.c_void_p]]:
    numbers = signal.SIGSEGV, signal.SIGBUS, signal.SIGFPE, signal.SIGILL
    actions = {int(number): _Action() for number in numbers}
    for number, action in actions.items():
        _libc().sigaction(number, None, action)
    return actions


@functools.cache
def _libc() -> ctypes.CDLL:
    return ctypes.CDLL(None)
