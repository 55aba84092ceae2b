"""Which term order a question uses."""

from __future__ import annotations

from functools import lru_cache
from itertools import chain

from ..._groundwork.monomials.orders import Order, degrevlex
from ..._groundwork.support.sage_types import OrderLike
from . import generic_fiber, groebner, term_orders
from .algebra import Algebra

_degrevlex = lru_cache(maxsize=16)(degrevlex)  # the thousands of parts of an algebra share one


def given(algebra: Algebra, order: OrderLike) -> Order:
    """The user's ``order=``."""
    return algebra.own_order if order is None else term_orders.read(order, algebra.variables)


def by_degree(algebra: Algebra) -> Order:
    """The ring's own order if it is degree-compatible, else degrevlex."""
    return algebra.own_order if algebra.own_order.is_degree_compatible() else _degrevlex(algebra.variables)


def common_free(algebra: Algebra, first: Order, by_degree: bool = False) -> Order | None:
    """The first of the common orders that has a free representation."""
    candidates = (o for o in term_orders.common_orders(first) if o.is_degree_compatible() or not by_degree)
    return next((order for order in candidates if groebner.is_free(algebra, order)), None)


def cheap(algebra: Algebra, by_degree: bool = False, generic: bool = False) -> Order:
    """An order for a question that does not depend on it: one that costs no basis, else degrevlex.

    With ``generic`` the question is about the generic fiber alone.
    """
    if algebra.A.needs_monic_basis:
        order = common_free(algebra, algebra.own_order, by_degree)
        if order is None:
            raise groebner.uncertain(algebra)
        return order
    default = _degrevlex(algebra.variables)
    evident = (order for order in (default, algebra.own_order) if groebner.known_leading_terms(algebra, order))
    at_hand = generic_fiber.orders_at_hand(algebra) if generic else groebner.orders_with_basis(algebra)
    return next((order for order in chain(at_hand, evident) if order.is_degree_compatible() or not by_degree), default)
