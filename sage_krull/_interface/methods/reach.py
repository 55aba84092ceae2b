"""What the rules need to know about the ring of an object: whether we take it, and how well Sage does."""

from __future__ import annotations

from collections.abc import Callable
from functools import wraps
from math import prod
from typing import Any

from sage.arith.functions import lcm
from sage.arith.misc import euler_phi
from sage.categories.fields import Fields
from sage.rings.finite_rings.finite_field_base import FiniteField
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.multi_polynomial_ideal import MPolynomialIdeal
from sage.rings.polynomial.multi_polynomial_libsingular import MPolynomialRing_libsingular
from sage.rings.polynomial.polynomial_quotient_ring import PolynomialQuotientRing_generic
from sage.structure.coerce_dict import MonoDict
from sage.structure.element import RingElement

from ..._algebras.boundary.reading import (
    algebra_of,
    cover,
    generators_of,
    is_laurent,
    polynomial_ring,
    public,
    ring_of,
    top_ring,
)
from ..._groundwork.singular.kernel import MAX_CHARACTERISTIC
from ..._groundwork.support.compat import UnivariateRing, is_instance
from ..._groundwork.support.sage_types import SageRing

_THROUGH_THE_BASIS = ("__contains__", "_richcmp_", "__richcmp__", "reduce", "is_one", "is_trivial", "dimension")
_ALGEBRAIC = "AlgebraicField_common"


def by_ring(question: Callable[[SageRing], bool]) -> Callable[[Any], bool]:
    """Ask about a ring, or that of an ideal or an element, once."""
    answers = MonoDict()

    @wraps(question)
    def remembered(thing: Any) -> bool:
        ring = thing.parent() if isinstance(thing, RingElement) else ring_of(thing)
        try:
            return answers[ring]
        except KeyError:
            answers[ring] = answer = question(ring)
            return answer

    return remembered


def polynomials(thing: Any) -> SageRing:
    """The ring A[X] behind an object, which may be built on A[X, 1/X]."""
    return top_ring(thing).polynomial_ring() if is_laurent(thing) else polynomial_ring(thing)


def is_known_field(Q: SageRing) -> bool:
    return bool(Q.category().is_subcategory(Fields()))


def is_monic(ring: SageRing) -> bool:
    """Whether this is a quotient by one monic polynomial in one variable, in which Sage divides with remainder."""
    return isinstance(ring, PolynomialQuotientRing_generic)


def evident_rank(ring: SageRing) -> int:
    """That of a quotient by one monic polynomial for each variable, in which all remainders are unique. Else 0."""
    if is_monic(ring):
        return int(ring.degree())
    if not (isinstance(R := cover(ring), MPolynomialRing_libsingular) and R.term_order().is_global()):
        return 0
    heads = [f.lt() for f in ring.defining_ideal().gens()]
    if sorted(f.variables() for f in heads) != sorted((x,) for x in R.gens()):
        return 0
    return prod(int(f.degree()) for f in heads) if all(f.lc().is_unit() for f in heads) else 0


def is_general_quotient(ring: SageRing) -> bool:
    """Whether this is a quotient of a polynomial ring by anything but one monic polynomial in one variable."""
    return cover(ring) is not None and polynomial_ring(ring) is not None and not is_monic(ring)


def is_cyclotomic(A: SageRing) -> bool:
    return is_instance(A, "sage.rings.universal_cyclotomic_field", "UniversalCyclotomicField")


def has_large_conductor(thing: Any, degree: int = 64) -> bool:
    """Whether we would compute in a cyclotomic field of high degree, which Sage's sparse arithmetic does without."""
    if not is_cyclotomic(top_ring(thing).base_ring()):
        return False
    conductors = (c.conductor() for f in generators_of(thing) for c in f.coefficients())
    return bool(euler_phi(lcm([1, *conductors])) > degree)


def is_boolean(ring: SageRing) -> bool:
    while ring is not None and not is_instance(ring, "sage.rings.polynomial.pbori.pbori", "BooleanPolynomialRing"):
        ring = cover(ring)
    return ring is not None


@by_ring
def is_over_field(ring: SageRing) -> bool:
    """Whether the coefficient ring is a field, and Sage can tell so without our help."""
    inner = A = polynomials(ring).base_ring()
    while is_monic(inner):
        inner = inner.base_ring()
    try:
        return not is_general_quotient(inner) and bool(A.is_field())
    except NotImplementedError:
        return False


@by_ring
@public
def is_finitely_generated(ring: SageRing) -> bool:
    """Whether we have complete bases over the coefficient ring, and take the term order."""
    try:
        return not algebra_of(polynomials(ring)).A.needs_monic_basis
    except (TypeError, ValueError, NotImplementedError):
        return False


def has_large_prime_field(thing: Any) -> bool:
    """Singular computes over such a field as over a ring."""
    R = polynomial_ring(thing)
    return isinstance(R, MPolynomialRing_libsingular) and R.characteristic() >= MAX_CHARACTERISTIC and is_over_field(R)


@by_ring
def _has_unlucky_primes(ring: SageRing) -> bool:
    """Whether Singular, called by Sage, might take a computation modulo a prime for one over this field."""
    return polynomial_ring(ring) is not None and is_over_field(ring) and not isinstance(ring.base_ring(), FiniteField)


def may_trust_unlucky_prime(thing: Any, name: str) -> bool:
    """Whether this method of Sage's may do so. Some reach Singular's bases only through ``groebner_basis``."""
    if not isinstance(thing, MPolynomialIdeal) or name in _THROUGH_THE_BASIS or not _has_unlucky_primes(thing):
        return False
    return name != "groebner_basis" or thing.ring().term_order().name() not in ("degrevlex", "deglex")


@by_ring
def sage_has_normal_forms(ring: SageRing) -> bool:
    """Whether this is a polynomial ring in which Sage's remainders are unique, and no slower than ours."""
    if is_boolean(ring):
        return True
    if cover(ring) is not None or not is_over_field(ring):
        return False
    if isinstance(ring, MPolynomialRing_libsingular):
        return not has_large_prime_field(ring)
    A = ring.base_ring()
    return isinstance(ring, UnivariateRing) or is_cyclotomic(A) or is_instance(A, "sage.rings.qqbar", _ALGEBRAIC)


@by_ring
def sage_has_bases(ring: SageRing) -> bool:
    """Whether this is a polynomial ring in which Sage's bases and remainders are right, although perhaps not unique."""
    if sage_has_normal_forms(ring) or isinstance(ring, MPolynomialRing_libsingular):
        return True
    # Sage now talks to Singular in text. That drops denominators, and may end in a toy that ignores relations.
    A = ring.base_ring()
    is_multivariate = cover(ring) is None and not isinstance(ring, UnivariateRing)
    return is_multivariate and (A is ZZ or (cover(A) is ZZ and not A.is_zero() and not is_over_field(ring)))
