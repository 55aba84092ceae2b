"""A coefficient ring A as k[Y]/J, and the ideals of A."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import cached_property

from sage.rings.integer_ring import ZZ

from ..._groundwork.monomials.arithmetic import ONE
from ..._groundwork.monomials.orders import Order
from ..._groundwork.polynomials.arithmetic import Polynomial, is_constant
from ..._groundwork.singular import elimination
from ..._groundwork.singular.bases import standard_basis
from ..._groundwork.singular.reduction import remainders
from ..._groundwork.support.sage_types import Ground, SageElement, SageIdeal, SageRing, Scalar
from .infinite_fields import plainly_written

RingMap = Callable[[SageElement], SageElement]


class Fidelity(Enum):
    """How k[Y]/J relates to A. All but the first depend on the elements that were asked for."""

    WHOLE = auto()  # it is A
    SUBFIELD = auto()  # it is A over a subfield of the constants, so Gröbner bases carry over
    EXACT_MODEL = auto()  # it only maps to A, so only monic bases carry over
    GENERIC_MODEL = auto()  # the same, with an unknown for each inexact coefficient


@dataclass(frozen=True, eq=False)
class Presentation:
    """The variables Y are 0, 1, ...; those of an inner level of a tower come first and are smaller."""

    ring: SageRing
    ground: Ground
    lift: Callable[[SageElement], Polynomial]
    lower: Callable[[Polynomial], SageElement]
    order: Order = field(default_factory=Order)
    relations: Sequence[Polynomial] = ()
    fidelity: Fidelity = Fidelity.WHOLE
    # The name of each variable of Y, and the elements of A that a user may name.
    labels: Sequence[str] = ()
    named: Sequence[tuple[str, SageElement]] = ()
    # The field that A is built on, if that is known and is not A itself. It owns the first variables.
    subfield: Presentation | None = None
    # Where the fidelity is SUBFIELD: the infinite algebraic field at the bottom. It owns the first variables.
    infinite_field: Presentation | None = None
    # What the construction of A shows; the module ``properties`` decides what it leaves open.
    evidently_field: bool = False
    evidently_domain: bool = False
    # Set where A is ZZ, k[t] or a localization of one: ZZ or k[t], and its map to A.
    principal: tuple[SageRing, RingMap] | None = None
    # Guesses at a single generator of a non-zero ideal.
    guesses: Callable[[Ideal], Iterable[Polynomial]] = lambda ideal: ()

    @property
    def size(self) -> int:
        return len(self.order.variables)

    @property
    def one(self) -> Polynomial:
        return {ONE: self.ground.one()}

    @property
    def constants(self) -> Presentation | None:
        return self if self.evidently_field else self.subfield

    @property
    def needs_monic_basis(self) -> bool:
        return self.fidelity in (Fidelity.EXACT_MODEL, Fidelity.GENERIC_MODEL)

    @cached_property
    def zero(self) -> Ideal:
        return self.ideal([])

    def ideal(self, generators: Iterable[Polynomial]) -> Ideal:
        distinct = {frozenset(f.items()): f for f in generators}
        return Ideal(self, standard_basis([*self.relations, *distinct.values()], self.ground, self.order).reduced)

    def shown(self, a: SageElement) -> SageElement:
        """An element of A, or a polynomial over it, with a print that does not depend on this presentation."""
        return plainly_written(a) if self.infinite_field else a

    def is_unit(self, a: Polynomial) -> bool:
        if is_constant(a) and a and a[ONE].is_unit():
            return True
        return bool(self.relations) and self.ideal([a]).is_one


@dataclass(frozen=True)
class Ideal:
    """An ideal of A, as the reduced basis of its preimage in k[Y]."""

    over: Presentation
    basis: list[Polynomial]

    @property
    def key(self) -> Hashable:
        return tuple(frozenset(f.items()) for f in self.basis)

    @property
    def is_one(self) -> bool:
        return self.basis == [self.over.one]

    @property
    def is_zero(self) -> bool:
        return self.basis == self.over.zero.basis

    @property
    def integer(self) -> Scalar:
        """The generator of the ideal's part in the ground ring."""
        return self.basis[-1][ONE] if self.basis and is_constant(self.basis[-1]) else ZZ.zero()

    def dimension(self) -> int:
        return standard_basis(self.basis, self.over.ground, self.over.order).dimension(self.over.size)

    def reduce(self, elements: Sequence[Polynomial]) -> list[Polynomial]:
        return remainders(elements, self.basis, self.over.ground, self.over.order)

    def contains(self, *elements: Polynomial) -> bool:
        return not any(self.reduce(elements))

    def plus(self, *elements: Polynomial) -> Ideal:
        return self.over.ideal([*self.basis, *elements])

    def intersection(self, other: Ideal) -> Ideal:
        A = self.over
        if A.ground is ZZ and not A.size:
            return A.ideal([{ONE: n}] if (n := self.integer.lcm(other.integer)) else [])
        return A.ideal(elimination.intersection(self.basis, other.basis, A.ground, A.order))

    def colon(self, c: Polynomial) -> Ideal:
        A = self.over
        if A.ground is ZZ and not A.size and self.basis and c:
            return A.ideal([{ONE: self.integer // self.integer.gcd(c[ONE])}])
        return A.ideal(elimination.colon(self.basis, c, A.ground, A.order))

    def saturation(self, c: Polynomial) -> Ideal:
        current, larger = self, self.colon(c)
        while larger != current:
            current, larger = larger, larger.colon(c)
        return current

    def generators(self, modulo: Ideal | None = None) -> list[Polynomial]:
        """Few generators modulo a smaller ideal, none of them redundant. They depend on the ideals alone."""
        smaller = modulo or self.over.zero
        kept = [g for g, rest in zip(self.basis, smaller.reduce(self.basis)) if rest]
        if len(kept) > 1:
            for candidates in (reversed(kept), self.over.guesses(self)):
                for g in candidates:
                    if smaller.plus(g) == self:
                        return [g]
            for g in list(kept):
                others = [h for h in kept if h is not g]
                if smaller.plus(*others).contains(g):
                    kept = others
        return kept

    def sage_generators(self) -> list[SageElement]:
        A = self.over
        return [A.ring.one()] if self.is_one else [A.shown(A.lower(g)) for g in self.generators()]

    def sage(self) -> SageIdeal:
        from .sage_ideals import coefficient_ideal  # which needs this module

        return coefficient_ideal(self.over.ring, self.sage_generators())
