"""The map, the dependence test and the scores for scikit-learn."""

import csv
import pickle

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
from matplotlib.colors import to_hex
from scipy import sparse
from sklearn.feature_selection import SelectKBest

import jointdep
from jointdep import InputError, JointDepWarning, dependence_map, dependence_test

N = 300
QUICK = {"index": False, "permutations": 99}


@pytest.fixture(scope="module")
def table():
    """Only dose-rise, dose-bend, rise-bend and site-level are linked in pairs."""
    rng = np.random.default_rng(4)
    dose, noise, other = rng.normal(size=(3, N))
    site = rng.integers(3, size=N)
    return pd.DataFrame(
        {
            "dose": dose,
            "rise": np.where(np.arange(N) < 20, np.nan, dose + 0.2 * rng.normal(size=N)),
            "bend": dose**2 + 0.5 * rng.normal(size=N),
            "site": np.array(["Oslo", "Lima", "Pune"])[site],
            "level": 2.0 * (site == 1) + rng.normal(size=N),
            "noise": noise,
            "other": other,
            "product": noise * other + 0.1 * rng.normal(size=N),
        }
    )


@pytest.fixture(scope="module")
def found(table):
    return dependence_map(table, **QUICK)


@pytest.fixture(autouse=True)
def _close_figures():
    yield
    plt.close("all")


def test_the_map_finds_what_was_planted(found):
    pairs = {pair.columns: pair for pair in found.pairs}
    assert found.pairs[0].columns == ("dose", "rise")
    assert (pairs["dose", "rise"].n, pairs["dose", "rise"].shape) == (N - 20, "rising")
    assert pairs["dose", "rise"].correlation == pytest.approx(1.04**-0.5, abs=0.01)
    assert (pairs["dose", "bend"].n, pairs["dose", "bend"].shape) == (N, "curved")
    categories = pairs["site", "level"]
    assert (categories.shape, categories.correlation, categories.interval) == (
        "categories",
        None,
        None,
    )
    assert found.interactions[0].columns == ("noise", "other", "product")
    assert (found.kinds["site"], found.test.pvalue, found.index) == ("unordered", 0.01, None)


@pytest.mark.parametrize("convert", [pl.from_pandas, pa.table, dict, lambda t: t.convert_dtypes()])
def test_every_container_gives_the_same_map(convert, table, found):
    assert dependence_map(convert(table), **QUICK) == found


def test_rows_act_as_a_sequence(found):
    rows = list(found.pairs)
    assert len(rows) == len(found.pairs) == 28
    assert (found.pairs[-1], found.pairs[5]) == (rows[-1], rows[5])
    for part in slice(3, 9), slice(None, None, -5), slice(40, 50), slice(-2, None):
        assert found.pairs[part] == tuple(rows[part])
    with pytest.raises(IndexError):
        found.pairs[28]


def test_frames_matrices_and_files_hold_the_pairs(found, tmp_path):
    frame, square = found.to_frame(), found.matrix("correlation")
    assert " ".join(frame) == (
        "column1 column2 n strength correlation low high shape p_value p_adjusted "
        "strength_low strength_high spearman higher lag varies link explained_by reversed_by "
        "remaining_strength remaining_correlation remaining_p_value"
    )
    assert tuple(square.index) == tuple(square.columns) == found.columns
    for pair, row in zip(found.pairs, frame.itertuples(), strict=True):
        assert (row.column1, row.column2, row.strength) == (*pair.columns, pair.strength)
        numbers = [row.low, row.high, square.loc[pair.columns], square.loc[pair.columns[::-1]]]
        expected = [*pair.interval, *[pair.correlation] * 2] if pair.interval else [np.nan] * 4
        np.testing.assert_array_equal(numbers, expected)
    assert np.diag(found.matrix()).tolist() == [1] * 8
    assert found.matrix("shape").loc["bend", "dose"] == "curved"
    assert found.interactions.to_frame()["column3"][0] == "product"
    assert pl.DataFrame(found.pairs.to_dict())["shape"].to_list() == frame["shape"].tolist()
    found.to_csv(tmp_path / "pairs.csv")
    pd.testing.assert_frame_equal(pd.read_csv(tmp_path / "pairs.csv"), frame, rtol=1e-12, atol=0)
    with pytest.raises(InputError, match="value must be one of n, strength"):
        found.matrix("tau")


def test_odd_names_stay_text(table, tmp_path):
    names = ["=1+1", "_kind", 'a.b;"c"', "warnings"]
    odd = dependence_map(table.iloc[:, :4].set_axis(names, axis=1), **QUICK)
    assert list(odd.kinds) == names
    assert "=1+1 and _kind" in repr(odd)
    odd.to_csv(tmp_path / "pairs.csv")
    with (tmp_path / "pairs.csv").open(newline="") as file:
        written = {name for row in list(csv.reader(file))[1:] for name in row[:2]}
    assert written == {"'=1+1", *names[1:]}


@pytest.mark.filterwarnings("ignore:.*given columns:jointdep.JointDepWarning")
@pytest.mark.parametrize("role", ["y", "strata", "given"])
def test_a_role_takes_names_positions_vectors_and_tables(role, table):
    x = table[["dose", "level", "site"]]
    rest = x.drop(columns="site")
    expected = dependence_test(x, **{role: "site"})
    assert getattr(expected, role) == ("site",)
    for given in ["site"], 2, x.columns[2:], x["site"]:
        assert dependence_test(x, **{role: given}) == expected
    for given in x["site"], x[["site"]], pl.from_pandas(x[["site"]]):
        assert dependence_test(rest, **{role: given}) == expected
    for given in list(x["site"]), x["site"].to_numpy(), pa.array(x["site"]):
        unnamed = dependence_test(rest, **{role: given})
        assert (tuple(unnamed), getattr(unnamed, role)) == (tuple(expected), (role,))


def test_a_role_takes_the_labels_of_a_header_of_two_rows(table):
    x = pd.concat({"before": table[["dose", "level"]]}, axis=1)
    assert dependence_test(x, [("before", "dose")]).y == ("('before', 'dose')",)


def test_two_vectors_need_no_table(table):
    expected = tuple(dependence_test(table[["dose"]], table["bend"]))
    assert tuple(dependence_test(list(table["dose"]), list(table["bend"]))) == expected
    same_name = dependence_test(table["dose"], table["bend"].rename("dose"))
    assert (same_name.columns, tuple(same_name)) == (("dose", "dose.y"), expected)


def test_only_links_between_groups_count(table):
    apart = dependence_test(table, groups=[["dose", "rise"], ["site", "level"]])
    assert apart.groups == (("dose", "rise"), ("site", "level"))
    assert apart.pvalue > 0.05
    assert dependence_test(table, groups={"a": ["dose", "site"], "b": "level"}).pvalue == 0.001


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"y": "dos"}, "y must name columns.* no column 'dos'"),
        ({"y": [0, 1, 1, 0]}, "a value for each of the 300 rows"),
        ({"y": np.array([0, 1])}, "has 2 rows"),
        ({"strata": pd.Series(range(N))[::-1]}, "different row labels"),
        ({"y": np.ones(N, complex)}, "'y' has values of type complex"),
        ({"y": 1.5}, "y must"),
        ({"unordered": "dos"}, "unordered names 'dos'"),
        ({"missing": "error"}, "'rise' has a missing value"),
    ],
)
def test_a_bad_design_is_named(options, message, table):
    with pytest.raises(InputError, match=message):
        dependence_test(table, **options)


def test_an_odd_column_is_left_out_with_a_warning(table, found):
    with pytest.warns(JointDepWarning) as raised:
        result = dependence_map(table.assign(lists=[[1]] * N, same=1), **QUICK)
    assert tuple(str(warning.message) for warning in raised) == result.warnings
    assert result.pairs == found.pairs
    assert "'lists'" in repr(result)
    assert "'same'" in repr(result)


def test_the_heatmap_has_each_pair_in_its_place(found):
    ax = found.plot()
    names = [label.get_text() for label in ax.get_yticklabels()]
    assert tuple(names) == found.order
    texts = {(names[round(t._x)], names[round(t._y)]): t.get_text() for t in ax.texts}
    for pair in found.pairs:
        assert texts[pair.columns] == texts[pair.columns[::-1]]
        assert texts[pair.columns].endswith(f"{pair.strength:.2f}")
    colours = ax.collections[0].get_array()
    assert to_hex(colours[0, 0]) == "#ffffff"
    red, _, blue = colours[names.index("dose"), names.index("rise")]
    assert blue > red
    _, given = plt.subplots()
    assert found.plot(given, top=2) is given
    assert {label.get_text() for label in given.get_yticklabels()} == {"dose", "rise"}


def test_a_pair_is_drawn_from_its_rows(found, table):
    dots = found.plot_pair("rise", "dose").collections[0].get_offsets()
    assert sorted(dots.tolist()) == sorted(table[["rise", "dose"]].dropna().to_numpy().tolist())
    low, high = found.plot_pairs("interactions", top=1).axes
    slopes = [np.corrcoef(*ax.collections[0].get_offsets().T)[0, 1] for ax in (low, high)]
    assert slopes[0] < -0.5 < 0.5 < slopes[1]
    assert "curved" in found.plot_pairs("missed").axes[0].get_title()
    with pytest.raises(InputError, match="no cell for 'dose' and 'dos'"):
        found.plot_pair("dose", "dos")


@pytest.mark.parametrize("binned", [False, True])
def test_every_kind_of_pair_draws(binned, table):
    when = pd.to_datetime(table["dose"] * 1e7, unit="s")
    x = table[["rise", "site"]].assign(when=when, far=table["site"] == "Lima")
    result = dependence_map(x, binned=binned, **QUICK)
    figure = result.plot_pairs(top=6)
    figure.canvas.draw()
    assert [ax.has_data() for ax in figure.axes] == [True] * 6
    bars = result.plot_pair("site", "far").patches
    shares = sorted(bar.get_width() * bar.get_height() for bar in bars)[-3:]
    assert shares == pytest.approx(sorted(x["site"].value_counts(normalize=True)))
    assert (x["rise"].to_numpy()[50].tobytes() in pickle.dumps(result)) != binned


@pytest.mark.parametrize("convert", [np.asarray, pd.DataFrame, sparse.csr_array])
def test_select_k_best_keeps_the_columns_that_matter(convert):
    rng = np.random.default_rng(2)
    x = rng.normal(size=(N, 6))
    y = x[:, 1] ** 2 + x[:, 4] + 0.3 * rng.normal(size=N)
    selector = SelectKBest(jointdep.dependence_scores, k=2).fit(convert(x), y)
    assert selector.get_support(indices=True).tolist() == [1, 4]
    assert selector.pvalues_[[1, 4]].max() < 1e-6


def test_scores_do_not_depend_on_how_classes_are_numbered():
    rng = np.random.default_rng(3)
    y = rng.integers(4, size=N)
    x = np.column_stack([np.ones(N), y + rng.normal(size=N), rng.normal(size=N)])
    with pytest.warns(JointDepWarning, match="constant"):
        one, other = (jointdep.dependence_scores(x, z) for z in (y, np.array([2, 0, 3, 1])[y]))
    np.testing.assert_allclose(one, other, rtol=1e-9)
    assert (one[0][0], one[1][0], one[0].argmax()) == (0, 1, 1)


def test_scores_are_the_maps_however_wide_the_table():
    rng = np.random.default_rng(5)
    x = np.column_stack([rng.normal(size=(40, 200)), np.zeros(40)])
    y = x[:, 150] + rng.normal(size=40)
    with pytest.warns(JointDepWarning, match="'x200'"):
        strengths, p_values = jointdep.dependence_scores(x, y)
    (alone,) = dependence_map(x[:, 150], y, **QUICK).pairs
    assert (strengths[150], p_values[150]) == pytest.approx((alone.strength, alone.p_value))
    assert (strengths[200], p_values[200]) == (0, 1)
