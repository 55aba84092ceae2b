"""
Torsion, flatness, and the loci where flatness and freeness fail.

A free representation makes A[X]/I a free module, a free module is flat, and over a domain a flat
module has no torsion. None of these implications can be reversed.
"""

from __future__ import annotations

from sage.rings.integer_ring import ZZ

from ..._algebras.bases import canonical, groebner, order_choice
from ..._algebras.bases.algebra import Algebra
from ..._algebras.boundary import prime_names, refusals, results
from ..._algebras.boundary.reading import algebra_of, public
from ..._algebras.coefficients.sage_ideals import sage_ideal
from ..._algebras.families import bad_primes, curves, flat_locus, inequations, torsion
from ..._groundwork.support.sage_types import IdealLike, OrderLike, PrimeLike, SageIdeal


@public
def torsion_ideal(ideal: IdealLike) -> SageIdeal:
    r"""
    Return the ideal of all `f` with `af \in I` for some non-zero `a` of the domain `A`.

    OUTPUT: an ideal of `A[X]`, given by its short reduced basis in a degree order

    EXAMPLES::

        sage: R.<x,y> = ZZ[]
        sage: R.ideal(6*x, 2*y^2 - 4).torsion_ideal()
        Ideal (y^2 - 2, x) of Multivariate Polynomial Ring in x, y over Integer Ring
    """
    algebra = algebra_of(ideal)
    refusals.require_domain(algebra, "torsion")
    order = order_choice.cheap(algebra) if algebra.A.needs_monic_basis else order_choice.by_degree(algebra)
    basis = canonical.short_reduced_basis(torsion.without_torsion(algebra), order)
    return algebra.ring.ideal(results.elements(algebra, basis) or [algebra.ring.zero()])


@public
def torsion_primes(ideal: IdealLike, factor: bool = True) -> list[PrimeLike]:
    r"""
    Return the primes of `A` at which `A[X]/I` has torsion.

    `A` must be a one-dimensional domain that is finitely generated over ``ZZ`` or a field. The primes
    are written and sorted as by :func:`fiber_dimensions`.

    INPUT:

    - ``factor`` -- if false, over ``ZZ``, long numbers stay unfactored, as in :func:`fiber_dimensions`

    EXAMPLES::

        sage: R.<x,y> = ZZ[]
        sage: R.ideal(6*x, 5*y - 1).torsion_primes()
        [2, 3]
    """
    algebra = algebra_of(ideal)
    curves.require_curve(algebra, "torsion_primes", factor)
    support = bad_primes.torsion_support([inequations.closure(algebra)], factor)
    return [p for p, _ in prime_names.named_primes(algebra.A, ((a, None) for a in support), factor)]


@public
def is_flat(ideal: IdealLike) -> bool:
    r"""
    Return whether `A[X]/I` is flat over `A`.

    This is always decided if `A` is finitely generated over ``ZZ`` or a field, and no long integer is
    factored. Over other rings a free representation proves yes, and else ``NotImplementedError`` is raised.

    ALGORITHM: Over a principal ideal domain flat means torsion-free. Elsewhere the local criterion for
    flatness is applied along the descent of :func:`fiber_strata`.

    EXAMPLES::

        sage: R.<x> = ZZ[]
        sage: R.ideal(2*x - 1).is_flat(), R.ideal(2*x).is_flat()
        (True, False)

    A blow-up has no torsion, and is not flat::

        sage: A.<s,t> = QQ[]; S.<u> = A[]
        sage: S.ideal(s*u - t).is_flat()
        False

    The ring may have nilpotents::

        sage: R.<x> = Zmod(4)[]
        sage: R.ideal(2*x^2 + x).is_flat(), R.ideal(2*x).is_flat()
        (True, False)
    """
    algebra = algebra_of(ideal)
    if (quick := _is_flat_at_sight(algebra)) is not None:
        return quick
    return not any(flat_locus.nonflat_ideals(algebra))


@public
def nonflat_locus(ideal: IdealLike) -> SageIdeal:
    r"""
    Return the radical ideal of `A` that vanishes at exactly those primes `p` where `A_p[X]/I` is not flat.

    It is the unit ideal if `A[X]/I` is flat. The rings are those of :func:`is_flat`.

    EXAMPLES:

    The plane is a double cover of the cone, but has three points over its vertex::

        sage: B.<p,q,r> = QQ[]; A.<p,q,r> = B.quotient(q^2 - p*r); R.<u,v> = A[]
        sage: R.ideal(u^2 - p, u*v - q, v^2 - r).nonflat_locus().gens()
        [p, q, r]

    Over the integers it is the product of the primes with torsion::

        sage: R.<x,y> = ZZ[]
        sage: R.ideal(12*x, 5*y - 1).nonflat_locus()
        Principal ideal (6) of Integer Ring
    """
    algebra = algebra_of(ideal)
    if algebra.A.ring is ZZ and not inequations.localized(algebra):
        return flat_locus.radical(algebra, bad_primes.torsion_support([algebra]))
    return flat_locus.radical(algebra, [] if _is_flat_at_sight(algebra) else flat_locus.nonflat_ideals(algebra))


def _is_flat_at_sight(algebra: Algebra) -> bool | None:
    """The short routes. Over a ring that is not finitely generated there is no other."""
    if algebra.A.needs_monic_basis:
        order_choice.cheap(algebra)  # refuses unless it finds a monic basis
        return True
    if algebra.A.ring is ZZ and (localized := inequations.localized(algebra)):  # inverting keeps flatness
        return bad_primes.searched_flatness(localized.algebra) or bad_primes.searched_flatness(
            inequations.closure(algebra)
        )
    return algebra.A.evidently_field or bad_primes.searched_flatness(algebra)


@public
def nonfree_locus(ideal: IdealLike, order: OrderLike = None) -> SageIdeal:
    r"""
    Return the intersection of the non-zero leading coefficient ideals, over a domain.

    This ideal of `A` vanishes at exactly those primes over whose local ring the representation is
    not free. It is the unit ideal for a free representation.

    INPUT:

    - ``order`` -- a name or a ``TermOrder`` (default: the ring's own)

    EXAMPLES::

        sage: R.<x,y> = ZZ[]
        sage: R.ideal(4*x + y, 3*y^2).nonfree_locus()
        Principal ideal (12) of Integer Ring
    """
    algebra = algebra_of(ideal)
    refusals.require_domain(algebra, "the non-free locus")
    leading = groebner.leading_terms(algebra, order_choice.given(algebra, order))
    # The ideals grow along divisibility, so the minimal monomials give the whole intersection.
    return sage_ideal(algebra.A, algebra.A.whole.intersection(map(leading.ideal, leading.obstacles)))
