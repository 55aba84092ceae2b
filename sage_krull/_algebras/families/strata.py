"""
The primes of A at which an invariant of the fibers changes.

A *step* gives, for a prime P, the value at P and some ideals larger than P, such that the value is the same
at each prime that holds P and none of them. Follow the minimal primes of these, from those of A on. Keep a
prime if it is minimal, or if its value differs from that of a largest kept prime inside it. The kept primes, the
*keys*, depend on the invariant alone: each is a least prime above a key at which the value changes, and no
choice of steps can miss one of those.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from functools import partial, reduce
from itertools import islice
from typing import TypeVar

from ..._groundwork.monomials.arithmetic import Monomial, cut, degree
from ..._groundwork.monomials.dimension import dimension
from ..._groundwork.monomials.orders import Order
from ..._groundwork.polynomials.conversion import to_sage
from ..._groundwork.support.sage_types import PrimeLike, SagePolynomial
from ..._ideals.polynomial_ideals import Ideal
from ..bases import order_choice
from ..bases.algebra import Algebra
from ..boundary import prime_names
from ..coefficients import absolute
from ..coefficients.presentation import Presentation
from . import curves, descent, inequations, open_fibers

T = TypeVar("T")
Step = Callable[[Ideal], tuple[T, Iterable[Ideal]]]


def named_keys(algebra: Algebra, step_of: Callable[[Algebra], Step[T]]) -> list[tuple[PrimeLike, T]]:
    """The keys as users see them, sorted, with their values.

    Over a field like QQbar the presentation grows until the keys that are not maximal stay prime.
    """
    constants: list[SagePolynomial] = []
    while True:
        found = keys(algebra, step_of(algebra))
        splits = (absolute.split(algebra.A, P) for P, _ in found if _may_split(algebra.A, P))
        if not (parts := [part for split in splits for part in split or ()]):
            return prime_names.names(algebra.A, found)
        constants += [to_sage(algebra.ring, f) for part in parts for f in part]
        algebra = algebra.lifting(constants)[0]


def _may_split(A: Presentation, P: Ideal) -> bool:
    """If the basis solves for some variables, the quotient is a polynomial ring over the constants."""
    if not (constants := A.infinite_field):
        return False
    return any(degree(cut(m, constants.size)[1]) > 1 for m in (next(iter(f)) for f in P.basis)) and P.dimension > 0


def keys(algebra: Algebra, step: Step[T]) -> list[tuple[Ideal, T]]:
    """Over the presentation of A, by descending dimension."""

    def primes(ideals: Iterable[Ideal]) -> Iterator[descent.Piece]:
        return ((P, True) for N in ideals for P in descent.primes_above(algebra, N))

    def on_primes(P: Ideal, is_prime: bool, above: T | None) -> tuple[T, Iterable[descent.Piece]]:
        value, larger = step(P)
        return value, primes(larger)

    kept: list[tuple[Ideal, T]] = []
    below: list[set[int]] = []  # for each key, the places of the keys inside it
    for P, value in sorted(descent.walk(primes([algebra.A.zero]), on_primes), key=lambda entry: -entry[0].dimension):
        candidates = [K for K, _ in kept if K.dimension > P.dimension]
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
        for N, is_prime in descent.pieces(algebra, [ideal]):
            if is_prime or not is_same((stratum := descent.stratum(algebra, order, N)).monomials):
                yield N
            else:
                yield from _changes(algebra, order, stratum.obstacles, is_same)


def dimension_by_fibers(algebra: Algebra) -> int:
    """The largest sum of the dimensions of a stratum and of its fibers, if these are not empty.

    It factors no long integer.
    """
    algebra = inequations.closure(algebra)
    if curves.is_curve(algebra):
        return curves.dimension_of(curves.by_basis(algebra))
    order = order_choice.cheap(algebra, by_degree=True)

    def step(N: Ideal, is_prime: bool, above: int | None) -> tuple[int, Iterable[descent.Piece]]:
        stratum = descent.stratum(algebra, order, N)
        closure = N if is_prime else reduce(Ideal.away_from, stratum.obstacles, N)
        d = closure.dimension + stratum.dimension if min(closure.dimension, stratum.dimension) >= 0 else -1
        return d, descent.pieces(algebra, stratum.jumps if is_prime else stratum.obstacles)

    return max((d for _, d in descent.walk(descent.pieces(algebra, [algebra.A.zero]), step)), default=-1)
