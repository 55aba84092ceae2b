"""Ideals modulo all primes of a number at once, without factoring it."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice
from math import gcd

from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from ..monomials.arithmetic import ONE, Monomial, minimal
from ..monomials.coprime import coprime_base
from ..monomials.orders import Order
from ..polynomials.arithmetic import Polynomial, over
from ..support.sage_types import SagePolynomial, Scalar
from .kernel import Workspace, is_small_prime


def leading_monomials(generators: Sequence[Polynomial], modulus: int, order: Order) -> dict[int, frozenset[Monomial]]:
    """The minimal ones, under coprime numbers that have the primes of the modulus.

    A basis modulo m whose leading coefficients are units stays a basis modulo each prime of m. Any other leading
    coefficient splits m.
    """
    if modulus < 2:
        raise ValueError("the modulus must be above 1")
    terms = [(m, c) for m, c in _leading_terms([f for f in generators if f], modulus, order) if ZZ(c) % modulus]
    base = coprime_base([modulus, *(ZZ(c).gcd(modulus) for _, c in terms)])
    if base == [modulus]:
        return {modulus: frozenset(minimal(m for m, _ in terms))}
    return {b: found for piece in base for b, found in leading_monomials(generators, piece, order).items()}


def _leading_terms(generators: list[Polynomial], modulus: int, order: Order) -> list[tuple[Monomial, Scalar]]:
    """Pairs are taken by their true degree, which is fastest where no coefficient swells.

    Singular's own ZZ/m will not do: its ``std`` may never return once it meets a zero divisor.
    """
    is_field = is_small_prime(modulus)
    space = Workspace(GF(modulus) if is_field else ZZ, order, generators)
    ideal = space.ideal([*map(space.put, generators), space.put({} if is_field else {ONE: ZZ(modulus)})])
    return list(map(space.leading_term, space.checked(space.call("std", ideal, not_sugar=True))))


def independent_modulo(
    modulus: int, monomials: Sequence[Monomial], basis: Sequence[Polynomial], order: Order
) -> list[Polynomial]:
    """Elements with integer coefficients of the ideal that a basis spans over QQ.

    They are combinations of the differences of some monomials and their remainders. Pivots that are units modulo
    the number make them independent modulo it.
    """
    space = Workspace(QQ, order, [*basis, *({m: 1} for m in monomials)])
    monic = [f / f.lc() for f in map(space.put, basis)]
    heads = [space.put({m: 1}) for m in monomials]
    pivots: list[tuple[SagePolynomial, SagePolynomial]] = []
    for head, rest in zip(heads, space.call("reduce", space.ideal(heads), space.ideal(monic))):
        f = head - rest
        for m, pivot in pivots:
            if c := f.monomial_coefficient(m):
                f -= pivot._lmul_(c)
        if f:
            f = _integral(f)
            content = gcd(*(int(c) for c in f.coefficients()))
            units = ((c, m) for c, m in f if gcd(int(c) // content, modulus) == 1)
            pivots += [(m, f._lmul_(~c)) for c, m in islice(units, 1)]
    return [over(ZZ, space.get(_integral(f))) for _, f in pivots]


def _integral(f: SagePolynomial) -> SagePolynomial:
    return f._lmul_(QQ(f.denominator()))
