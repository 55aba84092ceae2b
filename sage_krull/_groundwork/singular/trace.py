"""
Monic elements of an ideal of ZZ[X] over ZZ[1/M], for a known M, whose leading monomials approach those over QQ.

This is Buchberger's algorithm in degrevlex, on all pairs of one degree at once. It runs modulo a prime first, and
repeats over QQ only the pairs that gave something new, as in Traverso's trace algorithm. So it may miss elements, and
it never claims a basis. What it does claim needs only ``_Side``: remainders by monic elements bring in no new
denominator, and a reduced echelon form only those of one determinant.
"""

from __future__ import annotations

from collections.abc import Sequence
from math import lcm

from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from ..monomials.arithmetic import ONE, Monomial
from ..monomials.orders import degrevlex
from ..monomials.pairs import Pairs
from ..polynomials.arithmetic import Polynomial, over, total_degree, variables
from ..support.limits import MAX_DEGREE
from ..support.sage_types import Ground, SagePolynomial, Scalar
from .kernel import EXPONENT_ROOM, Workspace

_Source = tuple[int, ...]  # the place of a generator, or the places of two elements
_SHORT, _NARROW = 2**8, 2**14  # generators up to the first degree get narrow exponents, for steps up to the second


class _Side:
    """The computation over one field."""

    def __init__(self, generators: Sequence[Polynomial], field: Ground, room: int) -> None:
        self.space = Workspace(field, degrevlex(sorted(variables(generators))), generators, room)
        self._generators = list(map(self.space.put, generators))
        self.elements: list[SagePolynomial] = []

    def extend(self, sources: list[_Source], reducers: list[int]) -> tuple[list[_Source], list[Monomial], Scalar]:
        """Add the reduced echelon form of some remainders.

        Return the sources that were independent, the new leading monomials, and the determinant of the remainders
        of those sources at these monomials, up to its sign.
        """
        space, rows = self.space, list(map(self._polynomial, sources))
        if reducers and any(rows):
            rows = space.call("reduce", space.ideal(rows), space.ideal([self.elements[i] for i in reducers]))
        used, determinant = [], space.ring.base_ring().one()
        pivots: dict[SagePolynomial, SagePolynomial] = {}
        for source, f in zip(sources, rows):
            for m, pivot in pivots.items() if f else ():
                f = _cleared(f, m, pivot)
            if f:
                used.append(source)
                determinant *= f.lc()
                pivots[f.lm()] = f._lmul_(~f.lc())
        done: dict[SagePolynomial, SagePolynomial] = {}
        for lead, f in reversed(pivots.items()):
            for m, pivot in done.items():
                f = _cleared(f, m, pivot)
            done[lead] = f
        new = [done[m] for m in sorted(done, reverse=True)]
        self.elements += new
        return used, [space.leading_term(f)[0] for f in new], determinant

    def _polynomial(self, source: _Source) -> SagePolynomial:
        if len(source) == 1:
            return self._generators[source[0]]
        ring, (f, g) = self.space.ring, (self.elements[i] for i in source)
        both = ring.monomial_lcm(f.lm(), g.lm())
        return ring.monomial_quotient(both, f.lm()) * f - ring.monomial_quotient(both, g.lm()) * g


def _cleared(f: SagePolynomial, m: SagePolynomial, pivot: SagePolynomial) -> SagePolynomial:
    c = f.monomial_coefficient(m)
    return f - pivot._lmul_(c) if c else f


class Trace:
    """The generators have integer coefficients. If the prime of the guiding field is unlucky, it ends early."""

    def __init__(self, generators: Sequence[Polynomial], guide: Ground) -> None:
        generators = [f for f in generators if f]
        self._waiting = {i: total_degree(f) for i, f in enumerate(generators)}
        is_short = max(self._waiting.values(), default=0) <= _SHORT
        self._limit, room = (_NARROW, 2 * _NARROW) if is_short else (MAX_DEGREE, EXPONENT_ROOM)
        self._guide, self._exact = _Side(generators, guide, room), _Side(generators, QQ, room)
        self._pairs = Pairs(sorted(variables(generators)), self._limit.bit_length() + 1)
        self._monomials: list[Monomial] = []
        self.multiplier = 1  # M
        self.degree = self._next_degree()  # of the next step, or ``None`` at the end

    @property
    def leading_monomials(self) -> list[Monomial]:
        return [self._monomials[i] for i in self._pairs.needed]

    def elements(self) -> list[Polynomial]:
        """Those with these leading monomials, without their denominators."""
        needed = (self._exact.elements[i] for i in self._pairs.needed)
        return [over(ZZ, self._exact.space.get(f._lmul_(QQ(f.denominator())))) for f in needed]

    def step(self) -> bool:
        """Return whether it has found anything."""
        if self.degree is None:
            return False
        sources: list[_Source] = [(i,) for i, d in self._waiting.items() if d == self.degree]
        self._waiting = {i: d for i, d in self._waiting.items() if d != self.degree}
        used, expected, _ = self._guide.extend(sources + self._pairs.take(self.degree), self._pairs.needed)
        _, found, determinant = self._exact.extend(used, self._pairs.needed)
        self.multiplier = lcm(self.multiplier, int(determinant.numerator()))
        self._monomials += found
        for m in found:
            self._pairs.add(m)
        self.degree = self._next_degree() if found == expected and ONE not in found else None
        return bool(found)

    def _next_degree(self) -> int | None:
        """No monomial of a step has a larger degree, so within the limit no exponent wraps."""
        degrees = (self._pairs.least_degree(), *self._waiting.values())
        return min((d for d in degrees if d is not None and d <= self._limit), default=None)
