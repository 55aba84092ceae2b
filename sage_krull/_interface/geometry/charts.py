"""Proj A[X]/I, for homogeneous generators, as affine pieces. Each is an algebra in all of X, in which some x_i is 1."""

from __future__ import annotations

from ..._algebras.bases.algebra import Algebra
from ..._algebras.bases.memory import Remembered
from ..._algebras.boundary.reading import algebra_of
from ..._algebras.components import decomposition
from ..._algebras.families.dimension import total_dimension
from ..._groundwork.monomials.arithmetic import ONE, degree, support
from ..._groundwork.polynomials.arithmetic import Polynomial, collect, variable
from ..._groundwork.polynomials.conversion import from_sage, to_sage
from ..._groundwork.support.sage_types import SageIdeal, SagePolynomial


def _piece(cone: Algebra, one: int, zeros: range) -> Algebra:
    ground = cone.A.ground

    def substituted(f: Polynomial) -> Polynomial:
        terms = ((m, c) for m, c in f.items() if not any(v in zeros for v in support(m)))
        return collect((tuple(factor for factor in m if factor[0] != one), c) for m, c in terms)

    fixed: list[Polynomial] = [{((one, 1),): ground.one(), ONE: -ground.one()}, *(variable(v, ground) for v in zeros)]
    return cone.with_generators([*map(substituted, cone.generators), *fixed])


@Remembered
def charts(cone: Algebra) -> list[Algebra]:
    """The open sets x_i ≠ 0, for questions about local rings."""
    return [_piece(cone, v, range(0)) for v in cone.variables]


@Remembered
def cells(cone: Algebra) -> list[Algebra]:
    """The sets on which x_i is the first coordinate that is not 0. They are enough for questions about points."""
    return [_piece(cone, v, range(cone.variables.start, v)) for v in cone.variables]


def dimension(cone: Algebra) -> int:
    return max(map(total_dimension, cells(cone)))


def is_empty(cone: Algebra) -> bool:
    return all(total_dimension(cell) < 0 for cell in reversed(cells(cone)))


def longest_chain(cone: Algebra, d: int) -> list[SageIdeal]:
    """Ascending homogeneous primes, none of which holds all variables. A basis in a degree order homogenizes to one."""
    if d < 0:
        return []
    R = cone.ring
    i, cell = next((i, cell) for i, cell in enumerate(cells(cone)) if total_dimension(cell) == d)

    def closure(f: SagePolynomial) -> SagePolynomial:
        parts = homogeneous_parts(f)
        return sum(part * R.gen(i) ** (max(parts) - e) for e, part in parts.items())

    closures = (algebra_of(R.ideal(list(map(closure, P.gens())))) for P in decomposition.longest_chain(cell, d))
    return [decomposition.Found(P, decomposition.preimage(P)).sage() for P in closures]


def homogeneous_parts(f: SagePolynomial) -> dict[int, SagePolynomial]:
    """By degree, with every variable counting 1."""
    parts: dict[int, Polynomial] = {}
    for m, c in from_sage(f).items():
        parts.setdefault(degree(m), {})[m] = c
    return {e: to_sage(f.parent(), part) for e, part in parts.items()}
