"""The ideal I K[X], for a domain A with fraction field K."""

from __future__ import annotations

from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from ..._groundwork.monomials.arithmetic import Divisors, Monomial, cut, minimal
from ..._groundwork.monomials.orders import Order
from ..._groundwork.singular.bases import Basis, standard_basis
from ..._groundwork.support.progress import report
from . import groebner
from .algebra import Algebra
from .memory import Remembered


def basis(algebra: Algebra, order: Order) -> Basis:
    """A basis in k[Y, X], for a field k, that is one of I K[X]."""
    return _rational_basis(algebra, order) if algebra.A.ground is ZZ else groebner.basis(algebra, order)


@Remembered
def _rational_basis(algebra: Algebra, order: Order) -> Basis:
    report("basis of the generic fiber")
    return standard_basis(algebra.presented, QQ, order.above(algebra.A.order))


def monomials(algebra: Algebra, order: Order) -> list[Monomial]:
    """The minimal leading monomials of I K[X]."""
    A = algebra.A
    if A.needs_monic_basis or groebner.known_leading_terms(algebra, order):
        return groebner.leading_terms(algebra, order).monomials
    if algebra.parts:
        return minimal(m for part in algebra.parts for m in monomials(part, order))
    # An element whose leading monomial is a multiple of one of J's may have leading coefficient 0 in A.
    of_relations = Divisors((next(iter(f)), True) for f in A.zero.basis)
    leading = (m for m in basis(algebra, order).leading_monomials if not any(of_relations.of(m)))
    return minimal(cut(m, A.size)[1] for m in leading)


def orders_at_hand(algebra: Algebra) -> list[Order]:
    """The orders whose generic leading monomials cost no new basis."""
    rational = [order for (order,) in _rational_basis.results(algebra)]
    orders = dict.fromkeys([*groebner.orders_with_leading_terms(algebra), *rational])
    return [order for order in orders if not algebra.A.needs_monic_basis or groebner.is_free(algebra, order)]
