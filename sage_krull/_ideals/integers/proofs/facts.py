"""
The kinds of fact about an ideal I of ZZ[X], and the proof that collects them.

I has r generators, in which n variables X occur. Write d_q for the dimension of the fiber modulo a prime q, and
d_0 for that over QQ. An empty fiber has dimension -1. For almost all q, d_q = d_0.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import TypeVar

from ...._groundwork.polynomials.arithmetic import Polynomial, variables


@dataclass(frozen=True)
class Fact:
    reason: str  # names the argument, which stands in the docstring of the prover


@dataclass(frozen=True)
class GenericAtLeast(Fact):
    """d_0 >= d."""

    d: int


@dataclass(frozen=True)
class GenericAtMost(Fact):
    """d_0 <= d."""

    d: int


@dataclass(frozen=True)
class SomeFiberAtLeast(Fact):
    """d_q >= d for some prime q that divides the modulus. Every prime divides 0."""

    modulus: int
    d: int


@dataclass(frozen=True)
class FibersAtMost(Fact):
    """d_q <= d for every prime q that divides the modulus, which is above 1."""

    modulus: int
    d: int


@dataclass(frozen=True)
class FibersAtLeast(Fact):
    """d_q >= d for every prime q that divides the modulus, which is above 1."""

    modulus: int
    d: int


@dataclass(frozen=True)
class OtherFibersAtLeast(Fact):
    """d_q >= d for every prime q that does not divide N, which is positive."""

    N: int
    d: int


@dataclass(frozen=True)
class OtherFibersAtMost(Fact):
    """d_q <= d for every prime q that does not divide N, which is positive. This says nothing about infinity."""

    N: int
    d: int


@dataclass(frozen=True)
class TopFormsAtMost(Fact):
    """The top forms of all elements of I have dimension at most d modulo every prime q that does not divide N > 0.

    The top form of a polynomial is its part of the highest degree. Modulo q these forms lie in the ideal of the
    top forms of the fiber, so d_q <= d as well. They also vanish on what lies at infinity in the closure of V(I).
    """

    N: int
    d: int


@dataclass(frozen=True)
class RegularTopForms(Fact):
    """The top forms of the r generators have positive degrees, and are a regular sequence over QQ."""


@dataclass(frozen=True)
class Torsion(Fact):
    """Every prime that divides the modulus, which is above 1, is a zero divisor of ZZ[X]/I."""

    modulus: int


@dataclass(frozen=True)
class NoTorsion(Fact):
    """No prime that divides the modulus, which is above 1, is a zero divisor of ZZ[X]/I."""

    modulus: int


@dataclass(frozen=True)
class NoOtherTorsion(Fact):
    """Every prime that is a zero divisor of ZZ[X]/I divides N, which is positive."""

    N: int


Kind = TypeVar("Kind", bound=Fact)


class Proof:
    """The generators of I, with coefficients in ZZ, and the facts about I so far."""

    def __init__(self, generators: Iterable[Polynomial]) -> None:
        self.generators = tuple(f for f in generators if f)
        self.variables = tuple(sorted(variables(self.generators)))
        self.n, self.r = len(self.variables), len(self.generators)
        self.facts: frozenset[Fact] = frozenset()

    def record(self, *facts: Fact) -> None:
        if not self.facts.issuperset(facts):
            self.facts = self.facts.union(facts)

    def of_kind(self, kind: type[Kind]) -> list[Kind]:
        return [fact for fact in self.facts if type(fact) is kind]
