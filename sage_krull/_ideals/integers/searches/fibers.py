"""
The searches for the primes at which the dimension of the fiber changes, or at which there is torsion.

The plan is to find d_0, then a number N outside whose primes nothing happens, and then to check the primes of N.
All answers are about the quotient of ZZ[the variables that occur]. Their numbers are pairwise coprime, and what is
said of one holds at each of its primes. How the primes are grouped into numbers may depend on the clock.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache
from itertools import takewhile

from ...._groundwork.polynomials.arithmetic import Polynomial
from ...._groundwork.singular.kernel import MAX_CHARACTERISTIC
from ...._groundwork.support.progress import report
from ...._groundwork.support.switches import Switch
from ...prime_numbers import PROBE_PRIME, easy_divisors
from ..proofs import bad_primes, resultants
from ..proofs.cones import SliceModulo, TopForms
from ..proofs.facts import Proof
from ..proofs.partial_bases import InCharacteristicZero, Modulo, OverIntegers, whole_fibers
from ..proofs.traces import AfterTrace
from . import slices
from .outlook import Aim, is_bloated, named
from .schedule import Schedule, Steps
from .slices import SECOND_PRIME
from .steering import HEAD_START, Answer, Steering, swells, switches

BAD_PRIMES = Switch("bad_primes")  # special fibers and torsion over ZZ without a complete basis
CLIMBING = Switch("fibers: climbing modulo a prime")
RESULTANTS = Switch("fibers: resultants")


def find_fibers(generators: Sequence[Polynomial], schedule: Schedule | None = None) -> tuple[int, dict[int, int]]:
    """d_0, and the dimensions of exactly the fibers that differ."""
    return _Fibers(Proof(generators), Aim.FIBERS, schedule).answer(bad_primes.proved_fibers)


def find_torsion(generators: Sequence[Polynomial], schedule: Schedule | None = None) -> list[int]:
    """Numbers with exactly the primes at which there is torsion."""
    return _Fibers(Proof(generators), Aim.TORSION, schedule).answer(bad_primes.proved_torsion)


def find_suspects(generators: Sequence[Polynomial], schedule: Schedule | None = None) -> list[int]:
    """The same, and perhaps some small primes without torsion. That spares the hardest part."""

    def conclusion(proof: Proof) -> list[int] | None:
        verdicts = bad_primes.torsion_verdicts(proof)
        if verdicts is None or is_bloated(search.known.open_moduli):
            return None
        undecided = [p for b in verdicts if verdicts[b] is None for p in easy_divisors(b)]
        return sorted([*(b for b in verdicts if verdicts[b]), *undecided])

    search = _Fibers(Proof(generators), Aim.TORSION, schedule)
    return search.answer(conclusion)


def find_flatness(generators: Sequence[Polynomial], schedule: Schedule | None = None) -> bool:
    return _Fibers(Proof(generators), Aim.TORSION, schedule, any_torsion=True).answer(bad_primes.proved_flatness)


class _Fibers(Steering):
    SWITCHES = switches("fibers", "top forms", "probe", "trace", "second trace", "subspaces", "at 2", "at 3")

    def __init__(self, proof: Proof, aim: Aim, schedule: Schedule | None, any_torsion: bool = False) -> None:
        super().__init__(proof, aim, schedule)
        self.complete: list[InCharacteristicZero] = []
        self.comparison = cache(InCharacteristicZero.comparison)
        self.opinions = 0  # numbers N that came from traces
        self.is_slicing = self.is_last_resort = False
        self.add("integers", self.integers(), 0)
        self.add("top forms", self.top_forms(), cost=0.5)
        self.add("probe", self.probe())
        self.add("trace", self.traced(reverse=False), cost=0.5)
        self.add("small primes", self.small_primes())
        self.add(
            "subspaces", takewhile(lambda _: self.known.d_0 is None, slices.subspaces(proof)), 4 * HEAD_START, cost=4
        )
        if any_torsion:  # the fibers at 2 and 3 are often the largest
            self.add("at 2", self.larger_fiber(2), cost=2)
            self.add("at 3", self.larger_fiber(3), 2 * HEAD_START, cost=4)

    def answer(self, conclusion: Callable[[Proof], Answer | None]) -> Answer:
        """A complete basis over ZZ decides whatever the other searches leave open."""
        if (found := self.until(conclusion)) is None:
            self.is_last_resort = True
            found = self.until(conclusion)
        if found is None:
            raise RuntimeError("the searches ended without an answer; please report this ideal")
        return found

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
        return is_large and (self.aim is Aim.TORSION or known.d_0 is None)

    @property
    def least_generic(self) -> int:
        """A lower bound on d_0, unless the generic fiber is empty."""
        return max(self.known.lower, self.proof.n - self.proof.r, 0)

    # In characteristic 0

    def integers(self) -> Steps:
        """Over ZZ a small N is read off at once. This search rests when coefficients swell."""
        basis, read = OverIntegers(self.proof), None

        def wanted() -> bool:
            return self.is_last_resort or (not swells(basis) and (self.wants_suspects or self.wants_basis))

        rungs = self.climb(basis, "over ZZ", wanted)
        while not basis.rung.complete:
            known = self.known
            is_low = known.likely is not None and basis.dimension <= known.likely and known.by_dimensions
            if is_low and read != basis.rung.number:
                read = basis.rung.number
                basis.bound_almost_all_fibers(basis.dimension)
                yield True
            else:
                yield next(rungs)
        basis.bound_almost_all_fibers(basis.dimension)
        basis.bound_torsion()
        self.complete.insert(0, basis)

    def traced(self, reverse: bool) -> Steps:
        """It bounds d_0 and gives an N. The second one runs if that N is long, or the first has met its prime."""
        tracer = self.tracer(reverse)
        yield from self.trace(
            tracer,
            lambda: (self.wants_suspects and not self.is_slicing) or (self.wants_basis and not self.is_traced),
            over=lambda: self.known.by_dimensions and tracer.dimension == self.known.likely and not self.wants_basis,
        )
        self.is_traced = True
        if self.wants_basis and not self.complete:
            basis = AfterTrace(tracer)
            while not basis.rung.complete:
                report("checking that these elements are a Gröbner basis over QQ")
                basis.climb(None)
                yield True
            self.complete.append(basis)
        if self.aim is Aim.TORSION and self.complete:
            tracer.bound_torsion(self.complete[0])
        self.opinions += self.known.has_suspects
        if not reverse:
            self.add("second trace", self.traced(reverse=True))

    def top_forms(self) -> Steps:
        """Slices by d_0 variables that are points. They give an N, and for n - r variables d_0 itself."""
        top, tried = TopForms(self.proof, relax=False), set()
        while True:
            size = self.least_generic if self.known.likely is None else self.known.likely
            if wanted := size >= 0 and size not in tried and self.wants_suspects:
                tried.add(size)
                yield from self.sliced(top, size)
                self.is_slicing = False
            yield wanted

    def sliced(self, top: TopForms, size: int) -> Steps:
        """The resultant of a slice divides its N. So other slices can remove more than the reversed variables can."""
        points = []
        for cut in slices.promising(top, size):
            if (yield from self.is_a_point(SliceModulo(cut, PROBE_PRIME))):
                if self.aim is Aim.TORSION and size > bad_primes.harmless(self.proof):
                    return
                points.append(cut)
                self.is_slicing = True
                yield from self.traced_slice(cut)
                if not size and max(self.known.open_moduli, default=0) >= MAX_CHARACTERISTIC and RESULTANTS:
                    yield from resultants.points(self.proof)
            if not points or (self.known.has_suspects and not is_bloated(self.known.open_moduli)):
                return
        if len(points) == 1:
            yield from self.traced_slice(points[0], reverse=True)
        self.opinions += 2 * (bool(points) and self.known.has_suspects)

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
        yield from self.climb(
            basis, f"modulo {p}", over=lambda: self.known.has_suspects or basis.dimension <= self.least_generic
        )

    def dimension_modulo(self, modulus: int) -> Steps:
        """Where an upper bound may be enough, and may come early, it pays to climb."""
        likely = self.known.likely
        smaller = 1 if self.aim is Aim.TORSION or not likely else bad_primes.smaller_fibers(self.proof, likely)
        if modulus < MAX_CHARACTERISTIC and smaller % modulus and likely and CLIMBING:
            yield from self.fiber(modulus)
        else:
            report(f"Gröbner basis modulo {named(modulus)}")
            whole_fibers(self.proof, modulus)
            yield True

    def check(self, modulus: int) -> Steps:
        """The dimension of the fiber. If that cannot decide about torsion, a comparison with each complete basis."""
        fiber, compared = self.dimension_modulo(modulus), None
        rounds: Steps = iter(())
        while True:
            if modulus not in self.known.open_moduli:
                yield False
                continue
            if self.complete and self.complete[0] is not compared and not self.known.by_dimensions:
                report(f"looking for torsion modulo {named(modulus)}")
                compared = self.complete[0]
                rounds = self.comparison(compared).rounds(modulus)
            yield next(rounds, False) or next(fiber, False)
