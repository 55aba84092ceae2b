"""What the searches for all questions have in common."""

from __future__ import annotations

from collections.abc import Callable, Generator
from time import process_time
from typing import TypeVar

from sage.rings.integer_ring import ZZ

from ...._groundwork.support.progress import report
from ..proofs.cones import Slice
from ..proofs.facts import Proof
from ..proofs.partial_bases import Climber
from ..proofs.subspaces import through_the_origin
from ..proofs.traces import TraceOfSlice, Tracer
from .pace import Pace
from .schedule import Schedule, Steps
from .slices import PROBE_PRIME

HEAD_START = 0.006  # seconds in which the search over ZZ runs alone; small systems need no more
SWELLING = 48  # bits in all leading coefficients together, beyond which ZZ is too slow; QQ gets four times that

Answer = TypeVar("Answer")


class Steering:
    def __init__(self, proof: Proof, schedule: Schedule | None) -> None:
        self.proof, self.schedule = proof, schedule or Schedule(process_time)
        through_the_origin(proof)

    def until(self, conclusion: Callable[[Proof], Answer | None]) -> Answer | None:
        """Take steps until the facts give the conclusion, or no search has anything left to do."""
        weighed = None
        while True:
            if self.proof.facts is not weighed:
                weighed = self.proof.facts
                if (answer := conclusion(self.proof)) is not None:
                    return answer
            self.follow_up()
            if self.proof.facts is not weighed:
                continue
            if not self.schedule.step() and self.proof.facts is weighed:
                return None

    def follow_up(self) -> None:
        """Take the steps, and start the searches, that the facts so far call for."""
        raise NotImplementedError

    def pace(self, climber: Climber, what: str) -> Pace:
        return Pace(climber, what, self.schedule.clock)

    def is_a_point(self, basis: Climber, prime: int) -> Generator[bool, None, bool]:
        pace = self.pace(basis, f"of a linear section modulo {prime}")
        while True:
            pace.climb()
            if basis.dimension <= 0 or basis.rung.complete:
                return basis.dimension <= 0
            yield True

    def trace(self, tracer: Tracer, what: str) -> None:
        report(f"elements of {what} over QQ and their denominators, in degree {tracer.degree}")
        tracer.step()

    def traced_slice(self, cut: Slice, reverse: bool = False) -> Steps:
        tracer = TraceOfSlice(cut, PROBE_PRIME, reverse)
        while tracer.dimension > 0 and tracer.degree is not None:
            self.trace(tracer, "a linear section")
            yield True


def swells(basis: Climber, allowance: int = 1) -> bool:
    return sum(ZZ(c).nbits() for _, c in basis.rung.leading_terms if abs(c) > 1) > allowance * SWELLING
