"""Sage's term orders as our own, and back."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import permutations

from sage.matrix.constructor import matrix
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.multi_polynomial_ring_base import MPolynomialRing_base
from sage.rings.polynomial.term_order import TermOrder

from ..._groundwork.monomials.orders import Block, Order, by_matrix, deglex, degrevlex, lex
from ..._groundwork.support.sage_types import OrderLike, SageRing, SageTermOrder
from ..coefficients import towers

_NAMED = {
    "degrevlex": degrevlex,
    "deglex": deglex,
    "lex": lex,
    "degneglex": lambda variables: degrevlex(reversed(variables)),
    "invlex": lambda variables: lex(reversed(variables)),
}
_WEIGHTED = {"wdegrevlex": degrevlex, "wdeglex": deglex}


def read(order: OrderLike, variables: Sequence[int]) -> Order:
    """A name or a ``TermOrder`` as an order on these variables."""
    if isinstance(order, str):
        if order in _NAMED:
            return _NAMED[order](variables)
        try:
            order = TermOrder(order, len(variables))
        except (ValueError, TypeError, IndexError, KeyError):
            raise ValueError(
                f"{order!r} is no term order on {len(variables)} variables; "
                f"give a TermOrder or one of {', '.join(_NAMED)}"
            ) from None
    if not isinstance(order, TermOrder):
        raise TypeError(f"order must be a name or a TermOrder, not {type(order).__name__}")
    if len(order) not in (0, len(variables)):
        raise ValueError(f"the term order is on {len(order)} variables, but the ring has {len(variables)}")
    blocks: list[Block] = []
    start = 0
    for block in order.blocks() if order.is_block_order() else [order]:
        stop = start + (len(block) or len(variables))
        blocks += _read_block(block, variables[start:stop]).blocks
        start = stop
    return Order(tuple(blocks))


def _read_block(order: SageTermOrder, variables: Sequence[int]) -> Order:
    name = order.name()
    if name in _NAMED:
        return _NAMED[name](variables)
    if name in _WEIGHTED and order.weights() and all(w > 0 for w in order.weights()):
        return _WEIGHTED[name](variables, [int(w) for w in order.weights()])
    if name == "matrix":
        M = order.matrix()
        if M.rank() < len(variables):
            raise ValueError("the matrix of the term order is singular, so it orders the monomials only partly")
        if all(column[column.support()[0]] > 0 for column in M.columns()):
            return by_matrix(variables, [[int(w) for w in row] for row in M])
    raise ValueError(
        f"the term order {name!r} is not global, so Sage means a localization; use a global order such as 'degrevlex'"
    )


def require_global(A: SageRing) -> None:
    """Refuse a coefficient ring in which, at some depth, an order means a localization."""
    for level in towers.levels(A):
        ring = level.polynomial_ring() if towers.is_laurent_ring(level) else level
        if isinstance(ring, MPolynomialRing_base):
            try:
                read(ring.term_order(), range(ring.ngens()))
            except ValueError as error:
                raise ValueError(f"in the coefficient ring {level}, {error}") from None


def as_term_order(order: Order) -> SageTermOrder:
    variables = sorted(order.variables)
    if len(variables) <= 1:
        return TermOrder("lex", len(variables))
    for name, build in _NAMED.items():
        if order == build(variables):
            return TermOrder(name, len(variables))
    if list(order.variables) == variables:
        first, *others = order.blocks
        if others:
            return sum((as_term_order(Order((block,))) for block in others), as_term_order(Order((first,))))
        if len(first.weights) == 1 and all(first.weights[0]):
            return TermOrder("wdegrevlex" if first.revlex else "wdeglex", first.weights[0])
    rows: list[dict[int, int]] = []
    for block in order.blocks:
        rows += [dict(zip(block.variables, row)) for row in block.weights]
        rows += [{v: -1} for v in reversed(block.variables)] if block.revlex else [{v: 1} for v in block.variables]
    M = matrix(ZZ, [[row.get(v, 0) for v in variables] for row in rows])
    return TermOrder(M.matrix_from_rows(M.pivot_rows()))


def common_orders(first: Order) -> Iterator[Order]:
    """An order, then those with a name, then with at most four variables these for every permutation."""
    variables = sorted(first.variables)
    arrangements = permutations(variables) if len(variables) <= 4 else [variables, variables[::-1]]
    named = (build(variables) for build in _NAMED.values())
    permuted = (build(arranged) for arranged in arrangements for build in (degrevlex, deglex, lex))
    return iter(dict.fromkeys([first, *named, *permuted]))
