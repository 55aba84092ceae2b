"""A[X]/I as a family over Spec A: its fibers, and where they change."""

from __future__ import annotations

from collections.abc import Mapping

from sage.rings.integer import Integer

from ..._algebras.bases import order_choice
from ..._algebras.bases.algebra import Algebra
from ..._algebras.boundary import arguments, refusals, results
from ..._algebras.boundary.reading import algebra_of, public
from ..._algebras.boundary.specialization import at_prime, at_values, by_monomials_in, ring_in
from ..._algebras.coefficients.certainty import uncertain_terms
from ..._algebras.families import bad_primes, strata
from ..._groundwork.monomials import hilbert
from ..._groundwork.polynomials.conversion import to_sage
from ..._groundwork.support.sage_types import (
    IdealLike,
    PrimeLike,
    SageElement,
    SageIdeal,
    SageInteger,
    SagePolynomial,
    VariablesLike,
)
from .hilbert import polynomial_of
from .stratification import TITLES, Stratification


@public
def fiber(ideal: IdealLike, p: PrimeLike) -> SageIdeal:
    r"""
    Return the ideal over the residue field of a prime of `A`.

    INPUT:

    - ``p`` -- a prime ideal of `A`, a prime element, a dict of values for variables of `A` (or
      for their names), or ``0`` for the generic fiber. Values in another field must determine a
      map from `A` to it, and give the fiber over that field.

    OUTPUT: an ideal of a polynomial ring with the same variables and order

    EXAMPLES::

        sage: R.<x,y> = ZZ[]
        sage: R.ideal(2*x + y, 3*x*y - 1).fiber(2)
        Ideal (y, x*y + 1) of Multivariate Polynomial Ring in x, y over Finite Field of size 2
        sage: A.<s,t> = QQ[]; S.<u,v> = A[]
        sage: I = S.ideal(s*u - t*v)
        sage: I.fiber({s: 0, t: 0}).dimension(), I.fiber({s: 1, t: 2}).dimension()
        (2, 1)
        sage: I.fiber(s).base_ring()
        Fraction Field of Univariate Polynomial Ring in t over Rational Field
    """
    ring, generators = at_prime(algebra_of(ideal), p)
    return ring.ideal([g for g in generators if g] or [ring.zero()])


@public
def specialization(ideal: IdealLike, values: Mapping[SageElement | str, SageElement]) -> SageIdeal:
    r"""
    Return the ideal with values put in for some variables of `A`.

    Unlike :func:`fiber` it passes to no field, so a member of a family over ``ZZ[a,b]`` still has bad primes.

    INPUT:

    - ``values`` -- a dict from variables of `A`, or their names, to constants of `A`. The variables may be those
      of polynomial rings, Laurent rings and their fields of fractions, at any depth of a tower of these.

    OUTPUT: an ideal of a polynomial ring with the same variables and order, over `A` without the given variables

    EXAMPLES::

        sage: A.<a,b> = ZZ[]; R.<x,y> = A[]
        sage: I = R.ideal(y^2 - x^3 - a*x - b)
        sage: I.specialization({a: 1}).base_ring()
        Univariate Polynomial Ring in b over Integer Ring
        sage: J = I.specialization({a: 1, 'b': 1}); J
        Ideal (-x^3 + y^2 - x - 1) of Multivariate Polynomial Ring in x, y over Integer Ring
        sage: J.primes_of_bad_reduction()
        [2, 31]
    """
    ring, generators = at_values(algebra_of(ideal), values)
    return ring.ideal([g for g in generators if uncertain_terms(g)] or [ring.zero()])


@public
def fiber_strata(ideal: IdealLike, invariant: str = "dimension") -> Stratification:
    r"""
    Return an invariant of the fiber at every prime of `A`, as a :class:`Stratification`.

    `A` must be finitely generated over ``ZZ`` or a field.

    INPUT:

    - ``invariant`` -- one of

      - ``'dimension'`` (default): `-1` for an empty fiber
      - ``'hilbert_polynomial'``: the affine one. For a finite fiber it is the number of solutions over
        an algebraic closure, with multiplicity
      - ``'leading_monomials'``: those of the fiber's reduced basis in the ring's order, as a descending tuple

    EXAMPLES:

    The number of roots of a quadratic polynomial::

        sage: A.<a,b,c> = ZZ[]; R.<x> = A[]
        sage: S = R.ideal(a*x^2 + b*x + c).fiber_strata('hilbert_polynomial'); S
        Hilbert polynomial of the fibers over Multivariate Polynomial Ring in a, b, c over Integer Ring
          2      in general
          1      if a = 0
          0      if a = 0, b = 0
          t + 1  if a = 0, b = 0, c = 0
        sage: S({a: 0, b: 3, c: 1}), S(A.ideal(3, a, b - 3, c - 1))
        (1, 0)

    ALGORITHM: A basis over `A/P` gives the fibers at all primes above `P` at which no leading coefficient
    vanishes. Descend to the minimal primes of these coefficients, and keep the primes where the value changes.
    """
    algebra = algebra_of(ideal)
    if not (isinstance(invariant, str) and invariant in TITLES):
        raise ValueError(f"unknown invariant {invariant!r}; choose {', '.join(map(repr, TITLES))}")
    refusals.require_finitely_generated(algebra, "fiber_strata")
    if invariant == "dimension":
        return Stratification(algebra.ring, invariant, _dimensions(algebra).items())
    step = _hilbert_step if invariant == "hilbert_polynomial" else _leading_step
    return Stratification(algebra.ring, invariant, strata.named_keys(algebra, step))


def _hilbert_step(algebra: Algebra) -> strata.Step[SagePolynomial]:
    order, pole = order_choice.cheap(algebra, by_degree=True), len(algebra.variables) + 1
    return strata.monomial_step(algebra, order, lambda monomials: polynomial_of(hilbert.numerator(monomials), pole))


def _leading_step(algebra: Algebra) -> strata.Step[tuple[SagePolynomial, ...]]:
    order = algebra.own_order
    return strata.monomial_step(
        algebra, order, lambda ms: tuple(results.monomials(algebra, sorted(ms, key=order.key, reverse=True)))
    )


def _dimensions(algebra: Algebra, factor: bool = True) -> dict[PrimeLike, SageInteger]:
    refusals.require_integers_unless(algebra, factor)
    return {p: Integer(d) for p, d in bad_primes.named_dimensions(algebra, factor)}


@public
def fiber_dimensions(ideal: IdealLike, factor: bool = True) -> dict[PrimeLike, SageInteger]:
    r"""
    Return the dimensions of the fibers as a dict, with the keys and values of :func:`fiber_strata`.

    `A` must be finitely generated over ``ZZ`` or a field. Over a one-dimensional domain such as ``ZZ`` the
    dict holds the dimension of the generic fiber, and of exactly those fibers where it differs.

    INPUT:

    - ``factor`` -- if false, over ``ZZ``, small primes are split off and long numbers stay unfactored.
      They are pairwise coprime, none is a perfect power, and the value of one holds at each of its
      primes. By default a warning comes before a composite of more than 70 digits is factored.

    OUTPUT: a dict ``{0: generic dimension, p: dimension, ...}``, where `-1` is an empty fiber. A key is ``0``
    for the zero ideal of a domain, the normalized prime element if `A` is ``ZZ``, `k[t]` or a localization of
    one, and else the prime ideal. Keys are sorted by dimension, largest first, then maximal ideals by norm or
    residue degree, then by their reduced basis.

    EXAMPLES:

    The curve `y^2 = x^3 + 5` is singular modulo 2, 3 and 5::

        sage: R.<x,y> = ZZ[]
        sage: f = y^2 - x^3 - 5
        sage: R.ideal([f] + f.gradient()).fiber_dimensions()
        {0: -1, 2: 0, 3: 0, 5: 0}

    A prime that only divides a leading coefficient is not listed::

        sage: R.ideal(2*x + 3*y).fiber_dimensions()
        {0: 1}

    A number that resists::

        sage: n = (2^89 - 1) * (2^107 - 1)
        sage: R.ideal(12*n*x).fiber_dimensions(factor=False) == {0: 1, 2: 2, 3: 2, n: 2}
        True
    """
    algebra = algebra_of(ideal)
    refusals.require_finitely_generated(algebra, "fiber_dimensions")
    return _dimensions(algebra, factor)


@public
def over_parameters(ideal: IdealLike, parameters: VariablesLike) -> SageIdeal:
    r"""
    Return the same ideal with some variables moved into the coefficients.

    The other variables keep their order, and a single variable makes a univariate ring.

    INPUT:

    - ``parameters`` -- a variable, or an iterable of variables or of their names

    EXAMPLES::

        sage: R.<a,x,y> = QQ[]
        sage: I = R.ideal(a*x, x*y - a).over_parameters(a)
        sage: I.ring() is QQ['a']['x,y']
        True
        sage: I.fiber_dimensions()
        {0: -1, a: 1}
    """
    algebra = algebra_of(ideal)
    R, first = algebra.ring, algebra.variables.start
    moved = sorted(v - first for v in arguments.variable_set(algebra, parameters))
    kept = sorted(set(range(R.ngens())) - set(moved))
    if not moved:
        return R.ideal(list(algebra.sage_generators) or [R.zero()])
    B = ring_in(R, R.base_ring(), moved)
    S = ring_in(R, B, kept)
    nested = (by_monomials_in(kept, moved, uncertain_terms(g)) for g in algebra.sage_generators)
    return S.ideal([to_sage(S, {m: to_sage(B, c) for m, c in terms.items()}) for terms in nested] or [S.zero()])
