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

from typing import TYPE_CHECKING

from . import _after_fork  # noqa: F401
from ._auk import auk, auk_analyze, auk_index, auk_subsets, auk_test, kendall_curves
from ._dependence import dependence_map, dependence_scores, dependence_test
from ._errors import CoreError, InputError, JointDepWarning
from ._fit import MonotoneFit, monotone_fit
from ._liver import load_liver
from ._output.values import Interval, Remaining, Rows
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
from ._rows import (
    Design,
    Difference,
    Interaction,
    KendallCurve,
    Lead,
    Notice,
    Pair,
    Parts,
    Selected,
    Subset,
)
from ._scored import DependenceResult, MapResult
from ._version import __version__

__all__ = [
    "Analysis",
    "AukResult",
    "CoreError",
    "CurvesResult",
    "DependenceResult",
    "Design",
    "Difference",
    "IndexResult",
    "InputError",
    "Interaction",
    "Interval",
    "JointDepWarning",
    "KendallCurve",
    "Lead",
    "MapResult",
    "MonotoneFit",
    "Notice",
    "NullQuantiles",
    "Pair",
    "Parts",
    "Remaining",
    "Result",
    "Rows",
    "Selected",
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

# The selector is not in __all__, because it needs scikit-learn and takes a while to import.
if TYPE_CHECKING:
    from ._selector import DependenceSelector as DependenceSelector
else:

    def __getattr__(name):
        if name != "DependenceSelector":
            raise AttributeError(f"module 'jointdep' has no attribute {name!r}")
        from ._selector import DependenceSelector

        return DependenceSelector
