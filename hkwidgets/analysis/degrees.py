"""The degree distribution of a network."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from ..model.arguments import whole_number
from .inputs import Network, degree_list
from .results import Curve, Integers


def degree_distribution(net: Network | ArrayLike, bins_per_decade: int | None = None) -> Curve:
    """Return each degree k that occurs and P(k), the share of vertices that have it.

    `net` may also be a list of degrees. With `bins_per_decade`, the bins widen with k, which
    smooths the sparse tail: k is then the geometric middle of a bin, and P(k) its share divided by
    the number of whole degrees in it. Empty bins are left out, and k = 0 has its own.

    >>> k, p = degree_distribution([1, 1, 1, 3])
    >>> k.tolist(), p.tolist()
    ([1, 3], [0.75, 0.25])
    """
    degrees = degree_list(net)
    k, counts = np.unique(degrees, return_counts=True)
    if bins_per_decade is None:
        return Curve(k, counts / len(degrees))
    bounds = logarithmic_bins(k, bins_per_decade)
    counts = np.diff(np.append(0, np.cumsum(counts))[np.searchsorted(k, bounds)])
    middles = np.sqrt(bounds[:-1] * (bounds[1:] - 1.0))
    filled = counts > 0
    return Curve(middles[filled], (counts / np.diff(bounds))[filled] / len(degrees))


def ccdf(net: Network | ArrayLike) -> Curve:
    """Return each degree k that occurs, and the share of vertices of degree k or more.

    >>> ccdf([1, 1, 1, 3]).y.tolist()
    [1.0, 0.25]
    """
    k, counts = np.unique(degree_list(net), return_counts=True)
    return Curve(k, np.cumsum(counts[::-1])[::-1] / counts.sum())


def logarithmic_bins(values: Integers, bins_per_decade: int) -> Integers:
    """Return whole bounds b for `values`, where bin i holds b[i] ≤ value < b[i + 1].

    A bound lies at the smallest positive value, so that no bin straddles the start of the data.
    """
    per_decade = whole_number("bins_per_decade", bins_per_decade, 1, 1000)
    positive = values[values > 0]
    low, high = (positive.min(), positive.max()) if positive.size else (1, 1)
    steps = np.arange(int(per_decade * np.log10((high + 1) / low)) + 2)
    return np.unique(np.append([0, 1], np.rint(low * 10 ** (steps / per_decade)))).astype(np.int64)
