"""Times one Python job. java-lab/README.md describes the arguments and the output."""

import platform
import sys
import time
import warnings
from collections.abc import Callable
from importlib import import_module
from importlib.metadata import version

import numpy as np
from numpy.typing import NDArray

Table = NDArray[np.float64]
HSIC_PERMUTATIONS = 4


def repeat(job: Callable[[], float], window: float, units: int = 1) -> None:
    """Runs the job by the rule in Stopwatch.java, and prints each time per unit of work."""
    runs, total = 0, 0.0
    while total < window or (runs < 5 and total < 4 * window):
        start = time.perf_counter()
        answer = job()
        seconds = time.perf_counter() - start
        runs, total = runs + 1, total + seconds
        print("seconds", seconds / units)
        print("answer", float(answer), flush=True)


def kendalltau(x: Table, window: float) -> None:
    stats = import_module("scipy.stats")
    print("version SciPy", version("scipy"))
    repeat(lambda: stats.kendalltau(x[:, 0], x[:, 1]).statistic, window)


def dhsic(x: Table, window: float) -> None:
    """Counts the data's own statistic as one more permutation, which favours hyppo."""
    test = import_module("hyppo.d_variate").dHsic().test
    columns = np.hsplit(x, x.shape[1])
    warnings.filterwarnings("ignore", "The number of replications is low")
    test(*(column[:50] for column in columns), reps=1)
    print("version hyppo", version("hyppo"))
    repeat(
        lambda: test(*columns, reps=HSIC_PERMUTATIONS).stat,
        window,
        HSIC_PERMUTATIONS + 1,
    )


def auk_index(x: Table, window: float) -> None:
    jointdep = import_module("jointdep")
    repeat(lambda: jointdep.auk_index(x, calibrate=False).index, window)
    print("version Python", platform.python_version())
    if "jpype" in sys.modules and sys.modules["jpype"].isJVMStarted():
        system = sys.modules["jpype"].JClass("java.lang.System")
        print("version JPype on Java", system.getProperty("java.version"))


def spearman(x: Table, window: float) -> None:
    frame = import_module("pandas").DataFrame(x)
    print("version pandas", version("pandas"))
    repeat(lambda: frame.corr("spearman").iloc[0, 1], window)


def phik(x: Table, window: float) -> None:
    matrix = import_module("phik").phik_matrix
    frame = import_module("pandas").DataFrame(x).rename(columns=str)
    print("version phik", version("phik"))
    repeat(lambda: matrix(frame, interval_cols=list(frame)).iloc[0, 1], window)


def products(x: Table, window: float) -> None:
    scores = np.tile(x, 8).astype(np.float32)
    left = scores.T.copy()
    repeat(lambda: (left @ scores)[0, 1], window)


def dependence_map(x: Table, window: float) -> None:
    draw = import_module("jointdep").dependence_map
    repeat(lambda: draw(x, index=False, interactions=False, direct=False).n, window)


def default_map(x: Table, window: float) -> None:
    draw = import_module("jointdep").dependence_map
    warnings.simplefilter("ignore")
    repeat(lambda: draw(x).n, window)


def main() -> None:
    job, path, n, d, window = sys.argv[1:]
    x = np.fromfile(path).reshape(int(d), int(n)).T
    jobs = [kendalltau, dhsic, auk_index, spearman, phik, products, dependence_map, default_map]
    {each.__name__: each for each in jobs}[job](x, float(window))


if __name__ == "__main__":
    main()
