"""Reads the parts of a Markdown page that the checks need."""

import re
import subprocess
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]

_PART = re.compile(
    r"(?P<marked>^ *<!-- not run: [^\n]+ -->\n+)?"
    r"^(?P<indent> *)```(?P<language>\w*)[^\n]*\n(?P<code>.*?)^ *```$"
    r"|^#+ (?P<heading>[^\n]+)"
    r"|(?:^<!-- numbers: (?P<numbers>.+?) -->\n+)?(?P<quote>(?:^> [^\n]*\n)+)",
    re.MULTILINE | re.DOTALL,
)


@dataclass(frozen=True)
class Part:
    """A heading, a quotation, or a fenced block, whose kind is its language."""

    page: Path
    kind: str
    text: str
    start: int
    line: int
    not_run: bool
    numbers: str | None

    @property
    def place(self) -> str:
        return place(self.page, self.line)


def place(page: Path, line: int) -> str:
    return f"{page.relative_to(ROOT) if page.is_relative_to(ROOT) else page}:{line}"


def parts(page: Path) -> list[Part]:
    source = page.read_text(encoding="utf-8")
    found = []
    for match in _PART.finditer(source):
        group = next(name for name in ("code", "heading", "quote") if match[name] is not None)
        kind = match["language"].lower() if group == "code" else group
        start = match.start(group)
        line = source.count("\n", 0, start) + 1
        marked = bool(match["marked"])
        found.append(Part(page, kind, match[group], start, line, marked, match["numbers"]))
    return found


def tracked_pages() -> list[Path]:
    """Every Markdown file that a commit of the working tree would hold."""
    listing = ["git", "ls-files", "-z", "-co", "--exclude-standard", "*.md"]
    names = subprocess.check_output(listing, cwd=ROOT, text=True).split("\0")
    return sorted(ROOT / name for name in names if (ROOT / name).is_file())
