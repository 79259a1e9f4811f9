"""Pictures of the widgets, for wherever a notebook is read without a kernel.

They use bare Figures: pyplot would show them a second time, and takes longer to load.
"""

from collections.abc import Sequence
from io import BytesIO
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure
from numpy.typing import NDArray

from ..model import Growth, Kind
from .charts import Chart
from .palette import KIND_COLOURS, KIND_DASHES, KIND_NAMES, LIGHT
from .style import plain_text, style_axes

LABELLED_VERTICES = 30


def stepper_still(growth: Growth, places: NDArray[np.float32], step: int) -> bytes:
    """Return a PNG of the network once `step` edges are placed."""
    figure = Figure(figsize=(8, 3.6), facecolor=LIGHT["paper"])
    ax = figure.add_axes((0.01, 0.08, 0.98, 0.83))
    ax.set_axis_off()
    ax.margins(0.1, 0.14)
    ax.invert_yaxis()
    count = growth.m0 + -(-step // growth.m)
    places, edges = places[:count], growth.edges[:step]
    width = float(np.clip(6 / np.sqrt(count), 0.25, 1.4))
    for kind in Kind:
        segments = list(places[edges[growth.kinds[:step] == kind]])
        ax.add_collection(LineCollection(segments, lw=width, alpha=0.6, **_edge_style(kind)))
        ax.plot([], [], label=KIND_NAMES[kind], **_edge_style(kind))
    figure.legend(loc="lower center", ncols=3, frameon=False, labelcolor=LIGHT["ink"])

    degree = np.bincount(edges.ravel(), minlength=count)
    areas = np.maximum(degree, 0.8) * min(90, 9000 / max(2 * step, 1))
    colours = [LIGHT["grid"]] * count
    title = f"The start: {growth.m0} vertices and no edges"
    if step:
        title = _mark_step(ax, growth, step - 1, places, areas, colours)
    x, y = places.T
    ax.scatter(x, y, s=areas, c=colours, edgecolors=LIGHT["muted"], linewidths=0.7, zorder=3)
    for v in range(count if count <= LABELLED_VERTICES else 0):
        ink = LIGHT["paper" if colours[v] == LIGHT["ink"] else "ink"]
        ax.text(x[v], y[v], str(v), ha="center", va="center_baseline", size=7, color=ink)
    figure.text(0.5, 0.94, title, ha="center", size=11, color=LIGHT["ink"])
    return _png(figure)


def _edge_style(kind: Kind) -> dict[str, Any]:
    dashes = KIND_DASHES[kind]
    return {"color": LIGHT[KIND_COLOURS[kind]], "linestyle": (0, dashes) if dashes else "-"}


def _mark_step(
    ax: Axes,
    growth: Growth,
    i: int,
    places: NDArray[np.float32],
    areas: NDArray[np.float64],
    colours: list[str],
) -> str:
    """Pick out edge `i` with its odds, and return a title for it."""
    step = growth.step(i)
    colour = LIGHT[KIND_COLOURS[step.kind]]
    colours[step.vertex], colours[step.anchor] = LIGHT["ink"], LIGHT["anchor"]
    ax.plot(*places[[step.vertex, step.target]].T, lw=3, zorder=2, **_edge_style(step.kind))
    if step.kind == Kind.TF:
        corners = places[[step.vertex, step.target, step.anchor]]
        ax.fill(*corners.T, color=colour, alpha=0.15, linewidth=0)
    for v, chance in enumerate(step.probabilities if len(places) <= LABELLED_VERTICES else []):
        ax.annotate(
            f"{chance:.0%}" if chance else "×",
            tuple(places[v]),
            (0, np.sqrt(areas[v]) / 2 + 3),
            textcoords="offset points",
            ha="center",
            color=colour if chance else LIGHT["muted"],
            weight="bold",
            size=9,
        )
    return (
        f"Step {i + 1} of {len(growth.edges)}, {KIND_NAMES[step.kind]}: vertex {step.vertex} "
        f"links to {step.target}, with chance {100 * step.probabilities[step.target]:.3g}%"
    )


def charts_still(charts: Sequence[Chart], table: Sequence[Sequence[str]] = ()) -> bytes:
    """Return a PNG of live charts, below their table if they have one."""
    columns = 2 if len(charts) == 4 else len(charts)
    heights = [0.27 * len(table)] * bool(table) + [2.9] * (len(charts) // columns)
    figure = Figure(figsize=(9, sum(heights)), layout="constrained", facecolor=LIGHT["paper"])
    grid = figure.add_gridspec(len(heights), columns, height_ratios=heights)
    if table:
        _draw_table(figure.add_subplot(grid[0, :]), table)
    for i, chart in enumerate(charts, columns * bool(table)):
        ax = figure.add_subplot(grid[i])
        _draw_chart(ax, chart)
        # Under a table the charts are crowded, and the first one's legend serves for all.
        if any(series.label for series in chart.series) and (not table or chart is charts[0]):
            ax.legend(frameon=False, fontsize=8, labelcolor=LIGHT["ink"])
    return _png(figure)


def _draw_table(ax: Axes, rows: Sequence[Sequence[str]]) -> None:
    ax.set_axis_off()
    text = [[plain_text(f"{cell:.40}  ") for cell in row] for row in rows]
    table = ax.table(text, loc="center", cellLoc="left", edges="horizontal")
    table.auto_set_font_size(False)
    table.auto_set_column_width(range(len(rows[0])))
    for (row, _), cell in table.get_celld().items():
        cell.set(height=1 / len(rows), edgecolor=LIGHT["grid"])
        cell.set_text_props(size=9, color=LIGHT["ink"], weight="normal" if row else "bold")


def _draw_chart(ax: Axes, chart: Chart) -> None:
    for series in chart.series:
        ax.plot(
            series.x,
            series.y,
            color=LIGHT[series.colour],
            linestyle=series.line or "none",
            marker=series.marker,
            markersize=series.size,
            linewidth=1.4,
            label=_subscripted(series.label),
        )
    style_axes(ax, _subscripted(chart.x.label), _subscripted(chart.y.label))
    ax.set(xscale="log" if chart.x.log else "linear", yscale="log" if chart.y.log else "linear")
    ax.set(xlim=(chart.x.low, chart.x.high), ylim=(chart.y.low, chart.y.high))
    ax.tick_params(which="minor", labelbottom=False, labelleft=False)
    ax.set_title(_subscripted(chart.title), size=10, loc="left", color=LIGHT["ink"])


def _subscripted(label: str) -> str:
    return plain_text(label).replace("_t", "ₜ").replace("_v", "ᵥ")


def _png(figure: Figure) -> bytes:
    picture = BytesIO()
    figure.savefig(picture, format="png", dpi=100)
    return picture.getvalue()
