"""
The Krull dimension of A[X]/I.

With a monic basis it is dim A + cdim (the paper's Algorithms 4 and 6). For A = k[Y]/J it is, free
or not, the dimension of the leading terms of a strong basis of J + I in k[Y, X].
"""

from __future__ import annotations

from sage.rings.ideal import Ideal_generic
from sage.rings.integer import Integer

from ..._algebras.bases import groebner, order_choice
from ..._algebras.bases.algebra import Algebra
from ..._algebras.boundary import arguments, refusals, specialization
from ..._algebras.boundary.reading import algebra_of, polynomial_ring, public
from ..._algebras.coefficients import properties
from ..._algebras.components import decomposition
from ..._algebras.families import strata
from ..._algebras.families.dimension import total_dimension
from ..._groundwork.monomials import hilbert
from ..._groundwork.monomials.arithmetic import ONE, Monomial
from ..._groundwork.monomials.dimension import dimension
from ..._groundwork.monomials.orders import Order, degrevlex, lex
from ..._groundwork.singular.bases import standard_basis
from ..._groundwork.support.sage_types import (
    IdealLike,
    IntegerLike,
    OrderLike,
    PrimeLike,
    SageIdeal,
    SageInteger,
    SageRing,
)
from ..._ideals.primes import local
from .hilbert import polynomial_of

_WAY_OUT = "sage_krull.krull_dimension(I), without an algorithm, answers for every ideal I"


@public
def krull_dimension(
    ideal: IdealLike,
    algorithm: str | None = None,
    order: OrderLike = None,
    base_dimension: IntegerLike = None,
    certificate: bool = False,
) -> SageInteger | tuple[SageInteger, list[SageIdeal]]:
    r"""
    Return the Krull dimension of `A[X]/I`, or `-1` for the zero ring.

    INPUT:

    - ``algorithm`` -- one of

      - ``None`` (default): the fastest proved route
      - ``'lex'``: the formula of the paper's Algorithm 4, in a lexicographic order. It finds one largest
        independent set, which is faster than listing all as :func:`sage_krull.paper.algorithm_4` does
      - ``'hilbert'``: the formula of Algorithm 6, in a degree-compatible order. It finds the Hilbert
        series by a faster recursion than :func:`sage_krull.paper.algorithm_6`
      - ``'leading_terms'``: from a complete strong basis
      - ``'fibers'``: from the fibers, over the same rings as :func:`fiber_dimensions`

      The paper's two raise :class:`NotFreeError` if the representation is not free.

    - ``order`` -- a name or a ``TermOrder``; by default the ring's own if the algorithm can use
      it, else ``'lex'`` or ``'degrevlex'``

    - ``base_dimension`` -- the dimension of `A`, for a ring where Sage cannot tell it

    - ``certificate`` -- if true, return ``(d, chain)``, with `d + 1` strictly ascending primes of
      `A[X]` that hold `I`. The ring must be finitely generated over ``ZZ`` or a field. If all
      largest components lie in special fibers, this needs a prime factor of an integer.

    EXAMPLES::

        sage: R.<x,y,z> = ZZ[]
        sage: I = R.ideal(x^2 + z*x, y + 6*z)
        sage: I.krull_dimension(), I.krull_dimension('lex'), I.krull_dimension('hilbert')
        (2, 2, 2)

    The paper stops where the representation is not free::

        sage: Q = R.quotient([2*x, 2*y])
        sage: Q.krull_dimension()
        3
        sage: Q.krull_dimension('lex')
        Traceback (most recent call last):
        ...
        sage_krull.NotFreeError: the representation is not free: the leading coefficient ideal at y is (2); ...

    A chain of primes shows that the dimension is reached::

        sage: d, chain = Q.krull_dimension(certificate=True)
        sage: d, [P.gens() for P in chain]
        (3, [[2], [z, 2], [y, z, 2], [x, y, z, 2]])

    Over a ring that is not finitely generated, a monic basis must be certain::

        sage: S.<u,v> = Zp(5)[]
        sage: S.ideal(u^2 - 5*v).krull_dimension()
        2
        sage: S.ideal(5*u - 1).krull_dimension()
        Traceback (most recent call last):
        ...
        NotImplementedError: over 5-adic Ring ... only a monic Gröbner basis is certain, ...
    """
    algebra = algebra_of(ideal)
    if not (algorithm is None or (isinstance(algorithm, str) and algorithm in _ALGORITHMS)):
        raise ValueError(
            f"unknown algorithm {algorithm!r}; choose None, {', '.join(map(repr, filter(None, _ALGORITHMS)))}"
        )
    if base_dimension is not None:
        base_dimension = arguments.integer(base_dimension, "base_dimension")
        known = properties.dimension(algebra.A)
        if base_dimension < 0 and known is None:
            raise ValueError("base_dimension must not be negative")
        if known not in (None, base_dimension):
            raise ValueError(f"base_dimension is {base_dimension}, but {algebra.A.ring} has dimension {known}")
    if certificate:
        refusals.require_primes(algebra, "a chain of primes")
    given = None if order is None else order_choice.given(algebra, order)
    d = Integer(_ALGORITHMS[algorithm](algebra, given, base_dimension))
    return (d, decomposition.longest_chain(algebra, d)) if certificate else d


@public
def local_dimension(ideal: IdealLike, p: PrimeLike) -> SageInteger:
    r"""
    Return the Krull dimension of `A[X]/I` localized at a prime, or `-1` where that is the zero ring.

    INPUT:

    - ``p`` -- one of

      - a prime ideal of `A[X]`, or of a quotient of it: the answer is the dimension of the local ring there
      - a prime of `A`, written as for :func:`fiber`: the answer is the dimension of `A_p[X]/I`. Over
        ``ZZ`` it is also the dimension over the `p`-adic integers.

    EXAMPLES:

    Over the 5-adic integers the quotient by `5u - 1` is a field::

        sage: R.<u> = ZZ[]
        sage: I = R.ideal(5*u - 1)
        sage: sage_krull.local_dimension(I, 5), sage_krull.local_dimension(I, 7)
        (0, 1)

    A plane over `\mathbb{F}_2` and a copy of `\mathbb{Z}`::

        sage: R.<x,y> = ZZ[]
        sage: I = R.ideal(2*x, 2*y)
        sage: [sage_krull.local_dimension(I, R.ideal(q, x, y)) for q in (0, 2, 3)]
        [0, 2, 1]
        sage: sage_krull.local_dimension(I, R.ideal(3, x - 1))
        -1
    """
    algebra = refusals.require_primes(algebra_of(ideal), "local_dimension")
    if _is_given_in(algebra.ring, p):
        algebra, P = decomposition.prime_of_ring(algebra, p)
        return Integer(local.local_dimension(decomposition.preimage(algebra), P))
    algebra, prime = specialization.prime_of(algebra, p)
    return Integer(local.dimension_near(decomposition.preimage(algebra), prime.in_order()))


def _is_given_in(R: SageRing, p: PrimeLike) -> bool:
    """Whether p is an ideal of R or of a quotient, or else has generators there that are not all constant."""
    if polynomial_ring(p) is not R:
        return False
    return isinstance(p, Ideal_generic) or not all(f.is_constant() for f in algebra_of(p).sage_generators)


def _by_lex(algebra: Algebra, order: Order | None, base_dimension: int | None) -> int:
    """The formula of Algorithm 4."""
    order = order or (algebra.own_order if algebra.own_order.is_lexicographic() else lex(algebra.variables))
    if not order.is_lexicographic():
        raise ValueError("algorithm 'lex' needs a lexicographic order")
    return _by_monic_basis(algebra, order, base_dimension)


def _by_monic_basis(algebra: Algebra, order: Order, base_dimension: int | None) -> int:
    G = refusals.monic_monomials(algebra, order, _WAY_OUT)
    if _is_zero_ring(algebra, G):
        return -1
    c = dimension(G, len(algebra.variables))
    return c + _base_dimension(algebra, base_dimension)


def _by_hilbert_polynomial(algebra: Algebra, order: Order | None, base_dimension: int | None) -> int:
    """The formula of Algorithm 6."""
    order = order or order_choice.by_degree(algebra)
    if not order.is_degree_compatible():
        raise ValueError("algorithm 'hilbert' needs a degree-compatible order, such as 'deglex' or 'degrevlex'")
    G = refusals.monic_monomials(algebra, order, _WAY_OUT)
    if _is_zero_ring(algebra, G):
        return -1
    p = polynomial_of(hilbert.numerator(G), len(algebra.variables) + 1)
    return p.degree() + _base_dimension(algebra, base_dimension)


def _is_zero_ring(algebra: Algebra, leading: list[Monomial]) -> bool:
    return ONE in leading or properties.dimension(algebra.A) == -1


def _base_dimension(algebra: Algebra, given: int | None) -> int:
    d = properties.dimension(algebra.A) if given is None else given
    if d is None:
        raise NotImplementedError(f"cannot tell the Krull dimension of {algebra.A.ring}; give it as base_dimension")
    return d


def _by_leading_terms(algebra: Algebra, order: Order | None, base_dimension: int | None) -> int:
    if algebra.A.needs_monic_basis:
        return _by_monic_basis(algebra, order or order_choice.cheap(algebra), base_dimension)
    count = algebra.variables.stop
    if order or not algebra.A.size:
        return groebner.basis(algebra, order or degrevlex(algebra.variables)).dimension(count)
    return standard_basis(algebra.presented, algebra.A.ground, degrevlex(range(count))).dimension(count)


def _by_fibers(algebra: Algebra, order: Order | None, base_dimension: int | None) -> int:
    refusals.require_finitely_generated(algebra, "algorithm 'fibers'")
    return strata.dimension_by_fibers(algebra)


def _by_fastest_route(algebra: Algebra, order: Order | None, base_dimension: int | None) -> int:
    if algebra.A.needs_monic_basis:
        usable = order if order and groebner.is_free(algebra, order) else order_choice.cheap(algebra)
        return _by_monic_basis(algebra, usable, base_dimension)
    return total_dimension(algebra)


_ALGORITHMS = {
    None: _by_fastest_route,
    "lex": _by_lex,
    "hilbert": _by_hilbert_polynomial,
    "leading_terms": _by_leading_terms,
    "fibers": _by_fibers,
}
