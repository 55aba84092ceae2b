"""
Provers that cut a cone down to a point.

Each linear form lowers the dimension of a cone by at most 1. So if s of them leave at most the origin, the cone has
dimension at most s. That forms leave at most the origin says that a matrix of their coefficients has full rank.
So if it holds modulo one prime, it holds over QQ.
"""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence

from ...._groundwork.monomials.arithmetic import ONE, degree
from ...._groundwork.monomials.orders import degrevlex
from ...._groundwork.polynomials.arithmetic import Polynomial, homogenized, total_degree
from ...._groundwork.singular.bases import standard_basis
from .facts import (
    FibersAtMost,
    GenericAtLeast,
    GenericAtMost,
    Proof,
    RegularTopForms,
)
from .partial_bases import Climber, prime_field
from .shrinking import relaxed


class TopForms:
    """The top forms of the generators, or with ``relax`` of those that ``relaxed`` keeps.

    In each fiber they lie in the ideal of all top forms, which has the fiber's dimension. So their cone is at least
    as large as the fiber of I. Once a generator is dropped it says nothing about the top forms of I itself.
    """

    def __init__(self, proof: Proof, relax: bool) -> None:
        generators, gone = relaxed(proof.generators) if relax else (proof.generators, [])
        self.proof, self.are_of_I = proof, not gone
        self.variables = tuple(sorted(set(proof.variables).difference(gone)))
        self.forms = tuple(map(_top_form, generators))


def _top_form(f: Polynomial) -> Polynomial:
    d = total_degree(f)
    return {m: c for m, c in f.items() if degree(m) == d}


class Slice:
    """Top forms, with some of their variables set to zero."""

    def __init__(self, top: TopForms, zero: Collection[int]) -> None:
        self.top, kept = top, set(top.variables).difference(zero)
        self.variables, self.size = tuple(sorted(kept)), len(top.variables) - len(kept)
        cut = ({m: c for m, c in f.items() if all(v in kept for v, _ in m)} for f in top.forms)
        self.forms = tuple(f for f in cut if f)


def _record_point(cut: Slice, p: int) -> None:
    """The slice is at most a point modulo p.

    If r forms of positive degree in n variables have dimension at most n - r, they are a regular sequence. They then
    generate the top forms of all elements over QQ, so d_0 = n - r.
    """
    proof, reason = cut.top.proof, "a slice of top forms modulo a prime"
    proof.record(FibersAtMost(reason, p, cut.size), GenericAtMost(reason, cut.size))
    if cut.top.are_of_I and cut.size == proof.n - proof.r and not any(ONE in f for f in cut.top.forms):
        proof.record(RegularTopForms(reason), GenericAtLeast("regular top forms", cut.size))


def whole_slice(cut: Slice, p: int) -> None:
    """What ``SliceModulo`` would find, in one step."""
    if standard_basis(cut.forms, prime_field(p), degrevlex(cut.variables)).dimension(len(cut.variables)) <= 0:
        _record_point(cut, p)


class SliceModulo(Climber):
    def __init__(self, cut: Slice, p: int) -> None:
        super().__init__(cut.top.proof, cut.forms, len(cut.variables), prime_field(p))
        self._cut, self._p = cut, p

    def _prove(self) -> None:
        if self.dimension <= 0:
            _record_point(self._cut, self._p)


class ProjectiveSlice(Climber):
    """The homogenized generators and s linear forms, modulo p. If they leave a point, d_p and d_0 are below s.

    For the cone over a fiber that is not empty has one dimension more. Each row gives the coefficients of a linear
    form by position: 0 to n - 1 for the variables, and n for the new one.
    """

    def __init__(self, proof: Proof, rows: Sequence[Mapping[int, int]], p: int) -> None:
        names = (*proof.variables, max(proof.variables, default=-1) + 1)
        linear: list[Polynomial] = [{((names[i], 1),): c for i, c in row.items() if c} for row in rows]
        forms = [*(homogenized(f, names[-1]) for f in proof.generators), *linear]
        super().__init__(proof, forms, len(names), prime_field(p))
        self._p, self._size = p, len(linear)

    def _prove(self) -> None:
        if self.dimension <= 0:
            reason, d = "a projective slice modulo a prime", self._size - 1
            self._proof.record(FibersAtMost(reason, self._p, d), GenericAtMost(reason, d))
