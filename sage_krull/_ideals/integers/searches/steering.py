"""What the searches for all questions have in common: the turns, and the ways to lead each kind of prover."""

from __future__ import annotations

from collections.abc import Callable, Generator, Hashable
from time import process_time
from typing import TypeVar

from sage.rings.integer_ring import ZZ

from ...._groundwork.support.progress import report
from ...._groundwork.support.switches import Switch
from ...prime_numbers import PROBE_PRIME
from ..proofs.cones import Slice
from ..proofs.facts import Proof
from ..proofs.partial_bases import Climber, Modulo
from ..proofs.subspaces import through_the_origin
from ..proofs.traces import TraceOfIdeal, TraceOfSlice, Tracer
from .outlook import Aim, Outlook, named
from .pace import Pace
from .schedule import Schedule, Steps
from .slices import SECOND_PRIME

HEAD_START = 0.006  # seconds in which the search over ZZ runs alone; small systems need no more
SWELLING = 48  # bits in all leading coefficients together, beyond which ZZ is too slow; QQ gets four times that

Answer = TypeVar("Answer")
Condition = Callable[[], object]


def switches(aim: str, *names: Hashable) -> dict[Hashable, Switch]:
    return {name: Switch(f"{aim}: {name}") for name in names}


class Steering:
    SWITCHES: dict[Hashable, Switch]  # of the searches that it can do without

    def __init__(self, proof: Proof, aim: Aim, schedule: Schedule | None) -> None:
        report(f"looking for the {aim.value} of a system of {proof.r} equations in {proof.n} variables over ZZ")
        through_the_origin(proof)
        self.proof, self.aim, self.schedule = proof, aim, schedule or Schedule(process_time)
        self.is_traced = False
        self._known = Outlook(proof, aim, False)

    @property
    def known(self) -> Outlook:
        if self._known.facts is not self.proof.facts or self._known.is_traced != self.is_traced:
            told, self._known = self._known.in_words(), Outlook(self.proof, self.aim, self.is_traced)
            for line in self._known.in_words():
                if line not in told:
                    report(line)
        return self._known

    def add(self, name: Hashable, search: Steps, delay: float = HEAD_START, cost: float = 1) -> None:
        def switched() -> Steps:
            yield from search if self.SWITCHES.get(name, True) else ()

        self.schedule.add(name, switched(), delay, cost)

    def until(self, conclusion: Callable[[Proof], Answer | None]) -> Answer | None:
        """Take steps until the facts give the conclusion, or no search has anything left to do."""
        weighed = None
        while True:
            start = self.schedule.clock()
            if self.proof.facts is not weighed:
                weighed = self.proof.facts
                if (answer := conclusion(self.proof)) is not None:
                    return answer
            self.follow_up()
            self.schedule.charge(self.schedule.clock() - start)
            if self.proof.facts is not weighed:
                continue
            if not self.schedule.step() and self.proof.facts is weighed:
                return None

    def follow_up(self) -> None:
        """Take the steps, and start the searches, that the facts so far call for."""
        raise NotImplementedError

    def climb(self, basis: Climber, what: str, wanted: Condition = lambda: True, over: Condition = bool) -> Steps:
        """A rung at each turn at which one is wanted, until the basis is complete or the need is over."""
        pace = Pace(basis, what, self.schedule.clock)
        while not (basis.rung.complete or over()):
            if is_wanted := bool(wanted()):
                pace.climb()
            yield is_wanted

    def tracer(self, reverse: bool) -> TraceOfIdeal:
        return TraceOfIdeal(self.proof, SECOND_PRIME if reverse else PROBE_PRIME, reverse)

    def trace(self, tracer: Tracer, wanted: Condition = lambda: True, over: Condition = bool) -> Steps:
        """The same for the degrees of a trace."""
        what = "the ideal" if isinstance(tracer, TraceOfIdeal) else "a linear section"
        while not (tracer.degree is None or over()):
            if is_wanted := bool(wanted()):
                report(f"elements of {what} over QQ and their denominators, in degree {tracer.degree}")
                tracer.step()
            yield is_wanted

    def fiber(self, modulus: int, wanted: Condition = lambda: True) -> Steps:
        """Modulo a number that resists factoring, or a large prime, nothing swells either."""
        while not wanted():
            yield False
        yield from self.climb(Modulo(self.proof, modulus), f"modulo {named(modulus)}", wanted)

    def is_a_point(self, basis: Climber) -> Generator[bool, None, bool]:
        yield from self.climb(basis, f"of a linear section modulo {PROBE_PRIME}", over=lambda: basis.dimension <= 0)
        return basis.dimension <= 0

    def traced_slice(self, cut: Slice, reverse: bool = False) -> Steps:
        tracer = TraceOfSlice(cut, PROBE_PRIME, reverse)
        return self.trace(tracer, over=lambda: tracer.dimension <= 0)


def swells(basis: Climber, allowance: int = 1) -> bool:
    bits = sum(ZZ(c).nbits() for _, c in basis.rung.leading_terms if abs(c) > 1)
    return bits > allowance * SWELLING and not basis.is_sparse()
