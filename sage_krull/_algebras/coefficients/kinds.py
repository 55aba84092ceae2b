"""
The kinds of coefficient rings that have a presentation.

To add one, write a function from the ring and the elements that are needed to a ``Presentation``,
and name its Sage class with ``@_kind``. The first kind that fits a ring is taken.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache, partial
from itertools import count

from sage.misc.misc_c import prod
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ

from ..._groundwork.monomials.arithmetic import ONE, Monomial
from ..._groundwork.polynomials.arithmetic import Polynomial, collect
from ..._groundwork.polynomials.conversion import from_sage, to_sage
from ..._groundwork.support.compat import UnivariateRing, backend, inverted_elements, is_instance
from ..._groundwork.support.sage_types import SageElement, SagePolynomial, SageRing
from ..._ideals.prime_numbers import is_prime_number
from ..._ideals.primes.minimal import is_prime
from . import number_rings, towers
from .constructions import adjoin, evaluate, fractions, prime_ring, quotient
from .presentation import Fidelity, Presentation

_Builder = Callable[[SageRing, Iterable[SageElement]], Presentation]
_KINDS: list[tuple[str, str, _Builder]] = []


class NoPresentation(Exception):
    """The ring is of no kind that is listed here."""


def presentation(A: SageRing, elements: Iterable[SageElement] = ()) -> Presentation:
    """Present A. Only where it is built on a field like QQbar does it matter which elements are needed."""
    slot = _slot(id(A))
    if slot:
        return slot[0]
    for module, name, build in _KINDS:
        if is_instance(A, f"sage.rings.{module}", name):
            result = build(A, elements)
            if result.fidelity is Fidelity.WHOLE:
                slot.append(result)  # it holds A, so the id is not reused while it is remembered
            return result
    raise NoPresentation


@lru_cache(maxsize=64)
def _slot(identity: int) -> list[Presentation]:
    """A place to remember a presentation, by identity: comparing Sage's rings may cost a basis."""
    return []


def _kind(module: str, name: str) -> Callable[[_Builder], _Builder]:
    def register(build: _Builder) -> _Builder:
        _KINDS.append((module, name, build))
        return build

    return register


def _coefficients(
    elements: Iterable[SageElement], expand: Callable[[SageElement], Polynomial]
) -> Iterable[SageElement]:
    return (c for a in elements for c in expand(a).values())


def _own_names(A: SageRing) -> list[tuple[str, SageElement]]:
    return list(zip(A.variable_names(), A.gens()))


@_kind("integer_ring", "IntegerRing_class")
def _integers(A: SageRing, elements: Iterable[SageElement]) -> Presentation:
    return replace(prime_ring(ZZ), principal=(ZZ, ZZ))


@_kind("rational_field", "RationalField")
def _rationals(A: SageRing, elements: Iterable[SageElement]) -> Presentation:
    return prime_ring(QQ)


@_kind("finite_rings.integer_mod_ring", "IntegerModRing_generic")
def _residues(A: SageRing, elements: Iterable[SageElement]) -> Presentation:
    n = A.characteristic()
    return prime_ring(GF(n), A) if is_prime_number(n) else quotient(prime_ring(ZZ), A, [n])


def _field_extension(
    A: SageRing, base: Presentation, modulus: SagePolynomial, coordinates: Callable[[SageElement], list[SageElement]]
) -> Presentation:
    def expand(coefficients: Iterable[SageElement]) -> Polynomial:
        return {((0, e),) if e else ONE: base.ring(c) for e, c in enumerate(coefficients) if c}

    return adjoin(
        base,
        A,
        [A.variable_name()],
        lambda a: expand(coordinates(a)),
        lambda f: evaluate(f, A, [A.gen()]),
        [expand(modulus.list())],
        evidently_field=True,
    )


@_kind("finite_rings.finite_field_base", "FiniteField")
def _finite_field(A: SageRing, elements: Iterable[SageElement]) -> Presentation:
    return _field_extension(A, prime_ring(GF(A.characteristic())), A.modulus(), lambda a: a.polynomial().list())


@_kind("number_field.number_field", "NumberField_generic")
def _number_field(A: SageRing, elements: Iterable[SageElement]) -> Presentation:
    return _field_extension(A, presentation(A.base_field()), A.relative_polynomial(), lambda a: a.list())


@_kind("number_field.order", "Order")
def _order(A: SageRing, elements: Iterable[SageElement]) -> Presentation:
    return number_rings.order(A)


@_kind("qqbar", "AlgebraicField_common")
@_kind("universal_cyclotomic_field", "UniversalCyclotomicField")
@_kind("algebraic_closure_finite_field", "AlgebraicClosureFiniteField_generic")
def _infinite_algebraic_field(A: SageRing, elements: Iterable[SageElement]) -> Presentation:
    field, down, up = number_rings.subfield(A, list(elements))
    inner = presentation(field)
    result = replace(
        inner,
        ring=A,
        lift=lambda a: inner.lift(down(a)),
        lower=lambda f: up(inner.lower(f)),
        fidelity=Fidelity.SUBFIELD,
    )
    return replace(result, infinite_field=result)


@_kind("polynomial.polynomial_ring", UnivariateRing.__name__)
@_kind("polynomial.multi_polynomial_ring", "MPolynomialRing_polydict")
@_kind("polynomial.multi_polynomial_libsingular", "MPolynomialRing_libsingular")
def _polynomial_ring(A: SageRing, elements: Iterable[SageElement]) -> Presentation:
    base = presentation(A.base_ring(), _coefficients(elements, from_sage))
    principal = (A, A) if A.ngens() == 1 and base.evidently_field else None
    return adjoin(base, A, A.variable_names(), from_sage, partial(to_sage, A), named=_own_names(A), principal=principal)


@_kind("polynomial.pbori.pbori", "BooleanPolynomialRing")
def _boolean_ring(A: SageRing, elements: Iterable[SageElement]) -> Presentation:
    field = GF(2)
    return adjoin(
        prime_ring(field),
        A,
        A.variable_names(),
        towers.boolean_terms,
        lambda f: evaluate(f, A, A.gens()),
        [{((v, 2),): field.one(), ((v, 1),): field.one()} for v in range(A.ngens())],
        named=_own_names(A),
        evidently_domain=False,
    )


@_kind("ring_extension", "RingExtension_generic")
def _wrapped_ring(A: SageRing, elements: Iterable[SageElement]) -> Presentation:
    inner = presentation(backend(A), map(backend, elements))
    principal = inner.principal
    return replace(
        inner,
        ring=A,
        lift=lambda a: inner.lift(backend(a)),
        lower=lambda f: A(inner.lower(f)),
        named=[(name, A(a)) for name, a in inner.named],
        principal=principal and (principal[0], lambda p: A(principal[1](p))),
    )


@_kind("polynomial.laurent_polynomial_ring", "LaurentPolynomialRing_generic")
def _laurent_ring(A: SageRing, elements: Iterable[SageElement]) -> Presentation:
    # The variable i is the inverse of the variable n + i, and the larger of the two.
    n, polynomials = A.ngens(), A.polynomial_ring()

    def monomial(exponents: Iterable[int]) -> Monomial:
        return tuple(sorted((n + i, int(e)) if e > 0 else (i, -int(e)) for i, e in enumerate(exponents) if e))

    def expand(a: SageElement) -> Polynomial:
        return {monomial([e] if e in ZZ else e): c for e, c in a.dict().items()}

    def assemble(f: Polynomial) -> SageElement:
        vectors = []
        for m in f:
            powers = dict(m)
            vectors.append([powers.get(n + i, 0) - powers.get(i, 0) for i in range(n)])
        least = [min(column) for column in zip(*vectors)]
        monomials = (tuple((i, e - least[i]) for i, e in enumerate(vector) if e > least[i]) for vector in vectors)
        numerator = A(to_sage(polynomials, collect(zip(monomials, f.values()))))
        return prod((t**e for t, e in zip(A.gens(), least)), numerator)

    base = presentation(A.base_ring(), _coefficients(elements, expand))
    one = base.ring.one()
    relations: list[Polynomial] = [{((i, 1), (n + i, 1)): one, ONE: -one} for i in range(n)]
    labels = [*(f"{name}_inverse" for name in A.variable_names()), *A.variable_names()]
    principal = (polynomials, A) if n == 1 and base.evidently_field else None
    return adjoin(base, A, labels, expand, assemble, relations, named=_own_names(A), principal=principal)


@_kind("localization", "Localization")
def _localization(A: SageRing, elements: Iterable[SageElement]) -> Presentation:
    B = A.base()
    unit = prod(map(B, inverted_elements(A)), B.one())

    def expand(a: SageElement) -> Polynomial:
        numerator, denominator = B(a.numerator()), B(a.denominator())
        e = next(e for e in count() if denominator.divides(unit**e))
        return {((0, e),) if e else ONE: numerator * (unit**e // denominator)} if a else {}

    def needed() -> Iterable[SageElement]:
        yield unit
        yield from _coefficients(elements, expand)

    base = presentation(B, needed())
    relation: Polynomial = {((0, 1),): unit, ONE: -B.one()}
    inner = base.principal
    principal = inner and (inner[0], lambda p: A(inner[1](p)))
    return adjoin(base, A, ["inverse"], expand, lambda f: evaluate(f, A, [~A(unit)]), [relation], principal=principal)


def _quotient_by(
    A: SageRing, cover: SageRing, generators: list[SageElement], elements: Iterable[SageElement]
) -> Presentation:
    def needed() -> Iterable[SageElement]:
        yield from map(cover, generators)
        yield from (cover(a.lift()) for a in elements)

    result = quotient(presentation(cover, needed()), A, generators)
    return replace(result, named=[*result.named, *_own_names(A)]) if hasattr(cover, "monomial") else result


@_kind("polynomial.polynomial_quotient_ring", "PolynomialQuotientRing_generic")
def _univariate_quotient(A: SageRing, elements: Iterable[SageElement]) -> Presentation:
    result = _quotient_by(A, A.polynomial_ring(), [A.modulus()], elements)
    if result.fidelity is Fidelity.WHOLE and presentation(A.base_ring()).evidently_field:
        with suppress(NotImplementedError):
            if is_prime(result.zero):
                return replace(result, evidently_field=True, evidently_domain=True)
    return result


@_kind("quotient_ring", "QuotientRing_generic")
def _quotient(A: SageRing, elements: Iterable[SageElement]) -> Presentation:
    return _quotient_by(A, A.cover_ring(), list(A.defining_ideal().gens()), elements)


@_kind("fraction_field", "FractionField_generic")
def _fraction_field(A: SageRing, elements: Iterable[SageElement]) -> Presentation:
    return _fractions_of(A, A.ring(), elements)


@_kind("function_field.function_field", "FunctionField")
def _function_field(A: SageRing, elements: Iterable[SageElement]) -> Presentation:
    if A.base_field() is A:
        return _fractions_of(A, PolynomialRing(A.constant_base_field(), A.variable_name()), elements)
    needed = (c for group in ([A.polynomial()], elements) for a in group for c in a.list())
    return _field_extension(A, presentation(A.base_field(), needed), A.polynomial(), lambda a: a.list())


def _fractions_of(A: SageRing, B: SageRing, elements: Iterable[SageElement]) -> Presentation:
    def split(a: SageElement) -> tuple[SageElement, SageElement]:
        return B(a.numerator()), B(a.denominator())

    return fractions(presentation(B, (b for a in elements for b in split(a))), A, split)
