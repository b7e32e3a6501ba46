#!/usr/bin/env python3
"""Runs the examples of the manual, and compares what they print with what the pages show.

    docs/tools/examples.py [--update] [--languages r,python,sh,java] [PAGE...]

It uses the R and Python packages that are installed, and the command's jar in java-cli/target.
`docs/tools/update [PAGE...]` builds all three and then runs this with --update, which rewrites the
outputs and the quoted numbers in the pages. Read the diff, since the prose may need to follow.

- A page's `r`, `python`, `sh` and `java` blocks run in order, in a folder that holds `examples`
  and `fixtures`. A `java` block is a whole program. An `sh` block runs if it calls jointdep; the
  others install, build or test.
- `<!-- not run: REASON -->` on the line before a block leaves it out.
- A `text` block shows what the last example of each language above it printed, back to the last
  heading or `text` block. A line of … stands for lines that are left out. An update keeps the
  lines that are most like those shown, and fills an empty block with the whole output.
- `<!-- numbers: found.n, pair(found, "a", "b").interval -->` before a quotation gives the values of
  all its numbers, in order. Both Python and R evaluate it, R with `$` for each dot. A quotation in
  the guide must have one.
"""

import argparse
import difflib
import os
import re
import shutil
import sys
import tempfile
import textwrap
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from excerpts import excerpt, requoted
from manual import ROOT, Part, parts, tracked_pages
from sessions import SESSIONS

_CALLS_JOINTDEP = re.compile(r"(^|[|(]) *(\w+=\S+ +)*(bin/)?jointdep ", re.MULTILINE)


@dataclass
class Plan:
    examples: dict[Path, Part] = field(default_factory=dict)
    """Each file to run, with the part of a page that it came from."""
    shown: dict[Part, list[Path]] = field(default_factory=dict)
    """Each output or quotation, with the examples that must give it."""
    faults: list[str] = field(default_factory=list)

    def add(self, page: Path, folder: Path, languages: list[str]) -> None:
        latest: dict[str, Path] = {}
        used = set()
        for part in parts(page):
            if part.kind in languages and not part.not_run:
                if part.kind != "sh" or _CALLS_JOINTDEP.search(part.text):
                    latest[part.kind] = self._write(folder, part, part.kind, part.text)
                    used.add(part.kind)
            elif part.kind in ("text", "heading"):
                if part.kind == "text" and latest and not part.not_run:
                    self.shown[part] = list(latest.values())
                latest = {}
            elif part.numbers and used & {"python", "r"}:
                in_r = re.sub(r"(?<=[\w)])\.(?=[a-z])", "$", part.numbers)
                self.shown[part] = [
                    self._write(folder, part, language, f"numbers({values})")
                    for language, values in (("python", part.numbers), ("r", in_r))
                    if language in used
                ]
            elif part.kind == "quote" and not part.numbers and page.parent.name == "guide":
                self.faults.append(f"{part.place}: no comment gives the quotation's numbers")

    def _write(self, folder: Path, part: Part, language: str, code: str) -> Path:
        if not folder.exists():
            shutil.copytree(ROOT / "examples", folder / "examples")
            (folder / "fixtures").symlink_to(ROOT / "fixtures")
        example = folder / f"{language}{part.line}.{language}"
        example.write_text(textwrap.dedent(code), encoding="utf-8")
        self.examples[example] = part
        return example


def _printed(example: Path) -> str | None:
    failed = example.with_suffix(".error").exists()
    return None if failed else example.with_suffix(".out").read_text(encoding="utf-8")


def _compare(part: Part, examples: list[Path], update: bool) -> Iterator[str]:
    """An update takes the first example's output, and holds the others to that."""
    text = part.text
    for example in examples:
        if (printed := _printed(example)) is None:
            continue
        try:
            true = (excerpt if part.kind == "text" else requoted)(text, printed)
        except ValueError as miscounted:
            yield f"{part.place}: {miscounted}"
            continue
        if update and example == examples[0] and true != text:
            source = part.page.read_text(encoding="utf-8")
            source = source[: part.start] + true + source[part.start + len(text) :]
            part.page.write_text(source, encoding="utf-8")
            print(f"{part.place}: rewritten")
            text = true
        elif true != text:
            changes = difflib.ndiff(text.splitlines(), true.splitlines())
            yield "\n".join([f"{part.place}: {example.suffix[1:]} gives another result", *changes])


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--update", action="store_true")
    parser.add_argument("--languages", default=",".join(SESSIONS))
    parser.add_argument("pages", nargs="*", type=lambda name: Path(name).resolve())
    asked = parser.parse_args()
    languages = asked.languages.split(",")
    if unknown := set(languages) - set(SESSIONS):
        parser.error(f"there is no language {unknown.pop()}")
    os.environ.update(LC_ALL="C.UTF-8", MPLBACKEND="Agg", JOINTDEP_PROGRESS="0")

    plan = Plan()
    with tempfile.TemporaryDirectory() as scratch:
        for k, page in enumerate(asked.pages or tracked_pages()):
            plan.add(page, Path(scratch, f"page{k}"), languages)
        for language in languages:
            if examples := [path for path in plan.examples if path.suffix == f".{language}"]:
                SESSIONS[language](examples)
            elif not asked.pages:
                plan.faults.append(f"No page has an example in {language}")
        for example, part in plan.examples.items():
            if _printed(example) is None:
                error = example.with_suffix(".error").read_text(encoding="utf-8")
                plan.faults.append(f"{part.place}: the {example.suffix[1:]} code failed\n{error}")
        # From the end, so that a rewritten part does not move those still to come.
        for part, examples in reversed(plan.shown.items()):
            plan.faults += _compare(part, examples, asked.update)

    counts = f"{len(plan.examples)} examples, {len(plan.shown)} results, {len(plan.faults)} faults"
    print(*plan.faults, counts, sep="\n")
    return 1 if plan.faults else 0


if __name__ == "__main__":
    sys.exit(main())
