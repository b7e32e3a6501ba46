"""The map and the test on a real cluster, held to those of the same rows in memory."""

import contextlib
import json
import os
import pickle
import signal
import subprocess
import threading
import time
from datetime import UTC, datetime, timedelta
from pathlib import Path

import numpy as np
import pytest
from cluster import executors, start
from pyspark.sql import functions as sql

import jointdep
from jointdep import _spark

pytestmark = pytest.mark.filterwarnings("ignore::jointdep.JointDepWarning")

ROWS = 60_000
QUICK = {"index": False, "interactions": False}
ODD_NAME = "a.b `c` 'é'"


@pytest.fixture(scope="module")
def spark(tmp_path_factory):
    light = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"
    settings = {
        "spark.driver.extraJavaOptions": light,
        "spark.executor.extraJavaOptions": light,
        "spark.serializer": "org.apache.spark.serializer.KryoSerializer",
        "spark.python.use.daemon": "false",
        "spark.sql.adaptive.enabled": "true",
        "spark.locality.wait": "0",
    }
    session = start(tmp_path_factory.mktemp("spark"), settings)
    yield session
    session.stop()


@pytest.fixture(scope="module")
def table(spark, tmp_path_factory):
    path = str(tmp_path_factory.mktemp("data") / "table")
    spark.range(0, ROWS, 1, 2).selectExpr("randn(1) z", "randn(2) + z w").selectExpr(
        "z",
        "exp(8 * (z + randn(3))) skewed",
        "cast(z * z + randn(4) as decimal(12, 4)) curved",
        "if(z < 0.5, null, z + randn(5)) gappy",
        "z + randn(6) > 1 flag",
        "date_add(date '2020-01-01', cast(300 * (z + randn(7)) as int)) day",
        "timestampadd(second, cast(1e6 * w as int), timestamp_ntz '2020-01-01') clock",
        "case when w < -1 then 'never' when w < 1 then 'sometimes' else 'always' end habit",
        "case when rand(8) < 0.02 then null when z + randn(9) < 0 then 'Oslo'"
        " when rand(10) < 0.5 then 'Cork' else 'Lima' end site",
        "randn(11) noise",
    ).withColumnRenamed("noise", ODD_NAME).write.parquet(path)
    return spark.read.parquet(path)


@pytest.fixture(scope="module")
def columns(table):
    return dict(zip(table.columns, map(list, zip(*table.collect(), strict=True)), strict=True))


def assert_agree(found, expected):
    assert (found.columns, found.kinds, found.n) == (expected.columns, expected.kinds, expected.n)
    ours, theirs = ({pair.columns: pair for pair in each.pairs} for each in (found, expected))
    assert ours.keys() == theirs.keys()
    for names, pair in theirs.items():
        assert ours[names].n == pair.n, names
        assert ours[names].strength == pytest.approx(pair.strength, abs=0.01), names


def test_strengths_agree_whatever_the_partitioning(table, columns):
    expected = jointdep.dependence_map(columns, **QUICK)
    assert expected.d == 10
    for layout in (
        table.coalesce(1),
        table.repartitionByRange(9, "z").sortWithinPartitions("z"),
        table.repartition(5, sql.col("z") > 2.5),
    ):
        assert_agree(jointdep.dependence_map(layout, **QUICK), expected)


def test_an_outcome_and_strata(table, columns):
    options = {"y": "curved", "strata": ["site", "flag"], **QUICK}
    expected = jointdep.dependence_map(columns, **options)
    assert_agree(jointdep.dependence_map(table, **options), expected)


def test_a_sampling_design_and_groups(table):
    ward = sql.abs(sql.hash(sql.col("skewed"))) % 200
    rows = table.select("z", "curved", "habit", "flag", ward.alias("ward")).withColumns(
        {"w": 1 + sql.col("ward") % 3}
    )
    columns = dict(zip(rows.columns, map(list, zip(*rows.collect(), strict=True)), strict=True))
    options = {"cluster": "ward", "weights": 5, "by": "flag", **QUICK}
    found = jointdep.dependence_map(rows, direct=True, **options)
    expected = jointdep.dependence_map(columns, **options)
    assert_agree(found, expected)
    assert found.design == pytest.approx(expected.design)
    links = {pair.columns: pair.link for pair in found.pairs}
    assert links["z", "curved"] == links["z", "habit"] == "direct", found.direct_reason
    assert found.by.keys() == expected.by.keys() == {"false", "true"}
    assert found.within.pairs[0].strength == pytest.approx(
        expected.within.pairs[0].strength, abs=0.03
    )
    counted = jointdep.dependence_test(rows.select("z", "curved", "w"), counts="w")
    assert counted.n == sum(columns["w"])


def test_groups(table, columns):
    groups = [["z", "skewed", "site"], [ODD_NAME]]
    found = jointdep.dependence_test(table.withColumn("unread", sql.array("z")), groups=groups)
    expected = jointdep.dependence_test(columns, groups=groups, permutations=19)
    assert found.p_value == pytest.approx(expected.p_formula, abs=0.05)
    assert jointdep.dependence_test(table, y="curved").p_value < 1e-100


@pytest.fixture(scope="module")
def coarse(tmp_path_factory):
    """Columns of few values, which have the same bins however they are read, and their file."""
    random = np.random.default_rng(1)
    z, a, b = random.normal(size=(3, 300_000))
    columns = {
        "x": np.rint(40 * z),
        "gappy": np.where(random.random(len(z)) < 0.1, np.nan, np.rint(0.01 * z + 2 * a)),
        "rare": 1.0 * (0.02 * z + b > 2.8),
        "site": 1.0 * random.integers(4, size=len(z)),
        "ward": 1.0 * random.integers(1, 30, size=len(z)),
    }
    path = tmp_path_factory.mktemp("coarse") / "coarse.csv"
    rows = np.column_stack(list(columns.values()))
    np.savetxt(path, rows, "%.0f", ",", header=",".join(columns), comments="")
    return columns, path


def from_file(path, options):
    """The command's map, in a heap so small that it reads the file in passes."""
    jar = Path(__file__).parents[2] / "java-cli/target/jointdep-command.jar"
    flags = [word for name, value in options.items() for word in (f"--{name}", value)]
    words = ["java", "-Xmx32m", "-XX:+UseSerialGC", "-jar", jar, "map", path, "--format", "json"]
    brief = ["--no-index", "--no-interactions", "--no-direct"]
    return json.loads(subprocess.check_output([*words, *brief, *flags]))


@pytest.mark.parametrize(
    "question", [{}, {"strata": "ward", "y": "x"}, {"cluster": "ward"}, {"counts": "ward"}]
)
def test_a_frame_a_file_and_spark_agree_to_rounding(spark, coarse, question):
    columns, path = coarse
    options = {"unordered": "site", **question}
    rows = spark.read.csv(
        str(path), ", ".join(f"{name} double" for name in columns), header=True, nanValue="nan"
    )
    frame, cluster = (
        jointdep.dependence_map(source, **options, **QUICK, direct=False)
        for source in (columns, rows)
    )
    file = from_file(path, options)
    assert all("read in passes" in " ".join(notes) for notes in (file["notes"], cluster.notes))
    for p_formula in (cluster.test.p_formula, file["test"]["p_formula"]):
        assert p_formula == pytest.approx(frame.test.p_formula, rel=1e-4)
    for name in ("n", "p_value", "strength", "spearman"):
        expected = {pair.columns: getattr(pair, name) for pair in frame.pairs}
        close = {
            columns: value if value is None else pytest.approx(value, rel=1e-5, abs=1e-8)
            for columns, value in expected.items()
        }
        assert {pair.columns: getattr(pair, name) for pair in cluster.pairs} == close
        assert {tuple(pair["columns"]): pair[name] for pair in file["pairs"]} == close


def test_the_result_is_a_whole_one(table, tmp_path):
    found = jointdep.dependence_map(table.select("z", "skewed", "curved", "site"))
    assert isinstance(found, jointdep.MapResult)
    assert found.summary.startswith("The strongest link is")
    assert found.index.n == 10_000
    assert "seeded random sample" in " ".join(found.notes)
    pickle.loads(pickle.dumps(found)).to_html(tmp_path / "map.html")
    assert "drawn at random from 60,000" in (tmp_path / "map.html").read_text()


def test_the_java_functions(spark, table):
    context = spark.sparkContext
    loader = _spark._constructor(context).getDeclaringClass().getClassLoader()
    methods = loader.loadClass("org.jointdep.spark.SparkDependence").getMethods()
    options = (
        loader.loadClass("org.jointdep.Options").getMethod("defaults", None).invoke(None, None)
    )
    arguments = [table.select("z", "skewed")._jdf, options]
    results = {
        (method.getName(), count): method.invoke(
            None, _spark._array(context, "Object", arguments[:count])
        )
        for method in methods
        for count in [method.getParameterCount()]
        if method.getName().startswith("dependence")
    }
    for count in (1, 2):
        strength = results["dependenceMap", count].pair("z", "skewed").strength()
        assert strength == pytest.approx(0.5**0.5, abs=0.01)
        assert results["dependenceTest", count].rowCount() == ROWS


def test_the_bridge_compiles_where_the_package_lacks_its_jar(spark, monkeypatch):
    sources = Path(__file__).parents[1] / "src/main/java/org/jointdep/internal/spark"
    monkeypatch.setattr(_spark, "_DATA", sources)
    assert b"internal/spark/PythonCall.class" in _spark._compiled(spark._jvm).read_bytes()


def independent(spark, d, seed):
    kinds = ["randn({})", "exp(5 * randn({}))", "int(rand({}) * 5)", "if(rand({}) < 0.03, 1, 0)"]
    kinds += [
        "nullif(int(rand({}) * 900), 7)",
        "elt(1 + int(rand({}) * 3), 'Oslo', 'Cork', 'Lima')",
    ]
    # Spark adds the partition's number to a seed, so the seeds lie apart.
    cells = [f"{kinds[j % 6].format(10_000 * seed + 10 * j)} v{j}" for j in range(d)]
    return spark.range(0, 25_000, 1, 2).selectExpr(*cells)


def test_independent_columns_keep_the_level(spark):
    """Each bound is passed by chance less than once in 200 times."""
    pairs = jointdep.dependence_map(independent(spark, 42, 0), **QUICK).pairs
    assert len(pairs) == 861
    assert 20 <= sum(pair.p_value <= 0.05 for pair in pairs) <= 62
    tests = [jointdep.dependence_test(independent(spark, 6, seed)) for seed in range(1, 21)]
    assert sum(test.p_value <= 0.05 for test in tests) <= 4


def jobs(spark):
    return spark.sparkContext._jsc.sc().dagScheduler().numTotalJobs()


def test_what_is_unsupported_starts_no_job(spark, table):
    stream = spark.readStream.format("rate").load()
    before = jobs(spark)
    for frame, options, cause in [
        (table, {"given": "z"}, "cannot take given"),
        (table, {"permutations": 99}, "Leave permutations unset"),
        (table, {"y": "absent"}, "y names 'absent'"),
        (table, {"y": table.z}, "must be the names"),
        (table, {"weights": table.z}, "must be the names"),
        (table, {"time": "day"}, "time"),
        (table.select("z", "z"), {}, "Two columns are named 'z'"),
        (table.withColumn("both", sql.array("z")), {}, "'both' has the type array<double>"),
        (stream, {}, "A stream cannot"),
    ]:
        with pytest.raises(jointdep.InputError, match=cause):
            jointdep.dependence_map(frame, **options)
    with pytest.raises(jointdep.InputError, match="dependence_map"):
        jointdep.auk_index(table)
    assert jobs(spark) == before


def test_very_many_labels_are_refused_without_reading_the_table(spark):
    endless = spark.range(0, 10**12, 1, 2).selectExpr("rand(1) x", "concat('k', id) key")
    with pytest.raises(jointdep.InputError, match="'key' has more than 10,000 different labels"):
        jointdep.dependence_map(endless)


@contextlib.contextmanager
def setting(spark, name, value):
    spark.conf.set(name, value)
    try:
        yield
    finally:
        spark.conf.unset(name)


def test_the_passes_have_the_settings_of_the_session(spark, tmp_path):
    """Only the legacy parser reads 1/2/2020 as dd/MM/yyyy."""
    days = [datetime(2020, 1, 1) + timedelta(k) for k in range(200)]
    lines = [f"{day.day}/{day.month}/{day.year},{k * 37 % 101}\n" for k, day in enumerate(days)]
    (tmp_path / "days.csv").write_text("".join(lines))
    with setting(spark, "spark.sql.legacy.timeParserPolicy", "LEGACY"):
        frame = spark.read.csv(str(tmp_path), "day date, x double", dateFormat="dd/MM/yyyy")
        assert jointdep.dependence_map(frame, **QUICK).pairs[0].n == 200


def test_times_reach_the_plots_as_seconds_whatever_the_time_zone(spark):
    """New York's clocks skipped 2:00 to 3:00 on that day."""
    with setting(spark, "spark.sql.session.timeZone", "America/New_York"):
        frame = spark.range(0, 30, 1, 1).selectExpr(
            "date_add(date '2021-03-14', int(id)) day",
            "make_timestamp_ntz(2021, 3, 14, int(id / 6), int(id % 6 * 10), 0) clock",
            "timestamp_seconds(1615680000 + 600 * id) instant",
        )
        plotted = jointdep.dependence_map(frame, **QUICK)._plot_data()
    start = datetime(2021, 3, 14, tzinfo=UTC).timestamp()
    values = {column.name: sorted(column.values) for column in plotted["columns"]}
    steps = {"day": 86_400, "clock": 600, "instant": 600}
    assert values == {name: [start + step * k for k in range(30)] for name, step in steps.items()}


def wait_until(condition):
    """The limit only turns a wait that would never end into a failure."""
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.1)


@pytest.mark.parametrize("shuffled", [False, True])
def test_ctrl_c_stops_the_tasks(spark, shuffled):
    endless = spark.range(0, 10**15, 1, 2).selectExpr("id % 7 x", "rand(1) y")
    frame = endless.groupBy("x").sum("y") if shuffled else endless
    tracker = spark.sparkContext._jsc.sc().statusTracker()

    def running():
        return sum(executor.numRunningTasks() for executor in tracker.getExecutorInfos())

    wait_until(lambda: not running())

    def press():
        wait_until(running)
        signal.raise_signal(signal.SIGINT)

    # A notebook has Python's own handler, and not PySpark's, which cancels everyone's jobs.
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        threading.Thread(target=press).start()
        with pytest.raises(KeyboardInterrupt):
            jointdep.dependence_map(frame)
        wait_until(lambda: not running())
    finally:
        signal.signal(signal.SIGINT, handler)
        spark.sparkContext.cancelAllJobs()


def test_an_empty_table(table):
    with pytest.raises(jointdep.InputError, match="At least 3 rows"):
        jointdep.dependence_map(table.limit(0))


def test_killing_an_executor_changes_nothing(spark, tmp_path):
    readings = tmp_path / "readings"

    @sql.udf("double")
    def fatal(row):
        """The third reading of one row kills its executor, whose child this process is."""
        if row == 20_000:
            with readings.open("a") as log:
                log.write(".")
            if readings.read_text() == "...":
                os.kill(os.getppid(), signal.SIGKILL)
                os._exit(1)
        return float(row % 1000)

    base = spark.range(0, 24_000, 1, 2).selectExpr("id", "id % 1000 + 500 * randn(1) x")
    expected = jointdep.dependence_map(base.select("x", (base.id % 1000.0).alias("y")), **QUICK)
    before = executors(spark)
    found = jointdep.dependence_map(base.select("x", fatal("id").alias("y")), **QUICK)
    assert readings.read_text() == "...."
    assert len(before - executors(spark)) == 1
    assert list(found.pairs) == list(expected.pairs)
    assert found.test.statistic == pytest.approx(expected.test.statistic, rel=1e-9)
