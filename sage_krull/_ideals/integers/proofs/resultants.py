"""
The prover that n equations in n variables have points as their fibers, outside the primes of a short number.

Put in t for the last variable, and let U(t) in ZZ[t] be the resultant of the n homogenized equations that are left. It
vanishes where the projective closure meets the hyperplane of t. Let U be not constant modulo a prime. Then some such
hyperplane misses the closure, which is therefore finite. And at a root of U there is a solution. That is not at
infinity, where it would lie on all the hyperplanes.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import prod

from sage.rings.rational_field import QQ
from sage.structure.proof.proof import WithProof

from ...._groundwork.monomials.arithmetic import ONE, degree
from ...._groundwork.polynomials.arithmetic import Polynomial, over, renamed, specialized, total_degree
from ...._groundwork.support.progress import report
from ...._groundwork.support.sage_types import Scalar
from ...finite_algebras import MAX_DIMENSION, FiniteAlgebra
from ...polynomial_ideals import Ideal
from .facts import OtherFibersAtLeast, OtherFibersAtMost, Proof


def points(proof: Proof) -> Iterator[bool]:
    """Compare U(0) and U(1), of which only the squares are known. Where one is found, so is the other."""
    degrees = sorted(map(total_degree, proof.generators))
    if not (proof.n == proof.r > 0 < degrees[0] and prod(degrees[:-1]) <= MAX_DIMENSION):
        return
    for turn in range(proof.n):  # of the variables, where Poisson's formula fails
        report("the resultant of the equations on a hyperplane")
        places = {v: (i + turn) % proof.n for i, v in enumerate(proof.variables)}
        equations = [over(QQ, renamed(f, places)) for f in sorted(proof.generators, key=total_degree)]
        at_0 = _resultant([specialized(f, {proof.n - 1: 0}) for f in equations], degrees)
        yield True
        if at_0 is not None:
            at_1 = _resultant([specialized(f, {proof.n - 1: 1}) for f in equations], degrees)
            if N := int(abs(at_0**2 - at_1**2)):
                reason = "a resultant that is not constant"
                proof.record(OtherFibersAtMost(reason, N, 0), OtherFibersAtLeast(reason, N, 0))
            yield True
            return


def _resultant(equations: Sequence[Polynomial], degrees: Sequence[int]) -> Scalar:
    """Up to its sign, that of k + 1 equations in k variables, homogenized to these degrees. ``None`` if it gives up.

    By Poisson's formula it is a power of the resultant of the top forms of all but the last equation, times the norm of
    the last one modulo them. That needs the first factor not to be zero.
    """
    *others, last = equations
    if not others:
        return last.get(ONE, QQ.zero())
    k = len(others)
    tops = [specialized({m: c for m, c in f.items() if degree(m) == d}, {k - 1: 1}) for f, d in zip(others, degrees)]
    if not (lower := _resultant(tops, degrees[:k])):
        return None
    with WithProof("linear_algebra", True):
        return lower ** degrees[k] * FiniteAlgebra(Ideal(QQ, k, others)).multiplication(last).determinant()
