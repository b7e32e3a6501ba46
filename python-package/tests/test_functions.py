import inspect
import pickle
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pandas as pd
import pytest

import jointdep
from jointdep import InputError
from jointdep._core.run import run
from jointdep._output.objects import plain

NOISE = np.random.default_rng(5).normal(size=(30, 2))


def test_the_package_and_the_core_have_one_version():
    assert run("version")["version"].strings == (jointdep.__version__,)


def test_signatures_have_the_cores_options_and_defaults():
    declared = {}
    for option in plain(run("options")["options"]):
        declared.setdefault(option.function, {})[option.name] = option.default
    del declared["monotone_predict"], declared["monotone_fit"]["predict"]  # MonotoneFit.predict
    # Python's own, and those that 0.1.0 accepted without using them.
    extra = {
        "auk": {"permutations", "blocks"},
        "auk_index": {"permutations"},
        "null_sigma": {"n", "permutations", "seed", "threads"},
    }
    assert {"dependence_map", "dependence_test", "auk"} <= declared.keys()
    for function, options in declared.items():
        parameters = inspect.signature(getattr(jointdep, function)).parameters
        assert parameters.keys() - {"x", "refused"} == options.keys() - {"x"} | extra.get(
            function, set()
        )
        for name, default in options.items():
            ours = parameters[name].default
            if ours not in (None, inspect.Parameter.empty) and name != "probabilities":
                assert str(ours).lower() == default, (function, name)


def test_an_option_that_is_ignored_gives_a_warning():
    with pytest.warns(jointdep.JointDepWarning, match="permutations"):
        jointdep.auk(NOISE, permutations=9)


@pytest.mark.parametrize(
    ("function", "options", "message"),
    [
        (jointdep.auk_test, {"method": "best"}, "method must be one of omnibus, auk, asymptotic"),
        (jointdep.auk_test, {"permutations": 0}, "permutations must be from 1"),
        (jointdep.auk_test, {"permutations": 9.5}, "permutations must be a whole number"),
        (jointdep.auk_test, {"permutations": "99"}, "permutations must be numeric"),
        (jointdep.auk_test, {"permutations": 10**400}, "permutations has a number too large"),
        (jointdep.auk_test, {"threads": -1}, "threads must be"),
        (jointdep.auk_test, {"seed": 2**53 + 1}, "seed must be"),
        (jointdep.auk_test, {"seed": object()}, "seed must be"),
        (jointdep.auk_index, {"confidence": 95}, "confidence must be from 0.5"),
        (jointdep.auk_index, {"calibrate": "no"}, "calibrate must be"),
        (jointdep.auk, {"levels": ["a", "b"]}, "levels must give each column a list"),
        (jointdep.auk, {"levels": {"V1": {"a", "b"}}}, "levels must give each column a list"),
        (jointdep.auk, {"na": [object()]}, "na must be either numbers or text"),
        (jointdep.auk, {"negate": "V9"}, "no column 'V9'"),
        (jointdep.auk, {"negate": [2]}, "from 0 to 1"),
        (jointdep.auk, {"negate": ["V1", 1]}, "either numbers or text"),
        (jointdep.auk, {"negate": np.array([True, False])}, "not True or False"),
    ],
)
def test_a_bad_option_is_named(function, options, message):
    with pytest.raises(InputError, match=message):
        function(NOISE, **options)


@pytest.mark.parametrize("negate", ["V2", 1, [1], np.array([1]), {"V2"}, pd.Index(["V2"])])
def test_negate_takes_names_or_positions(negate):
    assert jointdep.auk(NOISE, negate=negate).auk == jointdep.auk(NOISE * [1, -1]).auk


def test_a_drawn_seed_is_recorded_and_repeats_the_result():
    generator = np.random.default_rng(3)
    first, second = (jointdep.auk_test(NOISE, seed=generator) for _ in range(2))
    assert first.seed != second.seed
    assert first == jointdep.auk_test(NOISE, seed=np.random.default_rng(3))
    fresh = jointdep.auk_test(NOISE, seed=None)
    assert fresh.seed != jointdep.auk_test(NOISE, seed=None).seed
    assert fresh == jointdep.auk_test(NOISE, seed=np.int64(fresh.seed))


def test_a_warning_points_at_the_callers_line():
    with pytest.warns(jointdep.JointDepWarning, match="asymptotic p-value") as raised:
        result = jointdep.auk_test(NOISE, method="asymptotic")
    assert [(w.filename, str(w.message)) for w in raised] == [(__file__, result.warnings[0])]
    assert "Warning: The asymptotic" in repr(result)


def test_an_error_survives_the_way_back_from_a_worker():
    assert type(pickle.loads(pickle.dumps(InputError("why")))) is InputError


def test_threads_may_call_at_once():
    def call(seed):
        return jointdep.auk_test(NOISE, seed=seed, permutations=99)

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(call, range(12))) == list(map(call, range(12)))


def test_pointwise_functions_keep_the_shape():
    rho = np.linspace(0.1, 0.9, 6).reshape(2, 3)
    back = jointdep.standardize(jointdep.normal_index(rho.T, 3), 3, phi="exact")
    np.testing.assert_allclose(back, rho.T, atol=1e-6)
    assert type(jointdep.standardize(0, 2)) is float
    assert jointdep.standardize([], 2).shape == (0,)
    assert jointdep.normal_index(pd.Series([0, 1], dtype="Int64"), 2) == pytest.approx([0, 1])
    with pytest.raises(InputError, match="index must hold real numbers, not str"):
        jointdep.standardize("0.5", 2)


def test_null_sigma_is_exact_or_simulated():
    exact = (19 / 432) ** 0.5
    assert jointdep.null_sigma(2) == pytest.approx(exact, abs=1e-14)
    simulated = jointdep.null_sigma(2, n=500, permutations=2000, seed=1)
    assert simulated == pytest.approx(exact, rel=0.06)
    assert simulated != jointdep.null_sigma(2, n=500, permutations=2000, seed=2)


def test_a_line_is_that_of_weighted_least_squares():
    x, y, w = np.arange(30.0), NOISE[:, 0] - np.arange(30), np.arange(1.0, 31)
    fit = jointdep.monotone_fit(x, y, 1, weights=w)
    line = np.polynomial.polynomial.polyfit(x, y, 1, w=np.sqrt(w))
    np.testing.assert_allclose(fit.coefficients, line, atol=1e-9)
    np.testing.assert_allclose(fit.predict([[40], [50]]), line[0] + line[1] * np.c_[[40, 50]])
    assert fit.direction == "decreasing"
    with pytest.warns(jointdep.JointDepWarning, match="is a constant"):
        flat = jointdep.monotone_fit(x, y, 1, direction="increasing")
    assert flat.fitted == pytest.approx(y.mean())
    assert x.flags.writeable


@pytest.mark.parametrize("through", [(0, 1), [(0, 1)], np.array([[0, 1], [29, 40]])])
def test_a_fit_passes_through_its_points(through):
    fit = jointdep.monotone_fit(range(30), NOISE[:, 0] + range(30), 3, through=through)
    x, y = np.atleast_2d(through).T
    assert fit.predict(x) == pytest.approx(y)


def test_a_fit_keeps_the_rows_it_used():
    dose = pd.Series([0, 1, None, 3, 4, 5], dtype="Int64", name="dose")
    weights = [1, 1, 1, None, 1, 1]
    fit = jointdep.monotone_fit(dose, [1, 3, 9, 9, 9, 11], 1, weights=weights, missing="drop")
    assert (fit.columns, fit.dropped_rows, fit.x.tolist()) == (("dose", "y"), 2, [0, 1, 4, 5])
    assert fit.fitted == pytest.approx(fit.y)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"x": ["1", "2", "3"]}, "x must hold real numbers"),
        ({"x": np.arange(3).astype("datetime64[D]")}, "x must hold real numbers"),
        ({"y": pd.Categorical([1, 5, 9], ordered=True)}, "y must hold numbers, not categories"),
        ({"y": [1, 2]}, "3.*2"),
        ({"y": [1, None, 2]}, "missing"),
        ({"through": [1, 2, 3]}, "through must be a list of points"),
        ({"x": pd.Series([1, 2, 3]), "y": pd.Series([1, 2, 3])[::-1]}, "different row labels"),
    ],
)
def test_a_bad_fit_is_refused(changes, message):
    with pytest.raises(InputError, match=message):
        jointdep.monotone_fit(**{"x": [1, 2, 3], "y": [1, 2, 4], "degree": 1} | changes)
