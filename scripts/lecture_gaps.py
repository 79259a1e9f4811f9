"""Make the lecture with gaps from its completed twin, which is the only one to edit.

A line that ends in `# live: hint` loses its expression and keeps its hint.
"""

import re
from pathlib import Path

import nbformat

FOLDER = Path(__file__).parents[1] / "notebooks" / "lecture"
COMPLETED, WITH_GAPS = FOLDER / "lecture-completed.ipynb", FOLDER / "lecture.ipynb"
LIVE_LINE = re.compile(r"^( *(?:return |if |\w+ = )?).*?(:?  # live: .*)$", re.MULTILINE)


def with_gaps() -> nbformat.NotebookNode:
    notebook = nbformat.read(COMPLETED, as_version=4)
    for cell in notebook.cells:
        if cell.cell_type == "code":
            cell.source = LIVE_LINE.sub(r"\1...\2", cell.source)
            cell.outputs, cell.execution_count = [], None
    return notebook


if __name__ == "__main__":
    nbformat.write(with_gaps(), WITH_GAPS)
