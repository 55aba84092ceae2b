"""What is certain about an element of a ring without a presentation."""

from __future__ import annotations

from sage.rings.infinity import Infinity

from ..._groundwork.monomials.arithmetic import ONE
from ..._groundwork.polynomials.arithmetic import Polynomial
from ..._groundwork.polynomials.conversion import from_sage, to_sage
from ..._groundwork.support.compat import UnivariateRing, backend, is_finite_expansion, is_instance
from ..._groundwork.support.sage_types import SageElement, SagePolynomial
from . import towers

_FLOATS = [f"{number}{form}" for number in ("Real", "Complex") for form in ("", "Double", "Interval", "Ball")]


def uncertain_terms(f: SagePolynomial) -> Polynomial:
    """The terms of a polynomial, with those that Sage keeps but hides because they look like zero."""
    terms = from_sage(f)
    ring = f.parent()
    if isinstance(ring, UnivariateRing) and not ring.is_sparse() and not towers.is_exact(ring):
        for e, c in enumerate(f.list()):
            precision = getattr(c, "precision_absolute", lambda: Infinity)()
            if precision != Infinity:
                terms[((0, e),) if e else ONE] = c
    return terms


def is_exactly_known(a: SageElement) -> bool:
    A = a.parent()
    if towers.is_lazy(A) or towers.is_puiseux_ring(A):
        is_finite = is_finite_expansion(a) if towers.is_lazy(A) else a.prec() == Infinity
        return is_finite and all(map(towers.is_exact, towers.below(A)))
    return towers.is_exact(A)


def certain_inverse(a: SageElement) -> SageElement | None:
    """The inverse, if the element is a unit whatever its unknown digits are."""
    A = a.parent()
    if towers.is_polynomial_ring(A):
        terms = uncertain_terms(a)
        inverse = certain_inverse(terms[ONE]) if list(terms) == [ONE] else None
        return None if inverse is None else to_sage(A, {ONE: inverse})
    if towers.is_extension(A) or (towers.cover(A) is not None and not towers.is_exact(A)):
        inverse = certain_inverse(backend(a) if towers.is_extension(A) else towers.lifted(a))
        return None if inverse is None else A(inverse)
    if not _is_certain_unit(a):
        return None
    return unit_inverse(a)


def unit_inverse(a: SageElement) -> SageElement:
    """That of a unit, in its own ring. Sage's ``~`` may ask for a field of fractions that does not exist."""
    return a.inverse_of_unit() if hasattr(a, "inverse_of_unit") else a.parent()(~a)


def _is_certain_unit(a: SageElement) -> bool:
    A = a.parent()
    if towers.is_series_ring(A):
        constant = from_sage(a.polynomial()).get(ONE)  # constant_coefficient() errs in a local order
        return bool(a.prec() > 0) and constant is not None and certain_inverse(constant) is not None
    if towers.is_puiseux_ring(A):
        return _is_certain_unit(a.laurent_part())
    if is_instance(A, "sage.rings.laurent_series_ring", "LaurentSeriesRing"):
        return bool(a != 0) and certain_inverse(a[a.valuation()]) is not None
    if is_instance(A, "sage.rings.padics.padic_generic", "pAdicGeneric"):
        return bool(a != 0 and a.is_unit())
    if any(is_instance(A, "sage.rings.abc", f"{kind}Field") for kind in _FLOATS):
        return bool(a != 0 and a - a - 1 != 0 and abs(a) < Infinity)  # != is true of intervals only if certain
    if is_instance(A, "sage.rings.real_lazy", "LazyField"):
        return _is_certain_unit(A.interval_field()(a))
    if not is_exactly_known(a):
        return towers.numerators(A) is not None and certain_inverse(a.numerator()) is not None
    try:
        return bool(a.is_unit())
    except NotImplementedError:
        return bool(a == 1 or a == -1)
