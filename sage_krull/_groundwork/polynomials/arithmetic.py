"""Arithmetic on polynomials as dicts."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from ..monomials.arithmetic import ONE, Monomial, cut, degree, times
from ..monomials.orders import Order
from ..support.sage_types import Ground, Scalar

Polynomial = dict[Monomial, Scalar]


def collect(terms: Iterable[tuple[Monomial, Scalar]]) -> Polynomial:
    total: Polynomial = {}
    for m, c in terms:
        total[m] = total[m] + c if m in total else c
    return {m: c for m, c in total.items() if c}


def difference(f: Polynomial, g: Polynomial) -> Polynomial:
    return collect([*f.items(), *((m, -c) for m, c in g.items())])


def product(f: Polynomial, g: Polynomial) -> Polynomial:
    return collect((times(m, n), c * d) for m, c in f.items() for n, d in g.items())


def shift(f: Polynomial, by: Monomial) -> Polynomial:
    return {times(m, by): c for m, c in f.items()}


def renamed(f: Polynomial, names: Mapping[int, int]) -> Polynomial:
    return {tuple(sorted([(names[v], e) for v, e in m])): c for m, c in f.items()}


def over(ground: Ground, f: Polynomial) -> Polynomial:
    """The image of ``f`` over another ground ring."""
    return {m: d for m, c in f.items() if (d := ground(c))}


def variables(polynomials: Iterable[Polynomial]) -> set[int]:
    return {v for f in polynomials for m in f for v, _ in m}


def is_constant(f: Polynomial) -> bool:
    return len(f) == (ONE in f)


def total_degree(f: Polynomial) -> int:
    return max(map(degree, f))


def homogenized(f: Polynomial, h: int) -> Polynomial:
    """With a variable ``h`` that comes after those of ``f``."""
    d = total_degree(f)
    return {(*m, (h, e)) if (e := d - degree(m)) else m: c for m, c in f.items()}


def nested(f: Polynomial, first: int) -> dict[Monomial, Polynomial]:
    """``f`` as a polynomial in the variables from ``first`` on, with coefficients in the earlier ones."""
    result: dict[Monomial, Polynomial] = {}
    for m, c in f.items():
        inner, outer = cut(m, first)
        result.setdefault(outer, {})[inner] = c
    return result


def leading_term(f: Polynomial, order: Order) -> tuple[Monomial, Scalar]:
    m = max(f, key=order.key) if len(f) > 1 else next(iter(f))
    return m, f[m]
