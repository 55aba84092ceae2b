"""What follows from the facts of a proof, in the notation of ``facts``. These functions read nothing else."""

from __future__ import annotations

from math import gcd

from ...._groundwork.monomials.coprime import coprime_part
from .facts import (
    FibersAtLeast,
    FibersAtMost,
    GenericAtLeast,
    GenericAtMost,
    OtherFibersAtMost,
    Proof,
    SomeFiberAtLeast,
    TopFormsAtMost,
)


def proved_dimension(proof: Proof) -> int | None:
    """The dimension of ZZ[X]/I, if the facts decide it. It is the largest of the d_q and, if d_0 >= 0, of d_0 + 1."""
    L = dimension_at_least(proof)
    return L if generic_at_most(proof) < max(L, 0) and unsettled(proof, L) == 1 else None


def dimension_at_least(proof: Proof) -> int:
    """A lower bound on the dimension of ZZ[X]/I. Unless that ring is zero, Krull's theorem gives n + 1 - r as one."""
    generic = [fact.d + 1 for fact in proof.of_kind(GenericAtLeast) if fact.d >= 0]
    special = [d for d in special_at_least(proof) if d >= 0]
    return max(*generic, *special, proof.n + 1 - proof.r) if generic or special else -1


def special_at_least(proof: Proof) -> list[int]:
    """Numbers that some d_q reaches."""
    return [fact.d for fact in proof.of_kind(SomeFiberAtLeast)] + [fact.d for fact in proof.of_kind(FibersAtLeast)]


def generic_at_most(proof: Proof) -> int:
    """An upper bound on d_0.

    Let d_q <= d, and let the top forms of I have dimension at most e modulo the same prime q. The closure of the
    generic fiber in projective space has dimension d_0 modulo q too. Its affine part there has dimension at most
    d, and its part at infinity at most e - 1. So d_0 <= max(d, e - 1). An ``OtherFibersAtMost`` would not do for e:
    the fiber of 2x - 1 is empty modulo 2 only because it has gone to infinity.
    """
    through_a_prime = [
        max(fiber.d, forms.d - 1)
        for forms in proof.of_kind(TopFormsAtMost)
        for fiber in proof.of_kind(FibersAtMost)
        if coprime_part(fiber.modulus, forms.N) > 1
    ]
    return min([proof.n, *(fact.d for fact in proof.of_kind(GenericAtMost)), *through_a_prime])


def exceptional(proof: Proof, d: int) -> int:
    """A multiple of every prime q with d_q > d, from the facts about almost all primes. It may be 0."""
    fibers = [fact.N for fact in proof.of_kind(OtherFibersAtMost) if fact.d <= d]
    forms = [fact.N for fact in proof.of_kind(TopFormsAtMost) if fact.d <= d]
    return gcd(*fibers, *forms)


def unsettled(proof: Proof, d: int) -> int:
    """The same without the primes at which d_q <= d is known. So 1 proves that for all primes."""
    N = exceptional(proof, d)
    for fact in proof.of_kind(FibersAtMost):
        if N and fact.d <= d:
            N = coprime_part(N, fact.modulus)
    return N
