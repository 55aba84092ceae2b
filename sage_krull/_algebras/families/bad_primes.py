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
from ..._groundwork.polynomials.arithmetic import Polynomial, variables
from ..._groundwork.singular.bases import standard_basis
from ..._groundwork.support.progress import report
from ..._groundwork.support.sage_types import PrimeLike, SageInteger
from ..._ideals import prime_numbers
from ..._ideals.integers.searches import fibers
from ..._ideals.integers.searches.fibers import BAD_PRIMES
from ..bases import groebner, order_choice
from ..bases.algebra import Algebra
from ..bases.memory import Remembered
from ..boundary import prime_names
from ..coefficients.presentation import Ideal
from . import inequations, spectrum, torsion
from .dimension import is_tiny, simpler
from .spectrum import Fibers


def fiber_dimensions(algebra: Algebra, factor: bool) -> list[tuple[PrimeLike, int]]:
    """The named primes, as from ``strata.fiber_dimensions``."""
    ((generic, special),) = special_fibers([prime_names.for_factoring(algebra, factor)], factor)
    return [(prime_names.GENERIC, generic), *prime_names.named_primes(algebra.A, special, factor)]


def special_fibers(algebras: Sequence[Algebra], factor: bool) -> list[Fibers]:
    """Those of some algebras over one ring, whose primes are to be named together."""
    found = list(map(_special_fibers, algebras))
    if factor or prime_names.is_canonical(Q.integer for _, special in found for Q, _ in special):
        return found
    return list(map(_unfactored_fibers, algebras))


def torsion_support(algebras: Sequence[Algebra], factor: bool = True) -> list[Ideal]:
    """Proper ideals of A that together vanish exactly where one of the algebras has torsion."""
    found = [Q for algebra in algebras for Q in _annihilators(algebra)]
    if factor or prime_names.is_canonical(Q.integer for Q in found):
        return found
    return [Q for algebra in algebras for Q in torsion.annihilators(_with_least_integer(algebra))]


def is_flat(algebra: Algebra) -> bool | None:
    """``None`` where the searches are not used. Tensor products of flat modules are flat."""
    if not _is_searched(algebra):
        return None
    if algebra.parts:
        return all(map(_is_flat, algebra.parts)) or not _annihilators(algebra)
    return _is_flat(algebra)


@Remembered
def _unfactored_fibers(algebra: Algebra) -> Fibers:
    """A basis of the whole, left by a question about torsion, may split numbers that those of the parts do not."""
    if inequations.closure(algebra).parts:
        algebra = algebra.with_generators(algebra.generators)
    return inequations.special_fibers(_with_least_integer(algebra))


@Remembered
def _with_least_integer(algebra: Algebra) -> Algebra:
    """If I holds a positive integer, add the least one to the generators. The complete basis then does not swell."""
    if not _is_searched(algebra) or algebra.parts or inequations.localized(algebra):
        return algebra
    generic, special = _connected_fibers(algebra)
    if generic >= 0:
        return algebra
    shares = (_share(algebra, b) for b in prime_numbers.coprime_divisors(Q.integer for Q, _ in special))
    return algebra.with_generators([*algebra.generators, {ONE: ZZ(prod(shares))}])


def _share(algebra: Algebra, b: SageInteger) -> SageInteger:
    """The quotient is a product of rings, in one of which b is nilpotent and in the others a unit.

    If K lies in I + (Kb), it is zero in that ring. The least integer of I + (Kb) is then its characteristic.
    """
    K = b
    while True:
        report("finding the least positive integer in the ideal")
        basis = standard_basis([*algebra.generators, {ONE: K * b}], ZZ, order_choice.cheap(algebra))
        if K % (least := ZZ(gcd(*(c for m, c in basis.leading_terms if m == ONE)))) == 0:
            return least
        K *= K


def _is_searched(algebra: Algebra) -> bool:
    if not BAD_PRIMES or algebra.A.ring is not ZZ or all(len(f) == 1 for f in algebra.generators):
        return False
    known = groebner.known_leading_terms(algebra, order_choice.cheap(algebra))
    return not known or bool(known.obstacles)


def _simpler(algebra: Algebra) -> tuple[list[Polynomial], int]:
    """Generators of a ring over which the algebra is free, and the number of variables that they leave free."""
    generators, count = simpler(algebra.generators, len(algebra.variables))
    return generators, count - len(variables(generators))


def _ideal(algebra: Algebra, number: int) -> Ideal:
    return algebra.A.ideal([{ONE: ZZ(number)}])


def _special_fibers(algebra: Algebra) -> Fibers:
    if _is_searched(algebra) and not inequations.localized(algebra):
        return spectrum.special_fibers(algebra, _connected_fibers)
    return inequations.special_fibers(algebra)


@Remembered
def _connected_fibers(algebra: Algebra) -> Fibers:
    """A tiny system has a cheap complete basis. For torsion that is no help, since saturation may still swell."""
    if not _is_searched(algebra) or is_tiny(algebra.generators):
        return spectrum.fiber_strata(algebra)
    generators, free = _simpler(algebra)
    generic, special = fibers.fiber_dimensions(generators)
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
    return [_ideal(algebra, b) for b in fibers.torsion(_simpler(algebra)[0])]


def _inhabited(algebra: Algebra, numbers: list[int]) -> Iterable[int]:
    """The numbers without the primes at which the fiber is empty."""
    generic, special = spectrum.special_fibers(algebra, _connected_fibers)
    if generic < 0:  # then every fiber that is not empty has torsion
        return (Q.integer for Q, _ in special)
    empty = prod(Q.integer for Q, d in special if d < 0)
    return (coprime_part(b, empty) for b in numbers)


@Remembered
def _is_flat(algebra: Algebra) -> bool:
    if _is_searched(algebra) and _annihilators.known(algebra) is None:
        return fibers.is_flat(_simpler(algebra)[0])
    return not _annihilators(algebra)
