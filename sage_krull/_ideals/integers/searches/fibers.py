"""
The searches for the primes at which the dimension of the fiber changes, or at which there is torsion.

The plan is to find d_0, then a number N outside whose primes nothing happens, and then to check the primes of N.
All answers are about the quotient of ZZ[the variables that occur]. Their numbers are pairwise coprime, and what is
said of one holds at each of its primes. How the primes are grouped into numbers may depend on the clock.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache

from sage.rings.integer_ring import ZZ

from ...._groundwork.polynomials.arithmetic import Polynomial
from ...._groundwork.singular.kernel import MAX_CHARACTERISTIC
from ...._groundwork.support.progress import report
from ...._groundwork.support.switches import Switch
from ..proofs import bad_primes
from ..proofs.cones import SliceModulo, TopForms
from ..proofs.facts import Proof
from ..proofs.partial_bases import InCharacteristicZero, Modulo, OverIntegers, whole_fibers
from ..proofs.traces import AfterTrace, TraceOfIdeal
from . import slices, subspaces
from .outlook import FiberOutlook, is_bloated, named
from .schedule import Schedule, Steps
from .slices import PROBE_PRIME, SECOND_PRIME
from .steering import HEAD_START, Answer, Steering, swells

BAD_PRIMES = Switch("bad_primes")  # special fibers and torsion over ZZ without a complete basis


def find_fibers(generators: Sequence[Polynomial], schedule: Schedule | None = None) -> tuple[int, dict[int, int]]:
    """d_0, and the dimensions of exactly the fibers that differ."""
    return _Fibers(Proof(generators), schedule, torsion=False).answer(bad_primes.proved_fibers)


def find_torsion(generators: Sequence[Polynomial], schedule: Schedule | None = None) -> list[int]:
    """Numbers with exactly the primes at which there is torsion."""
    return _Fibers(Proof(generators), schedule, torsion=True).answer(bad_primes.proved_torsion)


def find_suspects(generators: Sequence[Polynomial], schedule: Schedule | None = None) -> list[int]:
    """The same, and perhaps some small primes without torsion. That spares the hardest part."""

    def conclusion(proof: Proof) -> list[int] | None:
        verdicts = bad_primes.torsion_verdicts(proof)
        if verdicts is None or is_bloated(search.known.open_moduli):
            return None
        undecided = [int(p) for b in verdicts if verdicts[b] is None for p in ZZ(b).prime_divisors()]
        return sorted([*(b for b in verdicts if verdicts[b]), *undecided])

    search = _Fibers(Proof(generators), schedule, torsion=True)
    return search.answer(conclusion)


def find_flatness(generators: Sequence[Polynomial], schedule: Schedule | None = None) -> bool:
    return _Fibers(Proof(generators), schedule, torsion=True, any_torsion=True).answer(bad_primes.proved_flatness)


class _Fibers(Steering):
    def __init__(self, proof: Proof, schedule: Schedule | None, torsion: bool, any_torsion: bool = False) -> None:
        super().__init__(proof, schedule)
        aim = "torsion" if torsion else "special fibers"
        report(f"looking for the {aim} of a system of {proof.r} equations in {proof.n} variables over ZZ")
        self.torsion = torsion
        self.complete: list[InCharacteristicZero] = []
        self.comparison = cache(InCharacteristicZero.comparison)
        self.opinions = 0  # numbers N that came from traces
        self.is_traced = self.is_slicing = self.is_last_resort = False
        self._known = FiberOutlook(proof, torsion, False)
        add = self.schedule.add
        add("integers", self.integers(), 0)
        add("top forms", self.top_forms(), HEAD_START, cost=0.5)
        add("probe", self.probe(), HEAD_START)
        add("trace", self.traced(reverse=False), HEAD_START, cost=0.5)
        add("small primes", self.small_primes(), HEAD_START)
        add("subspaces", self.subspaces(), 4 * HEAD_START, cost=4)
        if any_torsion:  # the fibers at 2 and 3 are often the largest
            add("at 2", self.larger_fiber(2), HEAD_START, cost=2)
            add("at 3", self.larger_fiber(3), 2 * HEAD_START, cost=4)

    def answer(self, conclusion: Callable[[Proof], Answer | None]) -> Answer:
        """A complete basis over ZZ decides whatever the other searches leave open."""
        if (found := self.until(conclusion)) is None:
            self.is_last_resort = True
            found = self.until(conclusion)
        if found is None:
            raise RuntimeError("the searches ended without an answer; please report this ideal")
        return found

    @property
    def known(self) -> FiberOutlook:
        if self._known.facts is not self.proof.facts or self._known.is_traced != self.is_traced:
            told, self._known = self._known.in_words(), FiberOutlook(self.proof, self.torsion, self.is_traced)
            for line in self._known.in_words():
                if line not in told:
                    report(line)
        return self._known

    def follow_up(self) -> None:
        """A long modulus waits, since a gcd may yet shorten it."""
        for q in self.known.open_moduli:
            if q >= MAX_CHARACTERISTIC and q not in self.schedule:
                self.schedule.add(q, self.check(q), self.schedule.spent * q.bit_length() / 200)

    @property
    def wants_suspects(self) -> bool:
        """Two opinions leave little that a third would remove."""
        return not self.known.has_suspects or (self.opinions < 2 and is_bloated(self.known.open_moduli))

    @property
    def wants_basis(self) -> bool:
        """Only a complete basis bounds d_0 from below above n - r, or shows torsion that no dimension does."""
        known = self.known
        is_large = known.likely is None or known.likely > bad_primes.harmless(self.proof)
        return is_large and (self.torsion or known.d_0 is None)

    # In characteristic 0

    def integers(self) -> Steps:
        """Over ZZ a small N is read off at once. This search rests when coefficients swell."""
        basis = OverIntegers(self.proof)
        pace, read = self.pace(basis, "over ZZ"), None
        while not basis.rung.complete:
            known = self.known
            is_low = known.likely is not None and basis.dimension <= known.likely and known.by_dimensions
            if is_low and read != basis.rung.number:
                read = basis.rung.number
                basis.bound_almost_all_fibers(basis.dimension)
                yield True
            elif self.is_last_resort or (not swells(basis) and (self.wants_suspects or self.wants_basis)):
                pace.climb()
                yield True
            else:
                yield False
        basis.bound_almost_all_fibers(basis.dimension)
        basis.bound_torsion()
        self.complete.insert(0, basis)

    def traced(self, reverse: bool) -> Steps:
        """It bounds d_0 and gives an N. The second one runs if that N is long, or the first has met its prime."""
        tracer = TraceOfIdeal(self.proof, SECOND_PRIME if reverse else PROBE_PRIME, reverse)
        while tracer.degree is not None:
            known = self.known
            if known.by_dimensions and tracer.dimension == known.likely and not self.wants_basis:
                break
            if wanted := (self.wants_suspects and not self.is_slicing) or (self.wants_basis and not self.is_traced):
                self.trace(tracer, "the ideal" + ", with the variables reversed," * reverse)
            yield wanted
        self.is_traced = True
        if self.wants_basis and not self.complete:
            basis = AfterTrace(tracer)
            while not basis.rung.complete:
                report("checking that these elements are a Gröbner basis over QQ")
                basis.climb(None)
                yield True
            self.complete.append(basis)
        if self.torsion and self.complete:
            tracer.bound_torsion(self.complete[0])
        self.opinions += self.known.has_suspects
        if not reverse:
            self.schedule.add("second trace", self.traced(reverse=True), HEAD_START)

    def top_forms(self) -> Steps:
        """Slices by d_0 variables that are points. They give an N, and for n - r variables d_0 itself."""
        top, tried = TopForms(self.proof, relax=False), set()
        while True:
            size = self.known.lower if self.known.likely is None else self.known.likely
            if wanted := size >= 0 and size not in tried and self.wants_suspects:
                tried.add(size)
                yield from self.slices(top, size)
                self.is_slicing = False
            yield wanted

    def slices(self, top: TopForms, size: int) -> Steps:
        """The resultant of a slice divides its N. So other slices can remove more than the reversed variables can."""
        points = []
        for cut in slices.promising(top, size):
            if (yield from self.is_a_point(SliceModulo(cut, PROBE_PRIME), PROBE_PRIME)):
                if self.torsion and size > bad_primes.harmless(self.proof):
                    return
                points.append(cut)
                self.is_slicing = True
                yield from self.traced_slice(cut)
            if not points or (self.known.has_suspects and not is_bloated(self.known.open_moduli)):
                return
        if len(points) == 1:
            yield from self.traced_slice(points[0], reverse=True)
        self.opinions += 2 * (bool(points) and self.known.has_suspects)

    def subspaces(self) -> Steps:
        for _ in subspaces.beam_search(self.proof):
            if self.known.d_0 is not None:
                return
            yield True

    # Modulo a number

    def probe(self) -> Steps:
        """A fiber of dimension n - r proves that d_0 is no less. Mostly one of the suspects has done so."""
        for p in (PROBE_PRIME, SECOND_PRIME):
            while (
                self.known.d_0 is not None or self.wants_basis or not self.known.has_suspects or self.known.open_moduli
            ):
                yield False
            report(f"Gröbner basis modulo {p}")
            whole_fibers(self.proof, p)
            yield True

    def small_primes(self) -> Steps:
        """The least come first, since they are the least likely to drop out of a gcd."""
        check = cache(self.check)
        while True:
            yield any(next(check(p)) for p in self.known.open_moduli if p < MAX_CHARACTERISTIC)

    def larger_fiber(self, p: int) -> Steps:
        """One fiber above d_0 refutes flatness, with no N."""
        basis = Modulo(self.proof, p)
        pace = self.pace(basis, f"modulo {p}")
        while not (basis.rung.complete or self.known.has_suspects or basis.dimension <= self.known.lower):
            pace.climb()
            yield True

    def fiber(self, modulus: int) -> Steps:
        """Where an upper bound may be enough, and may come early, it pays to climb."""
        known = self.known
        if modulus < MAX_CHARACTERISTIC and known.smaller % modulus and known.likely:
            basis = Modulo(self.proof, modulus)
            pace = self.pace(basis, f"modulo {modulus}")
            while not basis.rung.complete:
                pace.climb()
                yield True
        else:
            report(f"Gröbner basis modulo {named(modulus)}")
            whole_fibers(self.proof, modulus)
            yield True

    def check(self, modulus: int) -> Steps:
        """The dimension of the fiber. If that cannot decide about torsion, a comparison with each complete basis."""
        fiber, compared = self.fiber(modulus), []
        while True:
            if modulus not in self.known.open_moduli:
                yield False
            elif self.complete and self.complete[0] not in compared and not self.known.by_dimensions:
                report(f"looking for torsion modulo {named(modulus)}")
                compared.append(self.complete[0])
                self.comparison(self.complete[0]).decide(modulus)
                yield True
            else:
                yield next(fiber, False)
