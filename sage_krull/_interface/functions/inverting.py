"""Inequations: f ≠ 0 is the equation zf - 1 in a further variable z."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from itertools import count, islice

from sage.rings.ideal import Ideal_generic
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.polynomial.term_order import TermOrder
from sage.structure.element import Element
from sage.structure.parent import Parent

from ..._algebras.boundary import arguments
from ..._algebras.boundary.reading import algebra_of, public
from ..._algebras.coefficients import towers
from ..._algebras.coefficients.certainty import uncertain_terms
from ..._groundwork.monomials.arithmetic import ONE
from ..._groundwork.polynomials.arithmetic import Polynomial, shift
from ..._groundwork.polynomials.conversion import to_sage
from ..._groundwork.support.compat import UnivariateRing
from ..._groundwork.support.sage_types import IdealLike, SageIdeal, SagePolynomial, SageRing, SageTermOrder

_MAX_SINGULAR_VARIABLES = 2**15 - 1


@public
def inverting(ideal: IdealLike, elements: SagePolynomial | Iterable[SagePolynomial]) -> SageIdeal:
    r"""
    Return the ideal of `(A[X]/I)[1/f, 1/g, \ldots]`. This is how one says `f \neq 0`.

    INPUT:

    - ``elements`` -- an element of `A[X]` or of a quotient of it, or an iterable of any number of them

    OUTPUT: an ideal of a polynomial ring with one further variable `z` for each element `f`, spanned by
    the generators of `I` and then the `zf - 1`. The new variables come last and are called ``inv0``,
    ``inv1``, ..., without the names that are in use. On the old variables the order stays what it was.

    The questions about dimension, fibers and flatness do not compute with the new variables, so there
    may be thousands.

    EXAMPLES::

        sage: R.<x,y> = ZZ[]
        sage: I = R.ideal(x - 2).inverting([x, y - 1]); I
        Ideal (x - 2, x*inv0 - 1, y*inv1 - inv1 - 1) of Multivariate Polynomial Ring in x, y, inv0, inv1 over ...
        sage: I.fiber_dimensions()
        {0: 1, 2: -1}

    Saturating by `x` would not change `(x - 2)`, and so would miss that the fiber at 2 is empty.
    """
    algebra = algebra_of(ideal)
    R, n = algebra.ring, algebra.ring.ngens()
    inverted = [uncertain_terms(arguments.element(R, f)) for f in _listed(elements)]
    if not inverted:
        return R.ideal(list(algebra.sage_generators) or [R.zero()])
    minus_one = {ONE: -R.base_ring().one()}
    generators = [uncertain_terms(g) for g in algebra.sage_generators]
    generators = [*filter(None, generators), *(shift(f, ((z, 1),)) | minus_one for z, f in enumerate(inverted, n))]
    names = [*R.variable_names(), *_new_names(R, len(inverted))]
    order = _extended_order(R, len(inverted))
    if len(names) <= _MAX_SINGULAR_VARIABLES:
        with suppress(OverflowError):  # Singular's rings hold shorter exponents in more variables, and no large prime
            return _spanned(PolynomialRing(R.base_ring(), len(names), names, order=order), generators)
    return _spanned(PolynomialRing(R.base_ring(), len(names), names, order=order, implementation="generic"), generators)


def _listed(elements: SagePolynomial | Iterable[SagePolynomial]) -> Iterable[SagePolynomial]:
    if isinstance(elements, (Ideal_generic, Parent, Mapping)):
        raise TypeError(f"expected an element to invert or a list of them, not {elements}")
    is_single = isinstance(elements, (Element, str)) or not isinstance(elements, Iterable)
    return [elements] if is_single else elements


def _new_names(R: SageRing, number: int) -> list[str]:
    taken: set[str] = set()
    for level in towers.levels(R):
        for ring in (level, level.number_field() if hasattr(level, "ring_generators") else level):
            with suppress(ValueError, AttributeError):  # a ring without names
                taken.update(ring.variable_names())
    return list(islice((name for i in count() if (name := f"inv{i}") not in taken), number))


def _extended_order(R: SageRing, number: int) -> SageTermOrder:
    """An order of the same name, where the new variables have weight 1. Blocks and matrices get a further block."""
    if isinstance(R, UnivariateRing):
        return TermOrder("degrevlex", 1 + number)
    order = R.term_order()
    if order.is_block_order() or order.name() == "matrix":
        return order + TermOrder("degrevlex", number)
    if order.weights():
        return TermOrder(order.name(), (*order.weights(), *[1] * number))
    return TermOrder(order.name(), R.ngens() + number)


def _spanned(S: SageRing, generators: Sequence[Polynomial]) -> SageIdeal:
    return S.ideal([to_sage(S, f) for f in generators], coerce=False)
