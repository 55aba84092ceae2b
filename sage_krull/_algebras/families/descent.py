"""
The descent through Spec A that finds the leading monomials of every fiber.

Take a basis of I over A/N, for an ideal N of A. Call its *obstacles* the ideals of A that N and the leading
coefficients at a minimal leading monomial span. At a prime that holds N and no obstacle the basis is monic, so
A[X]/(I + N) is free there, and the fiber has the same leading monomials. The other primes hold a larger ideal
than N, with which the descent goes on. It ends since A is Noetherian.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator
from functools import cached_property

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
from ..bases import groebner
from ..bases.algebra import Algebra
from ..bases.leading_terms import LeadingTerms
from ..bases.memory import Remembered
from ..coefficients import primes
from ..coefficients.presentation import Ideal

JUMPS = Switch("descent only where the dimension may change")


class Stratum:
    """The leading terms of I over A/N."""

    def __init__(self, N: Ideal, terms: list[tuple[Monomial, Polynomial]], count: int) -> None:
        self.ideal, self._count = N, count
        self._leading = LeadingTerms(N.over, zip((m for m, _ in terms), N.reduce([c for _, c in terms])))
        self.monomials = self._leading.monomials

    @cached_property
    def dimension(self) -> int:
        """That of the fibers at the primes that hold N and no obstacle."""
        return dimension(self.monomials, self._count)

    @cached_property
    def obstacles(self) -> list[Ideal]:
        return _distinct(self._spanned(self._leading.coefficients[m]) for m in self.monomials)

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
        for m in sorted(proper, key=lambda m: (-ideals[m].dimension(), m not in needless, m)):
            if dimension(kept - {m}, self._count) == self.dimension:
                kept.remove(m)
        return _distinct(ideal for m, ideal in ideals.items() if m in kept)

    def _spanned(self, coefficients: list[Polynomial]) -> Ideal:
        A = self.ideal.over
        return Ideal(A, [A.one]) if any(map(A.is_unit, coefficients)) else self.ideal.plus(*coefficients)


def _distinct(ideals: Iterable[Ideal]) -> list[Ideal]:
    return list({ideal.key: ideal for ideal in ideals if not ideal.is_one}.values())


def stratum(algebra: Algebra, order: Order, N: Ideal) -> Stratum:
    known = _strata(algebra, order)
    if N.key not in known:
        # Where the bases of the parts are all monic, or one holds a unit, their union is a basis.
        whole = not algebra.parts or (N.is_zero and groebner.known_leading_terms(algebra, order))
        terms = [term for part in ([algebra] if whole else algebra.parts) for term in _terms(part, order, N)]
        known[N.key] = Stratum(N, terms, len(algebra.variables))
    return known[N.key]


@Remembered
def _strata(algebra: Algebra, order: Order) -> dict[Hashable, Stratum]:
    return {}


def _terms(algebra: Algebra, order: Order, N: Ideal) -> list[tuple[Monomial, Polynomial]]:
    A = algebra.A
    if N.is_zero:
        return list(groebner.leading_terms(algebra, order))
    report("basis over a closed part of the base")
    p = N.integer
    ground = GF(p) if A.ground is ZZ and not prime_numbers.is_long(p) and primes.is_prime_number(p) else A.ground
    generators = [over(ground, f) for f in (*N.basis, *algebra.generators)]
    basis = standard_basis(generators, ground, order.above(A.order))
    monomials = (cut(m, A.size)[1] for m in basis.leading_monomials)
    return [(m, over(A.ground, nested(f, A.size)[m])) for m, f in zip(monomials, basis.polynomials)]


def minimal_primes(algebra: Algebra, N: Ideal) -> list[Ideal]:
    """Those of an ideal of A. The algebra remembers them for all its orders."""
    A, known = algebra.A, _decompositions(algebra)
    if N.key not in known:
        if N.is_zero and A.evidently_domain:
            known[N.key] = [N]
        elif A.ground is ZZ and N.integer:
            fibers = (N.plus({ONE: p}) for p in prime_numbers.primes_of([N.integer]))
            known[N.key] = [P for F in fibers for P in (primes.minimal_primes(F) if A.size else [F])]
        else:
            known[N.key] = primes.minimal_primes(N)
    return known[N.key]


@Remembered
def _decompositions(algebra: Algebra) -> dict[Hashable, list[Ideal]]:
    return {}


def pieces(algebra: Algebra, N: Ideal) -> Iterator[tuple[Ideal, bool]]:
    """Ideals that hold N and together have its primes, each with whether it is known to be prime.

    They are its minimal primes, as far as these do not need the factors of a long integer.
    """
    numbers = prime_numbers.coprime_divisors([N.integer]) if resists(N) else []
    for part in [N.plus({ONE: n}) for n in numbers] or [N]:
        yield from [(part, False)] if resists(part) else ((P, True) for P in minimal_primes(algebra, part))


def resists(N: Ideal) -> bool:
    """A prime number in a minimal prime divides a leading coefficient of the strong basis."""
    return N.over.ground is ZZ and any(prime_numbers.is_long(next(iter(f.values()))) for f in N.basis)
