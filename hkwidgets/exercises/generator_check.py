"""Decide whether a learner's whole generator is the model, however it uses its random numbers.

`replay` finds a step that breaks a rule. What is left is the odds: each target is turned into its
quantile among the candidates, and under the right odds the quantiles are independent and uniform.
"""

import math
import random
from collections import Counter
from itertools import product
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..model import Growth, Kind, Step
from ..model.replay import replay
from .answers import fits
from .checking import Mistake

SMALL_N = 7
SAMPLES = 2500
QUARTERS = dict.fromkeys(range(4), 1 / 4)
GROUPS = ("The first PA step of a vertex", "A later PA step", "A TF step")


def check_generator(function: Any) -> str:
    """Check `function(n, m, p_t, rng)`, which returns (new vertex, target, kind) for each edge."""
    rng = random.Random(34)
    for n, m, p_t in ((60, 3, 0.6), (60, 4, 0.25), (40, 2, 1), (40, 3, 0), (10, 1, 0.5)):
        _check_trials([_run(function, n, m, p_t, rng) for _ in range(12)], p_t)
    _check_weights(function, rng)
    _check_targets(function, rng)
    return "Every step kept the rules, and the odds are right. You have written the model."


def _run(function: Any, n: int, m: int, p_t: float, rng: random.Random) -> Growth:
    edges = list(function(n, m, p_t, rng))
    where = f"With n = {n}, m = {m} and p_t = {p_t}"
    try:
        growth = replay(edges)
    except (TypeError, ValueError) as error:
        raise Mistake(f"{where}: {error}.") from None
    if any(len(edge) != 3 for edge in edges):
        raise Mistake('Give each edge its kind too: (v, target, "PA"), or "TF" or "fallback".')
    if (growth.m0, growth.n, growth.m) != (m, n, m):
        raise Mistake(
            f"{where}, vertices {m} to {n - 1} should each place {m} edges, but vertices "
            f"{growth.m0} to {growth.n - 1} each placed {growth.m}."
        )
    return growth


def _check_trials(growths: list[Growth], p_t: float) -> None:
    m = growths[0].m
    trials = np.concatenate([g.kinds.reshape(-1, m)[:, 1:] != Kind.PA for g in growths])
    if not fits(Counter(trials.ravel().tolist()), {True: p_t, False: 1 - p_t}):
        raise Mistake(
            f"With p_t = {p_t}, the share of later edges that were marked TF or fallback was "
            f"{trials.mean():.2f}. Each should be a trial with probability p_t, and a trial that "
            'finds no free neighbour is marked "fallback". Beware `if anchor:`, too: vertex 0 '
            "counts as false."
        )
    chances = {
        pattern: math.prod(p_t if trial else 1 - p_t for trial in pattern)
        for pattern in product((False, True), repeat=m - 1)
    }
    if not fits(Counter(map(tuple, trials.tolist())), chances):
        raise Mistake("A vertex's trials go together. Draw afresh for every edge, not per vertex.")


def _check_weights(function: Any, rng: random.Random) -> None:
    """Test the second newcomer, where k + 1 differs most from k: it finds degrees 1, 1, 1 and 3."""
    counts = Counter(int(_run(function, 5, 3, 0.5, rng).edges[3, 1]) for _ in range(SAMPLES))
    if fits(counts, {0: 1 / 6, 1: 1 / 6, 2: 1 / 6, 3: 1 / 2}):
        return
    if fits(counts, dict.fromkeys(range(4), 1 / 4)):
        raise Mistake("The PA choice is uniform, not by degree.")
    if fits(counts, {0: 1 / 5, 1: 1 / 5, 2: 1 / 5, 3: 2 / 5}):
        raise Mistake("The PA weights are k + 1, as in the footnote. This exercise asks for k.")
    raise Mistake("PA has the wrong odds. They should be in proportion to the current degrees.")


def _check_targets(function: Any, rng: random.Random) -> None:
    own_rng = random.Random(43)
    found: dict[str, list[tuple[int, int]]] = {group: [] for group in GROUPS}
    for _ in range(SAMPLES):  # a correct generator fills every group in half as many runs
        growth = _run(function, SMALL_N, 3, 0.5, rng)
        for i in range(growth.m, len(growth.edges)):
            group = found[GROUPS[2 if growth.kinds[i] == Kind.TF else i % growth.m > 0]]
            if len(group) < SAMPLES:
                step, jitter = growth.step(i), own_rng.random()
                degrees = np.bincount(growth.edges[:i].ravel())[: step.vertex]
                by_degree, by_age = np.argsort(degrees), np.arange(step.vertex)
                group.append((_quarter(step, by_degree, jitter), _quarter(step, by_age, jitter)))
        if all(len(group) == SAMPLES for group in found.values()):
            break

    for name, quarters in found.items():
        by_degree_counts, by_age_counts = (Counter(pair[i] for pair in quarters) for i in (0, 1))
        if fits(by_degree_counts, QUARTERS) and fits(by_age_counts, QUARTERS):
            continue
        if name == GROUPS[2]:
            why = "favours some neighbours. All the anchor's free neighbours are equally likely."
        elif by_degree_counts[0] > by_degree_counts[3]:
            why = "picks low degrees too often. Is the choice uniform, and not by degree?"
        else:
            why = "has the wrong odds. They should be in proportion to the current degrees."
        raise Mistake(f"{name} {why}")


def _quarter(step: Step, order: NDArray[np.int64], jitter: float) -> int:
    """Return the quarter of the total chance that the target lies in, with candidates in order."""
    chances = step.probabilities[order]
    place = int(np.argmax(order == step.target))
    return min(int(4 * (chances[:place].sum() + jitter * chances[place])), 3)
