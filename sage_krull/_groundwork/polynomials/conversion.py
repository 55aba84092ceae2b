"""The way of polynomials from and to Sage's polynomial rings."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress

from sage.arith.power import generic_power
from sage.misc.misc_c import balanced_sum
from sage.rings.fraction_field import FractionField_generic
from sage.rings.polynomial.multi_polynomial_libsingular import MPolynomialRing_libsingular
from sage.rings.polynomial.polydict import ETuple

from ..monomials.arithmetic import ONE
from ..support.compat import UnivariateRing, is_instance
from ..support.limits import MAX_DEGREE, check_entries, degree_overflow
from ..support.sage_types import SageElement, SagePolynomial, SageRing
from .arithmetic import Polynomial

# From a dict, libsingular reads every exponent of every term. In many variables a short product is far cheaper.
_MANY_VARIABLES, _FEW_FACTORS = 64, 8


def from_sage(f: SagePolynomial) -> Polynomial:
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


def to_sage(ring: SageRing, f: Polynomial) -> SagePolynomial:
    """The inverse of ``from_sage``. Sage checks exponents in dicts and products, and wraps them in conversions."""
    if isinstance(ring, UnivariateRing):
        terms = {m[0][1] if m else 0: c for m, c in f.items()}
        if not ring.is_sparse():
            check_dense(max(terms, default=0))
        return ring(terms)
    try:
        return multivariate(ring, f)
    except OverflowError:
        largest = max(e for m in f for _, e in m)
        raise OverflowError(
            f"the result has the exponent {largest}, which this ring cannot hold; "
            "make the ring with PolynomialRing(..., implementation='generic')"
        ) from None


def multivariate(ring: SageRing, f: Polynomial, places: Mapping[int, int] | None = None) -> SagePolynomial:
    """``f`` in a multivariate ring, with the variable v at ``places[v]``. An ``OverflowError`` is Sage's own."""
    count = ring.ngens()
    if count >= _MANY_VARIABLES:
        sparse = [({places[v]: e for v, e in m} if places else dict(m), c) for m, c in f.items()]
        if isinstance(ring, MPolynomialRing_libsingular) and all(len(m) <= _FEW_FACTORS for m in f):
            with suppress(OverflowError):  # the check of a product may refuse what fits
                return balanced_sum([ring.zero(), *(_term(ring, powers, c) for powers, c in sparse)])
        return ring({ETuple(powers, count): c for powers, c in sparse})
    terms, zeros = {}, [0] * count
    for m, c in f.items():
        exponents = zeros.copy()
        for v, e in m:
            exponents[places[v] if places else v] = e
        terms[tuple(exponents)] = c
    return ring(terms)


def _term(ring: SageRing, powers: dict[int, int], c: SageElement) -> SagePolynomial:
    c = ring.base_ring()(c)
    term = ring.one()._lmul_(c) if c else ring.zero()  # ``*`` would first search for a coercion
    for v, e in powers.items():
        if e > MAX_DEGREE:
            raise OverflowError
        term *= ring.gen(v) ** e if e > 1 else ring.gen(v)
    return term


def dense_degree(a: SageElement) -> int:
    """The degree of a dense polynomial, or the larger one in a fraction of such. For other elements it is 0."""
    ring = a.parent()
    if isinstance(ring, UnivariateRing):
        return 0 if ring.is_sparse() else max(int(a.degree()), 0)
    if isinstance(ring, FractionField_generic) or is_instance(ring, "sage.rings.localization", "Localization"):
        return max(dense_degree(a.numerator()), dense_degree(a.denominator()))
    return 0


def power(a: SageElement, e: int) -> SageElement:
    """A power, or a refusal where Sage would run out of memory."""
    if e == 1:
        return a
    if degree := dense_degree(a):
        check_dense(degree * e)
        return generic_power(a, e)  # FLINT expands t^e by the binomial theorem, in quadratic space
    return a**e


def check_dense(degree: int) -> None:
    check_entries(degree + 1, "a dense polynomial", "make its ring with PolynomialRing(..., sparse=True)")
