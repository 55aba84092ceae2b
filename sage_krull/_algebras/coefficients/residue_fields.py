"""The residue field of a prime of A, as a Sage field with the map into it."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from sage.categories.number_fields import NumberFields
from sage.rings.finite_rings.finite_field_base import FiniteField
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ

from ..._groundwork.monomials.orders import degrevlex, lex
from ..._groundwork.polynomials.arithmetic import Polynomial, over, variables
from ..._groundwork.polynomials.conversion import from_sage, to_sage
from ..._groundwork.support.sage_types import SageElement, SagePolynomial, SageRing
from ..._ideals.polynomial_ideals import Ideal
from . import infinite_fields
from .constructions import evaluate, prime_ring, unflattened
from .presentation import Fidelity, Presentation

_Map = Callable[[SageElement], SageElement]


class _Tower:
    """The field F(U) for the constants F and a transcendence basis U, extended by one variable at a time."""

    def __init__(self, A: Presentation, prime: Ideal) -> None:
        self._constants = constants = A.constants or prime_ring(GF(prime.integer) if prime.integer else QQ)
        ground = constants.ground
        prime = prime.over(ground)
        first = constants.size
        U = [v for v in prime.independent_variables() if v >= first]
        self.algebraic = [v for v in reversed(A.order.variables) if v >= first and v not in U]
        order = lex(reversed(self.algebraic)).above(degrevlex(U)).above(constants.order)
        self._basis = prime.in_order(order).basis
        self._labels = A.labels
        self.field = constants.ring
        self._embed: _Map = self.field
        self.images: dict[int, SageElement] = {}  # by the number of the variable, counted from the first after F's
        if U:
            names = [A.labels[v] + (f"_{v}" if A.labels.count(A.labels[v]) > 1 else "") for v in U]
            polynomials = PolynomialRing(self.field, names)
            self.field = polynomials.fraction_field()
            self._embed = lambda c: polynomials.fraction_field()(polynomials.one() * c)
            self.images = {v - first: self.field(u) for v, u in zip(U, polynomials.gens())}

    def value(self, f: Polynomial) -> SageElement:
        return evaluate(self._over_constants(f), self._embed, self.images)

    def _over_constants(self, f: Polynomial) -> Polynomial:
        return unflattened(self._constants, over(self._constants.ground, f))

    def equation(self, v: int) -> SagePolynomial:
        """The monic generator of what the prime says about a variable, given the earlier ones."""
        first = self._constants.size
        L = PolynomialRing(self.field, "z_")
        images = {u: L([image]) for u, image in self.images.items()} | {v - first: L.gen()}
        usable = (g for g in map(self._over_constants, self._basis) if variables([g]) <= images.keys())
        values = (evaluate(g, lambda c: L([self._embed(c)]), images) for g in usable)
        # Specializing a lexicographic basis gives a basis (Gianni, Kalkbrener), so the least degree is the gcd.
        return min(filter(None, values), key=lambda g: g.degree()).monic()

    def adjoin(self, v: int, f: SagePolynomial) -> None:
        """Send a variable to a root of an irreducible polynomial."""
        if f.degree() == 1:
            root = -f[0]
        else:
            self.field, inclusion, root = _extension(f, f"{self._labels[v]}bar{v if self._is_taken(v) else ''}")
            embed = self._embed
            self._embed = lambda c: inclusion(embed(c))
            self.images = {u: inclusion(image) for u, image in self.images.items()}
        self.images[v - self._constants.size] = root

    def _is_taken(self, v: int) -> bool:
        return self._labels[v] in self._labels[:v] or f"{self._labels[v]}bar" in self._labels


def _extension(f: SagePolynomial, name: str) -> tuple[SageRing, _Map, SageElement]:
    L = f.base_ring()
    if L in NumberFields():
        field = L.extension(f.change_variable_name("x"), name)
    elif not isinstance(L, FiniteField):
        field = f.parent().quotient(f, name)
    elif L.degree() == 1:
        field = GF(L.order() ** f.degree(), name, modulus=f)
    else:
        field = GF(L.order() ** f.degree(), name)

        def least_root(g: SagePolynomial) -> SageElement:
            return min(g.roots(multiplicities=False), key=lambda root: [int(c) for c in root.polynomial().list()])

        inclusion = L.hom([least_root(L.modulus().change_ring(field))], field)
        return field, inclusion, least_root(f.map_coefficients(inclusion))
    return field, field, field.gen()


def residue_map(A: Presentation, prime: Ideal) -> tuple[SageRing, Callable[[Polynomial], SageElement]]:
    if prime == A.zero and A.evidently_domain:
        field = A.ring if A.evidently_field else A.ring.fraction_field()
        return field, lambda f: field(A.lower(f))
    tower = _Tower(A, prime)
    for v in tower.algebraic:
        tower.adjoin(v, tower.equation(v))
    return tower.field, tower.value


def prime_elements(A: Presentation, prime: Ideal, may_split: bool = True) -> list[SageElement]:
    """The normalized primes of ZZ or k[t] below a maximal ideal of a localization of it.

    There are several only where the ideal is one over a subfield of k.
    """
    assert A.principal
    if A.ground is ZZ:
        return [prime.integer]
    tower = _Tower(A, prime)
    f = tower.equation(tower.algebraic[0])
    if A.fidelity is Fidelity.WHOLE:
        return [to_sage(A.principal[0], from_sage(f))]
    factors = [g.monic() for g in infinite_fields.factors(f)] if may_split else [f]
    return [infinite_fields.plainly_written(to_sage(A.principal[0], from_sage(g)), fractions=False) for g in factors]


def points(A: Presentation, prime: Ideal) -> Iterator[tuple[list[SageElement], list[SageElement]]]:
    """The points into which a maximal ideal splits over algebraically closed constants.

    Each comes as its coordinates, from the smallest variable up, and generators in A of its prime.
    """
    tower = _Tower(A, prime)
    first = A.size - len(tower.algebraic)
    partial: list[dict[int, SageElement]] = [{}]
    for v in tower.algebraic:
        extended = []
        for images in partial:
            tower.images = images
            factors = infinite_fields.factors(tower.equation(v))
            if any(g.degree() > 1 for g in factors):
                raise NotImplementedError(f"cannot list the primes of {A.ring}: extend its constants to QQbar")
            extended += [images | {v - first: -g[0] / g[1]} for g in factors]
        partial = extended
    for images in partial:
        roots = {u: infinite_fields.plainly_written(root, fractions=False) for u, root in images.items()}
        equations = [A.lower({((first + u, 1),): A.ground.one()}) - A.ring(roots[u]) for u in sorted(roots)]
        yield list(map(A.shown, images.values())), equations  # copies, since comparing numbers changes their print
