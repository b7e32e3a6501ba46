"""Measures and tests the joint dependence of several variables with the AUK index.

The index is that of Afendras, Markatou and Vexler. Start with `auk_analyze`:

>>> import jointdep
>>> analysis = jointdep.auk_analyze(jointdep.load_liver())
>>> analysis.test.pvalue < 0.01
True
>>> analysis.subsets[0].columns
('AST', 'ALT')

The first computation starts a JVM, or loads the native library that JOINTDEP_LIBRARY names.
"""

from ._auk import auk, auk_analyze, auk_index, auk_subsets, auk_test, kendall_curves
from ._errors import CoreError, InputError, JointDepWarning
from ._fit import MonotoneFit, monotone_fit
from ._liver import load_liver
from ._output.values import Interval
from ._reference import (
    NullQuantiles,
    normal_index,
    null_quantiles,
    null_sigma,
    phi_polynomial,
    standardize,
)
from ._results import (
    Analysis,
    AukResult,
    CurvesResult,
    IndexResult,
    Result,
    SubsetsResult,
    TestResult,
)
from ._rows import KendallCurve, Parts, Subset
from ._version import __version__

__all__ = [
    "Analysis",
    "AukResult",
    "CoreError",
    "CurvesResult",
    "IndexResult",
    "InputError",
    "Interval",
    "JointDepWarning",
    "KendallCurve",
    "MonotoneFit",
    "NullQuantiles",
    "Parts",
    "Result",
    "Subset",
    "SubsetsResult",
    "TestResult",
    "__version__",
    "auk",
    "auk_analyze",
    "auk_index",
    "auk_subsets",
    "auk_test",
    "kendall_curves",
    "load_liver",
    "monotone_fit",
    "normal_index",
    "null_quantiles",
    "null_sigma",
    "phi_polynomial",
    "standardize",
]
