"""
Which sets S of variables are dependent, that is, I meets A[S] in more than 0. Here A is a domain.

Over the fraction field a set is independent in a tensor product exactly when it is so in each
factor, so the parts of an algebra are asked one by one.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from itertools import islice

from sage.rings.rational_field import QQ

from ..._groundwork.monomials.arithmetic import Monomial
from ..._groundwork.monomials.dimension import dimension
from ..._groundwork.monomials.independent_sets import avoids, maximal_sets
from ..._groundwork.monomials.orders import degrevlex
from ..._groundwork.polynomials.arithmetic import Polynomial, nested, variables
from ..._groundwork.singular.ranks import Jacobian
from ..._groundwork.support.switches import Switch
from ..._ideals.polynomial_ideals import Ideal, minimal_among
from ..._ideals.primes.cases import Case, simplest_cases
from ..._ideals.primes.fields import primes_of
from . import generic_fiber, order_choice
from .algebra import Algebra
from .memory import Remembered

_Set = frozenset[int]
BY_RANKS = Switch("independence by Jacobian matrices")
_FEW_CASES = 200
_FEW_VARIABLES = 5  # in so many, a few eliminations cost less than the primes


def is_independent(algebra: Algebra, S: _Set) -> bool:
    return all(
        not any(W <= S for W in _generator_supports(part)) and _dependent_subset(part, S) is None
        for part in algebra.parts or [algebra]
    )


def dependent_monomials(algebra: Algebra) -> list[Monomial]:
    """Products of variables, such that a set is dependent exactly when it holds the variables of one."""
    return [_product(W) for part in algebra.parts or [algebra] for W in _dependent_sets(part)]


def _product(S: Iterable[int]) -> Monomial:
    return tuple((v, 1) for v in sorted(S))


def _used(algebra: Algebra, polynomials: Iterable[Polynomial]) -> _Set:
    return frozenset(v for v in variables(polynomials) if v in algebra.variables)


def _generator_supports(algebra: Algebra) -> list[_Set]:
    """The variables of each generator that is certainly not zero."""
    A = algebra.A

    def is_nonzero(f: Polynomial) -> bool:
        coefficients = nested(f, A.size).values()
        return any(map(A.is_unit, coefficients)) if A.needs_monic_basis else not A.zero.contains(*coefficients)

    return [_used(algebra, [f]) for f in algebra.generators if is_nonzero(f)]


def _dependent_subset(algebra: Algebra, S: _Set) -> _Set | None:
    """A dependent subset of S, or ``None``. It eliminates only if the bases at hand do not decide."""
    used = _used(algebra, algebra.generators)
    S &= used
    leading = generic_fiber.monomials(algebra, order_choice.cheap(algebra, generic=True))
    if any(avoids(S, generic_fiber.monomials(algebra, order)) for order in generic_fiber.orders_at_hand(algebra)):
        return None
    largest = dimension(leading, len(used))
    if len(S) > largest:
        return frozenset(sorted(S)[: largest + 1])
    if (jacobians := _jacobians(algebra)) is not None:
        return None if any(J.has_rank(rank, used - S) for J, rank in jacobians) else S
    # With the variables of S smallest, a leading monomial in A[S] belongs to an element of A[S].
    order = degrevlex(v for v in algebra.variables if v not in S).above(degrevlex(sorted(S)))
    return None if avoids(S, generic_fiber.monomials(algebra, order)) else S


@Remembered
def _jacobians(algebra: Algebra) -> list[tuple[Jacobian, int]] | None:
    """In characteristic 0, those of the minimal primes with their heights, if the primes are likely to be quick.

    S is independent exactly when it is so modulo one of these primes. That says that the differentials of S stay
    independent over those of A, or that the columns outside S have that height as their rank.
    """
    A = algebra.A
    if A.needs_monic_basis or algebra.ground_field is not QQ or A.relations:
        return None
    if len(variables(algebra.generators)) <= _FEW_VARIABLES or not BY_RANKS:
        return None
    ideal = Ideal(A.ground, algebra.variables.stop, algebra.generators).over(QQ)
    cases = list(islice(simplest_cases(Case.of(ideal)), _FEW_CASES + 1))
    if len(cases) > _FEW_CASES:
        return None
    primes = minimal_among(P for case in cases for P in primes_of(case, ideal.size))
    return [(Jacobian(P.evident.given, P.basis, QQ, P.order), P.size - P.dimension) for P in primes]


def _dependent_sets(algebra: Algebra) -> list[_Set]:
    """Walk down from the sets that hold no generator's variables, until they are independent."""
    found = _generator_supports(algebra)
    if not algebra.A.needs_monic_basis and all(len(nested(f, algebra.A.size)) == 1 for f in algebra.generators):
        return found  # the generic fiber has a monomial ideal
    used = sorted(_used(algebra, algebra.generators))
    pending = defaultdict(set)
    for S in maximal_sets(map(_product, found), used):
        pending[len(S)].add(S)
    independent: list[_Set] = []
    for size in range(len(used), -1, -1):
        for S in sorted(pending[size], key=sorted):
            if any(S <= T for T in independent):
                continue
            W = next((W for W in found if W <= S), None)
            if W is None:
                W = _dependent_subset(algebra, S)
                if W is None:
                    independent.append(S)
                    continue
                found.append(W)
            pending[size - 1].update(S - {v} for v in W)
    return found
