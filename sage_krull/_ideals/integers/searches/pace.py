"""How far the next rung of a ladder goes. Every choice is sound, and a good one saves time."""

from __future__ import annotations

from itertools import combinations_with_replacement

from sage.rings.integer_ring import ZZ

from ...._groundwork.monomials.arithmetic import degree, lcm
from ...._groundwork.support.limits import MAX_DEGREE
from ...._groundwork.support.progress import report
from ..proofs.partial_bases import Climber
from .schedule import Clock

_FEW = 30  # elements whose pairs are quickly listed
_MANY = 16  # rungs


class Pace:
    """Leads one climber. ``what`` tells the user which basis that works on."""

    def __init__(self, climber: Climber, what: str, clock: Clock) -> None:
        self._climber, self._what, self._clock = climber, what, clock
        self._stride = 1
        self._quiet = False  # whether the last rung found no new leading term
        self._seconds = [0.0, 0.0]  # of the last two rungs

    def climb(self) -> None:
        start, before = self._clock(), self._climber.rung
        bound = self._next_degree()
        last = bound > MAX_DEGREE
        report(f"Gröbner basis {self._what}, {'to the end' if last else f'up to degree {bound}'}")
        self._climber.climb(None if last else bound)
        self._quiet = before.number > 0 and set(self._climber.rung.leading_terms) <= set(before.leading_terms)
        self._seconds = [self._seconds[1], self._clock() - start]

    def _next_degree(self) -> int:
        """Each rung repeats the work below it, so go faster while that work hardly grows."""
        ground, rung = self._climber.ground, self._climber.rung
        monomials = [m for m, _ in rung.leading_terms]
        is_field, done, top = ground is not ZZ, MAX_DEGREE + 1, max(map(degree, monomials), default=0)
        if rung.number > _MANY and rung.degree < top and self._climber.is_sparse():
            return done  # the degree keeps falling, and each rung finds a single element
        if not ground.characteristic() and self._quiet and len(monomials) <= _FEW:
            # The rung may have been quiet for want of pairs, and where coefficients swell a leap can take hours.
            pairs = combinations_with_replacement(monomials, 2)
            lcms = [lcm(m, n) for m, n in pairs if m == n or not is_field or dict(m).keys() & dict(n)]
            return min((d for d in map(degree, lcms) if d > rung.degree), default=done)
        levelled = is_field and 0.02 < self._seconds[1] < 1.5 * self._seconds[0] and rung.degree >= top
        if levelled or (self._quiet and rung.degree > top + top // 8):
            return done
        slow = self._quiet or (is_field and self._seconds[1] < 2 * self._seconds[0])
        self._stride = min(2 * self._stride, 1 + rung.degree // (4 if is_field else 8)) if slow else 1
        return max(rung.degree + self._stride, 1)
