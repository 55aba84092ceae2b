"""The errors that several questions share, each with its cause and its way out."""

from __future__ import annotations

from sage.rings.integer_ring import ZZ

from ..._groundwork.monomials.arithmetic import Monomial
from ..._groundwork.monomials.orders import Order
from ..._groundwork.support.compat import is_instance
from ..._groundwork.support.errors import NotFreeError
from ..._groundwork.support.sage_types import SageIdeal, SagePolynomial
from ..bases import groebner
from ..bases.algebra import Algebra
from ..coefficients import properties, towers
from ..coefficients.sage_ideals import sage_ideal
from . import results


def obstacle(algebra: Algebra, order: Order) -> tuple[SagePolynomial, SageIdeal]:
    """The least monomial whose leading coefficient ideal is neither zero nor A, and that ideal."""
    leading = groebner.leading_terms(algebra, order)
    m = min(leading.obstacles, key=order.key)
    return results.monomial(algebra, m), sage_ideal(algebra.A, leading.ideal(m))


def monic_monomials(algebra: Algebra, order: Order, way_out: str) -> list[Monomial]:
    """The leading monomials of the monic basis. This is where the paper's algorithms exit."""
    leading = groebner.leading_terms(algebra, order)
    if not leading.obstacles:
        return leading.monomials
    monomial, ideal = obstacle(algebra, order)
    where = f"the leading coefficient ideal at {monomial} is ({', '.join(map(str, ideal.gens()))})"
    raise NotFreeError(f"the representation is not free: {where}; {way_out}", monomial, ideal)


def require_domain(algebra: Algebra, notion: str) -> None:
    if not properties.is_domain(algebra.A):
        raise ValueError(f"{notion} needs a coefficient ring that is an integral domain, and {algebra.A.ring} is not")


def require_finitely_generated(algebra: Algebra, notion: str, way_out: str = "") -> Algebra:
    if algebra.A.needs_monic_basis:
        cause = f"{notion} needs a ring that is finitely generated over ZZ or a field, not {algebra.A.ring}"
        raise NotImplementedError(f"{cause}; {way_out}" if way_out else cause)
    return algebra


def require_primes(algebra: Algebra, notion: str) -> Algebra:
    way_out = "give the ideal over an exact ring of that kind"
    if any(is_instance(B, "sage.rings.padics.padic_generic", "pAdicGeneric") for B in towers.levels(algebra.A.ring)):
        way_out = "for dimensions over the p-adic integers, give the ideal over ZZ and ask for local_dimension(p)"
    return require_finitely_generated(algebra, notion, way_out)


def require_integers_unless(algebra: Algebra, factor: bool) -> None:
    if not factor and algebra.A.ring is not ZZ:
        raise ValueError(f"factor=False is for the coefficient ring ZZ, not {algebra.A.ring}; leave it out")
