"""The transport through ctypes, to the functions of java-native/include/jointdep_internal.h."""

import ctypes
import functools
import os
from ctypes import byref, c_char_p, c_double, c_int32, c_int64, c_void_p
from pathlib import Path
from typing import Any

import numpy as np

from .._errors import CoreError, InputError
from .._types import Doubles
from .._version import __version__
from .call import BAD_INPUT, FORKED, OK

_SHORT_BUFFER = 4
_READER = (c_void_p, c_int64, c_void_p)
# Each function's parameters after the handle.
_CALL_FUNCTIONS = {
    "set_numbers": (c_char_p, c_void_p, c_int64),
    "set_strings": (c_char_p, c_void_p, c_int64),
    "start": (),
    "await": (c_int32,),
    "cancel": (),
    "fraction": (c_void_p,),
    "stage": _READER,
    "message": _READER,
    "names": _READER,
    "types": _READER,
    "numbers": (c_char_p, *_READER),
    "strings": (c_char_p, *_READER),
    "free": (),
}


class NativeCall:
    def __init__(self, path: str, function: str) -> None:
        self._library, loader = _load(path)
        if loader != os.getpid():
            raise CoreError(FORKED)
        self._handle = c_int64()
        self._check(self._library.jointdep_call_create(function.encode(), byref(self._handle)))

    def set_numbers(self, name: str, values: Doubles) -> None:
        values = np.require(values, np.float64, ["C", "ALIGNED"])
        self._check(self._invoke("set_numbers", name.encode(), values.ctypes.data, len(values)))

    def set_strings(self, name: str, values: tuple[str, ...]) -> None:
        array = (c_char_p * len(values))(*(value.encode() for value in values))
        self._check(self._invoke("set_strings", name.encode(), array, len(values)))

    def start(self) -> None:
        self._check(self._invoke("start"))

    def wait(self, milliseconds: int) -> int:
        return self._invoke("await", milliseconds)

    def cancel(self) -> None:
        self._check(self._invoke("cancel"))

    def progress(self) -> tuple[str, float]:
        fraction = c_double()
        self._check(self._invoke("fraction", byref(fraction)))
        return self._text("stage")[0], fraction.value

    def message(self) -> str:
        return self._text("message")[0]

    def fields(self) -> list[tuple[str, str]]:
        return list(zip(self._text("names"), self._text("types"), strict=True))

    def numbers(self, name: str) -> Doubles:
        return np.asarray(self._read(np.float64, "numbers", name.encode()))

    def strings(self, name: str) -> tuple[str, ...]:
        return self._text("strings", name.encode())

    def close(self) -> None:
        self._invoke("free")

    def _invoke(self, function: str, *arguments: Any) -> int:
        return int(getattr(self._library, f"jointdep_call_{function}")(self._handle, *arguments))

    def _text(self, function: str, *arguments: bytes) -> tuple[str, ...]:
        return tuple(self._read(np.uint8, function, *arguments).tobytes().decode().split("\0")[:-1])

    def _read(self, dtype: type, function: str, *arguments: bytes) -> Any:
        size = c_int64(256)
        status = _SHORT_BUFFER
        while status == _SHORT_BUFFER:
            buffer: Any = np.empty(size.value, dtype)
            status = self._invoke(
                function, *arguments, buffer.ctypes.data, len(buffer), byref(size)
            )
        self._check(status)
        return buffer[: size.value]

    def _check(self, status: int) -> None:
        if status != OK:
            raise (InputError if status == BAD_INPUT else CoreError)(_cause(self._library))


def _cause(library: ctypes.CDLL) -> str:
    buffer = ctypes.create_string_buffer(library.jointdep_message(None, 0) + 1)
    library.jointdep_message(buffer, len(buffer))
    return buffer.value.decode()


@functools.cache
def _load(path: str) -> tuple[ctypes.CDLL, int]:
    """The library, and the process that loaded it."""

    def refusal(cause: object) -> CoreError:
        return CoreError(
            f"JOINTDEP_LIBRARY is {path}, which cannot be used: {str(cause).rstrip('.')}. "
            f"Set it to the file libjointdep of version {__version__}, or unset it to use Java."
        )

    signatures = {f"call_{name}": (c_int64, *rest) for name, rest in _CALL_FUNCTIONS.items()}
    signatures["call_create"] = (c_char_p, c_void_p)
    signatures["version"] = signatures["message"] = (c_void_p, c_int64)
    try:
        # The loader looks for a bare file name on its own path, and never in this folder.
        library = ctypes.CDLL(str(Path(path).resolve()) if Path(path).exists() else path)
        for name, parameters in signatures.items():
            function = getattr(library, f"jointdep_{name}")
            function.argtypes = parameters
            function.restype = c_int64 if name == "message" else c_int32
    except (OSError, AttributeError) as unloadable:
        raise refusal(unloadable) from None
    version = ctypes.create_string_buffer(32)
    if library.jointdep_version(version, len(version)) != OK:
        raise refusal(_cause(library))
    if version.value.decode() != __version__:
        raise refusal(f"it is version {version.value.decode()}")
    return library, os.getpid()
