"""Ideals of k[X], and their arithmetic."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from functools import cached_property, lru_cache, reduce
from math import prod

from sage.rings.integer_ring import ZZ

from .._groundwork.monomials.arithmetic import ONE, Divisors, Monomial, support
from .._groundwork.monomials.coprime import coprime_part
from .._groundwork.monomials.dimension import dimension
from .._groundwork.monomials.orders import Order, degrevlex
from .._groundwork.polynomials.arithmetic import (
    Polynomial,
    collect,
    is_constant,
    leading_term,
    over,
    product,
    total_degree,
    variables,
)
from .._groundwork.singular import elimination
from .._groundwork.singular.bases import Basis, listed_basis, standard_basis
from .._groundwork.singular.reduction import Remainders
from .._groundwork.support.sage_types import Ground, SageInteger
from .._groundwork.support.switches import Switch

REGULAR = Switch("no saturation by regular elements")
CONSTANTS = Switch("hypersurfaces over algebraic constants")
_MAX_FIELD_DEGREE = 64  # of a number field, above which PARI takes long to set it up


@lru_cache(maxsize=32)
def order_on(size: int) -> Order:
    return degrevlex(range(size))


class Ideal:
    """An ideal in the variables 0, ..., size - 1. Its basis is found when it is first needed.

    The order is degrevlex unless one is given, and the decompositions take no other. An ideal of a coefficient ring
    k[Y]/J is its preimage in k[Y].
    """

    def __init__(self, ground: Ground, size: int, generators: Iterable[Polynomial], order: Order | None = None) -> None:
        self.ground, self.size, self.order = ground, size, order or order_on(size)
        self.given = [f for f in generators if f]
        self._images: dict[Ground, Ideal] = {}

    @property
    def generators(self) -> list[Polynomial]:
        """The basis if it is at hand, else what was given."""
        return self.__dict__.get("basis", self.given)

    @property
    def evident(self) -> Ideal:
        """An ideal inside it with the same localizations at its minimal primes, and perhaps with fewer generators."""
        return self

    @cached_property
    def standard(self) -> Basis:
        return standard_basis(self.generators, self.ground, self.order)

    @cached_property
    def basis(self) -> list[Polynomial]:
        """The unique reduced basis, by descending leading monomial."""
        return self.standard.reduced

    @cached_property
    def dimension(self) -> int:
        return self._handy.standard.dimension(self.size)

    @cached_property
    def is_hypersurface_over_constants(self) -> bool:
        """Whether it is (m, f), where m is in the first variable alone, and neither of a low nor of a huge degree."""
        if len(self.given) != 2 or variables(self.given[:1]) != {0} or variables(self.given[1:]) <= {0}:
            return False
        degree = total_degree(self.given[0])
        return degree > 2 and (degree <= _MAX_FIELD_DEGREE or self.ground.is_finite()) and bool(CONSTANTS)

    @cached_property
    def _with_constants_last(self) -> Ideal:
        order = degrevlex(range(1, self.size)).above(degrevlex([0]))
        return self if order == self.order else Ideal(self.ground, self.size, self.given, order)

    @property
    def _handy(self) -> Ideal:
        """For what does not depend on the order. Constants that count for the degree make a long basis."""
        return self._with_constants_last if self.is_hypersurface_over_constants else self

    @cached_property
    def _key(self) -> Hashable:
        return tuple(frozenset(f.items()) for f in self.basis)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Ideal) and self._key == other._key

    def __hash__(self) -> int:
        return hash(self._key)

    @property
    def is_one(self) -> bool:
        return any(m == ONE and c.is_unit() for m, c in self._handy.standard.leading_terms)

    @property
    def integer(self) -> SageInteger:
        """Over ZZ, the characteristic of the quotient."""
        basis = self._handy.basis
        return basis[-1][ONE] if basis and is_constant(basis[-1]) else ZZ.zero()

    @property
    def _is_of_integers(self) -> bool:
        """There gcds do at once what takes Singular seconds on long numbers."""
        return self.ground is ZZ and not self.size

    def reduce(self, elements: Sequence[Polynomial]) -> list[Polynomial]:
        return self._remainders(elements) if elements else []

    @cached_property
    def _remainders(self) -> Remainders:
        return Remainders(self.basis, self.ground, self.order)

    def contains(self, *elements: Polynomial) -> bool:
        return not any(self._handy.reduce(elements))

    def __le__(self, other: Ideal) -> bool:
        return other.holds(self)

    def holds(self, other: Ideal) -> bool:
        if self._handy is self and not all(any(self._divisors.of(m)) for m in other._leading):
            return False
        generators = sorted(other.generators, key=len)
        return self.contains(*generators[:1]) and self.contains(*generators[1:])  # the first mostly settles a no

    @cached_property
    def _divisors(self) -> Divisors[bool]:
        return Divisors((m, True) for m in self.standard.leading_monomials)

    @cached_property
    def _leading(self) -> list[Monomial]:
        """Those of some elements."""
        return [leading_term(f, self.order)[0] for f in self.generators]

    def spanned(self, generators: Iterable[Polynomial]) -> Ideal:
        """Another ideal of the same ring."""
        return Ideal(self.ground, self.size, generators, self.order)

    def with_basis(self, basis: list[Polynomial]) -> Ideal:
        """The same for non-zero elements that are a basis if the order is degrevlex."""
        ideal = self.spanned(basis)
        if self.order == order_on(self.size):
            ideal.standard = listed_basis(basis, self.ground, self.order)
        return ideal

    def in_order(self, order: Order | None = None) -> Ideal:
        """The same ideal, by default in degrevlex."""
        if (order or order_on(self.size)) == self.order:
            return self
        return Ideal(self.ground, self.size, self.given if self.is_hypersurface_over_constants else self.basis, order)

    def unit_ideal(self) -> Ideal:
        return self.spanned([{ONE: self.ground.one()}])

    def over(self, ground: Ground) -> Ideal:
        if ground is self.ground:
            return self
        if ground not in self._images:
            self._images[ground] = Ideal(ground, self.size, (over(ground, f) for f in self.generators), self.order)
        return self._images[ground]

    def plus(self, *elements: Polynomial) -> Ideal:
        return self.spanned([*self.generators, *elements])

    def intersection(self, others: Iterable[Ideal]) -> Ideal:
        """In pairs of neighbours, which keeps most of the bases short."""
        ideals = [self, *others]
        while len(ideals) > 1:
            ideals = [reduce(Ideal._meet, ideals[i : i + 2]) for i in range(0, len(ideals), 2)]
        return ideals[0]

    def _meet(self, other: Ideal) -> Ideal:
        if self._is_of_integers:
            return self.spanned([{ONE: n}] if (n := self.integer.lcm(other.integer)) else [])
        if other <= self:
            return other
        if self <= other:
            return self
        return self.with_basis(elimination.intersection(self.basis, other.basis, self.ground, self.order))

    def colon(self, elements: Sequence[Polynomial]) -> Ideal:
        """By the ideal that the elements span."""
        if {ONE: 1} in elements:
            return self
        if self._is_of_integers and self.integer:
            return self.spanned([{ONE: self.integer // self.integer.gcd(self.spanned(elements).integer)}])
        result, pending = self.unit_ideal(), [g for g in reversed(self.reduce(elements)) if g]
        while pending and (i := self._remainders.first_unkilled(pending, result.basis)) is not None:
            result = result._meet(self.with_basis(elimination.colon(self.basis, pending[i], self.ground, self.order)))
            pending = pending[i + 1 :]
        return result

    def saturation(self, factors: Sequence[Polynomial]) -> Ideal:
        """By the product of the factors."""
        if not factors:
            return self
        if self._is_of_integers and self.integer:
            return self.spanned([{ONE: coprime_part(self.integer, prod(f.get(ONE, 0) for f in factors))}])
        return self.with_basis(elimination.saturation(self.generators, factors, self.ground, self.order))

    def away_from(self, other: Ideal) -> Ideal:
        """The components that do not lie on the zeros of another ideal."""
        return self.unit_ideal().intersection(self.saturation([g]) for g in other.basis)

    def possible_zero_divisors(self, elements: list[Polynomial], height: int) -> list[Polynomial]:
        """Over a field, those that may be zero divisors, if the components away from the elements have that height.

        With that many generators no component has a larger height. If no element vanishes on one, all have that
        height, and by Macaulay's theorem none is embedded.
        """
        if not REGULAR or len(self.given) != height:
            return elements
        dimensions = [self.spanned([*self.given, h]).dimension for h in elements]
        least = self.size - height
        return (
            elements if any(d > least for d in dimensions) else [h for h, d in zip(elements, dimensions) if d == least]
        )

    def part_in(self, count: int) -> Ideal:
        """The intersection with the ring of the first variables."""
        part = elimination.eliminated(range(count, self.size), self.generators, self.ground, order_on(count))
        return Ideal(self.ground, count, []).with_basis(part)

    def independent_variables(self) -> list[int]:
        """Over a field, a largest set of variables that is independent modulo this proper ideal."""
        return independent_set(self.standard.leading_monomials, self.order)


def independent_set(leading: list[Monomial], order: Order) -> list[int]:
    """A largest set of variables that holds no leading monomial. It prefers the small ones."""
    used = {v for m in leading for v in support(m)}
    chosen = [v for v in order.variables if v not in used]
    count = len(used)
    target = dimension(leading, count)
    for v in reversed(order.variables):
        if target and v in used:
            localized = [tuple(factor for factor in m if factor[0] != v) for m in leading]
            if dimension(localized, count - 1) == target - 1:
                chosen.append(v)
                leading, count, target = localized, count - 1, target - 1
    return sorted(chosen)


def minimal_among(primes: Iterable[Ideal]) -> list[Ideal]:
    """The distinct minimal ones, by descending dimension. A prime inside another has a larger dimension."""
    kept: dict[Ideal, None] = {}
    for P in sorted(primes, key=lambda P: -P.dimension):
        if not any(Q.dimension > P.dimension and Q <= P for Q in kept):
            kept.setdefault(P)
    return list(kept)


def avoiding(primes: list[Ideal], ideal: Ideal) -> Polynomial:
    """An element outside some distinct primes, none of which holds the ideal, by the usual proof of prime avoidance."""
    basis = sorted(ideal.basis, key=len)
    outside = [[bool(rest) for rest in Q.reduce(basis)] for Q in primes]
    a = basis[max(range(len(basis)), key=lambda i: sum(row[i] for row in outside))]
    largest = [Q for Q in primes if not any(R.dimension < Q.dimension and Q <= R for R in primes)]
    for i, Q in enumerate(largest):
        if Q.contains(a):
            b = next(g for g in basis if not Q.contains(g))
            for R in largest[:i]:
                b = b if R.contains(b) else product(b, next(g for g in sorted(R.basis, key=len) if not Q.contains(g)))
            a = collect([*a.items(), *b.items()])
    return a
