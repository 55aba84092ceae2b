"""Smoothness of the map from Spec A[X]/I to Spec A: it is flat, and its fibers are smooth."""

from __future__ import annotations

from ..._algebras.boundary import results
from ..._algebras.boundary.reading import algebra_of, public
from ..._algebras.families import curves, smoothness
from ..._groundwork.support.sage_types import IdealLike, PrimeLike, SageIdeal


@public
def singular_locus(ideal: IdealLike) -> SageIdeal:
    r"""
    Return an ideal of `A[X]` that vanishes at exactly the points where `A[X]/I` is not smooth over `A`.

    Only its zero set is promised; take the radical for an ideal that depends on `I` alone. `A` must be finitely
    generated over ``ZZ`` or a field. For a scheme the answer is a closed subscheme.

    EXAMPLES:

    The conic `uv = 6` breaks into two lines modulo 2 and modulo 3::

        sage: R.<u,v> = ZZ[]
        sage: sage_krull.radical(R.ideal(u*v - 6).singular_locus()).gens()
        [u, v, 6]

    A plane and a line that miss each other are smooth, although their dimensions differ::

        sage: S.<x,y,z> = QQ[]
        sage: (S.ideal(z) * S.ideal(x, z - 1)).singular_locus().is_one()
        True

    ALGORITHM:

    For a hypersurface or a complete intersection, the maximal minors of the Jacobian matrix. Otherwise the points
    at which `A[X]/I^2 \to A[X]/I` has no section, from one Gröbner basis of a module.
    """
    algebra = algebra_of(ideal)
    generators = results.elements(algebra, smoothness.singular(algebra).generators)
    return algebra.ring.ideal([f for f in generators if f] or [algebra.ring.zero()])


@public
def is_smooth(ideal: IdealLike) -> bool:
    r"""
    Return whether `A[X]/I` is smooth over `A`, which must be finitely generated over ``ZZ`` or a field.

    The zero ring is smooth. For a scheme a second argument ``point`` takes coordinates, and asks whether the
    scheme is smooth there. A point over ``ZZ`` is smooth if it is so modulo every prime.

    EXAMPLES::

        sage: R.<u,v> = ZZ[]
        sage: R.ideal(u*v - 1).is_smooth(), R.ideal(u*v - 6).is_smooth()
        (True, False)

    Smooth fibers are not enough, since the family must be flat too::

        sage: R.ideal(2, u).is_smooth()
        False
    """
    return smoothness.is_smooth(algebra_of(ideal))


@public
def primes_of_bad_reduction(ideal: IdealLike, factor: bool = True) -> list[PrimeLike]:
    r"""
    Return the primes of `A` above which `A[X]/I` has a point that is not smooth.

    They are those of the given equations, not of a minimal model. The rings, and how primes are written and
    sorted, are those of :func:`torsion_primes`. If the generic fiber is not smooth, ``ValueError`` is raised.

    INPUT:

    - ``factor`` -- if false, over ``ZZ``, long numbers stay unfactored, as in :func:`fiber_dimensions`

    EXAMPLES::

        sage: R.<x,y> = ZZ[]
        sage: R.ideal(y^2 + y - x^3 + x).primes_of_bad_reduction()
        [37]
        sage: A.<t> = QQ[]; S.<u,v> = A[]
        sage: S.ideal(v^2 - u*(u - 1)*(u - t)).primes_of_bad_reduction()
        [t - 1, t]
    """
    algebra = algebra_of(ideal)
    curves.require_curve(algebra, "primes_of_bad_reduction", factor)
    return smoothness.bad_primes(algebra, [smoothness.singular(algebra)], factor)
