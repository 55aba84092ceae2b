"""A quick proof that A[X]/I is not smooth: a small point whose tangent space is larger than its fiber."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import islice

from sage.matrix.constructor import matrix
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.integer_ring import ZZ

from ..._groundwork.monomials.arithmetic import ONE, Monomial, cut
from ..._groundwork.polynomials.arithmetic import (
    Polynomial,
    difference,
    over,
    specialized,
    total_degree,
    variable,
    variables,
)
from ..._groundwork.polynomials.jacobians import derivative
from ..._groundwork.singular.ranks import Jacobian
from ..._groundwork.singular.reduction import is_native
from ..._groundwork.support.progress import report
from ..._groundwork.support.sage_types import Ground, Scalar
from ..._ideals.polynomial_ideals import Ideal
from ..bases.algebra import Algebra
from .dimension import generic_dimension

_Point = dict[int, Scalar]
_EFFORT = 30000  # how many terms are evaluated over each field
_MAX_DEGREE, _MAX_VARIABLES = 1000, 100
_MAX_POINTS = 20  # where each costs a basis


def has_one(algebra: Algebra) -> bool:
    """``True`` only if there is such a point."""
    ground, equations = algebra.A.ground, algebra.presented
    if not is_native(ground) or len(variables(equations)) > _MAX_VARIABLES:
        return False
    if any(total_degree(f) > _MAX_DEGREE for f in equations):
        return False
    report("looking for a singular point with small coordinates")
    if _has_a_generic_one(algebra):
        return True
    return any(_has_one_over(algebra, field) for field in (map(GF, (2, 3, 5)) if ground is ZZ else [ground]))


def _has_one_over(algebra: Algebra, field: Ground) -> bool:
    equations = [over(field, f) for f in algebra.presented]
    Y, X = range(algebra.A.size), sorted(v for v in variables(algebra.generators) if v in algebra.variables)
    jacobian = [[derivative(over(field, f), v) for v in X] for f in algebra.generators]
    dimensions: dict[tuple[Scalar, ...], int] = {}
    for point in _zeros(equations, [*Y, *X], field):
        rank = matrix(field, [[specialized(g, point).get(ONE, 0) for g in row] for row in jacobian]).rank()
        if rank < len(jacobian):  # else it is smooth
            if (below := tuple(point[v] for v in Y)) not in dimensions:
                fiber = [specialized(f, dict(zip(Y, below))) for f in equations]
                dimensions[below] = Ideal(field, algebra.variables.stop, fiber).dimension - algebra.variables.stop
            if -rank > dimensions[below]:  # both are less the number of variables
                return True
    return False


def _has_a_generic_one(algebra: Algebra) -> bool:
    """Over a number field, an order or GF(q), the variables Y have no small values. So they stay unknown."""
    A, field = algebra.A, algebra.ground_field
    if not (A.size and A.evidently_domain and A.zero.over(field).dimension == 0):
        return False
    X = sorted(v for v in variables(algebra.generators) if v in algebra.variables)
    equations = [over(field, f) for f in algebra.generators]
    parts: dict[tuple[int, Monomial], Polynomial] = defaultdict(dict)
    for i, f in enumerate(equations):
        for m, c in f.items():
            constant, monomial = cut(m, A.size)
            parts[i, constant][monomial] = c
    for point in islice(_zeros(list(parts.values()), X, field), _MAX_POINTS):
        coordinates = (difference(variable(v, field), {ONE: c}) for v, c in point.items())
        P = Ideal(field, algebra.variables.stop, [*A.zero.over(field).generators, *coordinates])
        smooth_rank = len(algebra.variables) - generic_dimension(algebra)  # or more, on a smaller component
        if not Jacobian(equations, P.basis, field, P.order).has_rank(smooth_rank, X):
            return True
    return False


def _zeros(equations: list[Polynomial], unknowns: Sequence[int], field: Ground) -> Iterator[_Point]:
    """Those that a fixed effort finds. The variables of the equation that has the fewest come first."""
    values = list(dict.fromkeys(map(field, (0, 1, -1, 2, -2))))[::-1]
    pending: list[tuple[list[Polynomial], _Point]] = [(equations, {})]
    effort, size = 0, sum(map(len, equations))
    while pending and effort < _EFFORT:
        left, point = pending.pop()
        effort += sum(map(len, left)) + 1
        left = [g for f in left if (g := specialized(f, point))]
        fewest = min((variables([f]) for f in left), key=len, default=set(unknowns) - set(point))
        if fewest:
            pending += [(left, {**point, min(fewest): c}) for c in values]
        elif not left:
            effort += 5 * size
            yield point
