"""The ring A[X]/I as a set with arithmetic: its size, division, and idempotents."""

from __future__ import annotations

from itertools import pairwise

from sage.arith.misc import CRT_basis
from sage.misc.misc_c import prod
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.integer_ring import ZZ

from ..._groundwork.monomials import staircase
from ..._groundwork.monomials.arithmetic import ONE, Monomial
from ..._groundwork.monomials.coprime import coprime_base
from ..._groundwork.monomials.orders import lex
from ..._groundwork.polynomials.arithmetic import Polynomial, collect, difference, over, shift, variable
from ..._groundwork.singular.kernel import is_small_prime
from ..._groundwork.singular.relations import Relations
from ..._groundwork.support.sage_types import SageElement, SageInteger
from ..._groundwork.support.switches import Switch
from ..._ideals.polynomial_ideals import Ideal
from ..._ideals.prime_numbers import easy_divisors
from ..bases.algebra import Algebra
from ..coefficients.presentation import Fidelity, Presentation
from .decomposition import preimage

NILPOTENT = Switch("units modulo primes first")


def characteristic(algebra: Algebra) -> SageInteger:
    ideal = preimage(algebra)
    if ideal.ground is ZZ:
        return ideal.integer
    return ZZ.one() if ideal.is_one else ZZ(ideal.ground.characteristic())


def is_finite(A: Presentation, ideal: Ideal) -> bool:
    """A ring that is finitely generated over ZZ is finite exactly when it has no dimension above 0."""
    if A.fidelity is Fidelity.WHOLE and (A.ground is ZZ or A.ground.is_finite()):
        return ideal.dimension <= 0
    return ideal.is_one  # any other ring holds an infinite field


def cardinality(ideal: Ideal) -> SageInteger:
    """Of a finite ring. Over ZZ it is the product of the generators of all leading coefficient ideals."""
    if ideal.is_one:
        return ZZ.one()
    if ideal.ground is not ZZ:
        return ideal.ground.cardinality() ** staircase.size(ideal.standard.leading_monomials, ideal.size)
    terms = ideal.standard.leading_terms

    def exponent(b: int) -> int:
        # The generator at a monomial has more than e factors b if no term with at most e divides the monomial.
        powers = [(m, c.valuation(b)) for m, c in terms]
        steps = pairwise(sorted({0, *(e for _, e in powers)}))
        return sum((f - e) * staircase.size([m for m, d in powers if d <= e], ideal.size) for e, f in steps)

    return prod((ZZ(b) ** exponent(b) for b in coprime_base(abs(c) for _, c in terms)), ZZ.one())


def divided(algebra: Algebra, a: Polynomial, b: Polynomial) -> Polynomial | None:
    """Some q with a = qb modulo I, if there is one."""
    return _divided(preimage(algebra), a, b)


def _divided(ideal: Ideal, a: Polynomial, b: Polynomial) -> Polynomial | None:
    if not ideal.plus(b).contains(a):
        return None
    found = Relations([[b]], 1, ideal.basis, ideal.ground, ideal.size).cofactors([a])
    return None if found is None else found[0]


def _by_primes(ideal: Ideal) -> dict[int, Ideal]:
    """Over ZZ, its images modulo coprime numbers whose product is nilpotent, if it holds an integer above 1."""
    numbers = easy_divisors(ideal.integer) if ideal.ground is ZZ and ideal.integer and NILPOTENT else []
    return {n: ideal.over(GF(n)) if is_small_prime(n) else ideal.plus({ONE: ZZ(n)}) for n in numbers}


def is_unit(algebra: Algebra, b: Polynomial) -> bool:
    """Nilpotent elements change nothing about that."""
    images = _by_primes(preimage(algebra)).values() or [preimage(algebra)]
    return all(image.plus(over(image.ground, b)).is_one for image in images)


def near_inverse(algebra: Algebra, b: Polynomial) -> Polynomial | None:
    """In a ring of positive characteristic over ZZ, some q for which qb - 1 is nilpotent. Else ``None``."""
    images = _by_primes(preimage(algebra))
    found = [_divided(image, {ONE: image.ground.one()}, over(image.ground, b)) for image in images.values()]
    if not found or None in found:
        return None
    return collect((m, e * ZZ(c)) for e, q in zip(CRT_basis(list(images)), found) for m, c in (q or {}).items())


def connected(primes: list[Ideal]) -> list[Ideal]:
    """From the minimal primes, the radical ideals of the connected components. Two primes meet unless they span 1."""
    groups: list[list[Ideal]] = []
    for P in primes:
        meets = [any(not P.plus(*Q.generators).is_one for Q in group) for group in groups]
        joined = [Q for group, is_met in zip(groups, meets) if is_met for Q in group]
        groups = [*(group for group, is_met in zip(groups, meets) if not is_met), [*joined, P]]
    return [group[0].intersection(group[1:]) for group in groups]


def separating(first: Ideal, second: Ideal) -> Polynomial:
    """An element that is 1 modulo the first of two comaximal ideals and 0 modulo the second, as w is here."""
    w: Monomial = ((first.size, 1),)
    tag = variable(first.size, first.ground)
    tagged = [*(shift(f, w) for f in first.basis), *(difference(g, shift(g, w)) for g in second.basis)]
    generators = [*tagged, difference(shift(tag, w), tag)]
    return Ideal(first.ground, first.size + 1, generators, lex([first.size]).above(first.order)).reduce([tag])[0]


def idempotent_near(e: SageElement) -> SageElement:
    """The one that differs from an element of a Sage ring by a nilpotent element. Each round squares e^2 - e."""
    while (square := e * e) != e:
        e = square * (3 - 2 * e)
    return e
