import math
import re

import numpy as np
import pytest

from hkwidgets import clustering, grow, tune


def fresh_mean(n, m, m_t, runs):
    values = [clustering(grow(n, m, m_t=m_t, seed=1000 + run)) for run in range(runs)]
    assert np.std(values, ddof=1) / math.sqrt(runs) < 0.002  # small beside the promised 0.01
    return np.mean(values)


@pytest.mark.parametrize(
    ("target", "n", "m", "runs"),
    [
        (0.05, 10_000, 3, 4),
        (0.58, 10_000, 3, 6),
        (0.25, 2000, 10, 4),
        (0.5, 100, 3, 400),
        (0.755, 40, 20, 100),  # above the γ of both P_t = 0 and P_t = 1
    ],
)
def test_fresh_seeds_give_the_target(target, n, m, runs):
    assert fresh_mean(n, m, tune(target, n, m, seed=1), runs) == pytest.approx(target, abs=0.01)


@pytest.mark.parametrize("n", [10_000, 10**7])
def test_the_exact_result_for_m_2(n):
    assert tune(0.4, n, 2, seed=2) * (2 * math.pi**2 - 19) == pytest.approx(0.4, abs=0.01)


def test_a_seed_repeats():
    assert tune(0.3, 5000, seed=3) == tune(0.3, 5000, seed=3)


@pytest.mark.parametrize(("target", "m", "m_t"), [(0, 3, 0), (0.62, 3, 2), (0, 1, 0)])
def test_the_ends_of_the_range(target, m, m_t):
    assert tune(target, 30_000, m, seed=1) == m_t


def test_out_of_reach_gives_the_range():
    with pytest.raises(ValueError, match=r"m = 3 and n = 10,000 .*; got 0\.7") as caught:
        tune(0.7, 10_000, seed=1)
    low, high = map(float, re.search(r"from (\S+) to (\S+),", str(caught.value)).groups())
    # Four standard errors of three runs, whose deviations are 0.0007 and 0.002, and the rounding.
    assert low == pytest.approx(0.0055, abs=0.0021)
    assert high == pytest.approx(0.6178, abs=0.0051)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((0.01, 300, 8), "a larger n or a smaller m"),
        ((0.2, 100, 1), "grows a tree"),
        ((0.2, 3, 3), "from 0.000 to 0.000"),
        ((1.5, 100), "clustering must be a number from 0 to 1"),
        ((math.nan, 100), "clustering must be"),
        (("0.3", 100), "clustering must be"),
        ((0.3, 2), "n must be"),
        ((0.3, 100, 2.5), "m must be"),
    ],
)
def test_refusals(arguments, message):
    with pytest.raises((ValueError, TypeError), match=message):
        tune(*arguments, seed=1)
