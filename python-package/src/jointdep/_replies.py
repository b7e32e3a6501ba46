"""Builds results from the facade's replies, whose fields Replies.java lists."""

import itertools
import math
from dataclasses import fields
from typing import Any, TypeVar

from ._results import (
    Analysis,
    CurvesResult,
    IndexResult,
    Interval,
    KendallCurve,
    Parts,
    Subset,
    SubsetsResult,
    TestResult,
)

_T = TypeVar("_T")


def build(kind: type[_T], reply: dict[str, Any], **converted: Any) -> _T:
    """Take the fields that the class has, from `converted` or else from the reply."""
    given = reply | converted
    names = (field.name for field in fields(kind))  # type: ignore[arg-type]
    return kind(**{name: given[name] for name in names if name in given})


def index_result(reply: dict[str, Any]) -> IndexResult:
    interval = Interval(*reply["interval"].tolist()) if "interval" in reply else None
    return build(IndexResult, reply, interval=interval)


def evidence_result(reply: dict[str, Any]) -> TestResult:
    return build(TestResult, reply, parts=Parts(**reply["parts"]) if "parts" in reply else None)


def subsets_result(reply: dict[str, Any]) -> SubsetsResult:
    rows = reply["rows"]
    names = iter(rows["columns"])
    numbers = {
        name: [None if math.isnan(value) else value for value in rows[name].tolist()]
        for name in ("index", "standardized", "calibrated", "tau")
    }
    subsets = tuple(
        Subset(
            columns=tuple(itertools.islice(names, size)),
            interval=Interval(float(rows["low"][k]), float(rows["high"][k])) if level else None,
            level=level or None,
            p_value=float(rows["p_value"][k]),
            p_adjusted=float(rows["p_adjusted"][k]),
            emergent=bool(rows["emergent"][k]),
            **{name: values[k] for name, values in numbers.items()},
        )
        for k, (size, level) in enumerate(zip(rows["size"].tolist(), rows["level"], strict=True))
    )
    return build(SubsetsResult, reply, subsets=subsets)


def curves_result(reply: dict[str, Any]) -> CurvesResult:
    flat = reply["curves"]
    points = {n: flat[n].reshape(-1, len(reply["grid"])) for n in ("values", "lower", "upper")}
    curves = tuple(
        KendallCurve(
            orientation=orientation,
            auk=float(flat["auk"][k]),
            verdict=flat["verdict"][k],
            **{name: values[k] for name, values in points.items()},
        )
        for k, orientation in enumerate(flat["orientation"])
    )
    return build(CurvesResult, reply, curves=curves)


def analysis(reply: dict[str, Any]) -> Analysis:
    return build(
        Analysis,
        reply,
        index=index_result(reply["index"]),
        test=evidence_result(reply["test"]),
        subsets=subsets_result(reply["subsets"]),
    )
