"""
Local dimensions, heights and chains of primes.

A domain that is finitely generated over ZZ or a field is catenary, and all its maximal ideals have one
height. So between primes Q ⊂ P every saturated chain has the length dim Q - dim P.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count

from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ
from sage.sets.primes import Primes

from ..._groundwork.monomials.arithmetic import ONE
from ..._groundwork.polynomials.arithmetic import Polynomial, collect
from ..._groundwork.support.sage_types import Ground
from ..polynomial_ideals import Ideal
from . import integers
from .minimal import minimal_primes
from .primary import is_complete_intersection


def _relevant_primes(ideal: Ideal, P: Ideal) -> list[Ideal]:
    """The minimal primes, but over ZZ none with another prime number than P has. So no integer is factored."""
    if ideal.ground is not ZZ:
        return minimal_primes(ideal)
    horizontal = integers.horizontal_primes(ideal)
    return horizontal + (integers.vertical_primes(ideal, P.integer, horizontal) if P.integer else [])


def local_dimension(ideal: Ideal, P: Ideal) -> int:
    """Of the local ring of the quotient at a prime, or -1."""
    if not ideal <= P:
        return -1
    if is_complete_intersection(ideal):
        return ideal.dimension - P.dimension
    return max(Q.dimension for Q in _relevant_primes(ideal, P) if Q <= P) - P.dimension


def dimension_near(ideal: Ideal, p: Ideal) -> int:
    """Of the quotient localized at a prime p of the ring of its first variables, or -1.

    A component Q counts if its image has p in its closure. The highest primes that remain of it are the
    closed points of its fiber at p or, if that is empty, of its fibers at primes just below p.
    """
    field = integers.residue_field(p)
    point = p.over(field)

    def has_empty_fiber(Q: Ideal) -> bool:
        return not Q.over(field).plus(*point.generators).part_in(p.size) <= point

    near = (Q for Q in _relevant_primes(ideal, p) if Q.part_in(p.size) <= p)
    return max((Q.dimension - p.dimension - has_empty_fiber(Q) for Q in near), default=-1)


def height(ideal: Ideal, dimension: int, zero: Ideal) -> int:
    """Of a proper ideal with its dimension, in the quotient by a smaller one."""
    components = [zero] if is_complete_intersection(zero) else minimal_primes(zero)
    if all(Q.dimension == zero.dimension for Q in components):
        return zero.dimension - dimension
    return min(max(Q.dimension for Q in components if Q <= P) - P.dimension for P in minimal_primes(ideal))


def largest_primes(ideal: Ideal, dimension: int) -> list[Ideal]:
    """Some minimal primes that have the given dimension of a proper ideal. Over ZZ, one prime factor is enough."""
    if ideal.ground is not ZZ:
        primes = minimal_primes(ideal)
    elif dimension and ideal.over(QQ).dimension + 1 == dimension:
        primes = integers.horizontal_primes(ideal)
    else:
        primes = integers.vertical_primes(ideal, integers.prime_of_largest_fiber(ideal), [])
    return [P for P in primes if P.dimension == dimension]


def primes_just_above(P: Ideal) -> list[Ideal]:
    """Some primes above a prime of positive dimension. By Krull's theorem their dimension is one less.

    The image of a dominant map to Spec ZZ or to a line misses only finitely many points, so the searches end.
    """
    if P.ground is not ZZ:
        cuts = _univariate(P.independent_variables()[-1], P.ground)
        return next(filter(None, (minimal_primes(P.plus(f)) for f in cuts)))
    if P.integer:
        return [integers.Preimage(Q) for Q in primes_just_above(P.over(integers.residue_field(P)))]
    return next(filter(None, (integers.vertical_primes(P, p, []) for p in Primes())))


def _univariate(u: int, field: Ground) -> Iterator[Polynomial]:
    """Polynomials of positive degree, among which infinitely many are irreducible."""
    p = field.characteristic()
    for n in count():
        coefficients = (p + n).digits(p) if p else [-n, 1]
        yield collect((((u, e),) if e else ONE, field(c)) for e, c in enumerate(coefficients))
