"""Quick proofs that a representation is not free."""

from __future__ import annotations

from collections.abc import Iterator

from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.integer_ring import ZZ

from ..._groundwork.monomials import staircase
from ..._groundwork.monomials.arithmetic import ONE, Monomial, minimal
from ..._groundwork.monomials.dimension import dimension
from ..._groundwork.monomials.orders import Order, degrevlex
from ..._groundwork.singular.bases import standard_basis
from ..._groundwork.support.progress import report
from ..._groundwork.support.switches import Switch
from ..bases import generic_fiber, groebner
from ..bases.algebra import Algebra
from ..bases.memory import Remembered

NOT_FREE = Switch("not_free")  # quick proofs that a representation is not free

_PRIMES = (2, 3, 5)


@Remembered
def is_free(algebra: Algebra, order: Order) -> bool:
    return algebra.A.evidently_field or (
        not _is_refuted(algebra, order) and not groebner.leading_terms(algebra, order).obstacles
    )


def _is_refuted(algebra: Algebra, order: Order) -> bool:
    """Let J have a monic basis over ZZ. If the representation is free, so has J + I, and that basis specializes."""
    A = algebra.A
    if not NOT_FREE or A.ground is not ZZ or A.needs_monic_basis or groebner.known_leading_terms(algebra, order):
        return False
    if A.size and algebra.parts:  # bases of parts with Y in common do not add up, and are small anyway
        return False
    if any(next(iter(f.values())) != 1 for f in A.zero.basis):
        return False
    count = algebra.variables.stop
    cheapest, block = degrevlex(range(count)), order.above(A.order)
    parts = algebra.parts or [algebra]

    def leading(p: int, within: Order) -> frozenset[Monomial]:
        report(f"leading monomials modulo {p}")
        return frozenset(
            minimal(m for part in parts for m in standard_basis(part.presented, GF(p), within).leading_monomials)
        )

    def size(p: int) -> tuple[int, int]:
        """What a free module has in common in all its fibers, whatever the order."""
        monomials = list(leading(p, cheapest))
        return dimension(monomials, count), staircase.is_finite(monomials, count) and staircase.size(monomials, count)

    if block != cheapest and _differ(size(p) for p in _PRIMES):
        return True
    if _differ(leading(p, block) for p in _PRIMES):
        return True
    # The monic basis is also the reduced one over QQ.
    bases = [generic_fiber.basis(part, order) for part in parts]
    if any(ONE in basis.leading_monomials for basis in bases):
        return False
    return any(c.denominator() != 1 for basis in bases for f in basis.reduced for c in f.values())


def _differ(values: Iterator[object]) -> bool:
    first = next(values)
    return any(value != first for value in values)
