"""Simpler generators for the same ring, found without a basis."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

from .._monomials.arithmetic import ONE, Monomial, divided
from .._singular.polynomials import Polynomial, difference, product, variables


def shrunk(generators: Sequence[Polynomial], count: int) -> tuple[list[Polynomial], int]:
    """Generators and a number of variables that present the same ring."""
    generators, solved = _without_solved_variables(_divided_by_units(generators))
    return generators, count - solved


def _solvable(f: Polynomial) -> list[int]:
    """The variables that occur in ``f`` only as a term of their own, with a unit for coefficient."""
    alone = [m[0][0] for m, c in f.items() if len(m) == 1 and m[0][1] == 1 and c.is_unit()]
    elsewhere = {v for m in f if len(m) > 1 or (m and m[0][1] > 1) for v, _ in m} if alone else ()
    return [v for v in alone if v not in elsewhere]


def _without_solved_variables(generators: Sequence[Polynomial]) -> tuple[list[Polynomial], int]:
    """B[x]/(x - g) is B. So drop a generator with a variable for which it solves, if no other has it."""
    users = _users(generators)
    kept = dict(enumerate(generators))
    pending = [next(iter(using)) for using in users.values() if len(using) == 1]
    while pending:
        i = pending.pop()
        if i in kept and any(len(users[v]) == 1 for v in _solvable(kept[i])):
            for v in variables([kept.pop(i)]):
                users[v].remove(i)
                pending += users[v] if len(users[v]) == 1 else ()
    return list(kept.values()), len(generators) - len(kept)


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
