"""Runs the manual's checks, but for its R examples, which the R suite runs."""

import inspect
import subprocess
import sys
from xml.etree import ElementTree

import pandas as pd
import pytest

import jointdep

pytestmark = pytest.mark.jvm

PAGE = """\
```python
from types import SimpleNamespace
found = SimpleNamespace(n=1234, interval=(-0.256, 0.5))
print("first line\\nskipped\\nthe mean is 2.5\\nlast line")
```

```text
first line
…
the mean is 2.5
…
```

<!-- numbers: found.n, found.interval -->
> Of 1,234 rows, from −0.26 to 0.5.
"""


@pytest.fixture
def tool(repository):
    def run(name, *arguments):
        command = [sys.executable, repository / "docs/tools" / name, *arguments]
        done = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
        return done.returncode, done.stdout + done.stderr

    return run


def test_the_examples_print_what_the_pages_show(tool):
    status, said = tool("examples.py", "--languages", "python,sh,java")
    assert status == 0, said


def test_every_link_leads_somewhere(tool):
    status, said = tool("links.py")
    assert status == 0, said


def test_the_figures_show_the_present_numbers(repository, tmp_path):
    found = jointdep.dependence_map(pd.read_csv(repository / "examples/penguins.csv"), index=False)
    for figure in "heatmap", "network":
        found.save(tmp_path / f"{figure}.svg", figure=figure)
        shown, drawn = (
            list(ElementTree.parse(folder / f"{figure}.svg").getroot().itertext())
            for folder in (repository / "docs/images", tmp_path)
        )
        assert shown == drawn, "Run docs/tools/update."


def test_every_function_has_an_example():
    """The examples run as doctests."""
    exported = [getattr(jointdep, name) for name in jointdep.__all__]
    functions = [*filter(inspect.isfunction, exported), jointdep.DependenceSelector]
    assert jointdep.dependence_map in functions
    shown = {f.__name__: f.__doc__.partition(">>>")[2] for f in functions}
    assert [name for name, example in shown.items() if f"{name}(" not in example] == []


def test_stale_results_fail_until_they_are_updated(tool, tmp_path):
    page = tmp_path / "page.md"
    stale = PAGE.replace("\nthe mean is 2.5\n", "\nthe mean was 2.4\n").replace("−0.26", "0.26")
    page.write_text(stale, encoding="utf-8")
    status, said = tool("examples.py", page)
    assert (status, said.count("gives another result")) == (1, 2), said
    assert tool("examples.py", "--update", page)[0] == 0
    assert page.read_text(encoding="utf-8") == PAGE


def test_an_example_that_fails_is_named(tool, tmp_path):
    page = tmp_path / "page.md"
    page.write_text(
        "```python\n1 / 0\n```\n"
        "```sh\njointdep absent.csv | cat\n```\n"
        "```java\nint fragment;\n```\n"
        "<!-- not run: it needs a cluster -->\n```python\nspark.stop()\n```\n"
    )
    status, said = tool("examples.py", page)
    assert status == 1
    assert "3 examples, 0 results, 3 faults" in said
    assert "page.md:2: the python code failed" in said


def test_a_missing_file_or_heading_is_a_broken_link(tool, tmp_path):
    page = tmp_path / "page.md"
    page.write_text(
        "# The `map`, at last\n[a](#the-map-at-last) [b](page.md#the-map) `[c](code)`\n![d](no.png)"
    )
    status, said = tool("links.py", page)
    assert status == 1
    assert said.splitlines() == [
        f"{page}:2: page.md has no heading #the-map",
        f"{page}:3: there is no no.png",
        "1 pages, 2 broken links",
    ]
