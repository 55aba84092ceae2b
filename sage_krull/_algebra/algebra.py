"""The algebra A[X]/I as k[Y, X]/(J + I)."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache
from itertools import chain
from typing import Any

from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from .._coefficients import properties
from .._coefficients.constructions import flattened, unflattened
from .._coefficients.models import present, uncertain_terms
from .._coefficients.presentation import Fidelity, Presentation
from .._monomials.arithmetic import ONE, Divisors, Monomial, cut, minimal, shifted
from .._monomials.orders import Order, degrevlex
from .._singular.bases import Basis, standard_basis
from .._singular.polynomials import Polynomial, nested, renamed, to_sage
from .._support.compat import UnivariateRing
from .._support.errors import NotFreeError
from .._support.progress import report
from .._support.switches import enabled
from . import shortcuts, term_orders
from .leading_terms import LeadingTerms

_degrevlex = lru_cache(maxsize=16)(degrevlex)  # the thousands of parts of an algebra share one


class Algebra:
    """The variables X are numbered after Y. An ``order`` is one on X; bases put it above that of Y.

    Such a basis of J + I is a Gröbner basis over A, once it is read in X and the elements of J are
    dropped. A result is stored only when it is complete, so an interrupt leaves nothing half done.
    """

    def __init__(self, ring: Any, A: Presentation, generators: Iterable[Polynomial], order: Order) -> None:
        self.ring, self.A, self.own_order = ring, A, order
        self.variables = range(A.size, A.size + len(order.variables))
        self.generators = [f for f in generators if f]
        self.sage_generators: Sequence[Any] = ()  # as the user gave them, and
        self.extra: Sequence[Polynomial] = ()  # the lifts of further elements; see ``read``
        self.answers: dict[Any, Any] = {}  # what the layers above want to keep
        self._bases: dict[Order, Basis] = {}
        self._generic_bases: dict[Order, Basis] = {}
        self._leading: dict[Order, LeadingTerms] = {}

    @classmethod
    def read(cls, ring: Any, generators: Sequence[Any], extra: Sequence[Any] = ()) -> Algebra:
        """The algebra of some elements of a Sage ring, over a presentation that also holds ``extra``."""
        polynomials = [uncertain_terms(f) for f in (*generators, *extra)]
        A = present(ring.base_ring(), [c for f in polynomials for c in f.values()])
        own = "lex" if isinstance(ring, UnivariateRing) else ring.term_order()
        lifts = [flattened(A, f) for f in polynomials]
        algebra = cls(ring, A, lifts[: len(generators)], term_orders.read(own, range(A.size, A.size + ring.ngens())))
        algebra.sage_generators, algebra.extra = generators, lifts[len(generators) :]
        return algebra

    def with_generators(self, generators: Iterable[Polynomial]) -> Algebra:
        return Algebra(self.ring, self.A, generators, self.own_order)

    def tensor_power(self, k: int) -> Algebra:
        """A[X_1, ..., X_k]/(I(X_1) + ... + I(X_k)). It has no Sage ring to give elements in."""
        m, n = self.A.size, len(self.variables)
        names = [{v: v + i * n if v >= m else v for v in range(m + n)} for i in range(k)]
        copies = [renamed(f, copy) for copy in names for f in self.generators]
        return Algebra(None, self.A, copies, degrevlex(range(m, m + k * n)))

    def lifting(self, elements: Sequence[Any]) -> tuple[Algebra, Sequence[Polynomial]]:
        """This algebra, or an equal one whose presentation holds the elements, and their lifts."""
        if self.A.fidelity is Fidelity.WHOLE:
            return self, [flattened(self.A, uncertain_terms(f)) for f in elements]
        larger = Algebra.read(self.ring, self.sage_generators, elements)
        return larger, larger.extra

    # To Sage's objects

    def element(self, f: Polynomial) -> Any:
        return to_sage(self.ring, unflattened(self.A, f))

    def monomial(self, m: Monomial) -> Any:
        return to_sage(self.ring, {shifted(m, -self.A.size): self.A.ring.one()})

    def variable_tuple(self, variables: Iterable[int]) -> tuple[Any, ...]:
        return tuple([self._sage_variables[v - self.A.size] for v in sorted(variables)])

    @cached_property
    def _sage_variables(self) -> tuple[Any, ...]:
        return tuple(self.ring.gens())

    # Orders

    def order(self, given: Any) -> Order:
        return self.own_order if given is None else term_orders.read(given, self.variables)

    @cached_property
    def degree_order(self) -> Order:
        """The ring's own order if it is degree-compatible, else degrevlex."""
        return self.own_order if self.own_order.is_degree_compatible() else _degrevlex(self.variables)

    # Bases over A

    @property
    def presented(self) -> list[Polynomial]:
        """Generators of J + I."""
        return [*self.A.relations, *self.generators]

    @cached_property
    def parts(self) -> list[Algebra]:
        """Algebras on disjoint sets of variables, whose tensor product over A this is."""
        # A constant among the generators may make the whole far easier than a part.
        if not enabled("split") or any(list(nested(f, self.A.size)) == [ONE] for f in self.generators):
            return []
        groups = sorted(shortcuts.parts(self.generators, self.A.size), key=len)
        return [self.with_generators(group) for group in groups] if len(groups) > 1 else []

    def basis(self, order: Order) -> Basis:
        if order not in self._bases:
            if self.A.fidelity is Fidelity.GENERIC_MODEL:
                self.leading_terms(order)  # refuses before Singular meets many unknowns
            report("complete basis over the coefficient ring")
            self._bases[order] = standard_basis(self.presented, self.A.ground, order.above(self.A.order))
        return self._bases[order]

    def reduced_basis(self, order: Order) -> list[Polynomial]:
        """The unique reduced basis of J + I, by descending leading monomial."""
        if self.A.is_model:
            self.leading_terms(order)  # refuses unless the basis is monic
        if order in self._bases or not self._has_monic_parts(order) or ONE in self.leading_terms(order).coefficients:
            return self.basis(order).reduced
        elements = [f for part in self.parts for f in part.reduced_basis(order) if self.head(f)[0] != ONE]
        return sorted(elements, key=lambda f: order.key(self.head(f)[0]), reverse=True) + self.A.zero.basis

    def head(self, f: Polynomial) -> tuple[Monomial, Polynomial]:
        """The leading monomial and coefficient over A of a polynomial that starts with its leading term."""
        return next(iter(nested(f, self.A.size).items()))

    def _has_monic_parts(self, order: Order) -> bool:
        """Monic bases in disjoint variables have coprime leading monomials, so their union is a basis."""
        return bool(self.parts) and all(part.is_free(order) for part in self.parts)

    def known_leading_terms(self, order: Order) -> LeadingTerms | None:
        """The leading terms over A, if they cost no new basis."""
        if order not in self._leading:
            terms = None
            if order in self._bases:
                terms = self._terms_of(self._bases[order])
            elif enabled("no_basis") or self.A.is_model:
                terms = shortcuts.evident_leading_terms(self.generators, self.A, order)
            if terms is not None:
                self._leading[order] = LeadingTerms(self.A, terms)
        return self._leading.get(order)

    def _terms_of(self, basis: Basis) -> list[tuple[Monomial, Polynomial]]:
        if not self.A.size:
            return [(m, {ONE: c}) for m, c in basis.leading_terms]
        monomials = [cut(m, self.A.size)[1] for m in basis.leading_monomials]
        return [(m, nested(f, self.A.size)[m]) for m, f in zip(monomials, basis.polynomials)]

    def _leading_terms(self, order: Order) -> LeadingTerms | None:
        known = self.known_leading_terms(order)
        if known or self.A.fidelity is Fidelity.GENERIC_MODEL:
            return known
        if self._has_monic_parts(order):
            terms = [term for part in self.parts for term in part.leading_terms(order)]
        else:
            terms = self._terms_of(self.basis(order))
        self._leading[order] = LeadingTerms(self.A, terms)
        return self._leading[order]

    def is_free(self, order: Order) -> bool:
        """Whether the basis is monic. Over a model, ``False`` only says that this is not certain."""
        leading = self._leading_terms(order)
        return leading is not None and not leading.obstacles

    def leading_terms(self, order: Order) -> LeadingTerms:
        leading = self._leading_terms(order)
        if leading is None or (self.A.is_model and leading.obstacles):
            raise self.uncertain()
        return leading

    def uncertain(self) -> NotImplementedError:
        return NotImplementedError(
            f"over {self.A.ring} only a monic Gröbner basis is certain, and none was found; "
            "use an exact ring that is finitely generated over ZZ or a field"
        )

    def obstacle(self, order: Order) -> tuple[Any, Any]:
        """The least monomial whose leading coefficient ideal is neither zero nor A, and that ideal."""
        leading = self.leading_terms(order)
        m = min(leading.obstacles, key=order.key)
        return self.monomial(m), leading.ideal(m).sage()

    def monic_monomials(self, order: Order, way_out: str) -> list[Monomial]:
        """The leading monomials of the monic basis. This is where the paper's algorithms exit."""
        leading = self.leading_terms(order)
        if leading.obstacles:
            monomial, ideal = self.obstacle(order)
            generators = ", ".join(map(str, ideal.gens()))
            raise NotFreeError(
                f"the representation is not free: the leading coefficient ideal at {monomial} "
                f"is ({generators}); {way_out}",
                monomial,
                ideal,
            )
        return leading.monomials

    def common_free_order(self, first: Order, by_degree: bool = False) -> Order | None:
        candidates = (o for o in term_orders.common_orders(first) if o.is_degree_compatible() or not by_degree)
        return next(filter(self.is_free, candidates), None)

    # The generic fiber

    def require_domain(self, notion: str) -> None:
        if not properties.is_domain(self.A):
            raise ValueError(f"{notion} needs a coefficient ring that is an integral domain, and {self.A.ring} is not")

    @property
    def ground_field(self) -> Any:
        return QQ if self.A.ground is ZZ else self.A.ground

    def generic_basis(self, order: Order) -> Basis:
        """Over a domain with fraction field K: a basis in k[Y, X], for a field k, that is one of I K[X]."""
        if self.A.ground is not ZZ:
            return self.basis(order)
        if order not in self._generic_bases:
            report("basis of the generic fiber")
            self._generic_bases[order] = standard_basis(self.presented, QQ, order.above(self.A.order))
        return self._generic_bases[order]

    def generic_monomials(self, order: Order) -> list[Monomial]:
        """Over a domain: the minimal leading monomials of I K[X]."""
        if self.A.is_model or self.known_leading_terms(order):
            return self.leading_terms(order).monomials
        if self.parts:
            return minimal(m for part in self.parts for m in part.generic_monomials(order))
        # An element whose leading monomial is a multiple of one of J's may have leading coefficient 0 in A.
        of_relations = Divisors((next(iter(f)), True) for f in self.A.zero.basis)
        leading = (m for m in self.generic_basis(order).leading_monomials if not any(of_relations.of(m)))
        return minimal(cut(m, self.A.size)[1] for m in leading)

    def has_basis(self, order: Order) -> bool:
        return order in self._bases

    def orders_at_hand(self) -> list[Order]:
        """The orders whose generic leading monomials cost no new basis."""
        orders = dict.fromkeys([*self._leading, *self._generic_bases, *self._bases])
        return [order for order in orders if not self.A.is_model or self.is_free(order)]

    def cheap_order(self, by_degree: bool = False, generic: bool = False) -> Order:
        """An order for a question that does not depend on it: one that costs no basis, else degrevlex.

        With ``generic`` the question is about the generic fiber alone.
        """
        if self.A.is_model:
            order = self.common_free_order(self.own_order, by_degree)
            if order is None:
                raise self.uncertain()
            return order
        default = _degrevlex(self.variables)
        evident = filter(self.known_leading_terms, (default, self.own_order))
        candidates = chain(self.orders_at_hand() if generic else list(self._bases), evident)
        return next((order for order in candidates if order.is_degree_compatible() or not by_degree), default)
