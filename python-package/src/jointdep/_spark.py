"""Runs the map and the test in the JVM of a PySpark session, through Py4J."""

import atexit
import functools
import os
import shutil
import subprocess
import tempfile
import time
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from ._core.call import RUNNING
from ._core.fields import Field
from ._core.run import run
from ._errors import CoreError, InputError
from ._input.design import ROLES, column_names
from ._input.options import encode, listed
from ._types import Doubles

_DATA = Path(__file__).resolve().parent / "_data"
_CORE = _DATA / "jointdep.jar"
_JAR = "jointdep-spark.jar"


def run_on_spark(function: str, frame: Any, options: Mapping[str, Any]) -> dict[str, Field]:
    if type(frame).__module__.startswith("pyspark.sql.connect"):
        raise InputError("jointdep needs a classic Spark session, not Spark Connect.")
    named = dict(options)
    for role in (*ROLES, "unordered"):
        if named.get(role) is not None:
            named[role] = _names(named[role], frame, role)
    if (groups := named.get("groups")) is not None:
        blocks = groups.values() if isinstance(groups, Mapping) else listed(groups)
        named["groups"] = [_names(block, frame, "groups") for block in blocks]
    return run(function, encode(**named), call=_SparkCall(function, frame))


def _names(given: Any, frame: Any, role: str) -> list[str]:
    of_spark = type(given).__module__.startswith("pyspark")
    if of_spark or not all(isinstance(name, str | int | np.integer) for name in listed(given)):
        raise InputError(f"With a Spark frame, {role} must be the names of its columns.")
    return column_names(given, frame.columns)


class _SparkCall:
    """The Python face of org.jointdep.internal.spark.PythonCall, which describes the encoding."""

    def __init__(self, function: str, frame: Any) -> None:
        context = frame.sparkSession.sparkContext
        arguments = _array(context, "Object", [function, frame._jdf])
        self._java = _constructor(context).newInstance(arguments)
        self._call = self._java.call()

    def set_numbers(self, name: str, values: Doubles) -> None:
        self._java.setNumbers(name, values.astype(">f8").tobytes())

    def set_strings(self, name: str, values: tuple[str, ...]) -> None:
        self._java.setStrings(name, "".join(f"{text.encode().hex()}," for text in values))

    def start(self) -> None:
        self._call.start()

    def wait(self, milliseconds: int) -> int:
        # Ctrl-C inside a call of Py4J costs its connection, so the waiting is done here.
        status = int(self._java.waitFor(1))
        if status == RUNNING:
            time.sleep(milliseconds / 1000)
        return status

    def cancel(self) -> None:
        try:
            self._call.cancel()
        except Exception:
            # While Py4J shuts an interrupted connection, it may shut the next one too.
            time.sleep(0.2)
            self._call.cancel()

    def progress(self) -> tuple[str, float]:
        return self._call.stage(), self._call.fraction()

    def message(self) -> str:
        return str(self._call.message())

    def fields(self) -> list[tuple[str, str]]:
        return list(zip(_split(self._java.names()), _split(self._java.types()), strict=True))

    def numbers(self, name: str) -> Doubles:
        return np.frombuffer(self._java.numbers(name), ">f8").astype(float)

    def strings(self, name: str) -> tuple[str, ...]:
        return _split(self._java.strings(name))

    def close(self) -> None:
        self._java = self._call = None


def _split(joined: str) -> tuple[str, ...]:
    return tuple(bytes.fromhex(part).decode() for part in joined.split(",")[:-1])


def _array(context: Any, kind: str, items: list[Any]) -> Any:
    package = context._jvm.java.net if kind == "URL" else context._jvm.java.lang
    array = context._gateway.new_array(getattr(package, kind), len(items))
    for k, item in enumerate(items):
        array[k] = item
    return array


@functools.lru_cache(maxsize=1)
def _constructor(context: Any) -> Any:
    """Send the jars to the executors, and load them on the driver."""
    jvm = context._jvm
    jar = _DATA / _JAR if (_DATA / _JAR).exists() else _compiled(jvm)
    places = [jvm.java.io.File(str(path)).toURI() for path in (_CORE, jar)]
    for place in places:
        context._jsc.addJar(place.toString())
    urls = _array(context, "URL", [place.toURL() for place in places])
    loader = jvm.java.net.URLClassLoader(urls, context._jsc.getClass().getClassLoader())
    return loader.loadClass("org.jointdep.internal.spark.PythonCall").getConstructors()[0]


def _compiled(jvm: Any) -> Path:
    """Compile the bridge against the session's own Spark, for a package built without its jar."""
    system = jvm.java.lang.System
    home = Path(system.getProperty("java.home")) / "bin"
    javac = shutil.which("javac", path=home) or shutil.which("javac")
    folder = Path(tempfile.mkdtemp(prefix="jointdep-"))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    classes = os.pathsep.join([str(_CORE), system.getProperty("java.class.path")])
    flags = ["--release", "17", "-proc:none", "-encoding", "UTF-8", "-d", f"{folder}/classes"]
    fault = "there is no javac"
    if javac:
        done = subprocess.run(
            [javac, *flags, *_DATA.glob("*.java")],
            env=os.environ | {"CLASSPATH": classes},
            capture_output=True,
            text=True,
            check=False,
        )
        if done.returncode == 0:
            archive = shutil.make_archive(str(folder / "classes"), "zip", folder / "classes")
            return Path(archive).rename(folder / _JAR)
        fault = done.stderr.partition("\n")[0]
    raise CoreError(
        f"This jointdep was built without {_JAR}, and cannot compile it: {fault}. In the "
        "repository, run: ./mvnw -Pspark -pl java-spark -am -DskipTests package && "
        "pip install --force-reinstall --no-deps ./python-package"
    )
