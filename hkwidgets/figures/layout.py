"""Where the stepper puts each vertex: once, at birth, so that nothing ever moves.

The places form a sunflower, which is evenly filled however many of its seeds are taken. A new
vertex takes a free place on the rim near its targets, so the old vertices end up in the middle.
"""

import numpy as np
from numpy.typing import NDArray

from ..model import Growth

Points = NDArray[np.complex128]

ASPECT = 1.9
GOLDEN_ANGLE = np.pi * (3 - np.sqrt(5))
# While single edges can still be told apart, keep them from running through other vertices.
UNTANGLED_VERTICES = 40


def positions(growth: Growth) -> NDArray[np.float32]:
    """Return (x, y) for each vertex. A larger N leaves the earlier vertices where they were."""
    places = _places(2 * growth.n + 20)
    free = list(range(growth.m0, len(places)))
    points = places[: growth.n].copy()
    degree = np.zeros(growth.n)
    for v, targets in enumerate(growth.edges[:, 1].reshape(-1, growth.m), growth.m0):
        window = np.array(free[: 6 + int(2.5 * np.sqrt(v))])
        options = places[window]
        degree[targets] += 1
        degree[v] = growth.m
        # Hubs are linked to everyone, so the small targets say more about where v belongs.
        pull = 1 / degree[targets]
        cost = np.abs(options[:, None] - points[targets]) @ pull / pull.sum() / np.abs(places[v])
        cost += 0.8 * (window - v) / len(window)  # inner places first, so that no hole stays
        if v < UNTANGLED_VERTICES:
            old = points[growth.edges[: (v - growth.m0) * growth.m]]
            cost += _grazing(options[:, None, None], points[targets, None], points[:v]).sum((1, 2))
            cost += _grazing(old[:, 0], old[:, 1], options[:, None]).sum(1)
        points[v] = places[free.pop(int(cost.round(9).argmin()))]
    return np.column_stack([points.real, points.imag]).astype(np.float32)


def _places(count: int) -> Points:
    """Return evenly spread points in the order in which a widening ellipse meets them."""
    index = np.arange(int(2 * ASPECT * count))
    seeds = np.sqrt(index + 0.5) * np.exp(1j * GOLDEN_ANGLE * index)
    reach = np.hypot(seeds.real / ASPECT, seeds.imag)
    order = np.argsort(reach)[:count]
    # The middle is spread out, because its vertices become the hubs.
    places: Points = seeds[order] * (reach[order] + 1) ** -0.2
    return places


def _grazing(start: Points, end: Points, point: Points) -> NDArray[np.float64]:
    """Return a penalty for each segment that passes close by a point between its ends."""
    relative = (point - start) / (end - start)
    between = (relative.real > 0.01) & (relative.real < 0.99)
    gap = np.abs(relative.imag * (end - start))
    return np.where(between, 4 * np.clip(1 - gap / 0.42, 0, None), 0)
