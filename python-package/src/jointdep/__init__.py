"""Tells whether variables depend on each other, how strongly, and which of them carry it.

Start with `dependence_map`, which takes any table. `dependence_test` answers one question, and
`auk_analyze` takes a closer look at a few columns with the index of Afendras, Markatou and Vexler.

>>> import jointdep
>>> found = jointdep.dependence_map(jointdep.load_liver())
>>> found.test.pvalue < 0.01
True
>>> found.pairs[0].columns
('AST', 'ALT')

The first computation starts a JVM, or loads the native library that JOINTDEP_LIBRARY names.
"""

from ._auk import auk, auk_analyze, auk_index, auk_subsets, auk_test, kendall_curves
from ._dependence import dependence_map, dependence_scores, dependence_test
from ._errors import CoreError, InputError, JointDepWarning
from ._fit import MonotoneFit, monotone_fit
from ._liver import load_liver
from ._output.values import Interval, Rows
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
from ._rows import Interaction, KendallCurve, Lead, Pair, Parts, Subset
from ._scored import DependenceResult, MapResult
from ._version import __version__

__all__ = [
    "Analysis",
    "AukResult",
    "CoreError",
    "CurvesResult",
    "DependenceResult",
    "IndexResult",
    "InputError",
    "Interaction",
    "Interval",
    "JointDepWarning",
    "KendallCurve",
    "Lead",
    "MapResult",
    "MonotoneFit",
    "NullQuantiles",
    "Pair",
    "Parts",
    "Result",
    "Rows",
    "Subset",
    "SubsetsResult",
    "TestResult",
    "__version__",
    "auk",
    "auk_analyze",
    "auk_index",
    "auk_subsets",
    "auk_test",
    "dependence_map",
    "dependence_scores",
    "dependence_test",
    "kendall_curves",
    "load_liver",
    "monotone_fit",
    "normal_index",
    "null_quantiles",
    "null_sigma",
    "phi_polynomial",
    "standardize",
]
