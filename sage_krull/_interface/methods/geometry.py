"""The rows for schemes, with their rules."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from importlib import import_module
from typing import Any

from sage.schemes.affine.affine_space import AffineSpace_generic
from sage.schemes.affine.affine_subscheme import AlgebraicScheme_subscheme_affine
from sage.schemes.generic.scheme import AffineScheme
from sage.schemes.projective.projective_space import ProjectiveSpace_ring
from sage.schemes.projective.projective_subscheme import AlgebraicScheme_subscheme_projective

from ..._algebras.boundary.reading import extended, is_scheme
from ..._groundwork.support.sage_types import SageScheme
from ..functions.dimension import krull_dimension
from ..functions.smoothness import is_smooth
from ..geometry import schemes
from ..geometry.scheme_reading import WEIGHTED_CURVE, is_taken, subscheme
from . import reach, rules
from .row import Call, Row, never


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
_NO_DIMENSION = f"Sage's code runs. Over a ring that is no field it raises an error. {_DIMENSION}"
_COMPONENTS = "Over a ring that is no field these are the subschemes of the minimal primes, without the empty ones."
_SUBSCHEME = "Sage's code runs, but where it cannot tell whether a quotient is a field, ``sage_krull`` answers."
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


def _smoothness_of_cover(call: Call) -> Any:
    """For the curves whose own ``is_smooth`` looks at the generic fiber alone."""
    R = call.thing.ambient_space().coordinate_ring()
    if not rules.is_main_thread() or not reach.is_finitely_generated(R):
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
        *(Row(SCHEMES, f.__name__, f, _is_over_field, serves=is_taken) for f in extended(is_scheme)),
        *(
            Row(covers, name, is_smooth, _is_over_field, _smoothness_of_cover, _SMOOTH, is_taken)
            for name in ("is_smooth", "is_singular")
        ),
        Row(SPACES, "subscheme", subscheme, never, _whether_field_or_not, _SUBSCHEME, _is_over_quotient),
        Row(SUBSCHEMES, "irreducible_components", components, _is_over_field, Call.ours, _COMPONENTS, is_taken),
        Row(SUBSCHEMES, "dimension", krull_dimension, never, _sage_with_hint, _NO_DIMENSION, is_taken),
    ]
