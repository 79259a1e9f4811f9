"""A seed is a promise: if one of these fails, mend the kernel and leave the numbers alone."""

import hashlib
import subprocess
import sys

import pytest

import hkwidgets as hk
from hkwidgets.model import engine

PINNED = [
    ({"n": 1000, "m": 3, "p_t": 0.9, "seed": 1}, "6a91db75ad9ee4d7"),
    ({"n": 1000, "m": 1, "seed": 2}, "8a8cc299edab4714"),
    (
        {
            "n": 500,
            "m": 5,
            "m_t": 2,
            "m0": 8,
            "attachment": "degree+1",
            "seed": 18446744073709551616,
        },
        "5e2953f51381de68",
    ),
    ({"n": 100000, "m": 3, "p_t": 0.5, "seed": 2002}, "243779a8edfd4fc2"),
]


@pytest.fixture(params=["plain", "compiled"])
def either_kernel(request, monkeypatch):
    monkeypatch.setenv("HKWIDGETS_NUMBA", "0" if request.param == "plain" else "1")
    monkeypatch.setattr(engine, "COMPILE_FROM_EDGES", 0)
    monkeypatch.setattr(engine, "EDGES_PER_CALL", 1000)
    if request.param == "compiled":
        pytest.importorskip("numba", reason="the fast extra is not installed")
        assert engine._compiled_kernel() is not None


@pytest.mark.usefixtures("either_kernel")
@pytest.mark.parametrize(("arguments", "digest"), PINNED)
def test_pinned_networks(arguments, digest):
    g = hk.grow(**arguments)
    record = g.edges.astype("<i8").tobytes() + g.kinds.tobytes()
    assert hashlib.sha256(record).hexdigest()[:16] == digest


def test_pinned_first_edges():
    g = hk.grow(7, 3, 0.9, seed=1)
    assert g.edges[:, 1].tolist() == [1, 0, 2, 3, 1, 0, 0, 3, 4, 2, 3, 0]
    assert g.kinds.tolist() == [0, 0, 0, 0, 1, 1, 0, 1, 1, 0, 1, 0]


def test_a_small_growth_loads_no_heavy_library():
    code = "import sys, hkwidgets as hk; hk.grow(1e4); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert "numpy" in loaded
    assert not {"numba", "scipy", "networkx", "matplotlib", "ipywidgets"} & set(loaded)
