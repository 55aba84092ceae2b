"""The rows as they serve Laurent rings. Their ideals and quotients share Sage's classes with those of A[X]."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from sage.rings.ideal import Ideal_generic
from sage.rings.polynomial.laurent_polynomial_ideal import LaurentPolynomialIdeal
from sage.rings.polynomial.laurent_polynomial_ring import LaurentPolynomialRing_generic
from sage.rings.polynomial.multi_polynomial_ring_base import MPolynomialRing_base
from sage.structure.richcmp import op_EQ, op_NE

from ..._algebras.boundary.reading import extended, is_laurent
from ..functions import own_fractions
from . import reach
from .row import Call, Row, is_main_thread

_DECOMPOSITIONS = ("associated_primes", "minimal_associated_primes", "radical")  # which Sage has for Laurent ideals
_RELATIONS = ("__contains__", "_richcmp_")
_ARITHMETIC = ("__hash__", "_div_", "__invert__", "is_unit", "is_integrally_closed")
_BUILDING = ("is_field", "is_integral_domain", "_element_constructor_", "_coerce_map_from_")
_FRACTIONS = ("_test_category", *(f.__name__ for f in own_fractions.OF_FIELDS + own_fractions.OF_ELEMENTS))
_PARTNERS = {Ideal_generic: LaurentPolynomialIdeal, MPolynomialRing_base: LaurentPolynomialRing_generic}


def with_laurent_rings(rows: Iterable[Row]) -> list[Row]:
    """Let the rows serve Laurent rings too, where their functions do."""
    names = {f.__name__ for f in extended(is_laurent)} | {*_RELATIONS, *_ARITHMETIC, *_BUILDING, *_FRACTIONS}
    return [_widened(row) if row.name in names else row for row in rows]


def _widened(row: Row) -> Row:
    row = replace(row, serves=lambda thing, serves=row.serves: serves(thing) or is_laurent(thing))  # type: ignore[misc]
    if row.name in _BUILDING + _FRACTIONS:
        return row

    def trusts(thing: Any) -> bool:
        return _trusts(thing, row.name) if is_laurent(thing) else row.trusts(thing)

    def rule(call: Call) -> Any:
        return _rule(call) if is_laurent(call.thing) else row.rule(call)

    classes = (*row.classes, *(_PARTNERS[cls] for cls in row.classes if cls in _PARTNERS))
    return replace(row, classes=classes, trusts=trusts, rule=rule)


def _trusts(thing: Any, name: str) -> bool:
    """Over a field Sage's decompositions keep their print, which depends on what its ``in`` and ``==`` have cached."""
    if not (isinstance(thing, LaurentPolynomialIdeal) and reach.is_over_field(thing)):
        return False
    return name in _DECOMPOSITIONS or (name in _RELATIONS and thing.ring().ngens() > 1)


def _rule(call: Call) -> Any:
    if call.name in ("krull_dimension", "is_maximal"):  # Sage takes each prime of a ring of dimension 1 for maximal
        return call.ours()
    if not is_main_thread() or not reach.is_finitely_generated(call.thing):
        return call.sages()
    if call.name == "_richcmp_" and not _are_comparable(call.thing, *call.args):
        return call.sages()
    if call.name == "minimal_associated_primes" and isinstance(call.thing, LaurentPolynomialIdeal):
        return call.function(call.thing)  # Sage's argument ``saturate`` only chooses a way
    return call.ours()


def _are_comparable(thing: Any, other: Any, op: int) -> bool:
    if isinstance(thing, Ideal_generic):
        return isinstance(other, Ideal_generic) and other.ring() == thing.ring()
    return op in (op_EQ, op_NE)
