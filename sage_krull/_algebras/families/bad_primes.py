"""
Special fibers and torsion over a one-dimensional domain. Over ZZ they come from the searches, if that may pay.

Without ``factor`` the user sees the numbers themselves. Those of the searches depend on the clock, so they are taken
only where every route would end in the same primes. Else they come from the complete basis.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from math import gcd, prod

from sage.rings.integer_ring import ZZ

from ..._groundwork.monomials.arithmetic import ONE
from ..._groundwork.monomials.coprime import coprime_part
from ..._groundwork.polynomials.arithmetic import Polynomial, total_degree, variables
from ..._groundwork.support.progress import report
from ..._groundwork.support.sage_types import PrimeLike, SageInteger
from ..._groundwork.support.switches import Switch
from ..._ideals import prime_numbers
from ..._ideals.integers.proofs.shrinking import shrunk
from ..._ideals.integers.searches import fibers
from ..._ideals.integers.searches.fibers import BAD_PRIMES
from ..._ideals.polynomial_ideals import Ideal
from ..bases import groebner, order_choice
from ..bases.algebra import Algebra
from ..bases.memory import Remembered
from ..boundary import prime_names
from ..components import decomposition
from . import curves, inequations, strata, torsion
from .curves import Fibers

SUBSTITUTE = Switch("substitute")  # variables that a generator solves for
TINY = Switch("tiny")  # off: the searches also for systems whose complete basis is cheaper

_TINY = 750  # the Bézout number times the bits of the input; above this, random systems begin to swell


def simpler(generators: list[Polynomial], count: int) -> tuple[list[Polynomial], int]:
    return shrunk(generators, count) if SUBSTITUTE else (generators, count)


def is_tiny(generators: Sequence[Polynomial]) -> bool:
    """Whether a complete basis is likely to cost less than setting up the bounds."""
    if not TINY or len(generators) > 8:
        return False
    bezout = prod(max(total_degree(f), 1) for f in generators)
    return bezout * sum(c.nbits() for f in generators for c in f.values()) <= _TINY


def named_dimensions(algebra: Algebra, factor: bool) -> list[tuple[PrimeLike, int]]:
    """The keys of the dimension, over any A. Over a curve, gcds spare most of the descent its primes."""
    if not curves.is_curve(algebra):
        return strata.named_keys(algebra, strata.dimension_step)
    ((generic, special),) = special_fibers([algebra], factor)
    return [(prime_names.GENERIC, generic), *prime_names.named_primes(algebra.A, special, factor)]


def special_fibers(algebras: Sequence[Algebra], factor: bool) -> list[Fibers]:
    """Those of some algebras over one ring, whose primes are to be named together."""
    found = list(map(quickest_fibers, algebras))
    if factor or prime_names.is_canonical(Q.integer for _, special in found for Q, _ in special):
        return found
    return [inequations.over_curve(_anew(algebra)) for algebra in algebras]


def torsion_support(algebras: Sequence[Algebra], factor: bool = True) -> list[Ideal]:
    """Proper ideals of A that together vanish exactly where one of the algebras has torsion."""
    found = [Q for algebra in algebras for Q in _annihilators(algebra)]
    if factor or prime_names.is_canonical(Q.integer for Q in found):
        return found
    return [Q for algebra in algebras for Q in torsion.annihilators(_anew(algebra))]


def searched_flatness(algebra: Algebra) -> bool | None:
    """``None`` where the searches are not used. Tensor products of flat modules are flat."""
    if not _is_searched(algebra):
        return None
    if algebra.parts:
        return all(map(_has_no_torsion, algebra.parts)) or not _annihilators(algebra)
    return _has_no_torsion(algebra)


def _anew(algebra: Algebra) -> Algebra:
    """The input of the complete bases that give unfactored numbers. It must not depend on earlier questions.

    If I holds a positive integer, the least one is a further generator. The complete basis then does not swell.
    """
    least = []
    if _is_searched(algebra) and not algebra.parts and not inequations.localized(algebra):
        generic, special = _connected_fibers(algebra)
        numbers = prime_numbers.coprime_divisors(Q.integer for Q, _ in special)
        least = [{ONE: ZZ(prod(_share(algebra, b) for b in numbers))}] if generic < 0 else []
    return algebra.with_generators([*algebra.generators, *least])


def _share(algebra: Algebra, b: SageInteger) -> SageInteger:
    """The quotient is a product of rings, in one of which b is nilpotent and in the others a unit.

    If K lies in I + (Kb), it is zero in that ring. The least integer of I + (Kb) is then its characteristic.
    """
    K = b
    while True:
        report("finding the least positive integer in the ideal")
        terms = decomposition.preimage(algebra).plus({ONE: K * b}).standard.leading_terms
        if K % (least := ZZ(gcd(*(c for m, c in terms if m == ONE)))) == 0:
            return least
        K *= K


def _is_searched(algebra: Algebra) -> bool:
    if not BAD_PRIMES or algebra.A.ring is not ZZ or all(len(f) == 1 for f in algebra.generators):
        return False
    known = groebner.known_leading_terms(algebra, order_choice.cheap(algebra))
    return not known or bool(known.obstacles)


def _simpler(algebra: Algebra) -> tuple[list[Polynomial], int]:
    """Generators of a ring over which the algebra is faithfully flat, and the dimension that it adds to a fiber."""
    generators, count = simpler(algebra.generators, len(algebra.variables))
    return generators, count - len(variables(generators))


def _ideal(algebra: Algebra, number: int) -> Ideal:
    return algebra.A.ideal([{ONE: ZZ(number)}])


def quickest_fibers(algebra: Algebra) -> Fibers:
    if _is_searched(algebra) and not inequations.localized(algebra):
        return curves.by_parts(algebra, _connected_fibers)
    return inequations.over_curve(algebra)


@Remembered
def _connected_fibers(algebra: Algebra) -> Fibers:
    """A tiny system has a cheap complete basis. For torsion that is no help, since saturation may still swell."""
    if not _is_searched(algebra) or is_tiny(algebra.generators):
        return curves.by_basis(algebra)
    generators, free = _simpler(algebra)
    generic, special = fibers.find_fibers(generators)
    others = [(_ideal(algebra, b), d + free * (d >= 0)) for b, d in special.items()]
    return generic + free * (generic >= 0), others


@Remembered
def _annihilators(algebra: Algebra) -> list[Ideal]:
    """The torsion of a part is a direct summand of it. So at q it survives in a tensor product unless q is a unit."""
    if not _is_searched(algebra):
        return list(torsion.annihilators(algebra))
    if algebra.parts:
        numbers = [Q.integer for part in algebra.parts for Q in _annihilators(part)]
        return [_ideal(algebra, b) for b in (_inhabited(algebra, numbers) if numbers else ()) if b > 1]
    return [_ideal(algebra, b) for b in fibers.find_torsion(_simpler(algebra)[0])]


def _inhabited(algebra: Algebra, numbers: list[int]) -> Iterable[int]:
    """The numbers without the primes at which the fiber is empty."""
    generic, special = curves.by_parts(algebra, _connected_fibers)
    if generic < 0:  # then every fiber that is not empty has torsion
        return (Q.integer for Q, _ in special)
    empty = prod(Q.integer for Q, d in special if d < 0)
    return (coprime_part(b, empty) for b in numbers)


@Remembered
def _has_no_torsion(algebra: Algebra) -> bool:
    if _is_searched(algebra) and _annihilators.known(algebra) is None:
        return fibers.find_flatness(_simpler(algebra)[0])
    return not _annihilators(algebra)
