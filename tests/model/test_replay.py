import networkx as nx
import numpy as np
import pytest

import hkwidgets as hk
from hkwidgets.model.replay import replay

START = [(2, 0), (2, 1)]


@pytest.mark.parametrize("options", [{}, {"m0": 6}, {"m0": 6, "attachment": "degree+1"}])
def test_named_kinds_give_back_the_same_odds(options):
    g = hk.grow(60, 3, 0.7, seed=4, **options)
    rows = zip(g.edges, g.kinds, strict=True)
    again = replay([(*edge, hk.Kind(kind).name.lower()) for edge, kind in rows])
    assert (again.n, again.m, again.m0, again.seed) == (g.n, g.m, g.m0, None)
    for i in range(len(g.edges)):
        assert again.step(i).kind == g.step(i).kind
        assert np.array_equal(again.step(i).probabilities, g.step(i).probabilities)


def test_unnamed_kinds_are_read_from_the_anchor():
    g = hk.grow(60, 3, 1, seed=4)
    assert np.array_equal(replay(g.edges).kinds == hk.Kind.TF, g.kinds == hk.Kind.TF)


@pytest.mark.parametrize(
    ("edges", "message"),
    [
        ([], "edges is empty"),
        ([1, 2], r"edges\[0\] must be \(new vertex, older vertex\)"),
        ([("a", "b")], r"a vertex of edges\[0\] must be a whole number"),
        ([*START, (3, 3)], r"edges\[2\] links vertex 3 to itself"),
        ([(0, 2), (1, 2)], "new vertex first"),
        ([*START, (3, 1), (3, 1)], r"edges\[3\] links 3 to 1 again"),
        ([*START, (3, 1), (4, 1)], "vertex 3 has placed only 1"),
        ([*START, (3, 0), (3, 1), (3, 2)], "one too many"),
        ([*START, (5, 0), (5, 1)], "vertex 3 is next"),
        ([*START, (3, 1)], "the last vertex, 3, places only 1"),
        ([(2, 0, "TF"), (2, 1)], "must be PA"),
        ([(2, 0, "triad")], "must be 'PA', 'TF' or 'fallback'; got 'triad'"),
        ([*START, (3, 0), (3, 1, "TF")], "1 is not a neighbour of the anchor, 0"),
        ([*START, (3, 0), (3, 1, "fallback")], "still had the eligible neighbour 2"),
        (set(START), "does not keep that order"),
        (nx.path_graph(3), "got a Graph"),
    ],
)
def test_a_bad_list_is_told_which_rule_it_breaks(edges, message):
    with pytest.raises((ValueError, TypeError), match=message):
        replay(edges)
