"""The primes and primary components of A[X]/I, from those of J + I in k[Y, X], and their way back to the user."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property, cmp_to_key
from typing import Any

from sage.rings.ideal import Ideal_generic

from ..._groundwork.monomials.arithmetic import cut, degree
from ..._groundwork.polynomials import parameters
from ..._groundwork.polynomials.arithmetic import Polynomial
from ..._groundwork.polynomials.conversion import to_sage
from ..._groundwork.support.sage_types import IdealLike, SageElement, SageIdeal, SagePolynomial, SageRing
from ..._ideals.polynomial_ideals import Ideal
from ..._ideals.primes import local, minimal, primary, radicals
from ..bases import canonical, order_choice
from ..bases.algebra import Algebra
from ..bases.memory import Remembered
from ..boundary import arguments, results
from ..boundary.reading import algebra_of, cover
from ..coefficients import absolute
from ..coefficients.infinite_fields import plainly_written
from ..coefficients.presentation import Fidelity


@cmp_to_key
def _descending(a: tuple[Any, ...], b: tuple[Any, ...]) -> int:
    return (a < b) - (a > b)


def spanned(algebra: Algebra, generators: Iterable[Polynomial]) -> Ideal:
    """The preimage in k[Y, X] of an ideal of A[X]."""
    return Ideal(algebra.A.ground, algebra.variables.stop, [*algebra.A.relations, *generators])


@Remembered
def preimage(algebra: Algebra) -> Ideal:
    """Multiples of one equation would hide that it is a hypersurface."""
    ideal = spanned(algebra, algebra.generators)
    if len(algebra.A.relations) != 1 or len(algebra.generators) < 2:
        return ideal
    few = spanned(algebra, [min(algebra.generators, key=lambda f: max(degree(cut(m, 1)[1]) for m in f))])
    return few if few.is_hypersurface_over_constants and ideal <= few else ideal


@Remembered
def minimal_primes(algebra: Algebra) -> list[Ideal]:
    """Where A is presented over a subfield, these and the next are primes over that."""
    return minimal.minimal_primes(preimage(algebra))


@Remembered
def _decomposition(algebra: Algebra) -> primary.Decomposition:
    return primary.Decomposition(preimage(algebra))


def associated_primes(algebra: Algebra) -> list[Ideal]:
    return _decomposition(algebra).primes


@Remembered
def radical(algebra: Algebra) -> Ideal:
    return radicals.radical(preimage(algebra))


@Remembered
def is_radical(algebra: Algebra) -> bool:
    known = radical.known(algebra)
    return known <= preimage(algebra) if known else radicals.is_radical(preimage(algebra))


class Found:
    """An ideal of A[X], by its preimage over the presentation of an algebra."""

    def __init__(self, algebra: Algebra, ideal: Ideal) -> None:
        self.algebra, self.ideal = algebra, ideal

    @cached_property
    def basis(self) -> list[Polynomial]:
        """The short reduced basis in a degree order."""
        order = order_choice.by_degree(self.algebra)
        return canonical.shortened(self.algebra, self.ideal.in_order(order.above(self.algebra.A.order)).basis, order)

    @cached_property
    def generators(self) -> list[SagePolynomial]:
        elements = [results.element(self.algebra, f) for f in self.basis]
        return [plainly_written(f, fractions=False) for f in elements] if self.algebra.A.infinite_field else elements

    def key(self) -> tuple[int, list[Any]]:
        """By dimension, largest first, then by basis: larger monomials first, then smaller coefficients."""
        A = self.algebra.A
        if A.fidelity is not Fidelity.WHOLE or parameters.count(A.ground):  # these coefficients have no natural order
            return -self.ideal.dimension, list(map(str, self.generators))
        order = order_choice.by_degree(self.algebra).above(A.order)
        terms = [sorted((_descending(order.key(m)), c) for m, c in f.items()) for f in self.basis]
        return -self.ideal.dimension, terms

    def sage(self, beside: IdealLike = None) -> SageIdeal:
        """In A[X], or in the quotient of it of which ``beside`` is an ideal."""
        ring = beside.ring() if isinstance(beside, Ideal_generic) else self.algebra.ring
        generators = self.generators
        if cover(ring) is not None:
            relations, lifts = algebra_of(ring).lifting(generators)
            classes = {
                frozenset(rest.items()): f for f, rest in zip(generators, preimage(relations).reduce(lifts)) if rest
            }
            generators = [_image(ring, f) for f in classes.values()]
        return ring.ideal(generators or [ring.zero()])


def _image(ring: SageRing, f: SagePolynomial) -> SageElement:
    above = cover(ring)
    return f if above is None else ring(_image(above, f))


def prime_of_ring(algebra: Algebra, p: IdealLike) -> tuple[Algebra, Ideal]:
    """A prime of A[X] as the user gives it, with an equal algebra whose presentation holds it."""
    algebra, lifts = algebra.lifting([arguments.element(algebra.ring, f) for f in algebra_of(p).sage_generators])
    P = spanned(algebra, lifts)
    if not absolute.is_true_prime(algebra.A, P):
        raise ValueError(f"{p} does not give a prime ideal of {algebra.ring}, so it has no local ring")
    return algebra, P


def true_primes(algebra: Algebra, primes: Sequence[Ideal]) -> list[Found]:
    """The primes of A[X] above some primes of its presentation, sorted. Each has a presentation that holds it."""
    found = []
    for P in primes:
        parts = absolute.split(algebra.A, P)
        if parts is None:
            found.append(Found(algebra, P))
        for generators in parts or ():
            larger, lifts = algebra.lifting([to_sage(algebra.ring, f) for f in generators])
            found.append(Found(larger, spanned(larger, lifts)))
    return sorted(found, key=Found.key) if len(found) > 1 else found


def component(P: Found) -> Found:
    """The canonical primary component at an associated prime. An extension of the constants keeps it so."""
    return Found(P.algebra, _decomposition(P.algebra).component(P.ideal))


def longest_chain(algebra: Algebra, dimension: int) -> list[SageIdeal]:
    """Strictly ascending primes that hold I, one more than the dimension."""
    if dimension < 0:
        return []
    chain = true_primes(algebra, local.largest_primes(preimage(algebra), dimension))[:1]
    while chain[-1].ideal.dimension:
        chain += true_primes(chain[-1].algebra, local.primes_just_above(chain[-1].ideal))[:1]
    return [P.sage() for P in chain]
