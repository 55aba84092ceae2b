"""
What the facts say about every single prime, in the notation of ``facts``. These functions read nothing else.

No number is factored. A *verdict* belongs to a member of a coprime base and holds at each of its primes. It is
``None`` while the facts leave it open.
"""

from __future__ import annotations

from math import gcd

from ...._groundwork.monomials.coprime import coprime_base
from .conclusions import exceptional, generic_at_most, special_at_least
from .facts import (
    FibersAtLeast,
    FibersAtMost,
    GenericAtLeast,
    NoOtherTorsion,
    NoTorsion,
    OtherFibersAtLeast,
    OtherFibersAtMost,
    Proof,
    TopFormsAtMost,
    Torsion,
)


def proved_fibers(proof: Proof) -> tuple[int, dict[int, int]] | None:
    """d_0, and each other d_q under a number whose primes have it, if the facts decide them."""
    d_0, upper = generic_bounds(proof)
    verdicts = dimension_verdicts(proof, d_0) if d_0 == upper else None
    if verdicts is None or None in verdicts.values():
        return None
    return d_0, {b: d for b, d in verdicts.items() if d is not None and d != d_0}


def proved_torsion(proof: Proof) -> list[int] | None:
    """Coprime numbers whose primes are exactly the zero divisors of ZZ[X]/I among the primes, if the facts decide."""
    verdicts = torsion_verdicts(proof)
    return None if verdicts is None or None in verdicts.values() else [b for b in verdicts if verdicts[b]]


def proved_flatness(proof: Proof) -> bool | None:
    """Whether there is no torsion, if the facts decide it. One prime with torsion is enough."""
    if proof.of_kind(Torsion) or max(special_at_least(proof), default=-1) > generic_bounds(proof)[1]:
        return False
    numbers = proved_torsion(proof)
    return None if numbers is None else not numbers


def harmless(proof: Proof) -> int:
    """There is no torsion at a prime q with d_q at most this.

    For if the fiber is empty, q is a unit. If it has dimension n - r, then q and the r generators are a regular
    sequence at each of its points, in any order.
    """
    return max(proof.n - proof.r, -1)


def generic_bounds(proof: Proof) -> tuple[int, int]:
    """A lower and an upper bound on d_0. Without torsion at q, no d_q exceeds d_0."""
    flat = [
        lower
        for fact in proof.of_kind(FibersAtLeast)
        for lower, upper in [fiber_bounds(proof, fact.modulus)]
        if upper <= harmless(proof)
    ]
    almost_all = [fact.d for fact in proof.of_kind(OtherFibersAtMost)] + [f.d for f in proof.of_kind(TopFormsAtMost)]
    lower = max([-1, *flat, *(fact.d for fact in proof.of_kind(GenericAtLeast))])
    return _raised(proof, lower), _lowered(proof, min([generic_at_most(proof), *almost_all]))


def fiber_bounds(proof: Proof, b: int) -> tuple[int, int]:
    """Bounds on d_q for all primes q of b, from the facts about the multiples of b."""
    lower = max([-1, *(fact.d for fact in proof.of_kind(FibersAtLeast) if fact.modulus % b == 0)])
    upper = min([proof.n, *(fact.d for fact in proof.of_kind(FibersAtMost) if fact.modulus % b == 0)])
    return _raised(proof, lower), _lowered(proof, upper)


def _raised(proof: Proof, lower: int) -> int:
    """By Krull's theorem a fiber is empty, or has dimension at least n - r."""
    return max(lower, proof.n - proof.r) if lower >= 0 else -1


def _lowered(proof: Proof, upper: int) -> int:
    return upper if upper >= proof.n - proof.r else -1


def smaller_fibers(proof: Proof, d_0: int) -> int:
    """A multiple of every prime q with d_q < d_0. It may be 0.

    Let the top forms of I have dimension at most d_0 modulo q. The closure of the generic fiber in projective
    space has dimension d_0 modulo q too, and less at infinity. So its affine part shows that d_q >= d_0.
    """
    return gcd(
        int(d_0 < 0),
        *(fact.N for fact in proof.of_kind(OtherFibersAtLeast) if fact.d >= d_0),
        *(fact.N for fact in proof.of_kind(TopFormsAtMost) if fact.d <= d_0),
    )


def dimension_verdicts(proof: Proof, d_0: int) -> dict[int, int | None] | None:
    """The d_q, given d_0. At the primes without a verdict d_q = d_0, and the result is ``None`` if they are unknown."""
    larger, smaller = exceptional(proof, d_0), smaller_fibers(proof, d_0)
    if not (larger and smaller):
        return None
    verdicts = {}
    for b in _base(proof, larger, smaller):
        lower, upper = fiber_bounds(proof, b)
        lower = lower if smaller % b == 0 else max(lower, d_0)
        upper = upper if larger % b == 0 else min(upper, d_0)
        verdicts[b] = lower if lower == upper else None
    return verdicts


def torsion_verdicts(proof: Proof) -> dict[int, bool | None] | None:
    """Whether there is torsion. There is none at the primes without a verdict; ``None`` if they are unknown."""
    N = gcd(exceptional(proof, harmless(proof)), *(fact.N for fact in proof.of_kind(NoOtherTorsion)))
    if not N:
        return None
    generic = generic_bounds(proof)[1]
    verdicts: dict[int, bool | None] = {}
    for b in _base(proof, N):
        lower, upper = fiber_bounds(proof, b)
        if lower > generic or any(fact.modulus % b == 0 for fact in proof.of_kind(Torsion)):
            verdicts[b] = True
        elif upper <= harmless(proof) or any(fact.modulus % b == 0 for fact in proof.of_kind(NoTorsion)):
            verdicts[b] = False
        else:
            verdicts[b] = None
    return verdicts


def _base(proof: Proof, *numbers: int) -> list[int]:
    """Coprime numbers with the primes of these. Each divides a given number or a modulus, or is coprime to it."""
    moduli = {fact.modulus for fact in proof.facts if hasattr(fact, "modulus")}
    return coprime_base([*numbers, *(gcd(m, n) for m in moduli for n in numbers)])
