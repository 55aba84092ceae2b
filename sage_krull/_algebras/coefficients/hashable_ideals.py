"""
Primes of A as keys of a dict.

Sage hashes most ideals to 0 and compares them by Gröbner bases, and others it cannot hash at all. Our primes have
generators that depend on the ideal alone, so these stand for it when two keys meet.
"""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from copy import copy
from functools import cache
from typing import Any

from sage.rings.ideal import Ideal_generic
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ

from ..._groundwork.singular.kernel import isolated
from ..._groundwork.support.compat import is_instance
from ..._groundwork.support.sage_types import SageElement, SageIdeal, SageRing
from . import towers
from .kinds import presentation
from .sage_ideals import coefficient_ideal, is_member


class _Key:
    """What is added to a class of ideals. A key is never the zero ideal."""

    def __eq__(self: SageIdeal, other: Any) -> bool:
        if isinstance(other, _Key):
            return _generators(self) == _generators(other)
        if isinstance(other, Ideal_generic) and other.ring() is self.ring():
            return any(other.gens()) and isolated(lambda: _are_equal(self, other))
        return not (isinstance(other, (int, Integer)) and not other) and super().__eq__(other) is True

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return 0  # as Sage's, so that a user's own ideal finds the key


class _HashableIdeal(_Key, Ideal_generic):
    """A key for the rings whose own ideals cannot be keys."""

    __module__ = "sage_krull"  # pickles name this path, which never moves

    def __hash__(self) -> int:
        if any(map(_prints_by_history, towers.levels(self.ring()))):
            return 0
        return hash(frozenset(map(repr, self.gens())))

    def _contains_(self, a: SageElement) -> bool:
        return is_member(a, self)


def _prints_by_history(ring: SageRing) -> bool:
    """Whether equal elements may print differently, by the field or the precision in which they were found."""
    return is_instance(ring, "sage.rings.qqbar", "AlgebraicField_common") or is_instance(
        ring, "sage.rings.algebraic_closure_finite_field", "AlgebraicClosureFiniteField_generic"
    )


def _generators(key: SageIdeal) -> tuple[SageRing, list[SageElement]]:
    return key.ring(), list(key.gens())


def _are_equal(first: SageIdeal, second: SageIdeal) -> bool:
    A = presentation(first.ring(), [*first.gens(), *second.gens()])
    return A.ideal(map(A.lift, first.gens())) == A.ideal(map(A.lift, second.gens()))


def as_keys(ideals: list[SageIdeal]) -> list[SageIdeal]:
    """Distinct non-zero ideals with canonical generators. Over a ring of dimension 1 they all print alike."""
    if len(ideals) > 1 and presentation(ideals[0].ring()).zero.dimension != 1:
        return [key for ideal in ideals for key in _alike([ideal])]
    return _alike(ideals)


def _alike(ideals: list[SageIdeal]) -> list[SageIdeal]:
    """In Sage's classes, if Sage by itself can hash them all and compare them."""
    if len(ideals) < 2 or _sage_compares_ideals(ideals[0].ring()):
        with suppress(TypeError):
            return [ideal if hash(ideal) else _as_key(ideal) for ideal in ideals]
    return [_HashableIdeal(ideal.ring(), ideal.gens()) for ideal in ideals]


def _sage_compares_ideals(ring: SageRing) -> bool:
    """Those of a quotient it compares in the cover, where it needs coefficients in ZZ or a field."""
    cover = towers.cover(ring)
    if cover is None or not towers.is_polynomial_ring(cover):
        return cover is None or _sage_compares_ideals(cover)
    return cover.base_ring() is ZZ or presentation(cover.base_ring()).evidently_field


def is_quick_key(thing: object) -> bool:
    """Whether a dict can look for it without a Gröbner basis."""
    try:
        return bool(hash(thing)) or isinstance(thing, _Key) or not isinstance(thing, Ideal_generic)
    except TypeError:
        return False


def _as_key(ideal: SageIdeal) -> SageIdeal:
    key = copy(ideal)  # Sage may keep the original for others
    key.__class__ = _key_class(ideal.__class__)
    return key


def _prime_key(ring: SageRing, generators: list[SageElement]) -> SageIdeal:
    return isolated(lambda: _as_key(coefficient_ideal(ring, generators)))


_prime_key.__module__ = "sage_krull"  # pickles name this path, which never moves


@cache
def _key_class(sage_class: type) -> type:
    def __reduce__(self: SageIdeal) -> tuple[Callable[..., SageIdeal], tuple[SageRing, list[SageElement]]]:
        return _prime_key, _generators(self)

    return type(sage_class.__name__, (_Key, sage_class), {"__reduce__": __reduce__})
