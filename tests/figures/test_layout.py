import numpy as np
import pytest
from scipy.spatial.distance import pdist

import hkwidgets as hk
from hkwidgets.figures import palette
from hkwidgets.figures.layout import positions


def test_vertices_stay_put_when_the_network_goes_on_growing():
    g = hk.grow(400, seed=1)
    for n in (3, 4, 10, 150):
        assert np.array_equal(positions(g.at(n)), positions(g)[:n])


@pytest.mark.parametrize(("m", "p_t"), [(1, 0), (3, 1), (8, 0.5)])
def test_every_stage_fills_its_frame_evenly(m, p_t):
    places = positions(hk.grow(500, m, p_t, seed=2))
    for n in (10, 40, 200, 500):
        even_spacing = np.sqrt(np.ptp(places[:n], axis=0).prod() / n)
        assert pdist(places[:n]).min() > 0.3 * even_spacing


def luminance(colour):
    channels = np.array(list(bytes.fromhex(colour[1:]))) / 255
    linear = np.where(channels < 0.04045, channels / 12.92, ((channels + 0.055) / 1.055) ** 2.4)
    return linear @ [0.2126, 0.7152, 0.0722]


@pytest.mark.parametrize("theme", [palette.LIGHT, palette.DARK])
@pytest.mark.parametrize("name", ["pa", "tf", "fallback", "selected", "muted", "ink"])
def test_colours_used_for_canvas_text_are_readable(theme, name):
    dark, light = sorted(luminance(theme[each]) + 0.05 for each in (name, "paper"))
    assert light / dark >= 4.5
