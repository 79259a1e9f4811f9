"""Run the kernel: give it memory and random numbers, and compile it when that pays."""

import os
from collections.abc import Callable
from functools import cache
from itertools import chain, repeat
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import kernel

# Below this, plain Python is done in less time than numba takes to load.
COMPILE_FROM_EDGES = 200_000
# Compiled code cannot be interrupted, so it returns to Python this often.
EDGES_PER_CALL = 500_000


class _BulkUniforms:
    """The numbers of `rng.random()`, drawn in blocks because single draws are slow."""

    def __init__(self, rng: np.random.Generator, block: int) -> None:
        blocks = (rng.random(size).tolist() for size in repeat(block))
        self.random: Callable[[], float] = chain.from_iterable(blocks).__next__


@cache
def _compiled_kernel() -> Callable[..., int] | None:
    try:
        import numba
        from numba.extending import register_jitable
    except ImportError:
        return None
    register_jitable(kernel.has_eligible_neighbour)
    compiled: Callable[..., int] = numba.njit(cache=True)(kernel.add_vertices)
    return compiled


def run(
    n: int, m: int, m0: int, p_t: float, plus_one: bool, seed: int
) -> tuple[NDArray[np.int64], NDArray[np.uint8]]:
    """Return the edges of one growth and the kind of each."""
    edge_count = m * (n - m0)
    ends = np.empty(2 * edge_count, np.int64)
    kinds = np.empty(edge_count, np.uint8)
    if edge_count == 0:
        return ends.reshape(0, 2), kinds

    room = kernel.first_list_size(m)
    free = n * room
    arrays: list[Any] = [
        ends,
        kinds,
        np.zeros(n, np.int32),
        np.full(n, -1, np.int32),
        np.arange(0, free, room, dtype=np.int64),
        # The moves of a list that ends with k entries take under 4k places in all.
        np.empty(free + 8 * edge_count, np.int32),
    ]
    rng: Any = np.random.Generator(np.random.PCG64(seed))
    worth_compiling = edge_count >= COMPILE_FROM_EDGES and os.getenv("HKWIDGETS_NUMBA") != "0"
    compiled = _compiled_kernel() if worth_compiling else None
    add_vertices: Callable[..., int] = compiled or kernel.add_vertices
    if compiled is None:
        arrays = [memoryview(array) for array in arrays]
        rng = _BulkUniforms(rng, min(2 * edge_count, 8192))

    batch = max(1, EDGES_PER_CALL // m)
    for first in range(m0, n, batch):
        free = add_vertices(first, min(first + batch, n), m, m0, p_t, plus_one, rng, *arrays, free)
    return ends.reshape(-1, 2), kinds
