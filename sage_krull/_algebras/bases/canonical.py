"""The canonical bases over A, remainders and standard monomials."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby

from ..._groundwork.monomials import staircase
from ..._groundwork.monomials.arithmetic import ONE, Monomial
from ..._groundwork.monomials.orders import Order
from ..._groundwork.polynomials.arithmetic import Polynomial, difference, shift
from ..._groundwork.singular.reduction import remainders
from ..._groundwork.support.limits import check_entries
from . import groebner
from .algebra import Algebra
from .leading_terms import LeadingTerms


def normal_forms(algebra: Algebra, polynomials: list[Polynomial], order: Order) -> list[Polynomial]:
    return remainders(
        polynomials, groebner.reduced_basis(algebra, order), algebra.A.ground, order.above(algebra.A.order)
    )


def basis_over_A(algebra: Algebra, order: Order) -> list[Polynomial]:
    """The reduced basis of J + I without the elements of J, by descending leading monomial."""
    return _without_relations(algebra, groebner.reduced_basis(algebra, order))


def _without_relations(algebra: Algebra, reduced: list[Polynomial]) -> list[Polynomial]:
    return [f for f, c in zip(reduced, algebra.A.zero.reduce([algebra.head(f)[1] for f in reduced])) if c]


def short_reduced_basis(algebra: Algebra, order: Order) -> list[Polynomial]:
    return shortened(algebra, groebner.reduced_basis(algebra, order), order)


def shortened(algebra: Algebra, reduced: list[Polynomial], order: Order) -> list[Polynomial]:
    """Of a reduced basis in k[Y, X]: at each monomial m, one element for each generator that I_m needs beyond those
    from m's divisors."""
    A, basis = algebra.A, _without_relations(algebra, reduced)
    leading = LeadingTerms(A, map(algebra.head, basis))
    if not leading.obstacles:
        return basis

    def with_leading_term(term: Polynomial) -> Polynomial:
        return difference(term, remainders([term], reduced, A.ground, order.above(A.order))[0])

    short = []
    for m, group in groupby(basis, key=lambda f: algebra.head(f)[0]):
        elements = list(group)
        for c in A.few_generators(leading.ideal(m), modulo=leading.ideal(m, proper_divisors=True)):
            short += [f for f in elements if algebra.head(f)[1] == c] or [with_leading_term(shift(c, m))]
    return short


def unit_monomials(algebra: Algebra, order: Order) -> list[Monomial]:
    """The minimal monomials whose leading coefficient ideal is A."""
    leading = groebner.leading_terms(algebra, order)
    if algebra.A.zero.is_one:
        return [ONE]
    if not leading.obstacles:
        return leading.monomials
    return [m for m, c in map(algebra.head, groebner.reduced_basis(algebra, order)) if c == algebra.A.one]


def count_standard_monomials(algebra: Algebra, order: Order, max_degree: int | None, bound: str = "max_degree") -> int:
    """``bound`` is what the caller calls the argument that limits the degree."""
    units, count = unit_monomials(algebra, order), len(algebra.variables)
    if max_degree is None and not staircase.is_finite(units, count):
        raise ValueError(
            f"there are infinitely many standard monomials, so the module is not finitely generated; give a {bound}"
        )
    return staircase.size(units, count, max_degree)


def standard_monomials(
    algebra: Algebra, order: Order, max_degree: int | None, bound: str = "max_degree"
) -> list[Monomial]:
    """In ascending order."""
    size = count_standard_monomials(algebra, order, max_degree, bound)
    check_entries(size, "the list of standard monomials", f"give a lower {bound}")
    return sorted(staircase.monomials(unit_monomials(algebra, order), algebra.variables, max_degree), key=order.key)


def count_of_degree(algebra: Algebra, order: Order, weights: Sequence[int], degree: int) -> int:
    """How many standard monomials have this weighted degree."""
    return staircase.size_of_degree(unit_monomials(algebra, order), dict(zip(algebra.variables, weights)), degree)


def monomials_of_degree(algebra: Algebra, order: Order, weights: Sequence[int], degree: int) -> list[Monomial]:
    """The standard monomials of this weighted degree, in ascending order."""
    size = count_of_degree(algebra, order, weights, degree)
    check_entries(size, "the list of standard monomials", "give a lower degree")
    found = staircase.of_degree(unit_monomials(algebra, order), dict(zip(algebra.variables, weights)), degree)
    return sorted(found, key=order.key)
