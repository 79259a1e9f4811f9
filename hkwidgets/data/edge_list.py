"""Edge lists: from rows of cells to edges."""

import re
from collections import Counter
from itertools import chain

from .columns import Columns, find_ends, given_ends
from .header import MISSING, take_header
from .listing import Listing, check_size, counted, quoted
from .names import check_names, respell
from .table import Row, Table, is_number

Edges = list[tuple[str, str]]

_is_total = re.compile(r"(?i)(grand )?(totals?|sum):?").fullmatch


def read_edge_list(
    table: Table, header: bool | None, columns: Columns | None, comments: str | None
) -> Listing:
    """Read rows that each hold one edge."""
    notes: list[str] = []
    _check_split(table)
    if header is None and any(isinstance(column, str) for column in columns or ()):
        header = True
    headings = take_header(table, header, notes)
    last = table.rows[-1][0]
    if _is_total(last) and sum(last in row for row in table.rows) == 1 < len(table.rows):
        notes.append(f"Skipped {table.cite(-1)} as a total.")
        del table.rows[-1], table.lines[-1]
    width = max(map(len, table.rows))
    if columns is None:
        _check_widths(table, headings)
    ends = given_ends(columns, headings, width) if columns else find_ends(table, headings)
    edges = _take_ends(table, ends)
    notes += _describe_columns(table, headings, ends, width)

    names = set(chain.from_iterable(edges))
    check_names(table, names, comments)
    if respelt := respell(names, notes):
        edges = [(respelt.get(u, u), respelt.get(v, v)) for u, v in edges]
    vertices = [u or v for u, v in edges if not (u and v) and (u or v)]
    if vertices:
        notes.append(
            f"Read {counted(len(vertices), 'row')} with one name as a vertex without an edge: "
            f"{quoted(*vertices)}."
        )
    listing = Listing([edge for edge in edges if all(edge)], vertices, notes)
    if not listing.edges:
        raise ValueError(f"{table.cite(0)} has one name, as every row has, but an edge needs two")
    return _apply_konect_comments(listing, table.comments)


def _check_split(table: Table) -> None:
    """Refuse rows that were not split at all, or were split inside a pair of brackets."""
    if all(len(row) == 1 for row in table.rows):
        raise ValueError(
            f"{table.cite(0)} has one cell, but an edge needs two names; "
            "if something else stands between them, name it with separator="
        )
    if table.separator == " " and all(row[0].endswith(":") for row in table.rows[-5:]):
        raise ValueError(
            f"{table.cite(-1)} has a colon after its first name; "
            'if each line is a vertex and then its neighbours, give format="adjlist"'
        )
    if all(re.fullmatch(r"[(\[][^)\]]*", row[0]) for row in table.rows[-5:]):
        raise ValueError(
            f"{table.cite(-1)} has a bracket around its names; save the edges as two plain columns"
        )


def _check_widths(table: Table, headings: Row | None) -> None:
    """Refuse rows of uneven length, unless all that varies is whether there is a weight."""
    rows = table.rows
    if not headings:  # a spreadsheet pads its short rows
        rows = [row if row[-1] else _unpadded(row) for row in rows]
    widths = Counter(len(row) for row in rows if len(row) > 1)
    usual = len(headings) if headings else max(widths, key=lambda n: (widths[n], -n), default=2)
    if set(widths) <= {usual}:
        return
    if headings:
        odd = [index for index, row in enumerate(rows) if any(row[usual:])]
    else:
        shortest = min(widths)
        names = {cell for row in rows for cell in row[:shortest]}
        extras = {cell for row in rows for cell in row[shortest:]} - MISSING
        if all(map(is_number, names)):
            harmless = not extras or not all(map(str.isdecimal, extras))
        else:
            harmless = all(map(is_number, extras))
        odd = [] if harmless else [i for i, row in enumerate(rows) if 1 < len(row) != usual]
    if odd:
        raise ValueError(
            f"{table.cite(odd[0])} has {len(rows[odd[0]])} cells where {usual} are expected. If a "
            "name holds the separator, put it in quotes. If a line is a vertex and all its "
            'neighbours, give format="adjlist". To ignore extra cells, give columns=(0, 1)'
        )


def _unpadded(row: Row) -> Row:
    return row[: max(place for place, cell in enumerate(row) if cell) + 1]


def _take_ends(table: Table, ends: tuple[int, int]) -> Edges:
    first, second = ends
    try:
        return [(row[first], row[second]) for row in table.rows]
    except IndexError:
        index = next(i for i, row in enumerate(table.rows) if len(row) <= max(ends))
        raise ValueError(
            f"{table.cite(index)} has too few cells for an edge. Mend the line, or give "
            'format="adjlist" if each line is a vertex followed by its neighbours, if it has any'
        ) from None


def _describe_columns(
    table: Table, headings: Row | None, ends: tuple[int, int], width: int
) -> list[str]:
    def name(place: int) -> str:
        heading = headings[place] if headings and place < len(headings) else ""
        return quoted(heading) if heading else str(place)

    counting = "" if name(ends[0]).startswith("“") else " (counted from 0)"
    notes = [
        f"Took the edges from columns {name(ends[0])} and {name(ends[1])}{counting}, "
        "ignoring their direction."
    ]
    others = [
        place
        for place in range(min(width, 20))
        if place not in ends and any(place < len(row) and row[place] for row in table.rows)
    ]
    if others:
        notes.append(f"Ignored any weights or other data: column {', '.join(map(name, others))}.")
    for place in others:
        heading = name(place).lower()
        if re.search("weight|value|freq|count", heading) or (width == 3 and heading == "2"):
            zeros = sum(row[place : place + 1] in (("0",), ("0.0",)) for row in table.rows)
            if zeros:
                notes.append(f"Kept {counted(zeros, 'edge')} with 0 in column {name(place)}.")
    return notes


def _apply_konect_comments(listing: Listing, comments: list[str]) -> Listing:
    """KONECT gives the kind of network in one comment and its size in the next."""
    opening = re.match(
        r"% *(sym|asym|bip)\b.*(?:\n% *\d+ +(\d+) +(\d+)$)?", "\n".join(comments[:2])
    )
    if not opening:
        return listing
    sizes = [int(size or 0) for size in opening.groups()[1:]]
    check_size(vertices=max(sizes))
    if opening[1] == "bip":
        listing.edges = [(f"left {u}", f"right {v}") for u, v in listing.edges]
        listing.notes.append("The network is bipartite, so each column numbers its own vertices.")
        sides = zip(("left", "right"), sizes, strict=True)
        declared = [f"{side} {i + 1}" for side, size in sides for i in range(size)]
    else:
        declared = [str(i + 1) for i in range(sizes[0])]
    if set(chain.from_iterable(listing.edges)).issubset(declared):
        listing.vertices = declared
    return listing
