"""The primes of A as users see them: numbers, polynomials or ideals, in a fixed order."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from typing import Any, TypeVar

from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ

from ..._groundwork.monomials import staircase
from ..._groundwork.monomials.arithmetic import ONE
from ..._groundwork.monomials.coprime import sharing
from ..._groundwork.monomials.orders import Order
from ..._groundwork.polynomials import parameters
from ..._groundwork.polynomials.arithmetic import Polynomial
from ..._groundwork.singular.bases import standard_basis
from ..._groundwork.singular.elimination import eliminated
from ..._groundwork.support.sage_types import PrimeLike, SageElement
from ..._ideals import prime_numbers
from ..._ideals.polynomial_ideals import Ideal
from ..._ideals.primes.integers import residue_field
from ..._ideals.primes.minimal import minimal_primes
from ..coefficients import absolute, properties, residue_fields
from ..coefficients.hashable_ideals import as_keys
from ..coefficients.infinite_fields import plainly_written
from ..coefficients.kinds import presentation
from ..coefficients.presentation import Fidelity, Presentation
from ..coefficients.sage_ideals import coefficient_ideal

T = TypeVar("T")
GENERIC = Integer(0)  # the name of the zero ideal of a domain


def is_canonical(numbers: Iterable[int]) -> bool:
    """Whether ``named_primes`` splits any numbers with the same primes as these in the same way, without ``factor``.

    It does if at most one of the primes is beyond trial division.
    """
    large = [n for n in prime_numbers.coprime_divisors(map(Integer, numbers)) if n > prime_numbers.TRIAL_BOUND]
    return len(large) <= 1 and all(n.is_pseudoprime() for n in large)


def named_primes(A: Presentation, ideals: Iterable[tuple[Ideal, T]], factor: bool = True) -> list[tuple[PrimeLike, T]]:
    """The primes of some ideals of dimension 0, sorted, each with the value that came with its ideal.

    Over ZZ and without ``factor``, a number may stand for all its primes.
    """
    distinct = list(dict(ideals).items())
    if A.ground is ZZ:
        numbers = [ideal.integer for ideal, _ in distinct]
        way_out = "factor=False leaves such numbers unfactored" if A.ring is ZZ else ""
        base = prime_numbers.primes_of(numbers, way_out) if factor else prime_numbers.coprime_divisors(numbers)
        pieces = [(ideal, p, value) for (ideal, value), ps in zip(distinct, sharing(numbers, base)) for p in ps]
        if A.principal:
            return [(A.principal[1](p), value) for p, value in sorted({p: value for _, p, value in pieces}.items())]
        distinct = [(ideal.plus({ONE: p}), value) for ideal, p, value in pieces]
    return names(A, list({P: value for ideal, value in distinct for P in minimal_primes(ideal)}.items()))


def names(A: Presentation, primes: list[tuple[Ideal, T]]) -> list[tuple[PrimeLike, T]]:
    """Distinct primes, sorted, with their values. Over a field like QQbar only the maximal ones may split.

    Over many rings Sage's ``<`` is no total order, so that what ``sort`` makes of a list depends on how it was
    arranged. It is therefore first arranged by print. Then the order depends on the set of primes alone.
    """
    generic = [(GENERIC, value) for P, value in primes if A.zero == P and absolute.stays_prime(A, P)]
    primes = [(P, value) for P, value in primes if not (generic and A.zero == P)]
    if A.principal:
        elements = [(p, value) for P, value in primes for p in _prime_elements(A, P)]
        elements.sort(key=lambda entry: "" if A.ground is ZZ else str(entry[0]))
        elements.sort(key=lambda entry: entry[0] if A.ground is ZZ else (entry[0].degree(), entry[0]))
        return generic + [(A.principal[1](p), value) for p, value in elements]
    if A.fidelity is Fidelity.WHOLE:
        found = [(_ideal_key(A, P), A.sage_generators(P), value) for P, value in primes]
    elif A.zero.dimension == 1 and properties.is_domain(A):
        found = [
            ((_key_below(A, P), at), generators, value) for P, value in primes for at, generators in _true_primes(A, P)
        ]
    else:
        found = [
            ((-P.dimension,), [plainly_written(g, fractions=False) for g in generators], value)
            for P, value in primes
            for _, generators in _true_primes(A, P)
        ]
    if A.fidelity is not Fidelity.WHOLE or parameters.count(A.ground):  # other ground rings are totally ordered
        found.sort(key=lambda entry: list(map(str, entry[1])))
    found.sort(key=lambda entry: entry[0])
    keys = as_keys([coefficient_ideal(A.ring, generators) for _, generators, _ in found])
    return generic + list(zip(keys, (value for _, _, value in found)))


def _true_primes(A: Presentation, P: Ideal) -> list[tuple[list[SageElement], list[SageElement]]]:
    """The primes of A above one over a subfield. Each has its coordinates, if it is a point, and its generators."""
    if P.dimension > 0:
        return [([], A.sage_generators(P))]
    with suppress(NotImplementedError):  # raised if a residue field is larger than the constants
        return list(residue_fields.points(A, P))
    return [found for part in _parts(A, P) for found in _true_primes(*part)] or [([], A.sage_generators(P))]


def _prime_elements(A: Presentation, P: Ideal) -> list[SageElement]:
    with suppress(NotImplementedError):  # raised where Sage does not factor over a field of rational functions
        return residue_fields.prime_elements(A, P)
    return [p for part in _parts(A, P) for p in _prime_elements(*part)] or residue_fields.prime_elements(
        A, P, may_split=False
    )


def _parts(A: Presentation, P: Ideal) -> list[tuple[Presentation, Ideal]]:
    """The primes into which P splits, each over a subfield that holds it. There are none if it stays prime."""
    found = []
    for part in absolute.split(A, P) or ():
        generators = [f[ONE] for f in part if f]
        larger = presentation(A.ring, generators)
        found.append((larger, larger.ideal(map(larger.lift, generators))))
    return found


def _key_below(A: Presentation, P: Ideal) -> tuple[Any, ...]:
    """That of the maximal ideal over the ground field below P, which is the same for every subfield of constants."""
    assert A.infinite_field
    first = A.infinite_field.size
    order = A.order.restricted(range(first, A.size))
    basis = standard_basis(eliminated(range(first), P.basis, A.ground, order), A.ground, order)
    return staircase.size(basis.leading_monomials, A.size - first), _terms(basis.reduced, order)


def _terms(basis: list[Polynomial], order: Order) -> list[Any]:
    return [sorted(((order.key(m), c) for m, c in f.items()), reverse=True) for f in basis]


def _ideal_key(A: Presentation, P: Ideal) -> tuple[Any, ...]:
    """The dimension; of a maximal ideal the norm, or over a field the residue degree; and the reduced basis."""
    p = P.integer
    terms = _terms(P.basis, A.order)
    if d := P.dimension:
        return -d, terms
    degree = staircase.size(P.over(residue_field(P)).standard.leading_monomials, A.size)
    return 0, p**degree if A.ground is ZZ else degree, terms
