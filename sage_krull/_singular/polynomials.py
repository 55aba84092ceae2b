"""Arithmetic on polynomials as dicts, and their way from and to Sage's polynomial rings."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from sage.rings.polynomial.multi_polynomial_libsingular import MPolynomialRing_libsingular

from .._monomials.arithmetic import ONE, Monomial, cut, degree, times
from .._support.compat import UnivariateRing
from .._support.limits import MAX_DEGREE, degree_overflow

Polynomial = dict[Monomial, Any]


def collect(terms: Iterable[tuple[Monomial, Any]]) -> Polynomial:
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


def over(ground: Any, f: Polynomial) -> Polynomial:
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


def from_sage(f: Any) -> Polynomial:
    """The terms of an element of a Sage polynomial ring, with the variables numbered from 0."""
    ring = f.parent()
    if isinstance(ring, UnivariateRing):
        if f.degree() > MAX_DEGREE:
            raise degree_overflow()
        return {((0, int(e)),) if e else ONE: c for e, c in f.dict().items()}
    # Only rings with one or two variables hold exponents that dict() would cut to 32 bits.
    if (
        isinstance(ring, MPolynomialRing_libsingular)
        and ring.ngens() <= 2
        and any(f.degree(x) > MAX_DEGREE for x in ring.gens())
    ):
        raise degree_overflow()
    return {tuple(e.sparse_iter()): c for e, c in f.dict().items()}


def to_sage(ring: Any, f: Polynomial) -> Any:
    """The inverse of ``from_sage``. It goes through a dict, the one way in which Sage wraps no exponent."""
    if isinstance(ring, UnivariateRing):
        return ring({m[0][1] if m else 0: c for m, c in f.items()})
    terms = {}
    for m, c in f.items():
        exponents = [0] * ring.ngens()
        for v, e in m:
            exponents[v] = e
        terms[tuple(exponents)] = c
    try:
        return ring(terms)
    except OverflowError:
        largest = max(e for m in f for _, e in m)
        raise OverflowError(
            f"the result has the exponent {largest}, which this ring cannot hold; "
            "make the ring with PolynomialRing(..., implementation='generic')"
        ) from None
