"""The Python and R packages: names, arguments, results, and results that releases saved."""

from __future__ import annotations

import json
import os
import shutil
from pathlib import Path
from typing import Any

from calls import Job, output
from facts import HERE, RELEASES, Facts, flatten

# One result of every class, and of each form that lacks some fields.
_SAVED = (
    "tied/index-plain tied/analysis untied/area untied/index untied/omnibus untied/asymptotic "
    "untied/subsets untied/curves other/quantiles other/fit-pinned map/mixed map/outcome "
    "map/strata map/given map/interaction score/plain score/groups"
)


def python(job: Job) -> Facts:
    interpreter = os.environ.get("JOINTDEP_PYTHON") or job.root / ".cache/python/venv/bin/python"
    requests = job.scratch / "requests.json"
    requests.write_text(json.dumps(_requests(job, "results.pickle")), encoding="utf-8")
    command = [interpreter, HERE / "probes/package.py", requests]
    return _facts(output(command, env=os.environ | {"MPLBACKEND": "Agg"}))


def r(job: Job) -> Facts:
    library = os.environ.get("JOINTDEP_R_LIBRARY") or _install_r(job)
    requests = job.scratch / "requests.R"
    requests.write_text(_in_r(_requests(job, "results.rds")), encoding="utf-8")
    probe = HERE / "probes/package.R"
    return _facts(output(["Rscript", probe, requests, library]))


def _requests(job: Job, saved: str) -> dict[str, Any]:
    calls = {case.name: [case.function, *case.arguments()] for case in job.cases()}
    releases = RELEASES[-1:] if job.recording else RELEASES
    files = {release: str(HERE / release / saved) for release in releases}
    return {"calls": calls, "save": _SAVED.split() if job.recording else [], "files": files}


def _facts(printed: str) -> Facts:
    trees = json.loads(printed.splitlines()[-1])
    return {k: v for name, tree in trees.items() for k, v in flatten(name, tree).items()}


def _install_r(job: Job) -> Path:
    """Install the package around the jar that Maven has built, which spares a second build."""
    source, library = job.scratch / "r-package", job.scratch / "r-library"
    unneeded = shutil.ignore_patterns("java", "configure*", "cleanup*", "vignettes", "man")
    shutil.copytree(job.root / "r-package", source, ignore=unneeded)
    (source / "inst/java").mkdir(parents=True)
    jar = os.environ.get("JOINTDEP_JAR") or job.root / "java-core/target/jointdep-bundle.jar"
    shutil.copy(jar, source / "inst/java/jointdep.jar")
    library.mkdir()
    output(["R", "CMD", "INSTALL", "--no-byte-compile", "--no-test-load", "-l", library, source])
    return library


def _in_r(value: Any) -> str:
    if isinstance(value, dict):
        return f"list({', '.join(f'`{name}` = {_in_r(v)}' for name, v in value.items())})"
    if isinstance(value, list):
        nested = any(isinstance(item, list | dict) for item in value)
        return ("list(" if nested else "c(") + ",\n".join(map(_in_r, value)) + ")"
    if isinstance(value, float):
        return value.hex()
    return "NA" if value is None else str(value).upper() if type(value) is bool else repr(value)
