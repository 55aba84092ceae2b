"""
Where M = A[X]/I is not flat over A.

Each prime Q of A holds an ideal N of the descent such that M/NM is free over A/N at Q. By the local criterion,
M is then flat at a point above Q exactly when Tor_1(M, A/N) = (I ∩ N A[X]) / IN vanishes there. So the non-flat
locus is the union of the supports in Spec A of these modules. The ideals N need not be prime, and no long
integer is factored.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from functools import reduce

from ..._groundwork.monomials import hilbert
from ..._groundwork.monomials.orders import Order
from ..._groundwork.polynomials.arithmetic import Polynomial, product
from ..._groundwork.singular.elimination import intersection
from ..._groundwork.support.progress import report
from ..._groundwork.support.switches import Switch
from ..bases import groebner, order_choice
from ..bases.algebra import Algebra
from ..coefficients.presentation import Ideal
from . import closures, descent, inequations, torsion
from .descent import Stratum

PRINCIPAL = Switch("flat as torsion-free")
CODIMENSION = Switch("flat complete intersections")
GROWTH = Switch("not flat where a fiber grows")


def nonflat_ideals(algebra: Algebra) -> Iterator[Ideal]:
    """Proper ideals of A that together vanish exactly on the non-flat locus. The first comes as early as it can."""
    known = groebner.known_leading_terms(algebra, order_choice.cheap(algebra))
    if known and not known.obstacles:
        return
    algebra, nonzero = inequations.closed(algebra) or (algebra, ())
    if PRINCIPAL and algebra.A.principal:  # over a principal ideal domain, flat means torsion-free
        yield from torsion.annihilators(algebra)
    elif not algebra.parts or any(any(nonflat_ideals(part)) for part in algebra.parts):  # flat ⊗ flat is flat
        yield from _by_descent(algebra, order_choice.cheap(algebra, by_degree=True), nonzero)


def radical(algebra: Algebra, ideals: Iterable[Ideal]) -> Ideal:
    """The radical ideal of A with the zeros of all these."""
    primes = {P.key: P for N in ideals for P in descent.minimal_primes(algebra, N)}

    def meet(N: Ideal, P: Ideal) -> Ideal:
        return P if N.is_one else N if P.contains(*N.basis) else N.intersection(P)

    return reduce(meet, sorted(primes.values(), key=lambda P: -P.dimension()), algebra.A.ideal([algebra.A.one]))


def _by_descent(algebra: Algebra, order: Order, nonzero: Sequence[Polynomial]) -> Iterator[Ideal]:
    """With some elements inverted. That keeps what is flat, and may remove the part by which a fiber grows."""
    A = algebra.A
    found: list[Ideal] = []
    doubtful: list[Ideal] = []

    def is_settled(N: Ideal) -> bool:
        return any(N.contains(*F.basis) for F in found)

    # Each ideal comes with whether it is known to be prime, and with a stratum of a prime inside it.
    pending: deque[tuple[Ideal, bool, Stratum | None]] = deque([(A.zero, A.evidently_domain, None)])
    seen = {A.zero.key}
    while pending:
        N, is_prime, above = pending.popleft()
        if is_settled(N):
            continue
        stratum = descent.stratum(algebra, order, N)
        if GROWTH and not nonzero and is_prime and above and _grows(algebra, above, stratum):
            found.append(N)
            yield N
            continue
        if CODIMENSION and _is_complete_intersection(algebra, stratum):
            larger = stratum.jumps
        else:
            larger = stratum.obstacles
            doubtful.append(N)
        for L, L_is_prime in (piece for ideal in larger for piece in descent.pieces(algebra, ideal)):
            if L.key not in seen:
                seen.add(L.key)
                pending.append((L, L_is_prime, stratum if is_prime else above))
    for N in doubtful:
        if not (N.is_zero or is_settled(N)):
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
    products = algebra.with_generators(product(f, a) for f in algebra.generators for a in N.generators())
    common = algebra.with_generators(intersection(algebra.presented, N.basis, A.ground, order.above(A.order)))
    common, products = closures.localized_quotient(common, products, nonzero)
    return torsion.support(groebner.leading_terms(common, order), groebner.leading_terms(products, order))
