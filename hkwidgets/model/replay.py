"""Turn a learner's own list of edges into a Growth, or say which rule it breaks."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Set
from itertools import takewhile
from typing import Any

import numpy as np

from .arguments import whole_number
from .generator import MAX_VERTICES
from .record import Growth, Kind

Edge = tuple[int, int, Kind | None]
_SHAPE = "(new vertex, older vertex) or (new vertex, older vertex, kind)"
_ANCHOR_RULE = "the anchor moves after every PA or fallback step, and does not move after a TF step"


def replay(edges: Iterable[Any]) -> Growth:
    """Return the Growth that placed `edges`, in that order.

    Each edge is (new vertex, older vertex), and may have a third item: "PA", "TF", "fallback" or
    a `Kind`. Without one, a link to a neighbour of the anchor is read as TF and any other as PA.
    m and m₀ come from the first new vertex, and P_t is the share of trials that was seen.

    >>> replay([(2, 0), (2, 1), (3, 2), (3, 0)]).kinds.tolist()
    [0, 0, 0, 1]
    """
    if isinstance(edges, str | bytes | Set | Mapping) or hasattr(edges, "adj"):
        raise TypeError(
            f"edges must be a list of {_SHAPE} in the order they were made; "
            f"got a {type(edges).__name__}, which does not keep that order"
        )
    rows = [_parse(i, edge) for i, edge in enumerate(edges)]
    if not rows:
        raise ValueError(f"edges is empty; it must list {_SHAPE} for each edge")
    m0 = rows[0][0]
    m = len(list(takewhile(lambda row: row[0] == m0, rows)))
    _check_turns(rows, m, m0)
    kinds = np.array(_kinds(rows, m), np.uint8)
    pairs = np.array([row[:2] for row in rows], np.int64)

    later_edges = len(rows) - len(rows) // m
    p_t = np.count_nonzero(kinds != Kind.PA) / max(later_edges, 1)
    # Only the k + 1 weights can reach a starting vertex that the first newcomer left out.
    revived = np.setdiff1d(pairs[pairs[:, 1] < m0, 1], pairs[:m, 1]).size > 0
    attachment = "degree+1" if revived else "degree"
    return Growth(rows[-1][0] + 1, m, m0, float(p_t), attachment, None, pairs, kinds)


def _parse(i: int, edge: Any) -> Edge:
    items = [] if isinstance(edge, str) or not np.iterable(edge) else list(edge)
    if len(items) not in (2, 3):
        raise ValueError(f"edges[{i}] must be {_SHAPE}; got {edge!r:.60}")
    v, target = (whole_number(f"a vertex of edges[{i}]", u, 0, MAX_VERTICES) for u in items[:2])
    if v == target:
        raise ValueError(f"edges[{i}] links vertex {v} to itself")
    if v < target:
        raise ValueError(
            f"edges[{i}] = ({v}, {target}) must name the new vertex first and an older one second"
        )
    if len(items) == 2:
        return v, target, None
    for kind in Kind:
        if str(items[2]).upper() in (kind.name, str(kind.value)):
            return v, target, kind
    raise ValueError(f"the kind of edges[{i}] must be 'PA', 'TF' or 'fallback'; got {items[2]!r}")


def _check_turns(rows: list[Edge], m: int, m0: int) -> None:
    rule = f"every new vertex places m = {m} edges, as vertex {m0} did"
    for i, (v, target, _) in enumerate(rows):
        due, placed = m0 + i // m, i % m
        if v != due:
            if placed:
                cause = f"vertex {due} has placed only {placed}: {rule}"
            elif v == due - 1:
                cause = f"that is one too many: {rule}"
            else:
                cause = f"vertex {due} is next: new vertices are numbered in order of birth"
            raise ValueError(f"edges[{i}] belongs to vertex {v}, but {cause}")
        if any(row[1] == target for row in rows[i - placed : i]):
            raise ValueError(f"edges[{i}] links {v} to {target} again; an edge may not repeat")
    if len(rows) % m:
        raise ValueError(f"the last vertex, {rows[-1][0]}, places only {len(rows) % m}: {rule}")


def _kinds(rows: list[Edge], m: int) -> list[Kind]:
    neighbours: defaultdict[int, set[int]] = defaultdict(set)
    kinds, anchor = [], 0
    for i, (v, target, kind) in enumerate(rows):
        first = i % m == 0
        free = set() if first else neighbours[anchor] - neighbours[v] - {v}
        if kind is None:
            kind = Kind.TF if target in free else Kind.PA
        elif first and kind != Kind.PA:
            raise ValueError(f"edges[{i}] is the first edge of vertex {v}, so it must be PA")
        elif kind == Kind.TF and target not in free:
            raise ValueError(
                f"edges[{i}] is marked TF, but {target} is not a neighbour of the anchor, "
                f"{anchor}; {_ANCHOR_RULE}"
            )
        elif kind == Kind.FALLBACK and free:
            raise ValueError(
                f"edges[{i}] is marked fallback, but the anchor, {anchor}, still had the "
                f"eligible neighbour {min(free)}; {_ANCHOR_RULE}"
            )
        if kind != Kind.TF:
            anchor = target
        neighbours[v].add(target)
        neighbours[target].add(v)
        kinds.append(kind)
    return kinds
