"""The ideals of A that users get: Sage's own, with our test of membership where Sage's errs or is missing."""

from __future__ import annotations

from collections.abc import Callable
from copy import copy
from functools import cache

from sage.rings.integer_ring import ZZ

from ..._groundwork.singular.kernel import isolated
from ..._groundwork.support.compat import ideal_of, is_instance
from ..._groundwork.support.sage_types import SageElement, SageIdeal, SageRing
from ..._ideals.polynomial_ideals import Ideal
from . import towers
from .kinds import NoPresentation, presentation
from .presentation import Presentation


def coefficient_ideal(ring: SageRing, generators: list[SageElement]) -> SageIdeal:
    """An ideal that prints and compares as Sage's does."""
    ideal = ideal_of(ring, generators)
    if ideal.ring() is ring and _needs_our_membership(ideal):
        ideal = copy(ideal)  # Sage may keep the original for others
        ideal.__class__ = _with_membership(ideal.__class__)
    return ideal


def sage_ideal(A: Presentation, ideal: Ideal) -> SageIdeal:
    return coefficient_ideal(A.ring, A.sage_generators(ideal))


def _coefficient_ideal(ring: SageRing, generators: list[SageElement]) -> SageIdeal:
    return isolated(lambda: coefficient_ideal(ring, generators))


_coefficient_ideal.__module__ = "sage_krull"  # pickles name this path, which never moves


def is_member(a: SageElement, ideal: SageIdeal) -> bool:
    def decide() -> bool:
        try:
            A = presentation(ideal.ring(), [a, *ideal.gens()])
        except NoPresentation:  # over such a ring we give only the zero ideal and the unit ideal
            return any(ideal.gens()) or not a
        return A.ideal(map(A.lift, ideal.gens())).contains(A.lift(a))

    return isolated(decide)


def _needs_our_membership(ideal: SageIdeal) -> bool:
    top = ring = ideal.ring()
    while (above := towers.cover(top)) is not None:
        top = above
    if any(map(towers.is_boolean, towers.levels(ring))):
        return True
    if top is ZZ or towers.is_polynomial_ring(top):  # for the second, ``in`` is among our methods
        return False
    if is_instance(ideal, "sage.rings.number_field.order_ideal", "NumberFieldOrderIdeal_generic"):
        return not ring.number_field().is_absolute()  # there Sage's test denies even the generators
    if is_instance(ring, "sage.rings.number_field.number_field", "NumberField_generic"):
        return True  # Sage's (1) is the ring of integers
    try:
        return not presentation(ring).evidently_field
    except NoPresentation:
        return not hasattr(ring.one(), "divides")  # on which Sage's test relies


@cache
def _with_membership(sage_class: type) -> type:
    def __contains__(self: SageIdeal, given: object) -> bool:
        try:
            a = self.ring()(given)
        except (TypeError, ValueError, ZeroDivisionError):
            return False
        return is_member(a, self)

    def __reduce__(self: SageIdeal) -> tuple[Callable[..., SageIdeal], tuple[SageRing, list[SageElement]]]:
        return _coefficient_ideal, (self.ring(), list(self.gens()))

    return type(sage_class.__name__, (sage_class,), {"__contains__": __contains__, "__reduce__": __reduce__})
