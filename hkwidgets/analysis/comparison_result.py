"""What `compare` returns, and how it prints."""

import textwrap
from dataclasses import dataclass, field
from html import escape

from .results import Curve


@dataclass(frozen=True, eq=False)
class Row:
    """The measures of one network. `path_error` is None when `path_length` is exact."""

    name: str
    parameters: str
    n: int
    edges: int
    clustering: float
    transitivity: float
    path_length: float
    path_error: float | None
    max_degree: int
    ccdf: Curve = field(repr=False)
    clustering_by_degree: Curve = field(repr=False)

    def cells(self) -> tuple[str, ...]:
        """Return the row as the table shows it."""
        length = f"{self.path_length:.2f}"
        if self.path_error is not None:
            length = f"≈ {length} ± {max(self.path_error, 0.01):.2f}"
        return (
            self.name,
            self.parameters,
            f"{self.n:,}",
            f"{self.edges:,}",
            f"{self.clustering:.3f}",
            f"{self.transitivity:.3f}",
            length,
            f"{self.max_degree:,}",
        )


@dataclass(frozen=True, eq=False, repr=False)
class Comparison:
    """A network beside four models of its size.

    `rows` holds the network, then Erdős–Rényi, Watts–Strogatz, Barabási–Albert and Holme–Kim.
    The last is `grow(n, m, m_t=m_t, seed=seed)`. `reach` is the range of γ that the model has with
    this m. `remarks` say where it fits and where it does not, and `notes` what was done to the
    network on the way in. All strings are plain text.
    """

    rows: tuple[Row, ...]
    m: int
    m_t: float
    reach: tuple[float, float]
    within_reach: bool
    seed: int
    remarks: tuple[str, ...]
    notes: tuple[str, ...]
    credit: str

    @property
    def name(self) -> str:
        """The name of the real network."""
        return self.rows[0].name

    def table(self) -> tuple[tuple[str, ...], tuple[tuple[str, ...], ...]]:
        """Return the header and the rows as strings. The first two columns are words."""
        header = ("Network", "Parameters", "N", "E", "γ", "Transitivity", "ℓ", "Largest degree")
        return header, tuple(row.cells() for row in self.rows)

    def small_print(self) -> list[str]:
        """Return the reader's notes as one line, and the credit as another."""
        lines = [" ".join(self.notes), self.credit and f"Data: {self.credit}"]
        return [line for line in lines if line]

    def __repr__(self) -> str:
        header, rows = self.table()
        widths = [max(map(len, column)) for column in zip(header, *rows, strict=True)]
        lines = [
            "  ".join(
                cell.ljust(width) if place < 2 else cell.rjust(width)
                for place, (cell, width) in enumerate(zip(row, widths, strict=True))
            )
            for row in (header, *rows)
        ]
        remarks = [textwrap.fill(f"- {text}", 96, subsequent_indent="  ") for text in self.remarks]
        small_print = [textwrap.fill(text, 96) for text in self.small_print()]
        return "\n\n".join("\n".join(part) for part in (lines, remarks, small_print) if part)

    def _repr_html_(self) -> str:
        def line(tag: str, cells: tuple[str, ...]) -> str:
            return "<tr>{}</tr>".format(
                "".join(
                    f'<{tag} style="text-align:{"left" if place < 2 else "right"}">'
                    f"{_as_text(cell)}</{tag}>"
                    for place, cell in enumerate(cells)
                )
            )

        header, rows = self.table()
        body = "".join(line("td", row) for row in rows)
        remarks = "".join(f"<li>{_as_text(text)}</li>" for text in self.remarks)
        small = "".join(f"<p><small>{_as_text(text)}</small></p>" for text in self.small_print())
        return (
            '<div class="tex2jax_ignore mathjax_ignore">'
            f"<table><thead>{line('th', header)}</thead><tbody>{body}</tbody></table>"
            f"<ul>{remarks}</ul>{small}</div>"
        )


def _as_text(text: str) -> str:
    # MathJax does not pair delimiters across elements, even where it overlooks the classes above.
    return escape(text).replace("$", "<span>$</span>").replace("\\", "<span>\\</span>")
