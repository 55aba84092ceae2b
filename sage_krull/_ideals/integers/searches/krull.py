"""
The searches for the Krull dimension.

The plan is to find a lower bound, then a number N outside whose primes no fiber exceeds it, and then to check the
primes of N and the generic fiber.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

from sage.rings.fast_arith import prime_range

from ...._groundwork.polynomials.arithmetic import Polynomial
from ...._groundwork.singular.kernel import MAX_CHARACTERISTIC
from ...._groundwork.support.progress import report
from ..proofs import conclusions
from ..proofs.cones import ProjectiveSlice, Slice, SliceModulo, SliceOverIntegers, TopForms
from ..proofs.facts import Proof
from ..proofs.partial_bases import Modulo, OverIntegers, OverRationals
from ..proofs.traces import TraceOfIdeal
from . import slices, subspaces
from .outlook import Outlook, is_bloated, named
from .schedule import Schedule, Steps
from .slices import PROBE_PRIME, SECOND_PRIME
from .steering import HEAD_START, Steering, swells

SMALL_SLICE = 25  # elements up to which the basis of a slice stays over ZZ though it swells, for its smaller N
LAST_PRIME = 2000  # of the search for a fiber that is not empty


def find_dimension(generators: Sequence[Polynomial], schedule: Schedule | None = None) -> int | None:
    """Of the quotient of ZZ[the variables that occur], or ``None`` if the searches end without a proof."""
    proof = Proof(generators)
    report(f"bounding the fibers of a system of {proof.r} equations in {proof.n} variables over ZZ")
    if (answer := _Dimension(proof, schedule).until(conclusions.proved_dimension)) is None:
        report("the bounds do not meet, so a complete basis over ZZ must decide")
    return answer


class _Dimension(Steering):
    def __init__(self, proof: Proof, schedule: Schedule | None) -> None:
        super().__init__(proof, schedule)
        self.slicing = False  # whether slices of the top forms have been seen to work
        self.probing = False  # whether the probe prime stands in for QQ
        self.over_integers: OverIntegers | None = None
        self._known, self._read = Outlook(proof), (-1, -1)
        add = self.schedule.add
        add("integers", self.integers(), 0)
        add("top forms", self.top_forms(), 2 * HEAD_START, cost=0.2)
        add(2, self.fiber(2), HEAD_START, cost=2)  # the fibers at 2 and 3 are often the largest
        add("rationals", self.rationals(), HEAD_START)
        add("trace", self.first_trace(), HEAD_START)
        add("subspaces", subspaces.beam_search(proof), 2 * HEAD_START, cost=2)
        add(3, self.fiber(3), 2 * HEAD_START, cost=8)
        add("projective slice", self.projective_slice(), 6 * HEAD_START, cost=6)
        add("any fiber", self.any_fiber(), 6 * HEAD_START)

    def follow_up(self) -> None:
        basis, lower = self.over_integers, self.known.lower
        if basis and basis.dimension <= lower and self._read != (basis.rung.number, lower):
            self._read = basis.rung.number, lower  # this costs too little to wait for a turn
            basis.bound_almost_all_fibers(lower)
        moduli = self.known.open_moduli
        for modulus in moduli:  # together they get the share of one search
            self.schedule.add(modulus, self.fiber(modulus), HEAD_START, cost=len(moduli))

    # What is still wanted

    @property
    def known(self) -> Outlook:
        if self._known.facts is not self.proof.facts:
            told, self._known = self._known.in_words(), Outlook(self.proof)
            for line in self._known.in_words():
                if line not in told:
                    report(line)
        return self._known

    @property
    def slices_are_at_work(self) -> bool:
        return self.slicing and "top forms" in self.schedule

    @property
    def likely_generic(self) -> int:
        modular = (d for q, d in self.known.upper.items() if d >= 0 or q == PROBE_PRIME)
        return min([self.known.generic_upper, *modular])

    @property
    def lacks_exceptional(self) -> bool:
        return not self.known.exceptional and not self.slices_are_at_work

    def should_descend(self, reached: int) -> bool:
        """Whether a search for N must get below this dimension, even if the lower bound rises as far as it may."""
        known, generic = self.known, self.likely_generic
        return self.lacks_exceptional and reached > (known.lower if known.is_below(generic) else generic + 1)

    @property
    def lacks_generic(self) -> bool:
        """Whether d_0 must be bounded over QQ itself, since the probe prime is not in use or has failed."""
        known = self.known
        if known.generic_is_bounded:
            return False
        if not self.probing or (known.exceptional and not known.at_infinity % PROBE_PRIME):
            return True
        return PROBE_PRIME not in self.schedule and not known.is_below(known.upper.get(PROBE_PRIME, self.proof.n))

    @property
    def lacks_any_fiber(self) -> bool:
        return self.known.lower < 0 and not self.known.exceptional

    # In characteristic 0

    def integers(self) -> Steps:
        """Over ZZ a small N is read off at once. This search ends when coefficients swell."""
        clock, basis = self.schedule.clock, OverIntegers(self.proof)
        pace, start, self.over_integers = self.pace(basis, "over ZZ"), clock(), basis
        yield True
        while True:
            if basis.rung.complete or swells(basis):
                if self.known.exceptional or self.should_descend(basis.dimension):
                    return
                yield False
            elif clock() - start < HEAD_START or self.should_descend(basis.dimension):
                pace.climb()
                yield True
            else:
                yield False

    def rationals(self) -> Steps:
        """Over QQ d_0 is bounded directly."""
        basis = OverRationals(self.proof)
        pace = self.pace(basis, "over QQ")
        while not basis.rung.complete:
            if self.lacks_generic:
                pace.climb()
                if not basis.rung.complete and not self.probing and swells(basis, 4):
                    self.probing = True
                    self.schedule.add(PROBE_PRIME, self.fiber(PROBE_PRIME), HEAD_START)
                yield True
            else:
                yield False

    def first_trace(self) -> Steps:
        """It finds an N where the search over ZZ has given up."""
        while "integers" in self.schedule or not self.lacks_exceptional:
            yield False
        tracer = TraceOfIdeal(self.proof, PROBE_PRIME)
        while tracer.degree is not None and not self.known.exceptional:
            if wanted := self.should_descend(tracer.dimension):
                self.trace(tracer, "the ideal")
            yield wanted
        self.schedule.add("second trace", self.second_trace(), HEAD_START)

    def second_trace(self) -> Steps:
        tracer = TraceOfIdeal(self.proof, SECOND_PRIME, reverse=True)
        while tracer.degree is not None and tracer.dimension > self.known.lower:
            if wanted := is_bloated(self.known.open_moduli) or self.should_descend(tracer.dimension):
                self.trace(tracer, "the ideal, with the variables reversed,")
            yield wanted

    # Modulo a number

    def fiber(self, modulus: int) -> Steps:
        """Bound d_q for the primes of the modulus, and find the largest if it exceeds the lower bound."""
        is_prime = modulus < MAX_CHARACTERISTIC
        basis, sliced = None, not is_prime
        while not (basis and basis.rung.complete):
            known = self.known
            d = known.upper.get(modulus, self.proof.n + 1)
            may_exceed = d > known.lower and (not known.exceptional or modulus in known.open_moduli)
            is_probe = is_prime and (known.at_infinity % modulus if known.exceptional else self.probing)
            may_bound_generic = is_probe and not known.is_below(d) and not known.generic_is_bounded
            if not (may_exceed or may_bound_generic) or (known.lower >= 0 and self.slices_are_at_work):
                yield False
                continue
            if may_exceed and self.slicing and not sliced and known.lower >= 0:
                sliced = True
                for cut in slices.promising(self.top, min(known.lower, len(self.top.variables))):
                    if (yield from self.is_a_point(SliceModulo(cut, modulus), modulus)):
                        break
            else:  # modulo a number that resists factoring, or a large prime, nothing swells either
                if basis is None:
                    basis = Modulo(self.proof, modulus)
                    pace = self.pace(basis, f"modulo {named(modulus)}")
                pace.climb()
            yield True

    def any_fiber(self) -> Steps:
        """If the generic fiber is empty, a prime p has a point with a chance of about 1/p. One lets slices work."""
        for prime in map(int, prime_range(5, LAST_PRIME)):
            if not self.lacks_any_fiber:
                return
            basis = Modulo(self.proof, prime)
            pace = self.pace(basis, f"modulo {prime}")
            while self.lacks_any_fiber and not basis.rung.complete and self.known.upper.get(prime, 0) >= 0:
                pace.climb()
                yield True

    # Slices

    @cached_property
    def top(self) -> TopForms:
        return TopForms(self.proof, relax=True)

    def top_forms(self) -> Steps:
        """Bound d_0 by one slice, then find N from slices by as many variables as the lower bound."""
        top = self.top
        cut = next(slices.promising(top, max(len(top.variables) - len(top.forms), 0)), None)
        if cut and (yield from self.is_a_point(SliceModulo(cut, PROBE_PRIME), PROBE_PRIME)):
            self.slicing = True
        while self.known.lower < 0:
            if self.known.is_below(self.likely_generic):  # the generic fiber looks empty, so slices cannot help
                return
            yield False
        for cut in slices.promising(top, min(self.known.lower, len(top.variables))):
            if self.known.exceptional and max(self.known.open_moduli, default=0) <= 3:
                return
            if (yield from self.is_a_point(SliceModulo(cut, PROBE_PRIME), PROBE_PRIME)):
                self.slicing = True
                yield from self.slice_at_almost_all_primes(cut)
            elif not self.slicing:
                return

    def slice_at_almost_all_primes(self, cut: Slice) -> Steps:
        basis = SliceOverIntegers(cut)
        pace = self.pace(basis, "of a linear section over ZZ")
        while basis.dimension > 0:
            if basis.rung.number and swells(basis) and len(basis.rung.leading_terms) > SMALL_SLICE:
                yield from self.traced_slice(cut)
                return
            pace.climb()
            yield True

    def projective_slice(self) -> Steps:
        """Bound d_0 in n + 1 - L variables for the lower bound L, which may be far fewer than n."""
        n, tried = self.proof.n, 1
        while True:
            size = self.known.lower
            if not tried < size <= n or self.known.generic_is_bounded:
                yield False
                continue
            tried, rows = size, slices.linear_forms(n + 1, size)
            yield from self.is_a_point(ProjectiveSlice(self.proof, rows, PROBE_PRIME), PROBE_PRIME)
            yield True
