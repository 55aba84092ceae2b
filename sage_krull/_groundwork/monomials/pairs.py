"""Buchberger's pairs, pruned as by Gebauer and Möller. They only guide ``trace``, so no answer depends on them."""

from __future__ import annotations

from collections.abc import Sequence

from .arithmetic import Monomial


class Pairs:
    """A monomial is packed into one integer, with a guard bit above each exponent and the degree left implicit."""

    def __init__(self, variables: Sequence[int], bits: int) -> None:
        """No degree of an lcm may reach 2^bits."""
        self._bits, self._shifts = bits, {v: i * (bits + 1) for i, v in enumerate(variables)}
        self._guards = sum(1 << (shift + bits) for shift in self._shifts.values())
        self._monomials: list[int] = []
        self._pending: list[tuple[int, int, int]] = []  # an lcm, and two places
        self.needed: list[int] = []  # the places of the monomials that no later one divides

    def add(self, monomial: Monomial) -> None:
        guards, monomials, lcm = self._guards, self._monomials, self._lcm
        m, new = sum(e << self._shifts[v] for v, e in monomial), len(monomials)
        self._pending = [
            (both, i, j)
            for both, i, j in self._pending
            if ((both | guards) - m) & guards != guards or both in (lcm(monomials[i], m), lcm(monomials[j], m))
        ]
        candidates = [(lcm(monomials[i], m), i) for i in self.needed]
        least: list[int] = []
        # A divisor is a smaller integer. Among equal lcms, that of coprime monomials comes first and spares the rest.
        for both, shares, back in sorted((both, both != monomials[i] + m, -i) for both, i in candidates):
            raised = both | guards
            for other in least:
                if (raised - other) & guards == guards:
                    break
            else:
                least.append(both)
                self._pending += [(both, -back, new)] * shares
        self.needed = [*(i for both, i in candidates if both != monomials[i]), new]
        monomials.append(m)

    def least_degree(self) -> int | None:
        return min((self._degree(both) for both, _, _ in self._pending), default=None)

    def take(self, degree: int) -> list[tuple[int, int]]:
        """Remove the pairs of this degree, and return their places."""
        taken = sorted(pair for pair in self._pending if self._degree(pair[0]) == degree)
        self._pending = [pair for pair in self._pending if self._degree(pair[0]) != degree]
        return [(i, j) for _, i, j in reversed(taken)]

    def _degree(self, m: int) -> int:
        return m % ((2 << self._bits) - 1)

    def _lcm(self, a: int, b: int) -> int:
        larger = ((a | self._guards) - b) & self._guards
        return b ^ ((a ^ b) & (larger - (larger >> self._bits)))
