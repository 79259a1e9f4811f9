"""GML files, mended where the collections stray from the format and read by networkx."""

import re

import networkx as nx

from .listing import Listing

# A string, a comment, or a key with a bare value that networkx does not accept, such as NaN,
# 1e-05 and TRUE. The first two are matched so that nothing inside them is taken for the third.
_TOKEN = re.compile(
    r'"[^"]*"|#.*|\b(?P<open>graph\s*\[)|(?P<key>\b\w+)[ \t]+(?:-?\d+(?=\s)|(?P<bare>[^\s"\[\]#]+))'
)


def read_gml(text: str) -> Listing:
    """Read a GML graph, even with repeated edges, repeated labels or no labels."""
    try:
        graph = nx.parse_gml(_TOKEN.sub(_mend, text).split("\n"), label="id")
    except (nx.NetworkXError, AttributeError, TypeError, IndexError, RecursionError) as error:
        cause = re.sub(r"at \((\d+), \d+\)", r"on line \1", str(error))
        raise ValueError(f"it is not valid GML: {cause[:200]}") from None
    labels = {v: str(data.get("label", data.get("name", ""))) for v, data in graph.nodes.items()}
    return Listing(
        list(graph.edges()),
        graph.nodes,
        directed=graph.is_directed(),
        weighted=any("weight" in data or "value" in data for *_, data in graph.edges(data=True)),
    ).use_labels(labels)


def _mend(token: re.Match[str]) -> str:
    if token["open"]:
        return f"{token[0]} multigraph 1 "
    if token["bare"] and token["key"] != "graph":
        return f'{token["key"]} "{token["bare"]}"'
    if token[0].startswith('"'):  # a string on one line, with the lines after it left in place
        return token[0].replace("\n", " ") + "\n" * token[0].count("\n")
    return "" if token[0].startswith("#") else token[0]
