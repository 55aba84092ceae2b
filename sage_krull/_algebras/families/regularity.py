"""
The primes at which the ring B = k[Y, X]/(J + I) is not regular, and whether it is normal.

Over a perfect field, regular means smooth over that field. Over ZZ a point that is smooth is regular, and a point of
characteristic 0 is regular only if it is smooth. That leaves the non-smooth points above finitely many prime numbers.
"""

from __future__ import annotations

from collections.abc import Iterator

from sage.rings.integer_ring import ZZ

from ..._groundwork.monomials.arithmetic import ONE
from ..._groundwork.polynomials import parameters
from ..._groundwork.polynomials.arithmetic import Polynomial, over, product, squared
from ..._groundwork.support.compat import is_instance
from ..._groundwork.support.progress import report
from ..._groundwork.support.switches import Switch
from ..._ideals.contraction import Preimage
from ..._ideals.polynomial_ideals import Ideal, avoiding
from ..._ideals.prime_numbers import coprime_divisors
from ..._ideals.primes import integers, local, primary, radicals
from ..._ideals.primes.minimal import minimal_primes
from ..bases.algebra import Algebra
from ..bases.memory import Remembered
from ..boundary import refusals
from ..coefficients.constructions import prime_ring
from ..components import decomposition
from ..components.decomposition import preimage
from . import smoothness

SERRE = Switch("normal complete intersections")


def _over_ground(ideal: Ideal) -> Algebra:
    return Algebra(None, prime_ring(ideal.ground), ideal.evident.given, ideal.order)


@Remembered
def _absolute(algebra: Algebra) -> Algebra:
    """The same ring, as an algebra over a ring of integers or over a perfect field."""
    A = refusals.require_finitely_generated(algebra, "regularity").A
    if A.ground.characteristic() and parameters.count(A.ground):
        raise NotImplementedError(
            f"regularity needs a ring that is finitely generated over ZZ or a perfect field, not {A.ring}; "
            "is_smooth works over every field"
        )
    is_dedekind = A.ring is ZZ or (
        is_instance(A.ring, "sage.rings.number_field.order", "Order") and A.ring.is_maximal()
    )
    return algebra if A.evidently_field or is_dedekind else _over_ground(preimage(algebra))


def _not_smooth(algebra: Algebra) -> Ideal:
    return preimage(smoothness.singular(_absolute(algebra)))


def _nonregular_primes(algebra: Algebra) -> Iterator[Ideal]:
    """Over ZZ, primes whose zeros make up the locus.

    Let P hold p, and let h elements of it generate it in the local ring at P, whose dimension is h. Then B is regular
    at each point of V(P) at which they still generate P, and at which V(P) is smooth over GF(p).
    """
    ideal, suspects = preimage(algebra), _not_smooth(algebra)
    pieces = [suspects.plus({ONE: n}) for n in coprime_divisors([suspects.integer])] or [suspects]
    pending: list[Ideal] = []
    found: list[Ideal] = []
    seen: set[Ideal] = set()
    while pending or pieces:
        if not pending:  # a number that is hard to factor comes last
            pending = minimal_primes(pieces.pop(0))
            continue
        P = pending.pop(0)
        if P in seen or any(Q <= P for Q in found):
            continue
        seen.add(P)
        report(f"regularity at a prime of dimension {P.dimension} and characteristic {P.integer}")
        if not P.integer or (spanning := _by_parameters(ideal, P)) is None:
            found.append(P)
            yield P
        elif P.dimension:
            field = integers.residue_field(P)
            image = P.over(field)
            unspanned = image.plus(*(over(field, f) for f in spanning.colon(P.basis).generators))
            singular = preimage(smoothness.singular(_over_ground(image.spanned(image.basis))))
            pending += (Preimage(Q) for rest in (unspanned, singular) for Q in minimal_primes(rest))


def _by_parameters(ideal: Ideal, P: Ideal) -> Ideal | None:
    """I + P^2 and as many elements of P as its height, that span P in the local ring. ``None`` if there are none.

    By Nakayama's lemma P^2 does not matter, and generators of which none can be spared are as few as can be.
    """
    square = ideal.plus(*squared(P.basis))
    square = square.spanned(square.basis)
    kept: list[Polynomial] = list(P.basis)
    for g in P.basis:
        others = [f for f in kept if f is not g]
        smaller = square.plus(*others)
        if smaller.contains(g) or (P.dimension and not smaller.colon([g]) <= P):
            kept = others
    return square.plus(*kept) if len(kept) == local.local_dimension(ideal, P) else None


@Remembered
def locus(algebra: Algebra) -> Ideal:
    """The radical ideal of the primes that are not regular."""
    if algebra.A.ground is not ZZ:
        return radicals.radical(_not_smooth(algebra))
    return preimage(algebra).unit_ideal().intersection(_nonregular_primes(algebra))


def is_regular(algebra: Algebra) -> bool:
    absolute = _absolute(algebra)
    if algebra.A.ground is not ZZ:
        return smoothness.is_smooth(absolute)
    if not absolute.A.size and not smoothness.is_smooth(_over_ground(preimage(algebra).over(algebra.ground_field))):
        return False
    return not any(_nonregular_primes(algebra))


def is_normal(algebra: Algebra) -> bool:
    """By Serre's criterion for a complete intersection, and otherwise by that of Grauert and Remmert.

    Let B be reduced, J the ideal of the locus, and a in J no zero divisor. Then B is normal exactly when aJ : J = (a).
    """
    ideal = preimage(_absolute(algebra))
    if primary.is_complete_intersection(ideal) and SERRE:
        bound = max(ideal.dimension - 1, 0)  # the locus must have a lower dimension
        if _not_smooth(algebra).dimension < bound:
            return True
        return algebra.A.ground is ZZ and all(P.dimension < bound for P in _nonregular_primes(algebra))
    if (J := locus(algebra)).is_one:
        return True
    if not decomposition.is_radical(algebra):
        return False
    report("the endomorphisms of the ideal of the points that are not regular")
    a = avoiding(decomposition.minimal_primes(algebra), J)
    return ideal.plus(*(product(a, f) for f in J.basis)).colon(J.basis) <= ideal.plus(a)
