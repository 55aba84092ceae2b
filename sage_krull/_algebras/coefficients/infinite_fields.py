"""
The infinite algebraic fields: QQbar, AA, the universal cyclotomic field and the closures of finite fields.

We compute in a subfield that depends on the input. What is handed back must not show which one it was.
"""

from __future__ import annotations

from functools import partial
from importlib import import_module

from sage.arith.functions import lcm
from sage.arith.misc import euler_phi
from sage.rings.fraction_field import FractionField_generic
from sage.rings.polynomial.polynomial_quotient_ring import PolynomialQuotientRing_generic
from sage.rings.quotient_ring import QuotientRing_generic
from sage.rings.rational_field import QQ

from ..._groundwork.polynomials.conversion import from_sage, to_sage
from ..._groundwork.support.compat import is_instance
from ..._groundwork.support.sage_types import SageElement, SagePolynomial, SageRing
from . import towers

_MAX_DEGREE = 100  # of a number field that serves to factor over the universal cyclotomic field


def plainly_written(a: SageElement, fractions: bool = True) -> SageElement:
    """An algebraic number, or an expression in such, free of the field that it was found in, which its print shows.

    Without ``fractions`` a rational number of QQbar prints as it does in Sage's factorizations, in decimals.
    """
    ring, plain = a.parent(), partial(plainly_written, fractions=fractions)
    if towers.is_polynomial_ring(ring):
        return to_sage(ring, {m: plain(c) for m, c in from_sage(a).items()})
    if isinstance(ring, FractionField_generic):
        return type(a)(ring, plain(a.numerator()), plain(a.denominator()), reduce=False)
    if towers.numerators(ring) is not None:
        numerator = ring(plain(a.numerator()))
        return numerator if a.denominator() == 1 else ring(numerator / ring(plain(a.denominator())))
    if isinstance(ring, (QuotientRing_generic, PolynomialQuotientRing_generic)):
        return ring(plain(a.lift()))
    if towers.is_laurent_ring(ring):
        return ring({m: plain(c) for m, c in a.dict().items()})
    if is_instance(ring, "sage.rings.algebraic_closure_finite_field", "AlgebraicClosureFiniteField_generic"):
        _, b, inclusion = a.as_finite_field_element(minimal=True)
        return inclusion(b)
    if not is_instance(ring, "sage.rings.qqbar", "AlgebraicField_common"):
        return a
    if (f := a.minpoly()).degree() == 1 and fractions:
        return ring(-f[0])
    roots, width = f.roots(ring, multiplicities=False), QQ(2) ** -40
    while len(roots) > 1:
        around = a.interval_diameter(width)
        roots = [r for r in roots if (r.interval_diameter(width) - around).contains_zero()]
        width *= width
    if not fractions:
        return roots[0]
    _, b, embedding = roots[0].as_number_field_element()  # so that I prints as I
    return embedding(b)


def factors(f: SagePolynomial) -> list[SagePolynomial]:
    """The distinct irreducible factors of a polynomial in one variable, in no particular order."""
    C = f.base_ring()
    try:
        return [g for g, _ in f.factor()]
    except (NotImplementedError, ValueError):  # the second is GAP's, for the square root of a large prime
        if not is_instance(C, "sage.rings.universal_cyclotomic_field", "UniversalCyclotomicField"):
            raise
    return _cyclotomic_factors(f)


def _cyclotomic_factors(f: SagePolynomial) -> list[SagePolynomial]:
    """Over the universal cyclotomic field C, which is the union of all abelian fields (Kronecker and Weber).

    As C is Galois over QQ, the minimal polynomial over C of a root r has its coefficients in the intersection of
    C with QQ(r). So a cyclotomic field that holds the abelian subfields of QQ(r) splits as much as C does.
    """
    C = f.base_ring()

    def cyclotomic(n: int, degree: int = 1) -> SageRing:
        if euler_phi(n) * degree > _MAX_DEGREE:
            raise NotImplementedError(f"factoring {f} takes a field of degree above {_MAX_DEGREE}; work over QQbar")
        return import_module("sage.rings.number_field.number_field").CyclotomicField(n)

    def factors_over(K: SageRing, g: SagePolynomial) -> list[SagePolynomial]:
        return [h for h, _ in K["x"]([C(c).to_cyclotomic_field(K) for c in g.list()]).factor()]

    n = lcm([c.conductor() for c in f.list()])
    K, found = cyclotomic(n), []
    for g in factors_over(K, f):
        if g.degree() == 1:
            found.append(g)
            continue
        minimal = cyclotomic(n, g.degree()).extension(g, "r").gen().absolute_minpoly()
        integral = minimal.parent()(minimal.numerator().__pari__().polredbest())
        subfields = (F for F, _, _ in QQ.extension(integral, "r").subfields() if F.degree() > 1)
        conductors = (F.conductor(check_abelian=False) for F in subfields if _is_abelian(F))
        found += factors_over(cyclotomic(lcm([n, *conductors])), g)
    return [f.parent()(list(map(C, g.list()))) for g in found]


def _is_abelian(F: SageRing) -> bool:
    """PARI's ``galoisinit`` succeeds on every abelian field. Sage's own test needs tables that some installs lack."""
    group = F.pari_polynomial().galoisinit()
    return group != 0 and group.galoisisabelian(1) == 1
