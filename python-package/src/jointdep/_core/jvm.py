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
_FEW = 32
_LONGEST_ARRAY = 2**31 - 9


class JvmCall:
    def __init__(self, function: str) -> None:
        self._class = call_class()
        self._call = self._class(function)
        self._scratch: Doubles = np.empty(0)
        self._view: Any = None

    def set_numbers(self, name: str, values: Doubles) -> None:
        import jpype

        count = len(values)
        if count > _LONGEST_ARRAY:
            raise InputError(f"{name} has {count:,} values, and the limit is {_LONGEST_ARRAY:,}.")
        try:
            target = jpype.JArray(jpype.JDouble)(count)
        except _java("java.lang.OutOfMemoryError"):
            raise InputError(_with_remedy(str(self._class.exhaustedMessage()))) from None
        if count <= _FEW:
            target[:] = values.tolist()
        else:
            self._fill(target, values)
        self._call.setNumbers(name, target)

    def set_strings(self, name: str, values: tuple[str, ...]) -> None:
        import jpype

        # One long string crosses far faster than many short ones.
        joined = jpype.JString("\0".join(values))
        array = joined.split("\0", -1) if values else jpype.JArray(jpype.JString)(0)
        self._call.setStrings(name, array)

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
        return list(zip(_strings(self._call.names()), _strings(self._call.types()), strict=True))

    def numbers(self, name: str) -> Doubles:
        return np.array(self._call.numbers(name), dtype=np.float64)

    def strings(self, name: str) -> tuple[str, ...]:
        return _strings(self._call.strings(name))

    def close(self) -> None:
        # A traceback may keep this object, and with it the arguments of a call that never ran.
        self._call = None

    def _fill(self, target: Any, values: Doubles) -> None:
        import jpype.nio

        if len(self._scratch) < min(_CHUNK, len(values)):
            # Java gets a view of this memory, which it gives up only when it next collects garbage.
            self._scratch = np.empty(min(_CHUNK, len(values)))
            order = _java("java.nio.ByteOrder").nativeOrder()
            self._view = (
                jpype.nio.convertToDirectBuffer(self._scratch).order(order).asDoubleBuffer()
            )
        for start in range(0, len(values), _CHUNK):
            chunk = values[start : start + _CHUNK]
            self._scratch[: len(chunk)] = chunk
            self._view.get(0, target, start, len(chunk))


@functools.cache
def _java(name: str) -> Any:
    import jpype

    return jpype.JClass(name)


def _strings(array: Any) -> tuple[str, ...]:
    if len(array) < 2:
        return tuple(str(array[k]) for k in range(len(array)))
    return tuple(str(_java("java.lang.String").join("\0", array)).split("\0"))


def _with_remedy(message: str) -> str:
    if "-Xmx" not in message:
        return message
    return message + " Set it before the first call, as in JOINTDEP_JAVA_OPTIONS=-Xmx8g."
