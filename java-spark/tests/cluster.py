"""Starts Spark with two executor processes, on the loopback interface alone."""

import os
import sys
import time
from pathlib import Path

import pyspark
from pyspark.sql import SparkSession


def start(folder: Path, settings: dict[str, str]) -> SparkSession:
    """A worker keeps its files in Spark's home, so `folder` stands in for that."""
    for part in ("bin", "jars", "python"):
        (folder / part).symlink_to(Path(pyspark.__file__).parent / part)
    (folder / "RELEASE").touch()
    os.environ.update(
        SPARK_HOME=str(folder),
        SPARK_LOCAL_IP="127.0.0.1",
        SPARK_LOCAL_HOSTNAME="localhost",
        SPARK_SCALA_VERSION="2.13",
        PYSPARK_PYTHON=sys.executable,
    )
    fixed = {
        "spark.master": "local-cluster[2,1,1024]",
        "spark.driver.memory": "1g",
        "spark.ui.enabled": "false",
        "spark.ui.showConsoleProgress": "false",
        "spark.sql.warehouse.dir": str(folder / "warehouse"),
    }
    spark = SparkSession.builder.config(map=fixed | settings).getOrCreate()
    deadline = time.monotonic() + 300
    while len(executors(spark)) < 2:
        if time.monotonic() > deadline:
            raise TimeoutError("The two executors did not start.")
        time.sleep(0.2)
    return spark


def executors(spark: SparkSession) -> set[str]:
    return set(spark.sparkContext._jsc.sc().getExecutorIds().mkString(" ").split())
