"""Times the map of ten columns from Parquet, with a 1 GB driver and two executors of one core."""

import sys
import tempfile
import threading
import time
from pathlib import Path

from cluster import start
from pyspark.ml.feature import VectorAssembler
from pyspark.ml.stat import Correlation

import jointdep

COLUMNS = 10

# Spearman's matrix sorts every cell, and is stopped once it has taken so many times the map's time.
PATIENCE = 2


def write(spark, rows, path):
    cells = [f"z + {j + 1} * randn({100_000 * (j + 1)}) v{j}" for j in range(COLUMNS)]
    parts = 2 * max(1, rows // 3_000_000)
    spark.range(0, rows, 1, parts).selectExpr("randn(0) z").selectExpr(*cells).write.parquet(path)
    return spark.read.parquet(path)


def matrix(frame, method):
    vectors = VectorAssembler(inputCols=frame.columns, outputCol="all").transform(frame)
    return Correlation.corr(vectors, "all", method).collect()


def seconds(name, work):
    began = time.perf_counter()
    work()
    taken = time.perf_counter() - began
    print(f"{name:<32}{taken:8.1f} s", flush=True)
    return taken


def at_most(spark, work, limit):
    """Run the work, and cancel it after `limit` seconds."""
    timer = threading.Timer(limit, spark.sparkContext.cancelAllJobs)
    timer.start()
    try:
        work()
    except Exception as fault:
        if "cancelled" not in str(fault):
            raise
        print(f"Stopped after {limit:.0f} s:")
    finally:
        timer.cancel()


def main(rows):
    with tempfile.TemporaryDirectory() as folder:
        spark = start(Path(folder), {"spark.log.level": "ERROR"})
        whole = write(spark, rows, f"{folder}/whole")
        tenth = write(spark, rows // 10, f"{folder}/tenth")
        seconds("Warming up", lambda: (jointdep.dependence_map(tenth), matrix(tenth, "pearson")))
        small = seconds(f"Map of {rows // 10:,} rows", lambda: jointdep.dependence_map(tenth))
        ours = seconds(f"Map of {rows:,} rows", lambda: jointdep.dependence_map(whole))
        pearson = seconds("Pearson", lambda: matrix(whole, "pearson"))
        seconds(
            "approxQuantile of the tenth", lambda: tenth.approxQuantile(tenth.columns, [0.5], 0.001)
        )
        spearman = seconds(
            "Spearman", lambda: at_most(spark, lambda: matrix(whole, "spearman"), PATIENCE * ours)
        )
        spark.stop()
    checks = [
        ("Pearson's", ours / pearson, 4),
        ("Spearman's", ours / spearman, 1),
        ("a tenth's", ours / small, 12),
    ]
    for name, ratio, most in checks:
        print(f"{'pass' if ratio <= most else 'FAIL'}: {ratio:.2f} times {name}, at most {most}")
    return any(ratio > most for _, ratio, most in checks)


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1])))
