"""What the facts so far leave to do. Only the steering reads this, so a mistake here costs time and no more."""

from __future__ import annotations

from collections.abc import Mapping
from functools import lru_cache
from math import gcd

from sage.rings.integer_ring import ZZ

from ...._groundwork.singular.kernel import MAX_CHARACTERISTIC
from ..proofs import bad_primes, conclusions
from ..proofs.facts import FibersAtMost, Proof, TopFormsAtMost


class Outlook:
    """The aim is d_q <= ``lower`` for all primes q, where that is a lower bound on the Krull dimension."""

    def __init__(self, proof: Proof) -> None:
        self.facts = proof.facts
        self.lower, self.generic_upper = conclusions.dimension_at_least(proof), conclusions.generic_at_most(proof)
        self.generic_is_bounded = self.is_below(self.generic_upper)
        self.upper: dict[int, int] = {}  # a bound on d_q for all primes q of the key
        for fact in proof.of_kind(FibersAtMost):
            self.upper[fact.modulus] = min(fact.d, self.upper.get(fact.modulus, fact.d))
        self.exceptional = conclusions.exceptional(proof, self.lower)
        # The primes of this number cannot bound d_0.
        self.at_infinity = gcd(*(fact.N for fact in proof.of_kind(TopFormsAtMost) if fact.d <= self.lower))
        N = conclusions.unsettled(proof, self.lower)
        self.open_moduli = _pieces(N) if N > 1 else []

    def is_below(self, d: int) -> bool:
        """Whether a generic fiber of this dimension would leave ``lower`` the answer."""
        return d < max(self.lower, 0)

    def in_words(self) -> list[str]:
        """What a user may want to hear of this."""
        lines = []
        if self.lower >= 0:
            lines.append(f"the system has dimension at least {self.lower}")
        size = "is empty" if self.generic_upper < 0 else f"has dimension at most {self.generic_upper}"
        return [*lines, f"its fiber over QQ {size}", *_left_to_check(self.open_moduli)]


class FiberOutlook:
    """The aim is the dimension of every fiber, or with ``torsion`` whether there is torsion at each prime."""

    def __init__(self, proof: Proof, torsion: bool, is_traced: bool) -> None:
        """Once a trace has ended, the upper bound is likely to be d_0."""
        self.facts, self.is_traced = proof.facts, is_traced
        lower, upper = bad_primes.generic_bounds(proof)
        self.d_0 = lower if lower == upper else None
        self.lower = max(lower, proof.n - proof.r, 0)  # unless the generic fiber is empty
        self.likely = upper if lower == upper or upper == proof.n - proof.r or is_traced else None
        self.by_dimensions = not torsion or self.likely is None or self.likely <= bad_primes.harmless(proof)
        verdicts: Mapping[int, object] | None = None
        if torsion:
            verdicts = bad_primes.torsion_verdicts(proof)
        elif self.likely is not None:
            verdicts = bad_primes.dimension_verdicts(proof, self.likely)
        self.has_suspects = verdicts is not None
        self.smaller = 1 if torsion or self.likely is None else bad_primes.smaller_fibers(proof, self.likely)
        self.open_moduli = [q for b, verdict in (verdicts or {}).items() if verdict is None for q in _pieces(b)]
        self.open_moduli.sort()

    def in_words(self) -> list[str]:
        size = "is empty" if self.d_0 == -1 else f"has dimension {self.d_0}"
        return [f"its fiber over QQ {size}"] * (self.d_0 is not None) + _left_to_check(self.open_moduli)


def _left_to_check(moduli: list[int]) -> list[str]:
    return [f"the fibers left to check are those modulo {', '.join(map(named, moduli))}"] if moduli else []


def is_bloated(moduli: list[int]) -> bool:
    """Whether another N is likely to cost less than a check of all these."""
    return len(moduli) > 6 or any(q >= MAX_CHARACTERISTIC for q in moduli)


def named(modulus: int) -> str:
    return str(modulus) if modulus < 2**64 else f"a number of {modulus.bit_length()} bits"


@lru_cache(maxsize=64)
def _pieces(N: int) -> list[int]:
    """Numbers that hold the primes of N, from a fixed small effort. Those below 2^64 are prime."""
    if N < 2**64:
        return [int(p) for p, _ in ZZ(N).factor(proof=True)]
    factors = [int(p) for p, _ in ZZ(N).factor(limit=2**16)]
    return sorted({q for p in factors for q in (_pieces(p) if p < 2**64 else [p])})
