"""
Minimal primes over QQ and prime fields, after Gianni, Trager and Zacharias.

In each case of ``cases``, the ideal is split along the factors of its basis. Then, for a largest independent
set U, it has dimension 0 over k(U), and its maximal ideals there give the primes that miss k[U]. If S is
its contraction from k(U), every other minimal prime holds I : S, which is larger than I. It also holds
a leading coefficient over k[U].
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from ..._groundwork.monomials.arithmetic import degree
from ..._groundwork.monomials.independent_sets import maximal_sets
from ..._groundwork.polynomials.arithmetic import Polynomial, renamed, variable, variables
from ..._groundwork.support.progress import report
from ..._groundwork.support.switches import Switch
from ..factoring import factors, is_irreducible
from ..polynomial_ideals import Ideal, minimal_among
from . import hypersurfaces
from .cases import FACTORS, HEIGHT, Case, Lifted, simplest_cases
from .extension import Extension
from .maximal import maximal_ideals

MONOMIAL = Switch("primes of monomial ideals")
EVIDENT = Switch("evidently several primes")
HYPERSURFACE = Switch("prime hypersurfaces")

_MAX_CASES = 500


class _Branch(NamedTuple):
    """It answers for the primes that hold the ideal and none of the ``nonzero`` elements."""

    ideal: Ideal
    nonzero: list[Polynomial]


def minimal_primes(ideal: Ideal) -> list[Ideal]:
    """By descending dimension."""
    if all(len(f) == 1 for f in ideal.generators) and MONOMIAL:
        return _of_monomials(ideal)
    if found := hypersurfaces.factors(ideal):
        return [ideal.spanned([ideal.given[0], g]) for g in found]
    return minimal_among(candidates(Case.of(ideal), ideal.size))


def largest_primes(ideal: Ideal) -> list[Ideal]:
    """Those of the dimension of a proper ideal."""
    if all(len(f) == 1 for f in ideal.generators) and MONOMIAL:
        found: Iterable[Ideal] = _of_monomials(ideal)
    else:
        found = candidates(Case.of(ideal, ideal.size - ideal.dimension), ideal.size)
    return [P for P in found if P.dimension == ideal.dimension]


def candidates(whole: Case, size: int) -> Iterator[Lifted]:
    """Distinct primes of a case, among which are the minimal primes of I that it has."""
    for case in simplest_cases(whole):
        yield from primes_of(case, size)


def primes_of(case: Case, size: int) -> list[Lifted]:
    """The same, without further case distinctions."""
    if case.is_evident:
        found = [(case.equations, len(case.equations))]
    else:
        used = dict(enumerate(sorted(variables(case.equations))))
        places = {v: i for i, v in used.items()}
        ideal = Ideal(case.ground, len(used), (renamed(f, places) for f in case.equations))
        nonzero = [renamed(f, places) for f in case.nonzero if variables([f]) <= places.keys()]
        found = [
            ([renamed(f, used) for f in min(Q.given, Q.basis, key=len)], Q.size - Q.dimension)
            for Q in _by_bases(_Branch(ideal, nonzero), max(0, ideal.size - case.height))
        ]
    primes = ((Ideal(case.ground, size, generators), height) for generators, height in found)
    return [Lifted(Q, size - height, case) for Q, height in primes if all(Q.reduce(case.nonzero))]


def _by_bases(whole: _Branch, least: int) -> list[Ideal]:
    """Primes among which are the minimal ones of the branch that have at least some dimension."""
    found: list[Ideal] = []
    pending = [whole]
    while pending:
        branch = ideal, nonzero = pending.pop()
        if ideal.dimension < least or not all(ideal.reduce(nonzero)):
            continue
        if FACTORS and (f := _reducible(ideal.basis, ideal)):
            pending += reversed(_along(branch, ideal.basis, f))
        elif _is_prime_hypersurface(ideal):
            found.append(ideal)
        elif not any(P.dimension >= ideal.dimension and ideal >= P for P in found):
            report(f"prime components of dimension {ideal.dimension} in {ideal.size} variables over {ideal.ground}")
            B = Extension(ideal, ideal.independent_variables())
            found += [field.contraction for field in maximal_ideals(B)]
            if HEIGHT and ideal.dimension == least:  # the bound leaves little of what the denominators add
                cuts = [h for h in B.denominators if h not in nonzero]
                pending += [_Branch(ideal.plus(h), nonzero + cuts[:i]) for i, h in enumerate(cuts)]
            elif not B.contraction <= ideal:
                pending.append(_Branch(ideal.colon(B.contraction.basis), nonzero))
    return minimal_among(found)


def is_prime_over_field(ideal: Ideal) -> bool:
    """It is exactly when it holds a prime above it, which then has its dimension."""
    if found := hypersurfaces.factors(ideal):
        return ideal.contains(*found)
    # A proper factor of an element of the reduced basis is not in the ideal.
    if ideal.is_one or (FACTORS and _reducible(ideal.basis, ideal)):
        return False
    if _is_prime_hypersurface(ideal):
        return True
    whole = Case.of(ideal, ideal.size - ideal.dimension)
    P = next(P for P in candidates(whole, ideal.size) if P.dimension == ideal.dimension)
    return P.evident <= ideal and ideal >= P


def has_evidently_several_primes(ideal: Ideal) -> bool:
    """Whether it has several minimal primes, if its cases are so small that they are sooner found than its basis."""
    if not EVIDENT:
        return False
    cases = list(islice(simplest_cases(Case.of(ideal)), _MAX_CASES + 1))
    if not 1 < len(cases) <= _MAX_CASES or any(len(case.equations) > len(case.solved) + 1 for case in cases):
        return False
    primes = sorted((P for case in cases for P in primes_of(case, ideal.size)), key=lambda P: -P.dimension)
    return any(P.dimension == primes[0].dimension or not primes[0].evident <= P for P in primes[1:])


def _of_monomials(ideal: Ideal) -> list[Ideal]:
    """Each is spanned by the variables outside a maximal independent set."""
    used = sorted(variables(ideal.generators))
    sets = sorted(maximal_sets((m for f in ideal.generators for m in f), used), key=len, reverse=True)
    return [ideal.spanned(variable(v, ideal.ground) for v in used if v not in U) for U in sets]


def _is_prime_hypersurface(ideal: Ideal) -> bool:
    """Whether the reduced basis of a proper ideal is linear but for at most one element, which is irreducible.

    The leading variables of the linear elements occur nowhere else, so the quotient is that by the one element.
    """
    others = [f for f in ideal.basis if degree(next(iter(f))) > 1]
    return bool(HYPERSURFACE) and len(others) <= 1 and all(is_irreducible(f, ideal.ground) for f in others)


def _reducible(polynomials: list[Polynomial], ideal: Ideal) -> Polynomial | None:
    return next((f for f in sorted(polynomials, key=len) if not is_irreducible(f, ideal.ground)), None)


def _along(branch: _Branch, generators: list[Polynomial], f: Polynomial) -> list[_Branch]:
    """A prime that holds the generator f holds a first one of its factors."""
    ideal, nonzero = branch
    others = [g for g in generators if g is not f]
    possible = [g for g in factors(f, ideal.ground) if g not in nonzero]
    return [_Branch(ideal.spanned([*others, g]), nonzero + possible[:i]) for i, g in enumerate(possible)]
