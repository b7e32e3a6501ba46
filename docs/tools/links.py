#!/usr/bin/env python3
"""Checks that each link of the Markdown pages leads to a file, and to a heading if it names one.

    docs/tools/links.py [PAGE...]

Links to the web are not followed, so that the check needs no network.
"""

import re
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import unquote, urlsplit

from manual import parts, place, tracked_pages

_CODE = re.compile(r"^ *```.*?^ *```|`[^`\n]+`|\$\$.*?\$\$", re.MULTILINE | re.DOTALL)
_LINK = re.compile(r"\]\(([^)\s]+)[^)]*\)|^\[[^\]^]+\]: +(\S+)|(?:href|src)=\"([^\"]+)", re.M)


def anchors(page: Path) -> set[str]:
    """The headings' anchors as GitHub makes them, which numbers those that repeat."""
    titles = (re.sub(r"\]\([^)]*\)", "", p.text) for p in parts(page) if p.kind == "heading")
    slugs = Counter(re.sub(r"[^\w\- ]", "", t.strip().lower()).replace(" ", "-") for t in titles)
    return {f"{slug}-{k}" if k else slug for slug, count in slugs.items() for k in range(count)}


def faults(page: Path) -> Iterator[str]:
    prose = _CODE.sub(lambda code: "\n" * code[0].count("\n"), page.read_text(encoding="utf-8"))
    for link in _LINK.finditer(prose):
        url = urlsplit(link[1] or link[2] or link[3])
        if url.scheme:
            continue
        target = page.parent / unquote(url.path) if url.path else page
        where = place(page, prose.count("\n", 0, link.start()) + 1)
        if not target.exists():
            yield f"{where}: there is no {url.path}"
        elif url.fragment and not (target.is_file() and unquote(url.fragment) in anchors(target)):
            yield f"{where}: {target.name} has no heading #{url.fragment}"


if __name__ == "__main__":
    pages = [Path(name).resolve() for name in sys.argv[1:]] or tracked_pages()
    found = [fault for page in pages for fault in faults(page)]
    print(*found, f"{len(pages)} pages, {len(found)} broken links", sep="\n")
    sys.exit(1 if found or not pages else 0)
