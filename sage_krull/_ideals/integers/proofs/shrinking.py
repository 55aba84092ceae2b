"""Simpler generators for a ring of the same dimension, found without a basis."""

from __future__ import annotations

from collections.abc import Sequence

from ...._groundwork.monomials.arithmetic import ONE, Monomial, common_factor, divided, support
from ...._groundwork.polynomials.arithmetic import Polynomial, difference, is_constant, product
from ...._groundwork.polynomials.solving import without_lone_variables


def shrunk(generators: Sequence[Polynomial], count: int) -> tuple[list[Polynomial], int]:
    """Generators and a number of variables for a ring with the same dimension in each fiber, and the same torsion.

    Let W be the variables that f alone has. If a monomial of positive degree in them has a unit as its coefficient,
    then B[W]/(f) is faithfully flat over B, and each fiber is a hypersurface. So f can go with one of W.
    """
    kept, dropped = without_lone_variables(_divided_by_units(generators), lambda e, largest: e > 0, jointly=True)
    return kept, count - len(dropped)


def relaxed(generators: Sequence[Polynomial]) -> tuple[list[Polynomial], list[int]]:
    """Generators for a ring with at least the dimension in each fiber, and the variables that are gone.

    If any coefficient of f in x is a unit, then B[x]/(f) has finite fibers over B.
    """
    return without_lone_variables(generators, lambda e, largest: True)


def _divided_by_units(generators: Sequence[Polynomial]) -> list[Polynomial]:
    """A generator xu + 1 makes x a unit. It can then clear the constant of a generator xv + c, and x divides out."""
    generators = list(generators)
    common = [() if is_constant(f) else support(common_factor(filter(None, f))) for f in generators]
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
