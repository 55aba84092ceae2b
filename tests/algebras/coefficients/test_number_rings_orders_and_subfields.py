"""Orders by their generators, short generators of their ideals, and the subfields that hold given numbers."""

from itertools import product

import sage_krull as sk
from sage_krull._algebras.boundary.reading import public
from sage_krull._algebras.coefficients.kinds import presentation
from sage_krull._algebras.coefficients.number_rings import _short_vectors, subfield

import pytest
from sage.matrix.constructor import matrix

from support import QQ, ZZ, evaluate, needs, ring


def field(polynomial):
    return evaluate(f"NumberField(QQ['x']('{polynomial}'), 'a')")


@pytest.mark.parametrize(("polynomial", "generator"), [("x^2 - x + 5/4", "a - 1/2"), ("x^2 + 1", "2*a")])
def test_an_order_that_lacks_the_generator_of_its_field(polynomial, generator):
    K = field(polynomial)
    g = evaluate(generator, a=K.gen())
    R = ring(K.order(g))
    (x, y), c = R.gens(), R.base_ring()(g)
    assert sk.normal_form(R.ideal(x - c, y - x**2), y) == ZZ(g**2)


def test_an_order_with_a_power_basis_needs_one_variable():
    K = field("x^3 - 16")
    assert presentation(K.order(K.gen() / 2)).size == 1


def test_a_residue_field_is_named_after_the_generator_of_the_order():
    K = field("x^3 - 2")  # 2 is no cube modulo 7
    R = ring(K.order(K.gen()))
    F = sk.fiber(R.ideal(R.gen()), 7).base_ring()
    assert (F.order(), F.variable_name()) == (343, "abar")


@pytest.mark.parametrize("coordinates", [(3, 2), (7, 2), (9, 6)])
def test_an_ideal_of_gaussian_integers_gets_one_generator(coordinates):
    K = field("x^2 + 1")
    R = ring(K.order(K.gen()))
    c = R.base_ring()(K(list(coordinates)))
    (f,) = sk.short_reduced_groebner_basis(R.ideal(c * R.gen()))
    assert (K(f.lc()) / K(c)) ** 4 == 1


@public
def test_the_guesses_in_the_gaussian_integers_are_the_generators_up_to_sign():
    K = field("x^2 + 1")
    A, i = presentation(K.order(K.gen())), K.gen()
    guesses = A.guesses(A.ideal([A.lift(A.ring(3 + 2 * i))]))
    assert [A.lower(g) for g in guesses] == [-2 + 3 * i, 3 + 2 * i]
    assert [A.lower(g) for g in A.guesses(A.ideal([A.lift(A.ring(3))]))] == [3 * i, 3]


@pytest.mark.parametrize(("n", "bound"), [(2, 4), (3, 1)])
def test_the_short_vectors_of_a_cubic_lattice_fill_half_a_box(n, bound):
    skew = matrix(ZZ, n, n, lambda i, j: 1 if i == j else 7 * (i < j))
    half = [v for v in product(range(-bound, bound + 1), repeat=n) if v[::-1] > (0,) * n]
    half.sort(key=lambda v: (sum(c * c for c in v), v))
    for scale in (1, 2):
        assert list(map(tuple, _short_vectors(scale * skew))) == [tuple(scale * c for c in v) for v in half]


def test_short_vectors_combine_at_most_five_rows():
    assert len(_short_vectors(matrix.identity(ZZ, 6))) == (3**5 - 1) // 2


@needs("sage.rings.universal_cyclotomic_field")
def test_the_cyclotomic_field_of_some_numbers():
    C = evaluate("UniversalCyclotomicField()")
    assert subfield(C, [C(2)])[0] is QQ
    elements = [C.gen(3), C.gen(4)]
    K, down, up = subfield(C, elements)
    assert K.degree() == 4
    assert [up(down(a)) for a in elements] == elements


@needs("sage.rings.qqbar")
def test_a_number_gets_its_own_field_and_not_that_in_which_it_was_found():
    C = evaluate("QQbar")
    z = C.zeta(8)
    assert subfield(C, [z - ~z])[0].degree() == 2  # its square is -2
