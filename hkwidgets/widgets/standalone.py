"""HTML in which steppers and their plots run with no Jupyter, no kernel and no network."""

import json
from base64 import b64encode
from collections.abc import Mapping

from . import bundle
from .panel import View
from .stepper_views import PlotsView, StepperView


def placeholder(widget: str, stepper: str) -> str:
    """Return the element in which a "GrowthStepper" or "LinkedPlots" will appear."""
    return (
        f'<div data-hk-widget="{widget}" data-hk-stepper="{stepper}">'
        "<noscript>This widget needs JavaScript.</noscript></div>"
    )


def runtime(steppers: Mapping[str, View]) -> str:
    """Return the style, data and code that bring a page's placeholders to life."""
    data = {
        "scripts": {"GrowthStepper": StepperView._esm, "LinkedPlots": PlotsView._esm},
        "steppers": {name: _state(view) for name, view in steppers.items()},
    }
    text = json.dumps(data, default=lambda raw: {"base64": b64encode(raw).decode()})
    escaped = text.replace("<", "\\u003c")  # so that nothing in it can end the script element
    return (
        f"<style>{bundle.stylesheet('stepper.css', 'chart.css')}</style>\n"
        f'<script type="application/json" id="hk-data">{escaped}</script>\n'
        f'<script type="module">{bundle.script("standalone.js")}</script>'
    )


def _state(view: View) -> dict[str, object]:
    return {name: getattr(view, name) for name in ("record", "step", "selected", "lit_degree")}


def page(stepper: View) -> str:
    """Return a whole page with one stepper above its plots."""
    return f"""<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<link rel="icon" href="data:,">
<title>A Holme–Kim network, edge by edge</title>
</head>
<body class="hk-page" style="font-family: system-ui, sans-serif">
<main style="max-width: 1100px; margin: auto">
<h1 style="font-size: 1.2rem">A Holme–Kim network, edge by edge</h1>
{placeholder("GrowthStepper", "1")}
{placeholder("LinkedPlots", "1")}
</main>
{runtime({"1": stepper})}
</body>
</html>
"""
