"""
Case distinctions that take the equations of an ideal I apart without a basis, over ZZ, QQ or a prime field.

A case stands for the primes that hold its equations and none of its non-zero elements. Two steps replace a case by
disjoint ones with the same primes:

- A prime that holds a product holds a first one of its factors.
- A prime that holds ax + b, with a and b free of x, either holds both, or it does not hold a. Once a is inverted,
  x = -b/a is an isomorphism onto a ring without x, which lowers each height by one.

A minimal prime of I is minimal over the equations of its case. So by Krull's theorem its height is at most the
number of equations of each case on the way, and most degenerate cases need no look.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cached_property
from math import comb, prod
from typing import NamedTuple

from sage.arith.misc import gcd
from sage.rings.integer_ring import ZZ

from ..._groundwork.monomials.arithmetic import ONE
from ..._groundwork.monomials.coprime import coprime_part
from ..._groundwork.polynomials.arithmetic import (
    Polynomial,
    distinct,
    is_constant,
    over,
    total_degree,
    variables,
)
from ..._groundwork.polynomials.solving import Solved
from ..._groundwork.singular.bases import Basis
from ..._groundwork.singular.elimination import saturation_near_prime
from ..._groundwork.support.progress import report
from ..._groundwork.support.sage_types import Ground, SageInteger
from ..._groundwork.support.switches import Switch
from ..factoring import factors
from ..polynomial_ideals import Ideal

FACTORS = Switch("splitting along factors")
LINEAR = Switch("solving for a linear variable")
HEIGHT = Switch("Krull's bound on the height")

_MAX_DEGREE = 100  # above it, an equation may be far harder to factor than the basis
_MAX_BLIND_CASES = 32  # with more equations than variables, where a basis may show that most are empty
_LIMITS = 3000, 50  # on the terms and on the degree that a substitution adds
_LIMITS_IF_FINITE = 40, 4  # where finitely many solutions are expected, a basis in low degrees is better


class Case(NamedTuple):
    """The ``solved`` variables occur neither in the equations, the non-zero elements, nor later solved equations."""

    ground: Ground
    equations: list[Polynomial]
    height: int  # a bound for the primes over the equations that matter
    nonzero: list[Polynomial]  # a prime that holds none of them does not hold the a of any solved equation
    solved: list[Solved]
    is_irreducible: bool = False  # whether each equation is known to be so

    @classmethod
    def of(cls, ideal: Ideal, height: int | None = None) -> Case:
        """It has all minimal primes, or those up to a height."""
        return cls(ideal.ground, ideal.given or ideal.generators, ideal.size + 1 if height is None else height, [], [])

    @property
    def is_evident(self) -> bool:
        """Whether the equations evidently span a prime, whose height is their number."""
        return not self.equations or (self.is_irreducible and len(self.equations) == 1)

    @property
    def integer(self) -> SageInteger:
        """Over ZZ, one that is an equation, or else 0."""
        return gcd([ZZ.zero(), *(f[ONE] for f in self.equations if is_constant(f))])

    def uninverted(self, n: SageInteger) -> SageInteger:
        """Over ZZ, a number without the primes that the case excludes."""
        return coprime_part(n, prod(f[ONE] for f in self.nonzero if is_constant(f)))

    def over(self, field: Ground) -> Case:
        """From ZZ, the primes of one characteristic."""
        p = field.characteristic()
        return Case(
            field,
            [over(field, f) for f in self.equations],
            self.height - bool(p),
            [over(field, f) for f in self.nonzero],
            [Solved(x, over(field, a), over(field, b)) for x, a, b in self.solved],
            self.is_irreducible and not p,
        )


class Lifted(Ideal):
    """Over a field, the prime of a case that corresponds to a prime Q over its equations. Its dimension is free."""

    def __init__(self, Q: Ideal, dimension: int, case: Case) -> None:
        super().__init__(Q.ground, Q.size, [])
        self._Q, self._solved, self.dimension = Q, case.solved, dimension - len(case.solved)

    @cached_property
    def evident(self) -> Ideal:
        """An ideal inside it that costs no basis. The two agree once each a is inverted."""
        return self._Q.plus(*(step.equation for step in self._solved))

    @property
    def generators(self) -> list[Polynomial]:
        return self.__dict__.get("basis") or self._saturated.generators

    @cached_property
    def standard(self) -> Basis:
        return self._saturated.standard

    @cached_property
    def _saturated(self) -> Ideal:
        P, height = self._Q, self.size - self.dimension - len(self._solved)
        for step in reversed(self._solved):
            height += 1
            few = P.spanned([*P.given, step.equation])
            needed = few.possible_zero_divisors(factors(step.a, P.ground), height)
            generators = [*P.generators, step.equation] if needed else few.given
            for g in needed:
                generators = saturation_near_prime(generators, g, P.ground, P.order)
            P = P.with_basis(generators) if needed else P.spanned(generators)
        return P


def simplest_cases(whole: Case) -> Iterator[Case]:
    """Disjoint cases with all its primes that matter, to which no step is worth applying."""
    pending, count = [whole], 0
    while pending:
        case = pending.pop()
        equations = [f for f in case.equations if f]
        case = case._replace(equations=equations, height=min(case.height, len(equations)) if HEIGHT else case.height)
        if case.height < bool(equations) or not all(case.nonzero):
            continue
        if (smaller := _smaller_cases(case)) is not None:
            pending += reversed(smaller)
            continue
        count += 1
        report(f"primes over {case.ground}: case {count}, with {len(equations)} equations; {len(pending)} more wait")
        yield case


def isomorphic(ideal: Ideal) -> Ideal:
    """An ideal whose quotient is the same up to free variables: solve each ax + b in which a is a unit."""
    case = Case.of(ideal)
    while LINEAR and (chosen := _cheapest_linear_variable(case, only_units=True)):
        f, step = chosen
        case = case._replace(equations=[h for g in case.equations if g is not f and (h := step.substituted(g))])
    return ideal if case == Case.of(ideal) else ideal.spanned(case.equations)


def _smaller_cases(case: Case) -> list[Case] | None:
    if case.is_irreducible:
        if len(case.equations) > 1 and case.height < 2:  # in a factorial ring, no prime of height 1 holds two
            return []
    elif case.ground is ZZ and case.integer:
        return None
    elif FACTORS and (smaller := along_factors(case)) is not None:
        return smaller
    return along_linear_variable(case) if LINEAR else None


def along_factors(case: Case) -> list[Case] | None:
    """Disjoint cases with all the primes of this one, whatever their height, or ``None`` if it does not pay."""
    if any(total_degree(f) > _MAX_DEGREE for f in (*case.equations, *case.nonzero)):
        return None
    nonzero = distinct(g for f in case.nonzero for g in factors(f, case.ground))
    case = case._replace(nonzero=nonzero)

    def possible(f: Polynomial) -> list[Polynomial]:
        found = [{ONE: case.uninverted(g[ONE])} if is_constant(g) else g for g in factors(f, case.ground)]
        return [g for g in found if g != {ONE: 1} and g not in nonzero]

    choices = [(possible(f), f) for f in case.equations]
    if not all(options for options, _ in choices):
        return []
    certain = distinct(options[0] for options, _ in choices if len(options) == 1)
    undecided = [(options, f) for options, f in choices if not any(g in certain for g in options)]
    if not undecided:
        return [case._replace(equations=certain, is_irreducible=not any(map(is_constant, certain)))]
    if len(choices) > len(variables(case.equations)) and prod(len(c) for c, _ in undecided) > _MAX_BLIND_CASES:
        return None
    (options, _), *others = sorted(undecided, key=lambda entry: (len(entry[0]), len(entry[1])))
    kept = certain + [f for _, f in others]
    return [case._replace(equations=[*kept, g], nonzero=nonzero + options[:i]) for i, g in enumerate(options)]


def along_linear_variable(case: Case) -> list[Case] | None:
    """The same. This step takes any field."""
    chosen = _cheapest_linear_variable(case)
    if chosen is None:
        return None
    f, step = chosen
    others = [g for g in case.equations if g is not f]
    generic = Case(
        case.ground,
        list(map(step.substituted, others)),
        case.height - 1,
        [*map(step.substituted, case.nonzero), step.a],
        [*case.solved, step],
    )
    return [generic, case._replace(equations=[*others, step.a, step.b], is_irreducible=False)]


def _cheapest_linear_variable(case: Case, only_units: bool = False) -> tuple[Polynomial, Solved] | None:
    """This choice changes only the time."""
    users: dict[int, list[tuple[Polynomial, Counter[int]]]] = defaultdict(list)  # with their terms of each degree
    for f in (*case.equations, *case.nonzero):
        counts: dict[int, Counter[int]] = defaultdict(Counter)
        for m in f:
            for v, e in m:
                counts[v][e] += 1
        for v, terms in counts.items():
            terms[0] = len(f) - sum(terms.values())
            users[v].append((f, terms))
    degrees = {id(f): total_degree(f) for f in case.equations}
    is_finite = len(degrees) >= len(variables(case.equations))
    max_terms, max_growth = _LIMITS_IF_FINITE if is_finite else _LIMITS
    choices = []
    for x, using in users.items():
        highest = max(max(terms) for _, terms in using)
        shapes: Counter[tuple[int, int]] = Counter()  # the terms by their powers of a and of b
        for _, terms in using:
            top = max(terms)
            for e, n in terms.items():
                shapes[top - e, e] += n
        for f, terms in using:
            if id(f) not in degrees or max(terms) > 1 or highest > _MAX_DEGREE:
                continue
            if only_units and not (terms[1] == 1 and (c := f.get(((x, 1),))) and c.is_unit()):
                continue
            a, b = terms[1], terms[0]
            others = shapes - Counter({(0, 1): a, (1, 0): b})
            made = sum(n * (_power_size(a, i) * _power_size(b, j) - 1) for (i, j), n in others.items())
            growth = highest * (degrees[id(f)] - 1) if others else 0
            is_linear = degrees[id(f)] == 1
            if made <= (_LIMITS[0] if is_linear else max_terms) and growth <= max_growth:
                choices.append((not is_linear, made + len(f), x, f))
    if not choices:
        return None
    *_, x, f = min(choices, key=lambda choice: choice[:3])
    return f, Solved.of(f, x)


def _power_size(terms: int, e: int) -> int:
    """The most terms that a power can have."""
    return comb(terms + e - 1, e) if e else 1
