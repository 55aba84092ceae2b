"""The prover of a lower bound from a coordinate subspace."""

from __future__ import annotations

from collections.abc import Collection

from ...._groundwork.monomials.arithmetic import ONE
from .facts import GenericAtLeast, OtherFibersAtLeast, Proof


def through_the_origin(proof: Proof, zero: Collection[int] = ()) -> None:
    """Set some variables to zero, and let k variables and s generators be left.

    If no generator has a constant term, the origin solves them. So d_0 >= 0, and by Krull's principal ideal theorem
    d_0 >= k - s. The same holds in every fiber.
    """
    if not any(ONE in f for f in proof.generators):
        kept = set(proof.variables).difference(zero)
        left = sum(any(all(v in kept for v, _ in m) for m in f) for f in proof.generators)
        reason, d = "a subspace through the origin", max(len(kept) - left, 0)
        proof.record(GenericAtLeast(reason, d), OtherFibersAtLeast(reason, 1, d))
