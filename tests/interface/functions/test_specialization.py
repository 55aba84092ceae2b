import sage_krull as sk

import pytest
from sage.schemes.affine.affine_space import AffineSpace

from support import QQ, ZZ, evaluate, ideal, ring

GENERATORS = "a*x^2 - b^2*y + 3, (a*b - 6)*x*y + a^3"


@pytest.mark.parametrize(
    ("base", "values", "left", "generators"),
    [
        ("ZZ['a,b']", {"a": 2}, "ZZ['b']", "2*x^2 - b^2*y + 3, (2*b - 6)*x*y + 8"),
        ("ZZ['a,b']", {"a": 0, "b": 5}, "ZZ", "3 - 25*y, -6*x*y"),
        ("ZZ['a,b']", {}, "ZZ['a,b']", GENERATORS),
        ("ZZ['a']['b']", {"a": 2}, "ZZ['b']", "2*x^2 - b^2*y + 3, (2*b - 6)*x*y + 8"),
        ("ZZ['a']['b']", {"b": 2}, "ZZ['a']", "a*x^2 - 4*y + 3, (2*a - 6)*x*y + a^3"),
        ("Zmod(8)['a,b']", {"a": 2, "b": 3}, "Zmod(8)", "2*x^2 - y + 3"),
        ("QQ['a,c,b']", {"c": QQ(1) / 2}, "QQ['a,b']", GENERATORS),
        ("PolynomialRing(ZZ, 'a,c,b', order='lex')", {"c": 1}, "PolynomialRing(ZZ, 'a,b', order='lex')", GENERATORS),
    ],
)
def test_values_are_put_in(base, values, left, generators):
    I, expected = ideal(base, GENERATORS, order="lex"), ideal(left, generators, order="lex")
    J = I.specialization(values)
    assert J.ring() is expected.ring() and list(J.gens()) == list(expected.gens())


def test_it_agrees_with_sages_method_which_stays():
    I = ideal("ZZ['a,b']", GENERATORS)
    a, b = I.base_ring().gens()
    for values in ({a: 2}, {b: -1}, {a: 1, b: 4}):
        sages = [f.specialization(D=values) for f in I.gens()]
        assert list(I.specialization(values).gens()) == sages
        assert I.specialization(values).ring() is sages[0].parent()
        assert list(AffineSpace(I.ring()).subscheme(I).specialization(D=values).defining_polynomials()) == sages


def test_rings_quotients_and_one_variable():
    a, b = ZZ["a,b"].gens()
    R = a.parent()["x"]
    x, u = R.gen(), ZZ["x"].gen()
    assert R.specialization({a: 1, b: 1}).is_zero()
    assert R.quotient(x**2 - a * b).specialization({R(a): 2, b: a.parent()(3)}).gens() == (u**2 - 6,)


@pytest.mark.parametrize("base", ["Frac(QQ['a,b'])", "LaurentPolynomialRing(QQ, 'a,b')"])
def test_denominators(base):
    A = evaluate(base)
    (a, b), (x, y) = A.gens(), ring(A).gens()
    I = x.parent().ideal(A(~a * b) * x - A(~b) * y)
    J = I.specialization({a: 2})
    (c,), (u, v) = J.base_ring().gens(), J.ring().gens()
    assert J.gens() == [c / 2 * u - ~c * v] and J.base_ring().is_field() == A.is_field()
    assert J.specialization({c: 4}).gens() == I.specialization({a: 2, b: 4}).gens() == ideal(QQ, "2*x - y/4").gens()
    with pytest.raises(ValueError, match=r"vanishes at these values|must be units"):
        I.specialization({a: 0})


def test_a_name_of_both_kinds_means_the_parameter():
    R = ring("QQ['x']")
    (t,), (x, y) = R.base_ring().gens(), R.gens()
    assert sk.specialization([R(t) * x + y], {"x": 3}).gens() == ideal(QQ, "3*x + y").gens()
    with pytest.raises(ValueError, match="not a variable of the coefficient ring"):
        sk.specialization([x], {x: 3})


@pytest.mark.parametrize(
    ("values", "error", "words"),
    [
        ("{x: 1}", ValueError, "x is not a variable of the coefficient ring"),
        ("{'x': 1}", ValueError, "not a variable of the coefficient ring"),
        ("{a + 1: 1}", ValueError, "not a variable of the coefficient ring"),
        ("{a: b}", ValueError, "must be a constant"),
        ("{a: 1, 'a': 2}", ValueError, "two different values"),
        ("{a: 1/2}", TypeError, "must be a constant in Integer Ring"),
        ("{a: float(1)}", TypeError, "must be a constant"),
        ("{a: '1'}", TypeError, "must be an exact number"),
        ("[1, 2]", TypeError, "must be a dict"),
    ],
)
def test_bad_values(values, error, words):
    I = ideal("ZZ['a,b']", GENERATORS)
    with pytest.raises(error, match=words):
        I.specialization(evaluate(values, **I.ring().gens_dict(), **I.base_ring().gens_dict()))
