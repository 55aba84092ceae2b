"""
The primes of A at which an invariant of the fibers changes.

A *step* gives, for a prime P, the value at P and some ideals larger than P, such that the value is the same
at each prime that holds P and none of them. Follow the minimal primes of these, from those of A on. Keep a
prime if it is minimal, or if its value differs from that of a largest kept prime inside it. The kept primes, the
*keys*, depend on the invariant alone: each is a least prime above a key at which the value changes, and no
choice of steps can miss one of those.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator
from functools import partial, reduce
from itertools import islice
from typing import TypeVar

from ..._groundwork.monomials.arithmetic import Monomial, cut
from ..._groundwork.monomials.dimension import dimension
from ..._groundwork.monomials.orders import Order
from ..._groundwork.polynomials.conversion import to_sage
from ..._groundwork.support.sage_types import PrimeLike, SagePolynomial
from ..bases import order_choice
from ..bases.algebra import Algebra
from ..boundary import prime_names
from ..coefficients import absolute, primes
from ..coefficients.presentation import Ideal
from . import descent, inequations, open_fibers, spectrum

T = TypeVar("T")
Step = Callable[[Ideal], tuple[T, Iterable[Ideal]]]


def named_keys(algebra: Algebra, step_of: Callable[[Algebra], Step[T]]) -> list[tuple[PrimeLike, T]]:
    """The keys as users see them, sorted, with their values.

    Over a field like QQbar the presentation grows until the keys that are not maximal stay prime.
    """
    constants: list[SagePolynomial] = []
    while True:
        found = keys(algebra, step_of(algebra))
        splits = (absolute.split(algebra.A, primes.preimage(P)) for P, _ in found if _may_split(P))
        if not (parts := [part for split in splits for part in split or ()]):
            return prime_names.names(algebra.A, found)
        constants += [to_sage(algebra.ring, f) for part in parts for f in part]
        algebra = algebra.lifting(constants)[0]


def _may_split(P: Ideal) -> bool:
    """If the basis solves for some variables, the quotient is a polynomial ring over the constants."""
    if not (constants := P.over.infinite_field):
        return False
    leading = (cut(next(iter(f)), constants.size)[1] for f in P.basis)
    return any(sum(e for _, e in m) > 1 for m in leading) and P.dimension() > 0


def keys(algebra: Algebra, step: Step[T]) -> list[tuple[Ideal, T]]:
    """Over the presentation of A, by descending dimension."""
    values: dict[Hashable, tuple[Ideal, T]] = {}
    pending = [algebra.A.zero]
    while pending:
        for P in descent.minimal_primes(algebra, pending.pop()):
            if P.key not in values:
                value, larger = step(P)
                values[P.key] = P, value
                pending += larger
    kept: list[tuple[Ideal, T]] = []
    below: list[set[int]] = []  # for each key, the places of the keys inside it
    dimensions = {key: P.dimension() for key, (P, _) in values.items()}
    for P, value in sorted(values.values(), key=lambda entry: -dimensions[entry[0].key]):
        candidates = [K for K, _ in kept if dimensions[K.key] > dimensions[P.key]]
        rests = iter(P.reduce([f for K in candidates for f in K.basis]))
        inside = {i for i, K in enumerate(candidates) if not any(list(islice(rests, len(K.basis))))}
        if not inside or any(kept[i][1] != value for i in inside.difference(*(below[j] for j in inside))):
            kept.append((P, value))
            below.append(inside)
    return kept


def monomial_step(algebra: Algebra, order: Order, value: Callable[[list[Monomial]], T]) -> Step[T]:
    """For a function of the minimal leading monomials of the fiber."""

    def step(P: Ideal) -> tuple[T, Iterable[Ideal]]:
        stratum = descent.stratum(algebra, order, P)
        here = value(stratum.monomials)
        return here, _changes(algebra, order, stratum.obstacles, lambda monomials: value(monomials) == here)

    return step


def dimension_step(algebra: Algebra) -> Step[int]:
    if closed := inequations.closed(algebra):
        return partial(open_fibers.dimension_step, closed)
    order, of = order_choice.cheap(algebra, by_degree=True), partial(dimension, count=len(algebra.variables))

    def step(P: Ideal) -> tuple[int, Iterable[Ideal]]:
        stratum = descent.stratum(algebra, order, P)
        d = stratum.dimension
        return d, _changes(algebra, order, stratum.jumps, lambda monomials: of(monomials) == d)

    return step


def _changes(
    algebra: Algebra, order: Order, ideals: list[Ideal], is_same: Callable[[list[Monomial]], bool]
) -> Iterator[Ideal]:
    """Leave out the primes of a long integer, unfactored, where a basis modulo it shows that nothing changes."""
    for ideal in ideals:
        if not descent.resists(ideal):
            yield ideal
            continue
        for N, is_prime in descent.pieces(algebra, ideal):
            if is_prime or not is_same((stratum := descent.stratum(algebra, order, N)).monomials):
                yield N
            else:
                yield from _changes(algebra, order, stratum.obstacles, is_same)


def fiber_dimensions(algebra: Algebra, factor: bool = True) -> list[tuple[PrimeLike, int]]:
    """The named keys of the dimension. Over a curve, gcds spare most of the descent its primes."""
    algebra = prime_names.for_factoring(algebra, factor)
    if not spectrum.is_curve(algebra):
        return named_keys(algebra, dimension_step)
    generic, special = inequations.special_fibers(algebra)
    return [(prime_names.GENERIC, generic), *prime_names.named_primes(algebra.A, special, factor)]


def total_dimension(algebra: Algebra) -> int:
    """The largest sum of the dimensions of a stratum and of its fibers, if these are not empty.

    It factors no long integer.
    """
    algebra = inequations.closure(algebra)
    if spectrum.is_curve(algebra):
        generic, special = spectrum.fiber_strata(algebra)
        return max([generic + 1 if generic >= 0 else -1, *(d for _, d in special)])
    order, best = order_choice.cheap(algebra, by_degree=True), -1
    seen, pending = set(), [algebra.A.zero]
    while pending:
        for N, is_prime in descent.pieces(algebra, pending.pop()):
            if N.key not in seen:
                seen.add(N.key)
                stratum = descent.stratum(algebra, order, N)
                pending += stratum.jumps if is_prime else stratum.obstacles
                closure = N if is_prime else reduce(_outside, stratum.obstacles, N)
                if stratum.dimension >= 0 and not closure.is_one:
                    best = max(best, closure.dimension() + stratum.dimension)
    return best


def _outside(N: Ideal, other: Ideal) -> Ideal:
    """The components of N that do not lie on the zeros of a non-zero ideal."""
    return reduce(Ideal.intersection, map(N.saturation, other.basis))
