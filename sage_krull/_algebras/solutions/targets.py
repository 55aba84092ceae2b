"""The solutions with coordinates in a ring: a finite one, ZZ, or an infinite field. Disjoint parts are solved apart."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import reduce
from itertools import chain, islice, product
from typing import Any

from sage.arith.functions import lcm
from sage.arith.misc import CRT_basis
from sage.rings.finite_rings.finite_field_base import FiniteField
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ

from ..._groundwork.monomials import staircase
from ..._groundwork.monomials.arithmetic import ONE, cut, shifted
from ..._groundwork.monomials.hypergraphs import split
from ..._groundwork.polynomials import arithmetic
from ..._groundwork.polynomials.arithmetic import (
    Polynomial,
    collect,
    nested,
    over,
    renamed,
    shift,
    total_degree,
    variables,
)
from ..._groundwork.polynomials.conversion import from_sage, to_sage
from ..._groundwork.support.compat import is_instance
from ..._groundwork.support.sage_types import SageElement, SageInteger, SageRing
from ..._ideals.polynomial_ideals import Ideal
from ..._ideals.prime_numbers import primes_of
from ..bases.algebra import Algebra
from ..coefficients import properties
from ..coefficients.constructions import flattened
from ..coefficients.kinds import NoPresentation, presentation
from ..coefficients.presentation import Presentation
from ..components import decomposition, residues
from ..families.dimension import total_dimension
from .congruences import Congruences
from .finite_fields import Zeros
from .finite_rings import AdditiveGroup, over_integers
from .trees import MAX_CASES, hopeless

Point = Sequence[SageElement]
_CLOSED = ("qqbar", "AlgebraicField"), ("algebraic_closure_finite_field", "AlgebraicClosureFiniteField_generic")


def _combined(factors: Iterable[Iterator[Any]], limit: int | None) -> Iterator[tuple[Any, ...]]:
    """So many members of a product, for which no factor need give more."""
    lists = []
    for factor in factors:
        lists.append(list(islice(factor, limit)))
        if not lists[-1]:
            break
    return islice(product(*lists), limit)


class System:
    """Equations with coefficients in a Sage ring, in ``size`` unknowns. Each kind of ring has a subclass."""

    def __init__(self, ring: SageRing, equations: list[Polynomial], size: int) -> None:
        self.ring, self.equations, self.size = ring, equations, size

    def count(self) -> SageInteger:
        total = ZZ.one()
        for _, part in self._parts():
            total = total and total * part._count()
        return total

    def points(self, limit: int | None) -> list[tuple[SageElement, ...]]:
        parts = self._parts()
        unknowns = [v for used, _ in parts for v in used]
        places = sorted(range(self.size), key=unknowns.__getitem__)
        found = (list(chain(*pieces)) for pieces in _combined((part._points(limit) for _, part in parts), limit))
        return [tuple(values[i] for i in places) for values in found]

    def _parts(self) -> list[tuple[list[int], System]]:
        """Each with its unknowns, the smallest first."""
        groups = [(sorted(variables(group)), group) for group in split(self.equations, lambda f: variables([f]))]
        groups += [([v], []) for v in sorted(set(range(self.size)) - variables(self.equations))]
        return [
            (used, type(self)(self.ring, [renamed(f, {v: i for i, v in enumerate(used)}) for f in group], len(used)))
            for used, group in sorted(groups, key=lambda entry: (not entry[1], len(entry[0])))
        ]

    def _count(self) -> SageInteger:
        raise NotImplementedError

    def _points(self, limit: int | None) -> Iterator[Point]:
        raise NotImplementedError


class _InFiniteField(System):
    def _count(self) -> SageInteger:
        return ZZ(Zeros(self.ring).share(self.equations) * self.ring.order() ** self.size)

    def _points(self, limit: int | None) -> Iterator[Point]:
        zeros = Zeros(self.ring, is_partial=True)
        return (point for cell in zeros.cells(self.equations) for point in zeros.points_of(cell, range(self.size)))


class _InQuotientField(System):
    """The ring is GF(p)[t]/(m) for an irreducible m, which Sage has as a finite field too."""

    def _in_field(self) -> System:
        T = presentation(self.ring)
        line = PolynomialRing(T.ground, "t")
        modulus = to_sage(line, T.zero.basis[0])
        F = GF(T.ground.order() ** modulus.degree(), "t", modulus)
        equations = [{m: to_sage(line, T.lift(c))(F.gen()) for m, c in f.items()} for f in self.equations]
        return _InFiniteField(F, equations, self.size)

    def _count(self) -> SageInteger:
        return self._in_field()._count()

    def _points(self, limit: int | None) -> Iterator[Point]:
        T = presentation(self.ring)
        return ([T.lower(from_sage(a.polynomial())) for a in point] for point in self._in_field()._points(limit))


class _InFiniteRing(System):
    """Each unknown is a combination of generators of cyclic groups, whose coefficients count modulo their orders."""

    def _congruences(self) -> tuple[AdditiveGroup, list[tuple[Congruences, list[Polynomial], dict[int, int]]]]:
        """For each prime, with the periods of the new unknowns."""
        T = presentation(self.ring)
        ideal = over_integers(T.zero)
        group = AdditiveGroup(ideal)
        rows: list[tuple[Polynomial, SageInteger]] = []
        for f in self._expanded(T, ideal, group.basis):
            coordinates = {shifted(m, -T.size): group.coordinates(a) for m, a in nested(f, T.size).items()}
            rows += [({m: c[i] for m, c in coordinates.items()}, n) for i, n in enumerate(group.orders)]
        found, characteristic = [], lcm([ZZ.one(), *group.orders])
        for p in primes_of([characteristic]):
            q = p ** characteristic.valuation(p)
            scaled = [{m: c * (q // q.gcd(n)) for m, c in f.items()} for f, n in rows]
            found.append(
                (Congruences(p, q), scaled, dict(enumerate([int(q.gcd(n)) for n in group.orders] * self.size)))
            )
        return group, found

    def _expanded(self, T: Presentation, ideal: Ideal, basis: list[Polynomial]) -> Iterator[Polynomial]:
        relations = Ideal(ZZ, T.size + self.size * len(basis), ideal.basis)

        def times(f: Polynomial, g: Polynomial) -> Polynomial:
            if len(f) * len(g) > MAX_CASES:
                raise hopeless(len(f) * len(g), self.ring)
            return relations.reduce([arithmetic.product(f, g)])[0]

        def power(v: int, e: int) -> Polynomial:
            if e > 1:
                half = power(v, e // 2)
                return times(times(half, half), power(v, 1)) if e % 2 else times(half, half)
            new = enumerate(basis, T.size + (v - T.size) * len(basis))
            return collect(term for x, b in new for term in shift(b, ((x, 1),)).items())

        for f in self.equations:
            terms = ((*cut(m, T.size), c) for m, c in over(ZZ, flattened(T, f)).items())
            values = (reduce(times, (power(v, e) for v, e in outer), {inner: c}) for inner, outer, c in terms)
            yield relations.reduce([collect(term for value in values for term in value.items())])[0]

    def _count(self) -> SageInteger:
        total = QQ.one()
        for congruences, polynomials, periods in self._congruences()[1]:
            total = total and total * congruences.share(polynomials) * ZZ.prod(periods.values())
        return ZZ(total)

    def _points(self, limit: int | None) -> Iterator[Point]:
        (group, by_prime), T = self._congruences(), presentation(self.ring)
        weights, d = CRT_basis([congruences.q for congruences, _, _ in by_prime]), len(group.basis)
        for found in _combined((c.solutions(polynomials, periods) for c, polynomials, periods in by_prime), limit):
            x = [sum(w * point[i] for w, point in zip(weights, found)) for i in range(self.size * d)]
            sums = (zip(x[j * d :], group.basis) for j in range(self.size))
            yield [T.lower(over(T.ground, collect((m, a * c) for a, b in s for m, c in b.items()))) for s in sums]


class _InInfiniteRing(System):
    """The solutions in a field are the maximal ideals whose generators are linear."""

    def algebra(self) -> Algebra:
        R = PolynomialRing(QQ if self.ring is ZZ else self.ring, self.size, "x", implementation="generic")
        return Algebra.read(R, [to_sage(R, f) for f in self.equations])

    def _count(self) -> SageInteger:
        if not any(is_instance(self.ring, f"sage.rings.{module}", name) for module, name in _CLOSED):
            return ZZ(sum(1 for _ in self._points(None)))
        algebra = self.algebra()  # over a subfield of an algebraically closed field
        sizes = (decomposition.radical(algebra), algebra.A.zero)
        return ZZ(QQ(tuple(staircase.size(ideal.standard.leading_monomials, ideal.size) for ideal in sizes)))

    def _points(self, limit: int | None) -> Iterator[Point]:
        algebra = self.algebra()
        for P in decomposition.true_primes(algebra, decomposition.minimal_primes(algebra)):
            if all(f.degree() == 1 for f in P.generators):
                point = [algebra.A.shown(-f.constant_coefficient()) for f in P.generators]
                if self.ring is not ZZ or all(c in ZZ for c in point):
                    yield list(map(self.ring, point))


def system_in(ring: SageRing, equations: list[Polynomial], size: int) -> System:
    if isinstance(ring, FiniteField):
        return _InFiniteField(ring, equations, size)
    try:
        T: Presentation | None = presentation(ring)
    except NoPresentation:
        T = None
    if T and residues.is_finite(T, T.zero):
        is_field = T.ground is not ZZ and T.size == 1 and total_degree(T.zero.basis[0]) > 1 and properties.is_field(T)
        return (_InQuotientField if is_field else _InFiniteRing)(ring, equations, size)
    if not (T and (ring is ZZ or properties.is_field(T))):
        raise NotImplementedError(
            f"solutions are found in finite rings, in ZZ and in exact fields, not in {ring}; give one of those as ring"
        )
    system = _InInfiniteRing(ring, equations, size)
    if (d := total_dimension(system.algebra())) > 0:
        raise ValueError(
            f"the solutions over the algebraic closure have dimension {d}, so those in {ring} cannot be listed; "
            "add equations, or give a finite ring"
        )
    return system if not d else _InInfiniteRing(ring, [{ONE: ring.one()}], size)
