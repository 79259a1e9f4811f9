"""Tell the title rows and the header of an edge list from its first edge."""

import re
from collections import Counter

from .table import SAMPLE, Row, Table, is_number

MISSING = frozenset({"", "NA", "N/A", "n/a", "NaN", "nan", "NULL", "null", "None", "-"})

_TITLE_ROWS = 30
_END_WORDS = (
    ("source", "target"),
    ("from", "to"),
    ("src", "dst"),
    ("src", "dest"),
    ("src", "tgt"),
    ("source", "destination"),
    ("origin", "destination"),
    ("origin", "dest"),
    ("sender", "receiver"),
    ("sender", "recipient"),
    ("ego", "alter"),
    ("tail", "head"),
    ("parent", "child"),
    ("person", "friend"),
    ("name", "friend"),
    ("u", "v"),
    ("i", "j"),
)


def named_ends(row: Row) -> tuple[int, int] | None:
    """Return the places of two headings that name the ends of an edge, such as From and To."""
    keys = [re.sub(r"[\W_]", "", cell).lower() for cell in row]
    for words in keys, [re.sub("(?<=.)(node|vertex)?(id|name)?$", "", key) for key in keys]:
        for first, second in _END_WORDS:
            if first in words and second in words:
                return words.index(first), words.index(second)
    return None


def numbered_ends(row: Row) -> tuple[int, int] | None:
    """Return the places of two headings such as node_1 and node_2, or Person A and Person B."""
    keys = [cell.lower() for cell in row]
    for place, key in enumerate(keys):
        if found := re.fullmatch(r"(\D+)1|(\D+[\W_]|node|vertex)a", key):
            partner = key[:-1] + ("2" if found[1] else "b")
            if partner in keys:
                return place, keys.index(partner)
    return None


def take_header(table: Table, header: bool | None, notes: list[str]) -> Row | None:
    """Remove the title rows and the header from `table`, and return the header if there is one."""
    named = None if header is False else _named_header(table)
    for index in range(titles := _count_titles(table) if named is None else named):
        notes.append(f"Skipped {table.cite(index)} as a title.")
    table.drop(titles)
    if header is None:
        header = named is not None or _first_row_is_header(table)
    if not header:
        notes.append(f"Found no header, so the first edge is {table.cite(0)}.")
        return _commented_header(table)
    notes.append(f"Skipped {table.cite(0)} as the header.")
    row = table.rows[0]
    kept = [index for index, other in enumerate(table.rows) if other != row]
    if len(kept) < len(table.rows) - 1 and not all(map(is_number, row)):  # files joined end to end
        notes.append("Skipped the repeats of the header.")
        table.rows, table.lines = [table.rows[i] for i in kept], [table.lines[i] for i in kept]
    else:
        table.drop(1)
    if not table.rows:
        raise ValueError("it holds a header but no edges")
    # R's write.table gives its column of row names no heading.
    has_row_names = all(len(other) == len(row) + 1 and other[-1] for other in table.rows)
    if has_row_names and len({other[0] for other in table.rows}) == len(table.rows):
        return ("", *row) if table.separator in " \t" or table.rows[0][0] == "1" else row
    return row


def _named_header(table: Table) -> int | None:
    """Return the place of a row whose words show that it is the header."""
    widths = {len(row) for row in table.rows[-SAMPLE:][1:]}
    for index, row in enumerate(table.rows[:_TITLE_ROWS]):
        ends = named_ends(row) or numbered_ends(row)
        if not ends or (table.separator == " " and len(row) > max(widths, default=len(row))):
            continue
        # "v1,v2" is an edge if v1 comes again, or if v3 follows.
        stems = {_stem(row[place]) for place in ends}
        others = [other for other in table.rows[:SAMPLE] if other != row]
        if any(_stem(cell) in stems for other in others[index:] for cell in other):
            continue
        above = {cell for other in table.rows[:index] for cell in other[:2]} - {""}
        if index < 2 or not any(above.intersection(other) for other in table.rows[index + 1 :]):
            return index
    return None


def _stem(cell: str) -> str:
    return re.sub(r"\d+$|(?<=[\W_])[A-Za-z]$", "", cell)


def _count_titles(table: Table) -> int:
    """Count the rows at the top that have one cell, or are a sentence split at its spaces."""
    width = Counter(map(len, table.rows[:SAMPLE])).most_common(1)[0][0]
    for index, row in enumerate(table.rows[:_TITLE_ROWS]):
        is_sentence = table.separator == " " and len(row) > width and not is_number(row[0])
        if (sum(map(bool, row)) > 1 and not is_sentence) or _recurs(row[:2], table, index):
            return index
    return 0


def _recurs(cells: Row, table: Table, index: int) -> bool:
    names = tuple(cell for cell in cells if cell and not is_number(cell))
    return bool(names) and _has_any(names, table.rows[index + 1 :])


def _has_any(cells: Row, rows: list[Row]) -> bool:
    return not all(map(set(cells).isdisjoint, rows))


def _first_row_is_header(table: Table) -> bool:
    first, below = table.rows[0], table.rows[1:SAMPLE]
    if not below:
        return False
    if all(len(row) == len(first) + 1 for row in below) and not any(map(is_number, first)):
        return not _recurs(first, table, 0)
    columns = [
        {row[place] for row in below if place < len(row)} - MISSING for place in range(len(first))
    ]
    numeric = [bool(column) and all(map(is_number, column)) for column in columns]
    filled = tuple(filter(None, first))
    # A pandas frame without column names is headed 0, 1, ...
    if filled == tuple(map(str, range(len(filled)))):
        if not first[0] and columns[0]:
            return True
        if not any(is_number(cell) for column in columns[:2] for cell in column):
            return True
        if table.separator == "," and len(below) > 2 and not _has_any(first[:2], table.rows[1:]):
            raise _doubt(table, "the column numbers that pandas writes")
    if _recurs(filled[:2], table, 0):
        return False
    over_numbers = [cell for cell, is_so in zip(first, numeric, strict=True) if is_so]
    if any(cell not in MISSING and not is_number(cell) for cell in over_numbers):
        return not any(map(is_number, filled[:2]))
    if not first[0] and numeric[0]:
        return True
    if _counts_the_rest(table):
        raise _doubt(table, "the numbers of vertices and edges")
    has_data = any(map(is_number, over_numbers)) or all(map(is_number, first[:2]))
    if has_data or _recurs(filled, table, 0) or _like_the_rest(first, below):
        return False
    raise _doubt(table, "a header, since its names come nowhere else")


def _doubt(table: Table, other_reading: str) -> ValueError:
    return ValueError(
        f"{table.cite(0)} may be an edge, or {other_reading}; give header=False to keep it, "
        "header=True to skip it, or skip= with a number of title lines"
    )


def _like_the_rest(first: Row, below: list[Row]) -> bool:
    """Say whether the names follow the pattern of the others: P17 and P3, or single letters."""

    def pattern(row: Row) -> Row:
        return tuple(re.sub("^[A-Z]$", "A", re.sub(r"\d+", "0", cell)) for cell in row[:2])

    return all(pattern(row) == pattern(first) for row in below)


def _counts_the_rest(table: Table) -> bool:
    first = table.rows[0]
    if len(first) > 3 or first[-1] != str(len(table.rows) - 1) or not first[0].isdecimal():
        return False
    names = {cell for row in table.rows[1:] for cell in row[:2]}
    return len(set(first[:-1])) == 1 and int(first[0]) >= len(names)


def _commented_header(table: Table) -> Row | None:
    """Return the last comment above the rows if it names their columns, as numpy writes it."""
    for comment in table.comments[-1:]:
        cells = comment.lstrip("#%/ ").split(None if table.separator == " " else table.separator)
        row = tuple(map(str.strip, cells))
        if len(row) == len(table.rows[0]) and named_ends(row):
            return row
    return None
