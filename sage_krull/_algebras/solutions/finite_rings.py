"""The additive group of a finite quotient of ZZ[X] or GF(p)[X]."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

from sage.matrix.constructor import matrix
from sage.rings.integer_ring import ZZ

from ..._groundwork.monomials import staircase
from ..._groundwork.monomials.arithmetic import ONE, Divisors, Monomial
from ..._groundwork.polynomials.arithmetic import Polynomial, difference, over
from ..._groundwork.support.sage_types import SageInteger, SageMatrix
from ..._ideals.polynomial_ideals import Ideal
from .trees import MAX_CASES, tuples

_MAX_MONOMIALS = int(MAX_CASES**0.5)  # of a ring for which a square matrix is built
_ENOUGH = 100  # monomials, whose combinations no iteration will exhaust


def over_integers(ideal: Ideal) -> Ideal:
    """The preimage in ZZ[X], in degrevlex."""
    if ideal.ground is ZZ:
        return ideal.in_order()
    return Ideal(ZZ, ideal.size, [{ONE: ideal.ground.characteristic()}, *(over(ZZ, f) for f in ideal.basis)])


def _orders(ideal: Ideal, most: int) -> dict[Monomial, SageInteger]:
    """For standard monomials, ascending: the generator of the leading coefficients. Remainders have smaller ones."""
    heads = [next(iter(f.items())) for f in ideal.basis]
    found = staircase.monomials([m for m, c in heads if c == 1], range(ideal.size), None)
    divisors = Divisors(heads)
    return {m: min(divisors.of(m)) for m in sorted(islice(found, most), key=ideal.order.key)}


def leading_multiples(ideal: Ideal, monomials: list[Monomial]) -> list[Polynomial]:
    """For each monomial, the element of the ideal that is its least multiple less a remainder."""
    divisors = Divisors(next(iter(f.items())) for f in ideal.basis)
    multiples = [{m: min(divisors.of(m))} for m in monomials]
    return list(map(difference, multiples, ideal.reduce(multiples)))


def standard_monomials(ideal: Ideal) -> list[Monomial]:
    """All of them, descending."""
    if len(orders := _orders(ideal, _MAX_MONOMIALS + 1)) > _MAX_MONOMIALS:
        raise NotImplementedError(f"the additive group of the ring needs more than {_MAX_MONOMIALS} monomials")
    return list(orders)[::-1]


def elements(ideal: Ideal) -> Iterator[Polynomial]:
    """The remainders, lazily."""
    orders = _orders(ideal, _ENOUGH)
    return ({m: ZZ(c) for m, c in zip(orders, digits) if c} for digits in tuples(list(map(int, orders.values()))))


def cyclic_factors(relations: SageMatrix) -> tuple[list[SageInteger], SageMatrix]:
    """Of the group that a square matrix presents: their orders, and the matrix that takes a row to its coordinates."""
    is_diagonal = all(i == j for i, j in relations.nonzero_positions())
    D, _, V = (relations, None, relations.parent().one()) if is_diagonal else relations.smith_form()
    return [abs(d) for d in D.diagonal()], V


class AdditiveGroup:
    """The direct sum of the cyclic groups that the elements of ``basis`` generate."""

    def __init__(self, ideal: Ideal) -> None:
        self._monomials = monomials = standard_monomials(ideal)
        relations = [[f.get(m, 0) for m in monomials] for f in leading_multiples(ideal, monomials)]
        self.orders, self._to_coordinates = cyclic_factors(matrix(ZZ, len(monomials), len(monomials), relations))
        inverse, places = (~self._to_coordinates).change_ring(ZZ), range(len(monomials))
        self.basis = ideal.reduce([{m: c for j, m in enumerate(monomials) if (c := inverse[i, j])} for i in places])

    def coordinates(self, remainder: Polynomial) -> list[SageInteger]:
        return (matrix(ZZ, [[remainder.get(m, 0) for m in self._monomials]]) * self._to_coordinates).list()
