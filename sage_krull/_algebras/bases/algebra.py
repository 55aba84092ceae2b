"""The algebra A[X]/I as k[Y, X]/(J + I)."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any

from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from ..._groundwork.monomials.arithmetic import ONE, Monomial
from ..._groundwork.monomials.orders import Order
from ..._groundwork.polynomials.arithmetic import Polynomial, nested
from ..._groundwork.support.compat import UnivariateRing
from ..._groundwork.support.sage_types import Ground, SagePolynomial, SageRing
from ..coefficients.certainty import uncertain_terms
from ..coefficients.constructions import flattened
from ..coefficients.models import present
from ..coefficients.presentation import Fidelity, Presentation
from . import shortcuts, term_orders


class Algebra:
    """The generators of I over a presentation of A. The variables X are numbered after Y."""

    def __init__(self, ring: SageRing, A: Presentation, generators: Iterable[Polynomial], order: Order) -> None:
        self.ring, self.A, self.own_order = ring, A, order
        self.variables = range(A.size, A.size + len(order.variables))
        self.generators = [f for f in generators if f]
        self.sage_generators: Sequence[SagePolynomial] = ()  # as the user gave them, and
        self.extra: Sequence[Polynomial] = ()  # the lifts of further elements; see ``read``
        self.memory: dict[object, Any] = {}  # only ``memory.Remembered`` reads and writes it

    @classmethod
    def read(
        cls, ring: SageRing, generators: Sequence[SagePolynomial], extra: Sequence[SagePolynomial] = ()
    ) -> Algebra:
        """The algebra of some elements of a Sage ring, over a presentation that also holds ``extra``."""
        term_orders.require_global(ring.base_ring())
        polynomials = [uncertain_terms(f) for f in (*generators, *extra)]
        A = present(ring.base_ring(), [c for f in polynomials for c in f.values()])
        own = "lex" if isinstance(ring, UnivariateRing) else ring.term_order()
        lifts = [flattened(A, f) for f in polynomials]
        algebra = cls(ring, A, lifts[: len(generators)], term_orders.read(own, range(A.size, A.size + ring.ngens())))
        algebra.sage_generators, algebra.extra = generators, lifts[len(generators) :]
        return algebra

    def with_generators(self, generators: Iterable[Polynomial]) -> Algebra:
        return Algebra(self.ring, self.A, generators, self.own_order)

    def lifting(self, elements: Sequence[SagePolynomial]) -> tuple[Algebra, Sequence[Polynomial]]:
        """This algebra, or an equal one whose presentation holds the elements, and their lifts."""
        if self.A.fidelity is Fidelity.WHOLE:
            return self, [flattened(self.A, uncertain_terms(f)) for f in elements]
        larger = Algebra.read(self.ring, self.sage_generators, elements)
        return larger, larger.extra

    @property
    def presented(self) -> list[Polynomial]:
        """Generators of J + I."""
        return [*self.A.relations, *self.generators]

    @property
    def ground_field(self) -> Ground:
        return QQ if self.A.ground is ZZ else self.A.ground

    @cached_property
    def parts(self) -> list[Algebra]:
        """Algebras on disjoint sets of variables, whose tensor product over A this is."""
        # A constant among the generators may make the whole far easier than a part.
        if not shortcuts.SPLIT or any(list(nested(f, self.A.size)) == [ONE] for f in self.generators):
            return []
        groups = sorted(shortcuts.parts(self.generators, self.A.size), key=len)
        return [self.with_generators(group) for group in groups] if len(groups) > 1 else []

    def head(self, f: Polynomial) -> tuple[Monomial, Polynomial]:
        """The leading monomial and coefficient over A of a polynomial that starts with its leading term."""
        return next(iter(nested(f, self.A.size).items()))
