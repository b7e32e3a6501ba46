"""What a transport provides: the Python face of org.jointdep.internal.facade.Call."""

from typing import Protocol

from .._types import Doubles

RUNNING, OK, BAD_INPUT = -1, 0, 1

FORKED = (
    "jointdep cannot compute in a process that was forked after its core had started. Start "
    "workers with multiprocessing.get_context('spawn'), or use joblib's default backend."
)


class Call(Protocol):
    def set_numbers(self, name: str, values: Doubles) -> None:
        """Set an argument to a copy of the values, or add them to it."""

    def set_strings(self, name: str, values: tuple[str, ...]) -> None: ...

    def start(self) -> None: ...

    def wait(self, milliseconds: int) -> int:
        """Return the status as soon as the call ends, or RUNNING after that long."""

    def cancel(self) -> None: ...

    def progress(self) -> tuple[str, float]:
        """The current stage's name, and its finished share."""

    def message(self) -> str: ...

    def fields(self) -> list[tuple[str, str]]:
        """The name and type of each field of the reply."""

    def numbers(self, name: str) -> Doubles: ...

    def strings(self, name: str) -> tuple[str, ...]: ...

    def close(self) -> None: ...
