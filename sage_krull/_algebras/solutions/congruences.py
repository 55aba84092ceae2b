"""
The solutions of congruences modulo a prime power q = p^k. Their coefficients are Python's integers.

Elimination with pivots of least valuation gives congruences g ≡ 0 modulo divisors m of q, whose g are linearly
independent modulo p. Where their Jacobian matrix has full rank at a zero modulo p, a share Π p/m of its class solves
them, by Hensel's lemma. In the class of any other zero a we put a + px for x, which makes every g divisible by p.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations
from math import comb, gcd, prod
from typing import NamedTuple

from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.finite_rings.integer_mod_ring import Zmod
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from ..._groundwork.monomials.arithmetic import ONE, Monomial, degree
from ..._groundwork.monomials.hypergraphs import Recursion, run, split
from ..._groundwork.monomials.orders import degrevlex
from ..._groundwork.polynomials.arithmetic import Polynomial, by_powers, collect, degree_in, over, product, variables
from ..._groundwork.polynomials.jacobians import derivative, maximal_minors
from ..._groundwork.polynomials.solving import Solved
from ..._groundwork.support.progress import report
from ..._groundwork.support.sage_types import SageInteger, Scalar
from ..._groundwork.support.switches import Switch
from ..._ideals.polynomial_ideals import Ideal
from ..bases.algebra import Algebra
from ..coefficients.kinds import presentation
from ..families import smoothness
from .finite_fields import Zeros
from .trees import leaves, tuples

SOLVED = Switch("congruences solved for a variable")
SMOOTH = Switch("lifts of smooth points")
_MAX_TERMS = 2000  # that solving for a variable may make of one term
_FEW_CLASSES = 1000

_System = tuple[tuple[tuple[Monomial, int], ...], ...]  # the g q/m
_Periods = dict[int, int]


class _Step(NamedTuple):
    """It puts ``value + modulus * x`` for x. The value is free of x."""

    x: int
    value: Polynomial
    modulus: int


def _periods_after(steps: Iterable[_Step], periods: _Periods) -> _Periods:
    """They are empty if a step would tie x to a variable of a shorter period, whose shifts would then move x."""
    left = dict(periods)
    for x, value, modulus in steps:
        if any(left[v] < left[x] for v in variables([value])):
            return {}
        left[x] //= modulus
    return left


class Congruences:
    def __init__(self, p: SageInteger, q: SageInteger) -> None:
        self.p, self.q, self._field = int(p), int(q), GF(p)
        self._zeros = Zeros(self._field)
        self._shares: dict[_System, Scalar] = {}

    def share(self, polynomials: Iterable[Polynomial]) -> Scalar:
        """That of the solutions among all points."""
        return run(self._share(self._system(polynomials)))

    def solutions(self, polynomials: Iterable[Polynomial], periods: _Periods) -> Iterator[dict[int, int]]:
        """Each variable counts modulo its period, a divisor of q. Adding it to the variable changes no polynomial."""
        zeros = Zeros(self._field, as_functions=False, is_partial=True)

        def choices(system: _System, left: _Periods) -> Iterator[list[_Step]]:
            if step := next((step for step in self._solved(system) if _periods_after([step], left)), None):
                yield [step]
                return
            equations = [over(self._field, g) for g, _ in self._rows(system)]
            used = sorted(variables(equations))
            for cell in zeros.cells(equations):
                if _periods_after(steps := self._steps(cell), left):
                    yield steps
                else:
                    for point in zeros.points_of(cell, used):
                        yield [_Step(x, {ONE: int(c)}, self.p) for x, c in zip(used, point)]

        def branches(system: _System, path: list[_Step]) -> Iterable[tuple[list[_Step], _System]] | None:
            left = _periods_after(path, periods)
            return ((steps, self._after(steps, system)) for steps in choices(system, left)) if system else None

        for path in leaves(self._system(polynomials), branches, lambda: zeros.is_vast):
            left = _periods_after(path, periods)
            for digits in tuples(list(left.values())):
                point = dict(zip(left, digits))
                for x, value, modulus in reversed(path):
                    terms = (c * prod(pow(point[v], e, self.q) for v, e in m) for m, c in value.items())
                    point[x] = (sum(terms) + modulus * point[x]) % self.q
                yield point

    def _reduced(self, terms: Iterable[tuple[Monomial, int]]) -> Polynomial:
        return {m: r for m, c in collect(terms).items() if (r := int(c) % self.q)}

    def _system(self, polynomials: Iterable[Polynomial]) -> _System:
        pending = [self._reduced(f.items()) for f in polynomials]
        done: list[Polynomial] = []
        while pending := [f for f in pending if f]:
            scale, _, m, i = min(
                (gcd(c, self.q), -degree(m), m, i) for i, f in enumerate(pending) for m, c in f.items()
            )
            unit = pow(pending[i][m] // scale, -1, self.q)
            pivot = self._reduced((n, c * unit) for n, c in pending.pop(i).items())

            def cleared(f: Polynomial, m: Monomial = m, pivot: Polynomial = pivot) -> Polynomial:
                factor = f.get(m, 0) // pivot[m]
                return self._reduced([*f.items(), *((n, -factor * c) for n, c in pivot.items())]) if factor else f

            pending, done = list(map(cleared, pending)), [*map(cleared, done), pivot]
        return tuple(tuple(sorted(f.items())) for f in done)

    def _rows(self, system: _System) -> list[tuple[Polynomial, int]]:
        """Each g with its m."""
        scales = (gcd(self.q, *(c for _, c in f)) for f in system)
        return [({m: c // scale for m, c in f}, self.q // scale) for f, scale in zip(system, scales)]

    def _after(self, steps: Sequence[_Step], system: _System) -> _System:
        polynomials = list(map(dict, system))
        for x, value, modulus in steps:
            powers = {0: {ONE: 1}, 1: self._reduced([*value.items(), (((x, 1),), modulus)])}
            for i, f in enumerate(polynomials):
                parts = (product(c, self._power(powers, e)) for e, c in by_powers(f, x).items())
                polynomials[i] = self._reduced(term for part in parts for term in part.items())
        return self._system(polynomials)

    def _power(self, powers: dict[int, Polynomial], e: int) -> Polynomial:
        if e not in powers:
            powers[e] = self._reduced(product(self._power(powers, e // 2), self._power(powers, e - e // 2)).items())
        return powers[e]

    def _solved(self, system: _System) -> Iterator[_Step]:
        """A congruence ax + b with a unit a, and with b free of x, says what x is modulo its m."""
        polynomials = list(map(dict, system))
        for g, modulus in self._rows(system) if SOLVED else ():
            for m, a in g.items():
                if degree(m) == 1 and a % self.p and sum(m[0][0] in dict(n) for n in g) == 1:
                    (x, _), unit = m[0], pow(-a, -1, modulus)
                    e = max(degree_in(x, f) for f in polynomials)
                    if len(g) == 1 or comb(e + len(g) - 1, len(g) - 1) <= _MAX_TERMS:
                        yield _Step(x, {n: c * unit % modulus for n, c in g.items() if n != m}, modulus)

    def _steps(self, cell: list[Solved]) -> list[_Step]:
        """Into the classes of the points of a cell. On it, each a of an equation ax + b is a constant."""
        later: list[Solved] = []
        for x, a, b in reversed(cell):
            for step in later:
                a = step.substituted(a)
            later.insert(0, Solved(x, {ONE: self._field.one()}, product(b, {ONE: ~a[ONE]})))
        return [_Step(x, {m: int(-c) for m, c in b.items()}, self.p) for x, _, b in later]

    def _share(self, system: _System) -> Recursion[Scalar]:
        if system in self._shares:
            return self._shares[system]
        total = QQ.one()
        if len(parts := split(system, lambda f: variables([dict(f)]))) != 1:
            for part in parts:
                if total:
                    total *= yield self._share(tuple(part))
        elif step := next(self._solved(system), None):
            total = (yield self._share(self._after([step], system))) / step.modulus
        else:
            total, exceptions = self._by_lifting(self._rows(system))
            for sign, cell in Zeros(self._field, as_functions=False).signed_cells(exceptions):
                total += sign * (yield self._share(self._after(self._steps(cell), system))) / self.p ** len(cell)
        self._shares[system] = total
        if not len(self._shares) % 1000:
            report(f"{len(self._shares)} systems of congruences modulo a power of {self.p} are counted")
        return total

    def _by_lifting(self, rows: list[tuple[Polynomial, int]]) -> tuple[Scalar, list[Polynomial]]:
        """The share of the solutions outside the classes of the zeros of some equations modulo p, and these."""
        share, equations = self._zeros.share, [over(self._field, g) for g, _ in rows]
        higher = [f for f, (_, m) in zip(equations, rows) if m > self.p]
        if not (total := share(equations)) or not higher:
            return total, [{ONE: self._field.one()}]
        singular = equations + self._minors(higher, len(higher))
        if len(rows) > 1 and share(singular) and self._looks_redundant(rows, singular) and SMOOTH:
            return self._by_smoothness(rows)
        return (total - share(singular)) * prod(QQ(self.p) / m for _, m in rows), singular

    def _minors(self, equations: list[Polynomial], size: int) -> list[Polynomial]:
        jacobian = [[derivative(f, v) for v in sorted(variables(equations))] for f in equations]
        return [minor for rows in combinations(jacobian, size) for minor in maximal_minors(rows, self._field)]

    def _looks_redundant(self, rows: list[tuple[Polynomial, int]], singular: list[Polynomial]) -> bool:
        """Whether many classes would follow, at a zero where the rank is the height of the first congruences."""
        q = rows[0][1]
        first = [over(self._field, g) for g, m in rows if m == q]
        ideal = Ideal(self._field, max(variables(first)) + 1, first)
        height = ideal.size - ideal.dimension
        is_long = (q // self.p) ** (len(variables(g for g, _ in rows)) - height) > _FEW_CLASSES
        share = self._zeros.share
        return is_long and height < len(rows) and share(singular + self._minors(first, height)) < share(singular)

    def _by_smoothness(self, rows: list[tuple[Polynomial, int]]) -> tuple[Scalar, list[Polynomial]]:
        """At a point that is smooth over ZZ/q with a Jacobian matrix of rank r, a share (p/q)^r of the class lifts."""
        q, share = rows[0][1], self._zeros.share
        generators = [{n: ZZ(c * q // m) for n, c in g.items()} for g, m in rows]
        algebra = Algebra(None, presentation(Zmod(q)), generators, degrevlex(range(max(variables(generators)) + 1)))
        equations, first = ([over(self._field, g) for g in side] for side in ((g for g, _ in rows), generators))
        locus = [over(self._field, f) for f in smoothness.singular(algebra).generators]
        total, below, rank = QQ.zero(), QQ.zero(), 0  # the smooth points of a lower rank have the share ``below``
        while below < share(equations) - share(equations + locus):
            bounded = equations + self._minors([f for f in first if f], rank + 1)
            up_to = share(bounded) - share(bounded + locus)
            total, below, rank = total + (up_to - below) * (QQ(self.p) / q) ** rank, up_to, rank + 1
        return total, equations + locus
