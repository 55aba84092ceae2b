"""
Hilbert numerators of monomial ideals, and the counts that they give.

A numerator is a dict from degrees to non-zero coefficients: the series is that polynomial over the
product of the 1 - t^w, for the weights w of the variables. Sage's ``first_hilbert_series`` and
Singular's ``hilb`` give dense numerators, which exponents near 2^31 do not allow.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import pairwise
from math import comb

from sage.misc.misc_c import prod
from sage.rings.integer_ring import ZZ

from ..support.sage_types import SagePolynomial
from .arithmetic import ONE, Monomial, divided, lcm, minimal, support, weighted_degree
from .hypergraphs import Recursion, bits, components, most_frequent, run, split, sweep, without_vertex

Numerator = dict[int, int]
_FEW_EXPONENTS = 8
_LONG = 64  # from so many terms on, Sage's dense polynomials repay the conversion


def numerator(monomials: Iterable[Monomial], weights: Mapping[int, int] | None = None) -> Numerator:
    weight = weights or defaultdict(lambda: 1)
    generators = minimal(monomials)
    if ONE in generators:
        return {}
    return run(_halved(generators, weight))


def count_up_to(numerator: Numerator, variables: int, degree: int) -> int:
    """How many monomials of at most this degree lie outside the ideal, for weights 1."""
    return sum(c * comb(degree - d + variables, variables) for d, c in numerator.items() if d <= degree)


def count_at(numerator: Numerator, weights: Sequence[int], degree: int) -> int:
    """How many monomials of exactly this degree lie outside the ideal.

    Unequal weights are halved as by Bostan and Mori: times 1 + t^w for each odd w, the denominator is
    a polynomial in t^2, so only the terms of the numerator with the parity of the degree count.
    """
    while degree > 0 and len(set(weights)) > 1:
        numerator = {d: c for d, c in numerator.items() if d <= degree}
        for w in weights:
            if w % 2:
                _add(numerator, {d: c for d, c in numerator.items() if d + w <= degree}, w, 1)
        numerator = {d // 2: c for d, c in numerator.items() if d % 2 == degree % 2}
        weights, degree = [w if w % 2 else w // 2 for w in weights], degree // 2
    if degree <= 0 or not weights:
        return numerator.get(degree, 0)
    w, k = weights[0], len(weights) - 1
    return sum(c * comb((degree - d) // w + k, k) for d, c in numerator.items() if d <= degree and not (degree - d) % w)


def around_one(numerator: Numerator, terms: int) -> list[int]:
    """The first coefficients of the numerator as a polynomial in 1 - t."""
    if terms > _LONG and _is_dense([numerator]):
        f = _polynomial(numerator)
        return list(map(int, f(1 - f.parent().gen()).padded_list(terms)))
    result = [0] * terms
    for d, c in numerator.items():
        for j in range(min(terms, d + 1)):
            result[j] += c
            c = -c * (d - j) // (j + 1)
    return result


def _halved(generators: Sequence[Monomial], weight: Mapping[int, int]) -> Recursion[Numerator]:
    """While a variable has many exponents, split at its median power p: N(I) = N(I + p) + t^deg(p) N(I : p)."""
    factors = []
    for part in split(generators, support):
        by_variable = _exponents(part)
        if len(by_variable) == 2:
            factors.append(_in_the_plane(part, min(by_variable), weight))
            continue
        v, exponents = max(by_variable.items(), key=lambda item: len(item[1]))
        if len(exponents) <= _FEW_EXPONENTS:
            factors.append(_squarefree(*_polarized(part, weight)))
            continue
        e = exponents[len(exponents) // 2]
        below = [m for m in part if dict(m).get(v, 0) < e]
        divided_out = (divided(m, ((v, min(e, dict(m).get(v, 0))),)) for m in part)
        result = dict((yield _halved([*below, ((v, e),)], weight)))
        _add(result, (yield _halved(minimal(divided_out), weight)), weight[v] * e, 1)
        factors.append(result)
    return _product(factors)


def _in_the_plane(generators: Sequence[Monomial], v: int, weight: Mapping[int, int]) -> Numerator:
    """Minimal generators in two variables form a staircase, and the syzygies of neighbours are a basis of all."""
    steps = sorted(generators, key=lambda m: dict(m).get(v, 0))
    result = Counter({0: 1})
    result.subtract(weighted_degree(m, weight) for m in steps)
    result.update(weighted_degree(lcm(a, b), weight) for a, b in pairwise(steps))
    return {d: c for d, c in result.items() if c}


def _exponents(monomials: Iterable[Monomial]) -> dict[int, list[int]]:
    found = defaultdict(list)
    for v, e in sorted({factor for m in monomials for factor in m}):
        found[v].append(e)
    return found


def _polarized(monomials: Sequence[Monomial], weight: Mapping[int, int]) -> tuple[list[int], list[int]]:
    """Bit sets with the same numerator, and the degree of each bit.

    A variable becomes one bit for each step between the exponents with which it occurs. That keeps
    all least common multiples and their degrees, and these determine the numerator.
    """
    exponents = _exponents(monomials)
    degrees: list[int] = []
    power = {}
    for v in sweep([support(m) for m in monomials]):
        mask = previous = 0
        for e in exponents[v]:
            power[v, e] = mask = mask | 1 << len(degrees)
            degrees.append(weight[v] * (e - previous))
            previous = e
    return [sum(power[factor] for factor in m) for m in monomials], degrees


def _squarefree(generators: Collection[int], degrees: Sequence[int]) -> Numerator:
    known: dict[frozenset[int], Numerator] = {}

    def degree(mask: int) -> int:
        return sum(degrees[bit.bit_length() - 1] for bit in bits(mask))

    def search(edges: Collection[int]) -> Recursion[Numerator]:
        factors = []
        for part in components(edges):
            result = {0: 1, degree(min(part)): -1} if len(part) == 1 else known.get(part)
            if result is None:
                # N(I) = N(I + x) + t^deg(x) N(I : x), where N(I + x) = (1 - t^deg(x)) N(generators without x).
                frequent = list(bits(most_frequent(part)))
                x = frequent[len(frequent) // 2]  # the middle of a sweep cuts a long hypergraph in halves
                without = yield search([e for e in part if not e & x])
                colon = yield search(without_vertex(part, x))
                result, step = dict(without), degree(x)
                _add(result, without, step, -1)
                _add(result, colon, step, 1)
                if len(known) > 50_000:  # bounds the memory; forgetting only costs time
                    known.clear()
                known[part] = result
            factors.append(result)
        return _product(factors)

    return run(search(generators))


def _add(total: Numerator, summand: Numerator, shift: int, factor: int) -> None:
    for d, c in summand.items():
        if value := total.get(d + shift, 0) + factor * c:
            total[d + shift] = value
        else:
            del total[d + shift]


def _product(factors: Sequence[Numerator]) -> Numerator:
    if len(factors) > 1 and _is_dense(factors):
        return {int(d): int(c) for d, c in prod(map(_polynomial, factors)).dict().items()}
    result = factors[0] if factors else {0: 1}
    for factor in factors[1:]:
        previous, result = result, {}
        for d, c in factor.items():
            _add(result, previous, d, c)
    return result


def _is_dense(numerators: Sequence[Numerator]) -> bool:
    terms = sum(map(len, numerators))
    return terms > _LONG and sum(max(f, default=0) for f in numerators) < 16 * terms


def _polynomial(numerator: Numerator) -> SagePolynomial:
    return ZZ["t"](numerator)
