"""
The public functions on A[X, 1/X]/I.

Questions about the family over Spec A go to the ideal of ``inverting``. Questions about primes go to the contraction
of I to A[X], whose primes and primary components are those of I, with the same dimensions and heights.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any

from sage.rings.ideal import Ideal_generic
from sage.rings.integer import Integer
from sage.rings.quotient_ring import QuotientRing_nc
from sage.structure.coerce_dict import MonoDict
from sage.structure.element import Element

from ..._algebras.bases.algebra import Algebra
from ..._algebras.bases.memory import Remembered
from ..._algebras.boundary import refusals, results
from ..._algebras.boundary.reading import (
    algebra_of,
    cover,
    extend,
    generators_of,
    is_laurent,
    laurent_refusal,
    ring_of,
    top_ring,
)
from ..._algebras.boundary.specialization import laurent_ring
from ..._algebras.coefficients.certainty import uncertain_terms
from ..._algebras.components import decomposition
from ..._groundwork.polynomials.arithmetic import variable
from ..._groundwork.polynomials.conversion import to_sage
from ..._groundwork.support.compat import UnivariateRing
from ..._groundwork.support.sage_types import (
    IdealLike,
    IntegerLike,
    OrderLike,
    PrimeLike,
    SageElement,
    SageIdeal,
    SageInteger,
    SagePolynomial,
    SageRing,
)
from ..._ideals.primes import local
from ..functions import (
    bases,
    dimension,
    fibers,
    flatness,
    ideal_arithmetic,
    independence,
    primes,
    quotient_rings,
    regularity,
    smoothness,
    solutions,
)
from ..functions.inverting import inverting
from ..functions.stratification import TITLES, Stratification

_Function = Callable[..., Any]
_numerator_ideals = MonoDict()  # by identity, and an entry goes when its ideal does


def _is_univariate(f: SageElement) -> bool:
    return isinstance(f.parent().polynomial_ring(), UnivariateRing)


def _numerator(f: SageElement) -> SagePolynomial:
    """A polynomial that is f times a monomial."""
    if _is_univariate(f):
        return f.polynomial_construction()[0]
    least = [min(column) for column in zip(*f.dict())]
    shifted = {tuple((v, k - least[v]) for v, k in enumerate(e) if k > least[v]): c for e, c in f.dict().items()}
    return to_sage(f.parent().polynomial_ring(), shifted)


def _numerators(thing: IdealLike) -> SageIdeal:
    """An ideal of A[X] that spans the preimage in the Laurent ring."""
    if isinstance(thing, QuotientRing_nc):
        thing = thing.defining_ideal()
    if thing in _numerator_ideals:
        return _numerator_ideals[thing]
    R = top_ring(thing).polynomial_ring()
    ideal = R.ideal([_numerator(f) for f in generators_of(thing)] or [R.zero()])
    if isinstance(thing, Ideal_generic):
        _numerator_ideals[thing] = ideal
    return ideal


@Remembered
def _with_inverses(numerators: Algebra) -> SageIdeal:
    return inverting(numerators, numerators.ring.gens())


@Remembered
def _saturated(numerators: Algebra) -> SageIdeal:
    R, factors = numerators.ring, [variable(v, numerators.A.ground) for v in numerators.variables]
    generators = decomposition.preimage(numerators).saturation(factors).generators
    return R.ideal(results.elements(numerators, generators) or [R.zero()])


def _inverted(thing: IdealLike) -> SageIdeal:
    return _with_inverses(algebra_of(_numerators(thing)))


def _contracted(thing: IdealLike, notion: str) -> SageIdeal:
    return _saturated(refusals.require_primes(algebra_of(_numerators(thing)), notion))


def _extended(ideal: SageIdeal, ring: SageRing) -> SageIdeal:
    """The ideal that one of A[X] spans in a Laurent ring, or in a quotient of one."""
    above = cover(ring)
    if above is None:
        generators = [ring(to_sage(ring.polynomial_ring(), uncertain_terms(f))) for f in ideal.gens()]
    else:
        generators = [ring(f) for f in _extended(ideal, above).gens() if not _contains(ring.defining_ideal(), f)]
    return ring.ideal(generators or [ring.zero()])


def _by_inverting(function: _Function) -> _Function:
    return lambda ideal, *args, **kwargs: function(_inverted(ideal), *args, **kwargs)


def _by_contraction(function: _Function) -> _Function:
    def answer(ideal: IdealLike) -> Any:
        found = function(_contracted(ideal, function.__name__))
        ring = ideal.ring() if isinstance(ideal, Ideal_generic) else top_ring(ideal)
        if isinstance(found, list):
            return [_extended(P, ring) for P in found]
        return found if isinstance(found, bool) else _extended(found, ring)

    return answer


def _krull_dimension(
    ideal: IdealLike,
    algorithm: str | None = None,
    order: OrderLike = None,
    base_dimension: IntegerLike = None,
    certificate: bool = False,
) -> SageInteger | tuple[SageInteger, list[SageIdeal]]:
    answer = dimension.krull_dimension(_inverted(ideal), algorithm, order, base_dimension, certificate)
    if not certificate:
        return answer
    L = top_ring(ideal)
    chain = ([L.zero(), *(_as_laurent(L, f) for f in P.gens())] for P in answer[1])
    return answer[0], list(map(ideal_arithmetic.by_basis, chain))


def _height(ideal: IdealLike) -> SageInteger:
    contracted = _contracted(ideal, "height")
    if not isinstance(ideal, Ideal_generic) or cover(ideal.ring()) is None or ideal_arithmetic.is_one(contracted):
        return primes.height(contracted)
    algebra, relations = algebra_of(contracted).lifting(_contracted(ideal.ring(), "height").gens())
    whole = decomposition.preimage(algebra)
    return Integer(local.height(whole, whole.dimension, decomposition.spanned(algebra, relations)))


def _fiber(ideal: IdealLike, p: PrimeLike) -> SageIdeal:
    fiber = fibers.fiber(_numerators(ideal), p)
    return _extended(fiber, laurent_ring(fiber.ring()))


def _singular_locus(ideal: IdealLike) -> SageIdeal:
    return _extended(smoothness.singular_locus(_numerators(ideal)), top_ring(ideal))


def _nonregular_locus(ideal: IdealLike) -> SageIdeal:
    return ideal_arithmetic.by_basis(_extended(regularity.nonregular_locus(_numerators(ideal)), top_ring(ideal)))


def _solutions(ideal: IdealLike, ring: SageRing = None, limit: IntegerLike = None) -> list[tuple[SageElement, ...]]:
    return [point[: len(point) // 2] for point in solutions.solutions(_inverted(ideal), ring, limit)]


def _inverting(ideal: IdealLike, elements: SageElement | Iterable[SageElement]) -> SageIdeal:
    numerators = _numerators(ideal)
    listed = [elements] if isinstance(elements, Element) or not isinstance(elements, Iterable) else elements
    further = [_numerator(_lifted(ring_of(ideal), f)) for f in listed]
    return inverting(numerators, [*numerators.ring().gens(), *further])


def _lifted(ring: SageRing, f: object) -> SageElement:
    """A preimage in the Laurent ring of what coerces into a quotient of it."""
    f = ring.coerce(f)
    while cover(f.parent()) is not None:
        f = f.lift()
    return f


def _fiber_strata(ideal: IdealLike, invariant: str = "dimension") -> Stratification:
    if invariant != "dimension" and isinstance(invariant, str) and invariant in TITLES:
        raise laurent_refusal(f"the invariant {invariant!r}")
    return fibers.fiber_strata(_inverted(ideal), invariant)


def _contains(ideal: SageIdeal, x: object) -> bool:
    if (f := ideal_arithmetic.as_element(ideal.ring(), x)) is None:
        return False
    return ideal_arithmetic.contains(_contracted(ideal, "membership"), _numerator(_lifted(ideal.ring(), f)))


def _compare(ideal: SageIdeal, other: SageIdeal, op: int) -> bool:
    return ideal_arithmetic.compare(_contracted(ideal, "comparison"), _contracted(other, "comparison"), op)


def _as_polynomial(a: SageElement) -> SagePolynomial:
    """An element of a quotient, in the variables of ``_inverted``."""
    f = _lifted(a.parent(), a)
    terms = (([e] if _is_univariate(f) else e, c) for e, c in f.dict().items())
    with_inverses = {tuple((v, int(k)) for v, k in enumerate((*e, *(-k for k in e))) if k > 0): c for e, c in terms}
    return to_sage(_inverted(a.parent()).ring(), with_inverses)


def _as_laurent(L: SageRing, f: SagePolynomial) -> SageElement:
    return L(f([*L.gens(), *(L(~x) for x in L.gens())]))


def _hash(a: SageElement) -> int:
    """That of a normal form, so that equal elements of a quotient have one hash."""
    return hash(bases.normal_form(_inverted(a.parent()), _as_polynomial(a), "degrevlex"))


def _divided(ring: SageRing, a: SageElement, b: SageElement) -> SageElement | None:
    q = quotient_rings.quotient_in(_inverted(ring), _as_polynomial(a), _as_polynomial(b))
    return None if q is None else ring(_as_laurent(top_ring(ring), q))


for _function in (
    independence.combinatorial_dimension,
    fibers.fiber_dimensions,
    flatness.is_flat,
    flatness.nonflat_locus,
    flatness.torsion_primes,
    regularity.is_normal,
    regularity.is_regular,
    solutions.count_solutions,
    smoothness.is_smooth,
    smoothness.primes_of_bad_reduction,
    *(quotient_rings.characteristic, quotient_rings.is_finite, quotient_rings.cardinality),
):
    extend(_function, is_laurent, _by_inverting(_function))
for _function in (
    *(primes.minimal_associated_primes, primes.associated_primes, primes.primary_decomposition),
    *(primes.radical, primes.equidim, primes.is_prime, primes.is_maximal, primes.is_primary, primes.is_radical),
    ideal_arithmetic.by_basis,
):
    extend(_function, is_laurent, _by_contraction(_function))
extend(dimension.krull_dimension, is_laurent, _krull_dimension)
extend(primes.height, is_laurent, _height)
extend(fibers.fiber, is_laurent, _fiber)
extend(smoothness.singular_locus, is_laurent, _singular_locus)
extend(solutions.solutions, is_laurent, _solutions)
extend(regularity.nonregular_locus, is_laurent, _nonregular_locus)
extend(inverting, is_laurent, _inverting)
extend(fibers.fiber_strata, is_laurent, _fiber_strata)
extend(ideal_arithmetic.contains, is_laurent, _contains)
extend(ideal_arithmetic.compare, is_laurent, _compare)
extend(quotient_rings.is_small, is_laurent, lambda ring: quotient_rings.is_small(_numerators(ring)))
extend(quotient_rings.hash_of_element, is_laurent, _hash)
extend(quotient_rings.divided, is_laurent, _divided)
extend(
    quotient_rings.has_inverse,
    is_laurent,
    lambda ring, a: quotient_rings.has_inverse(_inverted(ring), _as_polynomial(a)),
)
