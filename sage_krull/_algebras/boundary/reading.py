"""From the user's ideal, ring, quotient or polynomials to its ``Algebra``."""

from __future__ import annotations

import weakref
from collections.abc import Callable
from contextlib import suppress
from functools import partial, wraps
from typing import Any, ParamSpec, TypeVar

from sage.rings.ideal import Ideal_generic
from sage.rings.quotient_ring import QuotientRing_nc
from sage.structure.element import Element, get_coercion_model
from sage.structure.parent import Parent

from ..._groundwork.singular.kernel import isolated
from ..._groundwork.support.compat import is_instance, require_main_thread
from ..._groundwork.support.sage_types import IdealLike, SagePolynomial, SageRing, SageScheme
from ..._ideals.prime_numbers import with_one_warning
from ..bases.algebra import Algebra
from ..coefficients import towers
from ..coefficients.towers import cover as cover
from .coercion import converted, number

P = ParamSpec("P")
T = TypeVar("T")

# By the identity of the user's object, and outside it: Sage hashes all ideals to 0, and an attribute
# would travel in pickles. An entry goes when its object does.
_algebras: dict[int, tuple[weakref.ref[IdealLike], Algebra]] = {}

# For a public function, what answers in its place if the first argument passes a test.
_extensions: dict[Callable[..., Any], dict[Callable[[object], bool], Callable[..., Any]]] = {}


def public(function: Callable[P, T]) -> Callable[P, T]:
    """Make a function safe to call in any state of Sage."""

    @wraps(function)
    def guarded(*args: P.args, **kwargs: P.kwargs) -> T:
        require_main_thread()
        thing = args[0] if args else kwargs.get("ideal")
        chosen = next((f for takes, f in _extensions.get(guarded, {}).items() if takes(thing)), function)
        return isolated(lambda: with_one_warning(partial(chosen, *args, **kwargs)), polynomial_ring(thing))

    guarded.__module__ = "sage_krull"
    return guarded


def extend(function: Callable[..., Any], takes: Callable[[object], bool], extension: Callable[..., Any]) -> None:
    """Let a public function take another kind of object, of which its topic need not know."""
    _extensions.setdefault(function, {})[takes] = extension


def extended(takes: Callable[[object], bool]) -> list[Callable[..., Any]]:
    """The public functions that take this kind of object."""
    return [function for function, extensions in _extensions.items() if takes in extensions]


def _listed(thing: IdealLike) -> list[SagePolynomial] | None:
    """The members of a list or tuple, or a single element as a list."""
    if isinstance(thing, (list, tuple)):
        return list(map(number, thing))
    return [thing] if isinstance(thing, Element) and not isinstance(thing, Ideal_generic) else None


def ring_of(thing: IdealLike) -> SageRing:
    """The ring of an ideal, or the common one of some elements. Anything else is returned as it is."""
    if isinstance(thing, Ideal_generic):
        return thing.ring()
    members = _listed(thing)
    if members and all(isinstance(f, Element) and not isinstance(f, Ideal_generic) for f in members):
        with suppress(TypeError):
            return get_coercion_model().common_parent(*{id(f.parent()): f.parent() for f in members}.values())
    return thing


def polynomial_ring(thing: IdealLike) -> SageRing:
    """The ring A[X] behind an ideal, a ring, a quotient or some elements, or ``None`` if there is none."""
    ring = top_ring(thing)
    return ring if towers.is_polynomial_ring(ring) else None


def top_ring(thing: IdealLike) -> SageRing:
    """The ring of the object, or the one of which that is an iterated quotient."""
    ring = ring_of(thing)
    while (above := cover(ring)) is not None:
        ring = above
    return ring


def is_laurent(thing: object) -> bool:
    """Whether this is a Laurent polynomial ring, a quotient of one, or an ideal or elements of either."""
    return towers.is_laurent_ring(top_ring(thing))


def laurent_refusal(notion: str) -> TypeError:
    return TypeError(
        f"{notion} needs a polynomial ring, not a Laurent ring; for a Laurent ideal or ring I, "
        "sage_krull.inverting(I, []) is the same algebra with a further variable for each inverse"
    )


def is_scheme(thing: object) -> bool:
    return is_instance(thing, "sage.schemes.generic.scheme", "Scheme")


def algebra_of(thing: IdealLike) -> Algebra:
    if isinstance(thing, Algebra):  # read already, as the charts of a scheme are
        return thing
    if isinstance(thing, QuotientRing_nc) and polynomial_ring(thing) is not None:
        thing = thing.defining_ideal()
    if id(thing) not in _algebras:
        R = _checked_ring(thing)
        algebra = Algebra.read(R, generators_of(thing))
        if thing is R or _listed(thing) is not None:  # the entry would keep the ring alive, and a list may change
            return algebra
        # The callback runs no Python code, in which an interrupt would be swallowed.
        _algebras[id(thing)] = weakref.ref(thing, partial(_algebras.pop, id(thing))), algebra
    return _algebras[id(thing)][1]


def _instead_of(X: SageScheme) -> str:
    """The end of a message, with what every function takes in place of this scheme, if there is such a thing."""
    method = "defining_ideal" if hasattr(X, "defining_ideal") else "coordinate_ring"
    with suppress(AttributeError, ValueError, NotImplementedError):  # an open subscheme has no coordinate ring
        inner = getattr(X, method)()
        if polynomial_ring(inner) is not None:
            return f"; for a scheme X, give X.{method}()"
        if is_laurent(inner):
            return f"; for a scheme X, give sage_krull.inverting(X.{method}(), [])"
    return ""


def _checked_ring(thing: IdealLike) -> SageRing:
    R, ring = polynomial_ring(thing), ring_of(thing)
    if is_scheme(thing):
        raise TypeError(f"this function takes an ideal or a polynomial ring, not a scheme{_instead_of(thing)}")
    if is_laurent(thing):
        raise laurent_refusal("this function")
    if is_instance(ring, "sage.rings.polynomial.infinite_polynomial_ring", "InfinitePolynomialRing_sparse"):
        raise TypeError("the ring has infinitely many variables; use a polynomial ring in those that occur")
    inner = ring if R is None else R
    while towers.is_polynomial_ring(inner):  # over the zero ring Sage does not know that they commute
        inner = inner.base_ring()
    if hasattr(inner, "ideal") and hasattr(inner, "is_commutative") and not inner.is_commutative():
        raise TypeError(f"the ring must be commutative, and {inner} is not")
    if R is not None:
        return R
    if isinstance(ring, (list, tuple)):
        raise TypeError("a list of generators must be non-empty and lie in one polynomial ring; use R.ideal(...)")
    if ring is thing:
        found = thing if isinstance(thing, Parent) else type(thing).__name__
    else:
        found = f"an ideal of {ring}" if isinstance(thing, Ideal_generic) else f"elements of {ring}"
    raise TypeError(f"expected a polynomial ring, a quotient of one, or an ideal or elements of either, not {found}")


def generators_of(thing: IdealLike) -> list[SagePolynomial]:
    """Generators of the preimage in the top ring."""
    ring = ring_of(thing)
    if isinstance(thing, Ideal_generic):
        generators = list(thing.gens())
    else:
        generators = [converted(ring, f) for f in _listed(thing) or ()]
    while (above := cover(ring)) is not None:
        generators = [*map(towers.lifted, generators), *towers.relations(ring)]
        ring = above
    return generators
