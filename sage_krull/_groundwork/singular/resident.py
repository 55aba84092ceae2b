"""Polynomials that stay inside Singular from one test of membership to the next."""

from __future__ import annotations

from collections.abc import Sequence

from ..monomials.orders import Order
from ..polynomials.arithmetic import Polynomial
from ..support.sage_types import Ground, SageIdeal
from .kernel import Workspace


class Resident:
    """Over a field that Singular takes."""

    def __init__(self, polynomials: Sequence[Polynomial], field: Ground, order: Order) -> None:
        self._polynomials, self._field, self._order = polynomials, field, order
        self._ideal: SageIdeal = None

    def _inside(self, space: Workspace) -> SageIdeal:
        if self._ideal is None or self._ideal.ring() is not space.ring:  # an interrupt makes the rings anew
            self._ideal = space.ideal([space.put(f) for f in self._polynomials])
        return self._ideal

    def reduces_to_zero(self, other: Resident) -> bool:
        """Whether this basis of a proper ideal, in a degree order, leaves no remainder of the other polynomials."""
        space = Workspace(self._field, self._order, [{((v, 1),): 1} for v in self._order.variables])
        return not any(space.call("reduce", other._inside(space), self._inside(space)))
