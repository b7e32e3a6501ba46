"""Makes one call: sends the arguments, waits, and reads the reply."""

import os
import sys
import time
import warnings
from collections.abc import Iterable, Sequence
from contextlib import closing
from pathlib import Path
from types import FrameType

from .._errors import CoreError, InputError, JointDepWarning
from .._types import Argument
from .call import BAD_INPUT, OK, RUNNING, Call
from .fields import Field, read, texts
from .jvm import JvmCall
from .native import NativeCall
from .progress import ProgressBar

# Python runs signal handlers only between waits, so this is the delay of Ctrl-C.
_POLL_MILLISECONDS = 50
_CANCEL_SECONDS = 0.8
_PACKAGE = f"{Path(__file__).parents[1]}{os.sep}"


def run(
    function: str,
    arguments: Iterable[Argument] = (),
    cautions: Sequence[str] = (),
    call: Call | None = None,
) -> dict[str, Field]:
    """Call the facade. `cautions` are warnings about what only Python can see."""
    arguments = list(arguments)
    library = os.environ.get("JOINTDEP_LIBRARY")
    call = call or (NativeCall(library, function) if library else JvmCall(function))
    with closing(call):
        for name, value in arguments:
            if isinstance(value, tuple):
                call.set_strings(name, value)
            else:
                call.set_numbers(name, value)
        status = _finish(call)
        if status != OK:
            message = " ".join([call.message(), *cautions])
            raise (InputError if status == BAD_INPUT else CoreError)(message)
        reply = read(call)
    if "warnings" in reply:
        reply["warnings"] = texts(*reply["warnings"].strings, *cautions)
        for message in reply["warnings"].strings:
            warnings.warn(message, JointDepWarning, stacklevel=_caller_level())
    return reply


def _finish(call: Call) -> int:
    with closing(ProgressBar()) as bar:
        try:
            call.start()
            while (status := call.wait(_POLL_MILLISECONDS)) == RUNNING:
                bar.tell(call.strings("#notices"))
                bar.show(*call.progress())
        except BaseException:
            call.cancel()
            deadline = time.monotonic() + _CANCEL_SECONDS
            while call.wait(_POLL_MILLISECONDS) == RUNNING and time.monotonic() < deadline:
                pass
            raise
    return status


def _caller_level() -> int:
    """The stack level of the user's line, seen from this function's caller."""
    level = 1
    frame: FrameType | None = sys._getframe(1)
    while frame is not None and frame.f_code.co_filename.startswith(_PACKAGE):
        level, frame = level + 1, frame.f_back
    return level
