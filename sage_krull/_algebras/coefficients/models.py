"""
Rings without a presentation: p-adics, power series, floats, and rings of unknown kinds.

Such a ring A gets a *model*: a presented ring B with a map to A that reaches the coefficients at
hand. A monic Gröbner basis stays one under any change of coefficients, so a monic basis over B is
certain over A. Nothing else is. An inexact coefficient is an unknown of B, so no cancellation in it
is ever assumed.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from sage.rings.infinity import Infinity
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing

from ..._groundwork.monomials.arithmetic import ONE
from ..._groundwork.polynomials.arithmetic import Polynomial
from ..._groundwork.polynomials.conversion import from_sage, to_sage
from ..._groundwork.support.compat import UnivariateRing, backend, is_instance
from ..._groundwork.support.sage_types import SageElement, SagePolynomial, SageRing
from . import towers
from .certainty import certain_inverse, is_exactly_known, uncertain_terms
from .constructions import adjoin, evaluate, prime_ring
from .kinds import NoPresentation, presentation
from .presentation import Fidelity, Presentation, RingMap

# What Sage's methods raise on a ring that they were not written for.
SAGE_CANNOT_TELL = (ArithmeticError, AttributeError, NotImplementedError, TypeError, ValueError)


def present(A: SageRing, elements: Sequence[SageElement]) -> Presentation:
    """A presentation of A, or else a model that lifts exactly these objects."""
    try:
        return presentation(A, elements)
    except NoPresentation:
        pass
    if not _is_noetherian(A):
        raise NotImplementedError(f"the coefficient ring {A} is not known to be Noetherian")
    try:
        B, pull, push = _exact_subring(A)
        values = [pull(a) for a in elements]
        return _model(A, elements, presentation(B, values), values, push, Fidelity.EXACT_MODEL)
    except (NoPresentation, _Inexact):
        unknowns = prime_ring(ZZ)
        return _model(A, elements, unknowns, [None] * len(elements), A, Fidelity.GENERIC_MODEL)


def _model(
    A: SageRing,
    elements: Sequence[SageElement],
    base: Presentation,
    values: Sequence[SageElement | None],
    push: RingMap,
    fidelity: Fidelity,
) -> Presentation:
    """Adjoin to the base an unknown for each element without a value, and the inverse of each unit."""
    one = base.ring.one()
    images: list[SageElement] = []
    expansions: dict[int, Polynomial] = {}
    relations: list[Polynomial] = []
    for a, value in zip(elements, values):
        monomial = ((len(images), 1),) if value is None else ONE
        images += [a] if value is None else []
        expansions[id(a)] = {monomial: one if value is None else value}
        if (value is None or not value.is_unit()) and (inverse := certain_inverse(a)) is not None:
            relations.append({(*monomial, (len(images), 1)): expansions[id(a)][monomial], ONE: -one})
            images.append(inverse)
    labels = [f"c{i}" for i in range(len(images))]
    model = adjoin(
        replace(base, named=()), A, labels, lambda a: expansions[id(a)], lambda f: evaluate(f, push, images), relations
    )
    return replace(model, fidelity=fidelity, subfield=None, evidently_domain=False)


class _Inexact(Exception):
    """An element is not known exactly."""


def _exact_subring(A: SageRing) -> tuple[SageRing, RingMap, RingMap]:
    """A ring in which some elements of A are known exactly, with the maps there and back."""

    def integer(a: SageElement) -> SageElement:
        if not is_exactly_known(a) or a not in ZZ:
            raise _Inexact
        return ZZ(a)

    if not towers.is_series_ring(A):
        return ZZ, integer, A
    # In several variables Sage's own polynomials have a local order, in which 1 + t is a unit.
    own = A.one().polynomial().parent()
    B = own if isinstance(own, UnivariateRing) else PolynomialRing(own.base_ring(), own.ngens(), own.variable_names())

    def polynomial(a: SageElement) -> SagePolynomial:
        if a.prec() != Infinity:
            raise _Inexact
        return to_sage(B, from_sage(a.polynomial()))

    return B, polynomial, lambda b: A(to_sage(own, from_sage(B(b))))


def _is_noetherian(A: SageRing) -> bool:
    if (
        towers.is_series_ring(A)
        or towers.is_polynomial_ring(A)
        or towers.is_laurent_ring(A)
        or towers.is_extension(A)
        or towers.cover(A) is not None
    ) and all(map(_is_noetherian, towers.below(A))):
        return True
    try:
        return bool(presentation(A))
    except NoPresentation:
        pass
    if towers.is_series_ring(A) or towers.is_polynomial_ring(A):
        return False
    try:
        return bool(
            A.is_field() or is_instance(A, "sage.rings.padics.padic_generic", "pAdicGeneric") or A.is_noetherian()
        )
    except SAGE_CANNOT_TELL:
        return False


def sage_dimension(A: SageRing) -> int | None:
    """The Krull dimension of a ring that has only models, if it can be told."""
    if towers.is_series_ring(A) or towers.is_polynomial_ring(A) or towers.is_laurent_ring(A):
        below = sage_dimension(A.base_ring())
        return below if below is None or below < 0 else below + int(A.ngens())
    if towers.is_extension(A):
        return sage_dimension(backend(A))
    try:
        return presentation(A).zero.dimension
    except NoPresentation:
        pass
    if isinstance(towers.cover(A), UnivariateRing) and len(moduli := towers.relations(A)) == 1:
        terms = uncertain_terms(moduli[0])
        if terms and max(terms) != ONE and certain_inverse(terms[max(terms)]) is not None:
            return sage_dimension(A.base_ring())  # A is finite and free over it
    try:
        return -1 if A.one().is_zero() else 0 if A.is_field() else int(A.krull_dimension())
    except SAGE_CANNOT_TELL:
        return None
