"""The dimensions of the fibers of a localization. Each function takes a closure C, as ``closures`` makes it."""

from __future__ import annotations

from collections.abc import Iterator

from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.integer_ring import ZZ

from ..._groundwork.monomials.arithmetic import ONE
from ..._groundwork.polynomials.arithmetic import Polynomial
from ..._groundwork.singular.kernel import is_small_prime
from ..._ideals import prime_numbers
from ..._ideals.polynomial_ideals import Ideal
from ..bases import groebner
from . import curves, descent
from .closures import closure, essential, fiber_dimension
from .localizations import Localization

_Fibers = list[tuple[Ideal, int]]
_Suspect = tuple[Ideal, list[Polynomial]]  # with the elements that may vanish on a component of a fiber there


def dimension_step(closed: Localization, P: Ideal) -> tuple[int, list[Ideal]]:
    """The dimension d at a prime of A, and larger ideals outside which it is the same at the primes above P.

    Take the closure modulo P. Outside these ideals its fibers have the dimension d, and each f vanishes
    in a smaller one, as it does at P.
    """
    above = closure(closed.plus(*P.basis))
    order = above.algebra.own_order
    whole = descent.stratum(above.algebra, order, P)
    zeros = [descent.stratum(above.plus(f).algebra, order, P) for f in essential(above) if whole.dimension >= 0]
    return whole.dimension, [N for stratum in (whole, *zeros) for N in stratum.jumps]


def over_curve(closed: Localization) -> curves.Fibers:
    """What ``curves.by_parts`` gives, over a one-dimensional domain."""
    algebra, A = closed.algebra, closed.algebra.A
    generic, special = curves.by_parts(algebra)
    if generic < 0:  # C is the product of its parts at finitely many primes, and each part is a closure
        return generic, special
    suspects: list[_Suspect] = [*((Q, []) for Q, _ in special), *_obstacles(closed)]
    pieces: dict[Ideal, list[Polynomial]] = {}
    for (_, culprits), found in zip(suspects, curves.common_pieces(A, [Q for Q, _ in suspects])):
        for Q in found:
            pieces.setdefault(Q, []).extend(culprits)
    fibers = (fiber for Q, culprits in pieces.items() for fiber in _fibers_at(Localization(algebra, culprits), Q))
    return generic, [(P, d) for P, d in fibers if d != generic]


def _obstacles(closed: Localization) -> Iterator[_Suspect]:
    """For each f, ideals outside which it is no zero divisor of the fibers, and so changes no dimension.

    Where no leading coefficient vanishes C/(f) is free, and the sequence 0 → C → C → C/(f) → 0 stays exact in a fiber.
    """
    for f in essential(closed):
        leading = groebner.leading_terms(closed.plus(f).algebra, closed.algebra.own_order)
        yield from ((leading.ideal(m), [f]) for m in leading.obstacles)


def _fibers_at(given: Localization, Q: Ideal) -> _Fibers:
    """The dimensions at all primes of a non-zero ideal."""
    A = given.algebra.A
    if A.ring is not ZZ:
        return _by_closure(given, Q)
    fibers = []
    for n in map(ZZ, prime_numbers.coprime_divisors([Q.integer])):
        P = A.ideal([{ONE: n}])
        fibers += [(P, fiber_dimension(given, GF(n)))] if is_small_prime(n) else _by_closure(given, P)
    return fibers


def _by_closure(given: Localization, Q: Ideal) -> _Fibers:
    """Modulo Q the generic fiber is empty, so the closure there has the right fibers."""
    _, inhabited = curves.by_parts(closure(given.plus(*Q.basis)).algebra)
    whole, *parts = curves.common_pieces(given.algebra.A, [Q, *(P for P, _ in inhabited)])
    dimensions = {P: d for (_, d), pieces in zip(inhabited, parts) for P in pieces}
    return [(P, dimensions.get(P, -1)) for P in whole]
