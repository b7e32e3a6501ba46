"""Clusters, weights, counts, time, groups and direct links, and the selector for scikit-learn."""

import dataclasses
import pickle

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
import polars as pl
import pytest
from sklearn.datasets import make_friedman1
from sklearn.ensemble import HistGradientBoostingRegressor
from sklearn.pipeline import make_pipeline
from sklearn.utils.estimator_checks import check_estimator

import jointdep
from jointdep import InputError, JointDepWarning, dependence_map, dependence_test

QUICK = {"index": False, "interactions": False}


@pytest.fixture(scope="module")
def visits(repository):
    return pd.read_csv(repository / "fixtures/visits.csv")


@pytest.fixture(scope="module")
def iris(repository):
    return pd.read_csv(repository / "fixtures/iris.csv").set_axis([*"abcd", "kind"], axis=1)


def test_every_way_to_give_a_design_asks_the_same_question(visits):
    table = visits[["dose", "response", "subject", "weight"]]
    expected = dependence_test(table, cluster="subject", weights="weight")
    kish = table.weight.sum() ** 2 / (table.weight**2).sum()
    assert expected.design == (24, pytest.approx(kish), None)
    for found in (
        dependence_test(table.iloc[:, :2], cluster=table.subject, weights=table.weight),
        dependence_test(table.set_index("subject"), cluster="subject", weights="weight"),
        dependence_test(pl.from_pandas(table), cluster=2, weights=["weight"]),
    ):
        assert found == expected
    with pytest.raises(InputError, match="each of the 240 rows"):
        dependence_test(table, weights=[1.5, 2.5])


def test_counts_are_repeated_rows(visits):
    table = visits[["dose", "response"]]
    counted = dependence_map(table, counts=visits["count"], **QUICK)
    repeated = table.loc[table.index.repeat(visits["count"])]
    assert counted.n == len(repeated)
    pd.testing.assert_frame_equal(counted.matrix("spearman"), repeated.corr("spearman"))


def test_a_warning_has_its_notices_code_and_columns(visits):
    table = visits[["subject", "dose", "response"]].assign(odd=[[1]] * len(visits))
    with pytest.warns(JointDepWarning) as raised:
        found = dependence_test(table)
    said = [(w.message.code, w.message.columns, str(w.message)) for w in raised]
    assert said == [dataclasses.astuple(notice) for notice in found.notices]
    assert {("repeated_subjects", ("subject",)), ("column_left_out", ("odd",))} <= {
        notice[:2] for notice in said
    }
    assert pickle.loads(pickle.dumps(raised[0].message)).code == said[0][0]


@pytest.mark.parametrize("dates", [pd.date_range, pd.period_range])
def test_a_time_index_serves_as_time_and_its_warning_says_how(dates):
    shocks = np.random.default_rng(1).normal(size=(2, 123))
    series = {"lead": shocks[0, 3:].cumsum(), "sales": (shocks[0] + shocks[1] / 2)[:-3].cumsum()}
    index = dates("2001-01", periods=120, freq="MS" if dates is pd.date_range else "M")
    table = pd.DataFrame(series, index)
    with pytest.warns(JointDepWarning) as raised:
        dependence_map(table, **QUICK)
    assert (raised[0].message.code, raised[0].message.columns) == ("time_series", ("index",))
    found = dependence_map(table, time="index", **QUICK)
    assert (found.pairs[0].columns, found.pairs[0].lag) == (("lead", "sales"), 3)
    assert "by 3 months" in " ".join(repr(found).split())
    assert dependence_map(table[::-1], time=table.index[::-1], **QUICK).pairs == found.pairs


def test_maps_inside_a_map_are_whole_results(visits):
    table = visits[["dose", "level", "response", "subject", "arm"]]
    found = dependence_map(table, cluster="subject", by="arm", **QUICK)
    saved = pickle.loads(pickle.dumps(found))
    assert (saved, repr(saved)) == (found, repr(found))
    assert dataclasses.replace(found).to_text().startswith(found.summary[:20])
    parts = [saved.within, saved.between, *saved.by.values()]
    assert [part.n for part in parts] == [240, 24, 120, 120]
    for part in parts:
        assert part.summary in " ".join(repr(part).split())
        assert part.plot().has_data()
        plt.close("all")


def test_groups_keep_any_label(iris, tmp_path):
    labels = ["_kind", "a", "a.n", "x,y"]
    groups = np.array(labels)[np.arange(150) % 4]
    found = dependence_map(iris.iloc[:, :4], by=groups, **QUICK)
    assert list(found.by) == list(found.differences[0].correlations) == labels
    for label, part in found.by.items():
        expected = iris.iloc[groups == label, :4].corr("spearman")
        pd.testing.assert_frame_equal(part.matrix("spearman"), expected)
    found.differences.to_csv(tmp_path / "differences.csv")
    written = pd.read_csv(tmp_path / "differences.csv")["correlations_x,y"]
    assert written.tolist() == pytest.approx([d.correlations["x,y"] for d in found.differences])


def test_a_reversal_and_what_remains_are_in_rows_and_frames(iris):
    table = iris[["b", "c", "kind"]]
    found = dependence_map(table, **QUICK)
    (pair,) = (pair for pair in found.pairs if pair.reversed_by)
    assert (pair.columns, pair.reversed_by) == (("b", "c"), ("kind",))
    assert pair.correlation < 0 < pair.remaining.correlation
    row = found.to_frame().set_index("reversed_by").loc["kind"]
    assert (row.strength_low, row.strength_high) == pair.strength_interval
    assert row.remaining_correlation == pair.remaining.correlation
    assert pl.DataFrame(found.pairs.to_dict()).height == 3
    assert found.matrix().attrs["measure"] == "unsigned strengths"
    unsorted = dependence_map(table, direct=False, **QUICK)
    assert {(pair.link, pair.remaining) for pair in unsorted.pairs} == {(None, None)}


@pytest.mark.parametrize("option", ["cluster", "weights", "counts", "time", "by"])
def test_the_auk_functions_say_why_they_refuse_a_design(option, liver):
    with pytest.raises(InputError, match=f"cannot take {option}, since"):
        jointdep.auk_index(liver, **{option: np.ones(len(liver))})
    with pytest.raises(TypeError, match="unexpected keyword argument 'sed'"):
        jointdep.auk_index(liver, sed=1)


@pytest.mark.filterwarnings("ignore")
def test_the_selector_passes_scikit_learns_checks():
    check_estimator(jointdep.DependenceSelector())


def test_the_selector_finds_friedmans_columns_in_a_pipeline():
    x, y = make_friedman1(600, 9, noise=1, random_state=0)
    table = pd.DataFrame(x, columns=[*"abcdefgh", "id"])
    table["d"] = pd.cut(table["d"], 6, labels=list("uvwxyz"))
    table.loc[::20, "e"] = np.nan
    selector = jointdep.DependenceSelector().set_output(transform="pandas")
    model = make_pipeline(selector, HistGradientBoostingRegressor(max_iter=30))
    assert model.fit(table[:400], y[:400]).score(table[400:], y[400:]) > 0.7
    assert list(selector.get_feature_names_out()) == list("abcde")
    assert selector.selected_[0] == 3
