"""Products, quotients and divisibility of monomials."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import Generic, TypeVar

Monomial = tuple[tuple[int, int], ...]
ONE: Monomial = ()
T = TypeVar("T")
_LEAF = 8  # so many monomials are tried one by one


def degree(m: Monomial) -> int:
    return sum([e for _, e in m])


def weighted_degree(m: Monomial, weights: Mapping[int, int]) -> int:
    return sum([weights[v] * e for v, e in m])


def support(m: Monomial) -> tuple[int, ...]:
    return tuple([v for v, _ in m])


def times(a: Monomial, b: Monomial) -> Monomial:
    if not a or not b:
        return a or b
    exponents = dict(a)
    for v, e in b:
        exponents[v] = exponents.get(v, 0) + e
    return tuple(sorted(exponents.items()))


def divided(a: Monomial, b: Monomial) -> Monomial:
    """The quotient of ``a`` by its divisor ``b``."""
    exponents = dict(b)
    return tuple([(v, left) for v, e in a if (left := e - exponents.get(v, 0))])


def lcm(a: Monomial, b: Monomial) -> Monomial:
    return tuple(dict(sorted(a + b)).items())


def cut(m: Monomial, variable: int) -> tuple[Monomial, Monomial]:
    """The factors of ``m`` in the variables below ``variable``, and in the others."""
    k = 0
    while k < len(m) and m[k][0] < variable:
        k += 1
    return m[:k], m[k:]


def shifted(m: Monomial, by: int) -> Monomial:
    return tuple([(v + by, e) for v, e in m]) if by else m


def common_factor(monomials: Iterable[Monomial]) -> Monomial:
    common, *others = monomials
    for m in others:
        if not common:
            break
        exponents = dict(m)
        common = tuple([(v, min(e, exponents[v])) for v, e in common if v in exponents])
    return common


class _Node(Generic[T]):
    """A k-d tree of monomials with values. What ``common`` does not divide, none of them divides."""

    def __init__(self, entries: list[tuple[Monomial, T]], depth: int = 0) -> None:
        self.entries = entries
        self.halves: list[_Node[T]] = []
        if len(entries) <= _LEAF:
            self.common = common_factor(m for m, _ in entries)
            return
        sample = [m for m, _ in entries[:: len(entries) // 4]]
        varying = sorted({v for m in sample for v, _ in set(m).symmetric_difference(sample[0])})
        if varying:
            v = varying[depth % len(varying)]
            entries = sorted(entries, key=lambda entry: dict(entry[0]).get(v, 0))
        middle = len(entries) // 2
        self.halves = [_Node(entries[:middle], depth + 1), _Node(entries[middle:], depth + 1)]
        self.common = common_factor(half.common for half in self.halves)


class Divisors(Generic[T]):
    """Values filed under monomials, to be found by a multiple of the monomial.

    A monomial is filed under one of its variables. Long files become trees, whose sizes at least
    double from one to the next, so that a monomial is sorted into few trees in its life.
    """

    def __init__(self, entries: Iterable[tuple[Monomial, T]] = ()) -> None:
        self._loose: dict[int, list[tuple[Monomial, T]]] = defaultdict(list)
        self._trees: dict[int, list[_Node[T]]] = {}
        for m, value in entries:
            self.add(m, value)

    def add(self, m: Monomial, value: T) -> None:
        variable = m[-1][0] if m else -1
        if len(self._loose[variable]) >= _LEAF and m:  # the centre of a star would get all its edges
            variable = next((v for v, _ in m if v not in self._loose), variable)
        self._loose[variable].append((m, value))

    def of(self, m: Monomial) -> Iterator[T]:
        exponents = dict(m)
        for variable in (-1, *exponents):
            entries: Iterable[tuple[Monomial, T]] = self._loose.get(variable, ())
            if variable in self._trees or len(self._loose.get(variable, ())) > 4 * _LEAF:
                entries = self._candidates(variable, exponents)
            for divisor, value in entries:
                for v, e in divisor:
                    if exponents.get(v, 0) < e:
                        break
                else:
                    yield value

    def _candidates(self, variable: int, exponents: dict[int, int]) -> Iterator[tuple[Monomial, T]]:
        loose, trees = self._loose[variable], list(self._trees.get(variable, ()))
        if len(loose) > 4 * _LEAF:
            while trees and len(trees[-1].entries) < 2 * len(loose):
                loose = trees.pop().entries + loose
            trees.append(_Node(loose))
            # The tree comes first, so that an interrupt loses no monomial.
            self._trees[variable] = list(trees)
            self._loose[variable] = loose = []
        yield from loose
        while trees:
            node = trees.pop()
            for v, e in node.common:
                if exponents.get(v, 0) < e:
                    break
            else:
                trees += node.halves
                if not node.halves:
                    yield from node.entries


def minimal(monomials: Iterable[Monomial]) -> list[Monomial]:
    """The minimal generators of a monomial ideal, by ascending degree."""
    by_degree = defaultdict(list)
    for m in dict.fromkeys(monomials):
        by_degree[degree(m)].append(m)
    kept: list[Monomial] = []
    lower: Divisors[bool] = Divisors()
    for d in sorted(by_degree):
        new = [m for m in by_degree[d] if not any(lower.of(m))]
        for m in new:
            lower.add(m, True)
        kept += new
    return kept
