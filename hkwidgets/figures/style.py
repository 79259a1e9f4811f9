"""The look shared by all figures. It is set on each Axes, never in the user's rcParams."""

from typing import Any

from matplotlib.axes import Axes

from .palette import LIGHT, SERIES_COLOURS, SERIES_MARKERS


def axes_or_new(ax: Axes | None, size: tuple[float, float] = (6.4, 4.0)) -> Axes:
    """Return `ax`, or the Axes of a new pyplot figure, which a notebook then shows once."""
    if isinstance(ax, Axes):
        return ax
    if ax is not None:
        raise TypeError(f"ax must be a matplotlib Axes or None; got a {type(ax).__name__}")
    # The widgets' stills share this module and should not wait for pyplot to load.
    import matplotlib.pyplot as plt

    return plt.subplots(figsize=size, layout="constrained", facecolor=LIGHT["paper"])[1]


def style_axes(ax: Axes, xlabel: str, ylabel: str) -> None:
    """Name the axes and give them a light frame and grid."""
    ax.set_facecolor(LIGHT["paper"])
    ax.set_xlabel(xlabel, color=LIGHT["ink"])
    ax.set_ylabel(ylabel, color=LIGHT["ink"])
    ax.spines[["top", "right"]].set_visible(False)
    ax.spines[["left", "bottom"]].set_color(LIGHT["faint"])
    ax.tick_params(which="both", color=LIGHT["faint"], labelcolor=LIGHT["muted"])
    ax.grid(color=LIGHT["grid"], linewidth=0.7)
    ax.set_axisbelow(True)


def series_style(index: int) -> dict[str, Any]:
    """Return the colour and marker of a plot's `index`-th series."""
    index %= len(SERIES_COLOURS)
    return {"color": LIGHT[SERIES_COLOURS[index]], "marker": SERIES_MARKERS[index]}


def plain_text(text: str) -> str:
    """Escape a user's text, so that matplotlib does not read `$x$` as a formula."""
    return text.replace("$", r"\$")
