"""
The ideal L = P ∩ ZZ[X] of an ideal P over QQ, from its reduced basis G in degrevlex.

Eliminating w from G and Dw - 1, for the common denominator D, gives L, but swells over ZZ. Two facts avoid it.

- The elements of L up to a degree are the t - NF(t) that have integer coefficients, where t runs through the
  integer combinations of the leading monomials of P. Finding these is linear algebra modulo the denominators.
- Let F lie in L and hold G without its denominators. If the homogenized F have the Hilbert series of P modulo each
  prime of D, their quotient has no torsion, and so F generates L.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from math import gcd, lcm

from sage.arith.misc import xgcd
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from .._groundwork.monomials import hilbert
from .._groundwork.monomials.arithmetic import ONE, Divisors, Monomial, degree, divided, times
from .._groundwork.monomials.coprime import coprime_base
from .._groundwork.monomials.orders import degrevlex
from .._groundwork.polynomials.arithmetic import Polynomial, collect, homogenized, over, primitive, shift, variables
from .._groundwork.singular.bases import Basis, standard_basis
from .._groundwork.singular.kernel import is_small_prime
from .._groundwork.support.progress import report
from .._groundwork.support.sage_types import Ground, SageInteger
from .._groundwork.support.switches import Switch
from .polynomial_ideals import Ideal
from .prime_numbers import easy_divisors

BY_LATTICES = Switch("contraction to ZZ by linear algebra")

_MAX_MONOMIALS = 4000  # beyond them, elimination has the better chance
_SHORT = 2**24  # with such denominators, a basis over ZZ is not likely to swell

_Vector = dict[Monomial, int]


class Preimage(Ideal):
    """The preimage in ZZ[X] of a proper ideal over QQ or GF(p). Its dimension costs no basis over ZZ."""

    def __init__(self, image: Ideal, inside: Ideal | None = None) -> None:
        """An ideal that is known to lie inside it may save work."""
        super().__init__(ZZ, image.size, [])
        self.image, self._inside = image, inside

    @property
    def generators(self) -> list[Polynomial]:
        return self.basis

    @cached_property
    def standard(self) -> Basis:
        standard = Basis(ZZ, self.order, [next(iter(f.items())) for f in self.basis], lambda: self.basis)
        standard.reduced = self.basis
        return standard

    @cached_property
    def basis(self) -> list[Polynomial]:
        if self.integer:
            return [*(over(ZZ, f) for f in self.image.basis), {ONE: self.integer}]
        return integral_basis(self.image, self._inside)

    @cached_property
    def dimension(self) -> int:
        return self.image.dimension + (not self.integer)

    @property
    def integer(self) -> SageInteger:
        return self.image.ground.characteristic()

    def contains(self, *elements: Polynomial) -> bool:
        return self.image.contains(*(over(self.image.ground, f) for f in elements))

    def holds(self, other: Ideal) -> bool:
        return self.image.holds(other.over(self.image.ground))

    def over(self, ground: Ground) -> Ideal:
        return self.image if ground is self.image.ground else super().over(ground)

    def part_in(self, count: int) -> Ideal:
        return Preimage(self.image.part_in(count))


def without_torsion(ideal: Ideal) -> Ideal:
    """Over ZZ, the elements with a multiple in the ideal."""
    return Preimage(ideal.over(QQ), ideal)


def integral_basis(P: Ideal, inside: Ideal | None = None) -> list[Polynomial]:
    """The reduced strong basis of L."""
    cleared = list(map(primitive, P.basis))
    denominators = [next(iter(f.values())) for f in cleared]
    if len(cleared) == 1 or all(d == 1 for d in denominators):  # by Gauss's lemma, or since the quotient is free
        return cleared
    report(f"a basis over ZZ for an ideal of dimension {P.dimension} over QQ")
    found: list[Polynomial] = []
    is_short = lcm(*denominators) < _SHORT
    if inside and is_short:
        cleared += inside.basis
    if BY_LATTICES:
        lattice, moduli = _Lattice(P), [ZZ(n) for b in coprime_base(denominators) for n in easy_divisors(b)]
        while True:
            F = Ideal(ZZ, P.size, found + cleared)
            elements = F.given + (F.basis if is_short and found else [])  # a basis fills most gaps in high degrees
            missing = {n: d for n in moduli if (d := first_gap(P, elements, n)) is not None}
            if not missing:
                return F.basis
            moduli = list(missing)
            if not lattice.extend(max(missing.values())):
                break
            found = lattice.elements
    return Ideal(ZZ, P.size, found + cleared).saturation([{ONE: ZZ(lcm(*denominators))}]).basis


def first_gap(P: Ideal, elements: list[Polynomial], n: SageInteger) -> int | None:
    """The least degree in which the homogenized elements of L span less modulo a prime of n than P does over QQ."""
    forms, order = [homogenized(f, P.size) for f in elements], degrevlex(range(P.size + 1))
    if is_small_prime(n):
        leading = standard_basis([over(GF(n), f) for f in forms], GF(n), order).leading_monomials
    else:
        terms = standard_basis([*forms, {ONE: n}], ZZ, order).leading_terms
        if parts := [d for _, c in terms if 1 < (d := n.gcd(c)) < n]:
            gaps = (first_gap(P, elements, ZZ(b)) for b in coprime_base([parts[0], n // parts[0]]))
            return min((d for d in gaps if d is not None), default=None)
        leading = [m for m, c in terms if c % n]
    ours, theirs = hilbert.numerator(leading), hilbert.numerator(P.standard.leading_monomials)
    return min((d for d in {*ours, *theirs} if ours.get(d, 0) != theirs.get(d, 0)), default=None)


class _Lattice:
    """The strong basis of L, one leading monomial m of P after the other.

    The least leading coefficient at m is the order of NF(m) modulo ZZ[X] and the earlier normal forms. Those are kept
    in echelon form, times a common denominator and modulo it. A row holds its t as well.
    """

    def __init__(self, P: Ideal) -> None:
        self._P, self._degree, self._modulus = P, 0, 1
        self._heads = [next(iter(f)) for f in P.basis]
        self._variables: list[Monomial] = [((v, 1),) for v in variables(P.basis)]
        self._monic: Divisors[bool] = Divisors()
        self._forms: dict[Monomial, Polynomial] = {}
        self._orders: dict[Monomial, int] = {}
        self._rows: dict[Monomial, tuple[_Vector, _Vector]] = {}
        self.elements: list[Polynomial] = []

    def extend(self, bound: int) -> bool:
        """Up to a degree, unless that is too much work."""
        while self._degree < bound:
            self._degree += 1
            monomials = sorted(self._next_monomials(), key=self._P.order.key)
            if len(self._forms) + len(monomials) > _MAX_MONOMIALS:
                return False
            forms = self._P.reduce([self._partly_reduced(m) for m in monomials])
            self._forms.update(zip(monomials, forms))
            self._rescale(lcm(self._modulus, *{int(c.denominator()) for f in forms for c in f.values()}))
            for m in monomials:
                self._orders[m], t = self._insert(m)
                if all(self._orders.get(n) != self._orders[m] for n, _ in _divisors(m)):
                    self.elements.append(self._element(t))
                if self._orders[m] == 1:
                    self._monic.add(m, True)
        return True

    def _next_monomials(self) -> Iterator[Monomial]:
        """Multiples of the leading monomial of a monic element bring nothing new."""
        multiples = {times(m, x) for m in self._forms if degree(m) == self._degree - 1 for x in self._variables}
        heads = {m for m in self._heads if degree(m) == self._degree}
        return (m for m in multiples | heads if not any(self._monic.of(m)))

    def _partly_reduced(self, m: Monomial) -> Polynomial:
        return next((shift(self._forms[n], x) for n, x in _divisors(m) if n in self._forms), {m: QQ.one()})

    def _rescale(self, modulus: int) -> None:
        factor, self._modulus = modulus // self._modulus, modulus
        self._rows = {s: ({n: c * factor for n, c in row.items()}, t) for s, (row, t) in self._rows.items()}

    def _insert(self, m: Monomial) -> tuple[int, _Vector]:
        """The order of NF(m), and a t with that coefficient at m whose normal form has integer coefficients."""
        N, order = self._modulus, 1
        row = {s: r for s, c in self._forms[m].items() if (r := int(c * N) % N)}
        t = {m: 1}
        while row:
            s = max(row)
            pivot, u = self._rows.get(s, ({}, {}))
            a, b = row[s], pivot.get(s, N)
            g = gcd(a, b)
            if g < b:
                _, i, j = map(int, xgcd(a, b))
                self._rows[s] = _combination(i, row, j, pivot, N), _combination(i, t, j, u, N)
                order *= b // g
            row, t = _combination(b // g, row, -a // g, pivot, N), _combination(b // g, t, -a // g, u, N)
        return order, {**t, m: order}

    def _element(self, t: _Vector) -> Polynomial:
        form = ((s, -c * d) for m, c in t.items() for s, d in self._forms[m].items())
        return over(ZZ, collect([*t.items(), *form]))


def _divisors(m: Monomial) -> list[tuple[Monomial, Monomial]]:
    """Its quotient by each of its variables, with that variable."""
    return [(divided(m, ((v, 1),)), ((v, 1),)) for v, _ in m]


def _combination(a: int, f: _Vector, b: int, g: _Vector, modulus: int) -> _Vector:
    total = dict(f) if a == 1 else {m: r for m, c in f.items() if (r := a * c % modulus)}
    for m, c in g.items():
        if r := (total.get(m, 0) + b * c) % modulus:
            total[m] = r
        else:
            total.pop(m, None)
    return total
