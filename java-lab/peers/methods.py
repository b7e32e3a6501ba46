"""The peers of direct links, selection and clusters: methods.py JOB FILE TABLES NAMES.

The file holds the tables column after column, as big-endian doubles. Each gets a line.
"""

import itertools
import sys

import numpy as np
import pandas as pd
import pingouin
from causallearn.search.ConstraintBased.PC import pc
from sklearn.feature_selection import mutual_info_regression


def links(table: np.ndarray, names: list[str]) -> list[str]:
    test = "mv_fisherz" if np.isnan(table).any() else "fisherz"
    graph = pc(table, 0.01, test, show_progress=False).G.graph
    pairs = itertools.combinations(range(len(names)), 2)
    return [f"{names[i]}-{names[j]}" for i, j in pairs if graph[i, j]]


def first_five(table: np.ndarray, names: list[str], redundancy: bool) -> list[str]:
    """By mutual information with the last column, for mRMR less its mean with those chosen."""
    x = table[:, :-1]
    relevance = mutual_info_regression(x, table[:, -1], random_state=0)
    shared = np.zeros(x.shape[1])
    chosen: list[int] = []
    for step in range(5):
        if redundancy and chosen:
            shared += mutual_info_regression(x, x[:, chosen[-1]], random_state=0)
        worth = relevance - shared / max(1, step)
        worth[chosen] = -np.inf
        chosen.append(int(worth.argmax()))
    return [names[j] for j in chosen]


job, path, count, heading = sys.argv[1:]
columns = heading.split(",")
for own in np.fromfile(path, ">f8").astype(float).reshape(int(count), len(columns), -1):
    if job == "rmcorr":
        print(
            "found",
            pingouin.rm_corr(pd.DataFrame(own.T, columns=columns), "x", "y", "g").pval.iloc[0],
        )
    elif job == "pc":
        print("found", *links(own.T, columns))
    else:
        print("found", *first_five(own.T, columns, job == "mrmr"))
