"""The exported Java API, and the object that GraalJS and GraalPy scripts see."""

from __future__ import annotations

import json
import os
import re
from pathlib import Path

from calls import Job, output
from facts import HERE, Facts, flatten

JAVA = [
    f"{os.environ['JAVA_HOME']}/bin/java" if os.environ.get("JAVA_HOME") else "java",
    "-XX:+UseSerialGC",
    "-XX:TieredStopAtLevel=1",
]
_MODULES = ("java-core", "java-polyglot")


def api(job: Job) -> Facts:
    facts: Facts = {}
    classes = []
    hidden = []
    for module in _MODULES:
        sources = job.root / module / "src/main/java"
        descriptor = (sources / "module-info.java").read_text(encoding="utf-8")
        name = re.findall(r"^module ([\w.]+)", descriptor, re.MULTILINE)[0]
        for package in re.findall(r"^\s*exports ([\w.]+);", descriptor, re.MULTILINE):
            facts[f"module {name} exports {package}"] = True
            files = sorted((sources / package.replace(".", "/")).glob("[A-Z]*.java"))
            classes += [f"{package}.{file.stem}" for file in files]
            hidden += [start for file in files for start in _hidden(package, file)]
    facts |= members(_class_path(job), classes)
    if not job.recording:
        return facts
    return {
        name: value
        for name, value in facts.items()
        if not f"{name} ".startswith(tuple(hidden))
        and "org.jointdep.internal" not in f"{name} {value}"
    }


def _hidden(package: str, file: Path) -> list[str]:
    """Return how the facts start of what Javadoc's @hidden keeps out of the API."""
    owner = f"{package}.{file.stem}"
    text = file.read_text(encoding="utf-8")
    declared = re.findall(r"@hidden\b.*?\bpublic [^({]*?(\w+)(\(| \{)", text, re.DOTALL)
    return [f"{owner} {name}(" if mark == "(" else f"{owner} " for name, mark in declared]


def members(class_path: str, classes: list[str]) -> Facts:
    listing = output([*JAVA, "-cp", class_path, HERE / "probes/Api.java", *classes])
    return dict(line.split("\t") for line in listing.splitlines())


def polyglot(job: Job) -> Facts:
    requests = {case.name: [case.function, *case.arguments()] for case in job.cases()}
    scripts = []
    for language, suffix in (("js", "js"), ("python", "py")):
        script = job.scratch / f"script.{language}"
        source = (HERE / f"probes/script.{suffix}").read_text(encoding="utf-8")
        call = f"answers({json.dumps(json.dumps(requests))})"
        script.write_text(f"{source}\n{call}\n", encoding="utf-8")
        scripts.append(script)
    printed = output([*JAVA, "-cp", _class_path(job), HERE / "probes/Scripts.java", *scripts])
    facts: Facts = {}
    for script, line in zip(scripts, printed.splitlines(), strict=True):
        for name, answer in json.loads(line).items():
            facts |= flatten(f"{name}:{script.suffix[1:]}", answer)
    return facts


def _class_path(job: Job) -> str:
    if named := os.environ.get("JOINTDEP_CLASSPATH"):
        return named
    listing = job.scratch / "class-path"
    if not listing.exists():
        maven = [os.environ.get("MVN", "mvn"), "-B", "-q", "-pl", "java-polyglot"]
        goal = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath"
        output([*maven, goal, f"-Dmdep.outputFile={listing}"], cwd=job.root)
    built = [str(job.root / module / "target/classes") for module in _MODULES]
    return os.pathsep.join([*built, listing.read_text(encoding="utf-8")])
