"""Runs the Python blocks of each page in order, as a reader would."""

import re
from pathlib import Path

import pytest

REPOSITORY = Path(__file__).resolve().parents[2]
PAGES = ["README.md", "docs/reference/python.md", "python-package/README.md"]
# An example may earn a caution about its data. Any other warning fails it.
QUIET = "import warnings, jointdep; warnings.simplefilter('ignore', jointdep.JointDepWarning)"


@pytest.mark.jvm
@pytest.mark.parametrize("page", PAGES)
def test_the_examples_run(page, script, tmp_path):
    text = (REPOSITORY / page).read_text(encoding="utf-8")
    blocks = re.findall(r"^```python\n(.*?)^```", text, re.MULTILINE | re.DOTALL)
    assert blocks, f"{page} has no Python example"
    assert len(blocks) == text.count("```python"), "An indented block would not be run"
    (tmp_path / "examples").symlink_to(REPOSITORY / "examples")
    script("\n".join([QUIET, *blocks]), JOINTDEP_PROGRESS="0")
