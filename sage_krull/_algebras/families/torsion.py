"""The A-torsion of A[X]/I, over a domain."""

from __future__ import annotations

from collections.abc import Iterator

from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from ..._groundwork.polynomials.arithmetic import Polynomial, distinct, is_constant, nested, over, primitive
from ..._groundwork.support.progress import report
from ..._ideals.contraction import Preimage
from ..._ideals.integers.searches import fibers
from ..._ideals.polynomial_ideals import Ideal
from ..._ideals.primes.integers import has_no_torsion
from ..bases import generic_fiber, groebner, order_choice
from ..bases.algebra import Algebra
from ..bases.leading_terms import LeadingTerms
from ..bases.memory import Remembered


def without_torsion(algebra: Algebra) -> Algebra:
    """A[X]/I modulo its torsion.

    Take elements of I K[X] ∩ A[X] that form a basis over K, and invert their leading coefficients.
    The basis becomes monic and the quotient free, so saturating by these removes all torsion. Over ZZ that is
    done over QQ, and the result is contracted.
    """
    known = groebner.known_leading_terms(algebra, order_choice.cheap(algebra))
    return algebra if known and not known.obstacles else _saturated(algebra)


@Remembered
def _saturated(algebra: Algebra) -> Algebra:
    A, order = algebra.A, order_choice.cheap(algebra)
    known = groebner.known_leading_terms(algebra, order)
    basis: list[Polynomial]
    if known and all(len(nested(f, A.size)) == 1 for f in algebra.generators):
        basis = [{m: A.ground.one()} for m in known.monomials]
    elif _has_none_over_integers(algebra):
        return algebra
    else:
        basis = generic_fiber.basis(algebra, order).reduced
        ideal = Ideal(algebra.ground_field, algebra.variables.stop, basis, order.above(A.order))
        leading = LeadingTerms(A, map(algebra.head, map(primitive, basis) if A.ground is ZZ else basis))
        factors = (leading.coefficients[m][-1] for m in leading.monomials)
        report("saturation by the leading coefficients")
        ideal = ideal.saturation(
            distinct(over(ideal.ground, c) for c in factors if not (is_constant(c) or A.is_unit(c)))
        )
        basis = Preimage(ideal.in_order()).basis if A.ground is ZZ else ideal.generators
    return algebra.with_generators(basis)


def _has_none_over_integers(algebra: Algebra) -> bool:
    """``True`` only if there is no torsion. Over a domain that is algebraic over ZZ, it is the torsion over ZZ."""
    A = algebra.A
    if A.ground is not ZZ or A.zero.over(QQ).dimension != 0 or not fibers.BAD_PRIMES:
        return False
    return has_no_torsion(Ideal(ZZ, algebra.variables.stop, algebra.presented))


def annihilators(algebra: Algebra) -> Iterator[Ideal]:
    """Proper ideals of A that together vanish exactly on the support of the torsion."""
    order = order_choice.cheap(algebra)
    if algebra.parts and algebra.A.principal and not any(any(annihilators(part)) for part in algebra.parts):
        return  # over a principal ideal domain the parts are then flat, and so is their tensor product
    leading = groebner.leading_terms(algebra, order)
    if leading.obstacles:
        yield from support(groebner.leading_terms(without_torsion(algebra), order), leading)


def support(larger: LeadingTerms, smaller: LeadingTerms) -> Iterator[Ideal]:
    """Proper ideals of A that together vanish exactly on the support of the quotient of two ideals of A[X].

    Leading monomials filter that module, with the quotients of the two leading coefficient ideals.
    """
    for m, c in larger:
        ideal = smaller.ideal(m)
        if not ideal.contains(c):
            yield ideal.colon([c])
