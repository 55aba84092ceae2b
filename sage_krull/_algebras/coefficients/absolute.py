"""
Primes over fields like QQbar, which are presented only over a subfield L.

Dimensions, radicals and heights are the same over L and over the whole field C. But a prime over L may split.
The ideals here lie in k[Y] or k[Y, X], and hold J.
"""

from __future__ import annotations

from functools import reduce

from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing

from ..._groundwork.polynomials.arithmetic import Polynomial
from ..._groundwork.polynomials.conversion import from_sage, to_sage
from ..._groundwork.support.sage_types import SagePolynomial
from ..._ideals.polynomial_ideals import Ideal
from ..._ideals.primes.absolute import Constants, new_constants
from ..._ideals.primes.minimal import is_prime
from . import infinite_fields
from .constructions import flattened, unflattened
from .kinds import presentation
from .presentation import Presentation


def is_true_prime(A: Presentation, ideal: Ideal) -> bool:
    """Whether it is prime over the presentation, and stays so."""
    return is_prime(ideal) and stays_prime(A, ideal)


def stays_prime(A: Presentation, P: Ideal) -> bool:
    C = A.infinite_field
    constants = C and new_constants(P.in_order(), C.size)
    return not (C and constants) or len(_factors(C, constants)) == 1


def split(A: Presentation, P: Ideal) -> list[list[Polynomial]] | None:
    """Generators of each prime over C above P, as polynomials in X over the Sage ring. ``None`` if P stays prime."""
    C = A.infinite_field
    constants = C and new_constants(P.in_order(), C.size)
    if not (C and constants) or len(factors := _factors(C, constants)) == 1:
        return None
    count = P.size - A.size
    graph = [unflattened(A, f) for f in constants.graph.basis]
    primes = []
    for h in factors:
        equations = [*graph, {((count, m[0][1]),) if m else m: A.ring(c) for m, c in from_sage(h).items()}]
        larger = presentation(A.ring, [c for f in equations for c in f.values()])
        size = larger.size + count
        M = Ideal(larger.ground, size + 1, [*larger.relations, *(flattened(larger, f) for f in equations)])
        primes.append([unflattened(larger, f) for f in M.part_in(size).basis])
    return primes


def _factors(C: Presentation, constants: Constants) -> list[SagePolynomial]:
    """The factors over C of the minimal polynomial over L of the new constant."""
    ring = PolynomialRing(C.ring, "w")
    equations = (to_sage(ring, unflattened(C, f)) for f in constants.equations)
    return infinite_fields.factors(reduce(lambda f, g: f.gcd(g), equations))
