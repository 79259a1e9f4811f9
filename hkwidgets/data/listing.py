"""What a file lists, in any format, and the simple graph that it stands for."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import networkx as nx

MAX_EDGES = 2_000_000
MAX_VERTICES = 1_000_000


@dataclass
class Listing:
    """Edges as they are listed, with loops and repeats, and the vertices declared beside them."""

    edges: Sequence[tuple[Any, Any]]
    vertices: Iterable[Any] = ()
    notes: list[str] = field(default_factory=list)
    directed: bool = False
    weighted: bool = False

    def to_graph(self, name: str) -> nx.Graph[Any]:
        """Return the simple undirected graph, with a note of everything that was left out."""
        check_size(edges=len(self.edges))
        graph: nx.Graph[Any] = nx.Graph()
        graph.add_nodes_from(self.vertices)
        graph.add_edges_from(self.edges)
        check_size(vertices=len(graph))
        graph.remove_edges_from(list(nx.selfloop_edges(graph)))
        loops = sum(u == v for u, v in self.edges)
        repeats = len(self.edges) - loops - graph.number_of_edges()
        isolated = nx.number_of_isolates(graph)
        changes = [
            (self.directed, "Ignored the directions of the edges."),
            (self.weighted, "Ignored the weights of the edges."),
            (loops, f"Dropped {counted(loops, 'self-loop')}."),
            (repeats, f"Merged {counted(repeats, 'repeated edge')}, in either direction."),
            (isolated, f"Kept {counted(isolated, 'isolated vertex', 'isolated vertices')}."),
        ]
        graph.graph.update(name=name, notes=self.notes + [note for made, note in changes if made])
        return graph

    def use_labels(self, labels: Mapping[Any, str]) -> Listing:
        """Call the vertices by their labels, unless that would make two of them one."""
        names = {vertex: labels.get(vertex) or str(vertex) for vertex in self.vertices}
        if len(set(names.values())) < len(names):
            names = {vertex: str(vertex) for vertex in names}
            self.notes.append("Named the vertices by their ids, since some share a label.")
        self.vertices = names.values()
        self.edges = [(names[u], names[v]) for u, v in self.edges]
        return self


def check_size(vertices: int = 0, edges: int = 0) -> None:
    """Refuse a network that would not fit in a small machine's memory."""
    for count, limit, what in (vertices, MAX_VERTICES, "vertices"), (edges, MAX_EDGES, "edges"):
        if count > limit:
            raise ValueError(f"it lists {count:,} {what}, and the limit is {limit:,}")


def counted(count: int, one: str, many: str = "") -> str:
    """Return "1 edge" or "2 edges"."""
    return f"{count:,} {one if count == 1 else many or one + 's'}"


def quoted(*cells: str) -> str:
    """Return a short quotation from a file, for a note or an error."""
    text = " ".join(", ".join(filter(None, cells)).split())
    return f"“{text if len(text) <= 60 else text[:59] + '…'}”"
