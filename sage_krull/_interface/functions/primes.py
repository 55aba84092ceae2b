"""
Primes, radicals and primary decompositions, over every ring that is finitely generated over ZZ or a field.

Each ideal that comes back is given by its short reduced basis in a degree order, and lists are sorted by
dimension, largest first, then by basis. So what is printed depends on the ideal alone.
"""

from __future__ import annotations

from sage.rings.ideal import Ideal_generic
from sage.rings.infinity import Infinity
from sage.rings.integer import Integer

from ..._algebras.bases.algebra import Algebra
from ..._algebras.boundary import refusals
from ..._algebras.boundary.reading import algebra_of, cover, public
from ..._algebras.coefficients import absolute
from ..._algebras.components import decomposition
from ..._algebras.components.decomposition import Found, preimage
from ..._algebras.families.dimension import total_dimension
from ..._groundwork.support.sage_types import IdealLike, SageIdeal, SageInteger
from ..._ideals.primes import local, primary


def _read(ideal: IdealLike, notion: str) -> Algebra:
    return refusals.require_primes(algebra_of(ideal), notion)


@public
def minimal_associated_primes(ideal: IdealLike) -> list[SageIdeal]:
    r"""
    Return the minimal primes over `I`, which are the irreducible components of `A[X]/I`.

    They are sorted by dimension, largest first. The unit ideal has none.

    EXAMPLES::

        sage: R.<u,v> = ZZ[]
        sage: [P.gens() for P in sage_krull.minimal_associated_primes(R.ideal(u^2 + 1, v^2 + 1))]
        [[v^2 + 1, u - v], [v^2 + 1, u + v]]
        sage: [P.gens() for P in sage_krull.minimal_associated_primes(R.ideal(6*u, u*v))]
        [[u], [v, 2], [v, 3]]

    For an ideal of a quotient ring they are ideals of that ring::

        sage: Q.<a,b> = R.quotient(u*v)
        sage: [P.gens() for P in sage_krull.minimal_associated_primes(Q.ideal(2))]
        [[a, 2], [b, 2]]

    ALGORITHM:

    Splitting along factors, then the reduction to dimension 0 of Gianni, Trager and Zacharias. Over
    ``ZZ`` this is done over ``QQ`` and modulo the primes at which there may be torsion.
    """
    algebra = _read(ideal, "minimal_associated_primes")
    return [P.sage(ideal) for P in decomposition.true_primes(algebra, decomposition.minimal_primes(algebra))]


@public
def associated_primes(ideal: IdealLike) -> list[SageIdeal]:
    r"""
    Return the associated primes of `I`, minimal and embedded, by descending dimension.

    EXAMPLES::

        sage: R.<u,v> = ZZ[]
        sage: [P.gens() for P in sage_krull.associated_primes(R.ideal(u^2, 3*u))]
        [[u], [u, 3]]
    """
    algebra = _read(ideal, "associated_primes")
    return [P.sage(ideal) for P in decomposition.true_primes(algebra, decomposition.associated_primes(algebra))]


@public
def primary_decomposition(ideal: IdealLike) -> list[SageIdeal]:
    r"""
    Return primary ideals that meet in `I`, one for each of :func:`associated_primes` and in their order.

    The component at an embedded prime `P` is not unique. We take Ortiz's canonical one, which depends
    on `I` alone: the `P`-primary part of `I + P^k`, for the least `k` that will do.

    EXAMPLES::

        sage: R.<u,v> = ZZ[]
        sage: [Q.gens() for Q in sage_krull.primary_decomposition(R.ideal(8*u))]
        [[u], [8]]
        sage: [Q.gens() for Q in sage_krull.primary_decomposition(R.ideal(u^2, 3*u))]
        [[u], [u^2, 3*u, 9]]
    """
    algebra = _read(ideal, "primary_decomposition")
    primes = decomposition.true_primes(algebra, decomposition.associated_primes(algebra))
    return [decomposition.component(P).sage(ideal) for P in primes]


@public
def radical(ideal: IdealLike) -> SageIdeal:
    r"""
    Return the radical of `I`: the elements of which a power lies in `I`.

    EXAMPLES::

        sage: R.<u,v> = ZZ[]
        sage: sage_krull.radical(R.ideal(12*u^2, v^3)).gens()
        [6*u, v]
    """
    algebra = _read(ideal, "radical")
    return Found(algebra, decomposition.radical(algebra)).sage(ideal)


@public
def equidim(ideal: IdealLike) -> SageIdeal:
    r"""
    Return the intersection of the primary components of `I` of largest dimension.

    EXAMPLES::

        sage: R.<u,v> = ZZ[]
        sage: sage_krull.equidim(R.ideal(4*u^2, 4*u*v)).gens()
        [4*u]
    """
    algebra = _read(ideal, "equidim")
    return Found(algebra, primary.equidimensional_part(preimage(algebra))).sage(ideal)


@public
def is_prime(ideal: IdealLike) -> bool:
    r"""
    Return whether `A[X]/I` is an integral domain. No integer is factored.

    EXAMPLES::

        sage: R.<u> = ZZ[]
        sage: sage_krull.is_prime(R.ideal(2*u - 1)), sage_krull.is_prime(R.ideal(2, u^3 + u^2 + u + 1))
        (True, False)
    """
    algebra = _read(ideal, "is_prime")
    return absolute.is_true_prime(algebra.A, preimage(algebra))


@public
def is_maximal(ideal: IdealLike) -> bool:
    r"""
    Return whether `A[X]/I` is a field. No integer is factored.

    EXAMPLES::

        sage: R.<u> = ZZ[]
        sage: sage_krull.is_maximal(R.ideal(7, u^2 + 1)), sage_krull.is_maximal(R.ideal(u^2 + 1))
        (True, False)
    """
    algebra = _read(ideal, "is_maximal")
    return total_dimension(algebra) == 0 and absolute.is_true_prime(algebra.A, preimage(algebra))


@public
def is_primary(ideal: IdealLike) -> bool:
    r"""
    Return whether `I` has exactly one associated prime. No integer is factored.

    EXAMPLES::

        sage: R.<u,v> = ZZ[]
        sage: sage_krull.is_primary(R.ideal(4, u^2)), sage_krull.is_primary(R.ideal(2*u, u^2))
        (True, False)
    """
    algebra = _read(ideal, "is_primary")
    P = primary.prime_if_primary(preimage(algebra))
    return P is not None and absolute.stays_prime(algebra.A, P)


@public
def is_radical(ideal: IdealLike) -> bool:
    r"""
    Return whether `A[X]/I` has no nilpotent element but zero. The unit ideal is radical.

    EXAMPLES::

        sage: R.<u,v> = ZZ[]
        sage: sage_krull.is_radical(R.ideal(3, u^2 + 1)), sage_krull.is_radical(R.ideal(2, u^2 + 1))
        (True, False)
    """
    return decomposition.is_radical(_read(ideal, "is_radical"))


@public
def height(ideal: IdealLike) -> SageInteger:
    r"""
    Return the least height of a prime over `I`, or ``Infinity`` for the unit ideal.

    For an ideal of a quotient ring, heights are taken in that ring.

    EXAMPLES::

        sage: R.<u,v> = ZZ[]
        sage: sage_krull.height(R.ideal(2, u, v))
        3
        sage: Q.<a,b> = R.quotient([2*u, u*v])
        sage: sage_krull.height(Q.ideal(2, a, b)), sage_krull.height(Q.ideal(2, a - 1, b))
        (2, 1)
    """
    algebra = _read(ideal, "height")
    if (d := total_dimension(algebra)) < 0:
        return Infinity
    in_quotient = isinstance(ideal, Ideal_generic) and cover(ideal.ring()) is not None
    algebra, relations = algebra.lifting(algebra_of(ideal.ring()).sage_generators if in_quotient else [])
    return Integer(local.height(preimage(algebra), d, decomposition.spanned(algebra, relations)))
