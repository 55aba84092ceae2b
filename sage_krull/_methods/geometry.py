"""The rows for schemes, with their rules."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from importlib import import_module
from typing import Any

from sage.schemes.affine.affine_subscheme import AlgebraicScheme_subscheme_affine
from sage.schemes.generic.scheme import AffineScheme
from sage.schemes.projective.projective_space import ProjectiveSpace_ring
from sage.schemes.projective.projective_subscheme import AlgebraicScheme_subscheme_projective

from .._algebra.reading import extended, is_scheme
from .._geometry import schemes
from .._geometry.scheme_reading import is_taken
from .._support.sage_types import SageScheme
from .._topics.dimension import krull_dimension
from .._topics.smoothness import is_smooth
from . import reach, rules
from .row import Call, Row, never

SUBSCHEMES = (AlgebraicScheme_subscheme_affine, AlgebraicScheme_subscheme_projective)
SCHEMES = (*SUBSCHEMES, AffineScheme, ProjectiveSpace_ring)
SHARED = (AffineScheme, AlgebraicScheme_subscheme_projective)  # also ``Spec(ZZ)``, and subschemes of products

_DIMENSION = "Use krull_dimension(), or fiber_dimensions() for the relative dimension, from sage_krull."
_NO_DIMENSION = f"Sage's code runs. Over a ring that is no field it raises an error. {_DIMENSION}"
_COMPONENTS = "Over a ring that is no field these are the subschemes of the minimal primes, without the empty ones."
_SMOOTH = "Over a ring that is no field, a smooth curve must be flat and have smooth fibers at all primes."
_HYPERELLIPTIC = "sage.schemes.hyperelliptic_curves.hyperelliptic_generic", "HyperellipticCurve_generic"
_CYCLIC_COVER = "sage.schemes.cyclic_covers.cycliccover_generic", "CyclicCover_generic"


def _is_over_field(X: SageScheme) -> bool:
    return reach.is_over_field(X.ambient_space().coordinate_ring())


def _sage_with_hint(call: Call) -> Any:
    """The hint that the ideal gives names a function that schemes do not have."""
    try:
        return call.sages()
    except (ValueError, NotImplementedError) as error:
        if not str(error).endswith(rules.DIMENSION_HINT):
            raise
        raise type(error)(str(error).replace(rules.DIMENSION_HINT, _DIMENSION)) from None


def _covers() -> Iterator[type]:
    """The curves whose own ``is_smooth`` looks at the generic fiber alone. A small install has none."""
    for module, name in (_HYPERELLIPTIC, _CYCLIC_COVER):
        with suppress(ImportError):
            yield getattr(import_module(module), name)


def _smoothness_of_cover(call: Call) -> Any:
    R = call.thing.ambient_space().coordinate_ring()
    if not rules.is_main_thread() or not reach.is_finitely_generated(R):
        return call.sages()
    return call.ours() == (call.name == "is_smooth")


def scheme_rows() -> list[Row]:
    components, covers = schemes.irreducible_components, tuple(_covers())
    return [
        *(Row(SCHEMES, f.__name__, f, _is_over_field, serves=is_taken) for f in extended(is_scheme)),
        *(
            Row(covers, name, is_smooth, _is_over_field, _smoothness_of_cover, _SMOOTH, is_taken)
            for name in ("is_smooth", "is_singular")
        ),
        Row(SUBSCHEMES, "irreducible_components", components, _is_over_field, Call.ours, _COMPONENTS, is_taken),
        Row(SUBSCHEMES, "dimension", krull_dimension, never, _sage_with_hint, _NO_DIMENSION, is_taken),
    ]
