"""Makes one call: sends the arguments, waits, and reads the reply."""

import os
import sys
import time
import warnings
from collections.abc import Iterable
from contextlib import closing
from pathlib import Path
from types import FrameType, SimpleNamespace

from .._errors import CoreError, InputError, JointDepWarning
from .._output.values import Rows
from .._types import Argument
from .call import BAD_INPUT, OK, RUNNING, Call
from .fields import Field, read
from .jvm import JvmCall
from .native import NativeCall
from .progress import ProgressBar

# Python runs signal handlers only between waits, so this is the delay of Ctrl-C.
_POLL_MILLISECONDS = 50
_CANCEL_SECONDS = 0.8
_PACKAGE = f"{Path(__file__).parents[1]}{os.sep}"


def run(
    function: str, arguments: Iterable[Argument] = (), call: Call | None = None
) -> dict[str, Field]:
    """Call the facade, and raise the reply's notices as warnings."""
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
            raise (InputError if status == BAD_INPUT else CoreError)(call.message())
        reply = read(call)
    for notice in Rows(reply["notices"].members, SimpleNamespace) if "notices" in reply else ():
        warning = JointDepWarning(notice.text)
        warning.code, warning.columns = notice.code, notice.columns
        warnings.warn(warning, stacklevel=_caller_level())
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
