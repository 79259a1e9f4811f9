"""Find the two columns of an edge list that hold the ends of the edges."""

import re
from collections.abc import Sequence
from itertools import combinations, zip_longest

from .header import MISSING, named_ends, numbered_ends
from .listing import quoted
from .table import Row, Table, is_number

Columns = Sequence[int | str]

_SAMPLE = 5000
_WIDEST = 12
_is_whole = re.compile(r"-?\d+(\.0*)?|\d(\.\d+)?[eE]\+\d+").fullmatch
_is_date = re.compile(r"\d{1,4}([-/.])\d\d?\1\d{2,4}([ T].*)?|\d\d?:\d\d(:\d\d)?").fullmatch
_is_index_heading = re.compile(r"(?i)|index|unnamed: 0|row|#|n[or]\.?|edge[ _]?id").fullmatch


def given_ends(columns: Columns, header: Row | None, width: int) -> tuple[int, int]:
    """Return the places of the columns that the caller named or numbered."""
    headings = [cell.lower() for cell in header or ()]
    places = []
    for column in columns:
        if isinstance(column, str) and column.lower() in headings:
            places.append(headings.index(column.lower()))
        elif not isinstance(column, str) and 0 <= column < width:
            places.append(column)
        else:
            names = f", or headings from {quoted(*header)}" if header else ""
            raise ValueError(f"columns must be places from 0 to {width - 1}{names}; got {column!r}")
    if places[0] == places[1]:
        raise ValueError(f"columns must be two different columns; got {columns!r}")
    return places[0], places[1]


def find_ends(table: Table, header: Row | None) -> tuple[int, int]:
    """Return the places of the ends, from the header or else from what the columns hold."""
    if header and (ends := named_ends(header)):
        return ends
    if header and [cell.lower() for cell in header[:2]] == ["id", "label"]:
        raise ValueError(
            "its header (Id, Label) is that of a table of vertices; export the table of edges, "
            "or give columns= if two of these columns are the ends of edges"
        )
    rows = table.rows[:: len(table.rows) // _SAMPLE + 1]
    cells = list(zip_longest(*(row[:_WIDEST] for row in rows), fillvalue=""))
    values = {place: set(column) - MISSING for place, column in enumerate(cells) if any(column)}
    if len(values) < 2:
        raise ValueError(f"{table.cite(0)} has one name, as every row has, but an edge needs two")
    headings = dict(enumerate(header or ()))
    while len(values) > 2 and _is_index_heading(headings.get(min(values), "?")):
        del values[min(values)]
    for place in [place for place, column in values.items() if all(map(_is_date, column))]:
        if len(values) > 2:
            del values[place]
    kinds = {place: _kind(names) for place, names in values.items()}
    # The two ends hold the same kind of thing, and nearly always some of the very same names.
    linked = [
        (a, b)
        for a, b in combinations(values, 2)
        if kinds[a] == kinds[b] and not values[a].isdisjoint(values[b])
        if values[b] != {"1"} or b == list(values)[1]  # not a column of unit weights
    ]
    if header and (ends := numbered_ends(header)) and _numbers_decide(header, ends, linked):
        return ends

    first, second, *rest = values
    texts = [place for place in values if kinds[place] == "text"]
    linked_texts = [pair for pair in linked if pair[0] in texts]
    if not rest:
        sure = "fraction" not in kinds.values() or bool(linked)
    elif kinds[first] == kinds[second] == "whole":
        maybe_index = kinds[rest[0]] == "whole" and len(values[rest[0]]) > 1
        sure = ((first, second) in linked or not linked) and not (
            maybe_index and _counts_rows(table, first)
        )
    elif len(linked_texts) == 1 and (table.separator != " " or header or len(texts) < 4):
        return linked_texts[0]
    elif kinds[first] == "whole" and len(texts) == 2 and _counts_rows(table, first):
        return texts[0], texts[1]
    elif kinds[first] == kinds[second]:
        sure = texts == [first, second] or linked == [(first, second)]
    else:
        sure = not linked and len(texts) == 1 and kinds[second] != "fraction" != kinds[first]
    if sure:
        return first, second
    guess = next((pair for pair in linked if pair[0] != first), (first, second))
    spaces = " (names with spaces need quotes around them)" if table.separator == " " else ""
    raise ValueError(
        f"it is not clear which two cells of {table.cite(0)} are the ends of the edge"
        f"{spaces if texts else ''}; name them, counting from 0, as in columns={guess}"
        + (', or give format="adjlist" if a line lists neighbours' if len(linked) > 2 else "")
    )


def _numbers_decide(header: Row, ends: tuple[int, int], linked: list[tuple[int, int]]) -> bool:
    # R calls any columns V1, V2, V3, which says nothing about what they hold.
    third = header[ends[0]][:-1] + "3"
    return third not in header and linked[:1] in ([], [ends])


def _kind(cells: set[str]) -> str:
    if all(map(_is_whole, cells)):
        return "whole"
    return "fraction" if all(map(is_number, cells)) else "text"


def _counts_rows(table: Table, place: int) -> bool:
    column = [row[place] for row in table.rows[:_SAMPLE] if place < len(row)]
    counts = ([str(start + i) for i in range(len(column))] for start in (0, 1))
    return len(column) > 2 and column in counts
