"""
The group of units of a finite ring, without a list of its elements.

It is the product of the cyclic groups of the residue fields, and of 1 + N for the nilradical N. For each power M of N,
the group (1 + M)/(1 + M^2) is the additive group M/M^2. That gives generators of 1 + N, logarithms, and relations.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from random import Random
from typing import NamedTuple

from sage.arith.functions import lcm
from sage.matrix.constructor import matrix
from sage.misc.misc_c import prod
from sage.rings.integer_ring import ZZ

from ..._groundwork.monomials.arithmetic import ONE, Monomial
from ..._groundwork.polynomials.arithmetic import Polynomial, collect, squared
from ..._groundwork.support.progress import report
from ..._groundwork.support.sage_types import SageElement, SageInteger
from ..._ideals.polynomial_ideals import Ideal
from ..._ideals.prime_numbers import primes_of
from ..._ideals.primes.minimal import minimal_primes
from ..components import residues
from .finite_rings import cyclic_factors, leading_multiples, standard_monomials

_MAX_GENERATORS = 1000
_Lift = Callable[[SageElement], Polynomial]
_Lower = Callable[[Polynomial], SageElement]


class _Generator(NamedTuple):
    """1 + h, for an h in M that starts with the least multiple of a monomial. ``lower`` does the same in M^2."""

    monomial: Monomial
    h: Polynomial
    lower: Polynomial

    @property
    def steps(self) -> SageInteger:
        return self.lower[self.monomial] // self.h[self.monomial]


class Units:
    """The ideal is over ZZ. All products are taken in Sage's ring."""

    def __init__(self, ideal: Ideal) -> None:
        self._ideal = ideal
        self._primes = sorted(minimal_primes(ideal), key=lambda P: (P.integer, [list(f.items()) for f in P.basis]))
        self._size = residues.cardinality(ideal)

    def order_of(self, a: SageElement) -> SageInteger:
        """Of a unit."""
        orders = [residues.cardinality(P) - 1 for P in self._primes]
        multiple, order = lcm([ZZ.one(), *orders]) * self._size, ZZ.one()
        for p in primes_of([*orders, *(P.integer for P in self._primes)]):
            b = a ** multiple.prime_to_m_part(p)
            while b != 1:
                b, order = b**p, order * p
        return order

    def generators(self, lift: _Lift, lower: _Lower) -> list[tuple[SageElement, SageInteger]]:
        """Those of cyclic factors, with their orders above 1. The two maps lead from and to Sage's ring."""
        of_fields = [self._of_residue_field(P, lower) for P in self._primes]
        return [(a, n) for a, n in (*of_fields, *self._unipotent(lift, lower)) if n > 1]

    def _of_residue_field(self, P: Ideal, lower: _Lower) -> tuple[SageElement, SageInteger]:
        """It is 1 in the other local rings. A high power of p leaves no part in 1 + N."""
        order, random, p = residues.cardinality(P) - 1, Random(0), P.integer
        start = residues.separating(P, P.unit_ideal().intersection(Q for Q in self._primes if Q is not P))
        e, monomials = residues.idempotent_near(lower(start)), standard_monomials(P)
        cofactors = [order // q for q in primes_of([order])]
        while True:
            if f := collect((m, ZZ(random.randrange(p))) for m in monomials):
                a = (e * lower(f) + 1 - e) ** (p ** self._size.valuation(p))
                if all(a**n != 1 for n in cofactors):
                    return a, order

    def _levels(self) -> Iterator[list[_Generator]]:
        ideal, monomials = self._ideal, standard_monomials(self._ideal)
        M = ideal.unit_ideal().intersection(self._primes)
        while not ideal >= M:
            square = ideal.plus(*squared(M.basis))
            yield list(
                map(_Generator, monomials, leading_multiples(M, monomials), leading_multiples(square, monomials))
            )
            M = square

    def _unipotent(self, lift: _Lift, lower: _Lower) -> Iterator[tuple[SageElement, SageInteger]]:
        levels, one = list(self._levels()), lower({ONE: ZZ.one()})
        chosen = [g for level in levels for g in level if g.steps > 1]
        if len(chosen) > _MAX_GENERATORS:
            raise NotImplementedError(
                f"the group of units would take {len(chosen)} generators, above the limit of {_MAX_GENERATORS}"
            )
        squares = [[one + lower(g.h)] for g in chosen]

        def times_powers(a: SageElement, exponents: dict[int, SageInteger]) -> SageElement:
            for i, e in exponents.items():
                while len(squares[i]) < e.nbits():
                    squares[i].append(squares[i][-1] ** 2)
                a = prod((b for b, bit in zip(squares[i], e.bits()) if bit), a)
            return a

        relations = matrix(ZZ, len(chosen))
        for i, g in enumerate(chosen):
            report(f"relation {i + 1} of {len(chosen)} among the units")
            a, first = times_powers(one, {i: g.steps}), 0
            relations[i, i] = g.steps
            for level in levels:  # multiply by powers of its generators until a lies in 1 + M^2
                following = first + sum(g.steps > 1 for g in level)
                exponents = dict(enumerate(self._coordinates(lift(one - a), level), first)) if following > i else {}
                a, first = times_powers(a, exponents), following
                for j, e in exponents.items():
                    relations[i, j] += e
        orders, V = cyclic_factors(relations)
        exponent = lcm(orders)
        for n, row in zip(orders, (~V).change_ring(ZZ).rows()):
            if n > 1:
                yield times_powers(one, {i: e % exponent for i, e in enumerate(row)}), n

    def _coordinates(self, a: Polynomial, level: list[_Generator]) -> Iterator[SageInteger]:
        """Of an element of M in M/M^2, from the largest monomial down."""
        f = dict(self._ideal.reduce([a])[0])
        for m, h, lower in level:
            high, rest = divmod(f.get(m, ZZ.zero()), lower[m])
            e = rest // h[m]
            for factor, g in ((high, lower), (e, h)):
                for n, c in g.items() if factor else ():
                    f[n] = f.get(n, 0) - factor * c
            if lower[m] != h[m]:
                yield e
