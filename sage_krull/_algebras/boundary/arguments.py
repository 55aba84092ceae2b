"""Variables, elements, monomials and degrees, as users give them."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from numbers import Integral

from sage.rings.integer_ring import ZZ
from sage.structure.element import Element, parent

from ..._groundwork.monomials.arithmetic import ONE, Monomial
from ..._groundwork.polynomials.conversion import from_sage
from ..._groundwork.support.sage_types import IntegerLike, SageElement, SagePolynomial, SageRing, VariablesLike
from ..bases.algebra import Algebra
from ..coefficients.towers import cover, lifted
from .coercion import Foreign, converted
from .reading import polynomial_ring


def integer(value: IntegerLike, name: str) -> int:
    """An integer, or an exact number that equals one."""
    if not isinstance(value, bool):
        with suppress(Foreign):
            return int(value if isinstance(value, Integral) else converted(ZZ, value))
    raise TypeError(f"{name} must be an integer, not {value!r}")


def element(R: SageRing, f: SagePolynomial) -> SagePolynomial:
    """An element of R, of a quotient of it, or of a ring whose elements or variables' names say what is meant."""
    if polynomial_ring(parent(f)) is R:
        while cover(parent(f)) is not None:
            f = lifted(f)
        return f
    return element_of(R, f)


def element_of(R: SageRing, f: object) -> SageElement:
    """The same for any ring, without its quotients."""
    try:
        return converted(R, f)
    except Foreign:
        raise TypeError(f"{f!r} is not an element of {R}; convert it into that ring first") from None


def monomial(R: SageRing, m: SagePolynomial) -> Monomial:
    """With the variables numbered from 0."""
    terms = from_sage(element(R, m))
    if R.base_ring().one().is_zero():  # all monomials are equal
        return ONE
    if len(terms) != 1 or next(iter(terms.values())) != 1:
        raise ValueError(f"{m} is not a monomial: give a product of variables, with coefficient 1")
    return next(iter(terms))


def variable_set(algebra: Algebra, given: VariablesLike) -> frozenset[int]:
    """One variable or name, or any iterable of them."""
    if isinstance(given, str):
        given = given.replace(",", " ").split()
    elif isinstance(given, Element) or not isinstance(given, Iterable):
        given = [given]
    R = algebra.ring
    places = dict(zip(R.variable_names(), algebra.variables))
    chosen = set()
    for x in given:
        home = parent(x)
        if isinstance(x, str):
            found = [places[x]] if x in places else []
        elif cover(home) is not None and polynomial_ring(home) is R:
            found = [v for v, generator in zip(algebra.variables, home.gens()) if generator == x]
        else:
            terms = list(from_sage(element(R, x)).items())
            is_variable = len(terms) == 1 and terms[0][1] == 1 and [e for _, e in terms[0][0]] == [1]
            found = [algebra.variables[terms[0][0][0][0]]] if is_variable else []
        if len(found) > 1:
            raise ValueError(f"{x} is the class of several variables; give the variable of the polynomial ring")
        if not found:
            raise ValueError(f"{x!r} is not a variable of {R}")
        chosen.add(found[0])
    return frozenset(chosen)
