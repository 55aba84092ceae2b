"""
The public functions on schemes. An affine scheme is its ideal. A projective one is its cone without the vertex, and
where the vertex would change the answer it is asked piece by piece.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from itertools import combinations
from typing import Any

from sage.rings.integer import Integer
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ
from sage.structure.element import get_coercion_model, parent
from sage.structure.sequence import Sequence

from ..._algebras.bases import order_choice
from ..._algebras.bases.algebra import Algebra
from ..._algebras.boundary import prime_names, refusals
from ..._algebras.boundary.coercion import number
from ..._algebras.boundary.reading import algebra_of, extend, is_scheme, polynomial_ring, public, top_ring
from ..._algebras.coefficients import properties
from ..._algebras.families import curves, flat_locus, strata
from ..._algebras.families.bad_primes import torsion_support
from ..._algebras.families.smoothness import bad_primes, singular
from ..._groundwork.monomials import hilbert
from ..._groundwork.polynomials.conversion import from_sage, to_sage
from ..._groundwork.support.sage_types import (
    IdealLike,
    IntegerLike,
    OrderLike,
    PrimeLike,
    SageElement,
    SageIdeal,
    SageInteger,
    SagePolynomial,
    SageScheme,
)
from ..functions import dimension, fibers, flatness, primes, regularity, smoothness, solutions
from ..functions.hilbert import polynomial_of
from ..functions.ideal_arithmetic import is_one, saturation
from ..functions.stratification import Stratification
from . import charts
from .scheme_reading import (
    double_cover,
    equations,
    integral_model,
    is_projective,
    is_weighted,
    refuse_weights,
    scheme_like,
)

_Function = Callable[..., Any]


def _require_model(X: SageScheme, notion: str) -> None:
    if top_ring(equations(X)).base_ring() is QQ:
        raise ValueError(
            f"{notion} needs a model over ZZ, and this scheme X is over QQ. In a family of subschemes over ZZ[a,b], "
            f"specialization(values) stays over ZZ, unlike fiber; for X itself, one model is {integral_model(X)}"
        )


def _on_cone(function: _Function) -> Callable[[_Function], _Function]:
    """Extend a public function to schemes, with the decorated one for the cone of a projective scheme."""

    def register(projective: _Function) -> _Function:
        def on_scheme(ideal: SageScheme, *args: Any, **kwargs: Any) -> Any:
            return (projective if is_projective(ideal) else function)(equations(ideal), *args, **kwargs)

        extend(function, is_scheme, on_scheme)
        return projective

    return register


def _krull_dimension(
    ideal: SageScheme,
    algorithm: str | None = None,
    order: OrderLike = None,
    base_dimension: IntegerLike = None,
    certificate: bool = False,
) -> SageInteger | tuple[SageInteger, list[SageIdeal]]:
    """The vertex is a copy of Spec A. If the cone is larger than that, it has one dimension more than the scheme."""
    if not is_projective(ideal):
        return dimension.krull_dimension(equations(ideal), algorithm, order, base_dimension, certificate)
    algebra = algebra_of(equations(ideal))
    if certificate:
        refuse_weights(ideal, "a chain of primes", "X.defining_ideal() is the affine cone, which has one")
        refusals.require_primes(algebra, "a chain of primes")
    d: SageInteger = dimension.krull_dimension(algebra, algorithm, order, base_dimension)
    if d > (properties.dimension(algebra.A) if base_dimension is None else base_dimension):
        d -= 1
    else:  # with a monic basis, every fiber of the cone is then a point
        d = Integer(-1 if algebra.A.needs_monic_basis else charts.dimension(algebra))
    return (d, charts.longest_chain(algebra, d)) if certificate else d


@_on_cone(fibers.fiber_dimensions)
def _fiber_dimensions(cone: IdealLike, factor: bool = True) -> dict[PrimeLike, SageInteger]:
    return {p: d - 1 for p, d in fibers.fiber_dimensions(cone, factor).items()}


def _fiber_strata(ideal: SageScheme, invariant: str = "dimension") -> Stratification:
    if not is_projective(ideal):
        return fibers.fiber_strata(equations(ideal), invariant)
    algebra = algebra_of(equations(ideal))
    if invariant == "leading_monomials":
        raise ValueError(
            "leading monomials belong to an ideal, not to a projective scheme; ask X.defining_ideal() for them"
        )
    if invariant != "hilbert_polynomial":
        of_cone = fibers.fiber_strata(algebra, invariant)
        return Stratification(algebra.ring, invariant, ((p, d - 1) for p, d in of_cone.items()))
    refuse_weights(ideal, "the Hilbert polynomial", "all its fibers have the same arithmetic genus")
    refusals.require_finitely_generated(algebra, "fiber_strata")
    return Stratification(algebra.ring, invariant, strata.named_keys(algebra, _graded_hilbert_step))


def _graded_hilbert_step(cone: Algebra) -> strata.Step[SagePolynomial]:
    order, pole = order_choice.cheap(cone, by_degree=True), len(cone.variables)
    return strata.monomial_step(cone, order, lambda monomials: polynomial_of(hilbert.numerator(monomials), pole))


@_on_cone(flatness.nonflat_locus)
def _nonflat_locus(cone: IdealLike) -> SageIdeal:
    algebra = algebra_of(cone)
    pieces = [] if flatness.is_flat(algebra) else charts.charts(algebra)
    return flat_locus.radical(algebra, (N for chart in pieces for N in flat_locus.nonflat_ideals(chart)))


@_on_cone(flatness.is_flat)
def _is_flat(cone: IdealLike) -> bool:
    algebra = algebra_of(cone)
    return flatness.is_flat(algebra) or all(map(flatness.is_flat, charts.charts(algebra)))


def _torsion_primes(ideal: SageScheme, factor: bool = True) -> list[PrimeLike]:
    _require_model(ideal, "torsion_primes")
    if not is_projective(ideal):
        return flatness.torsion_primes(equations(ideal), factor)
    algebra = algebra_of(equations(ideal))
    curves.require_curve(algebra, "torsion_primes", factor)
    pieces = charts.charts(algebra)
    support = [] if flatness.is_flat(algebra) else [(a, None) for a in torsion_support(pieces, factor)]
    return [p for p, _ in prime_names.named_primes(algebra.A, support, factor)]


def _primes_of_bad_reduction(ideal: SageScheme, factor: bool = True) -> list[PrimeLike]:
    """Away from the vertex the cone is locally the scheme times a punctured line, and so smooth at the same points."""
    _require_model(ideal, "primes_of_bad_reduction")
    if not is_projective(ideal):
        return smoothness.primes_of_bad_reduction(equations(ideal), factor)
    cover = double_cover(ideal)
    pieces = cover or [algebra_of(equations(ideal))]
    curves.require_curve(pieces[0], "primes_of_bad_reduction", factor)
    loci = list(map(singular, pieces))
    return bad_primes(pieces[0], loci if cover else charts.cells(loci[0]), factor)


def _fiber(ideal: SageScheme, p: PrimeLike) -> SageScheme:
    return scheme_like(ideal, fibers.fiber(equations(ideal), p))


def _singular_locus(ideal: SageScheme) -> SageScheme:
    refuse_weights(ideal, "singular_locus", "that of X.defining_ideal() is the cone over it, with the vertex")
    locus = smoothness.singular_locus(equations(ideal))
    if is_projective(ideal):  # its zero set is a cone, so the homogeneous parts vanish on it too
        parts = [part for f in locus.gens() for part in charts.homogeneous_parts(f).values()]
        locus = locus.ring().ideal(parts or [0])
    return scheme_like(ideal, locus)


def _is_smooth(ideal: SageScheme, point: Iterable[SageElement] | None = None) -> bool:
    X, given = ideal, equations(ideal)
    if point is not None:
        return _is_smooth_at(X, point)
    if cover := double_cover(X):
        return all(map(smoothness.is_smooth, cover))
    return charts.is_empty(singular(algebra_of(given))) if is_projective(X) else smoothness.is_smooth(given)


def _is_smooth_at(X: SageScheme, point: Iterable[SageElement]) -> bool:
    """A point over a ring C is a closed subscheme of the ambient space over C. It must miss the singular locus."""
    given = equations(X)
    R = polynomial_ring(given)
    if R is None or not isinstance(point, Iterable):
        raise TypeError(f"cannot read {point} as coordinates in affine or projective space; see singular_locus")
    values = list(map(number, point))
    C = get_coercion_model().common_parent(R.base_ring(), *map(parent, values))
    S, values = PolynomialRing(C, R.ngens(), "x"), list(map(C, values))
    refusals.require_finitely_generated(algebra_of(S), "smoothness at a point")

    def mapped(ideal: IdealLike) -> list[SagePolynomial]:
        return [to_sage(S, {m: C(c) for m, c in from_sage(f).items()}) for f in algebra_of(ideal).sage_generators]

    if len(values) != R.ngens() or (is_projective(X) and not any(values)) or any(f(values) for f in mapped(given)):
        raise TypeError(f"the coordinates {values} do not define a point on {X}")
    locus, pairs = mapped(smoothness.singular_locus(given)), list(zip(S.gens(), values))
    if is_weighted(X) and not is_one(S.ideal(values)):
        refuse_weights(X, "smoothness at coordinates with a common factor", "give some that span the unit ideal")
    if not is_projective(X) or is_weighted(X):
        return is_one(S.ideal([f(values) for f in locus]))
    line = S.ideal([x * b - y * a for (x, a), (y, b) in combinations(pairs, 2)] or [0])
    if not is_one(S.ideal(values)):  # a common factor of the coordinates would add a whole fiber
        if not properties.is_domain(algebra_of(S).A):
            raise TypeError(f"the coordinates {values} do not define a point on {X}, since they span a proper ideal")
        line = flatness.torsion_ideal(line)
    return charts.is_empty(algebra_of([*line.gens(), *locus]))


def _nonregular_locus(ideal: SageScheme) -> SageScheme:
    """That of a cone is a cone. Its components in the vertex are empty."""
    refuse_weights(ideal, "nonregular_locus", "that of X.defining_ideal() is the cone over it, with the vertex")
    locus = regularity.nonregular_locus(equations(ideal))
    return scheme_like(
        ideal, saturation(locus, locus.ring().ideal(locus.ring().gens()))[0] if is_projective(ideal) else locus
    )


def _on_charts(function: _Function) -> _Function:
    def answer(ideal: SageScheme) -> bool:
        given = equations(ideal)
        pieces = double_cover(ideal) or (charts.charts(algebra_of(given)) if is_projective(ideal) else [given])
        # With weights, y = 1 is no chart, and the other two cover the curve.
        return all(map(function, pieces[::2] if is_weighted(ideal) and len(pieces) == 3 else pieces))

    return answer


def _on_affine(function: _Function) -> _Function:
    def answer(ideal: SageScheme, *args: Any, **kwargs: Any) -> Any:
        if is_projective(ideal):
            raise TypeError(f"{function.__name__} takes affine schemes; X.defining_ideal() is the cone over this one")
        return function(equations(ideal), *args, **kwargs)

    return answer


for _function in (solutions.solutions, solutions.count_solutions):
    extend(_function, is_scheme, _on_affine(_function))
for _property in (regularity.is_regular, regularity.is_normal):
    extend(_property, is_scheme, _on_charts(_property))
extend(regularity.nonregular_locus, is_scheme, _nonregular_locus)
extend(dimension.krull_dimension, is_scheme, _krull_dimension)
extend(fibers.fiber_strata, is_scheme, _fiber_strata)
extend(flatness.torsion_primes, is_scheme, _torsion_primes)
extend(smoothness.primes_of_bad_reduction, is_scheme, _primes_of_bad_reduction)
extend(fibers.fiber, is_scheme, _fiber)
extend(smoothness.singular_locus, is_scheme, _singular_locus)
extend(smoothness.is_smooth, is_scheme, _is_smooth)


@public
def irreducible_components(X: SageScheme) -> list[SageScheme]:
    """Return the subschemes of the minimal primes, by descending dimension and without the empty ones."""
    found = primes.minimal_associated_primes(equations(X))
    if is_projective(X):
        found = [P for P in found if not charts.is_empty(algebra_of(P))]
    return Sequence([scheme_like(X, P) for P in found], check=False, cr=True, immutable=True)
