"""From Sage's schemes to ideals, and back. No other module knows how Sage builds a scheme."""

from __future__ import annotations

from importlib import import_module
from typing import Any

from sage.arith.functions import lcm
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.quotient_ring import QuotientRing_generic

from ..._algebras.bases.algebra import Algebra
from ..._algebras.boundary.reading import algebra_of, is_laurent, polynomial_ring, top_ring
from ..._algebras.coefficients.certainty import uncertain_terms
from ..._groundwork.monomials.arithmetic import degree
from ..._groundwork.polynomials.conversion import to_sage
from ..._groundwork.support.compat import is_instance
from ..._groundwork.support.sage_types import IdealLike, SageIdeal, SageScheme
from ..functions.inverting import inverting

WEIGHTED_CURVE = "sage.schemes.curves.weighted_projective_curve", "WeightedProjectiveCurve"


def _is_subscheme(X: object) -> bool:
    return is_instance(X, "sage.schemes.generic.algebraic_scheme", "AlgebraicScheme_subscheme")


def _ambient(X: SageScheme) -> SageScheme:
    return X.ambient_space() if _is_subscheme(X) else X


def is_weighted(X: SageScheme) -> bool:
    """Whether this is a curve y² + h(x, z)y = f(x, z) with weights (1, w, 1), as Sage 10.9's hyperelliptic curves are.

    It misses the point (0 : 1 : 0), and elsewhere the multiplicative group acts freely. So its cone without the vertex
    is locally the curve times a punctured line, just as for a projective scheme without weights.
    """
    if not is_instance(X, *WEIGHTED_CURVE):
        return False
    weights, given = X.ambient_space().weights(), X.defining_polynomials()
    return len(weights) == 3 and weights[0] == weights[2] == 1 == len(given) and given[0][0, 2, 0] == 1


def refuse_weights(X: SageScheme, notion: str, instead: str) -> None:
    if is_weighted(X):
        raise NotImplementedError(
            f"{notion} is not implemented for a curve X in a weighted projective space; {instead}"
        )


def is_projective(X: SageScheme) -> bool:
    space = "sage.schemes.projective.projective_space", "ProjectiveSpace_ring"
    return is_instance(_ambient(X), *space) or is_weighted(X)


def _is_affine(X: SageScheme) -> bool:
    return is_instance(_ambient(X), "sage.schemes.affine.affine_space", "AffineSpace_generic")


def _is_hyperelliptic(X: SageScheme) -> bool:
    """In Sage 9.5 these curves share no class, and elliptic curves have ``hyperelliptic_polynomials`` too."""
    return hasattr(X, "odd_degree_model")


def is_embedded(X: object) -> bool:
    """Whether this is an affine or projective space, or a closed subscheme of one."""
    return _is_affine(X) or is_projective(X)


def is_taken(X: SageScheme) -> bool:
    if is_embedded(X) or not is_instance(X, "sage.schemes.generic.scheme", "AffineScheme"):
        return is_embedded(X)
    B = X.coordinate_ring()
    # Sage puts every spectrum over ZZ unless it is told otherwise, so that stands for the ring of coefficients.
    return (polynomial_ring(B) is not None or is_laurent(B)) and X.base_ring() in (ZZ, top_ring(B).base_ring())


def equations(X: SageScheme) -> IdealLike:
    """What the public functions take for an affine scheme, or for the cone over a projective one.

    The cone holds the vertex over every prime of A, so each of its fibers has one dimension more than that of X.
    """
    if not is_taken(X):
        raise TypeError(
            "expected an affine or projective space, a closed subscheme of one, or Spec of a polynomial ring, a "
            f"Laurent ring or a quotient of either over its coefficients, not {X}"
        )
    if not _is_subscheme(X):
        return X.coordinate_ring()
    ideal = X.defining_ideal()
    if not is_projective(X) or is_weighted(X):
        return ideal
    degrees = [set(map(degree, uncertain_terms(f))) for f in ideal.gens()]
    if any(len(found) > 1 for found in degrees):
        raise ValueError(
            "the equations are not homogeneous when every variable has degree 1, and weighted projective spaces are "
            "not taken; X.defining_ideal() is the affine cone"
        )
    if {0} not in degrees:
        return ideal
    R = ideal.ring()
    return R.ideal([f * x for f, found in zip(ideal.gens(), degrees) for x in (R.gens() if found == {0} else [1])])


def double_cover(X: SageScheme) -> list[Algebra]:
    """For a hyperelliptic curve, y² + hy = f and its chart at infinity. Other schemes have none.

    Sage means this double cover of the line when it speaks of smoothness. A plane model is singular at infinity.
    """
    if not _is_hyperelliptic(X):
        return []
    (f, h), weight = X.hyperelliptic_polynomials(), X.genus() + 1
    x, y = PolynomialRing(X.base_ring(), 2, "x,y").gens()
    sides = (f, h), (f.reverse(2 * weight), h.reverse(weight))
    both = algebra_of([y**2 + b(x) * y - a(x) for a, b in sides])
    return [both.with_generators([g]) for g in both.generators]


def subscheme(space: SageScheme, X: Any, **kwds: Any) -> SageScheme:
    """Return the closed subscheme with the equations ``X``, in Sage's class for any base ring."""
    kind = "projective" if is_projective(space) else "affine"
    module = import_module(f"sage.schemes.{kind}.{kind}_subscheme")
    return getattr(module, f"AlgebraicScheme_subscheme_{kind}")(space, X, **kwds)


def scheme_like(X: SageScheme, ideal: SageIdeal) -> SageScheme:
    """The scheme of an ideal in the variables of X, perhaps over another ring."""
    R, generators = ideal.ring(), [f for f in ideal.gens() if f]
    if not is_embedded(X):
        # R.quotient would turn some of these into rings that have lost the variables, and refuse others.
        names = [f"{name}bar" for name in R.variable_names()]
        spec = import_module("sage.schemes.generic.spec").Spec
        return spec(QuotientRing_generic(R, ideal, names) if generators else R)
    ambient = _ambient(X)
    if R.base_ring() is not ambient.base_ring():
        ambient = ambient.change_ring(R.base_ring())
    generators = [to_sage(ambient.coordinate_ring(), uncertain_terms(f)) for f in generators]
    if is_weighted(X):  # no HyperellipticCurve, which would call itself smooth, and choose its weights by the degrees
        return import_module(WEIGHTED_CURVE[0]).WeightedProjectiveCurve(ambient, generators)
    return ambient.subscheme(generators)


def integral_model(X: SageScheme) -> str:
    """How to write a scheme over QQ with integer coefficients. ``change_ring`` fails on curves."""
    if _is_hyperelliptic(X):
        f, h = X.hyperelliptic_polynomials()
        d = lcm(f.denominator(), h.denominator())
        unchecked = ", check_squarefree=False" if is_weighted(X) else ""  # that check takes content for a double root
        return f"HyperellipticCurve(ZZ['x']({list(d**2 * f)}), ZZ['x']({list(d * h)}){unchecked})"
    if is_weighted(X):
        f = X.defining_polynomial()
        (x, y, z), d = f.parent().gens(), f.denominator()
        return f"type(X)(X.ambient_space().change_ring(ZZ), ['{d**2 * f(x, y / d, z)}'])"
    if is_embedded(X):
        names, given = _ambient(X).variable_names(), "X.defining_polynomials()"
    else:
        names = inverting(X.coordinate_ring(), []).ring().variable_names()
        given = "sage_krull.inverting(X.coordinate_ring(), []).gens()"
    space, n = ("ProjectiveSpace", len(names) - 1) if is_projective(X) else ("AffineSpace", len(names))
    cleared = f"[f * f.denominator() for f in {given}]" if _is_subscheme(X) or not is_embedded(X) else "[]"
    return f"{space}(ZZ, {n}, {','.join(names)!r}).subscheme({cleared})"
