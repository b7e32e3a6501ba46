"""A progress bar of one line, which appears only when someone is watching a long call."""

import os
import sys
import threading
import time
from typing import TextIO

_QUIET_SECONDS = 1.0
_BAR = 20
_COLUMNS = 80


class ProgressBar:
    def __init__(self) -> None:
        self._stream = _watched_stream()
        self._start = time.monotonic()
        self._line = ""
        self._told = 0

    def tell(self, notices: tuple[str, ...]) -> None:
        """Show what the core has newly said, such as how long it will take. A log gets it too."""
        for notice in notices[self._told :]:
            if sys.stderr is not None and os.environ.get("JOINTDEP_PROGRESS") != "0":
                self._draw("")
                print(f"jointdep: {notice}", file=sys.stderr, flush=True)
        self._told = len(notices)

    def show(self, stage: str, fraction: float) -> None:
        elapsed = time.monotonic() - self._start
        if elapsed >= _QUIET_SECONDS:
            bar = "#" * int(fraction * _BAR)
            self._draw(f"[{bar:.<{_BAR}}] {int(100 * fraction):3d}% {elapsed:.0f}s {stage}")

    def close(self) -> None:
        self._draw("")

    def _draw(self, line: str) -> None:
        if self._stream is None or line == self._line:
            return
        # A line that wraps cannot be overwritten.
        room = _width(self._stream) - 1
        # Noted before it is written, so that close() wipes it whenever Ctrl-C comes.
        before, self._line = self._line, line
        self._stream.write("\r" + line.ljust(len(before))[:room] + ("" if line else "\r"))
        self._stream.flush()


def _watched_stream() -> TextIO | None:
    # Workers share the screen, and their bars would overwrite each other.
    processes = sys.modules.get("multiprocessing")
    in_worker = threading.current_thread() is not threading.main_thread() or (
        processes is not None and processes.parent_process() is not None
    )
    if in_worker or os.environ.get("JOINTDEP_PROGRESS") == "0":
        return None
    if type(sys.stdout).__module__.startswith("ipykernel"):
        return sys.stdout  # A notebook paints standard error red.
    try:
        return sys.stderr if sys.stderr.isatty() else None
    except (AttributeError, ValueError):
        return None


def _width(stream: TextIO) -> int:
    try:
        return os.get_terminal_size(stream.fileno()).columns or _COLUMNS
    except (OSError, ValueError):
        return _COLUMNS
