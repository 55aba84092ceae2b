"""The map from A to a field that is given by the values of some elements."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.structure.element import get_coercion_model

from ..._groundwork.monomials.arithmetic import ONE
from ..._groundwork.monomials.orders import degrevlex, lex
from ..._groundwork.polynomials.arithmetic import Polynomial, collect, variables
from ..._groundwork.polynomials.conversion import to_sage
from ..._groundwork.singular.bases import standard_basis
from ..._groundwork.support.sage_types import SageElement, SageRing
from ..._ideals.polynomial_ideals import Ideal
from ..coefficients import ring_maps, towers
from ..coefficients.constructions import evaluate, flattened, unflattened
from ..coefficients.kinds import NoPresentation, presentation
from ..coefficients.presentation import Fidelity, Presentation
from .coercion import converted


def ring_map(
    A: Presentation, elements: Sequence[Polynomial], values: Sequence[SageElement]
) -> tuple[SageRing, Callable[[Polynomial], SageElement]]:
    """The field of the values, and the one map to it that keeps the constants and gives the elements these values."""
    constants = A.constants
    try:
        field = get_coercion_model().common_parent(constants.ring if constants else A.ground, *values).fraction_field()
    except (TypeError, AttributeError):
        raise TypeError(f"the values do not lie in one field to which the constants of {A.ring} map") from None
    if not towers.is_exact(field):
        raise TypeError(f"the values must be exact, not in {field}")

    def over_field(f: Polynomial) -> Polynomial:
        return collect((m, converted(field, c)) for m, c in (unflattened(constants, f) if constants else f).items())

    # The maps are the common zeros of these.
    equations = [
        *map(over_field, A.relations),
        *(collect([*over_field(f).items(), (ONE, -converted(field, c))]) for f, c in zip(elements, values)),
    ]
    count = A.size - (constants.size if constants else 0)
    point = [_coordinate(A, field, equations, v, count) for v in range(count)]
    if any(evaluate(f, field, point) for f in equations):
        raise _contradiction(A)
    return field, lambda f: evaluate(over_field(f), field, point)


def kernel(A: Presentation, field: SageRing, value: Callable[[Polynomial], SageElement]) -> Ideal:
    if A.fidelity is not Fidelity.WHOLE:
        raise NotImplementedError(f"cannot find the prime of {A.ring} below these values; give the prime ideal instead")
    images = [value(f) for side in ring_maps.generators(A) for f in side]
    F = _presented(field, images)
    return A.ideal(ring_maps.kernel(A.ground, list(map(F.lift, images)), F.zero).generators)


def _presented(field: SageRing, elements: Sequence[SageElement]) -> Presentation:
    try:
        return presentation(field, elements)
    except NoPresentation:
        raise NotImplementedError(f"cannot solve equations over {field}; give the prime ideal instead") from None


def _coordinate(A: Presentation, field: SageRing, equations: list[Polynomial], v: int, count: int) -> SageElement:
    """The value that a variable has at every solution, also in a larger field."""
    linear = (f for f in equations if f.keys() - {ONE} == {((v, 1),)})
    f = next(linear, None) or _eliminant(field, equations, v, count)
    if f is not None:
        g = to_sage(PolynomialRing(field, "z"), {tuple((0, e) for _, e in m): c for m, c in f.items()})
        if g.degree() == 0:
            raise _contradiction(A)
        roots = [(-g[0] / g[1], 1)] if g.degree() == 1 else g.roots()
        if roots and roots[0][1] == g.degree():
            return roots[0][0]
    raise ValueError(
        f"values outside {A.ring} must fix a value for every generator of it, and these do not; "
        "give the prime ideal instead"
    )


def _eliminant(field: SageRing, equations: list[Polynomial], v: int, count: int) -> Polynomial | None:
    """The non-zero polynomial of least degree in one variable that follows from the equations."""
    F = _presented(field, [c for f in equations for c in f.values()])
    others = [F.size + u for u in range(count) if u != v]
    order = degrevlex(others).above(lex([F.size + v])).above(F.order)
    basis = standard_basis([*F.relations, *(flattened(F, f) for f in equations)], F.ground, order).reduced
    ascending = (unflattened(F, f) for f in reversed(basis) if f not in F.zero.basis)
    return next((f for f in ascending if variables([f]) <= {v}), None)


def _contradiction(A: Presentation) -> ValueError:
    return ValueError(f"the values do not satisfy the relations of {A.ring}")
