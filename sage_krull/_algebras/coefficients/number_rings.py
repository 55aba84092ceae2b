"""The linear algebra behind two kinds of rings: orders, and infinite algebraic fields."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import combinations_with_replacement, product

from sage.arith.functions import lcm
from sage.matrix.constructor import matrix
from sage.modules.free_module_element import vector
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from ..._groundwork.monomials.arithmetic import ONE, Monomial, times
from ..._groundwork.polynomials.arithmetic import Polynomial, difference
from ..._groundwork.support.sage_types import SageElement, SageMatrix, SageRing, SageVector
from ..._ideals.polynomial_ideals import Ideal
from .constructions import adjoin, evaluate, prime_ring
from .presentation import Presentation, RingMap


def order(A: SageRing) -> Presentation:
    """An order by one generator if Sage's own will do, else by a basis and its multiplication table."""
    K = A.number_field()
    _, from_vector, to_vector = K.absolute_vector_space()
    d = K.absolute_degree()
    rows = matrix(QQ, [to_vector(K(b)) for b in A.basis()])
    # In the lower triangular Hermite form the first row is 1.
    hermite = (rows * rows.denominator()).change_ring(ZZ)[:, ::-1].hermite_form()[::-1, ::-1] / rows.denominator()
    basis = [from_vector(row) for row in hermite]

    def generates(g: SageElement) -> bool:
        return bool(g in A and abs(matrix(QQ, [to_vector(g**i) for i in range(d)]).det()) == abs(rows.det()))

    monomials: list[Monomial]
    generator = next(filter(generates, [K.gen(), *basis[1:]]), None)
    if generator is None:
        images, monomials = basis[1:], [ONE, *(((i, 1),) for i in range(d - 1))]
        products = [times(m, n) for m, n in combinations_with_replacement(monomials[1:], 2)]
    else:
        basis = [generator**i for i in range(d)]
        images, monomials = [generator], [ONE, *(((0, i),) for i in range(1, d))]
        products = [((0, int(d)),)]
    inverse = ~matrix(QQ, [to_vector(b) for b in basis])

    def coordinates(a: SageElement) -> SageVector:
        return (to_vector(K(a)) * inverse).change_ring(ZZ)

    def expand(a: SageElement) -> Polynomial:
        return {m: c for m, c in zip(monomials, coordinates(a)) if c}

    def guesses(ideal: Ideal) -> Iterator[Polynomial]:
        generators = [evaluate(g, K, images) for g in ideal.basis]
        lattice = matrix(ZZ, [coordinates(g * b) for g in generators for b in basis]).hermite_form()[:d]
        for v in _short_vectors(lattice):
            a = K.sum(c * b for c, b in zip(v, basis))
            if abs(a.absolute_norm()) == abs(lattice.det()):
                yield expand(a)

    return adjoin(
        prime_ring(ZZ),
        A,
        [K.variable_name()] if len(images) == 1 else [f"w{i}" for i in range(len(images))],
        expand,
        lambda f: A(evaluate(f, K, images)),
        [difference({m: ZZ.one()}, expand(evaluate({m: 1}, K, images))) for m in products],
        named=[(name, A(g)) for name, g in zip(K.variable_names(), K.gens()) if g in A],
        guesses=guesses,
    )


def _short_vectors(lattice: SageMatrix) -> list[SageVector]:
    """Small combinations of a reduced basis, shortest first, each with its last non-zero entry positive."""
    rows = (lattice.T.__pari__().qflll().sage().T * lattice).rows()[:5]
    steps = range(-4, 5) if len(rows) <= 2 else range(-1, 2)
    vectors = (
        sum((c * row for c, row in zip(cs, rows)), vector(ZZ, lattice.ncols()))
        for cs in product(steps, repeat=len(rows))
    )
    return sorted((v for v in vectors if v and v[v.support()[-1]] > 0), key=lambda v: (v * v, list(v)))


def subfield(A: SageRing, elements: Sequence[SageElement]) -> tuple[SageRing, RingMap, RingMap]:
    """A finitely generated subfield that holds the elements, with the maps from them into it and back."""
    if A.characteristic():
        degree = lcm([1, *(a.as_finite_field_element()[0].degree() for a in elements)])
        field, up = A.subfield(degree)

        def down(a: SageElement) -> SageElement:
            small, value, _ = a.as_finite_field_element()
            return A.inclusion(small.degree(), degree)(value)

        return field, down, up
    from sage.rings.qqbar import QQbar, number_field_elements_from_algebraics

    irrational: list[SageElement] = []
    for a in elements:
        if a not in QQ and a not in irrational:
            irrational.append(a)
    if not irrational:
        return QQ, QQ, A
    if hasattr(irrational[0], "conductor"):  # the universal cyclotomic field
        from sage.rings.number_field.number_field import CyclotomicField

        field = CyclotomicField(lcm([a.conductor() for a in irrational]))
        return field, lambda a: a.to_cyclotomic_field(field), A
    field, values, embedding = number_field_elements_from_algebraics([QQbar(a) for a in irrational], minimal=True)
    return field, lambda a: field(QQ(a)) if a in QQ else values[irrational.index(a)], lambda b: A(embedding(b))
