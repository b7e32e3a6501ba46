"""The command: its flags, exit codes, JSON fields and CSV columns."""

from __future__ import annotations

import csv
import json
import os
import re
import shlex
import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

from calls import TABLES, Case, Job, as_csv
from facts import HERE, Facts, flatten
from jvm import JAVA

_SUBCOMMANDS = {
    "dependence_map": "map",
    "dependence_test": "dependence",
    "auk_analyze": "analyze",
    "auk_index": "index",
    "auk_test": "test",
    "auk_subsets": "subsets",
    "kendall_curves": "curves",
    "auk": "auk",
    "standardize": "phi",
    "null_quantiles": "null",
    "monotone_fit": "fit",
    "phi_polynomial": "phi",
    "normal_index": "phi",
    "null_sigma": "null",
}
_ALSO_AS_CSV = re.compile(
    r"untied/(area|index|omnibus|subsets|curves|analysis)|other/(polynomial|quantiles|fit)"
    r"|map/mixed|score/plain"
)
_ODD_FILE = "made by hand\nday|größe|note\n" + "".join(
    f"{k:02}/{k * 5 % 12 + 1:02}/2024|{'ND' if k == 3 else f'{k * 7 % 13},5'}|{k % 4}\n"
    for k in range(1, 13)
)
_QUICK = "--no-calibrate --permutations 19"
_LINES = {
    "default/analysis:json": f"untied.csv {_QUICK} --format json",
    "default/analysis:csv": f"untied.csv {_QUICK} --format csv",
    "default/text:status": "untied.csv",
    "default/html:status": "untied.csv --html default.html",
    "map/default:json": "untied.csv --y a --no-index --permutations 19 --format json",
    "untied/html:status": f"analyze untied.csv {_QUICK} --method auk --html analysis.html",
    "untied/analysis-many:json": f"many.csv {_QUICK} --sizes 2 --top 2 --format json",
    "other/predict:json": "fit untied.csv --x a --y b --degree 3 --predict 0.5,1 --format=json",
    "other/predict:csv": "fit untied.csv --x a --y b --degree 3 --predict 0.5,1 --format csv",
    "reading/text:json": "auk odd.txt --skip 1 --header --separator | --decimal comma --dates dmy"
    " --encoding windows-1252 --na ND --exclude note --format json",
    "reading/input:json": "auk - --no-header --skip 1 --columns 1-2,4 --negate 2 --format json",
    "reading/sheet:json": "auk sheets.xlsx --sheet second --format json",
    "reading/parquet:json": "auk columns.parquet --format json",
    "refused/missing:status": "auk simulated.csv --missing error",
    "refused/flag:status": "index untied.csv --no-such-flag",
    "default:help": "--help",
    "version:status": "--version",
}


def program(root: Path) -> list[str]:
    if named := os.environ.get("JOINTDEP_COMMAND"):
        return shlex.split(named)
    return [*JAVA, "-jar", str(root / "java-cli/target/jointdep-command.jar")]


def probe(job: Job) -> Facts:
    for name in TABLES:
        (job.scratch / f"{name}.csv").write_text(as_csv(name), encoding="utf-8")
    (job.scratch / "odd.txt").write_text(_ODD_FILE, encoding="windows-1252")
    for name in ("sheets.xlsx", "columns.parquet"):
        shutil.copy(HERE / name, job.scratch)

    lines = {f"{word}:help": f"{word} --help" for word in _SUBCOMMANDS.values()} | _LINES
    for case in job.cases():
        for form in ("json", "csv") if _ALSO_AS_CSV.fullmatch(case.name) else ("json",):
            lines[f"{case.name}:{form}"] = f"{_line(case)} --format {form}"

    def run(name: str) -> Facts:
        words = lines[name].split()
        done = subprocess.run(
            program(job.root) + words,
            cwd=job.scratch,
            input=as_csv("wide") if "-" in words else "",
            capture_output=True,
            encoding="utf-8",
            check=False,
        )
        if done.returncode != 0:
            if not name.startswith("refused/"):
                print(f"jointdep {lines[name]}: {done.stderr.strip()}")
            return {f"{name} exit code": done.returncode}
        facts = {f"{name} exit code": 0} | _read(name, done.stdout)
        if "--html" in words:
            facts[f"{name} writes a page"] = (job.scratch / words[-1]).is_file()
        return facts

    with ThreadPoolExecutor(2) as pool:
        return {k: v for facts in pool.map(run, filter(job.wants, lines)) for k, v in facts.items()}


def _line(case: Case) -> str:
    words = [_SUBCOMMANDS[case.function], f"{case.data}.csv" if case.data else ""]
    for name, value in case.options.items():
        flag = name.replace("_", "-")
        if isinstance(value, bool):
            words.append(f"--{flag}" if value else f"--no-{flag}")
        elif name == "groups":
            words += [f"--group {','.join(group)}" for group in value]
        elif name == "levels":
            words += [f"--levels {head}={','.join(labels)}" for head, labels in value.items()]
        elif isinstance(value, list) and name in ("index", "rho"):
            words.append(f"--{flag} {value[-1]}")  # The command takes one value.
        else:
            words.append(f"--{flag} " + re.sub(r"[][' ]", "", str(value)))
    return " ".join(words)


def _read(name: str, text: str) -> Facts:
    if name.endswith(":json"):
        return flatten(name, json.loads(text))
    if name.endswith(":csv"):
        header, *rows = csv.reader(text.splitlines())
        # Programs read columns by position too, so new ones go last.
        facts: Facts = {f"{name} column {k + 1}": head for k, head in enumerate(header)}
        columns = {head: [_cell(row[k]) for row in rows] for k, head in enumerate(header)}
        return facts | flatten(name, columns)
    if name.endswith(":help"):
        flags = re.findall(r"^ {2,6}(?:(-\w), )?(--[a-z-]+)([ =][A-Z])?", text, re.MULTILINE)
        return {
            f"{name} {flag}": "takes a value" if value else "takes none"
            for *spellings, value in flags
            for flag in filter(None, spellings)
        }
    return {}


def _cell(text: str) -> Any:
    try:
        return json.loads(text)
    except ValueError:
        return text
