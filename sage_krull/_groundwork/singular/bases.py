"""Gröbner bases over every ground ring, from Singular's ``std``. Over ZZ they are strong."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import cached_property
from itertools import islice

from sage.arith.misc import gcd
from sage.rings.integer_ring import ZZ

from ..monomials import integer_terms
from ..monomials.arithmetic import ONE, Divisors, Monomial, cut, degree, minimal
from ..monomials.dimension import dimension
from ..monomials.orders import Order, lex
from ..polynomials import parameters
from ..polynomials.arithmetic import Polynomial, homogenized, is_constant, leading_term, over, variables
from ..support.sage_types import Ground, Scalar
from .kernel import Workspace
from .reduction import above_parameters, is_native, remainders
from .reduction import new_variable as new_variable

_MAX_HOMOGENIZED_DEGREE = 20


class Basis:
    """A Gröbner basis. Most questions need only its leading terms, so the rest is read on demand."""

    def __init__(
        self,
        ground: Ground,
        order: Order,
        leading_terms: list[tuple[Monomial, Scalar]],
        read: Callable[[], list[Polynomial]],
    ) -> None:
        self.ground, self.order, self.leading_terms, self._read = ground, order, leading_terms, read

    @cached_property
    def polynomials(self) -> list[Polynomial]:
        return self._read()

    @property
    def leading_monomials(self) -> list[Monomial]:
        return [m for m, _ in self.leading_terms]

    def dimension(self, count: int) -> int:
        """The Krull dimension of the quotient in ``count`` variables, which is that of the leading terms."""
        if self.ground is ZZ:
            return integer_terms.dimension_over_integers(self.leading_terms, count)
        return dimension(self.leading_monomials, count)

    @cached_property
    def minimal(self) -> list[Polynomial]:
        """By descending leading monomial. Each element starts with its leading term, monic or, over ZZ, positive."""
        ground = self.ground
        entries = [(m, abs(c) if ground is ZZ else 1, c, f) for (m, c), f in zip(self.leading_terms, self.polynomials)]
        entries.sort(key=lambda entry: (self.order.key(entry[0]), entry[1]))
        earlier: Divisors[Scalar] = Divisors()
        found = []
        for m, size, c, f in entries:
            if all(size % d for d in earlier.of(m)):
                earlier.add(m, size)
                unit = c.sign() if ground is ZZ else ~c
                found.append({m: c * unit} | {n: d * unit for n, d in f.items()})
        return found[::-1]

    @cached_property
    def reduced(self) -> list[Polynomial]:
        """The unique reduced basis, in the same form. Singular's own is not unique over ZZ."""
        ascending = self.minimal[::-1]
        tails = remainders([dict(islice(f.items(), 1, None)) for f in ascending], ascending, self.ground, self.order)
        return [dict(islice(f.items(), 1)) | tail for f, tail in zip(ascending, tails)][::-1]


Method = Callable[[list[Polynomial], Ground, Order], Basis]  # one way to a basis


def standard_basis(generators: Iterable[Polynomial], ground: Ground, order: Order, std: Method | None = None) -> Basis:
    """A Gröbner basis of the ideal that the generators, or their images, span over the ground ring.

    A ``std`` replaces ``kernel_basis``. It must cope with any order of one block.
    """
    generators = [f for f in generators if f]
    if all(len(f) == 1 for f in generators):
        terms = [term for f in generators for term in over(ground, f).items()]
        if ground is not ZZ or all(abs(c) == 1 for _, c in terms):
            return listed_basis([{m: ground.one()} for m in minimal(m for m, _ in terms)], ground, order)
        if all(map(is_constant, generators)):
            return listed_basis([{ONE: gcd([c for _, c in terms])}], ground, order)
    if is_native(ground):
        return _native_basis(generators, ground, order, std)
    if not ground.is_finite():
        return _basis_with_parameters(generators, ground, order, std)
    # For a prime p that Singular's fields do not take, a strong basis of I + (p) reduces to one modulo p.
    lifted = [over(ZZ, f) for f in generators] + [{ONE: ground.characteristic()}]
    found = [over(ground, f) for f in _native_basis(lifted, ZZ, order, std).polynomials]
    return listed_basis([f for f in found if f], ground, order)


def _basis_with_parameters(generators: list[Polynomial], ground: Ground, order: Order, std: Method | None) -> Basis:
    """A basis in k[X, U], with X above U, is a basis in k(U)[X].

    Its leading monomials are known even where Sage's k(U) could not hold the coefficients.
    """
    first = new_variable(order)
    cleared = [parameters.cleared(f, ground, first) for f in generators]
    basis = standard_basis(cleared, parameters.prime_field(ground), above_parameters(order, ground), std)
    places: dict[Monomial, int] = {}
    for k, m in enumerate(basis.leading_monomials):
        places.setdefault(cut(m, first)[0], k)
    leading = minimal(places)

    def monic(m: Monomial) -> Polynomial:
        if m == ONE:
            return {ONE: ground.one()}
        f = parameters.restored(basis.polynomials[places[m]], ground, first)
        return {n: ground.one() if n == m else c / f[m] for n, c in f.items()}

    return Basis(ground, order, [(m, ground.one()) for m in leading], lambda: list(map(monic, leading)))


def _native_basis(generators: list[Polynomial], ground: Ground, order: Order, std: Method | None) -> Basis:
    """In an order that ignores the degree, ``std`` may swell without end on tiny input, above all over ZZ.

    On homogeneous input it goes degree by degree. With h as the smallest variable, a (strong) basis
    of the homogenized generators becomes one of the ideal at h = 1.
    """
    is_direct = len(order.blocks) == 1 if std else order.restricted(variables(generators)).is_graded()
    std = std or kernel_basis
    if is_direct or not _worth_homogenizing(generators, order):
        return std(generators, ground, order)
    h = new_variable(order)
    basis = std([homogenized(f, h) for f in generators], ground, order.above(lex([h])))
    leading = [(cut(m, h)[0], c) for m, c in basis.leading_terms]
    return Basis(ground, order, leading, lambda: [{cut(m, h)[0]: c for m, c in f.items()} for f in basis.polynomials])


def _worth_homogenizing(generators: list[Polynomial], order: Order) -> bool:
    """Not for long exponents or coprime leading monomials, where the powers of h would make most of the work."""
    if any(degree(m) > _MAX_HOMOGENIZED_DEGREE for f in generators for m in f):
        return False
    used = [v for f in generators for v, _ in leading_term(f, order)[0]]
    return len(used) != len(set(used))


def kernel_basis(generators: list[Polynomial], ground: Ground, order: Order, degree_bound: int = 0) -> Basis:
    """The output of ``std``. With a ``degree_bound`` it is only a finite subset of the ideal."""
    space = Workspace(ground, order, generators)
    ideal = space.ideal([space.put(f) for f in generators])
    elements = space.checked(space.call("std", ideal, deg_bound=degree_bound))
    return Basis(ground, order, list(map(space.leading_term, elements)), lambda: list(map(space.get, elements)))


def listed_basis(polynomials: list[Polynomial], ground: Ground, order: Order) -> Basis:
    """For non-zero polynomials that are known to be a basis."""
    return Basis(ground, order, [leading_term(f, order) for f in polynomials], lambda: polynomials)
