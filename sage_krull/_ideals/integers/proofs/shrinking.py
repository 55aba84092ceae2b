"""Simpler generators for a ring of the same dimension, found without a basis."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence

from ...._groundwork.monomials.arithmetic import ONE, Monomial, divided
from ...._groundwork.polynomials.arithmetic import Polynomial, difference, product, variables


def shrunk(generators: Sequence[Polynomial], count: int) -> tuple[list[Polynomial], int]:
    """Generators and a number of variables for a ring with the same dimension in each fiber.

    If f is monic in x, then B[x]/(f) is finite and free over B. So f can go with x, if no other
    generator has x.
    """
    kept, dropped = _without(_divided_by_units(generators), lambda e, largest: e == largest)
    return kept, count - len(dropped)


def relaxed(generators: Sequence[Polynomial]) -> tuple[list[Polynomial], list[int]]:
    """Generators for a ring with at least the dimension in each fiber, and the variables that are gone.

    If any coefficient of f in x is a unit, then B[x]/(f) has finite fibers over B.
    """
    return _without(generators, lambda e, largest: True)


def _without(generators: Sequence[Polynomial], suits: Callable[[int, int], bool]) -> tuple[list[Polynomial], list[int]]:
    """Drop each generator that alone has a variable x, and a unit as the coefficient of a suitable power of x."""
    users = _users(generators)
    kept = dict(enumerate(generators))
    dropped = []
    pending = [v for v, using in users.items() if len(using) == 1]
    while pending:
        x = pending.pop()
        if len(users[x]) != 1:
            continue
        (i,) = users[x]
        exponents = Counter(dict(m).get(x, 0) for m in kept[i])
        units = (
            e for e in exponents if exponents[e] == 1 and (c := kept[i].get(((x, e),) if e else ONE)) and c.is_unit()
        )
        if any(suits(e, max(exponents)) for e in units):
            dropped.append(x)
            for v in variables([kept.pop(i)]):
                users[v].remove(i)
                pending += [v] * (len(users[v]) == 1)
    return list(kept.values()), dropped


def _users(generators: Sequence[Polynomial]) -> dict[int, set[int]]:
    users = defaultdict(set)
    for i, f in enumerate(generators):
        for v in variables([f]):
            users[v].add(i)
    return users


def _divided_by_units(generators: Sequence[Polynomial]) -> list[Polynomial]:
    """A generator xu + 1 makes x a unit. It can then clear the constant of a generator xv + c, and x divides out."""
    generators = list(generators)
    common = [_common_variables(f) for f in generators]
    pivots = {v: i for i, f in enumerate(generators) if ONE in f and f[ONE].is_unit() for v in common[i]}
    fixed = set(pivots.values())
    for j, f in enumerate(generators):
        for v in common[j]:
            if v in pivots and j not in fixed:
                if ONE in f:
                    pivot = generators[pivots[v]]
                    f = difference(f, product(pivot, {ONE: f[ONE] * pivot[ONE].inverse_of_unit()}))
                power: Monomial = ((v, min((dict(m)[v] for m in f), default=0)),)
                generators[j] = {divided(m, power): c for m, c in f.items()}
                break
    return [f for f in generators if f]


def _common_variables(f: Polynomial) -> list[int]:
    """Those that divide every term but the constant."""
    common: set[int] | None = None
    for m in filter(None, f):
        common = {v for v, _ in m if common is None or v in common}
        if not common:
            break
    return sorted(common or ())
