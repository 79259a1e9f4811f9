"""What the checkers share: reading an answer, and judging a random one."""

import math
from collections import Counter
from collections.abc import Hashable, Mapping
from numbers import Real
from typing import Any

from .checking import Mistake

# The most that one call of `fits` rejects a correct answer. A checker may make up to 100 calls
# and still raise a false alarm less than once in 10,000 checks.
FALSE_ALARM = 1e-7


def number(answer: object, what: str = "The answer") -> float:
    """Return `answer` as a float, or raise a Mistake that asks for a number."""
    if isinstance(answer, bool) or not isinstance(answer, Real) or not math.isfinite(answer):
        raise Mistake(f"{what} should be a number, but it is {answer!r:.60}.")
    return float(answer)


def fits(counts: Counter[Any], chances: Mapping[Any, float]) -> bool:
    """Say whether independent draws could have come from `chances`.

    Each outcome gets an exact binomial test, so the bound holds for rare outcomes too.
    """
    from scipy.stats import binom

    draws = counts.total()
    outcomes: set[Hashable] = {*counts, *chances}
    limit = FALSE_ALARM / (2 * max(len(chances), 1))
    for outcome in outcomes:
        seen, chance = counts[outcome], min(float(chances.get(outcome, 0)), 1)
        if min(binom.cdf(seen, draws, chance), binom.sf(seen - 1, draws, chance)) < limit:
            return False
    return True
