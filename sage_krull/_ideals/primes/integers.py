"""
Minimal primes over ZZ.

Those without an integer, the *horizontal* ones, are the minimal primes over QQ, contracted. Each other one,
a *vertical* one, holds a prime number p at which the quotient has torsion. It is a minimal prime modulo p
that holds no horizontal one.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable
from functools import reduce

from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from ..._groundwork.monomials.arithmetic import ONE
from ..._groundwork.monomials.coprime import coprime_base
from ..._groundwork.monomials.integer_terms import dimension_modulo
from ..._groundwork.polynomials.arithmetic import over, primitive, variables
from ..._groundwork.support.sage_types import Ground, SageInteger
from ..contraction import Preimage, without_torsion
from ..integers.proofs.shrinking import shrunk
from ..integers.searches import fibers
from ..polynomial_ideals import Ideal, minimal_among
from ..prime_numbers import TRIAL_BOUND, is_long, is_prime_number, primes_of
from . import fields
from .cases import Case, simplest_cases
from .extension import basis_above, distinct_factors, leading_coefficient


def residue_field(P: Ideal) -> Ground:
    """The field that the ground ring spans in the fractions of the quotient by a prime."""
    if P.ground is not ZZ:
        return P.ground
    return GF(P.integer) if P.integer else QQ


def horizontal_primes(ideal: Ideal) -> list[Ideal]:
    return [Preimage(P) for P in fields.minimal_primes(ideal.over(QQ))]


def vertical_primes(ideal: Ideal, p: SageInteger, horizontal: list[Ideal]) -> list[Ideal]:
    return _beside(horizontal, fields.minimal_primes(ideal.over(GF(p))))


def _beside(horizontal: list[Ideal], primes: Iterable[Ideal]) -> list[Ideal]:
    """The preimages of those primes over prime fields that hold no horizontal one."""
    return [P for P in map(Preimage, primes) if not any(Q.dimension > P.dimension and Q <= P for Q in horizontal)]


def minimal_primes(ideal: Ideal) -> list[Ideal]:
    """By descending dimension."""
    cases = list(simplest_cases(Case.of(ideal)))
    generic = (P for case in cases if not case.integer for P in fields.primes_of(case.over(QQ), ideal.size))
    horizontal: list[Ideal] = [Preimage(P) for P in minimal_among(generic)]
    suspects = [(case, case.uninverted(n)) for case in cases for n in _suspects(case, ideal.size)]
    numbers = [_without_needless_primes(ideal, n, horizontal) for n in {n for _, n in suspects}]
    vertical = (
        P
        for p in primes_of(numbers)
        for case, n in suspects
        if n % p == 0
        for P in fields.candidates(case.over(GF(p)), ideal.size)
    )
    return sorted(horizontal + minimal_among(_beside(horizontal, vertical)), key=lambda P: -P.dimension)


def characteristics(ideal: Ideal, horizontal: list[Ideal]) -> list[SageInteger]:
    """Prime numbers, one of which lies in each vertical minimal prime. The ideals have the horizontal ones."""
    numbers = _suspects(Case.of(ideal, len(ideal.given)), ideal.size)
    return primes_of(_without_needless_primes(ideal, n, horizontal) for n in numbers)


def _suspects(case: Case, size: int) -> list[SageInteger]:
    """Coprime numbers, one of which lies in each vertical minimal prime of the case."""
    if case.integer:
        return [case.integer]
    if case.is_evident:
        return []
    if fibers.BAD_PRIMES:
        # Its fiber has a dimension above this bound. Where the generic fiber does not, that is a jump.
        bound = len(variables(case.equations)) - case.height
        generic, jumps = fibers.find_fibers(case.equations)
        numbers = [n for n in jumps if jumps[n] > bound] if generic <= bound else fibers.find_suspects(case.equations)
        return list(map(ZZ, numbers))
    ideal = Ideal(ZZ, size, case.equations)
    terms = ideal.standard.leading_terms
    return [n for n in torsion_suspects(ideal) if dimension_modulo(terms, size, n) > size - case.height]


def torsion_suspects(ideal: Ideal) -> list[SageInteger]:
    """Coprime numbers outside which there is no torsion: there the strong basis is monic."""
    return [ZZ(n) for n in coprime_base(c for _, c in ideal.standard.leading_terms)]


def _without_needless_primes(ideal: Ideal, n: SageInteger, horizontal: list[Ideal]) -> SageInteger:
    """A divisor of n with all those of its primes that lie in a vertical minimal prime.

    Saturating I + (n) by the horizontal primes leaves exactly the components that lie on none of them.
    """
    if not is_long(n):  # it is factored sooner than it is shown to be needless
        return n
    return reduce(Ideal.away_from, horizontal, ideal.plus({ONE: n})).integer


def prime_of_largest_fiber(ideal: Ideal) -> SageInteger:
    """A prime number modulo which the dimension is that of the ideal, which no horizontal prime must have."""
    terms = [next(iter(f.items())) for f in ideal.basis]
    numbers = coprime_base(c for _, c in terms)
    n = ZZ(next(n for n in numbers if dimension_modulo(terms, ideal.size, n) == ideal.dimension))
    small = n.trial_division(TRIAL_BOUND)
    return small if small < n else primes_of([n])[0]


def localized_at(ideal: Ideal, p: SageInteger, U: Collection[int]) -> Ideal:
    """Invert the elements of ZZ[U] outside (p), and contract. The ideal must hold a power of p.

    It is enough to invert the leading coefficients, divided by their powers of p, since ZZ[U]
    becomes a discrete valuation ring. As p is nilpotent, they matter only modulo p.
    """
    basis, field = basis_above(ideal, U), GF(p)
    leading = (leading_coefficient(U, m, f) for m, f in zip(basis.leading_monomials, basis.polynomials))
    images = (over(field, primitive(c)) for c in leading)
    return ideal.saturation([over(ZZ, g) for g in distinct_factors(images, field)])


def is_prime_over_integers(ideal: Ideal) -> bool:
    """It factors no integer."""
    generic = ideal.over(QQ)
    if generic.is_one:
        return is_prime_number(p := ideal.integer) and fields.is_prime_over_field(ideal.over(GF(p)))
    return fields.is_prime_over_field(generic) and has_no_torsion(ideal)


def has_no_torsion(ideal: Ideal) -> bool:
    if fibers.BAD_PRIMES and ideal.given:
        return fibers.find_flatness(shrunk(ideal.given, ideal.size)[0])
    return without_torsion(ideal) <= ideal
