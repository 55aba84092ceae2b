"""
Part of a Gröbner basis, one degree after the other.

The generators are homogenized, so that a bound on the degree is a bound on the work. Each rung runs
``std`` up to a degree and divides what it finds by the new variable as far as possible. Whatever
the bound cuts off, all elements lie in the ideal. Only a last run, in which nothing is cut off, claims more.
"""

from __future__ import annotations

from collections.abc import Sequence
from math import lcm
from typing import NamedTuple

from sage.rings.integer_ring import ZZ

from ..monomials.arithmetic import Monomial, cut, degree, minimal
from ..monomials.orders import degrevlex
from ..polynomials.arithmetic import Polynomial, homogenized, over, total_degree, variables
from ..support.sage_types import Ground, SagePolynomial, Scalar
from .kernel import EXPONENT_ROOM, Workspace

# Narrow exponents are faster. While no degree and no bound exceeds this, no pair exceeds twice as much.
_NARROW = 2**14


class Rung(NamedTuple):
    number: int  # of the runs of ``std`` so far
    leading_terms: tuple[tuple[Monomial, Scalar], ...]  # of elements that generate the ideal
    complete: bool  # whether these elements are a (strong) basis
    degree: int  # a hint for the choice of the next bound: the work up to here is done


class Ladder:
    """Over ZZ, QQ or a small prime field, in degrevlex. The generators have integer coefficients."""

    def __init__(self, generators: Sequence[Polynomial], ground: Ground) -> None:
        used = sorted(variables(generators))
        self._h = max(used, default=-1) + 1
        self.ground, self._order = ground, degrevlex([*used, self._h])
        forms = [homogenized(f, self._h) for f in generators if f]
        self._move(forms, 2 * max(map(total_degree, forms), default=0) <= _NARROW)
        terms, _ = self._divide(self._elements)
        self.rung = Rung(0, terms, False, min((degree(m) for m, _ in terms), default=0) - 1)

    def _move(self, elements: Sequence[Polynomial], narrow: bool) -> None:
        used: list[Polynomial] = [{((v, 1),): 1} for v in self._order.variables]
        self._narrow = narrow
        room = 2 * _NARROW if narrow else EXPONENT_ROOM
        self._space = Workspace(self.ground, self._order, used, room)
        self._elements = [f for f in map(self._space.put, elements) if f]

    def _widen(self) -> None:
        if self._narrow:
            self._move(list(map(self._space.get, self._elements)), False)

    def _divide(self, elements: list[SagePolynomial]) -> tuple[tuple[tuple[Monomial, Scalar], ...], list[int]]:
        """Keep these, divided by the new variable. Return their leading terms, and the degrees of those that fell."""
        terms, fallen, self._elements = [], [], []
        for f in elements:
            m, c = self._space.leading_term(f)
            m, power = cut(m, self._h)
            if power:  # in degrevlex it divides every term
                f = f // self._space.ring.gens()[-1] ** power[0][1]
                fallen.append(degree(m))
            terms.append((m, c))
            self._elements.append(f)
        return tuple(terms), fallen

    def climb(self, up_to: int | None) -> None:
        """One run up to a positive degree. With ``None`` it is a last run, and a second of those is always complete."""
        if up_to and up_to > _NARROW:
            self._widen()
        space, last = self._space, not up_to
        bound = up_to or (_NARROW if self._narrow else 0)
        low: list[SagePolynomial] = []
        high: list[SagePolynomial] = []
        for f in self._elements:
            (low if last or f.total_degree() <= bound else high).append(f)
        found = space.checked(space.call("std", space.ideal(low), deg_bound=bound)) if low else []
        # A pair has at most twice the largest degree, so the bound of a last run may not have cut anything.
        complete = last and (not bound or all(2 * f.total_degree() <= bound for f in found))
        terms, fallen = self._divide(found + high)
        self.rung = Rung(self.rung.number + 1, terms, complete, min([bound, *fallen]))
        if last and not complete:
            self._widen()

    def is_sparse(self) -> bool:
        """Whether the elements have so few terms that long coefficients cost little."""
        return sum(f.number_of_terms() for f in self._elements) <= 3 * len(self._elements)

    def forms(self) -> list[Polynomial]:
        """The elements over ZZ or QQ, with integer coefficients and the new variable. Over QQ they are primitive."""
        if self.ground is ZZ:
            return list(map(self._space.get, self._elements))
        monic = (f / f.lc() for f in self._elements)
        return [over(ZZ, self._space.get(f * f.denominator())) for f in monic]

    def denominator(self) -> int:
        """Over ZZ or QQ: a D > 0 such that enough elements, made monic, have their coefficients in ZZ[1/D]."""
        least: dict[Monomial, int] = {}
        for (m, c), f in zip(self.rung.leading_terms, self._elements):
            d = int(abs(c) if self.ground is ZZ else (f / c).denominator())
            least[m] = min(d, least.get(m, d))
        return lcm(*(least[m] for m in minimal(least)))
