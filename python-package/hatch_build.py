"""Puts the Java core and the liver data into the package before it is built."""

import os
import shutil
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class BundleHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        package = Path(self.root).resolve()
        data = package / "src" / "jointdep" / "_data"
        if (package / "PKG-INFO").exists():
            return  # An unpacked sdist, which holds both files.
        repository = package.parent
        if not (repository / "java-core" / "pom.xml").exists():
            raise RuntimeError(
                "python-package builds only inside the jointdep repository, beside java-core."
            )
        jar = os.environ.get("JOINTDEP_JAR") or _build_jar(repository)
        data.mkdir(exist_ok=True)
        shutil.copyfile(jar, data / "jointdep.jar")
        shutil.copyfile(repository / "examples" / "liver.csv", data / "liver.csv")


def _build_jar(repository: Path) -> Path:
    if not (os.environ.get("JAVA_HOME") or shutil.which("javac")):
        raise RuntimeError(
            "Building jointdep from the repository needs a JDK, version 17 or later. "
            "Install one, or install jointdep from a wheel or an sdist, which need none."
        )
    if installed := shutil.which("mvn"):
        maven = [installed]
    elif os.name == "nt":
        raise RuntimeError("Building jointdep from the repository on Windows needs Maven on PATH.")
    else:
        maven = ["sh", "./mvnw"]
    goal = ["-B", "-q", "-pl", "java-core", "-Dmaven.test.skip=true", "package"]
    if subprocess.run([*maven, *goal], cwd=repository, check=False).returncode:
        raise RuntimeError("Maven could not build java-core, which needs a JDK 17 or later.")
    return repository / "java-core" / "target" / "jointdep-bundle.jar"
