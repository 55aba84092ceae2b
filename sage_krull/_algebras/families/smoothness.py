"""The points at which A[X]/I is not smooth over A, by the Jacobian matrix alone where that is enough."""

from __future__ import annotations

from collections.abc import Iterable

from ..._groundwork.polynomials.arithmetic import Polynomial, distinct, nested, total_degree, variables
from ..._groundwork.polynomials.jacobians import derivative, maximal_minors
from ..._groundwork.polynomials.solving import without_lone_variables
from ..._groundwork.support.sage_types import PrimeLike
from ..._groundwork.support.switches import Switch
from ..._ideals.primes import radicals
from ..bases.algebra import Algebra
from ..bases.memory import Remembered
from ..boundary import prime_names, refusals
from ..coefficients import properties
from ..components import decomposition
from . import lifting_obstruction, singular_points
from .bad_primes import special_fibers
from .dimension import generic_dimension, total_dimension

JACOBIAN = Switch("jacobian")  # hypersurfaces and complete intersections
POINTS = Switch("reduced points are smooth")
REFUTED = Switch("not smooth by one point")
LONE_VARIABLES = Switch("lone_variables")  # generators that only define a variable that occurs nowhere else


@Remembered
def singular(algebra: Algebra) -> Algebra:
    """A closed subscheme whose points are those that are not smooth."""
    refusals.require_finitely_generated(algebra, "smoothness")
    core = _without_lone_variables(algebra) if LONE_VARIABLES else algebra
    locus = _by_jacobian(core)
    if locus is None:
        fewer = _without_redundancy(core)
        locus = _by_jacobian(fewer) if fewer is not core else None
        if locus is None:
            locus = lifting_obstruction.annihilator(fewer)
    return algebra.with_generators(distinct([*algebra.generators, *locus]))


def is_smooth(algebra: Algebra) -> bool:
    """Most systems are not, and one point shows that sooner than the whole locus."""
    refusals.require_finitely_generated(algebra, "smoothness")
    is_open = len(algebra.generators) > 1 and singular.known(algebra) is None and REFUTED
    if is_open and singular_points.has_one(algebra):
        return False
    return total_dimension(singular(algebra)) < 0


def bad_primes(algebra: Algebra, pieces: Iterable[Algebra], factor: bool) -> list[PrimeLike]:
    """The primes of A below the points of some algebras, which together make up a singular locus."""
    pieces = list(pieces)
    if any(generic_dimension(piece) >= 0 for piece in pieces):
        raise ValueError(
            "the generic fiber is not smooth, so almost every prime is bad; singular_locus shows the points at fault"
        )
    fibers = (fiber for _, special in special_fibers(pieces, factor) for fiber in special)
    return [p for p, _ in prime_names.named_primes(algebra.A, fibers, factor)]


def _without_lone_variables(algebra: Algebra) -> Algebra:
    """Drop each generator zf + g in which f or g is a unit of the ground ring, and z occurs nowhere else.

    It solves for z, or it inverts f. So the algebra is locally a polynomial ring less than that of the other
    generators, in which z is free, and the two are smooth at the same points.
    """
    kept, gone = without_lone_variables(algebra.generators, lambda e, largest: largest == 1, algebra.A.size)
    return algebra.with_generators(kept) if gone else algebra


def _without_redundancy(algebra: Algebra) -> Algebra:
    """Drop each generator that lies in the ideal of those of lower degree, or before it."""
    kept: list[Polynomial] = []
    for f in sorted(algebra.generators, key=total_degree):
        if not decomposition.spanned(algebra, kept).contains(f):
            kept.append(f)
    return algebra if len(kept) == len(algebra.generators) else algebra.with_generators(kept)


def _by_jacobian(algebra: Algebra) -> list[Polynomial] | None:
    """Equations of the locus within V(I), for a hypersurface or a complete intersection.

    Where an r x r minor of the Jacobian matrix of all r generators does not vanish, the algebra is smooth. At any
    other smooth point the relative dimension is above n - r. Near it the algebra is flat, so it then has a fiber of
    that dimension over a minimal prime of A. The minors are therefore enough if those fibers are no larger than n - r.
    """
    A, generators = algebra.A, algebra.generators
    if not generators:
        return [A.one]
    if not JACOBIAN:
        return None
    used = sorted(v for v in variables(generators) if v in algebra.variables)
    jacobian = [[derivative(f, v) for v in used] for f in generators]
    if len(generators) == 1:
        return [*jacobian[0], *_where_zero(algebra, generators[0])]
    d = generic_dimension(algebra) if properties.is_domain(A) else total_dimension(algebra)
    if d < 0:
        return []
    if d == 0 and A.evidently_field and POINTS and radicals.is_reduced_modulo_a_prime(decomposition.preimage(algebra)):
        return [A.one]  # in characteristic 0 reduced points are smooth, and the minors would swell
    return maximal_minors(jacobian, A.ground) if d <= len(algebra.variables) - len(generators) else None


def _where_zero(algebra: Algebra, f: Polynomial) -> list[Polynomial]:
    """The annihilator of f in A. The other smooth points of a hypersurface are those near which f is zero."""
    A = algebra.A
    coefficients = [c for c in A.zero.reduce(list(nested(f, A.size).values())) if c]
    if not coefficients:
        return [A.one]
    return [] if A.evidently_domain else A.few_generators(A.zero.colon(coefficients))
