"""
The Krull dimension of ZZ[X]/I from a lower and an upper bound, without a complete basis over ZZ.

Let I have r generators in n variables, and write d_q for the dimension modulo q and d_0 over QQ.
The Krull dimension is the largest of the d_q and, if d_0 >= 0, of d_0 + 1. We keep a lower bound L.

1. L may be any d_q, or d_0 + 1. If some fiber is not empty it may be n + 1 - r, by Krull's
   principal ideal theorem.
2. Take finitely many elements of I over ZZ[1/M]. Modulo a prime q that does not divide M, those
   whose leading coefficient survives bound d_q by the dimension of their leading monomials. If that
   is at most L for almost all q, the other primes divide an *exceptional* number N that is read off.
   A slice of the top forms (see ``slices``) gives such an N as well, and so does the gcd of several.
3. If a prime P does not divide N and d_P < L, then d_0 < L. For suppose a component has generic
   dimension L. Its closure in projective space has dimension L modulo P too. By 2 the part at
   infinity has dimension below L there, so d_P >= L.

So L is the answer once d_0 < L, and d_q <= L for the primes of N. Several searches work towards
that, each in short steps, and whichever has had the least time goes next. The clock thus chooses
among proofs, never among answers. Some search always ends in a complete basis if it is left to run.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache
from math import gcd, prod
from time import perf_counter
from typing import Any

from sage.arith.misc import prime_range
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from .._monomials import integer_terms
from .._monomials.arithmetic import ONE, Monomial
from .._monomials.dimension import dimension
from .._singular.kernel import MAX_CHARACTERISTIC
from .._singular.ladder import Ladder
from .._singular.polynomials import Polynomial, variables
from .._support.progress import report
from . import slices, subspaces

_Search = Iterator[None]
_Terms = Sequence[tuple[Monomial, Any]]

HEAD_START = 0.003  # seconds in which the ladder over ZZ runs alone; small systems need no more
SWELLING = 200  # bits in all leading coefficients, beyond which a ladder leaves ZZ for QQ


def krull_dimension(generators: Sequence[Polynomial]) -> int:
    """In the variables that occur."""
    return _Proof(generators, None).run()


def largest_special_fiber(generators: Sequence[Polynomial], generic: int) -> int:
    """The largest d_q, given d_0."""
    return _Proof(generators, generic).run()


class _Proof:
    def __init__(self, generators: Sequence[Polynomial], generic: int | None) -> None:
        self.generators = generators
        self.used = sorted(variables(generators))
        self.count = len(self.used)
        self.total = generic is None  # whether d_0 + 1 counts
        self.lower = -1 if generic is None else generic
        self.generic_upper = self.count if generic is None else generic
        self.exceptional = 0  # N, or 0 while none is known
        self.upper: dict[int, int] = {}  # bounds on d_q for all primes q of a number
        self.searches: dict[Any, tuple[float, float, _Search]] = {}  # time had, cost of a second, search
        self.slicing = False  # whether slices of the top forms have been seen to work
        if not any(ONE in f for f in generators):
            self.found_generic(max(0, self.count - len(generators)))

    # The facts

    def found_fiber(self, d: int) -> None:
        """Some d_q is at least d."""
        krull = self.count + 1 - len(self.generators) if d >= 0 and self.total else -1
        self.lower = max(self.lower, d, krull)

    def found_generic(self, d: int) -> None:
        """d_0 is at least d."""
        self.found_fiber(d + 1 if d >= 0 and self.total else d)

    def found_exceptional(self, N: int) -> None:
        self.exceptional = gcd(self.exceptional, N)

    def generic_is_bounded(self) -> bool:
        if not self.total or self.generic_upper < max(self.lower, 0):
            return True
        P = int(slices.PROBE.order())
        return bool(self.exceptional % P) and self.upper.get(P, self.count) < max(self.lower, 0)

    def open_moduli(self) -> list[int]:
        """Divisors of N that hold all its primes at which the bound is not yet proved."""
        N = self.exceptional
        for modulus, d in self.upper.items():
            while d <= self.lower and (g := gcd(N, modulus)) > 1:
                N //= g
        return _pieces(N)

    # The schedule

    def run(self) -> int:
        self.start("main", self.main(self.generators), 0.0)
        self.start("top forms", self.top_forms(), HEAD_START)
        self.start("subspaces", self.subspaces(), HEAD_START + 0.01)
        for q, cost in ((2, 1), (int(slices.PROBE.order()), 1), (3, 3)):
            self.start(q, self.fiber(q), HEAD_START, cost)
        while True:
            wanted = list(self.searches)
            if self.exceptional:
                moduli = self.open_moduli()
                bounded = self.generic_is_bounded()
                if bounded and not moduli:
                    return self.lower
                now = min((had for had, _, _ in self.searches.values()), default=0.0)
                for modulus in moduli:
                    if modulus not in self.searches:
                        self.start(modulus, self.fiber(modulus), now)
                # A prime of N must be settled in any case. A large factor may yet drop out of a gcd.
                needed = [q for q in moduli if q < MAX_CHARACTERISTIC]
                wanted = needed[:1] or [key for key in self.searches if isinstance(key, str) or key in moduli]
                if not bounded:
                    wanted += [key for key in self.searches if key not in moduli]
                elif len(needed) > 3:
                    wanted += [key for key in ("top forms",) if key in self.searches]
            self.step(min(wanted, key=lambda key: self.searches[key][0]))

    def start(self, key: Any, search: _Search, had: float, cost: float = 1) -> None:
        self.searches[key] = had, cost, search

    def step(self, key: Any) -> None:
        had, cost, search = self.searches[key]
        start = perf_counter()
        try:
            next(search)
            self.searches[key] = had + cost * (perf_counter() - start), cost, search
        except StopIteration:
            del self.searches[key]

    def climb(self, ladder: Ladder, what: str, stride: int = 1) -> None:
        ladder.climb(stride)
        stage = "complete" if ladder.complete else f"degree {ladder.degree}"
        report(f"bounds over ZZ: {what}, {stage}; the dimension is at least {self.lower}")

    # The searches

    def main(self, generators: Sequence[Polynomial]) -> _Search:
        """Climb over ZZ, which gives the least N, until coefficients swell. Then climb over QQ."""
        ladder = Ladder(generators, ZZ)
        while not _swells(ladder, generators):
            self.climb(ladder, "integers")
            d = _dimension(ladder.leading_terms, self.count)
            self.generic_upper = min(self.generic_upper, d)
            if ladder.complete:
                self.found_generic(d)
                if self.total:
                    self.lower = integer_terms.krull_dimension([(m, int(c)) for m, c in ladder.leading_terms], self.count)
                    self.exceptional = 1
                    return
            if d <= self.lower:
                self.found_exceptional(_exceptional(ladder.leading_terms, self.count, self.lower))
            if ladder.complete:
                return
            yield
        ladder = Ladder(generators, QQ)
        rungs = []
        certified = False
        while not ladder.complete:
            self.climb(ladder, "rationals")
            d = _dimension(ladder.leading_terms, self.count)
            rungs.append((ladder.height, ladder.leading_terms, d))
            self.generic_upper = min(self.generic_upper, d)
            if ladder.complete:
                self.found_generic(d)
            if d <= self.lower and not certified and not self.exceptional:
                height, terms, _ = next(rung for rung in rungs if rung[2] <= self.lower)
                self.found_exceptional(int(ladder.multiplier(height)) * _exceptional(terms, self.count, self.lower))
                certified = True
            yield

    def top_forms(self) -> _Search:
        forms = slices.top_forms(self.generators)
        size = max(self.count - len(forms), 0)
        for cut in slices.slices(forms, self.used, size):
            if (yield from self.reaches_a_point(cut, size, slices.PROBE)):
                # The slice has dimension 0 over QQ as well, as ranks only drop modulo P. If r <= n the
                # top forms are a regular sequence, and the fiber is not empty.
                self.generic_upper = min(self.generic_upper, size)
                if len(forms) <= self.count:
                    self.found_generic(size)
                self.slicing = True
            break
        size = min(self.lower, self.count)
        if size < 0:
            return
        for cut in slices.slices(forms, self.used, size):
            if not (yield from self.reaches_a_point(cut, size, slices.PROBE)):
                if self.slicing:
                    continue
                return
            self.slicing = True
            for ground in (ZZ, QQ):
                ladder = Ladder(cut, ground)
                while _dimension(ladder.leading_terms, self.count - size) > 0 and not (ground is ZZ and _swells(ladder, cut)):
                    yield
                    self.climb(ladder, "top forms")
                if _dimension(ladder.leading_terms, self.count - size) <= 0:
                    M = 1 if ground is ZZ else int(ladder.multiplier(ladder.height))
                    self.found_exceptional(M * _exceptional(ladder.leading_terms, self.count - size, 0))
                    break
            yield

    def reaches_a_point(self, cut: Sequence[Polynomial], size: int, field: Any) -> Any:
        ladder = Ladder(cut, field)
        while not ladder.complete:
            self.climb(ladder, f"top forms modulo {field.order()}", 2)
            if _dimension(ladder.leading_terms, self.count - size) <= 0:
                return True
            yield
        return False

    def subspaces(self) -> _Search:
        self.found_generic(subspaces.generic_lower_bound(self.generators, self.count))
        yield

    def fiber(self, modulus: int) -> _Search:
        """Bound d_q for the primes of the modulus, and find the largest if it exceeds L."""
        is_prime = modulus < MAX_CHARACTERISTIC
        if is_prime and self.slicing and self.exceptional and 0 <= (size := self.lower) <= self.count:
            for cut in slices.slices(slices.top_forms(self.generators), self.used, size):
                if (yield from self.reaches_a_point(cut, size, _field(modulus))):
                    self.upper[modulus] = size
                    yield
                    break
        ladder = Ladder(self.generators, _field(modulus)) if is_prime else Ladder([*self.generators, {ONE: ZZ(modulus)}], ZZ)
        stride = 1
        while not ladder.complete:
            start = perf_counter()
            self.climb(ladder, f"modulo {modulus}" if is_prime else "modulo a large factor", stride)
            stride = stride + 1 if perf_counter() - start < 0.002 else 1
            if is_prime:
                d = _dimension(ladder.leading_terms, self.count)
            else:
                d = integer_terms.krull_dimension([(m, int(c)) for m, c in ladder.leading_terms], self.count)
            self.upper[modulus] = d
            if ladder.complete:
                self.found_fiber(d)
            elif d <= self.lower - (modulus == slices.PROBE.order()):
                return
            yield


_field = cache(GF)


def _dimension(terms: _Terms, count: int) -> int:
    return dimension([m for m, _ in terms], count)


def _swells(ladder: Ladder, generators: Sequence[Polynomial]) -> bool:
    coefficients = [c for _, c in ladder.leading_terms] or [max(map(abs, f.values())) for f in generators]
    return sum(c.nbits() for c in coefficients if abs(c) > 1) > SWELLING


def _exceptional(terms: _Terms, count: int, target: int) -> int:
    """An N whose primes include all at which the surviving terms have a dimension above the target."""
    by_support: dict[Monomial, int] = {}
    for m, c in terms:
        radical = tuple([(v, 1) for v, _ in m])
        by_support[radical] = gcd(by_support.get(radical, 0), int(c.numerator()))
    reduced = list(by_support.items())
    base = integer_terms.coprime_base(by_support.values())
    return prod(b for b in base if integer_terms.dimension_modulo(reduced, count, b) > target)


@cache
def _small_primes() -> Any:
    return prod(prime_range(2**16))


def _pieces(N: int) -> list[int]:
    """Primes below Singular's limit, and at most one number without small factors, that hold all primes of N."""
    if N < 2**40:
        return [int(p) for p, _ in ZZ(N).factor()]
    small = [int(p) for p, _ in _small_primes().gcd(N).factor(limit=2**16)]
    for p in small:
        N = int(ZZ(N).val_unit(p)[1])
    return small + (_pieces(N) if N < 2**40 else [N])
