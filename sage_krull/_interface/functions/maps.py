"""Kernels and preimages under a ring map, also from one base ring into another."""

from __future__ import annotations

from collections.abc import Sequence

from sage.categories.map import Map
from sage.categories.rings import Rings
from sage.misc.misc_c import prod
from sage.rings.ideal import Ideal_generic
from sage.rings.integer_ring import ZZ
from sage.rings.morphism import RingHomomorphism_from_quotient, RingHomomorphism_im_gens
from sage.structure.coerce_maps import DefaultConvertMap_unique

from ..._algebras.boundary.arguments import element_of
from ..._algebras.boundary.reading import is_laurent, polynomial_ring, public
from ..._algebras.coefficients import ring_maps, towers
from ..._algebras.coefficients.certainty import unit_inverse
from ..._algebras.coefficients.presentation import Presentation
from ..._groundwork.monomials.orders import lex
from ..._groundwork.polynomials.arithmetic import variable, variables
from ..._groundwork.support.compat import is_instance
from ..._groundwork.support.sage_types import SageElement, SageIdeal, SageMap, SageRing
from ..._ideals.polynomial_ideals import Ideal
from .bases import normal_form
from .ideal_arithmetic import by_basis
from .relations import presented


def _rings(phi: SageMap, notion: str) -> tuple[SageRing, SageRing]:
    if not (isinstance(phi, Map) and phi.category_for().is_subcategory(Rings())):
        raise TypeError(f"{notion} needs a ring homomorphism, as R.hom(images) gives, not {phi!r}")
    if polynomial_ring(phi.domain()) is None and not is_laurent(phi.domain()):
        raise TypeError(
            f"{notion} needs a map out of a polynomial ring, a Laurent ring or a quotient of either, not {phi.domain()}"
        )
    return phi.domain(), phi.codomain()


def _fixes_constants(phi: SageMap) -> bool:
    if isinstance(phi, RingHomomorphism_from_quotient):
        return _fixes_constants(phi.morphism_from_cover())
    if isinstance(phi, RingHomomorphism_im_gens):
        return phi.base_map() is None
    coercion = phi.codomain().coerce_map_from(phi.domain())
    return bool(phi == coercion) or (isinstance(phi, DefaultConvertMap_unique) and type(phi) is type(coercion))


def _value(phi: SageMap, a: SageElement) -> SageElement:
    """Sage's own value of a Laurent polynomial is wrong if two variables have the same image."""
    D, target = phi.domain(), phi.codomain()
    if isinstance(phi, RingHomomorphism_from_quotient):
        return _value(phi.morphism_from_cover(), towers.lifted(a))
    if not isinstance(phi, RingHomomorphism_im_gens) or not (towers.is_laurent_ring(D) or towers.is_polynomial_ring(D)):
        return element_of(target, phi(a))

    def term(exponents: Sequence[int], c: SageElement) -> SageElement:
        powers = (g**e if e >= 0 else unit_inverse(target(g)) ** -e for g, e in zip(phi.im_gens(), exponents) if e)
        return prod(powers, element_of(target, phi(D(c)) if phi.base_map() is None else _value(phi.base_map(), c)))

    return target.sum(term([e] if e in ZZ else e, c) for e, c in a.dict().items())


def _source(phi: SageMap, further: Sequence[SageElement], notion: str) -> Presentation:
    """Over a field like QQbar it has all the constants that the map and some elements of the target need."""
    D = phi.domain()
    P = presented(D, [], notion)
    if not P.infinite_field:
        return P
    images = [_value(phi, P.lower(f)) for side in ring_maps.generators(P) for f in side]
    C = presented(phi.codomain(), [*images, *further], notion).infinite_field
    if not (C and C.ring is P.infinite_field.ring and _fixes_constants(phi)):
        raise NotImplementedError(
            f"over {P.infinite_field.ring}, {notion} needs a map that is given by the images of the variables, into a "
            "ring over the same field; for one that moves the constants, work over a number field or a finite field"
        )
    return presented(D, [D(C.lower(f)) for f in ring_maps.generators(C)[0]], notion)


def _kernel(
    phi: SageMap, notion: str, zero: Sequence[SageElement] = (), further: Sequence[SageElement] = ()
) -> tuple[Presentation, Ideal]:
    """Into the quotient by ``zero``. A variable after those of the source goes to each ``further`` element."""
    P, target = _source(phi, [*zero, *further], notion), phi.codomain()
    Y, U = ([_value(phi, P.lower(f)) for f in side] for side in ring_maps.generators(P))
    T = presented(target, [*Y, *further, *U, *zero], notion)
    found = ring_maps.kernel(P.ground, [T.lift(a) for a in (*Y, *further, *U)], T.ideal(map(T.lift, zero)))
    if not found.contains(*P.relations):
        raise ValueError(f"the map is no ring homomorphism, since the relations of {P.ring} do not go to zero")
    return P, found


def _inverse_image(phi: SageMap, notion: str, generators: Sequence[SageElement]) -> SageIdeal:
    P, found = _kernel(phi, notion, zero=generators)
    return by_basis(P.ring.ideal([P.lower(f) for f in found.basis] or [P.ring.zero()]))


@public
def kernel(phi: SageMap) -> SageIdeal:
    r"""
    Return the kernel of a ring map out of a polynomial ring, a Laurent ring or a quotient of either.

    The target is any ring that is finitely generated over ``ZZ`` or a field, also over another base than the source.
    The map may move the constants, except over ``QQbar`` and the other infinite algebraic fields. The ideal is given
    by its short reduced basis in a degree order.

    EXAMPLES::

        sage: R.<u,v> = ZZ[]
        sage: sage_krull.kernel(R.hom([2, 1], GF(5))).gens()
        [u + 3, v + 4, 5]
        sage: sage_krull.kernel(R.hom([1/2, 2/3], QQ)).gens()
        [2*u - 1, 3*v - 2]

    ALGORITHM: Elimination in the graph. From ``ZZ`` into a ring over ``QQ``, the kernel over ``QQ`` is contracted.
    """
    _rings(phi, "kernel")
    return _inverse_image(phi, "kernel", [])


@public
def preimage(phi: SageMap, y: SageElement | SageIdeal) -> SageElement | SageIdeal:
    r"""
    Return the inverse image of an ideal of the target, or an element that maps to a given one.

    The maps are those of :func:`kernel`. The element is a normal form modulo the kernel. If there is none,
    ``ValueError`` is raised.

    EXAMPLES::

        sage: R.<u,v> = ZZ[]; S.<t> = ZZ[]
        sage: phi = R.hom([t^2, t^3])
        sage: sage_krull.preimage(phi, t^5 + 1), sage_krull.preimage(phi, S.ideal(2, t - 1)).gens()
        (u*v + 1, [u + 1, v + 1, 2])
        sage: sage_krull.preimage(phi, t)
        Traceback (most recent call last):
        ...
        ValueError: t is not in the image of the map
    """
    D, target = _rings(phi, "preimage")
    if isinstance(y, Ideal_generic):
        return _inverse_image(phi, "preimage", _generators(target, y))
    P, graph = _kernel(phi, "preimage", further=[element_of(target, y)])
    (f,) = graph.in_order(lex([P.size]).above(P.order)).reduce([variable(P.size, P.ground)])
    if P.size in variables([f]):
        raise ValueError(f"{y} is not in the image of the map")
    return P.shown(P.lower(f)) if is_laurent(D) else D(normal_form(kernel(phi), P.lower(f)))


def _generators(ring: SageRing, ideal: SageIdeal) -> list[SageElement]:
    """Sage gives the ideals of a maximal order as fractional ideals of its field."""
    if not is_instance(ideal, "sage.rings.number_field.number_field_ideal", "NumberFieldIdeal"):
        is_at_home = ideal.ring() == ring
    else:
        is_order = hasattr(ring, "is_maximal") and ideal.ring() is ring.number_field()
        is_at_home = is_order and ring.is_maximal() and ideal.is_integral()
        is_at_home = is_at_home or (ideal.ring() is ring and ideal.is_zero())
    if not is_at_home:
        raise TypeError(f"{ideal} is not an ideal of the target {ring}")
    return list(map(ring, ideal.gens()))
