"""Unique remainders modulo a Gröbner basis."""

from __future__ import annotations

from bisect import insort
from collections.abc import Callable, Sequence
from functools import lru_cache

from sage.rings.integer_ring import ZZ

from ..monomials.arithmetic import ONE, Divisors, Monomial, degree, divided, times
from ..monomials.orders import Order, degrevlex
from ..polynomials import parameters
from ..polynomials.arithmetic import Polynomial, product
from ..polynomials.conversion import check_dense, dense_degree
from ..support.limits import MAX_DEGREE, degree_overflow
from ..support.sage_types import Ground, SageIdeal, Scalar
from .kernel import MAX_CHARACTERISTIC, Workspace

_FEW_TERMS = 20
_REMEMBERED = 4096

_Divisor = Callable[[Monomial], tuple[Scalar, int] | None]  # a leading coefficient, and its place in the basis


def is_native(ground: Ground) -> bool:
    """Whether Singular computes over this ground ring directly."""
    return not parameters.count(ground) and ground.characteristic() < MAX_CHARACTERISTIC


def new_variable(order: Order) -> int:
    return max(order.variables, default=-1) + 1


def above_parameters(order: Order, ground: Ground) -> Order:
    """The order on k[X, U] with X above the parameters U of the ground field, which get the next numbers."""
    first = new_variable(order)
    return order.above(degrevlex(range(first, first + parameters.count(ground))))


class Remainders:
    """Reduces by a basis whose elements each start with their leading term, monic or, over ZZ, positive.

    Over ZZ each coefficient becomes its least non-negative remainder, which Singular does not promise.
    """

    def __init__(self, basis: Sequence[Polynomial], ground: Ground, order: Order) -> None:
        self._basis, self._ground, self._order = basis, ground, order
        self._heads = [next(iter(g.items())) for g in basis]
        divisors = Divisors((m, (c, k)) for k, (m, c) in enumerate(self._heads))
        # In a strong basis the least leading coefficient at a monomial divides all the others.
        self._divisor: _Divisor = lru_cache(_REMEMBERED)(lambda m: min(divisors.of(m), default=None))
        self._in_singular: tuple[Workspace, SageIdeal] | None = None

    def __call__(self, polynomials: Sequence[Polynomial]) -> list[Polynomial]:
        basis, ground, order = self._basis, self._ground, self._order
        if (ONE, 1) in self._heads:  # Singular has crashed on the basis [1]
            return [{} for _ in polynomials]
        if not any(self._divisor(m) for f in polynomials for m in f):
            return list(polynomials)
        if is_native(ground) and all(c == 1 for _, c in self._heads):
            return self._by_singular(polynomials)
        if ground is ZZ and sum(map(len, polynomials)) > _FEW_TERMS:  # Singular does most of the work
            polynomials = self._by_singular(polynomials)
        if parameters.count(ground) and all(c.denominator() == 1 for f in (*polynomials, *basis) for c in f.values()):
            # Without denominators the division is one in k[X, U], where no exponent is cut and nothing is dense.
            first = new_variable(order)
            dividends, cleared = ([parameters.cleared(f, ground, first) for f in fs] for fs in (polynomials, basis))
            results = remainders(dividends, cleared, parameters.prime_field(ground), above_parameters(order, ground))
            return [parameters.restored(f, ground, first) for f in results]
        return [_remainder(f, basis, self._divisor, ground, order) for f in polynomials]

    def first_unkilled(self, elements: Sequence[Polynomial], factors: Sequence[Polynomial]) -> int | None:
        """The place of the first element whose product with some factor has a remainder."""
        if not is_native(self._ground) or (ONE, 1) in self._heads or not factors:
            return next((i for i, g in enumerate(elements) if any(self([product(f, g) for f in factors]))), None)
        space, ideal = self._with_room_for([*elements, *factors])
        inside = [space.put(f) for f in sorted(factors, key=len)]
        for i, g in enumerate(map(space.put, elements)):
            for group in filter(None, (inside[:1], inside[1:])):
                rests = space.checked(space.call("reduce", space.ideal([f * g for f in group]), ideal))
                if any(any(self([space.get(f)])) for f in rests):
                    return i
        return None

    def _with_room_for(self, polynomials: Sequence[Polynomial]) -> tuple[Workspace, SageIdeal]:
        if not (self._in_singular and self._in_singular[0].takes(polynomials)):
            space = Workspace(self._ground, self._order, [*polynomials, *self._basis])
            self._in_singular = space, space.ideal([space.put(f) for f in self._basis])
        return self._in_singular

    def _by_singular(self, polynomials: Sequence[Polynomial]) -> list[Polynomial]:
        space, ideal = self._with_room_for(polynomials)
        results = list(space.call("reduce", space.ideal([space.put(f) for f in polynomials]), ideal))
        space.checked(results)
        return [space.get(f) for f in results]


def remainders(
    polynomials: Sequence[Polynomial], basis: Sequence[Polynomial], ground: Ground, order: Order
) -> list[Polynomial]:
    return Remainders(basis, ground, order)(polynomials) if basis and any(polynomials) else list(polynomials)


def _remainder(f: Polynomial, basis: Sequence[Polynomial], least: _Divisor, ground: Ground, order: Order) -> Polynomial:
    pending = dict(f)
    queue = sorted((order.key(m), m) for m in f)
    result = {}
    dense = parameters.count(ground) == 1
    while queue:
        m = queue.pop()[1]
        c = pending.pop(m)
        if dense:
            check_dense(dense_degree(c))
        if c and (divisor := least(m)):
            q, c = c.quo_rem(divisor[0]) if ground is ZZ else (c, 0)
            if q:
                (head, _), *tail = basis[divisor[1]].items()
                factor = divided(m, head)
                for n, d in tail:
                    n = times(n, factor)
                    if n in pending:
                        pending[n] -= q * d
                    else:
                        pending[n] = -q * d
                        insort(queue, (order.key(n), n))
        if c:
            if degree(m) > MAX_DEGREE:
                raise degree_overflow()
            result[m] = c
    return result
