"""Products, quotients and divisibility of monomials."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Generic, TypeVar

Monomial = tuple[tuple[int, int], ...]
ONE: Monomial = ()
T = TypeVar("T")


def degree(m: Monomial) -> int:
    return sum([e for _, e in m])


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


class Divisors(Generic[T]):
    """Values filed under monomials, to be found by a multiple of the monomial."""

    def __init__(self, entries: Iterable[tuple[Monomial, T]] = ()) -> None:
        self._by_variable: dict[int, list[tuple[Monomial, T]]] = defaultdict(list)
        for m, value in entries:
            self.add(m, value)

    def add(self, m: Monomial, value: T) -> None:
        self._by_variable[m[-1][0] if m else -1].append((m, value))

    def of(self, m: Monomial) -> Iterator[T]:
        exponents = dict(m)
        for variable in (-1, *exponents):
            for divisor, value in self._by_variable.get(variable, ()):
                for v, e in divisor:
                    if exponents.get(v, 0) < e:
                        break
                else:
                    yield value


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
