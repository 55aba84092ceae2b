"""
The searches that supply the facts of ``bounds``, and their schedule.

Each search works in short steps, and yields ``False`` when it has nothing useful to do. Whichever
has had the least time goes next. The clock thus chooses among proofs, never among answers. The
search over QQ, and those modulo the primes of N, end in complete bases if they are left to run.
"""

from __future__ import annotations

from collections.abc import Generator, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from time import perf_counter
from typing import Any

from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from .._monomials import integer_terms
from .._monomials.arithmetic import ONE
from .._monomials.dimension import dimension
from .._singular.kernel import MAX_CHARACTERISTIC
from .._singular.ladder import Ladder
from .._singular.polynomials import Polynomial, variables
from .._support.progress import report
from . import slices, subspaces
from .bounds import Bounds, exceptional_number
from .shrinking import relaxed

_Search = Iterator[bool]

HEAD_START = 0.003  # seconds in which the search over ZZ runs alone; small systems need no more
SWELLING = 48  # bits in all leading coefficients together, beyond which ZZ, and later QQ, is too slow
SMALL_SLICE = 25  # elements up to which a basis of a slice stays over ZZ even so, for its smaller N


def krull_dimension(generators: Sequence[Polynomial]) -> int | None:
    """Of the quotient of ZZ[the variables that occur], or ``None`` if the bounds do not meet."""
    return _Searches(generators, None).run()


def largest_fiber(generators: Sequence[Polynomial], generic: int) -> int | None:
    """The largest of d_0 and the d_q, given d_0, or ``None`` if the bounds do not meet."""
    return _Searches(generators, generic).run()


@dataclass
class _Turn:
    search: _Search
    cost: float = 1  # what a second of this search counts for
    had: float = HEAD_START
    last: float = 0

    @property
    def due(self) -> float:
        """What it will have had after its next step, if that takes twice as long as the last."""
        return self.had + 2 * self.cost * self.last


class _Searches:
    def __init__(self, generators: Sequence[Polynomial], generic: int | None) -> None:
        self.generators = generators
        self.used = sorted(variables(generators))
        self.count = len(self.used)
        self.bounds = Bounds(self.count, len(generators), generic)
        self.running: dict[Any, _Turn] = {}
        self.slicing = False  # whether slices of the top forms have been seen to work
        self.probing = False  # whether the probe prime stands in for QQ
        if not any(ONE in f for f in generators):  # the origin lies in every fiber
            self.bounds.generic_at_least(max(0, self.count - len(generators)))

    @cached_property
    def forms(self) -> tuple[list[Polynomial], list[int]]:
        """Top forms, and their variables, that bound each fiber from above."""
        generators, gone = relaxed(self.generators)
        return slices.top_forms(generators), sorted(set(self.used) - set(gone))

    def run(self) -> int | None:
        running = self.running
        running["integers"] = _Turn(self.integers(), had=0)
        running["top forms"] = _Turn(self.top_forms(), cost=0.2)
        running[2] = _Turn(self.fiber(2), cost=2)
        running["rationals"] = _Turn(self.rationals(self.generators))
        running["subspaces"] = _Turn(self.subspaces(), had=2 * HEAD_START)
        running[3] = _Turn(self.fiber(3), cost=8, had=2 * HEAD_START)
        running["projective slice"] = _Turn(self.projective_slice(), cost=6, had=6 * HEAD_START)
        while not self.bounds.is_proved():
            moduli = self.bounds.open_moduli()
            for modulus in moduli:  # together they get the share of one search
                if modulus not in running:
                    running[modulus] = _Turn(self.fiber(modulus))
                running[modulus].cost = len(moduli)
            if not any(map(self.step, sorted(running, key=lambda key: running[key].due))):
                report("the bounds do not meet")
                return None
        return self.bounds.lower

    def step(self, key: Any) -> bool:
        turn, start = self.running[key], perf_counter()
        worked = next(turn.search, None)
        if worked is None:
            del self.running[key]
        elif worked:
            turn.last = perf_counter() - start
            turn.had += turn.cost * turn.last
        return worked is not False

    def climb(self, ladder: Ladder, what: str, count: int | None = None) -> int:
        """One more rung, and the dimension of its leading monomials."""
        ladder.climb()
        stage = "complete basis" if ladder.complete else f"degree {ladder.degree}"
        report(f"bounds over ZZ: {what}, {stage}; the dimension is at least {self.bounds.lower}")
        return dimension([m for m, _ in ladder.leading_terms], self.count if count is None else count)

    @property
    def slices_are_at_work(self) -> bool:
        return self.slicing and "top forms" in self.running

    @property
    def likely_generic(self) -> int:
        """A guess at an upper bound on d_0, which only steers the searches."""
        upper = self.bounds.upper
        return min([self.bounds.generic_upper, *(d for q, d in upper.items() if d >= 0 or q == slices.PROBE_PRIME)])

    def wants_exceptional(self, reached: int) -> bool:
        """Whether a search for N that has got down to this dimension should go on."""
        bounds = self.bounds
        if bounds.exceptional or self.slices_are_at_work:
            return False
        generic = self.likely_generic
        return reached > bounds.lower if bounds.is_below(generic) else reached > generic + 1

    def integers(self) -> _Search:
        """Over ZZ the least N is read off at once. This search ends when coefficients swell."""
        bounds, ladder, start = self.bounds, Ladder(self.generators, ZZ), perf_counter()
        d, read = self.count + 1, None
        while True:
            if d <= bounds.lower and read != (ladder.height, bounds.lower):
                read = ladder.height, bounds.lower
                bounds.found_exceptional(exceptional_number(ladder.leading_terms, self.count, bounds.lower))
                yield True
            elif ladder.complete or _swells(ladder):
                if d > bounds.lower and self.wants_exceptional(d) or bounds.exceptional:
                    return
                yield False
            elif perf_counter() - start < HEAD_START or self.wants_exceptional(d):
                d = self.climb(ladder, "over ZZ")
                bounds.generic_at_most(d)
                if ladder.complete:
                    bounds.generic_at_least(d)
                    if bounds.total:
                        bounds.fiber_at_least(_krull_dimension(ladder, self.count))
                        bounds.found_exceptional(1)
                yield True
            else:
                yield False

    def rationals(self, generators: Sequence[Polynomial], second_opinion: bool = False) -> _Search:
        """Over QQ d_0 is bounded directly, and N costs a ``lift`` for each rung that it needs."""
        bounds, ladder = self.bounds, Ladder(generators, QQ)
        d, rungs = self.count + 1, []
        while True:
            needs_number = second_opinion or ("integers" not in self.running and self.wants_exceptional(self.count + 2))
            if needs_number and d <= bounds.lower:
                height, terms = next((height, terms) for height, terms, reached in rungs if reached <= bounds.lower)
                bounds.found_exceptional(
                    int(ladder.multiplier(height)) * exceptional_number(terms, self.count, bounds.lower)
                )
                if second_opinion:
                    return
                if _is_bloated(bounds.open_moduli()):  # most of M depends on the order of the variables
                    mirror = dict(zip(self.used, reversed(self.used)))
                    mirrored = [
                        {tuple([(mirror[v], e) for v, e in m[::-1]]): c for m, c in f.items()} for f in generators
                    ]
                    self.running["second opinion"] = _Turn(self.rationals(mirrored, True))
                yield True
            elif second_opinion and not _is_bloated(bounds.open_moduli()):
                return
            elif not ladder.complete and (
                second_opinion or (needs_number and self.wants_exceptional(d)) or self.wants_generic()
            ):
                d = self.climb(ladder, "over QQ")
                rungs.append((ladder.height, ladder.leading_terms, d))
                bounds.generic_at_most(d)
                if ladder.complete:
                    bounds.generic_at_least(d)
                elif not self.probing and _swells(ladder, 4):
                    self.probing = True
                    if slices.PROBE_PRIME not in self.running and slices.PROBE_PRIME not in bounds.upper:
                        self.running[slices.PROBE_PRIME] = _Turn(self.fiber(slices.PROBE_PRIME))
                yield True
            else:
                yield False

    def wants_generic(self) -> bool:
        """Whether d_0 must be bounded over QQ itself, since the probe prime is not in use or has failed."""
        bounds, P = self.bounds, slices.PROBE_PRIME
        if bounds.generic_is_bounded():
            return False
        if not self.probing or (bounds.exceptional and not bounds.exceptional % P):
            return True
        return P not in self.running and not bounds.is_below(bounds.upper[P])

    def fiber(self, modulus: int) -> _Search:
        """Bound d_q for the primes of the modulus, and find the largest if it exceeds L."""
        bounds, is_prime = self.bounds, modulus < MAX_CHARACTERISTIC
        if is_prime:
            ladder = Ladder(self.generators, slices.field(modulus))
        else:  # modulo a number that resists factoring nothing swells either
            ladder = Ladder([*self.generators, {ONE: ZZ(modulus)}], ZZ)
        sliced = not is_prime
        while not ladder.complete:
            d = bounds.upper.get(modulus, self.count + 1)
            may_raise = d > bounds.lower and (not bounds.exceptional or modulus in bounds.open_moduli())
            may_probe = is_prime and not bounds.is_below(d) and not bounds.generic_is_bounded()
            may_probe = may_probe and (not bounds.exceptional or bounds.exceptional % modulus != 0)
            if not (may_raise or (may_probe and (self.probing or bounds.exceptional))) or (
                bounds.lower >= 0 and self.slices_are_at_work
            ):
                yield False
            elif may_raise and self.slicing and not sliced and bounds.lower >= 0:
                forms, used = self.forms
                sliced, size = True, min(bounds.lower, len(used))
                for cut in slices.slices(forms, used, size):
                    if (yield from self.is_a_point(cut, len(used) - size, modulus, "top forms")):
                        bounds.fibers_at_most(modulus, size)
                        break
                yield True
            else:
                d = self.climb(ladder, f"modulo {modulus}" if is_prime else "modulo a large factor")
                d = d if is_prime else _krull_dimension(ladder, self.count)
                bounds.fibers_at_most(modulus, d)
                if ladder.complete:
                    bounds.fiber_at_least(d)
                yield True

    def is_a_point(self, forms: Sequence[Polynomial], count: int, prime: int, what: str) -> Generator[bool, None, bool]:
        ladder = Ladder(forms, slices.field(prime))
        while self.climb(ladder, f"{what} modulo {prime}", count) > 0:
            if ladder.complete:
                return False
            yield True
        return True

    def top_forms(self) -> _Search:
        """A slice that has dimension 0 modulo the probe prime has it over QQ, as ranks only drop."""
        bounds, (forms, used) = self.bounds, self.forms
        size = max(len(used) - len(forms), 0)
        for cut in slices.slices(forms, used, size):
            if (yield from self.is_a_point(cut, len(used) - size, slices.PROBE_PRIME, "top forms")):
                self.slicing = True
                bounds.generic_at_most(size)
                if len(forms) <= len(used) == self.count and not any(ONE in f for f in forms):
                    bounds.generic_at_least(size)  # a regular sequence of top forms leaves no fiber empty
            break
        while bounds.lower < 0:
            if bounds.is_below(self.likely_generic):  # the generic fiber looks empty, so slices cannot help
                return
            yield False
        size = min(bounds.lower, len(used))
        count = len(used) - size
        for cut in slices.slices(forms, used, size):
            if bounds.exceptional and max(bounds.open_moduli(), default=0) <= 3:
                return
            if not (yield from self.is_a_point(cut, count, slices.PROBE_PRIME, "top forms")):
                if self.slicing:
                    continue
                return
            self.slicing = True
            for ground in (ZZ, QQ):
                ladder = Ladder(cut, ground)
                while (d := self.climb(ladder, "top forms", count)) > 0 and not (
                    ground is ZZ and _swells(ladder) and len(ladder.leading_terms) > SMALL_SLICE
                ):
                    yield True
                if d <= 0:
                    M = 1 if ground is ZZ else int(ladder.multiplier(ladder.height))
                    bounds.found_exceptional(M * exceptional_number(ladder.leading_terms, count, 0))
                    break
            yield True

    def projective_slice(self) -> _Search:
        """Bound d_0 in n + 1 - L variables. It is worth a try where that is far fewer than n."""
        bounds, tried = self.bounds, 1
        while True:
            size = bounds.lower
            if not tried < size <= self.count or bounds.generic_is_bounded():
                yield False
                continue
            tried = size
            forms = slices.projective_slice(self.generators, self.used, size)
            if (yield from self.is_a_point(forms, self.count + 1, slices.PROBE_PRIME, "projective slice")):
                bounds.generic_at_most(size - 1)
            yield True

    def subspaces(self) -> _Search:
        self.bounds.generic_at_least(subspaces.generic_lower_bound(self.generators, self.count))
        yield True


def _krull_dimension(ladder: Ladder, count: int) -> int:
    return integer_terms.krull_dimension([(m, int(c)) for m, c in ladder.leading_terms], count)


def _swells(ladder: Ladder, allowance: int = 1) -> bool:
    return sum(ZZ(c).nbits() for _, c in ladder.leading_terms if abs(c) > 1) > allowance * SWELLING


def _is_bloated(moduli: Sequence[int]) -> bool:
    return len(moduli) > 6 or any(q >= MAX_CHARACTERISTIC for q in moduli)
