"""
The prover that compares the ideal modulo a number with a complete basis in characteristic 0.

In each degree, the quotient by forms over ZZ is a finitely generated group. So it has torsion at q exactly when its
Hilbert series modulo q differs from that over QQ. And ZZ[X]/I has torsion at the same primes as the quotient by the
homogenization of I, whose part of degree d is the group of the classes of degree at most d.
"""

from __future__ import annotations

from collections.abc import Generator, Iterator, Sequence
from math import gcd

from sage.rings.integer_ring import ZZ

from ...._groundwork.monomials.arithmetic import Divisors, Monomial, cut, degree, minimal, times
from ...._groundwork.monomials.hilbert import numerator
from ...._groundwork.monomials.orders import degrevlex
from ...._groundwork.polynomials.arithmetic import Polynomial, homogenized
from ...._groundwork.singular.ladder import Ladder
from ...._groundwork.singular.modular import independent_modulo, leading_monomials
from ...._groundwork.support.progress import report
from ...._groundwork.support.switches import Switch
from .facts import NoTorsion, Proof, Torsion

P_ADIC = Switch("p-adic loop")

_MANY = 2000  # monomials


class _Splits(Exception):
    """The modulus has turned out to be a product of powers of these smaller numbers."""


class Comparison:
    """It takes a ladder on the generators of I, over ZZ or QQ."""

    def __init__(self, proof: Proof, ladder: Ladder) -> None:
        if not ladder.rung.complete:
            raise ValueError("the basis is not complete")
        self._proof, self._generators, self._ladder = proof, proof.generators, ladder
        self._h = max(proof.variables, default=-1) + 1
        self._order = degrevlex([*proof.variables, self._h])
        self._generic = set(minimal(m for m, _ in ladder.rung.leading_terms))
        self._denominator = ladder.denominator()
        self._forms = [homogenized(f, self._h) for f in proof.generators]
        self._is_graded = self._forms == list(proof.generators)
        self._basis: list[Polynomial] = []

    def rounds(self, modulus: int) -> Iterator[bool]:
        """Decide for each prime of the modulus, with a pause after each basis.

        With a basis over QQ and inhomogeneous generators it may give up.
        """
        try:
            found = yield from self._has_torsion(modulus)
        except _Splits as splits:
            for b in splits.args:
                yield from self.rounds(b)
            return
        if found is not None:
            self._proof.record((Torsion if found else NoTorsion)(f"a basis over {self._ladder.ground}", modulus))
        yield True

    def _has_torsion(self, b: int) -> Generator[bool, None, bool | None]:
        """A strong basis in a degree order generates the homogenization of I.

        A basis over QQ, without denominators, lies in the ideal S of all elements that have a multiple in I. There
        is torsion at q exactly when I and S differ modulo q, since S/I is killed by some integer and ZZ[X]/S is flat.
        Elements of S generate it at q if their forms keep the Hilbert series, as a monic basis does. So more are added
        until they do, or until they leave I modulo q.
        """
        if self._is_graded:
            return not self._keeps_series(self._leading(self._generators, b))
        is_strong = self._ladder.ground is ZZ
        if not is_strong and gcd(b, self._denominator) == 1:
            return self._leading(self._generators, b) != self._generic
        self._basis = self._basis or self._ladder.forms()
        forms = [*self._forms, *self._basis]
        closure = self._leading(forms, b)
        if is_strong:
            return not self._keeps_series(closure)
        fiber = self._leading(self._generators, b)
        while fiber == set(minimal(cut(m, self._h)[0] for m in closure)):
            if self._keeps_series(closure):
                return False
            if not P_ADIC:
                return None
            yield True
            report("looking for further elements of the ideal over QQ, to reduce them too")
            if missing := self._missing(closure):
                forms += independent_modulo(b, missing, self._basis, self._order)
            before, closure = closure, self._leading(forms, b)
            if closure == before:
                return None
        return True

    def _missing(self, closure: frozenset[Monomial]) -> list[Monomial]:
        """In the first degree where the series differ: the leading monomials over QQ that are none modulo the number.

        This only guides the search for elements of S, and gives up where there are too many.
        """
        ours, theirs = numerator(closure), numerator(self._generic)
        d = min(e for e in {*ours, *theirs} if ours.get(e) != theirs.get(e))
        present = Divisors((m, True) for m in closure)
        found: set[Monomial] = set()
        for e in range(min(map(degree, self._generic), default=0), d + 1):
            multiples = {times(m, ((v, 1),)) for m in found for v in self._order.variables}
            candidates = multiples.union(m for m in self._generic if degree(m) == e)
            found = {m for m in candidates if not any(present.of(m))}
            if len(found) > _MANY or d - e > _MANY:
                return []
        return sorted(found, key=self._order.key)

    def _keeps_series(self, monomials: frozenset[Monomial]) -> bool:
        return monomials == self._generic or numerator(monomials) == numerator(self._generic)

    def _leading(self, polynomials: Sequence[Polynomial], b: int) -> frozenset[Monomial]:
        """The minimal leading monomials modulo each prime of b."""
        found = leading_monomials(polynomials, b, self._order)
        if list(found) != [b]:
            raise _Splits(*found)
        return found[b]
