"""The cases that all languages share, through the public functions."""

import csv
import os
import warnings
from collections.abc import Sequence
from pathlib import Path

import numpy as np
import pytest

import jointdep

REPOSITORY = Path(__file__).resolve().parents[2]
TABLE_FUNCTIONS = {
    "auk": jointdep.auk,
    "index": jointdep.auk_index,
    "test": jointdep.auk_test,
    "subsets": jointdep.auk_subsets,
    "curves": jointdep.kendall_curves,
    "analyze": jointdep.auk_analyze,
    "dependence": jointdep.dependence_test,
    "map": jointdep.dependence_map,
}


def rows(path, delimiter):
    with (REPOSITORY / path).open(encoding="utf-8", newline="") as lines:
        return list(csv.DictReader(lines, delimiter=delimiter))


def java_answers(case):
    path = REPOSITORY / "java-core/target/fixtures.tsv"
    for line in path.read_text(encoding="utf-8").splitlines():
        name, field, kind, *values = line.split("\t")
        if name == case:
            yield field, kind, values if "string" in kind else [float.fromhex(v) for v in values]


def options_of(case):
    options = {}
    for name, text in (option.split("=") for option in case["options"].split()):
        values = [value if value[0].isalpha() else float(value) for value in text.split(",")]
        options[name] = values if len(values) > 1 else values[0]
    return options


def answer(case, data):
    function, options = case["function"], options_of(case)
    if function == "standardize":
        values = jointdep.standardize(**options)
        del options["index"]
        return {"values": values, "polynomial": jointdep.phi_polynomial(**options)}
    if function == "normal_index":
        return {"values": jointdep.normal_index(**options)}
    if function == "null_sigma":
        return {"sigma": jointdep.null_sigma(**options)}
    if function == "null_quantiles":
        return jointdep.null_quantiles(**options)
    if function == "monotone_fit":
        return jointdep.monotone_fit(data[options.pop("x")], data[options.pop("y")], **options)
    return TABLE_FUNCTIONS[function](data, **options)


def lookup(value, path):
    """All the items of a field, one after another."""
    if not path:
        if isinstance(value, tuple | np.ndarray):
            return [item for part in value for item in lookup(part, [])]
        return [value]
    if value is None:
        return []
    name, *rest = path
    if isinstance(value, dict):
        return lookup(value[name], rest)
    if isinstance(value, jointdep.Analysis) and name == "subsets":
        value = value.subsets
    if isinstance(value, Sequence) and not hasattr(value, "_fields"):
        return [item for row in value for item in lookup(row, path)]
    return lookup(getattr(value, name), rest)


@pytest.mark.parametrize("case", rows("fixtures/cases.tsv", "\t"), ids=lambda case: case["case"])
def test_python_gives_the_digits_of_java(case):
    data = np.empty(0)
    if case["data"]:
        data = np.genfromtxt(REPOSITORY / case["data"], delimiter=",", names=True)
    before = data.tobytes()
    with warnings.catch_warnings(record=True) as raised:
        warnings.simplefilter("always")
        result = answer(case, data)
    assert data.tobytes() == before
    assert tuple(str(w.message) for w in raised) == getattr(result, "warnings", ())

    expected = list(java_answers(case["case"]))
    assert expected
    for field, kind, values in expected:
        actual = [item for item in lookup(result, field.split(".")) if item is not None]
        values = [value for value in values if value == value and value != ""]
        is_p_value = field.endswith(("p_value", "p_adjusted")) or "parts." in field
        if "number" not in kind:
            assert actual == values, field
        elif os.environ.get("JOINTDEP_LIBRARY") and not is_p_value:
            assert actual == pytest.approx(values, rel=1e-12, abs=1e-12, nan_ok=True), field
        else:
            np.testing.assert_array_equal(actual, values, err_msg=field)


def test_the_liver_indices_are_those_of_the_double_loop(liver):
    found = {row.columns: row for row in jointdep.auk_subsets(liver, calibrate=False)}
    expected = rows("fixtures/liver-expected.csv", ",")
    assert len(found) == len(expected)
    for row in expected:
        subset = found[tuple(row["columns"].split())]
        assert subset.index == pytest.approx(float(row["index"]), abs=1e-12)
        assert subset.tau == (pytest.approx(float(row["tau"]), abs=1e-12) if row["tau"] else None)
