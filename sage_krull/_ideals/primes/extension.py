"""
An ideal I of k[X] over the field K = k(U) of some of its variables, for k = QQ or a prime field.

No fraction is ever formed: a basis in k[X] with the other variables above U is a basis over K.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import cached_property, reduce
from itertools import islice

from sage.matrix.constructor import matrix
from sage.rings.rational_field import QQ

from ..._groundwork.monomials import staircase
from ..._groundwork.monomials.arithmetic import ONE, Monomial, minimal
from ..._groundwork.monomials.orders import degrevlex
from ..._groundwork.polynomials.arithmetic import (
    Polynomial,
    by_powers,
    collect,
    degree_in,
    difference,
    distinct,
    outside,
    product,
    renamed,
    specialized,
    variable,
    variables,
)
from ..._groundwork.singular.bases import Basis, standard_basis
from ..._groundwork.singular.elimination import eliminated
from ..._groundwork.singular.powers import powers
from ..._groundwork.support.sage_types import Ground, Scalar
from ..._groundwork.support.switches import Switch
from ..factoring import Factorization, factorization, factors
from ..finite_algebras import MAX_DIMENSION, FiniteAlgebra, first_dependence
from ..polynomial_ideals import Ideal

BY_POWERS = Switch("minimal polynomials by linear algebra")
BY_SUBSPACES = Switch("parts of a finite algebra by linear algebra")
_FEW_POWERS = 16


def leading_coefficient(U: Collection[int], leading: Monomial, f: Polynomial) -> Polynomial:
    """The coefficient in k[U] that belongs to the leading monomial."""
    head = outside(U, leading)
    return {tuple([factor for factor in m if factor[0] in U]): c for m, c in f.items() if outside(U, m) == head}


def distinct_factors(polynomials: Iterable[Polynomial], field: Ground) -> list[Polynomial]:
    return distinct(g for f in polynomials for g in factors(f, field))


def basis_above(ideal: Ideal, U: Collection[int]) -> Basis:
    """A basis with the other variables above U. It comes far sooner from the one in degrevlex."""
    if not U:
        return ideal.standard
    others = [v for v in range(ideal.size) if v not in U]
    return standard_basis(ideal.basis, ideal.ground, degrevlex(others).above(degrevlex(sorted(U))))


class Extension:
    """The ideal I K[X - U], and the K-algebra B that is its quotient."""

    def __init__(self, ideal: Ideal, U: Collection[int], is_contracted: bool = False) -> None:
        self.ideal, self.field, self.U = ideal, ideal.ground, frozenset(U)
        self._is_finite = self.U.isdisjoint(variables(ideal.generators))  # B comes from an algebra over k
        self._is_contracted = is_contracted or self._is_finite
        self.others = [v for v in range(ideal.size) if v not in self.U]

    @cached_property
    def _basis(self) -> dict[Monomial, tuple[Monomial, Polynomial]]:
        return _minimal_basis(basis_above(self.ideal, () if self._is_finite else self.U), self.U)

    @cached_property
    def contraction(self) -> Ideal:
        """The elements of k[X] that vanish in B.

        Once the leading coefficients are inverted the basis is monic, and the quotient is free over k[U].
        """
        if self._is_contracted:
            return self.ideal
        if self.ideal.dimension > len(self.U):
            return self.ideal.saturation(self.denominators)
        return self.ideal.saturation(self.ideal.possible_zero_divisors(self.denominators, len(self.others)))

    @cached_property
    def denominators(self) -> list[Polynomial]:
        """The irreducible factors of the leading coefficients."""
        return distinct_factors((leading_coefficient(self.U, m, f) for m, f in self._basis.values()), self.field)

    def fiber(self, point: Mapping[int, Scalar]) -> Extension | None:
        """The fiber of that free algebra at a point of k^U, or ``None`` if a leading coefficient vanishes there."""
        if not all(specialized(h, point) for h in self.denominators):
            return None
        basis = [specialized(f, point) for _, f in self._basis.values()]
        return Extension(self.ideal.spanned([*basis, *(variable(u, self.field) for u in self.U)]), ())

    # The rest needs B to have finite dimension over K.

    @cached_property
    def degree(self) -> int:
        """That dimension."""
        if ONE in self._basis:
            return 0
        return staircase.size([m for m in self._basis if m[0][1] > 1 or len(m) > 1], len(self.generators))

    @cached_property
    def generators(self) -> list[int]:
        """Variables that generate B, smallest first."""
        return [v for v in reversed(self.others) if ((v, 1),) not in self._basis]

    def degree_of(self, elements: Sequence[Polynomial]) -> int:
        """The dimension of the subalgebra that some elements generate."""
        return staircase.size(list(self._relations(elements)), len(elements))

    def _relations(self, elements: Sequence[Polynomial]) -> dict[Monomial, Polynomial]:
        """A minimal basis over K of the relations among some elements, for which new variables stand."""
        new = range(self.ideal.size, self.ideal.size + len(elements))
        graph = [difference(variable(z, self.field), a) for z, a in zip(new, elements)]
        U = sorted(self.U)
        relations = eliminated(self.others, [*self.ideal.basis, *graph], self.field, degrevlex([*new, *U]))
        basis = standard_basis(relations, self.field, degrevlex(new).above(degrevlex(U)))
        return {m: f for m, (_, f) in _minimal_basis(basis, self.U).items()}

    def minimal_polynomial(self, a: Polynomial) -> Factorization:
        """Its factors over K, as polynomials in U and in one new variable after X.

        By Gauss's lemma they are the factors over k that involve the new variable.
        """
        z = self.ideal.size

        def factored(f: Polynomial) -> Factorization:
            return [(g, e) for g, e in factorization(f, self.field) if z in variables([g])]

        for _, f in self._basis.values():
            used = variables([f]) - self.U
            if len(used) == 1 and a == variable(v := min(used), self.field):
                return factored(renamed(f, {v: z, **{u: u for u in self.U}}))
        if BY_POWERS and self._is_finite and self.U.isdisjoint(variables([a])):
            if self.degree > _FEW_POWERS and self._space:
                return self._space.minimal_polynomial(a)
            return factored(self._first_dependence(a))
        (f,) = self._relations([a]).values()
        return factored(f)

    def _first_dependence(self, a: Polynomial) -> Polynomial:
        """The first power of ``a`` that depends on the lower ones."""
        supply = powers(a, self.ideal.basis, self.field, self.ideal.order)
        columns: list[Polynomial] = []
        zero = self.field.zero()
        while True:
            columns += islice(supply, min(3 * len(columns) + _FEW_POWERS, self.degree + 1 - len(columns)))
            monomials = dict.fromkeys(m for f in columns for m in f)
            rows = [[f.get(m, zero) for f in columns] for m in monomials]
            if found := first_dependence(matrix(self.field, rows), self.ideal.size):
                return found

    @cached_property
    def _space(self) -> FiniteAlgebra | None:
        is_small = self._is_finite and self.field is QQ and self.degree <= MAX_DIMENSION
        return FiniteAlgebra(self.ideal) if is_small and BY_SUBSPACES else None

    def parts(self, a: Polynomial, f: Factorization) -> Iterator[Extension]:
        """The quotients of B by the factors of the minimal polynomial f of ``a``.

        For a simple factor this is the quotient by the annihilator of the other factors. Taken in k[X], that
        is free of the many components over special values of U that adding the factor would bring.
        """
        if self._space and self.U.isdisjoint(variables([a])):
            yield from (Extension(part.ideal, self.U) for part in self._space.parts(a, [g for g, _ in f]))
            return
        for g, e in f:
            if e > 1 or self._is_finite:
                yield Extension(self.ideal.plus(self._value(g, a)), self.U)
            else:
                cofactor = reduce(product, (h for h, k in f if h is not g for _ in range(k)))
                annihilator = self.contraction.colon([self._value(cofactor, a)])
                yield Extension(annihilator, self.U, is_contracted=True)

    def _value(self, g: Polynomial, a: Polynomial) -> Polynomial:
        """A factor of a minimal polynomial at ``a``, modulo I."""
        z = self.ideal.size
        for v in variables([a]):
            if a == variable(v, self.field):
                return renamed(g, {z: v, **{u: u for u in self.U}})
        coefficients = by_powers(g, z)
        total: Polynomial = {}
        for e in range(degree_in(z, g), -1, -1):
            total = collect([*product(total, a).items(), *coefficients.get(e, {}).items()])
            (total,) = self.ideal.reduce([total])
        return total


def _minimal_basis(basis: Basis, U: Collection[int]) -> dict[Monomial, tuple[Monomial, Polynomial]]:
    """For each minimal leading monomial over K, the least element that has it, with its leading monomial over k."""
    entries = sorted(zip(basis.leading_monomials, basis.polynomials), key=lambda e: basis.order.key(e[0]), reverse=True)
    least = {outside(U, m): (m, f) for m, f in entries}
    return {m: least[m] for m in minimal(least)}
