import datetime as dt
from decimal import Decimal
from fractions import Fraction
from types import SimpleNamespace
from zoneinfo import ZoneInfo

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.compute as pc
import pytest

import jointdep
from jointdep import InputError

CODES = [3, 0, 5, 1, 1, 4, 2, 5, 0, 3, 2, 4]
OTHER = [7, 1, 9, 3, 0, 11, 2, 6, 4, 10, 5, 8]
WORDS = ["none", "slight", "mild", "fair", "bad", "awful"]


def double_loop(*columns):
    """The area of two columns by its definition, with g(t) = 1 - t + t ln t."""
    rows = list(zip(*columns, strict=True))
    t = np.array([sum(a <= x and b <= y for a, b in rows) for x, y in rows]) / len(rows)
    return pytest.approx(np.mean(1 - t + t * np.log(t)), abs=1e-14)


def area(column, **options):
    return jointdep.auk({"a": column, "b": OTHER}, **options).auk


def each(convert):
    return lambda codes: [None if code is None else convert(code) for code in codes]


def in_numpy(convert, dtype):
    def make(codes):
        values = np.array([convert(code or 0) for code in codes], dtype=dtype)
        return np.ma.array(values, mask=[c is None for c in codes]) if None in codes else values

    return make


def in_pandas(convert, dtype):
    return lambda codes: pd.Series(each(convert)(codes), dtype=dtype)


def in_polars(convert, dtype):
    return lambda codes: pl.Series(each(convert)(codes), dtype=dtype)


def big(code):
    return 2**62 + code


def fine(code):
    return Decimal(f"1.{code:025}")


def moment(code):
    return pd.Timestamp(1_700_000_000_000_000_000 + code, tz="Europe/Paris")


def repeated_hour(code):
    start = dt.datetime(2024, 10, 27, 0, 10, tzinfo=dt.timezone.utc)
    return (start + dt.timedelta(minutes=20 * code)).astimezone(ZoneInfo("Europe/Paris"))


def long(code):
    return np.longdouble(1) + code * np.finfo(np.longdouble).eps


def day(code):
    return dt.date(1969, 12, 29) + dt.timedelta(code)


def in_arrow(convert, dtype=None):
    return lambda codes: pa.array(each(convert)(codes), dtype)


def in_chunks(make):
    return lambda codes: pa.chunked_array([make(codes[:5]), make(codes[5:])])


def ordered_words(codes):
    return pa.DictionaryArray.from_arrays(pa.array(codes, pa.uint8()), WORDS, ordered=True)


def null_in_the_dictionary(codes):
    places = [6 if code is None else code for code in codes]
    return pa.DictionaryArray.from_arrays(places, [*WORDS, None], ordered=True)


def arrow_dictionary(codes):
    array = pa.DictionaryArray.from_arrays(pa.array(codes), pa.array(WORDS), ordered=True)
    return pd.Series(pd.arrays.ArrowExtensionArray(array))


NUMPY_TYPES = ["i1", "u1", "i2", "u4", "i8", ">i4", "f2", "f4", "f8", ">f8", "O"]
COLUMNS = {f"numpy {dtype}": in_numpy(int, dtype) for dtype in NUMPY_TYPES} | {
    "int64 beyond 2^53": in_numpy(big, "i8"),
    "int64 across 2^53": in_numpy(lambda c: 2**53 - 4 + c, "i8"),
    "int64 at its least": in_numpy(lambda c: -(2**63) + c, "i8"),
    "uint64 at its most": in_numpy(lambda c: 2**64 - 6 + c, "u8"),
    "longdouble": in_numpy(long, np.longdouble),
    "longdouble with NaN": lambda cs: np.array([np.nan if c is None else long(c) for c in cs]),
    "datetime64 with NaT": lambda cs: np.array(each(big)(cs), "datetime64[ns]"),
    "timedelta64": in_numpy(big, "timedelta64[ns]"),
    "infinities": each([-np.inf, -1e308, 0.0, 5e-324, 1e308, np.inf].__getitem__),
    "huge ints": each(lambda c: 10**400 + c),
    "ints beside floats": each([0.5, 2**53, 2**53 + 1, 2.0**53 + 2, 2**53 + 3, 1e99].__getitem__),
    "scalars": each(
        [np.True_, long(1), np.float32(2), Decimal(3), 2.0**62, np.int64(big(1))].__getitem__
    ),
    "Decimal": each(fine),
    "Decimal with NaN": lambda cs: [Decimal("NaN") if c is None else fine(c) for c in cs],
    "Fraction": each(lambda c: 1 + Fraction(c, 10**30)),
    "date": each(day),
    "datetime over a change of clocks": each(repeated_hour),
    "pandas float": in_pandas(float, "float64"),
    "pandas Int64": in_pandas(big, "Int64"),
    "pandas UInt64": in_pandas(lambda c: 2**63 + c, "UInt64"),
    "pandas Float32": in_pandas(float, "Float32"),
    "pandas sparse": in_pandas(float, "Sparse[float]"),
    "pandas object": in_pandas(fine, object),
    "pandas zoned time": in_pandas(moment, "datetime64[ns, Europe/Paris]"),
    "pandas period": in_pandas(lambda c: pd.Period("1969-11", "M") + c, "period[M]"),
    "pandas ordered": in_pandas(WORDS.__getitem__, pd.CategoricalDtype(WORDS, ordered=True)),
    "pandas Categorical": lambda cs: pd.Categorical(each(WORDS.__getitem__)(cs), WORDS, True),
    "pandas Arrow int": in_pandas(big, "int64[pyarrow]"),
    "pandas Arrow decimal": in_pandas(fine, pd.ArrowDtype(pa.decimal128(30, 25))),
    "pandas Arrow time": in_pandas(moment, pd.ArrowDtype(pa.timestamp("ns", "Europe/Paris"))),
    "pandas Arrow ordered": arrow_dictionary,
    "polars Int64": in_polars(big, pl.Int64),
    "polars Int128": in_polars(lambda c: 2**100 + c, pl.Int128),
    "polars Float32": in_polars(float, pl.Float32),
    "polars Decimal": in_polars(fine, pl.Decimal(30, 25)),
    "polars Date": in_polars(day, pl.Date),
    "polars Time": lambda cs: pl.Series(cs).cast(pl.Time),
    "polars Datetime": lambda cs: pl.Series(each(big)(cs)).cast(pl.Datetime("ns", "Asia/Tokyo")),
    "polars Duration": lambda cs: pl.Series(each(big)(cs)).cast(pl.Duration("ns")),
    "polars Enum": in_polars(WORDS.__getitem__, pl.Enum(WORDS)),
    "list of periods": each(lambda c: pd.Period("1969-11", "M") + c),
    "periods of long ago": in_pandas(lambda c: pd.Period("1066", "Y") + c, "period[Y]"),
    "months": in_numpy(int, "datetime64[M]"),
    "times of day": each(lambda c: dt.time(23, 59, 59, c)),
    "numbers beside text": each(["<0.5", 1, 2.5, "3", 10, ">20"].__getitem__),
    "Arrow int": in_arrow(big),
    "Arrow int in chunks": in_chunks(in_arrow(big)),
    "Arrow half floats": in_arrow(np.float16, pa.float16()),
    "Arrow decimal": in_arrow(fine, pa.decimal128(30, 25)),
    "Arrow date": in_arrow(day),
    "Arrow moment": in_arrow(moment, pa.timestamp("ns", "Europe/Paris")),
    "Arrow duration": in_arrow(big, pa.duration("ns")),
    "Arrow time64": in_arrow(lambda c: 10**13 + c, pa.time64("ns")),
    "Arrow time32": in_arrow(int, pa.time32("s")),
    "Arrow dictionary of numbers": lambda cs: in_arrow(big)(cs).dictionary_encode(),
    "Arrow dictionaries in chunks": in_chunks(lambda cs: in_arrow(big)(cs).dictionary_encode()),
    "Arrow ordered": ordered_words,
    "Arrow ordered in chunks": in_chunks(ordered_words),
    "Arrow ordered with a null label": null_in_the_dictionary,
    "Arrow runs": lambda cs: pc.run_end_encode(in_arrow(big)(cs)),
    "pandas Arrow time64": in_pandas(lambda c: 10**13 + c, pd.ArrowDtype(pa.time64("ns"))),
}
answer = ["no", "yes"].__getitem__
TWO_VALUED = {
    "bool": in_numpy(bool, bool),
    "numpy text": in_numpy(answer, str),
    "numpy bytes": in_numpy(answer, bytes),
    "signed zeros": lambda cs: [c and 1.0 if c != 0 else (-1) ** i * 0.0 for i, c in enumerate(cs)],
    "text": each(answer),
    "pandas boolean": in_pandas(bool, "boolean"),
    "pandas string": in_pandas(answer, "string"),
    "pandas category": in_pandas(["z", "a"].__getitem__, pd.CategoricalDtype(["z", "unused", "a"])),
    "polars Boolean": in_polars(bool, pl.Boolean),
    "polars String": in_polars(answer, pl.String),
    "polars Categorical": in_polars(answer, pl.Categorical),
    "Arrow bool": in_arrow(bool),
    "Arrow string": in_chunks(in_arrow(answer, pa.string())),
    "Arrow string_view": in_arrow(answer, pa.string_view()),
    "Arrow binary_view": in_arrow(lambda c: answer(c).encode(), pa.binary_view()),
    "Arrow dictionary": lambda cs: in_arrow(answer)(cs).dictionary_encode(),
    "Arrow dictionary of views": lambda cs: pa.DictionaryArray.from_arrays(
        pa.array(cs), pa.array(["no", "yes"], pa.string_view())
    ),
    "pandas string_view": lambda cs: pd.Series(
        pd.arrays.ArrowExtensionArray(in_arrow(answer, pa.string_view())(cs))
    ),
    "text that C cannot hold": each(["a\0", "b\ud800"].__getitem__),
}


@pytest.mark.parametrize("kind", COLUMNS | TWO_VALUED)
def test_a_column_keeps_its_order_ties_and_gaps(kind):
    make = (COLUMNS | TWO_VALUED)[kind]
    codes = CODES if kind in COLUMNS else [code // 3 for code in CODES]
    assert area(make(codes)) == double_loop(codes, OTHER)

    gappy = make([codes[0], None, *codes[2:]])
    assert area(gappy, missing="drop") == double_loop(np.delete(codes, 1), np.delete(OTHER, 1))
    with pytest.raises(InputError, match="'a' has a missing value in row 2"):
        area(gappy)


def read_only(x):
    return np.frombuffer(x.tobytes()).reshape(x.shape)


def unaligned(x):
    return np.frombuffer(b"\0" + x.T.tobytes(), offset=1).reshape(x.T.shape).T


TABLES = {
    "C": np.ascontiguousarray,
    "Fortran": np.asfortranarray,
    "Fortran with a gap": lambda x: np.asfortranarray(np.repeat(x, 2, axis=1))[:, ::2],
    "strided": lambda x: np.repeat(x, 3, axis=0)[::3],
    "backwards": lambda x: x[::-1].copy()[::-1],
    "read-only": read_only,
    "unaligned": unaligned,
    "masked": np.ma.array,
    "matrix": lambda x: x.view(np.matrix),
    "records": lambda x: np.rec.fromarrays(x.T),
    "rows": np.ndarray.tolist,
    "array rows": list,
    "zip": lambda x: zip(*x.T, strict=True),
    "pandas": pd.DataFrame,
    "polars": pl.DataFrame,
    "Arrow table": lambda x: pa.table(list(x.T), names=["a", "b"]),
    "Arrow batch": lambda x: pa.record_batch(list(x.T), names=["a", "b"]),
    "Arrow stream": lambda x: pa.table(list(x.T), names=["a", "b"]).to_reader(),
}


@pytest.mark.parametrize("kind", TABLES)
def test_every_layout_gives_the_same_area(kind):
    x = np.column_stack([CODES, OTHER]).astype(float)
    assert jointdep.auk(TABLES[kind](x), negate=1).auk == double_loop(CODES, -np.array(OTHER))
    assert x.T.tolist() == [CODES, OTHER]


def test_columns_longer_than_one_transfer_arrive_whole():
    n = 100_003
    x = np.random.default_rng(1).permutation(n)
    t = np.arange(1, n + 1) / n
    expected = np.mean(1 - t + t * np.log(t))
    assert jointdep.auk(np.column_stack([x, x / 2])).auk == pytest.approx(expected, abs=1e-12)


def test_frames_keep_their_names_and_come_back_unchanged():
    data = {"größe 😀": [None, *map(big, CODES[1:])], "b": OTHER}
    pandas, polars = pd.DataFrame(data, dtype="Int64"), pl.DataFrame(data)
    for frame in pandas, polars:
        result = jointdep.auk(frame, missing="drop")
        assert (result.columns, result.n, result.dropped_rows) == (tuple(data), 11, 1)
        assert result.auk == double_loop(CODES[1:], OTHER[1:])
    assert pandas.equals(pd.DataFrame(data, dtype="Int64"))
    assert polars.to_dict(as_series=False) == data


def test_every_container_reads_two_words_as_the_core_does():
    dose = np.array(OTHER)
    words = np.where(dose > 5, "high", "low").tolist()
    expected = double_loop(dose > 5, dose)
    for column in words, pd.Series(words), pl.Series(words), pa.array(words):
        assert area(column) == expected


def test_na_and_levels_reach_the_core():
    kept = double_loop(CODES[2:], OTHER[2:])
    assert area([-999, -1.5, *CODES[2:]], na=[-999, -1.5], missing="drop") == kept
    assert area([-999, "lost", *CODES[2:]], na=[-999, "lost"], missing="drop") == kept
    assert area([-999, -999, *map(big, CODES[2:])], na=-999, missing="drop") == kept
    order = {"a": ["f", "e", "d", "c", "b", "a"]}
    assert area(["fedcba"[code] for code in CODES], levels=order) == double_loop(CODES, OTHER)
    backwards = double_loop(-np.array(CODES), OTHER)
    assert area(np.array(CODES, float), levels={"a": np.arange(5.0, -1, -1)}) == backwards


def test_a_note_is_kept_and_is_no_warning():
    words = ["never", "rarely", "sometimes", "often", "always"]
    result = jointdep.auk({"a": [words[code % 5] for code in CODES], "b": OTHER})
    assert result.warnings == ()
    assert "'never' < 'rarely'" in result.notes[0]


@pytest.mark.parametrize(
    ("index", "message"),
    [
        (pd.date_range("2020-01-01", periods=60), "time series"),
        (pd.period_range("2020-01", periods=60, freq="M"), "time series"),
        (pd.Index(np.arange(60) // 3, name="patient_id"), "patient_id"),
    ],
)
@pytest.mark.parametrize("function", [jointdep.auk, jointdep.dependence_test])
def test_an_index_can_show_that_rows_are_not_independent(function, index, message):
    frame = pd.DataFrame(np.random.default_rng(1).normal(size=(60, 2)))
    assert function(frame).warnings == ()
    for x in frame.set_index(index), dict(frame.set_index(index)):
        with pytest.warns(jointdep.JointDepWarning, match=message):
            function(x)


def test_dropping_most_rows_gives_a_warning():
    with pytest.warns(jointdep.JointDepWarning, match="removed 7 of 12 rows"):
        area([None] * 7 + CODES[7:], missing="drop")


DISAGREEING = [
    pa.DictionaryArray.from_arrays(codes, labels, ordered=True)
    for codes, labels in [([0, 1], ["x", "y"]), ([0], ["y", "x"])]
]


def beside(column):
    return {"a": column, "b": [1, 2, 3]}


@pytest.mark.parametrize(
    ("x", "message"),
    [
        (beside(["x", "y", "z"]), "'a' has 3 unordered categories.* 'x', 'y', 'z'.*dependence_map"),
        (beside(pd.Categorical([1, 2, 3])), "'a' has 3 unordered categories"),
        (beside(pl.Series(["x", "y", "z"], dtype=pl.Categorical)), "'a' has 3 unordered"),
        (beside([day(1), "2", 3]), "'a' has values of type date and int and str"),
        (beside([pd.Period("2020", f) for f in "YMD"]), "'a' has values of type Period"),
        (beside(pa.chunked_array(DISAGREEING)), "'a' has chunks that do not agree"),
        (beside([1, day(1), 3]), "'a' has values of type date and int"),
        (beside([day(1), day(2), dt.time()]), "'a' has values of type date and time"),
        (beside([[1], [2], [3]]), "'a' has values of type list"),
        (beside(np.array([1j, 2, 3])), "'a' has values of type complex128"),
        (beside(np.eye(3)), "'a' must have one dimension"),
        (beside("abc"), "'a' must be a sequence of values, not str"),
        (beside({1: 1, 2: 2, 3: 3}), "'a' must be a sequence of values, not dict"),
        (beside([1, 2]), "'b' has 3 rows, but 'a' has 2"),
        (beside([5, 5, 5]), "'a' is constant"),
        (beside([None] * 3), "'a' has no values"),
        ({"a\0": [1, 2, 3], "b": [1, 2, 3]}, "character that is not text"),
        ({"a": pd.Series([1, 2, 3]), "b": pd.Series([1, 2, 3])[::-1]}, "different row labels"),
        (pd.DataFrame(np.eye(3), columns=list("aab")), "Two columns are named 'a'"),
        ([[1, 2], [3], [4, 5]], "Row 2 has 1 values, but row 1 has 2"),
        ([1, 2, 3], "row 1 is int"),
        ([{"a": 1, "b": 2}] * 3, "row 1 is dict"),
        ([], "2 columns, but there are none"),
        (np.empty((0, 2)), "3 rows"),
        (np.eye(2), "3 rows"),
        (np.arange(5), "2 columns"),
        (np.zeros((3, 3, 3)), "shape"),
        (np.eye(17), "17 columns.*subsets"),
        (pd.DataFrame(np.eye(3)).groupby(0), "name its groups in strata"),
        ("data.csv", "not str"),
        (None, "not NoneType"),
        (pl.LazyFrame(beside([1, 2, 3])), "not LazyFrame"),
    ],
)
def test_bad_data_get_one_line_that_names_the_cause(x, message):
    with pytest.raises(InputError, match=message) as refusal:
        jointdep.auk_index(x)
    assert "\n" not in str(refusal.value)
    assert "org.jointdep" not in str(refusal.value)


@pytest.mark.parametrize("container", [pd.DataFrame, pl.DataFrame])
def test_pyreadstat_metadata_gives_labels_gaps_and_levels(container):
    codes = np.array([*[1.0, 2.0, 5.0] * 10, 8, 8, 9, np.nan])
    y = np.nan_to_num(codes) + 2 * np.sin(np.arange(34))
    labels = {1.0: "tin", 2.0: "gold", 5.0: "iron", 8.0: "unsure", 9.0: "lost"}
    meta = SimpleNamespace(
        variable_value_labels={"metal": labels},
        missing_ranges={"metal": [{"lo": 9.0, "hi": 99.0}]},
        missing_user_values={},
        variable_measure={"metal": "ordinal"},
    )
    read = container({"metal": codes, "y": y}), meta
    plain = {"metal": codes[:30], "y": y[:30]}

    def strength(x, **options):
        return jointdep.dependence_map(x, **options).pairs[0].strength

    assert strength(read, na=8) == strength(read, na="unsure") == strength(plain)
    assert "'iron'" in str(jointdep.dependence_map(read, na=8))
    meta.variable_measure["metal"] = "nominal"
    assert strength(read, na=8) == pytest.approx(strength(plain, unordered="metal"))
