"""Makes one call: sends the arguments, waits, and reads the reply."""

import os
import sys
import time
import warnings
from contextlib import closing
from pathlib import Path
from types import FrameType
from typing import Any

from .._errors import CoreError, InputError, JointDepWarning
from .._input.options import encode
from .call import BAD_INPUT, OK, RUNNING, Call
from .jvm import JvmCall
from .native import NativeCall
from .progress import ProgressBar

# Python runs signal handlers only between waits, so this is the delay of Ctrl-C.
_POLL_MILLISECONDS = 50
_CANCEL_SECONDS = 0.8
_PACKAGE = f"{Path(__file__).parents[1]}{os.sep}"


def run(function: str, **options: Any) -> dict[str, Any]:
    """Call the facade. Fields with a dot in their name come back in nested dicts."""
    arguments = encode(options)
    library = os.environ.get("JOINTDEP_LIBRARY")
    call: Call = NativeCall(library, function) if library else JvmCall(function)
    with closing(call):
        for name, value in arguments.items():
            if isinstance(value, tuple):
                call.set_strings(name, value)
            else:
                call.set_numbers(name, value)
        status = _finish(call)
        if status != OK:
            raise (InputError if status == BAD_INPUT else CoreError)(call.message())
        reply = _read(call)
    for message in reply.get("warnings", ()):
        warnings.warn(message, JointDepWarning, stacklevel=_caller_level())
    return reply


def _finish(call: Call) -> int:
    with closing(ProgressBar()) as bar:
        try:
            call.start()
            while (status := call.wait(_POLL_MILLISECONDS)) == RUNNING:
                bar.show(*call.progress())
        except BaseException:
            call.cancel()
            deadline = time.monotonic() + _CANCEL_SECONDS
            while call.wait(_POLL_MILLISECONDS) == RUNNING and time.monotonic() < deadline:
                pass
            raise
    return status


def _read(call: Call) -> dict[str, Any]:
    reply: dict[str, Any] = {}
    for name, kind in call.fields():
        *path, last = name.split(".")
        parent = reply
        for step in path:
            parent = parent.setdefault(step, {})
        parent[last] = _field(call, name, kind)
    return reply


def _field(call: Call, name: str, kind: str) -> Any:
    element = kind.removesuffix("[]")
    if element == "string":
        strings = call.strings(name)
        return strings[0] if kind == element else strings
    dtype = {"number": "float64", "integer": "int64", "boolean": "bool"}[element]
    numbers = call.numbers(name).astype(dtype, copy=False)
    return numbers.item() if kind == element else numbers


def _caller_level() -> int:
    """The stack level of the user's line, seen from this function's caller."""
    level = 1
    frame: FrameType | None = sys._getframe(1)
    while frame is not None and frame.f_code.co_filename.startswith(_PACKAGE):
        level, frame = level + 1, frame.f_back
    return level
