"""A coefficient ring A as k[Y]/J, with the ways of its elements and ideals there and back."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import cached_property

from ..._groundwork.monomials.arithmetic import ONE
from ..._groundwork.monomials.orders import Order
from ..._groundwork.polynomials.arithmetic import Polynomial, distinct, is_constant
from ..._groundwork.support.sage_types import Ground, SageElement, SageRing
from ..._ideals.polynomial_ideals import Ideal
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

    @cached_property
    def whole(self) -> Ideal:
        return self.ideal([self.one])

    def ideal(self, generators: Iterable[Polynomial]) -> Ideal:
        return Ideal(self.ground, self.size, [*self.relations, *distinct(generators)], self.order)

    def shown(self, a: SageElement) -> SageElement:
        """An element of A, or a polynomial over it, with a print that does not depend on this presentation."""
        return plainly_written(a) if self.infinite_field else a

    def is_unit(self, a: Polynomial) -> bool:
        if is_constant(a) and a and a[ONE].is_unit():
            return True
        return bool(self.relations) and self.ideal([a]).is_one

    def few_generators(self, ideal: Ideal, modulo: Ideal | None = None) -> list[Polynomial]:
        """Modulo a smaller ideal, and none of them redundant. They depend on the ideals alone."""
        smaller = modulo or self.zero
        kept = [g for g, rest in zip(ideal.basis, smaller.reduce(ideal.basis)) if rest]
        if len(kept) > 1:
            for candidates in (reversed(kept), self.guesses(ideal)):
                for g in candidates:
                    if smaller.plus(g) == ideal:
                        return [g]
            for g in list(kept):
                others = [h for h in kept if h is not g]
                if smaller.plus(*others).contains(g):
                    kept = others
        return kept

    def sage_generators(self, ideal: Ideal) -> list[SageElement]:
        return [self.ring.one()] if ideal.is_one else [self.shown(self.lower(g)) for g in self.few_generators(ideal)]
