"""Turn what a user passes to a measure into arrays."""

from __future__ import annotations

import sys
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, TypeAlias, TypeGuard

import numpy as np
from numpy.typing import ArrayLike

from ..model import Growth
from .results import Floats, Integers

if TYPE_CHECKING:
    import networkx as nx

Network: TypeAlias = "Growth | nx.Graph[Any]"


def is_graph(value: object) -> TypeGuard[nx.Graph[Any]]:
    """Recognise a networkx graph without importing networkx: whoever has one has done that."""
    return "networkx" in sys.modules and isinstance(value, sys.modules["networkx"].Graph)


def edge_list(net: Network) -> tuple[int, Integers]:
    """Return N and the (E, 2) edges, with a graph's vertices numbered in its own order.

    Self-loops and weights are ignored, and parallel edges count once.
    """
    if isinstance(net, Growth):
        return net.n, net.edges
    if not is_graph(net):
        raise TypeError(f"net must be a Growth or a networkx graph; got a {type(net).__name__}")
    if net.is_directed():
        raise TypeError(
            f"net must be undirected, as net.to_undirected() is; got a {type(net).__name__}"
        )
    number = {label: i for i, label in enumerate(net)}
    degrees = [len(neighbours) for _, neighbours in net.adjacency()]
    here = np.repeat(np.array([number[u] for u, _ in net.adjacency()], np.int64), degrees)
    there = np.array([number[w] for _, others in net.adjacency() for w in others], np.int64)
    return len(number), np.column_stack([here, there])[here < there]


def degree_list(net: Network | ArrayLike, name: str = "net") -> Integers:
    """Return the degrees of a network, or check a list of degrees."""
    if isinstance(net, Growth):
        return net.degrees
    if is_graph(net):
        n, edges = edge_list(net)
        return np.bincount(edges.ravel(), minlength=n)
    allowed = "a Growth, a networkx graph or a flat list of whole numbers of at least 0"
    values = numbers(name, net, 0, allowed)
    if values.ndim != 1:
        raise TypeError(f"{name} must be {allowed}; got the shape {values.shape}")
    if (broken := values[(values % 1 != 0) | (values > 2**53)]).size:
        raise ValueError(f"{name} must be {allowed}; got {broken[0]:g}")
    return values.astype(np.int64)


def numbers(name: str, value: Any, low: float, allowed: str = "") -> Floats:
    """Return a number or an array of numbers as floats, all finite and at least `low`."""
    allowed = allowed or f"a number of at least {low:g}, or an array of them"
    try:
        array = np.asarray(value)
    except ValueError:  # rows of unequal length
        array = np.asarray(None)
    if array.dtype.kind not in "iuf":
        raise TypeError(f"{name} must be {allowed}; got a {type(value).__name__}")
    if (wrong := array[~(np.isfinite(array) & (array >= low))]).size:
        raise ValueError(f"{name} must be {allowed}; got {wrong[0]:g}")
    return array.astype(np.float64)


def checked_growth(growth: object) -> Growth:
    """Refuse a network that has no record of its growth."""
    if not isinstance(growth, Growth):
        raise TypeError(f"growth must be a Growth, as from hk.grow; got a {type(growth).__name__}")
    return growth


def growth_list(growths: Growth | Iterable[Growth]) -> list[Growth]:
    """Return one growth or several as a list."""
    if isinstance(growths, Growth) or is_graph(growths) or not isinstance(growths, Iterable):
        return [checked_growth(growths)]
    if found := [checked_growth(growth) for growth in growths]:
        return found
    raise ValueError("growths must hold at least one Growth; got none")
