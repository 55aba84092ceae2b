"""
Associated primes and primary components, over every ground ring.

For an ideal S above I, the largest components of I : S are associated primes of the module S/I. Shrinking S
to its elements that vanish at those primes removes exactly them from that module. So, starting from the
whole ring, all associated primes of I appear, by descending dimension.
"""

from __future__ import annotations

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
_FEW_PRIMES = 8  # up to which it is quicker to saturate by the others


def is_complete_intersection(ideal: Ideal) -> bool:
    """If so, all its associated primes have one dimension, by Macaulay's theorem."""
    height = ideal.size + (ideal.ground is ZZ) - ideal.dimension
    return ideal.dimension >= 0 and height in (len(ideal.given), len(ideal.generators)) and bool(UNMIXED)


def associated_primes(ideal: Ideal) -> list[Ideal]:
    if parameters.count(ideal.ground):
        return [extended(P, ideal.ground) for P in associated_primes(contracted(ideal))]
    if is_complete_intersection(ideal):
        return minimal_primes(ideal)
    if ideal.ground is not ZZ:
        reduced = [P for P in minimal_primes(ideal) if is_reduced_at(ideal, P)]
        return reduced + _primes_of_module(ideal.unit_ideal().intersection(reduced), ideal, ideal.ground)
    primes: list[Ideal] = [Preimage(P) for P in associated_primes(ideal.over(QQ))]
    S = without_torsion(ideal)
    exponent = _torsion_exponent(S, ideal)
    for p in primes_of(n.gcd(exponent) for n in integers.torsion_suspects(ideal)):
        q, field = _least_power(S, ideal, exponent, p), GF(p)  # the p-part of the torsion S/I is (S + q)/(I + q)
        if q == p:
            primes += map(Preimage, _primes_of_module(S.over(field), ideal.over(field), field))
        else:
            primes += _primes_of_module(S.plus({ONE: q}), ideal.plus({ONE: q}), field)
    return primes


def _torsion_exponent(S: Ideal, ideal: Ideal) -> SageInteger:
    """A number that kills the torsion S/I, and has no prime to spare. Each factor lowers leading monomials."""
    exponent, rests = ZZ.one(), S.basis
    divisors = Divisors(ideal.standard.leading_terms)
    while rests := [f for f in ideal.reduce(rests) if f]:
        heads = ((gcd(list(divisors.of(m))), c) for m, c in (leading_term(f, ideal.order) for f in rests))
        n = lcm([d // d.gcd(c) for d, c in heads])
        exponent, rests = exponent * n, [product(f, {ONE: n}) for f in rests]
    return exponent


def _least_power(S: Ideal, ideal: Ideal, exponent: SageInteger, p: SageInteger) -> SageInteger:
    """The least power of p that kills the p-part of the torsion."""
    q, others = ZZ.one(), exponent.prime_to_m_part(p)
    rests = [product(f, {ONE: others}) for f in S.basis]
    while rests := [product(f, {ONE: p}) for f in ideal.reduce(rests) if f]:
        q *= p
    return q


def _primes_of_module(S: Ideal, ideal: Ideal, field: Ground) -> list[Ideal]:
    """Those of S/I. Over ZZ, I holds a power of the characteristic of the field."""
    found: list[Ideal] = []
    while not ideal >= S:
        report("associated primes")
        largest = fields.largest_primes(ideal.colon(S.basis).over(field))
        largest = [Preimage(P) for P in largest] if ideal.ground is ZZ else largest
        found += largest
        S = S.intersection(_hulls(ideal, largest))
    return found


def _largest(primes: list[Ideal]) -> list[Ideal]:
    return [P for P in primes if P.dimension == primes[0].dimension]


def _hulls(ideal: Ideal, primes: list[Ideal]) -> list[Ideal]:
    """For each prime, the components of I over whose primes its independent variables U stay independent.

    Over ZZ the primes are vertical, and I holds a power of their prime number.
    """
    if ideal.ground is ZZ:
        sets = {(P.integer, *P.over(GF(P.integer)).independent_variables()) for P in primes}
        return [integers.localized_at(ideal, p, U) for p, *U in sorted(sets)]
    return [Extension(ideal, U).contraction for U in sorted({tuple(P.independent_variables()) for P in primes})]


def component(ideal: Ideal, P: Ideal, associated: list[Ideal]) -> Ideal:
    """The component at an associated prime in Ortiz's canonical decomposition, which depends on I alone.

    Let K be the contraction of I from the local ring at P, and Q_k that of I + P^k. It is Q_k for the least k
    with K = Q_k ∩ (K : P^∞). For a minimal prime that is K.
    """
    if parameters.count(ideal.ground):
        return extended(component(contracted(ideal), contracted(P), list(map(contracted, associated))), ideal.ground)
    if ideal.ground is ZZ and not P.integer:
        return Preimage(component(ideal.over(QQ), P.over(QQ), [Q.over(QQ) for Q in associated if not Q.integer]))
    if len(associated) == 1:
        return ideal
    inside = [Q for Q in associated if Q.dimension > P.dimension and Q <= P]
    if not inside and is_reduced_at(ideal, P):
        return P
    if not inside:
        is_point = not P.dimension and len(associated) > _FEW_PRIMES and POINTS
        return _at_isolated_point(ideal, P) if is_point else _localized(ideal, P, associated)
    K = _localized(ideal, P, associated)
    rest = K.saturation([avoiding(inside, P)])

    def times(first: Ideal, second: Ideal) -> Ideal:
        """Q_(a + b) from Q_a and Q_b."""
        return _hulls(K.plus(*(product(f, g) for f, g in pairs(first.basis, second.basis))), [P])[0]

    def is_enough(Q: Ideal) -> bool:
        return Q.intersection([rest]) <= K

    doubled = [P]
    while not is_enough(doubled[-1]):
        doubled.append(times(doubled[-1], doubled[-1]))
    if len(doubled) == 1:
        return doubled[-1]
    *steps, too_large, enough = doubled
    for step in reversed(steps):  # bisection on k
        Q = times(too_large, step)
        too_large, enough = (too_large, Q) if is_enough(Q) else (Q, enough)
    return enough


def _at_isolated_point(ideal: Ideal, P: Ideal) -> Ideal:
    """Add ever higher powers of the generators of P. Once squaring changes nothing, they vanish in the local ring."""
    Q, powers = P, P.basis
    while True:
        powers = ideal.reduce([product(g, g) for g in powers])
        if (smaller := ideal.plus(*powers)) >= Q:
            return Q
        Q = smaller


def _localized(ideal: Ideal, P: Ideal, associated: list[Ideal]) -> Ideal:
    """The contraction of I from the local ring at P: invert an element of each associated prime outside P."""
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
        return ideal.unit_ideal().intersection(_hulls(ideal, fields.largest_primes(ideal)))
    generic = ideal.over(QQ)
    is_largest = generic.dimension >= 0 and generic.dimension + 1 == ideal.dimension
    parts: list[Ideal] = [Preimage(equidimensional_part(generic))] if is_largest else []
    S = without_torsion(ideal)
    exponent = _torsion_exponent(S, ideal)  # it vanishes at a vertical minimal prime, where all is torsion
    for P in _largest(minimal_primes(ideal)):
        if p := P.integer:
            parts += _hulls(ideal.plus({ONE: _least_power(S, ideal, exponent, p)}), [P])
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
    return primes[0] if len(primes) == 1 and _hulls(ideal, primes)[0] <= ideal else None
