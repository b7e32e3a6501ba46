"""The transport through JPype."""

import functools
from typing import Any

import numpy as np

from .._errors import InputError
from .._types import Doubles
from .jvm_start import call_class

# 256 KB stay in the cache between NumPy's gather and Java's copy. JPype's own conversion goes value
# by value, and takes three times as long.
_CHUNK = 32_768
_LONGEST_ARRAY = 2**31 - 9


class JvmCall:
    def __init__(self, function: str) -> None:
        self._class = call_class()
        self._call = self._class(function)

    def set_numbers(self, name: str, pieces: list[Doubles]) -> None:
        import jpype

        count = sum(map(len, pieces))
        if count > _LONGEST_ARRAY:
            raise InputError(f"{name} has {count:,} values, and the limit is {_LONGEST_ARRAY:,}.")
        try:
            target = jpype.JArray(jpype.JDouble)(count)
        except _java("java.lang.OutOfMemoryError"):
            raise InputError(_with_remedy(str(self._class.exhaustedMessage()))) from None
        if count == 1:
            target[0] = np.concatenate(pieces).item()
        else:
            _fill(target, pieces)
        self._call.setNumbers(name, target)

    def set_strings(self, name: str, values: tuple[str, ...]) -> None:
        import jpype

        self._call.setStrings(name, jpype.JArray(jpype.JString)(values))

    def start(self) -> None:
        self._call.start()

    def wait(self, milliseconds: int) -> int:
        return int(self._call.await_(milliseconds))

    def cancel(self) -> None:
        self._call.cancel()

    def progress(self) -> tuple[str, float]:
        return str(self._call.stage()), float(self._call.fraction())

    def message(self) -> str:
        return _with_remedy(str(self._call.message()))

    def fields(self) -> list[tuple[str, str]]:
        return list(zip(map(str, self._call.names()), map(str, self._call.types()), strict=True))

    def numbers(self, name: str) -> Doubles:
        return np.array(self._call.numbers(name), dtype=np.float64)

    def strings(self, name: str) -> tuple[str, ...]:
        return tuple(map(str, self._call.strings(name)))

    def close(self) -> None:
        # A traceback may keep this object, and with it the arguments of a call that never ran.
        self._call = None


@functools.cache
def _java(name: str) -> Any:
    import jpype

    return jpype.JClass(name)


def _fill(target: Any, pieces: list[Doubles]) -> None:
    import jpype.nio

    # Java gets a view of this memory, which it gives up only when it next collects garbage.
    scratch = np.empty(max(1, min(_CHUNK, len(target))))
    order = _java("java.nio.ByteOrder").nativeOrder()
    view = jpype.nio.convertToDirectBuffer(scratch).order(order).asDoubleBuffer()
    offset = 0
    for piece in pieces:
        for start in range(0, len(piece), _CHUNK):
            chunk = piece[start : start + _CHUNK]
            scratch[: len(chunk)] = chunk
            view.get(0, target, offset, len(chunk))
            offset += len(chunk)


def _with_remedy(message: str) -> str:
    if "-Xmx" not in message:
        return message
    return message + " Set it before the first call, as in JOINTDEP_JAVA_OPTIONS=-Xmx8g."
