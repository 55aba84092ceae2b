"""
Where M = A[X]/I is not flat over A.

Each prime Q of A holds an ideal N of the descent such that M/NM is free over A/N at Q. By the local criterion,
M is then flat at a point above Q exactly when Tor_1(M, A/N) = (I ∩ N A[X]) / IN vanishes there. So the non-flat
locus is the union of the supports in Spec A of these modules. The ideals N need not be prime, and no long
integer is factored.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from ..._groundwork.monomials import hilbert
from ..._groundwork.monomials.orders import Order
from ..._groundwork.polynomials.arithmetic import Polynomial, product
from ..._groundwork.singular.elimination import intersection
from ..._groundwork.support.progress import report
from ..._groundwork.support.sage_types import SageIdeal
from ..._groundwork.support.switches import Switch
from ..._ideals.polynomial_ideals import Ideal
from ..bases import groebner, order_choice
from ..bases.algebra import Algebra
from ..coefficients.sage_ideals import sage_ideal
from . import closures, descent, inequations, torsion
from .descent import Stratum

CODIMENSION = Switch("flat complete intersections")
GROWTH = Switch("not flat where a fiber grows")


def nonflat_ideals(algebra: Algebra) -> Iterator[Ideal]:
    """Proper ideals of A that together vanish exactly on the non-flat locus. The first comes as early as it can."""
    known = groebner.known_leading_terms(algebra, order_choice.cheap(algebra))
    if known and not known.obstacles:
        return
    algebra, nonzero = inequations.closed(algebra) or (algebra, ())
    if not algebra.parts or any(any(nonflat_ideals(part)) for part in algebra.parts):  # flat ⊗ flat is flat
        yield from _by_descent(algebra, order_choice.cheap(algebra, by_degree=True), nonzero)


def radical(algebra: Algebra, ideals: Iterable[Ideal]) -> SageIdeal:
    """The radical ideal of A with the zeros of all these."""
    primes = dict.fromkeys(P for N in ideals for P in descent.primes_above(algebra, N))
    return sage_ideal(algebra.A, algebra.A.whole.intersection(sorted(primes, key=lambda P: -P.dimension)))


def _by_descent(algebra: Algebra, order: Order, nonzero: Sequence[Polynomial]) -> Iterator[Ideal]:
    """With some elements inverted. That keeps what is flat, and may remove the part by which a fiber grows."""
    A = algebra.A
    found: list[Ideal] = []
    doubtful: list[Ideal] = []

    def is_settled(N: Ideal) -> bool:
        return any(N.contains(*F.basis) for F in found)

    def step(N: Ideal, is_prime: bool, above: Stratum | None) -> tuple[Stratum | None, Iterable[descent.Piece]]:
        """The value is the stratum of a prime inside N, if one is known."""
        if is_settled(N):
            return None, ()
        stratum = descent.stratum(algebra, order, N)
        if not nonzero and is_prime and above and _grows(algebra, above, stratum) and GROWTH:
            found.append(N)
            return None, ()
        if not (is_regular := _is_complete_intersection(algebra, stratum) and CODIMENSION):
            doubtful.append(N)
        larger = stratum.jumps if is_regular else stratum.obstacles
        return stratum if is_prime else above, descent.pieces(algebra, larger)

    yield from (N for N, _ in descent.walk([(A.zero, A.evidently_domain)], step) if N in found[-1:])
    for N in doubtful:
        if not (A.zero == N or is_settled(N)):
            for ideal in _support_of_tor(algebra, order, N, nonzero):
                found.append(ideal)
                yield ideal


def _is_complete_intersection(algebra: Algebra, stratum: Stratum) -> bool:
    """Over any ring, r equations in n variables are flat along each fiber of dimension at most n - r, or empty."""
    return stratum.dimension <= max(len(algebra.variables) - len(algebra.generators), -1)


def _grows(algebra: Algebra, general: Stratum, special: Stratum) -> bool:
    """Whether the affine Hilbert polynomial is larger at the second of two nested primes, in an order by degree.

    Then M is not flat there. Else it would stay flat over a valuation ring with these two primes. The classes of
    bounded degree would form a free module over that, which maps onto those of the special fiber.
    """
    if general.dimension != special.dimension:
        return general.dimension < special.dimension
    terms = len(algebra.variables) + 1
    before, after = (hilbert.around_one(hilbert.numerator(s.monomials), terms) for s in (general, special))
    return before < after


def _support_of_tor(algebra: Algebra, order: Order, N: Ideal, nonzero: Sequence[Polynomial]) -> Iterator[Ideal]:
    report("the local criterion for flatness")
    A = algebra.A
    products = algebra.with_generators(product(f, a) for f in algebra.generators for a in A.few_generators(N))
    common = algebra.with_generators(intersection(algebra.presented, N.basis, A.ground, order.above(A.order)))
    common, products = closures.localized_quotient(common, products, nonzero)
    return torsion.support(groebner.leading_terms(common, order), groebner.leading_terms(products, order))
