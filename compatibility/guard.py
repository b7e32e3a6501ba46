#!/usr/bin/env python3
"""Holds a build to what each release offers and answers. See README.md."""

from __future__ import annotations

import argparse
import json
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import command
import exemptions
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


def check(part: str, job: Job, pinning: bool) -> bool:
    start = time.monotonic()
    try:
        now = PARTS[part](job)
    except (ProbeError, json.JSONDecodeError) as error:
        print(f"{part}: {error}")
        return False
    pinned = not pinning and (facts.HERE / facts.PINNED / f"{part}.tsv").exists()
    held = failed = 0
    for record in [*facts.RELEASES, *[facts.PINNED] * pinned]:
        recorded = {k: v for k, v in facts.load(record, part).items() if job.wants(k)}
        broken = list(exemptions.breaks(recorded, now, exemptions.listed(record)))
        for line in broken[:MOST_SHOWN]:
            print(f"{part}, {record}: {line}")
        held += len(recorded)
        failed += len(broken)
    seconds = time.monotonic() - start
    print(f"{part}: {failed} of {held} facts broken ({seconds:.0f} s)", flush=True)
    if pinning and not failed:
        (facts.HERE / facts.PINNED).mkdir(exist_ok=True)
        facts.save(facts.PINNED, part, exemptions.freed(now, exemptions.listed(facts.RELEASES[-1])))
    return held > 0 and not failed


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"{', '.join(PARTS)}; default all")
    choice = parser.add_mutually_exclusive_group()
    choice.add_argument("--only", default="", metavar="REGEX", help="keep the cases that match")
    choice.add_argument("--record", type=Path, metavar="FOLDER", help="record the last release")
    choice.add_argument("--pin", action="store_true", help="hold the freed values as they are now")
    arguments = parser.parse_args()
    if unknown := set(arguments.parts) - set(PARTS):
        parser.error(f"there is no part {min(unknown)}")
    with tempfile.TemporaryDirectory() as scratch:
        root = (arguments.record or facts.HERE.parent).resolve()
        job = Job(root, Path(scratch), arguments.only, recording=arguments.record is not None)
        parts = arguments.parts or list(PARTS)
        if job.recording:
            (facts.HERE / facts.RELEASES[-1]).mkdir(exist_ok=True)
            for part in parts:
                facts.save(facts.RELEASES[-1], part, PARTS[part](job))
            return 0
        passed = [check(part, job, arguments.pin) for part in parts]
        return 0 if all(passed) else 1


if __name__ == "__main__":
    sys.exit(main())
