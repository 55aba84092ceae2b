"""
Minimal primes over ZZ.

Those without an integer, the *horizontal* ones, are the minimal primes over QQ, contracted. Each other one,
a *vertical* one, holds a prime number p at which the quotient has torsion. It is a minimal prime modulo p
that holds no horizontal one.
"""

from __future__ import annotations

from collections.abc import Collection
from functools import cached_property
from math import prod

from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from ..._groundwork.monomials.arithmetic import ONE
from ..._groundwork.monomials.integer_terms import coprime_base, dimension_modulo
from ..._groundwork.polynomials.arithmetic import Polynomial, over, variables
from ..._groundwork.singular.bases import Basis
from ..._groundwork.support.sage_types import Ground, SageInteger
from ..contraction import integral_basis
from ..factoring import is_prime_number, primitive
from ..integers.searches import fibers
from ..polynomial_ideals import PolynomialIdeal, minimal_among
from ..prime_numbers import TRIAL_BOUND, is_long, primes_of
from . import fields
from .cases import Case, simplest_cases
from .extension import basis_above, distinct_factors, leading_coefficient


class Preimage(PolynomialIdeal):
    """The preimage in ZZ[X] of a proper ideal over QQ or GF(p). Its dimension costs no basis over ZZ."""

    def __init__(self, image: PolynomialIdeal) -> None:
        super().__init__(ZZ, image.size, [])
        self.image = image

    @property
    def generators(self) -> list[Polynomial]:
        return self.basis

    @cached_property
    def standard(self) -> Basis:
        standard = Basis(ZZ, self.order, [next(iter(f.items())) for f in self.basis], lambda: self.basis)
        standard.reduced = self.basis
        return standard

    @cached_property
    def basis(self) -> list[Polynomial]:
        if self.integer:
            return [*(over(ZZ, f) for f in self.image.basis), {ONE: self.integer}]
        return integral_basis(self.image)

    @cached_property
    def dimension(self) -> int:
        return self.image.dimension + (not self.integer)

    @property
    def integer(self) -> SageInteger:
        return self.image.ground.characteristic()

    def contains(self, *elements: Polynomial) -> bool:
        return self.image.contains(*(over(self.image.ground, f) for f in elements))

    def holds(self, other: PolynomialIdeal) -> bool:
        return self.image.holds(other.over(self.image.ground))

    def over(self, ground: Ground) -> PolynomialIdeal:
        return self.image if ground is self.image.ground else super().over(ground)

    def part_in(self, count: int) -> PolynomialIdeal:
        return Preimage(self.image.part_in(count))


def residue_field(P: PolynomialIdeal) -> Ground:
    """The prime field of the fractions of the quotient by a prime."""
    return GF(P.integer) if P.integer else QQ


def horizontal_primes(ideal: PolynomialIdeal) -> list[PolynomialIdeal]:
    return [Preimage(P) for P in fields.minimal_primes(ideal.over(QQ))]


def vertical_primes(ideal: PolynomialIdeal, p: SageInteger, horizontal: list[PolynomialIdeal]) -> list[PolynomialIdeal]:
    found = map(Preimage, fields.minimal_primes(ideal.over(GF(p))))
    return [P for P in found if not any(Q.dimension > P.dimension and Q <= P for Q in horizontal)]


def minimal_primes(ideal: PolynomialIdeal) -> list[PolynomialIdeal]:
    """By descending dimension."""
    cases = list(simplest_cases(Case.of(ideal)))
    generic = (P for case in cases if not case.integer for P in fields.primes_of(case.over(QQ), ideal.size))
    horizontal: list[PolynomialIdeal] = [Preimage(P) for P in minimal_among(generic)]
    suspects = [(case, case.uninverted(n)) for case in cases for n in _characteristics(case, ideal.size)]
    numbers = [_without_needless_primes(ideal, n, horizontal) for n in {n for _, n in suspects}]
    vertical = [
        Preimage(P)
        for p in primes_of(numbers)
        for case, n in suspects
        if n % p == 0
        for P in fields.candidates(case.over(GF(p)), ideal.size)
    ]
    return minimal_among(horizontal + vertical)


def _characteristics(case: Case, size: int) -> list[SageInteger]:
    """Coprime numbers, one of which lies in each vertical minimal prime of the case."""
    if case.integer:
        return [case.integer]
    if case.is_prime:
        return []
    if fibers.BAD_PRIMES:
        # Its fiber has a dimension above this bound. Where the generic fiber does not, that is a jump.
        bound = len(variables(case.equations)) - case.height
        generic, jumps = fibers.fiber_dimensions(case.equations)
        numbers = (
            [n for n in jumps if jumps[n] > bound] if generic <= bound else fibers.torsion_suspects(case.equations)
        )
        return list(map(ZZ, numbers))
    ideal = PolynomialIdeal(ZZ, size, case.equations)
    terms = ideal.standard.leading_terms
    return [n for n in torsion_suspects(ideal) if dimension_modulo(terms, size, n) > size - case.height]


def torsion_suspects(ideal: PolynomialIdeal) -> list[SageInteger]:
    """Coprime numbers outside which there is no torsion: there the strong basis is monic."""
    return [ZZ(n) for n in coprime_base(c for _, c in ideal.standard.leading_terms)]


def _without_needless_primes(ideal: PolynomialIdeal, n: SageInteger, horizontal: list[PolynomialIdeal]) -> SageInteger:
    """A divisor of n with all those of its primes that lie in a vertical minimal prime.

    Saturating I + (n) by the horizontal primes leaves exactly the components that lie on none of them.
    """
    if not is_long(n):  # it is factored sooner than it is shown to be needless
        return n
    rest = ideal.plus({ONE: n})
    for P in horizontal:
        rest = rest.unit_ideal().intersection([rest.saturation([g]) for g in P.generators])
    return rest.integer


def prime_of_largest_fiber(ideal: PolynomialIdeal) -> SageInteger:
    """A prime number modulo which the dimension is that of the ideal, which no horizontal prime must have."""
    terms = [next(iter(f.items())) for f in ideal.basis]
    numbers = coprime_base(c for _, c in terms)
    n = ZZ(next(n for n in numbers if dimension_modulo(terms, ideal.size, n) == ideal.dimension))
    small = n.trial_division(TRIAL_BOUND)
    return small if small < n else primes_of([n])[0]


def without_torsion(ideal: PolynomialIdeal) -> PolynomialIdeal:
    return ideal.saturation([{ONE: ZZ(prod(suspects))}] if (suspects := torsion_suspects(ideal)) else [])


def contraction(ideal: PolynomialIdeal, p: SageInteger, U: Collection[int]) -> PolynomialIdeal:
    """Invert the elements of ZZ[U] outside (p), and contract. The ideal must hold a power of p.

    It is enough to invert the leading coefficients, divided by their powers of p, since ZZ[U]
    becomes a discrete valuation ring. As p is nilpotent, they matter only modulo p.
    """
    basis, field = basis_above(ideal, U), GF(p)
    leading = (leading_coefficient(U, m, f) for m, f in zip(basis.leading_monomials, basis.polynomials))
    images = (over(field, primitive(c)) for c in leading)
    return ideal.saturation([over(ZZ, g) for g in distinct_factors(images, field)])


def is_prime(ideal: PolynomialIdeal) -> bool:
    """It factors no integer."""
    generic = ideal.over(QQ)
    if generic.is_one:
        return is_prime_number(p := ideal.integer) and fields.is_prime(ideal.over(GF(p)))
    if not fields.is_prime(generic):
        return False
    return fibers.is_flat(ideal.given) if fibers.BAD_PRIMES and ideal.given else Preimage(generic) <= ideal
