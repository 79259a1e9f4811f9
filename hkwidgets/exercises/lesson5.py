"""Lesson 5: from the growth of one vertex to the distribution of all."""

from typing import Any

from .answers import judge_function, judge_number


def birth_time(answer: Any) -> str:
    slips = {
        "The ratio of degrees has to be squared, to undo the square root.": 1000,
        "The vertex starts with degree m = 3, so it has grown 10-fold and not 30-fold.": 1e4 / 900,
        "You took the square root of the ratio of degrees. Square it instead.": 1e4 / 10**0.5,
    }
    judge_number(answer, 100, slips, "Solve 30 = 3·(10,000 / t_v)^½ for t_v.")
    return "To have ten times the degree, a vertex must be born a hundred times as early."


def exponent_from_growth(function: Any) -> str:
    judge_function(
        function,
        [(1 / 2,), (3 / 7,), (1 / 3,), (0.8,)],
        lambda beta: 1 + 1 / beta,
        {
            "That is the exponent of the CCDF. Differentiating adds 1.": lambda beta: 1 / beta,
            "P(k) ∝ k^−a, so a itself is positive.": lambda beta: -1 - 1 / beta,
            "Solving for t_v raises to the power 1/β, not β.": lambda beta: 1 + beta,
        },
        "Repeat the change of variables with β in place of ½.",
    )
    return "The footnote's β = m/(2m + 1) gives a = 3 + 1/m: it changes the exponent."


def footnote_share(answer: Any) -> str:
    slips = {
        "That is P(3) for the weights k. The rate of leaving is different here.": 2 / 5,
        "The weight of a vertex with k = 3 is now 4.": 7 / 16,
        "The total weight is now (2m + 1)t, not 2mt.": 1 / 3,
        "The count itself grows by P(3) per step: keep that term on the left.": 7 / 12,
    }
    judge_number(answer, 7 / 19, slips, "Write the balance for k = m: P = 1 − (those who leave).")
    return 'That is 7/19. Try hk.degree_distribution on a growth with attachment="degree+1".'


CHECKERS = {"5.1": birth_time, "5.2": exponent_from_growth, "5.3": footnote_share}
