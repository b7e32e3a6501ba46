#!/usr/bin/env python3
"""Holds a build to what release 0.1.0 offers and answers. See README.md."""

from __future__ import annotations

import argparse
import json
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import command
import facts
import header
import jvm
import packages
from calls import Job, ProbeError

PARTS: dict[str, Callable[[Job], facts.Facts]] = {
    "java": jvm.api,
    "command": command.probe,
    "polyglot": jvm.polyglot,
    "python": packages.python,
    "r": packages.r,
    "header": header.probe,
}
MOST_SHOWN = 40


def check(part: str, job: Job) -> bool:
    start = time.monotonic()
    released = {name: value for name, value in facts.load(part).items() if job.wants(name)}
    try:
        broken = list(facts.breaks(released, PARTS[part](job)))
    except (ProbeError, json.JSONDecodeError) as error:
        print(f"{part}: {error}")
        return False
    for line in broken[:MOST_SHOWN]:
        print(f"{part}: {line}")
    seconds = time.monotonic() - start
    print(f"{part}: {len(broken)} of {len(released)} facts broken ({seconds:.0f} s)", flush=True)
    return bool(released) and not broken


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"{', '.join(PARTS)}; default all")
    choice = parser.add_mutually_exclusive_group()
    choice.add_argument("--only", default="", metavar="REGEX", help="keep the cases that match")
    choice.add_argument("--record", type=Path, metavar="FOLDER", help="record this built release")
    arguments = parser.parse_args()
    if unknown := set(arguments.parts) - set(PARTS):
        parser.error(f"there is no part {min(unknown)}")
    with tempfile.TemporaryDirectory() as scratch:
        root = (arguments.record or facts.HERE.parent).resolve()
        job = Job(root, Path(scratch), arguments.only, recording=arguments.record is not None)
        parts = arguments.parts or list(PARTS)
        if job.recording:
            for part in parts:
                facts.save(part, PARTS[part](job))
            return 0
        passed = [check(part, job) for part in parts]
        return 0 if all(passed) else 1


if __name__ == "__main__":
    sys.exit(main())
