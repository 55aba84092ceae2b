"""
The zeros of equations in a finite field with q elements.

A system is split into disjoint ones: by the roots of an equation in one variable, along factors, by solving ax + b,
and only then by the q values of a variable. Counts are *shares* of all points, so unused variables do not matter.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ

from ..._groundwork.monomials.arithmetic import ONE, Monomial, degree, support
from ..._groundwork.monomials.hypergraphs import Recursion, run, split
from ..._groundwork.polynomials.arithmetic import (
    Polynomial,
    by_powers,
    collect,
    degree_in,
    is_constant,
    renamed,
    specialized,
    variable,
    variables,
)
from ..._groundwork.polynomials.solving import Solved
from ..._groundwork.support.progress import report
from ..._groundwork.support.sage_types import SagePolynomial, SageRing, Scalar
from ..._ideals.polynomial_ideals import Ideal
from ..._ideals.primes.cases import Case, along_factors, along_linear_variable
from ..._ideals.primes.extension import Extension
from ..coefficients.constructions import flattened
from ..coefficients.kinds import presentation
from .trees import MAX_CASES, hopeless, leaves, tuples

_Terms = tuple[tuple[Monomial, Scalar], ...]
_FEW_POINTS = 200  # so many are tried sooner than an equation is factored
_FEW_EQUATIONS = 3  # so many get a basis before they are refused, since they may have no zero
_SMALL_FIELD = 16  # in such a field, values are tried sooner than a basis is found


class _System(NamedTuple):
    """Monic polynomials that are not constant, in a fixed order."""

    equations: tuple[_Terms, ...]
    nonzero: tuple[_Terms, ...]

    def read(self) -> tuple[list[Polynomial], list[Polynomial]]:
        return list(map(dict, self.equations)), list(map(dict, self.nonzero))


_Branch = tuple[list[Solved], _System]


class Zeros:
    """With ``as_functions``, x^q counts as x. A search that ``is_partial`` starts however long it is."""

    def __init__(self, field: SageRing, as_functions: bool = True, is_partial: bool = False) -> None:
        self.field, self.q, self._line = field, int(field.order()), PolynomialRing(field, "z")
        self._as_functions, self._is_partial, self.is_vast = as_functions, is_partial, False
        self._shares: dict[_System, Scalar] = {}

    def share(self, equations: Iterable[Polynomial]) -> Scalar:
        return run(self._share(self._system(equations, ())))

    def cells(self, equations: Iterable[Polynomial]) -> Iterator[list[Solved]]:
        """Disjoint sets that make up the zeros. Each solves for some variables in terms of later and of free ones."""
        if (system := self._system(equations, ())) is not None:
            yield from leaves(system, lambda node, _: self._branches(node) if any(node) else None, lambda: self.is_vast)

    def signed_cells(self, equations: Iterable[Polynomial]) -> Iterator[tuple[int, list[Solved]]]:
        """Cells whose sum with these signs makes up the zeros. A condition g ≠ 0 then costs no q values."""

        def search(system: _System | None, sign: int, path: list[Solved]) -> Iterator[tuple[int, list[Solved]]]:
            if system and system.equations:
                for steps, smaller in self._branches(system, divides=False):
                    yield from search(smaller, sign, path + steps)
            elif system and system.nonzero:
                first, *others = system.read()[1]
                yield from search(self._system((), others), sign, path)
                yield from search(self._system([first], others), -sign, path)
            elif system:
                yield sign, path

        return search(self._system(equations, ()), 1, [])

    def points_of(self, cell: list[Solved], unknowns: Sequence[int]) -> Iterator[list[Scalar]]:
        free = sorted(set(unknowns).difference(step.x for step in cell))
        for digits in tuples([self.q] * len(free)):
            point = dict(zip(free, map(self._element, digits)))
            for x, a, b in reversed(cell):
                point[x] = -specialized(b, point).get(ONE, self.field.zero()) / specialized(a, point)[ONE]
            yield [point[v] for v in unknowns]

    def _element(self, number: int) -> Scalar:
        F = self.field
        return F(number) if F.degree() == 1 else F(ZZ(number).digits(F.characteristic(), padto=F.degree()))

    def _lowered(self, f: Polynomial) -> Polynomial:
        if all(e < self.q for m in f for _, e in m):
            return f
        return collect((tuple((v, (e - 1) % (self.q - 1) + 1) for v, e in m), c) for m, c in f.items())

    def _system(self, equations: Iterable[Polynomial], nonzero: Iterable[Polynomial]) -> _System | None:
        """``None`` if it evidently has no zero."""

        def monic(f: Polynomial) -> _Terms:
            terms = sorted((self._lowered(f) if self._as_functions else f).items(), key=lambda term: term[0])
            unit = ~terms[-1][1] if terms else 0
            return tuple([(m, c * unit) for m, c in terms])

        zero, others = (dict.fromkeys(map(monic, polynomials)) for polynomials in (equations, nonzero))
        one = ((ONE, self.field.one()),)
        if one in zero or () in others or any(f in zero for f in others):
            return None
        return _System(tuple(filter(None, zero)), tuple(f for f in others if f != one))

    def _share(self, system: _System | None) -> Recursion[Scalar]:
        if system is None or not any(system):
            return QQ(system is not None)
        if system in self._shares:
            return self._shares[system]
        equations, nonzero = system.read()
        used, total = variables(equations + nonzero), QQ.zero()
        sides = [*((f, 0) for f in equations), *((f, 1) for f in nonzero)]
        if len(parts := split(sides, lambda side: variables(side[:1]))) > 1:
            total = QQ.one()
            for part in sorted(parts, key=lambda part: len(variables(f for f, _ in part))):
                if total:
                    total *= yield self._share(self._system(*([f for f, k in part if k == i] for i in (0, 1))))
        elif not equations:
            total += yield self._share(self._system((), nonzero[1:]))
            total -= yield self._share(self._system(nonzero[:1], nonzero[1:]))
        elif len(sides) == 1 == len(used):
            return QQ(self._split_part(self._univariate(equations[0])).degree()) / self.q
        elif len(sides) == 1 and len(used) == 2 and self.q > _FEW_POINTS and self._by_cases(system) is None:
            total = self._of_plane_curve(equations[0])
        else:
            for steps, smaller in self._branches(system):
                total += (yield self._share(smaller)) / self.q ** len(steps)
        if len(self._shares) < 10**5:
            self._shares[system] = total
        return total

    def _of_plane_curve(self, f: Polynomial) -> Scalar:
        """What the branches would give, in a tighter loop."""
        x, values = self._values([f])
        (y,) = variables([f]) - {x}
        coefficients = {e: self._univariate(c) for e, c in by_powers(self._lowered(f), y).items()}
        fibers = (self._line({e: c(a) for e, c in coefficients.items()}) for a in values)
        return QQ(sum(self._split_part(g).degree() if g else self.q for g in fibers)) / self.q**2

    def _univariate(self, f: Polynomial) -> SagePolynomial:
        terms = {degree(m): c for m, c in self._lowered(f).items()}
        if max(terms, default=0) > MAX_CASES:
            raise hopeless(max(terms), self.field)
        return self._line(terms)

    def _split_part(self, f: SagePolynomial) -> SagePolynomial:
        """The product of the distinct linear factors of a non-zero polynomial."""
        z = self._line.gen()
        return f if f.degree() <= 1 else f.gcd(pow(z, self.q, f) - z)

    def _roots(self, f: Polynomial) -> Iterable[Scalar]:
        if not (g := self._univariate(f)):
            return map(self._element, range(self.q))
        split = self._split_part(g)
        roots = split.roots(multiplicities=False) if split.degree() else []  # NTL fails on a constant
        return sorted(roots, key=lambda a: [int(c) for c in a.polynomial().list()])

    def _branches(self, system: _System, divides: bool = True) -> Iterable[_Branch]:
        """Unless it ``divides``, it solves ax + b only for a constant a."""
        equations, nonzero = system.read()
        if single := [f for f in equations if len(variables([f])) == 1]:
            (x,), values = variables(single[:1]), self._roots(single[0])
        elif (cases := self._by_cases(system, divides)) is not None:
            return cases
        else:
            x, values = self._values(equations) if equations else self._all_values(min(variables(nonzero)), 1)

        def at(c: Scalar) -> Iterator[_Branch]:
            if smaller := self._system(*([specialized(f, {x: c}) for f in side] for side in (equations, nonzero))):
                yield [Solved(x, {ONE: self.field.one()}, {ONE: -c} if c else {})], smaller

        return (branch for c in values for branch in at(c))

    def _by_cases(self, system: _System, divides: bool = True) -> list[_Branch] | None:
        equations, nonzero = system.read()
        case = Case(self.field, equations, 0, nonzero, [])

        def listed(cases: list[Case]) -> list[_Branch]:
            return [(c.solved, smaller) for c in cases if (smaller := self._system(c.equations, c.nonzero))]

        if self.field.degree() == 1 and equations and self.q ** (len(variables(equations)) - 1) > _FEW_POINTS:
            with suppress(ImportError):  # modulo a large prime, without python-flint
                if (cases := along_factors(case)) is not None:
                    found = listed(cases)
                    if [set(smaller.equations) for _, smaller in found] != [set(system.equations)]:
                        return found
        cases = along_linear_variable(case)
        return listed(cases) if cases and (divides or is_constant(cases[0].solved[0].a)) else None

    def _values(self, equations: list[Polynomial]) -> tuple[int, Iterable[Scalar]]:
        """A variable and the values that it may have. Where a basis pays, it is one of an independent set."""
        used = sorted(variables(equations))
        free = len(used) - len(equations)
        if len(equations) == 1:  # a sum of terms in few variables each leads to the same systems again and again
            blocks = split((m for m in equations[0] if m), support)
            smallest, *_, largest = sorted(2 * [variables([dict.fromkeys(block)]) for block in blocks], key=len)
            x = max(sorted(smallest), key=lambda v: degree_in(v, equations[0])) if len(used) > 2 else None
            by_degree = max(used, key=lambda v: degree_in(v, equations[0]))
            return self._all_values(by_degree if x is None else x, min(free, len(largest) + 1))
        is_small = self.q <= _SMALL_FIELD and self.q ** (len(used) - 1) <= MAX_CASES
        if is_small or (self.q ** max(free, 0) > MAX_CASES and len(equations) > _FEW_EQUATIONS):
            fewest = min((variables([f]) for f in equations), key=len)
            return self._all_values(min(fewest), max(free, 1))
        F, places = presentation(self.field), {v: i for i, v in enumerate(used)}
        ideal = Ideal(
            F.ground, F.size + len(used), [*F.relations, *(flattened(F, renamed(f, places)) for f in equations)]
        )
        if ideal.dimension > 0:
            return self._all_values(used[ideal.independent_variables()[-1] - F.size], ideal.dimension)
        factors = [] if ideal.is_one else Extension(ideal, ()).minimal_polynomial(variable(ideal.size - 1, F.ground))
        return used[-1], [root for g, _ in factors for root in self._roots(g)]

    def _all_values(self, x: int, depth: int) -> tuple[int, Iterable[Scalar]]:
        """So many variables must go through all their values."""
        if self.q**depth > MAX_CASES:
            if not self._is_partial:
                raise hopeless(self.q**depth, self.field)
            self.is_vast = True

        def values() -> Iterator[Scalar]:
            for number in range(self.q):
                if self.q**depth > 10**5 and not number % max(10**5 // self.q ** (depth - 1), 1):
                    report(f"value {number + 1} of {self.q} for a variable, with {depth - 1} more to choose")
                yield self._element(number)

        return x, values()
