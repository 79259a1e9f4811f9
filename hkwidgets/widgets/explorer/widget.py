"""`Explorer`: turn m_t and see what moves."""

from typing import Any

import ipywidgets
import traitlets

from ...model.arguments import checked_seed, whole_number
from ...model.generator import checked_m_t
from .. import bundle
from ..dashboard import Dashboard, DashboardView
from .charts import Measures, Setting, charts, measure
from .networks import small_network

SIZES = (100, 300, 1_000, 3_000, 10_000, 30_000, 100_000)
LOWEST_M, HIGHEST_M = 2, 10
# Up to this size, waiting to hear whether a setting is stale costs about as much as its plots.
MOST_EDGES_AT_ONCE = 30_000


class ExplorerView(DashboardView):
    _esm, _css = bundle.assets("explorer/explorer.js")


class Explorer(Dashboard):
    """Sliders for m_t, m and N, with live plots of P(k), γ and ℓ.

    Two pictures show the first 100 vertices, at m_t = 0 and at the current m_t.
    Every setting tried leaves a point in the plot of γ against m_t. The network with m_t = 0 and
    the first seed stays in the background for reference.

    `n` (100 to 10⁵), `m` (2 to 10), `m_t` and `seed` are as for `grow`. They are also attributes
    that follow the controls, and setting one redraws the plots.

    >>> explorer = Explorer(1000, seed=1)
    >>> explorer.m_t = 1.8
    >>> explorer
    Explorer(n=1000, m=3, m_t=1.8, seed=1)
    """

    n: Any = traitlets.Any()
    m: Any = traitlets.Any()
    m_t: Any = traitlets.Any()
    seed: Any = traitlets.Any()

    def __init__(
        self, n: float = 10_000, m: int = 3, *, m_t: float | None = None, seed: int | None = None
    ) -> None:
        m = _checked("m", m, 0)
        m_t = (m - 1) / 2 if m_t is None else m_t
        first = Setting(_checked("n", n, m), m, _checked("m_t", m_t, m), checked_seed(seed))
        self._first_seed = first.seed
        self._tried: dict[Setting, float] = {}
        self._references: dict[Setting, Measures] = {}

        slider = {"continuous_update": False}
        self._sliders = {
            "m_t": ipywidgets.FloatSlider(
                description="mₜ", tooltip="Triad trials per new vertex", step=0.1, **slider
            ),
            "m": ipywidgets.IntSlider(
                description="m",
                tooltip="Edges per new vertex",
                min=LOWEST_M,
                max=HIGHEST_M,
                **slider,
            ),
            "n": ipywidgets.SelectionSlider(
                description="N", tooltip="Number of vertices", options=SIZES, **slider
            ),
        }
        new_seed = ipywidgets.Button(description="New seed")
        super().__init__([*self._sliders.values(), new_seed], ExplorerView())
        self._adopt(first)
        self._answer()
        for name, control in self._sliders.items():
            control.observe(lambda change, name=name: self._moved(name, change.new), "value")
        new_seed.on_click(lambda _: self._moved("seed", checked_seed(None)))

    @property
    def _setting(self) -> Setting:
        return Setting(self.n, self.m, self.m_t, self.seed)

    @traitlets.validate(*Setting._fields)
    def _check(self, proposal: Any) -> object:
        return _checked(proposal.trait.name, proposal.value, self.m)

    @traitlets.observe(*Setting._fields)
    def _set_from_python(self, _change: object) -> None:
        with self._lock:
            if not self._adopting:
                self._adopt(self._setting)
                self._answer()

    def _moved(self, name: str, value: Any) -> None:
        with self._lock, self._showing_errors():
            if not self._adopting:
                # A slider's tenths arrive as 0.30000000000000004.
                self._adopt(self._setting._replace(**{name: round(value, 9)}))
                if self.n * self.m <= MOST_EDGES_AT_ONCE:
                    self._answer()

    def _adopt(self, setting: Setting) -> None:
        """Put `setting` into the attributes and the sliders, and ask for its plots."""
        n, m, m_t, seed = setting
        self._adopting = True
        try:
            self.n, self.m, self.m_t, self.seed = n, m, min(m_t, m - 1), seed
            self._sliders["m_t"].max = m - 1
            if n not in self._sliders["n"].options:
                self._sliders["n"].options = sorted({*SIZES, n})
            for name, control in self._sliders.items():
                control.value = getattr(self, name)
        finally:
            self._adopting = False
        self._ask()

    def _work(self) -> None:
        n, m, m_t, seed = setting = self._setting
        # These take far less time than the measures, so they go first.
        self._show_networks(small_network(m, 0, seed), small_network(m, m_t, seed))
        now = measure(setting)
        self._tried[now.setting] = now.clustering
        summary = f"N = {n:,}, m = {m}, m_t = {m_t:g} (P_t = {m_t / (m - 1):.3g}), seed {seed}"
        plain = Setting(n, m, 0, self._first_seed)
        if plain not in self._references:
            # The learner's own network should not wait for its reference.
            self._show(summary, charts(now, None, self._tried))
            self._references[plain] = now if now.setting == plain else measure(plain)
        self._show(summary, charts(now, self._references[plain], self._tried))

    def __repr__(self) -> str:
        return f"Explorer(n={self.n}, m={self.m}, m_t={self.m_t:g}, seed={self.seed})"


def _checked(name: str, value: object, m: int) -> Any:
    if name == "n":
        return whole_number(name, value, SIZES[0], SIZES[-1], "for other sizes, use hk.grow")
    if name == "m":
        return whole_number(name, value, LOWEST_M, HIGHEST_M)
    if name == "m_t":
        return checked_m_t(value, m)
    return checked_seed(value)
