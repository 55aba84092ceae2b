"""The monomials outside a monomial ideal."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from itertools import pairwise
from math import prod

from . import hilbert
from .arithmetic import ONE, Divisors, Monomial, degree, minimal, support, weighted_degree
from .hypergraphs import split

_Generators = tuple[Monomial, ...]
_WASTE = 8  # so many monomials may be tried for each one that is found


def is_finite(generators: Sequence[Monomial], count: int) -> bool:
    return ONE in generators or len({m[0][0] for m in generators if len(m) == 1}) == count


def size(generators: Sequence[Monomial], count: int, max_degree: int | None = None) -> int:
    """How many monomials lie outside. Without ``max_degree`` they must be finitely many."""
    if max_degree is not None:
        low = [m for m in generators if degree(m) <= max_degree]
        return hilbert.count_up_to(hilbert.numerator(low), count, max_degree)
    if ONE in generators:
        return 0
    return prod(
        size(part, len({v for m in part for v, _ in m}), sum(degree(m) for m in part if len(m) == 1))
        for part in split(generators, support)
    )


def size_of_degree(generators: Sequence[Monomial], weights: Mapping[int, int], d: int) -> int:
    """How many monomials of weighted degree ``d`` lie outside."""
    return hilbert.count_at(hilbert.numerator(_up_to(generators, weights, d), weights), list(weights.values()), d)


def monomials(
    generators: Sequence[Monomial],
    variables: Iterable[int],
    max_degree: int | None,
    weights: Mapping[int, int] | None = None,
) -> Iterator[Monomial]:
    """The monomials outside, in no particular order. The variables must ascend."""
    if ONE in generators or (max_degree is not None and max_degree < 0):
        return
    weight = weights or defaultdict(lambda: 1)
    # A monomial grows in its last variable, so it can only run into a generator that ends as it does.
    ending: dict[tuple[int, int], Divisors[bool]] = defaultdict(Divisors)
    for m in generators:
        ending[m[-1]].add(m[:-1], True)
    stack = [(ONE, 0, list(variables), 0)]
    while stack:
        m, d, candidates, first = stack.pop()
        yield m
        if d == max_degree:
            continue
        allowed: list[int] = []  # a variable that m cannot take, none of its multiples can
        for v in candidates[first:]:
            front, power = (m[:-1], (v, m[-1][1] + 1)) if m and m[-1][0] == v else (m, (v, 1))
            fits = max_degree is None or d + weight[v] <= max_degree
            if fits and not (power in ending and any(ending[power].of(front))):
                stack.append(((*front, power), d + weight[v], allowed, len(allowed)))
                allowed.append(v)


def of_degree(generators: Sequence[Monomial], weights: Mapping[int, int], d: int) -> list[Monomial]:
    """The monomials outside of weighted degree ``d``, in no particular order."""
    generators = _up_to(generators, weights, d)
    numerator = hilbert.numerator(generators, weights)
    wanted = hilbert.count_at(numerator, list(weights.values()), d)
    if not wanted:
        return []
    # With one more variable of weight 1, the count is that of all degrees up to d.
    if hilbert.count_at(numerator, [*weights.values(), 1], d) <= _WASTE * wanted:
        return [m for m in monomials(generators, sorted(weights), d, weights) if weighted_degree(m, weights) == d]
    return list(_guided_by_counts(generators, weights, d))


def _guided_by_counts(generators: Sequence[Monomial], weights: Mapping[int, int], d: int) -> Iterator[Monomial]:
    """Choose one exponent after another, and bisect its range where the count shows few monomials in it."""
    variables = sorted(weights)
    degrees = [weights[v] for v in variables]

    @cache
    def slices(ideal: _Generators, v: int) -> list[tuple[int, int, _Generators, hilbert.Numerator]]:
        """The ranges of exponents of v on which the ideal in the later variables is constant, and not 1."""
        by_exponent = defaultdict(list)
        for m in ideal:
            e, rest = (m[0][1], m[1:]) if m[0][0] == v else (0, m)
            by_exponent[e].append(rest)
        found = []
        later: _Generators = ()
        for a, b in pairwise([*sorted({0, *by_exponent}), d + 1]):
            later = tuple(sorted(minimal([*later, *by_exponent[a]])))
            if ONE in later:
                break
            found.append((a, b, later, numerator(later)))
        return found

    @cache
    def numerator(ideal: _Generators) -> hilbert.Numerator:
        return hilbert.numerator(ideal, weights)

    stack = [(ONE, 0, tuple(generators), d)]
    while stack:
        m, k, ideal, left = stack.pop()
        v, w = variables[k], degrees[k]
        if not left:
            yield m
        elif k == len(variables) - 1:
            if not left % w and all(left // w < degree(power) for power in ideal):
                yield (*m, (v, left // w))
        else:
            for start, stop, later, N in slices(ideal, v):
                ranges = [(start, min(stop, left // w + 1))] if start * w <= left else []
                while ranges:
                    a, b = ranges.pop()
                    from_a, from_b = (hilbert.count_at(N, degrees[k:], left - e * w) for e in (a, b))
                    if b - a <= _WASTE * (from_a - from_b):
                        stack += [((*m, (v, e)) if e else m, k + 1, later, left - e * w) for e in range(a, b)]
                    elif from_a > from_b:
                        ranges += [(a, (a + b) // 2), ((a + b) // 2, b)]


def _up_to(generators: Sequence[Monomial], weights: Mapping[int, int], d: int) -> list[Monomial]:
    return [m for m in generators if weighted_degree(m, weights) <= d]
