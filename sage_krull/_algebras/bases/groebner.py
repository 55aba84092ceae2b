"""
Gröbner bases over A, and their leading terms.

An ``order`` is one on X; bases put it above that of Y. Such a basis of J + I is a Gröbner basis over
A, once it is read in X and the elements of J are dropped.
"""

from __future__ import annotations

from ..._groundwork.monomials.arithmetic import ONE, cut
from ..._groundwork.monomials.orders import Order
from ..._groundwork.polynomials.arithmetic import Polynomial, nested
from ..._groundwork.singular.bases import Basis, standard_basis
from ..._groundwork.support.progress import report
from ..coefficients.presentation import Fidelity
from . import shortcuts
from .algebra import Algebra
from .leading_terms import LeadingTerms
from .memory import Remembered


@Remembered
def basis(algebra: Algebra, order: Order) -> Basis:
    if algebra.A.fidelity is Fidelity.GENERIC_MODEL:
        leading_terms(algebra, order)  # refuses before Singular meets many unknowns
    report("complete basis over the coefficient ring")
    return standard_basis(algebra.presented, algebra.A.ground, order.above(algebra.A.order))


def has_basis(algebra: Algebra, order: Order) -> bool:
    return basis.known(algebra, order) is not None


def reduced_basis(algebra: Algebra, order: Order) -> list[Polynomial]:
    """The unique reduced basis of J + I, by descending leading monomial."""
    if algebra.A.needs_monic_basis:
        leading_terms(algebra, order)  # refuses unless the basis is monic
    if (
        has_basis(algebra, order)
        or not _has_monic_parts(algebra, order)
        or ONE in leading_terms(algebra, order).coefficients
    ):
        return basis(algebra, order).reduced
    elements = [f for part in algebra.parts for f in reduced_basis(part, order) if algebra.head(f)[0] != ONE]
    return sorted(elements, key=lambda f: order.key(algebra.head(f)[0]), reverse=True) + algebra.A.zero.basis


def known_leading_terms(algebra: Algebra, order: Order) -> LeadingTerms | None:
    """The leading terms over A, if they cost no new basis."""
    if has_basis(algebra, order):
        return _leading_terms(algebra, order)
    return _leading_terms.known(algebra, order) or _evident_leading_terms(algebra, order)


def is_free(algebra: Algebra, order: Order) -> bool:
    """Whether the basis is monic. Where A needs a monic basis, ``False`` only says that this is not certain."""
    leading = _leading_terms(algebra, order)
    return leading is not None and not leading.obstacles


def leading_terms(algebra: Algebra, order: Order) -> LeadingTerms:
    leading = _leading_terms(algebra, order)
    if leading is None or (algebra.A.needs_monic_basis and leading.obstacles):
        raise uncertain(algebra)
    return leading


def uncertain(algebra: Algebra) -> NotImplementedError:
    return NotImplementedError(
        f"over {algebra.A.ring} only a monic Gröbner basis is certain, and none was found; "
        "use an exact ring that is finitely generated over ZZ or a field"
    )


def orders_with_basis(algebra: Algebra) -> list[Order]:
    return [order for (order,) in basis.results(algebra)]


def orders_with_leading_terms(algebra: Algebra) -> list[Order]:
    """Those whose leading terms have been found, in whichever way."""
    found = (*_evident_leading_terms.results(algebra).items(), *_leading_terms.results(algebra).items())
    return [*(order for (order,), terms in found if terms), *orders_with_basis(algebra)]


@Remembered
def _evident_leading_terms(algebra: Algebra, order: Order) -> LeadingTerms | None:
    if not (shortcuts.NO_BASIS or algebra.A.needs_monic_basis):
        return None
    terms = shortcuts.evident_leading_terms(algebra.generators, algebra.A, order)
    return None if terms is None else LeadingTerms(algebra.A, terms)


@Remembered
def _leading_terms(algebra: Algebra, order: Order) -> LeadingTerms | None:
    A = algebra.A
    if A.fidelity is Fidelity.GENERIC_MODEL:
        return _evident_leading_terms(algebra, order)
    if not has_basis(algebra, order):
        if evident := _evident_leading_terms(algebra, order):
            return evident
        if _has_monic_parts(algebra, order):
            return LeadingTerms(A, [term for part in algebra.parts for term in leading_terms(part, order)])
    complete = basis(algebra, order)
    if not A.size:
        return LeadingTerms(A, [(m, {ONE: c}) for m, c in complete.leading_terms])
    monomials = [cut(m, A.size)[1] for m in complete.leading_monomials]
    return LeadingTerms(A, [(m, nested(f, A.size)[m]) for m, f in zip(monomials, complete.polynomials)])


def _has_monic_parts(algebra: Algebra, order: Order) -> bool:
    """Monic bases in disjoint variables have coprime leading monomials, so their union is a basis."""
    return bool(algebra.parts) and all(is_free(part, order) for part in algebra.parts)
