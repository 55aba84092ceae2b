"""The A-torsion of A[X]/I, over a domain."""

from __future__ import annotations

from collections.abc import Iterator

from sage.arith.functions import lcm
from sage.rings.integer_ring import ZZ

from .._coefficients.presentation import Ideal
from .._monomials.arithmetic import ONE
from .._singular.elimination import saturation
from .._singular.polynomials import Polynomial, nested
from .._support.progress import report
from .algebra import Algebra
from .leading_terms import LeadingTerms


def without_torsion(algebra: Algebra) -> Algebra:
    """A[X]/I modulo its torsion.

    Take elements of I K[X] ∩ A[X] that form a basis over K, and invert their leading coefficients.
    The basis becomes monic and the quotient free, so saturating by these removes all torsion.
    """
    if "without_torsion" not in algebra.answers:
        A, order = algebra.A, algebra.cheap_order()
        known = algebra.known_leading_terms(order)
        if known and not known.obstacles:
            return algebra
        basis: list[Polynomial]
        if known and all(len(nested(f, A.size)) == 1 for f in algebra.generators):
            basis = [{m: A.ground.one()} for m in known.monomials]
        else:
            basis = algebra.generic_basis(order).reduced
            basis = list(map(_primitive, basis)) if A.ground is ZZ else basis
            leading = LeadingTerms(A, map(algebra.head, basis))
            factors = [leading.coefficients[m][-1] for m in leading.monomials]
            if A.ground is ZZ and not A.size:
                factors = [{ONE: lcm([ZZ.one(), *(c[ONE] for c in factors)])}]
            distinct = {frozenset(c.items()): c for c in factors if not A.is_unit(c)}
            report("saturation by the leading coefficients")
            basis = saturation([*A.relations, *basis], distinct.values(), A.ground, order.above(A.order))
        algebra.answers["without_torsion"] = algebra.with_generators(basis)
    return algebra.answers["without_torsion"]


def _primitive(f: Polynomial) -> Polynomial:
    denominator = lcm([c.denominator() for c in f.values()])
    return {m: ZZ(c * denominator) for m, c in f.items()}


def annihilators(algebra: Algebra) -> Iterator[Ideal]:
    """Proper ideals of A that together vanish exactly on the support of the torsion.

    Leading monomials filter the torsion module, with the quotients I_m(I without torsion) / I_m(I).
    """
    order = algebra.cheap_order()
    if algebra.parts and algebra.A.principal and not any(any(annihilators(part)) for part in algebra.parts):
        return  # over a principal ideal domain the parts are then flat, and so is their tensor product
    leading = algebra.leading_terms(order)
    if leading.obstacles:
        for m, c in without_torsion(algebra).leading_terms(order):
            ideal = leading.ideal(m)
            if not ideal.contains(c):
                yield ideal.colon(c)
