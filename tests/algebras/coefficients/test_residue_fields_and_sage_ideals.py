"""The residue fields of primes with their names, and membership in the ideals of A that users get."""

from unittest.mock import patch

import sage_krull as sk
from sage_krull._algebras.boundary.reading import public
from sage_krull._algebras.coefficients import sage_ideals
from sage_krull._algebras.coefficients.kinds import presentation
from sage_krull._algebras.coefficients.residue_fields import points, prime_elements
from sage_krull._algebras.coefficients.sage_ideals import coefficient_ideal, is_member

import pytest
from sage.categories.number_fields import NumberFields
from sage.rings.ideal import Ideal_generic

from support import GF, QQ, SAGE_9, ZZ, PolynomialRing, evaluate, needs, ring

QQBAR = needs("sage.rings.qqbar")


def residues(A, prime, *elements):
    """The residue field, and the images in it of some elements of A."""
    R = ring(A)
    f = R({(0, 1): A.one(), **{(e, 0): A(a) for e, a in enumerate(elements)}})
    (g,) = sk.fiber(R.ideal(f), prime).gens()
    x = g.parent().gen()
    return g.base_ring(), [g.monomial_coefficient(x**e) for e in range(len(elements))]


def test_residue_fields_over_a_number_field_keep_its_constants():
    K = evaluate("QuadraticField(2, 'a')")
    A, a = PolynomialRing(K, "s,t"), K.gen()
    s, t = A.gens()
    F, images = residues(A, [s - a, t - 3], s, t)
    assert F is K
    assert images == [a, 3]
    F, images = residues(A, s - a * t, s, t, 3)
    assert images == [a * F.gen(), F.gen(), 3]


def test_a_constant_is_not_taken_for_a_variable_of_the_same_name():
    K = QQ["t"].fraction_field()
    A = PolynomialRing(K, "u,t")
    _, (constant, variable) = residues(A, A.gen(0), A({(0, 0): K.gen()}), A.gen(1))
    assert (constant.numerator().degree(), variable.numerator().degree()) == (0, 1)


def test_residue_fields_of_characteristic_zero_are_number_fields():
    t = ZZ["t"].gen()
    quotient = t.parent().quotient(t**2 + 1)
    for A, prime, a in ((t.parent(), t**2 + 1, t), (quotient, 0, quotient.gen())):
        F, (i,) = residues(A, prime, a)
        assert F in NumberFields()
        assert i**2 == -1


def test_the_function_field_of_a_monomial_curve():
    A = QQ["s,t,u"]
    s, t, u = A.gens()
    prime = [s * u - t**2, s**3 - t * u, s**2 * t - u**2]  # of (w^3, w^4, w^5)
    assert residues(A, prime, *prime)[1] == [0, 0, 0]


def test_the_variables_of_a_residue_field_have_distinct_names():
    B = QQ["t"]["t"]
    inner, outer = B([B.base_ring().gen()]), B.gen()
    assert residues(B["u"], B["u"].gen())[0].variable_names() == ("t_0", "t_1")
    assert residues(B, [inner**2 - 2, outer**2 - 3])[0].variable_names() == ("tbar1", "tbar")
    A = QQ["t,tbar"]
    assert residues(A, [A("t^2 - 2"), A("tbar")])[0].variable_names() == ("tbar0",)


def test_over_a_prime_field_the_prime_is_the_modulus():
    t = GF(5)["t"].gen()
    F, images = residues(t.parent(), t**2 + 2, t)
    assert (F.modulus().list(), images) == ([2, 0, 1], [F.gen()])


def test_over_a_larger_finite_field_the_least_roots_are_taken():
    K = GF(4, "a")
    t = K["t"].gen()
    F, (a, b) = residues(t.parent(), t**2 + t + K.gen(), K.gen(), t)
    ascending = sorted(F, key=lambda c: [int(digit) for digit in c.polynomial().list()])
    assert a == next(c for c in ascending if c**2 + c + 1 == 0)
    assert b == next(c for c in ascending if c**2 + c + a == 0)


def principal(B, f):
    A = presentation(B, [f])
    return A, A.ideal([A.lift(f)])


@public
def test_a_prime_over_a_field_where_sage_cannot_factor():
    B = evaluate("Frac(QQ['s,u'].quotient('s^2 - u^3'))['t']")
    f = B.gen() ** 2 + 1
    assert prime_elements(*principal(B, f)) == [f]


@QQBAR
@public
def test_a_prime_over_a_subfield_splits_only_if_it_may():
    L = evaluate("LaurentPolynomialRing(QQbar, 't')")
    t, i = L.polynomial_ring().gen(), evaluate("QQbar.gen()")
    A, P = principal(L, L(t**2 + 1))
    assert prime_elements(A, P, may_split=False) == [t**2 + 1]
    found = prime_elements(A, P)
    assert found in ([t - i, t + i], [t + i, t - i])
    assert all(p.parent() is t.parent() for p in found)


@QQBAR
@public
def test_a_rational_point_prints_as_in_a_factorization():
    B = evaluate("QQbar['t']")
    f = 3 * B.gen() - 1
    expected = str(B.gen() - QQ["t"]([-1, 3]).roots(B.base_ring())[0][0])
    assert list(map(str, prime_elements(*principal(B, f)))) == [expected]
    ((coordinates, equations),) = points(*principal(B, f))
    assert (coordinates, list(map(str, equations))) == ([QQ(1) / 3], [expected])


@pytest.mark.parametrize(
    "base",
    [
        "ZZ",
        "QQ",
        "Zmod(4)",
        "QQ['s,t']",
        pytest.param(
            "EquationOrder(polygen(ZZ)^2 + 4, 'a')", marks=pytest.mark.skipif(SAGE_9, reason="it has no such ideals")
        ),
    ],
)
def test_ideals_keep_their_class_where_sage_decides_membership(base):
    A = evaluate(base)
    assert type(coefficient_ideal(A, [A(2)])) is type(A.ideal([A(2)]))


def test_an_ideal_of_a_ring_of_integers_is_not_one_of_its_field():
    A = evaluate("QuadraticField(-5, 'a').maximal_order()")
    # Old versions of Sage make a fractional ideal, whose ring is the field.
    with patch.object(sage_ideals, "ideal_of", lambda A, generators: A.number_field().ideal(generators)):
        I = coefficient_ideal(A, [A(2)])
    assert [a in I for a in (4, 3)] == [True, False]


@needs("sage.rings.polynomial.pbori.pbori")
def test_membership_over_a_boolean_ring():
    B = evaluate("BooleanPolynomialRing(2, 'a,b')")
    a, b = B.gens()
    for A in (B, B["t"]):
        I = coefficient_ideal(A, [A(a * b + a)])
        assert type(I) is not type(A.ideal([A(a * b + a)]))
        assert [A(c) in I for c in (a * b + a, a, 0)] == [True, False, True]


def test_what_is_not_in_the_ring_is_not_in_the_ideal():
    A = evaluate("LaurentPolynomialRing(ZZ, 't')")
    assert QQ(1) / 2 not in coefficient_ideal(A, [A(2)])


def test_a_zero_generator_does_not_shrink_the_unit_ideal():
    A = evaluate("RR")
    assert is_member(A(2), Ideal_generic(A, [A(0), A(1)]))
