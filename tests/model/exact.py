"""The exact probability of every history of a tiny network, worked out from the rules alone."""

from fractions import Fraction


def histories(n, m, m0, p_t, attachment):
    """Map each history, a tuple of (vertex, target, kind), to (probability, odds of each step)."""
    found = {}

    def extend(history, anchor, probability, odds_so_far):
        if len(history) == m * (n - m0):
            found[history] = (probability, odds_so_far)
            return
        v = m0 + len(history) // m
        friends = {u: set() for u in range(v + 1)}
        for a, b, _ in history:
            friends[a].add(b)
            friends[b].add(a)
        eligible = [u for u in range(v) if u not in friends[v]]

        weights = {u: len(friends[u]) + (attachment == "degree+1") for u in eligible}
        if not any(weights.values()):
            weights = dict.fromkeys(eligible, 1)
        if not friends[v]:
            branches = [("PA", 1, weights)]
        else:
            free = {u: 1 for u in eligible if u in friends[anchor]}
            trial = ("TF", p_t, free) if free else ("FALLBACK", p_t, weights)
            branches = [("PA", 1 - p_t, weights), trial]

        for kind, chance, branch_weights in branches:
            total = sum(branch_weights.values())
            odds = [Fraction(branch_weights.get(u, 0), total) for u in range(v)]
            for target, share in enumerate(odds):
                if chance * share:
                    extend(
                        (*history, (v, target, kind)),
                        anchor if kind == "TF" else target,
                        probability * chance * share,
                        (*odds_so_far, odds),
                    )

    extend((), None, Fraction(1), ())
    return found
