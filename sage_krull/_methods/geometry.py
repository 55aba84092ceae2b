"""The rows for schemes and Laurent rings, with their rules."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from importlib import import_module
from typing import Any

from sage.rings.ideal import Ideal_generic
from sage.rings.polynomial.laurent_polynomial_ideal import LaurentPolynomialIdeal
from sage.rings.polynomial.laurent_polynomial_ring import LaurentPolynomialRing_generic
from sage.rings.polynomial.multi_polynomial_ring_base import MPolynomialRing_base
from sage.rings.quotient_ring_element import QuotientRingElement
from sage.schemes.affine.affine_space import AffineSpace_generic
from sage.schemes.affine.affine_subscheme import AlgebraicScheme_subscheme_affine
from sage.schemes.generic.scheme import AffineScheme
from sage.schemes.projective.projective_space import ProjectiveSpace_ring
from sage.schemes.projective.projective_subscheme import AlgebraicScheme_subscheme_projective
from sage.structure.richcmp import op_EQ, op_NE

from .._algebra.reading import extended, is_laurent, is_scheme, top_ring
from .._geometry import laurent_rings, schemes
from .._geometry.scheme_reading import WEIGHTED_CURVE, is_taken, subscheme
from .._support.sage_types import SageScheme
from .._topics.dimension import krull_dimension
from .._topics.smoothness import is_smooth
from . import reach, rules
from .row import Call, Row


def _installed(*classes: tuple[str, str]) -> Iterator[type]:
    """Those of the classes that this Sage has. A small install has no curves."""
    for module, name in classes:
        with suppress(ImportError):
            yield getattr(import_module(module), name)


WEIGHTED = tuple(_installed(WEIGHTED_CURVE))
SPACES = (AffineSpace_generic, ProjectiveSpace_ring)
SUBSCHEMES = (AlgebraicScheme_subscheme_affine, AlgebraicScheme_subscheme_projective)
SCHEMES = (*SUBSCHEMES, *WEIGHTED, AffineScheme, ProjectiveSpace_ring)
# These also hold ``Spec(ZZ)``, subschemes of products, and curves with other weights.
SHARED = (AffineScheme, AlgebraicScheme_subscheme_projective, *WEIGHTED)

_DIMENSION = "Use krull_dimension(), or fiber_dimensions() for the relative dimension, from sage_krull."
_NO_DIMENSION = f"Over a ring that is no field this raises an error. {_DIMENSION}"
_DECOMPOSITIONS = ("associated_primes", "minimal_associated_primes", "radical")  # which Sage has for Laurent ideals
_RELATIONS = ("__contains__", "_richcmp_")
_COMPONENTS = "Over a ring that is no field these are the subschemes of the minimal primes, without the empty ones."
_SUBSCHEME = "This works over a quotient ring too, also where Sage cannot tell whether that is a field."
_SMOOTH = "Over a ring that is no field, a smooth curve must be flat and have smooth fibers at all primes."
_HYPERELLIPTIC = "sage.schemes.hyperelliptic_curves.hyperelliptic_generic", "HyperellipticCurve_generic"
_CYCLIC_COVER = "sage.schemes.cyclic_covers.cycliccover_generic", "CyclicCover_generic"


def _is_over_field(X: SageScheme) -> bool:
    return reach.is_over_field(X.ambient_space().coordinate_ring())


def _sage_over_fields(call: Call) -> Any:
    return rules.sage_first(call) if call.sage_method and _is_over_field(call.thing) else call.ours()


def _sage_with_hint(call: Call) -> Any:
    """The hint that the ideal gives names a function that schemes do not have."""
    try:
        return call.sages()
    except (ValueError, NotImplementedError) as error:
        if not str(error).endswith(rules.DIMENSION_HINT):
            raise
        raise type(error)(str(error).replace(rules.DIMENSION_HINT, _DIMENSION)) from None


def _smoothness_of_cover(call: Call) -> Any:
    """For the curves whose own ``is_smooth`` looks at the generic fiber alone."""
    R = call.thing.ambient_space().coordinate_ring()
    if reach.is_over_field(R) or not rules.is_main_thread() or not reach.is_finitely_generated(R):
        return call.sages()
    return call.ours() == (call.name == "is_smooth")


def _is_over_quotient(space: SageScheme) -> bool:
    A = space.base_ring()
    while reach.is_monic(A):
        A = A.base_ring()
    return reach.is_general_quotient(A)


def _whether_field_or_not(call: Call) -> Any:
    """Sage asks whether the base is a field only to choose a class, and the general one is right in either case."""

    def reusable(given: Any) -> Any:
        return list(given) if isinstance(given, Iterator) else given

    call = call._replace(args=tuple(map(reusable, call.args)), kwargs={k: reusable(v) for k, v in call.kwargs.items()})
    with suppress(NotImplementedError):
        return call.sages()
    return call.ours()


def scheme_rows() -> list[Row]:
    components, covers = schemes.irreducible_components, tuple(_installed(_HYPERELLIPTIC, _CYCLIC_COVER))
    return [
        *(Row(SCHEMES, f.__name__, f, _sage_over_fields, serves=is_taken) for f in extended(is_scheme)),
        *(
            Row(covers, name, is_smooth, _smoothness_of_cover, _SMOOTH, is_taken)
            for name in ("is_smooth", "is_singular")
        ),
        Row(SPACES, "subscheme", subscheme, _whether_field_or_not, _SUBSCHEME, _is_over_quotient),
        Row(SUBSCHEMES, "irreducible_components", components, _sage_over_fields, _COMPONENTS, is_taken),
        Row(SUBSCHEMES, "dimension", krull_dimension, _sage_with_hint, _NO_DIMENSION, is_taken),
    ]


def _home(thing: Any) -> Any:
    return thing.parent() if isinstance(thing, QuotientRingElement) else thing


def _in_laurent_ring(call: Call) -> Any:
    """Over a field Sage's decompositions keep their print, which depends on what its ``in`` and ``==`` have cached."""
    R = top_ring(_home(call.thing)).polynomial_ring()
    if call.name in ("krull_dimension", "is_maximal"):  # Sage takes each prime of a ring of dimension 1 for maximal
        return call.ours()
    if not rules.is_main_thread() or not reach.is_finitely_generated(R):
        return call.sages()
    if call.name == "_richcmp_" and not _are_comparable(call.thing, *call.args):
        return call.sages()
    if call.name == "__hash__":
        return laurent_rings.hash_of_class(call.thing)
    if isinstance(call.thing, LaurentPolynomialIdeal):
        if reach.is_over_field(R) and (call.name in _DECOMPOSITIONS or (call.name in _RELATIONS and R.ngens() > 1)):
            return rules.sage_first(call)
        if call.name == "minimal_associated_primes":  # Sage's argument ``saturate`` only chooses a way
            return call.function(call.thing)
    return call.ours()


def _are_comparable(thing: Any, other: Any, op: int) -> bool:
    if isinstance(thing, Ideal_generic):
        return isinstance(other, Ideal_generic) and other.ring() == thing.ring()
    return op in (op_EQ, op_NE)


def with_laurent_rings(rows: Iterable[Row]) -> list[Row]:
    """Let the rows serve Laurent rings too, where their functions do. Ideals and quotients share Sage's classes."""
    names = {f.__name__ for f in extended(is_laurent)} | {*_RELATIONS, "__hash__"}
    return [_widened(row) if row.name in names else row for row in rows]


def _widened(row: Row) -> Row:
    def rule(call: Call) -> Any:
        return _in_laurent_ring(call) if is_laurent(_home(call.thing)) else row.rule(call)

    partners = {Ideal_generic: LaurentPolynomialIdeal, MPolynomialRing_base: LaurentPolynomialRing_generic}
    classes = (*row.classes, *(partners[cls] for cls in row.classes if cls in partners))
    return replace(row, classes=classes, rule=rule, serves=lambda thing: row.serves(thing) or is_laurent(_home(thing)))
