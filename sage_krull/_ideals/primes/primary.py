"""
Associated primes and primary components, over every ground ring.

For an ideal S above I, the largest components of I : S are associated primes of the module S/I. Shrinking S
to its elements that vanish at those primes removes exactly them from that module. So, starting from the
whole ring, all associated primes of I appear, by descending dimension.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable
from functools import cache, cached_property
from itertools import compress
from itertools import product as pairs

from sage.arith.functions import lcm
from sage.arith.misc import gcd
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from ..._groundwork.monomials.arithmetic import ONE, Divisors
from ..._groundwork.polynomials import parameters
from ..._groundwork.polynomials.arithmetic import Polynomial, leading_term, product
from ..._groundwork.support.progress import report
from ..._groundwork.support.sage_types import Ground, SageInteger
from ..._groundwork.support.switches import Switch
from ..contraction import Preimage, without_torsion
from ..polynomial_ideals import Ideal, avoiding
from ..prime_numbers import is_prime_number, primes_of
from . import fields, integers
from .extension import Extension
from .minimal import minimal_primes
from .radicals import is_reduced_at
from .rational_functions import contracted, extended

UNMIXED = Switch("complete intersections are unmixed")
POINTS = Switch("components at isolated points")
_SINGLE_STEPS = 7
_FEW_PRIMES = 8  # up to which it is quicker to saturate by the others


def is_complete_intersection(ideal: Ideal) -> bool:
    """If so, all its associated primes have one dimension, by Macaulay's theorem."""
    height = ideal.size + (ideal.ground is ZZ) - ideal.dimension
    return ideal.dimension >= 0 and height in (len(ideal.given), len(ideal.generators)) and bool(UNMIXED)


class _Torsion:
    """Over ZZ, the torsion S/I of the quotient."""

    def __init__(self, ideal: Ideal) -> None:
        self._ideal, self.S, self.power = ideal, without_torsion(ideal), cache(self._power)

    @cached_property
    def exponent(self) -> SageInteger:
        """A number that kills it, and has no prime to spare. Each factor lowers leading monomials."""
        ideal, exponent, rests = self._ideal, ZZ.one(), self.S.basis
        divisors = Divisors(ideal.standard.leading_terms)
        while rests := [f for f in ideal.reduce(rests) if f]:
            heads = ((gcd(list(divisors.of(m))), c) for m, c in (leading_term(f, ideal.order) for f in rests))
            n = lcm([d // d.gcd(c) for d, c in heads])
            exponent, rests = exponent * n, [product(f, {ONE: n}) for f in rests]
        return exponent

    def _power(self, p: SageInteger) -> SageInteger:
        """The least power q of p that kills its p-part. That part is (S + q)/(I + q)."""
        most, others = self.exponent.val_unit(p)

        def kills(e: int) -> bool:
            return self._ideal.contains(*(product(f, {ONE: others * p**e}) for f in self.S.basis))

        return p ** bisect_left(range(most), True, key=kills)


class Decomposition:
    """The associated primes of an ideal, and their components. The hulls that show the primes serve for both."""

    def __init__(self, ideal: Ideal) -> None:
        self._ground, self._ideal = ideal.ground, contracted(ideal)
        self._hulls: dict[Ideal, Ideal] = {}

    @cached_property
    def _generic(self) -> Decomposition:
        return Decomposition(self._ideal.over(QQ))

    @cached_property
    def _torsion(self) -> _Torsion:
        return _Torsion(self._ideal)

    @cached_property
    def primes(self) -> list[Ideal]:
        return [extended(P, self._ground) for P in self._primes]

    @cached_property
    def _primes(self) -> list[Ideal]:
        ideal = self._ideal
        if is_complete_intersection(ideal):
            return minimal_primes(ideal)
        if ideal.ground is not ZZ:
            reduced = [P for P in minimal_primes(ideal) if is_reduced_at(ideal, P)]
            self._hulls |= (found := _primes_of_module(ideal.unit_ideal().intersection(reduced), ideal, ideal.ground))
            return [*reduced, *found]
        for p in primes_of(n.gcd(self._torsion.exponent) for n in integers.torsion_suspects(ideal)):
            self._hulls |= self._vertical(p)
        return [*map(Preimage, self._generic.primes), *self._hulls]

    def _vertical(self, p: SageInteger) -> dict[Ideal, Ideal]:
        S, q, field = self._torsion.S, self._torsion.power(p), GF(p)
        S_p, I_p = S.over(field), self._ideal.over(field)
        if q == p:
            return {Preimage(P): Preimage(hull) for P, hull in _primes_of_module(S_p, I_p, field).items()}
        # As S meets (p) in pS, the torsion modulo p is S_p/I_p. By Nakayama's lemma it has the same support.
        return _primes_of_module(S.plus({ONE: q}), self._ideal.plus({ONE: q}), field, I_p.colon(S_p.basis))

    def component(self, P: Ideal) -> Ideal:
        """The component at an associated prime in Ortiz's canonical decomposition, which depends on I alone.

        Let K be the contraction of I from the local ring at P, and Q_k that of I + P^k. It is Q_k for the least k
        with K = Q_k ∩ (K : P^∞). For a minimal prime that is K.
        """
        return extended(self._component(contracted(P)), self._ground)

    def _component(self, P: Ideal) -> Ideal:
        ideal = self._ideal
        if ideal.ground is ZZ and not P.integer:
            return Preimage(self._generic.component(P.over(QQ)))
        if len(self._primes) == 1:
            return ideal
        if inside := [Q for Q in self._primes if Q.dimension > P.dimension and Q <= P]:
            return self._embedded(P, inside)
        if is_reduced_at(ideal, P):
            return P
        is_point = not P.dimension and len(self._primes) > _FEW_PRIMES and POINTS
        return _at_isolated_point(ideal, P) if is_point else self._local(P)

    def _local(self, P: Ideal) -> Ideal:
        """K, but for an embedded prime over ZZ. Then it is K + q at P, and has the same elements in S as K."""
        ideal, is_vertical = self._ideal, self._ideal.ground is ZZ
        hull = self._hulls.get(P) or (ideal.plus({ONE: self._torsion.power(P.integer)}) if is_vertical else ideal)
        return _localized(hull, P, [Q for Q in self._primes if (is_vertical and not Q.integer) or hull <= Q])

    def _embedded(self, P: Ideal, inside: list[Ideal]) -> Ideal:
        """Over ZZ a basis swells unless the ideal holds a number. So S gets one, n, that lies in Q_k."""
        K, is_vertical = self._local(P), self._ideal.ground is ZZ
        inside = [Q for Q in inside if K <= Q]
        rest = K.saturation([avoiding(inside, P)]) if inside else K.unit_ideal()

        @cache
        def torsion(n: SageInteger) -> Ideal:
            return rest.intersection([self._torsion.S.plus({ONE: n})])

        def times(first: Ideal, second: Ideal) -> Ideal:
            """Q_(a + b) from Q_a and Q_b."""
            base = self._ideal if is_vertical else K
            return _hulls(base.plus(*(product(f, g) for f, g in pairs(first.basis, second.basis))), [P])[P]

        def is_enough(Q: Ideal) -> bool:
            T = torsion(self._torsion.power(P.integer).lcm(Q.integer)) if is_vertical else rest
            return all(Q.reduce(list(compress(T.basis, K.reduce(T.basis))))) and Q.intersection([T]) <= K

        return _least_power(P, times, is_enough)


def _least_power(P: Ideal, times: Callable[[Ideal, Ideal], Ideal], is_enough: Callable[[Ideal], bool]) -> Ideal:
    """Each power costs far more than the last, so only after some steps do they double, and a bisection follows."""
    steps, too_large, enough, tries = [P], P, P, 0
    while not is_enough(enough):
        if (tries := tries + 1) > _SINGLE_STEPS:
            steps.append(times(steps[-1], steps[-1]))
        too_large, enough = enough, times(enough, steps[-1])
    for step in reversed(steps[:-1]):
        Q = times(too_large, step)
        too_large, enough = (too_large, Q) if is_enough(Q) else (Q, enough)
    return enough


def _primes_of_module(S: Ideal, ideal: Ideal, field: Ground, support: Ideal | None = None) -> dict[Ideal, Ideal]:
    """Those of S/I, with their hulls. Over ZZ, I holds a power of the characteristic of the field."""
    found: dict[Ideal, Ideal] = {}
    while not ideal >= S:
        report("associated primes")
        largest = fields.largest_primes(support or ideal.colon(S.basis).over(field))
        hulls = _hulls(ideal, [Preimage(P) for P in largest] if ideal.ground is ZZ else largest)
        found |= hulls
        S, support = S.intersection(dict.fromkeys(hulls.values())), None
    return found


def _hulls(ideal: Ideal, primes: list[Ideal]) -> dict[Ideal, Ideal]:
    """For each prime, the components of I over whose primes some largest independent set U of it stays independent.

    The primes have one dimension. Over ZZ they hold one prime number, and I holds a power of it.
    """
    hulls: dict[Ideal, Ideal] = {}
    for P in primes:
        if P not in hulls:
            field = integers.residue_field(P)
            U = P.over(field).independent_variables()
            H = integers.localized_at(ideal, P.integer, U) if P.ground is ZZ else Extension(ideal, U).contraction
            hulls |= {Q: H for Q in primes if Q not in hulls and (Q is P or Extension(Q.over(field), U).degree)}
    return hulls


def _at_isolated_point(ideal: Ideal, P: Ideal) -> Ideal:
    """Add ever higher powers of the generators of P. Once squaring changes nothing, they vanish in the local ring."""
    Q, powers = P, P.basis
    while True:
        powers = ideal.reduce([product(g, g) for g in powers])
        if (smaller := ideal.plus(*powers)) >= Q:
            return Q
        Q = smaller


def _localized(ideal: Ideal, P: Ideal, associated: list[Ideal]) -> Ideal:
    """Invert an element of each of these primes that is not inside P. With all those of I, that localizes at P."""
    inverted: list[Polynomial] = []
    for Q in associated:
        if all(Q.reduce(inverted)):
            inverted += [g for g in sorted(Q.basis, key=len) if not P.contains(g)][:1]
    return ideal.saturation(inverted)


def equidimensional_part(ideal: Ideal) -> Ideal:
    """The intersection of the components of largest dimension."""
    if parameters.count(ideal.ground):
        return extended(equidimensional_part(contracted(ideal)), ideal.ground)
    if ideal.is_one or is_complete_intersection(ideal):
        return ideal
    if ideal.ground is not ZZ:
        return ideal.unit_ideal().intersection(dict.fromkeys(_hulls(ideal, fields.largest_primes(ideal)).values()))
    generic = ideal.over(QQ)
    is_largest = generic.dimension >= 0 and generic.dimension + 1 == ideal.dimension
    parts: list[Ideal] = [Preimage(equidimensional_part(generic))] if is_largest else []
    torsion = _Torsion(ideal)  # at a vertical minimal prime, that is all
    for P in minimal_primes(ideal):
        if P.dimension == ideal.dimension and (p := P.integer):
            parts += _hulls(ideal.plus({ONE: torsion.power(p)}), [P]).values()
    return ideal.unit_ideal().intersection(parts)


def prime_if_primary(ideal: Ideal) -> Ideal | None:
    """The radical of a primary ideal, and ``None`` for any other. It factors no integer."""
    if parameters.count(ideal.ground):
        P = prime_if_primary(contracted(ideal))
        return P and extended(P, ideal.ground)
    if ideal.ground is not ZZ:
        primes = fields.minimal_primes(ideal)
    elif not ideal.over(QQ).is_one:
        P = prime_if_primary(ideal.over(QQ))
        return Preimage(P) if P and integers.has_no_torsion(ideal) else None
    elif ideal.integer > 1 and is_prime_number(p := ideal.integer.perfect_power()[0]):
        primes = integers.vertical_primes(ideal, p, [])
    else:
        return None
    return primes[0] if len(primes) == 1 and _hulls(ideal, primes)[primes[0]] <= ideal else None
