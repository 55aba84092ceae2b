"""The steps from which every presentation is built: adjoin variables, take a quotient, take fractions."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from sage.misc.misc_c import balanced_sum
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.multi_polynomial_libsingular import MPolynomialRing_libsingular
from sage.rings.rational_field import QQ

from ..._groundwork.monomials.arithmetic import ONE, shifted
from ..._groundwork.monomials.orders import degrevlex, lex
from ..._groundwork.polynomials.arithmetic import Polynomial, collect, difference, nested, over, product, shift
from ..._groundwork.polynomials.conversion import power
from ..._groundwork.polynomials.parameters import Inversion
from ..._groundwork.singular.bases import standard_basis
from ..._groundwork.support.sage_types import Ground, SageElement, SageRing
from ..._ideals.polynomial_ideals import Ideal
from ..._ideals.prime_numbers import is_prime_number
from .presentation import Presentation, RingMap


def prime_ring(ground: Ground, ring: SageRing = None) -> Presentation:
    """ZZ, QQ or a prime field, or a ring that converts from and to one."""
    ring = ground if ring is None else ring
    return Presentation(
        ring,
        ground,
        lift=lambda a: {ONE: ground(a)} if a else {},
        lower=lambda f: ring(f.get(ONE, 0)),
        evidently_field=ground is not ZZ,
        evidently_domain=True,
    )


def flattened(base: Presentation, f: Polynomial) -> Polynomial:
    """A polynomial over the Sage ring ``base.ring`` as one over the ground ring, with its variables after Y."""
    if base.ring is base.ground:
        return f
    return {inner + shifted(m, base.size): c for m, a in f.items() for inner, c in base.lift(a).items()}


def unflattened(base: Presentation, f: Polynomial) -> Polynomial:
    if base.ring is base.ground:
        return f
    return {shifted(m, -base.size): base.lower(a) for m, a in nested(f, base.size).items()}


def adjoin(
    base: Presentation,
    ring: SageRing,
    labels: Sequence[str],
    expand: Callable[[SageElement], Polynomial],
    assemble: Callable[[Polynomial], SageElement],
    relations: Iterable[Polynomial] = (),
    **facts: Any,
) -> Presentation:
    """Present a ring whose elements are polynomials over ``base.ring`` in new variables, modulo relations.

    Unless ``facts`` say otherwise, it is a domain if the base is.
    """
    below = [(name, assemble({ONE: a})) for name, a in base.named]
    return Presentation(
        ring,
        base.ground,
        lift=lambda a: flattened(base, expand(a)),
        lower=lambda f: assemble(unflattened(base, f)),
        order=degrevlex(range(base.size, base.size + len(labels))).above(base.order),
        relations=[*base.relations, *(flattened(base, f) for f in relations)],
        fidelity=base.fidelity,
        labels=[*base.labels, *labels],
        named=[*below, *facts.pop("named", ())],
        subfield=base.constants,
        infinite_field=base.infinite_field,
        **{"evidently_domain": base.evidently_domain, **facts},
    )


def evaluate(
    f: Polynomial, constant: RingMap, images: Sequence[SageElement] | Mapping[int, SageElement]
) -> SageElement:
    """The value of ``f`` under a map of its coefficients, where the variable v goes to ``images[v]``."""
    terms = [constant(ZZ.zero())]
    for m, c in f.items():
        term = constant(c)
        for v, e in m:
            term *= power(images[v], e)
        terms.append(term)
    return balanced_sum(terms)  # a running total would be copied for each term


def quotient(cover: Presentation, ring: SageRing, generators: Iterable[SageElement]) -> Presentation:
    """Present ``cover.ring`` modulo some of its elements."""

    def lower(f: Polynomial) -> SageElement:
        above = cover.lower(f)
        a = ring(above)
        # Sage has reduced it in its own order, and libsingular may have wrapped an exponent on the way.
        is_unchecked = isinstance(cover.ring, MPolynomialRing_libsingular) and a.lift() != above
        if is_unchecked and not result.zero.contains(cover.lift(a.lift() - above)):
            raise OverflowError(f"the result has an exponent that {ring} cannot hold; give it a degree order")
        return a

    result = Presentation(
        ring,
        cover.ground,
        lift=lambda a: cover.lift(cover.ring(a.lift())),
        lower=lower,
        order=cover.order,
        relations=[*cover.relations, *(f for g in generators if (f := cover.lift(cover.ring(g))))],
        fidelity=cover.fidelity,
        labels=cover.labels,
        named=[(name, ring(a)) for name, a in cover.named],
        subfield=cover.constants,
        infinite_field=cover.infinite_field,
    )
    if result.ground is ZZ and is_prime_number(p := result.zero.integer):
        # So a domain that is presented over ZZ always has characteristic 0.
        field = GF(p)
        return replace(
            result,
            ground=field,
            lift=lambda a: over(field, result.lift(a)),
            lower=lambda f: result.lower(over(ZZ, f)),
            relations=[g for f in result.relations if (g := over(field, f))],
            subfield=prime_ring(field),
        )
    return result


def fractions(
    base: Presentation, ring: SageRing, split: Callable[[SageElement], tuple[SageElement, SageElement]]
) -> Presentation:
    """Present the fraction field of a domain as k(U)[Y - U]/J, for a transcendence basis U."""
    field = QQ if base.ground is ZZ else base.ground
    relations = [over(field, f) for f in base.relations]
    inversion = Inversion(field, base.size, Ideal(field, base.size, relations, base.order).independent_variables())
    ground, size = inversion.ground, len(inversion.kept)
    order = degrevlex(range(size))
    relations = [g for f in relations if (g := inversion.forward(f))]

    def lift(a: SageElement) -> Polynomial:
        numerator, denominator = (inversion.forward(over(field, base.lift(base.ring(b)))) for b in split(a))
        if list(denominator) == [ONE]:
            return product(numerator, {ONE: ~denominator[ONE]})
        # The basis of (J, denominator * w - numerator) starts with w - a.
        w = ((size, 1),)
        equation = difference(shift(denominator, w), numerator)
        first = standard_basis([*relations, equation], ground, lex([size]).above(order)).reduced[0]
        return collect((m, -c) for m, c in first.items() if m != w)

    def lower(f: Polynomial) -> SageElement:
        numerator, denominator = inversion.backward(f)
        if base.ground is ZZ:
            scale = {ONE: ZZ.one()}
            for c in (*numerator.values(), *denominator.values()):
                scale[ONE] = scale[ONE].lcm(c.denominator())
            numerator, denominator = (over(ZZ, product(g, scale)) for g in (numerator, denominator))
        return ring(base.lower(numerator)) / ring(base.lower(denominator))

    return Presentation(
        ring,
        ground,
        lift,
        lower,
        order,
        relations,
        base.fidelity,
        labels=[base.labels[v] for v in inversion.kept],
        infinite_field=base.infinite_field,
        evidently_field=True,
        evidently_domain=True,
    )
