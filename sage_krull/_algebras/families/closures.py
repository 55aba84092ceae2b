"""
What the closure of a localization tells about it.

Write B = A[X]/I, and F for the product of the inverted elements. The *closure* is C = A[X]/(I : F^∞).
It has C[1/F] = B[1/F], and F is no zero divisor of C. With A finitely generated over ZZ or a field:

- C and B[1/F] have the same Krull dimension, since inverting a non-zero element of a finitely generated
  domain keeps its dimension. Over a domain the same holds for their generic fibers.
- They have torsion at the same primes of A, since C lies in B[1/F].
- They do **not** have the same special fibers: F may vanish on a component of one.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Sequence

from ..._groundwork.monomials.arithmetic import ONE
from ..._groundwork.polynomials.arithmetic import Polynomial, over, total_degree, variables
from ..._groundwork.support.progress import report
from ..._groundwork.support.sage_types import Ground
from ..._ideals.polynomial_ideals import Ideal
from ..bases.algebra import Algebra
from ..coefficients.constructions import prime_ring
from ..components import decomposition
from .localizations import Key, Localization, key, simplified


def closure(given: Localization) -> Localization:
    """The same A-algebra, with equations modulo which no inverted element is a zero divisor."""
    tried: set[Key] = set()
    while True:
        current, ideal = _reduced(given)
        report(f"saturation by {len(current.nonzero)} elements")
        for f in sorted(essential(current), key=lambda f: (key(f) in tried, total_degree(f), len(f))):
            tried.add(key(f))
            larger = ideal.saturation([f])
            if not larger <= ideal:
                given = Localization(current.algebra.with_generators(larger.generators), current.nonzero)
                break
        else:
            return current


def _reduced(given: Localization) -> tuple[Localization, Ideal]:
    """Simplify in turn with taking a basis, which may solve for more variables and shorten the inequations."""
    current = simplified(given)
    while True:
        algebra = current.algebra
        ideal = decomposition.preimage(algebra)
        pairs = zip(current.nonzero, ideal.reduce(current.nonzero))
        nonzero = [rest if len(rest) <= len(f) or total_degree(rest) < total_degree(f) else f for f, rest in pairs]
        current = simplified(Localization(algebra.with_generators(ideal.basis), nonzero))
        if current.algebra.variables == algebra.variables:
            return current, decomposition.preimage(current.algebra)


def essential(given: Localization) -> list[Polynomial]:
    """The inverted elements, without those that have a unit as a coefficient in the variables of no equation.

    Such an element is no zero divisor in any fiber over the ring of the equations, and vanishes on none.
    """
    algebra = given.algebra
    bound = variables(algebra.generators) | set(range(algebra.A.size))

    def has_unit(f: Polynomial) -> bool:
        coefficients: dict[Hashable, Polynomial] = defaultdict(dict)
        for m, c in f.items():
            coefficients[tuple(x for x in m if x[0] not in bound)][tuple(x for x in m if x[0] in bound)] = c
        return any(list(a) == [ONE] and a[ONE].is_unit() for a in coefficients.values())

    return [f for f in given.nonzero if not has_unit(f)]


def localized_quotient(larger: Algebra, smaller: Algebra, nonzero: Sequence[Polynomial]) -> tuple[Algebra, Algebra]:
    """Two ideals of A[X] whose quotient has the same annihilator in A as (larger/smaller)[1/F].

    That quotient is larger/smaller modulo what a power of F kills, which lies in its localization.
    """
    ideal = decomposition.preimage(smaller)
    if not nonzero or ideal.contains(*larger.generators):
        return larger, smaller
    saturated = ideal.saturation(essential(Localization(smaller, nonzero))).generators
    return larger.with_generators([*larger.generators, *saturated]), smaller.with_generators(saturated)


def fiber_dimension(given: Localization, field: Ground) -> int:
    """For A = ZZ, the dimension of the fiber over QQ or a prime field."""
    equations, nonzero = ([over(field, f) for f in fs] for fs in (given.algebra.generators, given.nonzero))
    fiber = Algebra(None, prime_ring(field), equations, given.algebra.own_order)
    return decomposition.preimage(closure(Localization(fiber, nonzero)).algebra).dimension
