r"""
The six algorithms of Francis and Dukkipati as printed, to be read beside the paper and run on small examples.

Each takes an ideal of `A[X]`, or anything else that the functions of :mod:`sage_krull` take. Where
the paper exits because the short reduced Gröbner basis `G` is not monic, it raises
:class:`~sage_krull.NotFreeError`. Algorithms 2 to 6 take exponential time on easy input, so each
docstring names the fast function for the same answer.

The algorithms look only at the leading monomials of `G`, so in the code ``G`` is the list of those.

EXAMPLES::

    sage: from sage_krull import paper
    sage: R.<x,y,z> = PolynomialRing(ZZ, order='lex')
    sage: I = R.ideal(x^2 + z*x, y + 6*z)
    sage: paper.algorithm_1(I), paper.algorithm_2(I), paper.algorithm_4(I)
    ((z,), 1, 2)
    sage: paper.algorithm_4(R.ideal(2*x))
    Traceback (most recent call last):
    ...
    sage_krull.NotFreeError: the representation is not free: the leading coefficient ideal at x is (2); ...
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import wraps
from typing import ParamSpec, TypeVar

from sage.misc.misc_c import prod
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ
from sage.structure.element import Element

from ._algebras.bases import order_choice
from ._algebras.bases.algebra import Algebra
from ._algebras.boundary import arguments, refusals, results
from ._algebras.boundary.reading import algebra_of, public
from ._algebras.coefficients import properties
from ._groundwork.monomials.arithmetic import ONE, Monomial, degree, lcm, minimal
from ._groundwork.monomials.independent_sets import avoids
from ._groundwork.monomials.orders import Order
from ._groundwork.support.limits import check_entries
from ._groundwork.support.sage_types import IdealLike, SageElement, SageInteger, SagePolynomial, VariablesLike

__all__ = ["algorithm_1", "algorithm_2", "algorithm_3", "algorithm_4", "algorithm_5", "algorithm_6"]

_P = ParamSpec("_P")
_T = TypeVar("_T")
_Set = frozenset[int]


def _printed(fast: str) -> Callable[[Callable[_P, _T]], Callable[_P, _T]]:
    """Make an algorithm public in this module. Where Python's stack ends, it points to the function ``fast``."""

    def decorate(algorithm: Callable[_P, _T]) -> Callable[_P, _T]:
        @public
        @wraps(algorithm)
        def guarded(*args: _P.args, **kwargs: _P.kwargs) -> _T:
            try:
                return algorithm(*args, **kwargs)
            except RecursionError:
                raise RecursionError(
                    f"{algorithm.__name__} recurses too deeply on this ideal; use sage_krull.{fast}"
                ) from None

        guarded.__module__ = __name__
        return guarded

    return decorate


@_printed("left_basic_set")
def algorithm_1(ideal: IdealLike) -> tuple[SagePolynomial, ...]:
    r"""
    Return the left basic set for the ring's order, over a domain.

    The paper leaves open which variable to select. We go from the smallest up, as its proof does.
    :func:`~sage_krull.left_basic_set` gives the same set, and needs no monic basis.

    OUTPUT: a tuple of variables

    EXAMPLES::

        sage: from sage_krull.paper import algorithm_1
        sage: R.<x,y,z> = PolynomialRing(ZZ, order='lex')
        sage: algorithm_1(R.ideal(x*y, x*z))
        (y, z)
    """
    algebra = _over_domain(ideal)
    G = _monic_basis(algebra, algebra.own_order, "left_basic_set")
    if ONE in G:
        raise ValueError("the ideal is the whole ring, so no set of variables is independent")
    S: _Set = frozenset()
    U = algebra.own_order.ascending()
    for x in U:
        if avoids(S | {x}, G):
            S = S | {x}
    return results.variable_tuple(algebra, S)


@_printed("combinatorial_dimension")
def algorithm_2(ideal: IdealLike) -> SageInteger:
    r"""
    Return the combinatorial dimension over a domain, or `-1` for the unit ideal.

    The paper asks for a lexicographic order. With a monic basis every order gives the same number,
    so the ring's own is used. The fast function is :func:`~sage_krull.combinatorial_dimension`.

    EXAMPLES::

        sage: from sage_krull.paper import algorithm_2
        sage: R.<x,y,z> = PolynomialRing(ZZ, order='lex')
        sage: algorithm_2(R.ideal(x*y, x*z))
        2
    """
    algebra = _over_domain(ideal)
    G = _monic_basis(algebra, algebra.own_order, "combinatorial_dimension")
    return Integer(-1 if ONE in G else _algorithm_2(G, algebra.variables))


def _algorithm_2(G: Sequence[Monomial], X: Sequence[int]) -> int:
    c = 0
    for M in _algorithm_3(G, frozenset(), X, []):
        c = max(c, len(M))
    return c


@_printed("maximal_strongly_independent_sets")
def algorithm_3(
    ideal: IdealLike, S: VariablesLike = (), U: VariablesLike = None, M: Iterable[VariablesLike] = ()
) -> list[tuple[SagePolynomial, ...]]:
    r"""
    Return the maximal strongly independent sets for the ring's order, over a domain.

    The paper calls them the maximal independent sets, but there may be more of those. The fast
    function is :func:`~sage_krull.maximal_strongly_independent_sets`.

    INPUT:

    - ``S`` -- a strongly independent set of variables to start from (default: none)
    - ``U`` -- the variables that may be added to it (default: all others)
    - ``M`` -- a list of the sets found so far; they are kept, and no subset of one is added

    OUTPUT: a list of tuples of variables, largest first, then by variable index

    EXAMPLES::

        sage: from sage_krull.paper import algorithm_3
        sage: R.<x,y,z> = PolynomialRing(ZZ, order='lex')
        sage: algorithm_3(R.ideal(x*y, x*z))
        [(y, z), (x,)]
        sage: algorithm_3(R.ideal(x*y, x*z), S=[z], U=[x], M=[[x]])
        [(x,), (z,)]

    Modulo `x - y` the set `\{x, z\}` is independent too::

        sage: algorithm_3(R.ideal(x - y))
        [(y, z)]
    """
    algebra = _over_domain(ideal)
    G = _monic_basis(algebra, algebra.own_order, "maximal_strongly_independent_sets")
    S = arguments.variable_set(algebra, S)
    U = frozenset(algebra.variables) if U is None else arguments.variable_set(algebra, U)
    if isinstance(M, (str, Element)) or not isinstance(M, Iterable):
        raise TypeError(f"M must be a list of sets of variables, not {M!r}")
    found = list(dict.fromkeys(arguments.variable_set(algebra, T) for T in M))
    if not all(avoids(T, G) for T in [S, *found] if T):
        raise ValueError("S and the sets in M must be strongly independent: no leading monomial may lie in them")
    return [] if ONE in G else results.variable_tuples(algebra, _algorithm_3(G, S, sorted(U - S), found))


def _algorithm_3(G: Sequence[Monomial], S: _Set, U: Sequence[int], M: list[_Set]) -> list[_Set]:
    while U:
        u, U = U[0], U[1:]
        if avoids(S | {u}, G):
            M = _algorithm_3(G, S | {u}, U, M)
    if not any(S <= T for T in M):
        M = [*M, S]
    return M


@_printed("krull_dimension")
def algorithm_4(ideal: IdealLike) -> SageInteger:
    r"""
    Return the Krull dimension of `A[X]/I` as `c + d_A`, or `-1` for the zero ring.

    Here `c` comes from Algorithm 2, in the ring's order, and `d_A` is the dimension of `A`, which
    need not be a domain. The fast function is :func:`~sage_krull.krull_dimension`.

    EXAMPLES::

        sage: from sage_krull.paper import algorithm_4
        sage: R.<x,y> = PolynomialRing(QQ['s,t'], order='lex')
        sage: algorithm_4(R.ideal(x*y + 1))
        3
    """
    algebra = algebra_of(ideal)
    G = _monic_basis(algebra, algebra.own_order, "krull_dimension")
    if ONE in G:
        return Integer(-1)
    d_A = _base_dimension(algebra)
    c = _algorithm_2(G, algebra.variables)
    return Integer(c + d_A)


@_printed("affine_hilbert_series")
def algorithm_5(ideal: IdealLike) -> SageElement:
    r"""
    Return the affine Hilbert series, as a fraction in ``t``.

    It needs a degree-compatible order: the ring's own if that is one, and else ``'degrevlex'``.
    The fast function is :func:`~sage_krull.affine_hilbert_series`.

    EXAMPLES::

        sage: from sage_krull.paper import algorithm_5
        sage: R.<x,y,z> = PolynomialRing(ZZ, order='deglex')
        sage: H = algorithm_5(R.ideal(x*y, x*z))
        sage: t = H.parent().gen()
        sage: H == (1 + t - t^2)/(1 - t)^3
        True
    """
    algebra = algebra_of(ideal)
    G = _monic_basis(algebra, order_choice.by_degree(algebra), "affine_hilbert_series")
    t, n = ZZ["t"].gen(), len(algebra.variables)
    return _algorithm_5(G, t) / (1 - t) ** (n + 1)


def _algorithm_5(G: Sequence[Monomial], t: SagePolynomial) -> SagePolynomial:
    """Every series in the recursion has the denominator (1 - t)^(n + 1). This is the numerator."""
    if not G:
        return t**0
    m_1, *J = G
    check_entries(degree(m_1) + 1, "the numerator", "affine_hilbert_polynomial and krull_dimension do without it")
    H_J = _algorithm_5(J, t)
    H_J_prime = _algorithm_5(minimal(lcm(m_1, m) for m in J), t)
    return (1 - t ** degree(m_1)) + H_J - H_J_prime


@_printed("krull_dimension")
def algorithm_6(ideal: IdealLike) -> SageInteger:
    r"""
    Return the Krull dimension of `A[X]/I` as `k + d_A`, or `-1` for the zero ring.

    Here `k` is the degree of the Hilbert polynomial, from Algorithm 5 and in its order, and `d_A` is
    the dimension of `A`. The fast function is :func:`~sage_krull.krull_dimension`.

    EXAMPLES::

        sage: from sage_krull.paper import algorithm_6
        sage: R.<x,y,z> = PolynomialRing(ZZ, order='deglex')
        sage: algorithm_6(R.ideal(x*y, x*z))
        3
    """
    algebra = algebra_of(ideal)
    G = _monic_basis(algebra, order_choice.by_degree(algebra), "krull_dimension")
    if ONE in G:
        return Integer(-1)
    d_A = _base_dimension(algebra)
    x, n = QQ["x"].gen(), len(algebra.variables)
    a = _algorithm_5(G, ZZ["t"].gen()).dict()
    p = x.parent().sum(a[i] * _binomial(x + n - i, n) for i in a)
    k = p.degree()
    return Integer(k + d_A)


def _binomial(f: SagePolynomial, n: int) -> SagePolynomial:
    """C(f, n) as a polynomial, without the symbolic ring, which small installs lack."""
    return prod(((f - j) / (j + 1) for j in range(n)), f.parent().one())


def _over_domain(ideal: IdealLike) -> Algebra:
    algebra = algebra_of(ideal)
    refusals.require_domain(algebra, "independence")
    return algebra


def _monic_basis(algebra: Algebra, order: Order, fast: str) -> list[Monomial]:
    """The paper's "if G is not monic, exit". Over the zero ring every ideal is the unit ideal."""
    G = refusals.monic_monomials(algebra, order, f"the paper exits here, so try sage_krull.{fast}(I)")
    return [ONE] if properties.dimension(algebra.A) == -1 else G


def _base_dimension(algebra: Algebra) -> int:
    d_A = properties.dimension(algebra.A)
    if d_A is None:
        raise NotImplementedError(
            f"cannot tell the Krull dimension of {algebra.A.ring}; give it to krull_dimension as base_dimension"
        )
    return d_A
