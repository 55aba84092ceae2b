"""An element of one ring in another: exponents are kept, and what is in doubt is refused."""

from unittest.mock import patch

import sage_krull as sk
from sage_krull._algebras.boundary import coercion
from sage_krull._algebras.boundary.coercion import Foreign, _is_short, converted

import pytest

from support import GF, QQ, ZZ, evaluate, needs, ring

LONG = 40000  # beyond 15 bits, and within 16


@needs("sage.symbolic.ring")
def test_symbolic_numbers_are_numbers():
    two, n = evaluate("SR(2), SR.var('n')")
    assert sk.affine_hilbert_function(ring(QQ), two) == 6
    assert converted(two.parent(), two) is two
    with pytest.raises(TypeError, match="must be an integer, not n"):
        sk.affine_hilbert_function(ring(QQ), n)


def test_an_element_of_the_ring_is_left_alone():
    R = ring(QQ)
    f = R.gen(0) + 1
    assert converted(R, f) is f


def test_the_same_variables_in_another_order_are_not_taken_for_coefficients():
    R = ring(QQ["x"])
    assert converted(R, ring(ZZ, "y,x").gen(1) ** LONG) == R.gen(0) ** LONG


def test_a_class_maps_to_a_smaller_quotient():
    R = ring(QQ, "x,y,z")
    x, y, z = R.gens()
    Q = R.quotient([y, z])
    if Q.has_coerce_map_from(R.quotient(y)):
        assert converted(Q, R.quotient(y)(x + z)) == Q(x)


def test_a_class_of_high_degree_maps_to_other_coefficients():
    s, t = ZZ["t"].gen(), GF(5)["t"].gen()
    source, target = (u.parent().quotient(u**5) for u in (s, t))
    with patch.object(coercion, "_LEAST_ROOM", 3):
        assert converted(target, source(s**4)).lift() == t**4


@needs("sage.rings.polynomial.pbori.pbori")
def test_a_boolean_ring_takes_only_what_sage_coerces():
    B = evaluate("BooleanPolynomialRing(4, 'x,y,z,w')")
    with pytest.raises(Foreign):
        converted(B, ZZ["x"]["y"].gen())


@needs("sage.rings.power_series_ring")
def test_a_constant_that_looks_like_zero_keeps_its_precision():
    A = QQ[["t"]]
    assert [c.prec() for c in converted(A["x"], A(0, 3)).list()] == [3]


def test_a_fraction_is_a_polynomial_only_without_denominator():
    x, y = ring(QQ).fraction_field().gens()
    R = ring(QQ, "x,t")
    assert converted(R, x) == R.gen(0)
    with pytest.raises(Foreign):
        converted(ring(QQ), x / y)


def test_a_fraction_of_high_degree_maps_to_a_larger_field():
    x, y = ring(QQ).gens()
    F = ring(QQ, "x,y,z").fraction_field()
    assert converted(F, x**LONG / y) == F.gen(0) ** LONG / F.gen(1)


@pytest.mark.parametrize("text", ["f*y + 1", "R['z'](f)", "f/y", "y/f", "R.quotient(y^2)(f)"])
def test_sage_converts_only_exponents_of_fifteen_bits(text):
    R = ring(QQ)
    x, y = R.gens()
    assert _is_short(evaluate(text, R=R, y=y, f=x**3))
    assert not _is_short(evaluate(text, R=R, y=y, f=x ** (2**14) * x ** (2**14)))


def test_a_constant_needs_no_names_but_must_fit():
    assert sk.affine_hilbert_function(ring(QQ), QQ["t"]["t"](2)) == 6
    with pytest.raises(TypeError, match="is not an element of"):
        sk.normal_form(ring(QQ), GF(5)["x"].zero())


@needs("sage.rings.power_series_ring")
def test_the_variable_of_a_series_is_found_by_its_name():
    A = QQ[["t"]]
    assert converted(A, ring(QQ, "t,u").gen(0)) == A.gen()


def test_a_laurent_variable_is_not_guessed_among_two_of_its_name():
    with pytest.raises(Foreign):
        converted(QQ["t"]["t"], evaluate("LaurentPolynomialRing(ZZ, 't')").gen())
