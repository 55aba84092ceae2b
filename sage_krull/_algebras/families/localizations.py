"""
A[X]/I with some elements inverted, held without a variable for each inverse.

Each step here gives other equations and inequations for the *same* A-algebra, over any A = k[Y]/J.
So no step changes a fiber, and which steps are taken, in which order, matters only for the time.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cached_property, lru_cache, reduce
from typing import NamedTuple

from sage.arith.functions import lcm
from sage.arith.misc import gcd
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from ..._groundwork.monomials.arithmetic import ONE, Monomial
from ..._groundwork.monomials.coprime import coprime_part
from ..._groundwork.monomials.orders import degrevlex
from ..._groundwork.polynomials import parameters
from ..._groundwork.polynomials.arithmetic import (
    Polynomial,
    by_powers,
    degree_in,
    distinct,
    is_constant,
    nested,
    over,
    primitive,
    product,
    renamed,
    shift,
    total_degree,
    variables,
)
from ..._groundwork.polynomials.solving import Solved
from ..._groundwork.singular.reduction import is_native
from ..._groundwork.support.sage_types import Ground, Scalar
from ..._ideals.factoring import factorization
from ..bases.algebra import Algebra
from ..coefficients.presentation import Presentation

Key = frozenset[tuple[Monomial, Scalar]]

# Beyond these sizes a polynomial is neither factored nor made by a substitution.
_MAX_DEGREE, _MAX_TERMS = 40, 3000


class Localization(NamedTuple):
    """The ring of ``algebra``, with the ``nonzero`` elements inverted."""

    algebra: Algebra
    nonzero: Sequence[Polynomial]

    def plus(self, *equations: Polynomial) -> Localization:
        return Localization(self.algebra.with_generators([*self.algebra.generators, *equations]), self.nonzero)


def key(f: Polynomial) -> Key:
    return frozenset(f.items())


def inverses(algebra: Algebra) -> dict[int, int]:
    """The generators zf + u, for a unit u of A and a variable z that occurs nowhere else: their places, with z."""
    A = algebra.A
    users = Counter(v for g in algebra.generators for v in variables([g]))
    found = {}
    for i, g in enumerate(algebra.generators):
        terms = nested(g, A.size)
        constant = terms.pop(ONE, None)
        if constant and terms:
            common = set.intersection(*({v for v, e in m if e == 1 and users[v] == 1} for m in terms))
            if common and A.is_unit(constant):
                found[i] = max(common)
    return found


def localization(algebra: Algebra, found: dict[int, int]) -> Localization:
    """For what ``inverses`` has found. B[z]/(zf + u) is B[1/f], whatever f is."""
    equations = [g for i, g in enumerate(algebra.generators) if i not in found]
    nonzero = [by_powers(algebra.generators[i], z)[1] for i, z in found.items()]
    return _in_variables(algebra.A, set(algebra.variables) - set(found.values()), equations, nonzero)


def rescaled(algebra: Algebra, found: dict[int, int]) -> list[Polynomial]:
    """Generators in k[Y, X] of the same algebra with zf + 1 for each zf + u, since u may be no unit of k[Y]."""
    generators = list(algebra.generators)
    for i, z in found.items():
        generators[i] = shift(by_powers(generators[i], z)[1], ((z, 1),)) | algebra.A.one
    return [*algebra.A.relations, *generators]


def simplified(given: Localization) -> Localization:
    """With the inequations factored, their factors cancelled in the equations, and variables solved for."""
    A, X = given.algebra.A, given.algebra.variables
    equations, nonzero, ground = given.algebra.generators, given.nonzero, A.ground
    if has_parameters := parameters.count(ground):  # Sage's arithmetic in k(U) wraps exponents, so work in k[Y, X, U]
        equations, nonzero = (
            [f and parameters.cleared(f, A.ground, X.stop) for f in fs] for fs in (equations, nonzero)
        )
        ground = parameters.prime_field(ground)
    system, remaining = _System(ground, X, equations, nonzero), set(X)
    while not system.is_empty and (solution := next(system.solutions(), None)):
        system = system.substituted(solution)
        remaining.remove(solution.x)
    if system.is_empty:
        return _in_variables(A, remaining, [A.one], [])
    equations, nonzero = system.equations, list(system.nonzero.values())
    if has_parameters:
        equations, nonzero = ([parameters.restored(f, A.ground, X.stop) for f in fs] for fs in (equations, nonzero))
    return _in_variables(A, remaining, equations, nonzero)


def _in_variables(
    A: Presentation, kept: Collection[int], equations: Iterable[Polynomial], nonzero: Iterable[Polynomial]
) -> Localization:
    place = {v: i for i, v in enumerate([*range(A.size), *sorted(kept)])}
    algebra = Algebra(None, A, [renamed(g, place) for g in equations], degrevlex(range(A.size, len(place))))
    return Localization(algebra, [renamed(f, place) for f in nonzero])


class _System:
    """To invert a product is to invert its factors, and an equation may be divided by what is inverted.

    The variables after X are parameters of the ground field, so a factor in these alone is a unit.
    """

    def __init__(
        self,
        ground: Ground,
        X: range,
        equations: Iterable[Polynomial],
        nonzero: Iterable[Polynomial],
        factored: dict[Key, Polynomial] | None = None,
    ) -> None:
        self._ground, self._X, self._one = ground, X, {ONE: ground.one()}
        self.nonzero, self.is_empty = factored or {}, False
        for f in nonzero:
            if not f:
                self.is_empty = True
                return
            content, factors = self._factored(f)
            self.nonzero.update((k, dict(k)) for k, _ in factors)
            if not content.is_unit():
                self.nonzero[key({ONE: content})] = {ONE: content}
        self.equations = distinct(map(self._cancelled, filter(None, equations)))
        self.is_empty = self._one in self.equations

    @cached_property
    def _integer(self) -> int:
        return lcm([ZZ.one(), *(f[ONE] for f in self.nonzero.values() if is_constant(f))])

    def _factored(self, f: Polynomial) -> tuple[Scalar, list[tuple[Key, int]]]:
        content, factors = _factored(self._ground, key(f))
        return content, [(k, e) for k, e in factors if any(m and m[0][0] < self._X.stop for m, _ in k)]

    def _cancelled(self, g: Polynomial) -> Polynomial:
        """A non-zero g, divided by a unit of the localization."""
        content, factors = self._factored(g)
        rest = {ONE: content if content.is_unit() else coprime_part(content, self._integer)}
        return reduce(product, (dict(k) for k, e in factors if k not in self.nonzero for _ in range(e)), rest)

    def solutions(self) -> Iterator[Solved]:
        """Those in which a is inverted and nothing swells beyond the limits, the simplest first."""
        uses = Counter(v for f in (*self.equations, *self.nonzero.values()) for v in variables([f]))
        candidates = []
        for g in self.equations:
            linear = variables([g]) - {v for m in g for v, e in m if e > 1 or v not in self._X}
            candidates += [((total_degree(g), len(g), uses[x], -x), x, g) for x in linear]
        for _, x, g in sorted(candidates, key=lambda candidate: candidate[0]):
            solution = Solved.of(g, x)
            if self._cancelled(solution.a) == self._one and self._stays_small(x, g):
                yield solution

    def _stays_small(self, x: int, g: Polynomial) -> bool:
        growth = total_degree(g) - 1
        for f in (*(f for f in self.equations if f is not g), *self.nonzero.values()):
            e = degree_in(x, f)
            if e and (total_degree(f) + e * growth > _MAX_DEGREE or len(f) * (len(g) - 1) ** e > _MAX_TERMS):
                return False
        return True

    def substituted(self, solution: Solved) -> _System:
        """The factors of a are free of x, and so stay inverted."""
        untouched = {k: f for k, f in self.nonzero.items() if solution.x not in variables([f])}
        changed = [solution.substituted(f) for k, f in self.nonzero.items() if k not in untouched]
        return _System(self._ground, self._X, map(solution.substituted, self.equations), changed, untouched)


@lru_cache(maxsize=4096)
def _factored(ground: Ground, terms: Key) -> tuple[Scalar, list[tuple[Key, int]]]:
    """Up to a unit, a non-zero polynomial is this constant times these powers. No integer is factored."""
    f = dict(terms)
    content = abs(gcd(list(f.values()))) if ground is ZZ else ground.one()
    if is_constant(f):
        return content, []
    field = QQ if ground is ZZ else ground
    if is_native(ground) and 1 < total_degree(f) <= _MAX_DEGREE and len(f) <= _MAX_TERMS:
        return content, [(_normalized(ground, g), e) for g, e in factorization(over(field, f), field)]
    return content, [(_normalized(ground, f), 1)]


def _normalized(ground: Ground, f: Polynomial) -> Key:
    """One choice among the multiples by a constant, which over ZZ is primitive."""
    scale = ~f[max(f)]
    monic = {m: c * scale for m, c in f.items()}
    return key(primitive(monic) if ground is ZZ else monic)
