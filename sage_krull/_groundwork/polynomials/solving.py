"""Equations that can be solved for a variable."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from typing import NamedTuple

from ..monomials.arithmetic import ONE, degree
from .arithmetic import Polynomial, by_powers, collect, product, shift, variables


class Solved(NamedTuple):
    """The equation ax + b, where x occurs in neither a nor b. If a is a unit of B, then B[x]/(ax + b) is B."""

    x: int
    a: Polynomial
    b: Polynomial

    @classmethod
    def of(cls, f: Polynomial, x: int) -> Solved:
        powers = by_powers(f, x)
        return cls(x, powers[1], powers.get(0, {}))

    @property
    def equation(self) -> Polynomial:
        return shift(self.a, ((self.x, 1),)) | self.b

    def substituted(self, f: Polynomial) -> Polynomial:
        """The value of f at x = -b/a, times the power of a that clears its denominator."""
        powers, minus_b = by_powers(f, self.x), {m: -c for m, c in self.b.items()}
        top = max(powers, default=0)
        value, scale = powers.get(top, {}), {ONE: 1}
        for e in reversed(range(top)):
            scale = product(scale, self.a)
            value = collect([*product(value, minus_b).items(), *product(powers.get(e, {}), scale).items()])
        return value


def without_lone_variables(
    generators: Sequence[Polynomial], suits: Callable[[int, int], bool], first: int = 0, jointly: bool = False
) -> tuple[list[Polynomial], list[int]]:
    """Drop each generator that alone has a variable x from ``first`` on, and a unit as the coefficient of some x^e.

    ``suits`` judges e, given the degree in x. Return the generators that are left, and the variables that are gone.
    ``jointly``, it looks at the monomials in all variables that the generator alone has, and at their degrees.
    """
    users = defaultdict(set)
    for i, f in enumerate(generators):
        for v in variables([f]):
            users[v].add(i)
    kept, dropped = dict(enumerate(generators)), []
    pending = [v for v, using in users.items() if len(using) == 1]
    while pending:
        x = pending.pop()
        if len(users[x]) != 1 or x < first:
            continue
        (i,) = users[x]
        f = kept[i]
        lone = {v for v in variables([f]) if len(users[v]) == 1 and v >= first} if jointly else {x}
        parts = Counter(tuple([factor for factor in m if factor[0] in lone]) for m in f)
        units = (m for m in parts if parts[m] == 1 and m in f and f[m].is_unit())
        largest = max(map(degree, parts))
        if any(suits(degree(m), largest) for m in units):
            dropped.append(x)
            for v in variables([kept.pop(i)]):
                users[v].remove(i)
                pending += [v] * (len(users[v]) == 1)
    return list(kept.values()), dropped
