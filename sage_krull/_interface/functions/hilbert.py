"""
Hilbert functions, as ranks over A.

Over a domain they are those of the generic fiber. Over any ring, a monic basis in a degree order
makes each filtered piece free on its standard monomials. Either way they are those of the leading
monomials.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

from sage.arith.misc import factorial
from sage.misc.misc_c import prod
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from ..._algebras.bases import canonical, generic_fiber, order_choice
from ..._algebras.bases.algebra import Algebra
from ..._algebras.bases.memory import Remembered
from ..._algebras.boundary import arguments, refusals
from ..._algebras.boundary.reading import algebra_of, public
from ..._algebras.coefficients import properties
from ..._algebras.families.regular_sequences import is_regular_at_infinity
from ..._groundwork.monomials import hilbert
from ..._groundwork.monomials.arithmetic import ONE, Monomial
from ..._groundwork.monomials.hilbert import Numerator
from ..._groundwork.polynomials.arithmetic import Polynomial, total_degree
from ..._groundwork.support.compat import UnivariateRing
from ..._groundwork.support.limits import check_entries
from ..._groundwork.support.sage_types import IdealLike, IntegerLike, SageElement, SageInteger, SagePolynomial

_Grading = Sequence[IntegerLike] | None


@public
def affine_hilbert_function(ideal: IdealLike, d: IntegerLike) -> SageInteger:
    r"""
    Return the rank over `A` of the classes of degree at most ``d``.

    This is the paper's Hilbert function. Every variable has degree 1, whatever the ring's order.
    Over a domain it is defined for every ideal. With zero divisors it needs a free representation
    in a degree order, and otherwise raises :class:`NotFreeError`.

    EXAMPLES::

        sage: R.<x,y,z> = ZZ[]
        sage: I = R.ideal(x*y, x*z)
        sage: [I.affine_hilbert_function(d) for d in range(5)]
        [1, 4, 8, 13, 19]
        sage: I.affine_hilbert_function(10^10)
        50000000025000000001
    """
    algebra = algebra_of(ideal)
    d = arguments.integer(d, "the degree")
    return Integer(hilbert.count_up_to(_numerator(algebra), len(algebra.variables), d))


@public
def affine_hilbert_series(ideal: IdealLike) -> SageElement:
    r"""
    Return the generating function of :func:`affine_hilbert_function`, as a fraction in ``t``.

    ALGORITHM: It splits on a variable, which is faster than splitting on a generator as
    :func:`sage_krull.paper.algorithm_5` does.

    EXAMPLES::

        sage: R.<x,y,z> = ZZ[]
        sage: H = R.ideal(x*y, x*z).affine_hilbert_series()
        sage: t = H.parent().gen()
        sage: H == (1 + t - t^2)/(1 - t)^3
        True
    """
    algebra = algebra_of(ideal)
    return _series(_numerator(algebra), [1] * (len(algebra.variables) + 1))


@public
def affine_hilbert_polynomial(ideal: IdealLike) -> SagePolynomial:
    r"""
    Return the polynomial in ``QQ['t']`` that :func:`affine_hilbert_function` equals for large degrees.

    EXAMPLES:

    The paper prints twice this polynomial::

        sage: R.<x,y,z> = ZZ[]
        sage: R.ideal(x*y, x*z).affine_hilbert_polynomial()
        1/2*t^2 + 5/2*t + 1
    """
    algebra = algebra_of(ideal)
    return polynomial_of(_numerator(algebra), len(algebra.variables) + 1)


@public
def hilbert_series(ideal: IdealLike, grading: _Grading = None, algorithm: str = "sage") -> SageElement:
    r"""
    Return the series of the ranks of the graded pieces, for a homogeneous ideal.

    Over a field, the method of an ideal stays Sage's own.

    INPUT:

    - ``grading`` -- a positive integer for each variable (default: the ring's weights)
    - ``algorithm`` -- ``'sage'`` or ``'singular'``, as in Sage; both do the same here

    EXAMPLES::

        sage: R.<x,y> = ZZ[]
        sage: R.ideal(2*x^2, x*y^2, y^3).hilbert_series()
        2*t^2 + 2*t + 1
        sage: H = R.ideal(y - x^2).hilbert_series(grading=[1, 2])
        sage: H == 1/(1 - H.parent().gen())
        True
    """
    return _series(*_graded(ideal, grading, algorithm))


@public
def hilbert_numerator(ideal: IdealLike, grading: _Grading = None, algorithm: str = "sage") -> SagePolynomial:
    r"""
    Return :func:`hilbert_series` times the product of the `1 - t^w`, for the weights `w`.

    Over a field, the method of an ideal stays Sage's own.

    INPUT:

    - ``grading`` -- a positive integer for each variable (default: the ring's weights)
    - ``algorithm`` -- ``'sage'`` or ``'singular'``, as in Sage; both do the same here

    EXAMPLES::

        sage: R.<x,y,z> = ZZ[]
        sage: R.ideal(x*y, x*z).hilbert_numerator()
        t^3 - 2*t^2 + 1
    """
    return _dense(_graded(ideal, grading, algorithm)[0])


@public
def hilbert_polynomial(ideal: IdealLike, algorithm: str = "sage") -> SagePolynomial:
    r"""
    Return the polynomial that gives the ranks of the graded pieces of large degree.

    The ideal must be homogeneous for the ring's weights. Over a field, the method of an ideal
    stays Sage's own.

    INPUT:

    - ``algorithm`` -- ``'sage'`` or ``'singular'``, as in Sage; both do the same here

    EXAMPLES::

        sage: R.<w,x,y,z> = ZZ[]
        sage: R.ideal(w^4 + x^4 + y^4 + z^4).hilbert_polynomial()
        2*t^2 + 2
    """
    numerator, weights = _graded(ideal, None, algorithm)
    if set(weights) <= {1}:
        return polynomial_of(numerator, len(weights))
    series = _series(numerator, weights)
    pole = series.denominator().degree()
    top = series * (1 - series.parent().gen()) ** pole
    if top.denominator().degree():
        raise ValueError(
            "with these weights the Hilbert function is not eventually a polynomial; "
            "use hilbert_series, or affine_hilbert_polynomial"
        )
    return polynomial_of({int(d): int(c) for d, c in ZZ["t"](top).dict().items()}, pole)


def polynomial_of(numerator: Numerator, pole: int) -> SagePolynomial:
    """The polynomial that gives the late coefficients of numerator / (1 - t)^pole.

    Write the numerator in powers of 1 - t. Then 1/(1 - t)^(k + 1) contributes binomial(t + k, k).
    """
    t = ZZ["t"].gen()
    total, scale = t.parent().zero(), Integer(1)
    for k, b in zip(range(pole - 1, -1, -1), hilbert.around_one(numerator, pole)):
        total = total * (t + k + 1) + b * scale
        scale *= k
    return QQ["t"](total) / factorial(max(pole - 1, 0))


def _dense(numerator: Numerator) -> SagePolynomial:
    check_entries(max(numerator, default=0) + 1, "the numerator", "the Hilbert function and polynomial do without it")
    return ZZ["t"](numerator)


def _series(numerator: Numerator, weights: Sequence[int]) -> SageElement:
    return _dense(numerator) / prod((_dense({0: 1, w: -1}) for w in weights), ZZ["t"].one())


def _numerator(algebra: Algebra, weights: Sequence[int] = ()) -> Numerator:
    """Without weights, of the filtration by degree. With them, of a homogeneous ideal, for which any order will do."""
    if set(weights) == {1} and (affine := _weighted_numerator.known(algebra, ())) is not None:
        return affine
    return _weighted_numerator(algebra, tuple(weights))


@Remembered
def _weighted_numerator(algebra: Algebra, weights: tuple[int, ...]) -> Numerator:
    return hilbert.numerator(_monomials(algebra, weights), dict(zip(algebra.variables, weights)))


def _monomials(algebra: Algebra, weights: Sequence[int]) -> list[Monomial]:
    """A monomial ideal with the same Hilbert function."""
    A, by_degree = algebra.A, not weights
    if properties.dimension(A) == -1:
        return [ONE]
    if not A.needs_monic_basis and not properties.is_domain(A):
        order = order_choice.common_free(algebra, order_choice.by_degree(algebra), by_degree) or order_choice.by_degree(
            algebra
        )
        return refusals.monic_monomials(algebra, order, "with zero divisors the ranks need a free degree order")
    order = order_choice.cheap(algebra, by_degree, generic=True)
    needs_basis = order not in generic_fiber.orders_at_hand(algebra) and not algebra.parts
    if (
        needs_basis
        and not A.size
        and set(weights) <= {1}
        and is_regular_at_infinity(algebra.generators, algebra.ground_field)
    ):
        return [((v, total_degree(f)),) for v, f in zip(algebra.variables, algebra.generators)]
    return generic_fiber.monomials(algebra, order)


def ring_weights(algebra: Algebra) -> list[int]:
    if isinstance(algebra.ring, UnivariateRing):
        return [1]
    order = algebra.ring.term_order()
    blocks = order.blocks() if order.is_block_order() else [order]
    weights = [int(w) for block in blocks for w in block.weights() or [1] * len(block)]
    return weights if len(weights) == len(algebra.variables) and all(weights) else [1] * len(algebra.variables)


def _graded(ideal: IdealLike, grading: _Grading, algorithm: str) -> tuple[Numerator, list[int]]:
    algebra = algebra_of(ideal)
    if algorithm not in ("sage", "singular"):
        raise ValueError(f"unknown algorithm {algorithm!r}; choose 'sage' or 'singular'")
    if grading is None:
        weights = ring_weights(algebra)
    elif isinstance(grading, (list, tuple)):
        weights = [arguments.integer(w, "a weight of the grading") for w in grading]
    else:
        raise TypeError("grading must be a list or a tuple of integers")
    if len(weights) != len(algebra.variables) or any(w <= 0 for w in weights):
        raise ValueError(f"grading must give a positive weight to each of the {len(algebra.variables)} variables")
    if not is_homogeneous(algebra, weights):
        raise ValueError(
            "the ideal is not homogeneous for this grading; "
            "use affine_hilbert_function, affine_hilbert_series or affine_hilbert_polynomial"
        )
    return _numerator(algebra, weights), weights


def is_homogeneous(algebra: Algebra, weights: Sequence[int]) -> bool:
    """Whether the ideal holds the homogeneous parts of its generators."""
    first = algebra.variables.start
    parts: list[Polynomial] = []
    for f in algebra.generators:
        by_degree: dict[int, Polynomial] = defaultdict(dict)
        for m, c in f.items():
            by_degree[sum(weights[v - first] * e for v, e in m if v >= first)][m] = c
        parts += list(by_degree.values())[1:]
    return not parts or not any(canonical.normal_forms(algebra, parts, order_choice.cheap(algebra)))
