"""The jointdep command, which runs in a JVM of its own."""

import os
import signal
import subprocess
import sys

from ._core.launch import jar, user_options, utf8_locale
from ._core.runtimes import no_java, runtimes
from ._errors import CoreError

# As in bin/jointdep, which gives the reasons.
_OPTIONS = (
    "-XX:InlineSmallCode=500",
    "-XX:Tier4BackEdgeThreshold=2000000",
    "-XX:MaxRAMPercentage=75",
    "-XX:-UsePerfData",
    "-Xlog:disable",
    "-Dsun.misc.unsafe.memory.access=allow",
)
_READ_BY_JAVA = ("JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS")


def main() -> int:
    try:
        command = [*_java(), *sys.argv[1:]]
        environment = os.environ | utf8_locale()
        if os.name == "posix":
            os.execve(command[0], command, environment)
        # Windows sends Ctrl-C to both processes, and Java answers it.
        signal.signal(signal.SIGINT, lambda *_: None)
        return subprocess.call(command, env=environment)
    except (CoreError, OSError) as failure:
        print(f"jointdep: {failure}", file=sys.stderr)
        return 1


def _java() -> list[str]:
    rejected: list[str] = []
    runtime = next(runtimes(rejected), None)
    if runtime is None:
        raise no_java(rejected)
    own = [*user_options("JOINTDEP_JAVA_OPTIONS"), *user_options("JAVA_OPTS")]
    chosen = [*own, *" ".join(os.environ.get(name, "") for name in _READ_BY_JAVA).split()]
    collects = any(word.startswith("-XX:+Use") and word.endswith("GC") for word in chosen)
    terminal = os.isatty(2) and os.environ.get("TERM") != "dumb"
    return [
        str(runtime.home / "bin" / "java"),
        *([] if collects else ["-XX:+UseSerialGC"]),
        *_OPTIONS,
        f"-Djointdep.terminal={str(terminal).lower()}",
        *own,
        *("-cp", str(jar("jointdep-command.jar")), "org.jointdep.cli.Main"),
    ]


if __name__ == "__main__":
    sys.exit(main())
