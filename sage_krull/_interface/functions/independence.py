"""
Independent sets of variables, over a domain A with fraction field K.

A set S is *independent* if I meets A[S] in 0, and *strongly independent* for an order if no leading
monomial of I lies in A[S]. Both depend on I K[X] alone, so they are defined whether or not the
representation is free.
"""

from __future__ import annotations

from sage.rings.integer import Integer

from ..._algebras.bases import dependence, generic_fiber, order_choice
from ..._algebras.bases.algebra import Algebra
from ..._algebras.boundary import arguments, refusals, results
from ..._algebras.boundary.reading import algebra_of, public
from ..._algebras.families.dimension import generic_dimension
from ..._groundwork.monomials.arithmetic import ONE
from ..._groundwork.monomials.independent_sets import avoids, greedy_set, maximal_sets
from ..._groundwork.support.sage_types import IdealLike, OrderLike, SageInteger, SagePolynomial, VariablesLike


def _over_domain(ideal: IdealLike) -> Algebra:
    algebra = algebra_of(ideal)
    refusals.require_domain(algebra, "independence")
    return algebra


@public
def is_strongly_independent(ideal: IdealLike, S: VariablesLike, order: OrderLike = None) -> bool:
    r"""
    Return whether no leading monomial of the ideal lies in `A[S]`.

    INPUT:

    - ``S`` -- a variable, or an iterable of variables or of their names
    - ``order`` -- a name or a ``TermOrder`` (default: the ring's own)

    EXAMPLES::

        sage: R.<x,y> = ZZ[]
        sage: I = R.ideal(x - y)
        sage: I.is_strongly_independent(y), I.is_strongly_independent(x)
        (True, False)
        sage: I.is_strongly_independent(['x'], order='invlex')
        True
    """
    algebra = _over_domain(ideal)
    return avoids(
        arguments.variable_set(algebra, S), generic_fiber.monomials(algebra, order_choice.given(algebra, order))
    )


@public
def left_basic_set(ideal: IdealLike, order: OrderLike = None) -> tuple[SagePolynomial, ...]:
    r"""
    Return the left basic set, a maximal strongly independent set.

    For an ideal that is not prime it may be smaller than the combinatorial dimension.

    INPUT:

    - ``order`` -- a name or a ``TermOrder`` (default: the ring's own)

    OUTPUT: a tuple of variables

    ALGORITHM: That of :func:`sage_krull.paper.algorithm_1`, on the leading monomials of the generic fiber.

    EXAMPLES::

        sage: R.<x,y,z> = PolynomialRing(ZZ, order='lex')
        sage: R.ideal(x*y, x*z).left_basic_set()
        (y, z)
        sage: R.ideal(x*z, y*z).left_basic_set()
        (z,)
    """
    algebra = _over_domain(ideal)
    order = order_choice.given(algebra, order)
    leading = generic_fiber.monomials(algebra, order)
    if ONE in leading:
        raise ValueError("the ideal contains a non-zero constant, so no set of variables is independent")
    return results.variable_tuple(algebra, greedy_set(leading, order.ascending()))


@public
def maximal_strongly_independent_sets(ideal: IdealLike, order: OrderLike = None) -> list[tuple[SagePolynomial, ...]]:
    r"""
    Return the maximal sets `S` for which no leading monomial lies in `A[S]`.

    INPUT:

    - ``order`` -- a name or a ``TermOrder`` (default: the ring's own)

    OUTPUT: a list of tuples of variables, largest first, then by variable index

    ALGORITHM: A search that solves equal sub-problems once. It is faster than the paper's, which is
    :func:`sage_krull.paper.algorithm_3`.

    EXAMPLES::

        sage: R.<x,y,z> = ZZ[]
        sage: R.ideal(x*y, x*z).maximal_strongly_independent_sets()
        [(y, z), (x,)]
    """
    algebra = _over_domain(ideal)
    return results.variable_tuples(
        algebra, maximal_sets(generic_fiber.monomials(algebra, order_choice.given(algebra, order)), algebra.variables)
    )


@public
def combinatorial_dimension(ideal: IdealLike) -> SageInteger:
    r"""
    Return the size of a largest independent set of variables.

    It is `-1` if the ideal contains a non-zero constant.

    ALGORITHM: This takes a faster way than :func:`sage_krull.paper.algorithm_2`, which lists all
    maximal sets. It finds one smallest set of variables that meets every leading monomial of the
    generic fiber, in the cheapest order, and does without a basis where the generators show the answer.

    EXAMPLES::

        sage: R.<x,y,z> = ZZ[]
        sage: R.ideal(x*y, x*z).combinatorial_dimension()
        2
        sage: R.ideal(6).combinatorial_dimension()
        -1
    """
    return Integer(generic_dimension(_over_domain(ideal)))


@public
def is_independent(ideal: IdealLike, S: VariablesLike) -> bool:
    r"""
    Return whether the ideal meets `A[S]` in zero.

    INPUT:

    - ``S`` -- a variable, or an iterable of variables or of their names

    EXAMPLES::

        sage: R.<x,y> = ZZ[]
        sage: I = R.ideal(x - y)
        sage: I.is_independent(x), I.is_independent([x, y])
        (True, False)
    """
    algebra = _over_domain(ideal)
    return dependence.is_independent(algebra, arguments.variable_set(algebra, S))


@public
def maximal_independent_sets(ideal: IdealLike) -> list[tuple[SagePolynomial, ...]]:
    r"""
    Return the maximal sets `S` for which the ideal meets `A[S]` in zero.

    OUTPUT: a list of tuples of variables, largest first, then by variable index

    EXAMPLES:

    The paper's Algorithm 3 finds only the strongly independent sets::

        sage: R.<x,y> = ZZ[]
        sage: R.ideal(x - y).maximal_independent_sets()
        [(x,), (y,)]
        sage: R.ideal(x - y).maximal_strongly_independent_sets()
        [(y,)]
    """
    algebra = _over_domain(ideal)
    return results.variable_tuples(algebra, maximal_sets(dependence.dependent_monomials(algebra), algebra.variables))
