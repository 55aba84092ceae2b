"""
The descent through Spec A that finds the leading monomials of every fiber.

Take a basis of I over A/N, for an ideal N of A. Call its *obstacles* the ideals of A that N and the leading
coefficients at a minimal leading monomial span. At a prime that holds N and no obstacle the basis is monic, so
A[X]/(I + N) is free there, and the fiber has the same leading monomials. The other primes hold a larger ideal
than N, with which the descent goes on. It ends since A is Noetherian.
"""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from typing import TypeVar

from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.integer_ring import ZZ

from ..._groundwork.monomials.arithmetic import ONE, Divisors, Monomial, cut, minimal
from ..._groundwork.monomials.dimension import dimension
from ..._groundwork.monomials.orders import Order
from ..._groundwork.polynomials.arithmetic import Polynomial, nested, over
from ..._groundwork.singular.bases import standard_basis
from ..._groundwork.support.progress import report
from ..._groundwork.support.switches import Switch
from ..._ideals import prime_numbers
from ..._ideals.polynomial_ideals import Ideal
from ..._ideals.primes.minimal import minimal_primes
from ..bases import groebner
from ..bases.algebra import Algebra
from ..bases.leading_terms import LeadingTerms
from ..bases.memory import Remembered
from ..coefficients.presentation import Presentation

T = TypeVar("T")
Piece = tuple[Ideal, bool]  # an ideal of A, and whether it is known to be prime
JUMPS = Switch("descent only where the dimension may change")


class Stratum:
    """The leading terms of I over A/N."""

    def __init__(self, A: Presentation, N: Ideal, terms: list[tuple[Monomial, Polynomial]], count: int) -> None:
        self._A, self._N, self._count = A, N, count
        self._leading = LeadingTerms(A, zip((m for m, _ in terms), N.reduce([c for _, c in terms])))
        self.monomials = self._leading.monomials

    @cached_property
    def dimension(self) -> int:
        """That of the fibers at the primes that hold N and no obstacle."""
        return dimension(self.monomials, self._count)

    @cached_property
    def obstacles(self) -> list[Ideal]:
        return _proper(self._spanned(self._leading.coefficients[m]) for m in self.monomials)

    @cached_property
    def jumps(self) -> list[Ideal]:
        """Fewer and larger ideals than the obstacles, outside which no fiber has a larger dimension d.

        Keep only so many leading monomials, up to their exponents, that their dimension is still d. They
        bound each fiber in which they survive.

        If N is prime and the order is by degree, then these fibers have exactly the dimension d. For the
        homogenized basis defines a projective family, in which no fiber is smaller than the generic one. And
        the same monomials bound its part at infinity by d - 1.
        """
        if not JUMPS:
            return self.obstacles
        coefficients: dict[Monomial, list[Polynomial]] = defaultdict(list)
        for m, c in self._leading:
            coefficients[tuple((v, 1) for v, _ in m)].append(c)
        divisors = Divisors(coefficients.items())
        ideals = {m: self._spanned([c for cs in divisors.of(m) for c in cs]) for m in coefficients}
        kept = set(ideals)
        needless = set(ideals) - set(minimal(ideals))
        proper = (m for m, ideal in ideals.items() if not ideal.is_one)
        for m in sorted(proper, key=lambda m: (-ideals[m].dimension, m not in needless, m)):
            if dimension(kept - {m}, self._count) == self.dimension:
                kept.remove(m)
        return _proper(ideal for m, ideal in ideals.items() if m in kept)

    def _spanned(self, coefficients: list[Polynomial]) -> Ideal:
        return self._A.whole if any(map(self._A.is_unit, coefficients)) else self._N.plus(*coefficients)


def _proper(ideals: Iterable[Ideal]) -> list[Ideal]:
    return list(dict.fromkeys(ideal for ideal in ideals if not ideal.is_one))


@Remembered
def stratum(algebra: Algebra, order: Order, N: Ideal) -> Stratum:
    # Where the bases of the parts are all monic, or one holds a unit, their union is a basis.
    whole = not algebra.parts or (algebra.A.zero == N and groebner.known_leading_terms(algebra, order))
    terms = [term for part in ([algebra] if whole else algebra.parts) for term in _terms(part, order, N)]
    return Stratum(algebra.A, N, terms, len(algebra.variables))


def _terms(algebra: Algebra, order: Order, N: Ideal) -> list[tuple[Monomial, Polynomial]]:
    A = algebra.A
    if A.zero == N:
        return list(groebner.leading_terms(algebra, order))
    report("basis over a closed part of the base")
    p = N.integer
    ground = GF(p) if A.ground is ZZ and not prime_numbers.is_long(p) and prime_numbers.is_prime_number(p) else A.ground
    generators = [over(ground, f) for f in (*N.basis, *algebra.generators)]
    basis = standard_basis(generators, ground, order.above(A.order))
    monomials = (cut(m, A.size)[1] for m in basis.leading_monomials)
    return [(m, over(A.ground, nested(f, A.size)[m])) for m, f in zip(monomials, basis.polynomials)]


def walk(
    start: Iterable[Piece], step: Callable[[Ideal, bool, T | None], tuple[T, Iterable[Piece]]]
) -> Iterator[tuple[Ideal, T]]:
    """Each ideal of a descent once, with its value.

    ``step`` gets a piece, and the value of the ideal that led to it. It gives the piece's value, and larger pieces.
    """
    pending: deque[tuple[Piece, T | None]] = deque((piece, None) for piece in start)
    seen = set()
    while pending:
        (N, is_prime), above = pending.popleft()
        if N not in seen:
            seen.add(N)
            value, larger = step(N, is_prime, above)
            yield N, value
            pending += ((piece, value) for piece in larger)


@Remembered
def primes_above(algebra: Algebra, N: Ideal) -> list[Ideal]:
    """The minimal primes of an ideal of A. The algebra remembers them for all its orders."""
    A = algebra.A
    if A.zero == N and A.evidently_domain:
        return [N]
    if A.ground is ZZ and N.integer:
        fibers = (N.plus({ONE: p}) for p in prime_numbers.primes_of([N.integer]))
        return [P for F in fibers for P in (minimal_primes(F) if A.size else [F])]
    return minimal_primes(N)


def pieces(algebra: Algebra, ideals: Iterable[Ideal]) -> Iterator[Piece]:
    """Larger ideals with the same primes: the minimal primes, as far as these need no factors of a long integer."""
    for N in ideals:
        numbers = prime_numbers.coprime_divisors([N.integer]) if resists(N) else []
        for part in [N.plus({ONE: n}) for n in numbers] or [N]:
            yield from [(part, False)] if resists(part) else ((P, True) for P in primes_above(algebra, part))


def resists(N: Ideal) -> bool:
    """A prime number in a minimal prime divides a leading coefficient of the strong basis."""
    return N.ground is ZZ and any(prime_numbers.is_long(next(iter(f.values()))) for f in N.basis)
