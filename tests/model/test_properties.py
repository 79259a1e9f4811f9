import copy
import dataclasses
import pickle

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import hkwidgets as hk

seeded = settings(derandomize=True, deadline=None, database=None, max_examples=150)


@st.composite
def arguments(draw):
    m = draw(st.integers(1, 7))
    m0 = m + draw(st.integers(0, 4))
    return {
        "n": m0 + draw(st.integers(0, 60)),
        "m": m,
        "m0": m0,
        "p_t": draw(st.sampled_from([0, 1]) | st.floats(0, 1)),
        "attachment": draw(st.sampled_from(["degree", "degree+1"])),
        "seed": draw(st.integers(0, 2**70)),
    }


@seeded
@given(arguments())
def test_each_vertex_places_m_distinct_edges_to_older_vertices(args):
    g = hk.grow(**args)
    assert g.edges.shape == (g.m * (g.n - g.m0), 2)
    assert g.edges[:, 0].tolist() == [v for v in range(g.m0, g.n) for _ in range(g.m)]
    assert (g.edges[:, 1] < g.edges[:, 0]).all()
    graph = g.to_networkx()
    assert graph.number_of_edges() == len(g.edges)
    assert [graph.degree[v] for v in range(g.n)] == g.degrees.tolist()


@seeded
@given(arguments())
def test_tf_closes_a_triangle_with_its_anchor_and_a_fallback_could_not(args):
    g = hk.grow(**args)
    graph, anchor = nx.empty_graph(g.n), None
    for i in range(len(g.edges)):
        step = g.step(i)
        if i % g.m == 0:
            assert step.kind == hk.Kind.PA
        if step.kind == hk.Kind.FALLBACK:
            assert set(graph[anchor]) <= {step.vertex, *graph[step.vertex]}
        if step.kind == hk.Kind.TF:
            assert {step.vertex, step.target} <= set(graph[anchor])
        else:
            anchor = step.target
        assert step.anchor == anchor
        assert step.probabilities[step.target] > 0
        graph.add_edge(step.vertex, step.target)


@seeded
@given(arguments(), st.integers(0, 3000))
def test_a_larger_network_continues_a_smaller_one(args, more):
    assert hk.grow(**args | {"n": args["n"] + more}).at(args["n"]) == hk.grow(**args)


def test_spare_starting_vertices_stay_isolated_unless_weights_are_k_plus_one():
    assert (hk.grow(2000, 3, m0=8, seed=1).degrees == 0).sum() == 5
    assert (hk.grow(2000, 3, m0=8, seed=1, attachment="degree+1").degrees == 0).sum() < 5


@pytest.mark.parametrize(
    ("p_t", "attachment", "share"),
    [(0, "degree", 0.4), (1, "degree", 0.4), (0, "degree+1", 7 / 19)],
)
def test_share_of_vertices_with_degree_m(p_t, attachment, share):
    runs = [hk.grow(10_000, 3, p_t, attachment=attachment, seed=seed) for seed in range(20)]
    shares = [np.mean(g.degrees == 3) for g in runs]
    assert abs(np.mean(shares) - share) < 4 * np.std(shares, ddof=1) / np.sqrt(len(shares))


def test_a_drawn_seed_is_recorded():
    g = hk.grow(50)
    assert g == hk.grow(50, seed=g.seed)
    assert g != hk.grow(50, seed=g.seed + 1)


@pytest.mark.parametrize(
    "clone", [lambda g: g, copy.deepcopy, lambda g: pickle.loads(pickle.dumps(g))]
)
def test_a_growth_and_its_copies_are_immutable(clone):
    original = hk.grow(20, seed=1)
    g = clone(original)
    assert g == original
    assert hash(g) == hash(original)
    with pytest.raises(dataclasses.FrozenInstanceError):
        g.n = 5
    for array in (g.edges, g.kinds, g.degrees, g.anchors, g.at(10).edges):
        with pytest.raises(ValueError, match="read-only"):
            array[0] = 0
