"""Runs examples, in one process for each language.

An example is a file. It runs in the folder that holds it, which its page's other examples share,
and leaves what it printed in NAME.out, or else what went wrong in NAME.error.
"""

import os
import re
import subprocess
import sys
import traceback
import warnings
from collections.abc import Callable
from contextlib import chdir, redirect_stdout
from pathlib import Path
from typing import Any

from manual import ROOT

_JAR = ROOT / "java-cli/target/jointdep-command.jar"
_JDK = os.environ["JAVA_HOME"] + "/bin/" if os.environ.get("JAVA_HOME") else ""
# The examples are too short to repay the optimizing compiler.
_QUICK = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"]


def _run(*command: str | Path, cwd: Path = ROOT) -> "subprocess.CompletedProcess[str]":
    # The limit only turns a process that never ends into a failure.
    return subprocess.run(
        command, cwd=cwd, input="", capture_output=True, encoding="utf-8", timeout=600, check=False
    )


def _record(example: Path, done: "subprocess.CompletedProcess[str]") -> None:
    suffix, text = (".error", done.stderr) if done.returncode else (".out", done.stdout)
    example.with_suffix(suffix).write_text(text, encoding="utf-8")


def _must_succeed(*command: str | Path) -> None:
    if (done := _run(*command)).returncode:
        sys.exit(f"{command[0]} failed:\n{done.stdout}{done.stderr}")


def _r(examples: list[Path]) -> None:
    _must_succeed("Rscript", ROOT / "docs/tools/session.R", *_QUICK, *examples)


def _python(examples: list[Path]) -> None:
    _must_succeed(sys.executable, __file__, *examples)


def _shell(examples: list[Path]) -> None:
    for example in examples:
        # This stands in for the launcher, which would build the jar again.
        command = example.parent / "bin/jointdep"
        command.parent.mkdir(exist_ok=True)
        command.write_text(f'#!/bin/sh\nexec "{_JDK}java" {" ".join(_QUICK)} -jar "{_JAR}" "$@"\n')
        command.chmod(0o755)
        script = 'PATH=$PWD/bin:$PATH; . "$0"'
        _record(
            example, _run("bash", "-euo", "pipefail", "-c", script, example, cwd=example.parent)
        )


def _java(examples: list[Path]) -> None:
    """Each is a whole program, which must also end by itself, so each gets a JVM of its own."""
    mains = {}
    for example in examples:
        code = example.read_text(encoding="utf-8")
        if not (name := re.search(r"^public class (\w+)", code, re.MULTILINE)):
            example.with_suffix(".error").write_text("This is not a whole program.")
            continue
        source = example.parent / f"{name[1]}.java"
        source.write_text(f"package {example.parent.name}; {code}", encoding="utf-8")
        mains[example] = source
    classes = examples[0].parents[1] / "classes"
    if mains:
        flags = [f"-J{flag}" for flag in _QUICK] + ["-encoding", "UTF-8", "-proc:none"]
        _must_succeed(f"{_JDK}javac", *flags, "-cp", _JAR, "-d", classes, *mains.values())
    for example, source in mains.items():
        main = ["-cp", f"{_JAR}{os.pathsep}{classes}", f"{source.parent.name}.{source.stem}"]
        done = _run(f"{_JDK}java", *_QUICK, *main, cwd=example.parent)
        _record(example, done)
        if not (done.returncode or done.stdout):
            example.with_suffix(".error").write_text("The program printed nothing.")


SESSIONS: dict[str, Callable[[list[Path]], None]] = {
    "r": _r,
    "python": _python,
    "sh": _shell,
    "java": _java,
}


def _pair(found: Any, *columns: str) -> Any:
    return next(row for row in found.pairs if set(row.columns) == set(columns))


def _numbers(*values: Any) -> None:
    for value in values:
        print(*(value if isinstance(value, tuple) else [value]))


def _python_session(examples: list[Path]) -> None:
    import jointdep

    os.environ["JOINTDEP_JAVA_OPTIONS"] = " ".join(_QUICK)
    # An example may earn a caution about its data. Any other warning fails it.
    warnings.simplefilter("error")
    warnings.simplefilter("ignore", jointdep.JointDepWarning)
    pages: dict[Path, dict[str, Any]] = {}
    for example in examples:
        names = pages.setdefault(example.parent, {"pair": _pair, "numbers": _numbers})
        with example.with_suffix(".out").open("w", encoding="utf-8") as out:
            try:
                with chdir(example.parent), redirect_stdout(out):
                    exec(compile(example.read_text(encoding="utf-8"), example, "exec"), names)
            except Exception:
                example.with_suffix(".error").write_text(traceback.format_exc(), encoding="utf-8")


if __name__ == "__main__":
    _python_session([Path(name) for name in sys.argv[1:]])
