"""An element of one Sage ring in another: by Sage's coercion where that wraps no exponent, else by names."""

from __future__ import annotations

from contextlib import suppress

from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.multi_polynomial_libsingular import MPolynomialRing_libsingular
from sage.structure.coerce import py_scalar_to_element
from sage.structure.element import Element

from ..._groundwork.monomials.arithmetic import ONE
from ..._groundwork.polynomials.arithmetic import is_constant, renamed, variables
from ..._groundwork.polynomials.conversion import from_sage, to_sage
from ..._groundwork.support.compat import is_instance
from ..._groundwork.support.sage_types import SageElement, SageRing
from ..coefficients import towers
from ..coefficients.certainty import uncertain_terms
from ..coefficients.constructions import evaluate
from ..coefficients.kinds import presentation

_LEAST_ROOM = 2**15  # every ring of Sage's holds the exponents below this


class Foreign(Exception):
    """The object is not, or not without doubt, an element of the ring."""


def number(value: object) -> SageElement:
    """A number of Python or NumPy, or a symbolic rational number, as Sage's own. Other objects stay."""
    element = py_scalar_to_element(value)
    if is_instance(element, "sage.symbolic.expression", "Expression") and element.is_numeric():
        return py_scalar_to_element(element.pyobject())
    return element


def converted(ring: SageRing, given: object) -> SageElement:
    """The element of the ring that is meant, or ``Foreign``."""
    f = given if isinstance(given, Element) and given.parent() is ring else number(given)
    if not isinstance(f, Element):
        raise Foreign
    source = f.parent()
    if source is ring:
        return f
    if towers.is_polynomial_ring(ring):
        base = ring.base_ring()
        # Coefficients first: with clashing names Sage would take their variables for those of the ring.
        if base.has_coerce_map_from(source):
            return _included(ring, converted(base, f))
        if _has_variables_of(ring, source):
            place = {v: ring.variable_names().index(name) for v, name in enumerate(source.variable_names())}
            return to_sage(ring, {m: converted(base, c) for m, c in renamed(uncertain_terms(f), place).items()})
    coerces = ring.has_coerce_map_from(source)
    if (
        coerces
        and isinstance(above := towers.cover(ring), MPolynomialRing_libsingular)
        and above.has_coerce_map_from(source)
    ):
        return presentation(ring).lower(presentation(above).lift(converted(above, f)))  # which checks the reduction
    if coerces and _is_short(f):
        return ring(f)
    if towers.is_polynomial_ring(source):
        return _by_names(ring, f)
    if towers.numerators(source) is not None and f.denominator() == 1:
        return converted(ring, f.numerator())
    if coerces and towers.numerators(source) is not None:
        return ring(converted(ring, f.numerator()) / converted(ring, f.denominator()))
    if coerces:  # from a quotient
        return converted(ring, towers.lifted(f))
    return _from_larger_ring(ring, f)


def _has_variables_of(ring: SageRing, source: SageRing) -> bool:
    return bool(
        towers.is_polynomial_ring(source)
        and set(source.variable_names()) <= set(ring.variable_names())
        and ring.base_ring().has_coerce_map_from(source.base_ring())
    )


def _is_short(f: SageElement) -> bool:
    ring = f.parent()
    if towers.is_polynomial_ring(ring):
        return all(all(e < _LEAST_ROOM for _, e in m) and _is_short(c) for m, c in from_sage(f).items())
    if towers.numerators(ring) is not None:
        return _is_short(f.numerator()) and _is_short(f.denominator())
    return towers.cover(ring) is None or _is_short(towers.lifted(f))


def _included(ring: SageRing, a: SageElement) -> SageElement:
    """An element of the ring just below."""
    return to_sage(ring, {ONE: a}) if towers.is_polynomial_ring(ring) else ring(a)


def _by_names(ring: SageRing, f: SageElement) -> SageElement:
    source, terms = f.parent(), uncertain_terms(f)
    names = source.variable_names()
    if not is_constant(terms) and any(_variables_called(source.base_ring(), name) for name in names):
        raise Foreign
    images = {v: _variables_called(ring, names[v]) for v in variables([terms])}
    if any(len(found) != 1 for found in images.values()):
        raise Foreign
    converted(ring, source.base_ring().zero())  # the constants must fit, also those of the zero polynomial
    return evaluate(terms, lambda c: converted(ring, c), {v: found[0] for v, found in images.items()})


def _variables_called(ring: SageRing, name: str) -> list[SageElement]:
    """The variables with this name, at all levels of a tower."""
    found = [_included(ring, x) for inner in towers.below(ring) for x in _variables_called(inner, name)]
    has_variables = towers.is_polynomial_ring(ring) or towers.is_laurent_ring(ring) or towers.is_series_ring(ring)
    if has_variables and name in ring.variable_names():
        found.append(ring.gen(ring.variable_names().index(name)))
    return found


def _from_larger_ring(ring: SageRing, a: SageElement) -> SageElement:
    """A number that lies in the ring although its parent does not, such as 4/2 in ZZ."""
    source = a.parent()
    with suppress(AttributeError, NotImplementedError):  # raised by what is no ring, or has no characteristic
        for level in (*towers.levels(ring), ZZ) if towers.is_exact(source) else ():
            if source.has_coerce_map_from(level) and level.characteristic() == source.characteristic() and a in level:
                return converted(ring, level(a))
    raise Foreign
