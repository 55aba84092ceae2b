"""
Sage's own questions about ideals, over every ring that is finitely generated over ZZ or a field.

These are methods only, with Sage's signatures. An ideal of a quotient ring is treated through its preimage. Each
ideal that comes back is given by its short reduced basis in a degree order.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice
from typing import Any

from sage.rings.ideal import Ideal_generic
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.multi_polynomial_sequence import PolynomialSequence, PolynomialSequence_generic
from sage.structure.richcmp import op_EQ, op_GE, op_GT, op_LE, op_NE

from ..._algebras.bases import canonical
from ..._algebras.bases.algebra import Algebra
from ..._algebras.bases.memory import Remembered
from ..._algebras.boundary import arguments, refusals, results
from ..._algebras.boundary.reading import algebra_of, cover, public
from ..._algebras.components.decomposition import Found, preimage, spanned
from ..._groundwork.polynomials.arithmetic import leading_term
from ..._groundwork.singular import elimination
from ..._groundwork.support.compat import UnivariateRing
from ..._groundwork.support.sage_types import IdealLike, SageElement, SageIdeal, SageInteger, SageRing, VariablesLike
from ..._ideals.polynomial_ideals import Ideal


def read(ideal: IdealLike, notion: str) -> Algebra:
    return refusals.require_finitely_generated(algebra_of(ideal), notion)


def _holds(ideal: SageIdeal, elements: Sequence[SageElement]) -> bool:
    if not (elements := [f for f in elements if f]):
        return True
    algebra, lifts = read(ideal, "membership").lifting(elements)
    return preimage(algebra).contains(*lifts)


def as_element(ring: SageRing, x: object) -> SageElement | None:
    """What converts into the ring, there. Nothing else is a member of its ideals."""
    try:
        return ring(x)
    except (TypeError, ValueError, ZeroDivisionError, NotImplementedError):
        return None


@public
def contains(ideal: SageIdeal, x: object) -> bool:
    """Return whether ``x`` converts into the ring, and lies in the ideal."""
    f = as_element(ideal.ring(), x)
    return f is not None and _holds(ideal, [arguments.element(algebra_of(ideal).ring, f)])


def are_comparable(ideal: SageIdeal, other: object) -> bool:
    """Whether both are ideals of one ring, up to its term order."""
    if not isinstance(other, Ideal_generic):
        return False
    R, S = ideal.ring(), other.ring()
    if R == S or cover(R) is not None or isinstance(R, UnivariateRing):
        return bool(R == S)
    return cover(S) is None and hasattr(S, "term_order") and S.change_ring(order=R.term_order()) == R


def _generators_in(ring: SageRing, ideal: SageIdeal) -> list[SageElement]:
    """Generators of the preimage of an ideal, in a polynomial ring with the same variables."""
    return [f if f.parent() is ring else ring(f.dict()) for f in algebra_of(ideal).sage_generators]


def _is_inside(small: SageIdeal, large: SageIdeal) -> bool:
    R = algebra_of(large).ring
    given = algebra_of(large).sage_generators
    return _holds(large, [f for f in _generators_in(R, small) if f not in given])


@public
def compare(ideal: SageIdeal, other: SageIdeal, op: int) -> bool:
    """Compare two ideals by inclusion."""
    if not are_comparable(ideal, other):
        raise TypeError(f"cannot compare an ideal of {ideal.ring()} with {other!r}; map both into one ring")
    if ideal.ring() is other.ring() and ideal.gens() == other.gens():
        return op in (op_EQ, op_LE, op_GE)
    if op in (op_GE, op_GT):
        ideal, other = other, ideal
    if not _is_inside(ideal, other):
        return op == op_NE
    return op in (op_LE, op_GE) or _is_inside(other, ideal) == (op == op_EQ)


@public
def is_one(ideal: SageIdeal) -> bool:
    """Return whether this is the unit ideal."""
    return preimage(read(ideal, "is_one")).is_one


@public
def is_trivial(ideal: SageIdeal) -> bool:
    """Return whether this is the zero ideal or the unit ideal."""
    return not ideal or is_one(ideal)


@public
def reduce(ideal: SageIdeal, f: SageElement) -> SageElement:
    """Return the normal form of ``f``, as an element of the ring of the ideal."""
    algebra = read(ideal, "reduce")
    algebra, lifts = algebra.lifting([arguments.element(algebra.ring, f)])
    return ideal.ring()(results.element(algebra, canonical.normal_forms(algebra, list(lifts), algebra.own_order)[0]))


@public
def groebner_basis(
    ideal: SageIdeal, algorithm: str = "", deg_bound: Any = None, mult_bound: Any = None, prot: bool = False
) -> Sequence[SageElement]:
    r"""
    Return a reduced Gröbner basis over the coefficient ring, by descending leading monomial.

    Over ``ZZ``, `k[t]` and fields it is the one of :func:`strong_groebner_basis`. For an ideal of a quotient
    ring it consists of the classes of those elements of the basis of the preimage that the relations do not
    reduce at their leading term.

    INPUT:

    - ``algorithm`` -- must be empty, since Sage's algorithms do not take this ring
    - ``deg_bound``, ``mult_bound``, ``prot`` -- Sage's options, without effect here: the basis is complete

    EXAMPLES::

        sage: R.<u> = ZZ[]
        sage: R.ideal(u^2 + 1, 2*u).groebner_basis()
        [u^2 + 1, 2]
    """
    if algorithm:
        raise ValueError(f"the algorithm {algorithm!r} does not take {ideal.ring()}; leave it out")
    algebra, ring = read(ideal, "groebner_basis"), ideal.ring()
    basis = _sage_basis(algebra)
    if cover(ring) is not None:
        relations, lifts = algebra_of(ring).lifting(basis)
        order = relations.own_order.above(relations.A.order)
        lifts = canonical.normal_forms(relations.with_generators([]), list(lifts), relations.own_order)
        rests = canonical.normal_forms(relations, lifts, relations.own_order)
        basis = [ring(g) for g, f, rest in zip(basis, lifts, rests) if leading_term(f, order)[0] in rest]
    if isinstance(algebra.ring, UnivariateRing):
        return PolynomialSequence_generic([tuple(basis or [ring.zero()])], ring, immutable=True)
    # Sage's basis of the zero ideal is [0], but [] where it has one from its toy implementation.
    is_empty = algebra.variables and (algebra.A.evidently_field or cover(algebra.A.ring) is ZZ)
    return PolynomialSequence(ring, list(basis) or [ring.zero()] * (not is_empty), immutable=True)


@Remembered
def _sage_basis(algebra: Algebra) -> list[SageElement]:
    """Over some fields Sage asks for it in each remainder."""
    return results.elements(algebra, canonical.basis_over_A(algebra, algebra.own_order))


@public
def by_basis(ideal: SageIdeal) -> SageIdeal:
    """Return the same ideal, with the generators that our results have."""
    algebra = algebra_of(ideal)
    return Found(algebra, preimage(algebra)).sage(ideal)


def _together(ideal: SageIdeal, others: Sequence[SageIdeal], notion: str) -> tuple[Algebra, list[Ideal]]:
    """The algebra of an ideal, and the preimages of other ideals, over one presentation."""
    algebra = read(ideal, notion)
    for other in others:
        if not (isinstance(other, Ideal_generic) and other.ring() == ideal.ring()):
            raise TypeError(f"{notion} needs an ideal of {ideal.ring()}, not {other!r}")
    groups = [_generators_in(algebra.ring, other) for other in others]
    algebra, lifts = algebra.lifting([f for group in groups for f in group])
    rest = iter(lifts)
    return algebra, [spanned(algebra, islice(rest, len(group))) for group in groups]


@public
def intersection(ideal: SageIdeal, *others: SageIdeal) -> SageIdeal:
    r"""
    Return the intersection with other ideals of the same ring.

    EXAMPLES::

        sage: R.<u> = ZZ[]
        sage: R.ideal(2, u).intersection(R.ideal(3)).gens()
        (3*u, 6)
    """
    algebra, preimages = _together(ideal, others, "intersection")
    return Found(algebra, preimage(algebra).intersection(preimages)).sage(ideal)


@public
def quotient(ideal: SageIdeal, J: SageIdeal) -> SageIdeal:
    r"""
    Return the ideal `I : J` of all `f` with `fJ` in `I`.

    EXAMPLES::

        sage: R.<u> = ZZ[]
        sage: R.ideal(4*u, u^2).quotient(R.ideal(2*u)).gens()
        (u, 2)
    """
    algebra, (divisor,) = _together(ideal, [J], "quotient")
    return Found(algebra, preimage(algebra).colon(divisor.basis)).sage(ideal)


@public
def saturation(ideal: SageIdeal, other: SageIdeal | SageElement) -> tuple[SageIdeal, SageInteger]:
    r"""
    Return the saturation `I : J^\infty`, and the least `k` for which it equals `I : J^k`.

    INPUT:

    - ``other`` -- the ideal `J`, or one or several elements that span it

    EXAMPLES::

        sage: R.<u> = ZZ[]
        sage: R.ideal(4*u, u^2).saturation(2)
        (Principal ideal (u) of Univariate Polynomial Ring in u over Integer Ring, 2)
    """
    J = other if isinstance(other, Ideal_generic) else ideal.ring().ideal(other)
    algebra, (divisor,) = _together(ideal, [J], "saturation")
    current, k = preimage(algebra), 0
    while not (larger := current.colon(divisor.basis)) <= current:
        current, k = larger, k + 1
    return Found(algebra, current).sage(ideal), Integer(k)


@public
def elimination_ideal(ideal: SageIdeal, variables: VariablesLike, algorithm: str | None = None) -> SageIdeal:
    r"""
    Return the ideal that is spanned by the elements that are free of some variables.

    INPUT:

    - ``variables`` -- a variable of the ring, or a list of them
    - ``algorithm`` -- ``None``, or Sage's default ``'libsingular'``

    EXAMPLES::

        sage: R.<u> = ZZ[]
        sage: R.ideal(u^2 + 1, u - 2).elimination_ideal(u)
        Principal ideal (5) of Univariate Polynomial Ring in u over Integer Ring
    """
    if algorithm not in (None, "libsingular", "libsingular:eliminate"):
        raise ValueError(f"the algorithm {algorithm!r} does not take {ideal.ring()}; leave it out")
    algebra = read(ideal, "elimination_ideal")
    whole, unwanted = preimage(algebra), arguments.variable_set(algebra, variables)
    order = whole.order.restricted(set(range(whole.size)) - unwanted)
    part = elimination.eliminated(sorted(unwanted), whole.generators, whole.ground, order)
    return Found(algebra, whole.spanned(part)).sage(ideal)


def polynomial_ideal(ideal: SageIdeal, saturate: bool = True) -> SageIdeal:
    """The polynomials in an ideal of A[x, 1/x]. Without ``saturate``, some of them that span it."""
    R = ideal.ring().polynomial_ring()
    spanning = R.ideal([R(f.polynomial_construction()[0]) for f in ideal.gens()])
    saturated, exponent = saturation(spanning, R.gen()) if saturate else (spanning, 0)
    return saturated if exponent else spanning
