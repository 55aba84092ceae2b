"""Ranks of a Jacobian matrix at a prime P of k[X], for k = QQ or a small prime field."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Sequence

from ..monomials.orders import Order
from ..polynomials.arithmetic import Polynomial, variables
from ..polynomials.jacobians import derivative
from ..support.sage_types import Ground, SagePolynomial
from .kernel import Workspace

_Row = dict[int, SagePolynomial]  # the entries that are not in P, by variable


class Jacobian:
    """That of some polynomials, over the fractions of k[X]/P. It takes a basis of P."""

    def __init__(
        self, polynomials: Sequence[Polynomial], basis: Sequence[Polynomial], field: Ground, order: Order
    ) -> None:
        self._space = space = Workspace(field, order, [*polynomials, *basis])
        self._prime = space.ideal([space.put(f) for f in basis])
        self._rows = self._reduced([{v: space.put(derivative(f, v)) for v in variables([f])} for f in polynomials])

    def _reduced(self, rows: list[_Row]) -> list[_Row]:
        entries = [f for row in rows for f in row.values()]
        rests = iter(self._space.call("reduce", self._space.ideal(entries), self._prime) if entries else ())
        return [{v: rest for v in row if (rest := next(rests))} for row in rows]

    def has_rank(self, rank: int, columns: Collection[int]) -> bool:
        """Whether some columns have at least this rank. As k[X]/P is a domain, elimination needs no division."""
        rows = [{v: f for v, f in row.items() if v in columns} for row in self._rows]
        for missing in range(rank, 0, -1):
            rows = [row for row in rows if row]
            users = Counter(v for row in rows for v in row)
            if min(len(rows), len(users)) < missing:
                return False
            if missing == 1:
                break
            costs = (
                ((len(row) - 1) * (users[v] - 1), f.number_of_terms(), i, v)
                for i, row in enumerate(rows)
                for v, f in row.items()
            )
            *_, i, v = min(costs)
            pivot = rows.pop(i)
            changed = [_without(v, row, pivot) for row in rows if v in row]
            rows = [row for row in rows if v not in row] + self._reduced(changed)
        return True


def _without(v: int, row: _Row, pivot: _Row) -> _Row:
    """The combination of two rows that is zero in one column."""
    zero = pivot[v].parent().zero()
    a, b = (pivot[v], row[v]) if len(pivot) > 1 else (zero.parent().one(), zero)
    return {u: a * row.get(u, zero) - b * pivot.get(u, zero) for u in sorted({*row, *pivot} - {v})}
