"""Ground fields of rational functions, and the two ways between k(U)[X] and k[U, X]."""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce

from sage.rings.fraction_field import FractionField_generic
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing

from ..monomials.arithmetic import ONE, Monomial, shifted
from ..support.sage_types import Ground, SagePolynomial, Scalar
from .arithmetic import Polynomial, collect, nested, product, shift
from .conversion import from_sage, to_sage

_Terms = list[tuple[Monomial, Scalar]]


def count(ground: Ground) -> int:
    return ground.ngens() if isinstance(ground, FractionField_generic) else 0


def prime_field(ground: Ground) -> Ground:
    return ground.base_ring() if count(ground) else ground


def cleared(f: Polynomial, ground: Ground, first: int) -> Polynomial:
    """A multiple of ``f`` without denominators, with the parameters as variables from ``first`` on."""
    if not count(ground):
        return f
    cofactors = _cofactors(list(dict.fromkeys(c.denominator() for c in f.values())))
    return {
        m + shifted(u, first): d
        for m, c in f.items()
        for u, d in _expanded([c.numerator(), *cofactors[c.denominator()]]).items()
    }


def _cofactors(denominators: list[SagePolynomial]) -> dict[SagePolynomial, list[SagePolynomial]]:
    """For each denominator, the factors that it lacks of a common multiple. Sage's ``lcm`` wraps exponents."""
    if len(denominators) == 1:
        return {denominators[0]: []}
    try:
        common: list[SagePolynomial] = []
        for d in denominators:
            common = _gathered([*common, _cancelled(d, common)[0]])
        cofactors = {d: _cancelled(d, common) for d in denominators}
        return {d: [unit.parent()(~unit.constant_coefficient()), *rest] for d, (unit, rest) in cofactors.items()}
    except (TypeError, AttributeError, NotImplementedError):  # no gcd in several variables over a large prime field
        return {d: [e for e in denominators if e is not d] for d in denominators}


def _cancelled(d: SagePolynomial, factors: list[SagePolynomial]) -> tuple[SagePolynomial, list[SagePolynomial]]:
    """The quotient of ``d`` by a product, in lowest terms."""
    left = []
    for factor in factors:
        divisor = d.gcd(factor)
        d //= divisor
        left.append(factor // divisor)
    return d, left


def _gathered(factors: list[SagePolynomial]) -> list[SagePolynomial]:
    """The same product, multiplied out as far as the ring holds the exponents."""
    gathered = factors[:1]
    for factor in factors[1:]:
        try:
            gathered[-1] *= factor
        except OverflowError:
            gathered.append(factor)
    return gathered


def _expanded(factors: list[SagePolynomial]) -> Polynomial:
    return reduce(product, map(from_sage, _gathered(factors)))


def restored(f: Polynomial, ground: Ground, first: int) -> Polynomial:
    """``f`` with the variables from ``first`` on as the parameters again."""
    coefficients: dict[Monomial, Polynomial] = {}
    for u, g in nested(f, first).items():
        for m, c in g.items():
            coefficients.setdefault(m, {})[shifted(u, -first)] = c
    return {m: ground(to_sage(ground.ring(), c)) for m, c in coefficients.items()}


class Inversion:
    """The passage from k[Y] to k(U)[Y - U], in which the other variables are numbered from 0 again."""

    def __init__(self, ground: Ground, size: int, inverted: Sequence[int]) -> None:
        self._old, self._inverted = ground, list(inverted)
        self.kept = [v for v in range(size) if v not in inverted]
        total = count(ground) + len(inverted)
        names = [f"u{i}" for i in range(total)]
        self.ground = PolynomialRing(prime_field(ground), names).fraction_field() if inverted else ground

    def forward(self, f: Polynomial) -> Polynomial:
        if not self._inverted:
            return f
        places = {v: i for i, v in enumerate(self._inverted, count(self._old))}
        terms = []
        for m, c in f.items():
            u = tuple(sorted((places[v], e) for v, e in m if v in places))
            terms.append((tuple((self.kept.index(v), e) for v, e in m if v not in places), self._times(c, u)))
        return collect(terms)

    def _times(self, c: Scalar, u: Monomial) -> Scalar:
        """An old coefficient times a monomial in the new parameters. Sage's conversion would wrap exponents."""
        ring = self.ground.ring()
        if not count(self._old):
            return self.ground(to_sage(ring, {u: c}))
        return to_sage(ring, shift(from_sage(c.numerator()), u)) / to_sage(ring, from_sage(c.denominator()))

    def backward(self, f: Polynomial) -> tuple[Polynomial, Polynomial]:
        """A numerator and a denominator of ``f`` in k[Y]."""
        if not self._inverted or not f:
            return f, {ONE: self._old.one()}
        size, old = len(self.kept), count(self._old)
        # The denominator is carried along as the coefficient of one more variable.
        both = cleared({**f, ((size, 1),): self.ground.one()}, self.ground, size + 1)
        names = [*self.kept, -1, *[-1] * old, *self._inverted]
        parts: tuple[_Terms, _Terms] = [], []
        for m, c in both.items():
            if old:
                u = tuple((v - size - 1, e) for v, e in m if size < v <= size + old)
                c = self._old(to_sage(self._old.ring(), {u: c}))
            parts[(size, 1) in m].append((tuple(sorted((names[v], e) for v, e in m if names[v] >= 0)), c))
        return collect(parts[0]), collect(parts[1])
