"""
The relations between the rows g_i of a matrix modulo an ideal J, and the cofactors of a row in their span.

Each column and each row gets a *tag*: a monomial in further variables, all of whose multiples by these are zero. The
tags have one degree, so that few monomials say this. In the ideal of J and the g_i - e_i, the elements without the tag
of a column are the relations. So one basis, in an order that puts those tags first, shows them all. The remainder of a
row f is then the least combination of the e_i that gives f.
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
_FEW_TAGS = 24  # up to which a variable for each is quicker. Their products grow with the square.


def _tags(size: int, width: int, height: int) -> tuple[list[Monomial], list[Monomial], list[Monomial]]:
    """Those of the columns and of the rows, in descending order, and the monomials that are zero."""

    def products(variables: Sequence[int]) -> list[Monomial]:
        return [times(((a, 1),), ((b, 1),)) for a, b in combinations_with_replacement(variables, 2)]

    if 0 < width + height <= _FEW_TAGS:
        variables = range(size, size + width + height)
        single: list[Monomial] = [((v, 1),) for v in variables]
        return single[:width], single[width:], products(variables)
    column, row, s, t = range(size, size + 4)
    d = max(width, height, 1) - 1

    def power(*exponents: tuple[int, int]) -> Monomial:
        return tuple((v, e) for v, e in exponents if e)

    return (
        [power((column, 1), (s, d - i), (t, i)) for i in range(width)],
        [power((row, 1), (s, d - i), (t, i)) for i in range(height)],
        products([column, row]) + [power((s, d + 1 - i), (t, i)) for i in range(d + 2)],
    )


class Relations:
    """Over k[X], with ``size`` variables. The first ``constants`` of them do not count for the degree.

    Beyond the tags of the columns the order is degrevlex. With positions above terms, a basis modulo 2^64 would invert
    units such as 3 + 2x.
    """

    def __init__(
        self, rows: Sequence[Row], width: int, J: Sequence[Polynomial], ground: Ground, size: int, constants: int = 0
    ) -> None:
        self._ground, self._size = ground, size
        self._columns, self._rows, zero = _tags(size, width, len(rows))
        products = [{m: ground.one()} for m in zero]
        counted = tuple(range(constants, max((v + 1 for m in zero for v, _ in m), default=size)))
        above = {m[0][0] for m in self._columns}
        weights = tuple(int(v in above) for v in counted), (1,) * len(counted)
        self._order = Order((Block(counted, weights, True),)).above(degrevlex(range(constants)))
        tagged = [difference(self._tagged(g), {e: ground.one()}) for g, e in zip(rows, self._rows)]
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
