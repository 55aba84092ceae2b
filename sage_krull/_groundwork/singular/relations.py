"""
The relations between the rows g_i of a matrix modulo an ideal J, and the cofactors of a row in their span.

Each column and each row gets a further variable, a *tag*, and all products of tags are zero. In the ideal of J and the
g_i - e_i, the elements without the tag of a column are the relations. So one basis, in an order that puts those tags
first, shows them all. The remainder of a row f is then the least combination of the e_i that gives f.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from itertools import combinations_with_replacement

from ..monomials.arithmetic import Monomial, times
from ..monomials.orders import Block, Order, degrevlex
from ..polynomials.arithmetic import Polynomial, difference, nested, shift
from ..support.sage_types import Ground
from .bases import kernel_basis, standard_basis
from .reduction import Remainders, is_native

Row = Sequence[Polynomial]


class Relations:
    """Over k[X], with ``size`` variables. The first ``constants`` of them do not count for the degree.

    Beyond the tags of the columns the order is degrevlex. With positions above terms, a basis modulo 2^64 would invert
    units such as 3 + 2x.
    """

    def __init__(
        self, rows: Sequence[Row], width: int, J: Sequence[Polynomial], ground: Ground, size: int, constants: int = 0
    ) -> None:
        self._ground, self._size = ground, size
        tags: list[Monomial] = [((v, 1),) for v in range(size, size + width + len(rows))]
        self._columns, self._rows = tags[:width], tags[width:]
        counted = (*range(constants, size), *range(size, size + len(tags)))
        weights = tuple(int(size <= v < size + width) for v in counted), (1,) * len(counted)
        self._order = Order((Block(counted, weights, True),)).above(degrevlex(range(constants)))
        products = [{times(s, t): ground.one()} for s, t in combinations_with_replacement(tags, 2)]
        tagged = [difference(self._tagged(row), {e: ground.one()}) for row, e in zip(rows, self._rows)]
        std = kernel_basis if is_native(ground) else standard_basis  # homogenizing only costs time here
        self._basis = std([*products, *J, *tagged], ground, self._order).reduced

    def _tagged(self, row: Row) -> Polynomial:
        return {m: c for f, tag in zip(row, self._columns) for m, c in shift(f, tag).items()}

    def _as_row(self, f: Polynomial) -> list[Polynomial] | None:
        parts = nested(f, self._size)
        return [parts.get(e, {}) for e in self._rows] if parts.keys() <= set(self._rows) else None

    def syzygies(self) -> list[list[Polynomial]]:
        """Their reduced basis, without what the leading terms of J account for."""
        return [row for row in map(self._as_row, self._basis) if row is not None]

    @cached_property
    def _remainders(self) -> Remainders:
        return Remainders(self._basis, self._ground, self._order)

    def cofactors(self, row: Row) -> list[Polynomial] | None:
        return self._as_row(self._remainders([self._tagged(row)])[0])
