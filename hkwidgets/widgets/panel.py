"""What every widget shares: controls above a live view, a still, errors in sight, a clean end."""

from base64 import b64encode
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import anywidget
import ipywidgets
import traitlets

from . import lifetime


class View(anywidget.AnyWidget):
    """The part of a widget that is drawn in the browser."""

    error = traitlets.Unicode().tag(sync=True)


class Panel(ipywidgets.VBox):  # type: ignore[misc]
    """A `View` below a row of ordinary ipywidgets controls."""

    def __init__(self, view: View, controls: list[ipywidgets.Widget]) -> None:
        self._view = view
        self._controls = ipywidgets.Box(controls, _dom_classes=["hk-controls"])
        super().__init__([self._controls, view], _dom_classes=["hk-panel"])
        lifetime.track(self)

    def _still(self) -> bytes:
        """Return a PNG of the widget as it is now."""
        raise NotImplementedError

    def _recipe(self) -> dict[str, Any]:
        """Return what a static page needs to rebuild the widget without running its notebook."""
        return {"widget": type(self).__name__}

    def _repr_mimebundle_(self, **kwargs: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        data = super()._repr_mimebundle_(**kwargs)
        data["image/png"] = b64encode(self._still()).decode()
        return data, {"hkwidgets": self._recipe()}

    @contextmanager
    def _showing_errors(self) -> Iterator[None]:
        """Show a callback's exception in the widget; Jupyter would only write it to a log."""
        try:
            yield
        except (ValueError, TypeError, OSError) as error:
            self._view.error = str(error)
        except Exception as error:
            self._view.error = f"{type(error).__name__}: {error}"

    def close(self) -> None:
        """Remove the widget from the page and free it, with its controls."""
        lifetime.forget(self)
        if self.comm is not None:
            parts = list(_parts(self))
            super().close()
            for part in parts:
                part.close()


def _parts(widget: ipywidgets.Widget) -> Iterator[ipywidgets.Widget]:
    """Yield the widgets inside `widget`, which ipywidgets leaves open when it closes a box."""
    owned = [getattr(widget, name) for name in ("layout", "style") if widget.has_trait(name)]
    for part in (*getattr(widget, "children", ()), *owned):
        yield part
        yield from _parts(part)
