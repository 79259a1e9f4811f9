import io

import networkx as nx
import numpy as np
import pytest
from matplotlib import pyplot as plt
from matplotlib.figure import Figure

from hkwidgets import compare, figures, grow
from hkwidgets.figures.palette import LIGHT


@pytest.fixture(scope="module")
def result():
    return compare(grow(2000, m=2, seed=1), seed=2)


def drawn(result):
    figure = Figure()
    axes = figures.comparison(result, axes=figure.subplots(1, 2))
    figure.savefig(io.BytesIO())
    return axes


def test_it_draws_the_curves_without_pyplot(result):
    before = plt.get_fignums()
    left, right = drawn(result)
    assert plt.get_fignums() == before
    colours = [LIGHT[name] for name in ("ink", "muted", "fallback", "pa", "tf")]
    for ax in left, right:
        assert [line.get_color() for line in ax.lines] == colours
        assert len({line.get_marker() for line in ax.lines}) == 5
    real = result.rows[0]
    np.testing.assert_array_equal(left.lines[0].get_data(), real.ccdf)
    # The lowest degrees each have a bin to themselves.
    np.testing.assert_allclose(right.lines[0].get_ydata()[:5], real.clustering_by_degree.y[:5])


def test_it_makes_its_own_figure(result):
    left, right = figures.comparison(result)
    assert left.figure.axes == [left, right]
    plt.close(left.figure)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("name", [r"$\broken$ <b>", "_hidden.csv"])
def test_a_bare_network_with_an_awkward_name(name):
    graph = nx.Graph(["ab", "cd"], name=name)
    label = drawn(compare(graph, seed=1))[0].get_legend().get_texts()[0].get_text()
    assert label.replace(r"\$", "$").strip() == name


def test_bad_arguments(result):
    with pytest.raises(TypeError, match="result must be"):
        figures.comparison(nx.path_graph(3))
    with pytest.raises(TypeError, match="axes must be two"):
        figures.comparison(result, axes=Figure().subplots())
