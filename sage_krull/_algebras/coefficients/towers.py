"""How Sage has built a ring from others, whether or not it has a presentation."""

from __future__ import annotations

from collections.abc import Iterator

from sage.rings.fraction_field import FractionField_generic
from sage.rings.polynomial.multi_polynomial_ring_base import MPolynomialRing_base
from sage.rings.polynomial.polynomial_quotient_ring import PolynomialQuotientRing_generic
from sage.rings.quotient_ring import QuotientRing_nc

from ..._groundwork.polynomials.arithmetic import Polynomial
from ..._groundwork.polynomials.conversion import to_sage
from ..._groundwork.support.compat import UnivariateRing, backend, is_instance
from ..._groundwork.support.sage_types import SageElement, SagePolynomial, SageRing


def is_boolean(ring: object) -> bool:
    return is_instance(ring, "sage.rings.polynomial.pbori.pbori", "BooleanPolynomialRing")


def is_polynomial_ring(ring: object) -> bool:
    """A Boolean ring has the class of a polynomial ring, but is a quotient of one."""
    return isinstance(ring, (UnivariateRing, MPolynomialRing_base)) and not is_boolean(ring)


def is_laurent_ring(ring: object) -> bool:
    return is_instance(ring, "sage.rings.polynomial.laurent_polynomial_ring", "LaurentPolynomialRing_generic")


def is_series_ring(ring: object) -> bool:
    return is_instance(ring, "sage.rings.power_series_ring", "PowerSeriesRing_generic")


def is_puiseux_ring(ring: object) -> bool:
    return is_instance(ring, "sage.rings.puiseux_series_ring", "PuiseuxSeriesRing")


def is_extension(ring: object) -> bool:
    """Whether the ring is another one in the wrapper of ``over``."""
    return is_instance(ring, "sage.rings.ring_extension", "RingExtension_generic")


def cover(ring: SageRing) -> SageRing | None:
    """The ring of which this one is a quotient."""
    if isinstance(ring, PolynomialQuotientRing_generic):
        return ring.polynomial_ring()
    return ring.cover_ring() if isinstance(ring, QuotientRing_nc) or is_boolean(ring) else None


def relations(ring: SageRing) -> list[SageElement]:
    """Generators of the kernel of the map from the cover."""
    return [ring.modulus()] if isinstance(ring, PolynomialQuotientRing_generic) else list(ring.defining_ideal().gens())


def lifted(a: SageElement) -> SageElement:
    """A preimage in the cover."""
    return to_sage(a.parent().cover_ring(), boolean_terms(a)) if is_boolean(a.parent()) else a.lift()


def boolean_terms(a: SagePolynomial) -> Polynomial:
    # By name, since in some orders the indices of the variables are reversed.
    ring = a.parent()
    places, one = {name: v for v, name in enumerate(ring.variable_names())}, ring.base_ring().one()
    return {tuple(sorted((places[str(x)], 1) for x in m.variables())): one for m in a}


def numerators(ring: SageRing) -> SageRing | None:
    """The ring of which this one is a ring of fractions."""
    if isinstance(ring, FractionField_generic):
        return ring.ring()
    if is_instance(ring, "sage.rings.localization", "Localization"):
        return ring.base()
    if is_instance(ring, "sage.rings.function_field.function_field", "FunctionField") and ring.base_field() is ring:
        return ring.field().ring()
    return None


def below(ring: SageRing) -> list[SageRing]:
    """The rings from which this one is built in one step."""
    if is_extension(ring):
        return [backend(ring)]
    if is_instance(ring, "sage.sets.cartesian_product", "CartesianProduct"):
        return list(ring.cartesian_factors())
    candidates = [ring.base_ring()] if is_boolean(ring) else [cover(ring), numerators(ring), ring.base_ring()]
    return [inner for inner in candidates if inner is not None and inner is not ring][:1]


def levels(ring: SageRing) -> Iterator[SageRing]:
    """The ring, and all from which it is built."""
    yield ring
    for inner in below(ring):
        yield from levels(inner)


def is_lazy(ring: SageRing) -> bool:
    """Whether elements may be infinite expansions, of which Sage compares only the start."""
    return (
        is_instance(ring, "sage.rings.real_lazy", "LazyField")
        or is_instance(ring, "sage.rings.lazy_series_ring", "LazySeriesRing")
        or is_instance(ring, "sage.rings.lazy_series_ring", "LazyLaurentSeriesRing")  # in Sage 9.5 it stands alone
        or is_instance(ring, "sage.rings.padics.generic_nodes", "pAdicRelaxedGeneric")
    )


def is_exact(ring: SageRing) -> bool:
    """Whether ``==`` can be trusted. Sage's ``is_exact`` says yes wherever a class has not said no."""
    return all(level.is_exact() and not (is_lazy(level) or is_puiseux_ring(level)) for level in levels(ring))
