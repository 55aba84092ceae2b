"""What Sage's fraction fields and their elements have, for a quotient that is a field and so its own ``Frac``."""

from __future__ import annotations

from sage.rings.ideal import Ideal_generic

from ..._groundwork.support.sage_types import SageElement, SageRing


def _element_class(field: SageRing, parent: SageRing, a: object, b: object = 1, **options: bool) -> SageElement:
    """Pickles of Sage's fractions ask for this."""
    return field(a) / field(b)


def ring(field: SageRing) -> SageRing:
    """Return the ring of which this field is the fraction field, which is the field itself."""
    return field


def numerator(a: SageElement) -> SageElement:
    """Return this element of a field, whose denominator is 1."""
    return a


def denominator(a: SageElement) -> SageElement:
    """Return the 1 of this field."""
    return a.parent().one()


def divides(a: SageElement, other: object) -> bool:
    """Return whether the other element of this field is a multiple of this one."""
    return bool(a) or not a.parent()(other)


def _is_whole(field: SageRing, I: object) -> bool:
    return any(Ideal_generic.gens(I)) if isinstance(I, Ideal_generic) else bool(field(I))


def mod(a: SageElement, I: object) -> SageElement:
    """Return the remainder by an element or an ideal of this field."""
    return a.parent().zero() if _is_whole(a.parent(), I) else a


def inverse_mod(a: SageElement, I: object) -> SageElement:
    """Return an inverse modulo an element or an ideal of this field."""
    return a.parent().one() if _is_whole(a.parent(), I) else ~a


def canonical_associate(a: SageElement) -> tuple[SageElement, SageElement]:
    """Return 1 or 0, and a unit, whose product is this element of a field."""
    return (a.parent().one(), a) if a else (a, a.parent().one())


def _floordiv_(a: SageElement, b: SageElement) -> SageElement:
    return a / b


OF_FIELDS = (_element_class, ring)
OF_ELEMENTS = (numerator, denominator, divides, mod, inverse_mod, canonical_associate, _floordiv_)
