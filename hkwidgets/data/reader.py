"""`read_network`: check the keywords, recognise the format, and hand over to its reader."""

from __future__ import annotations

import re
from typing import Any

import networkx as nx

from ..model.arguments import whole_number
from . import source
from .adjacency import read_adjacency_list, read_matrix
from .columns import Columns
from .edge_list import read_edge_list
from .gml import read_gml
from .listing import counted
from .matrix_market import read_matrix_market
from .pajek import read_pajek
from .table import split_table
from .xml_graph import read_xml_graph

_READERS = {
    "mtx": read_matrix_market,
    "pajek": read_pajek,
    "gml": read_gml,
    "graphml": read_xml_graph,
    "gexf": read_xml_graph,
}
FORMATS = ("edges", "adjlist", "matrix", *_READERS)

_COMMENTS = r"(?:\s*+[#%].*+)*+\s*+"
# A file's own first words count for more than its extension.
_OPENINGS = {
    "mtx": r"(?i)\s*%+ ?MatrixMarket",
    "pajek": rf"(?i){_COMMENTS}\* ?(network|vertices)\b",
    "gml": rf'{_COMMENTS}(?:[A-Za-z]\w*\s+(?:"[^"]*"|[\d.]+){_COMMENTS})*+graph\s*\[',
    "graphml": r"(?i)\s*<(\?xml|!--|!doctype (?!html)|(\w+:)?(graphml|gexf))",
    "adjlist": r"#.*\n# GMT .*\n#",  # as networkx writes it
}
_OTHER_FORMATS = {
    "JSON": r'\s*(\{\s*["}]|\[\s*[\[{\]])',
    "Graphviz DOT": r'(?i)\s*(strict\s+)?(di)?graph\s*(\w+|"[^"]*")?\s*\{',
    "UCINET DL": r"(?i)\s*dl[\s,]+n[rm]?\s*=",
    "GDF": r"(?i)\s*nodedef>",
    "Netdraw VNA": r"(?i)\s*\*node data",
    "a web page, not the file that it shows": r"(?i)\s*<(!doctype )?html",
    "Rich Text": r"\{\\rtf",
    "a Git LFS pointer to the real file": r"version https://git-lfs",
}


def read_network(
    path: source.Source,
    *,
    format: str | None = None,
    header: bool | None = None,
    columns: Columns | None = None,
    separator: str | None = None,
    comments: str | None = None,
    skip: int = 0,
    encoding: str | None = None,
) -> nx.Graph[str]:
    """Read a network file as a simple undirected graph whose vertices are named by strings.

    The keywords are worked out from the file. Where that is not possible, a ValueError gives the
    line and the keyword that settles it. `graph.graph["notes"]` says in sentences what was done,
    and `graph.graph["name"]` is the file's name. The limits are 50 MB, also once decompressed,
    2,000,000 listed edges and 1,000,000 vertices.

    Parameters
    ----------
    path
        A path, or a file opened in binary mode, whose `name` is used if it has one. It may be
        compressed with gzip, bzip2 or xz.
    format
        "edges", "adjlist", "matrix", "mtx", "pajek", "gml", "graphml" or "gexf".
    header
        Whether the first row, after any title, is a header.
    columns
        The two columns with the ends of the edges: headings, or places counted from 0.
    separator
        What stands between the cells. " " means any run of spaces and tabs.
    comments
        The mark that begins a comment, or "" for none.
    skip
        The number of lines to ignore at the top.
    encoding
        The name of the text's encoding, such as "cp1251".

    Examples
    --------
    >>> import io
    >>> graph = read_network(io.BytesIO(b"From;To\\nAda;Bo\\nBo;Cy\\nBo;Ada\\n"))
    >>> list(graph.edges)
    [('Ada', 'Bo'), ('Bo', 'Cy')]
    >>> graph.graph["notes"][-1]
    'Merged 1 repeated edge, in either direction.'
    """
    _check_keywords(format, header, columns, separator, comments, encoding)
    skip = whole_number("skip", skip, 0, source.MAX_BYTES)
    name, data = source.load(path)
    notes = [f"Skipped the first {counted(skip, 'line')}."] if skip else []
    try:
        text = source.decode(source.unpack(data), encoding, notes)
        if skip:  # emptied, not removed, so that errors give the file's own line numbers
            *skipped, rest = (text + "\n").split("\n", skip)
            text = "\n" * len(skipped) + rest
        if not text.strip():
            raise ValueError("it is empty")
        format = format or ("edges" if columns else _recognise(text, name))
        if format in _READERS:
            listing = _READERS[format](text)
        elif format == "adjlist":
            marks = "#" if comments is None and re.match(_OPENINGS["adjlist"], text) else comments
            listing = read_adjacency_list(split_table(text, separator, marks, notes), header)
        else:
            table = split_table(text, separator, comments, notes)
            matrix = None if format == "edges" else read_matrix(table, format == "matrix")
            listing = matrix or read_edge_list(table, header, columns, comments)
        listing.notes[:0] = notes
        graph = listing.to_graph(name)
        if not graph:
            raise ValueError("it lists no vertices")
    except ValueError as error:
        raise ValueError(f"Cannot read {name}: {error}") from None
    return graph


def _recognise(text: str, name: str) -> str | None:
    """Return the format, or None for a table, which may be an edge list or a matrix."""
    for format, opening in _OPENINGS.items():
        if re.match(opening, text):
            return format
    for other, opening in _OTHER_FORMATS.items():
        if re.match(opening, text):
            raise ValueError(f"it is {other}; save the network as a CSV of edges or as GraphML")
    extension = re.sub(r"\.(gz|bz2|xz)$", "", name.lower()).rpartition(".")[2]
    return extension if extension in ("adjlist", *_READERS) else None


def _check_keywords(
    format: Any, header: Any, columns: Any, separator: Any, comments: Any, encoding: Any
) -> None:
    if format is not None and format not in FORMATS:
        raise ValueError(f"format must be one of {', '.join(map(repr, FORMATS))}; got {format!r}")
    if header is not None and not isinstance(header, bool):
        raise TypeError(f"header must be True, False or None; got {header!r}")
    if columns is not None:
        if not isinstance(columns, tuple | list) or len(columns) != 2:
            raise TypeError(f"columns must be a pair, such as (0, 1); got {columns!r}")
        if not all(type(column) in (int, str) for column in columns):
            raise TypeError(f"columns must be headings or places counted from 0; got {columns!r}")
    for name, value in ("separator", separator), ("comments", comments), ("encoding", encoding):
        if value is not None and not isinstance(value, str):
            raise TypeError(f"{name} must be a string or None; got {value!r}")
    if separator is not None and (not separator or re.search('["\r\n]', separator)):
        raise ValueError(f"separator must be text without quotes or line ends; got {separator!r}")
