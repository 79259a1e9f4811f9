from collections import Counter

import numpy as np
import pytest

from hkwidgets.exercises import check, checking
from hkwidgets.exercises.answers import fits


@pytest.fixture
def check_doubler(monkeypatch):
    def checker(double):
        if double(2) != 4:
            raise checking.Mistake("<b>2 doubled is 4</b>")
        return "Yes."

    monkeypatch.setattr(checking, "_find_checker", lambda _: checker)
    return lambda answer: check("9.9", answer)


def unfinished(x):
    raise NotImplementedError


@pytest.mark.parametrize("gap", [..., [1, ...], lambda x: ..., lambda x: x * ..., unfinished])
def test_a_gap_is_not_attempted_and_never_passes(check_doubler, gap):
    feedback = check_doubler(gap)
    assert feedback.status == "not attempted"
    assert not feedback


def test_a_learners_exception_is_shown_with_the_call_and_their_line(check_doubler):
    def double(x):
        return np.ones(x)[x]

    message = check_doubler(double).message
    assert "double(2) raised IndexError" in message
    assert "return np.ones(x)[x]" in message


def test_other_slips_get_feedback_too(check_doubler):
    assert "return statement" in check_doubler(lambda x: None).message
    assert "not in the form" in check_doubler(4).message
    assert "&lt;b&gt;2 doubled" in check_doubler(lambda x: 5)._repr_html_()
    assert check_doubler(lambda x: 2 * x)


@pytest.mark.parametrize("exercise", ["42.1", "1.9", 1.1, ""])
def test_an_unknown_exercise_is_an_error(exercise):
    with pytest.raises(ValueError, match="exercise must be"):
        check(exercise, 1)


def test_fits_accepts_true_samples_and_rejects_biased_or_impossible_ones():
    rng, chances = np.random.default_rng(1), {0: 0.7, 1: 0.299, 2: 0.001}

    def sample(p):
        return Counter(dict(enumerate(rng.multinomial(4000, p))))

    assert all(fits(sample(list(chances.values())), chances) for _ in range(300))
    assert not fits(sample([0.63, 0.369, 0.001]), chances)
    assert not fits(Counter({0: 2800, 1: 1195, 2: 4, 3: 1}), chances)
