"""
Sage's own questions about quotients A[X]/I and their elements, for A finitely generated over ZZ or a field.

These are methods only, with Sage's signatures.
"""

from __future__ import annotations

from collections.abc import Sequence
from math import prod

from sage.rings.infinity import Infinity
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_quotient_ring import PolynomialQuotientRing_generic
from sage.structure.richcmp import op_EQ, op_NE

from ..._algebras.bases.algebra import Algebra
from ..._algebras.bases.memory import Remembered
from ..._algebras.boundary import arguments, results
from ..._algebras.boundary.reading import algebra_of, public
from ..._algebras.components import residues
from ..._algebras.components.decomposition import preimage
from ..._groundwork.polynomials.arithmetic import Polynomial, total_degree
from ..._groundwork.support.sage_types import IdealLike, SageElement, SageInteger, SagePolynomial, SageRing
from .bases import normal_form
from .ideal_arithmetic import read
from .primes import is_maximal, is_prime

_SMALL_DEGREE = 64
_SMALL_BITS = 512


@public
def characteristic(ring: SageRing) -> SageInteger:
    """Return the characteristic, which is 1 for the zero ring."""
    return residues.characteristic(read(ring, "characteristic"))


@public
def is_finite(ring: SageRing) -> bool:
    r"""
    Return whether the ring has finitely many elements.

    EXAMPLES::

        sage: R.<u> = ZZ[]
        sage: R.quotient([4, u^2]).is_finite(), R.quotient([4, 2*u]).is_finite()
        (True, False)
    """
    algebra = read(ring, "is_finite")
    return residues.is_finite(algebra.A, preimage(algebra))


@public
def cardinality(ring: SageRing) -> SageInteger:
    r"""
    Return the number of elements, or ``Infinity``. No integer is factored.

    EXAMPLES::

        sage: R.<u> = Zmod(4)[]
        sage: R.quotient([u^4 + 1, 2*u + 2]).cardinality()
        32
    """
    algebra = read(ring, "cardinality")
    ideal = preimage(algebra)
    return residues.cardinality(ideal) if residues.is_finite(algebra.A, ideal) else Infinity


def is_field(ring: SageRing, proof: bool = True) -> bool:
    return is_maximal(ring)


def is_integral_domain(ring: SageRing, proof: bool = True) -> bool:
    return is_prime(ring)


@public
def is_small(ring: SageRing) -> bool:
    """Whether it is quick to tell if the ring is a domain: Bézout's bound is low, and no integer is long."""
    return _is_small(algebra_of(ring))


@Remembered
def _is_small(algebra: Algebra) -> bool:
    equations = algebra.presented
    if algebra.A.ground is ZZ and any(c.nbits() > _SMALL_BITS for f in equations for c in f.values()):
        return False
    return prod(total_degree(f) or 1 for f in equations) <= _SMALL_DEGREE


def compare_elements(a: SageElement, b: SageElement, op: int) -> bool:
    """Decide ``==`` or ``!=`` for two elements of one quotient."""
    if op not in (op_EQ, op_NE):
        raise TypeError(f"the elements of {a.parent()} have no order")
    return (a.lift() - b.lift() in a.parent().defining_ideal()) == (op == op_EQ)


@public
def hash_of_element(a: SageElement) -> int:
    return hash(normal_form(a.parent(), a))


def with_elements(ideal: IdealLike, notion: str, *elements: SageElement) -> tuple[Algebra, Sequence[Polynomial]]:
    algebra = read(ideal, notion)
    return algebra.lifting([arguments.element(algebra.ring, f) for f in elements])


def quotient_in(ideal: IdealLike, a: SageElement, b: SageElement) -> SagePolynomial | None:
    """A polynomial q with a = qb modulo the ideal, if there is one."""
    algebra, lifts = with_elements(ideal, "division", a, b)
    q = residues.divided(algebra, *lifts)
    return None if q is None else results.element(algebra, q)


@public
def divided(ring: SageRing, a: SageElement, b: SageElement) -> SageElement | None:
    """The inverse of a unit comes from one modulo primes by Newton's iteration, which squares the error."""
    algebra, (lift,) = with_elements(ring, "division", b)
    if (start := residues.near_inverse(algebra, lift)) is None:
        return None if (q := quotient_in(ring, a, b)) is None else ring(q)
    inverse = ring(results.element(algebra, start))
    while (error := 1 - b * inverse) != 0:
        inverse += inverse * error
    return normalized(ring, a * inverse)


def normalized(ring: SageRing, a: SageElement) -> SageElement:
    """The same element, with a print that does not depend on how it was found."""
    algebra, lifts = with_elements(ring, "division", a)
    return ring(results.element(algebra, preimage(algebra).reduce(lifts)[0]))


@public
def has_inverse(ring: SageRing, a: SageElement) -> bool:
    algebra, (lift,) = with_elements(ring, "division", a)
    return residues.is_unit(algebra, lift)


def divide(a: SageElement, b: SageElement) -> SageElement:
    """Some q with a = qb. It is unique unless b divides zero."""
    if not b and a.parent().one():
        raise ZeroDivisionError("division by zero")
    if (q := divided(a.parent(), a, b)) is None:
        raise ArithmeticError(f"{a} is not a multiple of {b}")
    return q


def invert(a: SageElement) -> SageElement:
    if (q := divided(a.parent(), a.parent().one(), a) if has_inverse(a.parent(), a) else None) is None:
        raise ZeroDivisionError(f"{a} is not invertible")
    return q


def has_norms(ring: SageRing) -> bool:
    """Whether the ring is free over ZZ on the powers of one element, so that its units are those of norm ±1."""
    return isinstance(ring, PolynomialQuotientRing_generic) and ring.base_ring() is ZZ and ring.degree() > 0


def is_unit(a: SageElement) -> bool:
    if has_norms(a.parent()):
        return bool(a.parent().modulus().resultant(a.lift()).is_unit())
    return has_inverse(a.parent(), a)
