"""
The provers that follow a ``Trace``: monic elements of an ideal over ZZ[1/M].

Modulo a prime that does not divide M their leading monomials are those of top forms, since the order is by degree.
"""

from __future__ import annotations

from collections.abc import Sequence

from sage.rings.rational_field import QQ

from ...._groundwork.monomials.dimension import dimension
from ...._groundwork.monomials.hilbert import numerator
from ...._groundwork.polynomials.arithmetic import Polynomial, renamed, variables
from ...._groundwork.singular.trace import Trace
from .cones import Slice
from .facts import GenericAtMost, NoOtherTorsion, OtherFibersAtMost, Proof, TopFormsAtMost
from .partial_bases import InCharacteristicZero, prime_field

_REASON = "monic elements over ZZ[1/M]"


class Tracer:
    """No fact depends on the guiding prime or on the order of the variables. Most of M does, and drops out of a gcd."""

    def __init__(self, proof: Proof, polynomials: Sequence[Polynomial], count: int, p: int, reverse: bool) -> None:
        used = sorted(variables(polynomials))
        self._names = dict(zip(used, reversed(used) if reverse else used))  # its own inverse
        self._trace = Trace([renamed(f, self._names) for f in polynomials] if reverse else polynomials, prime_field(p))
        self._proof, self._count = proof, count
        self.dimension = count  # of the leading monomials
        self._prove()

    @property
    def degree(self) -> int | None:
        """That of the next step, or ``None`` at the end."""
        return self._trace.degree

    def step(self) -> None:
        if self._trace.step() and (d := dimension(self._trace.leading_monomials, self._count)) < self.dimension:
            self.dimension = d
            self._prove()

    def _prove(self) -> None:
        raise NotImplementedError


class TraceOfIdeal(Tracer):
    def __init__(self, proof: Proof, p: int, reverse: bool = False) -> None:
        super().__init__(proof, proof.generators, proof.n, p, reverse)

    def _prove(self) -> None:
        d = self.dimension
        self._proof.record(GenericAtMost(_REASON, d), TopFormsAtMost(_REASON, self._trace.multiplier, d))

    def bound_torsion(self, basis: InCharacteristicZero) -> None:
        """Elements with the Hilbert series of a complete basis are one. It is monic, so over ZZ[1/M] all is free."""
        if basis._proof is self._proof and basis.rung.complete:
            ours, all_of_them = set(self._trace.leading_monomials), {m for m, _ in basis.rung.leading_terms}
            if ours == all_of_them or numerator(ours) == numerator(all_of_them):
                self._proof.record(NoOtherTorsion(_REASON, self._trace.multiplier))


class AfterTrace(InCharacteristicZero):
    """A basis over QQ, from the generators and the elements of a trace. If these are one, it only has to check that."""

    def __init__(self, tracer: TraceOfIdeal) -> None:
        proof, elements = tracer._proof, tracer._trace.elements()
        known = [renamed(f, tracer._names) for f in elements]
        super().__init__(proof, [*known, *proof.generators], proof.n, QQ)


class TraceOfSlice(Tracer):
    """If it ends in a point, the slice is at most a point modulo each prime that does not divide M."""

    def __init__(self, cut: Slice, p: int, reverse: bool = False) -> None:
        self._cut = cut
        super().__init__(cut.top.proof, cut.forms, len(cut.variables), p, reverse)

    def _prove(self) -> None:
        if self.dimension <= 0:
            kind = TopFormsAtMost if self._cut.top.are_of_I else OtherFibersAtMost
            self._proof.record(kind("a slice of top forms over QQ", self._trace.multiplier, self._cut.size))
