"""Brings what a page shows into line with what its code gave."""

import re
from difflib import SequenceMatcher
from itertools import groupby

_NUMBER = re.compile(r"(?<![\w.])−?\d+(?:,\d{3})*(?:\.(\d+))?")


def excerpt(shown: str, printed: str) -> str:
    """The lines of `printed` that are most like `shown`, where a line of … stands for any others.

    A true excerpt comes back unchanged, and an empty one as the whole output.
    """
    lines = [line.rstrip() for line in printed.strip("\n").splitlines()]
    runs = [list(run) for _, run in groupby(shown.splitlines(), _is_gap)]
    if not any(_is_gap(run[0]) for run in runs):
        return "".join(line + "\n" for line in lines)
    kept: list[str] = []
    position = 0
    for k, run in enumerate(runs):
        if not _is_gap(run[0]):
            start, position = _closest(run, lines, position, first=k == 0, last=k == len(runs) - 1)
            run = lines[start:position]
        kept += run
    return "".join(line + "\n" for line in kept)


def _is_gap(line: str) -> bool:
    return line.strip() == "…"


def _words(lines: list[str]) -> list[str]:
    """Numbers are what most often moves, so they all count as the same word."""
    return re.sub(r"-?\d[\d.,e-]*", "0", " ".join(lines)).split()


def _closest(
    run: list[str], lines: list[str], position: int, *, first: bool, last: bool
) -> tuple[int, int]:
    """The span of lines from `position` on whose words are most like the run's."""
    starts = [0] if first else range(position, len(lines))
    sizes = range(max(1, len(run) - 3), len(run) + 4)
    ends = {start: [len(lines)] if last else [start + size for size in sizes] for start in starts}
    matcher = SequenceMatcher(b=_words(run), autojunk=False)

    def likeness(span: tuple[int, int]) -> tuple[bool, float, int]:
        window = lines[span[0] : span[1]]
        matcher.set_seq1(_words(window))
        return window == run, matcher.ratio(), -abs(len(window) - len(run))

    spans = ((start, end) for start in starts for end in ends[start])
    return max(spans, key=likeness, default=(position, position))


def requoted(sentence: str, printed: str) -> str:
    """The sentence with the printed values for its numbers, each to the decimals that it had."""
    values = [float(value) for value in printed.split()]
    count = len(_NUMBER.findall(sentence))
    if count != len(values):
        raise ValueError(f"the sentence has {count} numbers, and its comment gives {len(values)}")
    return _NUMBER.sub(
        lambda old: f"{values.pop(0):,.{len(old[1] or '')}f}".replace("-", "−"), sentence
    )
