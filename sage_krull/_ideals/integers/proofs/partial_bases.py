"""
Provers that climb towards a Gröbner basis of I, over ZZ, over QQ or modulo a number.

The leading monomials of some elements of an ideal over a field have at least its dimension, and those of a complete
basis have exactly that. Over ZZ the same holds for the leading terms. The order is always degrevlex.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from math import gcd, prod

from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from ...._groundwork.monomials import integer_terms
from ...._groundwork.monomials.arithmetic import ONE
from ...._groundwork.monomials.coprime import coprime_base
from ...._groundwork.monomials.dimension import dimension
from ...._groundwork.monomials.orders import degrevlex
from ...._groundwork.polynomials.arithmetic import Polynomial
from ...._groundwork.singular.kernel import is_small_prime
from ...._groundwork.singular.ladder import Ladder
from ...._groundwork.singular.modular import leading_monomials
from ...._groundwork.support.sage_types import Ground
from .facts import (
    FibersAtLeast,
    FibersAtMost,
    GenericAtLeast,
    GenericAtMost,
    NoOtherTorsion,
    OtherFibersAtMost,
    Proof,
    SomeFiberAtLeast,
    TopFormsAtMost,
)
from .torsion import Comparison

_PARTIAL, _COMPLETE = "leading terms of some elements", "a complete basis"


@lru_cache(maxsize=64)
def prime_field(p: int) -> Ground:
    if not is_small_prime(p):
        raise ValueError(f"Singular has no prime field with {p} elements")
    return GF(p)


class Climber:
    """A ladder on polynomials in ``count`` variables. After each rung, ``_prove`` records what it shows about I."""

    def __init__(self, proof: Proof, polynomials: Sequence[Polynomial], count: int, ground: Ground) -> None:
        self._proof, self._count, self._ladder = proof, count, Ladder(polynomials, ground)
        self.ground, self.rung = ground, self._ladder.rung
        self.dimension = count + 1  # of the leading monomials, once a rung has been read

    def climb(self, degree: int | None) -> None:
        """Up to any degree, or with ``None`` as far as the ladder goes."""
        self._ladder.climb(degree)
        self._read()

    def is_sparse(self) -> bool:
        return self._ladder.is_sparse()

    def _read(self) -> None:
        self.rung = self._ladder.rung
        self.dimension = dimension([m for m, _ in self.rung.leading_terms], self._count)
        self._prove()

    def _prove(self) -> None:
        """Nothing, unless a kind of climber says more."""


class InCharacteristicZero(Climber):
    """Its polynomials generate I over the ground ring."""

    def _prove(self) -> None:
        self._proof.record(GenericAtMost(_PARTIAL, self.dimension))
        if self.rung.complete:
            self._proof.record(GenericAtLeast(_COMPLETE, self.dimension))

    def comparison(self) -> Comparison:
        """The prover of torsion that a complete basis gives."""
        return Comparison(self._proof, self._ladder)


class OverRationals(InCharacteristicZero):
    def __init__(self, proof: Proof) -> None:
        super().__init__(proof, proof.generators, proof.n, QQ)


class OverIntegers(InCharacteristicZero):
    def __init__(self, proof: Proof) -> None:
        super().__init__(proof, proof.generators, proof.n, ZZ)
        self._read()

    def _prove(self) -> None:
        """A complete basis gives the Krull dimension. No fiber exceeds it, and one has it unless d_0 explains it."""
        super()._prove()
        if self.rung.complete:
            total = integer_terms.dimension_over_integers(self.rung.leading_terms, self._count)
            self._proof.record(OtherFibersAtMost(_COMPLETE, 1, total))
            if self.dimension < 0 or total > self.dimension + 1:
                self._proof.record(SomeFiberAtLeast(f"{_COMPLETE} over ZZ", 0, total))

    def bound_almost_all_fibers(self, d: int) -> None:
        """By d, if the leading monomials have come down to that dimension.

        In a degree order, a leading monomial whose coefficient survives modulo q is that of a top form there. So N
        holds the primes at which the leading terms have a dimension above d.
        """
        if self.dimension <= d:
            _, special = integer_terms.jumps(self.rung.leading_terms, self._count)
            N = prod(b for b, reached in special.items() if reached > d)
            self._proof.record(TopFormsAtMost(f"{_PARTIAL} over ZZ", N, d))

    def bound_torsion(self) -> None:
        """Where a complete basis is monic, the quotient is free."""
        if self.rung.complete:
            self._proof.record(NoOtherTorsion(f"{_COMPLETE} over ZZ", self._ladder.denominator()))


class Modulo(Climber):
    """Over a prime field, or else over ZZ with the modulus m as a generator.

    A prime q of m is nilpotent in ZZ[X]/(I, m) localized at q. So the terms whose coefficients are units there bound
    d_q, as over a field. They are the same for all primes of a member of a coprime base.
    """

    def __init__(self, proof: Proof, modulus: int) -> None:
        if modulus < 2:
            raise ValueError("the modulus must be above 1")
        self._modulus = modulus
        if is_small_prime(modulus):
            super().__init__(proof, proof.generators, proof.n, prime_field(modulus))
        else:
            super().__init__(proof, [*proof.generators, {ONE: ZZ(modulus)}], proof.n, ZZ)

    def _prove(self) -> None:
        dimensions = {self._modulus: self.dimension}
        if self.ground is ZZ:
            terms = self.rung.leading_terms
            base = coprime_base([self._modulus, *(gcd(c, self._modulus) for _, c in terms)])
            dimensions = {b: integer_terms.dimension_modulo(terms, self._count, b) for b in base}
        for b, d in dimensions.items():
            self._proof.record(FibersAtMost(_PARTIAL, b, d))
            if self.rung.complete:
                self._proof.record(FibersAtLeast(_COMPLETE, b, d))


def whole_fibers(proof: Proof, modulus: int) -> None:
    """d_q for each prime of the modulus, from a complete basis in one step."""
    for b, monomials in leading_monomials(proof.generators, modulus, degrevlex(proof.variables)).items():
        d = dimension(monomials, proof.n)
        proof.record(FibersAtMost(_COMPLETE, b, d), FibersAtLeast(_COMPLETE, b, d))
