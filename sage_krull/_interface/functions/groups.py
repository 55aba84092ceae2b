"""The additive group of ZZ[X]/I or (ZZ/n)[X]/I, and of its filtered and graded pieces."""

from __future__ import annotations

from collections import defaultdict
from typing import TYPE_CHECKING

from sage.matrix.constructor import matrix
from sage.misc.misc_c import prod
from sage.rings.finite_rings.integer_mod_ring import IntegerModRing_generic
from sage.rings.integer_ring import ZZ

from ..._algebras.bases import canonical, groebner, order_choice
from ..._algebras.bases.algebra import Algebra
from ..._algebras.boundary import arguments
from ..._algebras.boundary.reading import algebra_of, public
from ..._groundwork.monomials.arithmetic import Monomial
from ..._groundwork.monomials.coprime import coprime_base, sharing
from ..._groundwork.monomials.hypergraphs import split
from ..._groundwork.monomials.orders import Order
from ..._groundwork.polynomials.arithmetic import Polynomial, difference
from ..._groundwork.support.limits import check_entries
from ..._groundwork.support.sage_types import IdealLike, IntegerLike, SageInteger
from .hilbert import is_homogeneous, ring_weights

if TYPE_CHECKING:
    from sage.groups.additive_abelian.additive_abelian_group import AdditiveAbelianGroup_class


@public
def additive_group(
    ideal: IdealLike, max_degree: IntegerLike = None, degree: IntegerLike = None
) -> AdditiveAbelianGroup_class:
    r"""
    Return the additive group of `A[X]/I` or of a piece of it, over ``ZZ`` or ``Zmod(n)``.

    INPUT:

    - ``max_degree`` -- if given, only the classes of degree at most this. It ignores the ring's
      weights: every variable counts 1.
    - ``degree`` -- if given, only the graded piece of this degree in the ring's weights, for which
      the ideal must be homogeneous

    Give at most one of the two. Without either, the group must be finitely generated.

    OUTPUT: an additive abelian group, whose ``invariants()`` have `0` for a factor `\ZZ`

    EXAMPLES:

    The module representation in ``lex`` has two factors `\ZZ/2`, but is only the graded group::

        sage: R.<x,y> = ZZ[]
        sage: R.ideal(x^2, x*y, y^2, 2*x - y, 2*y).additive_group().invariants()
        (4, 0)
        sage: R.ideal(2*x, y).additive_group(max_degree=2).invariants()
        (2, 2, 0)

    The pieces of a graded ring, and a ring over `\ZZ/12`::

        sage: R.<a,b,c> = PolynomialRing(ZZ, order=TermOrder('wdegrevlex', (1, 2, 1)))
        sage: I = R.ideal(2*a, 2*c, 8*b, c^2 + a*c, a^2 + a*c)
        sage: [I.additive_group(degree=d).invariants() for d in range(5)]
        [(0,), (2, 2), (2, 8), (2, 2, 2), (2, 2, 8)]
        sage: S.<u> = Zmod(12)[]
        sage: S.ideal(u^2, 8*u).additive_group().invariants()
        (4, 12)
    """
    algebra = algebra_of(ideal)
    A = algebra.A
    if A.ring is not ZZ and not isinstance(A.ring, IntegerModRing_generic):
        raise NotImplementedError(
            f"additive_group is offered over ZZ and Zmod(n), not over {A.ring}; write the ring over ZZ"
        )
    if max_degree is not None and degree is not None:
        raise ValueError("give either max_degree, for all classes up to a degree, or degree, for one graded piece")
    order, generators = _filtered(algebra, max_degree) if degree is None else _graded(algebra, degree)
    if A.ground is not ZZ:  # a vector space over a prime field
        return _group([A.ground.characteristic()] * len(generators), 0)
    # A monomial m with I_m = (c) gives the relation between cm and its remainder, and these are all relations.
    leading = groebner.leading_terms(algebra, order)
    multiples = [{m: c} for m in generators if (c := leading.ideal(m).integer)]
    relations = list(map(difference, multiples, canonical.normal_forms(algebra, multiples, order)))
    orders = [d for block in split(relations, iter) for d in _elementary_divisors(block)]
    return _group(_invariant_factors(orders), len(generators) - len(relations))


def _filtered(algebra: Algebra, max_degree: IntegerLike) -> tuple[Order, list[Monomial]]:
    """In a degree order, no remainder has a higher degree than its polynomial."""
    bound = None if max_degree is None else arguments.integer(max_degree, "max_degree")
    order = order_choice.cheap(algebra, by_degree=True)
    _check_size(canonical.count_standard_monomials(algebra, order, bound), "max_degree")
    return order, canonical.standard_monomials(algebra, order, bound)


def _graded(algebra: Algebra, degree: IntegerLike) -> tuple[Order, list[Monomial]]:
    """The reduced basis of a homogeneous ideal is homogeneous in every order, so remainders keep their degree."""
    degree, weights = arguments.integer(degree, "degree"), ring_weights(algebra)
    if not is_homogeneous(algebra, weights):
        raise ValueError(
            "the ideal is not homogeneous for the ring's weights, so it has no graded pieces; "
            "use max_degree, or give the ring other weights with TermOrder('wdegrevlex', weights)"
        )
    order = order_choice.cheap(algebra)
    _check_size(canonical.count_of_degree(algebra, order, weights, degree), "degree")
    return order, canonical.monomials_of_degree(algebra, order, weights, degree)


def _check_size(generators: int, bound: str) -> None:
    """Sage's group holds square matrices, with a row for each generator."""
    check_entries(generators**2, "the matrix of relations", f"give a lower {bound}, or see module_representation")


def _group(torsion: list[SageInteger], rank: int) -> AdditiveAbelianGroup_class:
    """Sage's ``AdditiveAbelianGroup``, without the Hermite and Smith forms that it takes minutes to find again."""
    from sage.groups.additive_abelian.additive_abelian_group import AdditiveAbelianGroup_class
    from sage.modules.fg_pid.fgp_module import FGP_Module_class

    cover = ZZ ** (len(torsion) + rank)
    rows = [d * cover.gen(i) for i, d in enumerate(torsion)]
    group = AdditiveAbelianGroup_class.__new__(AdditiveAbelianGroup_class)
    FGP_Module_class.__init__(group, cover, cover.span(rows, check=False, already_echelonized=True), check=False)
    group.invariants.set_cache((*torsion, *[ZZ.zero()] * rank))
    return group


def _elementary_divisors(relations: list[Polynomial]) -> list[SageInteger]:
    columns = sorted({m for f in relations for m in f})
    return matrix(ZZ, [[f.get(m, 0) for m in columns] for f in relations]).elementary_divisors()[: len(relations)]


def _invariant_factors(orders: list[SageInteger]) -> list[SageInteger]:
    """The chain of divisors for a product of cyclic groups, without factoring."""
    base = coprime_base(orders)
    exponents = defaultdict(list)
    for d, shared in zip(orders, sharing(orders, base)):
        for b in shared:
            exponents[b].append(d.valuation(b))
    factors = defaultdict(list)
    for b in base:
        for k, e in enumerate(sorted(exponents[b], reverse=True)):
            factors[k].append(ZZ(b) ** e)
    return sorted(map(prod, factors.values()))
