"""The powers of an element of a quotient ring, kept inside Singular from one to the next."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ..monomials.arithmetic import ONE
from ..monomials.orders import Order
from ..polynomials.arithmetic import Polynomial, product
from ..support.sage_types import Ground
from .kernel import Workspace
from .reduction import is_native, remainders


def powers(a: Polynomial, basis: Sequence[Polynomial], field: Ground, order: Order) -> Iterator[Polynomial]:
    """The remainders of 1, a, a^2, ... modulo a basis of a proper ideal, over QQ or a prime field."""
    if not is_native(field):
        remainder = {ONE: field.one()}
        while True:
            yield remainder
            (remainder,) = remainders([product(remainder, a)], basis, field, order)
    space = Workspace(field, order, [a, *basis])
    factor, ideal = space.put(a), space.ideal([space.put(f) for f in basis])
    power = space.ring.one()
    while True:
        yield space.get(power)
        power = space.call("reduce", power * factor, ideal)
        space.checked([power])
