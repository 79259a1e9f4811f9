"""Say in sentences where the tuned model fits a network, and where it does not."""

from collections.abc import Iterator

from .comparison_result import Row
from .tuning import Tuning


def remarks(rows: tuple[Row, ...], m: int, tuning: Tuning, seed: int) -> tuple[str, ...]:
    """Judge the last of `rows`, the model, against the first."""
    real, *_, model = rows
    return (
        *_on_edges(real, model, m),
        _on_clustering(real, model, m, tuning),
        *_on_the_rest(real, model, m),
        *_on_method(rows, seed),
    )


def _on_edges(real: Row, model: Row, m: int) -> Iterator[str]:
    excess = model.edges / real.edges - 1
    if abs(excess) < 0.02:
        return
    if excess < 0 and m == real.n // 2:
        why = "The network is denser than the model can be, with a mean degree of"
    else:
        why = "No whole number m matches the mean degree of"
    yield (
        f"{why} {2 * real.edges / real.n:.2f}. The nearest is m = {m}, which gives "
        f"{2 * model.edges / real.n:.2f}, so Barabási–Albert and Holme–Kim have "
        f"{abs(excess):.0%} too {'many' if excess > 0 else 'few'} edges."
    )


def _on_clustering(real: Row, model: Row, m: int, tuning: Tuning) -> str:
    gamma = f"γ = {real.clustering:.3f}"
    if m == 1:
        verdict = "is matched without tuning" if tuning.within_reach else "is beyond the model"
        return (
            f"{gamma} {verdict}: m = 1 grows a tree, which has no triangles, "
            "and Holme–Kim is then the same as Barabási–Albert."
        )
    reach = f"with m = {m} it reaches {tuning.low:.3f} to {tuning.high:.3f}"
    if not tuning.within_reach:
        side = "beyond" if real.clustering > tuning.high else "below"
        return (
            f"{gamma} is {side} the model: {reach}. "
            f"The closest model is shown, with m_t = {tuning.m_t:g}."
        )
    text = f"{gamma} is within the model's range: {reach}, and m_t = {tuning.m_t:g} matches it"
    if abs(model.clustering - real.clustering) > 0.01:
        return f"{text} on average. This run gave {model.clustering:.3f}."
    return f"{text}."


def _on_the_rest(real: Row, model: Row, m: int) -> Iterator[str]:
    """Judge the measures that nothing was tuned to, which are the real test."""
    close, far = [], []
    for name, ours, theirs, form, factor in (
        ("transitivity", model.transitivity, real.transitivity, ".3f", 1.25),
        ("ℓ", model.path_length, real.path_length, ".2f", 1.1),
        ("the largest degree", model.max_degree, real.max_degree, ",", 1.5),
    ):
        values = f"({ours:{form}} against {theirs:{form}})"
        if max(ours, theirs) <= factor * min(ours, theirs) + 0.001:
            close.append(f"{name} {values}")
        else:
            far.append(f"{'higher' if ours > theirs else 'lower'} on {name} {values}")
    verdicts = [f"close on {_listed(close)}"] if close else []
    verdicts += [_listed(far)] if far else []
    yield f"Where it was not tuned, this run of Holme–Kim is {', but '.join(verdicts)}."
    k, share = real.ccdf
    below = 1 - (share[k >= m][0] if k[-1] >= m else 0)
    if below >= 0.05:
        yield (
            f"{below:.0%} of the vertices have a degree below {m}, "
            f"while the model gives every new vertex {m} {'edge' if m == 1 else 'edges'}."
        )


def _listed(items: list[str]) -> str:
    return " and ".join(filter(None, [", ".join(items[:-1]), items[-1]]))


def _on_method(rows: tuple[Row, ...], seed: int) -> Iterator[str]:
    estimated = any(row.path_error is not None for row in rows)
    yield (
        f"Each model is one run, with seed {seed}; the largest degree varies a lot between runs. "
        "ℓ is the mean over connected pairs"
        + ("; ≈ marks an estimate, with its standard error." if estimated else ".")
    )
