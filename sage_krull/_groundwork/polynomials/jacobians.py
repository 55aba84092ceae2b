"""Derivatives, and the minors of matrices of polynomials."""

from __future__ import annotations

from collections.abc import Sequence

from ..monomials.arithmetic import ONE, Monomial, divided, times
from ..support.sage_types import Ground, Scalar
from .arithmetic import Polynomial, collect


def derivative(f: Polynomial, v: int) -> Polynomial:
    return collect((divided(m, ((v, 1),)), c * e) for m, c in f.items() for u, e in m if u == v)


def maximal_minors(rows: Sequence[Sequence[Polynomial]], ground: Ground) -> list[Polynomial]:
    """The non-zero minors that use every row. They are the coordinates of the exterior product of the rows."""
    minors: dict[frozenset[int], Polynomial] = {frozenset(): {ONE: ground.one()}}
    for row in rows:
        terms: dict[frozenset[int], list[tuple[Monomial, Scalar]]] = {}
        for columns, minor in minors.items():
            for j, entry in enumerate(row):
                if entry and j not in columns:
                    sign = (-1) ** sum(k > j for k in columns)
                    products = ((times(m, n), sign * c * d) for m, c in entry.items() for n, d in minor.items())
                    terms.setdefault(columns | {j}, []).extend(products)
        minors = {columns: minor for columns, listed in terms.items() if (minor := collect(listed))}
    return list(minors.values())
