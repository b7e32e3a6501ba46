"""Holds the manual's quoted results to what its own code gives."""

import re

import pytest
from matplotlib import pyplot as plt

import jointdep

pytestmark = pytest.mark.jvm

# The numbers of each quoted sentence, in order, from the names that the page's code defines.
QUOTED = [
    """whole.n, whole.pairs_related, whole.pairs_tested, 5, whole.pairs_direct,
    pair(whole, *bill).strength, pair(whole, *bill).correlation, pair(whole, *bill).spearman""",
    """mass.pairs_related, mass.pairs_tested, *estimate(pair(mass, *body), 100 * mass.confidence),
    pair(mass, "year", "body_mass_g").p_adjusted""",
    "blocks.permutations, blocks.pvalue, blocks.n",
    "*estimate(within.pairs[0], 100 * within.confidence), *estimate(adjusted.pairs[0]), adjusted.n",
    """joint.n, joint.test.pvalue, joint.index.calibrated, 100 * joint.index.confidence,
    *joint.index.interval, sum(row.p_adjusted <= 0.05 for row in joint.subsets)""",
]


def pair(found, *columns):
    return next(row for row in found.pairs if set(row.columns) == set(columns))


def estimate(row, *confidence):
    return row.correlation, *confidence, *row.interval


def blocks_of(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page, re.MULTILINE | re.DOTALL)


def test_the_sentences_quote_what_the_code_gives(repository, monkeypatch):
    monkeypatch.chdir(repository)
    page = (repository / "docs/guide/worked-example.md").read_text(encoding="utf-8")
    names = {"pair": pair, "estimate": estimate}
    with pytest.warns(jointdep.JointDepWarning, match="No test with given columns is exact"):
        exec("\n".join(blocks_of(page, "python")), names)
    plt.close("all")

    sentences = re.findall(r"(?:^> .*\n)+", page.replace("\N{MINUS SIGN}", "-"), re.MULTILINE)
    for sentence, expression in zip(sentences, QUOTED, strict=True):
        quoted = re.findall(r"-?\d+(?:\.\d+)?", sentence)
        values = zip(eval(f"[{expression}]", names), quoted, strict=True)
        assert [f"{value:.{len(text.partition('.')[2])}f}" for value, text in values] == quoted
    assert pair(names["mass"], *names["body"]).p_adjusted <= 0.05


def test_the_readme_shows_real_output(repository, monkeypatch, capsys):
    monkeypatch.chdir(repository)
    page = (repository / "README.md").read_text(encoding="utf-8")
    exec("\n".join(blocks_of(page, "python")), {})
    printed = " ".join(capsys.readouterr().out.split())

    shown = [" ".join(line.split()) for line in "".join(blocks_of(page, "text")).splitlines()]
    assert shown
    assert [line for line in shown if line != "…" and line not in printed] == []
