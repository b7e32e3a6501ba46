import doctest
import gzip
import json
import pickle
import re
import zipfile
from base64 import b64decode
from xml.etree import ElementTree

import numpy as np
import pandas as pd
import pytest
from PIL import Image

import jointdep


@pytest.fixture(scope="module")
def result():
    noise = np.random.default_rng(1).normal(size=(3, 200))
    return jointdep.dependence_map(dict(zip(["a", "b & c", "年龄"], noise.cumsum(0), strict=True)))


def test_text_formats_hold_the_result(result, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    again = pickle.loads(pickle.dumps(result))
    for name in "t.csv", "t.json", "t.md", "t.html":
        again.save(name, labels={"a": "Dose (mg)", "b & c": None})
    again.save("n.svg", figure="network")
    strengths = [pair.strength for pair in result.pairs]
    table = pd.read_csv("t.csv")
    assert table["strength"].tolist() == pytest.approx(strengths, rel=1e-15)
    assert set(table["label_1"]) == {"Dose (mg)", "b & c"}
    saved = json.loads((tmp_path / "t.json").read_text("utf-8"))
    assert [pair["strength"] for pair in saved["pairs"]] == strengths
    assert "| Dose (mg) | 年龄 |" in (tmp_path / "t.md").read_text("utf-8")
    packed = re.findall(r'data-packed="(.*?)"', (tmp_path / "t.html").read_text("utf-8"))
    assert (tmp_path / "n.svg").read_bytes() in [gzip.decompress(b64decode(p)) for p in packed]
    nodes = ElementTree.parse("n.svg").findall(".//*[@data-column]")
    assert {node.get("data-column") for node in nodes} == set(result.columns)


@pytest.mark.jvm
def test_the_bundled_jar_writes_the_binary_formats(tmp_path):
    result = jointdep.dependence_map({"dose": range(20), "effect": range(0, 60, 3)})
    for extension in "png", "pdf", "docx", "xlsx":
        result.save(tmp_path / f"t.{extension}")
    with Image.open(tmp_path / "t.png") as image:
        assert round(image.info["dpi"][0]) == 300
        assert (0x00, 0x72, 0xB2) in {colour for _, colour in image.getcolors(10**6)}
    assert b"+LiberationSans" in (tmp_path / "t.pdf").read_bytes()
    for name, part in ("t.docx", "word/document.xml"), ("t.xlsx", "xl/sharedStrings.xml"):
        with zipfile.ZipFile(tmp_path / name) as archive:
            assert "effect" in ElementTree.fromstring(archive.read(part)).itertext()


@pytest.mark.native
def test_the_native_library_says_what_it_cannot_write(result, tmp_path):
    with pytest.raises(jointdep.InputError, match=r"native library .* For \.pdf, use the command"):
        result.save(tmp_path / "t.pdf")


def test_a_refusal_leaves_the_old_file_and_a_save_its_permissions(result, tmp_path):
    old = tmp_path / "old.svg"
    old.write_text("old")
    old.chmod(0o600)
    for path, figure, cause in [
        (old, "pie", "not 'pie'"),
        (tmp_path / "t.doc", None, "must end in"),
        (tmp_path / "none" / "t.md", None, "No such"),
    ]:
        with pytest.raises(jointdep.InputError, match=cause):
            result.save(path, figure=figure)
    assert old.read_text() == "old"
    result.save(old)
    assert old.read_text("utf-8").startswith("<svg")
    assert old.stat().st_mode & 0o777 == 0o600
    assert list(tmp_path.iterdir()) == [old]


@pytest.mark.parametrize("release", ["0.1.0", "0.2.0"])
def test_results_of_earlier_releases_save(release, repository, tmp_path):
    stored = pickle.loads((repository / "compatibility" / release / "results.pickle").read_bytes())
    for old in stored.values():
        for name in "t.md", "t.csv", "t.json":
            old.save(tmp_path / name)
        assert "**Table 1.**" in (tmp_path / "t.md").read_text("utf-8")
        assert not pd.read_csv(tmp_path / "t.csv").dropna(how="all").empty
        assert json.loads((tmp_path / "t.json").read_text("utf-8"))["n"] == old.n
        if isinstance(old, jointdep.MapResult):
            for figure in "heatmap", "network", "pairs":
                old.save(tmp_path / "t.svg", figure=figure)
                assert (
                    old.pairs[0].columns[0]
                    in ElementTree.parse(tmp_path / "t.svg").getroot().itertext()
                )


@pytest.mark.filterwarnings("ignore::jointdep.JointDepWarning")
def test_the_example_runs():
    (example,) = doctest.DocTestFinder().find(jointdep.MapResult.save, globs={})
    assert doctest.DocTestRunner().run(example) == (0, 3)
