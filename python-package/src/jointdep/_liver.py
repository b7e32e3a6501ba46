"""The paper's data."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, overload

import numpy as np

from ._optional import require

if TYPE_CHECKING:
    import pandas as pd
    from numpy.typing import NDArray


@overload
def load_liver(*, as_frame: Literal[False] = False) -> NDArray[np.void]: ...
@overload
def load_liver(*, as_frame: Literal[True]) -> pd.DataFrame: ...
def load_liver(*, as_frame: bool = False) -> Any:
    """Load four liver biomarkers of 208 patients.

    The columns are direct bilirubin (DB), aspartate aminotransferase (AST), alanine
    aminotransferase (ALT) and alkaline phosphatase (AP). The data come from the supplement of
    Afendras, Markatou and Vexler, who credit Andrew H. Talal.

    Parameters
    ----------
    as_frame
        Return a pandas DataFrame instead of a NumPy structured array. Either takes a column's
        name, or a list of names, in square brackets.

    Examples
    --------
    >>> import jointdep
    >>> liver = jointdep.load_liver()
    >>> len(liver), liver.dtype.names
    (208, ('DB', 'AST', 'ALT', 'AP'))
    >>> jointdep.auk(liver[["AST", "ALT"]]).columns
    ('AST', 'ALT')
    """
    path = Path(__file__).parent / "_data" / "liver.csv"
    liver = np.genfromtxt(path, delimiter=",", names=True, encoding="utf-8")
    return require("pandas", "as_frame=True").DataFrame(liver) if as_frame else liver
