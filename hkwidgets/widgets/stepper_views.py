"""The browser halves of the stepper and its plots."""

import anywidget
import traitlets

from . import bundle
from .panel import View


class StepperView(View):
    """The state that the browser shares between a stepper and its plots."""

    _esm = bundle.script("stepper.js")
    _css = bundle.stylesheet("stepper.css")

    record = traitlets.Dict().tag(sync=True)
    # An echo from a busy kernel would arrive late and pull the playback back.
    step = traitlets.Int().tag(sync=True, echo_update=False)
    selected = traitlets.Int(None, allow_none=True).tag(sync=True, echo_update=False)
    lit_degree = traitlets.Int(None, allow_none=True).tag(sync=True, echo_update=False)


class PlotsView(View):
    """Plots that read and write the state of a `StepperView`, and have none of their own."""

    _esm = bundle.script("plots.js")
    _css = bundle.stylesheet("chart.css")

    stepper = anywidget.WidgetTrait().tag(sync=True)
