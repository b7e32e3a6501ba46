import dataclasses
import io
import pickle
import sys
import typing
from html.parser import HTMLParser
from xml.etree import ElementTree

import matplotlib.pyplot as plt
import numpy as np
import pytest

import jointdep
from jointdep._core.fields import Field, texts
from jointdep._output.objects import build

NAMES = ["<b>A&B</b>", r"$\nothing$", "$5 to $9"]
KINDS = ["auk", "index", "plain", "test", "subsets", "curves", "analysis", "fit", "quantiles"]
KINDS += ["map", "dependence"]


@pytest.fixture(scope="module")
def results(liver):
    x = dict(zip(NAMES, (liver[name] for name in ("DB", "AST", "ALT")), strict=True))
    analysis = jointdep.auk_analyze(x, permutations=99)
    fit = jointdep.monotone_fit(liver["AST"], liver["ALT"], 3)
    return {
        "auk": jointdep.auk(x),
        "index": analysis.index,
        "plain": jointdep.auk_subsets(x, calibrate=False, permutations=99),
        "test": analysis.test,
        "subsets": analysis.subsets,
        "curves": jointdep.kendall_curves(x, permutations=99),
        "analysis": analysis,
        "fit": dataclasses.replace(fit, columns=tuple(NAMES[:2])),
        "map": jointdep.dependence_map(x),
        "dependence": jointdep.dependence_test(x),
        "quantiles": jointdep.null_quantiles(20, 2, permutations=99),
    }


@pytest.fixture(params=KINDS)
def result(request, results):
    yield results[request.param]
    plt.close("all")


def leaves(value):
    if dataclasses.is_dataclass(value):
        value = tuple(part for name, part in vars(value).items() if not name.startswith("_"))
    if isinstance(value, tuple | dict | jointdep.Rows):
        for part in value.values() if isinstance(value, dict) else value:
            yield from leaves(part)
    else:
        yield value


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.text = ""
        self.feed(html)

    def handle_data(self, data):
        self.text += data


def test_a_result_is_a_frozen_value_of_plain_python(result):
    copy = pickle.loads(pickle.dumps(result))
    assert copy == result
    assert hash(copy) == hash(result)
    assert dataclasses.replace(result, n=1) != result
    assert "n" in typing.get_type_hints(type(result))
    for leaf in [*leaves(result), *leaves(copy)]:
        assert type(leaf) in (int, float, bool, str, type(None), np.ndarray)
        assert not isinstance(leaf, np.ndarray) or not leaf.flags.writeable
    with pytest.raises(dataclasses.FrozenInstanceError):
        result.n = 1


def test_arrays_count_in_equality(results):
    index = results["index"]
    assert dataclasses.replace(index, areas=index.areas[::-1]) != index
    assert dataclasses.replace(index, areas=None) != index


def test_a_pickle_loads_and_gives_its_summary_without_the_core(results, script, tmp_path):
    (tmp_path / "saved").write_bytes(pickle.dumps(results["analysis"]))
    code = "import pickle; print(pickle.loads(open('saved', 'rb').read()))"
    said = script(code, JOINTDEP_LIBRARY="absent", PYTHONIOENCODING="ascii")
    assert said.startswith(results["analysis"].summary.replace("≤", "<="))
    assert "JOINTDEP_LIBRARY is absent" in said


def test_a_pickle_shows_what_the_result_showed(result):
    copy = pickle.loads(pickle.dumps(result))
    assert (repr(copy), copy.to_html()) == (repr(result), result.to_html())


def test_attributes_alone_give_the_same_text(result):
    assert repr(dataclasses.replace(result)) == repr(result)


def test_pickles_of_the_first_release_print_and_plot(repository):
    saved = pickle.loads((repository / "compatibility/0.1.0/results.pickle").read_bytes())
    assert len({type(old) for old in saved.values()}) == 8
    for old in saved.values():
        assert repr(old) == old.to_text()
        assert old.to_html().lower().startswith("<!doctype html>")
        assert len(old.to_frame()) > 0
        assert any(axes.has_data() for axes in old.plot().figure.axes)
        plt.close("all")
    analysis = saved["tied/analysis"]
    assert analysis.notes == ()
    assert f"{analysis.subsets[0].calibrated:.2f}" in repr(analysis)
    assert f"{analysis.index.standardized:.3f}" in Page(analysis.to_html()).text
    assert f"{saved['untied/area'].auk:.3f}"[:-1] in repr(saved["untied/area"])


def test_a_new_field_of_the_core_needs_no_change_here(results):
    fields = results["test"]._all() | {"novel": Field("integer", np.array([7.0]))}
    test = build(jointdep.TestResult, fields)
    assert (test.novel, test.to_frame()["novel"].item()) == (7, 7)
    fields = results["map"]._all()
    pairs = fields["pairs"]._replace(members=fields["pairs"].members | {"tag": texts(*"abc")})
    found = build(jointdep.MapResult, fields | {"pairs": pairs})
    assert [pair.tag for pair in found.pairs] == found.to_frame()["tag"].tolist() == list("abc")


def test_text_and_html_have_the_summary_and_keep_names_as_text(result, tmp_path):
    result.to_html(tmp_path / "page.html")
    pages = [result._repr_html_(), (tmp_path / "page.html").read_text(encoding="utf-8")]
    assert not any(NAMES[0] in page for page in pages)
    summary = "" if isinstance(result, jointdep.MonotoneFit) else result.summary
    for text in repr(result), *(Page(page).text for page in pages):
        assert summary in " ".join(text.split())
        assert all(name in " ".join(text.split()) for name in getattr(result, "columns", ()))


def test_a_plot_draws_and_keeps_names_as_text(result):
    svg = io.StringIO()
    with plt.rc_context({"svg.fonttype": "none"}):
        result.plot().figure.savefig(svg, format="svg")
    text = " ".join(ElementTree.fromstring(svg.getvalue()).itertext())
    if isinstance(result, jointdep.TestResult | jointdep.DependenceResult | jointdep.NullQuantiles):
        assert "independen" in text
    else:
        assert all(name in text for name in result.columns)


def test_plots_show_the_results_numbers(results):
    _, (left, right) = plt.subplots(1, 2)
    subsets, index, curves = results["subsets"], results["index"], results["curves"]
    assert subsets.plot(left, top=2) is left
    assert left.lines[0].get_xdata().tolist() == [row.calibrated for row in subsets[:2]]
    assert index.plot(right).lines[-1].get_ydata().tolist() == index.areas.tolist()
    labels = [label.get_text().replace("−", "-") for label in right.get_xticklabels()]
    assert labels == [curve.orientation for curve in curves.curves]
    (panel,) = curves.plot("-++").axes
    assert panel.lines[-1].get_ydata().tolist() == curves.curves[1].values.tolist()
    with pytest.raises(jointdep.InputError, match="a sign for each column"):
        curves.plot("-+")
    plt.close("all")


def test_an_index_without_areas_shows_its_interval(results):
    index = dataclasses.replace(results["index"], areas=None, index=None, standardized=None)
    assert "I*" in repr(results["index"])
    assert f"{results['index'].index:.3f}" not in index.to_text()
    assert index.plot().lines[0].get_xdata().tolist() == [index.calibrated]
    plt.close("all")


def test_frames_hold_the_results_numbers(results):
    frames = {kind: result.to_frame() for kind, result in results.items()}
    assert frames["auk"]["auk"].item() == float(results["auk"])
    assert frames["index"]["high"].item() == results["index"].interval.high
    assert frames["test"]["p_scale"].item() == results["test"].parts.scale
    assert frames["analysis"].equals(frames["subsets"])
    assert frames["subsets"]["index"].tolist() == [row.index for row in results["subsets"]]
    assert frames["subsets"]["tau"].isna().tolist() == (frames["subsets"]["size"] > 2).tolist()
    assert frames["plain"]["calibrated"].isna().all()
    assert frames["plain"]["calibrated"].dtype == float
    last = frames["curves"].query("orientation == '---'")
    assert last["upper"].tolist() == results["curves"].curves[7].upper.tolist()
    assert last["grid"].tolist() == results["curves"].grid.tolist()
    assert frames["fit"]["residuals"].tolist() == results["fit"].residuals.tolist()
    assert frames["quantiles"]["probability"].tolist() == [0.9, 0.95, 0.99]


def test_a_test_reads_as_in_scipy(results):
    test = results["test"]
    assert tuple(test) == (test.statistic, test.pvalue) == (test.statistic, test.p_value)


def test_a_long_table_is_cut_and_says_so(results):
    assert results["subsets"].to_text(rows=1).count("$5 to $9") < repr(results["subsets"]).count(
        "$5 to $9"
    )
    assert "result.subsets" in results["subsets"].to_text(rows=1)


def test_an_absent_extra_is_named(results, monkeypatch):
    monkeypatch.setitem(sys.modules, "pandas", None)
    monkeypatch.setitem(sys.modules, "matplotlib.pyplot", None)
    with pytest.raises(ImportError, match="pip install pandas"):
        results["auk"].to_frame()
    with pytest.raises(ImportError, match="pip install matplotlib"):
        results["auk"].plot()
