"""
Canonical Gröbner bases over A, normal forms and standard monomials.

Two generating sets of one ideal give the same results. I_J stands for the ideal of the leading
coefficients at a monomial: those of all elements of I that have it as their leading monomial.
"""

from __future__ import annotations

from sage.structure.sequence import Sequence

from ..._algebras.bases import canonical, groebner, order_choice
from ..._algebras.boundary import arguments, refusals, results
from ..._algebras.boundary.reading import algebra_of, public
from ..._algebras.coefficients import properties
from ..._algebras.coefficients.sage_ideals import sage_ideal
from ..._algebras.families.freeness import is_free
from ..._groundwork.monomials.arithmetic import shifted
from ..._groundwork.support.sage_types import IdealLike, IntegerLike, OrderLike, SageIdeal, SagePolynomial
from .hilbert import ring_weights

_Certificate = list[SagePolynomial] | tuple[SagePolynomial, SageIdeal]


@public
def has_free_representation(
    ideal: IdealLike, order: OrderLike = None, certificate: bool = False
) -> bool | tuple[bool, _Certificate]:
    r"""
    Return whether the short reduced Gröbner basis is monic.

    Then the standard monomials are a basis of `A[X]/I` over `A`. This depends on the order, and is
    stronger than being a free module; see :func:`free_order` and :func:`is_flat`.

    INPUT:

    - ``order`` -- a name or a ``TermOrder`` (default: the ring's own)

    - ``certificate`` -- if true, return ``(True, monic basis)`` or ``(False, (monomial, ideal))``,
      for the least monomial whose leading coefficient ideal is neither zero nor `A`

    EXAMPLES::

        sage: R.<x,y> = ZZ[]
        sage: R.ideal(3*x, 5*x).has_free_representation(certificate=True)
        (True, [x])
        sage: I = R.ideal(2*x + y)
        sage: I.has_free_representation(certificate=True)
        (False, (x, Principal ideal (2) of Integer Ring))
        sage: I.has_free_representation(order='invlex')
        True
    """
    algebra = algebra_of(ideal)
    order = order_choice.given(algebra, order)
    if not certificate:
        return is_free(algebra, order)
    if groebner.leading_terms(algebra, order).obstacles:
        return False, refusals.obstacle(algebra, order)
    return True, results.elements(algebra, canonical.basis_over_A(algebra, order))


@public
def short_reduced_groebner_basis(ideal: IdealLike, order: OrderLike = None) -> list[SagePolynomial]:
    r"""
    Return the paper's short reduced Gröbner basis, by descending leading monomial.

    At each leading monomial it has as many elements as the leading coefficient ideal needs
    generators, beyond those from divisors of the monomial. That number is least over ``ZZ``,
    `k[t]` and fields, and whenever the basis is monic. Over other rings no element can be left
    out, but other generators might be fewer.

    INPUT:

    - ``order`` -- a name or a ``TermOrder`` (default: the ring's own)

    EXAMPLES::

        sage: R.<x,y> = ZZ[]
        sage: R.ideal(2*x, 3*y).short_reduced_groebner_basis()
        [2*x, 3*y]
        sage: A.<s,t> = QQ[]; S.<u,v> = A[]
        sage: S.ideal(s*u, (1 - s)*u, t*v).short_reduced_groebner_basis()
        [u, t*v]
    """
    algebra = algebra_of(ideal)
    return results.elements(algebra, canonical.short_reduced_basis(algebra, order_choice.given(algebra, order)))


@public
def strong_groebner_basis(ideal: IdealLike, order: OrderLike = None) -> list[SagePolynomial]:
    r"""
    Return the reduced strong Gröbner basis over ``ZZ``, `k[t]` or a field.

    Every leading term of the ideal is a multiple of one of the basis. Leading coefficients are
    positive, or monic in `t`, and every other coefficient is a least remainder.

    INPUT:

    - ``order`` -- a name or a ``TermOrder`` (default: the ring's own)

    OUTPUT: a list, by descending leading monomial

    EXAMPLES::

        sage: R.<x,y> = ZZ[]
        sage: R.ideal(2*x, 3*y).strong_groebner_basis()
        [x*y, 2*x, 3*y]
        sage: R.ideal(x^2 - y, 2*y).strong_groebner_basis()
        [x^2 + y, 2*y]
    """
    algebra = algebra_of(ideal)
    A, order = algebra.A, order_choice.given(algebra, order)
    if not ((A.principal and A.principal[0] is A.ring) or properties.is_field(A)):
        raise NotImplementedError(
            f"strong bases are offered over ZZ, k[t] and fields, not over {A.ring}; use short_reduced_groebner_basis"
        )
    return results.elements(algebra, canonical.basis_over_A(algebra, order))


@public
def normal_form(ideal: IdealLike, f: SagePolynomial, order: OrderLike = None) -> SagePolynomial:
    r"""
    Return the remainder of ``f``: the same for all elements of its class, and zero on the ideal.

    INPUT:

    - ``f`` -- an element of `A[X]`, or of a quotient of it
    - ``order`` -- a name or a ``TermOrder`` (default: the ring's own)

    EXAMPLES::

        sage: R.<x,y> = ZZ[]
        sage: R.ideal(x^2 + y, 4*y).normal_form(x^2 - 7*x)
        -7*x + 3*y

    It decides membership also where Sage cannot::

        sage: A.<t> = QQ[]; S.<u,v> = A[]
        sage: S.ideal(t*u - 1, t*v).normal_form(v)
        0
    """
    algebra = algebra_of(ideal)
    algebra, lifts = algebra.lifting([arguments.element(algebra.ring, f)])
    return results.element(algebra, canonical.normal_forms(algebra, list(lifts), order_choice.given(algebra, order))[0])


@public
def leading_coefficient_ideal(ideal: IdealLike, monomial: SagePolynomial, order: OrderLike = None) -> SageIdeal:
    r"""
    Return the ideal of `A` that the paper calls `I_J`: the leading coefficients at a monomial.

    INPUT:

    - ``monomial`` -- a product of variables
    - ``order`` -- a name or a ``TermOrder`` (default: the ring's own)

    EXAMPLES::

        sage: R.<x,y> = ZZ[]
        sage: I = R.ideal(4*x, 6*y)
        sage: [I.leading_coefficient_ideal(m).gen() for m in (1, x, y, x*y)]
        [0, 4, 6, 2]
    """
    algebra = algebra_of(ideal)
    m = shifted(arguments.monomial(algebra.ring, monomial), algebra.variables.start)
    return sage_ideal(algebra.A, groebner.leading_terms(algebra, order_choice.given(algebra, order)).ideal(m))


@public
def standard_monomials(
    ideal: IdealLike, max_degree: IntegerLike = None, order: OrderLike = None
) -> list[SagePolynomial]:
    r"""
    Return the monomials whose leading coefficient ideal is not all of `A`, in ascending order.

    They generate `A[X]/I` over `A`, and are a basis if the representation is free.

    INPUT:

    - ``max_degree`` -- a bound on the total degree; needed if there are infinitely many
    - ``order`` -- a name or a ``TermOrder`` (default: the ring's own)

    EXAMPLES::

        sage: R.<x,y> = ZZ[]
        sage: R.ideal(x^2, y^2, 2*y).standard_monomials()
        [1, y, x, x*y]
        sage: R.ideal(2*x, 3*y).standard_monomials(max_degree=2)
        [1, y, x, y^2, x^2]
    """
    algebra = algebra_of(ideal)
    bound = None if max_degree is None else arguments.integer(max_degree, "max_degree")
    return results.monomials(algebra, canonical.standard_monomials(algebra, order_choice.given(algebra, order), bound))


@public
def normal_basis(
    ideal: IdealLike, degree: IntegerLike = None, algorithm: str = "libsingular", singular: object = None
) -> list[SagePolynomial]:
    r"""
    Return the standard monomials of a free representation, which are a basis over `A`.

    Over a field, the method of an ideal stays Sage's own.

    INPUT:

    - ``degree`` -- if given, only the monomials of this degree, for the ring's weights
    - ``algorithm``, ``singular`` -- Sage's choice of an interface, without effect here

    EXAMPLES::

        sage: R.<x,y> = ZZ[]
        sage: R.ideal(x^2 + 3*y, y^2).normal_basis()
        [1, y, x, x*y]
        sage: R.ideal(x*y).normal_basis(3)
        [y^3, x^3]
    """
    algebra = algebra_of(ideal)
    if algorithm not in ("libsingular", "singular"):
        raise ValueError(f"unknown algorithm {algorithm!r}; choose 'libsingular' or 'singular'")
    order = algebra.own_order
    refusals.monic_monomials(algebra, order, "standard_monomials gives generators")
    if degree is None:
        monomials = canonical.standard_monomials(algebra, order, None, "degree")
    else:
        degree = arguments.integer(degree, "degree")
        monomials = canonical.monomials_of_degree(algebra, order, ring_weights(algebra), degree)
    return Sequence(results.monomials(algebra, monomials), algebra.ring, immutable=True)
