"""The rows of results' tables, and the other small values inside results."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from ._output.shown import Frozen
from ._output.values import Interval, Remaining
from ._types import Doubles, Level, Shape, Verdict


class Tested:
    p_value: float

    @property
    def pvalue(self) -> float:
        """SciPy's name for `p_value`."""
        return self.p_value


@dataclass(frozen=True, kw_only=True)
class Pair(Tested):
    """Two columns of a map, on the rows that have both."""

    columns: tuple[str, str]
    n: int
    strength: float
    """From 0 to 1, for a link of any shape."""
    correlation: float | None
    """That of normal variables behind the two columns. None if one is unordered."""
    interval: Interval | None
    """The correlation's confidence interval."""
    shape: Shape
    """"none" if the link may be chance."""
    p_value: float
    p_adjusted: float
    """Adjusted over all pairs."""
    strength_interval: Interval | None = None
    spearman: float | None = None
    """Spearman's coefficient, for ordered columns as they are."""
    higher: str | None = None
    """With a column of categories or of two levels, the level where the other is highest."""
    lag: int | None = None
    """With `time`, the steps by which the first column leads the second."""
    varies: bool = False
    """Whether the link differs between the strata, or with the given columns."""
    link: Literal["direct", "explained", "unsure"] | None = None
    explained_by: tuple[str, ...] = ()
    reversed_by: tuple[str, ...] = ()
    """Columns given which the link has the opposite sign."""
    remaining: Remaining | None = None
    """The link given the columns that explain it, or else those that reverse it."""


@dataclass(frozen=True, kw_only=True)
class Difference(Tested):
    """A test of whether a pair's link is the same in all groups of `by`."""

    columns: tuple[str, str]
    correlations: dict[str, float | None] | None
    p_value: float
    p_adjusted: float


@dataclass(frozen=True, kw_only=True)
class Selected:
    """A column that tells more about the outcome than those that entered before it."""

    column: str
    gain: float


@dataclass(frozen=True, kw_only=True)
class Notice:
    """A warning, with a code that programs can test."""

    code: str
    columns: tuple[str, ...]
    text: str


class Design(NamedTuple):
    """What `cluster`, `weights` and `time` made of the rows."""

    clusters: int | None
    effective_rows: float | None
    """Unweighted rows that would tell as much."""
    lags: int | None


@dataclass(frozen=True, kw_only=True)
class Interaction(Tested):
    """Three columns, of which the link of two changes with the third."""

    columns: tuple[str, str, str]
    n: int
    p_value: float
    p_adjusted: float


@dataclass(frozen=True, kw_only=True)
class Lead:
    """Columns that weigh much in a test, and the kind of pattern that they show."""

    columns: tuple[str, ...]
    view: str
    direction: int
    """1 for a rising link, -1 for a falling one, and otherwise 0."""


class Parts(NamedTuple):
    """The p-values of the omnibus test's parts, which are not adjusted for being four."""

    monotone: float
    """Rising or falling together."""
    orthant: float
    """Curved shapes and interactions."""
    scale: float
    """Shared spread."""
    local: float
    """Fine patterns, such as waves."""


@dataclass(frozen=True, kw_only=True)
class Subset(Tested):
    """One sub-vector. Its indices are those of `IndexResult`."""

    columns: tuple[str, ...]
    index: float | None
    standardized: float | None
    calibrated: float | None
    interval: Interval | None
    level: Level | None
    p_value: float
    p_adjusted: float
    """Adjusted over all sub-vectors that were computed."""
    tau: float | None
    """Kendall's τ-b, for a pair."""
    emergent: bool
    """Whether these columns are dependent although no smaller set of them was found to be."""
    p_at_floor: bool | None = None
    """Whether no shuffled copy was as extreme, so that `p_value` is an upper bound."""
    p_adjusted_at_floor: bool | None = None
    hinted_by_smaller: bool | None = None


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class KendallCurve(Frozen):
    """One orientation's curve, and the band that holds it 95% of the time under independence."""

    orientation: str
    auk: float
    verdict: Verdict
    values: Doubles
    lower: Doubles
    upper: Doubles

    def __repr__(self) -> str:
        return f"<KendallCurve {self.orientation}: auk {self.auk:.3f}, {self.verdict}>"
