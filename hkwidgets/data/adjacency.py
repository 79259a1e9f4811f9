"""Adjacency matrices and adjacency lists: from rows of cells to edges."""

import re

from .header import MISSING, named_ends, numbered_ends
from .listing import Listing, check_size, quoted
from .table import SAMPLE, Table, is_number


def read_adjacency_list(table: Table, header: bool | None) -> Listing:
    """Read rows that each name a vertex and then its neighbours."""
    notes = ["Read each line as a vertex followed by its neighbours."]
    if header is None:  # such as "Name, Friend 1, Friend 2"
        top = table.rows[0]
        header = bool(numbered_ends(top)) and all(map(set(top[:2]).isdisjoint, table.rows[1:]))
    if header:
        notes.append(f"Skipped {table.cite(0)} as the header.")
        table.drop(1)
    rows = [[cell for cell in row if cell] for row in table.rows]
    if all(row[0].endswith(":") for row in rows):
        rows = [[row[0][:-1], *row[1:]] for row in rows]
    # networkx's multiline form follows "vertex degree" with one line for each neighbour.
    if _is_multiline(rows):
        rows, flat = [], iter(rows)
        for vertex, degree in flat:
            rows.append([vertex, *(next(flat)[0] for _ in range(int(degree)))])
        notes[0] = "Read each vertex and its degree, followed by a line for each neighbour."
    edges = [(row[0], neighbour) for row in rows for neighbour in row[1:]]
    return Listing(edges, [row[0] for row in rows], notes)


def _is_multiline(rows: list[list[str]]) -> bool:
    index = 0
    while index < len(rows) and len(rows[index]) == 2 and rows[index][1].isdecimal():
        end = index + 1 + int(rows[index][1])
        if any(len(row) > 1 for row in rows[index + 1 : end]):
            return False
        index = end
    return index == len(rows) and any(len(row) == 1 for row in rows)


def read_matrix(table: Table, certain: bool) -> Listing | None:
    """Read an adjacency matrix. Unless that is `certain`, return None for any other table."""
    titles = next((i for i, row in enumerate(table.rows) if sum(map(bool, row)) > 1), 0)
    top, *below = table.rows[titles:]
    size = len(below)
    if not certain and (not 0 < size <= len(top) + 1 or named_ends(top)):
        _refuse_oblong(table)
        return None
    while not top[0] and not any(row[0] for row in below):  # a spreadsheet's margins
        top, *below = (row[1:] for row in (top, *below))
    while not top[-1] and not any(row[len(top) - 1 :] > ("",) for row in below):
        top = top[:-1]

    # The first row of a bare symmetric matrix repeats its first column, just as labels would.
    is_bare = len(top) == size + 1 and all(map(is_number, top))
    labels = top[-size:] if size and len(top) - size in (0, 1) and not is_bare else ()
    row_labels = [row[0] for row in below]
    keys = list(map(_key, labels))
    is_counting = size > 2 and top == tuple(map(str, range(size)))
    if labels and all(labels) and sorted(row_labels) == sorted(labels):
        names, labelled = list(labels), True
    elif len(set(keys)) > 1 and all(keys) and keys == list(map(_key, row_labels)):
        names, labelled = row_labels, True
    elif len(top) == size and all(top) and (is_counting or not all(map(is_number, top))):
        names, labelled = list(top), False
    elif is_bare:
        names, labelled, below = [str(i) for i in range(size + 1)], False, [top, *below]
    elif certain:
        raise ValueError(
            f"it is not a square matrix with the same labels on its rows and columns: "
            f"{table.cite(titles)} has {len(top)} cells, and {size} rows follow it"
        )
    else:
        _refuse_oblong(table)
        return None

    cells = [row[labelled:] for row in below]
    sources = row_labels if labelled else names
    start = len(table.rows) - len(below)
    values = {cell for row in cells for cell in row} - MISSING
    numeric = all(map(is_number, values))
    if not certain and not numeric and not (labelled and size > 2):
        return None
    for index, row in enumerate(cells):
        wrong = [] if numeric else [cell for cell in row if cell in values and not is_number(cell)]
        short = table.separator == " " and len(row) not in (len(names), index, index + 1)
        if wrong or short or any(row[len(names) :]):
            if not certain and not labelled:
                return None
            problem = (
                f"{quoted(wrong[0])} is not" if wrong else f"{len(names)} cells should each be"
            )
            raise ValueError(f"in the matrix on {table.cite(start + index)}, {problem} a number")

    weights = {cell for cell in values if re.search("[1-9]", re.split("[eE]", cell)[0])}
    check_size(edges=sum(cell in weights for row in cells for cell in row) // 2)
    entries = [
        (source, target)
        for source, row in zip(sources, cells, strict=True)
        for target, cell in zip(names, row, strict=False)
        if cell in weights
    ]
    weighted = not all(re.fullmatch(r"1([.,]0*)?([eE]\+?0+)?", cell) for cell in weights)
    if not certain and weighted and any(u == v for u, v in entries):
        if len(names) <= 3 and not (labelled and not top[0]):
            return None
        if all(map(is_number, names)) or not labelled:
            raise ValueError(
                f"from {table.cite(titles)} on, it is a square of numbers, which may be a matrix "
                'or an edge list; give format="matrix" or format="edges"'
            )
    if len(set(names)) < len(names):
        raise ValueError(f"{table.cite(titles)} gives two columns of the matrix the same label")
    listing = from_entries(entries, names, weighted)
    listing.notes[:0] = [f"Skipped {table.cite(index)} as a title." for index in range(titles)]
    listing.notes.append("Read an adjacency matrix, in which each entry other than 0 is an edge.")
    return listing


def from_entries(entries: list[tuple[str, str]], names: list[str], weighted: bool) -> Listing:
    """List a matrix's entries. The two halves of a symmetric matrix are not repeats."""
    present = set(entries)
    symmetric = all((v, u) in present for u, v in entries)
    edges = [(u, v) for u, v in entries if u <= v] if symmetric else entries
    return Listing(edges, names, directed=not symmetric, weighted=weighted)


def _key(label: str) -> str:
    # R rewrites the headings "Anna Berg" and "7" as "Anna.Berg" and "X7" or "V7".
    return re.sub(r"^[XV](?=\d)|\W", "", label).casefold()


def _refuse_oblong(table: Table) -> None:
    """Refuse a matrix with rows or columns to spare, whose first two could pass for edges."""
    rows = table.rows[:SAMPLE]
    cells = {cell for row in rows[1:] for cell in row[1:]} - {""}
    is_binary = len(rows) > 2 and len(rows[-1]) > 3 and cells in ({"0", "1"}, {"0.0", "1.0"})
    margins = {cell for row in rows for cell in (row[0], row[-1])}
    for index, top in enumerate(rows[:3]):
        labels = {cell for cell in top[1:] if cell and not is_number(cell)}
        has_labels = len(labels & margins) > 2 and any(map(is_number, rows[-1][1:-1]))
        if has_labels or (is_binary and not named_ends(top)):
            raise ValueError(
                f"from {table.cite(index)} on, it looks like a matrix, but not a square one with "
                "the same labels along the top and down the left side. Remove any totals and "
                'remarks, or give format="edges" if it is an edge list'
            )
        is_binary = False
