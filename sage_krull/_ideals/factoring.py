"""
Irreducible factors over QQ and prime fields.

Every proof that an ideal is prime ends here, and trusts one of these for irreducibility:

- in one variable, Sage's factoring (PARI, NTL or FLINT);
- in several, Singular's ``factorize``, over QQ and modulo primes below 2^29;
- in several, FLINT's, modulo larger primes. Only this needs ``python-flint``.

Their factors are multiplied back, so none can be lost or false.
"""

from __future__ import annotations

from collections import Counter
from functools import lru_cache
from math import gcd

from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ

from .._groundwork.monomials.arithmetic import ONE, Monomial, common_factor, divided
from .._groundwork.monomials.orders import degrevlex
from .._groundwork.polynomials.arithmetic import (
    Polynomial,
    is_constant,
    leading_term,
    primitive,
    product,
    renamed,
    variables,
)
from .._groundwork.polynomials.conversion import from_sage, to_sage
from .._groundwork.singular.factorization import factorize
from .._groundwork.singular.reduction import is_native
from .._groundwork.support.compat import optional
from .._groundwork.support.limits import check_entries
from .._groundwork.support.sage_types import Ground, Scalar
from .._groundwork.support.switches import Switch

Factorization = list[tuple[Polynomial, int]]
LINEAR_FACTOR = Switch("irreducible by a linear variable")


def factorization(f: Polynomial, field: Ground) -> Factorization:
    """The monic irreducible factors of a non-zero polynomial, simplest first, with their multiplicities.

    Over ZZ they are primitive instead, and a content above 1 counts as one factor.
    """
    return list(_factorization(field, frozenset(f.items())))


def factors(f: Polynomial, field: Ground) -> list[Polynomial]:
    return [g for g, _ in factorization(f, field)]


def is_irreducible(f: Polynomial, field: Ground) -> bool:
    return [e for _, e in factorization(f, field)] == [1]


@lru_cache(maxsize=4096)  # the branches of a decomposition share most of their generators
def _factorization(field: Ground, terms: frozenset[tuple[Monomial, Scalar]]) -> Factorization:
    if field is ZZ:
        content = ZZ(gcd(*(c for _, c in terms)))
        rest = [(primitive(g), e) for g, e in factorization({m: QQ(c) for m, c in terms}, QQ)]
        return [({ONE: content}, 1), *rest] if content > 1 else rest
    common = common_factor(m for m, _ in terms)
    f = _monic({divided(m, common): c for m, c in sorted(terms)})
    found: Factorization = [({((v, 1),): field.one()}, e) for v, e in common]
    if is_constant(f):
        return found
    if LINEAR_FACTOR and _has_lone_linear_variable(f):
        return [*found, (f, 1)]
    others = [(_monic(g), e) for g, e in _by_library(f, field)]
    total = {ONE: field.one()}
    for g, e in others:
        for _ in range(e):
            total = product(total, g)
    if total != f:
        raise ArithmeticError(f"a library returned a wrong factorization over {field}; please report this input")
    return found + sorted(others, key=lambda entry: (len(entry[0]), sorted(entry[0].items())))


def _monic(f: Polynomial) -> Polynomial:
    unit = ~leading_term(f, degrevlex(sorted(variables([f]))))[1]
    return {m: c * unit for m, c in f.items()}


def _has_lone_linear_variable(f: Polynomial) -> bool:
    """Whether f = ax + b, where a and b are free of x and one of them is a single term.

    If no variable divides f, it is then irreducible: a factor that is free of x divides that term.
    """
    occurrences = Counter(v for m in f for v, _ in m)
    higher = {v for m in f for v, e in m if e > 1}
    return any(n in (1, len(f) - 1) for v, n in occurrences.items() if v not in higher)


def _by_library(f: Polynomial, field: Ground) -> Factorization:
    used = sorted(variables([f]))
    largest = max(e for m in f for _, e in m)
    check_entries(largest, "the list of coefficients of a polynomial to factor", "primes need lower degrees")
    if len(used) > 1 and is_native(field):
        return factorize(f, field)
    f = renamed(f, {v: i for i, v in enumerate(used)})
    if len(used) == 1:
        found = [(from_sage(g), int(e)) for g, e in to_sage(PolynomialRing(field, "z"), f).factor()]
    else:
        found = _by_flint(f, field, len(used))
    return [(renamed(g, dict(enumerate(used))), e) for g, e in found]


def _by_flint(f: Polynomial, field: Ground, count: int) -> Factorization:
    flint = optional("flint", "factoring in several variables modulo a prime above 2^29", "python-flint==0.8.0")
    context = flint.fmpz_mod_mpoly_ctx.get(("v", count), ordering="lex", modulus=int(field.characteristic()))
    dense = {tuple(dict(m).get(v, 0) for v in range(count)): int(c) for m, c in f.items()}

    def sparse(exponents: tuple[int, ...]) -> Monomial:
        return tuple((v, int(e)) for v, e in enumerate(exponents) if e)

    return [
        ({sparse(m): field(int(c)) for m, c in g.to_dict().items()}, int(e))
        for g, e in context.from_dict(dense).factor()[1]
    ]
