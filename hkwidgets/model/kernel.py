"""The rules of the model, as one loop that both Python and numba can run.

The order in which uniform numbers are used is part of the promise that a seed keeps its network:
one for each trial, then one for each attempt at a target.
"""

from typing import Any, Protocol

PA, TF, FALLBACK = 0, 1, 2

Integers = Any  # a memoryview in plain Python, where it indexes faster, and an array under numba


class Uniforms(Protocol):
    """A stream of uniform numbers in [0, 1)."""

    def random(self) -> float: ...


def add_vertices(
    first: int,
    last: int,
    m: int,
    m0: int,
    p_t: float,
    plus_one: bool,
    rng: Uniforms,
    ends: Integers,
    kinds: Integers,
    degree: Integers,
    linked_to: Integers,
    start: Integers,
    neighbours: Integers,
    free: int,
) -> int:
    """Add the vertices `first` to `last` - 1 and return the new value of `free`.

    Edge e joins ends[2e] to ends[2e + 1]. The newest vertex linked to u is linked_to[u]. The
    neighbours of u begin at neighbours[start[u]], and that array is unused from `free` on.
    """
    for v in range(first, last):
        first_edge = (v - m0) * m
        # A vertex of degree k is k of the edge ends, so a random end is a PA choice. One extra
        # ticket each gives k + 1, or a uniform choice while there are no edges.
        old_ends = 2 * first_edge
        tickets = old_ends + v if plus_one or old_ends == 0 else old_ends
        anchor = 0

        for edge in range(first_edge, first_edge + m):
            kind = PA
            if edge > first_edge and rng.random() < p_t:
                # v has fewer than m links so far, too few to use up m or more neighbours.
                can_close = degree[anchor] >= m or has_eligible_neighbour(
                    anchor, v, degree, linked_to, start, neighbours
                )
                kind = TF if can_close else FALLBACK

            while True:  # redraw until the target is eligible
                if kind == TF:
                    target = neighbours[start[anchor] + int(rng.random() * degree[anchor])]
                else:
                    ticket = int(rng.random() * tickets)
                    target = ends[ticket] if ticket < old_ends else ticket - old_ends
                if linked_to[target] != v:
                    break

            if kind != TF:
                anchor = target
            linked_to[target] = v
            ends[2 * edge] = v
            ends[2 * edge + 1] = target
            kinds[edge] = kind

        # Only now do v's edges enter the neighbour lists, so v was never its own candidate.
        for edge in range(first_edge, first_edge + m):
            target = ends[2 * edge + 1]
            neighbours[start[v] + edge - first_edge] = target
            k = degree[target]
            if k >= 2 * m and k & (k - 1) == 0:  # a full list moves to a place twice the size
                neighbours[free : free + k] = neighbours[start[target] : start[target] + k]
                start[target] = free
                free += 2 * k
            neighbours[start[target] + k] = v
            degree[target] = k + 1
        degree[v] = m
    return free


def has_eligible_neighbour(
    anchor: int,
    v: int,
    degree: Integers,
    linked_to: Integers,
    start: Integers,
    neighbours: Integers,
) -> bool:
    """Say whether a TF step from `anchor` has anywhere to go."""
    for place in range(start[anchor], start[anchor] + degree[anchor]):
        if linked_to[neighbours[place]] != v:
            return True
    return False


def first_list_size(m: int) -> int:
    """Return the room each neighbour list starts with: the first power of two from 2m on."""
    return 1 << (2 * m - 1).bit_length()
