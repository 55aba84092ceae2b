"""The primes of A = k[Y]/J, from those of k[Y]. Where A is presented over a subfield, they are primes over that."""

from __future__ import annotations

from collections.abc import Sequence

from ..._groundwork.monomials.orders import Order
from ..._groundwork.polynomials.arithmetic import Polynomial
from ..._groundwork.singular.bases import standard_basis
from ..._groundwork.support.sage_types import Ground
from ..._ideals.factoring import is_prime_number
from ..._ideals.polynomial_ideals import PolynomialIdeal, independent_set
from ..._ideals.primes import minimal
from .presentation import Ideal

__all__ = ["independent_variables", "is_prime", "is_prime_number", "minimal_primes", "preimage"]


def independent_variables(generators: Sequence[Polynomial], field: Ground, order: Order) -> list[int]:
    """A largest set of variables that is independent modulo a proper ideal. It prefers the small ones."""
    return independent_set(standard_basis(generators, field, order).leading_monomials, order)


def preimage(ideal: Ideal) -> PolynomialIdeal:
    """The ideal of k[Y]."""
    return PolynomialIdeal(ideal.over.ground, ideal.over.size, ideal.basis)


def is_prime(ideal: Ideal) -> bool:
    return minimal.is_prime(preimage(ideal))


def minimal_primes(ideal: Ideal) -> list[Ideal]:
    """By descending dimension."""
    A = ideal.over
    primes = minimal.minimal_primes(preimage(ideal))
    return [Ideal(A, P.basis) if P.order == A.order else A.ideal(P.generators) for P in primes]
