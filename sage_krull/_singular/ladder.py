"""
Part of a Gröbner basis, one degree after the other.

The generators are homogenized, so that a bound on the degree is a bound on the work. Each rung runs
``std`` up to a degree and divides what it finds by the new variable as far as possible. Whatever
the bound cuts off, all elements lie in the ideal. Only a last run without a bound claims more.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from sage.arith.functions import lcm
from sage.rings.integer_ring import ZZ

from .._monomials.arithmetic import Monomial, cut, degree
from .._monomials.orders import degrevlex
from .._support.limits import MAX_DEGREE
from .kernel import Workspace
from .polynomials import Polynomial, homogenized, variables


class Ladder:
    """Over ZZ, QQ or a small prime field, in degrevlex. The generators have integer coefficients."""

    def __init__(self, generators: Sequence[Polynomial], ground: Any) -> None:
        used = sorted(variables(generators))
        self._h = max(used, default=-1) + 1
        polynomials = [homogenized(f, self._h) for f in generators if f]
        self._space = space = Workspace(ground, degrevlex([*used, self._h]), [*polynomials, {((self._h, 1),): 1}])
        self._generators = [f for f in map(space.put, polynomials) if f]
        self._elements = self._generators
        self._h_element = space.ring.gen(len(used))
        self._stride = 1
        self._quiet = False  # whether the last rung found no new leading term
        self._rungs: list[tuple[list[Any], list[Any], int]] = []
        self._multipliers = [ZZ.one()]
        self.degree = min((int(f.total_degree()) for f in self._elements), default=0)
        self.leading_terms: list[tuple[Monomial, Any]] = []
        self.complete = False

    def climb(self, stride: int = 1) -> None:
        """Go up by ``stride`` degrees, or by more where the last rungs found nothing."""
        space = self._space
        degrees = [int(f.total_degree()) for f in self._elements]
        self._stride = max(stride, 2 * self._stride if self._quiet else 1)
        bound = self.degree + self._stride
        # No pair has more than twice the largest degree, so by now a run without a bound is just a check.
        last = (self._quiet and bound >= 2 * max(degrees, default=0)) or bound > MAX_DEGREE
        low = self._elements + self._generators if last else [f for f, d in zip(self._elements, degrees) if d <= bound]
        high = [] if last else [f for f, d in zip(self._elements, degrees) if d > bound]
        bound = 0 if last else bound
        found = space.checked(space.call("std", space.ideal(low), deg_bound=bound)) if low else []
        if not space.ring.characteristic():
            self._rungs.append((low, found, bound))
        terms, elements = [], []
        for f in found + high:
            m, c = space.leading_term(f)
            m, power = cut(m, self._h)
            if power:  # in degrevlex it divides every term
                f = f // self._h_element ** power[0][1]
                bound = min(bound, degree(m))
            terms.append((m, c))
            elements.append(f)
        self._quiet = set(terms) <= set(self.leading_terms)
        self._elements, self.leading_terms, self.degree, self.complete = elements, terms, bound, last

    @property
    def height(self) -> int:
        return len(self._rungs)

    def multiplier(self, height: int) -> Any:
        """Over QQ: a positive M such that, up to that rung, all elements lie in the ideal over ZZ[1/M].

        ``lift`` writes each new element in those of the rung below, and M collects the denominators.
        """
        space = self._space
        for low, found, bound in self._rungs[len(self._multipliers) - 1 : height]:
            old = {*low, *(-f for f in low)}
            new = [f for f in found if f not in old]
            cofactors = space.call("lift", space.ideal(low), space.ideal(new), deg_bound=bound).list() if new else []
            self._multipliers.append(lcm([self._multipliers[-1], *(ZZ(f.denominator()) for f in cofactors if f)]))
        return self._multipliers[height]
