"""
Saturations, intersections and colons, each by eliminating variables from one basis.

If the order is degrevlex, then each result is a (strong) basis in it.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from sage.rings.integer_ring import ZZ

from ..monomials.arithmetic import ONE, Monomial, support
from ..monomials.orders import Order, degrevlex, lex
from ..polynomials.arithmetic import Polynomial, difference, is_constant, nested, shift
from ..support.sage_types import Ground
from ..support.switches import Switch
from .bases import Basis, Method, kernel_basis, new_variable, standard_basis
from .reduction import is_native

BOUNDED = Switch("saturation modulo an integer")
NEAR_PRIME = Switch("saturation near a prime")


def eliminated(
    unwanted: Sequence[int], generators: Iterable[Polynomial], ground: Ground, order: Order
) -> list[Polynomial]:
    """Generators of the part of an ideal in the variables of ``order``. The ``unwanted`` ones are all others."""
    return _without(unwanted, standard_basis(generators, ground, degrevlex(unwanted).above(degrevlex(order.variables))))


def _without(unwanted: Sequence[int], basis: Basis) -> list[Polynomial]:
    gone = set(unwanted)
    return [f for m, f in zip(basis.leading_monomials, basis.polynomials) if gone.isdisjoint(support(m))]


def saturation(
    generators: Sequence[Polynomial], factors: Iterable[Polynomial], ground: Ground, order: Order
) -> list[Polynomial]:
    """Generators of I : h^∞ for the product h of the factors. For one factor it is I + (hw - 1) without w."""
    result = list(generators)
    for h in factors:
        is_bounded = ground is ZZ and any(map(is_constant, result)) and bool(BOUNDED)  # no coefficient can swell
        result = _inverted(result, h, ground, order, kernel_basis if is_bounded else standard_basis)
    return result


def saturation_near_prime(
    generators: Sequence[Polynomial], h: Polynomial, field: Ground, order: Order
) -> list[Polynomial]:
    """The same for one factor. Where the ideal is nearly prime, homogenizing pays only if h is a monomial."""
    is_direct = len(h) > 1 and is_native(field) and bool(NEAR_PRIME)
    return _inverted(generators, h, field, order, kernel_basis if is_direct else standard_basis)


def _inverted(
    generators: Sequence[Polynomial], h: Polynomial, ground: Ground, order: Order, std: Method
) -> list[Polynomial]:
    w = new_variable(order)
    inverse = difference(shift(h, ((w, 1),)), {ONE: ground.one()})
    return _without([w], std([*generators, inverse], ground, lex([w]).above(degrevlex(order.variables))))


def intersection(
    first: Sequence[Polynomial], second: Sequence[Polynomial], ground: Ground, order: Order
) -> list[Polynomial]:
    """Generators of I ∩ J, which is wI + (1 - w)J without w."""
    w = new_variable(order)
    tag: Monomial = ((w, 1),)
    return eliminated(
        [w], [*(shift(f, tag) for f in first), *(difference(g, shift(g, tag)) for g in second)], ground, order
    )


def colon(generators: Sequence[Polynomial], c: Polynomial, ground: Ground, order: Order) -> list[Polynomial]:
    """Generators of I : c. Modulo (u, w)^2, the ideal of Iw and cw - u holds au exactly when ac is in I."""
    u = new_variable(order)
    w, one = u + 1, ground.one()
    squares: list[Polynomial] = [{((u, 2),): one}, {((u, 1), (w, 1)): one}, {((w, 2),): one}]
    tagged = [shift(f, ((w, 1),)) for f in generators] + [difference(shift(c, ((w, 1),)), {((u, 1),): one})]
    basis = standard_basis(squares + tagged, ground, lex([w, u]).above(order))
    parts = (nested(f, u) for f in basis.polynomials)
    return [part[((u, 1),)] for part in parts if list(part) == [((u, 1),)]]
