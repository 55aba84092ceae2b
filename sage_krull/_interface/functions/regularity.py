"""Regular and normal rings. These are properties of A[X]/I itself, where smoothness is one of its map to Spec A."""

from __future__ import annotations

from ..._algebras.boundary.reading import algebra_of, public
from ..._algebras.components.decomposition import Found
from ..._algebras.families import regularity
from ..._groundwork.support.sage_types import IdealLike, SageIdeal, SageRing
from .primes import is_prime


@public
def nonregular_locus(ideal: IdealLike) -> SageIdeal:
    r"""
    Return the radical ideal of `A[X]` that vanishes at exactly the primes of `A[X]/I` whose local ring is not regular.

    `A` must be finitely generated over ``ZZ`` or a perfect field. For a scheme the answer is a closed subscheme. Of a
    hyperelliptic curve it is that of the plane model, while :func:`is_regular` means the double cover of the line.

    EXAMPLES:

    The conic `uv = 12` has a node modulo 2 and one modulo 3, but only the first is a singular point of the surface::

        sage: R.<u,v> = ZZ[]
        sage: R.ideal(u*v - 12).nonregular_locus().gens()
        [u, v, 2]

    ALGORITHM:

    Over a field it is the locus that is not smooth. Over ``ZZ`` each prime of that locus is tested for whether as many
    elements as its height generate it, and then the primes at which these elements fail. The bad primes are factored.
    """
    algebra = algebra_of(ideal)
    return Found(algebra, regularity.locus(algebra)).sage()


@public
def is_regular(ideal: IdealLike) -> bool:
    r"""
    Return whether every local ring of `A[X]/I` is regular. The zero ring is.

    The rings are those of :func:`nonregular_locus`.

    EXAMPLES::

        sage: R.<u,v> = ZZ[]
        sage: [(I.is_regular(), I.is_smooth()) for I in (R.ideal(u*v - 2), R.ideal(u*v - 4))]
        [(True, False), (False, False)]
    """
    return regularity.is_regular(algebra_of(ideal))


@public
def is_normal(ideal: IdealLike) -> bool:
    r"""
    Return whether every local ring of `A[X]/I` is an integrally closed domain. The zero ring is normal.

    The rings are those of :func:`nonregular_locus`.

    EXAMPLES::

        sage: R.<u,v> = ZZ[]
        sage: R.ideal(u*v - 4).is_normal(), R.ideal(u^2 + 3, v).is_normal()
        (True, False)

    ALGORITHM: Serre's criterion for a complete intersection, and otherwise that of Grauert and Remmert.
    """
    return regularity.is_normal(algebra_of(ideal))


def is_integrally_closed(ring: SageRing) -> bool:
    """Return whether a domain is integrally closed in its field of fractions."""
    if not is_prime(ring):
        raise NotImplementedError(f"{ring} is no domain; use is_normal")
    return is_normal(ring)
