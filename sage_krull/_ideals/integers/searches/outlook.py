"""What the facts so far leave to do. Only the steering reads this, so a mistake here costs time and no more."""

from __future__ import annotations

from collections.abc import Mapping
from enum import Enum
from functools import cached_property
from math import gcd

from ...._groundwork.singular.kernel import MAX_CHARACTERISTIC
from ...prime_numbers import easy_divisors
from ..proofs import bad_primes, conclusions
from ..proofs.facts import FibersAtMost, Proof, TopFormsAtMost


class Aim(Enum):
    DIMENSION = "dimension"  # to bound every d_q by ``least``
    FIBERS = "special fibers"  # to know every d_q
    TORSION = "torsion"  # to know at every prime whether there is any


class Outlook:
    """On one set of facts. Once a trace has ended, the upper bound is likely to be d_0."""

    def __init__(self, proof: Proof, aim: Aim, is_traced: bool) -> None:
        self.proof, self._aim, self.facts, self.is_traced = proof, aim, proof.facts, is_traced
        self.least = conclusions.dimension_at_least(proof)  # a lower bound on the Krull dimension
        self.lower, self.upper = (  # bounds on d_0
            (-1, conclusions.generic_at_most(proof)) if aim is Aim.DIMENSION else bad_primes.generic_bounds(proof)
        )
        self.d_0 = self.upper if self.lower == self.upper else None
        self.likely = self.upper if self.upper in (self.lower, proof.n - proof.r) or is_traced else None
        verdicts = self._verdicts()
        self.has_suspects = verdicts is not None  # whether almost all primes are settled
        undecided = (b for b, verdict in (verdicts or {}).items() if verdict is None)
        self.open_moduli = sorted(q for b in undecided for q in easy_divisors(b))

    def _verdicts(self) -> Mapping[int, object] | None:
        if self._aim is Aim.DIMENSION:
            return {N: None} if (N := conclusions.unsettled(self.proof, self.least)) else None
        if self._aim is Aim.TORSION:
            return bad_primes.torsion_verdicts(self.proof)
        return None if self.likely is None else bad_primes.dimension_verdicts(self.proof, self.likely)

    @cached_property
    def fiber_bounds(self) -> dict[int, int]:
        """A bound on d_q for all primes q of the key."""
        return {fact.modulus: fact.d for fact in sorted(self.proof.of_kind(FibersAtMost), key=lambda fact: -fact.d)}

    @cached_property
    def at_infinity(self) -> int:
        """The primes of this number cannot bound d_0."""
        return gcd(*(fact.N for fact in self.proof.of_kind(TopFormsAtMost) if fact.d <= self.least))

    def is_below(self, d: int) -> bool:
        """Whether a generic fiber of this dimension would leave ``least`` the Krull dimension."""
        return d < max(self.least, 0)

    @property
    def by_dimensions(self) -> bool:
        """Whether the dimensions of the fibers are likely to be enough."""
        return self._aim is not Aim.TORSION or self.likely is None or self.likely <= bad_primes.harmless(self.proof)

    def in_words(self) -> list[str]:
        """What a user may want to hear of this."""
        size = "is empty" if self.upper < 0 else f"has dimension {'at most ' * (self.d_0 is None)}{self.upper}"
        moduli = ", ".join(map(named, self.open_moduli))
        lines = [f"the system has dimension at least {self.least}"] * (self.least >= 0)
        return [
            *lines,
            f"its fiber over QQ {size}",
            *[f"the fibers left to check are those modulo {moduli}"] * bool(moduli),
        ]


def is_bloated(moduli: list[int]) -> bool:
    """Whether another N is likely to cost less than a check of all these."""
    return len(moduli) > 6 or any(q >= MAX_CHARACTERISTIC for q in moduli)


def named(modulus: int) -> str:
    return str(modulus) if modulus < 2**64 else f"a number of {modulus.bit_length()} bits"
