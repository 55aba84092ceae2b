"""
The searches for the Krull dimension.

The plan is to find a lower bound, then a number N outside whose primes no fiber exceeds it, and then to check the
primes of N and the generic fiber.
"""

from __future__ import annotations

from collections.abc import Sequence

from ...._groundwork.polynomials.arithmetic import Polynomial
from ...._groundwork.singular.kernel import MAX_CHARACTERISTIC
from ...._groundwork.support.progress import report
from ...prime_numbers import PROBE_PRIME
from ..proofs import conclusions
from ..proofs.cones import ProjectiveSlice, SliceModulo, TopForms
from ..proofs.facts import Proof
from ..proofs.partial_bases import OverIntegers, OverRationals
from . import slices
from .outlook import Aim, is_bloated
from .schedule import Schedule, Steps
from .steering import HEAD_START, Steering, swells, switches


def find_dimension(generators: Sequence[Polynomial], schedule: Schedule | None = None) -> int | None:
    """Of the quotient of ZZ[the variables that occur], or ``None`` if the searches end without a proof."""
    if (answer := _Dimension(Proof(generators), schedule).until(conclusions.proved_dimension)) is None:
        report("the bounds do not meet, so a complete basis over ZZ must decide")
    return answer


class _Dimension(Steering):
    SWITCHES = switches("dimension", "integers", "top forms", "rationals", "trace", "second trace", "subspaces")
    SWITCHES |= switches("dimension", "projective slice", 2, 3, PROBE_PRIME)

    def __init__(self, proof: Proof, schedule: Schedule | None) -> None:
        super().__init__(proof, Aim.DIMENSION, schedule)
        self.slicing = False  # whether slices of the top forms have been seen to work
        self.probing = False  # whether the probe prime stands in for QQ
        self.over_integers: OverIntegers | None = None
        self._read = (-1, -1)
        self.add("integers", self.integers(), 0)
        self.add("top forms", self.top_forms(), 2 * HEAD_START, cost=0.2)
        self.add(2, self.bound(2), cost=2)  # the fibers at 2 and 3 are often the largest
        self.add("rationals", self.rationals())
        self.add("trace", self.traced())
        self.add("subspaces", slices.subspaces(proof), 2 * HEAD_START, cost=2)
        self.add(3, self.bound(3), 2 * HEAD_START, cost=8)
        self.add("projective slice", self.projective_slice(), 6 * HEAD_START, cost=6)

    def follow_up(self) -> None:
        basis, least = self.over_integers, self.known.least
        if basis and basis.dimension <= least and self._read != (basis.rung.number, least):
            self._read = basis.rung.number, least  # this costs too little to wait for a turn
            basis.bound_almost_all_fibers(least)
        moduli = self.known.open_moduli
        for modulus in moduli:  # together they get the share of one search
            self.schedule.add(modulus, self.bound(modulus), HEAD_START, cost=len(moduli))

    # What is still wanted

    @property
    def slices_are_at_work(self) -> bool:
        return self.slicing and "top forms" in self.schedule

    @property
    def likely_generic(self) -> int:
        return min([self.known.upper, *(d for q, d in self.known.fiber_bounds.items() if d >= 0 or q == PROBE_PRIME)])

    def lacks_suspects(self) -> bool:
        return not self.known.has_suspects and not self.slices_are_at_work

    def should_descend(self, reached: int) -> bool:
        """Whether a search for N must get below this dimension, even if the lower bound rises as far as it may."""
        known, generic = self.known, self.likely_generic
        return self.lacks_suspects() and reached > (known.least if known.is_below(generic) else generic + 1)

    def lacks_generic(self) -> bool:
        """Whether d_0 must be bounded over QQ itself, since the probe prime is not in use or has failed."""
        known = self.known
        if known.is_below(known.upper):
            return False
        if not self.probing or (known.has_suspects and not known.at_infinity % PROBE_PRIME):
            return True
        return PROBE_PRIME not in self.schedule and not known.is_below(
            known.fiber_bounds.get(PROBE_PRIME, self.proof.n)
        )

    # The searches

    def integers(self) -> Steps:
        """Over ZZ a small N is read off at once. This search ends when coefficients swell."""
        clock, basis = self.schedule.clock, OverIntegers(self.proof)
        start, self.over_integers = clock(), basis

        def wanted() -> bool:
            return clock() - start < HEAD_START or self.should_descend(basis.dimension)

        yield True
        yield from self.climb(basis, "over ZZ", wanted, over=lambda: swells(basis))
        while not (self.known.has_suspects or self.should_descend(basis.dimension)):
            yield False

    def rationals(self) -> Steps:
        """Over QQ d_0 is bounded directly."""
        basis = OverRationals(self.proof)
        for worked in self.climb(basis, "over QQ", self.lacks_generic):
            if worked and not basis.rung.complete and not self.probing and swells(basis, 4):
                self.probing = True
                self.add(PROBE_PRIME, self.bound(PROBE_PRIME))
            yield worked

    def traced(self) -> Steps:
        """It finds an N where the search over ZZ has given up."""
        while "integers" in self.schedule or not self.lacks_suspects():
            yield False
        tracer = self.tracer(reverse=False)
        yield from self.trace(
            tracer, lambda: self.should_descend(tracer.dimension), over=lambda: self.known.has_suspects
        )
        self.add("second trace", self.traced_again())

    def traced_again(self) -> Steps:
        """For an N that is long, or where the first trace has met its prime."""
        tracer = self.tracer(reverse=True)
        return self.trace(
            tracer,
            lambda: is_bloated(self.known.open_moduli) or self.should_descend(tracer.dimension),
            over=lambda: tracer.dimension <= self.known.least,
        )

    def bound(self, modulus: int) -> Steps:
        """Bound d_q for the primes of the modulus, and find the largest if it exceeds the lower bound."""

        def wanted() -> bool:
            known = self.known
            d = known.fiber_bounds.get(modulus, self.proof.n + 1)
            may_exceed = d > known.least and (not known.has_suspects or modulus in known.open_moduli)
            is_probe = modulus < MAX_CHARACTERISTIC and (
                known.at_infinity % modulus if known.has_suspects else self.probing
            )
            may_bound_generic = is_probe and not known.is_below(d) and not known.is_below(known.upper)
            return bool(may_exceed or may_bound_generic) and not (known.least >= 0 and self.slices_are_at_work)

        return self.fiber(modulus, wanted)

    def top_forms(self) -> Steps:
        """Bound d_0 by one slice, then find N from slices by as many variables as the lower bound."""
        top = TopForms(self.proof, relax=True)
        cut = next(slices.promising(top, max(len(top.variables) - len(top.forms), 0)), None)
        if cut and (yield from self.is_a_point(SliceModulo(cut, PROBE_PRIME))):
            self.slicing = True
        while self.known.least < 0:
            if self.known.is_below(self.likely_generic):  # the generic fiber looks empty, so slices cannot help
                return
            yield False
        for cut in slices.promising(top, min(self.known.least, len(top.variables))):
            if self.known.has_suspects and max(self.known.open_moduli, default=0) <= 3:
                return
            if (yield from self.is_a_point(SliceModulo(cut, PROBE_PRIME))):
                self.slicing = True
                yield from self.traced_slice(cut)
            elif not self.slicing:
                return

    def projective_slice(self) -> Steps:
        """Bound d_0 in n + 1 - L variables for the lower bound L, which may be far fewer than n."""
        n, tried = self.proof.n, 1
        while True:
            size = self.known.least
            if wanted := tried < size <= n and not self.known.is_below(self.known.upper):
                tried = size
                yield from self.is_a_point(ProjectiveSlice(self.proof, slices.linear_forms(n + 1, size), PROBE_PRIME))
            yield wanted
