"""The ring and the generators of a fiber, over a prime as the user gives it, and of a specialization."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from functools import partial
from itertools import takewhile

from sage.categories.discrete_valuation import DiscreteValuationRings
from sage.rings.fraction_field import FractionField_generic
from sage.rings.ideal import Ideal_generic
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.laurent_polynomial_ring import LaurentPolynomialRing
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.structure.element import Element

from ..._groundwork.monomials.arithmetic import ONE, Monomial, shifted
from ..._groundwork.polynomials.arithmetic import Polynomial, nested
from ..._groundwork.polynomials.conversion import to_sage
from ..._groundwork.support.compat import UnivariateRing, is_instance
from ..._groundwork.support.sage_types import PrimeLike, SageElement, SagePolynomial, SageRing
from ..._ideals.polynomial_ideals import Ideal
from ..bases import term_orders
from ..bases.algebra import Algebra
from ..coefficients import properties, towers
from ..coefficients.absolute import is_true_prime
from ..coefficients.certainty import uncertain_terms, unit_inverse
from ..coefficients.constructions import evaluate
from ..coefficients.presentation import RingMap
from ..coefficients.residue_fields import residue_map
from . import points, refusals
from .coercion import Foreign, converted, number

_Fiber = tuple[SageRing, list[SagePolynomial]]
_Values = Mapping[SageElement, SageElement]  # a key may also be a name
_Chosen = dict[SageRing, dict[int, SageElement]]  # for levels of A, the values of variables by their numbers
_Named = Sequence[tuple[str, SageElement]]


def at_prime(algebra: Algebra, p: PrimeLike) -> _Fiber:
    """The fiber over a prime. Over values in another field it is the fiber over that field."""
    try:
        generators = _generators(algebra, p)
    except Foreign:
        algebra, elements, values = _foreign_point(algebra, p)
        return _mapped(algebra, *points.ring_map(algebra.A, elements, values))
    if algebra.A.needs_monic_basis:
        return _over_local_ring(algebra, generators)
    algebra, prime = _spanned(algebra, generators, p)
    return _mapped(algebra, *residue_map(algebra.A, prime))


def at_values(algebra: Algebra, values: _Values) -> _Fiber:
    """The ring and the generators with constants put in for some variables of A."""
    A = algebra.A.ring
    if not isinstance(values, Mapping):
        raise TypeError(f"values must be a dict from variables of {A}, or their names, to constants, not {values!r}")
    free = takewhile(lambda B: _has_variables(B) or isinstance(B, FractionField_generic), towers.levels(A))
    places = [(B, v, converted(A, x)) for B in filter(_has_variables, free) for v, x in enumerate(B.gens())]
    named = [*((B.variable_names()[v], x) for B, v, x in places), *algebra.A.named]
    chosen: _Chosen = {}
    for x, value in _pairs(A, named, values):
        B, v = next(((B, v) for B, v, y in places if x == y), (None, 0))
        if B is None:
            raise NotImplementedError(
                f"specialization puts values into polynomials and fractions of them, and {x} is no free variable of "
                f"{A}; use fiber, or give the relations as further generators over a polynomial ring"
            )
        c = _constant(B, x, value)
        if chosen.setdefault(B, {}).setdefault(v, c) is not c and chosen[B][v] != c:
            raise ValueError(f"{x} is given two different values")
    base, put = _substitution(A, chosen)
    S = algebra.ring if base is A else _ring_over(algebra.ring, base)
    return S, [to_sage(S, {m: put(c) for m, c in uncertain_terms(g).items()}) for g in algebra.sage_generators]


def _has_variables(ring: SageRing) -> bool:
    return towers.is_polynomial_ring(ring) or towers.is_laurent_ring(ring)


def _constant(B: SageRing, x: SageElement, value: SageElement) -> SageElement:
    """The value of a variable of B, as an element of its base ring."""
    constants = next(level for level in towers.levels(B) if not _has_variables(level))
    try:
        c = converted(constants, value)
    except Foreign:
        error = ValueError if x.parent().has_coerce_map_from(value.parent()) else TypeError
        raise error(
            f"the value of {x} must be a constant in {constants}, not {value}; fiber takes other values"
        ) from None
    return converted(B.base_ring(), c)


def _substitution(B: SageRing, chosen: _Chosen) -> tuple[SageRing, RingMap]:
    """What is left of a level of A when the chosen variables have their values, and the map to that."""
    if not any(level in chosen for level in towers.levels(B)):
        return B, lambda a: a
    base, put = _substitution(towers.below(B)[0], chosen)
    if isinstance(B, FractionField_generic):
        field = base.fraction_field()

        def fraction(a: SageElement) -> SageElement:
            if not (denominator := put(a.denominator())):
                raise ValueError(f"the denominator of {a} vanishes at these values; clear the denominators first")
            return field(put(a.numerator())) / field(denominator)

        return field, fraction
    values = {v: put(c) for v, c in chosen.get(B, {}).items()}
    kept = [v for v in range(B.ngens()) if v not in values]
    if is_laurent := towers.is_laurent_ring(B):
        if not all(c.is_unit() for c in values.values()):
            raise ValueError(f"the variables of {B} are units, so their values must be units too")
        inverses = {v: base(unit_inverse(c)) for v, c in values.items()}
    polynomials = B.polynomial_ring() if is_laurent else B
    S = base if not kept else ring_in(polynomials, base, kept) if values else _ring_over(polynomials, base)
    if is_laurent and kept:
        S = laurent_ring(S)
    images = {**{v: S(c) for v, c in values.items()}, **dict(zip(kept, S.gens()))}

    def laurent_polynomial(a: SageElement) -> SageElement:
        def monomial(exponents: Sequence[int]) -> SageElement:
            powers = enumerate(exponents)
            return S.prod(S(inverses[v]) ** -e if e < 0 and v in values else images[v] ** e for v, e in powers)

        terms = a.dict().items()
        return S.sum(S(put(c)) * monomial([e] if e in ZZ else e) for e, c in terms)

    def polynomial(a: SageElement) -> SageElement:
        terms = by_monomials_in(kept, list(values), uncertain_terms(a))
        sums = {m: evaluate(f, lambda c: put(B.base_ring()(c)), list(values.values())) for m, f in terms.items()}
        return to_sage(S, sums) if kept else sums.get(ONE, S.zero())

    return S, laurent_polynomial if is_laurent else polynomial


def laurent_ring(S: SageRing) -> SageRing:
    """The ring with the inverses of the variables of a polynomial ring."""
    if isinstance(S, UnivariateRing):
        return LaurentPolynomialRing(S.base_ring(), S.variable_name(), sparse=S.is_sparse())
    return LaurentPolynomialRing(S.base_ring(), S.ngens(), S.variable_names(), order=S.term_order())


def ring_in(R: SageRing, base: SageRing, variables: Sequence[int]) -> SageRing:
    """The polynomial ring over ``base`` in some variables of R, with their order. A single one makes it univariate."""
    names = [R.variable_names()[v] for v in variables]
    if len(names) == 1:
        return PolynomialRing(base, names[0], sparse=isinstance(R, UnivariateRing) and R.is_sparse())
    order = term_orders.read("lex" if isinstance(R, UnivariateRing) else R.term_order(), range(R.ngens()))
    return PolynomialRing(base, len(names), names, order=term_orders.as_term_order(order.restricted(variables)))


def by_monomials_in(outer: Sequence[int], inner: Sequence[int], f: Polynomial) -> dict[Monomial, Polynomial]:
    """A polynomial in the outer variables over those in the inner ones. Each group is numbered from 0."""
    places = [{v: i for i, v in enumerate(variables)} for variables in (outer, inner)]
    terms: dict[Monomial, Polynomial] = {}
    for m, c in f.items():
        above, below = (tuple((place[v], e) for v, e in m if v in place) for place in places)
        terms.setdefault(above, {})[below] = c
    return terms


def prime_of(algebra: Algebra, p: PrimeLike) -> tuple[Algebra, Ideal]:
    """The algebra over a presentation that holds the prime, and the prime. A must be finitely generated."""
    try:
        return _spanned(algebra, _generators(algebra, p), p)
    except Foreign:
        algebra, elements, values = _foreign_point(algebra, p)
        return algebra, points.kernel(algebra.A, *points.ring_map(algebra.A, elements, values))


def _generators(algebra: Algebra, p: PrimeLike) -> list[SageElement]:
    """Those of an ideal of A, an element, a list, or the point where variables take values in A or its fractions."""
    A = algebra.A.ring
    if isinstance(p, Mapping):
        return [_equation(A, x, value) for x, value in _pairs(A, algebra.A.named, p)]
    if is_instance(p, "sage.rings.number_field.number_field_ideal", "NumberFieldIdeal") and p.ring() is not A:
        if not (hasattr(A, "is_maximal") and p.ring() is A.number_field() and A.is_maximal() and p.is_integral()):
            raise TypeError(f"{p} is not an ideal of the coefficient ring {A}")
        return [A(g) for g in p.gens()]
    given = p.gens() if isinstance(p, Ideal_generic) else p if isinstance(p, (list, tuple)) else [p]
    return [_coefficient(algebra, g) for g in given]


def _pairs(A: SageRing, named: _Named, values: _Values) -> list[tuple[SageElement, SageElement]]:
    pairs = [(_variable(A, named, key), number(value)) for key, value in values.items()]
    for x, value in pairs:
        if not isinstance(value, Element):
            raise TypeError(f"the value of {x} must be an exact number or an element of {A}, not {value!r}")
    return pairs


def _foreign_point(algebra: Algebra, values: _Values) -> tuple[Algebra, Sequence[Polynomial], list[SageElement]]:
    pairs = _pairs(algebra.A.ring, algebra.A.named, values)
    algebra, lifts = algebra.lifting([to_sage(algebra.ring, {ONE: x}) for x, _ in pairs])
    return algebra, lifts, [value for _, value in pairs]


def _equation(A: SageRing, x: SageElement, value: SageElement) -> SageElement:
    """The element of A that vanishes where x has the value. A value in a larger field is ``Foreign``."""

    def is_at_home(a: SageElement) -> bool:
        return towers.is_polynomial_ring(a.parent()) or bool(A.has_coerce_map_from(a.parent()))

    if is_at_home(value):
        return x - converted(A, value)
    K = value.parent()
    if K.is_field() and towers.is_exact(K) and hasattr(value, "numerator") and is_at_home(number(value.numerator())):
        return converted(A, value.denominator()) * x - converted(A, value.numerator())
    raise Foreign


def _coefficient(algebra: Algebra, a: SageElement) -> SageElement:
    A = algebra.A.ring
    try:
        return converted(A, a)
    except Foreign:
        raise TypeError(f"expected a prime ideal of {A}, a prime element, a dict of values or 0, not {a!r}") from None


def _variable(A: SageRing, named: _Named, key: SageElement | str) -> SageElement:
    found = [x for name, x in named if isinstance(key, str) and name == key]
    with suppress(Foreign):
        element = converted(A, key)
        found = [x for _, x in named if x == element]
    if not found:
        raise ValueError(f"{key!r} is not a variable of the coefficient ring {A}")
    if any(x != found[0] for x in found):
        raise ValueError(f"several variables of {A} are called {key!r}; give the variable itself")
    return found[0]


def _spanned(algebra: Algebra, generators: list[SageElement], given: PrimeLike) -> tuple[Algebra, Ideal]:
    algebra, lifts = algebra.lifting([to_sage(algebra.ring, {ONE: g}) for g in generators])
    prime = algebra.A.ideal(lifts)
    if not (properties.is_domain(algebra.A) if prime == algebra.A.zero else is_true_prime(algebra.A, prime)):
        raise ValueError(f"{given} does not give a prime ideal of {algebra.A.ring}, so it has no fiber")
    return algebra, prime


def _over_local_ring(algebra: Algebra, generators: list[SageElement]) -> _Fiber:
    A = algebra.A.ring
    if not any(generators) and hasattr(A, "fraction_field"):
        refusals.require_domain(algebra, "the generic fiber")
        field = reduction = A.fraction_field()
    elif A in DiscreteValuationRings():
        if min(g.valuation() for g in generators) != 1:
            raise ValueError(f"the only non-zero prime of {A} is generated by {A.uniformizer()}")
        field = A.residue_field()

        def reduction(c: SageElement) -> SageElement:
            return field(c.residue() if hasattr(c, "residue") else c[0])
    else:
        raise NotImplementedError(f"the primes of {A} are out of reach; use an exact, finitely generated ring")
    S = _ring_over(algebra.ring, field)
    return S, [to_sage(S, {m: reduction(c) for m, c in uncertain_terms(g).items()}) for g in algebra.sage_generators]


def _mapped(algebra: Algebra, field: SageRing, value: Callable[[Polynomial], SageElement]) -> _Fiber:
    S, first = _ring_over(algebra.ring, field), algebra.A.size
    terms = ({shifted(m, -first): value(c) for m, c in nested(f, first).items()} for f in algebra.generators)
    return S, [to_sage(S, f) for f in terms]


def _ring_over(R: SageRing, field: SageRing) -> SageRing:
    if isinstance(R, UnivariateRing):
        return PolynomialRing(field, R.variable_name(), sparse=R.is_sparse())
    make = partial(PolynomialRing, field, R.ngens(), R.variable_names(), order=R.term_order())
    try:
        return make()
    except OverflowError:  # Sage hands fields of large characteristic to Singular, which cannot take them
        return make(implementation="generic")
