"""Arithmetic on polynomials as dicts."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from itertools import combinations_with_replacement
from math import gcd, lcm, prod

from ..monomials.arithmetic import ONE, Monomial, cut, degree, times
from ..monomials.orders import Order
from ..support.sage_types import Ground, Scalar

Polynomial = dict[Monomial, Scalar]


def variable(v: int, ground: Ground, exponent: int = 1) -> Polynomial:
    return {((v, exponent),): ground.one()}


def distinct(polynomials: Iterable[Polynomial]) -> list[Polynomial]:
    return list({frozenset(f.items()): f for f in polynomials}.values())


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


def primitive(f: Polynomial) -> Polynomial:
    """The positive multiple with coprime integer coefficients, of a polynomial over ZZ or QQ."""
    denominator = lcm(*(c.denominator() for c in f.values()))
    cleared = {m: (c * denominator).numerator() for m, c in f.items()}
    content = gcd(*cleared.values())
    return {m: c // content for m, c in cleared.items()}


def variables(polynomials: Iterable[Polynomial]) -> set[int]:
    return {v for f in polynomials for m in f for v, _ in m}


def is_constant(f: Polynomial) -> bool:
    return len(f) == (ONE in f)


def total_degree(f: Polynomial) -> int:
    return max(map(degree, f))


def degree_in(v: int, f: Polynomial) -> int:
    return max(dict(m).get(v, 0) for m in f)


def by_powers(f: Polynomial, x: int) -> dict[int, Polynomial]:
    """The non-zero coefficients of ``f`` as a polynomial in one of its variables, by exponent."""
    powers: dict[int, Polynomial] = {}
    for m, c in f.items():
        rest = dict(m)
        powers.setdefault(rest.pop(x, 0), {})[tuple(rest.items())] = c
    return powers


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


def squared(generators: Iterable[Polynomial]) -> list[Polynomial]:
    """Generators of the square of their ideal."""
    return [product(f, g) for f, g in combinations_with_replacement(generators, 2)]


def outside(U: Collection[int], m: Monomial) -> Monomial:
    return tuple([factor for factor in m if factor[0] not in U])


def specialized(f: Polynomial, point: Mapping[int, Scalar]) -> Polynomial:
    """With values for some of the variables."""
    return collect(
        (outside(point, m), prod((point[v] ** e for v, e in m if v in point), start=c)) for m, c in f.items()
    )
