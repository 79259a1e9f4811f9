"""Close a cell's old widgets when the cell is run again.

ipywidgets keeps every widget alive, in the kernel and in the browser, until it is closed.
"""

from typing import Any

from IPython.core.getipython import get_ipython
from ipywidgets import Widget

# Longer containers hold data, and searching them after every cell would be felt.
LONGEST_SEARCHED = 1000

# For each open widget, the ids of the cell and of the run that made it.
_origins: dict[Widget, tuple[str, str]] = {}
_superseded: set[Widget] = set()


def track(widget: Widget) -> None:
    """Close `widget` once its cell has run again and no variable holds it."""
    shell: Any = get_ipython()
    if not hasattr(shell, "get_parent"):
        return
    if _after_cell not in shell.events.callbacks["post_run_cell"]:
        shell.events.register("post_run_cell", _after_cell)
    if run := _current_run(shell):
        _origins[widget] = run


def forget(widget: Widget) -> None:
    """Drop a closed widget from the books."""
    _origins.pop(widget, None)
    _superseded.discard(widget)


def _current_run(shell: Any) -> tuple[str, str] | None:
    request = shell.get_parent()
    cell = request.get("metadata", {}).get("cellId")
    return (cell, request["header"]["msg_id"]) if cell else None


def _after_cell(_result: object) -> None:
    shell: Any = get_ipython()
    if run := _current_run(shell):
        _superseded.update(w for w, made in _origins.items() if made[0] == run[0] and made != run)
    if _superseded:
        # Names with a leading underscore, and Out, are IPython's memory of old outputs.
        names = [name for name in shell.user_ns if not name.startswith("_") and name != "Out"]
        held = {id(item) for name in names for item in _with_items(shell.user_ns[name])}
        for widget in [widget for widget in _superseded if id(widget) not in held]:
            widget.close()


def _with_items(value: object) -> list[object]:
    items = value.children if isinstance(value, Widget) and value.has_trait("children") else value
    if isinstance(items, list | tuple | set | dict) and len(items) <= LONGEST_SEARCHED:
        return [value, *(items.values() if isinstance(items, dict) else items)]
    return [value]
