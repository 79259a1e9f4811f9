"""What the checkers share: judging a number, a function, and a random choice.

A slip is a typical wrong answer, listed under the sentence that explains it.
"""

from collections import Counter
from collections.abc import Callable, Hashable, Mapping, Sequence
from contextlib import suppress
from copy import deepcopy
from numbers import Real
from typing import Any

import numpy as np

from .checking import Mistake, brief

# The most that one call of `fits` rejects a correct answer. A checker may make up to 100 calls
# and still raise a false alarm less than once in 10,000 checks.
FALSE_ALARM = 1e-7
# A number worked out by hand may be rounded to two or three digits.
BY_HAND = 0.012
BY_CODE = 0.004


def judge_number(answer: object, right: float, slips: Mapping[str, float], hint: str) -> None:
    """Raise a Mistake unless `answer` is `right`. The message never gives the answer away."""
    if isinstance(answer, bool) or not isinstance(answer, Real):
        shown = "a function" if callable(answer) else brief(answer)
        raise Mistake(f"The answer should be one number, but it is {shown}.")
    if not _close(answer, right, BY_HAND):
        if right < 1 and _close(answer, 100 * right, BY_HAND):
            raise Mistake("That looks like a percentage. Give it as a fraction of 1.")
        known = (why for why, value in slips.items() if _close(answer, value, BY_HAND))
        raise Mistake(next(known, f"It is not {float(answer):.4g}. {hint}"))


def judge_function(
    function: Any,
    cases: Sequence[tuple[Any, ...]],
    right: Callable[..., Any],
    slips: Mapping[str, Callable[..., Any]],
    hint: str,
) -> None:
    """Raise a Mistake unless `function` agrees with `right` on the arguments of every case."""
    if not callable(function):
        raise Mistake("Pass the function itself, without brackets after its name.")
    for case in cases:
        result, expected = function(*deepcopy(case)), right(*case)
        if not _close(result, expected, BY_CODE):
            known = (why for why, slip in slips.items() if _agree(function, slip, cases))
            raise Mistake(
                f"For ({', '.join(map(brief, case))}) your function gave {brief(result)}, "
                f"but it should give {brief(expected)}. {next(known, hint)}"
            )


def _agree(function: Any, slip: Callable[..., Any], cases: Sequence[tuple[Any, ...]]) -> bool:
    for case in cases:
        with suppress(Mistake):  # a slip may well crash on some cases
            if not _close(function(*deepcopy(case)), slip(*case), BY_CODE):
                return False
    return True


def _close(found: Any, right: Any, tolerance: float) -> bool:
    try:
        values = np.asarray(found, float)
    except (TypeError, ValueError):
        return False
    return values.shape == np.shape(right) and np.allclose(values, right, tolerance, 1e-12)


def fits(counts: Counter[Any], chances: Mapping[Any, float]) -> bool:
    """Say whether independent draws could have come from `chances`.

    Each outcome gets an exact binomial test, so the bound holds for rare outcomes too.
    """
    from scipy.special import bdtr, bdtrc

    draws = counts.total()
    outcomes: set[Hashable] = {*counts, *chances}
    limit = FALSE_ALARM / (2 * max(len(chances), 1))
    for outcome in outcomes:
        seen, chance = counts[outcome], min(float(chances.get(outcome, 0)), 1)
        if min(bdtr(seen, draws, chance), bdtrc(seen - 1, draws, chance)) < limit:
            return False
    return True
